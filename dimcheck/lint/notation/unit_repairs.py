"""Fixes that put one unit in the place of another in an expression."""

import re
from collections.abc import Iterator, Sequence

import libcst as cst

from dimcheck.algebra import catalogue
from dimcheck.algebra.unit import Unit
from dimcheck.lint.link.context import Site, Walk
from dimcheck.lint.model.relations import Circumstance
from dimcheck.lint.model.values import Measure, Reference, Trait
from dimcheck.lint.notation.readers import Place, human_reader, library_reader, respelled
from dimcheck.lint.notation.subjects import ancestors
from dimcheck.lint.repairs import Change, Repair
from dimcheck.lint.syntax import dotted_name, source_of, string_value

_OWN_UNITS = "dimcheck.units"
_LEVERS = {1: "N*m", 10**3: "kN*m", 10**6: "MN*m", 10**-3: "mN*m"}
_PRODUCTS = (cst.Multiply, cst.Divide, cst.Power)


def degree_as_interval(site: Site) -> Repair | None:
    """`J / degC` as `J / K`. It is safe where the expression could only raise."""
    found = [(node, unit) for node, unit in _units_in(site.walk, site.node) if unit.offset]
    if len(found) != 1 or (library := found[0][1].library) is None:
        return None
    node, unit = found[0]
    is_celsius = unit.scale == 1
    if library.vendor in ("pint", "unyt"):
        interval = "delta_degC" if is_celsius else "delta_degF"
    else:
        interval = "K" if is_celsius else "degR" if unit.is_typed else "deg_R"
    if unit.is_typed:
        # `2 * degC / s` and `J / (kg * degC)` have a value as they stand, though a wrong one.
        is_safe = not _is_times_number(site._replace(node=node))
    else:
        is_safe = library.vendor == "unyt" or (library.vendor == "pint" and library.converts_offsets is False)
    return _with_units(site.walk, node, unit, [interval], is_safe)


def constructed_quantity(site: Site) -> Repair | None:
    """`37 * ureg.degC`, which raises, as `ureg.Quantity(37, ureg.degC)`."""
    product = site.node
    if not (isinstance(product, cst.BinaryOperation) and isinstance(product.operator, cst.Multiply)):
        return None
    above = ancestors(site)[:1]
    if above and isinstance(above[0], cst.BinaryOperation) and isinstance(above[0].operator, _PRODUCTS):
        return degree_as_interval(site)
    for number, unit in ((product.left, product.right), (product.right, product.left)):
        if isinstance(unit, cst.Attribute) and any(_units_in(site.walk, unit)) and "\n" not in source_of(product):
            text = f"{source_of(unit.value)}.Quantity({source_of(number)}, {source_of(unit)})"
            return Repair(f"Write {text}", True, (Change(product, replacement=text),))
    return None


def torque_in_newton_metres(site: Site, wanted: Measure, given: Measure | None) -> Repair | None:
    """`40 * J` as `40 * N * m`, which is the same number."""
    if wanted.kind.family != "torque" or given is None or given.kind.family != "energy":
        return None
    repairs = [
        _with_units(site.walk, node, unit, lever.split("*"), is_safe=True)
        for node, unit in _units_in(site.walk, site.node)
        if unit.kind.family == "energy" and (lever := _LEVERS.get(unit.scale or 0))
    ]
    reader = library_reader(Place.CODE, given.library.name) if given.library and not given.is_typed else None
    for node in _strings_in(site.node):
        reading = (reader or human_reader(Place.ANNOTATION)).read(string_value(node) or "")
        lever = reading and newton_metres(reading.unit)
        if lever and (text := respelled(lever, reader) if reader else lever):
            change = Change(node, replacement=f"{node.prefix}{node.quote}{text}{node.quote}")
            repairs.append(Repair(f"Write {text}", True, (change,)))
    return repairs[0] if len(repairs) == 1 else None


def newton_metres(unit: Unit) -> str | None:
    """The unit of torque of the same size as a joule or its multiple."""
    return _LEVERS.get(float(unit.factor)) if unit.kind.family == "energy" else None


def _units_in(walk: Walk, node: cst.CSTNode) -> Iterator[tuple[cst.Name | cst.Attribute, Measure]]:
    """The named units among the factors of a product, or the arguments of a call."""
    waiting = [node]
    while waiting:
        node = waiting.pop()
        if isinstance(node, cst.BinaryOperation) and isinstance(node.operator, _PRODUCTS):
            waiting += [node.left, node.right]
        elif isinstance(node, cst.Call):
            waiting += [argument.value for argument in node.args]
        elif isinstance(node, cst.Name | cst.Attribute) and dotted_name(node):
            with walk.under(Circumstance.MEANT_TO_FAIL):
                value = walk.evaluate(node)
            if isinstance(value, Measure) and value.has(Trait.UNIT):
                yield node, value


def _strings_in(node: cst.CSTNode) -> list[cst.SimpleString]:
    parts: list[cst.CSTNode] = []
    if isinstance(node, cst.Call):
        parts = [argument.value for argument in node.args]
    elif isinstance(node, cst.Subscript):
        parts = [element.slice.value for element in node.slice if isinstance(element.slice, cst.Index)]
    return [part for part in parts if isinstance(part, cst.SimpleString)]


def _is_times_number(site: Site) -> bool:
    """Whether the unit is the right-hand factor of a product, where it applies its offset to a number."""
    parent = next(iter(ancestors(site)), None)
    return (
        isinstance(parent, cst.BinaryOperation)
        and isinstance(parent.operator, cst.Multiply)
        and parent.right is site.node
    )


def _with_units(
    walk: Walk, node: cst.Name | cst.Attribute, unit: Measure, names: Sequence[str], is_safe: bool
) -> Repair | None:
    """Replace a unit by a product of others, taken from the same place."""
    if isinstance(node, cst.Attribute):
        owner = source_of(node.value)
        if not isinstance(walk.scope.find(owner.partition(".")[0])[1], Reference) and not _is_own_name(node, unit):
            return None
        spelled, missing = [f"{owner}.{name}" for name in names], []
    else:
        source = walk.scope.find(node.value)[1]
        module = source.dotted.rpartition(".")[0] if isinstance(source, Reference) else ""
        if module.partition(".")[0] not in ("dimcheck", "astropy", "unyt"):
            return None
        found = [_importable(walk, module, name) for name in names]
        spelled = [name for name in found if name]
        missing = [name for name in spelled if not walk.scope.find(name)[0]]
        if len(spelled) < len(names):
            return None
    text = " * ".join(spelled)
    parent = next(iter(ancestors(Site(walk, node))), None)
    binds_tightly = isinstance(parent, cst.BinaryOperation) and not isinstance(parent.operator, cst.Multiply)
    change = Change(node, replacement=f"({text})" if len(names) > 1 and binds_tightly else text)
    return Repair(
        f"Write {text}", is_safe, (change,), f"from {module} import {', '.join(missing)}" if missing else None
    )


def _is_own_name(node: cst.Attribute, unit: Measure) -> bool:
    """Whether the attribute is the registry's name for the unit, and not one of the project's, as in `self.unit`."""
    return unit.library is not None and bool(library_reader(Place.CODE, "pint").read(node.attr.value))


def _importable(walk: Walk, module: str, symbol: str) -> str | None:
    """A name for the unit that the code has imported already, or else one that it does not use for anything."""
    spelling = catalogue.spelling_of(symbol) if module == _OWN_UNITS else None
    names = [symbol, *([catalogue.snake_case(spelling.name)] if spelling else [])]
    imported = (name for name in names if walk.scope.find(name)[1] == Reference(f"{module}.{name}"))
    unused = (name for name in names if not re.search(rf"(?<![\w.'\"/]){name}(?![\w'\"])", walk.text))
    return next(imported, None) or next(unused, None)
