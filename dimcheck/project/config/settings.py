"""`[tool.dimcheck]`, from the nearest pyproject.toml that has that table, or from the file that is named."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from dimcheck.lint.results import CONFIDENCES, Confidence, ProjectFacts
from dimcheck.project.config.environment import Root, environment_roots
from dimcheck.project.config.selection import Selection, default_codes, selector_fault, selectors_of
from dimcheck.project.config.tables import PYPROJECT, table_in
from dimcheck.project.errors import UsageError, unknown
from dimcheck.project.files.disk import Disk, ancestors, relative, shown
from dimcheck.project.files.patterns import AllBut, Patterns

_FACT_KEYS = ("units", "suffixes", "signatures")
KEYS = (
    "select",
    "extend-select",
    "ignore",
    "exclude",
    "extend-exclude",
    "per-file-ignores",
    "src",
    "python",
    "baseline",
    "min-confidence",
    *_FACT_KEYS,
)
_PROJECT_MARKERS = ("pyproject.toml", "setup.py", "setup.cfg", ".git", ".hg")


class Overrides(NamedTuple):
    """What the command line puts over every configuration."""

    selection: Selection = Selection()
    exclude: Sequence[str] = ()
    baseline: str | None = None
    use_baseline: bool = True
    min_confidence: Confidence | None = None
    python: str | None = None
    # The one configuration for all files. Its paths start from the working folder.
    config: str | None = None


class Settings(NamedTuple):
    # The folder of the configuration or, without one, of the project.
    root: str
    enabled: frozenset[str]
    exclude: Patterns
    per_file_ignores: Sequence[tuple[Patterns, Sequence[str]]]
    import_roots: Sequence[str]
    baseline: str | None
    facts: ProjectFacts
    min_confidence: Confidence = "medium"
    # Where the packages of the `python` setting are installed.
    environment: tuple[Root, ...] = ()
    # Where these were read. None for the defaults.
    file: str | None = None

    def enabled_for(self, path: str) -> frozenset[str]:
        ignored = {name for patterns, names in self.per_file_ignores if patterns.covers(path) for name in names}
        if not ignored:
            return self.enabled
        return frozenset(code for code in self.enabled if ignored.isdisjoint(selectors_of(code)))

    def facts_for(self, path: str) -> ProjectFacts:
        """The opt-in rules take time, so they run only where one of them is on."""
        return self.facts._replace(with_style=not self.enabled_for(path) <= default_codes())


class SettingsFinder:
    def __init__(self, disk: Disk, overrides: Overrides, validate: Callable[[ProjectFacts], None]) -> None:
        self._disk = disk
        self._overrides = overrides
        self._validate = validate
        self._by_folder: dict[str, Settings] = {}
        self._by_root: dict[str, Settings] = {}
        self._tables: dict[str, Any] = {}
        try:
            self._environment = environment_roots(disk, overrides.python) if overrides.python else None
        except ValueError as error:
            raise UsageError(f"--python: {error}") from None

    def of_file(self, path: str) -> Settings:
        return self.of_folder(os.path.dirname(path))

    def of_folder(self, folder: str) -> Settings:
        if folder not in self._by_folder:
            configured = (above for above in ancestors(folder) if self._table(above) is not None)
            root = os.getcwd() if self._overrides.config else next(configured, None) or self.project_root(folder)
            if root not in self._by_root:
                self._by_root[root] = self._load(root)
            self._by_folder[folder] = self._by_root[root]
        return self._by_folder[folder]

    def project_root(self, folder: str) -> str:
        """The nearest folder that is marked as a project, else the working folder if it is above, else this one."""
        for above in ancestors(folder):
            names = self._disk.names(above)
            # Some packages keep a setup.py in each subpackage.
            if not names.isdisjoint(_PROJECT_MARKERS) and ("__init__.py" not in names or ".git" in names):
                return above
        return os.getcwd() if relative(folder, os.getcwd()) else folder

    def _table(self, folder: str) -> Any:
        if folder not in self._tables:
            path = os.path.join(folder, PYPROJECT)
            self._tables[folder] = table_in(self._disk, path) if self._disk.exists(path) else None
        return self._tables[folder]

    def _load(self, root: str) -> Settings:
        file = self._overrides.config or os.path.join(root, PYPROJECT)
        table = table_in(self._disk, file) if self._overrides.config else self._table(root)
        if table is None and self._overrides.config:
            raise UsageError(f"--config: {shown(file)} has no [tool.dimcheck] table")
        try:
            settings = _read(root, {} if table is None else table)
            self._validate(settings.facts)
            environment = self._environment or _environment(self._disk, root, (table or {}).get("python"))
        except ValueError as error:
            raise UsageError(f"{shown(file)}: [tool.dimcheck]: {error}") from None
        return settings._replace(
            enabled=self._overrides.selection.applied_to(settings.enabled),
            baseline=self._overrides.baseline or settings.baseline,
            min_confidence=self._overrides.min_confidence or settings.min_confidence,
            environment=environment,
            file=None if table is None else file,
        )


def _read(root: str, table: Any) -> Settings:
    if not isinstance(table, dict):
        raise ValueError("must be a table")
    for key in table:
        if key not in KEYS:
            raise ValueError(unknown("key", key, KEYS))
    selection = Selection(
        _selectors(table, "select") if "select" in table else None,
        _selectors(table, "extend-select"),
        _selectors(table, "ignore"),
    )
    per_file = _subtable(table, "per-file-ignores")
    baseline = table.get("baseline")
    if baseline is not None and not (baseline and isinstance(baseline, str)):
        raise ValueError("`baseline` must be a file name")
    confidence = table.get("min-confidence", "medium")
    if confidence not in CONFIDENCES:
        raise ValueError('`min-confidence` must be "high", "medium" or "low"')
    units, suffixes, signatures = (dict(_definitions(key, _subtable(table, key))) for key in _FACT_KEYS)
    return Settings(
        root,
        selection.applied_to(default_codes()),
        user_patterns(root, _strings(table, "exclude"), _strings(table, "extend-exclude")),
        [(user_patterns(root, [pattern]), _selectors(per_file, pattern)) for pattern in per_file],
        [folder for pattern in _strings(table, "src") for folder in _import_roots(root, pattern)],
        baseline and os.path.normpath(os.path.join(root, baseline)),
        ProjectFacts(units, suffixes, signatures),
        confidence,
    )


def user_patterns(root: str, patterns: Sequence[str], extension: Sequence[str] = ()) -> Patterns:
    """Patterns as people write them: `./build` is anchored, and a lone `!pattern` means everything else."""
    anchored = [re.sub(r"^(!?)\./", r"\1/", pattern) for pattern in (*patterns, *extension)]
    for pattern in anchored:
        # As an escape it would mean the letter itself, so the pattern would match nothing without a word.
        if re.search(r"(?<!\\)\\\w", pattern):
            raise ValueError(f"the pattern `{pattern}` has a backslash; separate folders with `/`")
    if len(patterns) == 1 and anchored[0].startswith("!") and anchored[0] != "!":
        return AllBut(root, [anchored[0][1:]], Patterns(root, anchored[1:]))
    return Patterns(root, anchored)


def _import_roots(root: str, pattern: str) -> list[str]:
    if os.path.isdir(path := os.path.normpath(os.path.join(root, pattern))):
        return [path]
    from glob import glob

    paths = (os.path.normpath(os.path.join(root, found)) for found in glob(pattern, root_dir=root, recursive=True))
    if folders := sorted(filter(os.path.isdir, paths)):
        return folders
    raise ValueError(f"`src`: `{pattern}` {'is not a' if set(pattern).isdisjoint('*?[') else 'matches no'} folder")


def _environment(disk: Disk, root: str, python: Any) -> tuple[Root, ...]:
    if python is None:
        return ()
    if not (python and isinstance(python, str)):
        raise ValueError("`python` must be the path of an environment or of its interpreter")
    try:
        return environment_roots(disk, os.path.normpath(os.path.join(root, os.path.expanduser(python))))
    except ValueError as error:
        raise ValueError(f"`python`: {error}") from None


def _strings(table: dict[str, Any], key: str) -> list[str]:
    value = table.get(key, [])
    if not isinstance(value, list) or not all(isinstance(item, str) for item in value):
        raise ValueError(f"`{key}` must be a list of strings")
    return value


def _selectors(table: dict[str, Any], key: str) -> list[str]:
    selectors = _strings(table, key)
    if fault := selector_fault(selectors):
        raise ValueError(f"`{key}`: {fault}")
    return selectors


def _subtable(table: dict[str, Any], key: str) -> dict[str, Any]:
    value = table.get(key, {})
    if not isinstance(value, dict):
        raise ValueError(f"`{key}` must be a table")
    return value


def _definitions(key: str, table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in table.items():
        # TOML reads an unquoted `motors.spin` as a nested table.
        if isinstance(value, dict) and key == "signatures":
            yield from _definitions(key, value, f"{prefix}{name}.")
        elif isinstance(value, str):
            yield prefix + name, value
        else:
            raise ValueError(f"`{key}.{prefix}{name}` must be a string")
