"""Giving a value to a variable, an attribute, a key or a pattern of them."""

import re
from dataclasses import replace

import libcst as cst

from dimcheck.algebra import operations
from dimcheck.algebra.violation import Violation
from dimcheck.lint.arithmetic.literals import Standing, standing
from dimcheck.lint.arithmetic.passing import give
from dimcheck.lint.context import Site, Walk, unsettled
from dimcheck.lint.evidence.conversion_names import conversions_named, matching, wrong_factor
from dimcheck.lint.evidence.library_names import customary_tool
from dimcheck.lint.evidence.names import quantity_noun, words_of
from dimcheck.lint.measures import of_kind
from dimcheck.lint.notation import hooks, unit_repairs
from dimcheck.lint.scopes import element_of, merge
from dimcheck.lint.syntax import last_name, source_of
from dimcheck.lint.values import (
    ABSENT,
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
from dimcheck.lint.walk import lookups


def bind(walk: Walk, target: cst.CSTNode, value: Value, source: cst.CSTNode | None, is_update: bool = False) -> None:
    """`source` is the expression that gave the value, if there is one. `is_update` is set for `+=` and its kin."""
    hooks.on_store(walk, target, source)
    site = Site(walk, source or target, None if is_update else source)
    if isinstance(target, cst.Name):
        name = target.value
        held = _held(site, name, walk.scope.declared.get(name), value, target, is_update)
        walk.scope.bind(name, unsettled(name) if held is None else held)
        if walk.with_inferred and isinstance(held, Measure):
            walk.reporter.note_unit(target, held, is_binding=not walk.names.read(name) and not is_update)
    elif isinstance(target, cst.Attribute):
        _bind_attribute(site, target, value, is_update)
    elif isinstance(target, cst.Subscript):
        _bind_item(site, target, value, is_update)
    elif isinstance(target, cst.Tuple | cst.List):
        _unpack(walk, target, value, source)


def check_stated(site: Site, name: str, stated: Value) -> None:
    """A unit that is declared for a name which says what it measures: `torque: Annotated[float, "J"]`."""
    noun = quantity_noun(name) if isinstance(stated, Measure) and not stated.is_typed else None
    if noun and isinstance(stated, Measure) and noun.dimension == stated.kind.dimension:
        refusal = operations.assign(noun, stated.kind, f"`{name}` is given in {{right}}")
        if isinstance(refusal, Violation):
            site.report(
                refusal, None, stated, repair=unit_repairs.torque_in_newton_metres(site, of_kind(noun, None), stated)
            )


def forget(walk: Walk, target: cst.CSTNode) -> None:
    replace_value(walk, target, None)


def replace_value(walk: Walk, target: cst.CSTNode, value: Value) -> None:
    """A variable's object has changed in place."""
    if isinstance(target, cst.Name):
        walk.scope.bind(target.value, unsettled(target.value) if value is None else value)
    elif isinstance(target, cst.Attribute) and isinstance(target.value, cst.Name):
        _remember_attribute(walk, lookups.raw(walk, target.value), target.attr.value, value)
        walk.scope.bind_attribute(target.value.value, target.attr.value, value or unsettled(target.attr.value))
    elif isinstance(target, cst.Subscript):
        forget(walk, target.value)


def add_element(site: Site, container: cst.BaseExpression, holder: Value, element: Value) -> None:
    """`holder.append(element)` or `holder[index] = element`."""
    walk = site.walk
    declared = walk.scope.declared.get(container.value) if isinstance(container, cst.Name) else None
    if isinstance(declared, Series):
        give(site, declared.element, element)
    elif isinstance(holder, Measure) and (holder.library or holder == walk.names.read(last_name(container))):
        give(
            site,
            holder if not holder.library or holder.is_typed else replace(holder, kind=holder.kind.opened()),
            element,
        )
    elif isinstance(holder, Items | Series):
        replace_value(walk, container, Series(merge(element_of(holder), _lasting(element))))
    elif isinstance(holder, Record):
        replace_value(walk, container, Record((), None))
    elif isinstance(holder, Measure | Number) and not isinstance(merge(holder, element), Measure):
        # An array may be filled with values in another unit than the one it was made from.
        forget(walk, container)


def _held(site: Site, name: str, declared: Value, value: Value, target: cst.CSTNode, is_update: bool) -> Value:
    """Check a value against what its variable is declared or named to be, and give what the variable then holds."""
    if isinstance(value, Number) and declared is None and (conversions := conversions_named(name)):
        if value.value is None or value.value <= 0 or not value.value < 1e300 or any(c.is_shifted for c in conversions):
            return replace(value, measure=None)
        if matching(conversions, value.value):
            return Number(value.value, value.has_pi, "conversion")
        if violation := wrong_factor(name, conversions, value.value):
            site.report(violation)
        return None
    wanted = declared if declared is not None else _described(site.walk, name, target)
    if (
        isinstance(wanted, Measure)
        and wanted.library is None
        and not isinstance(value, Number)
        and _is_converted_in_place(site, target, wanted, value, is_update)
    ):
        return value if isinstance(value, Measure | Opaque) else None
    was_reported = give(site, wanted, value, name)
    if isinstance(wanted, Measure) and wanted.has(Trait.NOUN):
        wanted = (
            None if _lasting(value) and not isinstance(value, Unsettled | Absent) else site.walk.names.value_of(name)
        )
    if not isinstance(wanted, Measure):
        if isinstance(declared, Series | Items | Record | Instance) and not isinstance(value, Instance | Tool):
            return declared
        return None if was_reported else _lasting(value) or customary_tool(name, site.walk.text) or declared
    if wanted.library:
        return wanted if wanted.is_typed or was_reported or not isinstance(value, Measure | Opaque) else _lasting(value)
    if isinstance(value, Number):
        # `hour = 3600` defines a unit, where `hours = 2` is in one.
        defines_unit = declared is None and len(words_of(name)) == 1 and not name.endswith("s")
        return replace(value, via="variable", measure=None if defines_unit else wanted)
    if isinstance(value, Measure):
        is_overruled = (
            wanted.has(Trait.TENTATIVE) and not was_reported and value.kind.dimension != wanted.kind.dimension
        )
        if value.library or is_overruled:
            return _lasting(value)
        return (
            wanted if was_reported or value.has(Trait.TENTATIVE) or wanted.rivals else wanted.without(Trait.TENTATIVE)
        )
    is_number_like = value is None or isinstance(value, Unsettled | Absent | Logarithm | Series | Record)
    is_uniform = isinstance(value, Items) and not any(isinstance(member, Text | Items) for member in value.members)
    holds_quantities = isinstance(element := element_of(value), Measure | Opaque) and element.library is not None
    return wanted if (is_number_like or is_uniform) and not holds_quantities else value


def _described(walk: Walk, name: str, target: cst.CSTNode) -> Measure | None:
    """A variable's unit by its name or, for a parameter that is given a value afresh, by the docstring."""
    documented = walk.scope.documented if walk.scope.kind == "function" and isinstance(target, cst.Name) else None
    return (documented.parameters.get(name) if documented else None) or walk.names.read(name)


def _is_converted_in_place(site: Site, target: cst.CSTNode, wanted: Measure, value: Value, is_update: bool) -> bool:
    """`lat_deg = radians(lat_deg)` leaves a stale name, but a right number."""
    if isinstance(value, Measure) and value.library and value.kind.dimension == wanted.kind.dimension:
        return False
    if isinstance(value, Measure) and not value.is_adjusted and _same_unit(replace(wanted, kind=value.kind), value):
        return wanted.kind.dimension != value.kind.dimension and (is_update or _reads(site.node, target))
    return is_update or _reads(site.node, target)


def _reads(source: cst.CSTNode, target: cst.CSTNode) -> bool:
    pattern = rf"(?<![\w.]){re.escape(source_of(target))}(?![\w(=])"
    return source is not target and bool(re.search(pattern, source_of(source)))


def _lasting(value: Value) -> Value:
    """A value as it is once stored: no longer a literal, nor freshly written."""
    if isinstance(value, Number):
        return value if value.via in ("variable", "count", "conversion") else replace(value, via="variable")
    if isinstance(value, Measure) and value.library:
        return value.without(Trait.WRITTEN_SHIFTED)
    return None if isinstance(value, Logarithm) else value


def _bind_attribute(site: Site, target: cst.Attribute, value: Value, is_update: bool) -> None:
    walk, member = site.walk, target.attr.value
    owner = lookups.raw(walk, target.value)
    lineage = walk.imports.lineage(owner.owner) if isinstance(owner, Instance) else ()
    declared = next((known.members[member] for known in lineage if member in known.declared), None)
    held = _held(site, member, declared, value, target, is_update)
    if declared is None:
        _remember_attribute(walk, owner, member, held)
    if isinstance(target.value, cst.Name):
        walk.scope.bind_attribute(target.value.value, member, unsettled(source_of(target)) if held is None else held)


def _remember_attribute(walk: Walk, owner: Value, member: str, value: Value) -> None:
    """Give a class's attribute the unit that every assignment agrees on."""
    known = walk.imports.own_classes.get(owner.owner) if isinstance(owner, Instance) else None
    if known is None or member in known.declared or (known.key, member) in walk.unstable:
        return
    stored = known.members.get(member, ABSENT)
    if isinstance(value, Number) and value.measure is None and isinstance(stored, Absent):
        return
    if isinstance(value, Unsettled) or value is None or isinstance(value, Number | Items | Series | Record | Text):
        # A bare number of unknown unit is taken to keep to the attribute's; a quantity may come in any unit.
        if not (isinstance(stored, Measure) and stored.library):
            return
        value = Opaque(stored.library) if not stored.is_typed else stored
    if isinstance(value, Measure) and value.library is None and (standing(value) < Standing.CONVERTED or value.shift):
        value = None
    merged = value if isinstance(stored, Number | Unsettled) and not isinstance(value, Absent) else merge(stored, value)
    known.members[member] = merged
    has_changed = isinstance(stored, Measure | Instance) and not _same_unit(stored, merged)
    if has_changed and (known.key, member) in walk.attributes_read:
        walk.unstable.add((known.key, member))


def _same_unit(before: Value, after: Value) -> bool:
    if isinstance(before, Measure) and isinstance(after, Measure):
        return (before.kind, before.scale, before.offset) == (after.kind, after.scale, after.offset)
    return before == after


def _bind_item(site: Site, target: cst.Subscript, value: Value, is_update: bool) -> None:
    walk = site.walk
    holder = walk.evaluate(target.value)
    _, keys = lookups.indices_of(walk, target)
    key = keys[0] if len(keys) == 1 else None
    if not isinstance(key, Text):
        if not (
            is_update and isinstance(holder, Measure) and holder.library is None and _has_changed_unit(holder, value)
        ):
            add_element(site, target.value, holder, value)
        else:
            forget(walk, target.value)
        return
    held = _held(site, key.value, None, value, target, is_update)
    if isinstance(target.value, cst.Name):
        walk.scope.variables.pop((target.value.value, f"[{key.value!r}]"), None)
    fields = dict(holder.fields if isinstance(holder, Record) else ()) | {key.value: held}
    if isinstance(holder, Record) or (isinstance(holder, Unsettled) and isinstance(held, Measure)):
        replace_value(
            walk, target.value, Record(tuple(fields.items()), holder.rest if isinstance(holder, Record) else None)
        )


def _has_changed_unit(holder: Measure, value: Value) -> bool:
    return not _same_unit(holder, value) or (isinstance(value, Measure) and value.is_adjusted)


def _unpack(walk: Walk, target: cst.Tuple | cst.List, value: Value, source: cst.CSTNode | None) -> None:
    elements = target.elements
    has_star = any(isinstance(element, cst.StarredElement) for element in elements)
    is_aligned = isinstance(value, Items) and len(value.members) == len(elements) and not has_star
    sources = source.elements if is_aligned and isinstance(source, cst.Tuple | cst.List) else None
    each = element_of(value)
    if isinstance(each, Measure) and each.library is None:
        each = each.marked(Trait.TENTATIVE)
    for index, element in enumerate(elements):
        member = value.members[index] if is_aligned and isinstance(value, Items) else each
        member = Series(member) if isinstance(element, cst.StarredElement) else member
        bind(walk, element.value, None if member == ABSENT else member, sources[index].value if sources else None)
