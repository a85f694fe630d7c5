"""Units from annotations: `Annotated[float, "m/s"]`, `Quantity[Speed]`, `u.Quantity[u.m]`, and aliases of them."""

import re

import libcst as cst

from dimcheck.algebra.kind import Kind
from dimcheck.algebra.libraries import named_dimension
from dimcheck.lint.link.context import Site, Walk
from dimcheck.lint.link.quantities import typed
from dimcheck.lint.link.quantities.unit_text import read_annotation, unit_from
from dimcheck.lint.link.scopes import merge_all
from dimcheck.lint.model.measures import claimed, of_kind, stripped
from dimcheck.lint.model.relations import Circumstance, Term
from dimcheck.lint.model.values import (
    ABSENT,
    Absent,
    Class,
    Declared,
    Instance,
    Items,
    Library,
    Measure,
    Opaque,
    Record,
    Reference,
    Series,
    Text,
    Tool,
    Trait,
    Value,
)
from dimcheck.lint.read.words import as_temperature, is_plural_unit, words_of
from dimcheck.lint.syntax import last_name, string_value
from dimcheck.lint.tables import word_set

_NUMBER_TYPES = ("builtins.float", "builtins.int", "builtins.complex")
_NOT_NUMBERS = ("str", "bytes", "bool")
_TYPING_MODULES = ("typing", "typing_extensions", "builtins", "collections", "collections.abc", "dataclasses")
_PLAIN_REFERENCE = re.compile(r"[\w.]+")
_LONGEST_QUOTED = 300


def read_annotation_of(walk: Walk, annotation: cst.Annotation | None, name: str) -> Value:
    """The value that an annotation gives to the variable `name`."""
    if annotation is None:
        return None
    value = _instance_of(walk, annotation.annotation, walk.evaluate(annotation.annotation))
    alias = last_name(annotation.annotation)
    if value is None and (alias.istitle() or is_plural_unit(alias.partition("_per_")[0])):
        # `Seconds = float` says what it means by its name alone.
        by_name = walk.names.read(alias)
        if by_name and by_name.scale and len(alias) > 3:
            return claimed(by_name, name, "type_name")
    return _attributed(value, name, annotation)


def is_number_annotation(walk: Walk, annotation: cst.Annotation | None) -> bool:
    node = annotation and annotation.annotation
    return (
        isinstance(node, cst.Name) and f"builtins.{node.value}" in _NUMBER_TYPES and not walk.scope.find(node.value)[0]
    )


def is_object_annotation(annotation: cst.Annotation | None) -> bool:
    """Whether the annotation rules out a number, whatever the name suggests: `header_bytes: bytes`."""
    return annotation is not None and last_name(annotation.annotation) in _NOT_NUMBERS


def subscripted_type(walk: Walk, base: Value, nodes: list[cst.BaseExpression], arguments: list[Value]) -> Value:
    """A subscript that builds a type. None if `base` is no generic type that is known here."""
    if isinstance(base, Declared):
        return base
    if isinstance(base, Tool) and base.library.name == "dimcheck":
        return typed.subscripted(Site(walk, nodes[0]), base.name, arguments)
    if isinstance(base, Tool) and base.name == "Quantity":
        is_one_unit = base.library.name == "astropy" and not any(
            isinstance(more, Measure | Text) for more in arguments[1:]
        )
        wanted = is_one_unit and astropy_requirement(Site(walk, nodes[0]), arguments[0], base.library)
        return Declared(wanted or Opaque(base.library))
    module, _, form = base.dotted.rpartition(".") if isinstance(base, Reference) else ("", "", "")
    if module not in _TYPING_MODULES:
        return None
    if form == "Literal":
        return arguments[0] if len(arguments) == 1 else None
    if form == "Annotated":
        return _annotated(walk, nodes, arguments)
    members = [_instance_of(walk, node, argument) for node, argument in zip(nodes, arguments, strict=True)]
    if form == "Union" or form in word_set("libraries", "annotations", "transparent"):
        either = merge_all(members)
        return Declared(None if isinstance(either, Term) else either)
    if form in ("tuple", "Tuple"):
        return Declared(Series(members[0]) if isinstance(nodes[-1], cst.Ellipsis) else Items(tuple(members)))
    if form in word_set("libraries", "annotations", "collections"):
        return Declared(members[0] and Series(members[0]))
    return (
        Declared(members[-1] and Record((), members[-1]))
        if form in word_set("libraries", "annotations", "mappings")
        else None
    )


def union_type(left: Value, right: Value) -> Value:
    """`Metres | None`."""
    sides = [side for side in (left, right) if not isinstance(side, Absent)]
    return sides[0] if len(sides) == 1 and isinstance(sides[0], Declared | Class | Reference | Tool) else None


def astropy_requirement(site: Site, value: Value, library: Library) -> Measure | None:
    """astropy takes a unit, or a physical type, to mean any unit of that dimension."""
    if isinstance(value, Text) and (dimension := named_dimension(library.name, value.value)):
        return of_kind(Kind(dimension), library)
    unit = unit_from(site, value, library)
    return unit and of_kind(unit.kind.opened(), library)


def _annotated(walk: Walk, nodes: list[cst.BaseExpression], arguments: list[Value]) -> Declared:
    inner = _instance_of(walk, nodes[0], arguments[0])
    if last_name(nodes[0]) in _NOT_NUMBERS or isinstance(inner, Measure | Instance):
        return Declared(inner)
    for node, argument in zip(nodes[1:], arguments[1:], strict=True):
        unit = read_annotation(Site(walk, node), argument.value) if isinstance(argument, Text) else argument
        if isinstance(unit, Measure) and (unit.library is None or unit.has(Trait.UNIT)):
            if isinstance(inner, Opaque) or "Quantity" in last_name(nodes[0]):
                library = inner.library if isinstance(inner, Opaque) else unit.library
                return Declared(of_kind(unit.kind, library) if unit.library else library and Opaque(library))
            return Declared(unit if unit.library is None else stripped(unit))
    return Declared(inner)


def _instance_of(walk: Walk, node: cst.BaseExpression, annotation: Value) -> Value:
    if isinstance(annotation, Text) and (text := string_value(node)) is not None:
        annotation = _unquoted(walk, text)
    if isinstance(annotation, Declared):
        return annotation.value
    if isinstance(annotation, Class):
        return Instance(annotation.key)
    if isinstance(annotation, Tool):
        if annotation.name == "UnitRegistry":
            return Tool(annotation.library, "registry")
        return Opaque(annotation.library) if annotation.name == "Quantity" else None
    if isinstance(annotation, Reference):
        return walk.imports.instance_of(annotation.dotted)
    if isinstance(annotation, Measure) and annotation.has(Trait.UNIT) and annotation.library:
        return of_kind(annotation.kind.opened(), annotation.library) if annotation.library.name == "astropy" else None
    return ABSENT if isinstance(annotation, Absent) else None


def _unquoted(walk: Walk, text: str) -> Value:
    if len(text) > _LONGEST_QUOTED or not ("[" in text or "|" in text or _PLAIN_REFERENCE.fullmatch(text)):
        return None
    try:
        expression = cst.Name(text) if text.isidentifier() else cst.parse_expression(text)
    except (cst.ParserSyntaxError, cst.CSTValidationError):
        return None
    # Its nodes have no place in the file to report at.
    with walk.under(Circumstance.MEANT_TO_FAIL):
        return walk.evaluate(expression)


def _attributed(value: Value, name: str, annotation: cst.Annotation) -> Value:
    if isinstance(value, Series):
        return Series(_attributed(value.element, name, annotation))
    if isinstance(value, Items):
        return Items(tuple(_attributed(member, name, annotation) for member in value.members))
    if not isinstance(value, Measure):
        return None if isinstance(value, Absent) else value
    if value.library is None:
        value = as_temperature(value, words_of(name))
    return claimed(value, name, "annotation", annotation.annotation)
