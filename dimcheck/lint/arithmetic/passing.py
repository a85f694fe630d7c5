"""A value given to something that wants a unit: a parameter, a variable, a result."""

import math
import re
from dataclasses import replace

import libcst as cst

from dimcheck.algebra import operations
from dimcheck.algebra import violation as codes
from dimcheck.algebra.dimension import TEMPERATURE, Dimension
from dimcheck.algebra.quantities import quantity
from dimcheck.algebra.violation import Violation
from dimcheck.lint.arithmetic import angles, levels
from dimcheck.lint.arithmetic.agreement import meet
from dimcheck.lint.arithmetic.operators import is_conversion_factor
from dimcheck.lint.arithmetic.quantities import as_number, kind_of_number, quantity_in
from dimcheck.lint.context import Site
from dimcheck.lint.evidence.words import words_of
from dimcheck.lint.measures import close, stripped
from dimcheck.lint.notation import hooks, unit_repairs
from dimcheck.lint.tables import table, word_set
from dimcheck.lint.values import BY_DECORATOR, BY_NAME, Items, Measure, Number, Record, Series, Trait, Unsettled, Value


def give(site: Site, wanted: Value, value: Value, name: str = "") -> bool:
    """Check `value` against what the variable or parameter `name` wants. True if that was reported."""
    if site.walk.facts.with_style:
        hooks.on_give(site, name, wanted, value)
    if value is None:
        return False
    if levels.check_result(site, name, wanted, value):
        return True
    if wanted is None:
        return False
    if isinstance(wanted, Items):
        is_aligned = isinstance(value, Items) and len(value.members) == len(wanted.members)
        pairs = zip(wanted.members, value.members, strict=True) if is_aligned and isinstance(value, Items) else ()
        return any(give(site._replace(operand=None), *pair) for pair in pairs)
    if isinstance(wanted, Series | Record):
        element = wanted.element if isinstance(wanted, Series) else wanted.rest
        return isinstance(value, Items | Series) and isinstance(wanted, Series) and give(site, element, value)
    if not isinstance(wanted, Measure):
        return False
    if isinstance(value, Items | Series):
        if (wanted.library and not wanted.is_typed) or (
            isinstance(site.node, cst.Tuple) and wanted.has(Trait.TENTATIVE)
        ):
            return False
        # A documented unit may be that of only some members of a tuple.
        members = value.members if isinstance(value, Items) else (value.element,)
        wanted = wanted if wanted.library else wanted.marked(Trait.TENTATIVE)
        known = [member for member in members if not isinstance(member, Number | Unsettled) or wanted.is_typed]
        return any(give(site._replace(operand=None), wanted, member) for member in known)
    if wanted.library:
        return _give_quantity(site, wanted, value)
    return _give_bare(site, wanted, value)


def _give_bare(site: Site, wanted: Measure, value: Value) -> bool:
    if isinstance(value, Unsettled):
        if is_conversion_factor(value.factor) and not wanted.has(Trait.NOUN):
            site.settle(value, wanted)
        return False
    if isinstance(value, Number) and value.measure is None:
        angles.check_given(site, wanted, value)
        return False
    given = value.measure if isinstance(value, Number) else value
    if not isinstance(given, Measure):
        return False
    if wanted.has(Trait.NOUN) and (given.library or given.has(Trait.PRODUCT)) and not _is_symbol(wanted):
        wanted = _as_guess(wanted, given)
    if given.library:
        return _give_quantity_as_bare(site, wanted, given)
    if angles.is_in(wanted, "rad") and given.kind.dimension.is_one and angles.check_phase(site, given):
        return True
    return meet(site, wanted, given, operations.EXPECT, is_target=True).clashed


def _is_symbol(noun: Measure) -> bool:
    """`omega` is an angular frequency among rates, but elsewhere it may be anything."""
    return any(words_of(origin.subject)[-1] in word_set("names", "symbols") for origin in noun.origins)


def _as_guess(noun: Measure, given: Measure) -> Measure:
    """A noun also doubts a quantity or a formula of another dimension: `speed = distance_m * time_s`."""
    bare = stripped(given)
    if bare is None or bare.kind.dimension.is_one or _by_equivalency(bare.kind.dimension) in _measured_by(noun):
        return noun
    return noun.without(Trait.TENTATIVE).citing(*(origin._replace(certain=False) for origin in noun.origins))


def _measured_by(noun: Measure) -> list[Dimension]:
    dimension, rows = noun.kind.dimension, table("names")["also_measures"].items()
    others = next((others for name, others in rows if quantity(name).kind.dimension == dimension), ())
    also = [quantity(other).kind.dimension for other in others]
    return [*map(_by_equivalency, (dimension, *also))]


def _give_quantity_as_bare(site: Site, wanted: Measure, given: Measure) -> bool:
    """A quantity object knows its own scale, so only its kind can be wrong. A typed one is a number in SI units."""
    number = None if given.has(Trait.UNIT) or given.kind.is_level else stripped(given)
    if number is None:
        return False
    # The name of a quantity object often gives only part of its unit, as in `density_eV`.
    if wanted.label in re.split("[·/()²³]", given.label or "") and wanted.kind.dimension != number.kind.dimension:
        return False
    if not given.is_typed or wanted.has(Trait.NOUN):
        kind = number.kind.opened() if number.kind.dimension == TEMPERATURE else number.kind
        number = replace(number, kind=kind, scale=None, offset=None)
        site = site._replace(operand=None)
    # Under a misleading name, a quantity object still computes the right number.
    if not given.is_typed and wanted.kind.dimension != number.kind.dimension:
        wanted = wanted.citing(
            *(origin._replace(certain=origin.source != BY_NAME and origin.certain) for origin in wanted.origins)
        )
    return meet(site, wanted, number, operations.EXPECT, is_target=True).clashed


def _give_quantity(site: Site, wanted: Measure, value: Value) -> bool:
    given = value if isinstance(value, Measure) and value.library else None
    number = as_number(value)
    if given and given.library and wanted.library and given.library.vendor == wanted.library.vendor:
        given = quantity_in(given) if given.is_typed else given
        kind = given.kind
    elif number and (wanted.is_typed or _is_refused_by_decorator(wanted, number)):
        kind = kind_of_number(number)
    else:
        return False
    if not wanted.is_typed:
        if site.walk.in_context or (given and (given.reference or given.has(Trait.UNIT))):
            return False
        kind = kind if kind.is_bare else kind.opened()
    is_guess = wanted.has(Trait.TENTATIVE)
    if is_guess and (given is None or _by_equivalency(wanted.kind.dimension) == _by_equivalency(kind.dimension)):
        return False
    outcome = operations.assign(wanted.kind, kind)
    if isinstance(outcome, Violation):
        repair = unit_repairs.torque_in_newton_metres(site, wanted, given)
        site.report(outcome, wanted, given, is_guess=is_guess, repair=repair)
    return isinstance(outcome, Violation)


def _by_equivalency(dimension: Dimension) -> Dimension:
    """A dimension as physicists' decorators see it: angles are numbers, and a temperature is an energy."""
    exponents = dict(dimension.exponents)
    exponents.pop("rad", None)
    kelvins = exponents.pop("Θ", 0)
    return Dimension(exponents) * quantity("energy").kind.dimension ** kelvins


def _is_refused_by_decorator(wanted: Measure, number: Number) -> bool:
    is_enforced = bool(wanted.origins) and all(origin.source == BY_DECORATOR for origin in wanted.origins)
    return is_enforced and bool(number.value) and math.isfinite(number.value or 0)


def give_erased(site: Site, wanted: Measure, given: Measure) -> None:
    """A typed quantity given to a library function, which receives its value in SI units."""
    outcome = operations.rekind(wanted.kind, given.kind)
    if isinstance(outcome, Violation):
        site.report(outcome._replace(template=operations.EXPECT), wanted, given)
    elif not close(wanted.scale or 1, 1):
        code = codes.ANGLE_MISMATCH if angles.is_in(wanted, "°") else codes.SCALE_MISMATCH
        message = "expected a number in {left}, got {right}, which is held in SI units"
        site.report(Violation(code, message, help="pass value_in(quantity, unit)"), wanted, given)
