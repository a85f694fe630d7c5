"""The default run: picks rows from the lists, obtains their clones and measures them."""

import sys
from argparse import Namespace
from collections import defaultdict
from collections.abc import Collection, Sequence
from concurrent.futures import ThreadPoolExecutor

from benchmarks.ecosystem import applications, bugs, tables
from benchmarks.ecosystem.clones import Supply
from benchmarks.ecosystem.errors import BenchmarkError
from benchmarks.ecosystem.linter import Linter
from benchmarks.ecosystem.tables import Application, Bug

PARTS = ("applications", "bugs")


def measure(parts: Collection[str], options: Namespace) -> bool:
    """True if dimcheck ran without a crash on every row."""
    chosen_applications, chosen_bugs = _choose(parts, options)
    labels = tables.read_labels(options.lists) if chosen_applications else []
    linter = _linter(chosen_applications, chosen_bugs, options)
    at_low = options.min_confidence == "low"
    failures: list[str | None] = []
    with ThreadPoolExecutor(options.jobs) as pool:
        if chosen_applications:
            results = applications.measure(chosen_applications, labels, linter, pool, at_low)
            failures += [result.failure for result in results]
            if options.update:
                # Read again, since rows may have been labelled during the run.
                rows = applications.new_rows(results, tables.read_labels(options.lists))
                tables.append_labels(options.lists, rows)
                print(f"Rows added to {options.lists / 'findings.tsv'}, to be labelled: {len(rows)}", file=sys.stderr)
        if chosen_bugs:
            failures += [result.failure for result in bugs.measure(chosen_bugs, linter, pool, at_low)]
    for failure in dict.fromkeys(filter(None, failures)):
        print(f"error: the figures are incomplete, as dimcheck failed on {failure}", file=sys.stderr)
    return not any(failures)


def _choose(parts: Collection[str], options: Namespace) -> tuple[list[Application], list[Bug]]:
    listed_applications = tables.read_applications(options.lists) if "applications" in parts else []
    listed_bugs = tables.read_bugs(options.lists) if "bugs" in parts else []
    rows: list[Application | Bug] = [*listed_applications, *listed_bugs]
    repos = {repo.lower() for repo in options.repo}
    if unknown := set(options.batch) - {row.batch for row in rows}:
        raise BenchmarkError(f"--batch: no row is in batch {', '.join(sorted(unknown))}")
    if unknown := repos - {row.repo.lower() for row in rows}:
        raise BenchmarkError(f"--repo: no row names {', '.join(sorted(unknown))}")

    def is_chosen(row: Application | Bug) -> bool:
        return (not options.batch or row.batch in options.batch) and (not repos or row.repo.lower() in repos)

    if not any(map(is_chosen, rows)):
        raise BenchmarkError("no row of the lists is left to measure")
    return [row for row in listed_applications if is_chosen(row)], [row for row in listed_bugs if is_chosen(row)]


def _linter(chosen_applications: Sequence[Application], chosen_bugs: Sequence[Bug], options: Namespace) -> Linter:
    if options.clones and not options.clones.is_dir():
        raise BenchmarkError(f"--clones: {options.clones} is not a folder")
    confidence = [f"--min-confidence={options.min_confidence}"] if options.min_confidence else []
    linter = Linter({}, [*confidence, *options.check_options])
    linter.try_out()
    revisions: defaultdict[str, set[str]] = defaultdict(set)
    for application in chosen_applications:
        revisions[application.repo].add(application.commit)
    for bug in chosen_bugs:
        revisions[bug.repo] |= {bug.before, bug.fix}
    return linter._replace(clones=Supply(options.clones, options.cache, options.remote).obtain_all(revisions))
