"""Picks the declarations that add most, by making each one in memory and analysing again.

The solver's free variables give an estimate for every place. The best are tried on top of those already picked, so
no operand is promised twice, and what a declaration does for other modules is counted.
"""

import os
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from dimcheck.coverage.files import FileCoverage, Tally, survey_in, total
from dimcheck.lint.results import UNIT_BLANK, Opening
from dimcheck.project.checker import Checker, Report
from dimcheck.project.running.jobs import Mode, Outcome
from dimcheck.project.running.scheduler import Progress
from dimcheck.project.source.edits import apply_edits
from dimcheck.project.source.sources import Source
from dimcheck.project.source.text import Lines

_FIRST_TRIALS = 12
_TRIALS_PER_SUGGESTION = 3
# An estimate leaves out what the solver would go on to learn from sums.
_OPTIMISM = 1.5
# Of the places that would settle the same operands, the one nearest to where the value comes from is best declared.
_PREFERENCE = ("constant", "attribute", "parameter", "result", "variable")
_IMPORT = "from typing import Annotated\n"


class Suggestion(NamedTuple):
    path: str
    opening: Opening
    # The operands that it adds to those of the suggestions before it, and the project's tally once all are made.
    gain: int
    after: Tally


class _Candidate(NamedTuple):
    path: str
    kind: str
    owner: str
    name: str


class _Trial(NamedTuple):
    gain: int
    source: Source
    outcomes: Mapping[str, Outcome]


def suggest(
    checker: Checker, files: Sequence[FileCoverage], most: int, progress: Progress | None = None
) -> list[Suggestion]:
    """Leaves the checker with the files' own texts."""
    checker.stop_saving()
    ranking = _Ranking(checker, files)
    try:
        picked: list[Suggestion] = []
        while len(picked) < most and (suggestion := ranking.pick(_FIRST_TRIALS + len(picked) * _TRIALS_PER_SUGGESTION)):
            picked.append(suggestion)
            if progress:
                progress(len(picked), most)
        return picked
    finally:
        ranking.restore()


class _Ranking:
    def __init__(self, checker: Checker, files: Sequence[FileCoverage]) -> None:
        self._checker = checker
        files = [file for file in files if not file.report.failure]
        self._sources = {file.report.path: file.report.source for file in files}
        self._lines = {file.report.path: _analysed_lines(file.report) for file in files}
        self._openings = {
            _candidate(file.report.path, opening): opening for file in files for opening in file.survey.openings
        }
        # The state with all that has been picked.
        self._surveys = {file.report.path: file.survey for file in files}
        self._tallies = {file.report.path: file.tally for file in files}
        self._picked: list[_Candidate] = []
        self._overlaid: dict[str, Source] = {}
        # Trials that still hold, and the gains of those that do not, each with the estimate that it was made for.
        self._trials: dict[_Candidate, _Trial] = {}
        self._measured: dict[_Candidate, tuple[int, float]] = {}
        self._spent = 0

    def pick(self, budget: int) -> Suggestion | None:
        """Tries the most promising until one that has been tried is the best, or `budget` trials are spent in all."""
        estimates = self._estimates()
        hopes = {candidate: self._hope(candidate, estimate) for candidate, estimate in estimates.items()}
        while hopes:
            best = max(hopes, key=lambda candidate: (hopes[candidate], candidate in self._trials))
            if hopes[best] <= 0:
                break
            tried = [candidate for candidate in hopes if candidate in self._trials and hopes[candidate] > 0]
            if best in self._trials or (tried and self._spent >= budget):
                return self._accept(max(tried, key=hopes.__getitem__))
            if self._spent >= 2 * budget:
                break
            trial = self._trials[best] = self._try(best)
            hopes[best], self._measured[best] = trial.gain, (trial.gain, estimates[best])
        return None

    def restore(self) -> None:
        for path in self._overlaid:
            self._checker.overlay(path, self._sources[path])

    def _hope(self, candidate: _Candidate, estimate: float) -> float:
        if candidate in self._trials:
            return self._trials[candidate].gain
        if candidate not in self._measured:
            return estimate * _OPTIMISM
        gain, estimated = self._measured[candidate]
        return gain + estimate - estimated

    def _estimates(self) -> dict[_Candidate, float]:
        """For one place of each group. They are in a fixed order, which settles ties."""
        awaiting: dict[str, list[tuple[str, float]]] = {}
        for path, survey in self._surveys.items():
            for name, number in survey.awaited.items():
                awaiting.setdefault(name, []).append((path, number))
        best: dict[object, tuple[float, _Candidate]] = {}
        for path, survey in self._surveys.items():
            for opening in sorted(survey.openings, key=lambda opening: _PREFERENCE.index(opening.kind)):
                candidate = _candidate(path, opening)
                if candidate not in self._openings or candidate in self._picked:
                    continue
                names = (opening.name, f"{opening.name}()") if opening.is_shared else ()
                elsewhere = (pair for name in names for pair in awaiting.get(name, ()) if pair[0] != path)
                estimate = opening.estimate + sum(n for other, n in elsewhere if self._may_see(other, candidate))
                # One that has been tried does not stand in the way of the rest of its group.
                group = (path, opening.group) if opening.group and candidate not in self._measured else candidate
                if estimate > best.get(group, (0,))[0]:
                    best[group] = estimate, candidate
        return {candidate: estimate for estimate, candidate in best.values()}

    def _may_see(self, path: str, candidate: _Candidate) -> bool:
        """Whether a file names the class, the module or the package that a place is in."""
        folder, file = os.path.split(candidate.path)
        holders = (
            candidate.owner.split(".")[:1] if candidate.owner else [file.partition(".")[0], os.path.basename(folder)]
        )
        return not self._sources[path].foreign_names.isdisjoint(holders)

    def _affected(self, candidate: _Candidate) -> Iterator[str]:
        """Its file, and those that use it by name: for a parameter or a local variable, by that of its function."""
        yield candidate.path
        owners = candidate.owner.split(".")
        if self._openings[candidate].is_shared:
            name = candidate.name
        else:
            name = owners[-2] if owners[-1] == "__init__" and len(owners) > 1 else owners[-1]
        for path, source in self._sources.items():
            is_unsettled = self._tallies[path].known < self._tallies[path].operands
            is_user = path != candidate.path and is_unsettled and name in source.foreign_names
            if is_user and self._checker.imports(path, candidate.path):
                yield path

    def _try(self, candidate: _Candidate) -> _Trial:
        self._spent += 1
        path, source = candidate.path, self._declared(candidate)
        before = self._overlaid.setdefault(path, self._sources[path])
        self._checker.overlay(path, source)
        outcomes = self._checker.outcomes(list(self._affected(candidate)), Mode.SURVEY)
        self._checker.overlay(path, before)
        gain = sum(outcome.known_operands - self._tallies[other].known for other, outcome in outcomes.items())
        return _Trial(0 if any(outcome.failure for outcome in outcomes.values()) else gain, source, outcomes)

    def _declared(self, candidate: _Candidate) -> Source:
        """The text of its file with this declaration and those that have been picked."""
        edits = []
        for number, one in enumerate([*self._picked, candidate]):
            if one.path == candidate.path:
                opening = self._openings[one]
                unit = opening.likely_unit or _stand_in(number)
                edits.append(opening.edit._replace(text=opening.edit.text.replace(UNIT_BLANK, unit)))
        return Source(_IMPORT + apply_edits(self._lines[candidate.path], edits))

    def _accept(self, candidate: _Candidate) -> Suggestion:
        gain, source, outcomes = self._trials[candidate]
        self._picked.append(candidate)
        self._overlaid[candidate.path] = source
        self._checker.overlay(candidate.path, source)
        for path, outcome in outcomes.items():
            self._surveys[path] = survey_in(outcome)
            self._tallies[path] = Tally(outcome.known_operands, outcome.operands)
        self._trials = {one: trial for one, trial in self._trials.items() if outcomes.keys().isdisjoint(trial.outcomes)}
        return Suggestion(candidate.path, self._openings[candidate], gain, total(self._tallies.values()))


def _candidate(path: str, opening: Opening) -> _Candidate:
    return _Candidate(path, opening.kind, opening.owner, opening.name)


def _analysed_lines(report: Report) -> Lines:
    """A trial's text is no notebook, so the cells that do not parse must be out of it already."""
    if not report.broken_cells:
        return report.source.lines
    from dimcheck.project.running.cells import without_broken_cells

    return Lines(without_broken_cells(report.source.text, report.source.cell_starts)[0])


def _stand_in(number: int) -> str:
    """A unit for a value whose real one only its author knows. It is like no other, so nothing cancels by luck."""
    return f"cd^{1 + number % 3}*mol^{1 + number // 3 % 4}"
