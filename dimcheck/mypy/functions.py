"""dimcheck's own functions, such as `value_in` and `parse_quantity`."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from mypy.nodes import Expression, IndexExpr, RefExpr, TypeAlias, TypeApplication, TypeInfo
from mypy.plugin import FunctionSigContext
from mypy.types import AnyType, CallableType, Instance, Type, TypeType, get_proper_type

from dimcheck._unit_text import RefusedUnit, read_unit
from dimcheck.algebra import operations
from dimcheck.algebra.kind import CELSIUS, NUMBER, Kind
from dimcheck.algebra.violation import Violation
from dimcheck.mypy import blocks, codes, forms, linalg
from dimcheck.mypy.arguments import read_argument
from dimcheck.mypy.arithmetic import Arithmetic
from dimcheck.mypy.encoding import FAILED, SCALE, Shape, Value, any_type, broadcast, literal_text
from dimcheck.mypy.session import Session

_EXPRESS = "cannot express {right} in a unit of {left}"
_Rule = Callable[[Arithmetic, list[Expression]], Type | None]


def check(session: Session, rule: _Rule, ctx: FunctionSigContext) -> CallableType:
    signature = ctx.default_signature
    required = ctx.args[: signature.min_args]
    if any(len(actuals) != 1 for actuals in required):
        return signature
    arithmetic = Arithmetic(session)
    result = rule(arithmetic, [actuals[0] for actuals in required])
    if arithmetic.violation:
        session.report(arithmetic.violation, ctx.context)
        result = result and session.recovered(result, session.declared)
    return signature.copy_modified(ret_type=result or signature.ret_type)


def _value_in(arithmetic: Arithmetic, arguments: list[Expression]) -> Type | None:
    session = arithmetic.session
    value_type, unit_type = (get_proper_type(session.probe(argument)) for argument in arguments)
    value, unit = session.codec.read(value_type), session.codec.read(unit_type)
    if isinstance(unit_type, Instance) and unit_type.type.fullname == SCALE:
        unit = Value(CELSIUS, Shape.SCALAR)
    if blocks.is_block(unit_type) and (each := blocks.read(session.codec, unit_type)):
        if given := blocks.operand(session, arguments[0], value_type):
            linalg.checked(session, partial(linalg.entrywise, "=="), [given, each], arguments[0])
        return session.codec.plain_array()
    if value is None or unit is None:
        return _each_member(arithmetic, value_type, unit)
    _express(arithmetic, value.kind, unit.kind)
    return session.codec.write(Value(NUMBER, broadcast(value.shape, unit.shape)))


def _each_member(arithmetic: Arithmetic, union: Type, unit: Value | None) -> Type:
    """A union of unlike quantities: at least one member does not fit the unit."""
    codec = arithmetic.session.codec
    if blocks.class_of(union):
        for operand in read_argument(arithmetic.session, None, union).elements:
            _express(arithmetic, operand.value.kind, unit and unit.kind)
        return codec.plain_array()
    for member in getattr(union, "items", ()):
        if unit and (value := codec.read(member)):
            _express(arithmetic, value.kind, unit.kind)
    return codec.write(Value(NUMBER, Shape.EITHER))


def _format_in(arithmetic: Arithmetic, arguments: list[Expression]) -> None:
    session = arithmetic.session
    value, unit_type = session.codec.read(session.probe(arguments[0])), get_proper_type(session.probe(arguments[1]))
    text = literal_text(unit_type.last_known_value or unit_type if isinstance(unit_type, Instance) else unit_type)
    if text is None:
        return
    try:
        _express(arithmetic, value and value.kind, read_unit(text).kind)
    except RefusedUnit as refusal:
        arithmetic.settle(Violation(refusal.code, str(refusal)))


def _express(arithmetic: Arithmetic, value: Kind | None, unit: Kind | None) -> None:
    if value and unit:
        arithmetic.settle(operations.assign(unit, value, _EXPRESS))


def _as_kind(arithmetic: Arithmetic, arguments: list[Expression]) -> Type:
    codec = arithmetic.session.codec
    value, target = codec.read(arithmetic.session.probe(arguments[0])), _named_kind(arithmetic, arguments[1])
    if value and value.kind and target:
        arithmetic.settle(operations.rekind(target, value.kind))
    return codec.write(FAILED if arithmetic.violation or value is None else Value(target, value.shape))


def _parse_quantity(arithmetic: Arithmetic, arguments: list[Expression]) -> Type:
    return _unit_of(arithmetic, arguments[1:])


def _from_quantity(arithmetic: Arithmetic, arguments: list[Expression]) -> Type:
    return arithmetic.session.codec.write(Value(_named_kind(arithmetic, arguments[1]), Shape.EITHER))


def _unit_of(arithmetic: Arithmetic, arguments: list[Expression]) -> Type:
    return arithmetic.session.codec.write(Value(_named_kind(arithmetic, arguments[0]), Shape.SCALAR))


def _named_kind(arithmetic: Arithmetic, expression: Expression) -> Kind | None:
    """The kind that a type names where it is used as a value."""
    session = arithmetic.session
    node = expression.node if isinstance(expression, RefExpr) else None
    typ: Type | None = None
    if isinstance(node, TypeInfo):
        typ = Instance(node, [any_type()] * len(node.type_vars))
    elif isinstance(node, TypeAlias):
        typ = node.target
    elif isinstance(expression, IndexExpr) and isinstance(applied := expression.analyzed, TypeApplication):
        name = applied.expr.fullname if isinstance(applied.expr, RefExpr) else ""
        outcome = forms.combine(session.codec, name, applied.types) if name in forms.COMBINATORS else None
        return outcome and arithmetic.settle(outcome)
    elif isinstance(probed := get_proper_type(session.probe(expression)), TypeType):
        typ = probed.item
    elif isinstance(probed, AnyType):
        return None
    kind = session.codec.kind(typ) if typ else None
    if kind is None and not isinstance(get_proper_type(typ), AnyType):
        arithmetic.settle(Violation(codes.INVALID_DIMENSION, "expected a dimension, such as Torque"))
    return kind


RULES: dict[str, _Rule] = {
    "dimcheck.value_in": _value_in,
    "dimcheck.format_in": _format_in,
    "dimcheck.as_kind": _as_kind,
    "dimcheck.unit_of": _unit_of,
    "dimcheck.parse_quantity": _parse_quantity,
    "dimcheck.from_quantity": _from_quantity,
}
