"""Square brackets that take quantities in: `array[index] = value` and `np.r_[a, b]`."""

from mypy.plugin import MethodSigContext
from mypy.types import CallableType

from dimcheck.algebra import operations
from dimcheck.mypy.arguments import read_argument
from dimcheck.mypy.arithmetic import STORE, Arithmetic
from dimcheck.mypy.encoding import Shape, Value
from dimcheck.mypy.session import Session


def set_item(session: Session, ctx: MethodSigContext) -> CallableType:
    """The array may be one of quantities or a plain one."""
    signature, target = ctx.default_signature, session.codec.read(ctx.type)
    if target is None or len(ctx.args) != 2 or len(ctx.args[1]) != 1:
        return signature
    stored = ctx.args[1][0]
    elements = read_argument(session, stored, session.probe(stored)).elements
    if not elements and target.is_quantity:
        return signature.copy_modified(arg_types=[signature.arg_types[0], ctx.type])
    arithmetic = Arithmetic(session)
    for kind in map(arithmetic.term, elements):
        if kind and target.kind:
            arithmetic.settle(operations.join(target.kind, kind, STORE))
    if arithmetic.violation:
        session.report(arithmetic.violation, ctx.context)
    return signature


def concatenation(session: Session, ctx: MethodSigContext) -> CallableType:
    pieces = [operand for key in ctx.args[0] for operand in read_argument(session, key, session.probe(key)).elements]
    if not any(operand.value.is_quantity for operand in pieces):
        return ctx.default_signature
    arithmetic = Arithmetic(session)
    kind = arithmetic.joined(pieces)
    if arithmetic.violation:
        session.report(arithmetic.violation, ctx.context)
    return ctx.default_signature.copy_modified(ret_type=session.codec.write(Value(kind, Shape.ARRAY)))
