"""The arguments of a call, given to the parameters of a project's function or class."""

from collections.abc import Sequence
from contextlib import nullcontext

import libcst as cst

from dimcheck.lint.link.context import Argument, Call
from dimcheck.lint.link.passing import give
from dimcheck.lint.model.relations import Applied, Circumstance, Kin, Product, Slot
from dimcheck.lint.model.values import (
    Function,
    Measure,
    Number,
    Parameter,
    Value,
    is_bare,
)
from dimcheck.lint.read.words import noun_dimensions, words_of
from dimcheck.lint.syntax import is_flag
from dimcheck.lint.tables import word_set

_THOUSANDS = (1e3, 1e6, 1e9, 1e-3, 1e-6, 1e-9)


def pass_arguments(made: Call, parameters: Sequence[Parameter], gives_ratio: bool = False) -> dict[Slot, Value]:
    """Gives the arguments for the parameters that state no unit."""
    if not (made.keywords or (parameters and (made.positional or made.trailing))):
        return {}
    by_position = [parameter for parameter in parameters if parameter.position == "positional"]
    rest = next((parameter for parameter in parameters if parameter.position == "rest"), None)
    by_name = {parameter.name: parameter for parameter in parameters if parameter.position != "rest"}
    pairs = list(zip(by_position, made.positional, strict=False))
    # What follows a `*` fills the last places, if all of them must be filled.
    if made.trailing and not (rest or made.keywords or any(parameter.has_default for parameter in by_position)):
        pairs += zip(reversed(by_position), reversed(made.trailing), strict=False)
    pairs += [(rest, argument) for argument in made.positional[len(by_position) :] if rest]
    pairs += [
        (by_name.get(name) or Parameter(name, made.walk.names.read(name)), argument)
        for name, argument in made.keywords.items()
    ]
    arguments = {parameter.wanted: argument.value for parameter, argument in pairs if type(parameter.wanted) is Slot}
    is_switched = any(_is_switch(parameter) for parameter, _ in pairs) or (made.keywords and switches_units(made))
    is_chosen = is_switched or (gives_ratio and _are_converted_alike(pairs))
    with made.walk.under(Circumstance.CHOOSES_UNIT) if is_chosen else nullcontext():
        for parameter, argument in pairs:
            site, wanted = made.site_of(argument), parameter.wanted
            if isinstance(wanted, Slot):
                is_number = type(argument.value) is Number or is_bare(argument.value)
                if (
                    is_bare(argument.value)
                    and noun_dimensions(words_of(parameter.name)[-1:])
                    and len(parameter.name) > 3
                    and word_set("names", "unit_switches").isdisjoint(by_name)
                ):
                    kin = made.walk.kin.setdefault(wanted, Kin(parameter.name))
                    kin.written.append(Slot(parameter.name, argument.value, place=site.place))
                wanted = Applied(wanted, arguments, site.place, is_parameter=True) if is_number else None
            give(site, wanted, argument.value, parameter.name)
    for keyword in (argument.keyword for argument in made.node.args if argument.keyword and made.walk.with_inferred):
        named = by_name.get(keyword.value)
        made.walk.note(keyword, named.wanted if named else made.walk.names.read(keyword.value))
    return arguments


def switches_units(made: Call) -> bool:
    """With `units="IP"` or `degrees=True`, the callee's documented units need not hold."""
    switches = word_set("names", "unit_switches").intersection(made.keywords)
    return any(type(node := made.keywords[name].node) is cst.SimpleString or is_flag(node) for name in switches)


def has_rescaled_argument(made: Call) -> bool:
    values = (argument.value for argument in (*made.positional, *made.keywords.values()))
    factors = (value.right.value for value in values if type(value) is Product and type(value.right) is Number)
    return any(factor in _THOUSANDS for factor in factors)


def _is_switch(parameter: Parameter) -> bool:
    return parameter.has_default and parameter.wanted is None and parameter.name in word_set("names", "unit_switches")


def gives_a_ratio(function: Function) -> bool:
    if isinstance(function.returns, Measure):
        return function.returns.kind.dimension.is_one and function.returns.kind.family is None
    return function.name.rpartition(".")[2].startswith("is_")


def _are_converted_alike(pairs: Sequence[tuple[Parameter, Argument]]) -> bool:
    """Whether the caller has scaled all its dimensioned arguments by one factor, which their ratios do not see."""
    scalings = [
        (wanted.kind.dimension, given.right, given.sign)
        if type(given) is Product and type(given.right) is Number
        else None
        for wanted, given in ((parameter.wanted, argument.value) for parameter, argument in pairs)
        if isinstance(wanted, Measure) and not wanted.kind.dimension.is_one
    ]
    return len(scalings) > 1 and None not in scalings and len(set(scalings)) == 1
