"""Output for programs: the `json` and `github` formats."""

import json
import os
from collections.abc import Iterator, Sequence
from typing import Any

from dimcheck.cli.terminal import visible
from dimcheck.cli.text_formats import failure_place, location
from dimcheck.lint.results import Finding, Fix
from dimcheck.project.checker import Report
from dimcheck.project.files.disk import relative, shown
from dimcheck.project.source.sources import Place, Source
from dimcheck.rules import all_rules


def to_json(document: object) -> str:
    """ASCII only, and with nothing that a CI runner would act on. In JSON `##` can only occur inside a string."""
    return json.dumps(document, indent=2).replace("##", "#\\u0023").replace("\x7f", "\\u007f")


def json_array(reports: Sequence[Report]) -> Iterator[str]:
    yield to_json([_finding(report, finding) for report in reports for finding in report.findings])


def _finding(report: Report, finding: Finding) -> dict[str, Any]:
    place = report.source.place(finding.span)
    others = map(report.source.place, finding.others)
    return {
        "path": shown(report.path),
        **_cell(place.cell),
        **place.span._asdict(),
        "code": finding.code,
        "category": all_rules()[finding.code].category,
        "severity": finding.severity,
        "confidence": finding.confidence,
        "message": finding.message,
        "help": finding.help,
        "fix": finding.fix and _fix(report.source, finding.fix),
        "other_places": [{**_cell(other.cell), **other.span._asdict()} for other in others],
    }


def _fix(source: Source, fix: Fix) -> dict[str, Any]:
    placed = map(source.place_edit, fix.edits)
    edits = [{**_cell(cell), **edit.span._asdict(), "text": edit.text} for cell, edit in placed]
    return {"title": fix.title, "safe": fix.safe, "edits": edits}


def _cell(number: int | None) -> dict[str, int]:
    return {"cell": number} if number else {}


def repository_path(path: str) -> str:
    """GitHub places a finding by its path from the repository's root, whatever the working folder was."""
    workspace = os.environ.get("GITHUB_WORKSPACE")
    return (workspace and relative(path, workspace)) or shown(path)


def github(reports: Sequence[Report]) -> Iterator[str]:
    for report in reports:
        for failure in report.failures:
            yield _annotation("error", "dimcheck", report.path, failure_place(report, failure), [failure.reason])
        for finding in report.findings:
            lines = [finding.message, *([f"help: {finding.help}"] if finding.help else [])]
            place = report.source.place(finding.span)
            yield _annotation(finding.severity, f"dimcheck ({finding.code})", report.path, place, lines)


def _annotation(severity: str, title: str, path: str, place: Place | None, lines: list[str]) -> str:
    properties: dict[str, object] = {"title": title, "file": repository_path(path)}
    # A cell's lines are not the lines of the notebook's file.
    if place and not place.cell:
        span = place.span
        properties |= {"line": span.line, "endLine": span.end_line}
        # GitHub refuses columns on a span of several lines.
        if span.line == span.end_line:
            properties |= {"col": span.column, "endColumn": span.end_column}
    listed = ",".join(f"{key}={_property(str(value))}" for key, value in properties.items())
    # The log shows only the message, so it names the place too.
    message = "%0A".join(_data(visible(line)) for line in lines)
    return f"::{severity} {listed}::{_data(location(path, place))}: {message}"


def _data(text: str) -> str:
    return text.replace("%", "%25")


def _property(text: str) -> str:
    escaped = _data(text).replace("\r", "%0D").replace("\n", "%0A").replace(":", "%3A").replace(",", "%2C")
    return visible(escaped)
