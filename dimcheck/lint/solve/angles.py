"""Literals and phases that betray degrees or cycles where radians are wanted."""

import math
from collections.abc import Sequence
from dataclasses import replace

from dimcheck.algebra.erasure import DEGREE
from dimcheck.algebra.families import advice
from dimcheck.algebra.kind import ANGLE
from dimcheck.algebra.quantities import quantity
from dimcheck.algebra.violation import ANGLE_MISMATCH, KIND_MISMATCH, Violation
from dimcheck.lint.model.claims import BY_NAME, BY_USE
from dimcheck.lint.model.fixes import wrapped_in_call
from dimcheck.lint.model.measures import claimed, close, or_its_rates, plain
from dimcheck.lint.model.relations import SUSPICION, Factor, Role
from dimcheck.lint.model.values import Measure, Number, Step, Trait
from dimcheck.lint.read.words import is_angle_noun, words_of
from dimcheck.lint.solve.agreement import meet
from dimcheck.lint.solve.amounts import Amount, Open
from dimcheck.lint.solve.clashes import At
from dimcheck.lint.solve.literals import factor_of, is_plain_factor, scaled, size_of
from dimcheck.lint.syntax import last_name

_MOST_BESIDE_A_TURN = 3
# Ten and fifty are as often a bound that is meant to be out of reach.
_LEAST_ROUND_ANGLE = 20
_TWO_TURNS = 2 * math.tau + 0.1
_PARTS_OF_A_DEGREE = (60, 3600)
_INVERSES = ("asin", "acos", "atan", "arcsin", "arccos", "arctan")
_QUADRANTS = (90, 180, 270, 360)


def is_in(measure: Measure, unit: str) -> bool:
    if measure.kind != ANGLE or measure.scale is None:
        return False
    return close(measure.scale / abs(measure.factor), plain(unit).scale or 0, 1e-3)


def converted(at: At, value: Amount, source: Measure, target: Measure) -> Measure | None:
    """`radians` or `degrees` of a value."""
    known = value.measure if isinstance(value, Number) else value
    if isinstance(known, Measure):
        exponents = known.kind.dimension.exponents
        if exponents and all(exponent < 0 for _, exponent in exponents):
            return scaled(known, Step((source.scale or 1) / (target.scale or 1), "*", "conversion"))
        # `degrees(x * 3600)` gives seconds of arc.
        is_in_parts = any(close(size_of(known.factor), parts) for parts in _PARTS_OF_A_DEGREE)
        if is_in_parts and known.kind == ANGLE and known.scale == source.scale:
            return replace(target, factor=known.factor, steps=known.steps)
        count = len(at.solution.clashes)
        meet(at, source, known, Role.GIVEN)
        # The wrong conversion is the one mistake, whatever uses its result.
        if len(at.solution.clashes) > count and known.kind == ANGLE:
            return None
        return target if known.kind.dimension.is_one and not known.likely_rivals else or_its_rates(target)
    if isinstance(value, Number):
        if value.value == 0:
            return None
        check_given(at, source, value)
    elif isinstance(value, Open):
        if (
            is_in(source, "°")
            and any(step.has_pi for step in value.steps)
            and close(factor_of(value.steps), math.tau, 1e-3)
        ):
            message = "a multiple of 2π is an angle in radians already"
            at.breach(Violation(ANGLE_MISMATCH, message), source, pattern=SUSPICION)
        at.lessons.teach(at.place, value, or_its_rates(source))
    return or_its_rates(target)


def implied(at: At, value: Open, number: Number, role: Role) -> Measure | None:
    """A value of unknown unit that is wrapped by a whole turn is an angle in the unit of that turn."""
    size = abs(number.value or 0)
    unit = "°" if size == 360 else "rad" if number.has_pi and close(size, math.tau) else None
    if unit is None or role not in (Role.WRAPPED, Role.ADDED, Role.SUBTRACTED) or factor_of(value.steps) != 1:
        return None
    angle = claimed(plain(unit), "the angle", "turn", at.place.node)
    at.lessons.teach(at.place, value, angle)
    return angle


def implied_by_factor(at: At, value: Open) -> Measure | None:
    """Only an angle in radians, or its rate, is multiplied by 180/π."""
    factor = factor_of(step for step in value.steps if step.has_pi or not is_plain_factor(step.factor))
    if not (value.only_slot and factor and close(size_of(factor), 1 / DEGREE, 1e-3)):
        return None
    angle = or_its_rates(claimed(plain("°" if factor > 1 else "rad"), "the product", "factor", at.place.node))
    at.lessons.teach(at.place, value, angle)
    return angle


def check_given(at: At, wanted: Measure, number: Number) -> None:
    """A constant given as an angle: 30 is no angle in radians, and π/6 is none in degrees."""
    size = abs(number.value or 0)
    if size % 15 and wanted.is_read_by(BY_USE):
        return
    if is_in(wanted, "rad") and not number.has_pi and math.tau + 0.1 < size <= 360:
        names = [last_name(at.place.operand), *(claim.subject for claim in wanted.claims)]
        is_named_angle = any(is_angle_noun(word) for name in names for word in words_of(name))
        # A shaft may turn by any number of radians, but nobody takes the sine of so many.
        is_written = number.via == "literal" and size > 10 and size == round(size, 3)
        is_for_library = wanted.is_read_by("signature") and (is_named_angle or is_written)
        is_described = (is_named_angle or not wanted.is_read_by(BY_NAME)) and not wanted.is_read_by("type_name")
        is_acute = _LEAST_ROUND_ANGLE <= size < 90 and size != 50 and is_described
        is_round = size % 15 == 0 or (size % 5 == 0 and is_acute)
        is_for_type = wanted.is_read_by("type_name") and is_written and size > _TWO_TURNS and size != round(size)
        if (is_round or is_for_library or is_for_type) and size != 100:
            message = f"{number.value:g} looks like an angle in degrees, but radians are wanted"
            repair = wrapped_in_call(at.place, "convert ° to rad", "radians")
            violation = Violation(ANGLE_MISMATCH, message, help="convert it with radians()")
            at.breach(violation, wanted, pattern=SUSPICION, repair=repair)
    elif is_in(wanted, "°") and _is_simple_multiple_of_pi(number):
        message = "a multiple of π is an angle in radians, but degrees are wanted"
        at.breach(Violation(ANGLE_MISMATCH, message), wanted, pattern=SUSPICION)


def check_beside(at: At, angle: Measure, number: Number, role: Role) -> bool:
    """A constant added to, compared with or wrapping an angle."""
    size = abs(number.value or 0)
    # An inverse sine or tangent never comes near such a number.
    is_beyond = role is Role.COMPARED and 0 < size <= 360 and size % 15 == 0 and _is_of_inverse_trigonometry(angle)
    if is_in(angle, "rad") and (size in _QUADRANTS or is_beyond):
        message = f"{size:g} is an angle in degrees, but the other value is in radians"
    elif is_in(angle, "°") and _is_simple_multiple_of_pi(number):
        message = "a multiple of π is an angle in radians, but the other value is in degrees"
    else:
        return False
    if any(rival.kind == ANGLE for rival in angle.rivals):
        return False
    at.breach(Violation(ANGLE_MISMATCH, message), angle, pattern=SUSPICION)
    return True


def check_phase(at: At, phase: Measure) -> bool:
    """A rate times a time, given as an angle in radians."""
    if phase.has(Trait.CYCLES) and close((phase.scale or 0) / abs(phase.factor), 1):
        message = "a frequency times a time counts cycles, but radians are wanted"
    elif phase.has(Trait.RADIANS) and close((phase.scale or 0) / abs(phase.factor), 1 / math.tau, 1e-3):
        message = "an angular frequency times a time is already in radians, but it is multiplied by 2π"
    else:
        return False
    help_text = advice(quantity("frequency").kind, quantity("angular frequency").kind)
    at.breach(Violation(KIND_MISMATCH, message, help=help_text), replace(phase, label=None))
    return True


def check_turned_twice(at: At, factors: Sequence[tuple[Factor, Amount]]) -> None:
    """A rate in rad/s times 2π, whatever else is in the product."""
    constants = [
        (amount.value or 0) ** (-1 if factor.is_divisor else 1)
        for factor, amount in factors
        if isinstance(amount, Number) and amount.value
    ]
    # A longer formula may have a 2π of its own.
    is_short = len(factors) - len(constants) <= _MOST_BESIDE_A_TURN
    for factor, rate in factors if is_short and close(math.prod(constants), math.tau) else ():
        if (
            isinstance(rate, Measure)
            and rate.label == "rad/s"
            and not (factor.is_divisor or rate.is_adjusted or rate.is_weak)
        ):
            message = "a rate in rad/s is multiplied by 2π; dividing by it gives turns"
            at.breach(Violation(ANGLE_MISMATCH, message), rate, pattern=SUSPICION)


def _is_of_inverse_trigonometry(angle: Measure) -> bool:
    names = (claim.subject.removesuffix("()").rpartition(".")[2] for claim in angle.claims)
    return bool(angle.claims) and not angle.is_adjusted and all(name.startswith(_INVERSES) for name in names)


def _is_simple_multiple_of_pi(number: Number) -> bool:
    twelfths = abs(number.value or 0) / math.pi * 12
    return number.has_pi and 0 < twelfths <= 24.01 and close(twelfths, round(twelfths))
