"""What is known and unknown in each file of a project."""

import json
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from dimcheck.lint.results import Edit, Opening, Span, Survey
from dimcheck.project.checker import Checker, Report
from dimcheck.project.importing.unfollowed import Unfollowed
from dimcheck.project.running.jobs import Mode, Outcome
from dimcheck.project.running.scheduler import Progress


class Tally(NamedTuple):
    known: int
    operands: int

    @property
    def share(self) -> float:
        """Where there is nothing to know, all is known."""
        return self.known / self.operands if self.operands else 1.0


class FileCoverage(NamedTuple):
    # Without its findings.
    report: Report
    survey: Survey
    unfollowed: Sequence[Unfollowed]

    @property
    def tally(self) -> Tally:
        return Tally(self.report.known_operands, self.report.operands)


def total(tallies: Iterable[Tally]) -> Tally:
    listed = list(tallies)
    return Tally(sum(tally.known for tally in listed), sum(tally.operands for tally in listed))


def cover(checker: Checker, paths: Sequence[str], mode: Mode, progress: Progress | None = None) -> list[FileCoverage]:
    outcomes = checker.outcomes(paths, mode, progress)
    files = []
    for path, outcome in ((path, outcomes[path]) for path in paths):
        report = Report(path, checker.source(path), outcome.failure, (), 0, outcome.known_operands, outcome.operands)
        report = report._replace(broken_cells=outcome.broken_cells)
        files.append(FileCoverage(report, survey_in(outcome), checker.unfollowed_imports(path)))
    return files


def survey_in(outcome: Outcome) -> Survey:
    unknown, rows, awaited = json.loads(outcome.survey) if outcome.survey else ([], [], {})
    openings = [
        Opening(kind, name, owner, Span(*span), Edit(Span(*where), text), *rest)
        for kind, name, owner, span, (where, text), *rest in rows
    ]
    return Survey([Span(*span) for span in unknown], openings, awaited)


def importers(files: Iterable[FileCoverage]) -> list[tuple[Unfollowed, list[str]]]:
    """Each import that was not followed, with the files that have it. Those that can be mended come first."""
    paths: dict[Unfollowed, list[str]] = {}
    for file in files:
        for unfollowed in file.unfollowed:
            paths.setdefault(unfollowed, []).append(file.report.path)
    return sorted(paths.items(), key=lambda item: (item[0].reason == "outside the project", -len(item[1]), item[0]))
