"""Plain results that the stubs of Python and NumPy leave as `Any`, which would swallow a unit in `x**0.5 * m`.

They become numbers only on their way into a formula with a quantity. Elsewhere they keep the type that they had.
"""

from mypy.nodes import CallExpr, Context, Expression, LambdaExpr
from mypy.plugin import FunctionContext, FunctionSigContext, MethodContext, MethodSigContext
from mypy.types import AnyType, CallableType, Instance, TupleType, Type, get_proper_type

from dimcheck.algebra.kind import NUMBER
from dimcheck.mypy import numbers
from dimcheck.mypy.encoding import LABELLED, Shape, Value, any_type, broadcast
from dimcheck.mypy.session import Session
from dimcheck.mypy.traversal import has_quantity


def item(session: Session, ctx: MethodSigContext) -> CallableType:
    """An element of a plain array, by index or by iteration."""
    signature, element = ctx.default_signature, session.codec.write(Value(NUMBER, Shape.EITHER))
    result, declared = get_proper_type(signature.ret_type), signature.ret_type
    if isinstance(result, Instance) and result.type.fullname == "typing.Iterator":
        declared, element = result.args[0], result.copy_modified(args=[element])
    return signature.copy_modified(ret_type=element) if _would_swallow(session, declared, ctx.context) else signature


def operation(session: Session, ctx: MethodSigContext, other: Type, symbol: str) -> CallableType:
    """A power or a matrix product."""
    signature, values = ctx.default_signature, [session.codec.read(typ) for typ in (ctx.type, other)]
    shapes = [value.shape for value in values if value and value.kind]
    # Where the type of the elements is not known, several overloads of `@` match, and mypy makes Any of them.
    if len(shapes) < 2 or not _would_swallow(session, any_type() if symbol == "@" else signature.ret_type, ctx.context):
        return signature
    shape = Shape.EITHER if symbol == "@" else broadcast(*shapes)
    return signature.copy_modified(ret_type=session.codec.write(Value(NUMBER, shape)))


def equality(session: Session, ctx: MethodSigContext, other: Type) -> CallableType:
    """The mask in `(zone == 1) * height`."""
    signature, array, value = ctx.default_signature, session.codec.read(ctx.type), session.codec.read(other)
    is_mask = array and array.shape is Shape.ARRAY and value and value.shape not in LABELLED
    if is_mask and _would_swallow(session, signature.ret_type, ctx.context):
        return signature.copy_modified(ret_type=session.codec.truth(Shape.ARRAY))
    return signature


def zipped(session: Session, ctx: FunctionContext | MethodContext) -> Type:
    """The elements of plain arrays in `zip` or `enumerate`."""
    result, call = get_proper_type(ctx.default_return_type), ctx.context
    if not (isinstance(result, Instance) and result.args and isinstance(call, CallExpr)):
        return result
    row = get_proper_type(result.args[0])
    members = row.items if isinstance(row, TupleType) else [row]
    sources = (session.codec.read(typ) for types in ctx.arg_types for typ in types)
    filled = [
        session.codec.write(Value(NUMBER, Shape.EITHER))
        if source == Value(NUMBER, Shape.ARRAY, is_quantity=False) and _would_swallow(session, member, call)
        else member
        for member, source in zip(members, sources, strict=False)
    ]
    if len(filled) < len(members) or filled == members:
        return result
    return result.copy_modified(args=[row.copy_modified(items=filled) if isinstance(row, TupleType) else filled[0]])


def call(session: Session, ctx: FunctionSigContext) -> CallableType:
    """A NumPy function that is not in the table."""
    signature, place = ctx.default_signature, ctx.context
    if not isinstance(place, CallExpr) or not _would_swallow(session, signature.ret_type, place):
        return signature
    types = [
        get_proper_type(session.probe(argument)) for argument in place.args if not isinstance(argument, LambdaExpr)
    ]
    if any(isinstance(typ, AnyType) or has_quantity(typ) for typ in types):
        return signature
    return signature.copy_modified(ret_type=session.codec.write(Value(NUMBER, Shape.EITHER)))


def _would_swallow(session: Session, result: Type, place: Context) -> bool:
    is_any = isinstance(get_proper_type(result), AnyType)
    return is_any and isinstance(place, Expression) and numbers.meets_quantity(session, place)
