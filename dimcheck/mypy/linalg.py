"""The annotations, operators and indexing of `dimcheck.linalg`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from mypy.nodes import Context, Expression, IndexExpr, ListExpr, SliceExpr, TupleExpr
from mypy.plugin import AnalyzeTypeContext, AttributeContext, MethodSigContext
from mypy.typeops import make_simplified_union
from mypy.types import AnyType, CallableType, TupleType, Type, UnionType, get_proper_type

from dimcheck.algebra import matrices, operations
from dimcheck.algebra.dimension import Exponent
from dimcheck.algebra.kind import ZERO
from dimcheck.algebra.matrices import Entry, Refused
from dimcheck.algebra.violation import Violation
from dimcheck.mypy import blocks, codes, forms, numbers, stand_ins
from dimcheck.mypy.arithmetic import COMPARISONS
from dimcheck.mypy.blocks import Block
from dimcheck.mypy.encoding import MATRIX, SAMPLES, TRAJECTORY, VECTOR, Shape, any_type
from dimcheck.mypy.session import Session

FORMS = {
    VECTOR: "Vector[Length, Speed]",
    MATRIX: "Matrix[Out, In], where Out and In are vectors",
    "dimcheck._vectors.Covariance": "Covariance[V], where V is a vector",
    "dimcheck._vectors.Rate": "Rate[V], where V is a vector",
}
_SUMS = {"+": operations.add, "-": operations.subtract} | dict.fromkeys(COMPARISONS, operations.compare)
_PRODUCTS = {"*": operations.multiply, "/": operations.divide}


def annotation(session: Session, fullname: str, ctx: AnalyzeTypeContext) -> Type:
    codec = session.codec
    arguments = [ctx.api.analyze_type(argument) for argument in ctx.type.args]
    if pending := [argument for argument in arguments if forms.is_pending(argument)]:
        return pending[0]
    vectors = [block.grid[0] for argument in arguments if (block := blocks.read(codec, argument)) and block.rank == 1]
    unknown = [isinstance(get_proper_type(argument), AnyType) for argument in arguments]
    kinds = tuple(map(codec.kind, arguments))
    match fullname.rpartition(".")[2], vectors if len(vectors) == len(arguments) else None:
        case "Vector", _ if arguments and all(kind or is_any for kind, is_any in zip(kinds, unknown, strict=True)):
            return blocks.write(codec, Block((kinds,), 1))
        case "Matrix", [outputs, inputs]:
            return blocks.write(codec, Block(matrices.between(outputs, inputs), 2))
        case "Covariance", [vector]:
            return blocks.write(codec, Block(matrices.outer(vector, vector), 2))
        case "Rate", [vector]:
            return blocks.write(codec, Block((matrices.rate(vector),), 1))
    if not any(unknown):
        forms.fail(ctx, Violation(codes.INVALID_DIMENSION, f"write it like {FORMS[fullname]}"))
    return any_type()


def checked(session: Session, rule: Callable[..., Block], given: Sequence[Block], place: Context) -> Type:
    """The type that a rule gives. After a mistake it has the right size and fits everything, if it can."""
    declared = blocks.read(session.codec, session.declared) if session.declared else None
    try:
        result: Block | None = rule(*given)
    except Refused as refusal:
        session.report(refusal.violation, place)
        try:
            result = rule(*(block.unknown() for block in given))
        except Refused:
            result = declared
    # mypy narrows a variable to what is assigned to it, so it would stay unknown after one mistake.
    if result and declared and result == declared.unknown():
        result = declared
    return blocks.write(session.codec, result) if result else any_type()


def binary(
    session: Session, symbol: str, types: Sequence[Type], expressions: Sequence[Expression | None], place: Context
) -> Type | None:
    """None if an operand is not numeric, or the operator does not apply."""
    if isinstance(union := get_proper_type(types[1]), UnionType) and not session.codec.read(union):
        # mypy splits a union on the left itself.
        results = [binary(session, symbol, (types[0], item), expressions, place) for item in union.items]
        return make_simplified_union([result for result in results if result]) if all(results) else None
    left, right = (blocks.operand(session, *pair) for pair in zip(expressions, types, strict=True))
    if left is None or right is None:
        return None
    if symbol == "**" and right.rank == 0:
        return checked(session, partial(raised, numbers.exponent(session, expressions[1], types[1])), [left], place)
    if symbol == "@":
        return checked(session, product, [left, right], place) if 0 not in (left.rank, right.rank) else None
    if symbol not in (*_SUMS, *_PRODUCTS):
        return None
    result = checked(session, partial(entrywise, symbol), [left, right], place)
    return session.codec.truth(Shape.ARRAY) if symbol in COMPARISONS else result


def entrywise(symbol: str, left: Block, right: Block) -> Block:
    def rule(one: Entry, other: Entry) -> Entry | Violation:
        if symbol in _SUMS:
            return _SUMS[symbol](one, other) if one and other else None if ZERO in (one, other) else one or other
        return ZERO if ZERO in (one, other) else one and other and _PRODUCTS[symbol](one, other)

    model = max(left, right, key=lambda block: block.rank or 0)
    size, rank = (len(model.grid), len(model.grid[0])), 2 if left.is_diagonal or right.is_diagonal else model.rank
    return Block(matrices.entrywise(rule, left.sized(*size), right.sized(*size), is_vector=rank == 1), rank)


def product(left: Block, right: Block) -> Block:
    """`@`. An array of unknown size is taken for a vector, unless it is known to be diagonal."""
    inner = len(left.grid[0]) if left.rank else len(right.grid[0] if right.rank == 1 else right.grid)
    ranks = [block.rank or (2 if block.is_diagonal else 1) for block in (left, right)]
    columns = right.sized(1, inner)
    grid = matrices.product(left.sized(1, inner), matrices.transposed(columns) if ranks[1] == 1 else columns)
    entries = {entry for row in grid for entry in row}
    if any(block.rank is None and not block.is_diagonal for block in (left, right)) and len(entries) == 1:
        return Block(((entries.pop(),),), None)
    return Block(matrices.transposed(grid) if ranks[1] == 1 else grid, sum(ranks) - 2)


def raised(exponent: Exponent | None, base: Block) -> Block:
    def rule(entry: Entry, _: Entry) -> Entry | Violation:
        return entry if entry is None or entry == ZERO else operations.power(entry, exponent)

    return base._replace(grid=matrices.entrywise(rule, base.grid, base.grid, is_vector=base.rank == 1))


def transposed(block: Block) -> Block:
    return block._replace(grid=matrices.transposed(block.grid)) if block.rank == 2 else block


def transpose_attribute(session: Session, ctx: AttributeContext) -> Type:
    codec, instance = session.codec, blocks.class_of(ctx.type)
    if instance and instance.type.fullname in (TRAJECTORY, SAMPLES):
        other = SAMPLES if instance.type.fullname == TRAJECTORY else TRAJECTORY
        return blocks.rows_type(codec, other, blocks.row_of(codec, instance))
    block = blocks.read(codec, ctx.type)
    return blocks.write(codec, transposed(block)) if block else ctx.default_attr_type


def indexed(session: Session, ctx: AttributeContext) -> Type:
    """The base of a slice. As an instance and not a tuple, a vector has its `__getitem__` called."""
    base = session.checker.lookup_type(stand_ins.original(ctx.context))
    return (blocks.class_of(base) if isinstance(get_proper_type(base), TupleType) else None) or base


def get_item(session: Session, ctx: MethodSigContext) -> CallableType:
    signature, instance = ctx.default_signature, blocks.class_of(ctx.type)
    if instance is None or len(ctx.args[0]) != 1:
        return signature
    codec, name, indices = session.codec, instance.type.fullname, _indices(ctx.args[0][0])
    if name in (TRAJECTORY, SAMPLES):
        element, time = [*indices, None][:2] if name == TRAJECTORY else [*indices, None][1::-1]
        is_one_time = time is not None and _is_position(session, time)
        block = _selected(session, Block((blocks.row_of(codec, instance),), 1), [element], ctx.context)
        if block and not is_one_time:
            shape = Shape.ARRAY if block.rank == 0 else Shape.EITHER
            row = block.grid[0]
            whole = blocks.rows_type(codec, name, row) if block.rank else blocks.entry_type(codec, row[0], shape)
            return signature.copy_modified(ret_type=whole)
    else:
        block = (whole_block := blocks.read(codec, instance)) and _selected(session, whole_block, indices, ctx.context)
    return signature.copy_modified(ret_type=blocks.write(codec, block)) if block else signature


def set_item(session: Session, ctx: MethodSigContext) -> CallableType:
    whole, place = blocks.read(session.codec, ctx.type), ctx.context
    if whole is None or [len(actuals) for actuals in ctx.args] != [1, 1]:
        return ctx.default_signature
    stored = place.index if isinstance(place, IndexExpr) else ctx.args[0][0], ctx.args[1][0]
    target = _selected(session, whole, _indices(stored[0]), place)
    if target and (value := blocks.operand(session, stored[1], session.probe(stored[1]))):
        checked(session, _stored, [target, value], place)
    return ctx.default_signature


def iteration(session: Session, ctx: MethodSigContext) -> CallableType:
    codec, instance = session.codec, blocks.class_of(ctx.type)
    if instance is None:
        return ctx.default_signature
    items: Sequence[Type]
    if instance.type.fullname == MATRIX and (block := blocks.read(codec, instance)):
        items = [blocks.write(codec, Block((row,), 1)) for row in block.grid]
    elif instance.type.fullname == SAMPLES:
        items = [blocks.rows_type(codec, VECTOR, blocks.row_of(codec, instance))]
    else:
        shape = Shape.ARRAY if instance.type.fullname == TRAJECTORY else Shape.SCALAR
        items = [blocks.entry_type(codec, entry, shape) for entry in blocks.row_of(codec, instance)]
    return ctx.default_signature.copy_modified(ret_type=codec.instance("typing.Iterator", make_simplified_union(items)))


def _stored(target: Block, value: Block) -> Block:
    def rule(wanted: Entry, given: Entry) -> Entry | Violation:
        if wanted == ZERO and given not in (ZERO, None):
            raise matrices.refused("this entry was written as zero, so has no dimension: declare the type of the array")
        return wanted and given and operations.join(wanted, given, "cannot store {right} in place of {left}")

    size = len(target.grid), len(target.grid[0])
    if target.rank == 0 and value.rank in (0, None):
        if isinstance(outcome := rule(target.grid[0][0], value.grid[0][0]), Violation):
            raise Refused(outcome)
    else:
        matrices.entrywise(rule, target.grid, value.sized(*size), is_vector=target.rank == 1)
    return target


def _indices(index: Expression) -> list[Expression | None]:
    return list(index.items) if isinstance(index, TupleExpr) else [index]


def _selected(session: Session, block: Block, indices: Sequence[Expression | None], place: Context) -> Block | None:
    """The part that the indices pick. An index that is not constant must pick among like entries."""
    rank = block.rank or 0
    try:
        if len(indices) > rank:
            raise matrices.refused(f"too many indices for a {'vector' if rank == 1 else 'matrix'}")
        row_index, column_index = [*indices, None][:2] if rank == 2 else (None, indices[0])
        rows, keeps_rows = _picked(session, block.grid, row_index)
        columns, keeps_columns = _picked(session, matrices.transposed(rows), column_index)
    except Refused as refusal:
        session.report(refusal.violation, place)
        return None
    keeps_rows &= rank == 2
    return Block(matrices.transposed(columns) if keeps_columns else columns, keeps_rows + keeps_columns)


def _picked(session: Session, lines: matrices.Grid, index: Expression | None) -> tuple[matrices.Grid, bool]:
    """Some of the rows or columns, and whether that axis is kept."""
    if index is None:
        return lines, True
    is_slice = isinstance(index, SliceExpr)
    parts: Sequence[Expression | None] = index.items if isinstance(index, ListExpr) else [index]
    if isinstance(index, SliceExpr):
        parts = index.begin_index, index.end_index, index.stride
    values = [numbers.constant(session, part, session.probe(part)) if part else None for part in parts]
    if any(part and value is None for part, value in zip(parts, values, strict=True)):
        if is_slice or not _is_position(session, index):
            raise matrices.refused("the entries that this picks are not known: use constants, or a loop")
        return (_common(lines),), False
    whole = [None if value is None else int(value) for value in values]
    try:
        picked = lines[slice(*whole)] if is_slice else tuple(lines[position or 0] for position in whole)
    except (IndexError, ValueError):
        picked = ()
    if not picked:
        raise matrices.refused(f"this index is out of range for {len(lines)} entries")
    return picked, is_slice or isinstance(index, ListExpr)


def _common(lines: matrices.Grid) -> matrices.Row:
    """What a loop over a mixed vector or matrix picks is not known, as in `for i in range(n): p[i, i] *= 2`."""
    alike = ({entry for entry in entries if entry != ZERO} for entries in matrices.transposed(lines))
    return tuple(entries.pop() if len(entries) == 1 else None for entries in alike)


def _is_position(session: Session, index: Expression) -> bool:
    value = None if isinstance(index, SliceExpr) else session.codec.read(session.probe(index))
    return value is not None and value.shape in (Shape.SCALAR, Shape.EITHER)
