"""Giving a value to a variable, an attribute, a key or a pattern of them."""

from dataclasses import replace

import libcst as cst

from dimcheck.lint.arithmetic.literals import Standing, standing
from dimcheck.lint.arithmetic.passing import give
from dimcheck.lint.context import Site, Walk, unsettled
from dimcheck.lint.notation import hooks
from dimcheck.lint.scopes import element_of, merge
from dimcheck.lint.syntax import last_name, source_of
from dimcheck.lint.values import (
    ABSENT,
    Absent,
    Instance,
    Items,
    Measure,
    Number,
    Opaque,
    Record,
    Series,
    Text,
    Trait,
    Unsettled,
    Value,
)
from dimcheck.lint.walk import lookups
from dimcheck.lint.walk.holding import held_by, is_same_unit, stored


def bind(walk: Walk, target: cst.CSTNode, value: Value, source: cst.CSTNode | None, is_update: bool = False) -> None:
    """`source` is the expression that gave the value, if there is one. `is_update` is set for `+=` and its kin."""
    hooks.on_store(walk, target, source)
    site = Site(walk, source or target, None if is_update else source)
    if type(target) is cst.Name:
        name = target.value
        held = held_by(site, target, name, walk.scope.declared.get(name), value, is_update)
        walk.scope.bind(name, unsettled(name) if held is None else held)
        if walk.with_inferred and isinstance(held, Measure):
            walk.reporter.note_unit(target, held, is_binding=not walk.names.read(name) and not is_update)
    elif type(target) is cst.Attribute:
        _bind_attribute(site, target, value, is_update)
    elif type(target) is cst.Subscript:
        _bind_item(site, target, value, is_update)
    elif isinstance(target, cst.Tuple | cst.List):
        _unpack(walk, target, value, source)


def forget(walk: Walk, target: cst.CSTNode) -> None:
    replace_value(walk, target, None)


def replace_value(walk: Walk, target: cst.CSTNode, value: Value) -> None:
    """A variable's object has changed in place."""
    if type(target) is cst.Name:
        walk.scope.bind(target.value, unsettled(target.value) if value is None else value)
    elif type(target) is cst.Attribute and type(target.value) is cst.Name:
        _remember_attribute(walk, lookups.raw(walk, target.value), target.attr.value, value)
        walk.scope.bind_attribute(target.value.value, target.attr.value, value or unsettled(target.attr.value))
    elif type(target) is cst.Subscript:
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
        replace_value(walk, container, Series(merge(element_of(holder), stored(element))))
    elif isinstance(holder, Record):
        replace_value(walk, container, Record((), None))
    elif isinstance(holder, Measure | Number) and not isinstance(merge(holder, element), Measure):
        # An array may be filled with values in another unit than the one it was made from.
        forget(walk, container)


def _bind_attribute(site: Site, target: cst.Attribute, value: Value, is_update: bool) -> None:
    walk, member = site.walk, target.attr.value
    owner = lookups.raw(walk, target.value)
    if isinstance(owner, Measure) and owner.library and "unit" in member:
        forget(walk, target.value)
    lineage = walk.imports.lineage(owner.owner) if isinstance(owner, Instance) else ()
    declared = next((known.members[member] for known in lineage if member in known.declared), None)
    held = held_by(site, target, member, declared, value, is_update)
    if declared is None:
        _remember_attribute(walk, owner, member, held)
    if type(target.value) is cst.Name:
        walk.scope.bind_attribute(target.value.value, member, unsettled(source_of(target)) if held is None else held)


def _remember_attribute(walk: Walk, owner: Value, member: str, value: Value) -> None:
    """Give a class's attribute the unit that every assignment agrees on."""
    known = walk.imports.own_classes.get(owner.owner) if isinstance(owner, Instance) else None
    if known is None or member in known.declared or (known.key, member) in walk.unstable:
        return
    before = known.members.get(member, ABSENT)
    if isinstance(value, Number) and value.measure is None and isinstance(before, Absent):
        return
    if isinstance(value, Unsettled) or value is None or isinstance(value, Number | Items | Series | Record | Text):
        # A bare number of unknown unit is taken to keep to the attribute's; a quantity may come in any unit.
        if not (isinstance(before, Measure) and before.library):
            return
        value = Opaque(before.library) if not before.is_typed else before
    if isinstance(value, Measure) and value.library is None and (standing(value) < Standing.CONVERTED or value.shift):
        value = None
    merged = value if isinstance(before, Number | Unsettled) and not isinstance(value, Absent) else merge(before, value)
    known.members[member] = merged
    has_changed = isinstance(before, Measure | Instance) and not is_same_unit(before, merged)
    if has_changed and (known.key, member) in walk.attributes_read:
        walk.unstable.add((known.key, member))


def _bind_item(site: Site, target: cst.Subscript, value: Value, is_update: bool) -> None:
    walk = site.walk
    holder = walk.evaluate(target.value)
    _, keys = lookups.indices_of(walk, target)
    key = keys[0] if len(keys) == 1 else None
    if not isinstance(key, Text):
        if is_update and _has_changed_unit(holder, value):
            forget(walk, target.value)
        else:
            add_element(site, target.value, holder, value)
        return
    held = held_by(site, target, key.value, None, value, is_update)
    if type(target.value) is cst.Name:
        walk.scope.variables.pop((target.value.value, f"[{key.value!r}]"), None)
    fields = dict(holder.fields if isinstance(holder, Record) else ()) | {key.value: held}
    # A table of unknown type may keep a quantity as a column of plain numbers.
    if isinstance(holder, Record) or (isinstance(holder, Unsettled) and isinstance(held, Measure) and not held.library):
        replace_value(
            walk, target.value, Record(tuple(fields.items()), holder.rest if isinstance(holder, Record) else None)
        )


def _has_changed_unit(holder: Value, value: Value) -> bool:
    if not isinstance(holder, Measure) or holder.library:
        return False
    return not is_same_unit(holder, value) or (isinstance(value, Measure) and value.is_adjusted)


def _unpack(walk: Walk, target: cst.Tuple | cst.List, value: Value, source: cst.CSTNode | None) -> None:
    elements = target.elements
    has_star = any(type(element) is cst.StarredElement for element in elements)
    is_aligned = isinstance(value, Items) and len(value.members) == len(elements) and not has_star
    sources = source.elements if is_aligned and isinstance(source, cst.Tuple | cst.List) else None
    each = element_of(value)
    if isinstance(each, Measure) and each.library is None:
        each = None if each.has(Trait.TENTATIVE) else each.marked(Trait.TENTATIVE)
    for index, element in enumerate(elements):
        member = value.members[index] if is_aligned and isinstance(value, Items) else each
        member = Series(member) if type(element) is cst.StarredElement else member
        bind(walk, element.value, None if member == ABSENT else member, sources[index].value if sources else None)
