"""Which entry of the signature table a call is, and the hooks for such calls and for the attributes of arrays."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from functools import cache

from mypy.errors import ErrorWatcher
from mypy.nodes import (
    ARG_POS,
    CallExpr,
    Expression,
    IndexExpr,
    MemberExpr,
    OpExpr,
    RefExpr,
    TempNode,
    UnaryExpr,
)
from mypy.plugin import AttributeContext, FunctionSigContext, MethodSigContext
from mypy.server.subexpr import get_subexpressions
from mypy.subtypes import find_member
from mypy.types import CallableType, FunctionLike, Instance, TupleType, Type, get_proper_type

from dimcheck import standards
from dimcheck.algebra.signatures import parse_signature, signature_of, solve
from dimcheck.mypy import calls, habits, linalg_calls
from dimcheck.mypy.arguments import read_call
from dimcheck.mypy.arithmetic import Arithmetic
from dimcheck.mypy.calls import Function
from dimcheck.mypy.encoding import PLAIN_CLASSES, Shape, Value, broadcast, is_ours, literal_text
from dimcheck.mypy.session import Session
from dimcheck.mypy.traversal import accepting_anything, has_quantity

UFUNC_METHODS = ("__call__", "outer", "reduce", "accumulate", "at")
_REMEMBERED_CALLS = 1000
_SIMPLE = (RefExpr, OpExpr, CallExpr, IndexExpr, UnaryExpr)
_DIMENSIONED = tuple(PLAIN_CLASSES.values())
_CONTRACTIONS = ("matmul", "vecdot", "matvec", "vecmat")


class Library:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._names: dict[str, str | None] = {}
        # mypy calls a signature hook once for each overload. The first works out the answer for them all.
        self._answers: dict[CallExpr, tuple[CallableType, CallableType | None]] = {}

    def table_name(self, fullname: str) -> str | None:
        """The public name under which the table lists a definition, which may be in a private module."""
        if fullname in calls.CASTS:
            return fullname
        candidates = _by_last_name().get(fullname.rpartition(".")[2])
        if candidates and fullname not in self._names:
            found = (
                name
                for name in candidates
                if name == fullname or getattr(self._session.lookup(name), "fullname", "") == fullname
            )
            self._names[fullname] = next((name for name in found if _takes_units(name)), None)
        return self._names.get(fullname)

    def call(self, name: str, ctx: FunctionSigContext | MethodSigContext) -> CallableType:
        """`name` is an entry of the table, or a method of a ufunc."""
        call, signature = ctx.context, ctx.default_signature
        if not isinstance(call, CallExpr):
            return signature
        if call not in self._answers or self._answers[call][0] == signature:
            if len(self._answers) > _REMEMBERED_CALLS:
                self._answers.clear()
            self._answers[call] = signature, self._answer(name, call, ctx)
        return self._answers[call][1] or signature

    def _answer(self, name: str, call: CallExpr, ctx: FunctionSigContext | MethodSigContext) -> CallableType | None:
        session = self._session
        function = self._function(name, call, ctx)
        if function is None:
            return None
        if result := linalg_calls.function(session, function.name.rpartition(".")[2], call, function.receiver):
            return accepting_anything(session.codec, result)
        if function.name.endswith(("degrees", "rad2deg")) and (misplaced := habits.as_declared(session, call)):
            session.report(misplaced, call)
        key = _key(session, function, call)
        if (answer := session.answers.get(key)) is None:
            with ErrorWatcher(session.checker.errors) as watcher:
                result = calls.check(session, function, call)
            if result is None:
                return None
            answer = accepting_anything(
                session.codec, self._listed(result) if name == "numpy.ndarray.tolist" else result
            )
            if key and not watcher.has_new_errors():
                session.answers[key] = answer
        session.understood.add(call)
        if session.failed and session.declared and not session.failed.isdisjoint(get_subexpressions(call)):
            return accepting_anything(session.codec, session.recovered(answer.ret_type, session.declared))
        return answer

    def mapped(self, ctx: FunctionSigContext) -> CallableType:
        """`map(math.sqrt, areas)` gives what a call on one element gives."""
        session, place, signature = self._session, ctx.context, ctx.default_signature
        if not isinstance(place, CallExpr) or set(place.arg_kinds) != {ARG_POS}:
            return signature
        function, *collections = place.args
        if not (isinstance(function, RefExpr) and self.table_name(function.fullname)):
            return signature
        types = [session.probe(collection) for collection in collections]
        if not any(map(has_quantity, types)):
            return signature
        with session.checker.msg.filter_errors() as watcher:
            elements = [session.checker.analyze_iterable_item_type_without_expression(typ, place)[1] for typ in types]
        if watcher.has_new_errors():
            return signature
        arguments: list[Expression] = [TempNode(element, context=place) for element in elements]
        call = CallExpr(function, arguments, [ARG_POS] * len(arguments), [None] * len(arguments))
        call.set_line(place)
        with session.checker.local_type_map:
            result = session.checker.expr_checker.accept(call)
        session.understood.add(place)
        return accepting_anything(session.codec, session.codec.instance("builtins.map", result))

    def reduced(self, ctx: FunctionSigContext) -> CallableType:
        """`reduce(operator.mul, sides)` is their product, where mypy would keep the type of one side."""
        session, place = self._session, ctx.context
        if not (isinstance(place, CallExpr) and len(place.args) > 1 and isinstance(place.args[0], RefExpr)):
            return ctx.default_signature
        name = self.table_name(place.args[0].fullname) or place.args[0].fullname
        step = signature_of(name)
        arguments = read_call(session, place, 1)[0][1:]
        operands = [operand for argument in arguments for operand in argument.elements]
        if step is None or not any(operand.value.is_quantity for operand in operands):
            return ctx.default_signature
        arithmetic = Arithmetic(session, "reduce()")
        kind = calls.folded(arithmetic, step, arguments)
        if arithmetic.violation:
            session.report(arithmetic.violation, place)
        session.understood.add(place)
        shape = broadcast(*(operand.value.shape for operand in operands))
        return accepting_anything(session.codec, session.codec.write(Value(kind, shape)))

    def attribute(self, name: str, ctx: AttributeContext) -> Type:
        """`.real` or `.T` of a quantity."""
        value, signature = self._session.codec.read(ctx.type), signature_of(f"numpy.ndarray.{name}")
        if value is None or signature is None or not value.is_quantity:
            return ctx.default_attr_type
        [kind] = solve(signature, signature.bind([value.kind], {}), Arithmetic(self._session))
        return self._session.codec.write(value._replace(kind=kind))

    def _function(self, name: str, call: CallExpr, ctx: FunctionSigContext | MethodSigContext) -> Function | None:
        session = self._session
        callee = get_proper_type(session.checker.lookup_type_or_none(call.callee))
        receiver = get_proper_type(ctx.type) if isinstance(ctx, MethodSigContext) else None
        if name in UFUNC_METHODS:
            return _ufunc(name, call, receiver) if isinstance(receiver, Instance) else None
        signature = parse_signature("x: 1 -> 1") if name in calls.CASTS else signature_of(name)
        if name.startswith("numpy.ndarray.") and receiver:
            plain = get_proper_type(session.codec.plain_array())
            if is_ours(receiver):
                callee = (
                    get_proper_type(find_member(name.rpartition(".")[2], plain, plain))
                    if isinstance(plain, Instance)
                    else None
                )
        else:
            receiver = None
        return Function(name, signature, callee, receiver) if signature and isinstance(callee, FunctionLike) else None

    def _listed(self, result: Type) -> Type:
        codec = self._session.codec
        value = codec.read(result)
        return (
            codec.instance("builtins.list", codec.write(Value(value.kind, Shape.EITHER)))
            if value and value.is_quantity
            else result
        )


def tuple_field(name: str, ctx: AttributeContext) -> Type:
    """A field of a named tuple, such as the slope of a regression, to whose members the plugin has given units."""
    result = get_proper_type(ctx.type)
    if isinstance(result, TupleType):
        for base in result.partial_fallback.type.mro:
            fields = base.metadata.get("namedtuple", {}).get("fields", [])
            if name in fields and has_quantity(result):
                return result.items[list(fields).index(name)]
    return ctx.default_attr_type


def _key(session: Session, function: Function, call: CallExpr) -> Hashable:
    """What identifies a call whose types alone decide its result, because it takes only quantities; else None."""
    if function.name in calls.BLANK_LIKE or not all(isinstance(argument, _SIMPLE) for argument in call.args):
        return None
    types = [get_proper_type(session.probe(argument)) for argument in call.args]
    if not types or not all(map(_is_dimensioned, types)):
        return None
    return (
        function.name,
        function.is_elementwise,
        function.signature.results,
        function.receiver,
        *types,
        *call.arg_kinds,
        *call.arg_names,
    )


def _is_dimensioned(typ: Type) -> bool:
    """A quantity or a list of them, and so never a plain number whose value may matter."""
    proper = get_proper_type(typ)
    if isinstance(proper, Instance) and proper.type.fullname == "builtins.list":
        return _is_dimensioned(proper.args[0])
    return isinstance(proper, Instance) and proper.type.fullname in _DIMENSIONED


def _ufunc(method: str, call: CallExpr, ufunc: Instance) -> Function | None:
    source = call.callee.expr if method != "__call__" and isinstance(call.callee, MemberExpr) else call.callee
    name = source.fullname if isinstance(source, RefExpr) and source.fullname.startswith("numpy.") else ""
    name = f"numpy.{name.rpartition('.')[2] or (ufunc.args and literal_text(ufunc.args[0]))}"
    signature, callee = signature_of(name), find_member(method, ufunc, ufunc)
    if signature is None or callee is None:
        return None
    if method in ("reduce", "accumulate", "at"):
        keeps_unit = signature.operator in ("+", "-") or signature == signature_of("numpy.maximum")
        update = "a: X, indices, b: delta X" if signature.operator else "a: X, indices, b: X"
        text = update if method == "at" else "array: X -> X"
        return Function(name, parse_signature(text), callee) if keeps_unit else None
    is_elementwise = method == "__call__" and name.removeprefix("numpy.") not in _CONTRACTIONS
    return Function(name, signature, callee, is_elementwise=is_elementwise)


def _takes_units(name: str) -> bool:
    signature = signature_of(name)
    if signature is None:
        return False
    parameters = [*signature.by_name.values(), signature.rest]
    return name.partition(".")[0] in calls.NUMERIC_LIBRARIES or any(
        parameter and parameter.spec for parameter in parameters
    )


@cache
def _by_last_name() -> dict[str, list[str]]:
    names = defaultdict(list)
    for name in standards.signatures():
        names[name.rpartition(".")[2]].append(name)
    return dict(names)
