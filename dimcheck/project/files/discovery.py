"""From the paths that the user names to the files to check."""

import os
from collections.abc import Iterable, Iterator, Sequence

from dimcheck.lint.results import SourceError
from dimcheck.project.config.settings import SettingsFinder, user_patterns
from dimcheck.project.errors import UsageError
from dimcheck.project.files.disk import Disk, ancestors, relative
from dimcheck.project.files.patterns import Patterns
from dimcheck.project.source.sources import CHECKED_SUFFIXES

SKIPPED_FOLDERS = frozenset(
    {
        *(".bzr", ".git", ".hg", ".svn"),
        *(".direnv", ".eggs", ".nox", ".pixi", ".tox", ".venv", "venv", "__pypackages__", "node_modules"),
        *("dist-packages", "site-packages", "_build", "dist"),
        *(".dimcheck_cache", ".ipynb_checkpoints", ".mypy_cache", ".pytest_cache", ".ruff_cache", "__pycache__"),
    }
)
_ENVIRONMENT_MARKERS = ("pyvenv.cfg", "conda-meta")


class Discovery:
    def __init__(self, disk: Disk, settings: SettingsFinder, exclude: Sequence[str]) -> None:
        self._disk = disk
        self._settings = settings
        try:
            self._exclude = user_patterns(os.getcwd(), exclude)
        except ValueError as error:
            raise UsageError(f"--exclude: {error}") from None

    def files(self, paths: Iterable[str]) -> list[str]:
        """Each file once. What is missing or cannot be listed is kept, so that reading it reports the reason."""
        found: set[str] = set()
        for path in map(os.path.abspath, paths):
            is_folder = os.path.isdir(path)
            if not self.is_excluded(path, is_folder):
                found.update(self._walk(path) if is_folder else [path])
        links = {path for path in found if os.path.islink(path)}
        return sorted(found - {link for link in links if os.path.realpath(link) in found - links})

    def is_excluded(self, path: str, is_folder: bool = False) -> bool:
        """Whether `exclude` would keep a walk from the working folder away from this path."""
        parent = os.path.dirname(path)
        on_the_way = [folder for folder in ancestors(parent) if folder == os.getcwd() or relative(folder, os.getcwd())]
        return any(self._is_excluded_by(folder, path, is_folder) for folder in reversed(on_the_way or [parent]))

    def _is_excluded_by(self, folder: str, path: str, is_folder: bool) -> bool:
        return bool(
            self._exclude.verdict(path, is_folder) or self._settings.of_folder(folder).exclude.verdict(path, is_folder)
        )

    def _walk(self, top: str) -> Iterator[str]:
        pending = [(top, self._inherited_ignores(top), [top])]
        while pending:
            folder, ignores, configured = pending.pop()
            try:
                entries = list(os.scandir(folder))
            except OSError:
                yield folder
                continue
            names = {entry.name for entry in entries}
            if folder != top and not names.isdisjoint(_ENVIRONMENT_MARKERS):
                continue
            if ".git" in names:
                ignores = []
            ignores = self._ignores_in(folder, names) + ignores
            if "pyproject.toml" in names:
                configured = [*configured, folder]
            for entry in entries:
                # Links to folders are not followed, so a loop of them is harmless.
                is_folder = entry.is_dir(follow_symlinks=False)
                if entry.name in SKIPPED_FOLDERS if is_folder else not _is_source(entry):
                    continue
                if _is_ignored(ignores, entry.path, is_folder):
                    continue
                if any(self._is_excluded_by(above, entry.path, is_folder) for above in configured):
                    continue
                if is_folder:
                    pending.append((entry.path, ignores, configured))
                else:
                    yield entry.path

    def _inherited_ignores(self, top: str) -> list[Patterns]:
        """The ignore files above a folder, nearest first. Naming an ignored folder overrules them."""
        above = list(ancestors(top))
        repository = next((folder for folder in above if ".git" in self._disk.names(folder)), None)
        above = above[1 : above.index(repository or self._settings.project_root(top)) + 1]
        ignores = [patterns for folder in above for patterns in self._ignores_in(folder, self._disk.names(folder))]
        return [] if _is_ignored(ignores, top, is_folder=True) else ignores

    def _ignores_in(self, folder: str, names: Iterable[str]) -> list[Patterns]:
        ignores = []
        for marker, name in (".gitignore", ".gitignore"), (".git", ".git/info/exclude"):
            if marker in names:
                try:
                    text = self._disk.read(os.path.join(folder, name)).decode("utf-8-sig", "surrogateescape")
                except SourceError:
                    continue
                lines = [line for line in text.splitlines() if line.strip() and not line.startswith("#")]
                ignores.append(Patterns(folder, lines, lenient=True))
        return ignores


def _is_source(entry: os.DirEntry[str]) -> bool:
    """Dangling links, such as editors' lock files, are passed over. A link that loops is kept and reported."""
    try:
        return entry.name.endswith(CHECKED_SUFFIXES) and entry.is_file()
    except OSError:
        return True


def _is_ignored(ignores: Sequence[Patterns], path: str, is_folder: bool) -> bool:
    verdicts = (patterns.verdict(path, is_folder) for patterns in ignores)
    return next((verdict for verdict in verdicts if verdict is not None), False)
