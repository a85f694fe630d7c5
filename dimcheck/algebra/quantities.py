"""The table's quantities, with dimensions derived from their equations, and the words that describe a kind."""

import re
from functools import cache
from typing import NamedTuple

from dimcheck import standards
from dimcheck.algebra import equation
from dimcheck.algebra.dimension import ONE, TEMPERATURE, Dimension
from dimcheck.algebra.kind import ORDINAL_PREFIX, Kind


class NamedQuantity(NamedTuple):
    name: str
    kind: Kind
    unit: str | None


def class_name(name: str) -> str:
    """The name in `dimcheck.dimensions`: `half-life` is `HalfLife`."""
    return "".join(word[0].upper() + word[1:] for word in re.findall(r"\w+", name.replace("'", "")))


@cache
def synonyms() -> dict[str, str]:
    """Every name and synonym, each with the table's name for that quantity."""
    return {word: name for name, entry in standards.quantities().items() for word in (name, *entry.also)}


@cache
def class_names() -> dict[str, str]:
    """Every name in `dimcheck.dimensions`, each with the table's name for that quantity."""
    return {class_name(word): name for word, name in synonyms().items()}


@cache
def quantity(name: str) -> NamedQuantity:
    """The quantity with this name or synonym."""
    entry = standards.quantities()[synonyms()[name]]
    if entry.ordinal:
        return NamedQuantity(entry.name, Kind(ONE, ORDINAL_PREFIX + entry.name), None)
    if entry.parent:
        _, (dimension, family, variant), unit = quantity(entry.parent)
        kind = Kind(dimension, entry.family or family, entry.variant or variant)
        return NamedQuantity(entry.name, kind, entry.unit or unit)
    dimension = Dimension({entry.base: 1}) if entry.base else dimension_of_equation(entry.equations[0])
    return NamedQuantity(entry.name, Kind(dimension, entry.family, entry.variant), entry.unit)


def dimension_of_equation(text: str) -> Dimension:
    dimension = ONE
    for operand, exponent in equation.factors(text):
        if not equation.is_number(operand):
            dimension *= quantity(operand).kind.dimension ** exponent
    return dimension


def by_equivalency(dimension: Dimension) -> Dimension:
    """A dimension as physicists often see it: angles are numbers, and a temperature is an energy."""
    exponents = dict(dimension.exponents)
    exponents.pop("rad", None)
    kelvins = exponents.pop("Θ", 0)
    return Dimension(exponents) * quantity("energy").kind.dimension ** kelvins


@cache
def quantities_of(dimension: Dimension) -> tuple[NamedQuantity, ...]:
    """The quantities of a dimension, in the table's order."""
    return tuple(named for named in map(quantity, standards.quantities()) if named.kind.dimension == dimension)


@cache
def label_and_unit(kind: Kind) -> tuple[str | None, str | None]:
    """The class name that best describes a kind, and how its SI unit is written."""
    if kind.is_ordinal and kind.family:
        return class_name(kind.family.removeprefix(ORDINAL_PREFIX)), None
    if named := standards.families()["named"].get(kind.family):
        return named["label"], named["unit"]
    if kind.family in synonyms() and kind.family:
        return class_name(kind.family), quantity(kind.family).unit
    candidates = quantities_of(kind.dimension)
    if kind.dimension.is_one:
        return class_name(kind.family or "dimensionless"), "1"
    unit = candidates[0].unit if candidates else kind.dimension.in_base_units()
    if kind.family:
        return class_name(kind.family), unit
    if len({named.kind.family for named in candidates}) > 1:
        return None, standards.families()["open"].get(str(kind.dimension), unit)
    if not candidates:
        return None, unit
    preferred = standards.families()["preferred"].get(str(kind.dimension))
    return (class_name(preferred), quantity(preferred).unit) if preferred else (class_name(candidates[0].name), unit)


def is_named(kind: Kind) -> bool:
    """Whether a kind's label is sure to suit it: a speed squared is no specific energy."""
    return kind.family is not None or kind.dimension.is_one or kind.dimension in _everyday_dimensions()


@cache
def _everyday_dimensions() -> frozenset[Dimension]:
    return frozenset(quantity(name).kind.dimension for name in standards.families()["everyday"])


def describe(kind: Kind) -> str:
    """Words for a message: `Length (m)`, `a quantity in m/s³`, `a bare number`."""
    if kind.is_bare:
        return "a bare number"
    label, unit = label_and_unit(kind)
    if not is_named(kind):
        is_kinematic = all(base in "LT" for base, _ in kind.dimension.exponents)
        label, unit = None, kind.dimension.in_base_units() if is_kinematic else unit
    if label and kind.variant and kind.dimension != TEMPERATURE:
        label = f"{kind.variant} {label}"
    if label is None:
        return f"a quantity in {unit}"
    return label if unit in (None, "1") else f"{label} ({unit})"
