"""Keeps `dimcheck.project.settings` and the like importable, as other names for the modules in the subpackages."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

_SUBPACKAGES = {
    "config": ("environment", "selection", "settings"),
    "files": ("decoding", "discovery", "disk", "limits", "patterns"),
    "importing": ("graph", "imports", "modules"),
    "reporting": ("baseline", "causes", "suppressions"),
    "running": ("cache", "jobs", "quick_parser", "scheduler", "worker", "worker_main"),
    "source": ("edits", "magics", "notebooks", "sources", "text"),
}
PRESENT_NAMES = {
    f"dimcheck.project.{module}": f"dimcheck.project.{subpackage}.{module}"
    for subpackage, modules in _SUBPACKAGES.items()
    for module in modules
}


class FormerNames:
    """An import finder and loader. It loads nothing until asked, which keeps libcst off the start-up path."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        # importlib.abc, whose Loader this stands for, is slow to import.
        return ModuleSpec(name, self) if name in PRESENT_NAMES else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(PRESENT_NAMES[module.__name__])
