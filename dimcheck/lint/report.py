"""Collects findings during the walk, and gives them positions and words once it is over."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from enum import Flag, auto
from typing import NamedTuple

import libcst as cst

from dimcheck.algebra.violation import ANGLE_MISMATCH, OFFSET_MISMATCH, SCALE_MISMATCH, Violation
from dimcheck.lint.measures import unit_text
from dimcheck.lint.parsing import Tree
from dimcheck.lint.positions import spans_of
from dimcheck.lint.repairs import Part, Repair, fix_of, narrowed
from dimcheck.lint.results import Finding, InferredUnit, Severity, Span
from dimcheck.lint.values import BY_QUANTITY, Measure, Origin


class Silence(Flag):
    NONE = 0
    LIBRARY_ERRORS = auto()  # the code handles the exception that a unit library would raise
    CONVERSIONS = auto()  # a decorator inserts the conversions, or a switch chooses the unit
    MAGNITUDES = auto()  # a test inspects the bare numbers inside quantities on purpose
    EVERYTHING = auto()  # the code is meant to fail


class Raised(NamedTuple):
    node: cst.CSTNode
    code: str
    severity: Severity
    message: str
    help: str | None
    origins: tuple[Origin, ...]
    repair: Repair | None
    part: Part | None


class Reporter:
    def __init__(self) -> None:
        self.silence = Silence.NONE
        self._raised: dict[tuple[cst.CSTNode, str, Part | None], Raised] = {}
        self._inferred: dict[cst.CSTNode, tuple[Measure, bool]] = {}

    @contextmanager
    def silenced(self, silence: Silence) -> Iterator[None]:
        before, self.silence = self.silence, self.silence | silence
        try:
            yield
        finally:
            self.silence = before

    def report(
        self,
        node: cst.CSTNode,
        violation: Violation,
        left: Measure | None = None,
        right: Measure | None = None,
        *,
        is_guess: bool = False,
        repair: Repair | None = None,
        part: Part | None = None,
    ) -> None:
        measures = [measure for measure in (right, left) if measure]
        if self._is_silenced(violation.code, measures):
            return
        origins = tuple(dict.fromkeys(origin for measure in measures for origin in measure.origins))
        is_certain = not is_guess and all(origin.certain for origin in origins)
        message = violation.message(*(unit_text(side) if side else None for side in (left, right)))
        severity: Severity = "error" if is_certain else "warning"
        raised = Raised(node, violation.code, severity, message, violation.help, origins, repair, part)
        self._raised.setdefault((node, violation.code, part), raised)

    def note_unit(self, node: cst.CSTNode, measure: Measure, is_binding: bool = False) -> None:
        self._inferred[node] = measure, is_binding

    def finish(self, tree: Tree) -> tuple[list[Finding], list[InferredUnit]]:
        module, nodes = tree.module, [*self._inferred]
        for raised in self._raised.values():
            nodes += [raised.node, *(raised.repair.nodes(module) if raised.repair else ())]
            nodes += [origin.node for origin in raised.origins if origin.node]
        nodes += [origin.node for measure, _ in self._inferred.values() for origin in measure.origins if origin.node]
        spans = spans_of(tree.pieces, nodes)
        findings = [_finding(raised, module, spans) for raised in self._raised.values() if raised.node in spans]
        inferred = [
            InferredUnit(spans[node], unit_text(measure), _cite(measure.origins, spans), is_binding)
            for node, (measure, is_binding) in self._inferred.items()
            if node in spans
        ]
        return sorted(findings, key=lambda finding: (finding.span, finding.code)), sorted(inferred)

    def _is_silenced(self, code: str, measures: Sequence[Measure]) -> bool:
        if Silence.LIBRARY_ERRORS in self.silence and any(m.library and not m.is_typed for m in measures):
            return True
        if Silence.CONVERSIONS in self.silence and code in (SCALE_MISMATCH, OFFSET_MISMATCH, ANGLE_MISMATCH):
            return True
        if Silence.MAGNITUDES in self.silence and any(o.source == BY_QUANTITY for m in measures for o in m.origins):
            return True
        return Silence.EVERYTHING in self.silence


def _finding(raised: Raised, module: cst.Module, spans: dict[cst.CSTNode, Span]) -> Finding:
    evidence = _cite(raised.origins, spans)
    message = f"{raised.message} ({evidence})" if evidence else raised.message
    fix = raised.repair and fix_of(raised.repair, module, spans)
    span = narrowed(spans[raised.node], raised.node, raised.part)
    return Finding(span, raised.code, raised.severity, message, raised.help, fix)


def _cite(origins: Sequence[Origin], spans: dict[cst.CSTNode, Span]) -> str:
    clauses = []
    for origin in origins:
        place = (
            f" at line {spans[origin.node].line + origin.lines_down}" if origin.node in spans and origin.node else ""
        )
        clauses.append(f"`{origin.subject}` is {origin.unit} {origin.source}{place}")
    return "; ".join(dict.fromkeys(clauses))
