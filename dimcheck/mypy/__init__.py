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
    from dimcheck.mypy.router import Router

__all__ = ["codes", "plugin"]


class DimcheckPlugin(Plugin):
    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self._router: Router | None = None

    def _route(self) -> Router | None:
        """The router, once the stub of dimcheck has been read."""
        if self._modules is None or "dimcheck" not in self._modules:
            return None
        if self._router is None or not self._router.session.is_current():
            from dimcheck.mypy.router import Router

            self._router = Router.for_modules(self._modules)
        return self._router

    def get_additional_deps(self, file: MypyFile) -> list[tuple[int, str, int]]:
        return caching.array_dependencies(file)

    def report_config_data(self, ctx: ReportConfigContext) -> object:
        return caching.hidden_inputs(ctx.id, ctx.path)

    def get_type_analyze_hook(self, fullname: str) -> Callable[[AnalyzeTypeContext], Type] | None:
        return router.annotation(fullname) if (router := self._route()) else None

    def get_function_signature_hook(self, fullname: str) -> Callable[[FunctionSigContext], FunctionLike] | None:
        return router.function_signature(fullname) if (router := self._route()) else None

    def get_method_signature_hook(self, fullname: str) -> Callable[[MethodSigContext], FunctionLike] | None:
        return router.method_signature(fullname) if (router := self._route()) else None

    def get_function_hook(self, fullname: str) -> Callable[[FunctionContext], Type] | None:
        return router.result(fullname) if (router := self._route()) else None

    def get_method_hook(self, fullname: str) -> Callable[[MethodContext], Type] | None:
        return router.result(fullname) if (router := self._route()) else None

    def get_attribute_hook(self, fullname: str) -> Callable[[AttributeContext], Type] | None:
        return router.attribute(fullname) if (router := self._route()) else None


def plugin(version: str) -> type[Plugin]:
    return DimcheckPlugin
