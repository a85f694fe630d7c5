"""Units that reach a module through the summaries of others, and through the project's own facts."""

import pytest

from dimcheck.lint.facts import validate
from dimcheck.lint.results import ProjectFacts
from tests.lint.linting import analysis, codes, findings

GEO = '''
from dataclasses import dataclass
from typing import Annotated
import math
import pint

ureg = pint.UnitRegistry()
ureg.define("pallet = 640 kg")
Metres = Annotated[float, "m"]
GRAVITY = 9.81 * ureg.m / ureg.s**2
FEET_TO_METRES = 0.3048

def fence(reach):
    """:param reach: How far it extends, in metres."""

def rise(slope):
    return math.sin(slope)

def span():
    width_km = 3
    return width_km

@dataclass
class Site:
    height: Metres

    def raised(self, step_cm): ...
'''


@pytest.mark.parametrize(
    ("statement", "code"),
    [
        ("geo.fence(range_km)", "scale-mismatch"),
        ("geo.fence(range_km * 1000)", None),
        ("geo.rise(tilt_deg)", "angle-mismatch"),
        ("geo.fence(geo.span())", "scale-mismatch"),
        ("geo.Site(range_km)", "scale-mismatch"),
        ("geo.Site(1).raised(range_km)", "scale-mismatch"),
        ("geo.Site(1).height + range_km", "scale-mismatch"),
        ("width: geo.Metres = range_km", "scale-mismatch"),
        ("geo.GRAVITY + 3 * geo.ureg.m", "dimension-mismatch"),
        ("2 * geo.ureg.pallet + 3 * geo.ureg.m", "dimension-mismatch"),
        ("20 * geo.ureg.degC", "offset-mismatch"),
        ("geo.fence(depth_ft * geo.FEET_TO_METRES)", None),
        ("geo.fence(depth_ft / geo.FEET_TO_METRES)", "scale-mismatch"),
    ],
)
def test_a_summary_carries_each_kind_of_evidence(statement, code):
    source = f"import geo\ndef use(range_km, tilt_deg, depth_ft):\n    {statement}\n"
    assert codes(source, {"geo": GEO}) == ([code] if code else [])


@pytest.mark.parametrize(
    ("exports", "imports"),
    [
        ("from .geo import fence", "from maps import fence"),
        ("from .geo import *", "from maps import fence"),
        ("from .geo import fence as ring", "from maps import ring as fence"),
        ("", "from maps.geo import *"),
        ("", "import maps.geo\nfence = maps.geo.fence"),
    ],
)
def test_re_exports_are_followed(exports, imports):
    modules = {"maps.__init__": exports, "maps.geo": GEO}
    assert codes(f"{imports}\ndef use(range_km):\n    fence(range_km)\n", modules) == ["scale-mismatch"]


def test_a_base_class_in_another_module_lends_its_attributes():
    source = (
        "from geo import Site\nclass Mast(Site):\n    def top(self, whip_mm):\n        return self.height + whip_mm\n"
    )
    assert codes(source, {"geo": GEO}) == ["scale-mismatch"]


def test_a_summary_does_not_change_when_lines_move():
    assert analysis(GEO).summary == analysis("\n\n\n" + GEO).summary


def test_a_message_says_where_each_unit_came_from():
    (here,) = findings(GEO + "def use(range_km):\n    fence(range_km)\n")
    assert here.message == (
        "`range_km` is in km, but `reach` is in m: the number is 1000 times too small"
        " (`reach` is m by the docstring at line 14)"
    )
    assert (here.severity, here.help) == ("warning", "convert km to m: x * 1000")
    (elsewhere,) = findings("from geo import fence\ndef use(range_km):\n    fence(range_km)\n", {"geo": GEO})
    assert elsewhere.message.endswith("`reach` is m by the docstring in geo)")


def test_a_finding_that_rests_on_sure_names_is_an_error():
    (finding,) = findings("import time\ndef pause(delay_ms):\n    time.sleep(delay_ms)\n")
    assert finding.severity == "error"


def test_a_projects_own_units_suffixes_and_signatures():
    facts = ProjectFacts(
        units={"pallet": "640 kg", "EUR": "[money]"},
        suffixes={"pallets": "pallet", "eur": "EUR", "km": ""},
        signatures={"truck.load": "cargo: pallet, fee: EUR -> s", "main.weigh": "cargo: kg"},
    )
    source = """
    import truck
    def weigh(cargo):
        cargo_lbm = cargo
    def use(order_pallets, order_kg, price_eur, range_km, width_mm, wait_minutes):
        truck.load(order_pallets, price_eur)
        truck.load(order_kg)
        truck.load(fee=order_kg)
        weigh(order_pallets)
        print(range_km + width_mm, truck.load(1) + wait_minutes)
    """
    found = [(finding.span.line, finding.code[:5]) for finding in findings(source, facts=facts)]
    assert found == [(4, "scale"), (7, "scale"), (8, "dimen"), (9, "scale"), (10, "scale")]


@pytest.mark.parametrize(
    ("facts", "reason"),
    [
        (ProjectFacts(units={"pallet": "640 kilo grms"}), "units: cannot read pallet"),
        (ProjectFacts(suffixes={"mils": "thuo"}), "suffixes: cannot read mils = 'thuo': unknown unit 'thuo'"),
        (ProjectFacts(suffixes={"a-b": "m"}), "cannot end a name"),
        (ProjectFacts(signatures={"f": "1x: m"}), "signatures: cannot read f"),
    ],
)
def test_bad_facts_get_one_clear_line(facts, reason):
    with pytest.raises(ValueError, match=reason):
        validate(facts)
