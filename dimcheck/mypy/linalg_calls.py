"""The constructors of `dimcheck.linalg`, and the functions of NumPy and SciPy that keep a vector's dimensions apart."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import partial

from mypy.nodes import ARG_POS, ARG_STAR, CallExpr, Expression, ListExpr, StarExpr, TupleExpr
from mypy.plugin import FunctionSigContext, MethodSigContext
from mypy.types import CallableType, Type

from dimcheck.algebra import matrices, operations
from dimcheck.algebra.kind import ZERO
from dimcheck.algebra.matrices import Entry
from dimcheck.algebra.violation import Violation
from dimcheck.mypy import blocks, codes, linalg
from dimcheck.mypy.blocks import Block
from dimcheck.mypy.session import Session

CONSTRUCTORS = {
    "dimcheck.linalg.vector": "vector() takes one number for each element",
    "dimcheck.linalg.matrix": "matrix() takes rows of one length, each written out or a vector",
    "dimcheck.linalg.diagonal": "diagonal() takes one number for each entry",
}


def _same(block: Block) -> Block:
    return block


def _inverse(block: Block) -> Block:
    matrices.require_square(block.grid)
    return _pseudo_inverse(block)


def _pseudo_inverse(block: Block) -> Block:
    return Block(matrices.inverse(block.grid), block.rank)


def _solution(coefficients: Block, right: Block) -> Block:
    return linalg.product(_inverse(coefficients) if coefficients.rank else linalg.raised(-1, coefficients), right)


def _diagonal(block: Block) -> Block:
    if block.rank == 1:
        return Block(matrices.diagonal(block.grid[0]), 2)
    return Block((tuple(row[i] for i, row in enumerate(block.grid[: len(block.grid[0])])),), 1)


def _flat(block: Block) -> Block:
    return Block((tuple(entry for row in block.grid for entry in row),), 1)


def _item(block: Block) -> Block:
    if len(_flat(block).grid[0]) > 1:
        raise matrices.refused("item() needs an array of one entry")
    return block._replace(rank=0)


def _outer(left: Block, right: Block) -> Block:
    if (left.rank, right.rank) != (1, 1):
        raise matrices.refused("outer() needs two vectors")
    return Block(matrices.outer(left.grid[0], right.grid[0]), 2)


def _dot(left: Block, right: Block) -> Block:
    return linalg.entrywise("*", left, right) if 0 in (left.rank, right.rank) else linalg.product(left, right)


def _bounded(first: Block, *others: Block) -> Block:
    def rule(one: Entry, other: Entry) -> Entry | Violation:
        return one and other and operations.join(one, other)

    model = max(first, *others, key=lambda block: block.rank or 0)
    grid = model.grid
    for block in (first, *others):
        grid = matrices.entrywise(rule, grid, block.sized(len(grid), len(grid[0])), is_vector=model.rank == 1)
    return model._replace(grid=grid)


def _cholesky(block: Block) -> Block:
    """The factor L of a covariance, which maps pure numbers to the vector."""
    matrices.require_square(block.grid)
    [vector] = linalg.raised(Fraction(1, 2), _diagonal(block)).grid
    matrices.assign(matrices.outer(vector, vector), block.grid, is_vector=False)
    return Block(tuple((entry,) * len(vector) for entry in vector), 2)


# Each function with the number of arrays that it takes first, and its rule.
_RULES: dict[str, tuple[int, Callable[..., Block]]] = {
    **dict.fromkeys(
        ("abs", "absolute", "array", "asarray", "copy", "empty_like", "negative", "zeros_like"), (1, _same)
    ),
    **dict.fromkeys(("diag", "diagonal"), (1, _diagonal)),
    **dict.fromkeys(("maximum", "minimum", "allclose", "isclose", "assert_allclose"), (2, _bounded)),
    **dict.fromkeys(("flatten", "ravel"), (1, _flat)),
    "item": (1, _item),
    "add": (2, partial(linalg.entrywise, "+")),
    "cholesky": (1, _cholesky),
    "clip": (3, _bounded),
    "divide": (2, partial(linalg.entrywise, "/")),
    "dot": (2, _dot),
    "expm": (1, lambda block: Block(matrices.exponential(block.grid), 2)),
    "inv": (1, _inverse),
    "matmul": (2, linalg.product),
    "multiply": (2, partial(linalg.entrywise, "*")),
    "outer": (2, _outer),
    "pinv": (1, _pseudo_inverse),
    "solve": (2, _solution),
    "sqrt": (1, partial(linalg.raised, Fraction(1, 2))),
    "square": (1, partial(linalg.raised, 2)),
    "subtract": (2, partial(linalg.entrywise, "-")),
    "transpose": (1, linalg.transposed),
}
_TESTS = ("allclose", "isclose", "assert_allclose")
_JOINS = ("concatenate", "hstack")
SCIPY = tuple(f"scipy.linalg.{name}" for name in ("expm", "inv", "pinv", "solve"))


def construction(session: Session, fullname: str, ctx: FunctionSigContext) -> CallableType:
    signature, call = ctx.default_signature, ctx.context
    if not isinstance(call, CallExpr) or not set(call.arg_kinds) <= {ARG_POS, ARG_STAR}:
        return signature
    items = [StarExpr(item) if kind is ARG_STAR else item for item, kind in zip(call.args, call.arg_kinds, strict=True)]
    block, name = blocks.stacked(blocks.operands(session, items)), fullname.rpartition(".")[2]
    session.understood.add(call)
    if block is None or block.rank != (2 if name == "matrix" else 1):
        session.report(Violation(codes.INVALID_DIMENSION, CONSTRUCTORS[fullname]), call)
        return signature.copy_modified(ret_type=session.declared or signature.ret_type)
    is_blank = all(entry == ZERO for row in block.grid for entry in row)
    if is_blank and session.declared is None and call in session.scope.targets:
        session.report(Violation(codes.INVALID_DIMENSION, "zeros have no dimension: declare the type of this"), call)
    return signature.copy_modified(
        ret_type=blocks.write(session.codec, _diagonal(block) if name == "diagonal" else block)
    )


def method(session: Session, name: str, ctx: MethodSigContext) -> CallableType:
    result = function(session, name, ctx.context, ctx.type) if isinstance(ctx.context, CallExpr) else None
    return ctx.default_signature.copy_modified(ret_type=result) if result else ctx.default_signature


def function(session: Session, name: str, call: CallExpr, receiver: Type | None = None) -> Type | None:
    """The result of a function that is given a vector or a matrix. None if it is given none, or has no rule here."""
    if "dimcheck.linalg" not in session.modules or (name not in _RULES and name not in _JOINS):
        return None
    given = [item for item, kind in zip(call.args, call.arg_kinds, strict=True) if kind is ARG_POS]
    if name in _JOINS:
        return _joined(session, given[0]) if given else None
    count, rule = _RULES[name]
    pairs: list[tuple[Expression | None, Type]] = [(None, receiver)] if receiver else []
    pairs += [(item, session.probe(item)) for item in given[: count - len(pairs)]]
    if len(pairs) < count or not any(blocks.is_block(typ) for _, typ in pairs):
        return None
    found = [block for pair in pairs if (block := blocks.operand(session, *pair))]
    if len(found) < count:
        return None
    session.understood.add(call)
    result = linalg.checked(session, rule, found, call)
    return session.codec.instance("dimcheck._BoolOrArray") if name in _TESTS else result


def _joined(session: Session, parts: Expression) -> Type | None:
    items = parts.items if isinstance(parts, (ListExpr, TupleExpr)) else []
    found = [block for block in blocks.operands(session, items) if block and block.rank == 1]
    if len(found) < len(items) or not any(blocks.is_block(session.probe(item)) for item in items):
        return None
    return blocks.write(session.codec, Block((tuple(entry for block in found for entry in block.grid[0]),), 1))
