"""Each kind of evidence, in a function with a mistake and in its corrected twin: `«wrong¦right»` tells them apart."""

import re

import pytest

from tests.lint.linting import analysis, findings, function
from tests.lint.skimming import missed_by_screening

CHOICE = re.compile("«(.*?)¦(.*?)»")

TWINS = {
    "wrong-conversion-factor": [
        "IN22M2 = «0.0064516¦0.00064516»",
        "L2M3 = «1000¦0.001»",
        'y = {"k": 1e3, "M": 1e6, "G": 1e9, "E": «1e15¦1e18»}',
        'y = {"kilo": 1024, "mega": 1024**2, "giga": 1024**«4¦3»}',
        'y = {"b": 1, "kb": pow(10, 3), "mb": pow(10, «2¦6»)}',
        "# inches Hg to hPa\ny = x.glass * «33.6839¦33.8639»",
        "speed_mph = x.speed_mps * «2.23964¦2.2369»",
    ],
    "scale-mismatch": [
        "from wpimath import units\ndef g(pace: units.meters_per_second): pass\ng(x.speed_kmh«¦ / 3.6»)",
        "n_samples = int(x.duration_ms * x.rate_hz«¦ / 1000»)",
        "for _ in range(round(x.length_meters / x.width_«mm¦meters»)): pass",
        'y = x["height_meters"].fillna(x["height_«feet¦metres»"])',
        'y = x["height_meters"].between(0, x.top_«feet¦meters»)',
        'y = x["height_feet"].where(x.ok).to_series()\nheight_«meters¦ft» = y',
        'y = np.datetime64(int(time.time() * 1000), "«s¦ms»")',
        "class A:\n    def __init__(self, meters): pass\n    @classmethod\n"
        "    def from_cm(cls, cm):\n        return cls(cm / «1000¦100»)",
        "def to_mm(gap):\n    return gap.meters * «100¦1000»",
        "def weigh(kg): pass\ndef from_grams(grams):\n    weigh(grams «*¦/» 1000)" + "\npass" * 60,
        "import asyncio\nprint(f'{x._loop.time() - x.start} «ms¦s»')",
        'x.log("pace", x.speed_kmh, "«m/s¦km/h»")',
        'x["gap"] = x.gap_km\nx["gap"].unit = "«mm¦km»"',
        "class A:\n    def a(self):\n        self.ups = np.array([])  # [m]\n"
        "    def b(self):\n        self.ups = np.append(self.ups, x.up_feet«¦ * 0.3048»)",
        "class A:\n    def a(self):\n        self.ups = np.zeros(9)  # [m]\n"
        "    def b(self):\n        self.ups[-1] = x.up_feet«¦ * 0.3048»",
        "USUAL = 50  # «ms¦seconds»\ndef g(pause=USUAL):\n    time.sleep(pause)",
        "def wait(seconds): pass\nx.run_in_executor(None, wait, x.delay_ms«¦ / 1000»)",
        "class A:\n    def a(self, i):\n        self.seen[i] = time.time()« * 1000¦»\n"
        "    def b(self):\n        return [time.time() - last for last in self.seen.values()]",
        'x["depth_m"] = x["depth_ft"].«mul¦div»(3.28084)',
        'x["depth_m"] = x.apply(lambda row: row["depth_ft"]«¦ * 0.3048», axis=1)',
        "time.sleep(x.backoff_ms * 2**n«¦ / 1000»)",
        "import random\ntime.sleep(x.delay_ms * random.uniform(0.5, 1.5)«¦ / 1000»)",
        "import random\ntime.sleep(random.randint(0, x.jitter_ms)«¦ / 1000»)",
        "x.plot(x.time_ms, x.b)\nx.set(xlabel='Time («s¦ms»)', title='Run')",
        "x.hist(x.latency_ms)\nx.set_xlabel('Latency [«s¦ms»]')",
        "y = x.a «/¦*» 3.6  # meters per second to km/h",
        "y = x.a «*¦/» 1e6  # convert from square meters to square kilometers",
        "y = x.a «*¦/» 1000  # g m-2 -> kg m-2",
        "y = int((x.now - x.epoch).total_seconds() «/¦*» 1000)",
        "y = x.raw * x.steps_per_mm\nz = y «*¦/» x.steps_per_mm",
        "y = x.a * x.wind_unit if x else x.b\nz = min(y, x.top)« * x.wind_unit¦»",
        "class A:\n    def a(self, n):\n        self.at = int(n «*¦/» x.DOTS_PER_uM)\n"
        "    def b(self):\n        return self.at * x.DOTS_PER_uM",
        "def tidy(value):\n    return round(value, 2)\ntime.sleep(tidy(x.pause_ms«¦ / 1000»))",
        "light = 2.998e8  # «km¦m»/s",
        'y = x.Constant("sun", 6.957e8, "«km¦m»")',
        'import skyfield.api\nup = x.height.to("«km¦m»")\nheight_m = up.value',
        "import astropy.units as u\n@x.quantity_input(gap=u.m)\ndef g(gap):\n    ''':param gap: Gap in metres'''\n"
        "@u.quantity_input(span=u.m)\ndef h(span):\n    g(span«.value¦»)",
        "import wpimath.units\ny = wpimath.units.«inchesToMeters¦feetToMeters»(x.width_feet)",
        "class A:\n    def a(self):\n        time.sleep(self.config.poll / 1000)\n"
        "    def b(self):\n        time.sleep(self.config.poll«¦ / 1000»)",
        "time.sleep(x.spin.value() / 1000)\ntime.sleep(x.spin.value()«¦ / 1000»)",
        "delay_ms = «1¦1000» / x.update_hz" + "\npass" * 60,
        "class A:\n    def a(self, wait_ms):\n        self.wait = wait_ms\n"
        "    def b(self):\n        y = self.wait\n        if x:\n            y = y * 2\n"
        "    def c(self):\n        time.sleep(self.wait«¦ / 1000»)",
        "y = x.span_nanoseconds / «10e9¦1e9»",
        "import tracemalloc\nprint(f'{tracemalloc.get_traced_memory()[1]} «KiB¦B»')",
        "time.sleep(x.before_ms«¦ / 1000»)",
        "x.send(\n    x.height «/¦*» 3.28084,  # m to ft\n    x.name,\n)",
        "y = x.wait  # «ms¦seconds» after each write\ntime.sleep(y)",
        "y = x.wait  # «hours¦seconds», if not 0\ntime.sleep(y)",
        "y = x.wait  # wait this many «minutes¦seconds» for it\ntime.sleep(y)",
        "y = x.wait  # time to the goal[«ms¦s»]\ntime.sleep(y)",
        "y = x.heat  # [«kJ¦J»/kg-K]\nheat_j_per_kg_k = y",
        "y = x.air  # pressure in «bar¦Pa»\npressure_pa = y",
        '"""\n:param x: Pause (optional, «ms¦sec»)\n"""\ntime.sleep(x)',
        '"""\n:param x: Stress [unit: «kPa¦Pa»]\n"""\nstress_pa = x',
        'x.timing("write_ms", (time.time() - x.start)«¦ * 1000»)',
        "percent_done = x.done / x.total * «1000¦100»",
        "gap_meters = x.steps / x.steps_per_«mm¦meter»",
        "pressure_mpa = x «*¦/» 1e6",
        "def milliseconds():\n    return time.monotonic()«¦ * 1000»",
        "loss_W_per_K = x.conductance_«kW¦W»perK",
        'x["lap"][1:] = x.span / np.timedelta64(1, "«s¦h»")\ntime_hours = x.other["lap"]',
        "ticks = FuncFormatter(lambda n, _: f'{n / «100¦1000»}')\nx.plot(x.a, x.height_m)\n"
        "x.set_ylabel('Height [km]')\nx.yaxis.set_major_formatter(ticks)",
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
        "a, b = x.a, x.b  # m\ny = a + x.step_«mm¦m»",
        "energy_kwh = x.power_watts * x.step«¦ / 1000»",
        "gap_m = x.speed_kmh * x.step«¦ / 3.6»",
        "time.sleep(x.retry_count * x.delay_ms«¦ / 1000»)",
        "time.sleep(x.delay_ms * 1.5«¦ / 1000»)",
        "time.sleep(x.delay_ms«¦ / 1000» if x.ok else x.other)",
        "time.sleep(x.delayms«¦ / 1000»)",
        "time.sleep(x.ms_delay«¦ / 1000»)",
        "time.sleep(x.delay_ms.get()«¦ / 1000»)",
        'time.sleep(x.get_parameter("delay_ms").value«¦ / 1000»)',
        "x.worker.join(timeout=x.delay_ms«¦ / 1000»)",
        'x.record("latency_ms", (time.time() - x.start)«¦ * 1000»)',
        'print(f"{«¦100 * »x.done / x.total:.1f}%")',
        'print(f"{x.size / 1024 ** «3¦2»} MB")',
        'print(f"{x.size / 3600} «min¦h»")',
        'print("Set {:.3f}s {}".format(x.delay_ms«¦ / 1000», x.kind))',
        "y = x.height_meters «*¦/» 0.3048",
        'y = x["timestamp_s"] «/¦*» 1000',
        "y = x.run_hours * «360¦3600» + x.run_seconds",
        '"""Wait at most `x` milliseconds."""\ntime.sleep(x«¦ / 1000»)',
        '"""\nx {float} -- The pause in milliseconds.\n"""\ntime.sleep(x«¦ / 1000»)',
        '"""\n:param x: distance to the mast km\n"""\ngap_m = x«¦ * 1000»',
        "def a():\n    global LAST\n    LAST = time.time()« * 1000¦»\ndef b():\n    return time.time() - LAST",
        "class A:\n    def a(self):\n        self.stamps.append(time.time()« * 1000¦»)\n"
        "    def b(self):\n        return time.time() - self.stamps[-1]",
    ],
    "angle-mismatch": [
        "from astropy.convolution import Gaussian2DKernel\nGaussian2DKernel(1, 2, x.tilt_«degrees¦radians»)",
        "from astropy.modeling import models\nmodels.Rotation2D(x.tilt_«radians¦degrees»)",
        "from photutils.aperture import EllipticalAperture\nEllipticalAperture(x, 1, 2, x.tilt_«degrees¦radians»)",
        "import wpilib\ny = math.sin(«x.pad.getPOV()¦math.radians(x.pad.getPOV())»)",
        "from x import radians\ndef g(zero: radians): pass\ng(«354.023¦6.179»)",
        "class Gyro:\n    def getTurn(self): pass\nclass A:\n    def __init__(self):\n        self.gyro = Gyro()\n"
        "    def a(self):\n        return math.radians(self.gyro.getTurn())\n"
        "    def b(self):\n        return math.sin(«self.gyro.getTurn()¦self.a()»)",
        "def turn(angle_degrees): pass\nturn(«2 * np.pi¦360» * x.draw())",
        "def turn(angle_degrees): pass\ny = «2 * np.pi¦360» * x.draw(9)\nturn(y[n])",
        "def turn(angle_degrees): pass\nturn(np.random.uniform(0, «2 * np.pi¦360»))",
        "def turn(tilt_radians): pass\nturn(«25¦0.4»)",
        "import collections\nFix = collections.namedtuple('Fix', 'lat_«deg¦rad» speed')\nFix(math.radians(x.a), 0)",
        '""":param x: The tilt (0-«360 degrees¦6.28 radians»)"""\nreturn math.sin(x)',
        "class Pose(x.NamedTuple):\n    east: float\n    yaw_«deg¦rad»: float\n"
        "def g(pose: Pose):\n    east, yaw = pose\n    return math.cos(yaw)",
        "def turns():\n    yield «math.degrees¦math.radians»(x.a)\nfor turn in turns():\n    math.sin(turn)",
        "y = np.unwrap(x.yaw_deg«¦, period=360»)",
        "y = dict({'k': x.heading_«deg¦rad»})\nz = math.cos(y['k'])",
        'y = x.SkyCoord(np.radians(x.a), x.b, unit="«deg¦rad»")',
        "import astropy.units as u\ny = x.SkyCoord(ra=x.a, dec=math.asin(x.b), unit=(u.hourangle, u.«deg¦rad»))",
        "import astropy.units as u\ny = x.Angle(math.atan2(x.a, x.b), u.«deg¦rad»)",
        "y = «abs¦math.degrees»(math.atan2(x.a, x.b)) > 45",
        "y = math.radians(x.gnss.fix.heading)\nz = math.cos(«x.gnss.fix.heading¦y»)",
        "y = math.radians(x[2])\nz = math.cos(«x[2]¦x[3]»)",
        "for i in range(9):\n    y = math.radians(x[i])\n    z = math.cos(«x[i]¦y»)",
        "y = 23.45 * np.sin(x)\nz = np.tan(«y¦y * np.pi / 180»)",
        "class A:\n    def a(self, i):\n        self.tilts[i] = «math.degrees¦»(math.acos(x))\n"
        "    def b(self, i):\n        return np.cos(self.tilts[i])",
        "x.set_theta_direction(-1)\nx.set_xticks([0, «90, 180¦1.57, 3.14»])",
        'def turn(angle, rad=False):\n    """:param angle: In degrees."""\nturn(np.arccos(x)«¦, rad=True»)',
        "y = x.a  # «degrees¦radians» from true north\nz = np.cos(y)",
        "out = np.zeros(9)\nfor i in range(9):\n    out[i] = np.«degrees¦radians»(x[i])\ny = np.cos(out)",
        "out = np.empty((9, 2))\nout[:, 0] = np.«degrees¦radians»(x)\nout[:, 1] = x.b\ny = np.cos(out[:, 0])",
        'x["a"] = np.«degrees¦radians»(x["b"])\ny = x.a.apply(lambda v: math.cos(v))',
        "y = np.vectorize(lambda v: math.cos(v))(x.tilt_«degrees¦radians»)",
        "y = np.cos(np.array([0, «120, 240¦2.1, 4.2»]))",
        "y = np.cos(«x.dec¦np.radians(x.dec)») * np.cos(np.radians(x.ra))",
        "y = np.sin(«np.radians¦»(2 * np.pi * x.a * x.b))",
        "y = math.atan(x) * «math.pi / 180¦180 / math.pi»",
        "y = np.cos(«¦np.radians»(x.angle_deg_wrapped))",
        "import torch\ny = torch.sin(x.tilt_«degrees¦radians»)",
        "y = x.xp.sin(x.tilt_«degrees¦radians»)",
        "from scipy.interpolate import interp1d\ny = np.cos(interp1d(x.t, x.tilt_«degrees¦radians»)(1))",
        'y = math.cos(float(input("Tilt in «degrees¦radians»: ")))',
        "def g(tilt):\n    # tilt is in «degrees¦radians»\n    return np.cos(tilt)",
        'def g():\n    """\n    Returns:\n        a: Lengths in km.\n        b: Tilts in «degrees¦radians».\n'
        '    """\na, b = g()\ny = np.cos(b)',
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
    "dimension-mismatch": [
        "import astropy.units as u\ny = x.a.to(u.km)«.value¦» + x.b.to(u.km)",
        "import astropy.units as u\ny = x.a.«to_value¦to»(u.km)\nz = y > 3 * u.km",
        "import astropy.units as u\ny = x.a.«to_value¦to»(u.km)\nz = y.to(u.m)",
        "import astropy.units as u\ny = np.ones(3) * u.km\ny[0] = x.a.«to_value¦to»(u.km)",
        "import astropy.units as u\n@u.quantity_input(r=u.m)\ndef g(r): pass\ng(x.a.«to_value¦to»(u.m))",
        "import pint\nureg = pint.UnitRegistry()\ny = x.a.«m_as¦to»(ureg.km) - 3 * ureg.km",
        'import astropy.units as u\ndef h():\n    """Give the specific angular momentum vector of a moon."""\n'
        "    return x.arm.to_value(u.m) * x.pace.«to¦to_value»(u.m / u.h) * u.m**2 / u.h",
        "y = 0.0  # lateral acceleration [m/«s¦s^2»]",
        "max_velocity = 3  # «mm¦mm/s»",
        '"""\n:param x: Outer radius [«kg/m^3¦m»]\n"""',
    ],
    "misread-unit": ['import astropy.units as u\ny = u.Quantity(x, "ct/s«^-1¦»")'],
    "offset-mismatch": [
        'x["air"] = x["raw"] - 273.15\nx["air"].attrs["units"] = "«K¦degC»"',
        "air_«celsius¦fahrenheit» = x * 9 / 5 + 32",
        "air_«fahrenheit¦celsius» = (x - 32) / 1.8",
        "y = «x * 5 / 9 - 32¦(x - 32) * 5 / 9»",
        "y = (x - 32) * «9 / 5¦5 / 9»",
        "y = x * «5 / 9¦9 / 5» + 32",
        "# Convert to Kelvin\ny = x «-¦+» 273.15",
        '"""\n:param x: Temperature [«K¦degC»]\n"""\nreturn 6.112 * np.exp(17.67 * x / (x + 243.5))',
        'x["t"] = (("row",), x.air_kelvin, {"units": "«degC¦K»"})',
        'column = x.createVariable("t", "f4")\ncolumn.units = "«degC¦K»"\ncolumn[:] = x.air_kelvin',
    ],
}


@pytest.mark.parametrize(("code", "twin"), [(code, twin) for code, twins in TWINS.items() for twin in twins])
def test_the_mistake_is_reported_once_and_its_correction_is_not(code, twin):
    wrong, right = (function(CHOICE.sub(side, twin)) for side in (r"\1", r"\2"))
    assert [finding.code for finding in findings(wrong)] == [code]
    assert analysis(right).findings == []


@pytest.mark.parametrize("twin", [twin for twins in TWINS.values() for twin in twins])
def test_the_mistake_is_not_skipped(twin):
    assert not missed_by_screening(function(CHOICE.sub(r"\1", twin)))


@pytest.mark.parametrize(
    "body",
    ["socket.setdefaulttimeout(5000)", "room_kelvin = 20", "y = x + 272.15", "retry_delay_ms = 0.5", "x *= 10e6"],
)
def test_an_implausible_size_alone_has_low_confidence(body):
    assert [finding.confidence for finding in analysis(function(body)).findings] == ["low"]


def test_the_docstring_below_a_constant_gives_its_unit():
    (finding,) = findings('import time\nPERIOD = 100\n"""Polling period in milliseconds."""\ntime.sleep(PERIOD)\n')
    assert finding.span.line == 4


def test_a_loose_divisor_is_one_fault_of_writing_and_is_read_as_people_mean_it():
    (finding,) = findings(function('""":param x: Thermal conductivity [W/m·K]"""\nconductivity_w_m_k = x'))
    assert "may be read as" in finding.message


def test_a_value_that_a_text_shows_twice_in_one_unit_is_still_checked():
    found = findings(function("y = x.gap_km\nprint('%.1f m, or about %d m' % (y, y))"))
    assert {finding.code for finding in found} == {"scale-mismatch"}
