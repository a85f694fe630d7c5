"""Annotations: `Quantity[...]`, and the forms that build one dimension from others."""

from __future__ import annotations

from collections.abc import Sequence

from mypy.expandtype import expand_type
from mypy.nodes import TypeAlias
from mypy.plugin import AnalyzeTypeContext
from mypy.semanal_shared import has_placeholder
from mypy.typeanal import TypeAnalyser
from mypy.types import AnyType, Instance, LiteralType, Type, UnboundType, UnionType, get_proper_type

from dimcheck._unit_text import RefusedUnit, read_unit
from dimcheck.algebra import operations
from dimcheck.algebra.dimension import MAX_EXPONENT
from dimcheck.algebra.kind import NUMBER, RATIO, Kind
from dimcheck.algebra.operations import Outcome
from dimcheck.algebra.violation import Violation
from dimcheck.mypy import codes, generics, messages
from dimcheck.mypy.encoding import PRODUCT, SHAPES, Codec, any_type, literal_text
from dimcheck.mypy.session import Session

COMBINATORS = {
    "dimcheck.Mul": "Mul[Length, Time]",
    "dimcheck.Div": "Div[Length, Time]",
    "dimcheck.Pow": 'Pow[Length, Literal[2]] or Pow[Length, Literal["1/2"]]',
    "dimcheck.DimOf": 'DimOf[Literal["m/s^3"]]',
    "dimcheck.Kind": 'Kind[Length, Literal["altitude"]]',
    "dimcheck.BaseDim": 'BaseDim[Literal["money"]]',
}


def quantity(session: Session, fullname: str, ctx: AnalyzeTypeContext) -> Type:
    codec, written, analyser = session.codec, ctx.type, ctx.api
    assert isinstance(analyser, TypeAnalyser)
    if len(written.args) != 1:
        return analyser.analyze_type_with_type_info(codec.instance(fullname).type, written.args, written, False)
    dimension = analyser.anal_type(written.args[0])
    if is_pending(dimension):
        result = codec.instance(fullname, dimension)
    elif not _is_dimension(codec, dimension):
        fail(ctx, Violation(codes.INVALID_DIMENSION, f"{written.name} takes a dimension, as in {written.name}[Length]"))
        result = codec.instance(fullname, any_type())
    else:
        result = generics.normal_quantity(codec, SHAPES[fullname], dimension)
    result.set_line(written)
    return result


def combinator(session: Session, fullname: str, ctx: AnalyzeTypeContext) -> Type:
    arguments = [ctx.api.analyze_type(argument) for argument in ctx.type.args]
    if pending := [argument for argument in arguments if is_pending(argument)]:
        return pending[0]
    outcome = combine(session.codec, fullname, arguments)
    if isinstance(outcome, Violation):
        fail(ctx, outcome)
    return session.codec.dimension_type(outcome) if isinstance(outcome, Kind) else any_type()


def generic_alias(session: Session, alias: TypeAlias, ctx: AnalyzeTypeContext) -> Type:
    """`Rate[Length]` for `Rate = Quantity[Div[D, Time]]`, which mypy would leave as an unreduced product."""
    arguments = [ctx.api.analyze_type(argument) for argument in ctx.type.args]
    if arguments and len(arguments) != len(alias.alias_tvars):
        fail(ctx, Violation(codes.INVALID_DIMENSION, f"{alias.name} takes {len(alias.alias_tvars)} type arguments"))
        return any_type()
    if pending := [argument for argument in arguments if is_pending(argument)]:
        return pending[0]
    given = arguments or [any_type()] * len(alias.alias_tvars)
    expanded = expand_type(
        alias.target, {variable.id: typ for variable, typ in zip(alias.alias_tvars, given, strict=True)}
    )
    return generics.normalised(session.codec, expanded)


def combine(codec: Codec, fullname: str, arguments: Sequence[Type]) -> Outcome | None:
    """None where an argument is `Any`."""
    if any(isinstance(get_proper_type(argument), AnyType) for argument in arguments):
        return None
    form = fullname.removeprefix("dimcheck.")
    parts = [_literal(argument) or codec.kind(argument) for argument in arguments]
    refusal = Violation(codes.INVALID_DIMENSION, f"not a dimension; write it like {COMBINATORS[fullname]}")
    match form, parts:
        case "DimOf", [str(text)] if literal_text(arguments[0]):
            try:
                kind = read_unit(text).kind
            except RefusedUnit as error:
                return Violation(error.code, str(error))
            return RATIO if kind == NUMBER else kind
        case "Kind", [Kind() as parent, _] if codec.is_symbolic(parent):
            return refusal
    return operations.build_dimension(form, parts) or refusal


def _literal(typ: Type) -> str | None:
    proper = get_proper_type(typ)
    if not isinstance(proper, LiteralType) or isinstance(proper.value, bool):
        return None
    is_huge = isinstance(proper.value, int) and abs(proper.value) > MAX_EXPONENT
    return None if is_huge else str(proper.value)


def is_pending(typ: Type) -> bool:
    """Whether mypy has yet to resolve a name in this type, and so will ask again."""
    proper = get_proper_type(typ)
    return isinstance(proper, UnboundType) or has_placeholder(proper)


def _is_dimension(codec: Codec, typ: Type) -> bool:
    proper = get_proper_type(typ)
    if isinstance(proper, UnionType):
        return all(_is_dimension(codec, item) for item in proper.items)
    is_top = isinstance(proper, Instance) and proper.type.fullname in ("builtins.object", PRODUCT)
    return is_top or isinstance(proper, AnyType) or codec.kind(proper) is not None


def fail(ctx: AnalyzeTypeContext, violation: Violation) -> None:
    ctx.api.fail(messages.wording(violation), ctx.context, code=codes.BY_NAME[violation.code])
