"""`isinstance(gap, float)` and `case float()` are true of a quantity, as it is erased.

Left to itself, mypy would find the branch unreachable and check nothing in it.
"""

from __future__ import annotations

from collections.abc import Iterator

from mypy.nodes import CallExpr, Context, Expression, OpExpr
from mypy.plugin import AttributeContext, FunctionContext
from mypy.types import (
    FunctionLike,
    Instance,
    TupleType,
    Type,
    TypeType,
    UnionType,
    flatten_nested_unions,
    get_proper_type,
)

from dimcheck.mypy import stand_ins
from dimcheck.mypy.encoding import MATRIX, PLAIN_CLASSES, VECTOR, Shape, any_type, is_ours
from dimcheck.mypy.session import Session

# The classes that a quantity of each shape is an instance of.
_ALWAYS = {
    "builtins.float": Shape.SCALAR,
    "numbers.Number": Shape.SCALAR,
    "numbers.Complex": Shape.SCALAR,
    "numbers.Real": Shape.SCALAR,
    "numpy.ndarray": Shape.ARRAY,
    "pandas.core.series.Series": Shape.SERIES,
    "xarray.core.dataarray.DataArray": Shape.DATA_ARRAY,
}
_SOMETIMES = dict.fromkeys(
    (
        *(f"builtins.{name}" for name in ("int", "complex")),
        *(f"numpy.{name}" for name in ("generic", "number", "integer", "inexact", "floating", "float64")),
    ),
    Shape.SCALAR,
)
CLASS_NAMES = frozenset(name.rpartition(".")[2] for name in (*_ALWAYS, *_SOMETIMES))
_MARKERS = PLAIN_CLASSES | {Shape.SCALAR: "dimcheck._ErasedToNumber", Shape.ARRAY: "dimcheck._ErasedToArray"}


def instance_check(session: Session, ctx: FunctionContext) -> Type:
    """mypy narrows by the type that it has stored for the second argument, so that is what is changed."""
    call = ctx.context
    if isinstance(call, CallExpr) and len(call.args) == 2 and len(ctx.arg_types[0]) == 1:
        subject, is_single = ctx.arg_types[0][0], not isinstance(call.args[1], OpExpr)
        for operand in _alternatives(call.args[1]):
            given = session.checker.lookup_type_or_none(operand)
            if given and (classes := _with_quantities(session, subject, given)):
                listed = TupleType(classes, session.codec.instance("builtins.tuple", any_type()))
                session.checker.store_type(operand, listed if is_single else UnionType.make_union(classes))
    return ctx.default_return_type


def class_pattern(session: Session, ctx: AttributeContext) -> Type:
    given = session.checker.lookup_type(stand_ins.original(ctx.context))
    subjects = session.checker.pattern_checker.type_context
    classes = _with_quantities(session, subjects[-1], given) if subjects else None
    return UnionType.make_union(classes) if classes else given


def _with_quantities(session: Session, subject: Type, given: Type) -> list[Type] | None:
    """The classes to narrow by, or None if no quantity in `subject` can be an instance of those given."""
    members = [get_proper_type(member) for member in flatten_nested_unions([subject])]
    quantities = [member for member in members if is_ours(member) or _class_name(member) in (VECTOR, MATRIX)]
    if not quantities:
        return None
    classes, found = list(_flattened(given)), list[Type]()
    for tested in classes:
        name = _tested_name(tested)
        shape = _ALWAYS.get(name) or _SOMETIMES.get(name)
        for member in quantities if shape else ():
            value = session.codec.read(member)
            own = value.shape if value else Shape.ARRAY
            if own is shape and name in _ALWAYS and len(members) > 1:
                info = session.codec.instance(_MARKERS[own] if value else _class_name(member)).type
                found.append(session.checker.expr_checker.analyze_static_reference(info, Context(), False))
            elif own is shape or (own is Shape.EITHER and shape in (Shape.SCALAR, Shape.ARRAY)):
                # `type[X]` leaves the other branch alive, so that it is checked too.
                found.append(TypeType(member))
    has_plain = any(member not in quantities and session.codec.read(member) for member in members)
    kept = [tested for tested in classes if has_plain or _tested_name(tested) not in (*_ALWAYS, *_SOMETIMES)]
    return [*kept, *found] if found else None


def _tested_name(tested: Type) -> str:
    proper = get_proper_type(tested)
    return proper.type_object().fullname if isinstance(proper, FunctionLike) and proper.is_type_obj() else ""


def _class_name(typ: Type) -> str:
    proper = get_proper_type(typ)
    instance = proper.partial_fallback if isinstance(proper, TupleType) else proper
    return instance.type.fullname if isinstance(instance, Instance) else ""


def _alternatives(expression: Expression) -> list[Expression]:
    if isinstance(expression, OpExpr) and expression.op == "|":
        return _alternatives(expression.left) + _alternatives(expression.right)
    return [expression]


def _flattened(classes: Type) -> Iterator[Type]:
    proper = get_proper_type(classes)
    if isinstance(proper, TupleType):
        for item in proper.items:
            yield from _flattened(item)
    else:
        yield proper
