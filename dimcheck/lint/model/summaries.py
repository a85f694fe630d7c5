"""What a module offers to those that import it, as JSON data with no positions in it.

Each definition is summarised on its own, and decoded only when it is used.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import MISSING, fields, is_dataclass, replace
from fractions import Fraction
from typing import Any, cast, get_args

from dimcheck.algebra.dimension import Dimension
from dimcheck.algebra.kind import Kind
from dimcheck.lint.model.claims import Claim
from dimcheck.lint.model.relations import Formula, Reach, Slot, Term
from dimcheck.lint.model.values import (
    Absent,
    Bound,
    Class,
    Declared,
    Function,
    Items,
    Library,
    Measure,
    Number,
    Parameter,
    Record,
    Series,
    Step,
    Text,
    Trait,
    Value,
)
from dimcheck.lint.results import Summary

_TYPES: dict[str, Any] = {
    kind.__name__: kind for kind in (*get_args(Value), Parameter, Claim, Library, Kind, Step, Formula)
}
_CONTAINERS = (Items, Series, Record, Function)
_PLAIN = frozenset((str, float, int, bool))
_LONGEST_TEXT = 40
_DEEPEST_VALUE = 12


class Summariser:
    def __init__(self, module: str, closed: Callable[[Term], Measure | Formula | None]) -> None:
        """`closed` gives the solved form of a term, as it holds outside its function."""
        self._module = module
        self._closed = closed

    def of_module(self, names: Mapping[str, Value], classes: Iterable[Class], stars: list[str]) -> Summary:
        definitions = ((name, self.of_definition(value)) for name, value in names.items())
        summary = {
            "names": {name: data for name, data in definitions if data},
            "classes": {owner.key: self.of_class(owner) for owner in classes},
            "stars": stars,
        }
        return {part: content for part, content in summary.items() if content}

    def of_definition(self, value: Value) -> Any:
        """None for one that says nothing of units."""
        solved = self._solved(value, frozenset(), 0)
        return self._encode(solved) if _is_worth_keeping(solved) else None

    def of_class(self, owner: Class) -> dict[str, Any]:
        members = {name: self.of_definition(member) for name, member in owner.members.items()}
        members |= {
            name: data
            for name, slot in owner.slots.items()
            if not members.get(name) and (data := self.of_definition(slot))
        }
        return {
            "bases": owner.bases,
            "members": members,
            "declared": sorted(owner.declared),
            "fields": self._encode(owner.fields and [self._parameter(field, frozenset()) for field in owner.fields]),
        }

    def _solved(self, value: Value, parameters: frozenset[Slot], depth: int) -> Value:
        """A value with a unit, or a formula in its function's parameters, in place of each term."""
        if isinstance(value, Term):
            closed = self._closed(value)
            is_foreign = isinstance(closed, Formula) and not parameters.issuperset(slot for slot, _ in closed.powers)
            return None if is_foreign else closed
        if depth > _DEEPEST_VALUE and isinstance(value, _CONTAINERS):
            return None
        if isinstance(value, Items):
            return Items(tuple(self._solved(member, parameters, depth + 1) for member in value.members))
        if isinstance(value, Declared):
            return Declared(self._solved(value.value, parameters, depth + 1))
        if isinstance(value, Bound):
            function = self._solved(value.function, parameters, depth + 1)
            return Bound(function) if isinstance(function, Function) else None
        if isinstance(value, Series):
            return Series(self._solved(value.element, parameters, depth + 1))
        if isinstance(value, Record):
            entries = tuple((key, self._solved(member, parameters, depth + 1)) for key, member in value.fields)
            return Record(entries, self._solved(value.rest, parameters, depth + 1))
        if isinstance(value, Function):
            own = frozenset(parameter.wanted for parameter in value.parameters if type(parameter.wanted) is Slot)
            solved = [self._parameter(parameter, own) for parameter in value.parameters]
            return Function(value.name, solved, self._solved(value.returns, own, depth + 1), value.binding)
        if isinstance(value, Number) and value.term:
            used = self._closed(value.term) if isinstance(value.term, Term) else value.term
            return Number(
                value.value, value.has_pi, value.via, value.measure, used if isinstance(used, Measure) else None
            )
        return value

    def _parameter(self, parameter: Parameter, own: frozenset[Slot]) -> Parameter:
        wanted = self._solved(parameter.wanted, own, 1)
        is_free = isinstance(wanted, Formula) and wanted.powers == ((parameter.wanted, 1),)
        return Parameter(parameter.name, None if is_free else wanted, parameter.position, parameter.has_default)

    def _encode(self, value: Any) -> Any:
        if value is None or type(value) in _PLAIN:
            return value
        if isinstance(value, Dimension | Fraction):
            return {"is": type(value).__name__, "text": str(value)}
        if isinstance(value, Trait):
            return {"is": "Trait", "bits": value.value}
        if isinstance(value, Class):
            return {"is": "Class", "key": value.key}
        if isinstance(value, Slot):
            return {"is": "Slot", "name": value.name}
        if isinstance(value, Claim) and value.node:
            value = value._replace(node=None, lines_down=0, module=self._module)
        if isinstance(value, Claim | Library | Kind | Step):
            defaults = value._field_defaults
            parts = {name: part for name, part in value._asdict().items() if part != defaults.get(name, MISSING)}
        elif is_dataclass(value):
            parts = {
                field.name: part
                for field in fields(value)
                if field.name != "pending" and (part := getattr(value, field.name)) != field.default
            }
        else:
            return [*map(self._encode, value)] if isinstance(value, tuple | list) else value
        return {"is": type(value).__name__} | {name: self._encode(part) for name, part in parts.items()}


def decode(data: Any, slots: dict[str, Slot] | None = None) -> Any:
    """`slots` are the parameters of the function that is being decoded."""
    if isinstance(data, list):
        return tuple(decode(part, slots) for part in data)
    if not isinstance(data, dict):
        return data
    kind = data["is"]
    if kind in ("Dimension", "Fraction"):
        return (Dimension.parse if kind == "Dimension" else Fraction)(data["text"])
    if kind == "Trait":
        return Trait(data["bits"])
    if kind == "Slot":
        return (slots if slots is not None else {}).setdefault(data["name"], Slot(data["name"], reach=Reach.PARAMETER))
    slots = {} if kind == "Function" else slots
    value = _TYPES[kind](**{name: decode(part, slots) for name, part in data.items() if name != "is"})
    if isinstance(value, Function) and slots:
        value.parameters = [_with_slot(parameter, slots) for parameter in value.parameters]
    return value


def decode_class(key: str, data: Mapping[str, Any]) -> Class:
    """Its members are decoded as they are used. Only a module's own classes are ever changed."""
    members = cast("dict[str, Value]", _Members(data["members"]))
    constructor = data["fields"] and list(map(decode, data["fields"]))
    return Class(key, data["bases"], members, data["declared"], constructor)


class _Members(Mapping[str, Value]):
    def __init__(self, data: Mapping[str, Any]) -> None:
        self._data = data
        self._decoded: dict[str, Value] = {}

    def __getitem__(self, name: str) -> Value:
        if name not in self._decoded:
            self._decoded[name] = decode(self._data[name])
        return self._decoded[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._data)

    def __len__(self) -> int:
        return len(self._data)


def _with_slot(parameter: Parameter, slots: Mapping[str, Slot]) -> Parameter:
    if isinstance(parameter.wanted, Formula):
        return replace(parameter, wanted=Slot(parameter.name, parameter.wanted, Reach.PARAMETER))
    return replace(parameter, wanted=parameter.wanted or slots.get(parameter.name))


def _is_worth_keeping(value: Value) -> bool:
    if isinstance(value, Function):
        return _is_worth_keeping(value.returns) or any(parameter.wanted for parameter in value.parameters)
    if isinstance(value, Text):
        return len(value.value) <= _LONGEST_TEXT
    if isinstance(value, Items):
        return any(_is_worth_keeping(member) and not isinstance(member, Text | Number) for member in value.members)
    if isinstance(value, Record):
        return _is_worth_keeping(Items((value.rest, *(member for _, member in value.fields))))
    if isinstance(value, Series):
        return _is_worth_keeping(value.element)
    return not (value is None or isinstance(value, Absent))
