"""The `sarif` format: SARIF 2.1.0."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from dimcheck.cli.machine_formats import repository_path, to_json
from dimcheck.cli.text_formats import failure_place
from dimcheck.lint.results import Finding, Fix, Span
from dimcheck.project.checker import Report
from dimcheck.project.source.sources import Place
from dimcheck.project.version import version
from dimcheck.rules import Rule, all_rules

_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"


def sarif(reports: Sequence[Report]) -> Iterator[str]:
    notifications = [
        {"level": "error", **_message_at(report.path, failure_place(report, failure), failure.reason)}
        for report in reports
        for failure in report.failures
    ]
    run = {
        "tool": {"driver": {"name": "dimcheck", "version": version(), "rules": list(map(_rule, all_rules().values()))}},
        "invocations": [{"executionSuccessful": not notifications, "toolExecutionNotifications": notifications}],
        "columnKind": "unicodeCodePoints",
        "newlineSequences": ["\r\n", "\n", "\r"],
        "results": [_result(report, finding) for report in reports for finding in report.findings],
    }
    yield to_json({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]})


def _rule(rule: Rule) -> dict[str, Any]:
    reason = f"{rule.why} ({rule.clause})" if rule.clause else rule.why
    text = f"{reason}\n\nWrong:\n{rule.wrong}\nRight:\n{rule.right}"
    markdown = f"{reason}\n\nWrong:\n\n```python\n{rule.wrong}```\n\nRight:\n\n```python\n{rule.right}```\n"
    return {
        "id": rule.code,
        "shortDescription": {"text": _with_literal_braces(rule.summary)},
        "fullDescription": {"text": _with_literal_braces(reason)},
        "help": {"text": _with_literal_braces(text), "markdown": _with_literal_braces(markdown)},
        "defaultConfiguration": {"enabled": rule.group is None},
        "properties": {"tags": [rule.category]},
    }


def _result(report: Report, finding: Finding) -> dict[str, Any]:
    message = f"{finding.message}\nhelp: {finding.help}" if finding.help else finding.message
    result = {
        "ruleId": finding.code,
        "ruleIndex": list(all_rules()).index(finding.code),
        "level": "note" if finding.confidence == "low" else finding.severity,
        **_message_at(report.path, report.source.place(finding.span), message),
        "properties": {"confidence": finding.confidence},
    }
    if finding.others:
        result["occurrenceCount"] = 1 + len(finding.others)
    if related := finding.links:
        result["relatedLocations"] = [
            {"id": number, **_location(report.path, report.source.place(span), words)}
            for number, (span, words) in enumerate(related, 1)
        ]
    if finding.fix and not report.source.notebook:
        result["fixes"] = [_fix(report.path, finding.fix)]
    return result


def _message_at(path: str, place: Place | None, message: str) -> dict[str, Any]:
    location = _location(path, place, message)
    return {"message": location.pop("message"), "locations": [location]}


def _location(path: str, place: Place | None, message: str) -> dict[str, Any]:
    physical: dict[str, Any] = {"artifactLocation": _artifact(path)}
    if place and place.cell:
        # A region counts lines of the file, which a cell's lines are not.
        message = f"cell {place.cell}, line {place.span.line}: {message}"
        physical["region"] = {"startLine": 1}
    elif place:
        physical["region"] = _region(place.span)
    return {"message": _plain(message), "physicalLocation": physical}


def _plain(text: str) -> dict[str, str]:
    """SARIF reads `[text](target)` in a message as a link, and `{0}` as a placeholder (section 3.11.5)."""
    return {"text": _with_literal_braces(text).replace("](", "\\](")}


def _with_literal_braces(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")


def _fix(path: str, fix: Fix) -> dict[str, Any]:
    replacements = [{"deletedRegion": _region(span), "insertedContent": {"text": text}} for span, text in fix.edits]
    return {
        "description": _plain(fix.title),
        "artifactChanges": [{"artifactLocation": _artifact(path), "replacements": replacements}],
        "properties": {"safe": fix.safe},
    }


def _artifact(path: str) -> dict[str, str]:
    name = repository_path(path)
    return {"uri": Path(name).as_uri() if os.path.isabs(name) else quote(os.fsencode(name))}


def _region(span: Span) -> dict[str, int]:
    return dict(zip(("startLine", "startColumn", "endLine", "endColumn"), span, strict=True))
