"""The mypy plugin: `plugins = ["dimcheck.mypy"]`.

This module only dispatches. The hooks, and the table behind them, are loaded once the program imports dimcheck.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from mypy.nodes import MypyFile
from mypy.options import Options
from mypy.plugin import (
    AnalyzeTypeContext,
    AttributeContext,
    FunctionContext,
    FunctionSigContext,
    MethodContext,
    MethodSigContext,
    Plugin,
    ReportConfigContext,
)
from mypy.types import FunctionLike, Type

from dimcheck.mypy import caching, codes

if TYPE_CHECKING:
    from dimcheck.mypy.router import Hooks, Router

__all__ = ["codes", "plugin"]


class DimcheckPlugin(Plugin):
    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self._router: Router | None = None
        self._current: Hooks | None = None

    def _route(self) -> Router | None:
        """The router, once the stub of dimcheck has been read."""
        if self._modules is None or (stub := self._modules.get("dimcheck")) is None:
            return None
        # The daemon may drop dimcheck and read it again.
        if self._router is None or self._router.session.stub is not stub:
            from dimcheck.mypy.router import Router

            self._router = Router.for_modules(self._modules)
        return self._router

    def _hooks(self) -> Hooks | None:
        """The hooks for the module being checked. mypy asks several times for every call, so this is kept short."""
        hooks = self._current
        if hooks is None or not hooks.are_current():
            router = self._route()
            hooks = self._current = router.hooks() if router else None
        return hooks

    def get_additional_deps(self, file: MypyFile) -> list[tuple[int, str, int]]:
        return caching.array_dependencies(file)

    def report_config_data(self, ctx: ReportConfigContext) -> object:
        return caching.hidden_inputs(ctx.id, ctx.path)

    def get_type_analyze_hook(self, fullname: str) -> Callable[[AnalyzeTypeContext], Type] | None:
        return router.annotation(fullname) if (router := self._route()) else None

    def get_function_signature_hook(self, fullname: str) -> Callable[[FunctionSigContext], FunctionLike] | None:
        return hooks.function_signature(fullname) if (hooks := self._hooks()) else None

    def get_method_signature_hook(self, fullname: str) -> Callable[[MethodSigContext], FunctionLike] | None:
        return hooks.method_signature(fullname) if (hooks := self._hooks()) else None

    def get_function_hook(self, fullname: str) -> Callable[[FunctionContext], Type] | None:
        return hooks.result(fullname) if (hooks := self._hooks()) else None

    def get_method_hook(self, fullname: str) -> Callable[[MethodContext], Type] | None:
        return hooks.result(fullname) if (hooks := self._hooks()) else None

    def get_attribute_hook(self, fullname: str) -> Callable[[AttributeContext], Type] | None:
        return hooks.attribute(fullname) if (hooks := self._hooks()) else None


def plugin(version: str) -> type[Plugin]:
    return DimcheckPlugin
