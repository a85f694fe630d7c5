"""The physical rules. Each operation takes kinds and gives the kind of its result, or the rule that it breaks."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import TypeAlias

from dimcheck.algebra import families
from dimcheck.algebra import violation as codes
from dimcheck.algebra.dimension import BASE_UNITS, MAX_EXPONENT, TEMPERATURE, Dimension, Exponent
from dimcheck.algebra.kind import ABSOLUTE, CELSIUS, DIFFERENCE, NUMBER, WEIGHTED, WITH_PI, ZERO, Kind
from dimcheck.algebra.violation import Violation

Outcome: TypeAlias = Kind | Violation

ADD = "cannot add {right} to {left}"
SUBTRACT = "cannot subtract {right} from {left}"
COMPARE = "cannot compare {left} with {right}"
MIX = "cannot mix {left} with {right}"
EXPECT = "expected {left}, got {right}"

_FRACTION = re.compile(r"-?\d{1,3}(/[1-9]\d{0,2})?")
_OWN_NAME = re.compile(r"\w[\w -]*")
_PHASED_FAMILIES = ("power", "reactive power", "apparent power")


def join(left: Kind, right: Kind, template: str = MIX) -> Outcome:
    """The kind common to two values that stand side by side, as in `max`, `%` or a comparison."""
    if ZERO in (left, right):
        return right if left == ZERO else left
    if not families.fits(left, right):
        return _mismatch(left, right, template)
    if left.is_bare and right.is_bare:
        return left if left == right else NUMBER
    if left.is_bare or right.is_bare:
        if left.is_level or right.is_level:
            return Violation(codes.LEVEL_MISUSE, template, left, right, "multiply the number by dB")
        return right if left.is_bare else left
    if left.dimension == TEMPERATURE:
        return Kind(TEMPERATURE, left.family or right.family, left.variant if left.variant == right.variant else None)
    return Kind(left.dimension, left.family or right.family, left.variant or right.variant)


def compare(left: Kind, right: Kind) -> Outcome:
    return join(left, right, COMPARE)


def assign(target: Kind, value: Kind, template: str = EXPECT) -> Outcome:
    """An argument, a return value or an assignment. Unlike in a sum, a bare zero is just a number here."""
    return target if families.fits(target, value) else _mismatch(target, value, template)


def rekind(target: Kind, value: Kind) -> Outcome:
    """`as_kind`: any family of the same dimension."""
    if target.dimension == value.dimension:
        return target
    return Violation(codes.DIMENSION_MISMATCH, "cannot treat {right} as {left}: the dimensions differ", target, value)


def add(left: Kind, right: Kind) -> Outcome:
    if refusal := _refuse_ordinal(left, right):
        return refusal
    if not _both_temperature_kinds(left, right):
        return join(left, right, ADD)
    if left.family == right.family == ABSOLUTE.family:
        if CELSIUS in (left, right):
            help_text = "write a rise as a difference, in K or delta_degC, and a mean as a + (b - a) / 2"
            message = "cannot add two temperatures when one is on the Celsius or Fahrenheit scale"
            return Violation(codes.TEMPERATURE_SUM, message, left, right, help_text)
        return left.opened()  # on its way to a mean
    if ABSOLUTE.family in (left.family, right.family):
        return left if left.family == ABSOLUTE.family else right
    return left if left == right else left.opened()


def subtract(left: Kind, right: Kind) -> Outcome:
    if refusal := _refuse_ordinal(left, right):
        return refusal
    if not _both_temperature_kinds(left, right):
        return join(left, right, SUBTRACT)
    if right == DIFFERENCE:
        return left
    # 2·T₁ − T₂ is a temperature and T − 5 K may be either, so only the plain case is a difference.
    if right.family == ABSOLUTE.family and left != DIFFERENCE and WEIGHTED not in (left, right):
        return DIFFERENCE if left.family else left
    return left.opened()


def multiply(left: Kind, right: Kind) -> Outcome:
    if refusal := _refuse_ordinal(left, right):
        return refusal
    if left.is_level and right.is_level:
        return Violation(
            codes.LEVEL_MISUSE, "cannot multiply two levels", left, right, "levels add where ratios multiply"
        )
    if left.is_bare or right.is_bare:
        return _scaled(right, left) if left.is_bare else _scaled(left, right)
    return Kind(left.dimension * right.dimension, families.bound_family(left, "*", right))


def divide(left: Kind, right: Kind) -> Outcome:
    if refusal := _refuse_ordinal(left, right):
        return refusal
    if right.is_bare:
        return _scaled(left, right)
    return Kind(left.dimension / right.dimension, families.bound_family(left, "/", right))


def floor_divide(left: Kind, right: Kind) -> Outcome:
    """How many times one value fits in another. Of unlike dimensions, the result would depend on the units."""
    joined = _refuse_ordinal(left, right) or join(
        left.opened(), right.opened(), "cannot floor-divide {left} by {right}"
    )
    return joined._replace(left=left, right=right) if isinstance(joined, Violation) else NUMBER


def remainder(left: Kind, right: Kind) -> Outcome:
    return _refuse_ordinal(left, right) or join(left, right, "cannot take the remainder of {left} by {right}")


def negate(operand: Kind) -> Outcome:
    return _refuse_ordinal(operand, operand) or (operand if operand.is_bare else _scaled(operand, NUMBER))


def power(base: Kind, exponent: Exponent | None) -> Outcome:
    """`exponent` is None where it is not a constant fraction."""
    if refusal := _refuse_ordinal(base, base):
        return refusal
    if base.is_bare:
        return NUMBER if base == ZERO else base
    if exponent == 1:
        return base
    if base.is_level:
        return Violation(
            codes.LEVEL_MISUSE, "cannot raise a level to a power", base, help="convert it to a ratio first"
        )
    if base.dimension.is_one:
        return base.opened()
    if exponent is None:
        message = "cannot raise {left} to a power that is not a constant fraction"
        return Violation(codes.DIMENSION_MISMATCH, message, base, help="divide it by a unit first")
    dimension = base.dimension**exponent
    if any(max(abs(part.numerator), part.denominator) > MAX_EXPONENT**2 for _, part in dimension.exponents):
        return Violation(codes.DIMENSION_MISMATCH, "the exponents of this power of {left} are too large", base)
    return Kind(dimension)


def to_number(operand: Kind, user: str) -> Outcome:
    """A value that `user`, such as `float()` or `an exponent`, reads as a pure number."""
    if operand.dimension.is_one:
        return operand if operand.is_bare else NUMBER
    return Violation(
        codes.DIMENSION_MISMATCH, f"{user} needs a pure number, got {{left}}", operand, help="divide it by a unit"
    )


def to_ratio(operand: Kind, user: str) -> Outcome:
    """A value that `user`, such as `an exponent` or `log10()`, reads as a pure number that is not yet a level."""
    if operand.is_level:
        message = f"{user} needs a pure number, got {{left}}"
        return Violation(codes.LEVEL_MISUSE, message, operand, help="divide it by dB")
    return to_number(operand, user)


def has_phase(kind: Kind) -> bool:
    """Whether a phase turns this kind into another, as in P = S·cos φ, Q = P·tan φ and S = P + jQ."""
    return kind.family in _PHASED_FAMILIES


def build_dimension(form: str, parts: Sequence[Kind | str | None]) -> Outcome | None:
    """`Mul`, `Div`, `Pow`, `Kind` or `BaseDim` of dimensions and literals. None if it does not take these."""
    match form, parts:
        case "Mul", [Kind() as left, Kind() as right]:
            return Kind(left.dimension * right.dimension)
        case "Div", [Kind() as left, Kind() as right]:
            return Kind(left.dimension / right.dimension)
        case "Pow", [Kind() as base, str(text)] if _FRACTION.fullmatch(text) and abs(Fraction(text)) <= MAX_EXPONENT:
            return power(base.opened(), Fraction(text))
        case "Kind", [Kind() as parent, str(name)] if _OWN_NAME.fullmatch(name):
            return Kind(parent.dimension, name)
        case "BaseDim", [str(name)] if _OWN_NAME.fullmatch(name) and name not in BASE_UNITS:
            return Kind(Dimension({name: 1}))
    return None


def celsius_in_derived_unit(symbol: str = "°C") -> Violation:
    """A scale with a shifted zero, combined with another unit or raised to a power."""
    interval = "°R or delta_degF" if "F" in symbol or "fahrenheit" in symbol.lower() else "K or delta_degC"
    message = f"{symbol} marks a point on a temperature scale and cannot be part of a derived unit"
    return Violation(codes.CELSIUS_IN_DERIVED_UNIT, message, help=f"write {interval} instead")


def _scaled(operand: Kind, number: Kind) -> Kind:
    if operand.is_bare:
        return WITH_PI if WITH_PI in (operand, number) else NUMBER
    if number == WITH_PI:
        return operand.opened()
    return WEIGHTED if operand.family == ABSOLUTE.family else operand


def _both_temperature_kinds(left: Kind, right: Kind) -> bool:
    known = (None, ABSOLUTE.family, DIFFERENCE.family)
    return left.dimension == right.dimension == TEMPERATURE and left.family in known and right.family in known


def _refuse_ordinal(left: Kind, right: Kind) -> Violation | None:
    if not (left.is_ordinal or right.is_ordinal):
        return None
    message = "{left} is an ordinal scale: its values have an order but no arithmetic"
    return Violation(codes.ORDINAL_ARITHMETIC, message, left if left.is_ordinal else right)


def _mismatch(left: Kind, right: Kind, template: str) -> Violation:
    if left.dimension != right.dimension:
        return Violation(codes.DIMENSION_MISMATCH, template, left, right)
    if {left.family, right.family} == {ABSOLUTE.family, DIFFERENCE.family}:
        help_text = "subtract two temperatures to get a difference; write a literal difference in K or delta_degC"
        return Violation(codes.TEMPERATURE_VS_DIFFERENCE, template, left, right, help_text)
    code = codes.LEVEL_MISUSE if left.is_level != right.is_level else codes.KIND_MISMATCH
    return Violation(code, f"{template}: {families.contrast(right, left)}", left, right, families.advice(left, right))
