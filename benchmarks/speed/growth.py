"""How time grows with the amount of code, and the most memory that a process takes."""

import re
from collections.abc import Iterator
from pathlib import Path

from benchmarks import corpus
from benchmarks.speed.timing import Row, medians, peak_megabytes, process, tool

_TIMES = 10
# Ten times the code in more than this many times the time is not called linear.
_LINEAR = "11"
_END_OF_DEFINITION = re.compile(r"\n(?=\n(?:def |class |@))|\n\Z")


def measure(scratch: Path, runs: int) -> Iterator[Row]:
    home = corpus.fetch("metpy")
    for path in corpus.files_of("metpy"):
        for copy in range(_TIMES):
            target = scratch / f"many/{copy}" / path.relative_to(home)
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_text(_marked(path, copy), encoding="utf-8")
    copies = [_marked(home / "metpy/calc/tools.py", copy) for copy in range(_TIMES)]
    (scratch / "pyproject.toml").write_text("")
    (scratch / "start.py").write_text("import math\nrise_m = math.sin(slope_rad) * run_m\n")
    (scratch / "usual.py").write_text(copies[0], encoding="utf-8")
    (scratch / "long.py").write_text("".join(copies), encoding="utf-8")
    check = [tool("dimcheck"), "check", "--no-cache", "--jobs", "1"]
    times = medians(
        {path: process([*check, path], scratch) for path in ("start.py", "usual.py", "long.py", "many/0")}, runs
    )
    times["many"] = process([*check, "many"], scratch)()
    net = {path: seconds - times["start.py"] for path, seconds in times.items()}
    lines = corpus.lines_of("metpy")
    yield Row(f"{lines * _TIMES:,} lines, run once", f"{lines:,} lines", net["many"], net["many/0"], _LINEAR)
    lines = copies[0].count("\n")
    yield Row(f"One file of {lines * _TIMES:,} lines", f"{lines:,} lines", net["long.py"], net["usual.py"], _LINEAR)
    peak = peak_megabytes([*check[:3], "astropy"], corpus.fetch("astropy"))
    yield Row("Largest process on astropy", "the limit", peak, 300, "1.0", "MB")


def _marked(path: Path, copy: int) -> str:
    """With a comment after each definition, since identical ones would be parsed only once."""
    return _END_OF_DEFINITION.sub(f"\n# copy {copy}\n", path.read_text(encoding="utf-8"))
