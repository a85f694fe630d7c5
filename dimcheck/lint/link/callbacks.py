"""Functions that are handed to others: `map`, `partial`, `vectorize`, and the `args=` of a solver or a thread."""

import libcst as cst

from dimcheck.lint.link import calls
from dimcheck.lint.link.context import Argument, Call
from dimcheck.lint.link.scopes import element_of
from dimcheck.lint.model.values import (
    Bound,
    Function,
    Items,
    Series,
    Value,
)


def _map(made: Call) -> Value:
    if len(made.positional) != 2:
        return None
    function, (node, values) = made.positional
    each = made._replace(positional=[Argument(node, element_of(values))])
    if (
        isinstance(values, Items)
        and isinstance(node, cst.List | cst.Tuple)
        and len(node.elements) == len(values.members)
    ):
        members = (
            Argument(element.value, member) for element, member in zip(node.elements, values.members, strict=True)
        )
        return Items(
            tuple(calls.call_value(made._replace(positional=[member]), function.value, "") for member in members)
        )
    return Series(calls.call_value(each, function.value, ""))


def call_back(made: Call) -> None:
    """A solver or a thread passes its `args=` on to a function, as the last of its arguments."""
    node, extra = made.keywords["args"]
    given = made.keywords.get("target") or made.argument(0, "fun", "func")
    if not (
        given
        and isinstance(given.value, Function | Bound)
        and isinstance(extra, Items)
        and isinstance(node, cst.Tuple | cst.List)
    ):
        return
    if len(node.elements) == len(extra.members):
        arguments = [
            Argument(element.value, member) for element, member in zip(node.elements, extra.members, strict=True)
        ]
        is_whole = "target" in made.keywords
        calls.call_value(
            Call(made.walk, made.node, arguments * is_whole, {}, not is_whole, arguments * (not is_whole)),
            given.value,
            "",
        )


def _partial(made: Call) -> Value:
    """Checks the arguments that are given so far."""
    if made.positional and isinstance(function := made.positional[0].value, Function | Bound):
        calls.call_value(made._replace(positional=made.positional[1:]), function, "")
    return None


def _vectorize(made: Call) -> Value:
    function = made.positional[0].value if made.positional else None
    return function if isinstance(function, Function | Bound) else None


OF_FUNCTIONS = {"builtins.map": _map, "functools.partial": _partial, "numpy.vectorize": _vectorize}
