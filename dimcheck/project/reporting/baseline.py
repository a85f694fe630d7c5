"""The baseline: findings that a project has accepted for now. They are known by their code and text, not their line."""

import json
import os
import re
from collections import Counter
from collections.abc import Container, Iterable, Sequence
from typing import Any, NamedTuple

from dimcheck.lint.results import Finding
from dimcheck.project.errors import UsageError, os_reason
from dimcheck.project.files.disk import Disk, shown, write_atomically
from dimcheck.project.reporting.statements import Statement, Statements, without_layout, without_wrapping
from dimcheck.project.source.text import Lines

DEFAULT_NAME = "dimcheck-baseline.json"
VERSION = 1
_FIELDS = {"path": str, "code": str, "source": str, "count": int}


# How a line ends that is only a part of its statement.
_UNFINISHED = re.compile(r"[,(\[{\\]\s*$")


class _Accepted(NamedTuple):
    code: str
    # The finding's line.
    source: str
    # A digest of the whole statement, if that took several lines.
    statement: str = ""

    def is_in(self, statement: Statement) -> bool:
        """Whether that is the statement of this finding, wrapped in another way."""
        text = without_wrapping(self.source)
        if statement.digest == self.statement or statement.has_lines(text):
            return True
        # Older entries have no digest.
        return bool(text and not self.statement and _UNFINISHED.search(self.source)) and text in statement.text


class Baseline:
    def __init__(self, path: str, disk: Disk) -> None:
        """A file that does not exist is an empty baseline."""
        self.path = path
        self._accepted: dict[str, Counter[_Accepted]] = {}
        for entry in _entries(path, disk.read_setup(path)) if disk.exists(path) else ():
            accepted = self._accepted.setdefault(_portable(entry["path"]), Counter())
            accepted[_Accepted(entry["code"], entry["source"], entry.get("statement", ""))] += entry["count"]

    def new_findings(
        self, path: str, lines: Lines, findings: Sequence[Finding], enabled: Container[str]
    ) -> tuple[list[Finding], int]:
        """The findings beyond those accepted for a file, and the number of accepted ones that no longer occur."""
        accepted = self._accepted.get(self._name(path), Counter())
        remaining = +Counter({identity: count for identity, count in accepted.items() if identity.code in enabled})
        by_line: dict[tuple[str, str], list[_Accepted]] = {}
        for identity in remaining:
            by_line.setdefault((identity.code, without_layout(identity.source)), []).append(identity)
        statements = Statements(lines)

        def on_the_same_line(finding: Finding) -> Iterable[_Accepted]:
            return by_line.get((finding.code, without_layout(lines.code(finding.span.line))), ())

        def in_the_same_statement(finding: Finding) -> Iterable[_Accepted]:
            statement = statements.at(finding.span.line)
            return (identity for identity in remaining if identity.code == finding.code and identity.is_in(statement))

        new = list(findings)
        # Exact matches go first, so that a looser one never takes their entry.
        for matches in on_the_same_line, in_the_same_statement:
            unmatched, new = new, []
            for finding in unmatched:
                if remaining and (taken := next((match for match in matches(finding) if match in remaining), None)):
                    remaining[taken] -= 1
                    if remaining[taken] <= 0:
                        del remaining[taken]
                else:
                    new.append(finding)
        return new, remaining.total()

    def accept(self, path: str, lines: Lines, findings: Iterable[Finding], enabled: Container[str]) -> None:
        """Replace a file's entries, but for those of rules that this run had turned off."""
        old = self._accepted.get(self._name(path), Counter())
        accepted = Counter({identity: count for identity, count in old.items() if identity.code not in enabled})
        statements = Statements(lines)
        for finding in findings:
            statement = statements.at(finding.span.line)
            source = lines.code(finding.span.line).strip()
            accepted[_Accepted(finding.code, source, statement.digest if statement.is_wrapped else "")] += 1
        self._accepted[self._name(path)] = accepted

    def save(self) -> None:
        entries = [
            _written(name, identity, count)
            for name, accepted in sorted(self._accepted.items())
            if os.path.exists(os.path.join(os.path.dirname(self.path), name))
            for identity, count in sorted(accepted.items())
        ]
        # An entry on each line keeps diffs and merges small.
        listed = ",".join(f"\n    {entry}" for entry in entries)
        text = f'{{\n  "version": {VERSION},\n  "findings": [{listed}\n  ]\n}}\n'
        try:
            write_atomically(self.path, text.encode("utf-8", "backslashreplace"))
        except OSError as error:
            raise UsageError(f"{shown(self.path)}: cannot write the baseline: {os_reason(error)}") from None

    def _name(self, path: str) -> str:
        return _portable(os.path.relpath(path, os.path.dirname(self.path)))


def _portable(path: str) -> str:
    return path.replace("\\", "/")


def _written(name: str, accepted: _Accepted, count: int) -> str:
    entry = dict(zip(_FIELDS, (name, accepted.code, accepted.source, count), strict=True))
    return json.dumps(entry | ({"statement": accepted.statement} if accepted.statement else {}), ensure_ascii=False)


def _entries(path: str, text: str) -> list[dict[str, Any]]:
    def fault(reason: str) -> UsageError:
        return UsageError(f"{shown(path)}: {reason}; repair it, or delete it and run `dimcheck check --write-baseline`")

    try:
        document = json.loads(text) if text.strip() else {"version": VERSION, "findings": []}
    except (ValueError, RecursionError) as error:
        raise fault(f"not valid JSON: {error}") from None
    version = document.get("version") if isinstance(document, dict) else None
    if isinstance(version, int) and version > VERSION:
        raise UsageError(f"{shown(path)}: baseline version {version} needs a newer dimcheck; this one reads {VERSION}")
    if version != VERSION or not isinstance(entries := document.get("findings"), list):
        raise fault(f"not a baseline: expected `version` {VERSION} and a list of `findings`")
    for number, entry in enumerate(entries, 1):
        for name, kind in _FIELDS.items():
            if not isinstance(entry, dict) or not isinstance(entry.get(name), kind):
                raise fault(f"finding {number} has no valid `{name}`")
        if not isinstance(entry.get("statement", ""), str):
            raise fault(f"finding {number} has no valid `statement`")
    return entries
