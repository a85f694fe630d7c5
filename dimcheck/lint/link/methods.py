"""Methods of quantities, containers and arrays, and of objects whose class is not known."""

import re

import libcst as cst

from dimcheck.algebra.signatures import signature_of
from dimcheck.lint.link import attributes, bindings, calls, kindred, lookups, operators
from dimcheck.lint.link.context import Argument, Call
from dimcheck.lint.link.messages import received
from dimcheck.lint.link.passing import give
from dimcheck.lint.link.presumed import presumed_owner
from dimcheck.lint.link.quantities import aliases, erased, members
from dimcheck.lint.link.scopes import element_of, values_of
from dimcheck.lint.link.signatures import call_signature
from dimcheck.lint.model.measures import claimed, plain
from dimcheck.lint.model.relations import Derived, Reach, Slot, Term
from dimcheck.lint.model.values import (
    ABSENT,
    BYTES,
    OBJECT,
    Bound,
    Function,
    Instance,
    Items,
    Measure,
    Opaque,
    Record,
    Reference,
    Series,
    Text,
    Value,
    is_bare,
)
from dimcheck.lint.syntax import last_name
from dimcheck.lint.tables import table, word_set

_GETTER = re.compile(r"get(?:[_A-Z]\w+)?|value")


def call_method(made: Call, receiver: Value, name: str) -> Value:
    walk = made.walk
    owner = made.node.func.value if isinstance(made.node.func, cst.Attribute) else made.node.func
    first = made.argument(0)
    timeout = made.keywords.get("timeout") if name in word_set("libraries", "functions", "waiting") else None
    if timeout and not isinstance(receiver, Instance):
        give(made.site_of(timeout), claimed(plain("s"), f"{name}(timeout)", "custom"), timeout.value)
    role = members.role_of(name)
    if role and role not in ("magnitude", "unit") and not isinstance(receiver, Instance):
        result = members.call_quantity_method(made, receiver, name)
        if not role.endswith("in place"):
            return result
        aliases.forget_units(walk, owner, receiver)
        bindings.replace_value(walk, owner, result)
        return None
    if role == "value in":
        return None
    if not made.node.args and (number := lookups.unwrapped(receiver, name)):
        return number
    if name in ("get", "pop", "setdefault") and first and isinstance(first.value, Text):
        stored = lookups.presumed_key(walk, owner, receiver, first.value.value)
        stored = stored or lookups.by_key(made.site, receiver, first.value.value)
        stored = stored or kindred.unknown_member(made.site, owner, receiver, f"[{first.value.value!r}]")
        if (default := made.argument(1)) and isinstance(stored, Measure):
            give(made.site_of(default), stored, default.value)
        return stored
    if name in word_set("libraries", "functions", "adding") and made.positional:
        added = made.positional[-1]
        if name == "append" and type(receiver) is Slot and receiver.reach == Reach.SHARED and is_bare(added.value):
            attributes.store(made.site_of(added), receiver, added.value, added.value)
            return None
        bindings.add_element(
            made.site_of(added), owner, receiver, element_of(added.value) if name == "extend" else added.value
        )
        return None
    if name in word_set("libraries", "functions", "receiving"):
        return Series(BYTES) if name.startswith("iter") else BYTES
    if name in word_set("libraries", "functions", "formatting") or (first and is_type_of_no_number(first.value)):
        return OBJECT
    if isinstance(receiver, Record | Items | Series):
        return _call_container_method(made, owner, receiver, name)
    if type(receiver) is Slot and receiver.reach == Reach.SHARED and name in ("get", "pop", "values", "items"):
        return _of_elements(walk.state(Derived("element", receiver, made.site.place)), name)
    if name == "apply" and "axis" in made.keywords and first and type(first.node) is cst.Lambda:
        return calls.call_value(made._replace(positional=[Argument(owner, None)], keywords={}), first.value, "")
    function = first.value if first and len(made.node.args) == 1 and name in ("apply", "map") else None
    if is_bare(receiver) and isinstance(function, Function | Bound | Reference):
        return calls.call_value(made._replace(positional=[Argument(owner, receiver)]), function, "")
    if name in word_set("libraries", "functions", "mixing") and _has_a_unit(receiver):
        return _call_on(made, Argument(owner, receiver), f"pandas.Series.{name}")
    if is_bare(receiver) and name in word_set("libraries", "functions", "keeping"):
        return receiver
    if is_bare(receiver) and first and (symbol := table("libraries")["arithmetic_methods"].get(name)):
        return operators.apply(made.site_of(first), symbol, receiver, first.value)
    dotted = erased.method_name(receiver, name)
    if isinstance(receiver, Measure | Opaque | Term) and signature_of(dotted):
        return _call_on(made, Argument(owner, receiver), dotted)
    if (member := lookups.library_member(walk, receiver, name)) and (signature := signature_of(member)):
        return call_signature(made, member, signature) or received(made, name)
    if (presumed := presumed_owner(walk, owner, receiver, name)) and (signature := signature_of(f"{presumed}.{name}")):
        return call_signature(made, f"{presumed}.{name}", signature)
    return calls.call_unknown(made, name) or getter_slot(made, receiver, name)


def getter_slot(made: Call, receiver: Value, name: str) -> Slot | None:
    """A getter of which nothing is known gives one unit each time."""
    if made.node.args or not _GETTER.fullmatch(name) or type(callee := made.node.func) is not cst.Attribute:
        return None
    slot = Slot(f"{last_name(callee.value)}.{name}()")
    if type(receiver) is Slot:
        return made.walk.parts.setdefault((receiver, f".{name}()"), slot)
    # Two objects of one class may give two units, so only one attribute counts as one object.
    owner = made.walk.frame.owner
    is_own = type(callee.value) is cst.Attribute and last_name(callee.value.value) == "self"
    if owner and is_own and type(receiver) is Instance and receiver != OBJECT:
        return made.walk.parts.setdefault((None, (owner.key, slot.name)), slot)
    return None


def _has_a_unit(receiver: Value) -> bool:
    """An unknown object's `where` or `mask` may do anything."""
    return is_bare(receiver) and lookups.stated(receiver) is not None


def _call_on(made: Call, receiver: Argument, dotted: str) -> Value:
    signature = signature_of(dotted)
    return signature and call_signature(made._replace(positional=[receiver, *made.positional]), dotted, signature)


def is_type_of_no_number(value: Value) -> bool:
    """What `astype` or `apply` makes text or NumPy's times with."""
    if isinstance(value, Text):
        return value.value.partition("[")[0] in word_set("libraries", "functions", "other_dtypes")
    return value == Reference("builtins.str")


def _call_container_method(
    made: Call, owner: cst.BaseExpression, receiver: Record | Items | Series, name: str
) -> Value:
    element = values_of(receiver) if isinstance(receiver, Record) else element_of(receiver)
    element = None if element == ABSENT else element
    if name in ("update", "sort", "reverse", "remove", "pop", "clear", "setdefault"):
        bindings.replace_value(made.walk, owner, None if isinstance(receiver, Record) else Series(element))
    return None if name == "get" else _of_elements(element, name)


def _of_elements(element: Value, method: str) -> Value:
    results: dict[str, Value] = {"values": Series(element), "items": Series(Items((None, element)))}
    return element if method in ("get", "pop") else results.get(method)
