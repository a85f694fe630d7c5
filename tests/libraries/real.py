"""What the real libraries make of unit text, in a form that can be held against a `Unit`."""

import math
import re
from fractions import Fraction
from functools import cache
from typing import NamedTuple

import astropy.units
import cf_units
import metpy.units
import pint
import unyt

from dimcheck.algebra.dimension import BASE_UNITS, Dimension

BASES = {symbol: base for base, symbol in BASE_UNITS.items()} | {"deg_C": "Θ", "deg_F": "Θ", "deg_R": "Θ"}
PINT_BASES = dict(
    zip(["length", "mass", "time", "current", "temperature", "substance", "luminosity"], BASE_UNITS, strict=True)
) | {"printing_unit": "pix"}
UNYT_BASES = PINT_BASES | {"current_mks": "I", "luminous_intensity": "J", "angle": "rad", "logarithmic": "Np"}

# What pint reads differently from 0.26 on: Nm, stray characters, %², a factor in brackets, the survey units.
CHANGED_IN_PINT = re.compile(
    r"Nms?\b|[^\d\s]\s*\.|\.\s*[^\d\s]|[∞⊙]|%[²⁻]|[^*/^(\s]\s+\("
    r"|mils?\b|section|acre|cables|chain|fathom|fur|league|link|lis?\b|rod|rds?\b|pole|perch"
)


def is_comparable(library, text):
    """False where the installed release may differ from the one that dimcheck follows."""
    is_later = tuple(map(int, pint.__version__.split(".")[:2])) >= (0, 26)
    return not (is_later and library in ("pint", "metpy") and CHANGED_IN_PINT.search(text))


class Size(NamedTuple):
    dimension: Dimension
    factor: float

    def matches(self, unit):
        return self.dimension == unit.kind.dimension and math.isclose(abs(self.factor), unit.factor, rel_tol=1e-6)


def dimension(powers, bases):
    named = ((str(base).strip("[]()"), Fraction(float(power)).limit_denominator(1000)) for base, power in powers)
    return math.prod((Dimension({bases.get(base, base): p}) for base, p in named if base != "1"), start=Dimension())


@cache
def registry(library):
    return pint.UnitRegistry() if library == "pint" else metpy.units.setup_registry(pint.UnitRegistry())


def parse(library, text):
    if library in ("pint", "metpy"):
        return registry(library).Unit(text)
    return {"astropy": astropy.units.Unit, "unyt": unyt.Unit, "cf": cf_units.Unit}[library](text)


def size(unit):
    if isinstance(unit, pint.Unit):
        found = dimension(unit.dimensionality.items(), PINT_BASES)
        in_grams, _ = unit._REGISTRY.get_root_units(unit, check_nonmult=False)
        return Size(found, in_grams / 1000 ** float(dict(found.exponents).get("M", 0)))
    if isinstance(unit, unyt.Unit):
        return Size(unyt_dimension(unit.dimensions), unit.base_value)
    if isinstance(unit, cf_units.Unit):
        scale, _, bases = unit.definition.partition(" @ ")[0].strip("()").rpartition(" ")
        powers = [(base, int(power or 1)) for base, power in re.findall(r"([a-zA-Z]+)(-?\d*)", bases) if base != "rad"]
        return Size(dimension(powers, BASES), float(scale or 1))
    reduced = unit.decompose()
    return Size(dimension(zip(reduced.bases, reduced.powers, strict=True), BASES), reduced.scale)


def unyt_dimension(expression):
    return dimension(expression.as_powers_dict().items(), UNYT_BASES)
