"""Names, attributes and subscripts."""

import re
from dataclasses import replace
from functools import cache

import libcst as cst

from dimcheck import standards
from dimcheck.algebra.signatures import signature_of
from dimcheck.algebra.unit import UNIT_ONE, Unit
from dimcheck.lint.link import attributes, counts
from dimcheck.lint.link.annotations import subscripted_type
from dimcheck.lint.link.context import Argument, Call, Site, Walk
from dimcheck.lint.link.items import fixed_part, remembered_part
from dimcheck.lint.link.kindred import unknown_member
from dimcheck.lint.link.presumed import component_variable, presumed_owner
from dimcheck.lint.link.quantities import departures, members
from dimcheck.lint.link.scopes import element_of, values_of
from dimcheck.lint.link.signatures import call_signature, library_reader
from dimcheck.lint.model.claims import BY_NAME
from dimcheck.lint.model.measures import claimed, measure_of
from dimcheck.lint.model.relations import Circumstance, Derived, Given, Reach, Slot, Term
from dimcheck.lint.model.values import (
    ABSENT,
    Class,
    Function,
    Instance,
    Items,
    Measure,
    Number,
    Opaque,
    Record,
    Reference,
    Series,
    Text,
    Tool,
    Value,
    is_bare,
    measure_in,
)
from dimcheck.lint.read.conversion_names import conversions_named
from dimcheck.lint.read.library_names import customary_tool
from dimcheck.lint.read.spelled import spelled_unit
from dimcheck.lint.syntax import last_name, string_value
from dimcheck.lint.tables import word_set

_VIEWS = ("T", "real", "imag", "flat")
# An attribute of such a name is not the library's method.
_ONLY_CALLED = ("total_", "get", "timestamp")
_CONSTANTS: dict[str, Value] = {"None": ABSENT, "True": None, "False": None}


def name(walk: Walk, node: cst.Name) -> Value:
    return _as_operand(walk, node.value, raw_name(walk, node.value))


def attribute(walk: Walk, node: cst.Attribute) -> Value:
    value = raw_attribute(walk, node)
    # `UnitOfSpeed.KNOTS` is a choice of unit, and no number.
    if last_name(node.value).startswith("Unit") and not conversions_named(node.attr.value):
        return value
    return _as_operand(walk, node.attr.value, value)


def _as_operand(walk: Walk, identifier: str, value: Value) -> Value:
    if type(value) is Number and value.may_learn_a_unit and identifier.isupper():
        # An imported constant takes a unit from its uses here, as one of this module does.
        slot = walk.parts.setdefault((None, (identifier, value.value)), Slot(identifier, reach=Reach.SHARED))
        return replace(value, term=slot)
    return _or_by_name(walk, identifier, value) if value is None or type(value) is Reference else value


def raw(walk: Walk, node: cst.BaseExpression) -> Value:
    """A callee or an owner of attributes: a module or function is not a number, whatever it is called."""
    if type(node) is cst.Name:
        value = raw_name(walk, node.value)
    elif type(node) is cst.Attribute:
        value = raw_attribute(walk, node)
    else:
        return walk.evaluate(node)
    if walk.with_inferred:
        walk.note(node, value)
    if value is None or type(value) is Reference or (type(value) is Slot and value.value is None):
        tool = customary_tool(last_name(node), walk.text)
        return tool or (walk.names.value_of(last_name(node)) if value is None else value)
    return value


def raw_name(walk: Walk, identifier: str) -> Value:
    if identifier in _CONSTANTS:
        return _CONSTANTS[identifier]
    is_bound, value = walk.scope.find(identifier)
    if not is_bound and identifier not in walk.shared_names:
        return walk.imports.starred(identifier) or Reference(f"builtins.{identifier}")
    if identifier in walk.shared_names and not isinstance(value, Tool | Reference | Function | Class):
        is_local = identifier in walk.scope.lasting and walk.scope.kind == "function"
        return None if is_local and identifier not in walk.frame.global_names else global_slot(walk, identifier)
    if type(value) is Reference:
        return walk.imports.resolve(value.dotted)
    return value


def global_slot(walk: Walk, identifier: str) -> Slot | None:
    """None where a name says more, or the variable is one of an enclosing function."""
    is_enclosed = "nonlocal " in walk.text and re.search(rf"nonlocal [\w, ]*\b{identifier}\b", walk.text)
    if is_enclosed or by_name(walk, identifier) or customary_tool(identifier, walk.text):
        return None
    return walk.global_slots.setdefault(identifier, Slot(identifier, reach=Reach.SHARED))


def raw_attribute(walk: Walk, node: cst.Attribute) -> Value:
    member = node.attr.value
    if type(node.value) is cst.Name:
        # A table's column is also its attribute.
        for known in (node.value.value, member), (node.value.value, f"[{member!r}]"):
            if known in walk.scope.variables:
                return walk.scope.variables[known]
    owner = raw(walk, node.value)
    value = member_of(Site(walk, node), owner, member) or presumed_field(walk, node.value, owner, member)
    if owner is None and member in ("value", "magnitude") and (unit := _asked_for(node.value)):
        return unit
    if value is None and isinstance(owner, Instance | Term) and by_name(walk, member) is None:
        return _option(walk, node) or unknown_member(Site(walk, node), node.value, owner, f".{member}")
    return value


def stated(value: Value) -> Measure | None:
    """The unit that a name or a declaration gives to a value, before anything is solved."""
    while isinstance(value, Slot | Given):
        value = value.wanted if isinstance(value, Given) else value.value or value.claim
    return measure_in(value)


def _asked_for(call: cst.BaseExpression) -> Measure | None:
    """`.to("km")` of a quantity of some library that is not known."""
    if type(call) is not cst.Call or last_name(call) != "to" or len(call.args) != 1:
        return None
    unit = spelled_unit(string_value(call.args[0].value) or "")
    return unit and claimed(unit, "to()", "converter")


def _option(walk: Walk, node: cst.Attribute) -> Measure | None:
    is_option = node.attr.value in walk.options and last_name(node.value) in word_set("showing", "option_holders")
    return walk.options[node.attr.value] if is_option else None


def member_of(site: Site, owner: Value, member: str) -> Value:
    walk = site.walk
    if isinstance(owner, Reference):
        return walk.writing.on_member(site, owner.dotted, member, walk.imports.resolve(f"{owner.dotted}.{member}"))
    if isinstance(owner, Tool):
        return members.tool_attribute(site, owner, member)
    if isinstance(owner, Class | Instance) and (found := attributes.member_of_class(site, owner, member)) is not None:
        return found
    if is_bare(owner) and (member in _VIEWS or member in word_set("libraries", "functions", "keeping")):
        return owner
    if number := unwrapped(owner, member):
        return number
    if isinstance(owner, Measure | Opaque):
        if owner.library and owner.library.name != "dimcheck" and members.role_of(member):
            return members.quantity_attribute(site, owner, member)
        is_stripped = "stripping" in departures.departures_of(owner.library, f"numpy.ndarray.{member}")
        return owner if member in _VIEWS and not is_stripped else None
    return library_attribute(walk, owner, member) or attributes.slot_of(walk, owner, member)


def unwrapped(owner: Value, member: str) -> Value:
    """`tilt_deg.value` and `delay_ms.get()` are in the unit that their holder is named for."""
    unit = stated(owner) if member in word_set("libraries", "functions", "unwrapping") and is_bare(owner) else None
    return unit if unit and unit.claims and unit.is_only_read_by(BY_NAME) and not unit.is_noun else None


def library_attribute(walk: Walk, owner: Value, member: str) -> Value:
    """What the signature tables say that an attribute holds, unless a subclass has made the name its own."""
    dotted = library_member(walk, owner, member)
    signature = signature_of(dotted) if dotted else None
    if not (dotted and signature) or signature.by_name or member.startswith(_ONLY_CALLED):
        return None
    if isinstance(owner, Instance) and any(member in known.slots for known in walk.imports.lineage(owner.owner)):
        return None
    if len(signature.results) == 1 and isinstance(unit := signature.results[0], Unit) and unit != UNIT_ONE:
        return claimed(measure_of(unit), member, library_reader(dotted))
    return call_signature(Call(walk, cst.Call(cst.Name(member)), [], {}, False), dotted, signature)


def library_field(walk: Walk, owner: Value, member: str) -> Measure | Items | None:
    """The unit of an attribute or key of an object whose own class is in the signature tables."""
    is_listed = isinstance(owner, Instance) and signature_of(f"{owner.owner}.{member}")
    held = library_attribute(walk, owner, member) if is_listed else None
    return held if isinstance(held, Items) else measure_in(held)


def presumed_field(walk: Walk, node: cst.BaseExpression, owner: Value, member: str) -> Measure | Items | None:
    """The same for an object whose class is only presumed. The attributes of a project's object are its own."""
    presumed = None if isinstance(owner, Instance) else presumed_owner(walk, node, owner, member)
    return library_field(walk, Instance(presumed), member) if presumed else None


def presumed_key(walk: Walk, node: cst.BaseExpression, owner: Value, key: str) -> Value:
    """What a library has under a key: a card of a FITS header, or a variable of an OpenMDAO component."""
    return component_variable(walk, node, key) or presumed_field(walk, node, owner, key)


def library_member(walk: Walk, owner: Value, member: str) -> str | None:
    """The name under which the signature tables list a member of an object."""
    if member not in _listed_members():
        return None
    owners = []
    if isinstance(owner, Instance):
        bases = [base for known in walk.imports.lineage(owner.owner) for base in known.bases]
        owners = [key for key in (owner.owner, *bases) if ":" not in key]
    return next((dotted for key in (*owners, "*") if signature_of(dotted := f"{key}.{member}")), None)


@cache
def _listed_members() -> frozenset[str]:
    return frozenset(name.rpartition(".")[2] for name in standards.signatures())


def by_name(walk: Walk, identifier: str) -> Value:
    conversions = conversions_named(identifier)
    if not conversions:
        return walk.names.value_of(identifier)
    is_plain = len(conversions) == 1 and not conversions[0].is_shifted and not conversions[0].is_rate
    return Number(conversions[0].factor, via="conversion") if is_plain else None


def by_key(site: Site, owner: Value, key: str) -> Value:
    """The value under a string key, which is read like a name."""
    if isinstance(owner, Record):
        stored = next((value for field, value in owner.fields if field == key), owner.rest)
        if stored is not None and stored != ABSENT:
            return stored
    if isinstance(owner, Instance) and (found := attributes.member_of_class(site, owner, key)) is not None:
        return found
    # Tables of factors are multiplied or divided by, whichever way their keys read.
    return library_field(site.walk, owner, key) or (None if conversions_named(key) else by_name(site.walk, key))


def subscript(walk: Walk, node: cst.Subscript) -> Value:
    owner = raw(walk, node.value) if type(node.value) is not cst.Name else walk.evaluate(node.value)
    if isinstance(owner, Instance) and (sliced := _library_slice(walk, owner, node)):
        return sliced
    nodes, keys = indices_of(walk, node)
    if nodes and len(nodes) == len(node.slice) and (built := subscripted_type(walk, owner, nodes, keys)):
        return built
    key = keys[0] if len(keys) == len(node.slice) == 1 else None
    if isinstance(key, Text):
        if isinstance(owner, Tool):
            return members.call_tool(Call(walk, cst.Call(node.value), [Argument(nodes[0], key)], {}, False), owner)
        member = (node.value.value, f"[{key.value!r}]") if type(node.value) is cst.Name else None
        if member in walk.scope.variables and member:
            return walk.scope.variables[member]
        value = presumed_key(walk, node.value, owner, key.value) or by_key(Site(walk, node), owner, key.value)
        is_unknown = value is None and isinstance(owner, Term | Instance | Record | None)
        return unknown_member(Site(walk, node), node.value, owner, f"[{key.value!r}]") if is_unknown else value
    if is_bare(owner) and (part := fixed_part(node)) and part in walk.scope.variables:
        return walk.scope.variables[part]
    if column := _named_column(walk, node, keys):
        return column
    if isinstance(owner, Reference):
        owner = _or_by_name(walk, last_name(node.value), owner)
    if isinstance(owner, Record):
        return None if (value := values_of(owner)) == ABSENT else value
    if isinstance(owner, Items | Series) and not nodes:
        return Series(element_of(owner))
    if isinstance(owner, Items) and isinstance(key, Number) and key.via == "literal" and key.value is not None:
        in_range = key.value.is_integer() and -len(owner.members) <= key.value < len(owner.members)
        return owner.members[int(key.value)] if in_range else None
    is_fixed = any(isinstance(index, Number) for index in keys)
    # The members of a list of unknown units may each have its own, as those of a date do.
    if is_fixed and isinstance(owner, Series) and isinstance(owner.element, Term):
        owner = owner.element
    if is_bare(owner):
        derived = walk.state(Derived("member" if is_fixed else "element", owner, Site(walk, node).place))
        return remembered_part(walk, node, derived, keys)
    return None if (element := element_of(owner)) == ABSENT else element


def _named_column(walk: Walk, node: cst.Subscript, keys: list[Value]) -> Measure | None:
    """`table.loc[row, "gap_mm"]`, or a key that a constant of another module stands for: `config[CONF_GAP_MM]`."""
    last = node.slice[-1].slice
    if len(node.slice) == 2 and keys and type(keys[-1]) is Text:
        return walk.names.value_of(keys[-1].value)
    name = last_name(last.value) if type(last) is cst.Index and len(node.slice) == 1 else ""
    is_key = name.isupper() and name.partition("_")[0].lower() in word_set("names", "key_prefixes")
    return walk.names.value_of(name.partition("_")[2]) if is_key else None


def _library_slice(walk: Walk, owner: Instance, node: cst.Subscript) -> Value:
    """A slice whose bounds have a unit, as the milliseconds of a sound do."""
    part, signature = node.slice[0].slice, signature_of(dotted := f"{owner.owner}.slice")
    if signature is None or type(part) is not cst.Slice:
        return None
    bounds = {"start": part.lower, "stop": part.upper, "step": part.step}
    keywords = {name: Argument(bound, walk.evaluate(bound)) for name, bound in bounds.items() if bound}
    return call_signature(Call(walk, cst.Call(node.value), [], keywords, False), dotted, signature)


def indices_of(walk: Walk, node: cst.Subscript) -> tuple[list[cst.BaseExpression], list[Value]]:
    """The indices that are not slices, with their values."""
    nodes = []
    for element in node.slice:
        if type(element.slice) is cst.Index:
            nodes.append(element.slice.value)
            counts.note_count(walk, element.slice.value)
        elif type(element.slice) is cst.Slice:
            for bound in (element.slice.lower, element.slice.upper, element.slice.step):
                walk.evaluate(bound)
                counts.note_count(walk, bound)
    return nodes, [_index(walk, index) for index in nodes]


def _index(walk: Walk, node: cst.BaseExpression) -> Value:
    """In `row[start + at_gap_mm]`, the names are those of positions."""
    if isinstance(node, cst.BinaryOperation) and type(node.left) is type(node.right) is cst.Name:
        with walk.under(Circumstance.MEANT_TO_FAIL):
            return walk.evaluate(node)
    return walk.evaluate(node)


def _or_by_name(walk: Walk, identifier: str, value: Value) -> Value:
    if isinstance(value, Reference) and (signature_of(value.dotted) or value.dotted.startswith(("astropy.", "unyt."))):
        return value
    return by_name(walk, identifier) or customary_tool(identifier, walk.text) or value
