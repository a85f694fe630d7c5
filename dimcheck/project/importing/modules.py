"""What a file is called as a module, and which file an import in it means."""

import contextlib
import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from dimcheck.lint.results import ModuleName, SourceError
from dimcheck.project.config.environment import PACKAGE_FOLDER_NAMES, Root
from dimcheck.project.config.settings import SettingsFinder
from dimcheck.project.files.disk import Disk, ancestors, relative
from dimcheck.project.source.sources import Source, load_source, size_limit

_PACKAGE_FILES = ("__init__.py", "__init__.pyi")
# These are loaded before a script starts, so no file beside it can take their place.
_NEVER_SHADOWED = frozenset({*sys.builtin_module_names, "abc", "codecs", "io", "os", "site", "stat"})


class Module(NamedTuple):
    path: str
    source: Source
    name: ModuleName
    roots: tuple[Root, ...]
    # It was reached through the `python` setting, and `roots` are that environment's.
    is_installed: bool = False


class Modules:
    def __init__(self, disk: Disk, settings: SettingsFinder, overlays: Mapping[str, Source]) -> None:
        self._disk = disk
        self._settings = settings
        self._overlays = overlays
        self._modules: dict[str, Module | SourceError] = {}
        self._installed_modules: dict[tuple[str, tuple[Root, ...]], Module | None] = {}
        self._has_distributions: dict[str, bool] = {}
        self._found: dict[tuple[str, str], str | None] = {}

    def get(self, path: str) -> Module | SourceError:
        if path not in self._modules:
            try:
                source = self._overlays.get(path) or load_source(path, self._disk.read(path, size_limit(path)))
                self._modules.setdefault(path, self._name(path, source))
            except SourceError as error:
                self._modules[path] = error
        return self._modules[path]

    def replace_source(self, path: str, source: Source) -> bool:
        """Take a new text for a file, and tell whether it imports just what the old one did."""
        old = self._modules.pop(path, None)
        return old is None or (isinstance(old, Module) and old.source.imports == source.imports)

    def find(self, roots: Iterable[Root], dotted: str) -> str | None:
        top = dotted.partition(".")[0]
        if top not in _NEVER_SHADOWED:
            for root in roots:
                if root.only == top or not (root.only or self._is_bundled_library(root.folder, top)):
                    if path := self._find_in(root.folder, dotted):
                        return path
                    # A module or regular package hides those of its name in later roots; a namespace package does not.
                    if self._find_in(root.folder, top):
                        break
        return None

    def installed(self, importer: Module, dotted: str) -> Module | None:
        """The module of that name in the importer's environment, unless the name is not the environment's to give."""
        roots = importer.roots if importer.is_installed else self._settings.of_file(importer.path).environment
        top = dotted.partition(".")[0]
        if not roots or _is_never_read(top):
            return None
        if not importer.is_installed and self.find(importer.roots, top):
            return None
        if (dotted, roots) not in self._installed_modules:
            self._installed_modules.setdefault((dotted, roots), self._load_installed(dotted, roots))
        return self._installed_modules[dotted, roots]

    def _load_installed(self, dotted: str, roots: tuple[Root, ...]) -> Module | None:
        if path := self.find(roots, dotted):
            with contextlib.suppress(SourceError):
                source = load_source(path, self._disk.read(path, size_limit(path)))
                # A package that loads its members lazily lists them only in the stub beside it.
                if "attach_stub(" in source.text and self._disk.exists(path + "i"):
                    source = load_source(path, self._disk.read(path + "i", size_limit(path)))
                name = ModuleName(dotted, os.path.basename(path) in _PACKAGE_FILES)
                return Module(path, source, name, roots, is_installed=True)
        return None

    def imported_by(self, path: str) -> dict[str, bool]:
        """The project files that a file imports, in order, and whether each must load before it can."""
        module = self.get(path)
        needed: dict[str, bool] = {}
        if isinstance(module, Module):
            for dotted, is_needed in self._imported_names(module):
                if (found := self.find(module.roots, dotted)) and found != path:
                    needed[found] = needed.get(found, False) or is_needed
        return needed

    def _imported_names(self, module: Module) -> Iterator[tuple[str, bool]]:
        package = module.name.dotted.split(".")[: None if module.name.is_package else -1]
        for level, name, members, is_deferred in module.source.imports:
            parts = [*(package[: len(package) - level + 1] if level else []), *filter(None, name.split("."))]
            dotted = ".".join(parts)
            if not members:
                yield from ((".".join(parts[:end]), False) for end in range(1, len(parts)))
            submodules = [f"{dotted}.{member}" for member in members if self.find(module.roots, f"{dotted}.{member}")]
            yield dotted, not is_deferred and (not members or len(submodules) < len(members))
            yield from ((submodule, not is_deferred) for submodule in submodules)

    def _find_in(self, folder: str, dotted: str) -> str | None:
        if dotted.partition(".")[0] not in self._disk.names(folder) and "." in dotted:
            return None
        if (folder, dotted) not in self._found:
            self._found[folder, dotted] = self._search(folder, dotted)
        return self._found[folder, dotted]

    def _search(self, folder: str, dotted: str) -> str | None:
        *packages, last = dotted.split(".")
        for package in packages:
            if package not in self._disk.names(folder):
                return None
            folder = os.path.join(folder, package)
        names = self._disk.names(folder)
        for suffix in ".py", ".pyi":
            if last in names and "__init__" + suffix in self._disk.names(os.path.join(folder, last)):
                return os.path.join(folder, last, "__init__" + suffix)
            if last + suffix in names:
                return os.path.join(folder, last + suffix)
        return None

    def _name(self, path: str, source: Source) -> Module:
        """A name reaches up through regular packages, and through as many other folders as relative imports climb."""
        folder, file = os.path.split(path)
        is_package = file in _PACKAGE_FILES
        parts = [] if is_package else [os.path.splitext(file)[0]]
        climb = max([is_package, *(statement.level for statement in source.imports)])
        base = folder
        for level, base in enumerate(ancestors(folder)):
            if not (level < climb or self._is_package(base)) or not os.path.basename(base):
                break
            parts.insert(0, os.path.basename(base))
        dotted = ".".join(part.replace(".", "_") for part in parts)
        own = Root(base, dotted.partition(".")[0])
        roots = [own] if _holds_installed_packages(base) or self._is_bundled_library(base, own.only or "") else []
        if not _holds_installed_packages(base):
            roots += [Root(base), *self._project_roots(folder)]
        return Module(path, source, ModuleName(dotted, is_package), tuple(dict.fromkeys(roots)))

    def _project_roots(self, folder: str) -> list[Root]:
        """The file's own folder, the configured roots, then each folder up to the project's, each with its `src`."""
        settings = self._settings.of_folder(folder)
        tops = {settings.root, self._settings.project_root(folder)}.intersection(ancestors(folder))
        top = min(tops, key=len)
        roots = [] if self._is_package(folder) else [Root(folder)]
        roots += map(Root, settings.import_roots)
        below = folder
        for above in ancestors(folder):
            if _holds_installed_packages(above) and above != folder:
                return [*roots, Root(above, os.path.basename(below))]
            if not self._is_package(above):
                roots.append(Root(above))
                if "src" in self._disk.names(above):
                    roots.append(Root(os.path.join(above, "src")))
                if not relative(above, top):
                    break
            below = above
        return roots

    def _is_package(self, folder: str) -> bool:
        return not self._disk.names(folder).isdisjoint(_PACKAGE_FILES)

    def _is_bundled_library(self, folder: str, package: str) -> bool:
        """`pip install --target` may put NumPy beside a project's modules, and the tables know it better."""
        if folder not in self._has_distributions:
            self._has_distributions[folder] = any(name.endswith(".dist-info") for name in self._disk.names(folder))
        return self._has_distributions[folder] and _is_modelled(package)


def _holds_installed_packages(folder: str) -> bool:
    return os.path.basename(folder) in PACKAGE_FOLDER_NAMES


def _is_never_read(package: str) -> bool:
    return package in sys.stdlib_module_names or _is_modelled(package)


def _is_modelled(package: str) -> bool:
    # A run that has no environment and finds everything in the cache loads no table.
    from dimcheck.lint.tables import word_set

    return package in word_set("libraries", "installed", "never_read")
