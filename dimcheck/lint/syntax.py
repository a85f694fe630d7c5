"""Parsing, and reading literals and positions out of the tree."""

import ast
import re
import warnings
from bisect import bisect_right
from collections.abc import Collection
from contextlib import AbstractContextManager, nullcontext
from itertools import accumulate
from types import TracebackType

import libcst as cst
from libcst._nodes.internal import CodegenState

from dimcheck.lint.results import SourceError, Span

_LINE_END = re.compile(r"\r\n?|\n")
_EMPTY_MODULE = cst.Module(())


def parse(text: str) -> cst.Module:
    try:
        return cst.parse_module(text)
    except (cst.ParserSyntaxError, cst.CSTValidationError, cst.CSTLogicError, SyntaxError, ValueError) as refusal:
        raise _syntax_error(text, refusal) from None


def _syntax_error(text: str, refusal: Exception) -> SourceError:
    """Python's own words and position where it agrees, since libcst's are far less exact."""
    try:
        with warnings.catch_warnings(action="ignore"):
            ast.parse(text)
    except SyntaxError as error:
        return SourceError(f"syntax error: {error.msg}", error.lineno, error.offset)
    except (ValueError, RecursionError, MemoryError) as error:
        return SourceError(f"syntax error: {error}")
    line = refusal.raw_line if isinstance(refusal, cst.ParserSyntaxError) else None
    return SourceError(f"libcst cannot parse this file: {str(refusal).splitlines()[0]}", line)


def string_value(node: cst.CSTNode) -> str | None:
    """The text of a string literal; None for bytes, an f-string or anything else."""
    if isinstance(node, cst.ConcatenatedString):
        parts = []
        while isinstance(node, cst.ConcatenatedString):
            parts.append(string_value(node.left))
            node = node.right
        parts.append(string_value(node))
        return None if None in parts else "".join(part or "" for part in parts)
    if not isinstance(node, cst.SimpleString):
        return None
    prefix = node.prefix
    if "b" in prefix:
        return None
    if "r" in prefix or "\\" not in node.value:
        return node.raw_value
    try:
        with warnings.catch_warnings(action="ignore"):
            return str(ast.literal_eval(node.value))
    except (SyntaxError, ValueError):
        return None


def docstring_of(body: cst.BaseSuite | cst.Module) -> cst.SimpleString | None:
    first: cst.CSTNode | None = body.body[0] if body.body else None
    if isinstance(first, cst.SimpleStatementLine):
        first = first.body[0]
    return first.value if isinstance(first, cst.Expr) and isinstance(first.value, cst.SimpleString) else None


def parameters_of(parameters: cst.Parameters) -> list[cst.Param]:
    starred = [star for star in (parameters.star_arg, parameters.star_kwarg) if isinstance(star, cst.Param)]
    return [*parameters.posonly_params, *parameters.params, *parameters.kwonly_params, *starred]


def dotted_name(node: cst.CSTNode | None) -> str | None:
    parts = []
    while isinstance(node, cst.Attribute):
        parts.append(node.attr.value)
        node = node.value
    return ".".join([node.value, *reversed(parts)]) if isinstance(node, cst.Name) else None


def last_name(node: cst.CSTNode | None) -> str:
    """`raises` of `pytest.raises(...)`; empty where there is no such name."""
    if isinstance(node, cst.Call):
        node = node.func
    if isinstance(node, cst.Attribute):
        node = node.attr
    return node.value if isinstance(node, cst.Name) else ""


def source_of(node: cst.CSTNode) -> str:
    return _EMPTY_MODULE.code_for_node(node)


def spans_of(module: cst.Module, nodes: Collection[cst.CSTNode]) -> dict[cst.CSTNode, Span]:
    """Where the nodes stand, without their own brackets. Ten times as fast as libcst's provider for all nodes."""
    if not nodes:
        return {}
    state = _Marker(module, set(nodes))
    module._codegen(state)
    offsets = [0, *accumulate(map(len, state.tokens))]
    line_starts = [0, *(end.end() for end in _LINE_END.finditer("".join(state.tokens)))]

    def place(token: int) -> tuple[int, int]:
        offset = offsets[min(token, len(offsets) - 1)]
        line = bisect_right(line_starts, offset)
        return line, offset - line_starts[line - 1] + 1

    return {node: Span(*place(start), *place(end)) for node, (start, end) in state.marks.items()}


class _Marker(CodegenState):
    """Notes at which token each wanted node starts and ends while the module is written out."""

    _NOTHING = nullcontext()

    def __init__(self, module: cst.Module, wanted: set[cst.CSTNode]) -> None:
        super().__init__(module.default_indent, module.default_newline)
        self.wanted = wanted
        self.starts: dict[cst.CSTNode, int] = {}
        self.marks: dict[cst.CSTNode, tuple[int, int]] = {}

    def before_codegen(self, node: cst.CSTNode) -> None:
        if node in self.wanted:
            self.starts[node] = len(self.tokens)

    def after_codegen(self, node: cst.CSTNode) -> None:
        if node in self.wanted:
            self.marks.setdefault(node, (self.starts[node], len(self.tokens)))

    def record_syntactic_position(  # type: ignore[override]
        self, node: cst.CSTNode, *, start_node: cst.CSTNode | None = None, end_node: cst.CSTNode | None = None
    ) -> AbstractContextManager[None]:
        return _Extent(self, node) if node in self.wanted else self._NOTHING


class _Extent(AbstractContextManager[None]):
    def __init__(self, marker: _Marker, node: cst.CSTNode) -> None:
        self.marker = marker
        self.node = node
        self.start = len(marker.tokens)

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        self.marker.marks[self.node] = self.start, len(self.marker.tokens)
