"""A conversion in place changes an object that other variables may hold too."""

import re
from dataclasses import replace

import libcst as cst

from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.lint.link.context import Walk
from dimcheck.lint.model.values import Items, Measure, Record, Series, Trait, Value


def forget_units(walk: Walk, owner: cst.BaseExpression, converted: Value) -> None:
    """Forget the unit of each quantity that `owner`, whose value was `converted`, may be."""
    is_member = isinstance(owner, cst.Subscript) or (isinstance(owner, cst.Name) and _is_loop_variable(walk, owner))

    def afterwards(value: Value) -> Value:
        if isinstance(value, Items):
            return Items(tuple(map(afterwards, value.members)))
        if isinstance(value, Series):
            return Series(afterwards(value.element))
        if isinstance(value, Record):
            return Record(tuple((key, afterwards(member)) for key, member in value.fields), afterwards(value.rest))
        if not (isinstance(value, Measure) and value.library) or value.is_typed or value.has(Trait.UNIT):
            return value
        is_alike = not isinstance(converted, Measure) or converted.kind.dimension == value.kind.dimension
        return _in_unknown_unit(value) if value is converted or (is_member and is_alike) else value

    for key, value in walk.scope.variables.items():
        if (after := afterwards(value)) != value:
            walk.scope.variables[key] = after


def _in_unknown_unit(quantity: Measure) -> Measure:
    offset = None if quantity.kind.dimension == TEMPERATURE else 0.0
    return replace(quantity, scale=None, offset=offset, label=None, deltas=())


def _is_loop_variable(walk: Walk, name: cst.Name) -> bool:
    return bool(walk.frame.loops and re.search(rf"\bfor [\w, ()]*\b{name.value}\b[\w, ()]* in\b", walk.text))
