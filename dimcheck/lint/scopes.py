"""Variables, and how their values merge where control flow joins."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import reduce
from typing import Literal, TypeAlias

from dimcheck.algebra import operations
from dimcheck.algebra.violation import Violation
from dimcheck.lint.evidence.docstrings import Documented
from dimcheck.lint.measures import close
from dimcheck.lint.values import (
    ABSENT,
    Absent,
    Cell,
    Function,
    Items,
    Measure,
    Number,
    Opaque,
    Record,
    Series,
    Unsettled,
    Value,
    joint_origins,
)

# A variable, an attribute of one (`self`, `speed`), or the unit that an unknown value has taken from its use.
Key: TypeAlias = str | tuple[str, str] | Cell
Variables: TypeAlias = dict[Key, Value]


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


def merge_flows(flows: Sequence[Variables]) -> Variables:
    """The variables after branches rejoin. The first flow is reused."""
    merged = flows[0]
    for flow in flows[1:]:
        for key in [key for key in merged if type(key) is not str and key not in flow]:
            del merged[key]
        for key, value in flow.items():
            if key not in merged:
                if type(key) is str:
                    merged[key] = value
            elif merged[key] is not value:
                joined = merge(merged[key], value)
                merged[key] = Unsettled(Cell(key, is_mixed=True)) if joined is None and type(key) is str else joined
    return merged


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
    if isinstance(left, Measure) and isinstance(right, Measure):
        return _merge_measures(left, right)
    if isinstance(left, Number) and isinstance(right, Number):
        if left.value == right.value and left.measure == right.measure:
            return left
        units = left.measure and right.measure and _merge_measures(left.measure, right.measure)
        return units or Number(None, left.has_pi or right.has_pi, "variable")
    if isinstance(left, Number | Measure) and isinstance(right, Number | Measure):
        return _merge_with_number(*((left, right) if isinstance(left, Measure) else (right, left)))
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
    return value if isinstance(value, Measure | Opaque) else None


def values_of(record: Record) -> Value:
    return merge_all([record.rest, *(value for _, value in record.fields)])


def _merge_with_number(measure: Value, number: Value) -> Value:
    if not isinstance(measure, Measure) or not isinstance(number, Number):
        return None
    if number.measure:
        return _merge_measures(measure, number.measure)
    # Beside a bare number with a unit, a literal is in that unit. Beside a quantity only zero is.
    return measure if number.value == 0 or (measure.library is None and not measure.is_adjusted) else None


def _merge_measures(left: Measure, right: Measure) -> Value:
    kind = operations.join(left.kind, right.kind)
    if left.library != right.library:
        return None
    if isinstance(kind, Violation) or left.reference != right.reference:
        return left.library and Opaque(left.library)
    if left.kind.family != right.kind.family:
        kind = kind.opened()
    merged = replace(left, kind=kind, origins=joint_origins(left, right), traits=left.traits | right.traits)
    if left.scale and right.scale and close(left.scale / left.factor, right.scale / right.factor, 1e-3):
        if left.shift != right.shift:
            return None
        return merged if left.offset == right.offset else replace(merged, offset=None, label=None)
    if left.library is None:
        return None
    return replace(merged, scale=None, offset=left.offset if left.offset == right.offset else None, label=None)
