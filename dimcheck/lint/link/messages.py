"""MAVLink messages, whose fields have units once the code has asked for their type or tested it."""

import re
from collections.abc import Iterator

import libcst as cst

from dimcheck.algebra.signatures import is_tabled
from dimcheck.lint.link.context import Call, Walk
from dimcheck.lint.link.scopes import Variables
from dimcheck.lint.model.values import Instance, Text
from dimcheck.lint.syntax import last_name, string_value

_TYPE_GETTER = "get_type"
_RECEIVER = "recv_match"


def received(call: Call, name: str) -> Instance | None:
    """The message that `recv_match(type="ATTITUDE")` gives."""
    wanted = call.argument(1, "type") if name == _RECEIVER else None
    return _message(wanted.value.value) if wanted and isinstance(wanted.value, Text) else None


def narrowed(walk: Walk, variables: Variables, test: cst.BaseExpression, *, holds: bool) -> Variables:
    """The variables where a test such as `msg.get_type() == "ATTITUDE"` holds, or where it does not."""
    for variable, message in _known_types(walk, test, holds):
        known = variables.get(variable)
        if variable in variables and not (isinstance(known, Instance) and ":" in known.owner):
            variables = {key: held for key, held in variables.items() if isinstance(key, str) or key[0] != variable}
            variables[variable] = message
    return variables


def _known_types(walk: Walk, test: cst.BaseExpression, holds: bool) -> Iterator[tuple[str, Instance]]:
    if type(test) is cst.BooleanOperation and type(test.operator) is (cst.And if holds else cst.Or):
        yield from _known_types(walk, test.left, holds)
        yield from _known_types(walk, test.right, holds)
    elif type(test) is cst.Comparison and len(test.comparisons) == 1:
        comparison = test.comparisons[0]
        if type(comparison.operator) is (cst.Equal if holds else cst.NotEqual):
            message = _message(string_value(comparison.comparator))
            if message and (variable := _asked(walk, test.left)):
                yield variable, message


def _asked(walk: Walk, node: cst.BaseExpression) -> str | None:
    """The variable whose type an expression is: `msg` for `msg.get_type()`, or for a name that is assigned that."""
    if type(node) is cst.Name:
        sources = set(re.findall(rf"(?<![\w.]){node.value} *= *(\w+)\.{_TYPE_GETTER}\(\)", walk.text))
        return sources.pop() if len(sources) == 1 else None
    if type(node) is cst.Call and type(node.func) is cst.Attribute and last_name(node) == _TYPE_GETTER:
        return node.func.value.value if type(node.func.value) is cst.Name else None
    return None


def _message(type_name: str | None) -> Instance | None:
    owner = f"pymavlink.{type_name}"
    return Instance(owner) if type_name and type_name.isupper() and is_tabled(owner) else None
