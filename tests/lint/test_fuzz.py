"""Whatever the code, the docstring or the name, the analysis ends without an exception."""

import json

from hypothesis import example, given, settings
from hypothesis import strategies as st

from dimcheck.lint.results import ProjectFacts
from tests.lint.linting import analysis

HEADER = """
import math, time, datetime, numpy as np, pint, unyt, astropy.units as u, scipy.constants as sc
from typing import Annotated, Literal
from dimcheck import Quantity, value_in, as_kind, Pow, DimOf
from dimcheck.dimensions import Length, Torque
from dimcheck.units import m, degC, dB
ureg = pint.UnitRegistry()
"""
ATOMS = """
range_km delay_ms air_temp_c rise_k tilt_deg gain_dB tx_dbm spin_rpm size_mb share_pct stall_torque other self.x_m
KM_TO_M DAY_S 0 1 2 10 1000 273.15 1e308 1e-320 1e49 1e-120 6 0.5 0.0 2j
math.pi math.inf math.nan None "km" "degC/s" "m**999" '' [] {} ()
ureg.degC ureg.dBm ureg.km u.deg_C u.m u.rad unyt.degC m degC dB sc.R Length Quantity[Torque] f A A()
""".split()
FORMS = [
    *(f"({{}} {symbol} {{}})" for symbol in "+ - * / // % ** << | @ < == or".split()),
    *"(-{}) [{},{}] [*{},{}] {{{}:{}}} {}[{}] {}({}) ({}).to({}) ({}).m_as({}) ({}).value ({}).si ({}).units".split(),
    *"ureg.Quantity({},{}) ureg({}) u.Quantity({},{}) value_in({},{}) as_kind({},{})".split(),
    *"Annotated[{},{}] Pow[{},{}]".split(),
    *"math.sin({}) math.log10({}) np.exp({}) np.sqrt({}) np.diff({}) np.interp({},{},{}) max({},{}) sum({})".split(),
    *"divmod({},{}) time.sleep({}) f({},wait_s={}) ({}).append({}) ({}).get({},{}) zip({},{}) float({})".split(),
    "np.radians({})",
    "(range_km * {} * {}) ** 6",
    "(u.Ym ** 9 * {}).value",
    "({} if {} else {})",
    "[{} for other in {}]",
    "(lambda delay_ms: {})",
    "(other := {})",
]
STATEMENTS = [
    *(
        f"{target} {symbol} {{}}"
        for target in ("range_km", "other", "self.x_m", "FT_TO_M", "other['t_s']")
        for symbol in ("=", "*=", "+=")
    ),
    "a, *b = {}",
    "z: {} = {}",
    "return {}, {}",
    "if {}: other = {}",
    "for a, b in {}: other = {}",
    "with {} as other: assert {}",
]


def filled(forms, parts):
    return st.builds(lambda form, values: form.format(*values), st.sampled_from(forms), st.tuples(parts, parts, parts))


expressions = st.recursive(st.sampled_from(ATOMS), lambda inner: filled(FORMS, inner), max_leaves=9)
docstring_lines = st.sampled_from(
    [
        "Parameters",
        "Returns",
        "---",
        "Args:",
        "Returns:",
        "other : float",
        ":param other:",
        ":rtype:",
        "other (m): ",
        "",
    ]
) | st.text("m/s[]()^*2-1 inC°,.:`", max_size=20)


@settings(max_examples=400)
@example(["range_km = ureg.Quantity(m, degC)"], False)
@given(st.lists(filled(STATEMENTS, expressions), min_size=1, max_size=8), st.booleans())
def test_any_code(statements, with_style):
    body = "".join(f"        {statement}\n" for statement in statements)
    source = f"{HEADER}DAY_S = 86400\ndef f(x, wait_s): return x\nclass A:\n    def g(self, range_km, other):\n{body}"
    source = source.replace("(other := ", "(walrus := ")
    result = analysis(source, facts=ProjectFacts(with_style=with_style), with_inferred=True)
    assert all(
        finding.span.line > HEADER.count("\n") and "{left}" not in finding.message for finding in result.findings
    )
    assert json.loads(json.dumps(result.summary)).keys() == result.summary.keys()


@given(st.lists(st.tuples(st.integers(0, 3), docstring_lines), max_size=12))
def test_any_docstring(lines):
    text = "\n".join("    " * depth + line for depth, line in lines)
    result = analysis(f'def f(other, range_km):\n    """{text} """\n    return other + range_km\n')
    assert all(finding.span.line > 1 for finding in result.findings)


@given(
    st.lists(st.sampled_from("per to in min s ms m2 k c 2 _ Temp K dB mW deg x é".split()), min_size=1, max_size=6),
    st.sampled_from(["", "_"]),
)
def test_any_name(words, separator):
    name = "_" + separator.join(words)
    result = analysis(f"{name} = 1000\ndef {name}_({name}, range_km):\n    return {name} + range_km\n")
    assert len(result.findings) <= 3
