"""Gives verdicts their positions and their evidence."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import libcst as cst

from dimcheck.lint.judge.evidence import Evidence, Introductions, cite, nodes_behind
from dimcheck.lint.judge.weighing import Verdict
from dimcheck.lint.model.claims import BY_COUNT, BY_NAME, BY_NOUN, BY_QUANTITY
from dimcheck.lint.model.measures import unit_text
from dimcheck.lint.parsing import Tree
from dimcheck.lint.positions import spans_of
from dimcheck.lint.repairs import fix_of, narrowed
from dimcheck.lint.results import CONFIDENCES, Finding, Severity, Span

_SELF_EVIDENT = (BY_COUNT, BY_NAME, BY_NOUN, BY_QUANTITY, "function_name", "library", "signature", "printed", "tag")


def placed(tree: Tree, verdicts: Sequence[Verdict], introductions: Introductions) -> list[Finding]:
    nodes: list[cst.CSTNode] = []
    for breach, _, claims, *_ in verdicts:
        nodes += [breach.place.node, *(breach.repair.nodes(tree.module) if breach.repair else ())]
        nodes += nodes_behind(claims, introductions)
    spans = spans_of(tree.pieces, nodes)
    evidence = Evidence(tree, spans, introductions)
    return _once_each(
        _finding(verdict, tree.module, spans, evidence) for verdict in verdicts if verdict.breach.place.node in spans
    )


def _finding(verdict: Verdict, module: cst.Module, spans: dict[cst.CSTNode, Span], evidence: Evidence) -> Finding:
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
    if cited := cite(unsaid, spans):
        message = f"{message} ({cited})"
    fix = breach.repair and fix_of(breach.repair, module, spans)
    severity: Severity = "error" if confidence == "high" else "warning"
    finding = Finding(span, violation.code, severity, message, violation.help, fix, confidence, cause, repeats)
    return finding._replace(related=evidence.places(claims, span))


def _once_each(findings: Iterable[Finding]) -> list[Finding]:
    """One expression has one finding of a kind, the surest, though a part of it shows the mistake too."""
    kept: dict[tuple[Span, str], Finding] = {}
    by_line: defaultdict[tuple[int, str], list[Finding]] = defaultdict(list)
    for finding in sorted(findings, key=lambda finding: -CONFIDENCES.index(finding.confidence)):
        around = (other for other in by_line[finding.span.line, finding.code] if _is_within(finding.span, other.span))
        if all(other.confidence == finding.confidence for other in around):
            kept.setdefault((finding.span, finding.code), finding)
            by_line[finding.span.line, finding.code].append(finding)
    return [kept[key] for key in sorted(kept)]


def _is_within(inner: Span, outer: Span) -> bool:
    return outer[:2] <= inner[:2] and inner[2:] <= outer[2:]
