"""Gives verdicts, and the units for hover, their positions and their evidence."""

from collections.abc import Iterable, Mapping, Sequence

import libcst as cst

from dimcheck.lint.judge.weighing import Verdict
from dimcheck.lint.model.claims import BY_NAME, BY_NOUN, BY_QUANTITY, Claim
from dimcheck.lint.model.measures import unit_text
from dimcheck.lint.model.values import Measure
from dimcheck.lint.parsing import Tree
from dimcheck.lint.positions import spans_of
from dimcheck.lint.repairs import fix_of, narrowed
from dimcheck.lint.results import CONFIDENCES, Finding, InferredUnit, Severity, Span
from dimcheck.lint.tables import table

_SELF_EVIDENT = (BY_NAME, BY_NOUN, BY_QUANTITY, "function_name", "library", "signature", "printed", "tag")

Spans = Mapping[cst.CSTNode, Span]


def placed(
    tree: Tree, verdicts: Sequence[Verdict], units: Mapping[cst.CSTNode, tuple[Measure, bool]]
) -> tuple[list[Finding], list[InferredUnit]]:
    """`units` has each expression of known unit, and whether it is a name that is given one."""
    nodes = [*units, *(claim.node for measure, _ in units.values() for claim in measure.claims if claim.node)]
    for breach, _, claims, *_ in verdicts:
        nodes += [breach.place.node, *(breach.repair.nodes(tree.module) if breach.repair else ())]
        nodes += [claim.node for claim in claims if claim.node]
    spans = spans_of(tree.pieces, nodes)
    inferred = [
        InferredUnit(spans[node], unit_text(measure), _cite(measure.claims, spans), is_binding)
        for node, (measure, is_binding) in units.items()
        if node in spans
    ]
    findings = (_finding(verdict, tree.module, spans) for verdict in verdicts if verdict.breach.place.node in spans)
    return _once_each(findings), sorted(inferred)


def _finding(verdict: Verdict, module: cst.Module, spans: dict[cst.CSTNode, Span]) -> Finding:
    breach, confidence, claims, cause, repeats = verdict
    violation, node = breach.violation, breach.place.node
    message = violation.message(*(unit_text(side) if side else None for side in (breach.left, breach.right)))
    span = narrowed(spans[node], node, breach.part)
    # A name or a function that the message quotes speaks for itself.
    unsaid = [
        claim
        for claim in claims
        if claim.reader not in _SELF_EVIDENT or (claim.subject != "the value" and f"`{claim.subject}`" not in message)
    ]
    if evidence := _cite(unsaid, spans):
        message = f"{message} ({evidence})"
    fix = breach.repair and fix_of(breach.repair, module, spans)
    severity: Severity = "error" if confidence == "high" else "warning"
    return Finding(span, violation.code, severity, message, violation.help, fix, confidence, cause, repeats)


def _once_each(findings: Iterable[Finding]) -> list[Finding]:
    """One expression has one finding of a kind, the surest."""
    kept: dict[tuple[Span, str], Finding] = {}
    for finding in sorted(findings, key=lambda finding: -CONFIDENCES.index(finding.confidence)):
        kept.setdefault((finding.span, finding.code), finding)
    return [kept[key] for key in sorted(kept)]


def _cite(claims: Iterable[Claim], spans: Spans) -> str:
    clauses = []
    for claim in claims:
        line = spans[claim.node].line + claim.lines_down if claim.node and claim.node in spans else None
        where = f" in {claim.module}" if claim.module else f" at line {line}" if line else ""
        subject = claim.subject if claim.subject.startswith("the ") else f"`{claim.subject}`"
        clauses.append(f"{subject} is {claim.unit} {table('grades')['readers'][claim.reader]['says']}{where}")
    return "; ".join(dict.fromkeys(clauses))
