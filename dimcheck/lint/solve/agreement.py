"""Whether two bare numbers are in the same unit."""

import math
from dataclasses import replace

from dimcheck.algebra import families
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import ABSOLUTE, DIFFERENCE
from dimcheck.lint.model.claims import BY_USE, Grade
from dimcheck.lint.model.measures import close, is_sane, plain
from dimcheck.lint.model.relations import Role
from dimcheck.lint.model.values import Measure, Trait, joint_claims
from dimcheck.lint.solve.amounts import Open
from dimcheck.lint.solve.clashes import At, Difference
from dimcheck.lint.solve.literals import ROUNDING, factor_of, is_evident_conversion, is_fraction, size_of, standing

_MOST_READINGS = 6


def meet(at: At, left: Measure, right: Measure, role: Role) -> Measure | None:
    """The unit that two values share under some reading of each. If there is none, that is a clash."""
    differences, is_open = [], False
    for one in (left, *left.rivals[:_MOST_READINGS]):
        for other in (right, *right.rivals[:_MOST_READINGS]):
            verdict = difference_of(one, other, role)
            if isinstance(verdict, Measure):
                if _are_independent(one, other):
                    at.solution.support.update(one.claims + other.claims)
                # Two names that are ambiguous alike settle nothing.
                return replace(verdict, rivals=left.rivals) if one is left and _are_alike(left, right) else verdict
            if (one is left or one in left.likely_rivals) and (other is right or other in right.likely_rivals):
                is_open = is_open or verdict is None
                differences += [verdict] if verdict else []
    if not is_open:
        at.clash(role, *differences)
    return None


def meet_unknowns(at: At, left: Open, right: Open, role: Role, grade: int) -> None:
    """Two values of unknown unit, which are tied together unless they are already."""
    if dict(left.powers) != dict(right.powers):
        is_bound = role in (Role.MIXED, Role.COMPARED) and any(is_fraction(side.steps) for side in (left, right))
        if not is_bound:
            at.lessons.tie(at.place, left, right, grade)
        return
    # With no tie between them, this is one value beside a multiple of itself.
    if left.unit or right.unit or not (left.claims or right.claims):
        return
    needed = abs((factor_of(left.steps) or 1) / (factor_of(right.steps) or 1)) * left.ratio / right.ratio
    if is_sane(needed) and not close(needed, 1, ROUNDING) and is_evident_conversion(needed):
        at.clash(role, Difference("ratio", _in_ratio(left), _in_ratio(right), needed))


def difference_of(left: Measure, right: Measure, role: Role) -> Measure | Difference | None:
    """The common unit of two readings, or how they differ. None where they neither agree nor disagree."""
    if left.kind.dimension != right.kind.dimension:
        return Difference("dimension", left, right)
    turn = families.cycles_to_radians(right.kind, left.kind)
    has_scales = left.scale is not None and right.scale is not None
    if left.kind.dimension != TEMPERATURE and not (turn and has_scales) and not families.fits(left.kind, right.kind):
        return Difference("kind", left, right)
    if left.scale is not None and right.scale is None and right.has(Trait.ANY_UNIT) and role.has_target:
        return Difference("any unit", left, right)
    if left.scale is None or right.scale is None:
        return _common(left, right)
    if left.reference and right.reference and left.reference != right.reference:
        return Difference("reference", left, right)
    unscaled = right.scale / left.scale * math.tau**turn
    needed = unscaled * abs(left.factor / right.factor)
    if not is_same_scale(needed, left, right):
        return Difference("scale", left, right, needed, unscaled)
    return _on_one_scale(left, right, role) if left.kind.dimension == TEMPERATURE else _common(left, right)


def is_same_scale(ratio: float, left: Measure, right: Measure) -> bool:
    if close(ratio, 1, ROUNDING):
        return True
    if any(base == "bit" for base, _ in left.kind.dimension.exponents):
        # A kilobyte is as often 1024 bytes as 1000.
        return any(close(ratio, 1.024**power, 1e-3) for power in range(-4, 5))
    # A product may count whole turns or radians, and nothing in it says which.
    is_open = any(side.has(Trait.PRODUCT) and side.kind.family is None for side in (left, right))
    return is_open and close(size_of(ratio), math.tau, ROUNDING)


def _in_ratio(amount: Open) -> Measure:
    factor = factor_of(amount.steps)
    return replace(plain("1"), claims=amount.claims, grade=amount.grade, factor=factor or 1.0, steps=amount.steps)


def _on_one_scale(left: Measure, right: Measure, role: Role) -> Measure | Difference | None:
    """Two temperatures with the same size of degree."""
    one, other = _zero_of(left), _zero_of(right)
    kinds = {left.kind.family, right.kind.family}
    is_converted_point = right.kind.family == ABSOLUTE.family and right.has(Trait.CONVERTED)
    if left.kind == DIFFERENCE and role.has_target and is_converted_point:
        return Difference("kind", left, right)
    if one is None or other is None or abs(one - other) < 0.6 or DIFFERENCE.family in kinds:
        return _common(left, right)
    if ABSOLUTE.family not in kinds or any(_is_merely_shifted(side, left, right) for side in (left, right)):
        return None
    return Difference("offset", left, right)


def _is_merely_shifted(side: Measure, left: Measure, right: Measure) -> bool:
    """`temp_f - 32` is a plain subtraction, unless it is given to a temperature on another scale."""
    is_for_other_scale = left.offset != right.offset and left.kind.family == right.kind.family
    return bool(side.shift) and side.factor == 1 and left.scale == right.scale and not is_for_other_scale


def _zero_of(measure: Measure) -> float | None:
    if measure.scale is None or measure.offset is None:
        return None
    return measure.offset - measure.shift * measure.scale / measure.factor


def _are_alike(left: Measure, right: Measure) -> bool:
    return bool(left.rivals) and [rival.label for rival in left.rivals] == [rival.label for rival in right.rivals]


def _are_independent(left: Measure, right: Measure) -> bool:
    """Two names with one suffix are misread together, and a use only repeats what it stood beside."""
    ours, theirs = ({(claim.reader, claim.unit) for claim in side.claims} for side in (left, right))
    has_scales = left.scale is not None and right.scale is not None
    is_taught = left.is_read_by(BY_USE) or right.is_read_by(BY_USE)
    return has_scales and bool(ours and theirs) and ours != theirs and not is_taught


def _common(left: Measure, right: Measure) -> Measure:
    """The unit of two values that agree, in the terms of the one that states it best."""
    best = max(left, right, key=lambda side: (side.scale is not None, standing(side), not side.shift, side.grade))
    other = right if best is left else left
    if other.scale is None or not other.claims:
        claims, grade = best.claims, best.grade
    elif left.grade != right.grade:
        surer = max(left, right, key=lambda side: side.grade)
        claims, grade = surer.claims, surer.grade
    else:
        claims = joint_claims(left, right)
        grade = best.grade + (best.grade < Grade.STATED and _are_independent(left, right))
    kind = best.kind if best.kind.family else other.kind
    return replace(best, kind=kind, claims=claims, grade=grade, traits=left.traits & right.traits, rivals=())
