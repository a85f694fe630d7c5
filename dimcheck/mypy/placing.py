"""What the source says of a value that mypy has refused for a declared quantity: it may be a zero, which fits."""

from __future__ import annotations

from collections.abc import Iterator

from mypy.binder import get_declaration
from mypy.checker_state import checker_state
from mypy.errors import ErrorInfo
from mypy.nodes import (
    ConditionalExpr,
    DictExpr,
    DictionaryComprehension,
    Expression,
    LambdaExpr,
    ListComprehension,
    ListExpr,
    MemberExpr,
    MypyFile,
    NameExpr,
    OpExpr,
    SetExpr,
    TupleExpr,
)
from mypy.server.subexpr import get_subexpressions
from mypy.types import Type, UnionType, flatten_nested_unions, get_proper_type

from dimcheck.algebra.erasure import UNBOUNDED
from dimcheck.algebra.kind import NUMBER, ZERO, Kind
from dimcheck.mypy import blocks, numbers
from dimcheck.mypy.encoding import Shape
from dimcheck.mypy.printed_types import Source
from dimcheck.mypy.session import Session
from dimcheck.mypy.traversal import parts


def source_of(session: Session, error: ErrorInfo) -> Source:
    """An error holds only a position, which is that of the value."""
    if checker_state.type_checker is None:
        return Source()
    value = next(_at((error.line, error.column, error.end_line, error.end_column), session.checker.tree), None)
    if value is None:
        return Source()
    _narrow(session, value)
    kinds = {kind for leaf in _leaves(session, value) if (kind := _bare_kind(session, leaf))}
    bare = NUMBER if not kinds or kinds - {ZERO, UNBOUNDED} else ZERO if ZERO in kinds else UNBOUNDED
    return Source(bare, blocks.is_diagonal(session, value))


def _narrow(session: Session, value: Expression) -> None:
    """After `if limit is None: limit = 0.0`, mypy would still take `limit` for None, as it has refused the value."""
    target, given = session.scope.targets.get(value), session.codec.read(session.probe(value))
    declared = get_proper_type(get_declaration(target)) if isinstance(target, (NameExpr, MemberExpr)) else None
    if target and given and isinstance(declared, UnionType):
        members = [item for item in flatten_nested_unions([declared]) if _has_shape(session, item, given.shape)]
        if members:
            session.checker.binder.assign_type(target, members[0], declared)


def _has_shape(session: Session, typ: Type, shape: Shape) -> bool:
    value = session.codec.read(typ)
    return value.is_quantity and value.shape is shape if value else blocks.is_block(typ) and shape is Shape.ARRAY


def _at(span: tuple[int, int, int, int], tree: MypyFile) -> Iterator[Expression]:
    for node in get_subexpressions(tree):
        if (node.line, node.column, node.end_line, node.end_column) == span:
            yield node
        elif isinstance(node, DictExpr):
            yield from (v for k, v in node.items if k and (k.line, k.column, v.end_line, v.end_column) == span)


def _bare_kind(session: Session, leaf: Expression) -> Kind | None:
    """None if there is no bare number in it."""
    typ = session.probe(leaf)
    if (kind := numbers.bare_kind(session, leaf, typ)) != NUMBER:
        return kind
    if numbers.without_zero(session, leaf, typ) is not typ:
        return ZERO
    whole = session.codec.read(typ)
    values = [whole] if whole else map(session.codec.read, parts(typ))
    return NUMBER if any(value and not value.is_quantity for value in values) else None


def _leaves(session: Session, value: Expression) -> Iterator[Expression]:
    inner: list[Expression]
    match value:
        case ListExpr(items=inner) | TupleExpr(items=inner) | SetExpr(items=inner):
            pass
        case DictExpr():
            inner = [item for _, item in value.items]
        case ConditionalExpr():
            inner = [value.if_expr, value.else_expr]
        case OpExpr(op="*", left=ListExpr() | TupleExpr()):
            inner = [value.left]
        case ListComprehension():
            inner = [value.generator.left_expr]
        case DictionaryComprehension():
            inner = [value.value]
        case LambdaExpr():
            inner = [value.expr()]
        case _:
            yield value
            return
    for item in inner:
        yield from _leaves(session, item)
