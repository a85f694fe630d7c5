"""Operators. Each hook gives mypy a signature that returns the result which the algebra works out."""

from __future__ import annotations

from itertools import pairwise

from mypy.nodes import (
    ARG_POS,
    ComparisonExpr,
    Expression,
    FloatExpr,
    IntExpr,
    OperatorAssignmentStmt,
    OpExpr,
    RefExpr,
    UnaryExpr,
)
from mypy.plugin import MethodSigContext
from mypy.typeops import make_simplified_union
from mypy.types import CallableType, Instance, TupleType, Type, UnionType, get_proper_type

from dimcheck.algebra import catalogue, operations
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import CELSIUS, NUMBER
from dimcheck.algebra.violation import CELSIUS_IN_DERIVED_UNIT, Violation
from dimcheck.mypy import numbers, plain
from dimcheck.mypy.arguments import read_argument
from dimcheck.mypy.arithmetic import COMPARISONS, Arithmetic, Operand
from dimcheck.mypy.encoding import FAILED, QUANTITY, SCALE, Shape, Value, any_type, broadcast, is_ours
from dimcheck.mypy.session import Session
from dimcheck.mypy.traversal import has_quantity

_Expressions = tuple[Expression | None, Expression | None]
_ARITHMETIC = {
    "add": "+",
    "sub": "-",
    "mul": "*",
    "truediv": "/",
    "floordiv": "//",
    "mod": "%",
    "pow": "**",
    "matmul": "@",
    "divmod": "divmod",
}
# Each method with its symbol and whether its receiver is the right operand.
BINARY = {f"__{side}{name}__": (symbol, side == "r") for name, symbol in _ARITHMETIC.items() for side in ("", "r")}
BINARY |= {
    f"__{name}__": (symbol, False)
    for name, symbol in zip(("lt", "le", "gt", "ge", "eq", "ne"), COMPARISONS, strict=True)
}
_SEQUENCES = ("builtins.list", "builtins.tuple")
IN_PLACE = {f"__i{name}__": symbol for name, symbol in _ARITHMETIC.items()}


def binary(session: Session, method: str, ctx: MethodSigContext) -> CallableType:
    answer, place = _answer(session, method, ctx), ctx.context
    if isinstance(known := get_proper_type(answer.ret_type), Instance) and known.type.fullname == QUANTITY:
        return answer
    declared = session.declared if isinstance(place, OpExpr) else None
    if isinstance(place, OperatorAssignmentStmt) and not BINARY[method][1]:
        declared = ctx.type
    if declared is None or answer is ctx.default_signature:
        return answer
    result = session.recovered(answer.ret_type, declared)
    return answer if result is answer.ret_type else _accepting(answer, result)


def _answer(session: Session, method: str, ctx: MethodSigContext) -> CallableType:
    signature, context = ctx.default_signature, ctx.context
    if not ctx.args or len(ctx.args[0]) != 1:
        return signature
    argument = ctx.args[0][0]
    in_syntax = isinstance(context, (OpExpr, ComparisonExpr))
    # In an expression mypy has just checked the right operand.
    other = (session.checker.lookup_type_or_none(argument) if in_syntax else None) or session.probe(argument)
    symbol, reflected = BINARY[method]
    expressions: _Expressions = (argument, None) if reflected else (None, argument)
    if isinstance(context, OpExpr):
        expressions = context.left, context.right
    elif isinstance(context, ComparisonExpr):
        reflected = argument not in context.operands
        expressions = _compared(session, context, argument, other, ctx.type)
    receiver = _whole(session, expressions[reflected], ctx.type)
    other = numbers.without_zero(session, expressions[not reflected], other)
    key = (symbol, reflected, receiver, other)
    if answer := session.answers.get(key) or session.answers.get((key, *map(_literal, expressions))):
        return answer
    if not (is_ours(receiver) or is_ours(other)):
        return plain.operation(session, ctx, other, symbol) if symbol in ("**", "@") else signature

    arithmetic = Arithmetic(session)
    other = _as_array(arithmetic, receiver, argument, other)
    # mypy splits a union on the left of an operator itself, but not one on the right.
    proper = get_proper_type(other)
    members = proper.items if isinstance(proper, UnionType) and not session.codec.read(proper) else [other]
    pairs = [(member, receiver) if reflected else (receiver, member) for member in members]
    results = [result for types in pairs if (result := _result(arithmetic, symbol, types, expressions))]
    if not results or (len(results) < len(members) and symbol not in ("==", "!=")):
        return signature
    answer = _accepting(signature, results[0] if len(results) == 1 else make_simplified_union(results))
    if arithmetic.violation:
        with session.past_watchers(int(in_syntax)):
            session.report(arithmetic.violation, context)
    elif not arithmetic.consulted:
        session.answers[key] = answer
    elif all(_literal(expression) is not None for expression in arithmetic.consulted):
        session.answers[key, *map(_literal, expressions)] = answer
    return answer


def _whole(session: Session, operand: Expression | None, member: Type) -> Type:
    """mypy tries each member of a union by itself, but the zero in `x if x > 0 else 0` stands for the quantity."""
    typ = get_proper_type(session.checker.lookup_type_or_none(operand)) if operand else None
    if not isinstance(typ, UnionType) or is_ours(member):
        return member
    quantity = numbers.without_zero(session, operand, typ)
    return member if quantity is typ else quantity


def _as_array(arithmetic: Arithmetic, receiver: Type, operand: Expression, typ: Type) -> Type:
    """Beside an array, NumPy reads a list or a tuple as one."""
    session, proper = arithmetic.session, get_proper_type(typ)
    if not (isinstance(proper, TupleType) or (isinstance(proper, Instance) and proper.type.fullname in _SEQUENCES)):
        return typ
    array = session.codec.read(receiver)
    elements = read_argument(session, operand, typ).elements if array and array.shape is not Shape.SCALAR else []
    if not elements:
        return typ
    arithmetic.consulted.append(None)
    kind = arithmetic.joined(elements)
    return session.codec.write(Value(kind, Shape.ARRAY))


def _literal(expression: Expression | None) -> float | None:
    return expression.value if isinstance(expression, (IntExpr, FloatExpr)) else None


def unary(session: Session, ctx: MethodSigContext) -> CallableType:
    value = session.codec.read(ctx.type)
    if value is None or value.kind is None:
        return ctx.default_signature
    outcome = operations.negate(value.kind)
    if isinstance(outcome, Violation):
        session.report(outcome, ctx.context)
    result = FAILED if isinstance(outcome, Violation) else value._replace(kind=outcome)
    return ctx.default_signature.copy_modified(ret_type=session.codec.write(result))


def membership(session: Session, ctx: MethodSigContext) -> CallableType:
    """`x in values` compares x with each of them."""
    if isinstance(ctx.context, ComparisonExpr) and has_quantity(ctx.type) and len(ctx.args[0]) == 1:
        value, sought = ctx.args[0][0], session.probe(ctx.args[0][0])
        members = read_argument(session, None, ctx.type, depth=1).elements
        if members and (read := session.codec.read(sought)) and read.is_quantity:
            arithmetic = Arithmetic(session)
            for member in members:
                arithmetic.binary("==", Operand(read, sought, value), member)
            if arithmetic.violation and all(member.value.is_quantity for member in members):
                with session.past_watchers(1):
                    session.report(arithmetic.violation, ctx.context)
    return ctx.default_signature


def in_place(session: Session, method: str, ctx: MethodSigContext) -> CallableType:
    """`plain += quantity`, on a plain array. A quantity has no such methods, so mypy reads `q += x` as `q = q + x`."""
    if not ctx.args or len(ctx.args[0]) != 1 or not is_ours(other := session.probe(ctx.args[0][0])):
        return ctx.default_signature
    arithmetic = Arithmetic(session)
    result = _result(arithmetic, IN_PLACE[method], (ctx.type, other), (None, ctx.args[0][0]))
    if result is None:
        return ctx.default_signature
    if (value := session.codec.read(result)) and value.kind:
        arithmetic.settle(operations.assign(NUMBER, value.kind, "cannot store {right} in a plain array"))
    if arithmetic.violation:
        session.report(arithmetic.violation, ctx.context)
    return _accepting(ctx.default_signature, ctx.type)


def _result(
    arithmetic: Arithmetic,
    symbol: str,
    types: tuple[Type, Type],
    expressions: _Expressions,
) -> Type | None:
    """None if an operand is not numeric."""
    codec = arithmetic.session.codec
    if symbol == "divmod":
        pair = [result for part in ("//", "%") if (result := _result(arithmetic, part, types, expressions))]
        return TupleType(pair, codec.instance("builtins.tuple", any_type())) if len(pair) == 2 else None
    left, right = codec.read(types[0]), codec.read(types[1])
    if _is_scale(types[0]) or _is_scale(types[1]):
        if symbol not in ("*", "/", "**") or not all(
            value or _is_scale(typ) for value, typ in zip((left, right), types, strict=True)
        ):
            return None
        return codec.write(_with_scale(arithmetic, symbol, left, right, expressions))
    if left is None or right is None:
        return None
    shape = broadcast(left.shape, right.shape)
    if symbol == "@":
        if Shape.SCALAR in (left.shape, right.shape):
            return None
        shape = Shape.EITHER
    if left.kind == CELSIUS:
        arithmetic.consulted.append(None)
        if scale := _scale_in_derived_unit(arithmetic.session, symbol, right, expressions):
            arithmetic.settle(operations.celsius_in_derived_unit(scale))
    kind = arithmetic.binary(symbol, Operand(left, types[0], expressions[0]), Operand(right, types[1], expressions[1]))
    if symbol in COMPARISONS:
        return codec.truth(shape)
    return codec.write(FAILED if arithmetic.violation else Value(kind, shape))


def _with_scale(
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


def _scale_in_derived_unit(session: Session, symbol: str, right: Value, expressions: _Expressions) -> str | None:
    """The scale in `2 * degC / s`. A Celsius value may still enter a formula, or be divided by K."""
    reading, unit = expressions
    if symbol not in ("*", "/") or not isinstance(reading, OpExpr) or not (right.kind and right.is_quantity):
        return None
    scale = session.checker.lookup_type_or_none(reading.right)
    if not (scale and _is_scale(scale)) or (symbol == "/" and right.kind.dimension == TEMPERATURE):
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


def _compared(
    session: Session, chain: ComparisonExpr, argument: Expression, argument_type: Type, receiver: Type
) -> _Expressions:
    """The two operands of `a < b < c` that mypy is comparing. In a reflected call it passes only their types."""
    stored = session.checker.lookup_type_or_none
    for left, right in pairwise(chain.operands):
        if right is argument or (stored(left), get_proper_type(stored(right))) == (argument_type, receiver):
            return left, right
    return None, None


def _is_scale(typ: Type) -> bool:
    proper = get_proper_type(typ)
    return isinstance(proper, Instance) and proper.type.fullname == SCALE


def _accepting(signature: CallableType, result: Type) -> CallableType:
    return CallableType([any_type()], [ARG_POS], [None], result, signature.fallback, signature.name)
