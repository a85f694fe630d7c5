"""What a variable holds once a value has been related to its declaration, docstring or name."""

import re
from dataclasses import replace

import libcst as cst

from dimcheck.algebra import operations
from dimcheck.algebra.dimension import TIME
from dimcheck.algebra.kind import ANGLE
from dimcheck.algebra.violation import Violation
from dimcheck.lint.link.context import Site, Walk
from dimcheck.lint.link.counts import give_count
from dimcheck.lint.link.passing import give
from dimcheck.lint.link.scopes import element_of
from dimcheck.lint.model.claims import BY_NAME
from dimcheck.lint.model.measures import of_kind
from dimcheck.lint.model.relations import Converted, Given, Product, Slot, Term, rescales
from dimcheck.lint.model.values import (
    Absent,
    Instance,
    Items,
    Measure,
    Number,
    Opaque,
    Record,
    Series,
    Text,
    Tool,
    Trait,
    Value,
    is_bare,
)
from dimcheck.lint.read.conversion_names import conversions_named, defines_unit, read_constant
from dimcheck.lint.read.library_names import customary_tool
from dimcheck.lint.read.name_readings import quantity_noun
from dimcheck.lint.read.words import is_plural_unit, readings_of, words_of
from dimcheck.lint.syntax import key_of, last_name, source_of

_CONVERTING = re.compile(r" ?[*/] ?\d|_to_\w+\(")
_SCALINGS = (cst.MultiplyAssign, cst.DivideAssign)


def held_by(site: Site, target: cst.CSTNode, name: str, declared: Value, value: Value, is_update: bool) -> Value:
    if type(value) is Number and declared is None and conversions_named(name):
        constant = read_constant(name, value, site.walk.text)
        # In a fit, the factor is raised to the same power as the value that it converts.
        if constant.violation and not _is_fitted_power(site.node):
            site.breach(constant.violation, pattern=constant.pattern)
        return constant.number
    if type(value) is Number and declared is None and defines_unit(name, value):
        return Number(value.value, value.has_pi, "conversion")
    wanted = declared if declared is not None else _described(site.walk, name, target)
    if isinstance(wanted, Measure) and not wanted.library:
        return _held_in_unit(site, target, name, wanted, value, is_update, is_declared=declared is not None)
    if wanted is None and not is_update:
        give_count(site, name, value)
    was_refused = give(site, wanted, value, name) is True
    if isinstance(wanted, Measure):
        return wanted if wanted.is_typed or was_refused or not isinstance(value, Measure | Opaque) else stored(value)
    if isinstance(declared, Series | Items | Record | Instance) and not isinstance(value, Instance | Tool):
        return declared
    is_unknown = value is None or (isinstance(value, Term) and name in ("ureg", "Q_"))
    return None if was_refused else (is_unknown and customary_tool(name, site.walk.text)) or stored(value) or declared


def check_stated(site: Site, name: str, stated: Value) -> None:
    """A unit that is declared for a name which says what it measures: `torque: Annotated[float, "J"]`."""
    noun = quantity_noun(name) if isinstance(stated, Measure) and not stated.is_typed else None
    if noun and isinstance(stated, Measure) and noun.dimension == stated.kind.dimension:
        refusal = operations.assign(noun, stated.kind, f"`{name}` is given in {{right}}")
        if isinstance(refusal, Violation):
            repair = site.walk.writing.torque_in_newton_metres(site, of_kind(noun, None), stated)
            site.breach(refusal, None, stated, repair=repair)


def stored(value: Value) -> Value:
    """A value as it is once stored: no longer a literal, nor freshly written."""
    if isinstance(value, Number):
        return value if value.via in ("variable", "count", "conversion") else replace(value, via="variable")
    if isinstance(value, Measure) and value.library:
        return value.without(Trait.WRITTEN_SHIFTED | Trait.SINGLE)
    return value


def _held_in_unit(
    site: Site, target: cst.CSTNode, name: str, wanted: Measure, value: Value, is_update: bool, is_declared: bool
) -> Value:
    # A copy under a new name is about to be converted in place.
    is_copy = type(site.node) is cst.Call and last_name(site.node) in ("copy", "deepcopy")
    if is_bare(value) and not is_update and (is_copy or _is_scaled_next(site.walk, target)):
        return None if is_copy else value
    # The quotient and the remainder are in two units, and the name gives at most one.
    if type(site.node) is cst.Call and last_name(site.node) == "divmod" and type(value) is Items:
        return value
    # A documented parameter is often converted under the same name, alone or with others.
    is_documented = not (is_declared or is_update or wanted.is_read_by(BY_NAME) or wanted.is_noun)
    if is_documented and (type(value) is Converted or site.operand is None or _mentions(site.node, target)):
        return stored(value)
    if not is_declared and (_is_share_in_seconds(name, wanted, value) or _is_share_of_a_field(name, site.node)):
        return value
    if not is_declared and _defines_a_unit(name, site.node):
        return None
    is_in_place = type(value) is not Number and (is_update or _mentions(site.node, target))
    if (
        is_in_place
        and not is_bare(value)
        and not (isinstance(value, Measure) and value.kind.dimension == wanted.kind.dimension)
    ):
        return value if isinstance(value, Measure | Opaque) else None
    relation = give(site, wanted, value, name, is_in_place)
    if isinstance(value, Number):
        # `hour = 3600` defines a unit, where `hours = 2` is in one.
        is_size = not is_declared and len(words_of(name)) == 1 and not name.endswith("s")
        if wanted.is_noun or is_size:
            return stored(value) if wanted.is_noun else replace(value, via="variable", measure=None)
        return replace(value, via="variable", measure=wanted, term=None)
    if isinstance(relation, Given):
        return relation
    if wanted.is_noun:
        # A noun says less than any value does.
        return site.walk.names.value_of(name) if isinstance(value, Absent | None) else stored(value)
    return wanted if _may_be_bare_numbers(value) else stored(value)


def _is_fitted_power(node: cst.CSTNode) -> bool:
    return type(node) is cst.BinaryOperation and type(node.operator) is cst.Power and type(node.left) is not cst.Integer


def _is_share_in_seconds(name: str, unit: Measure, value: Value) -> bool:
    """`hour = count * 3600` is the hours' share of a time in seconds."""
    if type(value) is not Product or type(value.right) is not Number or value.sign < 0:
        return False
    factor = value.right.value or 0
    return factor > 1 and factor == unit.scale and unit.kind.dimension == TIME and len(words_of(name)) == 1


def _is_share_of_a_field(name: str, source: cst.CSTNode) -> bool:
    """`seconds = span.seconds / 3600` is the seconds' share of a time in hours."""
    field = source
    while type(field) is cst.BinaryOperation and type(field.operator) is cst.Divide:
        field = field.left
    return field is not source and type(field) is cst.Attribute and field.attr.value == name and is_plural_unit(name)


def _defines_a_unit(name: str, source: cst.CSTNode) -> bool:
    """In `hour = 60 * minute`, each name is that of a unit's size."""
    if not (
        type(source) is cst.BinaryOperation
        and type(source.operator) is cst.Multiply
        and type(source.left) is cst.Integer
    ):
        return False
    return is_plural_unit(f"{name.lower()}s") and bool(readings_of(last_name(source.right).lower()))


def _is_scaled_next(walk: Walk, target: cst.CSTNode) -> bool:
    """Whether the next statement converts it in place, or does so under a condition on it."""
    following, branch = walk.next_statement, walk.next_line if type(walk.next_line) is cst.If else None
    if branch and type(first := branch.body.body[0]) is cst.SimpleStatementLine:
        following = first.body[0]
    if type(following) is cst.AugAssign:
        return isinstance(following.operator, _SCALINGS) and source_of(following.target) == source_of(target)
    if type(following) is not cst.Assign or key_of(following.targets[0].target) != key_of(target):
        return False
    is_of_it = _mentions(following.value, target) or (branch and _mentions(branch.test, target))
    return bool(is_of_it and _CONVERTING.search(source_of(following.value)))


def _may_be_bare_numbers(value: Value) -> bool:
    element = element_of(value)
    if isinstance(element, Measure | Opaque) and element.library:
        return False
    if isinstance(value, Items):
        return not any(isinstance(member, Text | Items) for member in value.members)
    return isinstance(value, Absent | Series | Record | None)


def _described(walk: Walk, name: str, target: cst.CSTNode) -> Measure | None:
    """A variable's unit by its name or, for a parameter that is given a value afresh, by the docstring."""
    documented = walk.scope.documented if walk.scope.kind == "function" and isinstance(target, cst.Name) else None
    unit = documented.parameters.get(name) if documented else None
    # A parameter's name is reused for all sorts of things, but one for an angle stays an angle.
    is_kept = unit and (unit.kind == ANGLE or walk.names.value_of(name))
    # Once it has been converted under its own name, the docstring speaks of the past.
    held = walk.scope.variables.get(name)
    if is_kept and type(held) is Slot and rescales(held.value, unit):
        return None
    return unit if is_kept else walk.names.read(name)


def _mentions(source: cst.CSTNode, target: cst.CSTNode) -> bool:
    if source is target or type(source) in (cst.Integer, cst.Float):
        return False
    name, text = source_of(target), source_of(source)
    return name in text and bool(re.search(rf"(?<![\w.'\"]){re.escape(name)}(?![\w(=])", text))
