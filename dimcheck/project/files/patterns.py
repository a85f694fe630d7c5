"""Path patterns in the syntax of .gitignore, which the configuration uses too."""

import contextlib
from collections.abc import Iterable
from typing import TYPE_CHECKING

from dimcheck.project.files.disk import relative

if TYPE_CHECKING:
    from pathspec import Pattern


class Patterns:
    """Patterns that are relative to a folder. An invalid one raises ValueError, unless `lenient`."""

    def __init__(self, folder: str, patterns: Iterable[str], *, lenient: bool = False) -> None:
        self._folder = folder
        self._compiled: list[Pattern] = []
        for pattern in patterns:
            # Imported here because it is slow to load, and many runs meet no pattern.
            from pathspec import GitIgnoreSpec

            with contextlib.suppress(*([ValueError] if lenient else [])):
                self._compiled += GitIgnoreSpec.from_lines([pattern]).patterns

    def verdict(self, path: str, is_folder: bool = False) -> bool | None:
        """Whether the last pattern that matches selects the path or, with `!`, exempts it. None if none matches."""
        if self._compiled and (inner := relative(path, self._folder)):
            inner += "/" * is_folder
            for pattern in reversed(self._compiled):
                if pattern.include is not None and pattern.match_file(inner):
                    return pattern.include
        return None
