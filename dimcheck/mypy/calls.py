"""Calls of the functions in the signature table.

The table gives the kind of the result. Everything else, such as whether the result is a list or an array and whether
the other arguments are valid, comes from checking the same call with its quantities erased to floats.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from mypy.nodes import ARG_POS, CallExpr, OpExpr
from mypy.types import Type

from dimcheck.algebra import operations
from dimcheck.algebra.erasure import on_reading
from dimcheck.algebra.kind import ABSOLUTE, CELSIUS, NUMBER, ZERO, Kind
from dimcheck.algebra.signatures import ObjectResult, Parameter, Signature, solve
from dimcheck.mypy import erasure, numbers, readings
from dimcheck.mypy.arguments import ANY_DEPTH, Argument, read_argument, read_call
from dimcheck.mypy.arithmetic import STORE, Arithmetic
from dimcheck.mypy.encoding import LABELLED, Shape, Value, broadcast, is_ours
from dimcheck.mypy.session import Session

_SCALAR_LIBRARIES = ("math", "cmath", "statistics")
NUMERIC_LIBRARIES = (*_SCALAR_LIBRARIES, "builtins", "numpy")
CASTS = ("builtins.float", "builtins.int")
_ORDERING = ("builtins.max", "builtins.min", "builtins.sorted")
_COUNTING = ("builtins.round", "math.ceil", "math.floor", "math.trunc")
_KEEPING_LABELS = ("builtins.abs", "builtins.round", "numpy.clip", "numpy.round")
_SUMMING = ("sum", "mean", "average")
# A zero given for one of these is added, not compared.
_STARTS = ("start", "initial")
BLANK_LIKE = ("numpy.zeros_like", "numpy.empty_like")


class Function(NamedTuple):
    """`callee` is the function's own type, bound to a plain array if `receiver` is an array of quantities."""

    name: str
    signature: Signature
    callee: Type
    receiver: Type | None = None
    is_elementwise: bool = False

    @property
    def library(self) -> str:
        return self.name.partition(".")[0]


def check(session: Session, function: Function, call: CallExpr) -> Type | None:
    """The type of a call that has to do with quantities; None where mypy's own answer stands."""
    positional, keywords = read_call(session, call, _depth(function, call))
    if function.receiver:
        positional.insert(0, read_argument(session, None, function.receiver))
    bound = function.signature.bind(positional, keywords)
    # Elsewhere an argument with no unit in the table may be passed on to a callback, so it must stay as it is.
    is_numeric = function.library in NUMERIC_LIBRARIES
    arguments = [*positional, *keywords.values()] if is_numeric else [argument for _, argument in bound]
    operands = [operand for argument in arguments for operand in argument.elements]
    if misread := next(filter(None, (readings.misread(session, function.name, *pair) for pair in bound)), None):
        session.report(misread, call)
    has_quantities = any(is_ours(operand.type) for operand in operands)
    if not has_quantities:
        # NumPy says that `np.sqrt(2)` is Any, which would swallow the unit that it is multiplied by.
        is_plain_numpy = function.library == "numpy" and all(operand.value.kind for operand in operands)
        if not (is_plain_numpy and numbers.meets_quantity(session, call)):
            return None

    arithmetic = Arithmetic(session, f"{function.name.rpartition('.')[2]}()")
    kinds: list[Kind | None] = _kinds(arithmetic, function, call, positional, bound) if has_quantities else [NUMBER]
    if function.name.endswith(_SUMMING) and kinds[0] and kinds[0].is_ordinal:
        arithmetic.add(kinds[0], kinds[0])
    if "out" in keywords and kinds and kinds[0] and (target := arithmetic.joined(keywords["out"].elements)):
        arithmetic.settle(operations.assign(target, kinds[0], STORE))
    if arithmetic.violation:
        session.report(arithmetic.violation, call)
        kinds = [None for _ in kinds]
    if function.name in _ORDERING and "key" in keywords and not arithmetic.violation:
        return None  # the key wants the quantities themselves
    plain = erasure.check_erased(
        session, function.callee, call, [argument.expression for argument in arguments if argument.elements]
    )
    if function.name in _COUNTING and kinds[0] and kinds[0].dimension.is_one and erasure.is_integer(plain):
        return plain
    shapes = _shapes(function, arguments)
    if function.library == "numpy" and not shapes.has_array:
        # A field that starts as `np.full(n, 20 * degC)` goes on to be averaged over its neighbours.
        kinds = [ABSOLUTE if kind == CELSIUS else kind for kind in kinds]
    if shapes.fallback in LABELLED:
        if not kinds:
            return session.codec.truth(shapes.fallback)
        if len(kinds) == 1:
            return session.codec.write(Value(kinds[0], shapes.fallback))
    if not kinds and function.is_elementwise:
        return session.codec.truth(shapes.fallback)
    return erasure.restore(session.codec, plain, kinds, shapes)


def _depth(function: Function, call: CallExpr) -> int:
    if function.library != "builtins":
        return ANY_DEPTH
    # Builtins open one collection at most: max((a, b), (c, d)) compares tuples, whose members need not be alike.
    return int(function.name == "builtins.sum" or call.arg_kinds.count(ARG_POS) <= 1)


def _shapes(function: Function, arguments: list[Argument]) -> erasure.Shapes:
    shapes = {operand.value.shape for argument in arguments for operand in argument.elements}
    if function.library in _SCALAR_LIBRARIES or function.name in CASTS:
        return erasure.Shapes(Shape.SCALAR, is_rank_unknown=False, has_array=False)
    if not shapes.isdisjoint(LABELLED):
        if function.is_elementwise or function.name in _KEEPING_LABELS:
            return erasure.Shapes(broadcast(*shapes), is_rank_unknown=False, has_array=True)
        shapes = {Shape.ARRAY if shape in LABELLED else shape for shape in shapes}
    if function.name in (*_ORDERING, "builtins.sum") and Shape.ARRAY in shapes:
        return erasure.Shapes(Shape.EITHER, is_rank_unknown=True, has_array=False)
    fallback = Shape.ARRAY if any(argument.is_collection for argument in arguments) else broadcast(*shapes)
    if fallback is Shape.ARRAY and not function.is_elementwise:
        fallback = Shape.EITHER
    return erasure.Shapes(fallback, Shape.EITHER in shapes, Shape.ARRAY in shapes)


def _kinds(
    arithmetic: Arithmetic,
    function: Function,
    call: CallExpr,
    positional: list[Argument],
    bound: list[tuple[Parameter, Argument]],
) -> list[Kind | None]:
    """The kind of each result; a plain number for one that has no unit."""
    if function.name in BLANK_LIKE and positional:
        return [_blank_kind(arithmetic.session, call, arithmetic.joined(positional[0].elements))]
    return result_kinds(arithmetic, function.signature, bound)


def result_kinds(
    arithmetic: Arithmetic, signature: Signature, bound: list[tuple[Parameter, Argument]]
) -> list[Kind | None]:
    numeric = [(parameter, argument) for parameter, argument in bound if argument.elements]
    if signature.operator:
        return _apply(arithmetic, signature.operator, [argument for _, argument in numeric])
    given = [(parameter, arithmetic.joined(argument.elements)) for parameter, argument in numeric]
    for _, kind in given:
        arithmetic.settle(on_reading(kind, arithmetic.user) or NUMBER)
    # In normal(0, spread) the zero says nothing, so the spread must settle the unit.
    blank = [pair for pair in given if pair[1] and pair[1].family == ZERO.family]
    settled = {parameter.spec: (parameter, kind) for parameter, kind in given if (parameter, kind) not in blank}
    for parameter, zero in blank:
        other, kind = settled.get(parameter.spec, (parameter, None))
        if not (parameter.is_difference or other.is_difference or parameter.name in _STARTS):
            arithmetic.join(kind, zero)
    kinds = solve(signature, [pair for pair in given if pair not in blank or pair[0].spec not in settled], arithmetic)
    return [
        NUMBER if result is None or isinstance(result, ObjectResult) else kind
        for result, kind in zip(signature.results, kinds, strict=True)
    ]


def folded(arithmetic: Arithmetic, step: Signature, arguments: list[Argument]) -> Kind | None:
    """What comes of applying a function of two arguments along a collection."""
    if step.operator == "*":
        return _product(arithmetic, (_product_of_elements(arithmetic, argument) for argument in arguments))
    operand = arithmetic.as_one([element for argument in arguments for element in argument.elements])
    if step.operator in ("/", "**"):
        return arithmetic.power(operand.value.kind, None)
    return arithmetic.binary(step.operator, operand, operand) if step.operator else operand.value.kind


def _apply(arithmetic: Arithmetic, operator: str, arguments: list[Argument]) -> list[Kind | None]:
    if operator == "product":
        return [_product(arithmetic, (_product_of_elements(arithmetic, argument) for argument in arguments))]
    operands = [arithmetic.as_one(argument.elements) for argument in arguments]
    match operator, operands:
        case "each", _:
            return [operand.value.kind for operand in operands]
        case "*", _ if len(operands) != 2:
            return [_product(arithmetic, (operand.value.kind for operand in operands))]
        case "*+", [left, right, addend]:
            return [arithmetic.add(arithmetic.binary("*", left, right), arithmetic.term(addend))]
        case _, [left, right] if operator != "*+":
            return [arithmetic.binary(operator, left, right)]
    return [None]


def _product(arithmetic: Arithmetic, factors: Iterable[Kind | None]) -> Kind | None:
    product: Kind | None = NUMBER
    for factor in factors:
        product = arithmetic.multiply(product, factor)
    return product


def _product_of_elements(arithmetic: Arithmetic, argument: Argument) -> Kind | None:
    """It has a dimension only if the number of elements can be seen."""
    values = [operand.value for operand in argument.elements]
    if (argument.is_counted or not argument.is_collection) and all(value.shape is Shape.SCALAR for value in values):
        return _product(arithmetic, (value.kind for value in values))
    return arithmetic.power(arithmetic.joined(argument.elements), None)


def _blank_kind(session: Session, call: CallExpr, model: Kind | None) -> Kind | None:
    """`zeros_like(x)` has the kind of x, unless it is given another: by a factor, or by where it goes."""
    parent = session.scope.parents.get(call)
    if isinstance(parent, OpExpr) and parent.op in ("*", "/"):
        return NUMBER
    wanted = session.codec.read(session.declared) if session.declared else None
    return wanted.kind if wanted and wanted.kind else model
