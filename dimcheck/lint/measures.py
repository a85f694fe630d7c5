"""From the algebra's exact units to the inference's measures, and from measures to words."""

import math
from dataclasses import replace
from functools import cache

from dimcheck.algebra import catalogue
from dimcheck.algebra.dimension import BASE_UNITS, TEMPERATURE, Dimension
from dimcheck.algebra.kind import Kind
from dimcheck.algebra.quantities import describe, label_and_unit
from dimcheck.algebra.unit import Unit
from dimcheck.lint.tables import table
from dimcheck.lint.values import Library, Measure, Trait

# Bits have dimension one, but among bare numbers they must not pass for percentages or angles.
INFORMATION = Dimension({"bit": 1})
_INFORMATION_UNITS = ("bit", "byte", "bit per second")
_ANGLE = "rad"


def close(left: float, right: float, tolerance: float = 1e-9) -> bool:
    return math.isclose(left, right, rel_tol=tolerance)


def measure_of(unit: Unit, library: Library | None = None, label: str | None = None) -> Measure:
    kind = unit.kind.opened() if unit.kind.is_bare else unit.kind
    if library is None:
        kind = kind._replace(dimension=kind.dimension * _information_in(unit))
    reference = str(unit.reference) if unit.reference else None
    return Measure(kind, float(unit.factor), float(unit.offset), label or str(unit), (), library, reference=reference)


@cache
def plain(text: str) -> Measure:
    """A bare number in a unit written in the standards' dialect."""
    return measure_of(catalogue.parse_unit(text))


def stripped(quantity: Measure) -> Measure | None:
    """The bare number inside a quantity."""
    exponents = dict(quantity.kind.dimension.exponents)
    exponents.pop(_ANGLE, None)
    if not quantity.is_typed and not exponents.keys() <= BASE_UNITS.keys():
        return None
    kind = quantity.kind._replace(dimension=Dimension(exponents))
    traits = quantity.traits & (Trait.TENTATIVE | Trait.PRODUCT)
    return replace(quantity, kind=kind, library=None, traits=traits)


def unit_text(measure: Measure) -> str:
    """The unit in which a value now is: `km`, `1000 kg/m²`, or `Length (m)` where only its kind is known."""
    if measure.scale is None or (measure.is_typed and not measure.has(Trait.UNIT)):
        return describe(measure.kind)
    if measure.label and not measure.is_adjusted:
        return "a pure number" if measure.label == "1" else measure.label
    scale = measure.scale / abs(measure.factor)
    if measure.kind.dimension == TEMPERATURE and measure.offset is not None:
        offset = measure.offset - measure.shift * scale
        if known := temperature_scale(scale, offset):
            return unit_text(known)
        return f"a shifted {measure.label or 'temperature'} scale"
    candidates = [unit for unit in common_units(measure.kind.dimension) if close(unit.scale or 0, scale, 1e-3)]
    for unit in candidates:
        if unit.kind.family == measure.kind.family or (scale != 1 and not measure.kind.family):
            return unit_text(unit)
    coherent = label_and_unit(measure.kind)[1]
    if coherent == "1":
        return "a pure number" if close(scale, 1) else f"units of {scale:.4g}"
    return f"{coherent}" if close(scale, 1) else f"{scale:.4g} {coherent}"


def temperature_scale(scale: float, offset: float) -> Measure | None:
    """The named scale with this size of degree and this zero, allowing for rounded literals such as 273."""
    for text in table("conversions")["temperature_scales"]:
        known = plain(text)
        if close(known.scale or 0, scale, 0.01) and abs((known.offset or 0) - offset) < 0.6:
            return known
    return None


@cache
def unit_groups(dimension: Dimension) -> list[list[Measure]]:
    groups = table("conversions")["groups"]
    return [list(map(plain, group)) for group in groups if plain(group[0]).kind.dimension == dimension]


def common_units(dimension: Dimension) -> list[Measure]:
    return [unit for group in unit_groups(dimension) for unit in group]


def of_kind(kind: Kind, library: Library | None) -> Measure:
    """A value of which only the kind is known."""
    return Measure(kind, None, None if kind.dimension == TEMPERATURE else 0.0, library=library)


def _information_in(unit: Unit) -> Dimension:
    dimension = Dimension()
    for symbol, exponent in unit.terms:
        if (spelling := catalogue.spelling_of(symbol)) and spelling.entry.name in _INFORMATION_UNITS:
            dimension *= INFORMATION**exponent
    return dimension
