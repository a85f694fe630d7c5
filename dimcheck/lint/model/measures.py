"""From the algebra's exact units to the inference's measures, and from measures to words."""

import math
from dataclasses import replace
from functools import cache

from libcst import CSTNode

from dimcheck.algebra import catalogue
from dimcheck.algebra.dimension import BASE_UNITS, TEMPERATURE, Dimension, write_product
from dimcheck.algebra.kind import Kind
from dimcheck.algebra.quantities import describe, label_and_unit
from dimcheck.algebra.unit import Unit
from dimcheck.lint.model.claims import Claim, Grade, grade_of
from dimcheck.lint.model.values import Library, Measure, Trait
from dimcheck.lint.tables import table

# Bits have dimension one, but among bare numbers they must not pass for percentages or angles.
INFORMATION = Dimension({"bit": 1})
_INFORMATION_UNITS = ("bit", "byte", "bit per second")
_ANGLE = "rad"
# The sixth power of either is still a float.
_EXTREMES = 1e-50, 1e50


def close(left: float, right: float, tolerance: float = 1e-9) -> bool:
    return math.isclose(left, right, rel_tol=tolerance)


def is_sane(number: float | None) -> bool:
    return number is None or _EXTREMES[0] < abs(number) < _EXTREMES[1]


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
    return replace(quantity, kind=kind, library=None, traits=quantity.traits & Trait.PRODUCT)


def claimed(
    measure: Measure,
    subject: str,
    reader: str,
    node: CSTNode | None = None,
    lines_down: int = 0,
    grade: int | None = None,
) -> Measure:
    """A unit as one reader's claim. Its grade is the reader's, or less if the unit is in doubt already."""
    grade = min(grade_of(reader), measure.grade) if grade is None else grade
    claim = Claim(subject, unit_text(measure), reader, grade, node, lines_down)
    rivals = tuple(
        claimed(rival, subject, reader, node, lines_down, grade if rival.grade else Grade.HINT)
        for rival in measure.rivals
    )
    return replace(measure, claims=(claim,), grade=grade, rivals=rivals)


def or_its_rates(unit: Measure) -> Measure:
    """What converts or rotates a value does the same to its speed and its acceleration."""
    times = ("s", "s²", "min", "h", "d")
    rates = (replace(plain(f"{unit.label}/{time}"), claims=unit.claims, grade=unit.grade) for time in times)
    return replace(unit, rivals=tuple(rate.at_most(Grade.FIRM) for rate in rates))


def unit_text(measure: Measure) -> str:
    """The unit in which a value now is: `km`, `kW·s`, or `Length (m)` where only its kind is known.

    A literal counts only if it leads to a common unit, so a half or a π is never part of one.
    """
    if measure.scale is None or (measure.is_typed and not measure.has(Trait.UNIT)):
        return describe(measure.kind)
    if measure.is_adjusted:
        scale = measure.scale / abs(measure.factor)
        if measure.kind.dimension == TEMPERATURE and measure.offset is not None:
            known = temperature_scale(scale, measure.offset - measure.shift * scale)
        else:
            known = common_unit(measure.kind, scale)
        if known:
            return unit_text(known)
    return written_unit(measure)


def written_unit(measure: Measure) -> str:
    """The unit of a value before any literal was applied to it."""
    if measure.scale is None:
        return describe(measure.kind)
    if measure.label:
        return "a pure number" if measure.label == "1" else measure.label
    is_temperature = measure.kind.dimension == TEMPERATURE and measure.offset is not None
    known = temperature_scale(measure.scale, measure.offset or 0) if is_temperature else None
    if known := known or common_unit(measure.kind, measure.scale):
        return written_unit(known)
    coherent = label_and_unit(measure.kind)[1]
    if close(measure.scale, 1):
        return "a pure number" if coherent == "1" else f"{coherent}"
    if measure.terms:
        return write_product(measure.terms)
    return f"units of {measure.scale:.4g}" + ("" if coherent == "1" else f" {coherent}")


def common_unit(kind: Kind, scale: float) -> Measure | None:
    """The unit of this size that people commonly use."""
    for unit in common_units(kind.dimension):
        is_of_kind = unit.kind.family == kind.family or (not close(scale, 1) and not kind.family)
        if is_of_kind and close(unit.scale or 0, scale, 1e-3):
            return unit
    return None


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


@cache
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
