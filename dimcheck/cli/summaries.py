"""The closing lines of a run, and `--statistics`."""

from collections import Counter
from collections.abc import Iterator, Sequence

from dimcheck.cli.terminal import count, percent
from dimcheck.project.checker import Report
from dimcheck.rules import all_rules


def summary(reports: Sequence[Report], fixed: int) -> Iterator[str]:
    findings = [finding for report in reports for finding in report.findings]
    severities = Counter(finding.severity for finding in findings)
    # A file that could not be fixed has failed too, but its findings are known.
    checked = sum(not report.failure or bool(report.findings) for report in reports)
    if fixed:
        yield f"Fixed {count(fixed, 'finding')}."
    if findings:
        found = " and ".join(count(number, severity) for severity, number in sorted(severities.items()))
        yield f"Found {found} in {count(checked, 'file')} checked."
    elif checked or not reports:
        yield f"No findings in {count(checked, 'file')} checked."
    if checked < len(reports):
        yield f"{count(len(reports) - checked, 'file')} could not be checked."
    if foreign := sum(not report.source.notebook.is_python for report in reports if report.source.notebook):
        yield f"Passed over {count(foreign, 'notebook')} in another language."
    if cells := sum(len(report.broken_cells) for report in reports):
        yield f"{count(cells, 'notebook cell')} could not be checked."

    fixes = Counter(finding.fix.safe for finding in findings if finding.fix)
    if fixes[True]:
        yield f"{fixes[True]:,} can be fixed with --fix."
    if fixes[False]:
        yield f"{fixes[False]:,} can be fixed with --fix --unsafe-fixes, which changes computed values."
    if baselined := sum(report.baselined for report in reports):
        yield f"The baseline hides {count(baselined, 'finding')}."
    if outdated := sum(report.outdated for report in reports):
        yield f"The baseline holds {count(outdated, 'finding')} no longer found; --write-baseline updates it."


def understood(reports: Sequence[Report]) -> Iterator[str]:
    """What a run with no findings is worth."""
    known, operands = sum(report.known_operands for report in reports), sum(report.operands for report in reports)
    if any(report.findings or report.failures for report in reports):
        return
    if any(report.is_skimmed for report in reports):
        yield "`dimcheck coverage` shows how much of this was understood."
    elif operands:
        advice = "; `dimcheck coverage` shows what to declare" if known < operands else ""
        yield f"Units were known for {percent(known, operands)} of {count(operands, 'operand')}{advice}."


def statistics(reports: Sequence[Report]) -> Iterator[str]:
    codes = Counter(finding.code for report in reports for finding in report.findings)
    for code, number in sorted(codes.items(), key=lambda item: (-item[1], item[0])):
        yield f"{number:>6}  {code:<{max(map(len, codes))}}  {all_rules()[code].category}"
    if codes:
        yield ""
    known = sum(report.known_operands for report in reports)
    operands = sum(report.operands for report in reports)
    share = f" ({percent(known, operands)})" if operands else ""
    yield f"Units were known for {known:,} of {count(operands, 'operand')} of arithmetic and comparisons{share}."
    with_operands = sum(report.operands > 0 for report in reports)
    with_units = sum(report.known_operands > 0 for report in reports)
    yield f"Some unit was known in {with_units:,} of the {count(with_operands, 'file')} with such operands."
    if suppressed := sum(report.suppressed for report in reports):
        yield f"Comments suppress {count(suppressed, 'finding')}."
