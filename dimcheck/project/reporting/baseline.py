"""The baseline: findings that a project has accepted for now. They are known by their code and text, not their line."""

import json
import os
from collections import Counter
from collections.abc import Container, Iterable, Sequence
from typing import Any
from unicodedata import normalize

from dimcheck.lint.results import Finding
from dimcheck.project.errors import UsageError, os_reason
from dimcheck.project.files.disk import Disk, shown, write_atomically
from dimcheck.project.source.text import Lines

DEFAULT_NAME = "dimcheck-baseline.json"
VERSION = 1
_FIELDS = {"path": str, "code": str, "source": str, "count": int}


class Baseline:
    def __init__(self, path: str, disk: Disk) -> None:
        """A file that does not exist is an empty baseline."""
        self.path = path
        self._accepted: dict[str, Counter[tuple[str, str]]] = {}
        for entry in _entries(path, disk.read_setup(path)) if disk.exists(path) else ():
            accepted = self._accepted.setdefault(_portable(entry["path"]), Counter())
            accepted[entry["code"], entry["source"]] += entry["count"]

    def new_findings(
        self, path: str, lines: Lines, findings: Sequence[Finding], enabled: Container[str]
    ) -> tuple[list[Finding], int]:
        """The findings beyond those accepted for a file, and the number of accepted ones that no longer occur."""
        remaining: Counter[tuple[str, str]] = Counter()
        for (code, source), count in self._accepted.get(self._name(path), Counter()).items():
            if code in enabled:
                remaining[code, _without_layout(source)] += count
        if not remaining:
            return list(findings), 0
        new = []
        for finding in findings:
            identity = finding.code, _without_layout(lines.code(finding.span.line))
            if remaining[identity] > 0:
                remaining[identity] -= 1
            else:
                new.append(finding)
        return new, remaining.total()

    def accept(self, path: str, lines: Lines, findings: Iterable[Finding], enabled: Container[str]) -> None:
        """Replace a file's entries, but for those of rules that this run had turned off."""
        old = self._accepted.get(self._name(path), Counter())
        accepted = Counter({identity: count for identity, count in old.items() if identity[0] not in enabled})
        accepted.update((finding.code, lines.code(finding.span.line).strip()) for finding in findings)
        self._accepted[self._name(path)] = accepted

    def save(self) -> None:
        entries = [
            json.dumps(dict(zip(_FIELDS, (name, code, source, count), strict=True)), ensure_ascii=False)
            for name, accepted in sorted(self._accepted.items())
            if os.path.exists(os.path.join(os.path.dirname(self.path), name))
            for (code, source), count in sorted(accepted.items())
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


def _without_layout(source: str) -> str:
    return "".join(normalize("NFC", source).split()).replace("'", '"')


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
    return entries
