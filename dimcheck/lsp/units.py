"""Inferred units in the protocol's terms: hover and inlay hints."""

import re
from collections.abc import Iterable, Iterator

from lsprotocol import types

from dimcheck.lint.results import InferredUnit, Span
from dimcheck.lsp.view import View
from dimcheck.project.source.text import STRING_OR_COMMENT

_LONGEST_SUBJECT = 40
_INNERMOST_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]()]*\]")
_CODE_OR_MARKUP = re.compile(r"(`[^`\n]+`(?!`))|([\\`*_\[\]<>&~|#!])")
_SHORT_FORMS = {"a pure number": "dimensionless"}


def hover(
    units: Iterable[InferredUnit], view: View, uri: str, position: types.Position, as_markdown: bool
) -> types.Hover | None:
    point = view.positions[uri].from_client(position)
    around = [(span, unit) for span, unit in _in_document(units, view, uri) if span[:2] <= point < span[2:]]
    if not around:
        return None
    span, unit = min(around, key=lambda pair: (-pair[0].line, -pair[0].column, pair[0][2:]))
    lines = view.source.place(unit.span).lines
    start, end = lines.offsets(span)
    code = lines.text[start:end]
    if _is_on_a_part(code, lines.offset(*point) - start):
        return None
    subject = " ".join(code.split())
    subject = subject if len(subject) <= _LONGEST_SUBJECT else f"{subject[: _LONGEST_SUBJECT - 1]}…"
    clauses = [clause for clause in view.worded(unit.explanation, uri).split("; ") if clause]
    if as_markdown:
        heading = f"{_escaped(f'`{subject}`')}: **{_escaped(unit.unit)}**"
        text = "\n".join([heading, "", *(f"- {_escaped(clause)}" for clause in clauses)]).rstrip()
        content = types.MarkupContent(types.MarkupKind.Markdown, text)
    else:
        content = types.MarkupContent(types.MarkupKind.PlainText, "\n".join([f"{subject}: {unit.unit}", *clauses]))
    return types.Hover(content, view.positions[uri].range(span))


def inlay_hints(units: Iterable[InferredUnit], view: View, uri: str, visible: types.Range) -> list[types.InlayHint]:
    bindings = _in_document((unit for unit in units if unit.is_binding), view, uri)
    return [
        types.InlayHint(
            view.positions[uri].to_client(span.end_line, span.end_column),
            f"[{_SHORT_FORMS.get(unit.unit, unit.unit)}]",
            kind=types.InlayHintKind.Type,
            tooltip=view.worded(unit.explanation, uri),
            padding_left=True,
        )
        for span, unit in bindings
        if visible.start.line <= span.end_line - 1 <= visible.end.line
    ]


def _in_document(units: Iterable[InferredUnit], view: View, uri: str) -> Iterator[tuple[Span, InferredUnit]]:
    for unit in units:
        where, span = view.place(unit.span)
        if where == uri:
            yield span, unit


def _is_on_a_part(code: str, offset: int) -> bool:
    """Whether an operand or an argument is pointed at. It has no known unit, and must not seem to have the whole's."""
    outline = STRING_OR_COMMENT.sub(lambda string: " " * len(string[0]), code)
    if not re.match(r"\w", outline[offset:]):
        return False
    while (emptied := _INNERMOST_BRACKETS.sub(lambda inside: " " * len(inside[0]), outline)) != outline:
        outline = emptied
    return outline[offset] == " " or not re.fullmatch(r"[\w.\s]+", outline)


def _escaped(text: str) -> str:
    """Words from the checked code must not become links or pictures."""
    return _CODE_OR_MARKUP.sub(lambda found: found[1] or f"&#{ord(found[2])};", " ".join(text.split()))
