"""The standard streams, made such that output is either written whole or raises."""

import io
import os
import sys

from dimcheck.project.errors import UsageError


def prepare_streams() -> None:
    # Python gives None for a stream that was closed when it started.
    if not sys.stderr:
        sys.stderr = open(os.devnull, "w", encoding="utf-8")  # noqa: SIM115
    if not sys.stdout:
        raise UsageError("standard output is closed")
    # Under PYTHONUNBUFFERED a write that the system cuts short, as on a full disk, is taken for complete.
    is_original = sys.stdout is sys.__stdout__
    if is_original and isinstance(sys.stdout.buffer, io.FileIO):
        sys.stdout = open(sys.stdout.fileno(), "w", encoding=sys.stdout.encoding, closefd=False)  # noqa: SIM115
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def say_last(message: str) -> None:
    """Write a run's last line to standard error, if even that can be done."""
    try:
        print(message, file=sys.stderr, flush=True)
    except OSError:
        discard(sys.stderr.fileno())


def discard(descriptor: int) -> None:
    """Python flushes a stream again as it exits, which would fail the same way."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
