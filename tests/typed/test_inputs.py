"""The checked ways in from text, other libraries' quantities and pydantic, and the constructors of vectors."""

import math
import time
from typing import Literal

import astropy.units as u
import jsonschema
import numpy as np
import pint
import pytest
import unyt
from pydantic import BaseModel, Field, ValidationError

from dimcheck import DimOf, Div, Pow, Quantity, from_quantity, parse_quantity
from dimcheck import dimensions as d
from dimcheck.linalg import diagonal, matrix, vector

REGISTRY = pint.UnitRegistry()
REGISTRY.define("smoot = 1.7 m")
Q = REGISTRY.Quantity


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("3 km", d.Length, 3000),
        (" −1.5e3mm ", d.Length, -1.5),
        ("36 km/h", Div[d.Length, d.Time], 10),
        ("2 ha", Pow[d.Length, Literal[2]], 2e4),
        ("1 km/s^3", DimOf[Literal["m/s^3"]], 1e3),
        ("-40 °F", d.Temperature, 233.15),
        ("90°", d.Angle, math.pi / 2),
        ("5 1/s", d.Frequency, 5),
        ("50 %", d.Dimensionless, 0.5),
        ("0.5", d.Dimensionless, 0.5),
        ("inf m", d.Length, math.inf),
    ],
)
def test_text(text, dimension, value):
    assert parse_quantity(text, dimension) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "dimension", "cause"),
    [
        ("3 s", d.Length, "expected Length"),
        ("3 J", d.Torque, "J measures energy"),
        ("60 rpm", d.Frequency, "differ by 2π"),
        ("20 °C", d.TemperatureDifference, "expected TemperatureDifference"),
        ("3", d.Length, "has no unit"),
        ("90", d.Angle, "has no unit"),
        ("km", d.Length, "one number"),
        ("", d.Length, "one number"),
        ("1 500 m", d.Length, "one number"),
        ("1,5 m", d.Length, "unexpected ','"),
        ("3 blorp", d.Length, "unknown unit 'blorp'"),
        ("1e999 m", d.Length, "too large"),
        ("3 m**9**9**9", d.Length, "unexpected"),
        ("3 dBm", d.Power, "reference level"),
        pytest.param("1" * 10**6, d.Length, "at most 500 characters", id="long"),
        pytest.param("1 " + "(" * 400, d.Length, "nested|deep", id="deep"),
    ],
)
def test_bad_text_is_refused_quickly_with_its_cause(text, dimension, cause):
    start = time.process_time()
    with pytest.raises(ValueError, match=cause) as refusal:
        parse_quantity(text, dimension)
    assert time.process_time() - start < 1 and len(str(refusal.value)) < 300


def test_wrong_types():
    for call in (lambda: parse_quantity(3, d.Length), lambda: parse_quantity("3 m", float)):
        with pytest.raises(TypeError, match="expected"):
            call()
    for given in (3.0, u.km, REGISTRY.km):
        with pytest.raises(TypeError, match="pint, astropy or unyt quantity"):
            from_quantity(given, d.Length)


@pytest.mark.parametrize(
    ("given", "dimension", "value"),
    [
        *((q, d.Speed, 10) for q in (Q(36, "km/h"), 36 * u.km / u.h, 36 * unyt.km / unyt.hr)),
        *((q, d.Temperature, 293.15) for q in (Q(20, "degC"), 20 * u.deg_C, unyt.unyt_quantity(20, "degC"))),
        *((q, d.Angle, math.pi) for q in (Q(180, "deg"), 180 * u.deg, 180 * unyt.degree)),
        *((q, d.AngularVelocity, math.tau) for q in (Q(60, "rpm"), 360 * u.deg / u.s, 60 * unyt.rpm)),
        *((q, d.Length, [1e3, 2e3]) for q in (Q(np.array([1, 2]), "km"), [1, 2] * u.km, [1, 2] * unyt.km)),
        (Q(2, "smoot"), d.Length, 3.4),
        (Q(20, "dB"), d.SoundPressureLevel, math.log(10)),
    ],
    ids=str,
)
def test_another_librarys_quantity(given, dimension, value):
    result = from_quantity(given, dimension)
    assert type(result) in (float, np.ndarray) and result == pytest.approx(value)


@pytest.mark.parametrize(
    ("given", "dimension"),
    [
        *((q, d.Time) for q in (Q(1, "km"), Q(1, "smoot"), 1 * u.km, 1 * unyt.km)),
        *((q, d.Torque) for q in (Q(1, "J"), 1 * u.J, 1 * unyt.J)),
        *((q, d.Frequency) for q in (Q(1, "rpm"), 1 * u.deg / u.s, 1 * unyt.rpm)),
        *((q, d.TemperatureDifference) for q in (Q(1, "degC"), 1 * u.deg_C)),
    ],
    ids=str,
)
def test_another_librarys_quantity_of_the_wrong_dimension_or_family(given, dimension):
    with pytest.raises(ValueError, match="a quantity in"):
        from_quantity(given, dimension)


class Route(BaseModel):
    leg: Quantity[d.Length] = Field(gt=0)
    pace: Quantity[Div[d.Length, d.Time]] | None = None


def test_pydantic():
    assert Route(leg="3 km", pace=2) == Route(leg=Q(3, "km"), pace="7.2 km/h") == Route(leg=3000, pace=2.0)
    assert Route.model_validate_json(Route(leg="3 km").model_dump_json()).leg == 3000
    for wrong, cause in (("3 s", "expected Length"), ("-1 m", "greater than 0"), (True, "got True"), ([], "number")):
        with pytest.raises(ValidationError, match=cause):
            Route(leg=wrong)


def test_the_json_schema_takes_a_number_or_text():
    validator = jsonschema.Draft202012Validator(Route.model_json_schema())
    assert [validator.is_valid({"leg": leg}) for leg in (3, "3 km", [], None)] == [True, True, False, False]
    assert Route.model_json_schema(mode="serialization")["properties"]["leg"]["type"] == "number"


def test_vectors_and_matrices_are_plain_arrays_of_floats():
    for made, plain in ((vector(1, 2), [1, 2]), (matrix([1, 2]), [[1, 2]]), (diagonal(1, 2), [[1, 0], [0, 2]])):
        assert type(made) is np.ndarray and made.dtype == float and made.tolist() == plain
    for call in (vector, lambda: vector([1, 2]), lambda: matrix([1, 2], [3]), lambda: diagonal("a")):
        with pytest.raises(ValueError, match="takes"):
            call()
