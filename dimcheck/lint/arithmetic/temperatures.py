"""Bare numbers on temperature scales."""

import re
from collections.abc import Sequence
from dataclasses import replace

import libcst as cst

from dimcheck.algebra import operations
from dimcheck.algebra import violation as codes
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import ABSOLUTE, DIFFERENCE, Kind
from dimcheck.algebra.violation import Violation
from dimcheck.lint.arithmetic.agreement import meet
from dimcheck.lint.arithmetic.literals import on_temperature_scale
from dimcheck.lint.context import Factor, Site
from dimcheck.lint.evidence.words import words_of
from dimcheck.lint.measures import close, plain
from dimcheck.lint.syntax import last_name, source_of
from dimcheck.lint.tables import table, word_set
from dimcheck.lint.values import Measure, Number, Trait, joint_origins

_EITHER = Kind(TEMPERATURE)
_NEEDS_ABSOLUTE = "needs an absolute temperature, but this is in {left}"
_TO_KELVINS = "convert it to kelvins first"


def is_scale_offset(number: float) -> bool:
    """Whether a literal is the distance from absolute zero to the zero of a scale: 273.15 or 459.67."""
    return any(abs(abs(number) - (unit.offset or 0) / (unit.scale or 1)) < 0.4 for unit in (plain("°C"), plain("°F")))


def shifted(site: Site, measure: Measure, number: float) -> Measure | None:
    """A temperature plus a constant, which may be a step in a conversion."""
    freezing_point = ((plain("°C").offset or 0) - (plain("°F").offset or 0)) * 1.8
    is_fahrenheit_step = close(abs(number), freezing_point)
    if not (is_fahrenheit_step or is_scale_offset(number)):
        if measure.is_adjusted:
            return None
        is_mistyped = any(abs(abs(number) - typo) < 0.01 for typo in table("conversions")["mistyped_offsets"])
        return replace(measure, shift=number) if is_mistyped and measure.offset is not None else loosened(measure)
    degree = (measure.scale or 0) / abs(measure.factor)
    if measure.kind == DIFFERENCE:
        if is_fahrenheit_step and not (close(degree, 5 / 9, 0.01) and (number < 0) == (measure.factor == 1)):
            return measure
        message = f"a difference in {{left}} is converted with the offset {abs(number):g}, as if it were a temperature"
        site.report(Violation(codes.TEMPERATURE_VS_DIFFERENCE, message, help="leave the offset out"), measure)
        return None
    if measure.offset is None or measure.scale is None:
        kelvins = replace(plain("K"), kind=ABSOLUTE, origins=measure.origins, traits=Trait.CONVERTED)
        return kelvins if close(degree, 1) and 273 <= number < 274 else None
    moved = replace(measure, shift=measure.shift + number)
    if known := on_temperature_scale(moved):
        # T − 273.15 is a Celsius temperature, but just as well the distance from freezing.
        return replace(known, kind=_EITHER if number < 0 else ABSOLUTE).without(Trait.TENTATIVE)
    if is_fahrenheit_step or measure.is_adjusted:
        return moved
    is_reversed = on_temperature_scale(replace(measure, shift=-number))
    message = f"{'adding' if number > 0 else 'subtracting'} {abs(number):g} does not convert {{left}} to any scale"
    site.report(
        Violation(codes.OFFSET_MISMATCH, message, help="the offset has the wrong sign" if is_reversed else None),
        measure,
    )
    return None


def loosened(measure: Measure) -> Measure:
    """A temperature plus or minus something unknown, which may leave a temperature or a difference."""
    return replace(measure, kind=_EITHER, offset=None)


def combined(site: Site, left: Measure, right: Measure, is_sum: bool) -> Measure | None:
    template = operations.ADD if is_sum else operations.SUBTRACT
    are_points = left.kind.family == right.kind.family == ABSOLUTE.family
    # Unless both are points on a scale, one may be a difference, and then only the size of the degree matters.
    sides = (left, right) if are_points else (loosened(left), loosened(right))
    common = meet(site, *sides, template).common
    if common is None or left.shift or right.shift:
        return None
    origins = joint_origins(left, right)
    if right.kind == DIFFERENCE or (is_sum and left.kind == DIFFERENCE):
        point = left if right.kind == DIFFERENCE else right
        return point.citing(*origins)
    if are_points and not is_sum and not (left.is_adjusted or right.is_adjusted):
        return replace(common, kind=DIFFERENCE, offset=0.0)
    return loosened(common).without(Trait.CONVERTED)


def check_product(site: Site, factors: Sequence[Factor]) -> bool:
    """Report a Celsius or Fahrenheit value in a law of thermodynamics. Fits and heat balances may use one."""
    for node, value, is_divisor in factors:
        if not (isinstance(value, Measure) and _is_on_shifted_scale(value)):
            continue
        constant = next((factor for factor in factors if _is_thermodynamic_constant(factor)), None)
        if constant:
            message = f"a law with `{source_of(constant.node)}` in it {_NEEDS_ABSOLUTE}"
        elif is_divisor and word_set("names", "temperature", "bounds").isdisjoint(words_of(last_name(node))):
            message = f"dividing by a temperature {_NEEDS_ABSOLUTE}"
        else:
            continue
        violation = Violation(codes.OFFSET_MISMATCH, message, help=_TO_KELVINS)
        site._replace(node=node).report(violation, value, is_guess=constant is None)
        return True
    return False


def check_power(site: Site, base_node: cst.BaseExpression, base: Measure, exponent: float) -> None:
    """A fourth power is radiation, unless it is one term of a polynomial fit."""
    if exponent != 4 or not _is_on_shifted_scale(base):
        return
    if not re.search(re.escape(source_of(base_node)) + r"\s*\*\*\s*[235]", site.walk.text):
        site.report(Violation(codes.OFFSET_MISMATCH, f"a fourth power {_NEEDS_ABSOLUTE}", help=_TO_KELVINS), base)


def _is_on_shifted_scale(measure: Measure) -> bool:
    is_bare = measure.library is None and not measure.is_adjusted
    return is_bare and bool(measure.offset) and measure.kind.family == ABSOLUTE.family


def _is_thermodynamic_constant(factor: Factor) -> bool:
    name = last_name(factor.node)
    if name in word_set("names", "temperature", "constant_names") or name.lower().startswith(("r_j_", "gas_constant")):
        return True
    value = factor.value.value if isinstance(factor.value, Number) else None
    return value is not None and any(
        close(value, known, 2e-3) for known in table("names")["temperature"]["constant_values"]
    )
