"""Operations with `degC` or `degF` itself, which applies to the number on its left and to nothing else."""

from __future__ import annotations

from mypy.nodes import Expression, FloatExpr, IntExpr, OpExpr, RefExpr, UnaryExpr
from mypy.types import Instance, Type, get_proper_type

from dimcheck.algebra import catalogue, operations
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import CELSIUS, NUMBER
from dimcheck.algebra.violation import CELSIUS_IN_DERIVED_UNIT, Violation
from dimcheck.mypy.arithmetic import Arithmetic
from dimcheck.mypy.encoding import FAILED, SCALE, Value
from dimcheck.mypy.session import Session

_Expressions = tuple[Expression | None, Expression | None]


def operation(
    arithmetic: Arithmetic,
    symbol: str,
    left: Value | None,
    right: Value | None,
    expressions: _Expressions,
) -> Value:
    """An operation with degC or degF itself, whose value is None."""
    if symbol == "*" and left and (left.kind is None or left.kind.dimension.is_one):
        return Value(CELSIUS, left.shape)
    name = _scale_symbol(expressions[1 if left else 0])
    violation = operations.celsius_in_derived_unit(name)
    if symbol == "*" and right and right.kind == NUMBER:
        violation = Violation(
            CELSIUS_IN_DERIVED_UNIT, f"{name} applies to the number on its left", help="write the number first"
        )
    elif symbol == "/" and left and left.kind and left.kind.dimension == TEMPERATURE:
        violation = violation._replace(help="to read a temperature on this scale, use value_in")
    arithmetic.settle(violation)
    return FAILED


def in_derived_unit(session: Session, symbol: str, right: Value, expressions: _Expressions) -> str | None:
    """The scale in `2 * degC / s`. A Celsius value may still enter a formula, or be divided by K."""
    reading, unit = expressions
    if symbol not in ("*", "/") or not isinstance(reading, OpExpr) or not (right.kind and right.is_quantity):
        return None
    scale = session.checker.lookup_type_or_none(reading.right)
    if not (scale and is_scale(scale)) or (symbol == "/" and right.kind.dimension == TEMPERATURE):
        return None
    return _scale_symbol(reading.right) if _is_unit(unit, with_numbers=symbol == "/") else None


def _is_unit(expression: Expression | None, with_numbers: bool) -> bool:
    if isinstance(expression, OpExpr) and expression.op in ("*", "/", "**"):
        return _is_unit(expression.left, with_numbers) and (
            expression.op == "**" or _is_unit(expression.right, with_numbers)
        )
    if isinstance(expression, UnaryExpr):
        return _is_unit(expression.expr, with_numbers)
    if isinstance(expression, RefExpr):
        return expression.fullname.startswith("dimcheck.units.")
    return with_numbers and isinstance(expression, (IntExpr, FloatExpr))


def _scale_symbol(expression: Expression | None) -> str:
    name = expression.fullname.removeprefix("dimcheck.units.") if isinstance(expression, RefExpr) else ""
    return spelling.symbol if (spelling := catalogue.python_names().get(name)) and spelling.unit.offset else "°C"


def is_scale(typ: Type) -> bool:
    proper = get_proper_type(typ)
    return isinstance(proper, Instance) and proper.type.fullname == SCALE
