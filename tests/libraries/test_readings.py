"""What the linter reads off a result besides the unit: positions, magnitudes and the kind of fault."""

import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dimcheck.algebra.catalogue import parse_unit
from dimcheck.algebra.kind import CELSIUS, DIFFERENCE
from dimcheck.algebra.libraries import dialect_of
from dimcheck.algebra.parser import UnitError, Unmodelled, read, read_quantity

LIBRARIES = ["pint", "metpy", "astropy", "unyt", "cf"]


@pytest.mark.parametrize(
    ("library", "text", "atoms"),
    [
        ("pint", " J per  kg / °C", [("J", 1, 1), ("kg", 8, -1), ("°C", 13, -1)]),
        ("pint", "%/square foot", [("%", 0, 1), ("foot", 9, -2)]),
        ("metpy", "kg m-2 s-1", [("kg", 0, 1), ("m", 3, -2), ("s", 7, -1)]),
        ("astropy", "W/m² °C", [("W", 0, 1), ("m", 2, -2), ("°C", 5, -1)]),
        ("unyt", "°F/sqrt(hr)", [("°F", 0, 1), ("hr", 8, -0.5)]),
        ("cf", " degC km-1", [("degC", 1, 1), ("km", 6, -1)]),
    ],
)
def test_atoms_are_placed_in_the_text_as_written(library, text, atoms):
    assert [(atom.text, atom.start, atom.exponent) for atom in read(text, dialect_of(library)).atoms] == atoms


@pytest.mark.parametrize(
    ("library", "text", "magnitude", "unit"),
    [
        ("pint", "1200 rpm", 1200, "rpm"),
        ("pint", "-3.5e2 m", -350, "m"),
        ("pint", "0 degC", 0, "degC"),
        ("pint", "9.81m/s^2", 9.81, "m/s^2"),
        ("pint", "km/h", None, "km/h"),
        ("metpy", "5 m s-1", 5, "m/s"),
        ("astropy", "-3.5e2 km/s", -350, "km/s"),
        ("astropy", "0deg_C", 0, "deg_C"),
        ("astropy", "70 / s", 70, "1/s"),
        ("astropy", "4", 4, ""),
        ("unyt", "2.5*kg", 2.5, "kg"),
        ("unyt", "3/s", 3, "1/s"),
    ],
)
def test_a_magnitude_is_set_aside(library, text, magnitude, unit):
    reading = read_quantity(text, dialect_of(library))
    assert (reading.magnitude, reading.unit) == (magnitude, read(unit, dialect_of(library)).unit)


@pytest.mark.parametrize(
    ("library", "text", "word"),
    [
        *[(library, "kg/metr", "metr") for library in LIBRARIES],
        *[(library, "metr/(", None) for library in LIBRARIES],
        ("pint", "2 metr", None),
        ("pint", "m s-1", None),
        ("pint", "1.68e−8 ohm*m", None),
        ("astropy", "MPa m**0.5", None),
        ("cf", "days since yesterday", None),
    ],
)
def test_a_word_is_blamed_only_if_it_is_the_sole_fault(library, text, word):
    with pytest.raises(UnitError) as raised:
        read(text, dialect_of(library))
    assert (type(raised.value), raised.value.word) == (UnitError, word)


@pytest.mark.parametrize(
    ("library", "text"),
    [
        ("pint", "1 m + 2 cm"),
        ("pint", "8.0 +/- 4.0 m"),
        ("pint", "7 m // 2"),
        ("pint", "m**9**9**9"),
        ("pint", "(" * 99 + "m" + ")" * 99),
        ("astropy", "mag(AB)"),
        ("astropy", "km, km/s"),
        ("unyt", "degree_latitude"),
        ("cf", "m @ 10"),
        ("cf", "unknown"),
        ("cf", "yotta" * 90 + "m"),
    ],
)
def test_what_is_not_modelled_says_so(library, text):
    with pytest.raises(Unmodelled):
        read_quantity(text, dialect_of(library))


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("days since 1970-01-01", "d"),
        ("hours since 2001-12-31 23:59:59.999 +6", "h"),
        ("seconds since 1970-01-01T00:00:00Z", "s"),
        ("Days since 1850-2-30 00:00 UTC", "d"),
        ("degrees_north", "deg"),
        ("K @ 273.15", "°C"),
        ("0.1 lg(re 1 mW)", "dBm"),
        ("dBm", "dBm"),
        ("1e-3", "‰"),
        ("psu", "‰"),
        ("level", "1"),
    ],
)
def test_cf_forms(text, same):
    ours, known = read(text, dialect_of("cf")).unit, parse_unit(same)
    assert (ours.kind.dimension, ours.offset) == (known.kind.dimension, known.offset)
    assert ours.factor == pytest.approx(known.factor)
    assert (ours.reference and ours.reference.factor) == (known.reference and known.reference.factor)


@pytest.mark.parametrize("library", ["pint", "metpy", "unyt"])
def test_temperatures_and_differences(library):
    kinds = [read(text, dialect_of(library)).unit.kind for text in ("degC", "degF", "delta_degC", "delta_degF")]
    assert kinds == [CELSIUS, CELSIUS, DIFFERENCE, DIFFERENCE]


PIECES = "m s kg degC dBm foo sqrt( lg(re inf nan since @ 0 1 9 .5 1e999 1e-999 ** ^ * / . - + ( ) ² ⁻ ° % , ٣ [ ]"


@settings(max_examples=500)
@given(st.lists(st.sampled_from([*PIECES.split(), " ", " "]) | st.characters(), max_size=10).map("".join))
def test_any_text_is_read_or_refused(text):
    for library in LIBRARIES:
        for reader in (read, read_quantity):
            try:
                assert reader(text, dialect_of(library)).unit.factor > 0
            except UnitError as error:
                assert 0 <= error.start <= len(text)


def test_no_library_is_imported():
    program = (
        "import sys; from dimcheck.algebra import libraries, parser\n"
        f"for name in {LIBRARIES}: parser.read('km/s', libraries.dialect_of(name))\n"
        "print(*{'pint', 'metpy', 'astropy', 'unyt', 'cf_units', 'numpy', 'scipy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == ""
