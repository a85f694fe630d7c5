"""The opt-in `dimension-lost` check: each place where a known dimension becomes unknown.

mypy calls no hook where an operand or a callee is `Any`, which is where dimensions are lost. So the audit stands in
for the table in which mypy records the type of each expression that it has finished with.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from typing import Any

from mypy.argmap import map_formals_to_actuals
from mypy.nodes import CallExpr, DictExpr, Expression, ListExpr, MemberExpr, NameExpr, OpExpr, SetExpr, TupleExpr
from mypy.types import AnyType, FunctionLike, Instance, Type, get_proper_type

from dimcheck.algebra.violation import Violation
from dimcheck.mypy import codes
from dimcheck.mypy.encoding import any_type
from dimcheck.mypy.private_mypy import type_maps_of
from dimcheck.mypy.session import Session
from dimcheck.mypy.traversal import has_quantity, parts, quantities_in

_NUMERIC_MEMBERS = frozenset(("__float__", "__int__", "__complex__", "__array__"))
_GIVE_A_TYPE = "give it a type, as in float(x)"


def watch(session: Session) -> None:
    maps = type_maps_of(session.checker)
    if not isinstance(maps[0], _Audit):
        earlier, maps[0] = maps[0], _Audit(session)
        maps[0].update(earlier)


class _Audit(dict[Expression, Type]):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session

    def __setitem__(self, expression: Expression, typ: Type) -> None:
        self.update({expression: typ})

    def update(self, types: Any = (), /, **unused: Any) -> None:
        super().update(types)
        session = self._session
        for expression in types:
            if isinstance(expression, OpExpr) and not session.failed.isdisjoint((expression.left, expression.right)):
                session.failed.add(expression)
            if expression not in session.failed and (violation := next(self._losses(expression), None)):
                with session.past_watchers(sys.maxsize):
                    session.report(violation, expression)

    def _losses(self, expression: Expression) -> Iterator[Violation]:
        typ = get_proper_type(self[expression])
        if isinstance(expression, OpExpr) and expression.op not in ("and", "or") and isinstance(typ, AnyType):
            yield from self._lost([expression.left, expression.right], "the other operand is Any", _GIVE_A_TYPE)
        elif isinstance(expression, (ListExpr, SetExpr, DictExpr)) and isinstance(typ, Instance):
            if any(map(self._session.codec.is_mixed, typ.args)):
                yield from self._lost([expression], "this collection holds unlike quantities", "use a tuple")
        elif isinstance(expression, CallExpr) and not expression.analyzed:
            yield from self._in_call(expression, typ)
        if isinstance(get_proper_type(self._session.scope.destinations.get(expression)), AnyType):
            yield from self._lost([expression], "it goes to a place of type Any", "declare a Quantity there")

    def _in_call(self, call: CallExpr, result: Type) -> Iterator[Violation]:
        if call in self._session.understood:
            value = self._session.codec.read(result)
            if value and value.kind is None:
                yield from self._lost(call.args, "another argument is Any", _GIVE_A_TYPE)
            return
        callee = get_proper_type(self.get(call.callee))
        unchecked = [] if callee is None or has_quantity(result) else call.args
        if isinstance(callee, FunctionLike):
            unchecked = [argument for index, argument in enumerate(call.args) if _forgets(callee, call, index)]
        name = f'"{call.callee.name}"' if isinstance(call.callee, (NameExpr, MemberExpr)) else "the function"
        yield from self._lost(unchecked, f"{name} does not know units", "pass value_in(x, unit)")

    def _lost(self, expressions: Iterable[Expression], reason: str, remedy: str) -> Iterator[Violation]:
        for expression in expressions:
            typ = get_proper_type(self.get(expression))
            if isinstance(expression, (ListExpr, SetExpr, TupleExpr)):
                yield from self._lost(expression.items, reason, remedy)
            elif isinstance(expression, DictExpr):
                yield from self._lost((value for _, value in expression.items), reason, remedy)
            elif typ and not isinstance(typ, FunctionLike):
                for kind in (self._session.codec.kind(quantity.args[0]) for quantity in quantities_in(typ)):
                    if kind and not kind.dimension.is_one:
                        message = f"the dimension of {{left}} is lost: {reason}"
                        yield Violation(codes.DIMENSION_LOST, message, kind, help=remedy)


def _forgets(callee: FunctionLike, call: CallExpr, index: int) -> bool:
    """Whether every overload takes this argument as `Any` or as a mere number. `object`, as in `print`, only looks."""
    formals = [
        item.arg_types[position]
        for item in callee.items
        for position in map_formals_to_actuals(
            call.arg_kinds, call.arg_names, item.arg_kinds, item.arg_names, lambda _: any_type()
        )[index]
    ]
    return bool(formals) and all(not has_quantity(formal) and any(map(_is_blind, parts(formal))) for formal in formals)


def _is_blind(typ: Type) -> bool:
    proper = get_proper_type(typ)
    if isinstance(proper, Instance):
        return proper.type.is_protocol and not _NUMERIC_MEMBERS.isdisjoint(proper.type.protocol_members)
    return isinstance(proper, AnyType)
