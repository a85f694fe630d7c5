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
