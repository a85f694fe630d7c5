"""Code that is large in one way only: a table of numbers, a chain of imports, a class with many attributes."""

import random
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.speed.timing import Row, medians, peak_megabytes, process, run, tool

_CHECK = (tool("dimcheck"), "check", "--no-cache", "--jobs", "1")
_LINEAR = "12"
_MODULES = 100
_ATTRIBUTES = 200
# Each case has a finding, so that none is quick merely because it was passed over.
_MISTAKE = "import time\ndef pause(delay_ms):\n    time.sleep(delay_ms)\n"


def measure(scratch: Path, runs: int) -> Iterator[Row]:
    (scratch / "pyproject.toml").write_text("")
    for megabytes in 1, 4:
        (scratch / "table.py").write_text(_table(megabytes * 1_000_000))
        _expect_finding("table.py", scratch)
        peak = peak_megabytes([*_CHECK, "table.py"], scratch)
        yield Row(f"Largest process on a {megabytes} MB table of numbers", "the limit", peak, 300, "1.0", "MB")
    cases: list[tuple[Callable[[Path, int], str], int, str]] = [
        (_chain, _MODULES, "modules in one import chain"),
        (_large_class, _ATTRIBUTES, "attributes in one class"),
    ]
    for write, count, what in cases:
        paths = [write(scratch, size) for size in (count, count * 10)]
        for path in paths:
            _expect_finding(path, scratch)
        small, large = medians({path: process([*_CHECK, path], scratch) for path in paths}, runs).values()
        yield Row(f"{count * 10:,} {what}", f"{count:,}", large, small, _LINEAR)


def _expect_finding(path: str, folder: Path) -> None:
    if "scale-mismatch" not in run([*_CHECK, path], folder):
        raise SystemExit(f"the mistake in {path} was not found")


def _table(size: int) -> str:
    chance = random.Random(0)
    rows = (", ".join(f"{chance.uniform(10, 99):.4f}" for _ in range(8)) for _ in range(size // 78))
    return "GAINS = [\n" + "".join(f"    [{row}],\n" for row in rows) + "]\n" + _MISTAKE


def _chain(scratch: Path, count: int) -> str:
    """The unit is stated at one end, and the last file alone is checked."""
    folder = scratch / f"chain{count}"
    folder.mkdir()
    (folder / "step0.py").write_text("def wait(span_seconds):\n    pass\n")
    for number in range(1, count):
        text = f"from step{number - 1} import wait as inner\ndef wait(span):\n    inner(span)\n"
        (folder / f"step{number}.py").write_text(text)
    (folder / "app.py").write_text(f"from step{count - 1} import wait\ndef run(delay_ms):\n    wait(delay_ms)\n")
    return f"{folder.name}/app.py"


def _large_class(scratch: Path, count: int) -> str:
    stores = "".join(f"        self.lag{number} = start\n" for number in range(count))
    methods = "".join(
        f"    def step{number}(self):\n        return self.lag{number} + self.lag{(number + 1) % count}\n"
        for number in range(count)
    )
    ending = "    def rest(self, delay_ms):\n        self.lag0 = delay_ms\n        time.sleep(self.lag0)\n"
    text = f"import time\nclass Rig:\n    def __init__(self, start):\n{stores}{methods}{ending}"
    (scratch / f"rig{count}.py").write_text(text)
    return f"rig{count}.py"
