"""What the source says about a plain number beyond its type: its value, and the factors that it holds."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache
from pathlib import Path

from mypy import fastparse
from mypy.errors import Errors
from mypy.nodes import (
    AssignmentStmt,
    CallExpr,
    ComplexExpr,
    ConditionalExpr,
    Expression,
    FloatExpr,
    GeneratorExpr,
    IntExpr,
    ListComprehension,
    MemberExpr,
    MypyFile,
    NameExpr,
    OpExpr,
    RefExpr,
    StrExpr,
    SymbolNode,
    TypeInfo,
    UnaryExpr,
    Var,
)
from mypy.options import Options
from mypy.server.subexpr import get_subexpressions
from mypy.types import Instance, LiteralType, Type, UnionType, get_proper_type

from dimcheck.algebra.dimension import Exponent, rational_exponent
from dimcheck.algebra.erasure import UNBOUNDED, kind_of_constant
from dimcheck.algebra.kind import CELSIUS, NUMBER, ZERO, Kind
from dimcheck.mypy.encoding import any_type, is_ours
from dimcheck.mypy.session import Session
from dimcheck.mypy.syntax import statements
from dimcheck.mypy.traversal import has_quantity

_LIBRARIES = ("math", "cmath", "numpy", "scipy")
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": math.pow}
_SPECIAL_VALUES = {"inf": math.inf, "nan": math.nan}
_TURNS = {"pi": math.pi, "tau": math.tau}
_BLANK_ARRAYS = {"zeros": ZERO, "zeros_like": ZERO, "empty": UNBOUNDED, "empty_like": UNBOUNDED}
# How many definitions are followed in a row. This also ends a cycle.
_HOPS = 6
_Test = Callable[[Expression, MypyFile | None], bool]


def fits_any_unit(session: Session, expression: Expression | None, typ: Type) -> bool:
    """Zero, infinity and NaN are the same in every unit."""
    return bare_kind(session, expression, typ).family == ZERO.family


def bare_kind(session: Session, expression: Expression | None, typ: Type) -> Kind:
    """What its value, if that is a constant, makes of a bare number or array."""
    if isinstance(expression, CallExpr) and (name := library_name(expression.callee)):
        if name in _BLANK_ARRAYS:
            return _BLANK_ARRAYS[name]
        if name in ("full", "full_like") and len(expression.args) > 1:
            return bare_kind(session, expression.args[1], any_type())
    if isinstance(expression, ComplexExpr):
        return NUMBER if expression.value else ZERO
    value = _value(session, expression, typ)
    return NUMBER if value is None else kind_of_constant(value)


def constant(
    session: Session, expression: Expression | None, typ: Type | None = None, with_pi: bool = False
) -> float | None:
    """The value of a constant expression. π counts only on request: elsewhere it marks a number as no round one."""
    return _value(session, expression, typ or any_type(), _SPECIAL_VALUES | _TURNS if with_pi else _SPECIAL_VALUES)


def without_zero(session: Session, expression: Expression | None, typ: Type) -> Type:
    """The quantity in the union that mypy makes of `x if x > 0 else 0` or `totals.get(key, 0)`."""
    union = get_proper_type(typ)
    if not (isinstance(union, UnionType) and is_ours(union) and _falls_back_on_zero(session, expression)):
        return typ
    if any((value := session.codec.read(item)) and value.kind == CELSIUS for item in union.items):
        return typ
    return UnionType.make_union([item for item in union.items if is_ours(item) or not session.codec.read(item)])


def source(session: Session, expression: Expression | None) -> Expression | None:
    """The expression itself, or what was assigned to it if it is a variable that is assigned once."""
    for _ in range(_HOPS):
        if isinstance(expression, NameExpr) and expression.node:
            expression = session.definition(expression.node)
    return expression


def exponent(session: Session, expression: Expression | None, typ: Type) -> Exponent | None:
    value = _value(session, expression, typ)
    return None if value is None else rational_exponent(value)


def opens_family(session: Session, expression: Expression | None) -> bool:
    """Whether a product has a factor of π, or the imaginary unit."""
    return _has_factor(session, _is_pi_or_imaginary, expression)


def has_phase(session: Session, expression: Expression | None) -> bool:
    """Whether a product has a sine, a cosine, a tangent or the imaginary unit for a factor."""
    return _has_factor(session, _is_phase, expression)


def is_imaginary(session: Session, expression: Expression | None) -> bool:
    return _has_factor(session, lambda factor, _: isinstance(factor, ComplexExpr), expression)


def meets_quantity(session: Session, expression: Expression, hops: int = 2) -> bool:
    """Whether a plain expression goes into a formula that has a quantity in it, at once or through a local variable."""
    root, scope = expression, session.scope
    while (parent := scope.parents.get(root) or scope.receivers.get(root)) and not (
        isinstance(parent, CallExpr) and root in parent.args and not library_name(parent.callee)
    ):
        root = parent
    if root is not expression:
        nodes = (_referent(name, None) for name in get_subexpressions(root) if isinstance(name, RefExpr))
        if any(has_quantity(typ) for node in nodes if (typ := getattr(node, "type", None))):
            return True
    if root in scope.kept and session.is_factor(scope.kept[root]):
        return True
    return hops > 0 and any(meets_quantity(session, use, hops - 1) for use in scope.readers.get(root, ()))


def _falls_back_on_zero(session: Session, expression: Expression | None) -> bool:
    match source(session, expression):
        case GeneratorExpr(left_expr=element) | ListComprehension(generator=GeneratorExpr(left_expr=element)):
            return not isinstance(element, NameExpr) and _falls_back_on_zero(session, element)
        case ConditionalExpr(if_expr=one, else_expr=other) | OpExpr(op="or", left=one, right=other):
            return any(fits_any_unit(session, branch, any_type()) for branch in (one, other))
        case CallExpr(callee=MemberExpr(name="get" | "pop") | NameExpr(fullname="builtins.next"), args=[_, default]):
            return fits_any_unit(session, default, any_type())
    return False


def _value(
    session: Session, expression: Expression | None, typ: Type, known: Mapping[str, float] = _SPECIAL_VALUES
) -> float | None:
    proper = get_proper_type(typ)
    literal = proper.last_known_value if isinstance(proper, Instance) else proper
    try:
        if isinstance(literal, LiteralType) and isinstance(literal.value, int):
            return float(literal.value)
        return _fold(session, expression, _HOPS, known)
    except (ArithmeticError, ValueError):
        return None


def _fold(session: Session, expression: Expression | None, hops: int, known: Mapping[str, float]) -> float | None:
    if isinstance(expression, (IntExpr, FloatExpr)):
        return float(expression.value)
    if isinstance(expression, UnaryExpr) and expression.op in "+-":
        inner = _fold(session, expression.expr, hops, known)
        return inner if inner is None or expression.op == "+" else -inner
    if isinstance(expression, OpExpr) and expression.op in _ARITHMETIC:
        right = _fold(session, expression.right, hops, known)
        left = None if right is None else _fold(session, expression.left, hops, known)
        return None if left is None else float(_ARITHMETIC[expression.op](left, right))
    if isinstance(expression, CallExpr) and isinstance(expression.callee, RefExpr):
        match expression.callee.fullname, expression.args:
            case "builtins.float", [StrExpr(value=text)]:
                return _SPECIAL_VALUES.get(text.lower().lstrip("+-")[:3])
            case "fractions.Fraction", [above, below]:
                return _fold(session, OpExpr("/", above, below), hops, known)
    if isinstance(expression, RefExpr) and isinstance(variable := expression.node, Var) and hops:
        if isinstance(variable.final_value, (int, float)):
            return float(variable.final_value)
        if (name := library_name(expression)) in known:
            return known[name]
        return _fold(session, session.definition(variable), hops - 1, known)
    return None


def library_name(expression: Expression) -> str:
    """The name of a function or constant of a mathematics library; empty for anything else."""
    fullname = expression.fullname if isinstance(expression, RefExpr) else ""
    return fullname.rpartition(".")[2] if "." in fullname and fullname.partition(".")[0] in _LIBRARIES else ""


def _is_pi_or_imaginary(factor: Expression, module: MypyFile | None) -> bool:
    if isinstance(factor, FloatExpr):
        return any(math.isclose(factor.value, turns * math.pi, rel_tol=1e-3) for turns in (1, 2, 4))
    if isinstance(factor, RefExpr) and isinstance(variable := _referent(factor, module), Var):
        return variable.name in ("pi", "tau") and variable.fullname.partition(".")[0] in _LIBRARIES
    return isinstance(factor, ComplexExpr)


def _is_phase(factor: Expression, module: MypyFile | None) -> bool:
    # A correction such as `tan(before) - tan(after)` is a sum of them.
    while isinstance(factor, OpExpr) and factor.op in ("+", "-"):
        factor = factor.left
    if isinstance(factor, CallExpr) and (callee := _referent(factor.callee, module)):
        return callee.name in ("sin", "cos", "tan") and callee.fullname.partition(".")[0] in _LIBRARIES
    return isinstance(factor, ComplexExpr)


def _has_factor(
    session: Session, test: _Test, product: Expression | None, module: MypyFile | None = None, hops: int = _HOPS
) -> bool:
    pending = [product] if product else []
    while pending:
        factor = pending.pop()
        if isinstance(factor, OpExpr) and factor.op in ("*", "/", "**"):
            pending += [factor.left] if factor.op == "**" else [factor.left, factor.right]
        elif isinstance(factor, UnaryExpr):
            pending.append(factor.expr)
        elif test(factor, module) or (
            isinstance(factor, RefExpr) and hops and _names_factor(session, test, factor, module, hops)
        ):
            return True
    return False


def _names_factor(session: Session, test: _Test, name: RefExpr, module: MypyFile | None, hops: int) -> bool:
    variable = _referent(name, module)
    if not isinstance(variable, Var):
        return False
    owner = variable.fullname.rpartition(".")[0]
    if owner.partition(".")[0] in (*_LIBRARIES, "dimcheck"):
        return False
    home = session.lookup(owner) if owner not in session.modules else session.modules[owner]
    home = session.modules.get(home.module_name) if isinstance(home, TypeInfo) else home
    if not isinstance(home, MypyFile) or home is session.checker.tree:
        return _has_factor(session, test, session.definition(variable), None, hops - 1)
    # A module that comes from the cache has no syntax tree, so it is read again whether it does or not.
    try:
        text = Path(home.path).read_bytes()
    except OSError:
        return False
    return _has_factor(session, test, _constants(text, session.checker.options).get(variable.name), home, hops - 1)


@lru_cache(maxsize=64)
def _constants(text: bytes, options: Options) -> dict[str, Expression]:
    tree = fastparse.parse(text, "constants.py", None, Errors(options), options)
    return {
        target.name: statement.rvalue
        for statement in statements(tree, into_functions=False)
        if isinstance(statement, AssignmentStmt)
        for target in statement.lvalues
        if isinstance(target, NameExpr)
    }


def _referent(name: Expression, module: MypyFile | None) -> SymbolNode | None:
    """What a dotted name refers to, by declarations alone. `module` is given for code that was only parsed."""
    if isinstance(name, RefExpr) and name.node:
        return name.node
    symbol = None
    if isinstance(name, NameExpr) and module:
        symbol = module.names.get(name.name)
    elif isinstance(name, MemberExpr):
        holder = _referent(name.expr, module)
        if isinstance(holder, Var) and isinstance(typ := get_proper_type(holder.type), Instance):
            holder = typ.type
        if isinstance(holder, MypyFile):
            symbol = holder.names.get(name.name)
        elif isinstance(holder, TypeInfo):
            symbol = holder.get(name.name)
    return symbol.node if symbol else None
