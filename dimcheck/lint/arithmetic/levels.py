"""Bare numbers in decibels."""

from collections.abc import Sequence
from dataclasses import replace

import libcst as cst

from dimcheck.algebra.quantities import quantity
from dimcheck.algebra.violation import LEVEL_MISUSE, Violation
from dimcheck.lint.context import Factor, Site
from dimcheck.lint.evidence.words import words_of
from dimcheck.lint.measures import close, plain
from dimcheck.lint.syntax import last_name
from dimcheck.lint.tables import table, word_set
from dimcheck.lint.values import Logarithm, Measure, Number, Trait, Value

# A level is this many times the decimal logarithm of a ratio.
_MULTIPLIERS = {Trait.POWER_RATIO: 10, Trait.FIELD_RATIO: 20}
_WORDS = {Trait.POWER_RATIO: "power", Trait.FIELD_RATIO: "field"}
_TO_RATIO = "a power ratio is 10 ** (level / 10), and a field ratio 10 ** (level / 20)"
RATIO_TRAITS = Trait.POWER_RATIO | Trait.FIELD_RATIO


def nature_of(value: Value, name: str = "") -> Trait:
    """Whether a value is a power or a field quantity, or a ratio of such; NONE if unknown."""
    if isinstance(value, Measure) and value.has(RATIO_TRAITS):
        return value.traits & RATIO_TRAITS
    for trait, word in _WORDS.items():
        dimensions = [quantity(name).kind.dimension for name in table("names")["levels"][f"{word}_quantities"]]
        if isinstance(value, Measure) and value.kind.dimension in dimensions:
            return trait
    words = set(words_of(name))
    found = [trait for trait, word in _WORDS.items() if words & word_set("names", "levels", word)]
    is_squared = not words.isdisjoint(("sq", "squared", "square", "var", "db"))
    return found[0] if len(found) == 1 and not is_squared else Trait.NONE


def nature_of_ratio(node: cst.BaseExpression, value: Value) -> Trait:
    """As `nature_of`, also reading the names in `amplitude / reference`."""
    if isinstance(node, cst.BinaryOperation):
        is_ratio = isinstance(node.operator, cst.Divide)
        return nature_of(value, last_name(node.left) if is_ratio and not isinstance(node.left, cst.Call) else "")
    return nature_of(value, "" if isinstance(node, cst.Call) else last_name(node))


def antilogarithm(site: Site, level: Measure) -> Measure | None:
    """`10 ** level`, which is right only after dividing the level by 10 or 20."""
    divisor = 1 / abs(level.factor)
    nature = next((trait for trait, multiplier in _MULTIPLIERS.items() if close(divisor, multiplier)), None)
    if nature is None:
        if any(close(1 / divisor, multiplier) for multiplier in (1, *_MULTIPLIERS.values())):
            site.report(
                Violation(LEVEL_MISUSE, "a level in decibels is used as an exponent of 10", help=_TO_RATIO), level
            )
        return None
    if level.reference and nature == nature_of(reference := plain(level.reference)) and level.factor > 0:
        return reference.citing(*level.origins)
    return None if level.reference else replace(plain("1"), origins=level.origins, traits=nature | Trait.TENTATIVE)


def check_exponential(site: Site, level: Measure) -> None:
    if any(close(abs(level.factor) * multiplier, 1) for multiplier in _MULTIPLIERS.values()):
        violation = Violation(LEVEL_MISUSE, "decibels are undone with a power of 10, not of e", help=_TO_RATIO)
        site.report(violation, level)


def check_logarithm(site: Site, argument: Value) -> bool:
    if not (isinstance(argument, Measure) and argument.kind.is_level and not argument.is_adjusted):
        return False
    site.report(Violation(LEVEL_MISUSE, "a level in {left} is a logarithm already", help=_TO_RATIO), argument)
    return True


def scaled_logarithm(site: Site, logarithm: Logarithm, factor: float) -> Value:
    """A logarithm times a constant, which makes a level once that is 10 or 20."""
    total = logarithm.factor * factor
    if not logarithm.is_decimal or not any(close(abs(total), multiplier) for multiplier in _MULTIPLIERS.values()):
        return replace(logarithm, factor=total)
    argument = logarithm.argument if isinstance(logarithm.argument, Measure) else None
    right = _MULTIPLIERS.get(logarithm.nature)
    if right and not close(abs(total), right):
        message = f"the level of a {_WORDS[logarithm.nature]} quantity is {right}·log10 of it, not {abs(total):g}·log10"
        site.report(Violation(LEVEL_MISUSE, message), argument, is_guess=argument is None)
        return None
    return ((argument and total > 0 and _absolute_level(argument)) or plain("dB")).marked(Trait.TENTATIVE)


def _absolute_level(power: Measure) -> Measure | None:
    """`10 * log10(power_w)` is in dBW, whatever it is called."""
    if power.rivals or power.is_adjusted:
        return None
    levels = map(plain, table("names")["levels"]["absolute"])
    return next((level.citing(*power.origins) for level in levels if level.reference == power.label), None)


def check_product(site: Site, left: Measure, right: Measure) -> bool:
    """Report a level used as a factor, and a ratio made with the wrong 10 or 20 for what it scales."""
    for one, other in ((left, right), (right, left)):
        nature = Trait.NONE if other.has(RATIO_TRAITS) else nature_of(other)
        if nature and one.kind.is_level and not one.is_adjusted:
            help_text = f"convert it to a ratio first: 10 ** (level / {_MULTIPLIERS[nature]})"
            site.report(
                Violation(LEVEL_MISUSE, "a level in {left} is used as a factor of {right}", help=help_text), one, other
            )
            return True
        if nature and _is_from_level(one) and not one.has(nature):
            site.report(_wrong_divisor(nature), one, other)
            return True
    return False


def check_factors(site: Site, factors: Sequence[Factor]) -> bool:
    """As `check_product`, where only its name says that the other factor is a power or a signal."""
    for _, value, _ in factors:
        if not isinstance(value, Measure) or value.library or not (value.kind.is_level or _is_from_level(value)):
            continue
        for name in (last_name(other.node) for other in factors if not isinstance(other.value, Measure | Number)):
            nature = nature_of(None, name)
            is_signal = nature or not word_set("names", "levels", "signals").isdisjoint(words_of(name)[-1:])
            if value.kind.is_level and is_signal and len(factors) == 2 and not value.is_adjusted:
                violation = Violation(
                    LEVEL_MISUSE, f"a level in {{left}} is used as a factor of `{name}`", help=_TO_RATIO
                )
            elif nature and _is_from_level(value) and not value.has(nature):
                violation = _wrong_divisor(nature)
            else:
                continue
            site.report(violation, value, is_guess=True)
            return True
    return False


def _is_from_level(measure: Measure) -> bool:
    return measure.label == "1" and measure.has(RATIO_TRAITS)


def check_result(site: Site, name: str, wanted: Value, value: Value) -> bool:
    """Report a level or a ratio that was computed wrongly for the variable that receives it."""
    target = wanted if isinstance(wanted, Measure) and wanted.kind.is_level else None
    if (
        isinstance(value, Logarithm)
        and target
        and abs(value.factor) in (1, *_MULTIPLIERS.values())
        and (value.is_decimal or abs(value.factor) != 1)
    ):
        help_text = "a level in decibels is 10·log10 of a power ratio, or 20·log10 of a field ratio"
        fault = "lacks its factor of 10 or 20" if value.is_decimal else "is the natural one"
        site.report(Violation(LEVEL_MISUSE, f"expected {{left}}, but this logarithm {fault}", help=help_text), target)
        return True
    if not isinstance(value, Measure) or value.is_adjusted:
        return False
    if target and value.has(Trait.SUMMED_LEVELS):
        help_text = "convert both to a linear unit, add those, and convert back"
        site.report(Violation(LEVEL_MISUSE, "two powers in {left} are added as levels", help=help_text), value)
        return True
    nature = nature_of(None, name)
    if nature and not target and _is_from_level(value) and not value.has(nature):
        site.report(_wrong_divisor(nature), value, is_guess=True)
        return True
    return False


def combined(common: Measure, left: Measure, right: Measure, is_sum: bool) -> Measure:
    """The sum or difference of two levels: dBm + dB is dBm, and dBm − dBm is dB."""
    if not (left.reference and right.reference):
        absolute = left if left.reference or not is_sum else right
        return replace(common, reference=absolute.reference, label=absolute.label)
    if is_sum and not (left.is_adjusted or right.is_adjusted):
        return common.marked(Trait.SUMMED_LEVELS)
    return relative(common)


def relative(level: Measure) -> Measure:
    """A level plus or minus something unknown, such as the 30 dB between dBm and dBW."""
    return replace(level, reference=None, label="dB").without(Trait.SUMMED_LEVELS)


def is_ten(value: Value) -> bool:
    return isinstance(value, Number) and value.value == 10


def _wrong_divisor(nature: Trait) -> Violation:
    return Violation(
        LEVEL_MISUSE, f"the ratio of {_WORDS[nature]} quantities is 10 ** (level / {_MULTIPLIERS[nature]})"
    )
