"""The command line of `make ecosystem`."""

import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Sequence
from pathlib import Path

from benchmarks import corpus
from benchmarks.ecosystem import clones, precision, real_code, tables
from benchmarks.ecosystem.errors import BenchmarkError

PINNED_PARTS = ("precision", "recall")


def main(arguments: Sequence[str] | None = None) -> int:
    parser = _parser()
    options = parser.parse_args(arguments)
    parts = set(options.only or real_code.PARTS)
    if parts.isdisjoint(PINNED_PARTS) and (options.package or options.misses):
        parser.error("--package and --misses need --only precision or --only recall")
    if parts.isdisjoint(real_code.PARTS) and (
        options.batch or options.repo or options.min_confidence or options.check_options
    ):
        parser.error("--batch, --repo and options for dimcheck apply only to applications and bugs")
    try:
        is_sound = parts.isdisjoint(real_code.PARTS) or real_code.measure(parts, options)
        return 0 if _measure_pinned(parts, options) and is_sound else 1
    except (BenchmarkError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2


def _measure_pinned(parts: set[str], options: Namespace) -> bool:
    packages = options.package or list(corpus.RELEASES)
    is_sound = "precision" not in parts or precision.measure(packages, options.update)
    if "recall" in parts:
        # Only this part imports dimcheck. The others can measure any version that is first on PYTHONPATH.
        from benchmarks.ecosystem import recall

        print()
        recall.measure(packages, options.faults, options.seed, options.misses)
    return is_sound


def _parser() -> ArgumentParser:
    parser = ArgumentParser(prog="python -m benchmarks.ecosystem", description="Measure dimcheck on public code.")
    add = parser.add_argument
    parts = [*real_code.PARTS, *PINNED_PARTS]
    add("--only", action="append", choices=parts, help="may repeat (default: applications and bugs)")
    add("--update", action="store_true", help="add unlabelled findings to findings.tsv, to be labelled")

    add = parser.add_argument_group("applications and bugs").add_argument
    add("--batch", action="append", default=[], metavar="NAME", help="only this batch; may repeat")
    add("--repo", action="append", default=[], metavar="OWNER/NAME", help="only this repository; may repeat")
    add("--min-confidence", choices=["high", "medium", "low"], help="with low, the tables gain a column for it")
    add("--jobs", type=_count, default=2, metavar="N", help="checks at a time (default: %(default)s)")
    add("--lists", type=_folder, default=tables.FOLDER, metavar="FOLDER", help="other lists than the project's")
    add("--clones", type=_folder, metavar="FOLDER", help="clones, bare or not, as owner+name/repo; only read")
    add("--cache", type=_folder, default=clones.CACHE, metavar="FOLDER", help="for the rest (default: .corpus/clones)")
    add("--remote", default=clones.REMOTE, metavar="URL", help="where they are fetched from (default: %(default)s)")
    add("check_options", nargs="*", metavar="-- OPTION", help="passed on to `dimcheck check`")

    add = parser.add_argument_group("precision and recall, on pinned packages").add_argument
    add("--package", action="append", choices=list(corpus.RELEASES), help="only this one; may repeat")
    add("--faults", type=int, default=60, help="most faults of each kind in each package")
    add("--seed", type=int, default=80000)
    add("--misses", action="store_true", help="list the faults that were not found")
    return parser


def _folder(text: str) -> Path:
    return Path(text).expanduser().absolute()


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f"expected a number from 1 up, got {text!r}")
    return int(text)
