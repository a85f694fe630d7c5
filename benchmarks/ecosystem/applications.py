"""Checks the listed applications, and holds the findings against their labels."""

from collections.abc import Sequence
from concurrent.futures import Executor
from typing import NamedTuple

from benchmarks.ecosystem.linter import Checked, Finding, Linter
from benchmarks.ecosystem.report import print_table, print_unchecked, share
from benchmarks.ecosystem.tables import TRUE_BUG, TRUE_DOCS, TRUE_STYLE, Application, Label

UNLABELLED = "unlabelled"


class Result(NamedTuple):
    application: Application
    labelled: Sequence[tuple[Finding, str]]
    # The true bugs that a default run no longer reports.
    lost: Sequence[Label]
    unchecked: Sequence[str]
    failure: str | None

    @property
    def batch(self) -> str:
        return self.application.batch


def score(application: Application, checked: Checked, labels: Sequence[Label]) -> Result:
    own = [row for row in labels if row.repo == application.repo]
    shown = {(finding.path, finding.position) for finding in checked.findings if not finding.is_low}
    lost = [row for row in own if row.label == TRUE_BUG and (row.path, row.line) not in shown]
    labelled = [(finding, _label_of(finding, own)) for finding in checked.findings]
    return Result(application, labelled, lost, checked.unchecked, checked.failure)


def _label_of(finding: Finding, labels: Sequence[Label]) -> str:
    """A label holds for its line, whichever rule reports it, unless that rule has a row of its own there."""
    on_line = [row for row in labels if (row.path, row.line) == (finding.path, finding.position)]
    rows = [row for row in on_line if row.code == finding.code] or on_line
    return next((row.label for row in rows if row.label), UNLABELLED)


def figures(results: Sequence[Result], at_low: bool) -> dict[str, object]:
    """Findings that only break a writing rule are counted apart. One with no label counts as false."""
    labelled = [pair for result in results for pair in result.labelled]

    def true(kind: str) -> str:
        of_kind = [label for finding, label in labelled if kind == ("low" if finding.is_low else finding.severity)]
        return share([label in (TRUE_BUG, TRUE_DOCS) for label in of_kind if label != TRUE_STYLE])

    return {
        "Applications": len(results),
        "Lines": f"{sum(result.application.lines for result in results):,}",
        "True errors": true("error"),
        "True warnings": true("warning"),
        **({"True at low confidence": true("low")} if at_low else {}),
        "Style": sum(label == TRUE_STYLE for _, label in labelled),
        "Unlabelled": sum(label == UNLABELLED for _, label in labelled),
        "Lost true bugs": sum(len(result.lost) for result in results),
    }


def new_rows(results: Sequence[Result], labels: Sequence[Label]) -> list[Label]:
    """A row with an empty label for each unlabelled finding that has none yet."""
    rows = dict.fromkeys(
        Label(result.application.repo, finding.path, finding.position, finding.code, "")
        for result in results
        for finding, label in result.labelled
        if label == UNLABELLED
    )
    return [row for row in rows if row not in labels]


def measure(
    applications: Sequence[Application], labels: Sequence[Label], linter: Linter, pool: Executor, at_low: bool
) -> list[Result]:
    """Print each finding with its label, each lost row, and the table."""
    results = []
    for result in pool.map(lambda row: score(row, linter.check(row.repo, row.commit), labels), applications):
        for finding, label in result.labelled:
            place = result.application.repo, finding.path, finding.position
            print(label, *place, finding.heading, finding.confidence, finding.message, sep="\t", flush=True)
        for row in result.lost:
            print("lost", row.repo, row.path, row.line, row.code, sep="\t", flush=True)
        print_unchecked(result.application.repo, result.unchecked)
        results.append(result)
    print_table(results, lambda batch: figures(batch, at_low))
    return results
