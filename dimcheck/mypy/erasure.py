"""A call as it runs, on plain floats and arrays, and its result with the units put back."""

from __future__ import annotations

from collections.abc import Container, Sequence
from typing import NamedTuple

from mypy.nodes import CallExpr, Expression, ListExpr, SetExpr, StarExpr, TempNode, TupleExpr
from mypy.types import AnyType, Instance, TupleType, Type, UnionType, get_proper_type

from dimcheck.algebra.kind import NUMBER, Kind
from dimcheck.mypy.blocks import class_of
from dimcheck.mypy.encoding import LABELLED, MATRIX, SAMPLES, Codec, Shape, Value, shape_of
from dimcheck.mypy.session import Session
from dimcheck.mypy.traversal import parts, rebuilt

_INTEGERS = ("builtins.int", "numpy.integer", "numpy.bool")
_TRUTHS = ("builtins.bool", "numpy.bool")


class Shapes(NamedTuple):
    """What the arguments say about the shape of the result."""

    # For a result that NumPy's stubs leave as `Any`.
    fallback: Shape
    # An argument may be a scalar or an array, and the stubs were told that it is a scalar.
    is_rank_unknown: bool
    has_array: bool


def erased(codec: Codec, typ: Type) -> Type:
    def replace(instance: Instance) -> Type | None:
        shape = shape_of(instance.type)
        if shape in LABELLED or instance.type.fullname in (MATRIX, SAMPLES):
            return codec.plain_array()
        return shape and codec.write(Value(NUMBER, shape))

    if isinstance(get_proper_type(typ), UnionType) and (value := codec.read(typ)) and value.is_quantity:
        return codec.write(Value(NUMBER, value.shape))
    if class_of(typ):
        return codec.plain_array()
    return rebuilt(typ, replace)


def check_erased(session: Session, callee: Type, call: CallExpr, numeric: Container[Expression | None]) -> Type:
    """Let mypy check the call with its numeric arguments erased."""
    arguments = [_erased_expression(session, argument) if argument in numeric else argument for argument in call.args]
    checker = session.checker.expr_checker
    # What the result is wanted for has units, so it must not steer the inference.
    checker.type_context.append(None)
    try:
        with session.checker.local_type_map:
            return checker.check_call(callee, arguments, call.arg_kinds, call, call.arg_names)[0]
    finally:
        checker.type_context.pop()


def restore(codec: Codec, plain: Type, kinds: Sequence[Kind | None], shapes: Shapes) -> Type:
    """The plain result with one kind throughout, or a tuple with one kind for each member."""
    proper = get_proper_type(plain)
    if not kinds:
        return plain
    if len(kinds) == 1:
        return _with_kind(codec, proper, kinds[0], shapes)
    if isinstance(proper, TupleType) and len(proper.items) == len(kinds):
        return proper.copy_modified(
            items=[_with_kind(codec, item, kind, shapes) for item, kind in zip(proper.items, kinds, strict=True)]
        )
    if isinstance(proper, AnyType) or (isinstance(proper, Instance) and proper.type.fullname == "builtins.tuple"):
        item = proper if isinstance(proper, AnyType) else proper.args[0]
        return TupleType(
            [_with_kind(codec, item, kind, shapes) for kind in kinds],
            codec.instance("builtins.tuple", codec.instance("builtins.object")),
        )
    # An option such as compute_uv=False has left only some of the results.
    return _with_kind(codec, proper, None, shapes)


def is_integer(typ: Type) -> bool:
    """Whether this is an integer, a truth value or an array of them."""
    proper = get_proper_type(typ)
    if isinstance(proper, Instance) and proper.type.has_base("numpy.ndarray") and len(proper.args) == 2:
        return any(map(is_integer, parts(proper.args[1])))
    return isinstance(proper, Instance) and any(map(proper.type.has_base, _INTEGERS))


def _erased_expression(session: Session, expression: Expression) -> Expression:
    """A display is erased item by item, since mypy takes `[length, plain_array]` for a list of objects."""
    copy: Expression
    if isinstance(expression, StarExpr):
        copy = StarExpr(_erased_expression(session, expression.expr))
    elif isinstance(expression, (ListExpr, TupleExpr, SetExpr)):
        copy = type(expression)([_erased_expression(session, item) for item in expression.items])
    else:
        typ = session.probe(expression)
        plain = erased(session.codec, typ)
        return expression if plain is typ else TempNode(plain, context=expression)
    copy.set_line(expression)
    return copy


def _with_kind(codec: Codec, typ: Type, kind: Kind | None, shapes: Shapes) -> Type:
    proper = get_proper_type(typ)
    if value := codec.read(proper):
        shape = value.shape
        if isinstance(proper, AnyType):
            shape = shapes.fallback
        elif shapes.is_rank_unknown and not (shapes.has_array and shape is Shape.ARRAY):
            shape = Shape.EITHER
        if kind and kind.is_bare and not isinstance(proper, AnyType) and (shape is value.shape or is_integer(proper)):
            return proper
        return codec.write(Value(kind, shape))
    if isinstance(proper, UnionType):
        return UnionType.make_union([_with_kind(codec, item, kind, shapes) for item in proper.items])
    if isinstance(proper, TupleType):
        # The indices and counts that `unique` returns beside the values have no unit.
        return proper.copy_modified(
            items=[item if is_integer(item) else _with_kind(codec, item, kind, shapes) for item in proper.items]
        )
    if isinstance(proper, Instance) and proper.type.has_base("typing.Iterable"):
        inner = shapes._replace(fallback=Shape.EITHER)
        return proper.copy_modified(args=[_with_kind(codec, argument, kind, inner) for argument in proper.args])
    return proper
