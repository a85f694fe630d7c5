"""Arithmetic on bare numbers whose units are known from names, docstrings or annotations."""

from dataclasses import replace
from fractions import Fraction

from dimcheck.algebra import operations
from dimcheck.algebra.dimension import TEMPERATURE, TIME
from dimcheck.algebra.kind import ANGLE, Kind
from dimcheck.algebra.violation import SCALE_MISMATCH, Violation
from dimcheck.lint.arithmetic import angles, levels, temperatures
from dimcheck.lint.arithmetic.agreement import meet
from dimcheck.lint.arithmetic.literals import Standing, converted, is_power_of_ten, is_sane, scaled, standing
from dimcheck.lint.context import Site
from dimcheck.lint.measures import close, plain
from dimcheck.lint.values import BY_QUANTITY, Measure, Number, Trait, joint_origins

_INHERITED = Trait.IMAGINARY | Trait.TENTATIVE | Trait.FRACTION | Trait.NAMED_FACTOR | Trait.OVER_LITERAL
_PHASES = {"frequency": Trait.CYCLES, "angular velocity": Trait.RADIANS}


def add(site: Site, left: Measure, right: Measure, is_sum: bool) -> Measure | None:
    if left.kind.dimension == right.kind.dimension == TEMPERATURE:
        return temperatures.combined(site, left, right, is_sum)
    common, clashed = meet(site, left, right, operations.ADD if is_sum else operations.SUBTRACT)
    if common:
        return levels.combined(common, left, right, is_sum) if common.kind.is_level else common
    trusted = [side for side in (left, right) if standing(side) == Standing.CLEAN and not side.shift]
    return add_unknown(trusted[0]) if len(trusted) == 1 and not clashed else None


def add_unknown(measure: Measure) -> Measure | None:
    """A sum with a term of unknown unit, which is taken to agree."""
    if standing(measure) < Standing.CONVERTED or measure.shift or measure.has(Trait.NOUN):
        return None
    if measure.kind.dimension == TEMPERATURE:
        return temperatures.loosened(measure)
    return levels.relative(measure) if measure.kind.is_level else measure.without(Trait.CYCLES | Trait.RADIANS)


def add_number(site: Site, measure: Measure, number: Number, is_sum: bool, number_first: bool) -> Measure | None:
    """A literal in a sum is in the unit of the other term, with few exceptions."""
    if number.value is None:
        return add_unknown(measure)
    if number.value == 0:
        return measure
    if measure.kind.dimension == TEMPERATURE and not measure.has(Trait.PRODUCT):
        if number_first and not is_sum:
            return None if measure.is_adjusted else temperatures.loosened(measure)
        return temperatures.shifted(site, measure, number.value if is_sum else -number.value)
    if angles.check_beside(site, measure, number):
        return None
    is_relative_change = number_first and number.value == 1 and number.via == "literal"
    if is_relative_change and (_is_formula(measure) or (measure.kind.dimension.is_one and not measure.kind.family)):
        template = operations.ADD if is_sum else operations.SUBTRACT
        return meet(site, plain("1"), measure, template).common
    # A fit such as `331.3 + 0.606 * t` ends in whatever unit its constants have.
    return add_unknown(measure)


def multiply(site: Site, left: Measure, right: Measure, sign: int) -> Measure | None:
    """`left * right ** sign`."""
    if levels.check_product(site, left, right):
        return None
    kind = (operations.multiply if sign > 0 else operations.divide)(left.kind, right.kind)
    if isinstance(kind, Violation):
        if not (left.is_adjusted or right.is_adjusted or left is right or left.origins == right.origins):
            site.report(kind, left, right)
        return None
    left, right = converted(left), converted(right)
    if (
        left.shift
        or right.shift
        or left.scale is None
        or right.scale is None
        or _is_undecided(left)
        or _is_undecided(right)
    ):
        return None
    scale, factor = left.scale * right.scale**sign, left.factor * right.factor**sign
    if not (is_sane(scale) and is_sane(factor)):
        return None
    traits = (left.traits | right.traits) & _INHERITED | Trait.PRODUCT
    if left.rivals or right.rivals:
        traits |= Trait.TENTATIVE
    if sign > 0 and TIME in (left.kind.dimension, right.kind.dimension):
        traits |= _PHASES.get(left.kind.family or right.kind.family or "", Trait.NONE)
    if sign < 0 and kind.dimension.is_one:
        traits |= levels.nature_of(left) & levels.nature_of(right)
        if not left.kind.dimension.is_one and _is_magnitude(left) and _is_magnitude(right):
            traits |= Trait.UNREDUCED
    offset = None if kind.dimension == TEMPERATURE else 0.0
    return Measure(kind, scale, offset, None, joint_origins(left, right), traits=traits, factor=factor)


def multiply_number(measure: Measure, number: Number, sign: int) -> Measure | None:
    if number.value is None:
        is_mean = number.via == "count" and sign < 0 and not measure.shift
        return measure.marked(Trait.TENTATIVE) if is_mean else None
    # A variable that holds 1 is a setting, not a constant.
    if not number.value or not is_sane(number.value) or (abs(number.value) == 1 and number.via == "variable"):
        return None
    if number.via == "imaginary":
        kind = measure.kind if measure.kind.family in (*_PHASES, ANGLE.family) else measure.kind.opened()
        measure = replace(measure, kind=kind).marked(Trait.IMAGINARY)
    is_fraction = sign > 0 and abs(number.value) < 1 and number.via != "conversion" and is_power_of_ten(number.value)
    return scaled(measure.marked(Trait.FRACTION) if is_fraction else measure, number.value**sign, number)


def divide_number(number: Number, measure: Measure) -> Measure | None:
    """`number / measure`."""
    inverse = power(measure, Fraction(-1))
    if inverse is None or (number.value == 1 and number.via == "literal"):
        return inverse
    return multiply_number(inverse.marked(Trait.OVER_LITERAL), number, 1)


def power(base: Measure, exponent: Fraction | None) -> Measure | None:
    if exponent == 1:
        return base
    # Any other exponent belongs to an empirical fit, whose constants carry units.
    if exponent is None or exponent.denominator > 3 or abs(exponent) > 6 or base.kind.is_level:
        return None
    base = converted(base)
    if base.scale is None or base.shift or _is_undecided(base) or not (is_sane(base.scale) and is_sane(base.factor)):
        return None
    traits = base.traits & _INHERITED | Trait.PRODUCT | (Trait.TENTATIVE if base.rivals else Trait.NONE)
    if exponent == 2 and levels.nature_of(base) == Trait.FIELD_RATIO and base.kind.dimension.is_one:
        traits |= Trait.POWER_RATIO
    kind = Kind(base.kind.dimension**exponent)
    scale, factor = base.scale ** float(exponent), abs(base.factor) ** float(exponent)
    if not (is_sane(scale) and is_sane(factor)):
        return None
    return Measure(
        kind, scale, None if kind.dimension == TEMPERATURE else 0.0, None, base.origins, None, traits, factor
    )


def as_pure_number(site: Site, measure: Measure, user: str) -> None:
    """The argument of `exp` or an exponent. Fits take the exponential of any one value, so only products count."""
    if measure.kind.is_level:
        levels.check_exponential(site, measure)
    elif _is_formula(measure):
        template = f"{user} needs a pure number, got {{right}}"
        meet(site, plain("1"), measure, template)


def check_ratio(site: Site, ratio: Measure) -> bool:
    """Report a finished ratio of two quantities' magnitudes that were taken in different units."""
    if not ratio.has(Trait.UNREDUCED) or ratio.library or ratio.is_adjusted or close(ratio.scale or 1, 1):
        return False
    message = "this is a ratio of magnitudes in different units"
    site.report(Violation(SCALE_MISMATCH, message, help="take both in one unit"), ratio, is_guess=True)
    return True


def _is_magnitude(measure: Measure) -> bool:
    return not measure.has(Trait.PRODUCT) and any(origin.source == BY_QUANTITY for origin in measure.origins)


def _is_formula(measure: Measure) -> bool:
    return measure.has(Trait.PRODUCT) and len(measure.origins) > 1


def _is_undecided(measure: Measure) -> bool:
    """`_mw` is a power, but which? And what is called a percentage is often held as a fraction."""
    if measure.label == "%" and measure.has(Trait.TENTATIVE) and not measure.is_adjusted:
        return True
    return any(rival.kind.dimension == measure.kind.dimension for rival in measure.rivals)
