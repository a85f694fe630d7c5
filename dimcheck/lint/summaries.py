"""A module's summary: what it offers to those that import it, as JSON data with no positions in it."""

from collections.abc import Iterable, Mapping
from dataclasses import MISSING, fields, is_dataclass
from typing import Any, get_args

from dimcheck.algebra.dimension import Dimension
from dimcheck.algebra.kind import Kind
from dimcheck.lint.results import Summary
from dimcheck.lint.values import (
    Absent,
    Class,
    Function,
    Items,
    Library,
    Logarithm,
    Number,
    Origin,
    Parameter,
    Record,
    Series,
    Text,
    Trait,
    Unsettled,
    Value,
)

_TYPES: dict[str, Any] = {kind.__name__: kind for kind in (*get_args(Value), Parameter, Origin, Library, Kind)}
_LONGEST_TEXT = 40
_DEEPEST_VALUE = 12


def summarise(module: str, names: Mapping[str, Value], classes: Iterable[Class], stars: list[str]) -> Summary:
    summary = {
        "names": {name: _encode(value, module) for name, value in names.items() if _is_worth_keeping(value)},
        "classes": {owner.key: _encode_class(owner, module) for owner in classes},
        "stars": stars,
    }
    return {part: content for part, content in summary.items() if content}


def decode(data: Any) -> Any:
    if isinstance(data, list):
        return tuple(map(decode, data))
    if not isinstance(data, dict):
        return data
    kind = data["is"]
    if kind == "Dimension":
        return Dimension.parse(data["text"])
    if kind == "Trait":
        return Trait(data["bits"])
    return _TYPES[kind](**{name: decode(part) for name, part in data.items() if name != "is"})


def decode_class(key: str, data: Mapping[str, Any]) -> Class:
    members = {name: decode(member) for name, member in data["members"].items()}
    constructor = data["fields"] and list(map(decode, data["fields"]))
    return Class(key, data["bases"], members, set(data["declared"]), constructor)


def _encode_class(owner: Class, module: str) -> dict[str, Any]:
    return {
        "bases": owner.bases,
        "members": {
            name: _encode(member, module) if _is_worth_keeping(member) else None
            for name, member in owner.members.items()
        },
        "declared": sorted(owner.declared),
        "fields": _encode(owner.fields, module),
    }


def _is_worth_keeping(value: Value) -> bool:
    if isinstance(value, Function):
        return value.returns is not None or any(parameter.wanted for parameter in value.parameters)
    if isinstance(value, Text):
        return len(value.value) <= _LONGEST_TEXT
    if isinstance(value, Items):
        return any(_is_worth_keeping(member) and not isinstance(member, Text | Number) for member in value.members)
    if isinstance(value, Record):
        return _is_worth_keeping(Items((value.rest, *(member for _, member in value.fields))))
    if isinstance(value, Series):
        return _is_worth_keeping(value.element)
    return not (value is None or isinstance(value, Unsettled | Logarithm | Absent))


def _encode(value: Any, module: str, depth: int = 0) -> Any:
    if isinstance(value, Unsettled | Logarithm) or (depth > _DEEPEST_VALUE and isinstance(value, _CONTAINERS)):
        return None
    if isinstance(value, Dimension):
        return {"is": "Dimension", "text": str(value)}
    if isinstance(value, Trait):
        return {"is": "Trait", "bits": value.value}
    if isinstance(value, Class):
        return {"is": "Class", "key": value.key}
    if isinstance(value, Origin) and value.node:
        value = Origin(value.subject, value.unit, f"{value.source} in {module}", value.certain)
    if isinstance(value, Origin | Library | Kind):
        parts = {
            name: part for name, part in value._asdict().items() if part != value._field_defaults.get(name, MISSING)
        }
    elif is_dataclass(value):
        stored = [field for field in fields(value) if field.name != "pending"]
        parts = {
            field.name: getattr(value, field.name) for field in stored if getattr(value, field.name) != field.default
        }
    else:
        return [_encode(part, module, depth) for part in value] if isinstance(value, tuple | list) else value
    return {"is": type(value).__name__} | {name: _encode(part, module, depth + 1) for name, part in parts.items()}


_CONTAINERS = (Items, Series, Record, Function)
