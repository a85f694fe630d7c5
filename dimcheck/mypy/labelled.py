"""The members of a Series or DataArray of quantities. The stub gives a result's shape, and the table its unit."""

from __future__ import annotations

from mypy.nodes import CallExpr, SliceExpr, StrExpr
from mypy.plugin import AttributeContext, FunctionSigContext, MethodSigContext
from mypy.types import CallableType, Instance, LiteralType, Type, get_proper_type

from dimcheck.algebra.kind import NUMBER, Kind
from dimcheck.algebra.signatures import Signature, signature_of
from dimcheck.mypy import calls
from dimcheck.mypy.arguments import ANY_DEPTH, Argument, read_argument, read_call
from dimcheck.mypy.arithmetic import Arithmetic
from dimcheck.mypy.encoding import LABELLED, ONE_OR_SERIES, PLAIN_CLASSES, Shape, Value, any_type, shape_of
from dimcheck.mypy.session import Session
from dimcheck.mypy.traversal import accepting_anything, rebuilt

_TABLES = {
    Shape.SERIES: ("pandas.Series", "pandas.api.typing.SeriesGroupBy"),
    Shape.DATA_ARRAY: ("xarray.DataArray",),
}
# These are given the name of the method to apply.
_BY_NAME = ("agg", "aggregate", "transform")
# The functions that wrap or join arrays, by the name of their definition.
CONSTRUCTORS = {
    "pandas.core.series.Series": Shape.SERIES,
    "pandas.core.reshape.concat.concat": Shape.SERIES,
    "xarray.core.dataarray.DataArray": Shape.DATA_ARRAY,
    "xarray.structure.concat.concat": Shape.DATA_ARRAY,
}


def method(session: Session, name: str, ctx: MethodSigContext) -> CallableType:
    signature, call, receiver = ctx.default_signature, ctx.context, get_proper_type(ctx.type)
    if not (isinstance(call, CallExpr) and isinstance(receiver, Instance) and receiver.args):
        return signature
    shape = Shape.DATA_ARRAY if "DataArray" in receiver.type.name else Shape.SERIES
    own = session.codec.quantity_type(shape, receiver.args[0])
    result, (positional, keywords) = signature.ret_type, read_call(session, call, ANY_DEPTH)
    if name in _BY_NAME and call.args and isinstance(call.args[0], StrExpr):
        name, result, positional = call.args[0].value, own, []
    entry = _entry(shape, name)
    if entry is None:
        return signature
    arithmetic = Arithmetic(session, f"{name}()")
    positional = [read_argument(session, None, own), *positional]
    kinds = calls.result_kinds(arithmetic, entry, entry.bind(positional, keywords))
    if arithmetic.violation:
        session.report(arithmetic.violation, call)
    session.understood.add(call)
    if not kinds:
        return signature.copy_modified(ret_type=any_type() if name in _BY_NAME else _plain_result(name, result))
    return signature.copy_modified(ret_type=_with_kind(session, result, None if arithmetic.violation else kinds[0]))


def item(session: Session, ctx: MethodSigContext) -> CallableType:
    """A position gives one value, a mask or a slice a Series, and a label either. A name gives a coordinate."""
    signature, codec = ctx.default_signature, session.codec
    whole = get_proper_type(signature.ret_type)
    if not (ctx.args and len(ctx.args[0]) == 1 and isinstance(whole, Instance)):
        return signature
    index = get_proper_type(session.probe(ctx.args[0][0]))
    index = index.fallback if isinstance(index, LiteralType) else index
    name = index.type.fullname if isinstance(index, Instance) else ""
    if whole.type.fullname == PLAIN_CLASSES[Shape.DATA_ARRAY]:
        result = codec.write(Value(NUMBER, Shape.DATA_ARRAY)) if name == "builtins.str" else whole
    elif name == "builtins.int":
        result = codec.quantity_type(Shape.SCALAR, whole.args[0])
    elif isinstance(ctx.args[0][0], SliceExpr) or name == "builtins.list" or _is_mask(session, index):
        result = whole
    else:
        result = codec.instance(ONE_OR_SERIES, whole.args[0])
    return signature.copy_modified(ret_type=result)


def coordinate(session: Session, ctx: AttributeContext) -> Type:
    """`height.lat` is plain. A method that is not in the table then fails, rather than lose the dimension."""
    return session.codec.write(Value(NUMBER, Shape.DATA_ARRAY))


def construction(session: Session, shape: Shape, ctx: FunctionSigContext) -> CallableType:
    """`pd.Series(track)` and `pd.concat([out, back])`."""
    call = ctx.context
    if not isinstance(call, CallExpr):
        return ctx.default_signature
    positional, keywords = read_call(session, call, ANY_DEPTH)
    data: Argument | None = positional[0] if positional else keywords.get("data") or keywords.get("objs")
    is_table = shape is Shape.SERIES and "axis" in keywords
    if data is None or is_table or not any(operand.value.is_quantity for operand in data.elements):
        return ctx.default_signature
    arithmetic = Arithmetic(session, "this call")
    kind = arithmetic.joined(data.elements)
    if arithmetic.violation:
        session.report(arithmetic.violation, call)
    session.understood.add(call)
    return accepting_anything(session.codec, session.codec.write(Value(kind, shape)))


def _entry(shape: Shape, name: str) -> Signature | None:
    return next(filter(None, (signature_of(f"{owner}.{name}") for owner in _TABLES[shape])), None)


def _plain_result(name: str, declared: Type) -> Type:
    """Counts, masks and labels are not followed."""
    proper = get_proper_type(declared)
    return any_type() if isinstance(proper, Instance) and shape_of(proper.type) in LABELLED else declared


def _is_mask(session: Session, index: Type) -> bool:
    value = session.codec.read(index)
    return value is not None and value.shape not in (Shape.SCALAR, Shape.EITHER)


def _with_kind(session: Session, result: Type, kind: Kind | None) -> Type:
    def replace(instance: Instance) -> Type | None:
        shape = shape_of(instance.type)
        if shape is None or (instance.type.fullname == ONE_OR_SERIES and kind):
            return None
        return session.codec.write(Value(kind, shape))

    return rebuilt(result, replace)
