"""Claims in words, and the places where they were read."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property

import libcst as cst

from dimcheck.lint.model.claims import BY_NAME, BY_NOUN, Claim
from dimcheck.lint.parsing import Tree
from dimcheck.lint.results import LINE_END, Related, Span
from dimcheck.lint.tables import table

Spans = Mapping[cst.CSTNode, Span]
# For each name, where each function first binds it.
Introductions = Mapping[str, Mapping[cst.FunctionDef | None, cst.Name]]


def cite(claims: Iterable[Claim], spans: Spans) -> str:
    clauses = []
    for claim in claims:
        line = spans[claim.node].line + claim.lines_down if claim.node and claim.node in spans else None
        where = f" in {claim.module}" if claim.module else f" at line {line}" if line else ""
        clauses.append(_in_words(claim) + where)
    return "; ".join(dict.fromkeys(clauses))


def _in_words(claim: Claim) -> str:
    subject = claim.subject if claim.subject.startswith("the ") else f"`{claim.subject}`"
    return f"{subject} is {claim.unit} {table('grades')['readers'][claim.reader]['says']}"


def nodes_behind(claims: Iterable[Claim], introductions: Introductions) -> Iterator[cst.CSTNode]:
    """The nodes whose spans `Evidence` needs."""
    for claim in claims:
        if claim.node:
            yield claim.node
        for function, name in _bindings_of(claim, introductions).items():
            yield from (function, name) if function else (name,)


def _bindings_of(claim: Claim, introductions: Introductions) -> Mapping[cst.FunctionDef | None, cst.Name]:
    """A name means the same wherever it stands, so its claim has no node. It is shown where the name is first bound."""
    is_of_name = claim.reader in (BY_NAME, BY_NOUN) and not (claim.node or claim.module)
    return introductions.get(claim.subject, {}) if is_of_name else {}


class Evidence:
    """The places behind the findings of one module."""

    def __init__(self, tree: Tree, spans: Spans, introductions: Introductions) -> None:
        self._tree, self._spans, self._introductions = tree, spans, introductions

    @cached_property
    def _lines(self) -> list[str]:
        return LINE_END.split("".join(piece.text for piece in self._tree.pieces))

    def places(self, claims: Sequence[Claim], finding: Span) -> tuple[Related, ...]:
        related = []
        for claim in claims:
            node = claim.node or self._binding_meant(claim, finding)
            if node is not None and node in self._spans and not claim.module:
                related.append(Related(self._one_line(self._spans[node], claim.lines_down), _in_words(claim)))
        return tuple(sorted({place for place in related if place.span != finding}))

    def _binding_meant(self, claim: Claim, finding: Span) -> cst.Name | None:
        """That of the function around the finding, or of one called there, or the only one, or the module's."""
        bindings = _bindings_of(claim, self._introductions)
        functions = {function: self._spans[function] for function in bindings if function and function in self._spans}
        around = [function for function, span in functions.items() if span[:2] <= finding[:2] < span[2:]]
        if around:
            return bindings[max(around, key=lambda function: functions[function])]
        called = re.findall(r"(\w+)\(", "\n".join(self._lines[finding.line - 1 : finding.end_line]))
        meant = [bindings[function] for function in functions if function.name.value in called] or [*bindings.values()]
        return meant[0] if len(meant) == 1 else bindings.get(None)

    def _one_line(self, span: Span, lines_down: int) -> Span:
        """Of a docstring, the line that gives the unit."""
        if span.line == span.end_line:
            return span
        number = min(span.line + lines_down, span.end_line)
        line = self._lines[number - 1]
        start = span.column if number == span.line else len(line) - len(line.lstrip()) + 1
        return Span(number, start, number, max(start, len(line.rstrip()) + 1))
