"""SciPy's root finders, integrators and interpolators. A callback is checked by calling it as SciPy would."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from mypy.nodes import ARG_POS, ARG_STAR, CallExpr, Expression, ListExpr, NameExpr, TempNode, TupleExpr
from mypy.plugin import FunctionSigContext, MethodSigContext
from mypy.types import AnyType, CallableType, Instance, NoneType, TupleType, Type, get_proper_type

from dimcheck.algebra import matrices, operations
from dimcheck.algebra.dimension import ONE
from dimcheck.algebra.kind import NUMBER, ZERO, Kind
from dimcheck.algebra.matrices import Refused
from dimcheck.algebra.signatures import parse_signature
from dimcheck.algebra.violation import DIMENSION_MISMATCH, Violation
from dimcheck.mypy import blocks, calls, linalg_calls, numbers, stand_ins
from dimcheck.mypy.arguments import ANY_DEPTH, read_argument, read_call
from dimcheck.mypy.arithmetic import Arithmetic
from dimcheck.mypy.blocks import Block
from dimcheck.mypy.encoding import SAMPLES, TRAJECTORY, Shape, Value, any_type
from dimcheck.mypy.session import Session
from dimcheck.mypy.traversal import accepting_anything, has_quantity

INTERPOLANT, SOLUTION = "dimcheck._plugin.Interpolant", "dimcheck._plugin.Solution"
_SLOPE = "the derivative must be {left}, got {right}"


class Problem(NamedTuple):
    """One call. `given` holds its arguments by name, and `kinds` what they make of the variables X and Y."""

    arithmetic: Arithmetic
    call: CallExpr
    given: dict[str, Expression]
    kinds: list[Kind | None]

    @property
    def session(self) -> Session:
        return self.arithmetic.session

    def variable(self, function: str) -> Kind | None:
        """Limits such as 0 and infinity say nothing, and then the function's own parameter does."""
        kind, callee = self.kinds[0], get_proper_type(self.session.probe(self.given[function]))
        if kind and kind.family == ZERO.family and isinstance(callee, CallableType) and callee.arg_types:
            value = self.session.codec.read(callee.arg_types[0])
            return value.kind if value and value.kind else NUMBER
        return NUMBER if kind and kind.is_bare else kind

    def result_of(self, function: Expression, *arguments: Type, is_trial: bool = False) -> Type:
        items: list[Expression] = [TempNode(argument, context=self.call) for argument in arguments]
        kinds, extra = [ARG_POS] * len(items), self.given.get("args")
        if isinstance(extra, (TupleExpr, ListExpr)):
            items, kinds = items + extra.items, kinds + [ARG_POS] * len(extra.items)
        elif extra:
            is_tuple = self.session.codec.read(self.session.probe(extra)) is None
            items, kinds = [*items, extra], [*kinds, ARG_STAR if is_tuple else ARG_POS]
        call = CallExpr(function, items, kinds, [None] * len(items))
        call.set_line(self.call)
        if is_trial:
            return self.session.probe(call)
        with self.session.checker.local_type_map:
            return self.session.checker.expr_checker.accept(call)

    def kind_of(self, typ: Type) -> Kind | None:
        return self.arithmetic.joined(read_argument(self.session, None, typ).elements)

    def typed(self, kind: Kind | None, shape: Shape = Shape.SCALAR) -> Type:
        return self.session.codec.write(Value(kind, shape))

    def evaluated(self, function: str) -> tuple[Kind | None, Kind | None] | None:
        """The kinds of a function's variable and of its value. None if neither has a unit."""
        variable = self.variable(function)
        callee, argument = self.given[function], self.typed(variable)
        if variable == NUMBER and not has_quantity(self.session.probe(callee)):
            types = [self.session.probe(self.given["args"])] if "args" in self.given else []
            if not any(map(has_quantity, [*types, self.result_of(callee, argument, is_trial=True)])):
                return None
        return variable, self.kind_of(self.result_of(callee, argument))

    def require(self, wanted: Kind | None, given: Kind | None, template: str) -> None:
        if wanted and given:
            self.arithmetic.settle(operations.join(wanted, given, template))

    def tuple_of(self, *items: Type) -> Type:
        return TupleType(list(items), self.session.codec.instance("builtins.tuple", any_type()))

    def is_set(self, option: str) -> bool:
        value = self.given.get(option)
        is_false = isinstance(value, NameExpr) and value.fullname == "builtins.False"
        return value is not None and not is_false and numbers.constant(self.session, value) != 0


def _root(problem: Problem) -> Type | None:
    function = "f" if "f" in problem.given else "func"
    if function not in problem.given or (kinds := problem.evaluated(function)) is None:
        return None
    variable, value = kinds
    for order, name in enumerate(("fprime", "fprime2"), 1):
        if (slope := problem.given.get(name)) and not _is_none(problem, slope):
            given = problem.kind_of(problem.result_of(slope, problem.typed(variable)))
            problem.require(_per(value, variable, order), given, _SLOPE)
    start = problem.session.codec.read(problem.session.probe(problem.given["x0"])) if "x0" in problem.given else None
    root = problem.typed(variable, start.shape if start else Shape.SCALAR)
    return problem.tuple_of(root, any_type()) if problem.is_set("full_output") else root


def _integral(problem: Problem) -> Type | None:
    if "func" not in problem.given or (kinds := problem.evaluated("func")) is None:
        return None
    area = problem.typed(_per(kinds[1], kinds[0], -1))
    return problem.tuple_of(area, area, *([any_type()] if problem.is_set("full_output") else []))


def _initial_value(problem: Problem) -> Type | None:
    """`solve_ivp`, or `odeint`, which has the time last and a row for each time."""
    session, given, codec = problem.session, problem.given, problem.session.codec
    function = given.get("fun") or given.get("func")
    if function is None or "y0" not in given:
        return None
    start_type, is_odeint = session.probe(given["y0"]), "func" in given
    start, time = blocks.operand(session, given["y0"], start_type), problem.kinds[0]
    if start is None or not (has_quantity(start_type) or has_quantity(session.probe(function))):
        return None
    time = NUMBER if time and time.is_bare else time
    is_vector = blocks.is_block(start_type) or (start.rank == 1 and len(set(start.grid[0])) > 1)
    if is_vector and blocks.class_of(start_type) is None and "dimcheck.linalg" not in session.modules:
        problem.arithmetic.settle(Violation(DIMENSION_MISMATCH, "y0 holds unlike quantities", help="use a Vector"))
        return any_type()
    callee, time_first = get_proper_type(session.probe(function)), not is_odeint or problem.is_set("tfirst")
    if isinstance(callee, CallableType) and len(callee.arg_types) > 1:
        start, is_vector = _as_declared(problem, start, callee.arg_types[time_first]) or (start, is_vector)
    row = start.grid[0]
    state = blocks.write(codec, start) if is_vector else blocks.entry_type(codec, row[0], Shape.ARRAY)
    arguments = [problem.typed(time), state][:: 1 if time_first else -1]
    _require_rate(problem, tuple(_per(entry, time, 1) for entry in row), problem.result_of(function, *arguments))
    events = given.get("events")
    for event in events.items if isinstance(events, (ListExpr, TupleExpr)) else [events] if events else []:
        if isinstance(get_proper_type(session.probe(event)), CallableType):
            problem.result_of(event, *arguments)
    rows = blocks.rows_type(codec, SAMPLES if is_odeint else TRAJECTORY, row) if is_vector else state
    if is_odeint:
        return problem.tuple_of(rows, any_type()) if problem.is_set("full_output") else rows
    return codec.instance(SOLUTION, _dimension(session, time), state, rows)


def _as_declared(problem: Problem, start: Block, declared: Type) -> tuple[Block, bool] | None:
    """The state as the function declares it, since a list or a zero says less."""
    wanted = blocks.read(problem.session.codec, declared)
    if wanted is None or wanted.rank != 1:
        value = problem.session.codec.read(declared)
        return (Block(((value.kind,),), None), False) if value and set(start.grid[0]) == {ZERO} else None
    try:
        matrices.assign(wanted.grid, start.sized(1, len(wanted.grid[0])), is_vector=True)
    except Refused as refusal:
        problem.arithmetic.settle(refusal.violation._replace(template=f"y0: {refusal.violation.template}"))
    return wanted, True


def _require_rate(problem: Problem, wanted: matrices.Row, result: Type) -> None:
    slope = blocks.operand(problem.session, None, result)
    if slope is None:
        slope = Block(((blocks.as_entry(problem.kind_of(result)),),), None)
    try:
        size = len(slope.grid[0]) if slope.rank == 1 and len(set(wanted)) == 1 else len(wanted)
        target = wanted[:1] * size if len(set(wanted)) == 1 and len(wanted) == 1 else wanted
        matrices.assign((target,), slope._replace(rank=slope.rank or None).sized(1, len(target)), is_vector=True)
    except Refused as refusal:
        violation = refusal.violation
        problem.arithmetic.settle(violation._replace(template=f"the derivative of the state: {violation.template}"))


def _interpolator(problem: Problem) -> Type | None:
    if all(kind is None or kind.is_bare for kind in problem.kinds):
        return None
    return problem.session.codec.instance(INTERPOLANT, *(_dimension(problem.session, kind) for kind in problem.kinds))


_BRACKETED = "f, a: X, b: X, args, xtol: delta X, rtol: 1, maxiter, full_output -> X"
_SPLINES = "Akima1DInterpolator CubicSpline InterpolatedUnivariateSpline PchipInterpolator UnivariateSpline"
_SOLVERS: dict[str, tuple[str, Callable[[Problem], Type | None]]] = {
    **{f"scipy.optimize.{name}": (_BRACKETED, _root) for name in ("bisect", "brenth", "brentq", "ridder")},
    "scipy.optimize.newton": (
        "func, x0: X, fprime, args, tol: delta X, maxiter, fprime2, x1: X, rtol: 1, full_output -> X",
        _root,
    ),
    "scipy.integrate.quad": ("func, a: X, b: X, args, full_output, *, points: X -> X", _integral),
    "scipy.integrate.solve_ivp": (
        "fun, t_span: X, y0, method, t_eval: X, dense_output, events, vectorized, args, "
        "*, first_step: delta X, max_step: delta X, rtol: 1 -> X",
        _initial_value,
    ),
    "scipy.integrate.odeint": ("func, y0, t: X, args, *, hmax: delta X, full_output, tfirst -> X", _initial_value),
    "scipy.interpolate.interp1d": ("x: X, y: Y, kind, axis, copy, bounds_error, fill_value: Y -> X; Y", _interpolator),
    **{
        f"scipy.interpolate.{name}": ("x: X, y: Y -> X; Y", _interpolator)
        for name in (*_SPLINES.split(), "make_interp_spline", "make_smoothing_spline")
    },
}
NAMES = frozenset((*_SOLVERS, *linalg_calls.SCIPY))


def public_name(session: Session, fullname: str) -> str | None:
    """The name in the table of a definition in one of SciPy's private modules."""
    last = fullname.rpartition(".")[2]
    candidates = (name for name in NAMES if name.rpartition(".")[2] == last)
    return next((name for name in candidates if getattr(session.lookup(name), "fullname", "") == fullname), None)


def without_stubs(session: Session, ctx: MethodSigContext) -> CallableType:
    assert isinstance(ctx.context, CallExpr)
    callee = get_proper_type(session.checker.lookup_type(stand_ins.original(ctx.context.callee)))
    if not isinstance(callee, AnyType):  # a local name hides SciPy's
        return callee if isinstance(callee, CallableType) else ctx.default_signature
    return call(session, stand_ins.solver_name(session, ctx.context.callee), ctx)


def call(session: Session, name: str, ctx: FunctionSigContext | MethodSigContext) -> CallableType:
    place, short_name = ctx.context, name.rpartition(".")[2]
    if not isinstance(place, CallExpr):
        return ctx.default_signature
    if name in linalg_calls.SCIPY:
        result = linalg_calls.function(session, short_name, place)
        return accepting_anything(session.codec, result) if result else ctx.default_signature
    text, rule = _SOLVERS[name]
    signature, arithmetic = parse_signature(text), Arithmetic(session, f"{short_name}()")
    positional, keywords = read_call(session, place, ANY_DEPTH)
    named = dict(zip((parameter.name for parameter in signature.positional), positional, strict=False)) | keywords
    given = {key: argument.expression for key, argument in named.items() if argument.expression}
    kinds = calls.result_kinds(arithmetic, signature, signature.bind(positional, keywords))
    result = rule(Problem(arithmetic, place, given, kinds))
    if arithmetic.violation:
        session.report(arithmetic.violation, place)
    if result is None:
        return ctx.default_signature
    session.understood.add(place)
    return accepting_anything(session.codec, session.recovered(result, session.declared))


def member(session: Session, name: str, ctx: MethodSigContext) -> CallableType:
    """The methods of an interpolator, and the dense output of a solution."""
    signature, place, receiver, codec = ctx.default_signature, ctx.context, get_proper_type(ctx.type), session.codec
    if not (isinstance(place, CallExpr) and isinstance(receiver, Instance)) or name == "roots":
        return signature
    arithmetic, variable = Arithmetic(session, f"{name}()"), codec.kind(receiver.args[0])
    positional, keywords = read_call(session, place, ANY_DEPTH)
    count = {"__call__": 1, "sol": 1, "integrate": 2, "integral": 2}.get(name, 0)
    points = [*positional, *(keywords[key] for key in ("x", "t", "a", "b") if key in keywords)][:count]
    for kind in (arithmetic.joined(point.elements) for point in points):
        if variable and kind:
            arithmetic.settle(arithmetic.meet(variable, kind, operations.EXPECT))
    if arithmetic.violation:
        session.report(arithmetic.violation, place)
    shapes = [
        Shape.ARRAY if point.is_collection else operand.value.shape for point in points for operand in point.elements
    ]
    shape = shapes[0] if shapes and shapes[0] in (Shape.SCALAR, Shape.EITHER) else Shape.ARRAY
    session.understood.add(place)
    if name == "sol":
        return signature.copy_modified(ret_type=receiver.args[1 if shape is Shape.SCALAR else 2])
    value = codec.kind(receiver.args[1])
    if count == 2:
        return signature.copy_modified(ret_type=codec.write(Value(_per(value, variable, -1), Shape.EITHER)))
    orders = [*positional[count:], *(keywords[key] for key in ("nu", "n") if key in keywords)]
    order = numbers.constant(session, orders[0].expression) if orders else 1 - count
    if order != 0:
        value = None if order is None else _per(value, variable, int(-order if name == "antiderivative" else order))
    if count:
        return signature.copy_modified(
            ret_type=codec.write(Value(value, Shape.EITHER if shape is Shape.SCALAR else shape))
        )
    return signature.copy_modified(ret_type=receiver.copy_modified(args=[receiver.args[0], _dimension(session, value)]))


def _per(value: Kind | None, variable: Kind | None, order: int) -> Kind | None:
    """The kind of a derivative, or for a negative order of an integral."""
    if value is None or variable is None or ZERO in (value, variable):
        return None
    outcome = (operations.divide if order > 0 else operations.multiply)(value, variable) if abs(order) == 1 else None
    return outcome if isinstance(outcome, Kind) else Kind(value.dimension / variable.dimension**order)


def _dimension(session: Session, kind: Kind | None) -> Type:
    return session.codec.dimension_type(Kind(ONE) if kind.is_bare else kind) if kind else any_type()


def _is_none(problem: Problem, expression: Expression) -> bool:
    return isinstance(get_proper_type(problem.session.probe(expression)), NoneType)
