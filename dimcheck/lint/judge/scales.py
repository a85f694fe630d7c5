"""Two bare numbers of one dimension in two scales: how likely that is a slip, and whether a literal is to blame."""

import math

from dimcheck.algebra.dimension import TEMPERATURE, TIME
from dimcheck.algebra.erasure import DEGREE
from dimcheck.algebra.kind import ANGLE
from dimcheck.lint.judge.dimensions import is_coincidence
from dimcheck.lint.model.claims import BY_NAME
from dimcheck.lint.model.measures import close, common_unit
from dimcheck.lint.model.values import Measure, Trait
from dimcheck.lint.read.words import words_of
from dimcheck.lint.solve.agreement import is_same_scale
from dimcheck.lint.solve.clashes import Difference
from dimcheck.lint.solve.literals import (
    ROUNDING,
    Standing,
    factor_of,
    is_evident_conversion,
    is_fraction,
    is_listed_ratio,
    is_modest_multiple,
    is_over_literal,
    is_plain_factor,
    is_power_of_ten,
    may_hide_quantity,
    size_of,
    standing,
)
from dimcheck.lint.tables import table, word_set

# People take a bar for an atmosphere.
_NEARLY_ALIKE = 1.021
_FURTHEST_APART = 1e19
_OF_TURNS = ({"rpm", "1/min"}, {"r/s", "1/s"})


def pattern_of_scales(difference: Difference, has_target: bool) -> str | None:
    _, left, right, needed, unscaled = difference
    pairs = (left, right), (right, left)
    # A rate in 1/min counts turns, as one in rpm does.
    if {left.label, right.label} in _OF_TURNS and not (left.is_adjusted or right.is_adjusted):
        return None
    if left.kind.family != right.kind.family and _may_be_other_things(left, right, needed):
        return None
    if size_of(needed) < _NEARLY_ALIKE or (
        left.kind.dimension != TEMPERATURE and any(map(_is_simple_fraction, (left, right))) and size_of(needed) < 10
    ):
        return None
    # No slip is this large. One side has been misread, as the `_ev` of a vehicle is for electronvolts.
    if size_of(needed) > _FURTHEST_APART and not right.has(Trait.PRODUCT) and not right.is_adjusted:
        return None
    if left.is_weak and right.is_adjusted and is_coincidence(right):
        return None
    # Made-up data is often some function of a grid of degrees.
    if right.claims and right.is_only_read_by("bounds") and right.has(Trait.PRODUCT):
        return None
    # Round numbers are no radians, but they may be minutes of arc.
    if any(
        one.is_read_by("bounds") and other.kind == ANGLE and 1 not in (one.scale, other.scale) for one, other in pairs
    ):
        return None
    # A name such as `gain_per_mm` leaves open whether it counts degrees, or parts in a hundred.
    if any(_leaves_numerator_open(one, other) for one, other in pairs):
        return None
    # A tolerance is given any multiple.
    if any(side.is_adjusted and _is_a_bound(side) for side in (left, right)):
        return None
    trust = min(standing(left), standing(right))
    applied = abs(right.factor / left.factor)
    was_right = is_same_scale(unscaled, left, right)
    # The right factor, turned over or applied twice.
    if not was_right and any(close(applied, unscaled**power, ROUNDING) for power in (-1, 2)):
        return "inverted_factor"
    # A value beside a part of itself is a step or a tolerance.
    if was_right and left.claims == right.claims and not has_target:
        return None
    # One literal converts, and another is a count: `total * 1000 / 100` is the mean of a hundred.
    if not was_right and len(right.steps) > 1 and any(close(step.factor, unscaled) for step in right.steps):
        return None
    if _lacks_a_zero(right, needed) or _lacks_a_zero(left, 1 / needed):
        return "doubtful_literal"
    if trust == Standing.UNKNOWN:
        if has_target and not left.is_adjusted and is_modest_multiple(right, unscaled):
            return "doubtful_literal"
        rest = size_of(needed * shape_of(right) / shape_of(left))
        is_plain = all(close(abs(side.factor), shape_of(side)) for side in (left, right))
        return "doubtful_literal" if is_plain and rest > 999 and is_power_of_ten(rest, 3) else None
    # Halving is near enough to dividing by 1.8 or 2.2.
    if trust == Standing.HALVED and size_of(needed) < 1.15:
        return None
    # One side is converted and the other doubled: `radius_km * 1000 < 2 * step_m`.
    if not was_right and any(_accounts_for(side, needed) for side in (left, right)):
        return None
    if was_right and has_target and right.label == "%" and close(applied, 100) and not right.is_weak:
        return "doubtful_literal"
    if was_right and not (trust == Standing.CONVERTED and _is_needless_conversion(left, right, has_target)):
        return None
    # In a sum, 10 and 100 pack digits: `hour * 100 + minute`.
    if trust == Standing.DOUBTFUL and not has_target and left.kind.dimension == TIME and is_power_of_ten(applied):
        return None
    if trust == Standing.DOUBTFUL and any(map(may_hide_quantity, (left, right))):
        return None
    # A tenth that is made of two literals is a formula's own.
    if trust == Standing.DOUBTFUL and len(right.steps) > 1 and not (was_right or _is_familiar(needed, left)):
        return None
    if any(map(is_over_literal, (left, right))) and not is_power_of_ten(applied, 3):
        return None
    has_formula = not left.claims or (not has_target and any(side.has(Trait.PRODUCT) for side in (left, right)))
    if trust == Standing.DOUBTFUL and has_formula and not was_right:
        return "coefficient_literal"
    if was_right or trust in (Standing.DOUBTFUL, Standing.HALVED):
        return "doubtful_literal"
    return "familiar_factor" if _is_familiar(needed, left) or _is_familiar(unscaled, left) else "odd_factor"


def _is_a_bound(side: Measure) -> bool:
    words = {word for claim in side.claims for word in words_of(claim.subject)}
    return not side.is_read_by(BY_NAME) and not words.isdisjoint(word_set("magnitudes", "bounds"))


def _leaves_numerator_open(rate: Measure, other: Measure) -> bool:
    is_named = rate.is_weak and any("per" in words_of(claim.subject) for claim in rate.claims)
    (above, _, below), (_, _, other_below) = ((side.label or "").partition("/") for side in (rate, other))
    return is_named and above == "1" and below == other_below and not (rate.is_adjusted or other.is_adjusted)


def _lacks_a_zero(measure: Measure, needed: float) -> bool:
    """Or has one too many, in a factor that is no power of ten: 360 seconds to the hour."""
    meant = size_of(measure.factor * needed)
    is_distinctive = meant > 1000 and not is_power_of_ten(meant) and is_listed_ratio(meant, measure.kind.dimension)
    return is_distinctive and len(measure.steps) == 1 and close(size_of(needed), 10) and not may_hide_quantity(measure)


def _is_simple_fraction(measure: Measure) -> bool:
    """4/3 belongs to a formula, though it is also the hectopascals in a millimetre of mercury."""
    sizes = [size_of(step.factor) for step in measure.steps]
    return len(sizes) > 1 and all(size < 10 and close(size, round(size)) for size in sizes)


def shape_of(measure: Measure) -> float:
    """The part of a formula's factor that is a half, a quarter or the π of a circle."""
    steps = (step for step in measure.steps if step.via == "literal" and measure.has(Trait.PRODUCT))
    return factor_of(step for step in steps if is_plain_factor(step.factor) or close(size_of(step.factor), math.pi))


def _is_familiar(factor: float, measure: Measure) -> bool:
    size = size_of(factor)
    is_common = any(close(size, known, ROUNDING) for known in table("conversions")["familiar_factors"])
    is_decimal = size < 2e9 and is_power_of_ten(size)
    return is_common or is_decimal or is_evident_conversion(size) or is_listed_ratio(size, measure.kind.dimension)


def _may_be_other_things(left: Measure, right: Measure, needed: float) -> bool:
    """A shared dimension settles a weak claim, except where it is shared by angles, counts and ratios alike."""
    weak = [side for side in (left, right) if side.is_weak]
    if not weak:
        return False
    if not left.kind.dimension.is_one:
        # `turns_per_day` counts something, which may be any angle.
        counts = any((side.label or "").startswith("1/") for side in weak)
        return counts and "angular velocity" in (left.kind.family, right.kind.family)
    # A docstring's `[-]` often means any unit, so it alone does not refuse degrees.
    is_angle = len(weak) == 1 and (weak[0].kind == ANGLE or weak[0].has(Trait.PRODUCT))
    return not (is_angle and close(size_of(needed), 1 / DEGREE, ROUNDING))


def _accounts_for(side: Measure, needed: float) -> bool:
    return standing(side) == Standing.HALVED and (
        close(needed, abs(side.factor)) or close(needed * abs(side.factor), 1)
    )


def _is_needless_conversion(left: Measure, right: Measure, has_target: bool) -> bool:
    """Whether a factor on a value that was already in the right unit looks like a conversion, and not a multiple."""
    adjusted = right if right.is_adjusted else left
    size = size_of(adjusted.factor)
    words = {word for claim in left.claims for word in words_of(claim.subject)}
    is_margin = has_target and close(size, round(size)) and not words.isdisjoint(word_set("names", "margins"))
    # `1000 / rate` may be the time for 1000 samples, but not where a library waits for it.
    if (is_over_literal(adjusted) and not (left.is_read_by("signature") and close(size, 1000))) or is_margin:
        return False
    if not is_power_of_ten(size):
        if close(size, 60):
            # Sixty is also a count, so it takes an earlier conversion to show that this is a second one.
            return adjusted.has(Trait.CONVERTED)
        # A conversion starts or ends in this unit: 1.85 on a length in metres is a proportion.
        sizes = ((adjusted.scale or 1) * step for step in (size, 1 / size))
        is_near = any(common_unit(adjusted.kind, other) for other in sizes) or not adjusted.label
        is_turn = "angular velocity" in (adjusted.kind.family, left.kind.family) or adjusted.kind.dimension.is_one
        is_coefficient = adjusted.has(Trait.PRODUCT) and size < 1.5
        return (is_near or is_turn) and not is_coefficient and (has_target or not close(size, round(size)))
    if not has_target and (adjusted.has(Trait.PRODUCT) or is_fraction(adjusted.steps)):
        return False
    if has_target and close(size, 1000):
        return True
    is_common = common_unit(adjusted.kind.opened(), (adjusted.scale or 1) / abs(adjusted.factor)) is not None
    return is_common and not adjusted.has(Trait.PRODUCT)
