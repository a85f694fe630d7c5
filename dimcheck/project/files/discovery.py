"""From the paths that the user names to the files to check."""

import os
from collections.abc import Iterable, Iterator, Sequence

from dimcheck.project.config.settings import SettingsFinder, user_patterns
from dimcheck.project.config.tables import PYPROJECT
from dimcheck.project.errors import UsageError
from dimcheck.project.files.disk import Disk, ancestors, relative
from dimcheck.project.files.ignores import Ignores
from dimcheck.project.source.sources import CHECKED_SUFFIXES

SKIPPED_FOLDERS = frozenset(
    {
        *(".bzr", ".git", ".hg", ".svn"),
        *(".direnv", ".eggs", ".nox", ".pixi", ".tox", ".venv", "venv", "__pypackages__", "node_modules"),
        *("dist-packages", "site-packages", "_build", "dist"),
        *(".dimcheck_cache", ".ipynb_checkpoints", ".mypy_cache", ".pytest_cache", ".ruff_cache", "__pycache__"),
    }
)
_ALSO_PACKAGE_NAMES = frozenset({"_build", "dist", "venv"})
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
        folders = self._on_the_way(os.path.dirname(path))
        return any(self._is_excluded_by(folder, path, is_folder) for folder in folders)

    def _is_excluded_by(self, folder: str, path: str, is_folder: bool) -> bool:
        return self._exclude.covers(path, is_folder) or self._settings.of_folder(folder).exclude.covers(path, is_folder)

    def _walk(self, top: str) -> Iterator[str]:
        pending = [(top, self._ignores_at(top), self._on_the_way(top))]
        while pending:
            folder, ignores, configured = pending.pop()
            try:
                entries = list(os.scandir(folder))
            except OSError:
                yield folder
                continue
            names = {entry.name for entry in entries}
            if folder != top:
                if _belongs_to_a_tool(os.path.basename(folder), names):
                    continue
                ignores = ignores.within(self._disk, folder)
                if PYPROJECT in names:
                    configured = [*configured, folder]
            for entry in entries:
                # Links to folders are not followed, so a loop of them is harmless.
                is_folder = entry.is_dir(follow_symlinks=False)
                if entry.name in SKIPPED_FOLDERS - _ALSO_PACKAGE_NAMES if is_folder else not _is_source(entry):
                    continue
                if ignores.hides(entry.path, is_folder):
                    continue
                if any(self._is_excluded_by(above, entry.path, is_folder) for above in configured):
                    continue
                if is_folder:
                    pending.append((entry.path, ignores, configured))
                else:
                    yield entry.path

    def _on_the_way(self, folder: str) -> list[str]:
        """The folders whose `exclude` holds in this one, outermost first: an excluded table is then never read."""
        cwd = os.getcwd()
        between = [above for above in ancestors(folder) if relative(above, cwd)]
        configured = [above for above in reversed(between) if PYPROJECT in self._disk.names(above)]
        return [cwd, *configured] if between else [folder]

    def _ignores_at(self, top: str) -> Ignores:
        """Naming an ignored folder overrules the ignore files above it."""
        above = list(ancestors(top))
        repository = next((folder for folder in above if ".git" in self._disk.names(folder)), None)
        ignores = Ignores()
        for folder in reversed(above[: above.index(repository or self._settings.project_root(top)) + 1]):
            ignores = ignores.within(self._disk, folder)
        return Ignores().within(self._disk, top) if ignores.is_all_ignored else ignores


def _belongs_to_a_tool(name: str, content: set[str]) -> bool:
    return not content.isdisjoint(_ENVIRONMENT_MARKERS) or (name in SKIPPED_FOLDERS and "__init__.py" not in content)


def _is_source(entry: os.DirEntry[str]) -> bool:
    """Dangling links, such as editors' lock files, are passed over. A link that loops is kept and reported."""
    try:
        return entry.name.endswith(CHECKED_SUFFIXES) and entry.is_file()
    except OSError:
        return True
