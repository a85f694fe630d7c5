"""All that is used of libcst's private names. Each use has a slower public way beside it, in case a name goes."""

from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from types import TracebackType
from typing import NamedTuple

import libcst as cst

try:
    from libcst._nodes.internal import CodegenState
except ImportError:
    CodegenState = object  # type: ignore[assignment, misc]

_HOOKS = ("before_codegen", "after_codegen", "record_syntactic_position", "tokens")
IS_AVAILABLE = all(hasattr(CodegenState, name) for name in _HOOKS) and all(
    hasattr(cst.CSTNode, name) for name in ("_codegen", "_codegen_impl")
)


class Written(NamedTuple):
    tokens: Sequence[str]
    # The identities of all nodes, and the first and last token of each wanted one.
    node_ids: frozenset[int]
    marks: Mapping[cst.CSTNode, tuple[int, int]]


def written_out(module: cst.Module, wanted: set[int]) -> Written:
    marker = _Marker(module, wanted)
    module._codegen(marker)
    return Written(marker.tokens, frozenset(marker.starts), marker.marks)


def flatten_code_generation() -> None:
    """On Python 3.12 a call with `**` uses the C stack, whose limit a long sum exceeds."""

    def write_out(node: cst.CSTNode, state: CodegenState, **options: object) -> None:
        state.before_codegen(node)
        if options:
            node._codegen_impl(state, **options)
        else:
            node._codegen_impl(state)
        state.after_codegen(node)

    if IS_AVAILABLE:
        type.__setattr__(cst.CSTNode, "_codegen", write_out)


class _Marker(CodegenState):
    """Notes at which token each wanted node starts and ends while the module is written out."""

    _NOTHING = nullcontext()

    def __init__(self, module: cst.Module, wanted: set[int]) -> None:
        super().__init__(module.default_indent, module.default_newline)
        self.wanted = wanted
        self.starts: dict[int, int] = {}
        self.marks: dict[cst.CSTNode, tuple[int, int]] = {}

    def before_codegen(self, node: cst.CSTNode) -> None:
        self.starts[id(node)] = len(self.tokens)

    def after_codegen(self, node: cst.CSTNode) -> None:
        if id(node) in self.wanted:
            self.marks.setdefault(node, (self.starts[id(node)], len(self.tokens)))

    def record_syntactic_position(  # type: ignore[override]
        self, node: cst.CSTNode, *, start_node: cst.CSTNode | None = None, end_node: cst.CSTNode | None = None
    ) -> AbstractContextManager[None]:
        return _Extent(self, node) if id(node) in self.wanted else self._NOTHING


class _Extent(AbstractContextManager[None]):
    def __init__(self, marker: _Marker, node: cst.CSTNode) -> None:
        self.marker = marker
        self.node = node
        self.start = len(marker.tokens)

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        self.marker.marks[self.node] = self.start, len(self.marker.tokens)
