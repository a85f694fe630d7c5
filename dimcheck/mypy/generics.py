"""Functions and classes that are generic over dimension: solving for their variables, and reducing products."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from mypy.constraints import SUPERTYPE_OF, infer_constraints
from mypy.expandtype import expand_type
from mypy.nodes import CallExpr, LambdaExpr, ListExpr
from mypy.plugin import FunctionSigContext, MethodSigContext
from mypy.types import CallableType, Instance, Type, TypeVarId, get_proper_type

from dimcheck.algebra import operations
from dimcheck.algebra.dimension import ONE, Dimension
from dimcheck.algebra.kind import Kind
from dimcheck.algebra.violation import DIMENSION_MISMATCH, Violation
from dimcheck.mypy.encoding import PRODUCT, SHAPES, Codec, Shape, any_type
from dimcheck.mypy.session import Session
from dimcheck.mypy.traversal import dimension_variables, has_product, has_quantity, quantities_in, rebuilt


def normalised(codec: Codec, typ: Type) -> Type:
    """A type in which mypy has replaced variables, with every product reduced."""

    def replace(instance: Instance) -> Type | None:
        if instance.type.fullname == PRODUCT:
            return _reduced(codec, instance)
        shape = SHAPES.get(instance.type.fullname)
        return normal_quantity(codec, shape, instance.args[0]) if shape and instance.args else None

    return rebuilt(typ, replace)


def normal_quantity(codec: Codec, shape: Shape, dimension: Type) -> Instance:
    proper = get_proper_type(dimension)
    is_product = isinstance(proper, Instance) and proper.type.fullname == PRODUCT
    return codec.quantity_type(shape, _reduced(codec, proper) if is_product else dimension)


def solved(session: Session, ctx: FunctionSigContext | MethodSigContext) -> CallableType:
    """The signature for this call. Left to itself, mypy would widen a length and a time to a common type."""
    codec, signature = session.codec, ctx.default_signature
    dimensions = dimension_variables(signature)
    if not (dimensions or has_product(signature) or has_quantity(signature)):
        return signature
    unknowns = {variable.id for variable in dimensions if variable in signature.variables and not variable.values}
    pairs = list(_formals_and_actuals(session, ctx)) if unknowns else []
    solution = {identity: codec.dimension_type(kind) for identity, kind in _direct(codec, pairs, unknowns).items()}
    for formal, actual in pairs:
        solution |= dict(_from_product(codec, formal, actual, unknowns, solution))
    remaining = [variable for variable in signature.variables if variable.id not in solution]
    result = get_proper_type(normalised(codec, expand_type(signature.copy_modified(variables=remaining), solution)))
    assert isinstance(result, CallableType)
    return result


def _formals_and_actuals(session: Session, ctx: FunctionSigContext | MethodSigContext) -> Iterator[tuple[Type, Type]]:
    """A lambda has no type until the variables are known, and what is unpacked is left to mypy."""
    call = ctx.context
    given = zip(call.args, call.arg_kinds, strict=True) if isinstance(call, CallExpr) else ()
    unpacked = [argument for argument, kind in given if kind.is_star()]
    for formal, actuals in zip(ctx.default_signature.arg_types, ctx.args, strict=True):
        for actual in actuals:
            if isinstance(actual, LambdaExpr) or actual in unpacked:
                continue
            typ = session.probe(actual)
            if session.codec.read(typ) is None and any(map(session.codec.is_mixed, quantities_in(typ))):
                if isinstance(actual, ListExpr):
                    typ = session.probe(ListExpr(actual.items[:1]))
                elif dimension_variables(formal):
                    session.report(Violation(DIMENSION_MISMATCH, "expected a collection of like quantities"), actual)
            yield formal, typ


def _reduced(codec: Codec, product: Type) -> Type:
    kind = codec.kind(product)
    return codec.dimension_type(kind) if kind else any_type()


def _direct(codec: Codec, pairs: list[tuple[Type, Type]], unknowns: set[TypeVarId]) -> dict[TypeVarId, Kind]:
    """The variables that stand alone in some parameter. The first argument decides; mypy refuses those that differ."""
    kinds: dict[TypeVarId, Kind] = {}
    for formal, actual in pairs:
        template = rebuilt(formal, lambda instance: any_type() if instance.type.fullname == PRODUCT else None)
        for constraint in infer_constraints(template, actual, SUPERTYPE_OF):
            if constraint.type_var in unknowns and (kind := codec.kind(constraint.target)):
                earlier = kinds.setdefault(constraint.type_var, kind)
                if isinstance(joined := operations.join(earlier, kind), Kind):
                    kinds[constraint.type_var] = joined
    return kinds


def _from_product(
    codec: Codec, formal: Type, actual: Type, unknowns: set[TypeVarId], solution: dict[TypeVarId, Type]
) -> Iterator[tuple[TypeVarId, Type]]:
    """The one open variable of a parameter such as `Quantity[Div[D, Time]]`, or of one given a plain number."""
    template, given = codec.read(formal), codec.read(actual)
    if not (template and template.kind and given and given.kind):
        return
    known, open_powers = ONE, []
    for base, exponent in template.kind.dimension.exponents:
        variable = codec.variables.get(base)
        if variable is None or variable.id not in unknowns:
            known *= Dimension({base: exponent})
        elif variable.id in solution and (kind := codec.kind(solution[variable.id])):
            known *= kind.dimension**exponent
        else:
            open_powers.append((variable.id, exponent))
    if len(open_powers) == 1:
        identity, exponent = open_powers[0]
        yield identity, codec.dimension_type(Kind((given.kind.dimension / known) ** (1 / Fraction(exponent))))
