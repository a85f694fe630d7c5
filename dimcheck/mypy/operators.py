"""Operators. Each hook gives mypy a signature that returns the result which the algebra works out."""

from __future__ import annotations

from itertools import pairwise

from mypy.nodes import (
    ARG_POS,
    ComparisonExpr,
    Context,
    Expression,
    FloatExpr,
    IntExpr,
    OperatorAssignmentStmt,
    OpExpr,
)
from mypy.plugin import MethodSigContext
from mypy.typeops import make_simplified_union
from mypy.types import CallableType, Instance, TupleType, Type, UninhabitedType, UnionType, get_proper_type

from dimcheck.algebra import erasure, operations
from dimcheck.algebra.kind import CELSIUS, NUMBER
from dimcheck.algebra.violation import Violation
from dimcheck.mypy import blocks, habits, linalg, numbers, plain, scales
from dimcheck.mypy.arguments import read_argument
from dimcheck.mypy.arithmetic import COMPARISONS, Arithmetic, Operand
from dimcheck.mypy.encoding import FAILED, QUANTITY, Shape, Value, any_type, broadcast, is_ours, unit_library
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
    types = (other, receiver) if reflected else (receiver, other)
    if blocks.is_block(receiver) or blocks.is_block(other):
        with session.past_watchers(int(in_syntax)):
            block = linalg.binary(session, symbol, types, expressions, context)
        return _accepting(signature, block) if block else _refusing(signature, receiver)
    if not (is_ours(receiver) or is_ours(other)):
        if symbol in ("*", "/") and (misplaced := habits.as_declared(session, context)):
            with session.past_watchers(1):
                session.report(misplaced, context)
        if symbol in ("==", "!="):
            return plain.equality(session, ctx, other)
        return plain.operation(session, ctx, other, symbol) if symbol in ("**", "@") else signature

    if library := unit_library(receiver) or unit_library(other):
        return _with_foreign(session, library, receiver if is_ours(receiver) else other, ctx)

    arithmetic = Arithmetic(session)
    other = _as_array(arithmetic, receiver, argument, other)
    # mypy splits a union on the left of an operator itself, but not one on the right.
    proper = get_proper_type(other)
    members = proper.items if isinstance(proper, UnionType) and not session.codec.read(proper) else [other]
    pairs = [(member, receiver) if reflected else (receiver, member) for member in members]
    results = [result for types in pairs if (result := _result(arithmetic, symbol, types, expressions, context))]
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


def _with_foreign(session: Session, library: str, ours: Type, ctx: MethodSigContext) -> CallableType:
    value = session.codec.read(ours)
    refusal = value and value.kind and erasure.mixed_with(library, value.kind)
    if not refusal:
        return _accepting(ctx.default_signature, any_type()) if is_ours(ctx.type) else ctx.default_signature
    with session.past_watchers(int(isinstance(ctx.context, (OpExpr, ComparisonExpr)))):
        session.report(refusal, ctx.context)
    return _accepting(ctx.default_signature, session.codec.write(FAILED))


def _refusing(signature: CallableType, receiver: Type) -> CallableType:
    """The stub of a vector takes any operand."""
    return signature.copy_modified(arg_types=[UninhabitedType()]) if blocks.is_block(receiver) else signature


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
    place = ctx.context
    if value.kind == CELSIUS and isinstance(place, Expression) and habits.misreads_celsius(session, place):
        outcome = erasure.SCALED_CELSIUS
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
    place: Context | None = None,
) -> Type | None:
    """None if an operand is not numeric."""
    codec = arithmetic.session.codec
    if symbol == "divmod":
        pair = [result for part in ("//", "%") if (result := _result(arithmetic, part, types, expressions))]
        return TupleType(pair, codec.instance("builtins.tuple", any_type())) if len(pair) == 2 else None
    left, right = codec.read(types[0]), codec.read(types[1])
    if scales.is_scale(types[0]) or scales.is_scale(types[1]):
        if symbol not in ("*", "/", "**") or not all(
            value or scales.is_scale(typ) for value, typ in zip((left, right), types, strict=True)
        ):
            return None
        return codec.write(scales.operation(arithmetic, symbol, left, right, expressions))
    if left is None or right is None:
        return None
    shape = broadcast(left.shape, right.shape)
    if symbol == "@":
        if Shape.SCALAR in (left.shape, right.shape):
            return None
        shape = Shape.EITHER
    if left.kind == CELSIUS:
        arithmetic.consulted.append(None)
        if scale := scales.in_derived_unit(arithmetic.session, symbol, right, expressions):
            arithmetic.settle(operations.celsius_in_derived_unit(scale))
    operands = Operand(left, types[0], expressions[0]), Operand(right, types[1], expressions[1])
    kind = habits.operation(arithmetic, symbol, *operands, place, arithmetic.binary(symbol, *operands))
    if symbol in COMPARISONS:
        return codec.truth(shape)
    return codec.write(FAILED if arithmetic.violation else Value(kind, shape))


def _compared(
    session: Session, chain: ComparisonExpr, argument: Expression, argument_type: Type, receiver: Type
) -> _Expressions:
    """The two operands of `a < b < c` that mypy is comparing. In a reflected call it passes only their types."""
    stored = session.checker.lookup_type_or_none
    for left, right in pairwise(chain.operands):
        if right is argument or (stored(left), get_proper_type(stored(right))) == (argument_type, receiver):
            return left, right
    return None, None


def _accepting(signature: CallableType, result: Type) -> CallableType:
    return CallableType([any_type()], [ARG_POS], [None], result, signature.fallback, signature.name)
