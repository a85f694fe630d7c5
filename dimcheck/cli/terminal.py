"""Writing to a terminal or a log: escaping, colour and the progress bar."""

import os
import threading
import time
from typing import TextIO

_STYLES = {"bold": "1", "error": "1;31", "warning": "1;33", "help": "1;36", "gutter": "1;34", "+": "32", "-": "31"}
_BAR_WIDTH = 30
_SECONDS_BETWEEN_DRAWS = 0.1


def visible(text: str) -> str:
    """Text from the checked code, made unable to break a line, alter the screen or command a CI runner."""
    if not text.isprintable():
        text = "".join(c if c.isprintable() or c in "\xa0\u2009\u202f" else ascii(c)[1:-1] for c in text)
    # Runners act on these anywhere in a line.
    return text.replace("##[", "##\\[").replace("##vso[", "##vso\\[")


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def percent(part: int, whole: int) -> str:
    """Rounded down, so that 100% means all, and a share that fails a limit is never shown to reach it."""
    return f"{1000 * part // whole / 10:.1f}%" if whole else "-"


def is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"


class Palette:
    def __init__(self, stream: TextIO) -> None:
        is_forced = os.environ.get("FORCE_COLOR", "0") not in ("", "0")
        self._is_on = not os.environ.get("NO_COLOR") and (is_forced or is_terminal(stream))

    def __call__(self, style: str, text: str) -> str:
        return f"\x1b[{_STYLES[style]}m{text}\x1b[0m" if self._is_on else text


class ProgressBar:
    """Appears in a terminal once a run has taken `delay` seconds, and leaves nothing behind."""

    def __init__(self, stream: TextIO, delay: float = 1.0) -> None:
        self._stream = stream
        self._next_draw = time.monotonic() + delay if is_terminal(stream) else float("inf")
        self._drawn = 0
        self._lock = threading.Lock()

    def update(self, done: int, total: int, doing: str = "Checking", things: str = "files") -> None:
        with self._lock:
            if time.monotonic() >= self._next_draw:
                self._next_draw = time.monotonic() + _SECONDS_BETWEEN_DRAWS
                line = f"{doing} [{'#' * (_BAR_WIDTH * done // total):-<{_BAR_WIDTH}}] {done}/{total} {things}"
                print(f"\r{line:{self._drawn}}", end="", file=self._stream, flush=True)
                self._drawn = max(self._drawn, len(line))

    def close(self) -> None:
        with self._lock:
            self._next_draw = float("inf")
            if self._drawn:
                print(f"\r{' ' * self._drawn}\r", end="", file=self._stream, flush=True)
