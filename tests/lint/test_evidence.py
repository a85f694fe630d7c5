"""What single names and descriptions are read as."""

import pytest

from dimcheck.lint.model.measures import unit_text
from dimcheck.lint.read.names import NameReader
from dimcheck.lint.read.prose import stated_unit
from dimcheck.lint.results import Span
from tests.lint.linting import analysis, codes, findings


def read(name, text=""):
    measure = NameReader(f"{name}\n{text}", {}).read(name)
    return measure and unit_text(measure) + "?" * measure.is_weak


@pytest.mark.parametrize(
    ("name", "unit"),
    {
        "range_km": "km",
        "cureTempK": "K",
        "carrierMHz": "MHz",
        "boost_dB": "dB",
        "output_mW": "mW",
        "OUTPUT_KW": "kW",
        "speed_m_per_s": "m/s",
        "u_w_per_m2_k": "W/(m²·K)",
        "rate_mm_h": "mm/h",
        "speed_kmh_max": "km/h",
        "wind_speed_ms": "m/s",
        "timeout_ms": "ms",
        "torque_nm": "N·m",
        "wavelength_nm": "nm",
        "slope_deg": "°",
        "exp_time_s": "s",
        "patience_ms": "ms?",
        "solar_rad": "rad?",
        "seconds": "s?",
        "duration_min": "min?",
        "stall_torque": "Torque (N·m)?",
        **dict.fromkeys(("x_min", "data_in", "T_s", "rho_m", "log_mass_kg", "speed_km", "wind_10_m", "speed_at_km")),
        **dict.fromkeys(("flux_kg_m2", "p_atm", "ASEC2RAD", "is_metres", "m", "mm", "torque_work")),
    }.items(),
)
def test_name(name, unit):
    assert read(name) == unit


def test_the_module_settles_ambiguous_names():
    assert read("delay_min", "delay_max") is None
    assert (read("rain_in"), read("rain_in", "rain_mm")) == (None, "in?")
    assert (read("heater_w"), read("heater_w", "area_m2")) == ("W?", "W")


@pytest.mark.parametrize(
    ("description", "unit"),
    {
        "Latitude. [degrees]": "°",
        "Irradiance. [Wm⁻²]": "W/m²",
        "Conductivity, [W/m/K]": "W/(m·K)",
        "Cell temperature [C].": "°C",
        "Ambient temperature in degrees C.": "°C",
        "How far the fence extends (metres).": "m",
        "Time in seconds to wait for a reply": "s",
        "Number of milliseconds between polls": "ms",
        "Flow in litres per minute.": "L/min",
        "Speed in meters per second [m/s].": "m/s",
        "Tones, in Hertz.": "Hz",
        "Units: kPa": "kPa",
        "Depth in meters or feet.": None,
        "Angle in radians, or degrees if `deg` is set.": None,
        "Charge [C]": None,
        "Wind [ms-1]": None,
        "The value(s) in a list, see [1].": None,
        "Temperature in degrees.": None,
        "Rate in bytes per frame.": None,
        "The row of the element in A.": None,
    }.items(),
)
def test_description(description, unit):
    stated = stated_unit(description, "x")
    assert (stated and unit_text(stated.measure)) == unit


def test_impunity_converts_scales_but_not_dimensions():
    source = """
    from typing import Annotated, Any
    from impunity import impunity
    ft, m, kts = Annotated[Any, "ft"], Annotated[Any, "meter"], Annotated[Any, "kts"]
    {}
    def f(altitude: ft, speed: kts):
        height: m = altitude
        return altitude + speed
    """
    assert codes(source.format("@impunity")) == ["dimension-mismatch"]
    assert codes(source.format("")) == ["scale-mismatch", "dimension-mismatch"]


def test_positions_are_in_characters_and_leave_out_brackets():
    (finding,) = findings("import time\r\ndef f(é_ms):\r\n\ttime.sleep( (é_ms) )\r\n")
    assert finding.span == Span(3, 15, 3, 19)


def test_inferred_units_and_coverage():
    result = analysis(
        "def f(leg_km, took_hours, other):\n    pace = leg_km / took_hours\n    return pace * other\n",
        with_inferred=True,
    )
    (binding,) = [unit for unit in result.inferred if unit.is_binding]
    assert (binding.span, binding.unit) == (Span(2, 5, 2, 9), "km/h")
    assert (result.known_operands, result.operands) == (3, 4)
