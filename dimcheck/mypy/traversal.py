"""Walking and rebuilding mypy types."""

from collections.abc import Callable, Iterator, Sequence

from mypy.nodes import ARG_STAR, ARG_STAR2
from mypy.types import (
    CallableType,
    Instance,
    Overloaded,
    ProperType,
    TupleType,
    Type,
    TypeAliasType,
    TypeType,
    TypeVarType,
    UnionType,
    get_proper_type,
)

from dimcheck.mypy.encoding import PRODUCT, SHAPES, TRAJECTORY, VECTOR, Codec, any_type

_HOLDERS = frozenset((*SHAPES, PRODUCT, VECTOR))


def parts(typ: Type) -> Iterator[ProperType]:
    """A type and every type within it."""
    pending = [typ]
    while pending:
        current = pending.pop()
        if isinstance(current, TypeAliasType) and current.is_recursive:
            pending += current.args
            continue
        proper = get_proper_type(current)
        yield proper
        pending += _children(proper)


def rebuilt(typ: Type, replace: Callable[[Instance], Type | None]) -> Type:
    """A copy in which each instance, outermost first, gives way to its replacement if it has one."""
    if isinstance(typ, TypeAliasType) and typ.is_recursive:
        return typ
    proper = get_proper_type(typ)
    if isinstance(proper, Instance) and (replacement := replace(proper)) is not None:
        return replacement
    before = _children(proper)
    after = [rebuilt(child, replace) for child in before]
    if all(old is new for old, new in zip(before, after, strict=True)):
        return typ
    if isinstance(proper, Instance):
        return proper.copy_modified(args=after)
    if isinstance(proper, TupleType):
        if len(after) > len(proper.items) and isinstance(fallback := get_proper_type(after.pop()), Instance):
            return proper.copy_modified(items=after[: len(proper.items)], fallback=fallback)
        return proper.copy_modified(items=after)
    if isinstance(proper, CallableType):
        return proper.copy_modified(arg_types=after[:-1], ret_type=after[-1])
    if isinstance(proper, UnionType):
        return UnionType(after, proper.line, proper.column)
    if isinstance(proper, Overloaded):
        return Overloaded([item for item in map(get_proper_type, after) if isinstance(item, CallableType)])
    return TypeType.make_normalized(after[0])


def quantities_in(typ: Type) -> Iterator[Instance]:
    return (part for part in parts(typ) if isinstance(part, Instance) and part.type.fullname in SHAPES)


def has_quantity(typ: Type) -> bool:
    return next(quantities_in(typ), None) is not None


def has_product(typ: Type) -> bool:
    return any(isinstance(part, Instance) and part.type.fullname == PRODUCT for part in parts(typ))


def dimension_variables(typ: Type) -> list[TypeVarType]:
    """The type variables that stand for dimensions."""
    holders = (part for part in parts(typ) if isinstance(part, Instance) and part.type.fullname in _HOLDERS)
    return [part for holder in holders for part in parts(holder) if isinstance(part, TypeVarType)]


def accepting_anything(codec: Codec, result: Type) -> CallableType:
    """A signature for a call whose arguments have been checked already."""
    fallback = codec.instance("builtins.function")
    return CallableType([any_type(), any_type()], [ARG_STAR, ARG_STAR2], [None, None], result, fallback)


def _children(typ: Type) -> Sequence[Type]:
    typ = get_proper_type(typ)
    if isinstance(typ, Instance):
        return typ.args
    if isinstance(typ, TupleType) and typ.partial_fallback.type.fullname in (VECTOR, TRAJECTORY):
        return [*typ.items, typ.partial_fallback]
    if isinstance(typ, (TupleType, UnionType, Overloaded)):
        return typ.items
    if isinstance(typ, CallableType):
        return [*typ.arg_types, typ.ret_type]
    return [typ.item] if isinstance(typ, TypeType) else ()
