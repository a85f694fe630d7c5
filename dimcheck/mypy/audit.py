"""The opt-in `dimension-lost` check: each place where a known dimension becomes unknown.

mypy calls no hook where an operand or a callee is `Any`, which is where dimensions are lost. So the audit stands in
for the table in which mypy records the type of each expression that it has finished with.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from typing import Any

from mypy.argmap import map_actuals_to_formals
from mypy.nodes import CallExpr, Expression, ListExpr, MemberExpr, NameExpr, OpExpr, SetExpr
from mypy.types import AnyType, CallableType, FunctionLike, Instance, Type, get_proper_type

from dimcheck.algebra.violation import Violation
from dimcheck.mypy import codes
from dimcheck.mypy.encoding import any_type
from dimcheck.mypy.session import Session
from dimcheck.mypy.traversal import has_quantity, parts, quantities_in


def watch(session: Session) -> None:
    maps = session.checker._type_maps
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
            if expression not in session.failed and (violation := next(self._losses(expression), None)):
                with session.past_watchers(sys.maxsize):
                    session.report(violation, expression)

    def _losses(self, expression: Expression) -> Iterator[Violation]:
        typ = get_proper_type(self[expression])
        if isinstance(expression, OpExpr) and expression.op not in ("and", "or") and isinstance(typ, AnyType):
            for operand in (expression.left, expression.right):
                yield from self._lost(operand, "the other operand has type Any", "give it a type, as in float(x)")
        elif (
            isinstance(expression, (ListExpr, SetExpr))
            and isinstance(typ, Instance)
            and typ.args
            and self._session.codec.is_mixed(typ.args[0])
        ):
            yield from self._lost(expression.items[0], "this collection holds unlike quantities", "use a tuple")
        elif isinstance(expression, CallExpr) and not expression.analyzed:
            yield from self._in_call(expression, typ)
        if isinstance(get_proper_type(self._session.index.destinations.get(expression)), AnyType):
            yield from self._lost(expression, "it goes to a place of type Any", "declare a Quantity there")

    def _in_call(self, call: CallExpr, result: Type) -> Iterator[Violation]:
        callee = get_proper_type(self.get(call.callee))
        name = f'"{call.callee.name}"' if isinstance(call.callee, (NameExpr, MemberExpr)) else "the function"
        unchecked: list[Expression] = []
        if call in self._session.understood:
            value = self._session.codec.read(result)
            if (
                value
                and value.kind is None
                and any(isinstance(get_proper_type(self.get(argument)), AnyType) for argument in call.args)
            ):
                for argument in call.args:
                    yield from self._lost(argument, "another argument has type Any", "give it a type, as in float(x)")
        elif isinstance(callee, CallableType):
            mapping = map_actuals_to_formals(
                call.arg_kinds, call.arg_names, callee.arg_kinds, callee.arg_names, lambda _: any_type()
            )
            formals = zip(callee.arg_types, mapping, strict=True)
            unchecked = [call.args[index] for formal, indices in formals if _forgets(formal) for index in indices]
        elif callee is not None and (isinstance(callee, AnyType) or not has_quantity(result)):
            unchecked = call.args
        for argument in unchecked:
            yield from self._lost(argument, f"{name} does not know units", "pass value_in(x, unit)")

    def _lost(self, expression: Expression, reason: str, remedy: str) -> Iterator[Violation]:
        typ = get_proper_type(self.get(expression))
        for quantity in quantities_in(typ) if typ and not isinstance(typ, FunctionLike) else ():
            kind = self._session.codec.kind(quantity.args[0])
            if kind and not kind.dimension.is_one:
                yield Violation(codes.DIMENSION_LOST, f"the dimension of {{left}} is lost: {reason}", kind, help=remedy)


def _forgets(formal: Type) -> bool:
    """Whether a parameter takes a quantity as `Any` or as a mere number. `object` only looks at it, as `print` does."""
    if has_quantity(formal):
        return False
    for part in parts(formal):
        if isinstance(part, AnyType) or (
            isinstance(part, Instance)
            and part.type.is_protocol
            and not _NUMERIC_MEMBERS.isdisjoint(part.type.protocol_members)
        ):
            return True
    return False


_NUMERIC_MEMBERS = frozenset(("__float__", "__int__", "__complex__", "__array__"))
