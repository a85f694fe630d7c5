"""Typed quantities as the plain numbers in SI units that they are erased to. The rules are in `algebra.erasure`."""

from dataclasses import replace

import libcst as cst

from dimcheck.algebra import erasure
from dimcheck.algebra.kind import ANGLE, NUMBER, WITH_PI, Kind
from dimcheck.algebra.signatures import signature_of
from dimcheck.lint.link.context import Site
from dimcheck.lint.model.measures import stripped
from dimcheck.lint.model.relations import Given, Role
from dimcheck.lint.model.values import TYPED, Measure, Number, Opaque, Trait, Value, is_bare

_HOLDERS = ("numpy.ndarray", "pandas.Series", "xarray.DataArray")


def kind_of_constant(number: Number) -> Kind:
    if number.has_pi and number.value != 0:
        return WITH_PI
    return NUMBER if number.value is None else erasure.kind_of_constant(number.value)


def as_shown(value: Value, unit: Measure | None) -> Value:
    """What is printed of a typed quantity. `leg / km` is a count of the unit, which has no dimension to compare."""
    if not (unit and isinstance(value, Measure) and value.is_typed) or value.has(Trait.UNIT):
        return value
    is_count = value.kind.dimension.is_one and value.kind != ANGLE and not value.kind.is_level
    return None if is_count or value.kind.dimension != unit.kind.dimension else _in_si(value)


def give_bare(site: Site, wanted: Measure, value: Value) -> None:
    """A typed angle or level takes any bare number, which must then be in radians or nepers."""
    if wanted.is_typed and is_bare(value) and (wanted.kind == ANGLE or wanted.kind.is_level):
        site.walk.state(Given(_in_si(wanted), value, Role.GIVEN, site._replace(operand=None).place))


def refuses_mixture(site: Site, left: Value, right: Value) -> bool:
    """Whether a typed quantity meets another library's in a way that is wrong."""
    for ours, theirs in ((left, right), (right, left)):
        library = theirs.library if isinstance(theirs, Measure | Opaque) else None
        if library in (None, TYPED) or not (isinstance(ours, Measure) and ours.is_typed):
            continue
        if library and (refusal := erasure.mixed_with(library.vendor, ours.kind)):
            site.breach(refusal, ours)
            return True
    return False


def ends_product(site: Site) -> bool:
    """Whether no more factors of a unit can follow this one."""
    waiting = [site.walk.statement] if site.walk.statement else []
    for node in waiting:
        if isinstance(node, cst.BinaryOperation | cst.AugAssign) and any(site.node is part for part in node.children):
            return not isinstance(node.operator, cst.Multiply | cst.Divide | cst.MultiplyAssign | cst.DivideAssign)
        if not isinstance(node, cst.BaseSuite):
            waiting += node.children
    return isinstance(site.node, cst.BinaryOperation)


def method_name(receiver: Value, name: str) -> str:
    """A member's name in the signature table. A typed quantity may be an array, a Series or a DataArray."""
    holders = _HOLDERS if isinstance(receiver, Measure) and receiver.is_typed else ()
    return next((dotted for holder in holders if signature_of(dotted := f"{holder}.{name}")), f"{_HOLDERS[0]}.{name}")


def _in_si(quantity: Measure) -> Measure | None:
    number = stripped(quantity)
    return number and replace(number, scale=1.0, offset=0.0, label="Np" if quantity.kind.is_level else None)
