import pytest

from dimcheck.algebra.catalogue import parse_unit, standard_dialect
from dimcheck.algebra.parser import UnitError, read


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("W/(m²·K)", "W/(m²·K)"),
        ("W/m^2/K", "W/(m²·K)"),
        ("W/m²K", "W/(m²·K)"),
        ("W/(m² · K)", "W/(m²·K)"),
        ("Wm⁻²K⁻¹", "W/(m²·K)"),
        ("kg m-2 s-1", "kg/(m²·s)"),
        ("kg.m-2.s-1", "kg/(m²·s)"),
        ("m/s**2", "m/s²"),
        ("m·s⁻¹", "m/s"),
        ("m s^{-1}", "m/s"),
        ("metres per second squared", "m/s²"),
        ("kilograms per cubic meter", "kg/m³"),
        ("degrees Celsius", "°C"),
        ("J/kg*K", "J·K/kg"),
        ("MPa m**0.5", "MPa·m^(1/2)"),
        ("L/(100 km)", "L/(100·km)"),
        ("kNm", "kN·m"),
        ("\u00b5m", "μm"),
        ("k\u2126", "kΩ"),
        ("/s", "1/s"),
        ("", "1"),
    ],
)
def test_spellings(text, written):
    assert str(parse_unit(text)) == written


@pytest.mark.parametrize(
    "text",
    [
        "metr",
        "m/",
        "(m",
        "m)",
        "m**",
        "m**9**9**9",
        "m^101",
        "m^(1/0)",
        "0 m",
        "1e999 m",
        "(" * 99 + "m" + ")" * 99,
        "m " * 999,
        "Kg",
        "mass",
    ],
)
def test_refusals(text):
    with pytest.raises(UnitError):
        parse_unit(text)


def test_only_a_derived_unit_has_shifted_atoms():
    assert [(atom.text, atom.start, atom.exponent) for atom in read("J/(kg·°C)", standard_dialect()).shifted_atoms] == [
        ("°C", 6, -1)
    ]
    assert read("°C", standard_dialect()).shifted_atoms == []
