"""The `exclude` patterns that would keep a run away from files that cannot be checked."""

import os
from collections.abc import Callable, Collection
from functools import cache

from dimcheck.project.config.settings import SettingsFinder
from dimcheck.project.config.tables import PYPROJECT
from dimcheck.project.errors import UsageError
from dimcheck.project.files.disk import ancestors, relative
from dimcheck.project.files.patterns import literal_pattern


def exclusions(
    paths: Collection[str], settings: SettingsFinder, discover: Callable[[list[str]], list[str]]
) -> dict[str, list[str]]:
    """By configuration file. A folder stands for its files if it has several, and all of them are given."""
    unwanted = set(paths)

    @cache
    def unwanted_in(folder: str) -> int:
        try:
            files = discover([folder])
        except UsageError:
            return 0
        return len(files) if unwanted.issuperset(files) else 0

    patterns: dict[str, set[str]] = {}
    for path in paths:
        own = settings.of_file(path)
        widest, count = path, 1
        for folder in ancestors(os.path.dirname(path)):
            if not (relative(folder, own.root) and unwanted_in(folder)):
                break
            if unwanted_in(folder) > count:
                widest, count = folder, unwanted_in(folder)
        if inner := relative(widest, own.root):
            patterns.setdefault(own.file or os.path.join(own.root, PYPROJECT), set()).add(literal_pattern(inner))
    return {file: sorted(listed) for file, listed in sorted(patterns.items())}
