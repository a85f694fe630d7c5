import argparse
import compileall
import os
import platform
import tempfile
from importlib.metadata import version
from pathlib import Path

import dimcheck
from benchmarks.speed import editing, extremes, growth, linting, plugin, running

PARTS = {part.__name__.rpartition(".")[2]: part for part in (linting, plugin, running, editing, growth, extremes)}
PEERS = ("libcst", "mypy", "flake8", "fixit", "pyflakes", "ruff", "pint", "astropy", "numpy")


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.speed")
    parser.add_argument("--only", action="append", choices=list(PARTS), help="only this part; may repeat")
    parser.add_argument("--runs", type=int, default=7, help="how many runs each median is of")
    options = parser.parse_args()
    compileall.compile_dir(dimcheck.__path__[0], quiet=1)
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    print(", ".join(f"{peer} {version(peer)}" for peer in PEERS))
    print("\n| What | Against | Ours | Theirs | Ratio | At most |\n|---|---|--:|--:|--:|--:|")
    has_missed = False
    for name in options.only or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            for row in PARTS[name].measure(Path(scratch), options.runs):
                print(row, flush=True)
                has_missed = has_missed or row.is_missed
    return int(has_missed)


raise SystemExit(main())
