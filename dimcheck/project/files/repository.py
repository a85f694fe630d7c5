"""What a git repository tracks, read from its files. Git is not run, since a repository can make it run programs."""

import os
import re
from collections.abc import Iterator
from functools import cached_property

from dimcheck.lint.results import SourceError
from dimcheck.project.files.disk import read_file, relative

_SHA256 = re.compile(rb"^\s*objectformat\s*=\s*sha256", re.IGNORECASE | re.MULTILINE)
# The layout of the index is that of gitformat-index(5).
_HEADER_BYTES = 12
_STAT_BYTES = 40
_HAS_MORE_FLAGS = 0x40


class Repository:
    def __init__(self, top: str, suffixes: tuple[str, ...]) -> None:
        """Only the files with one of these suffixes count."""
        self._top = top
        self._suffixes = tuple(map(os.fsencode, suffixes))
        # In a linked worktree or a submodule, `.git` is a file that says where the folder is.
        self._own = os.path.join(top, _line(os.path.join(top, ".git")).removeprefix("gitdir: ") or ".git")
        self._common = os.path.join(self._own, _line(os.path.join(self._own, "commondir")))
        self.exclude_file = os.path.join(self._common, "info", "exclude")

    def tracks(self, path: str) -> bool:
        """Whether this is a tracked file, or a folder that holds one."""
        return os.fsencode(relative(path, self._top) or "") in self._tracked

    @cached_property
    def _tracked(self) -> set[bytes]:
        hash_bytes = 32 if _SHA256.search(_content(os.path.join(self._common, "config"))) else 20
        tracked: set[bytes] = set()
        try:
            for path in _indexed(_content(os.path.join(self._own, "index")), hash_bytes):
                if path.endswith(self._suffixes):
                    while path and path not in tracked:
                        tracked.add(path)
                        path = path.rpartition(b"/")[0]
        except (IndexError, ValueError):
            return set()
        return tracked


def _indexed(index: bytes, hash_bytes: int) -> Iterator[bytes]:
    version, count = int.from_bytes(index[4:8]), int.from_bytes(index[8:12])
    start, path = _HEADER_BYTES, b""
    for _ in range(count if index.startswith(b"DIRC") and version in (2, 3, 4) else 0):
        flags = start + _STAT_BYTES + hash_bytes
        name = flags + (4 if index[flags] & _HAS_MORE_FLAGS else 2)
        if version < 4:
            end = index.index(b"\0", name)
            path = index[name:end]
            start += (end - start) // 8 * 8 + 8
        else:
            # A path is given as how much to drop from the one before, and what to add.
            dropped = index[name] & 0x7F
            while index[name] & 0x80 and dropped <= len(path):
                name += 1
                dropped = (dropped + 1) << 7 | index[name] & 0x7F
            end = index.index(b"\0", name + 1)
            path = path[: len(path) - dropped] + index[name + 1 : end]
            start = end + 1
        yield path


def _content(path: str) -> bytes:
    try:
        return read_file(path)
    except SourceError:
        return b""


def _line(path: str) -> str:
    return os.fsdecode(_content(path).partition(b"\0")[0]).strip()
