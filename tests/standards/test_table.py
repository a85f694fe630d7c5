"""The table, against the standards' facts and against pint and SciPy."""

import csv
import re
from fractions import Fraction
from pathlib import Path

import pint
import pytest
import scipy.constants

from dimcheck import standards
from dimcheck.algebra import catalogue
from dimcheck.algebra.catalogue import parse_unit
from dimcheck.algebra.dimension import BASE_UNITS, Dimension
from dimcheck.algebra.families import fits
from dimcheck.algebra.quantities import class_names, dimension_of_equation, quantity, synonyms


def facts(name):
    with (Path(__file__).parents[1] / "facts" / f"{name}.tsv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def close(value, expected, tolerance=1e-15):
    return abs(value - Fraction(expected)) <= tolerance * abs(Fraction(expected))


def test_every_quantity_has_its_synonyms_dimension_unit_and_items():
    rows = facts("quantities")
    assert len(rows) == 411
    for row in rows:
        entry, named = standards.quantities()[row["name"]], quantity(row["name"])
        assert list(entry.also) == list(filter(None, row["also"].split(";")))
        assert list(entry.items) == row["sources"].replace(":", " ").split(";")
        if row["dimension"] == "-":
            assert named.kind.is_ordinal
            assert entry.status == "ordinal"
        else:
            assert named.kind.dimension == Dimension(
                dict(zip(BASE_UNITS, map(int, row["dimension"].split()), strict=True))
            )
            assert parse_unit(named.unit).kind.dimension == named.kind.dimension
            assert parse_unit(named.unit).factor == parse_unit(row["unit"]).factor == 1


def test_a_quantity_is_never_refused_its_own_unit():
    for name in standards.quantities():
        named = quantity(name)
        if named.unit:
            assert fits(parse_unit(named.unit).kind, named.kind), name


def test_no_two_quantities_share_a_python_name():
    assert len(class_names()) == len(synonyms())
    assert class_names()["HalfLife"] == "half-life"
    assert class_names()["Temperature"] == "thermodynamic temperature"


def test_the_table_holds_every_relation():
    rows = facts("relations")
    assert len(rows) == 297
    for row in rows:
        assert re.sub("[{}]", "", row["expression"]) in standards.quantities()[row["result"]].equations


def test_every_equation_balances():
    for name, entry in standards.quantities().items():
        for text in entry.equations:
            assert dimension_of_equation(text) == quantity(name).kind.dimension, (name, text)


# Symbols that the standards also use for something more common, and so are reached by name.
BY_NAME = {
    "year (common, 365 d)": "common year",
    "year (leap, 366 d)": "leap year",
    "rad (absorbed dose)": "rad of absorbed dose",
    **{
        name: name
        for name in ("arcsecond", "nautical mile", "are", "bel", "natural unit of speed", "atomic unit of charge")
    },
}


@pytest.mark.parametrize("row", facts("units"), ids=lambda row: row["name"])
def test_unit_matches_the_standard(row):
    # Compound units with kcal use the International Table calorie.
    unit = parse_unit(BY_NAME.get(row["name"], row["symbol"].replace("kcal", "kcalIT")))
    assert unit.kind.dimension == parse_unit(row["si_unit"]).kind.dimension
    assert close(unit.factor, row["factor"], 1e-18)
    assert close(unit.offset, row["offset"], 1e-18)
    if row["only_for"] and (family := quantity(row["only_for"].split(";")[0]).kind.family):
        assert unit.kind.family == family


def test_unit_status_and_exactness_match_the_standard():
    shared = [row for row in facts("units") if row["name"] in standards.units()]
    assert len(shared) > 100
    for row in shared:
        entry = standards.units()[row["name"]]
        assert (entry.status, entry.exact) == (row["status"], row["exact"] == "yes")


def test_prefixes_match_the_standard():
    for row in facts("prefixes"):
        base = "bit" if row["base"] == "2" else "m"
        assert parse_unit(row["symbol"] + base).factor == Fraction(row["factor"])
        assert parse_unit(row["name"] + ("bit" if base == "bit" else "metre")).factor == Fraction(row["factor"])


def test_constants_match_the_standard():
    for row in facts("constants"):
        constant = catalogue.constant(row["name"])
        assert close(constant.value, row["value"], 1e-18)
        assert constant.kind.dimension == parse_unit(row["unit"]).kind.dimension


# Where pint means another unit by the same name, or rounds it.
PINT_DIFFERS = {"acre", "calorie", "British thermal unit", "tropical year", "parsec", "gauss"}
PINT_BASES = dict(
    zip(
        ("[length]", "[mass]", "[time]", "[current]", "[temperature]", "[substance]", "[luminosity]"),
        BASE_UNITS,
        strict=True,
    )
)


def test_units_agree_with_pint():
    registry = pint.UnitRegistry()
    compared = 0
    for name, spelling in catalogue.names().items():
        word = catalogue.snake_case(name)
        unit = spelling.unit
        logarithmic = unit.kind.family in ("level", "logarithmic frequency interval")
        if spelling.entry.name in PINT_DIFFERS or logarithmic or unit.offset or word not in registry:
            continue
        theirs = registry.Quantity(1.0, word).to_base_units()
        exponents = {PINT_BASES[base]: Fraction(power) for base, power in theirs.dimensionality.items()}
        assert Dimension(exponents) == unit.kind.dimension, name
        assert close(unit.factor, theirs.magnitude, 1e-12), name
        compared += 1
    assert compared > 900


SCIPY_UNITS = """
gram metric_ton lb oz slug long_ton short_ton carat degree arcmin arcsec minute hour day week inch foot yard
mile mil nautical_mile angstrom au light_year parsec atm bar torr psi hectare acre litre mph knot eV erg Btu
hp dyn lbf kgf
"""


@pytest.mark.parametrize("name", SCIPY_UNITS.split())
def test_unit_agrees_with_scipy(name):
    assert close(parse_unit(name).factor, getattr(scipy.constants, name), 1e-14)


@pytest.mark.parametrize(
    ("ours", "theirs"),
    {
        "speed of light in vacuum": "speed of light in vacuum",
        "Planck constant": "Planck constant",
        "reduced Planck constant": "reduced Planck constant",
        "elementary charge": "elementary charge",
        "Boltzmann constant": "Boltzmann constant",
        "Avogadro constant": "Avogadro constant",
        "molar gas constant": "molar gas constant",
        "Faraday constant": "Faraday constant",
        "Stefan-Boltzmann constant": "Stefan-Boltzmann constant",
        "first radiation constant": "first radiation constant",
        "second radiation constant": "second radiation constant",
        "gravitational constant": "Newtonian constant of gravitation",
        "electric constant": "vacuum electric permittivity",
        "magnetic constant": "vacuum mag. permeability",
        "electron mass": "electron mass",
        "neutron mass": "neutron mass",
        "atomic mass constant": "atomic mass constant",
        "Bohr radius": "Bohr radius",
        "Rydberg constant": "Rydberg constant",
        "standard acceleration of free fall": "standard acceleration of gravity",
    }.items(),
)
def test_constant_agrees_with_scipy(ours, theirs):
    assert close(catalogue.constant(ours).value, scipy.constants.value(theirs), 1e-14)
