"""Arguments that choose among a library function's signatures, such as `radians=True` or `unit="mi"`."""

from collections.abc import Mapping
from functools import cache

import libcst as cst

from dimcheck.algebra.signatures import ObjectResult, Signature, parse_signature
from dimcheck.lint.link.context import Argument, Call
from dimcheck.lint.model.values import Text
from dimcheck.lint.read.presumptions import keyed_functions
from dimcheck.lint.syntax import is_flag, last_name
from dimcheck.lint.tables import table

_ANY_OTHER = "..."


def switched(call: Call, dotted: str, signature: Signature) -> tuple[Call, Signature]:
    """The signature that holds for this call, and the call without a keyword that has only chosen it."""
    positions = [parameter.name for parameter in signature.positional]
    if dotted in keyed_functions():
        return call, _by_keys(call, positions, keyed_functions()[dotted])
    for name, choices in _switches().get(dotted, {}).items():
        argument = call.argument(positions.index(name), name) if name in positions else call.keywords.get(name)
        if argument is None:
            if any(given.star == "**" for given in call.node.args):
                return call, _without_units(signature)
        elif (choice := _choice(argument)) in choices:
            keywords = {keyword: given for keyword, given in call.keywords.items() if keyword != name}
            return call._replace(keywords=keywords), parse_signature(choices[choice])
        elif _ANY_OTHER in choices:
            return call, parse_signature(choices[_ANY_OTHER])
        elif not is_flag(argument.node):
            return call, _without_units(signature)
    return call, signature


def _choice(argument: Argument) -> str | None:
    if isinstance(argument.value, Text):
        return argument.value.value
    is_member = isinstance(argument.node, cst.Attribute) and _is_constant(argument.node.attr.value)
    if is_member or is_flag(argument.node):
        return last_name(argument.node)
    return None


def _is_constant(name: str) -> bool:
    return name.isupper() or name.rpartition("_")[2].isupper()


def _by_keys(call: Call, positions: list[str], units: Mapping[str, str]) -> Signature:
    """`PropsSI("D", "T", t, "P", p, fluid)`: each value is in the unit of the key before it."""
    # What follows a bar is a phase, as in "T|gas".
    keys = [given.value.value.partition("|")[0] if type(given.value) is Text else "" for given in call.positional]
    parameters = (
        f"{key}: {units[key]}" if key in units and name.startswith("value") else name
        for name, key in zip(positions, ["", *keys], strict=False)
    )
    outputs = (key for name, key in zip(positions, keys, strict=False) if name == "output")
    result = units.get(next(outputs, ""), "")
    return parse_signature(f"{', '.join(parameters)} -> {result}")


def _without_units(signature: Signature) -> Signature:
    objects = signature.results if all(isinstance(result, ObjectResult) for result in signature.results) else ()
    return Signature((), None, {}, objects)


@cache
def _switches() -> dict[str, dict[str, dict[str, str]]]:
    """Signature texts by function, parameter and value."""
    switches: dict[str, dict[str, dict[str, str]]] = {}
    for key, text in table("libraries")["switched"].items():
        dotted, _, setting = key.removesuffix(")").partition("(")
        name, _, value = setting.partition("=")
        switches.setdefault(dotted, {}).setdefault(name, {})[value or "True"] = text
    return switches
