"""The linter on dimcheck's own typed API. A line that ends in `# expect: CODE` must get that one finding."""

import re
from textwrap import dedent

from tests.lint.linting import findings

IMPORTS = """\
from typing import Literal, TypeAlias

from dimcheck import BaseDim, DimOf, Div, Kind, Mul, Pow, Quantity, as_kind, format_in, unit_of, value_in
from dimcheck.dimensions import Area, Energy, Length, SoundPressureLevel, Time
from dimcheck.units import dB, kWh, m, s
"""
OWN = """
Altitude: TypeAlias = Kind[Length, Literal["altitude"]]
Depth = Kind[Length, Literal["depth"]]
Money: TypeAlias = BaseDim[Literal["money"]]
Pixels = BaseDim[Literal["pixel"]]
EUR = unit_of(Money)
cent = EUR / 100
"""


def check(body, header=IMPORTS + OWN, modules=None):
    source = header + dedent(body)
    lines = enumerate(source.splitlines(), 1)
    marked = [(number, marker[1]) for number, line in lines if (marker := re.search(r"# expect: (\S+)$", line))]
    assert [(finding.span.line, finding.code) for finding in findings(source, modules)] == marked


def test_own_kinds():
    check("""
        def dive(up: Quantity[Altitude], down: Quantity[Depth], gap: Quantity[Length]) -> Quantity[Altitude]:
            print(up + gap, down - 3 * m, up / down + 1, value_in(up, m), up + as_kind(down, Altitude))
            print(up < down)  # expect: kind-mismatch
            print(2 * up + gap + down)  # expect: kind-mismatch
            print(3 * unit_of(Depth) + up)  # expect: kind-mismatch
            print(as_kind(3 * s, Depth))  # expect: dimension-mismatch
            dive(3 * m, gap, up)
            dive(down, down, gap)  # expect: kind-mismatch
            return -down  # expect: kind-mismatch
    """)


def test_own_base_dimensions():
    check("""
        def bill(used: Quantity[Energy], tariff: Quantity[Div[Money, Energy]]) -> Quantity[Money]:
            print(value_in(tariff, cent / kWh), used * tariff + 20 * cent, used * tariff / EUR + 1)
            print(value_in(tariff, EUR))  # expect: dimension-mismatch
            print(EUR + unit_of(Pixels))  # expect: dimension-mismatch
            print(used * tariff + 5)  # expect: dimension-mismatch
            print(float(3 * EUR))  # expect: dimension-mismatch
            return used / tariff  # expect: dimension-mismatch
    """)


def test_own_names_from_another_module():
    check(
        """
        from own import EUR, Altitude, Depth, Money

        def dive(up: Quantity[Altitude], down: Quantity[Depth]) -> Quantity[Money]:
            print(up + down)  # expect: kind-mismatch
            print(3 * EUR + up)  # expect: dimension-mismatch
            return 3 * EUR / m * down
        """,
        header=IMPORTS,
        modules={"own": IMPORTS + OWN},
    )


def test_the_forms_that_build_a_dimension():
    check("""
        side: Quantity[Pow[Area, Literal["1/2"]]] = 3 * m
        wrong: Quantity[Pow[Area, Literal["1/2"]]] = 3 * s  # expect: dimension-mismatch
        per: Quantity[Pow[Time, Literal[-1]]] = 3 * s  # expect: dimension-mismatch
        both: Quantity[Mul[Length, Time]] = 3 * m / s  # expect: dimension-mismatch
        jolt: Quantity[DimOf[Literal["m/s^3"]]] = 3 * m / s**2  # expect: dimension-mismatch
        Warming = DimOf[Literal["°C/s"]]  # expect: celsius-in-derived-unit
        unread: Quantity[DimOf[Literal["m/blorp"]]] = 3 * s
        unnamed: Quantity[BaseDim[Literal[""]]] = 3 * s
    """)


def test_format_in_reads_its_unit():
    check("""
        print(format_in(3 * m / s, "km/h"))
        print(format_in(3 * m, "km/h"))  # expect: dimension-mismatch
    """)


def test_a_level_is_not_a_bare_number():
    check("""
        def loud(hum: Quantity[SoundPressureLevel]) -> None:
            print(hum > 85 * dB, hum > 0)
            print(hum > 85)  # expect: level-misuse
    """)


def test_bare_numbers_that_flow_into_an_angle_or_a_level():
    check("""
        import math
        from dimcheck.dimensions import Angle

        def tilt(ratio: float) -> Quantity[Angle]:
            slope = math.degrees(math.atan(ratio))
            return slope  # expect: angle-mismatch

        upright: Quantity[Angle] = 90  # expect: angle-mismatch
        flat: Quantity[Angle] = 3 * math.pi
        hum: Quantity[SoundPressureLevel] = 85  # expect: level-misuse
        gap: Quantity[Length] = math.inf
    """)


def test_a_quantity_is_shown_in_si_units():
    check("""
        from dimcheck.units import km

        def report(leg: Quantity[Length]) -> None:
            print(f"{leg} m, {leg / km} km")
            print(f"{leg} km")  # expect: scale-mismatch
    """)


def test_a_reading_is_put_back_in_its_own_unit():
    check("""
        def again(leg: Quantity[Length], took: Quantity[Time]) -> None:
            print(value_in(leg / took, m / s) * m / s, 2 * (value_in(leg / took, m / s) * m) / s)
            print(value_in(leg, m) * s)  # expect: dimension-mismatch
    """)


def test_series_and_checked_inputs():
    check("""
        import astropy.units as u
        from dimcheck import parse_quantity
        from dimcheck.pandas import QuantitySeries

        def smooth(track: QuantitySeries[Length]) -> None:
            print(track.rolling(3).mean().fillna(0) + parse_quantity("3 km", Length), track / m * u.m)
            print(track.diff().fillna(1 * s))  # expect: dimension-mismatch
            print(track.var() + parse_quantity("3 km", Length))  # expect: dimension-mismatch
            print(track * u.km)  # expect: dimension-mismatch
    """)
