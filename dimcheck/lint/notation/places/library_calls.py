"""Unit text in the calls of a unit library that the inference does not follow: `q.is_compatible_with("metr")`."""

import re

import libcst as cst

from dimcheck.lint.link.context import Call, Site
from dimcheck.lint.model.relations import Circumstance
from dimcheck.lint.model.values import Library, Measure, Opaque, Tool
from dimcheck.lint.notation.checking import check
from dimcheck.lint.notation.data import spellings
from dimcheck.lint.notation.places.dimension_checks import check_dimensions
from dimcheck.lint.notation.readers import Place, library_reader
from dimcheck.lint.notation.written import Written
from dimcheck.lint.read.library_names import configured
from dimcheck.lint.syntax import string_value

_NUMBER_FIRST = re.compile(r"\s*[-+]?[\d.]+(?:[eE][-+]?\d+)?[\s*]+(?=[A-Za-z])")
_UNIT_NEXT = re.compile(r" (?!per |squared|cubed)[^\W\d]")


def check_method(call: Call, name: str) -> None:
    callee = call.node.func
    argument = call.argument(spellings()["unit_arguments"].get(name, 0), "units", "unit")
    text = string_value(argument.node) if argument else None
    if not (argument and text and isinstance(callee, cst.Attribute) and (library := _library_of(call, callee.value))):
        return
    site = Site(call.walk, argument.node)
    if name == "check" or "[" in text:
        check_dimensions(site, library)
    elif name != "from_string":
        _check(site, text, library)
    elif (number := _NUMBER_FIRST.match(text)) and isinstance(argument.node, cst.SimpleString):
        _check(site, text[number.end() :], library, argument.node.value.find(text) + number.end())


def check_formatted(call: Call, node: cst.FormattedString) -> None:
    """`Quantity(f"{reading} kg")`, whose field is taken for the number."""
    if len(node.parts) != 2 or not isinstance(rest := node.parts[1], cst.FormattedStringText):
        return
    if _UNIT_NEXT.match(rest.value) and (library := _library_of(call, call.node.func)):
        _check(Site(call.walk, rest), rest.value[1:], library, 1, with_number=library.vendor == "pint")


def _library_of(call: Call, node: cst.BaseExpression) -> Library | None:
    with call.walk.under(Circumstance.MEANT_TO_FAIL):
        value = call.walk.evaluate(node)
    library = value.library if isinstance(value, Tool | Measure | Opaque) else None
    return configured(library, call.walk.text) if library and library.name != "dimcheck" else None


def _check(site: Site, text: str, library: Library, start: int = 0, with_number: bool = False) -> None:
    reader = library_reader(Place.CODE, library.name, site.walk.facts.definitions + library.definitions, with_number)
    check(Written(site, text, reader, library, start=start))
