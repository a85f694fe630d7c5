"""Python's operators on inferred values: each is passed to the arithmetic of its operands."""

import math
import operator
from collections.abc import Callable
from dataclasses import replace

from dimcheck.algebra import operations
from dimcheck.algebra.dimension import TEMPERATURE, rational_exponent
from dimcheck.algebra.violation import Violation
from dimcheck.lint.arithmetic import angles, bare, levels, quantities, temperatures
from dimcheck.lint.arithmetic.agreement import meet
from dimcheck.lint.arithmetic.literals import Standing, is_power_of_ten, is_sane, is_size_of_a_unit, scaled, standing
from dimcheck.lint.context import Site
from dimcheck.lint.evidence.words import unit_texts
from dimcheck.lint.measures import close
from dimcheck.lint.scopes import element_of, merge
from dimcheck.lint.values import (
    BY_NAME,
    OBJECT,
    Items,
    Library,
    Logarithm,
    Measure,
    Number,
    Opaque,
    Series,
    Text,
    Trait,
    Unsettled,
    Value,
)

_FOLDS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "//": operator.floordiv,
    "%": operator.mod,
    "**": math.pow,
}
_VIA_RANKS = ("literal", "conversion", "count", "variable", "imaginary")
_RULES = {"+": operations.add, "-": operations.subtract, "%": operations.remainder, "//": operations.floor_divide}


def library_of(*values: Value) -> Library | None:
    for value in values:
        if (type(value) is Measure or type(value) is Opaque) and value.library:
            return value.library
    return None


def apply(site: Site, symbol: str, left: Value, right: Value) -> Value:
    """`left symbol right`, for `+ - * / // % **`."""
    if isinstance(left, Text) or isinstance(right, Text):
        return None if library_of(left, right) else OBJECT
    if symbol == "**":
        return _power(site, left, right)
    if library := library_of(left, right):
        if symbol in ("*", "/"):
            return quantities.multiply(site, left, right, 1 if symbol == "*" else -1, library)
        return quantities.combine(site, _RULES[symbol], left, right, library)
    if symbol == "+" and (left is OBJECT or right is OBJECT):
        return OBJECT
    if isinstance(left, Items | Series) or isinstance(right, Items | Series):
        both = isinstance(left, Items | Series) and isinstance(right, Items | Series)
        return Series(merge(element_of(left), element_of(right))) if both and symbol == "+" else None
    as_operand = _as_term if symbol in ("+", "-", "%") else _as_factor
    left, right = as_operand(left), as_operand(right)
    if isinstance(left, Number) and isinstance(right, Number):
        return _fold(symbol, left, right)
    if symbol in ("+", "-"):
        return _add(site, left, right, symbol == "+")
    if symbol == "%":
        return _remainder(site, left, right)
    return _multiply(site, left, right, 1 if symbol == "*" else -1)


def compare(site: Site, left: Value, right: Value, template: str = operations.COMPARE) -> Value:
    """Check two values that stand side by side, and give the unit that they share."""
    if library := library_of(left, right):
        rule = operations.compare if template == operations.COMPARE else operations.join
        return quantities.combine(site, rule, left, right, library)
    left, right = _as_term(left), _as_term(right)
    if isinstance(left, Number) and isinstance(right, Number):
        return merge(left, right)
    if isinstance(left, Measure) and isinstance(right, Measure):
        return meet(site, left, right, template).common
    measure, other = (left, right) if isinstance(left, Measure) else (right, left)
    if not isinstance(measure, Measure):
        return None
    if isinstance(other, Number):
        is_sound = not angles.check_beside(site, measure, other)
        return measure if is_sound and standing(measure) >= Standing.CONVERTED else None
    _settle_beside(site, other, measure)
    return bare.add_unknown(measure)


def negate(site: Site, value: Value) -> Value:
    if isinstance(value, Number):
        return replace(value, value=value.value and -value.value)
    if isinstance(value, Logarithm):
        return replace(value, factor=-value.factor)
    if isinstance(value, Measure) and value.is_typed:
        kind = operations.negate(value.kind)
        if isinstance(kind, Violation):
            site.report(kind, value)
            return None
        return replace(quantities.quantity_in(value), kind=kind)
    if isinstance(value, Measure) and value.library is None and value.kind.dimension == TEMPERATURE:
        return None if value.shift else temperatures.loosened(value)
    if isinstance(value, Measure) and value.reference:
        return levels.relative(value)
    return value if isinstance(value, Measure | Opaque | Unsettled) else None


def _as_term(value: Value) -> Value:
    """A named constant has its unit in a sum, unless it is the offset of a temperature scale."""
    if isinstance(value, Number) and value.measure:
        is_offset = value.measure.kind.dimension == TEMPERATURE and temperatures.is_scale_offset(value.value or 0)
        return replace(value, measure=None) if is_offset else value.measure
    return value


def _as_factor(value: Value) -> Value:
    if isinstance(value, Number) and value.measure:
        return replace(value, measure=None, via="conversion") if is_size_of_a_unit(value) else value.measure
    return value


def _fold(symbol: str, left: Number, right: Number) -> Number:
    has_pi = left.has_pi or right.has_pi
    if left.value is None or right.value is None or (symbol not in ("*", "/") and "imaginary" in (left.via, right.via)):
        return Number(None, has_pi, "variable")
    try:
        value = _FOLDS[symbol](left.value, right.value)
    except (ArithmeticError, ValueError):
        return Number(None, has_pi, "variable")
    via = max(left.via, right.via, key=_VIA_RANKS.index)
    return Number(value, has_pi, via)


def _add(site: Site, left: Value, right: Value, is_sum: bool) -> Value:
    if isinstance(left, Measure) and isinstance(right, Measure):
        return bare.add(site, left, right, is_sum)
    measure, other = (left, right) if isinstance(left, Measure) else (right, left)
    if not isinstance(measure, Measure):
        return None
    if isinstance(other, Number):
        return bare.add_number(site, measure, other, is_sum, number_first=other is left)
    _settle_beside(site, other, measure)
    return bare.add_unknown(measure) if other is None or isinstance(other, Unsettled) else None


def _settle_beside(site: Site, value: Value, measure: Measure) -> None:
    if (
        isinstance(value, Unsettled)
        and value.factor == 1
        and not measure.has(Trait.TENTATIVE)
        and (unit := bare.add_unknown(measure))
    ):
        site.settle(value, unit)


def _remainder(site: Site, left: Value, right: Value) -> Value:
    if not isinstance(left, Measure):
        return None
    return compare(site, left, right, "cannot take the remainder of {left} by {right}")


def _multiply(site: Site, left: Value, right: Value, sign: int) -> Value:
    if isinstance(left, Measure) and isinstance(right, Measure):
        return bare.multiply(site, left, right, sign)
    if isinstance(left, Number) and sign < 0:
        return bare.divide_number(left, right) if isinstance(right, Measure) else None
    value, number = (right, left) if isinstance(left, Number) else (left, right)
    if not isinstance(number, Number):
        return None
    if isinstance(value, Measure):
        is_unit = number is left and _is_named_as_unit(value) and not is_conversion_factor(number.value or 1)
        return None if is_unit else bare.multiply_number(value, number, sign)
    if not number.value or not is_sane(number.value):
        return None
    if isinstance(value, Logarithm):
        return levels.scaled_logarithm(site, value, number.value**sign)
    if isinstance(value, Unsettled) and is_sane(factor := value.factor * number.value**sign):
        return Unsettled(value.cell, factor) if number.via != "variable" or value.cell.is_number else None
    return None


def _is_named_as_unit(measure: Measure) -> bool:
    """In `30 * deg` the variable holds the size of a degree, in whatever unit the program uses."""
    if len(measure.origins) != 1 or measure.is_adjusted or measure.origins[0].source != BY_NAME:
        return False
    name = measure.origins[0].subject
    return bool(unit_texts(name.lower())) and not name.endswith("s")


def _power(site: Site, base: Value, exponent: Value) -> Value:
    if isinstance(exponent, Measure) and exponent.library:
        exponent = quantities.to_number(site, exponent, "an exponent")
    elif levels.is_ten(base) and isinstance(level := _as_term(exponent), Measure) and level.kind.is_level:
        return levels.antilogarithm(site, level)
    constant = exponent.value if isinstance(exponent, Number) else None
    fraction = None if constant is None else rational_exponent(constant)
    base = _as_factor(base)
    if isinstance(base, Number):
        return _fold("**", base, exponent) if isinstance(exponent, Number) else None
    if isinstance(base, Measure) and base.library:
        is_number = isinstance(exponent, Unsettled) and exponent.cell.is_number
        return quantities.power(site, base, fraction, is_constant=constant is not None or is_number)
    return bare.power(base, fraction) if isinstance(base, Measure) else base if isinstance(base, Opaque) else None


def is_conversion_factor(factor: float) -> bool:
    """Whether a literal on a value of unknown unit is more likely a conversion than a multiple."""
    size = max(abs(factor), 1 / abs(factor))
    return is_power_of_ten(size, 3) or close(size, 180 / math.pi, 1e-3) or size in (60, 3600)


def scaled_by(value: Value, factor: float) -> Value:
    """A bare value times a constant that was applied out of sight, through an alias or in a callee."""
    if factor == 1:
        return value
    return scaled(value, factor) if isinstance(value, Measure) and value.library is None else None
