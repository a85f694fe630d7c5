import pytest

from dimcheck import standards
from dimcheck.explain import explain
from dimcheck.rules import all_rules


def shown(run):
    assert (run.status, run.err) == (0, "")
    return " ".join(run.out.split())


def test_a_rule(dimcheck):
    text = shown(dimcheck("explain", "celsius-in-derived-unit"))
    assert all(part in text for part in ("Why:", "Wrong:", "Right:", "Standard: SI-opas 7.3"))


def test_a_rule_that_is_off_says_how_to_turn_it_on(dimcheck):
    assert "--extend-select style" in shown(dimcheck("explain", "parts-per"))
    assert "--extend-select" not in shown(dimcheck("explain", "dimension-lost"))


@pytest.mark.parametrize("words", [["kinetic energy"], ["kinetic", "energy"], ["KineticEnergy"], ["kinetic_energy"]])
def test_a_quantity_however_it_is_spelled(dimcheck, words):
    text = shown(dimcheck("explain", *words))
    for fact in "Dimension L2 M T-2", "SI unit J", "Family energy", "mass * speed^2 / 2", "Does not mix with torque":
        assert fact in text


@pytest.mark.parametrize(
    "unit, fact",
    [
        ("kJ/(kg K)", "SI value 1000 J/(kg·K)"),
        ("kJ/(kg K)", "Can measure specific heat capacity"),
        ("20 degC", "SI value 293.15 K"),
        ("J", "Is not for torque"),
        ("°C/W", "write K"),
        ("Nm", "pint reads it as 1000 m/kg"),
    ],
)
def test_a_unit(dimcheck, unit, fact):
    assert fact in shown(dimcheck("explain", unit))


def test_a_level_measures_no_count(dimcheck):
    assert "storage" not in shown(dimcheck("explain", "dB"))


@pytest.mark.parametrize(
    "topic, suggestion",
    [("torq", "`torque`"), ("scale-mismach", "`scale-mismatch`"), ("kgg", "`kg`"), ("KJ/kg", "`kJ/kg`")],
)
def test_unknown_input_gets_suggestions(dimcheck, topic, suggestion):
    run = dimcheck("explain", topic)
    assert (run.status, run.out) == (2, "") and suggestion in run.err


@pytest.mark.parametrize("topic", ["", "m**9**9**9", "m*" * 50_000, "\x1b[2J", "1e999 m", "km^99", "(" * 150])
def test_bad_input_gets_one_line(dimcheck, topic):
    run = dimcheck("explain", topic)
    assert run.status in (0, 2) and run.err.count("\n") <= 1 and "\x1b" not in run.out + run.err


def test_every_rule_and_quantity_has_a_page():
    for code in all_rules():
        assert explain(code).startswith(f"{code} (category")
    for name in standards.quantities():
        assert f"{name} (quantity)" in explain(name)
