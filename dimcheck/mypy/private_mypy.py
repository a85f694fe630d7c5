"""The private attributes of mypy that the plugin needs, since no public way serves."""

import sys
from typing import Any

from mypy.checker import TypeChecker
from mypy.errors import Errors, ErrorWatcher
from mypy.nodes import Expression, TypeInfo
from mypy.types import ProperType, Type
from mypy.version import __version__

SUPPORTED = "mypy>=1.20,<3"


def watchers_of(errors: Errors) -> list[ErrorWatcher]:
    """The stack itself, for the plugin's watcher must lie at its bottom."""
    watchers: list[ErrorWatcher] = _read(errors, "_watchers")
    return watchers


def type_maps_of(checker: TypeChecker) -> list[dict[Expression, Type]]:
    maps: list[dict[Expression, Type]] = _read(checker, "_type_maps")
    return maps


def promotions_of(info: TypeInfo) -> list[ProperType]:
    """The list itself, to be changed in place."""
    promotions: list[ProperType] = _read(info, "_promote")
    return promotions


def _read(owner: object, name: str) -> Any:
    try:
        return getattr(owner, name)
    except AttributeError:
        missing = f"mypy {__version__} has no {type(owner).__name__}.{name}"
        print(f"error: dimcheck's plugin cannot run: {missing}. Try an earlier {SUPPORTED}", file=sys.stderr)
        # mypy would report any exception as an internal error of its own.
        raise SystemExit(2) from None
