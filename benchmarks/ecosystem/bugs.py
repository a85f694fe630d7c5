"""Replays the listed bugs.

A bug is found if the commit before its fix has a finding on one of its lines, and the fix takes that finding away.
"""

import re
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import Executor
from typing import NamedTuple

from benchmarks.ecosystem.linter import Checked, Finding, Linter
from benchmarks.ecosystem.report import print_table, print_unchecked, share
from benchmarks.ecosystem.tables import Bug


class Result(NamedTuple):
    bug: Bug
    # The finding that shows the bug in a default run, and the one that does at any confidence.
    by_default: Finding | None
    at_low: Finding | None
    # The findings of a default run on the file's other lines.
    others: int
    unchecked: Sequence[str]
    failure: str | None

    @property
    def batch(self) -> str:
        return self.bug.batch


def replay(bug: Bug, linter: Linter) -> Result:
    before = linter.check(bug.repo, bug.before, bug.file)
    is_flagged = any(bug.covers(finding.line) for finding in before.findings)
    return score(bug, before, linter.check(bug.repo, bug.fix, bug.file) if is_flagged else before)


def score(bug: Bug, before: Checked, after: Checked) -> Result:
    # A crash does not show that anything has gone. A fix with a syntax error counts, and is listed as unchecked.
    remaining = before.findings if after.failure else after.findings
    return Result(
        bug,
        by_default=_taken_away(bug, _by_default(before.findings), _by_default(remaining)),
        at_low=_taken_away(bug, before.findings, remaining),
        others=sum(not bug.covers(finding.line) for finding in _by_default(before.findings)),
        unchecked=before.unchecked or after.unchecked,
        failure=before.failure or after.failure,
    )


def _by_default(findings: Sequence[Finding]) -> list[Finding]:
    return [finding for finding in findings if not finding.is_low]


def _taken_away(bug: Bug, before: Sequence[Finding], after: Sequence[Finding]) -> Finding | None:
    gone = Counter(map(_gist, before)) - Counter(map(_gist, after))
    return next((finding for finding in before if bug.covers(finding.line) and gone[_gist(finding)]), None)


def _gist(finding: Finding) -> tuple[str, str]:
    """A finding, apart from the line numbers that a fix moves."""
    return finding.code, re.sub(r"(lines? |:)\d+", "", finding.message)


def figures(results: Sequence[Result], at_low: bool) -> dict[str, object]:
    with_low = share([bool(result.by_default or result.at_low) for result in results])
    return {
        "Bugs found": share([bool(result.by_default) for result in results]),
        **({"With low confidence": with_low} if at_low else {}),
        "Other findings in their files": sum(result.others for result in results),
    }


def measure(bugs: Sequence[Bug], linter: Linter, pool: Executor, at_low: bool) -> list[Result]:
    """Print the outcome for each bug, and the table."""
    results = []
    for result in pool.map(lambda bug: replay(bug, linter), bugs):
        bug, finding = result.bug, result.by_default or result.at_low
        outcome = "found" if result.by_default else "found-low" if finding else "missed"
        details = (finding.heading, finding.confidence, finding.message) if finding else (f"({bug.mechanism})",)
        print(outcome, bug.repo, bug.fix[:8], bug.file, bug.lines, *details, sep="\t", flush=True)
        print_unchecked(bug.repo, result.unchecked)
        results.append(result)
    print_table(results, lambda batch: figures(batch, at_low))
    return results
