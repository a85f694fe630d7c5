"""What quantities cost when the program runs."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from benchmarks.speed.timing import Row, medians, process, run

_UNITS = {
    "dimcheck": "from dimcheck.units import kg, m, s",
    "bare numbers": "kg = m = s = 1.0",
    "pint": "import pint; ureg = pint.UnitRegistry(); kg, m, s = ureg.kg, ureg.m, ureg.s",
    "astropy": "from astropy.units import kg, m, s",
}
_SHAPES = {"scalars": "1.0", "arrays of 1,000": "numpy.linspace(1, 2, 1000)"}
# One function on each library's values, in random turns. The least of many short runs, as any excess is noise.
_PROGRAM = """
import json, random, timeit, numpy
def energy(mass, speed, height, gravity):
    return 0.5 * mass * speed**2 + mass * gravity * height
timer, x, operands, numbers = timeit.Timer("energy(*given)", globals=globals()), {shape}, {{}}, {{}}
for name, units in {units!r}.items():
    exec(units)
    given = operands[name] = 2 * x * kg, 3 * x * m / s, 4 * x * m, 9.81 * m / s**2
    numbers[name] = timer.autorange()[0] // 200 + 1
times = dict.fromkeys(operands, float("inf"))
for _ in range(300):
    for name, given in random.sample([*operands.items()], len(operands)):
        times[name] = min(times[name], timer.timeit(numbers[name]) / numbers[name] * 1e6)
print(json.dumps(times))
"""


def measure(scratch: Path, runs: int) -> Iterator[Row]:
    for what, shape in _SHAPES.items():
        command = [sys.executable, "-c", _PROGRAM.format(units=_UNITS, shape=shape)]
        rounds = [json.loads(run(command, scratch, [0])) for _ in range(runs)]
        times = {name: median(times[name] for times in rounds) for name in _UNITS}
        for peer in [*_UNITS][1:]:
            target = "1.05" if peer == "bare numbers" else ""
            yield Row(f"A formula on {what}", peer, times["dimcheck"], times[peer], target, "μs")
    programs = {"ours": "import dimcheck.units", "pint": "import pint; pint.UnitRegistry()"}
    times = medians(
        {name: process([sys.executable, "-c", code], scratch, [0]) for name, code in programs.items()}, runs
    )
    yield Row("`import dimcheck.units`", "pint and a registry", times["ours"], times["pint"], "0.15")
