"""Path patterns in the syntax of .gitignore, which the configuration uses too.

As in git, a pattern speaks of a path itself and not of what lies below it, and it is matched byte by byte.
"""

import os
import re
from collections.abc import Iterable
from typing import NamedTuple

from dimcheck.project.files.disk import relative

_UNESCAPED_END = re.compile(rb"(?:\\.|[^\\ ]| +(?=[^ ]))*\\?", re.DOTALL)
_TOKEN = re.compile(rb"\*+|\[[!^]?+\]?+(?:\[:\w+:\]|\\.|[^\]\\])*+\]|\\.|.", re.DOTALL)
_SET_MEMBER = re.compile(rb"\[:(\w+):\]|\\?(.)(?:-\\?(.))?", re.DOTALL)
_NAMED_SETS = {
    b"alnum": rb"0-9A-Za-z",
    b"alpha": rb"A-Za-z",
    b"blank": rb" \t",
    b"cntrl": rb"\x00-\x1f\x7f",
    b"digit": rb"0-9",
    b"graph": rb"!-~",
    b"lower": rb"a-z",
    b"print": rb" -~",
    b"punct": rb"!-/:-@\[-`{-~",
    b"space": rb" \t\n\r",
    b"upper": rb"A-Z",
    b"xdigit": rb"0-9A-Fa-f",
}
_ANY_FOLDER = rb"(?:[^/]+/)"


class _Pattern(NamedTuple):
    # It matches a path with a slash after it.
    regex: re.Pattern[bytes]
    selects: bool
    is_for_folders: bool


class Patterns:
    """Patterns that are relative to a folder. An invalid one raises ValueError, unless `lenient`."""

    def __init__(self, folder: str, patterns: Iterable[str], *, lenient: bool = False) -> None:
        self._folder = folder
        self._compiled: list[_Pattern] = []
        for pattern in patterns:
            try:
                if pattern.strip(" ") and not pattern.startswith("#"):
                    self._compiled.append(_compile(pattern.encode("utf-8", "surrogateescape")))
            except ValueError as error:
                if not lenient:
                    raise ValueError(f"the pattern `{pattern}` is not valid: {error}") from None

    def verdict(self, path: str, is_folder: bool = False) -> bool | None:
        """Whether the last pattern that matches selects the path or, with `!`, exempts it. None if none matches."""
        if self._compiled and (inner := relative(path, self._folder)):
            subject = os.fsencode(inner) + b"/"
            for pattern in reversed(self._compiled):
                if (is_folder or not pattern.is_for_folders) and pattern.regex.fullmatch(subject):
                    return pattern.selects
        return None

    def covers(self, path: str, is_folder: bool = False) -> bool:
        """Whether the path is selected, or a folder that holds it. Nothing in a selected folder can be exempted."""
        while self._compiled and relative(path, self._folder):
            if Patterns.verdict(self, path, is_folder):
                return True
            path, is_folder = os.path.dirname(path), True
        return False


class AllBut(Patterns):
    """Selects the files of the folder that the patterns do not cover, and whatever `also` selects."""

    def __init__(self, folder: str, patterns: Iterable[str], also: Patterns) -> None:
        super().__init__(folder, patterns)
        self._also = also

    def verdict(self, path: str, is_folder: bool = False) -> bool | None:
        return self.covers(path, is_folder) or None

    def covers(self, path: str, is_folder: bool = False) -> bool:
        is_left_out = not is_folder and bool(relative(path, self._folder)) and not super().covers(path)
        return is_left_out or self._also.covers(path, is_folder)


def literal_pattern(inner: str) -> str:
    """The pattern that matches just this relative path."""
    return "/" + re.sub(r"[\\*?\[]| $", r"\\\g<0>", inner)


def _compile(pattern: bytes) -> _Pattern:
    trimmed = _UNESCAPED_END.match(pattern)
    body = (trimmed[0] if trimmed else pattern).removeprefix(b"!")
    is_for_folders = body.endswith(b"/")
    body = body.removesuffix(b"/")
    if not body:
        raise ValueError("it names nothing")
    names: list[list[bytes]] = [[]]
    for token in _TOKEN.findall(body.removeprefix(b"/") if b"/" in body else b"**/" + body):
        if token in (b"/", rb"\/"):
            names.append([])
        else:
            names[-1].append(token)
    if _is_any_depth(names[-1]):
        names.append([b"*"])
    runs = [b""]
    for tokens in names:
        if _is_any_depth(tokens):
            runs.append(b"")
        else:
            runs[-1] += _name(tokens) + b"/"
    return _Pattern(re.compile(_with_gaps(runs, _ANY_FOLDER)), not pattern.startswith(b"!"), is_for_folders)


def _is_any_depth(tokens: list[bytes]) -> bool:
    return len(tokens) == 1 and tokens[0].startswith(b"**")


def _name(tokens: list[bytes]) -> bytes:
    runs = [b""]
    for token in tokens:
        if token.startswith(b"*"):
            runs.append(b"")
        else:
            runs[-1] += _one_byte(token)
    return _with_gaps(runs, b"[^/]")


def _with_gaps(runs: list[bytes], filler: bytes) -> bytes:
    """The runs with any amount of filler between. Each inner run takes its first place, so no match is exponential."""
    if len(runs) == 1:
        return runs[0]
    inner = b"".join(b"(?>%b*?%b)" % (filler, run) for run in runs[1:-1])
    return runs[0] + inner + filler + b"*" + runs[-1]


def _one_byte(token: bytes) -> bytes:
    if token in (b"[", b"\\"):
        raise ValueError("a `[` is not closed" if token == b"[" else "it ends in a backslash")
    if not token.startswith(b"["):
        return b"[^/]" if token == b"?" else re.escape(token[-1:])
    is_negated = token[1:2] in b"!^"
    members = b""
    for name, low, high in _SET_MEMBER.findall(token[1 + is_negated : -1]):
        if name and name not in _NAMED_SETS:
            raise ValueError(f"there is no class `[:{name.decode()}:]`")
        members += _NAMED_SETS[name] if name else rb"\x%02x-\x%02x" % (low[0], max(low, high)[0])
    return b"(?!/)[%b%b]" % (b"^" * is_negated, members)
