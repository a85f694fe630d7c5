import pytest

from dimcheck.algebra import operations
from dimcheck.algebra.catalogue import parse_unit
from dimcheck.algebra.families import fits
from dimcheck.algebra.kind import ABSOLUTE, CELSIUS, DIFFERENCE, LEVEL, NUMBER
from dimcheck.algebra.quantities import quantity


def kind(name):
    return quantity(name).kind


def test_messages_speak_physics():
    assert operations.add(kind("length"), kind("time")).message() == "cannot add Time (s) to Length (m)"
    refusal = operations.assign(kind("torque"), parse_unit("kJ").kind)
    assert refusal.message().endswith("J measures energy; a torque is written N·m")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("energy", "torque"),
        ("stress", "energy density"),
        ("frequency", "angular frequency"),
        ("frequency", "activity"),
        ("wavenumber", "angular wavenumber"),
        ("absorbed dose", "dose equivalent"),
        ("active power", "reactive power"),
        ("reactive power", "apparent power"),
        ("plane angle", "solid angle"),
        ("sound pressure level", "efficiency"),
        ("luminous flux", "luminous intensity"),
        ("illuminance", "luminance"),
        ("radiant flux", "radiant intensity"),
        ("photon flux", "photon intensity"),
        ("luminous flux", "scotopic luminous flux"),
        ("mesopic luminous energy", "scotopic luminous energy"),
        ("Brinell hardness", "Vickers hardness"),
        ("temperature", "temperature difference"),
    ],
)
def test_separate_families_do_not_mix(one, other):
    assert not fits(kind(one), kind(other))
    assert fits(kind(one).opened(), kind(other))
    assert operations.rekind(kind(one), kind(other)) == kind(one)


@pytest.mark.parametrize(
    ("unit", "name", "expected"),
    [
        ("N·m", "torque", True),
        ("N·m", "work", True),
        ("kW·h", "torque", False),
        ("1/s", "activity", True),
        ("rad/s", "frequency", False),
        ("rpm", "angular frequency", True),
        ("lm", "scotopic luminous flux", True),
        ("cd/m²", "illuminance", True),
        ("cd·sr", "luminous intensity", False),
        ("W/sr", "power", False),
        ("psi", "energy density", False),
    ],
)
def test_a_unit_carries_a_family_only_if_its_name_is_reserved(unit, name, expected):
    assert fits(parse_unit(unit).kind, kind(name)) is expected


def test_temperatures_and_differences():
    kelvins = parse_unit("K").kind
    assert operations.subtract(CELSIUS, ABSOLUTE) == DIFFERENCE
    assert operations.add(DIFFERENCE, CELSIUS) == CELSIUS
    assert operations.subtract(ABSOLUTE, DIFFERENCE) == ABSOLUTE
    assert operations.subtract(ABSOLUTE, kelvins) == kelvins
    assert operations.add(CELSIUS, CELSIUS).code == "temperature-sum"
    assert operations.compare(ABSOLUTE, DIFFERENCE).code == "temperature-vs-difference"
    assert fits(operations.divide(operations.add(ABSOLUTE, ABSOLUTE), NUMBER), ABSOLUTE)
    assert fits(operations.subtract(operations.multiply(NUMBER, ABSOLUTE), ABSOLUTE), ABSOLUTE)


def test_levels_add_but_do_not_multiply():
    assert operations.add(LEVEL, LEVEL) == LEVEL
    assert operations.multiply(LEVEL, LEVEL).code == operations.power(LEVEL, 2).code == "level-misuse"


def test_ordinals_have_order_but_no_arithmetic():
    hardness = kind("Rockwell hardness")
    assert operations.compare(hardness, hardness) == hardness
    for operation in (operations.add, operations.subtract, operations.multiply, operations.divide):
        assert operation(hardness, hardness).code == "ordinal-arithmetic"
