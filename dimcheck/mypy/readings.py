"""A quantity read in one unit and given to a function that wants another: `math.sin(value_in(tilt, deg))`."""

from __future__ import annotations

from mypy.nodes import CallExpr, Expression, OpExpr, RefExpr

from dimcheck.algebra import catalogue, families
from dimcheck.algebra.kind import ANGLE
from dimcheck.algebra.signatures import Parameter, signature_of
from dimcheck.algebra.unit import UNIT_ONE, Unit
from dimcheck.algebra.violation import ANGLE_MISMATCH, SCALE_MISMATCH, Violation
from dimcheck.mypy import numbers
from dimcheck.mypy.arguments import Argument
from dimcheck.mypy.encoding import is_ours
from dimcheck.mypy.session import Session

_UNITS = "dimcheck.units."


def misread(session: Session, function: str, parameter: Parameter, argument: Argument) -> Violation | None:
    wanted = parameter.spec
    if not isinstance(wanted, Unit) or wanted == UNIT_ONE:
        return None
    given = _unit_of_reading(session, numbers.source(session, argument.expression))
    if given is None or given.factor == wanted.factor or not families.fits(wanted.kind, given.kind):
        return None
    # `math.sin(duty / percent)` does not read an angle.
    if given.kind.dimension.is_one and given.kind.family != wanted.kind.family:
        return None
    message = f'{function.rpartition(".")[2]}() reads "{parameter.name}" in {wanted}, but this number is in {given}'
    return Violation(ANGLE_MISMATCH if wanted.kind == ANGLE else SCALE_MISMATCH, message)


def _unit_of_reading(session: Session, expression: Expression | None) -> Unit | None:
    match expression:
        case CallExpr(callee=RefExpr(fullname="dimcheck.value_in"), args=[_, unit]):
            return named_unit(unit)
        case OpExpr(left=OpExpr(op="*" | "/")):
            return None  # the other factors may convert it, as in `2 * pi * angle / turn`
        case OpExpr(op="/", left=left, right=unit) if named := named_unit(unit):
            value = session.codec.read(session.probe(left))
            is_reading = value and value.kind and value.is_quantity and value.kind.dimension == named.kind.dimension
            return named if is_reading else None
        case CallExpr(callee=RefExpr(fullname=name), args=[angle]) if signature := signature_of(name):
            result = signature.results[0] if signature.results else None
            if isinstance(result, Unit) and result.factor != 1 and is_ours(session.probe(angle)):
                return result
    return None


def named_unit(expression: Expression) -> Unit | None:
    if isinstance(expression, RefExpr) and expression.fullname.startswith(_UNITS):
        spelling = catalogue.python_names().get(expression.fullname.removeprefix(_UNITS))
        return spelling.unit if spelling else None
    return None
