"""Each kind of evidence, in a function with a mistake and in its corrected twin: `«wrong¦right»` tells them apart."""

import re
from textwrap import indent

import pytest

from tests.lint.linting import analysis, findings

IMPORTS = "import datetime, math, os, socket, time\nimport numpy as np\n"
CHOICE = re.compile("«(.*?)¦(.*?)»")

TWINS = {
    "scale-mismatch": [
        'print("took %d «ms¦s»" % (time.time() - x))',
        'print(f"elapsed_«ms¦s»={time.time() - x}")',
        'print(f"{x.nbytes / 1024:.1f} «MB¦KiB»")',
        "y = x.pause «*¦/» 1000  # convert to seconds",
        "def millis():\n    return time.monotonic()«¦ * 1000»",
        'y = {"units": "«m¦km»", "data": x.east_km}',
        "y = x.height «*¦/» 0.3048  # m to ft",
        "# convert km/h to m/s\ny = x «*¦/» 3.6",
        "x.send(x.pause «/¦*» 1000)  # s to ms",
        "time.sleep(«500¦0.5»)  # 500 ms",
        "time.sleep(«1000¦1» / x.rate_hz)",
        'time.sleep(int(os.environ.get("PAUSE_MS", "100"))«¦ / 1000»)',
        'time.sleep(x.getint("net", "timeout_ms")«¦ / 1000»)',
        "time.sleep(x[CONF_DELAY_MS]«¦ / 1000»)",
        'depth_m = x.loc[3, "height_ft"]«¦ * 0.3048»',
        'hours = x / np.timedelta64(1, "«s¦h»")',
        "minutes = x / datetime.timedelta(«hours¦minutes»=1)",
        "y = time.time() * 1000 - x.timestamp()«¦ * 1000»",
        "carrier_mhz = 433.92«e6¦»",
        "wind_speed_ms = x.wind «*¦/» 3.6",
        '"""Set the exposure time in milliseconds."""\ntime.sleep(x«¦ / 1000»)',
        'r"""\n:param x: Heat of fuel [:math:`MJ \\ kg^{-1}`]\n"""\nheat_j_kg = x«¦ * 1e6»',
        '"""Gives gap [km] and nothing else that is of use."""\ngap = x.gap_mm / «1000¦1e6»\nreturn gap, x',
    ],
    "angle-mismatch": [
        "# Convert to radians\ny = x «* 180 / np.pi¦* np.pi / 180»",
        "y = np.«rad2deg¦deg2rad»(x)  # convert to radians",
        "y = «np.radians(np.sin(x))¦np.sin(np.radians(x))»",
        "y = «np.arcsin(np.degrees(x))¦np.degrees(np.arcsin(x))»",
        "turn = np.«rad2deg¦deg2rad»(x.tilt_deg)\ny = np.cos(turn) + np.sin(turn)",
        "y = np.cos(np.random.uniform(0, «360¦2 * np.pi»))",
        "y = math.tan(x / 2 * «180 / math.pi¦math.pi / 180»)",
        "y = 5 / (111.32 * math.cos(«x.lat¦math.radians(x.lat)»))",
        "def inner(tilt=«45¦0.5»):\n    return np.cos(tilt)",
    ],
    "offset-mismatch": [
        "y = (x - 32) * «9 / 5¦5 / 9»",
        "y = x * «5 / 9¦9 / 5» + 32",
        "# Convert to Kelvin\ny = x «-¦+» 273.15",
        '"""\n:param x: Temperature [«K¦degC»]\n"""\nreturn 6.112 * np.exp(17.67 * x / (x + 243.5))',
        'x["t"] = (("row",), x.air_kelvin, {"units": "«degC¦K»"})',
        'column = x.createVariable("t", "f4")\ncolumn.units = "«degC¦K»"\ncolumn[:] = x.air_kelvin',
    ],
}

# Each of these was once reported in an application, and is right.
CLEAN = [
    'print(f"arc position {x.car_s} [m]")',
    "sweep_limit_hz = 300e6",
    "g_ft = x * 3.28084  # [ft/s^2]",
    "y = x.inlet_kelvin - x.coil_celsius - 273.15",
    "width = x.width  # [m]\nnose = width * 1.85  # [m]",
    "base = float(x[10:15]) * 0.3048  # ft\nbase_m = base",
    "x.run(dt_min=time.time() - x.start)",
    "y = x.air_kelvin - np.exp(x.a)",
    'sizes = {"kip.ft": x.kip * 0.3048, "kip/ft": x.kip / 0.3048}',
    'known = {k: v for k, v in x.items()}\narea_m2 = known.pop("a")\nvolume_m3 = known.pop("b")',
    '"""\n:param x: Resistance [mK/W]\n"""\nconductivity = 2.0  # W/(m*K)\nreturn 1 - x * conductivity',
    '"""\n:param x: Speed [in mps]\n"""\nreturn x - x.top_mps',
    '"""Range [nm]"""\nreturn x.range_meters / 1852',
    "room_celsius = 20.0",
    "# Convert to radians\nx /= 3600\nx = np.radians(x)",
    '"""\n:param x: Span in seconds\n"""\nx = x.rest\nhours = x % 24',
    "y = np.degrees(np.sin(x))",
    'y = {"RADIUS_MM_MIN": x.a_mm, "RADIUS_MM_MAX": x.b_mm}',
    "gap_arcsec = x.maxGapArcSeconds",
    "y = 0.93 - 45.9 / x.temp_celsius",
    "def days_ago(n):\n    return time.time() - n",
    'def level(r):\n    """Computes the ratio r in dB."""\n    return 10 * np.log10(r)',
    "steps = np.arange(-90, x)  # convert degrees to radians\ny = np.radians(steps)",
    "y = x.a_m / x.b_m <= 1 / 3.0e8",
    "y = datetime.timedelta(hours=x // 10000, seconds=x % 100)",
    'time.sleep(x["PERIOD_DAY"] if x.light else x["PERIOD_NIGHT"])',
    'import pint\nu = pint.UnitRegistry()\nu.load_definitions("own.txt")\ny = u.Quantity(x, "rad/s").to("Hz")',
    '"""\n:param x: Degrees C.\n"""\nair_celsius = x',
    "y = x.sun_w_m2 * np.exp(a + b * wind) + x.air_celsius",
    "bore_mm = x.bore_meters\nbore_mm *= 1000",
    "period = 1 / 60  # seconds\ntime.sleep(period)",
    "x.star(ra_hours=(x.a, x.part_minutes, 0))",
    "# Convert the value in decibels to a ratio\nvalue = 10 ** (x / 10)\ny = 10 * np.log10(value)",
    "hour, second = x.a, x.b\nminute = x.c * 60\ny = second + minute",
    "DAYS_IN_HOURS = 24",
    "power_watts = x.power_dbm.copy()",
    "x.run(e_hPa=x.ehPa)",
    'y = x.in_units("km s^-1")',
    'y = "".format(x)',
    'hours = x.seconds / x.factors["seconds_to_hours"]',
    "position_rad = 62.425",
    'print(f"{math.degrees(x)} deg/min")',
    'x["time"] = seconds2hours(x["time"])',
    "y = 1 / x.t_MPC + x.rate_hz",
    "y = x.inner_kpa + 4 * x.shear_kpa / 3",
    "def g(k, r):\n    '''\n    :param k: [km^3/s^2]\n    :param r: [km]\n    '''\ng(x.k_m3_per_s2, x.radius_m)",
    "y = x.p_direct_s + x.p_direct_us",
    'print(f"{x.t_race_min} s")',
    "heat_loss_rads = 200.0",
    "rho_kgm3 = x.rho_kg_p_m3",
    'rated_kwh = x.get("RatedAnnualkWh")',
    "air_celsius = x.air  # [deg.C]",
    "x = x + 459.67  # convert to Rankine",
    "x = (x - 32) * (5 / 9)  # convert Fahrenheit to Celsius",
    "# hourly values\nload_kw = x.load_kwh",
    "y = 1 + 0.0167 * math.sin(x)",
    "# Lengths here are in metres\ny = x.gap_mm",
    "SIDEREAL_DAY = 86164.09  # [s]",
]


def function(body):
    return f"{IMPORTS}def f(x):\n{indent(body, '    ')}\n"


@pytest.mark.parametrize(("code", "twin"), [(code, twin) for code, twins in TWINS.items() for twin in twins])
def test_the_mistake_is_reported_once_and_its_correction_is_not(code, twin):
    wrong, right = (function(CHOICE.sub(side, twin)) for side in (r"\1", r"\2"))
    assert [finding.code for finding in findings(wrong)] == [code]
    assert analysis(right).findings == []


@pytest.mark.parametrize("body", CLEAN)
def test_look_alike_is_not_reported_at_any_confidence(body):
    assert analysis(function(body)).findings == []


@pytest.mark.parametrize(
    "body", ["socket.setdefaulttimeout(5000)", "room_kelvin = 20", "y = x + 272.15", "retry_delay_ms = 0.5"]
)
def test_an_implausible_size_alone_has_low_confidence(body):
    assert [finding.confidence for finding in analysis(function(body)).findings] == ["low"]


def test_the_docstring_below_a_constant_gives_its_unit():
    (finding,) = findings('import time\nPERIOD = 100\n"""Polling period in milliseconds."""\ntime.sleep(PERIOD)\n')
    assert finding.span.line == 4
