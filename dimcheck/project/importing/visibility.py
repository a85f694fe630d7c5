"""Which module a name means to another, and how much of it that one may see."""

from collections import deque
from typing import NamedTuple

from dimcheck.project.config.environment import Root
from dimcheck.project.importing.graph import ImportGraph
from dimcheck.project.importing.modules import Module, Modules


class Seen(NamedTuple):
    module: Module
    # It is seen without its own imports, which is what breaks a cycle.
    is_isolated: bool


class Visibility:
    def __init__(self, modules: Modules, graph: ImportGraph) -> None:
        self._modules, self._graph = modules, graph
        self._seen: dict[tuple[int, str], Seen | None] = {}
        self._packages: dict[str, frozenset[str]] = {}
        self._roots: dict[tuple[str, str], tuple[Root, ...]] = {}

    def seen_from(self, asker: Module, name: str) -> Seen | None:
        key = id(asker), name
        if key not in self._seen:
            self._seen[key] = self._find(asker, name)
        return self._seen[key]

    def _find(self, asker: Module, name: str) -> Seen | None:
        path = None if asker.is_installed else self._modules.find(self._roots_for(asker, name.partition(".")[0]), name)
        if path is None:
            installed = self._modules.installed(asker, name)
            return Seen(installed, asker.is_installed) if installed and installed.path != asker.path else None
        other = self._modules.get(path)
        if path == asker.path or not isinstance(other, Module):
            return None
        if self._graph.precedes(path, asker.path):
            return Seen(other, False)
        return Seen(other, True) if self._is_worth_isolating(other, asker) else None

    def _roots_for(self, asker: Module, package: str) -> tuple[Root, ...]:
        """A name that came from another module's answer is sought as the nearest module that imports it would."""
        if (asker.path, package) not in self._roots:
            self._roots[asker.path, package] = self._importer_of(package, asker).roots
        return self._roots[asker.path, package]

    def _importer_of(self, package: str, asker: Module) -> Module:
        waiting, seen = deque([asker.path]), {asker.path}
        while waiting:
            module = self._modules.get(path := waiting.popleft())
            if isinstance(module, Module) and package in self._packages_of(module):
                return module
            waiting += (other for other in self._graph.imports(path) if other not in seen)
            seen.update(self._graph.imports(path))
        return asker

    def _packages_of(self, module: Module) -> frozenset[str]:
        if module.path not in self._packages:
            names = (module.name.dotted, *(found.module for found in module.source.imports if not found.level))
            self._packages[module.path] = frozenset(name.partition(".")[0] for name in names)
        return self._packages[module.path]

    def _is_worth_isolating(self, other: Module, module: Module) -> bool:
        """It costs a second parse, and a search through `import *` asks for many modules that have nothing to offer."""
        return (
            other.name.is_package
            or other.path in self._graph.imports(module.path)
            or not other.source.defined_names.isdisjoint(module.source.foreign_names)
        )
