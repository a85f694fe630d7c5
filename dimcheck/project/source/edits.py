"""Combining fixes and making their edits in a text."""

from bisect import bisect_left, insort
from collections.abc import Iterable, Sequence

from dimcheck.lint.results import LINE_END, Edit, Fix
from dimcheck.project.source.text import Lines


def with_line_ends_of(lines: Lines, edit: Edit) -> Edit:
    return edit._replace(text=LINE_END.sub(lines.ending(edit.span.line), edit.text))


def apply_edits(lines: Lines, edits: Iterable[Edit]) -> str:
    pieces = []
    position = 0
    for edit in sorted(edits, key=lambda edit: edit.span):
        start, end = lines.offsets(edit.span)
        pieces += [lines.text[position:start], edit.text]
        position = end
    return "".join(pieces) + lines.text[position:]


def compatible(fixes: Iterable[Fix]) -> tuple[list[Edit], int]:
    """The edits of as many fixes as can be made at once, and how many fixes that is. A fix is taken whole or not.

    Whole lines that several fixes insert alike, such as an import, are inserted once.
    """
    taken: list[Edit] = []
    shared: set[Edit] = set()
    count = 0
    for fix in fixes:
        edits = [edit for edit in fix.edits if edit not in shared]
        if edits and not any(_touches(taken, edit) for edit in edits):
            count += 1
            shared.update(filter(_inserts_lines, edits))
            for edit in edits:
                insort(taken, edit, key=lambda edit: edit.span)
    return taken, count


def _inserts_lines(edit: Edit) -> bool:
    return edit.span[:2] == edit.span[2:] and LINE_END.search(edit.text) is not None


def _touches(taken: Sequence[Edit], edit: Edit) -> bool:
    """Edits that only meet count too: the order of two insertions at one spot would be a guess."""
    index = bisect_left(taken, edit.span[:2], key=lambda other: other.span[2:])
    return index < len(taken) and taken[index].span[:2] <= edit.span[2:]
