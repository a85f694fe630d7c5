"""Applying fixes: in memory until nothing more can be fixed, and only then to the files."""

import os
from collections.abc import Callable, Mapping
from typing import NamedTuple

from dimcheck.lint.results import Fix, SourceError
from dimcheck.project.checker import Checker, Report
from dimcheck.project.errors import os_reason
from dimcheck.project.files.disk import read_file, write_atomically
from dimcheck.project.running.jobs import Failure
from dimcheck.project.source.edits import compatible
from dimcheck.project.source.sources import Source, load_source

MAX_ROUNDS = 20


class Change(NamedTuple):
    old_data: bytes
    new_data: bytes
    old_source: Source
    new_source: Source
    fixes: int


class Fixed(NamedTuple):
    # What is left to report, once the changes are made.
    reports: list[Report]
    changes: dict[str, Change]


def applicable(report: Report, unsafe: bool) -> list[Fix]:
    return [finding.fix for finding in report.findings if finding.fix and (finding.fix.safe or unsafe)]


def fix_files(
    checker: Checker,
    check: Callable[[], list[Report]],
    *,
    unsafe: bool,
    write: bool,
    piped: Mapping[str, bytes] | None = None,
) -> Fixed:
    """Fix what `check` reports. `piped` holds the bytes of files that are not read from the disk.

    Every round's result is parsed and checked again. A file whose fixes fail in any way is left as it was.
    """
    changes: dict[str, Change] = {}
    refused: dict[str, Failure] = {}

    def refuse(path: str, reason: str) -> None:
        refused[path] = Failure(reason)
        if change := changes.pop(path, None):
            checker.overlay(path, change.old_source)

    def damage(report: Report) -> Failure | None:
        """What keeps a changed file, or a cell of it that used to parse, from being checked."""
        cells = (f for f in report.broken_cells if (report.path, report.source.cell_of(f.line or 1)) not in were_broken)
        return (report.failure or next(cells, None)) if report.path in changes else None

    reports = check()
    were_broken = {(r.path, r.source.cell_of(failure.line or 1)) for r in reports for failure in r.broken_cells}
    rounds = 0
    while unsettled := [
        report for report in reports if report.path not in refused and (applicable(report, unsafe) or damage(report))
    ]:
        rounds += 1
        for report in unsettled:
            try:
                if failure := damage(report):
                    raise SourceError(f"not fixed, because the result could not be checked: {failure.reason}")
                if rounds > MAX_ROUNDS:
                    raise SourceError(f"not fixed, because the fixes had not settled after {MAX_ROUNDS} rounds")
                change = changes.get(report.path) or _unchanged(report, (piped or {}).get(report.path))
                changes[report.path] = change = _advanced(report, change, unsafe)
                checker.overlay(report.path, change.new_source)
            except SourceError as error:
                refuse(report.path, error.reason)
        reports = check()

    if write:
        unwritten = {path: reason for path, change in changes.items() if (reason := _write(path, change))}
        for path, reason in unwritten.items():
            refuse(path, reason)
        reports = check() if unwritten else reports
    return Fixed([report._replace(failure=refused.get(report.path, report.failure)) for report in reports], changes)


def _unchanged(report: Report, piped: bytes | None) -> Change:
    data = read_file(report.path) if piped is None else piped
    if load_source(report.path, data).text != report.source.text:
        raise SourceError("not fixed, because it changed while it was being checked")
    return Change(data, data, report.source, report.source, 0)


def _advanced(report: Report, change: Change, unsafe: bool) -> Change:
    edits, count = compatible(applicable(report, unsafe))
    data = change.new_source.rewrite(change.new_data, edits)
    return change._replace(new_data=data, new_source=load_source(report.path, data), fixes=change.fixes + count)


def _write(path: str, change: Change) -> str | None:
    """Save a change, or give the reason why not."""
    try:
        present = read_file(path)
        # Two checked paths may lead to one file.
        if present == change.new_data:
            return None
        if present != change.old_data:
            return "not fixed, because it changed while it was being checked"
        # Replacing a file takes only the folder's permission, so the file's own is checked here.
        if not os.access(path, os.W_OK):
            return "not fixed, because it is read-only"
        write_atomically(path, change.new_data)
    except SourceError as error:
        return f"not fixed: {error.reason}"
    except OSError as error:
        return f"not fixed: {os_reason(error)}"
    return None
