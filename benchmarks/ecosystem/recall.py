"""Plants single faults in each package, and counts those that bring a new finding."""

import random
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from benchmarks import corpus
from benchmarks.ecosystem.faults import DROPPED, INVERTED, SWAPPED, Fault, faults_in
from dimcheck.project.checker import CACHE_NAME, Checker
from dimcheck.project.source.sources import Source

KINDS = (DROPPED, INVERTED, SWAPPED)


def sample(package: str, size: int, seed: int) -> list[tuple[Path, Fault]]:
    """Up to `size` faults of each kind. Tests are left out, since in most of them any unit will do."""
    files = [path for path in corpus.files_of(package) if "tests" not in path.relative_to(corpus.FOLDER).parts]
    faults = [(path, fault) for path in files for fault in faults_in(path.read_bytes())]
    chosen = []
    for kind in KINDS:
        of_kind = [entry for entry in faults if entry[1].kind == kind]
        chosen += random.Random(seed).sample(of_kind, min(size, len(of_kind)))
    return sorted(chosen)


def outcomes(package: str, size: int, seed: int) -> Iterator[tuple[Path, Fault, bool]]:
    with Checker(cache_folder=str(corpus.fetch(package) / CACHE_NAME)) as checker:

        def reported(path: Path, source: bytes) -> int:
            checker.overlay(str(path), Source(source.decode()))
            (report,) = checker.check([str(path)])
            if report.failure:
                raise SystemExit(f"dimcheck failed on a fault in {path}: {report.failure}")
            return len(report.findings)

        before: dict[Path, int] = {}
        for path, fault in sample(package, size, seed):
            source = path.read_bytes()
            if path not in before:
                before[path] = reported(path, source)
            # Counted by number, since a fault may move the lines below it.
            is_found = reported(path, fault.planted_in(source)) > before[path]
            checker.overlay(str(path), Source(source.decode()))
            yield path, fault, is_found


def measure(packages: list[str], size: int, seed: int, show_misses: bool) -> None:
    planted: Counter[tuple[str, str]] = Counter()
    found: Counter[tuple[str, str]] = Counter()
    for package in packages:
        for path, fault, is_found in outcomes(package, size, seed):
            cells = [(row, column) for row in (package, "All") for column in (fault.kind, "All")]
            planted.update(cells)
            found.update(cells if is_found else ())
            if show_misses and not is_found:
                place = f"{path.relative_to(corpus.fetch(package))}:{fault.line}"
                print(f"missed  {place}: {fault.kind}: {fault.replacement.decode()!r}")
    columns = (*KINDS, "All")
    print(f"| Package | {' | '.join(column.capitalize() for column in columns)} |\n|---|--:|--:|--:|--:|")
    for row in (*packages, "All"):
        print(f"| {row} | {' | '.join(f'{found[row, column]} of {planted[row, column]}' for column in columns)} |")
    print(f"\nFound: {found['All', 'All'] / max(planted['All', 'All'], 1):.0%}")
