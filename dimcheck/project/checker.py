"""The one library call under the command line and the language server."""

import json
import os
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Self

from dimcheck.lint.results import CONFIDENCES, Finding, InferredUnit, ProjectFacts
from dimcheck.project.config.settings import Overrides, Settings, SettingsFinder
from dimcheck.project.errors import UsageError
from dimcheck.project.files.discovery import Discovery
from dimcheck.project.files.disk import Disk, shown
from dimcheck.project.files.limits import MAX_SECONDS
from dimcheck.project.importing.graph import ImportGraph
from dimcheck.project.importing.modules import Module, Modules
from dimcheck.project.importing.unfollowed import Unfollowed, unfollowed_imports
from dimcheck.project.reporting.baseline import DEFAULT_NAME, Baseline
from dimcheck.project.reporting.causes import one_for_each_cause
from dimcheck.project.reporting.exclusions import exclusions
from dimcheck.project.reporting.signatures import unmatched_signatures
from dimcheck.project.reporting.suppressions import apply_suppressions
from dimcheck.project.running.cache import Cache, Entry
from dimcheck.project.running.jobs import Failure, Mode, Outcome, digest
from dimcheck.project.running.scheduler import Progress, Scheduler
from dimcheck.project.running.worker import Worker
from dimcheck.project.source.sources import Source
from dimcheck.rules import all_rules

CACHE_NAME = ".dimcheck_cache"
CACHE_VARIABLE = "DIMCHECK_CACHE_DIR"


class Report(NamedTuple):
    """What the user is to be told about one file. Positions are those of `source.text`."""

    path: str
    source: Source
    failure: Failure | None = None
    findings: Sequence[Finding] = ()
    suppressed: int = 0
    known_operands: int = 0
    operands: int = 0
    baselined: int = 0
    # Findings in the baseline that no longer occur.
    outdated: int = 0
    # The cells of a notebook that do not parse. The other cells were checked.
    broken_cells: Sequence[Failure] = ()
    matched_signatures: Sequence[str] = ()
    # Code that cannot change a finding was left out, and no operands were counted.
    is_skimmed: bool = False

    @property
    def failures(self) -> list[Failure]:
        """Each reason why some of the file was not checked or fixed."""
        return [*([self.failure] if self.failure else []), *self.broken_cells]


class Checker:
    """Checks files against one view of the disk, which lasts until `refresh`. Close it to end its processes."""

    def __init__(
        self,
        overrides: Overrides | None = None,
        *,
        jobs: int = 1,
        use_cache: bool = True,
        cache_folder: str | None = None,
        seconds: float = MAX_SECONDS,
        skips: bool = True,
        counts_up_to: float = 0,
    ) -> None:
        """Without `skips`, every module is analysed whole, even one that is only imported.

        All operands are counted in a check of at most `counts_up_to` characters, which takes longer.
        """
        self._skips, self._counts_up_to = skips, counts_up_to
        self._overrides = overrides or Overrides()
        self._workers = [Worker(seconds) for _ in range(jobs)]
        self._overlays: dict[str, Source] = {}
        self._look_again()
        if use_cache:
            default = os.path.join(self._settings.project_root(os.getcwd()), CACHE_NAME)
            cache_folder = os.path.abspath(cache_folder or os.environ.get(CACHE_VARIABLE) or default)
        self._cache = Cache(cache_folder if use_cache else None)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        for worker in self._workers:
            worker.close()

    def discover(self, paths: Iterable[str]) -> list[str]:
        return self._discovery.files(paths)

    def is_excluded(self, path: str) -> bool:
        return self._discovery.is_excluded(path)

    def settings(self, path: str) -> Settings:
        return self._settings.of_file(path)

    def exclusions(self, paths: Sequence[str]) -> dict[str, list[str]]:
        """The patterns that would exclude these files and no others, by the configuration file to put them in."""
        return exclusions(paths, self._settings, self.discover)

    def unmatched_signatures(self, reports: Sequence[Report]) -> list[tuple[str, str]]:
        """The configuration file and key of each signature that nothing in a whole project has used."""
        matched = {report.path: report.matched_signatures for report in reports}
        return unmatched_signatures(matched, self._settings, self.discover)

    def overlay(self, path: str, source: Source | None) -> None:
        """Check a text in place of what the file holds or, given None, go back to the file."""
        if source is None:
            self._overlays.pop(path, None)
            self._look_again()
        else:
            self._overlays[path] = source
            if not self._modules.replace_source(path, source):
                self._graph = ImportGraph(self._modules.imported_by)

    def refresh(self) -> bool:
        """Look again if any file, folder or configuration that was read has changed since, and say whether one had."""
        if has_changed := self._disk.has_changed():
            self._look_again()
        return has_changed

    def check(self, paths: Sequence[str], progress: Progress | None = None) -> list[Report]:
        reports = map(self._less_baseline, self._reports(paths, progress))
        return [report._replace(findings=one_for_each_cause(self._sure_enough(report))) for report in reports]

    def infer(self, path: str) -> Sequence[InferredUnit]:
        return self._analyse([path], Mode.INFERRED, None)[path].inferred

    def outcomes(self, paths: Sequence[str], mode: Mode, progress: Progress | None = None) -> dict[str, Outcome]:
        """The bare results of the analysis, with no rules selected and no comments or baseline applied."""
        return self._analyse(paths, mode, progress)

    def source(self, path: str) -> Source:
        module = self._modules.get(path)
        return module.source if isinstance(module, Module) else Source("")

    def imports(self, path: str, other: str) -> bool:
        """Whether a file imports another, directly or not."""
        self._graph.add([path])
        return other in self._graph.imports(path) or self._graph.precedes(other, path)

    def unfollowed_imports(self, path: str) -> list[Unfollowed]:
        return unfollowed_imports(self._modules, path, self._settings.of_file(path).facts)

    def stop_saving(self) -> None:
        """Keep further results out of the disk cache, since they will rest on texts that are only being tried."""
        self._cache.is_read_only = True

    def write_baselines(self, paths: Sequence[str], progress: Progress | None = None) -> tuple[list[Report], list[str]]:
        """Accept the present findings of these files. Gives their reports, and the baseline files written."""
        reports = [report._replace(findings=self._sure_enough(report)) for report in self._reports(paths, progress)]
        changed = {}
        for report in reports:
            if report.findings or not report.failure:
                baseline = self._baseline(report.path, must_exist=False)
                baseline.accept(report.path, report.source.lines, report.findings, self._enabled(report.path))
                changed[baseline.path] = baseline
        for baseline in changed.values():
            baseline.save()
        return reports, sorted(changed)

    def _look_again(self) -> None:
        self._disk = Disk()
        self._settings = SettingsFinder(self._disk, self._overrides, self._validate)
        self._discovery = Discovery(self._disk, self._settings, self._overrides.exclude)
        self._modules = Modules(self._disk, self._settings, self._overlays)
        self._graph = ImportGraph(self._modules.imported_by)
        self._baselines: dict[str, Baseline] = {}

    def _validate(self, facts: ProjectFacts) -> None:
        """Validating loads the algebra, so the cache remembers the facts that have passed."""
        key = digest(json.dumps(facts))
        if any(facts) and not self._cache.get(key, key):
            from dimcheck.lint.facts import validate

            validate(facts)
            self._cache.put(key, Entry(key))

    def _analyse(self, paths: Sequence[str], mode: Mode, progress: Progress | None) -> dict[str, Outcome]:
        if paths and self._cache.is_empty:
            self._workers[0].warm_up()
        self._graph.add(paths)
        scheduler = Scheduler(
            self._modules, self._graph, self._settings, self._cache, self._overlays, skips=self._skips
        )
        return scheduler.run(paths, mode, self._workers, progress)

    def _reports(self, paths: Sequence[str], progress: Progress | None) -> list[Report]:
        is_counted = self._counts_up_to and sum(len(self.source(path).text) for path in paths) <= self._counts_up_to
        outcomes = self._analyse(paths, Mode.COUNTED if is_counted else Mode.FULL, progress)
        return [self._report(path, outcomes[path]) for path in paths]

    def _enabled(self, path: str) -> frozenset[str]:
        return self._settings.of_file(path).enabled_for(path)

    def _report(self, path: str, outcome: Outcome) -> Report:
        source = self.source(path)
        if outcome.failure and not outcome.findings:
            return Report(path, source, outcome.failure)
        enabled = self._enabled(path)
        standing, silenced = apply_suppressions(source.lines, outcome.findings, all_rules().keys() - enabled)
        if unread := {source.cell_of(failure.line or 1) for failure in outcome.broken_cells}:
            # A suppression comment there may well be needed once the cell is mended.
            standing = [finding for finding in standing if source.cell_of(finding.span.line) not in unread]
        if outcome.failure:
            # It was read as Python 2, so nothing could show that it still parses after a fix.
            standing = [finding._replace(fix=None) for finding in standing]
        findings = [f._replace(fix=f.fix and source.adapt(f.fix)) for f in standing if f.code in enabled]
        findings.sort(key=lambda finding: (finding.span, finding.code, finding.message))
        suppressed = sum(finding.code in enabled and self._is_sure_enough(path, finding) for finding in silenced)
        counts = suppressed, outcome.known_operands, outcome.operands
        report = Report(path, source, outcome.failure, findings, *counts, is_skimmed=outcome.is_skimmed)
        return report._replace(broken_cells=outcome.broken_cells, matched_signatures=outcome.matched_signatures)

    def _sure_enough(self, report: Report) -> list[Finding]:
        """Applied last, so that a comment or a baseline entry for a finding that is not shown is still in use."""
        return [finding for finding in report.findings if self._is_sure_enough(report.path, finding)]

    def _is_sure_enough(self, path: str, finding: Finding) -> bool:
        return CONFIDENCES.index(finding.confidence) >= CONFIDENCES.index(self._settings.of_file(path).min_confidence)

    def _less_baseline(self, report: Report) -> Report:
        if (report.failure and not report.findings) or not self._overrides.use_baseline:
            return report
        baseline = self._baseline(report.path, must_exist=True)
        new, gone = baseline.new_findings(report.path, report.source.lines, report.findings, self._enabled(report.path))
        rest = report._replace(findings=new, outdated=gone)
        return rest._replace(baselined=len(self._sure_enough(report)) - len(self._sure_enough(rest)))

    def _baseline(self, path: str, *, must_exist: bool) -> Baseline:
        """The baseline that covers a file. One that was asked for by name must exist; the default one need not."""
        settings = self._settings.of_file(path)
        location = settings.baseline or os.path.join(settings.root, DEFAULT_NAME)
        if location not in self._baselines:
            if must_exist and settings.baseline and not self._disk.exists(location):
                raise UsageError(f"{shown(location)}: no such baseline; make it with `dimcheck check --write-baseline`")
            self._baselines[location] = Baseline(location, self._disk)
        return self._baselines[location]
