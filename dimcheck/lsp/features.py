"""Reports and inferred units, in the protocol's terms."""

from collections.abc import Iterable, Iterator, Sequence

from lsprotocol import types

from dimcheck.lint.results import Edit, Finding, InferredUnit, Span
from dimcheck.lsp.positions import Positions
from dimcheck.project.checker import Report
from dimcheck.project.reporting.suppressions import INVALID_SUPPRESSION, UNUSED_SUPPRESSION, suppressing_edit

SOURCE = "dimcheck"
_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}


def diagnostics(report: Report, positions: Positions) -> list[types.Diagnostic]:
    if failure := report.failure:
        # Half-typed code is normal, and other tools report it, so this is one quiet note.
        line = min(failure.line or 1, len(report.source.lines))
        where = positions.range(Span(line, failure.column or 1, line, (failure.column or 1) + 1))
        severity = types.DiagnosticSeverity.Warning if failure.is_internal else types.DiagnosticSeverity.Hint
        return [types.Diagnostic(where, f"units are not checked: {failure.reason}", severity, source=SOURCE)]
    return [_diagnostic(finding, positions) for finding in report.findings]


def _diagnostic(finding: Finding, positions: Positions) -> types.Diagnostic:
    return types.Diagnostic(
        positions.range(finding.span),
        f"{finding.message}\nhelp: {finding.help}" if finding.help else finding.message,
        _SEVERITIES[finding.severity],
        code=finding.code,
        source=SOURCE,
    )


def code_actions(report: Report, uri: str, selected: types.Range, positions: Positions) -> Iterator[types.CodeAction]:
    """The fixes, then the suppressions, for the findings on the selected lines."""
    first, last = selected.start.line + 1, selected.end.line + 1
    findings = [finding for finding in report.findings if finding.span.line <= last and finding.span.end_line >= first]

    def action(title: str, finding: Finding, edits: Iterable[Edit], is_preferred: bool = False) -> types.CodeAction:
        return types.CodeAction(
            title,
            kind=types.CodeActionKind.QuickFix,
            diagnostics=[_diagnostic(finding, positions)],
            is_preferred=is_preferred,
            edit=types.WorkspaceEdit(changes={uri: [positions.edit(edit) for edit in edits]}),
        )

    for finding in findings:
        if fix := finding.fix:
            yield action(fix.title if fix.safe else f"{fix.title} (changes the value)", finding, fix.edits, fix.safe)
    silenceable = [finding for finding in findings if finding.code not in (INVALID_SUPPRESSION, UNUSED_SUPPRESSION)]
    for edit, finding in {suppressing_edit(report.source.lines, finding): finding for finding in silenceable}.items():
        yield action(f"Suppress {finding.code} on this line", finding, [edit])


def hover(
    inferred: Sequence[InferredUnit], position: types.Position, positions: Positions, as_markdown: bool
) -> types.Hover | None:
    point = positions.from_client(position)
    around = [unit for unit in inferred if unit.span[:2] <= point < unit.span[2:]]
    if not around:
        return None
    innermost = min(around, key=lambda unit: (-unit.span.line, -unit.span.column, unit.span[2:]))
    if as_markdown:
        content = types.MarkupContent(types.MarkupKind.Markdown, f"`{innermost.unit}`\n\n{innermost.explanation}")
    else:
        content = types.MarkupContent(types.MarkupKind.PlainText, f"{innermost.unit}\n{innermost.explanation}")
    return types.Hover(content, positions.range(innermost.span))


def inlay_hints(inferred: Sequence[InferredUnit], visible: types.Range, positions: Positions) -> list[types.InlayHint]:
    bindings = {unit.span[2:]: unit for unit in inferred if unit.is_binding}
    return [
        types.InlayHint(
            positions.to_client(*end),
            f"[{unit.unit}]",
            kind=types.InlayHintKind.Type,
            tooltip=unit.explanation,
            padding_left=True,
        )
        for end, unit in sorted(bindings.items())
        if visible.start.line <= end[0] - 1 <= visible.end.line
    ]
