"""Units: a kind with a size, and for some a shifted zero or a reference level."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from fractions import Fraction

from dimcheck.algebra import operations
from dimcheck.algebra.dimension import ONE, Exponent, write_product
from dimcheck.algebra.kind import NUMBER, Kind
from dimcheck.algebra.violation import Violation


@dataclass(frozen=True, slots=True)
class Unit:
    """A value of x in this unit is `x * factor + offset` in coherent SI units.

    Products drop the offset and the reference: whether a product is allowed at all is for `operations` to say.
    """

    kind: Kind
    factor: Fraction = Fraction(1)
    offset: Fraction = Fraction(0)
    reference: Unit | None = None
    terms: tuple[tuple[str, Exponent], ...] = field(default=(), compare=False)

    def __str__(self) -> str:
        return write_product(self.terms)

    def __mul__(self, other: Unit) -> Unit:
        return self._combined(other, operations.multiply(self.kind, other.kind), 1)

    def __truediv__(self, other: Unit) -> Unit:
        return self._combined(other, operations.divide(self.kind, other.kind), -1)

    def __pow__(self, exponent: Exponent) -> Unit:
        if exponent == 1:
            return self
        whole = exponent.denominator == 1
        factor = self.factor**exponent.numerator if whole else Fraction(math.pow(self.factor, exponent))
        kind = self.kind if self.kind.is_bare else Kind(self.kind.dimension**exponent)
        return Unit(kind, factor, terms=tuple((symbol, power * exponent) for symbol, power in self.terms if exponent))

    def named(self, symbol: str) -> Unit:
        return replace(self, terms=((symbol, 1),))

    def scaled(self, factor: Fraction) -> Unit:
        return replace(self, factor=self.factor * factor)

    def _combined(self, other: Unit, outcome: Kind | Violation, sign: int) -> Unit:
        if other == UNIT_ONE and not other.terms:
            return self
        if self == UNIT_ONE and not self.terms and sign == 1:
            return other
        terms = dict(self.terms)
        for symbol, power in other.terms:
            terms[symbol] = terms.get(symbol, 0) + sign * power
        dimension = self.kind.dimension * other.kind.dimension**sign
        return Unit(
            Kind(dimension) if isinstance(outcome, Violation) else outcome,
            self.factor * other.factor**sign,
            terms=tuple(term for term in terms.items() if term[1]),
        )


UNIT_ONE = Unit(NUMBER)


def number(value: Fraction, text: str) -> Unit:
    """A numerical factor inside a unit, as in `L/(100 km)`."""
    return UNIT_ONE if value == 1 else Unit(Kind(ONE, NUMBER.family), value).named(text)
