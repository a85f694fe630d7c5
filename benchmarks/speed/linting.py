"""The linter on MetPy, on Django, and on one file of a large package."""

import shutil
from collections.abc import Iterator
from pathlib import Path

from benchmarks import corpus
from benchmarks.speed.timing import Row, medians, process, tool

_FILES = {"django": "django/contrib/admin/options.py", "astropy": "astropy/coordinates/sky_coordinate.py"}


def measure(scratch: Path, runs: int) -> Iterator[Row]:
    yield from _metpy(scratch, runs)
    for package, path in _FILES.items():
        times = _beside_peers(package, path, scratch, runs)
        yield Row(f"Cold lint of `{path}`", "flake8", times["dimcheck"], times["flake8"], "6")
    times = _beside_peers("django", "django", scratch, runs)
    yield Row("Cold lint of Django, one worker", "`flake8 -j1`", times["dimcheck"], times["flake8"], "0.6")
    yield Row("Cold lint of Django, one worker", "pyflakes", times["dimcheck"], times["pyflakes"])


def _beside_peers(package: str, path: str, scratch: Path, runs: int) -> dict[str, float]:
    home, cache = corpus.fetch(package), scratch / "cache"

    def cold() -> float:
        shutil.rmtree(cache, ignore_errors=True)
        return process([tool("dimcheck"), "check", "--cache-dir", str(cache), "--jobs", "1", path], home)()

    flake8 = process([tool("flake8"), "--isolated", "-j1", path], home)
    return medians({"dimcheck": cold, "flake8": flake8, "pyflakes": process([tool("pyflakes"), path], home)}, runs)


def _metpy(scratch: Path, runs: int) -> Iterator[Row]:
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
    # Fixit's status is a bit for each sort of outcome.
    fixit = process([tool("fixit"), "lint", "metpy"], home, range(4))()
    yield Row(what, "Fixit, on every core, run once", times["one"], fixit)
    yield Row(what, "pyflakes", times["one"], times["pyflakes"])
    yield Row(what, "ruff", times["one"], times["ruff"])
    yield Row("The same, two workers", "one worker", times["two"], times["one"], "0.65")
    yield Row("Unchanged re-run", "pyflakes", times["again"], times["pyflakes"], "0.3")
