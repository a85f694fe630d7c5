"""Functions and classes that are generic over dimension: solving for their variables, and reducing products."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction

from mypy.constraints import SUPERTYPE_OF, infer_constraints
from mypy.expandtype import expand_type
from mypy.nodes import CallExpr, LambdaExpr, ListExpr
from mypy.plugin import FunctionSigContext, MethodSigContext
from mypy.types import (
    CallableType,
    Instance,
    TupleType,
    Type,
    TypeVarId,
    UnionType,
    flatten_nested_unions,
    get_proper_type,
)

from dimcheck.algebra import erasure, operations
from dimcheck.algebra.dimension import ONE, Dimension
from dimcheck.algebra.kind import ABSOLUTE, DIFFERENCE, Kind
from dimcheck.algebra.violation import DIMENSION_MISMATCH, Violation
from dimcheck.mypy import differences, numbers
from dimcheck.mypy.encoding import (
    LABELLED,
    ONE_OR_SERIES,
    PRODUCT,
    PURE_CLASSES,
    SHAPES,
    Codec,
    Shape,
    any_type,
    broadcast,
)
from dimcheck.mypy.session import Session
from dimcheck.mypy.traversal import dimension_variables, has_product, has_quantity, parts, quantities_in, rebuilt


def normalised(codec: Codec, typ: Type) -> Type:
    """A type in which mypy has replaced variables, with every product reduced."""

    def replace(instance: Instance) -> Type | None:
        if instance.type.fullname == PRODUCT:
            return _reduced(codec, instance)
        shape = SHAPES.get(instance.type.fullname) if instance.type.fullname != ONE_OR_SERIES else None
        return normal_quantity(codec, shape, instance.args[0]) if shape and instance.args else None

    return rebuilt(typ, replace)


def normal_quantity(codec: Codec, shape: Shape, dimension: Type) -> Instance:
    proper = get_proper_type(dimension)
    is_product = isinstance(proper, Instance) and proper.type.fullname == PRODUCT
    return codec.quantity_type(shape, _reduced(codec, proper) if is_product else dimension)


def solved(session: Session, fullname: str, ctx: FunctionSigContext | MethodSigContext) -> CallableType:
    """The signature for this call. Left to itself, mypy would widen a length and a time to a common type."""
    codec, signature = session.codec, ctx.default_signature
    dimensions = dimension_variables(signature)
    if not (dimensions or has_product(signature) or has_quantity(signature)):
        return signature
    _check_constants(session, ctx)
    unknowns = {variable.id for variable in dimensions if variable in signature.variables and not variable.values}
    pairs = list(_formals_and_actuals(session, ctx)) if unknowns else []
    solution = {identity: codec.dimension_type(kind) for identity, kind in _direct(codec, pairs, unknowns).items()}
    for formal, actual in pairs:
        solution |= dict(_from_product(codec, formal, actual, unknowns, solution))
    signature = _with_differences(session, fullname, signature, solution)
    remaining = [variable for variable in signature.variables if variable.id not in solution]
    result = get_proper_type(normalised(codec, expand_type(signature.copy_modified(variables=remaining), solution)))
    assert isinstance(result, CallableType)
    return _shaped(session, result, ctx) if takes_either(result) else result


def _with_differences(
    session: Session, fullname: str, signature: CallableType, solution: dict[TypeVarId, Type]
) -> CallableType:
    """`change(after, before)` is declared to give a `D`, but of two temperatures it gives a difference."""
    codec, result = session.codec, session.codec.read(signature.ret_type)
    for variable in dimension_variables(signature.ret_type):
        kind = codec.kind(solution[variable.id]) if variable.id in solution else None
        if kind and kind.family == ABSOLUTE.family and result and result.kind == codec.kind(variable):
            formals = zip(signature.arg_names, signature.arg_types, strict=True)
            points = [name for name, formal in formals if variable in dimension_variables(formal)]
            if differences.gives_difference(session, fullname, points):
                difference = {variable.id: codec.dimension_type(DIFFERENCE)}
                return signature.copy_modified(ret_type=expand_type(signature.ret_type, difference))
    return signature


def needs_solving(typ: Type) -> bool:
    """Whether a call of a function of this type takes more than subtyping: a variable, a shape or a bare constant."""
    if dimension_variables(typ):
        return True
    signatures = (part for part in parts(typ) if isinstance(part, CallableType))
    return any(takes_either(signature) or any(map(_is_pure, signature.arg_types)) for signature in signatures)


def takes_either(signature: CallableType) -> bool:
    return any(_either(formal) for formal in signature.arg_types)


def _either(typ: Type) -> Type | None:
    """The dimension of `QuantityLike[D]`, which is the union of a quantity and an array."""
    union = get_proper_type(typ)
    members = map(get_proper_type, flatten_nested_unions(union.items)) if isinstance(union, UnionType) else ()
    found = {SHAPES.get(item.type.fullname): item.args for item in members if isinstance(item, Instance)}
    return found[Shape.ARRAY][0] if found.get(Shape.ARRAY) and found[Shape.ARRAY] == found.get(Shape.SCALAR) else None


def _shaped(session: Session, signature: CallableType, ctx: FunctionSigContext | MethodSigContext) -> CallableType:
    """A `QuantityLike` result is a number, an array or a Series, as the arguments are."""
    codec, shapes, formals = session.codec, [], []
    for formal, actuals in zip(signature.arg_types, ctx.args, strict=True):
        dimension = _either(formal)
        for value in (codec.read(session.probe(actual)) for actual in actuals if not isinstance(actual, LambdaExpr)):
            if value and (dimension or value.shape is not Shape.SCALAR):
                shapes.append(value.shape if dimension else Shape.EITHER)
            if value and dimension and value.shape in LABELLED:
                formal = codec.quantity_type(value.shape, dimension)
        formals.append(formal)

    def resolved(typ: Type) -> Type:
        proper = get_proper_type(typ)
        if isinstance(proper, TupleType) and proper.partial_fallback.type.fullname == "builtins.tuple":
            return proper.copy_modified(items=[resolved(item) for item in proper.items])
        if isinstance(proper, UnionType) and (dimension := _either(proper)):
            others = [item for item in flatten_nested_unions(proper.items) if not has_quantity(item)]
            return UnionType.make_union([codec.quantity_type(broadcast(*shapes), dimension), *others])
        return typ

    return signature.copy_modified(arg_types=formals, ret_type=resolved(signature.ret_type))


def _is_pure(formal: Type) -> bool:
    return any(quantity.type.fullname == PURE_CLASSES[Shape.SCALAR] for quantity in quantities_in(formal))


def _check_constants(session: Session, ctx: FunctionSigContext | MethodSigContext) -> None:
    """A bare number passes as an angle or a level, so mypy lets `turn(90)` through."""
    for formal, actuals in zip(ctx.default_signature.arg_types, ctx.args, strict=True):
        wanted = session.codec.read(formal) if _is_pure(formal) else None
        for actual in actuals if wanted else ():
            value = numbers.constant(session, actual)
            if wanted and wanted.kind and value is not None:
                outcome = erasure.place(wanted.kind, erasure.kind_of_constant(value))
                if isinstance(outcome, Violation):
                    session.report(outcome, actual)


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
