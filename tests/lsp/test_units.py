"""What hover and inlay hints say."""

import pytest

pytestmark = pytest.mark.asyncio(loop_scope="module")

NAMES = '''import math, time
import pint
from scipy.constants import g as gravity

slope_deg, distance_m = 3, 9260
height_m = distance_m * math.tan(slope_deg)
LIMIT = 30
rope = 3 * pint.UnitRegistry().km

def sink(depth, pause, samples_mm, other, *gaps_km):
    """Go down.

    Args:
        depth: how deep [km]
    """
    time.sleep(pause)
    if pause > LIMIT:
        print(samples_mm.mean(), math.tan(other), lambda leg_km: 0)
    return depth / 2

sink(depth=3)

class Tank:
    size_mm: float

    def __init__(self):
        self.half = self.size_mm / 2
'''


async def test_every_name_of_known_unit_shows_it_with_its_evidence(open_document):
    document = open_document("a.py", NAMES)
    assert await document.hover_on("tan(|slope_deg") == "`slope_deg`: **°**\n\n- `slope_deg` is ° by its name"
    for marked, (unit, evidence) in {
        "|slope_deg, d": ("°", "by its name"),
        "math.|tan(slope": ("a pure number", "`math.tan(slope_deg)`"),
        "distance_m |* ": ("m", "`distance_m` is m by its name"),
        "as |gravity": ("m/s²", "by its library"),
        "|rope": ("km", "pint"),
        "|LIMIT = ": ("s", "by its use at line 17"),
        "def |sink": ("km", "by the docstring at line 14"),
        "(|depth, ": ("km", "by the docstring at line 14"),
        "|pause, ": ("s", "by its use at line 16"),
        "*|gaps_km": ("km", "by its name"),
        "|samples_mm.mean": ("mm", "`samples_mm`:"),
        "lambda |leg_km": ("km", "by its name"),
        "|depth=3": ("km", "by the docstring"),
        "|size_mm: ": ("mm", "by its name"),
        "self.|half": ("mm", "`size_mm` is mm by its name"),
    }.items():
        text = await document.hover_on(marked) or ""
        assert f"**{unit}**" in text and evidence in text, marked


async def test_a_name_of_unknown_unit_does_not_borrow_that_of_its_surroundings(open_document):
    document = open_document("a.py", "def f(rows_m, index):\n    return rows_m[index], rows_m[0] + len(rows_m.x)\n")
    assert "**m**" in await document.hover_on("|rows_m[index]")
    assert await document.hover_on("[|index]") is None
    assert await document.hover_on("+ |len") is None


async def test_words_of_the_checked_code_stay_text(open_document):
    document = open_document("a.py", "def f(row):\n    return row['`![a](b)`_kg']\n")
    outside_code = "".join((await document.hover_on("row['|`")).split("`")[::2])
    assert "**kg**" in outside_code and "![" not in outside_code


@pytest.mark.parametrize(
    ("statement", "hint"),
    [
        ("x = diameter_m / 2", "m"),
        ("x = diameter_m / 3", "m"),
        ("x = math.pi * diameter_m**2 / 4", "m²"),
        ("x = 0.5 * mass_kg * speed_mps**2", "J"),
        ("x = force_N * diameter_m / 2", "N·m"),
        ("x = force_N / diameter_m**2", "Pa"),
        ("x = mass_kg * 9.81", "N"),
        ("x = diameter_m * 1000", "mm"),
        ("x = speed_mps * 3.6", "km/h"),
        ("x = 2 * math.pi * rate_hz", "rad/s"),
        ("x = air_degC + 273.15", "K"),
        ("x = diameter_m / diameter_m", "dimensionless"),
        # A noun does not say the unit.
        ("velocity = diameter_m * rate_hz", "m/s"),
        ("velocity = unknown()", None),
        ("x = math.cos(unknown())", None),
        ("x = diameter_m * 0.73", None),
        ("radius_m = diameter_m / 2", None),
        ("x = unknown()  # [m/s]", None),
        ("x: Annotated[float, 'm'] = unknown()", None),
    ],
)
async def test_a_hint_is_the_unit_that_a_physicist_would_write(open_document, statement, hint):
    header = "import math\nfrom typing import Annotated\n"
    header += "def f(diameter_m, mass_kg, speed_mps, force_N, rate_hz, air_degC):\n"
    document = open_document("a.py", f"{header}    {statement}\n")
    assert await document.hints() == ([f"{statement.split()[0]} [{hint}]"] if hint else [])
    document.close()


async def test_parameters_and_attributes_have_hints(open_document):
    hints = await open_document("a.py", NAMES).hints()
    assert hints == ["rope [km]", "depth [km]", "pause [s]", "other [rad]", "self.half [mm]"]
