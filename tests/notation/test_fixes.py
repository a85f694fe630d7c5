"""Fixes are held to what they promise by running the code, under the real libraries, before and after."""

import math
import warnings

import pytest

from tests.notation.checked import codes, findings, fixed

PINT = "import pint\nureg = pint.UnitRegistry()\nQ_ = ureg.Quantity\n"
ASTROPY = "from astropy import units as u\n"
UNYT = "from unyt import unyt_quantity\n"


def in_si(source):
    """The value of `result`, as a number and the text of its coherent unit."""
    names = {}
    with warnings.catch_warnings(action="ignore"):
        exec(source, names)
    result = names["result"]
    if hasattr(result, "to_base_units"):
        return result.to_base_units().magnitude, str(result.dimensionality)
    if hasattr(result, "in_mks"):
        return float(result.in_mks()), str(result.units.dimensions)
    if hasattr(result, "decompose"):
        return result.decompose().value, str(result.decompose().unit)
    return result, ""


@pytest.mark.parametrize(
    "source, written",
    [
        (PINT + 'result = Q_(4186, "J/(kg*degC)") * Q_(2, "kg")', "delta_degC"),
        (PINT + 'result = Q_(1, "Btu/(lb*degF)")', "delta_degF"),
        (PINT + 'result = Q_(1.5, "degC/W") * Q_(2, "W")', "delta_degC"),
        (PINT + 'result = Q_(5, "W/m**2/K")', "W/(m**2*K)"),
        (PINT + 'result = Q_(5, "m/s*kg")', "m*kg/s"),
        (PINT + 'result = Q_(5, "km/hr")', "km/h"),
        (PINT + 'result = Q_(300, "degK")', '"K"'),
        (ASTROPY + 'result = u.Quantity(5, "km/s/Mpc")', "km/(s Mpc)"),
        (UNYT + 'result = unyt_quantity(5, "W/m**2/K")', "W/(m**2*K)"),
    ],
)
def test_a_safe_fix_keeps_the_value(source, written):
    after = fixed(source, style=True)
    assert written in after
    assert in_si(after) == (pytest.approx(in_si(source)[0]), in_si(source)[1])


@pytest.mark.parametrize(
    "source, meant",
    [
        (PINT + 'result = Q_(2, "Kg")', PINT + 'result = Q_(2, "kg")'),
        (PINT + 'result = Q_(2, "kg/m3")', PINT + 'result = Q_(2, "kg/m**3")'),
        (PINT + "result = 2 * ureg.J / ureg.degC", PINT + 'result = Q_(2, "J/K")'),
        (PINT + "result = 2 * ureg.J / ureg.degF", PINT + 'result = Q_(3.6, "J/K")'),
        (ASTROPY + 'result = u.Quantity(2, "meters")', ASTROPY + "result = 2 * u.m"),
        ("from dimcheck.units import J, degC\nresult = 2 * J / degC", "result = 2"),
        ("from dimcheck.units import J, degF\nresult = 2 * J / degF", "result = 3.6"),
        ("import dimcheck.units as si\nresult = 2 * si.J / si.degF", "result = 3.6"),
    ],
)
def test_a_safe_fix_mends_code_that_raises(source, meant):
    with pytest.raises(Exception, match=r"(?i)unit|degC|°"):
        in_si(source)
    assert in_si(fixed(source)) == (pytest.approx(in_si(meant)[0]), in_si(meant)[1])


@pytest.mark.parametrize(
    "source, value",
    [
        (PINT + 'result = Q_(40, "Nm")', 40),
        (PINT + 'result = Q_(4186, "J/kg*K").m_as("J/(kg*K)")', 4186),
        (PINT + 'result = Q_(1013, "mb")', 101_300),
        ("from math import sin\nslope_deg = 30\nresult = sin(slope_deg)", 0.5),
        ("import numpy as np\nslope_deg = 60\nresult = np.cos(slope_deg + 0)", 0.5),
        ("leg_km, extra_km = 1, 2\nresult = total_m = leg_km + extra_km", 3000),
        ("air_degC = 20\nresult = air_degC + 273.16", 293.15),
    ],
)
def test_a_fix_that_changes_a_number_is_unsafe(source, value):
    assert fixed(source) == source
    after = fixed(source, unsafe=True)
    assert math.isclose(in_si(after)[0], value) and codes(after) == []


@pytest.mark.parametrize(
    "source",
    [
        'UNITS = {"mass": "Kg"}',
        'ylabel = "Mass (Kg)"',
        'variable.attrs["units"] = "Kg"\nis_metric = variable.attrs["units"] == "Kg"',
        'axes.plot(label="Mass (Kg)")\nline = lines["Mass (Kg)"]',
    ],
)
def test_text_that_the_program_may_compare_has_no_safe_fix(source):
    assert fixed(source) == source != fixed(source, unsafe=True)


@pytest.mark.parametrize("text", ["Ns", "mmm", "mpa"])
def test_a_word_with_two_meanings_has_no_safe_fix(text):
    source = PINT + f'result = Q_(2, "{text}")'
    assert codes(source) and fixed(source) == source


def test_an_import_goes_after_the_docstring_and_future_imports():
    head = '#!/usr/bin/env python\n"""Ramps."""\nfrom __future__ import annotations\n'
    after = fixed(head + "from math import sin\nprint(sin( slope_deg ))  # why\n", unsafe=True)
    assert after == head + "import math\nfrom math import sin\nprint(sin( math.radians(slope_deg) ))  # why\n"


def test_a_name_joins_an_import_from_its_module():
    source = "from dimcheck.units import J, degC, kg\ncapacity = 4 * J / degC\nspecific = 4 * J / degC / kg\n"
    assert fixed(source, unsafe=True) == source.replace("import ", "import K, ").replace("/ degC", "/ K")


def test_fahrenheit_never_becomes_kelvin():
    for source in (
        'from typing import Annotated\nrate: Annotated[float, "°F/min"]',
        ASTROPY + "rate = 2 * u.imperial.deg_F / u.s",
        UNYT + 'rate = unyt_quantity(2, "degF/s")',
    ):
        [finding] = findings(source)
        assert finding.fix and not any("K" in edit.text for edit in finding.fix.edits)
