"""Where nodes stand in the source. Ten times as fast as libcst's provider, which places every node."""

from bisect import bisect_right
from collections.abc import Collection, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from itertools import accumulate
from types import TracebackType

import libcst as cst
from libcst._nodes.internal import CodegenState

from dimcheck.lint.parsing import Piece
from dimcheck.lint.results import LINE_END, Span


def spans_of(pieces: Sequence[Piece], nodes: Collection[cst.CSTNode]) -> dict[cst.CSTNode, Span]:
    """The nodes' spans, without their own brackets."""
    # By identity, since libcst hashes a node in Python.
    wanted = set(map(id, nodes))
    spans: dict[cst.CSTNode, Span] = {}
    lines_before = 0
    for piece in pieces:
        if len(spans) == len(wanted):
            break
        if not (piece.node_ids and wanted.isdisjoint(piece.node_ids)):
            spans.update(_spans_in(piece, wanted, lines_before))
        lines_before += len(LINE_END.findall(piece.text))
    return spans


def _spans_in(piece: Piece, wanted: set[int], lines_before: int) -> Iterator[tuple[cst.CSTNode, Span]]:
    state = _Marker(piece.module, wanted)
    piece.module._codegen(state)
    piece.node_ids = frozenset(state.starts)
    if not state.marks:
        return
    offsets = [0, *accumulate(map(len, state.tokens))]
    line_starts = [0, *(end.end() for end in LINE_END.finditer("".join(state.tokens)))]

    def place(token: int) -> tuple[int, int]:
        offset = offsets[min(token, len(offsets) - 1)]
        line = bisect_right(line_starts, offset)
        return lines_before + line, offset - line_starts[line - 1] + 1

    for node, (start, end) in state.marks.items():
        yield node, Span(*place(start), *place(end))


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
