"""Whether two bare numbers are in the same unit."""

import math
from dataclasses import replace
from typing import NamedTuple

from dimcheck.algebra import families, operations
from dimcheck.algebra import violation as codes
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import ABSOLUTE, ANGLE, DIFFERENCE, Kind
from dimcheck.algebra.violation import Violation
from dimcheck.lint.arithmetic.advice import conversion_advice
from dimcheck.lint.arithmetic.literals import ROUNDING, Standing, is_power_of_ten, standing
from dimcheck.lint.context import Site
from dimcheck.lint.evidence.names import words_of
from dimcheck.lint.measures import close, common_units, plain
from dimcheck.lint.notation import unit_repairs
from dimcheck.lint.tables import table, word_set
from dimcheck.lint.values import Measure, Trait, joint_origins

_DEGREE = math.pi / 180


class Clash(NamedTuple):
    violation: Violation
    is_guess: bool = False
    # What the right-hand value would have to be multiplied by.
    needed: float | None = None


class Meeting(NamedTuple):
    """`clashed` tells a reported mismatch from two values that say nothing about each other."""

    common: Measure | None
    clashed: bool = False


_UNRELATED = "unrelated"


def meet(site: Site, left: Measure, right: Measure, template: str, *, is_target: bool = False) -> Meeting:
    """Check two values that must share a unit. With `is_target`, `left` is what `right` is given to."""
    clashes, is_unsure = [], False
    for one in (left, *left.rivals):
        for other in (right, *right.rivals):
            verdict = _judge(one, other, template, is_target)
            if isinstance(verdict, Measure):
                return Meeting(verdict)
            if isinstance(verdict, Clash):
                clashes.append((verdict, one, other))
            is_unsure = is_unsure or verdict is None
    if is_unsure or not clashes:
        return Meeting(None)
    related = [entry for entry in clashes if entry[1].kind.dimension == entry[2].kind.dimension]
    if not related and len(clashes) < (1 + len(left.rivals)) * (1 + len(right.rivals)):
        return Meeting(None)
    clash, one, other = (related or clashes)[0]
    help_text, repair = conversion_advice(site, clash.violation, one, other, clash.needed)
    repair = repair or unit_repairs.torque_in_newton_metres(site, one, other)
    site.report(clash.violation._replace(help=help_text), one, other, is_guess=clash.is_guess, repair=repair)
    return Meeting(None, clashed=True)


def _judge(left: Measure, right: Measure, template: str, is_target: bool) -> Measure | Clash | str | None:
    is_tentative = left.has(Trait.TENTATIVE) or right.has(Trait.TENTATIVE)
    if left.kind.dimension != right.kind.dimension:
        return (None if is_tentative else _other_dimension(left, right, template, is_target)) or _UNRELATED
    turn = families.cycles_to_radians(right.kind, left.kind)
    if left.kind.dimension != TEMPERATURE and not turn and not families.fits(left.kind, right.kind):
        if is_tentative and left.kind.dimension.is_one:
            return _UNRELATED
        return _clash_of_kinds(left, right, template) if _is_unscaled(left) and _is_unscaled(right) else None
    if left.scale is None or right.scale is None:
        if turn:
            return _clash_of_kinds(left, right, template) if not (left.is_adjusted or right.is_adjusted) else None
        return _common(left, right)
    if left.reference and right.reference and left.reference != right.reference:
        return Clash(Violation(codes.LEVEL_MISUSE, template, help="their reference values differ"))
    unscaled_ratio = right.scale / left.scale * math.tau**turn
    needed = unscaled_ratio * abs(left.factor / right.factor)
    if _is_one(needed, left, right):
        return _same_scale(left, right, template, is_target)
    is_degree_slip = close(max(needed, 1 / needed), 1 / _DEGREE, ROUNDING) and _is_firm_or_angle(left, right)
    if is_tentative and left.kind.dimension.is_one and left.kind.family != right.kind.family and not is_degree_slip:
        return _UNRELATED
    return _other_scale(left, right, template, is_target, needed, unscaled_ratio)


def _is_firm_or_angle(left: Measure, right: Measure) -> bool:
    """A docstring's `[-]` often means any unit, so it alone does not refuse degrees."""
    return all(side.kind == ANGLE or not side.has(Trait.TENTATIVE) or side.has(Trait.PRODUCT) for side in (left, right))


def _is_one(ratio: float, left: Measure, right: Measure) -> bool:
    if close(ratio, 1, ROUNDING):
        return True
    if any(base == "bit" for base, _ in left.kind.dimension.exponents):
        # A kilobyte is as often 1024 bytes as 1000.
        return any(close(ratio, 1.024**power, 1e-3) for power in range(-4, 5))
    # A product may count whole turns or radians, and nothing in it says which.
    is_open = any(side.has(Trait.PRODUCT) and side.kind.family is None for side in (left, right))
    return is_open and close(max(ratio, 1 / ratio), math.tau, ROUNDING)


def _is_unscaled(measure: Measure) -> bool:
    return not measure.shift and is_power_of_ten(measure.factor, 3)


def _clash_of_kinds(left: Measure, right: Measure, template: str) -> Clash | None:
    outcome = operations.assign(left.kind, right.kind, template)
    return Clash(outcome) if isinstance(outcome, Violation) else None


def _other_dimension(left: Measure, right: Measure, template: str, is_target: bool) -> Clash | None:
    for side in (left, right):
        if not _is_unscaled(side) or side.has(Trait.NAMED_FACTOR | Trait.OVER_LITERAL):
            return None
    is_scaled = abs(left.factor) != 1 or abs(right.factor) != 1
    # In a formula, 1000 may be a reference value with a unit of its own.
    if (is_scaled and (right.has(Trait.PRODUCT) or not is_target)) or _hides_implied_quantity(left, right):
        return None
    if left.kind.is_level or right.kind.is_level:
        help_text = "a level is a logarithm; convert it with 10 ** (level / 10) times its reference"
        return Clash(Violation(codes.LEVEL_MISUSE, template, help=help_text))
    clash = _clash_of_kinds(left, right, template)
    return clash and clash._replace(is_guess=is_scaled)


def _hides_implied_quantity(left: Measure, right: Measure) -> bool:
    if left.scale is None or right.scale is None:
        return False
    dimension = left.kind.dimension / right.kind.dimension
    size = (left.scale / abs(left.factor)) / (right.scale / abs(right.factor))
    return any(
        dimension == implied.kind.dimension**sign and close(size, (implied.scale or 1) ** sign)
        for implied in map(plain, table("conversions")["implied"])
        for sign in (1, -1)
    )


def _same_scale(left: Measure, right: Measure, template: str, is_target: bool) -> Measure | Clash | None:
    if left.kind.dimension != TEMPERATURE:
        return _common(left, right)
    one, other = _zero_of(left), _zero_of(right)
    kinds = {left.kind.family, right.kind.family}
    if left.kind == DIFFERENCE and right.kind.family == ABSOLUTE.family and is_target and right.has(Trait.CONVERTED):
        return _clash_of_kinds(left, right, template)
    if one is None or other is None or abs(one - other) < 0.6 or DIFFERENCE.family in kinds:
        return _common(left, right)
    if ABSOLUTE.family not in kinds or any(_is_merely_shifted(side, left, right) for side in (left, right)):
        return None
    return Clash(Violation(codes.OFFSET_MISMATCH, template), needed=1.0)


def _is_merely_shifted(side: Measure, left: Measure, right: Measure) -> bool:
    """`temp_f - 32` beside another Fahrenheit value is a plain subtraction, not half a conversion."""
    return bool(side.shift) and side.factor == 1 and left.scale == right.scale


def _zero_of(measure: Measure) -> float | None:
    if measure.scale is None or measure.offset is None:
        return None
    return measure.offset - measure.shift * measure.scale / measure.factor


def _other_scale(
    left: Measure, right: Measure, template: str, is_target: bool, needed: float, unscaled_ratio: float
) -> Clash | None:
    trust = min(standing(left), standing(right))
    applied = abs(right.factor / left.factor)
    was_right = _is_one(unscaled_ratio, left, right)
    is_inverted = not was_right and close(applied * unscaled_ratio, 1, ROUNDING)
    if trust == Standing.UNKNOWN and not is_inverted:
        return None
    if was_right and not (trust == Standing.CONVERTED and _is_needless_conversion(left, right, is_target)):
        return None
    if trust == Standing.DOUBTFUL and not is_inverted and any(side.has(_MAY_BE_QUANTITY) for side in (left, right)):
        return None
    if any(side.has(Trait.OVER_LITERAL) for side in (left, right)) and not is_power_of_ten(applied, 3):
        return None
    is_guess = not is_inverted and (trust in (Standing.DOUBTFUL, Standing.HALVED) or was_right)
    return Clash(
        _scale_violation(left.kind, right.kind, template, needed, left.offset or right.offset), is_guess, needed
    )


_MAY_BE_QUANTITY = Trait.NAMED_FACTOR | Trait.OVER_LITERAL


def _is_needless_conversion(left: Measure, right: Measure, is_target: bool) -> bool:
    """Whether a factor on a value that was already in the right unit looks like a conversion, and not a multiple."""
    adjusted = right if right.is_adjusted else left
    words = {word for origin in left.origins for word in words_of(origin.subject)}
    if adjusted.has(Trait.OVER_LITERAL) or (is_target and not words.isdisjoint(word_set("names", "margins"))):
        return False
    if not is_power_of_ten(adjusted.factor):
        return is_target or not close(adjusted.factor, round(adjusted.factor))
    if not is_target and adjusted.has(Trait.FRACTION | Trait.PRODUCT):
        return False
    if is_target and close(max(abs(adjusted.factor), 1 / abs(adjusted.factor)), 1000):
        return True
    scale = (adjusted.scale or 1) / abs(adjusted.factor)
    is_common = any(close(scale, unit.scale or 0) for unit in common_units(adjusted.kind.dimension))
    return is_common and not adjusted.has(Trait.PRODUCT)


def _scale_violation(left: Kind, right: Kind, template: str, needed: float, offset: float | None) -> Violation:
    size = max(needed, 1 / needed)
    lacks_turn = any(close(size, ratio, ROUNDING) for ratio in (math.tau, 60 / math.tau))
    if families.cycles_to_radians(left, right) or (right.family == "angular velocity" and lacks_turn):
        return Violation(codes.KIND_MISMATCH, template, help=families.advice(left, right))
    if ANGLE.family in (left.family, right.family) or close(size, 1 / _DEGREE, ROUNDING):
        return Violation(codes.ANGLE_MISMATCH, template)
    return Violation(codes.OFFSET_MISMATCH if offset else codes.SCALE_MISMATCH, template)


def _common(left: Measure, right: Measure) -> Measure:
    """The unit of two values that agree, in the terms of the one that states it best."""
    best = max(left, right, key=lambda side: (side.scale is not None, standing(side), not side.shift))
    traits = left.traits & right.traits | best.traits & _MAY_BE_QUANTITY
    kind = best.kind if best.kind.family else (right if best is left else left).kind
    return replace(best, kind=kind, origins=joint_origins(left, right), traits=traits, rivals=())
