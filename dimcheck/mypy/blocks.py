"""Vectors and matrices as mypy types and back, and anything else as an operand beside one.

A vector is a tuple type, so that mypy unpacks it by itself. A matrix lists its rows, so that two which map the same
vectors in different scales, as a gain and a covariance may, are one type.
"""

from __future__ import annotations

from typing import NamedTuple

from mypy.nodes import CallExpr, Expression, ListExpr, OpExpr, StarExpr, TupleExpr
from mypy.types import Instance, TupleType, Type, UnionType, UnpackType, get_proper_type

from dimcheck.algebra import matrices
from dimcheck.algebra.dimension import ONE
from dimcheck.algebra.kind import ABSOLUTE, CELSIUS, NUMBER, ZERO, Kind
from dimcheck.algebra.matrices import Entry, Grid, Row
from dimcheck.mypy import numbers
from dimcheck.mypy.encoding import MATRIX, SAMPLES, TRAJECTORY, VECTOR, Codec, Shape, Value, any_type
from dimcheck.mypy.session import Session

_ZERO_CLASS = "dimcheck._vectors._Zero"
_LARGEST = 200


class Block(NamedTuple):
    """A number has rank 0 and a vector is one row. An array of one dimension and unknown size has rank None."""

    grid: Grid
    rank: int | None
    # An array such as `np.eye(n) * noise`, which is zero but for its diagonal.
    is_diagonal: bool = False

    def sized(self, height: int, width: int) -> Grid:
        if self.rank is not None:
            return self.grid
        return matrices.diagonal(self.grid[0] * width) if self.is_diagonal else (self.grid[0] * width,) * height

    def unknown(self) -> Block:
        return self._replace(grid=tuple((None,) * len(row) for row in self.grid))


def class_of(typ: Type) -> Instance | None:
    """The instance behind one of the types of `dimcheck.linalg`."""
    proper = get_proper_type(typ)
    instance = proper.partial_fallback if isinstance(proper, TupleType) else proper
    return instance if isinstance(instance, Instance) and instance.type.module_name == "dimcheck._vectors" else None


def is_block(typ: Type) -> bool:
    if isinstance(proper := get_proper_type(typ), UnionType):
        return all(map(is_block, proper.items))
    return (instance := class_of(typ)) is not None and instance.type.fullname in (VECTOR, MATRIX)


def row_of(codec: Codec, instance: Instance) -> Row:
    return tuple(ZERO if _is_zero(dimension) else codec.kind(dimension) for dimension in instance.args)


def read(codec: Codec, typ: Type) -> Block | None:
    """None for any other type, and for a bare `Vector` or `Matrix`, whose size is not known."""
    instance = class_of(typ)
    if instance is None or not instance.args or not is_block(instance):
        return None
    if instance.type.fullname == VECTOR:
        is_sized = all(not isinstance(part, UnpackType) for part in instance.args)
        return Block((row_of(codec, instance),), 1) if is_sized else None
    rows = [class_of(row) for row in instance.args]
    return Block(tuple(row_of(codec, row) for row in rows if row), 2) if all(rows) else None


def write(codec: Codec, block: Block) -> Type:
    if block.rank == 2:
        return codec.instance(MATRIX, *(codec.instance(VECTOR, *_dimensions(codec, row)) for row in block.grid))
    if block.rank == 1:
        return rows_type(codec, VECTOR, block.grid[0])
    return entry_type(codec, block.grid[0][0], Shape.SCALAR if block.rank == 0 else Shape.EITHER)


def rows_type(codec: Codec, name: str, row: Row) -> Type:
    """A vector, or a vector at each of several times."""
    instance = codec.instance(name, *_dimensions(codec, row))
    shape = Shape.ARRAY if name == TRAJECTORY else Shape.SCALAR
    return instance if name == SAMPLES else TupleType([entry_type(codec, entry, shape) for entry in row], instance)


def entry_type(codec: Codec, entry: Entry, shape: Shape = Shape.SCALAR) -> Type:
    return codec.write(Value(None if entry == ZERO else entry, shape))


def operand(session: Session, expression: Expression | None, typ: Type) -> Block | None:
    """A vector or a matrix, or a number, an array or a list that stands beside one."""
    codec, proper = session.codec, get_proper_type(typ)
    if block := read(codec, proper):
        return block
    if value := codec.read(proper):
        is_blank = value.kind == NUMBER and numbers.fits_any_unit(session, expression, proper)
        entry = ZERO if is_blank else as_entry(value.kind)
        is_number = value.shape is Shape.SCALAR
        block = Block(((entry,),), 0 if is_number else None, not is_number and is_diagonal(session, expression))
        size = _identity_size(session, expression) if block.is_diagonal else None
        return Block(block.sized(size, size), 2) if size else block
    if isinstance(proper, UnionType):
        members = {read(codec, item) for item in proper.items}
        return members.pop() if len(members) == 1 else None
    if isinstance(expression, (ListExpr, TupleExpr)):
        return stacked(operands(session, expression.items))
    if isinstance(proper, TupleType):
        return stacked([operand(session, None, item) for item in proper.items])
    return None


def operands(session: Session, items: list[Expression]) -> list[Block | None]:
    """The items of a display or a call, with any vector that is unpacked there."""
    found: list[Block | None] = []
    for item in items:
        if isinstance(item, StarExpr):
            inner = operand(session, item.expr, session.probe(item.expr))
            found += [Block(((entry,),), 0) for entry in inner.grid[0]] if inner and inner.rank == 1 else [None]
        else:
            found.append(operand(session, item, session.probe(item)))
    return found


def stacked(parts: list[Block | None]) -> Block | None:
    """Numbers as a vector, or vectors of one length as a matrix."""
    blocks = [part for part in parts if part]
    if not blocks or len(blocks) < len(parts):
        return None
    if all(not block.rank for block in blocks):
        return Block((tuple(block.grid[0][0] for block in blocks),), 1)
    if all(block.rank == 1 and len(block.grid[0]) == len(blocks[0].grid[0]) for block in blocks):
        return Block(tuple(block.grid[0] for block in blocks), 2)
    return None


def as_entry(kind: Kind | None) -> Entry:
    """As in an array, a Celsius value goes on to be averaged and stepped."""
    return Kind(ONE) if kind and kind.is_bare else ABSOLUTE if kind == CELSIUS else kind


def is_diagonal(session: Session, expression: Expression | None) -> bool:
    return _identity_in(session, expression) is not None


def _identity_in(session: Session, expression: Expression | None, hops: int = 8) -> CallExpr | None:
    """The `np.eye(n)` that is a factor of this."""
    expression = numbers.source(session, expression)
    if isinstance(expression, OpExpr) and expression.op in ("*", "/") and hops:
        right = _identity_in(session, expression.right, hops - 1) if expression.op == "*" else None
        return right or _identity_in(session, expression.left, hops - 1)
    if isinstance(expression, CallExpr) and numbers.library_name(expression.callee) in ("eye", "identity"):
        others = list(expression.arg_names[1:])
        return expression if expression.args and others in ([], ["dtype"]) else None
    return None


def _identity_size(session: Session, expression: Expression | None) -> int | None:
    call = _identity_in(session, expression)
    size = numbers.constant(session, call.args[0]) if call else None
    return int(size) if size and 0 < size <= _LARGEST else None


def _dimensions(codec: Codec, row: Row) -> list[Type]:
    return [
        codec.instance(_ZERO_CLASS) if entry == ZERO else codec.dimension_type(entry) if entry else any_type()
        for entry in row
    ]


def _is_zero(dimension: Type) -> bool:
    proper = get_proper_type(dimension)
    return isinstance(proper, Instance) and proper.type.fullname == _ZERO_CLASS
