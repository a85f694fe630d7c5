"""Where nodes stand in the source. Ten times as fast as libcst's provider, which places every node."""

from bisect import bisect_right
from collections.abc import Collection, Iterator, Sequence
from itertools import accumulate

import libcst as cst

from dimcheck.lint import private_libcst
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
            find = _spans_in if private_libcst.IS_AVAILABLE else _spans_by_provider
            spans.update(find(piece, wanted, lines_before))
        lines_before += len(LINE_END.findall(piece.text))
    return spans


def _spans_by_provider(piece: Piece, wanted: set[int], lines_before: int) -> Iterator[tuple[cst.CSTNode, Span]]:
    from libcst.metadata import MetadataWrapper, PositionProvider

    for node, at in MetadataWrapper(piece.module, unsafe_skip_copy=True).resolve(PositionProvider).items():
        if id(node) in wanted:
            start, end = at.start, at.end
            yield node, Span(lines_before + start.line, start.column + 1, lines_before + end.line, end.column + 1)


def _spans_in(piece: Piece, wanted: set[int], lines_before: int) -> Iterator[tuple[cst.CSTNode, Span]]:
    state = private_libcst.written_out(piece.module, wanted)
    piece.node_ids = state.node_ids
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
