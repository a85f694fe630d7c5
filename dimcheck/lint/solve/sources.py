"""Conversions that could only start from, or lead to, a unit that nobody uses."""

import math
import re

import libcst as cst

from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import ANGLE
from dimcheck.algebra.violation import ANGLE_MISMATCH, SCALE_MISMATCH, Violation
from dimcheck.lint.model.claims import BY_NAME, BY_USE
from dimcheck.lint.model.measures import close, common_unit, common_units, plain, unit_text, written_unit
from dimcheck.lint.model.relations import IMPLAUSIBLE, SUSPICION, Role
from dimcheck.lint.model.values import Measure, Trait
from dimcheck.lint.read.conversion_names import WRONG_CONVERSION_FACTOR, claims_precision
from dimcheck.lint.solve.agreement import is_same_scale
from dimcheck.lint.solve.amounts import Open
from dimcheck.lint.solve.angles import is_in
from dimcheck.lint.solve.clashes import At
from dimcheck.lint.solve.literals import ROUNDING, Standing, factor_of, may_hide_quantity, size_of, standing
from dimcheck.lint.syntax import source_of
from dimcheck.lint.tables import table

_LEAST_DIGITS = 5
_NEAREST_SLIP = 9e-4
_TEN_TO_THE = re.compile(r"10(?:\.0?)?[eE]\+?0?(?:3|6|9|12)")
_TEN_TO_ANY = re.compile(r"10\.?[eE]\+?(-?0?(?:3|6|9|12))")


def check_implied_source(at: At, wanted: Measure, value: Open, role: Role) -> None:
    if not value.steps or wanted.scale is None or (wanted.is_weak and not wanted.is_read_by("printed")):
        return
    has_turn = any(step.factor == 360 or step.is_of_turn for step in value.steps)
    if has_turn and is_in(wanted, "rad") and not any(step.has_pi for step in value.steps) and not value.unit:
        message = "a share of 360 is an angle in degrees, but radians are wanted"
        at.breach(Violation(ANGLE_MISMATCH, message, help="write 2π for 360"), wanted, pattern=SUSPICION)
    is_of_turns = any(step.has_pi for step in value.steps) and close(factor_of(value.steps), math.tau, 1e-3)
    if is_of_turns and is_in(wanted, "°") and not value.unit:
        message = "a share of 2π is an angle in radians, but degrees are wanted"
        at.breach(Violation(ANGLE_MISMATCH, message, help="write 360 for 2π"), wanted, pattern=SUSPICION)
    if not value.only_slot or role not in (Role.GIVEN, Role.SHOWN) or any(step.written == "n/" for step in value.steps):
        return
    factor = factor_of(value.steps)
    is_stated = not wanted.is_weak or wanted.label == "%"
    if (is_stated and _is_listed("never_reached_by", wanted, factor)) or _starts_nowhere(wanted, factor):
        message = f"{_written(factor)} converts no common unit to {unit_text(wanted)}"
        violation = Violation(SCALE_MISMATCH, message, help="the factor is inverted, or is that of another unit")
        at.breach(violation, wanted, pattern=SUSPICION)


def _is_listed(listing: str, unit: Measure, factor: float) -> bool:
    """A decimal factor may be anything, so only those that are listed for a unit count."""
    for text, factors in table("conversions")[listing].items():
        known = plain(text)
        if known.kind.dimension == unit.kind.dimension and close(known.scale or 0, unit.scale or 0):
            return any(close(factor, wrong, 1e-3) for wrong in factors)
    return False


def _starts_nowhere(wanted: Measure, factor: float) -> bool:
    """A factor that can only be a conversion, such as 0.3048, but not one to this unit."""
    size, dimension = size_of(factor), wanted.kind.dimension
    if wanted.likely_rivals or wanted.is_adjusted or dimension.is_one or dimension == TEMPERATURE:
        return False
    rows = table("conversions")["distinctive_factors"].items()
    distinctive = next((factors for text, factors in rows if plain(text).kind.dimension == dimension), ())
    if not any(close(size, known, 1e-3) for known in distinctive):
        return False
    source = (wanted.scale or 1) * factor
    return not any(is_same_scale(source / (unit.scale or 1), unit, unit) for unit in common_units(dimension))


def check_digits(at: At, wanted: Measure, value: Measure) -> None:
    """A factor that is near enough to pass for a rounded one, but has too many digits for that: 3.28408."""
    if len(value.steps) != 1 or value.steps[0].via != "literal" or value.has(Trait.PRODUCT) or wanted.is_adjusted:
        return
    if not (wanted.scale and value.scale) or wanted.scale == value.scale or value.kind.dimension.is_one:
        return
    step, right = value.steps[0], value.scale / wanted.scale
    written, right = (abs(step.factor), right) if step.written == "*" else (1 / abs(step.factor), 1 / right)
    # The last digits may come from another rounded factor.
    is_near_miss = close(written, right, ROUNDING) and not close(written, right, _NEAREST_SLIP)
    if is_near_miss and claims_precision(written, _LEAST_DIGITS, value, wanted):
        message = f"{written:.10g} should be {right:.7g} to convert {written_unit(value)} to {unit_text(wanted)}"
        at.breach(Violation(WRONG_CONVERSION_FACTOR, message), wanted, value, pattern=SUSPICION)


def check_dead_end(at: At, result: Measure) -> None:
    """`height_m * 0.3048`: the inverse factor would give a common unit, and this one gives none."""
    # What a use implied is doubted where that use is.
    if result.has(Trait.PRODUCT) or result.likely_rivals or result.is_read_by(BY_USE) or may_hide_quantity(result):
        return
    factor = abs(result.factor)
    # A time that was measured may be that of a thousand runs, and a small factor makes a tolerance.
    is_divided = all(step.written == "/" or step.factor > 1 for step in result.steps)
    is_stated = result.is_only_read_by(BY_NAME) or (result.is_only_read_by("library") and _scales_a_call(at))
    is_decimal = is_divided and is_stated and _is_listed("never_left_by", result, factor)
    if _has_a_ten_too_many(at, result):
        message = f"{_written(factor)} converts {written_unit(result)} to no common unit"
        violation = Violation(SCALE_MISMATCH, message, help="10e6 is ten million; a million is 1e6")
        at.breach(violation, result, pattern=SUSPICION)
    elif is_decimal or _ends_nowhere(result, factor):
        message = f"{_written(factor)} converts {written_unit(result)} to no common unit"
        code = ANGLE_MISMATCH if result.kind == ANGLE else SCALE_MISMATCH
        at.breach(Violation(code, message, help="the factor is inverted, or not needed"), result, pattern="dead_end")


def _scales_a_call(at: At) -> bool:
    return type(node := at.place.node) is cst.BinaryOperation and type(node.left) is cst.Call


def check_ten_too_many(at: At) -> None:
    """A value of unknown unit times `10e-6`. As a divisor, such a literal is as often ten of some unit."""
    literal, statement = at.place.operand, at.place.statement
    if type(literal) is not cst.Float or not (found := _TEN_TO_ANY.fullmatch(literal.value)):
        return
    is_rounding = isinstance(statement, cst.BaseSmallStatement) and source_of(statement).count(literal.value) > 1
    if not is_rounding:
        meant, value = f"1e{found[1]}", f"1e{int(found[1]) + 1}"
        message = f"{literal.value} is {value}, which is no conversion; {meant} may be meant"
        at.breach(Violation(SCALE_MISMATCH, message), pattern=IMPLAUSIBLE)


def _has_a_ten_too_many(at: At, result: Measure) -> bool:
    literal = at.place.operand
    if not (type(literal) is cst.Float and _TEN_TO_THE.fullmatch(literal.value) and result.scale and result.steps):
        return False
    size = result.scale / abs(result.factor)
    meant = size * 10 if result.steps[-1].written == "*" else size / 10
    return len(result.steps) == 1 and not common_unit(result.kind, size) and bool(common_unit(result.kind, meant))


def _ends_nowhere(result: Measure, factor: float) -> bool:
    size = size_of(factor)
    # A rate of turning is often said to be in 1/s.
    if standing(result) != Standing.CONVERTED or close(size, round(size), 1e-6) or close(size, math.tau, 1e-3):
        return False
    if not result.scale or result.kind.dimension == TEMPERATURE:
        return False
    return bool(common_unit(result.kind, result.scale * factor)) and not common_unit(result.kind, result.scale / factor)


def _written(factor: float) -> str:
    return f"/ {1 / factor:.10g}" if factor < 1 and close(1 / factor, round(1 / factor)) else f"× {factor:.6g}"
