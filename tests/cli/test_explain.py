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


@pytest.mark.parametrize(
    "question, answer",
    [
        ("kWh to J", "1 kWh = 3600000 J In code x * 3600000 Back x / 3600000"),
        ("kWh in J", "1 kWh = 3600000 J"),
        ("3 ft in m", "3 ft = 0.9144 m In code x * 0.3048 Back x / 0.3048"),
        ("3 in in cm", "3 in = 7.62 cm"),
        ("lbf in to N m", "1 lbf·in = 0.112984829028 N·m"),
        ("20 degC to degF", "20 °C = 68 °F In code x * 1.8 + 32"),
        ("-40degC -> degF", "-40 °C = -40 °F"),
        ("273.15 K to degC", "273.15 K = 0 °C"),
        ("10 delta_degC to degF", "10 Δ°C = 18 °F"),
        ("Hz to rad/s", "1 Hz = 6.28318530718 rad/s"),
        ("60 rpm to Hz", "60 rpm = 1 Hz"),
        ("30 dBm to W", "30 dBm = 1 W"),
        ("20 dBV to V", "20 dBV = 10 V"),
        ("100 W to dBm", "100 W = 50 dBm"),
        ("0 dBW to dBm", "0 dBW = 30 dBm"),
        ("20 degree_C to K", "20 degree_C = 293.15 K"),
    ],
)
def test_a_conversion(dimcheck, question, answer):
    text = shown(dimcheck("explain", *question.split()))
    assert text.startswith(answer) and "only the numbers" not in text


def test_a_conversion_between_kinds_says_so(dimcheck):
    assert "only the numbers convert" in shown(dimcheck("explain", "Gy to Sv"))


@pytest.mark.parametrize("topic, read", [("lbf in", "lbf·in"), ("5 in", "in"), ("lbf in / s", "lbf·in/s")])
def test_the_inch_is_still_a_unit(dimcheck, topic, read):
    assert f"Read as {read} " in shown(dimcheck("explain", topic))


@pytest.mark.parametrize(
    "topic, reason",
    [
        ("kg in m", "the dimensions differ"),
        ("3 dB to %", "needs a reference"),
        ("0 W to dBm", "positive"),
        ("3 ft to 2 m", "put the number first"),
        ("3 ft to metrs", "`3 ft to metre`"),
        ("1e308 km to nm", "too large"),
        ("9999 dBm to W", "too large"),
        ("nan m to ft", "finite"),
        ("time.slep", "`time.sleep`"),
        ("sleep", "`time.sleep`"),
        ("motors.spin", "[tool.dimcheck.signatures]"),
        ("kinetic_enrgy", "`kinetic energy`"),
    ],
)
def test_what_cannot_be_answered_says_why(dimcheck, topic, reason):
    run = dimcheck("explain", topic)
    assert (run.status, run.out) == (2, "") and reason in run.err


@pytest.mark.parametrize(
    "topic, fact",
    [
        ("delay_ms", "Read as ms Because of the unit `ms` in it Trusted firmly"),
        ("delay_min", "the same name with `max`"),
        ("temp_f", "the same name with `o` or `ox`"),
        ("_ms", "Or as m/s"),
        ("self.range_km", "Read as km"),
        ("flow_l_per_min", "Read as L/min"),
        ("stall_torque", "its noun"),
        ("speed_km", "Read as no unit Because `km` can be km, but not after these words"),
        ("KM_TO_MI", "must be 0.621371192237"),
        ("sleep_ms()", "takes ms"),
        ("time.sleep", "Takes seconds: s"),
        ("np.sin", "Takes x: rad Gives a pure number"),
        ("delta.total_seconds()", "Gives s"),
        ("math", "radians"),
        ("degree_C", "Same as °C"),
        ("degree_east", "Read as degree_east Same as °"),
        ("degree_east", "Can measure plane angle"),
        ("days since 1970-01-01", "86400 s"),
        ("suffixes", "km/h _kmh"),
        ("suffixes", "_ms=ms|m/s"),
    ],
)
def test_names_functions_and_other_spellings(dimcheck, topic, fact):
    assert fact in shown(dimcheck("explain", topic))


def test_what_the_project_defines(dimcheck, tmp_path):
    (tmp_path / "pyproject.toml").write_text(
        '[tool.dimcheck]\nunits = {pallet = "640 kg"}\nsuffixes = {pallets = "pallet", us = ""}\n'
        'signatures = {"crane.lift" = "load: pallet -> W"}\n'
    )
    for topic, fact in {
        "pallet": "pallet = 640 kg, in [tool.dimcheck.units]",
        "2 pallets to t": "= 1.28 t",
        "load_pallets": "Read as pallet Because of its suffix `pallets`, in [tool.dimcheck.suffixes]",
        "delay_us": "turns `_us` off",
        "crane.lift": "Takes load: pallet Gives W",
        "suffixes": "_pallets pallet _us turned off",
    }.items():
        assert fact in shown(dimcheck("explain", topic))


def test_a_broken_configuration_does_not_stop_an_answer(dimcheck, tmp_path):
    (tmp_path / "pyproject.toml").write_text('[tool.dimcheck.units]\npallet = "640 kgg"\n')
    run = dimcheck("explain", "kg")
    assert run.status == 0 and "kilogram" in run.out and run.err.startswith("warning: pyproject.toml")


def test_every_signature_has_a_page():
    for name in standards.signatures():
        assert explain(name).startswith(f"{name} (signature)")
