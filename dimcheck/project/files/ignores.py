"""What git ignores, followed down a tree of folders."""

import os
from typing import NamedTuple

from dimcheck.lint.results import SourceError
from dimcheck.project.files.disk import Disk
from dimcheck.project.files.patterns import Patterns
from dimcheck.project.files.repository import Repository
from dimcheck.project.source.sources import CHECKED_SUFFIXES


class Ignores(NamedTuple):
    """The rules that hold in one folder."""

    # Nearest first.
    files: tuple[Patterns, ...] = ()
    repository: Repository | None = None
    # The folder itself is ignored, so only what is tracked in it counts.
    is_all_ignored: bool = False

    def within(self, disk: Disk, folder: str) -> "Ignores":
        """The rules in a folder that lies in this one."""
        names = disk.names(folder)
        if ".git" in names:
            repository = Repository(folder, CHECKED_SUFFIXES)
            rules = Ignores((_read(disk, folder, repository.exclude_file),), repository)
        else:
            rules = self._replace(is_all_ignored=self._matches(folder, is_folder=True))
        if ".gitignore" in names:
            return rules._replace(files=(_read(disk, folder, os.path.join(folder, ".gitignore")), *rules.files))
        return rules

    def hides(self, path: str, is_folder: bool) -> bool:
        return self._matches(path, is_folder) and not (self.repository and self.repository.tracks(path))

    def _matches(self, path: str, is_folder: bool) -> bool:
        verdicts = (patterns.verdict(path, is_folder) for patterns in self.files)
        return self.is_all_ignored or next((verdict for verdict in verdicts if verdict is not None), False)


def _read(disk: Disk, folder: str, path: str) -> Patterns:
    try:
        data = disk.read(path).removeprefix(b"\xef\xbb\xbf")
    except SourceError:
        data = b""
    # Git ends a line only at a line feed, and a pattern at a null byte.
    lines = (line.removesuffix(b"\r").partition(b"\0")[0] for line in data.split(b"\n"))
    return Patterns(folder, (line.decode("utf-8", "surrogateescape") for line in lines), lenient=True)
