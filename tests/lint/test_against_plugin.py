"""Generated typed code: the linter and the mypy plugin report the same lines with the same codes."""

import random

from tests.lint.linting import findings
from tests.typed.checking import mypy, stage

STATEMENTS = 1200
THEMES = [
    ("Length Radius Time Speed Area", "m km s h"),
    ("Energy Torque Force Length Angle Power Time", "J N m rad kW h"),
    ("Frequency AngularVelocity Activity Time Angle", "Hz Bq rpm s deg"),
    ("Temperature TemperatureDifference CelsiusTemperature HeatCapacity", "K degC degF delta_degC J"),
    ("LuminousFlux LuminousIntensity SolidAngle Area Illuminance ScotopicLuminousFlux", "lm cd sr lx m"),
    ("SoundPressureLevel Dimensionless RockwellHardness Angle", "dB percent rad"),
]


def expression(rng, quantities, units, depth):
    if depth == 0:
        return rng.choice([f"a_{rng.choice(quantities)}", f"(3 * {rng.choice(units)})"])
    one, other = (expression(rng, quantities, units, rng.randrange(depth)) for _ in range(2))
    return rng.choice(
        [
            *(f"({one} {symbol} {other})" for symbol in "+-*/"),
            f"({rng.choice(['2', '2 * math.pi'])} * {one})",
            f"({one} + {rng.choice(['0', '1.5'])})",
            f"({one} ** {rng.choice(['2', '0.5', '-1'])})",
            f"(1 / {one})",
            f"(-{one})",
        ]
    )


def program(seed):
    rng = random.Random(seed)
    names = sorted({name for quantities, _ in THEMES for name in quantities.split()})
    lines = [
        "import math",
        "from dimcheck import Quantity, as_kind, value_in",
        f"from dimcheck.dimensions import {', '.join(names)}",
        f"from dimcheck.units import {', '.join(sorted({unit for _, units in THEMES for unit in units.split()}))}",
        f"def generated({', '.join(f'a_{name}: Quantity[{name}]' for name in names)}) -> None:",
    ]
    for index in range(STATEMENTS):
        quantities, units = (words.split() for words in rng.choice(THEMES))
        value, other = (expression(rng, quantities, units, rng.randrange(3)) for _ in range(2))
        forms = [
            f"print({value})",
            f"print({value} < {expression(rng, quantities, units, 0)})",
            f"v{index}: Quantity[{rng.choice(quantities)}] = {value}",
            f"print(value_in({value}, {rng.choice(units)}))",
            f"print(as_kind({other}, {rng.choice(quantities)}))",
            f"print(float({other}))",
        ]
        lines.append(f"    {rng.choice(forms)}")
    return lines


def test_the_linter_gives_the_verdicts_of_the_plugin(tmp_path):
    lines = program(80000)
    (tmp_path / "generated.py").write_text("\n".join(lines) + "\n")
    rows = mypy(stage(tmp_path), "generated.py")
    by_plugin = {(row["line"], row["code"]) for row in rows if row["severity"] == "error"}
    by_linter = {(finding.span.line, finding.code) for finding in findings("\n".join(lines))}
    assert 0.2 < len({line for line, _ in by_plugin}) / STATEMENTS < 0.8
    # These habits of untyped code are the plugin's alone to report.
    habits = {row["line"] for row in rows if any(word in row["message"] for word in ("scales or negates", "twice"))}
    by_plugin, by_linter = ({pair for pair in pairs if pair[0] not in habits} for pairs in (by_plugin, by_linter))
    assert [(lines[line - 1], code, (line, code) in by_plugin) for line, code in sorted(by_plugin ^ by_linter)] == []
