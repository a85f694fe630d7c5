"""What quantities are called: weight for mass, `wattage`, a radius passed as a diameter."""

import re
from functools import cache

import libcst as cst

from dimcheck.algebra.dimension import TEMPERATURE, Dimension
from dimcheck.algebra.kind import DIFFERENCE
from dimcheck.algebra.quantities import quantity
from dimcheck.algebra.violation import Violation
from dimcheck.lint.link.context import Site, Walk
from dimcheck.lint.link.lookups import stated
from dimcheck.lint.model.measures import close, is_sane, unit_text
from dimcheck.lint.model.relations import SUSPICION, Product
from dimcheck.lint.model.values import Measure, Number, Value
from dimcheck.lint.notation.data import style
from dimcheck.lint.notation.subjects import head_words
from dimcheck.lint.read.words import readings_of, words_of
from dimcheck.lint.syntax import last_name, parameters_of, source_of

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
            site.breach(Violation(QUANTITY_NAME, message, help=f"call it {proper}"), pattern=SUSPICION)


def check_parameters(walk: Walk, function: cst.FunctionDef) -> None:
    scales: dict[str, str] = {}
    for parameter in parameters_of(function.params):
        name, site = parameter.name.value, Site(walk, parameter.name)
        check_name(site, name)
        unit = walk.names.read(name)
        _check_weight(site, name, unit)
        is_firm = unit and not unit.is_weak and unit.kind != DIFFERENCE
        if unit and is_firm and unit.kind.dimension == TEMPERATURE and unit.scale:
            scales.setdefault(unit_text(unit), name)
    if len(scales) > 1:
        listed = " and ".join(f"`{name}` in {scale}" for scale, name in scales.items())
        violation = Violation(MIXED_TEMPERATURE_SCALES, f"one function takes {listed}", help="use one scale")
        Site(walk, function.name).breach(violation, pattern=SUSPICION)


def check_given(site: Site, name: str, wanted: Value, value: Value) -> None:
    if not name:
        return
    _check_weight(site, name, stated(value) or wanted)
    _check_binary_multiple(site, name, value)
    _check_binary_product(site)
    if isinstance(site.node, cst.Name | cst.Attribute):
        source = last_name(site.node)
        pair = _quantity_named(source, value), _quantity_named(name, wanted)
        if sorted(pair) in map(sorted, style()["siblings"]["pairs"]):
            message = f"`{source}` ({pair[0]}) is given unchanged as `{name}` ({pair[1]})"
            site.breach(Violation(SIBLING_QUANTITY, message), pattern=SUSPICION)


def weight_for_mass(name: str, dimension: Dimension) -> Violation | None:
    if dimension != quantity("mass").kind.dimension:
        return None
    words = set(words_of(name))
    is_weight = "weight" in words and words.isdisjoint(style()["weight"]["everyday"].split())
    is_limit = "load" in words and not words.isdisjoint(style()["weight"]["limits"].split())
    if not (is_weight or is_limit):
        return None
    message = f"`{name}` is a mass, but {'a weight' if is_weight else 'a load limit'} is a force"
    return Violation(WEIGHT_FOR_MASS, message, help="call it a mass, or give it in newtons")


def _check_weight(site: Site, name: str, unit: Value) -> None:
    if isinstance(unit, Measure) and not unit.rivals and (misuse := weight_for_mass(name, unit.kind.dimension)):
        site.breach(misuse, pattern=SUSPICION)


def _check_binary_multiple(site: Site, name: str, value: Value) -> None:
    """`KB = 1024`, or `size_mb = size / 2**20`."""
    found = _DECIMAL_MULTIPLE.search(name)
    if not found:
        return
    size = 1024 ** ("kmgt".index((found[1] or found[2]).lower()) + 1)
    if isinstance(value, Number):
        is_binary = value.value == size and found.start() == 0
    else:
        is_binary = close(_literal_factor(value) * size, 1)
    if is_binary:
        binary = f"{(found[1] or found[2]).upper()}i"
        message = f"`{name}` has a decimal prefix, but counts in {size}"
        site.breach(
            Violation(BINARY_PREFIX, message, help=f"name it with the binary prefix {binary}"), pattern=SUSPICION
        )


def _literal_factor(value: Value) -> float:
    if isinstance(value, Product) and isinstance(value.right, Number) and is_sane(value.right.value or 0):
        return _literal_factor(value.left) * (value.right.value or 1) ** value.sign
    return 1.0


def _check_binary_product(site: Site) -> None:
    """`size_kbit * 1024`."""
    node = site.node
    if isinstance(node, cst.BinaryOperation) and isinstance(node.operator, cst.Multiply):
        name = last_name(node.left) if isinstance(node.left, cst.Name | cst.Attribute) else ""
        found = _DECIMAL_MULTIPLE.search(name)
        if found and found.start() and isinstance(node.right, cst.Integer) and node.right.value == "1024":
            message = f"`{name}` has a decimal prefix, but is multiplied by 1024"
            site.breach(Violation(BINARY_PREFIX, message, help="name it with a binary prefix"), pattern=SUSPICION)


def _quantity_named(name: str, value: Value) -> str:
    """By the type in its annotation, or else by the end of its name."""
    claims = value.claims if isinstance(value, Measure) and value.is_typed else ()
    declared = (_DECLARED.search(source_of(claim.node)) for claim in claims if claim.node and claim.subject == name)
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
