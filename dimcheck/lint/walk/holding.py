"""What a variable holds once a value has been checked against its declaration, docstring or name."""

import math
import re
from dataclasses import replace

import libcst as cst

from dimcheck.algebra import operations
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.violation import Violation
from dimcheck.lint.arithmetic.passing import give
from dimcheck.lint.context import Site, Walk
from dimcheck.lint.evidence.conversion_names import conversions_named, matching, wrong_factor
from dimcheck.lint.evidence.library_names import customary_tool
from dimcheck.lint.evidence.names import quantity_noun
from dimcheck.lint.evidence.words import words_of
from dimcheck.lint.measures import of_kind
from dimcheck.lint.notation import unit_repairs
from dimcheck.lint.scopes import element_of
from dimcheck.lint.syntax import source_of
from dimcheck.lint.values import (
    Absent,
    Instance,
    Items,
    Logarithm,
    Measure,
    Number,
    Opaque,
    Record,
    Series,
    Text,
    Tool,
    Trait,
    Unsettled,
    Value,
)


def held_by(site: Site, target: cst.CSTNode, name: str, declared: Value, value: Value, is_update: bool) -> Value:
    if isinstance(value, Number) and declared is None and conversions_named(name):
        return _conversion_constant(site, name, value)
    wanted = declared if declared is not None else _described(site.walk, name, target)
    if _is_converted_in_place(site, target, wanted, value, is_update):
        return value if isinstance(value, Measure | Opaque) else None
    was_reported = give(site, wanted, value, name)
    if isinstance(wanted, Measure) and wanted.has(Trait.NOUN):
        # A noun says less than any value does.
        is_known = stored(value) and not isinstance(value, Unsettled | Absent)
        wanted = None if is_known else site.walk.names.value_of(name)
    if not isinstance(wanted, Measure):
        if isinstance(declared, Series | Items | Record | Instance) and not isinstance(value, Instance | Tool):
            return declared
        return None if was_reported else stored(value) or customary_tool(name, site.walk.text) or declared
    if wanted.library:
        return wanted if wanted.is_typed or was_reported or not isinstance(value, Measure | Opaque) else stored(value)
    if isinstance(value, Number):
        # `hour = 3600` defines a unit, where `hours = 2` is in one.
        defines_unit = declared is None and len(words_of(name)) == 1 and not name.endswith("s")
        return replace(value, via="variable", measure=None if defines_unit else wanted)
    if isinstance(value, Measure):
        if value.library:
            return stored(value)
        # Either the name or the value is wrong, and a use that agrees with one is no second mistake.
        return replace(wanted, rivals=(*wanted.rivals, value)) if was_reported else _confirmed(wanted, value)
    return wanted if _may_be_bare_numbers(value) else value


def check_stated(site: Site, name: str, stated: Value) -> None:
    """A unit that is declared for a name which says what it measures: `torque: Annotated[float, "J"]`."""
    noun = quantity_noun(name) if isinstance(stated, Measure) and not stated.is_typed else None
    if noun and isinstance(stated, Measure) and noun.dimension == stated.kind.dimension:
        refusal = operations.assign(noun, stated.kind, f"`{name}` is given in {{right}}")
        if isinstance(refusal, Violation):
            site.report(
                refusal, None, stated, repair=unit_repairs.torque_in_newton_metres(site, of_kind(noun, None), stated)
            )


def stored(value: Value) -> Value:
    """A value as it is once stored: no longer a literal, nor freshly written."""
    if isinstance(value, Number):
        return value if value.via in ("variable", "count", "conversion") else replace(value, via="variable")
    if isinstance(value, Measure) and value.library:
        return value.without(Trait.WRITTEN_SHIFTED | Trait.SINGLE)
    return None if isinstance(value, Logarithm) else value


def is_same_unit(before: Value, after: Value) -> bool:
    if isinstance(before, Measure) and isinstance(after, Measure):
        return (before.kind, before.scale, before.offset) == (after.kind, after.scale, after.offset)
    return before == after


def _conversion_constant(site: Site, name: str, number: Number) -> Number | None:
    conversions = conversions_named(name)
    if number.value is None or not 0 < number.value < math.inf or any(option.is_shifted for option in conversions):
        return replace(number, measure=None)
    if matching(conversions, number.value) or (
        matching(conversions, 1 / number.value) and _is_only_divided_by(name, site.walk.text)
    ):
        return Number(number.value, number.has_pi, "conversion")
    if violation := wrong_factor(name, conversions, number.value):
        site.report(violation)
    return None


def _is_only_divided_by(name: str, text: str) -> bool:
    """`power / W_TO_KW`, with 1000 for the constant, is the right conversion."""
    uses = re.findall(rf"(/=? *)?(?:\w+\.)*\b{re.escape(name)}\b(?! *[:=])", text)
    return bool(uses) and all(uses)


def _confirmed(wanted: Measure, value: Measure) -> Measure:
    """A bare number's unit by its variable's name, which the value has borne out or overruled."""
    if wanted.has(Trait.TENTATIVE) and value.kind.dimension != wanted.kind.dimension:
        return value
    held = wanted if value.has(Trait.TENTATIVE) or wanted.rivals else wanted.without(Trait.TENTATIVE)
    was_converted = abs(value.factor) != 1 and value.scale != wanted.scale and wanted.kind.dimension != TEMPERATURE
    return held.marked(Trait.CONVERTED) if was_converted else held


def _may_be_bare_numbers(value: Value) -> bool:
    element = element_of(value)
    if isinstance(element, Measure | Opaque) and element.library:
        return False
    if isinstance(value, Items):
        return not any(isinstance(member, Text | Items) for member in value.members)
    return value is None or isinstance(value, Unsettled | Absent | Logarithm | Series | Record)


def _described(walk: Walk, name: str, target: cst.CSTNode) -> Measure | None:
    """A variable's unit by its name or, for a parameter that is given a value afresh, by the docstring."""
    documented = walk.scope.documented if walk.scope.kind == "function" and isinstance(target, cst.Name) else None
    return (documented.parameters.get(name) if documented else None) or walk.names.read(name)


def _is_converted_in_place(site: Site, target: cst.CSTNode, wanted: Value, value: Value, is_update: bool) -> bool:
    """`lat_deg = radians(lat_deg)` leaves a stale name, but a right number."""
    if not isinstance(wanted, Measure) or wanted.library or isinstance(value, Number):
        return False
    if isinstance(value, Measure) and value.kind.dimension == wanted.kind.dimension:
        is_unchanged = not value.is_adjusted and (value.scale, value.offset) == (wanted.scale, wanted.offset)
        if value.library or is_unchanged:
            return False
    if is_update or site.node is target:
        return is_update
    return bool(re.search(rf"(?<![\w.'\"]){re.escape(source_of(target))}(?![\w(=])", source_of(site.node)))
