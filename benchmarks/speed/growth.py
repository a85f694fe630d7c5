"""How time grows with the amount of code, and the most memory that a process takes."""

import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks import corpus
from benchmarks.speed.timing import Row, medians, process, run, tool

_TIMES = 10
# Growth is not called linear if a line takes more than this many times as long in ten times the code.
_LINEAR = "1.1"
_PEAK_MEMORY = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
"""


def measure(scratch: Path, runs: int) -> Iterator[Row]:
    home, files = corpus.fetch("astropy"), corpus.files_of("astropy")
    module = (corpus.fetch("metpy") / "metpy/calc/tools.py").read_text(encoding="utf-8")
    # Copies of one package would be parsed only once, so the small project is a tenth of a large one, by rank of size.
    tenth = sorted(files, key=lambda path: path.stat().st_size)[_TIMES // 2 :: _TIMES]
    for folder, paths in ("all", files), ("tenth", tenth):
        for path in paths:
            copy = scratch / folder / path.relative_to(home)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(path, copy)
    (scratch / "pyproject.toml").write_text("")
    (scratch / "start.py").write_text("import math\nrise_m = math.sin(slope_rad) * run_m\n")
    (scratch / "usual.py").write_text(module, encoding="utf-8")
    (scratch / "long.py").write_text(module * _TIMES, encoding="utf-8")
    check = [tool("dimcheck"), "check", "--no-cache", "--jobs", "1"]
    times = medians(
        {path: process([*check, path], scratch) for path in ("start.py", "usual.py", "long.py", "tenth")}, runs
    )
    times["all"] = process([*check, "all"], scratch)()
    net = {path: seconds - times["start.py"] for path, seconds in times.items()}
    lines = {"all": _lines(files), "tenth": _lines(tenth)} | {
        name: _lines([scratch / name]) for name in ("long.py", "usual.py")
    }
    for what, large, small in ("astropy", "all", "tenth"), ("one file", "long.py", "usual.py"):
        ours, theirs = (net[path] / lines[path] * 1e6 for path in (large, small))
        yield Row(f"A line of {what}, {lines[large]:,} lines", f"{lines[small]:,} lines", ours, theirs, _LINEAR, "μs")
    peak = run([sys.executable, "-c", _PEAK_MEMORY, *check[:3], "astropy"], home)
    yield Row("Largest process on astropy", "the limit", int(peak) / 1e6, 300, "1.0", "MB")


def _lines(paths: list[Path]) -> int:
    return sum(path.read_bytes().count(b"\n") for path in paths)
