"""Dimensions: products of base dimensions with rational exponents."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import TypeAlias

Exponent: TypeAlias = int | Fraction

BASE_UNITS = {"L": "m", "M": "kg", "T": "s", "I": "A", "Θ": "K", "N": "mol", "J": "cd"}
_RANKS = {base: rank for rank, base in enumerate(BASE_UNITS)}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_TERM = re.compile(r"(?:\[([^\]]+)\]|([LMTIΘNJ]))(-?\d+(?:/\d+)?)?")


class Dimension:
    """An immutable map from base dimensions to non-zero exponents. Any name may be a base, such as `money`."""

    __slots__ = ("_hash", "exponents")

    def __init__(self, exponents: Mapping[str, Exponent] | None = None) -> None:
        terms = ((base, _simplest(power)) for base, power in (exponents or {}).items() if power)
        self.exponents = tuple(sorted(terms, key=lambda term: (_RANKS.get(term[0], len(_RANKS)), term[0])))
        self._hash = hash(self.exponents)

    @classmethod
    def parse(cls, text: str) -> Dimension:
        """The inverse of `str`."""
        return cls({custom or base: Fraction(power or 1) for custom, base, power in _TERM.findall(text)})

    def __str__(self) -> str:
        """The canonical form, such as `L2 M T-2` or `T-1 [money]`; `1` for dimension one."""
        terms = (
            (base if base in _RANKS else f"[{base}]") + ("" if power == 1 else str(power))
            for base, power in self.exponents
        )
        return " ".join(terms) or "1"

    def __repr__(self) -> str:
        return f"Dimension.parse({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Dimension) and self.exponents == other.exponents

    def __hash__(self) -> int:
        return self._hash

    def __reduce__(self) -> tuple[type[Dimension], tuple[dict[str, Exponent]]]:
        # String hashes differ between processes, so the stored hash must not travel.
        return Dimension, (dict(self.exponents),)

    def __mul__(self, other: Dimension) -> Dimension:
        return _combine(self, other, 1)

    def __truediv__(self, other: Dimension) -> Dimension:
        return _combine(self, other, -1)

    def __pow__(self, exponent: Exponent) -> Dimension:
        return _combine(ONE, self, exponent)

    @property
    def is_one(self) -> bool:
        return not self.exponents

    def in_base_units(self) -> str:
        """The coherent SI unit in base units, such as `m²·kg/s²`."""
        return write_product((BASE_UNITS.get(base, base), power) for base, power in self.exponents)


def write_product(terms: Iterable[tuple[str, Exponent]]) -> str:
    """Write powers of symbols as the standards do, with at most one solidus."""
    listed = list(terms)
    above = "·".join(_write_power(symbol, power) for symbol, power in listed if power > 0) or "1"
    below = [_write_power(symbol, -power) for symbol, power in listed if power < 0]
    if not below:
        return above
    return f"{above}/{below[0]}" if len(below) == 1 else f"{above}/({'·'.join(below)})"


def rational_exponent(value: float) -> Fraction | None:
    """The simple fraction that a float such as `1 / 3` stands for, if there is one."""
    if not abs(value) <= MAX_EXPONENT:
        return None
    fraction = Fraction(value).limit_denominator(100)
    return fraction if abs(fraction - value) < 1e-9 else None


def _write_power(symbol: str, power: Exponent) -> str:
    if power == 1:
        return symbol
    return symbol + str(power).translate(_SUPERSCRIPTS) if power.denominator == 1 else f"{symbol}^({power})"


def _simplest(power: Exponent) -> Exponent:
    return power.numerator if power.denominator == 1 else power


@lru_cache(maxsize=8192)
def _combine(left: Dimension, right: Dimension, exponent: Exponent) -> Dimension:
    merged = dict(left.exponents)
    for base, power in right.exponents:
        merged[base] = merged.get(base, 0) + power * exponent
    return Dimension(merged)


MAX_EXPONENT = 100
ONE = Dimension()
LENGTH = Dimension({"L": 1})
TIME = Dimension({"T": 1})
TEMPERATURE = Dimension({"Θ": 1})
