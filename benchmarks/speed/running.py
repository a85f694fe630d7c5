"""What quantities cost when the program runs."""

import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.speed.timing import Row, Trial, medians, process, run

_UNITS = {
    "dimcheck": "from dimcheck.units import kg, m, s",
    "bare numbers": "kg = m = s = 1.0",
    "pint": "import pint; ureg = pint.UnitRegistry(); kg, m, s = ureg.kg, ureg.m, ureg.s",
    "astropy": "from astropy.units import kg, m, s",
}
_SHAPES = {"scalars": "1.0", "arrays of 1,000": "numpy.linspace(1, 2, 1000)"}
# The least of many short runs, since the two that matter run the same instructions and differ only by noise.
_PROGRAM = """
import timeit, numpy
{units}
def energy(mass, speed, height):
    return 0.5 * mass * speed**2 + mass * gravity * height
x = {shape}
gravity, mass, speed, height = 9.81 * m / s**2, 2 * x * kg, 3 * x * m / s, 4 * x * m
timer = timeit.Timer("energy(mass, speed, height)", globals=globals())
number = timer.autorange()[0] // 100 + 1
print(min(timer.repeat(200, number)) / number * 1e6)
"""


def measure(scratch: Path, runs: int) -> Iterator[Row]:
    def formula(units: str, shape: str) -> Trial:
        return lambda: float(run([sys.executable, "-c", _PROGRAM.format(units=units, shape=shape)], scratch, [0]))

    for what, shape in _SHAPES.items():
        times = medians({name: formula(units, shape) for name, units in _UNITS.items()}, runs)
        for peer in [*_UNITS][1:]:
            target = "1.0" if peer == "bare numbers" else ""
            yield Row(f"A formula on {what}", peer, times["dimcheck"], times[peer], target, "μs")
    programs = {"ours": "import dimcheck.units", "pint": "import pint; pint.UnitRegistry()"}
    times = medians(
        {name: process([sys.executable, "-c", code], scratch, [0]) for name, code in programs.items()}, runs
    )
    yield Row("`import dimcheck.units`", "pint and a registry", times["ours"], times["pint"], "0.15")
