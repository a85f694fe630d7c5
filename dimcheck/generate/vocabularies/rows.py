"""Turns what a library says about its units into the rows of a vocabulary file."""

import json
import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from importlib.metadata import version
from typing import Any, NamedTuple

from dimcheck import standards
from dimcheck.algebra import catalogue
from dimcheck.algebra.dimension import BASE_UNITS, Dimension

Data = dict[str, Any]


class Measured(NamedTuple):
    """One unit as its library defines it, in coherent SI units."""

    symbol: str
    dimension: Dimension
    factor: float
    offset: float = 0


def header(*distributions: str) -> Data:
    releases = " and ".join(f"{name} {version(name)}" for name in distributions)
    return {"generated": f"from {releases} by `python -m dimcheck.generate.vocabularies`; do not edit"}


def number_text(value: float) -> str:
    """The short decimal or fraction that a float stands for, without its rounding error."""
    for candidate in (f"{value:.13g}", str(Fraction(value).limit_denominator(4000))):
        if math.isclose(Fraction(candidate), value, rel_tol=2e-15):
            return candidate
    return repr(float(value))


def family_of(names: Iterable[str], unit: Measured) -> str | None:
    """The family of the table's unit that has one of these names, the same dimension and about the same size."""
    in_si = Dimension({base: power for base, power in unit.dimension.exponents if base in BASE_UNITS})
    for known in filter(None, map(catalogue.lookup, names)):
        same_size = known.kind.is_level or math.isclose(known.factor, unit.factor, rel_tol=1e-3)
        if known.kind.dimension == in_si and same_size and not known.offset:
            return known.kind.family
    return None


def row(names: Mapping[str, str], unit: Measured, family: str | None) -> Data:
    fields: Data = {"symbol": unit.symbol, "dimension": str(unit.dimension), "factor": number_text(unit.factor)}
    if unit.offset:
        fields["offset"] = number_text(unit.offset)
    elif family:
        fields["family"] = family
    return fields | ({"names": names} if names else {})


def prefix_table(factors: Mapping[str, float]) -> dict[str, list[str]]:
    """Each prefix with its factor, and the symbol that shows it."""
    symbols = {number_text(float(p.base) ** p.exponent): p.symbols[0] for p in standards.prefixes().values()}
    return {name: [text := number_text(factor), symbols.get(text, name)] for name, factor in factors.items()}


def compacted(units: Mapping[str, Measured], prefixes: Mapping[str, float]) -> Data:
    """For a library that lists every prefixed name: each stem once, with the set of prefixes that it takes."""
    sets: dict[tuple[str, ...], str] = {(): ""}
    stems: dict[Measured, dict[str, str]] = {}
    covered: set[str] = set()
    for name in sorted(units, key=lambda name: (len(name), name)):
        if name not in covered:
            unit = units[name]
            taken = tuple(p for p, factor in prefixes.items() if _is_multiple(units.get(p + name), factor, unit))
            covered.update(prefix + name for prefix in taken)
            stems.setdefault(unit, {})[name] = sets.setdefault(taken, f"like {name}")
    rows = [row(names, unit, family_of(names, unit)) for unit, names in stems.items()]
    return {
        "prefixes": prefix_table({p: factor for p, factor in prefixes.items() if any(p in taken for taken in sets)}),
        "prefix sets": {name: " ".join(members) for members, name in sets.items() if name},
        "units": sorted(rows, key=lambda fields: fields["symbol"]),
    }


def to_json(data: Data) -> str:
    """One entry to a line, so that a library's new release gives a small diff."""

    def dump(value: object) -> str:
        return json.dumps(value, ensure_ascii=False)

    def section(value: object) -> str:
        if isinstance(value, dict) and value:
            return "{\n" + ",\n".join(f"  {dump(key)}: {dump(item)}" for key, item in value.items()) + "\n}"
        if isinstance(value, list) and value:
            return "[\n" + ",\n".join(f"  {dump(item)}" for item in value) + "\n]"
        return dump(value)

    return "{\n" + ",\n".join(f"{dump(key)}: {section(value)}" for key, value in data.items()) + "\n}\n"


def _is_multiple(unit: Measured | None, factor: float, stem: Measured) -> bool:
    if unit is None or (unit.dimension, unit.offset) != (stem.dimension, stem.offset):
        return False
    return math.isclose(unit.factor, factor * stem.factor, rel_tol=1e-12)
