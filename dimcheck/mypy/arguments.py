"""The arguments of a call as operands. A collection stands for its elements."""

from __future__ import annotations

from typing import NamedTuple

from mypy.maptype import map_instance_to_supertype
from mypy.nodes import ARG_POS, ARG_STAR, CallExpr, Expression, LambdaExpr, ListExpr, SetExpr, StarExpr, TupleExpr
from mypy.types import Instance, NoneType, TupleType, Type, UnionType, get_proper_type

from dimcheck.algebra.kind import ZERO
from dimcheck.mypy import blocks, numbers
from dimcheck.mypy.arithmetic import Operand
from dimcheck.mypy.encoding import Shape
from dimcheck.mypy.session import Session

ANY_DEPTH = 32
_TEXT = ("builtins.str", "builtins.bytes")


class Argument(NamedTuple):
    """`elements` is empty for an argument that is not numeric. A method's receiver has no expression."""

    expression: Expression | None
    elements: list[Operand]
    is_collection: bool = False
    # The collection is written out or is a tuple, so there is one operand for each element.
    is_counted: bool = False


def read_call(session: Session, call: CallExpr, depth: int) -> tuple[list[Argument], dict[str, Argument]]:
    """The positional arguments and the keywords. Collections are opened `depth` deep."""
    positional, keywords = [], {}
    for expression, kind, name in zip(call.args, call.arg_kinds, call.arg_names, strict=True):
        argument = Argument(expression, [])
        if not isinstance(expression, LambdaExpr):
            argument = read_argument(session, expression, session.probe(expression), depth + (kind is ARG_STAR))
        if name:
            keywords[name] = argument
        elif kind in (ARG_POS, ARG_STAR):
            positional.append(argument)
    return positional, keywords


def read_argument(session: Session, expression: Expression | None, typ: Type, depth: int = ANY_DEPTH) -> Argument:
    operands = _elements(session, expression, typ, depth) or []
    is_collection = bool(operands) and session.codec.read(typ) is None
    is_counted = isinstance(get_proper_type(typ), TupleType) or all(operand.expression for operand in operands)
    return Argument(expression, operands, is_collection, is_collection and is_counted)


def _elements(session: Session, expression: Expression | None, typ: Type, depth: int) -> list[Operand] | None:
    proper = get_proper_type(numbers.without_zero(session, expression, typ))
    if value := session.codec.read(proper):
        return [Operand(value, proper, expression)]
    members: list[tuple[Expression | None, Type, int]]
    if (instance := blocks.class_of(proper)) and not isinstance(proper, TupleType):
        block = blocks.read(session.codec, instance)
        entries = {
            entry: None for row in (block.grid if block else [blocks.row_of(session.codec, instance)]) for entry in row
        }
        members = [
            (None, blocks.entry_type(session.codec, entry, Shape.ARRAY), depth) for entry in entries if entry != ZERO
        ]
    elif isinstance(proper, UnionType):
        members = [(None, item, depth) for item in proper.items if not isinstance(get_proper_type(item), NoneType)]
    elif depth == 0:
        return None
    elif isinstance(expression, (ListExpr, TupleExpr, SetExpr)):
        items = [(item.expr, depth) if isinstance(item, StarExpr) else (item, depth - 1) for item in expression.items]
        members = [(item, session.probe(item), inner_depth) for item, inner_depth in items]
    elif isinstance(proper, TupleType):
        members = [(None, item, depth - 1) for item in proper.items]
    elif isinstance(proper, Instance) and proper.type.has_base("typing.Iterable") and proper.type.fullname not in _TEXT:
        iterable = next(base for base in proper.type.mro if base.fullname == "typing.Iterable")
        element = map_instance_to_supertype(proper, iterable).args[0]
        members = [(None, numbers.without_zero(session, expression, element), depth - 1)]
    else:
        return None
    found: list[Operand] = []
    for member in members:
        if (inner := _elements(session, *member)) is None:
            return None
        found += inner
    return found
