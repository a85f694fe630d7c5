"""Conversions left over from untyped code, which spoil a value that is already stored in SI units.

No type shows these, but the formula around an operation does. The rules and their words are in `algebra.erasure`.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

from mypy.nodes import CallExpr, Context, Expression, MemberExpr, NameExpr, OpExpr, RefExpr, UnaryExpr
from mypy.types import Instance, Type, UnionType, get_proper_type

from dimcheck.algebra import erasure
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import ABSOLUTE, ANGLE, CELSIUS, DIFFERENCE, NUMBER, Kind
from dimcheck.algebra.violation import Violation
from dimcheck.mypy import numbers, readings
from dimcheck.mypy.arithmetic import Arithmetic, Operand
from dimcheck.mypy.encoding import Value
from dimcheck.mypy.session import Session

_KELVINS = Kind(TEMPERATURE)
_WATCHED = frozenset((ANGLE, CELSIUS, ABSOLUTE, _KELVINS))
# What these give is read as their argument would be.
_PICKING = ("abs", "clip", "full", "linspace", "max", "maximum", "mean", "min", "minimum", "negative", "where")
_READERS = ("dimcheck.value_in", "dimcheck.format_in")


def operation(
    arithmetic: Arithmetic, symbol: str, left: Operand, right: Operand, place: Context | None, result: Kind | None
) -> Kind | None:
    """The result of an operation, after a look at the formula that it is in."""
    kinds, session = (left.value.kind, right.value.kind), arithmetic.session
    if _WATCHED.isdisjoint(kinds) or not isinstance(place, OpExpr):
        return result
    if symbol == "*" and kinds == (NUMBER, _KELVINS):
        arithmetic.consulted.append(left.expression)
        # 273.15 K is a point on the scale, so a temperature minus it is a difference.
        return ABSOLUTE if _is_scale_zero(session, left.expression) else result
    if symbol == "+" and all(kind and kind.family == ABSOLUTE.family for kind in kinds):
        arithmetic.consulted.append(None)
        terms = (numbers.source(session, side.expression) for side in (left, right))
        is_offset = any(isinstance(term, OpExpr) and _is_scale_zero(session, term.left) for term in terms)
        if is_offset and not isinstance(session.scope.parents.get(place), OpExpr):
            arithmetic.violation = erasure.CONVERTED_TO_KELVINS
    elif symbol in ("*", "/") and ANGLE in kinds:
        other = kinds[kinds[0] == ANGLE]
        if other and other.dimension.is_one:
            arithmetic.consulted.append(None)
            if _converts_to_radians(session, place):
                arithmetic.settle(erasure.CONVERTED_TO_RADIANS)
    elif (symbol, *kinds) in (("*", NUMBER, CELSIUS), ("*", CELSIUS, NUMBER), ("/", CELSIUS, NUMBER)):
        arithmetic.consulted.append(None)
        if misreads_celsius(session, place):
            arithmetic.settle(erasure.SCALED_CELSIUS)
    return result


def misreads_celsius(session: Session, scaled: Expression) -> bool:
    """Whether a scaled or negated Celsius value is a result in itself, and not part of a mean or a factor of a law."""
    scope, whole = session.scope, scaled
    if isinstance(scaled, UnaryExpr) and isinstance(outer := scope.parents.get(scaled), OpExpr) and outer.op == "-":
        return True
    while (parent := scope.parents.get(whole)) and _is_linear(session, parent):
        whole = parent
    weight, wanted = _weight(session, whole), _wanted(session, whole)
    if isinstance(parent, OpExpr) or (weight is not None and min(abs(weight), abs(weight - 1)) < 1e-9):
        return False
    function = parent.callee if isinstance(parent, CallExpr) and isinstance(parent.callee, RefExpr) else None
    is_declared = bool(wanted and wanted.kind and wanted.kind.family == ABSOLUTE.family)
    is_read = function is not None and function.fullname in _READERS
    if weight is None:
        is_scaled = whole is scaled and isinstance(scaled, OpExpr) and scaled.op == "*"
        is_point = is_scaled and any(_weight(session, side) == 1 for side, _ in _factors(scaled, 1))
        return is_point and (is_read or (is_declared and not (function and numbers.library_name(function))))
    is_picked = function is not None and function.fullname.rpartition(".")[2] in _PICKING
    return is_declared or is_read or is_picked or whole in scope.stored or whole in scope.compared


def _is_linear(session: Session, node: Expression) -> bool:
    if not isinstance(node, OpExpr):
        return isinstance(node, UnaryExpr)
    factors = {"*": (node.left, node.right), "/": (node.right,)}.get(node.op, ())
    return node.op in ("+", "-") or any(numbers.constant(session, factor) for factor in factors)


def _weight(session: Session, node: Expression) -> float | None:
    """How many times the zero of the scale is in a value. Only 1, a temperature, and 0, a difference, make sense."""
    if isinstance(node, UnaryExpr):
        return (inner := _weight(session, node.expr)) and (-inner if node.op == "-" else inner)
    if isinstance(node, OpExpr) and node.op in ("+", "-"):
        left, right = _weight(session, node.left), _weight(session, node.right)
        return None if left is None or right is None else left + right if node.op == "+" else left - right
    if isinstance(node, OpExpr) and not readings.named_unit(node.right):
        for number, scaled in ((node.right, node.left), (node.left, node.right))[: 1 + (node.op == "*")]:
            if node.op in ("*", "/") and (factor := numbers.constant(session, number)):
                return (inner := _weight(session, scaled)) and (inner * factor if node.op == "*" else inner / factor)
        return None
    value = None if _is_sum(numbers.source(session, node)) else session.codec.read(session.probe(node))
    return {CELSIUS: 1, ABSOLUTE: 1, DIFFERENCE: 0}.get(value.kind) if value and value.kind else None


def as_declared(session: Session, expression: Context) -> Violation | None:
    """A plain formula that goes where an angle or a level is declared, which takes any bare number."""
    # Every product of plain numbers comes here, so first a quick look at whether it can go to such a place.
    if not (
        isinstance(expression, Expression) and any(map(_is_pure, (session.declared, *session.checker.return_types)))
    ):
        return None
    if not ((wanted := _wanted(session, expression)) and wanted.kind):
        return None
    if wanted.kind == ANGLE and _is_in_degrees(session, expression):
        return erasure.DEGREES_AS_ANGLE
    if wanted.kind.is_level and any(_is_call_of(factor, "log10") for factor, _ in _factors(expression, 1)):
        return erasure.NUMBER_AS_LEVEL
    return None


def _wanted(session: Session, expression: Expression) -> Value | None:
    """mypy also tries a returned value with no context, and keeps that result if the other has an error."""
    declared = session.declared or session.scope.destinations.get(expression)
    return session.codec.read(declared) if declared else None


def _is_pure(typ: Type | None) -> bool:
    proper = get_proper_type(typ)
    if isinstance(proper, UnionType):
        return any(map(_is_pure, proper.items))
    return isinstance(proper, Instance) and proper.type.fullname.startswith("dimcheck._Pure")


def _is_in_degrees(session: Session, expression: Expression) -> bool:
    if _is_call_of(expression, "degrees", "rad2deg"):
        return True
    return isinstance(expression, OpExpr) and erasure.is_degree_factor(1 / _constant_factor(session, expression))


def _is_sum(expression: Expression | None) -> bool:
    if isinstance(expression, CallExpr) and isinstance(expression.callee, (NameExpr, MemberExpr)):
        return expression.callee.name.endswith("sum")
    return False


def _is_call_of(expression: Expression, *names: str) -> bool:
    return isinstance(expression, CallExpr) and numbers.library_name(expression.callee) in names


def _is_scale_zero(session: Session, expression: Expression | None) -> bool:
    return erasure.is_scale_zero(numbers.constant(session, expression) or 0)


def _converts_to_radians(session: Session, product: OpExpr) -> bool:
    """Whether a product that has an angle in it multiplies that by `deg` or by π/180."""
    while isinstance(parent := session.scope.parents.get(product), OpExpr) and parent.op in ("*", "/"):
        product = parent
    factors = [(readings.named_unit(factor), factor, sign) for factor, sign in _factors(product, 1)]
    units = [(unit.factor != 1, sign) for unit, _, sign in factors if unit and unit.kind == ANGLE]
    values = ((numbers.constant(session, factor, with_pi=True), sign) for _, factor, sign in factors)
    constants = [1, *(value if sign > 0 else 1 / value for value, sign in values if value)]
    has_factor = any(erasure.is_degree_factor(one * other) for one, other in combinations(constants, 2))
    if any(sign < 0 for _, sign in units) or not (has_factor or (True, 1) in units):
        return False
    others = ((session.codec.read(session.probe(factor)), sign) for unit, factor, sign in factors if not unit)
    return sum(sign for value, sign in others if value and value.kind == ANGLE) == 1


def _constant_factor(session: Session, product: Expression) -> float:
    size = 1.0
    for factor, sign in _factors(product, 1):
        value = numbers.constant(session, factor, with_pi=True) or 1
        size = size * value if sign > 0 else size / value
    return size or 1


def _factors(product: Expression, sign: int) -> Iterator[tuple[Expression, int]]:
    while isinstance(product, OpExpr) and product.op in ("*", "/"):
        yield from _factors(product.right, -sign if product.op == "/" else sign)
        product = product.left
    yield product, sign
