"""Runs expressions under a real unit library and through the linter, and says where the two differ."""

import math
import warnings
from typing import NamedTuple

import astropy.units
import numpy as np
import pint
import unyt

from dimcheck.algebra.dimension import ONE, TEMPERATURE
from dimcheck.lint.model.summaries import decode
from dimcheck.lint.model.values import Items, Measure, Number
from tests.libraries import real
from tests.lint.linting import analysis

HEADERS = {
    "pint": "import pint\nu = pint.UnitRegistry()\nQ = u.Quantity\n",
    "metpy": "from metpy.units import units as u\nQ = u.Quantity\n",
    "astropy": "import astropy.units as u\nQ = u.Quantity\n",
    "unyt": "import unyt as u\nQ = u.unyt_array\n",
}
UNIT_ERRORS = (
    pint.PintError,
    astropy.units.UnitsError,
    astropy.units.UnitTypeError,
    unyt.exceptions.UnytError,
)


class Comparison(NamedTuple):
    false_alarms: list[str]
    wrong_units: list[str]
    misses: list[str]
    # How many refusals were reported, and how many results had a unit to hold against the real one.
    caught: int
    known: int


def compare(header, expressions):
    header = "import numpy as np\n" + header
    exec(header, namespace := {})
    result = analysis(header + "".join(f"r{index}x = {text}\n" for index, text in enumerate(expressions)))
    reported = {
        finding.span.line - header.count("\n") - 1: finding.message
        for finding in result.findings
        if finding.severity == "error"
    }
    false_alarms, wrong_units, misses, caught, known = [], [], [], 0, 0
    for index, text in enumerate(expressions):
        try:
            with warnings.catch_warnings(action="ignore"), np.errstate(all="ignore"):
                value = eval(text, namespace)
        except Exception as error:
            # The libraries also refuse with TypeError and ValueError, so an alarm on any failure is no false one.
            caught += index in reported
            if isinstance(error, UNIT_ERRORS) and index not in reported:
                misses.append(text)
            continue
        inferred = decode(result.summary.get("names", {}).get(f"r{index}x"))
        known += isinstance(inferred, Measure) and inferred.scale is not None
        if index in reported:
            false_alarms.append(f"{text} is in {_written(value)}: {reported[index]}")
        elif not _agrees(inferred, value):
            wrong_units.append(f"{text} is in {_written(value)}, not {_written(inferred)}")
    return Comparison(false_alarms, wrong_units, misses, caught, known)


def _unit_of(value):
    return getattr(value, "units", None) or getattr(value, "unit", None)


def _written(value):
    if isinstance(value, Items | tuple | list):
        return str([_written(member) for member in getattr(value, "members", value)])
    if isinstance(value, Measure):
        return f"{value.scale} {value.kind.dimension} + {value.offset}"
    return "no unit" if (unit := _unit_of(value)) is None else f"'{unit}'"


def _offset(unit):
    if isinstance(unit, pint.Unit):
        return unit._REGISTRY.Quantity(0.0, unit).to("K").magnitude
    if isinstance(unit, unyt.Unit):
        return float(unyt.unyt_quantity(0.0, unit).to("K"))
    return {astropy.units.deg_C: 273.15, astropy.units.imperial.deg_F: 255.372}.get(unit, 0.0)


def _agrees(inferred, value):
    """Whether all that the linter holds of a result is true. It may hold nothing."""
    if isinstance(inferred, Items):
        return all(map(_agrees, inferred.members, value))
    if isinstance(value, tuple | list):
        return all(_agrees(inferred, member) for member in value)
    unit = _unit_of(value)
    if not (isinstance(inferred, Measure) and inferred.library):
        is_pure = unit is None or real.size(unit) == (ONE, 1)
        return is_pure or not isinstance(inferred, Measure | Number)
    if unit is None:
        # A bare number adds and converts as a pure one does.
        return inferred.kind.dimension.is_one and inferred.scale in (1, None)
    size = real.size(unit)
    if size.dimension != inferred.kind.dimension:
        return False
    if size.dimension == TEMPERATURE and inferred.offset is not None and abs(inferred.offset - _offset(unit)) > 0.01:
        return False
    return inferred.scale is None or math.isclose(inferred.scale, size.factor, rel_tol=1e-6)
