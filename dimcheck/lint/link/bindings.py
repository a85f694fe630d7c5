"""Giving a value to a variable, an attribute, a key or a pattern of them."""

from dataclasses import replace

import libcst as cst

from dimcheck.lint.link import attributes, items, kindred, lookups, plots, showing
from dimcheck.lint.link.context import Argument, Site, Walk
from dimcheck.lint.link.holding import held_by, stored
from dimcheck.lint.link.passing import give
from dimcheck.lint.link.quantities.magnitudes import refuses_magnitude
from dimcheck.lint.link.scopes import element_of, merge
from dimcheck.lint.model.relations import Derived, Reach, Same, Slot, Term, rescales
from dimcheck.lint.model.values import ABSENT, Instance, Items, Measure, Number, Record, Series, Text, Value, is_bare
from dimcheck.lint.read.spelled import spelled_unit
from dimcheck.lint.read.words import as_temperature
from dimcheck.lint.syntax import key_of, last_name, source_of


def bind(walk: Walk, target: cst.CSTNode, value: Value, source: cst.CSTNode | None, is_update: bool = False) -> None:
    """`source` is the expression that gave the value, if there is one. `is_update` is set for `+=` and its kin."""
    walk.writing.on_store(walk, target, source)
    site = Site(walk, source or target, None if is_update else source)
    if type(target) is cst.Name:
        name = target.value
        showing.on_table(walk, name, source)
        plots.on_assignment(walk, name, source)
        held = held_by(site, target, name, walk.scope.declared.get(name), value, is_update)
        before = walk.scope.variables.get(name)
        is_rescaled = bool(walk.path) and isinstance(before, Term | Measure) and rescales(value, before)
        # A copy of an attribute is rescaled without it.
        if is_rescaled and isinstance(before, Slot) and (before.reach != Reach.SHARED or before.name == name):
            before.varies = True
        if type(held) is Number and held.may_learn_a_unit:
            held = replace(held, term=Slot(name, reach=Reach.SHARED))
        if held is None and items.is_blank(source):
            held = Slot(name, items.BLANK)
        if name in walk.shared_names and (walk.scope.kind == "module" or name in walk.frame.global_names):
            attributes.store(site, lookups.global_slot(walk, name), held, value)
        walk.scope.bind(name, _as_version(site, name, held, is_rescaled or (is_update and type(value) is not Same)))
        walk.introduce(target, walk.frame.node)
        walk.note(target, walk.scope.variables.get(name), not is_update)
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
        walk.scope.bind(target.value, value or Slot(target.value))
    elif type(target) is cst.Attribute and type(target.value) is cst.Name:
        attributes.remember(walk, lookups.raw(walk, target.value), target.attr.value, value)
        walk.scope.bind_attribute(target.value.value, target.attr.value, value or Slot(source_of(target)))
    elif type(target) is cst.Subscript:
        forget(walk, target.value)


def add_element(
    site: Site, container: cst.BaseExpression, holder: Value, element: Value, is_alike: bool = True
) -> None:
    """`holder.append(element)` or `holder[index] = element`. `is_alike` is unset for an index of its own."""
    walk = site.walk
    declared = walk.scope.declared.get(container.value) if isinstance(container, cst.Name) else None
    if isinstance(declared, Series):
        give(site, declared.element, element)
    elif isinstance(holder, Measure) and holder.library:
        wanted = holder if holder.is_typed else replace(holder, kind=holder.kind.opened())
        if not refuses_magnitude(site, wanted, element):
            give(site, wanted, element)
    elif is_bare(holder) and (named := walk.names.value_of(key_of(container))) and lookups.stated(holder) == named:
        give(site, named, Items((element,)) if is_bare(element) else element)
    elif type(holder) is Slot and holder.value is items.BLANK:
        replace_value(walk, container, Slot(holder.name, element) if is_alike and is_bare(element) else None)
    elif isinstance(holder, Items | Series):
        replace_value(walk, container, Series(merge(element_of(holder), stored(element))))
    elif isinstance(holder, Record):
        replace_value(walk, container, Record((), None))
    elif type(holder) is Number or (is_bare(holder) and type(element) is not Number):
        # An array may be filled with values in another unit than the one it was made from.
        replace_value(walk, container, merge(holder, element) if is_bare(element) and is_bare(holder) else None)


def _as_version(site: Site, name: str, held: Value, is_update: bool) -> Value:
    """A bare number is held in a slot, which is a variable of the solver unless its value says more."""
    is_new = held is None or (is_bare(held) and type(held) is not Slot)
    return Slot(name, held, place=site.place if site.walk.path and not is_update else None) if is_new else held


def _bind_attribute(site: Site, target: cst.Attribute, value: Value, is_update: bool) -> None:
    walk, member = site.walk, target.attr.value
    owner = lookups.raw(walk, target.value)
    if isinstance(owner, Measure) and owner.library and "unit" in member:
        forget(walk, target.value)
    lineage = walk.imports.lineage(owner.owner) if isinstance(owner, Instance) else ()
    declared = next((known.members[member] for known in lineage if member in known.declared), None)
    declared = declared or lookups.library_field(walk, owner, member)
    declared = declared or lookups.presumed_field(walk, target.value, owner, member)
    held = held_by(site, target, member, declared, value, is_update)
    key = (target.value.value, member) if type(target.value) is cst.Name else None
    shared = None
    if declared is None:
        shared = attributes.assign(site, owner, member, held, value, walk.scope.variables.get(key) if key else None)
        if _converts_in_place(site.node, target) and (slot := attributes.slot_of(walk, owner, member)):
            slot.varies = slot.varies or value is not slot
    kindred.note_written(site, f".{member}", held)
    walk.introduce(target.attr, None)
    walk.note(target, held or shared, not is_update)
    is_of_a_column = member == "unit" and type(target.value) is cst.Subscript
    if (member == "units" or is_of_a_column) and type(value) is Text:
        _relabel(site, target.value, value)
    if key:
        # In a branch, an attribute may be given a value that only this branch knows how to read.
        shared = None if walk.path else shared
        walk.scope.bind_attribute(*key, _as_version(site, f"{key[0]}.{member}", held or shared, is_update))


def _converts_in_place(source: cst.CSTNode, target: cst.Attribute) -> bool:
    """`self.width = inch(self.width)`, or the same for each of its elements."""
    if not isinstance(source, cst.Call | cst.ListComp) or last_name(source) in ("min", "max", "clip"):
        return False
    name, text = source_of(target), source_of(source)
    return any(f"{before}{name}{after}" in text for before in ("(", " in ") for after in ")]")


def _bind_item(site: Site, target: cst.Subscript, value: Value, is_update: bool) -> None:
    walk = site.walk
    holder = walk.evaluate(target.value)
    _, keys = lookups.indices_of(walk, target)
    # The last of two keys names a column.
    key = keys[-1] if len(keys) == 1 or (len(keys) == 2 and last_name(target.value) in ("loc", "at")) else None
    if not isinstance(key, Text):
        # netCDF's `variable.units = "K"`, and then `variable[:] = data`.
        label = walk.scope.variables.get((last_name(target.value), "units")) if type(target.value) is cst.Name else None
        if type(label) is Text and isinstance(site.operand, cst.BaseExpression) and (unit := spelled_unit(label.value)):
            showing.show(walk, Argument(site.operand, value), as_temperature(unit, ["temperature"]), "tag")
        # `table["depth"][1:] = value` fills that column.
        if type(target.value) is cst.Subscript and not is_update and (column := key_of(target.value)):
            kindred.note_written(site, f"[{column!r}]", value)
        if is_update and is_bare(holder) and isinstance(value, Term) and rescales(value, None):
            forget(walk, target.value)
        else:
            _bind_element(site, target, holder, value)
        return
    showing.on_card(walk, site.operand, value)
    declared = lookups.presumed_key(walk, target.value, holder, key.value)
    held = held_by(site, target, key.value, declared, value, is_update)
    kindred.note_written(site, f"[{key.value!r}]", held)
    walk.note(target, held)
    if (
        key.value == "units"
        and type(value) is Text
        and type(target.value) is cst.Attribute
        and target.value.attr.value == "attrs"
    ):
        _relabel(site, target.value.value, value)
    if isinstance(holder, Record):
        fields = dict(holder.fields) | {key.value: held}
        replace_value(walk, target.value, Record(tuple(fields.items()), holder.rest))
    elif type(target.value) is cst.Name:
        # A table of unknown type may keep a quantity as a column of plain numbers.
        held = held if is_bare(held) or type(held) is Number else None
        member = f"[{key.value!r}]"
        walk.scope.bind_attribute(
            target.value.value,
            member,
            _as_version(site, target.value.value + member, held or walk.names.value_of(key.value), is_update),
        )


def _bind_element(site: Site, target: cst.Subscript, holder: Value, value: Value) -> None:
    if (
        type(target.value) is cst.Attribute
        and is_bare(value)
        and items.is_any_element(target)
        # Elements may be converted in place, one by one.
        and source_of(target) not in source_of(site.node)
    ):
        owner = lookups.raw(site.walk, target.value.value)
        slot = attributes.slot_of(site.walk, owner, target.value.attr.value)
        attributes.store(site, slot if slot and not slot.claim else None, value, value)
    part = items.fixed_part(target) if is_bare(holder) else None
    kept = items.other_parts(site.walk, *part) if part else {}
    add_element(site, target.value, holder, value, items.is_any_element(target))
    if part:
        kept[part[1]] = Slot("".join(part), value if is_bare(value) else None)
        for index, held in kept.items():
            site.walk.scope.bind_attribute(part[0], index, held)


def _relabel(site: Site, owner: cst.BaseExpression, text: Text) -> None:
    """`array.attrs["units"] = "K"` says what the array is in."""
    if isinstance(owner, cst.Name | cst.Attribute | cst.Subscript) and (unit := spelled_unit(text.value)):
        held = site.walk.scope.variables.get(_key_in_scope(owner))
        # A data set's variable that is only read may have been changed through `.values`, or be labelled anew.
        if type(owner) is not cst.Name and type(held) is Slot and held.value is None:
            return
        showing.show(site.walk, Argument(owner, held), as_temperature(unit, ["temperature"]), "tag", site.node)


def _key_in_scope(node: cst.Name | cst.Attribute | cst.Subscript) -> str | tuple[str, str]:
    """A data set's variable is kept under its key, however it is reached."""
    if isinstance(node, cst.Name):
        return node.value
    return source_of(node.value), f"[{key_of(node)!r}]"


def _unpack(walk: Walk, target: cst.Tuple | cst.List, value: Value, source: cst.CSTNode | None) -> None:
    elements, value = target.elements, _as_tuple(walk, value)
    has_star = any(type(element) is cst.StarredElement for element in elements)
    is_aligned = isinstance(value, Items) and len(value.members) == len(elements) and not has_star
    sources = source.elements if is_aligned and isinstance(source, cst.Tuple | cst.List) else None
    each = None if is_aligned else element_of(value)
    if is_bare(each):
        each = walk.state(Derived("unpacked", each, Site(walk, target).place))
    for index, element in enumerate(elements):
        member = value.members[index] if is_aligned and isinstance(value, Items) else each
        member = Series(member) if type(element) is cst.StarredElement else member
        bind(walk, element.value, None if member == ABSENT else member, sources[index].value if sources else None)


def _as_tuple(walk: Walk, value: Value) -> Value:
    """A record that is unpacked is a named tuple, unless it says itself how."""
    lineage = [*walk.imports.lineage(value.owner)] if isinstance(value, Instance) else []
    if len(lineage) != 1 or not lineage[0].fields or "__iter__" in lineage[0].members:
        return value
    units = (field.wanted for field in lineage[0].fields)
    return Items(tuple(unit if isinstance(unit, Measure) and not unit.is_noun else None for unit in units))
