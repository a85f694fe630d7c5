"""Variables, and how their values merge where control flow joins."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import reduce
from typing import Literal, TypeAlias

from dimcheck.algebra import operations
from dimcheck.algebra.violation import Violation
from dimcheck.lint.model.measures import close
from dimcheck.lint.model.relations import Either, Slot, Term
from dimcheck.lint.model.values import (
    ABSENT,
    Absent,
    Function,
    Items,
    Measure,
    Number,
    Opaque,
    Record,
    Series,
    Value,
    is_bare,
    joint_claims,
)
from dimcheck.lint.read.docstrings import Documented

# A variable, or an attribute or key of one: (`self`, `speed`).
Key: TypeAlias = str | tuple[str, str]
Variables: TypeAlias = dict[Key, Value]

_DEEPEST_CHOICE = 24


class Scope:
    def __init__(self, kind: Literal["module", "class", "function"], name: str, parent: Scope | None) -> None:
        self.kind = kind
        self.name = name
        # Functions do not see the body of the class around them.
        self.parent: Scope | None = parent.parent if parent and parent.kind == "class" else parent
        self.variables: Variables = {}
        # What holds of each variable whenever it is read, for the functions defined inside this scope.
        self.lasting: dict[str, Value] = {}
        self.declared: dict[str, Value] = {}
        self.functions: list[Function] = []
        # The docstring of the class or function.
        self.documented: Documented | None = None
        self._with_attributes: set[str] = set()
        # All those of the module, which lead back to each other through the places of their values.
        self._all: list[Scope] = parent._all if parent else []
        self._all.append(self)

    def empty_all(self) -> None:
        scopes = self._all
        while scopes:
            vars(scopes.pop()).clear()

    def bind(self, name: str, value: Value) -> None:
        if name in self._with_attributes:
            for key in [key for key in self.variables if isinstance(key, tuple) and key[0] == name]:
                del self.variables[key]
        self.variables[name] = value
        is_redefinition = isinstance(value, Function) and isinstance(self.lasting.get(name), Function)
        self.lasting[name] = merge(self.lasting[name], value) if name in self.lasting and not is_redefinition else value

    def bind_attribute(self, owner: str, name: str, value: Value) -> None:
        self._with_attributes.add(owner)
        self.variables[owner, name] = value

    def find(self, name: str) -> tuple[bool, Value]:
        """Whether the name is bound here or in an enclosing scope, and to what."""
        if name in self.variables:
            return True, self.variables[name]
        if name in self.lasting and self.kind == "function":
            return True, None
        scope = self.parent
        while scope:
            if name in scope.lasting:
                return True, scope.lasting[name]
            scope = scope.parent
        return False, None


def merge_flows(flows: Sequence[Variables], choices: list[Either] | None = None) -> Variables:
    """The variables after branches rejoin. The first flow is reused. `choices` gets the bare numbers that differ."""
    merged = flows[0]
    for flow in flows[1:]:
        for key in [key for key in merged if type(key) is not str and key not in flow]:
            del merged[key]
        for key, value in flow.items():
            if key not in merged:
                if type(key) is str:
                    merged[key] = value
            elif merged[key] is not value:
                joined = merge_paths(merged[key], value)
                if choices is not None and type(joined) is Either:
                    choices.append(joined)
                merged[key] = Slot(key, varies=True) if joined is None and type(key) is str else joined
    return merged


def merge_paths(left: Value, right: Value) -> Value:
    joined = merge(left, right)
    if type(joined) is Either and joined is not left and joined is not right:
        joined.is_of_paths = True
    return joined


def merge_all(values: Iterable[Value]) -> Value:
    nothing: Value = ABSENT
    return reduce(merge, values, nothing)


def merge(left: Value, right: Value) -> Value:
    """What is known of a value that is one or the other. Units that disagree become unknown."""
    if left is right or isinstance(right, Absent):
        return left
    if isinstance(left, Absent):
        return right
    if left is None or right is None:
        return None
    if type(left) is Number and type(right) is Number:
        if left.value == right.value and left.measure == right.measure:
            return left
        if not (left.measure and right.measure):
            return Number(None, left.has_pi or right.has_pi, "variable")
    if (type(left) is Number or is_bare(left)) and (type(right) is Number or is_bare(right)):
        if type(left) is Measure and left == right:
            return left
        depth = 1 + max(side.depth if type(side) is Either else 0 for side in (left, right))
        return Either(left, right, depth) if depth < _DEEPEST_CHOICE else None
    if isinstance(left, Measure) and isinstance(right, Measure):
        return _merge_quantities(left, right)
    if isinstance(left, Number | Measure) and isinstance(right, Number | Measure):
        # Beside a quantity only zero is in the same unit.
        measure, number = (left, right) if isinstance(left, Measure) else (right, left)
        return measure if isinstance(number, Number) and number.value == 0 and not number.measure else None
    if isinstance(left, Items) and isinstance(right, Items) and len(left.members) == len(right.members):
        return Items(tuple(map(merge, left.members, right.members)))
    if isinstance(left, Items | Series) and isinstance(right, Items | Series):
        return Series(merge(element_of(left), element_of(right)))
    return left if left == right else None


def element_of(value: Value) -> Value:
    """What iterating over a value, or indexing it by position, gives. An array has the unit of its elements."""
    if isinstance(value, Series):
        return value.element
    if isinstance(value, Items):
        return merge_all(value.members)
    if isinstance(value, Number):
        return value.measure or Number(None, value.has_pi, "variable")
    return value if isinstance(value, Measure | Opaque | Term) else None


def values_of(record: Record) -> Value:
    return merge_all([record.rest, *(value for _, value in record.fields)])


def _merge_quantities(left: Measure, right: Measure) -> Value:
    kind = operations.join(left.kind, right.kind)
    if left.library != right.library:
        return None
    if isinstance(kind, Violation) or left.reference != right.reference:
        return left.library and Opaque(left.library)
    if left.kind.family != right.kind.family:
        kind = kind.opened()
    claims, grade = joint_claims(left, right), min(left.grade, right.grade)
    merged = replace(left, kind=kind, claims=claims, grade=grade, traits=left.traits | right.traits)
    if left.scale and right.scale and close(left.scale, right.scale, 1e-3):
        return merged if left.offset == right.offset else replace(merged, offset=None, label=None)
    return replace(merged, scale=None, offset=left.offset if left.offset == right.offset else None, label=None)
