"""Findings in the protocol's terms: diagnostics and code actions."""

from collections.abc import Iterable, Iterator

from lsprotocol import types

from dimcheck.lint.results import Edit, Finding, Fix, Span
from dimcheck.lsp.view import View
from dimcheck.project.checker import Report
from dimcheck.project.reporting.suppressions import INVALID_SUPPRESSION, UNUSED_SUPPRESSION, suppressing_edit
from dimcheck.project.running.jobs import Failure

SOURCE = "dimcheck"
_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}


def diagnostics(report: Report, view: View) -> dict[str, list[types.Diagnostic]]:
    """For each document of the file."""
    placed = [_note(report.failure, view)] if report.failure and view.uris else []
    placed += [_diagnostic(finding, view) for finding in report.findings]
    return {uri: [diagnostic for where, diagnostic in placed if where == uri] for uri in view.uris}


def _note(failure: Failure, view: View) -> tuple[str, types.Diagnostic]:
    """Half-typed code is normal, and other tools report it, so this is one quiet note."""
    line, column = min(failure.line or 1, len(view.source.lines)), failure.column or 1
    where = view.location(Span(line, column, line, column + 1))
    severity = types.DiagnosticSeverity.Warning if failure.is_internal else types.DiagnosticSeverity.Hint
    message = f"units are not checked{' here' if failure.line else ''}: {view.worded(failure.reason, where.uri)}"
    return where.uri, types.Diagnostic(where.range, message, severity, source=SOURCE)


def _diagnostic(finding: Finding, view: View) -> tuple[str, types.Diagnostic]:
    where = view.location(finding.span)
    message = view.worded(finding.message, where.uri)
    related = [types.DiagnosticRelatedInformation(view.location(span), words) for span, words in finding.links]
    return where.uri, types.Diagnostic(
        where.range,
        f"{message}\nhelp: {finding.help}" if finding.help else message,
        _SEVERITIES[finding.severity],
        code=finding.code,
        source=SOURCE,
        related_information=related or None,
    )


def code_actions(report: Report, view: View, uri: str, selected: types.Range) -> Iterator[types.CodeAction]:
    """The fixes, then the suppressions, for the findings on the selected lines."""

    def is_selected(finding: Finding) -> bool:
        where, span = view.place(finding.span)
        return where == uri and span.line <= selected.end.line + 1 and span.end_line >= selected.start.line + 1

    findings = list(filter(is_selected, report.findings))
    for finding in findings:
        if fix := finding.fix:
            title = fix.title if fix.safe else f"{fix.title} (changes the value)"
            yield _action(title, finding, fix.edits, view, is_preferred=fix.safe)
    silenceable = [finding for finding in findings if finding.code not in (INVALID_SUPPRESSION, UNUSED_SUPPRESSION)]
    for edit, finding in {suppressing_edit(report.source.lines, finding): finding for finding in silenceable}.items():
        if fix := report.source.adapt(Fix(f"Suppress {finding.code} on this line", True, (edit,))):
            yield _action(fix.title, finding, fix.edits, view, is_preferred=False)


def _action(title: str, finding: Finding, edits: Iterable[Edit], view: View, is_preferred: bool) -> types.CodeAction:
    changes: dict[str, list[types.TextEdit]] = {}
    for uri, edit in map(view.edit, edits):
        changes.setdefault(uri, []).append(edit)
    return types.CodeAction(
        title,
        kind=types.CodeActionKind.QuickFix,
        diagnostics=[_diagnostic(finding, view)[1]],
        is_preferred=is_preferred,
        edit=types.WorkspaceEdit(changes=changes),
    )
