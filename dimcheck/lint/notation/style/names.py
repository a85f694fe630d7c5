"""What quantities are called: weight for mass, `wattage`, a radius passed as a diameter."""

import re
from functools import cache

import libcst as cst

from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import DIFFERENCE
from dimcheck.algebra.quantities import quantity
from dimcheck.algebra.violation import Violation
from dimcheck.lint.context import Site, Walk
from dimcheck.lint.evidence.names import readings_of, words_of
from dimcheck.lint.measures import close, unit_text
from dimcheck.lint.notation.data import style
from dimcheck.lint.notation.subjects import head_words
from dimcheck.lint.syntax import last_name, parameters_of, source_of
from dimcheck.lint.values import Measure, Number, Trait, Unsettled, Value, measure_in

WEIGHT_FOR_MASS = "weight-for-mass"
QUANTITY_NAME = "quantity-name"
SIBLING_QUANTITY = "sibling-quantity"
MIXED_TEMPERATURE_SCALES = "mixed-temperature-scales"
BINARY_PREFIX = "binary-prefix"

_DECLARED = re.compile(r"Quantity(?:Array)?\[(\w+)\]")
_DECIMAL_MULTIPLE = re.compile(
    r"(?i)(?:^|_)(?:([kmgt])(?:b|bit|bits|bytes?)|(k|m|g|t)(?:ilo|ega|iga|era)_?(?:byte|bit)s?)$"
)


def check_name(site: Site, name: str) -> None:
    joined = f"_{'_'.join(words_of(name))}_"
    for word, proper in style()["quantity_names"].items():
        if f"_{word}_" in joined:
            message = f"`{word.replace('_', ' ')}` is not the name of a quantity"
            site.report(Violation(QUANTITY_NAME, message, help=f"call it {proper}"), is_guess=True)


def check_parameters(walk: Walk, function: cst.FunctionDef) -> None:
    scales: dict[str, str] = {}
    for parameter in parameters_of(function.params):
        name, site = parameter.name.value, Site(walk, parameter.name)
        check_name(site, name)
        unit = walk.names.read(name)
        _check_weight(site, name, unit)
        is_firm = unit and not unit.has(Trait.TENTATIVE) and unit.kind != DIFFERENCE
        if unit and is_firm and unit.kind.dimension == TEMPERATURE and unit.scale:
            scales.setdefault(unit_text(unit), name)
    if len(scales) > 1:
        listed = " and ".join(f"`{name}` in {scale}" for scale, name in scales.items())
        violation = Violation(MIXED_TEMPERATURE_SCALES, f"one function takes {listed}", help="use one scale")
        Site(walk, function.name).report(violation, is_guess=True)


def check_given(site: Site, name: str, wanted: Value, value: Value) -> None:
    if not name:
        return
    _check_weight(site, name, measure_in(value) or wanted)
    _check_binary_multiple(site, name, value)
    if isinstance(site.node, cst.Name | cst.Attribute):
        source = last_name(site.node)
        pair = _quantity_named(source, value), _quantity_named(name, wanted)
        if sorted(pair) in map(sorted, style()["siblings"]["pairs"]):
            message = f"`{source}` ({pair[0]}) is given unchanged as `{name}` ({pair[1]})"
            site.report(Violation(SIBLING_QUANTITY, message), is_guess=True)


def _check_weight(site: Site, name: str, unit: Value) -> None:
    if not (isinstance(unit, Measure) and unit.kind.dimension == quantity("mass").kind.dimension) or unit.rivals:
        return
    words = set(words_of(name))
    is_weight = "weight" in words and words.isdisjoint(style()["weight"]["everyday"].split())
    is_limit = "load" in words and not words.isdisjoint(style()["weight"]["limits"].split())
    if is_weight or is_limit:
        message = f"`{name}` is a mass, but {'a weight' if is_weight else 'a load limit'} is a force"
        site.report(Violation(WEIGHT_FOR_MASS, message, help="call it a mass, or give it in newtons"), is_guess=True)


def _check_binary_multiple(site: Site, name: str, value: Value) -> None:
    """`KB = 1024`, or `size_mb = size / 2**20`."""
    found = _DECIMAL_MULTIPLE.search(name)
    if not found:
        return
    size = 1024 ** ("kmgt".index((found[1] or found[2]).lower()) + 1)
    if isinstance(value, Number):
        is_binary = value.value == size and found.start() == 0
    else:
        is_binary = isinstance(value, Measure | Unsettled) and close(value.factor * size, 1)
    if is_binary:
        binary = f"{(found[1] or found[2]).upper()}i"
        message = f"`{name}` has a decimal prefix, but counts in {size}"
        site.report(Violation(BINARY_PREFIX, message, help=f"name it with the binary prefix {binary}"), is_guess=True)


def _quantity_named(name: str, value: Value) -> str:
    """By the type in its annotation, or else by the end of its name."""
    origins = value.origins if isinstance(value, Measure) and value.is_typed else ()
    declared = (
        _DECLARED.search(source_of(origin.node)) for origin in origins if origin.node and origin.subject == name
    )
    for text in (*(found[1] for found in declared if found), name):
        words = head_words(text)
        for stem in (words, words[:-1]) if words and readings_of(words[-1]) else (words,):
            for phrase in (" ".join(stem[-2:]), " ".join(stem[-1:])):
                if phrase in _siblings():
                    return _siblings()[phrase]
    return ""


@cache
def _siblings() -> dict[str, str]:
    table = style()["siblings"]
    return {name: name for pair in table["pairs"] for name in pair} | dict(table["aliases"])
