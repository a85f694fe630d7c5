"""Square brackets that take quantities in: `array[index] = value` and `np.r_[a, b]`."""

from mypy.plugin import MethodSigContext
from mypy.types import CallableType, Instance, get_proper_type

from dimcheck.algebra.violation import DIMENSION_MISMATCH, Violation
from dimcheck.mypy.arguments import read_argument
from dimcheck.mypy.arithmetic import STORE, Arithmetic
from dimcheck.mypy.encoding import LABELLED, Shape, Value, any_type
from dimcheck.mypy.session import Session


def set_item(session: Session, ctx: MethodSigContext) -> CallableType:
    """The array may be one of quantities or a plain one."""
    signature, holder = ctx.default_signature, get_proper_type(ctx.type)
    if isinstance(holder, Instance) and holder.type.name == "_SeriesIndexer":
        holder = session.codec.quantity_type(Shape.SERIES, holder.args[0])
    target = session.codec.read(holder)
    if target is None or len(ctx.args) != 2 or len(ctx.args[1]) != 1:
        return signature
    stored = ctx.args[1][0]
    elements = read_argument(session, stored, session.probe(stored)).elements
    if not elements and target.is_quantity:
        return signature.copy_modified(arg_types=[signature.arg_types[0], holder])
    arithmetic = Arithmetic(session)
    for kind in map(arithmetic.term, elements):
        if kind and target.kind:
            arithmetic.settle(arithmetic.meet(target.kind, kind, STORE))
    if arithmetic.violation:
        session.report(arithmetic.violation, ctx.context)
    return _taking_anything(signature) if any(element.value.is_quantity for element in elements) else signature


def set_column(session: Session, ctx: MethodSigContext) -> CallableType:
    """A table holds plain numbers, which a ratio is."""
    values = [session.codec.read(session.probe(stored)) for actuals in ctx.args[1:] for stored in actuals]
    if not any(value and value.is_quantity and value.shape in LABELLED for value in values):
        return ctx.default_signature
    if (kind := values[0] and values[0].kind) and not kind.dimension.is_one:
        message = "a table would forget that this is {left}"
        session.report(Violation(DIMENSION_MISMATCH, message, kind, help="store value_in(x, unit)"), ctx.context)
    return _taking_anything(ctx.default_signature)


def _taking_anything(signature: CallableType) -> CallableType:
    return signature.copy_modified(arg_types=[signature.arg_types[0], any_type()])


def concatenation(session: Session, ctx: MethodSigContext) -> CallableType:
    pieces = [operand for key in ctx.args[0] for operand in read_argument(session, key, session.probe(key)).elements]
    if not any(operand.value.is_quantity for operand in pieces):
        return ctx.default_signature
    arithmetic = Arithmetic(session)
    kind = arithmetic.joined(pieces)
    if arithmetic.violation:
        session.report(arithmetic.violation, ctx.context)
    return ctx.default_signature.copy_modified(ret_type=session.codec.write(Value(kind, Shape.ARRAY)))
