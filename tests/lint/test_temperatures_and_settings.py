"""Offset units in products and sums of products, and registry settings, against the real libraries."""

import itertools

import astropy.time
import pytest

from dimcheck.lint.tables import word_set
from tests.lint.differential import HEADERS, compare
from tests.lint.linting import codes

PINT_TERMS = [
    *(f"Q(20.0, '{unit}')" for unit in ("degC", "degF", "K", "delta_degC", "delta_degF")),
    "(Q(80.0, 'degC') - Q(20.0, 'degC')) * np.exp(Q(-3.0, 's') / Q(9.0, 's'))",
    "(Q(80.0, 'degF') - Q(20.0, 'degF')) * Q(1.0, 'm') / Q(4.0, 'km')",
    "(Q(80.0, 'degC') - Q(20.0, 'degC')).to('K')",
    "Q(2.0, 'delta_degC').to_base_units()",
    "Q(2.0, 'delta_degF/min') * Q(5.0, 's')",
    "Q(2.0, 'delta_degC*s/min')",
    "Q(2.0, 'K/min') * Q(5.0, 'min')",
    "2.0 * u.delta_degC / u.km * Q(5.0, 'm')",
    "Q(9.0, 'J') / Q(4.0, 'J/delta_degC')",
    "np.sqrt(Q(4.0, 'delta_degC') ** 2)",
    "Q(4.0, 'delta_degC') / Q(2.0, 'delta_degC') * Q(300.0, 'K')",
    "(Q(2.0, 'delta_degF/s') + Q(2.0, 'K/s')) * Q(5.0, 's')",
    "(Q(2.0, 'K/s') + Q(2.0, 'delta_degF/s')) * Q(5.0, 's')",
    "(Q(2.0, 'delta_degC/s') - Q(2.0, 'delta_degF/s')) * Q(5.0, 's')",
    "Q(20.0, 'degC') * Q(1.0, 'm') / Q(4.0, 'm')",
    "Q(20.0, 'degC') * 2",
]


def registry(arguments="", statement=""):
    return f"import pint\nu = pint.UnitRegistry({arguments})\n{statement}\nQ = u.Quantity\n"


def sums(terms):
    return [f"({one}) {symbol} ({other})" for one, other in itertools.product(terms, repeat=2) for symbol in "+-"]


@pytest.mark.parametrize(
    "header",
    [registry(), registry("autoconvert_offset_to_baseunit=True"), HEADERS["metpy"]],
    ids=["pint", "pint converting offsets", "metpy"],
)
def test_pint_sums_of_products_are_reported_exactly_where_they_raise(header):
    found = compare(header, sums(PINT_TERMS) + [f"np.maximum(Q(9.0, 'degC'), {term})" for term in PINT_TERMS])
    assert (found.false_alarms, found.wrong_units, found.misses) == ([], [], [])
    assert found.known > 600


def test_a_unit_that_is_not_known_may_be_a_delta_unit():
    source = """
        def warmed(rate, share):
            return Q(20.0, "degC") + (rate + Q(1.0, "delta_degC/s")) * Q(5.0, "s")
        """
    assert codes(registry() + source.replace("\n        ", "\n")) == []


@pytest.mark.parametrize(
    ("library", "degrees"), [("astropy", ("deg_C", "K", "mK")), ("unyt", ("degC", "K", "delta_degC", "R"))]
)
def test_other_libraries_sums_of_products(library, degrees):
    tails = ("", " * 2", " / 2", " * Q(1.0, 'm') / Q(4.0, 'km')", " / Q(2.0, 's') * Q(4.0, 's')", " // Q(2.0, 'K')")
    found = compare(HEADERS[library], sums([f"Q(20.0, '{unit}'){tail}" for unit in degrees for tail in tails]))
    assert (found.false_alarms, found.wrong_units) == ([], [])
    assert found.caught > 100


SETTINGS = [
    ("autoconvert_offset_to_baseunit", True),
    ("auto_reduce_dimensions", True),
    ("autoconvert_to_preferred", True),
    ("case_sensitive", False),
    ("default_as_delta", False),
    ("force_ndarray", True),
    ("force_ndarray_like", True),
    *(("system", name) for name in ("cgs", "imperial", "SI")),
]
SENSITIVE = [
    *(f"Q(2.0, '{unit}').to_base_units()" for unit in ("km", "N", "degC", "lb/gallon")),
    "Q(2.0, 'km') * Q(3.0, 'm')",
    "Q(2.0, 'liter') / Q(3.0, 'cm')",
    "Q(2.0, 'km/s') * Q(3.0, 'hour')",
    "Q(2.0, 'km').to('m')",
    "Q(2.0, 'Meter') + 1.0 * u.METER",
    "Q(2.0, 'meter') + Q(2.0, 'second')",
    "Q(2.0, 'degC') * Q(3.0, 'm')",
    "2.0 * u.degC",
    "Q(20.0, 'degC') + Q(2.0, 'delta_degC/s') * Q(3.0, 'min')",
    "Q(20.0, 'degC') - Q(2.0, 'delta_degC/s') * Q(3.0, 'min')",
    "u.parse_expression('m * g', m=Q(3.0, 'kg'), g=Q(9.8, 'm/s**2')).to('N')",
    "u.parse_expression('2 Meter', case_sensitive=False)",
]


@pytest.mark.slow
@pytest.mark.parametrize("is_assigned", [False, True])
@pytest.mark.parametrize(("setting", "value"), SETTINGS)
def test_registry_settings(setting, value, is_assigned):
    attribute = "default_system" if setting == "system" else setting
    header = registry(statement=f"u.{attribute} = {value!r}") if is_assigned else registry(f"{setting}={value!r}")
    found = compare(header + "u.default_preferred_units = [u.m, u.s]\n" * ("preferred" in setting), SENSITIVE)
    assert (found.false_alarms, found.wrong_units) == ([], [])
    assert found.caught
    assert found.known


def test_base_units_follow_the_system():
    found = compare(registry("system='cgs'"), SENSITIVE[:4])
    assert (found.wrong_units, found.known) == ([], 4)


def test_a_lenient_wrapper_still_refuses_another_dimension():
    source = registry() + "@u.wraps(u.m, u.s, False)\ndef fall(t): ...\n"
    assert codes(source + "fall(3)") == []
    assert codes(source + "fall(Q(3, 'kg'))") == ["dimension-mismatch"]


def test_a_conversion_in_place_reaches_aliases_and_nothing_else():
    source = registry() + "a, b, c = Q(1.0, 'km'), Q(1.0, 'km'), Q(1.0, 'm')\nalias = a\nalias.ito('m')\n"
    assert codes(source + "a.m + c.m") == []
    assert codes(source + "b.m + c.m") == ["scale-mismatch"]


def test_the_time_formats_are_astropys():
    assert word_set("libraries", "astropy", "time_formats") >= {
        *astropy.time.TimeDelta.FORMATS,
        *astropy.time.Time.FORMATS,
    } - {"astropy_time"}
