"""Output for people: the `full` and `concise` formats, and files that failed."""

import os
import unicodedata
from collections.abc import Iterator, Sequence

from dimcheck.cli.terminal import Palette, visible
from dimcheck.lint.results import Finding, Span
from dimcheck.project.checker import Report
from dimcheck.project.files.disk import shown
from dimcheck.project.running.jobs import Failure
from dimcheck.project.source.sources import Place

_MAX_EXCERPT_LINES = 5
_MAX_EXCERPT_WIDTH = 160
_MAX_OTHER_LINES = 8


def location(path: str, place: Place | None) -> str:
    name = visible(shown(path))
    # A line that starts with two colons is a command to a CI runner.
    if name.lstrip().startswith(":"):
        name = f".{os.sep}{name}"
    if place is None:
        return name
    cell = f":cell {place.cell}" if place.cell else ""
    return f"{name}{cell}:{place.span.line}:{place.span.column}"


def failure_place(report: Report, failure: Failure | None = None) -> Place | None:
    failure = failure or report.failure
    if not (failure and failure.line):
        return None
    line, column = failure.line, failure.column or 1
    return report.source.place(Span(line, column, line, column))


def failures(reports: Sequence[Report], paint: Palette) -> Iterator[str]:
    for report in reports:
        for failure in report.failures:
            where = location(report.path, failure_place(report, failure))
            yield f"{paint('error', 'error')}: {where}: {visible(failure.reason)}"


def concise(reports: Sequence[Report], paint: Palette) -> Iterator[str]:
    for report in reports:
        for finding in report.findings:
            yield _headline(report, finding, paint)


def full(reports: Sequence[Report], paint: Palette) -> Iterator[str]:
    for report in reports:
        for finding in report.findings:
            place = report.source.place(finding.span)
            margin = " " * len(str(place.span.end_line))
            yield _headline(report, finding, paint)
            yield paint("gutter", f"{margin} |")
            for number, text, underline in _excerpt(place):
                yield f"{paint('gutter', f'{number:>{len(margin)}} |')} {text}".rstrip()
                if underline:
                    yield f"{paint('gutter', f'{margin} |')} {paint(finding.severity, underline)}"
            if finding.others:
                yield f"{margin} {paint('help', '= also at:')} {_other_lines(report, finding)}"
            if finding.help:
                yield f"{margin} {paint('help', '= help:')} {visible(finding.help)}"
            if finding.fix:
                label = "= fix:" if finding.fix.safe else "= unsafe fix:"
                yield f"{margin} {paint('help', label)} {visible(finding.fix.title)}"
            yield ""


def _headline(report: Report, finding: Finding, paint: Palette) -> str:
    where = paint("bold", location(report.path, report.source.place(finding.span)))
    doubt = " [low confidence]" if finding.confidence == "low" else ""
    return (
        f"{where}: {paint(finding.severity, f'{finding.severity}[{finding.code}]')} {visible(finding.message)}{doubt}"
    )


def _other_lines(report: Report, finding: Finding) -> str:
    places = map(report.source.place, finding.others)
    lines = [
        *dict.fromkeys(f"{f'cell {place.cell}, ' if place.cell else ''}line {place.span.line}" for place in places)
    ]
    return "; ".join(lines[:_MAX_OTHER_LINES]) + ("; ..." if len(lines) > _MAX_OTHER_LINES else "")


def _excerpt(place: Place) -> Iterator[tuple[str, str, str]]:
    """The number, text and underline of each line of a span, or of its first and last lines."""
    span = place.span
    for number in range(span.line, span.end_line + 1):
        if span.line + _MAX_EXCERPT_LINES - 2 <= number < span.end_line - 1:
            if number == span.end_line - 2:
                yield "", "...", ""
            continue
        line = place.lines.content(number)
        start = span.column - 1 if number == span.line else len(line) - len(line.lstrip())
        end = span.end_column - 1 if number == span.end_line else len(line)
        before, inside, after = line[:start], line[start:end], line[end:]
        if len(line) > _MAX_EXCERPT_WIDTH:
            room = _MAX_EXCERPT_WIDTH // 3
            before = before if len(before) <= room else "..." + before[-room:]
            inside, after = (part if len(part) <= room else part[:room] + "..." for part in (inside, after))
        indent = _width(_printable(before))
        carets = max(_width(_printable(before + inside)) - indent, number == span.line)
        yield str(number), _printable(before + inside + after), " " * indent + "^" * carets if carets else ""


def _printable(code: str) -> str:
    return visible(code.replace("\t", "    "))


def _width(text: str) -> int:
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)
