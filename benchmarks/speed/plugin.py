"""What the plugin adds to a cold run of mypy."""

import os
import re
import shutil
from collections.abc import Iterator
from pathlib import Path

from benchmarks import corpus
from benchmarks.speed.timing import Row, Trial, medians, process, tool

_LINES = 20_000
_MODULES = 20
_UNITS = "J K N W kg m s"
_QUANTITIES = "Area Energy Force Length Mass Power Speed Temperature Time Torque"
_FORMULAS = """
def climb_{n}(mass: Quantity[Mass], speed: Quantity[Speed], rise: Quantity[Length]) -> Quantity[Energy]:
    weight: Quantity[Force] = mass * {n}.81 * m / s**2
    kinetic = 0.5 * mass * speed**2
    return max(kinetic + weight * rise - {n} * J, 0 * J)
def drag_{n}(front: Quantity[Area], speed: Quantity[Speed], took: Quantity[Time]) -> Quantity[Power]:
    force = 0.5 * (1.{n} * kg / m**3) * front * speed * speed + 40 * N
    spent = climb_{n}(900 * kg, speed, math.sqrt(front)) + force * speed * took
    return spent / took if took > 0 * s else abs(force * speed)
def heat_{n}(wall: Quantity[Area], inside: Quantity[Temperature], outside: Quantity[Temperature]) -> Quantity[Power]:
    loss = 0.{n} * W / (m**2 * K) * wall * (inside - outside)
    loss += drag_{n}(wall, {n} * m / s, 60 * s)
    return loss
def lever_{n}(arms: list[Quantity[Length]], load: Quantity[Force]) -> Quantity[Torque]:
    reach = sum(arms, 0 * m) / len(arms)
    return load * math.hypot(reach, {n} * m)
"""


def measure(scratch: Path, runs: int) -> Iterator[Row]:
    (scratch / "alone.ini").write_text("[mypy]\n")
    (scratch / "plugin.ini").write_text("[mypy]\nplugins = dimcheck.mypy\n")
    shutil.copytree(corpus.fetch("metpy") / "metpy", scratch / "metpy")
    _write_formulas(scratch)

    def mypy(configuration: str, *arguments: str, statuses: tuple[int, ...] = (0,)) -> Trial:
        command = [tool("mypy"), "--config-file", f"{configuration}.ini", "--cache-dir", os.devnull, *arguments]
        return process(command, scratch, statuses)

    # Its dependencies are not followed, so that the time goes to checking calls, where the plugin is asked.
    plain = ("--check-untyped-defs", "--follow-imports", "skip", "metpy")
    times = medians(
        {
            "plugin": mypy("plugin", *plain, statuses=(0, 1)),
            "alone": mypy("alone", *plain, statuses=(0, 1)),
            "quantities": mypy("plugin", "--strict", "quantities"),
            "floats": mypy("alone", "--strict", "floats"),
        },
        runs,
    )
    yield Row("Cold mypy with the plugin on MetPy", "mypy alone", times["plugin"], times["alone"], "1.05")
    what = f"Cold mypy on {_LINES:,} lines of quantities"
    yield Row(what, "the same on floats", times["quantities"], times["floats"], "1.5")


def _write_formulas(folder: Path) -> None:
    count = _LINES // _MODULES // _FORMULAS.count("\n") + 1
    body = "".join(_FORMULAS.format(n=n) for n in range(1, count + 1))
    imports = ("dimcheck", "Quantity"), ("dimcheck.dimensions", _QUANTITIES), ("dimcheck.units", _UNITS)
    typed = "".join(f"from {module} import {', '.join(names.split())}\n" for module, names in imports) + body
    bare = "".join(f"{unit} = 1.0\n" for unit in _UNITS.split()) + re.sub(r"Quantity\[\w+\]", "float", body)
    for package, text in ("quantities", typed), ("floats", bare):
        (folder / package).mkdir()
        for number in range(_MODULES):
            (folder / package / f"part{number}.py").write_text("import math\n" + text)
