"""Whether two bare numbers are in the same unit."""

import math
from dataclasses import replace
from enum import Enum, auto
from typing import NamedTuple

from dimcheck.algebra import families, operations
from dimcheck.algebra import violation as codes
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import ABSOLUTE, ANGLE, DIFFERENCE
from dimcheck.algebra.violation import Violation
from dimcheck.lint.arithmetic.advice import conversion_advice
from dimcheck.lint.arithmetic.literals import ROUNDING, is_empirical, is_geometric, is_power_of_ten, standing
from dimcheck.lint.arithmetic.scales import DEGREE, MAY_BE_QUANTITY, Clash, clash_of_scales, is_same_scale
from dimcheck.lint.context import Site
from dimcheck.lint.measures import close, plain
from dimcheck.lint.notation import unit_repairs
from dimcheck.lint.tables import table
from dimcheck.lint.values import BY_DOCSTRING, BY_NAME, Measure, Trait, joint_origins


class Meeting(NamedTuple):
    """`clashed` tells a reported mismatch from two values that say nothing about each other."""

    common: Measure | None
    clashed: bool = False


class Doubt(Enum):
    # This reading of a name has nothing to do with the other value, so another reading may decide.
    UNRELATED = auto()
    # This reading may be right, so no other may be reported.
    UNSURE = auto()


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
            is_unsure = is_unsure or verdict is Doubt.UNSURE
    if is_unsure or not clashes:
        return Meeting(None)
    related = [entry for entry in clashes if entry[1].kind.dimension == entry[2].kind.dimension]
    if not related and len(clashes) < (1 + len(left.rivals)) * (1 + len(right.rivals)):
        return Meeting(None)
    clash, one, other = (related or clashes)[0]
    if _is_outranked(one, other) or (clash.violation.code == codes.DIMENSION_MISMATCH and is_empirical(site)):
        return Meeting(None)
    if clash.violation.code == codes.DIMENSION_MISMATCH:
        one, other = (replace(side, factor=1.0) if is_geometric(side) else side for side in (one, other))
    help_text, repair = conversion_advice(site, clash.violation, one, other, clash.needed)
    repair = repair or unit_repairs.torque_in_newton_metres(site, one, other)
    site.report(clash.violation._replace(help=help_text), one, other, is_guess=clash.is_guess, repair=repair)
    return Meeting(None, clashed=True)


def _is_outranked(wanted: Measure, given: Measure) -> bool:
    """In `f(p_atm=p_atm)` the keyword's name says no more than the variable's, which a docstring has overruled."""
    if len(wanted.origins) != 1 or len(given.origins) != 1 or given.is_adjusted:
        return False
    one, other = sorted((*wanted.origins, *given.origins), key=lambda origin: origin.source != BY_NAME)
    return one.subject == other.subject and one.source == BY_NAME and other.source.startswith(BY_DOCSTRING)


def _judge(left: Measure, right: Measure, template: str, is_target: bool) -> Measure | Clash | Doubt:
    tentative = [side for side in (left, right) if side.has(Trait.TENTATIVE)]
    if left.kind.dimension != right.kind.dimension:
        return (None if tentative else _other_dimension(left, right, template, is_target)) or Doubt.UNRELATED
    turn = families.cycles_to_radians(right.kind, left.kind)
    has_scales = left.scale is not None and right.scale is not None
    if left.kind.dimension != TEMPERATURE and not (turn and has_scales) and not families.fits(left.kind, right.kind):
        if tentative and left.kind.dimension.is_one:
            return Doubt.UNRELATED
        return (_is_unscaled(left) and _is_unscaled(right) and _clash_of_kinds(left, right, template)) or Doubt.UNSURE
    if left.scale is None or right.scale is None:
        return _common(left, right)
    if left.reference and right.reference and left.reference != right.reference:
        return Clash(Violation(codes.LEVEL_MISUSE, template, help="their reference values differ"))
    unscaled_ratio = right.scale / left.scale * math.tau**turn
    needed = unscaled_ratio * abs(left.factor / right.factor)
    if is_same_scale(needed, left, right):
        return _same_scale(left, right, template, is_target) or Doubt.UNSURE
    if tentative and left.kind.family != right.kind.family and _may_be_other_things(left, right, tentative, needed):
        return Doubt.UNRELATED
    return clash_of_scales(left, right, template, is_target, needed, unscaled_ratio) or Doubt.UNSURE


def _may_be_other_things(left: Measure, right: Measure, tentative: list[Measure], needed: float) -> bool:
    """A shared dimension settles a tentative unit, except where it is shared by angles, counts and ratios alike."""
    if not left.kind.dimension.is_one:
        # `turns_per_day` counts something, which may be any angle.
        counts = any((side.label or "").startswith("1/") for side in tentative)
        return counts and "angular velocity" in (left.kind.family, right.kind.family)
    # A docstring's `[-]` often means any unit, so it alone does not refuse degrees.
    is_angle = len(tentative) == 1 and (tentative[0].kind == ANGLE or tentative[0].has(Trait.PRODUCT))
    return not (is_angle and close(max(needed, 1 / needed), 1 / DEGREE, ROUNDING))


def _is_unscaled(measure: Measure) -> bool:
    return not measure.shift and is_power_of_ten(measure.factor, 3)


def _clash_of_kinds(left: Measure, right: Measure, template: str) -> Clash | None:
    outcome = operations.assign(left.kind, right.kind, template)
    return Clash(outcome) if isinstance(outcome, Violation) else None


def _other_dimension(left: Measure, right: Measure, template: str, is_target: bool) -> Clash | None:
    # A sine on its own stands for a wave of unit amplitude.
    if is_target and right.kind.dimension.is_one and not right.origins:
        return None
    if any(side.has(MAY_BE_QUANTITY) or not (_is_unscaled(side) or is_geometric(side)) for side in (left, right)):
        return None
    is_scaled = abs(left.factor) != 1 or abs(right.factor) != 1
    # In a formula, 1000 may be a reference value with a unit of its own.
    is_doubtful = any(abs(side.factor) != 1 and not is_geometric(side) for side in (left, right))
    if (is_doubtful and (right.has(Trait.PRODUCT) or not is_target)) or _hides_implied_quantity(left, right):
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
    """`temp_f - 32` is a plain subtraction, unless it is given to a temperature on another scale."""
    is_for_other_scale = left.offset != right.offset and left.kind.family == right.kind.family
    return bool(side.shift) and side.factor == 1 and left.scale == right.scale and not is_for_other_scale


def _zero_of(measure: Measure) -> float | None:
    if measure.scale is None or measure.offset is None:
        return None
    return measure.offset - measure.shift * measure.scale / measure.factor


def _common(left: Measure, right: Measure) -> Measure:
    """The unit of two values that agree, in the terms of the one that states it best."""
    best = max(left, right, key=lambda side: (side.scale is not None, standing(side), not side.shift))
    traits = left.traits & right.traits | best.traits & MAY_BE_QUANTITY
    kind = best.kind if best.kind.family else (right if best is left else left).kind
    return replace(best, kind=kind, origins=joint_origins(left, right), traits=traits, rivals=())
