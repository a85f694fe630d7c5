"""What the walk tells the writing rules. Each hook returns at once where there is no unit text."""

from functools import cache

import libcst as cst

from dimcheck.algebra.parser import Reading
from dimcheck.lint.link.context import Call, Site, Walk
from dimcheck.lint.model.values import Library, Measure, Number, Opaque, Value
from dimcheck.lint.notation import triple_point, unit_repairs
from dimcheck.lint.notation.checking import check
from dimcheck.lint.notation.data import spellings, words
from dimcheck.lint.notation.places import (
    attributes,
    dimension_checks,
    docstrings,
    labels,
    library_calls,
    metadata,
    tables,
)
from dimcheck.lint.notation.readers import Place, human_reader, library_reader
from dimcheck.lint.notation.style import names, output
from dimcheck.lint.notation.written import Written
from dimcheck.lint.syntax import docstring_of, key_of, last_name, string_value

_UNIT_MODULES = {"astropy.units": "astropy", "unyt": "unyt"}
_UNIT_KEYS = ("units", "unit")
_UNIT_CALLS = frozenset(
    ("quantify", "to", "ito", "m_as", "convert_units", "setncattr", "setncattr_string", "Unit", "Units")
)
_SETTERS = ("setattr", "setdefault")
_PARSERS = ("Q_", "Quantity", "ureg", "units", "parse_expression")
_TEXTS = frozenset((cst.SimpleString, cst.FormattedString, cst.ConcatenatedString))
_COLLECTIONS = frozenset((cst.Dict, cst.List, cst.Tuple))


def on_call(call: Call, name: str) -> None:
    keywords = call.keywords
    if name in words("label_calls") or name in words("title_calls") or not words("label_keywords").isdisjoint(keywords):
        labels.check_labels(call, name)
    if name in _UNIT_CALLS or "units" in keywords or "unit" in keywords or (name in _SETTERS and _sets_units(call)):
        metadata.check_call(call, name)
    if name in _library_methods():
        library_calls.check_method(call, name)
    elif (
        name in _PARSERS and len(call.positional) == 1 and type(text := call.positional[0].node) is cst.FormattedString
    ):
        library_calls.check_formatted(call, text)
    if typed := keywords.get("dtype") or (name == "astype" and call.argument(0)):
        metadata.check_dtype(call.walk, typed.node)


def on_store(walk: Walk, target: cst.CSTNode, source: cst.CSTNode | None) -> None:
    is_table = type(source) in _COLLECTIONS or (type(source) is cst.Call and last_name(source) == "dict")
    if source and (is_table or type(source) in _TEXTS):
        key = key_of(target)
        if key.lower() in words("label_keywords"):
            labels.check_label(walk, source, is_stored=True)
        elif type(source) is cst.Tuple and type(target) is cst.Subscript:
            metadata.check_card(walk, key, source)
        elif is_table:
            tables.check_stored(walk, key, source)
        elif type(source) is cst.SimpleString:
            metadata.check_store(walk, target, key, source)
    elif type(source) is cst.Float and triple_point.is_triple_point(source):
        triple_point.check_constant(Site(walk, source), last_name(target))
    if walk.facts.with_style:
        names.check_name(Site(walk, target), last_name(target))


def on_dictionary(walk: Walk, node: cst.Dict) -> None:
    for entry in node.elements:
        if type(entry) is cst.DictElement and type(entry.key) is cst.SimpleString:
            if (key := entry.key.value[1:-1]) in _UNIT_KEYS:
                metadata.check_dictionary(walk, node, entry)
            elif key in words("label_keywords"):
                labels.check_label(walk, entry.value, is_stored=True)


def on_definition(walk: Walk, node: cst.FunctionDef | cst.ClassDef) -> None:
    if docstring := docstring_of(node.body):
        docstrings.check_docstring(walk, docstring, node.name.value)
    for decorator in node.decorators:
        if isinstance(call := decorator.decorator, cst.Call) and last_name(call) in ("check", "check_units"):
            dimension_checks.check_decorator(walk, call)
    if walk.facts.with_style and isinstance(node, cst.FunctionDef):
        names.check_parameters(walk, node)


def on_operation(site: Site, symbol: str | None, left: Value, right: Value) -> None:
    if symbol == "+" or symbol == "-":
        if type(right) is Number and right.value == triple_point.TRIPLE_POINT:
            triple_point.check_sum(site, symbol, left)
        elif type(left) is Number and left.value == triple_point.TRIPLE_POINT and symbol == "+":
            triple_point.check_sum(site, symbol, right)


def on_member(site: Site, module: str, name: str, value: Value) -> Value:
    """An attribute of a module, and the value to go on with."""
    if module not in _UNIT_MODULES or not isinstance(site.node, cst.Attribute):
        return value
    library = (value.library if isinstance(value, Measure) else None) or Library(_UNIT_MODULES[module])
    is_sound = attributes.is_sound(site, name, library)
    return value if is_sound or not isinstance(value, Measure) else Opaque(library)


def on_give(site: Site, name: str, wanted: Value, value: Value) -> None:
    """A value given to a variable, a key or a parameter. Called only with the opt-in rules."""
    names.check_given(site, name, wanted, value)


def on_string(walk: Walk, node: cst.BaseString) -> None:
    """Called only with the opt-in rules."""
    output.check_string(walk, node)


def read_unit(site: Site, text: str, library: Library | None, with_number: bool) -> Reading | None:
    """Unit text that a library reads or, with None, that stands in an annotation."""
    definitions = site.walk.facts.definitions
    if library is None:
        return check(Written(site, text, human_reader(Place.ANNOTATION, definitions)))
    reader = library_reader(Place.CODE, library.name, definitions + library.definitions, with_number)
    return check(Written(site, text, reader, library))


is_sound = attributes.is_sound
degree_as_interval = unit_repairs.degree_as_interval
constructed_quantity = unit_repairs.constructed_quantity
torque_in_newton_metres = unit_repairs.torque_in_newton_metres


def _sets_units(call: Call) -> bool:
    return any(string_value(argument.node) == "units" for argument in call.positional[:2])


@cache
def _library_methods() -> frozenset[str]:
    return frozenset((*spellings()["unit_arguments"], "check", "from_string"))
