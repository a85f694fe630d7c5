"""The linter on MetPy, cold and unchanged."""

import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks import corpus
from benchmarks.speed.timing import Row, medians, process, tool

# With the collector off, which is the quickest that libcst can be made to go as it stands.
_BARE_PARSE = """
import gc, pathlib
gc.disable()
import libcst
for path in pathlib.Path("metpy").rglob("*.py"):
    libcst.parse_module(path.read_text(encoding="utf-8"))
"""


def measure(scratch: Path, runs: int) -> Iterator[Row]:
    home = corpus.fetch("metpy")
    cache = scratch / "cache"
    check = [tool("dimcheck"), "check", "--cache-dir", str(cache), "metpy", "--jobs"]

    def cold(jobs: int) -> float:
        shutil.rmtree(cache, ignore_errors=True)
        return process([*check, str(jobs)], home)()

    cold(1)
    times = medians(
        {
            "one": lambda: cold(1),
            "parse": process([sys.executable, "-c", _BARE_PARSE], home, [0]),
            "flake8": process([tool("flake8"), "--isolated", "-j1", "metpy"], home),
            "two": lambda: cold(2),
            "again": process([*check, "2"], home),
            "pyflakes": process([tool("pyflakes"), "metpy"], home),
            "ruff": process([tool("ruff"), "check", "--isolated", "--no-cache", "metpy"], home),
        },
        runs,
    )
    what = "Cold lint of MetPy, one worker"
    yield Row(what, "`flake8 -j1`", times["one"], times["flake8"], "1.0")
    yield Row(what, "libcst's bare parse", times["one"], times["parse"], "1.3")
    # Fixit's status is a bit for each sort of outcome.
    fixit = process([tool("fixit"), "lint", "metpy"], home, range(4))()
    yield Row(what, "Fixit, on every core, run once", times["one"], fixit)
    yield Row(what, "pyflakes", times["one"], times["pyflakes"])
    yield Row(what, "ruff", times["one"], times["ruff"])
    yield Row("The same, two workers", "one worker", times["two"], times["one"], "0.65")
    yield Row("Unchanged re-run", "pyflakes", times["again"], times["pyflakes"], "0.3")
