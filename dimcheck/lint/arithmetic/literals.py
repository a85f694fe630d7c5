"""Which literal factors are conversions."""

import math
import re
from dataclasses import replace
from enum import IntEnum
from fractions import Fraction
from functools import cache
from itertools import permutations

import libcst as cst

from dimcheck.algebra.dimension import TEMPERATURE, TIME, Dimension
from dimcheck.algebra.families import cycles_to_radians
from dimcheck.lint.context import Site
from dimcheck.lint.evidence.words import readings_of, words_of
from dimcheck.lint.measures import close, common_units, temperature_scale, unit_groups
from dimcheck.lint.syntax import source_of
from dimcheck.lint.tables import table
from dimcheck.lint.values import Measure, Number, Trait

# People write 3.28 for 3.2808 and 1.6 for 1.609.
ROUNDING = 0.012
_RECOGNITION = 0.002
_COEFFICIENT = re.compile(r"(?<![\w.])(?:[1-9]\d*\.\d*[1-9]\d|0\.0*[1-9]\d{2})\d*")
_COEFFICIENTS_IN_A_FIT = 3
# The sixth power of either is still a float.
_EXTREMES = 1e-50, 1e50


class Standing(IntEnum):
    """How far a value's unit can be trusted, given the literals that it has been multiplied by."""

    UNKNOWN = 0
    # The factor is a conversion in some code and a mere number in other: 10, 12, 100.
    DOUBTFUL = 1
    # The factor is one of geometry or averaging.
    HALVED = 2
    CONVERTED = 3
    CLEAN = 4


def standing(measure: Measure) -> Standing:
    factor = abs(measure.factor)
    if factor == 1:
        return Standing.CLEAN
    if any(close(factor, n) or close(factor, 1 / n) for n in table("conversions")["plain_factors"]):
        return Standing.UNKNOWN if measure.has(Trait.NAMED_FACTOR | Trait.OVER_LITERAL) else Standing.HALVED
    size = max(factor, 1 / factor)
    is_listed = any(close(size, ratio, _RECOGNITION) for ratio in _ratios(measure.kind.dimension))
    if not (is_listed or is_power_of_ten(size)):
        has_time = measure.has(Trait.PRODUCT) and any(base == "T" for base, _ in measure.kind.dimension.exponents)
        is_of_time = has_time and size >= 60 and any(close(size, ratio) for ratio in _ratios(TIME))
        return Standing.DOUBTFUL if is_of_time else Standing.UNKNOWN
    if not close(size, round(size), 1e-6) and not is_power_of_ten(size):
        return Standing.CONVERTED
    if measure.kind.dimension.is_one and measure.kind.family is None and not is_power_of_ten(size):
        return Standing.UNKNOWN
    if measure.has(Trait.NAMED_FACTOR) or size < 60 or (is_power_of_ten(size) and not is_power_of_ten(size, 3)):
        return Standing.DOUBTFUL
    return Standing.CONVERTED


def is_geometric(measure: Measure) -> bool:
    """Whether the literals come to the ½ of a formula or the π of a shape, which carry no unit."""
    factor = abs(measure.factor)
    if measure.shift:
        return False
    if close(factor, 0.5):
        return measure.has(Trait.PRODUCT)
    is_of_lengths = (
        all(base == "L" for base, _ in measure.kind.dimension.exponents) and not measure.kind.dimension.is_one
    )
    return is_of_lengths and any(close(factor / math.pi, share, 1e-3) for share in _shares_of_pi())


def is_empirical(site: Site) -> bool:
    """Whether the statement is a fit, whose coefficients carry units: it has several long decimals."""
    statement = site.walk.statement
    if not isinstance(statement, cst.BaseSmallStatement):
        return False
    return len(set(_COEFFICIENT.findall(source_of(statement)))) >= _COEFFICIENTS_IN_A_FIT


def is_power_of_ten(number: float, step: int = 1) -> bool:
    decades = math.log10(abs(number)) / step
    return abs(decades - round(decades)) < 1e-9


def is_sane(number: float | None) -> bool:
    return number is None or _EXTREMES[0] < abs(number) < _EXTREMES[1]


def scaled(measure: Measure, factor: float, number: Number | None = None) -> Measure | None:
    """A bare number with a unit, times a constant."""
    total = measure.factor * factor
    if not is_sane(total):
        return None
    traits = measure.traits | Trait.NAMED_FACTOR if number and number.via == "variable" else measure.traits
    rivals = tuple(filter(None, (scaled(rival, factor, number) for rival in measure.rivals)))
    total = round(total) if close(abs(total), 1) else total
    result = replace(measure, factor=total, shift=measure.shift * factor, traits=traits, rivals=rivals)
    return on_temperature_scale(result) or result if close(max(factor, 1 / factor), 1.8, ROUNDING) else result


def on_temperature_scale(measure: Measure) -> Measure | None:
    """The named temperature scale that the literals so far have brought a value to, if any."""
    if measure.kind.dimension != TEMPERATURE or measure.scale is None or measure.offset is None or measure.factor < 0:
        return None
    scale = measure.scale / measure.factor
    known = temperature_scale(scale, measure.offset - measure.shift * scale)
    return known and _in_unit(measure, known)


def converted(measure: Measure) -> Measure:
    """Adopt the unit that a distinctive factor leads to, before a product hides it: `speed_kmh / 3.6` is in m/s."""
    if (
        measure.scale is None
        or measure.shift
        or standing(measure) != Standing.CONVERTED
        or is_power_of_ten(measure.factor)
    ):
        return measure
    for unit in common_units(measure.kind.dimension):
        turn = math.tau ** cycles_to_radians(measure.kind, unit.kind)
        if turn != 1 and measure.kind.family != "frequency":
            continue
        if close(measure.scale / abs(measure.factor) * turn, unit.scale or 0, ROUNDING):
            return _in_unit(replace(measure, kind=unit.kind if turn != 1 else measure.kind), unit)
    return measure


def is_size_of_a_unit(number: Number) -> bool:
    """Whether a constant such as `DAY_S = 86400` is there to convert with."""
    if number.measure is None or number.measure.scale is None or not number.value:
        return False
    size = number.value * number.measure.scale
    words = [word for origin in number.measure.origins for word in words_of(origin.subject)[:-1]]
    units = [unit for word in words for unit in readings_of(word) or readings_of(word + "s")]
    return any(close(size, unit.scale or 0, ROUNDING) for unit in units)


def _in_unit(measure: Measure, unit: Measure) -> Measure:
    traits = measure.traits & ~Trait.NAMED_FACTOR | Trait.CONVERTED
    return Measure(measure.kind, unit.scale, unit.offset, unit.label, measure.origins, traits=traits)


@cache
def _ratios(dimension: Dimension) -> list[float]:
    pairs = [pair for group in unit_groups(dimension) for pair in permutations(group, 2)]
    return sorted({ratio for one, other in pairs if (ratio := (one.scale or 1) / (other.scale or 1)) > 1})


@cache
def _shares_of_pi() -> list[float]:
    return [float(Fraction(share)) for share in table("conversions")["shares_of_pi"].split()]
