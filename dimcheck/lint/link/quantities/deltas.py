"""pint's delta units, which it keeps through products and which alone may be added to °C or °F."""

from dataclasses import replace

from dimcheck.algebra.dimension import TEMPERATURE, Exponent
from dimcheck.algebra.kind import DIFFERENCE
from dimcheck.lint.model.values import Measure


def carried(product: Measure, *factors: tuple[Measure, Exponent]) -> Measure:
    """A product of powers, with the delta units that have not cancelled."""
    powers: dict[str, Exponent] = {}
    for factor, exponent in factors:
        for symbol, power in factor.deltas:
            powers[symbol] = powers.get(symbol, 0) + power * exponent
    return with_deltas(product, tuple(pair for pair in powers.items() if pair[1]))


def with_deltas(measure: Measure, deltas: tuple[tuple[str, Exponent], ...]) -> Measure:
    if not deltas or measure.scale is None:
        return measure
    return replace(measure, deltas=deltas, kind=DIFFERENCE if measure.kind.dimension == TEMPERATURE else measure.kind)


def leading(left: Measure, right: Measure) -> Measure:
    """The term whose unit a sum takes: the left, unless it alone has a delta unit."""
    return right if left.deltas and (right.scale is None or not right.deltas) else left
