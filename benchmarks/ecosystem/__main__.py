import argparse

from benchmarks import corpus
from benchmarks.ecosystem import precision, recall


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.ecosystem")
    parser.add_argument("--package", action="append", choices=list(corpus.RELEASES), help="only this one; may repeat")
    parser.add_argument("--only", choices=["precision", "recall"])
    parser.add_argument("--update", action="store_true", help="write the changes to findings.tsv, to be labelled")
    parser.add_argument("--faults", type=int, default=60, help="most faults of each kind in each package")
    parser.add_argument("--seed", type=int, default=80000)
    parser.add_argument("--misses", action="store_true", help="list the faults that were not found")
    options = parser.parse_args()
    packages = options.package or list(corpus.RELEASES)
    is_sound = options.only == "recall" or precision.measure(packages, options.update)
    if options.only != "precision":
        print()
        recall.measure(packages, options.faults, options.seed, options.misses)
    return 0 if is_sound else 1


raise SystemExit(main())
