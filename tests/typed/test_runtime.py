"""Units are erased: what a typed program does when it runs."""

import dataclasses
import json
import pickle
import subprocess
import sys
import typing
from typing import Literal, TypeVar

import numpy as np
import pytest

from dimcheck import (
    BaseDim,
    DimOf,
    Div,
    Kind,
    Mul,
    Pow,
    Quantity,
    QuantityArray,
    as_kind,
    constants,
    dimensions,
    format_in,
    unit_of,
    units,
    value_in,
)
from dimcheck.dimensions import Length, Time, Torque
from dimcheck.units import J, K, deg, degC, degF, h, km, m, s


def test_a_quantity_is_its_float_in_si_units():
    assert (type(5 * km), 5 * km, 20 * degC) == (float, 5000.0, 293.15)
    assert pickle.loads(pickle.dumps(5 * km)) == json.loads(json.dumps(5 * km)) == 5000.0
    assert value_in(42.195 * km / (2 * h), km / h) == pytest.approx(21.0975)
    assert as_kind(3 * J, Torque) == 3.0
    assert unit_of(BaseDim[Literal["money"]]) == 1.0


def test_names():
    assert units.km == units.kilometre == units.kilometer == 1000 * units.m
    assert (units.um, units.minute, units.inch, units.ohm, units.delta_degF) == (1e-6, 60, 0.0254, 1, 5 / 9)
    assert constants.boltzmann_constant == 1.380649e-23
    assert dimensions.HalfLife is dimensions.Time and dimensions.Torque is not dimensions.Energy
    assert not hasattr(units, "min")


def test_temperature_scales_apply_to_numbers_and_arrays():
    assert value_in(212 * degF, degC) == pytest.approx(100)
    assert value_in(-40 * degC, degF) == pytest.approx(-40)
    assert np.float64(20) * degC == 293.15
    probes = np.array([0, 100]) * degC
    assert probes.dtype == np.float64
    assert value_in(probes, degF) == pytest.approx([32, 212])


@pytest.mark.parametrize(
    ("mistake", "advice"),
    [
        (lambda: J / degC, "write K or delta_degC"),
        (lambda: np.ones(2) / degC, "value_in"),
        (lambda: degF / s, "write degR or delta_degF"),
        (lambda: degC**2, "write K or delta_degC"),
        (lambda: degC * 20, "20 \\* degC"),
        (lambda: Quantity(3), "multiply a number by a unit"),
        (lambda: format_in(3 * m, km), "as text"),
    ],
)
def test_misuse_says_what_to_write(mistake, advice):
    with pytest.raises(TypeError, match=advice):
        mistake()


def test_formatting():
    assert format_in(42.195 * km / (2 * h), "km/h", ".1f") == "21.1 km/h"
    assert format_in(300 * K, "°C") == "26.85 °C"
    assert format_in(30 * deg, "°") == "30°"
    assert format_in(np.array([[1, 2.5]]) * km, "km") == "[[1, 2.5]] km"
    assert format_in((3 + 4j) * units.ohm, "Ω") == "3+4j Ω"


@pytest.mark.parametrize("text", ["blorp", "°C/s", "dBm", "m**9**9**9"])
def test_formatting_refuses_what_is_no_unit_of_a_quantity(text):
    with pytest.raises(ValueError, match="as a unit"):
        format_in(1.0, text)


def test_annotations_evaluate():
    D = TypeVar("D")

    @dataclasses.dataclass
    class Leg(typing.Generic[D]):
        gap: "Quantity[Length]"
        track: QuantityArray[Kind[Length, Literal["altitude"]]] | None
        rest: Quantity[Mul[Pow[Div[D, Time], Literal[2]], DimOf[Literal["m/s^3"]]]]

    assert typing.get_type_hints(Leg)["gap"] == Quantity[Length]
    assert Leg[Length](1 * m, None, 2.0).gap == 1.0
    assert Quantity[Div[D, Time]][Length] == Quantity[Div[Length, Time]]
    assert repr(Quantity[Length]) == "dimcheck.Quantity[dimcheck.dimensions.Length]"


def test_isinstance_sees_the_erased_value():
    assert isinstance(3 * m, Quantity) and isinstance(np.ones(2) * m, QuantityArray)
    assert not isinstance("3 m", Quantity) and not isinstance(3 * m, QuantityArray)


def test_importing_loads_nothing_heavy():
    code = "import sys, dimcheck.units, dimcheck.dimensions, dimcheck.constants\n"
    code += "import dimcheck.linalg, dimcheck.pandas, dimcheck.xarray; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "dimcheck.units" in loaded
    assert not {"pandas", "xarray", "scipy", "pydantic", "pint"} & set(loaded)
    assert not {"mypy", "libcst", "numpy", "dimcheck.algebra", "dimcheck.standards"} & set(loaded)
