"""Two bare numbers of one dimension: whether their scales agree, and whether a literal on one is to blame."""

import math
from typing import NamedTuple

from dimcheck.algebra import families
from dimcheck.algebra import violation as codes
from dimcheck.algebra.dimension import TIME
from dimcheck.algebra.kind import ANGLE, Kind
from dimcheck.algebra.violation import Violation
from dimcheck.lint.arithmetic.literals import ROUNDING, Standing, is_power_of_ten, standing
from dimcheck.lint.evidence.words import words_of
from dimcheck.lint.measures import close, common_units
from dimcheck.lint.tables import word_set
from dimcheck.lint.values import Measure, Trait

DEGREE = math.pi / 180
MAY_BE_QUANTITY = Trait.NAMED_FACTOR | Trait.OVER_LITERAL


class Clash(NamedTuple):
    violation: Violation
    is_guess: bool = False
    # What the right-hand value would have to be multiplied by.
    needed: float | None = None


def is_same_scale(ratio: float, left: Measure, right: Measure) -> bool:
    if close(ratio, 1, ROUNDING):
        return True
    if any(base == "bit" for base, _ in left.kind.dimension.exponents):
        # A kilobyte is as often 1024 bytes as 1000.
        return any(close(ratio, 1.024**power, 1e-3) for power in range(-4, 5))
    # A product may count whole turns or radians, and nothing in it says which.
    is_open = any(side.has(Trait.PRODUCT) and side.kind.family is None for side in (left, right))
    return is_open and close(max(ratio, 1 / ratio), math.tau, ROUNDING)


def clash_of_scales(
    left: Measure, right: Measure, template: str, is_target: bool, needed: float, unscaled_ratio: float
) -> Clash | None:
    """`unscaled_ratio` is that of the two units before any literal, and `needed` what is still missing after."""
    trust = min(standing(left), standing(right))
    applied = abs(right.factor / left.factor)
    was_right = is_same_scale(unscaled_ratio, left, right)
    # The right factor, turned over or applied twice.
    is_misapplied = not was_right and any(close(applied, unscaled_ratio**power, ROUNDING) for power in (-1, 2))
    if trust == Standing.UNKNOWN and not is_misapplied:
        return None
    # One side is converted and the other doubled: `radius_km * 1000 < 2 * step_m`.
    if not was_right and any(_accounts_for(side, needed) for side in (left, right)):
        return None
    if was_right and not (trust == Standing.CONVERTED and _is_needless_conversion(left, right, is_target)):
        return None
    # In a sum, 10 and 100 pack digits: `hour * 100 + minute`.
    if trust == Standing.DOUBTFUL and not is_target and left.kind.dimension == TIME and is_power_of_ten(applied):
        return None
    if trust == Standing.DOUBTFUL and not is_misapplied and any(side.has(MAY_BE_QUANTITY) for side in (left, right)):
        return None
    if any(side.has(Trait.OVER_LITERAL) for side in (left, right)) and not is_power_of_ten(applied, 3):
        return None
    is_guess = not is_misapplied and (trust in (Standing.DOUBTFUL, Standing.HALVED) or was_right)
    return Clash(
        _scale_violation(left.kind, right.kind, template, needed, left.offset or right.offset), is_guess, needed
    )


def _accounts_for(side: Measure, needed: float) -> bool:
    return standing(side) == Standing.HALVED and (
        close(needed, abs(side.factor)) or close(needed * abs(side.factor), 1)
    )


def _is_needless_conversion(left: Measure, right: Measure, is_target: bool) -> bool:
    """Whether a factor on a value that was already in the right unit looks like a conversion, and not a multiple."""
    adjusted = right if right.is_adjusted else left
    words = {word for origin in left.origins for word in words_of(origin.subject)}
    if adjusted.has(Trait.OVER_LITERAL) or (is_target and not words.isdisjoint(word_set("names", "margins"))):
        return False
    if not is_power_of_ten(adjusted.factor):
        size = max(abs(adjusted.factor), 1 / abs(adjusted.factor))
        if close(size, 60):
            # Sixty is also a count, so it takes an earlier conversion to show that this is a second one.
            return adjusted.has(Trait.CONVERTED)
        return is_target or not close(size, round(size))
    if not is_target and adjusted.has(Trait.FRACTION | Trait.PRODUCT):
        return False
    if is_target and close(max(abs(adjusted.factor), 1 / abs(adjusted.factor)), 1000):
        return True
    scale = (adjusted.scale or 1) / abs(adjusted.factor)
    is_common = any(close(scale, unit.scale or 0) for unit in common_units(adjusted.kind.dimension))
    return is_common and not adjusted.has(Trait.PRODUCT)


def _scale_violation(left: Kind, right: Kind, template: str, needed: float, offset: float | None) -> Violation:
    size = max(needed, 1 / needed)
    lacks_turn = right.family == "angular velocity" and close(size, math.tau, ROUNDING)
    if families.cycles_to_radians(left, right) or lacks_turn or close(size, 60 / math.tau, ROUNDING):
        return Violation(codes.KIND_MISMATCH, template, help=families.advice(left, right))
    if ANGLE.family in (left.family, right.family) or close(size, 1 / DEGREE, ROUNDING):
        return Violation(codes.ANGLE_MISMATCH, template)
    return Violation(codes.OFFSET_MISMATCH if offset else codes.SCALE_MISMATCH, template)
