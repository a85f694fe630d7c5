"""Which names turned out to carry a unit, once some parts of a module have been solved."""

from collections.abc import Iterator
from typing import NamedTuple

from dimcheck.lint.analysis import Solved
from dimcheck.lint.model.relations import Reach, Term
from dimcheck.lint.model.values import (
    BYTES,
    Bound,
    Class,
    Declared,
    DimensionType,
    Function,
    Items,
    Measure,
    Number,
    Opaque,
    Record,
    Series,
    Tool,
    Value,
)
from dimcheck.lint.solve.amounts import Open

_DEEPEST_VALUE = 12


class Carriers(NamedTuple):
    # By scope and name. A class is there under its own key, with no name, if its fields have units.
    definitions: set[tuple[str, str]]
    # Attributes, keys and options, which may be met on an object of any type.
    members: set[str]


def carriers_in(solved: Solved) -> Carriers:
    walk, solver = solved

    def has_unit(value: Value, depth: int = 0) -> bool:
        if isinstance(value, Term):
            amount = solver.amount(value)
            return bool(amount.unit or amount.steps or amount.ratio != 1) if type(amount) is Open else bool(amount)
        if isinstance(value, Measure | Opaque | Tool | DimensionType) or value == BYTES:
            return True
        return depth < _DEEPEST_VALUE and any(has_unit(inner, depth + 1) for inner in _inside(value))

    top = f"{walk.module.dotted}:"
    definitions = {(top, name) for name, value in walk.scope.lasting.items() if has_unit(value)}
    members = {name for name, unit in walk.options.items() if unit}
    for owner in walk.imports.own_classes.values():
        for name, value in (*owner.members.items(), *owner.slots.items()):
            if has_unit(value):
                definitions.add((owner.key, name))
                members.update(() if isinstance(value, Function) else [name])
        if has_unit(owner):
            definitions.add((owner.key, ""))
    for kin in walk.kin.values():
        for slot in filter(has_unit, (*kin.written, *kin.read)):
            members.add(_member_named(kin.name))
            if type(amount := solver.amount(slot)) is Open:
                members.update(_member_named(one.name) for one, _ in amount.powers if one.reach == Reach.SHARED)
    return Carriers(definitions, members)


def _member_named(name: str) -> str:
    """`speed` for `self.speed`, `.speed` or `['speed']`."""
    return name[2:-2] if name.startswith("[") else name.rpartition(".")[2]


def _inside(value: Value) -> Iterator[Value]:
    if isinstance(value, Number):
        yield from (value.measure, value.term)
    elif isinstance(value, Items):
        yield from value.members
    elif isinstance(value, Series):
        yield value.element
    elif isinstance(value, Record):
        yield from (value.rest, *(member for _, member in value.fields))
    elif isinstance(value, Declared):
        yield value.value
    elif isinstance(value, Bound):
        yield value.function
    elif isinstance(value, Function):
        yield from (value.returns, *(parameter.wanted for parameter in value.parameters))
    elif isinstance(value, Class):
        yield from (field.wanted for field in value.fields or ())
