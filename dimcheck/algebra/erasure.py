"""A typed quantity is erased to a number in coherent SI units. This is what a function then makes of it."""

from dimcheck.algebra import operations
from dimcheck.algebra.kind import ANGLE, RATIO, Kind
from dimcheck.algebra.unit import Unit
from dimcheck.algebra.violation import ANGLE_MISMATCH, SCALE_MISMATCH, Violation


def give_erased(argument: Kind, unit: Unit, user: str, parameter: str) -> Violation | None:
    """A quantity given to `user`, such as `sleep()`, whose `parameter` is a number in `unit`."""
    # A ratio is a number of any unit, as `wait / h` is. Only an angle must not be a level or a solid angle.
    is_number = argument.family in (None, RATIO.family) or ANGLE not in (unit.kind, argument)
    if argument.is_bare or (argument.dimension.is_one and is_number):
        return None
    if unit.kind.dimension.is_one and isinstance(refusal := operations.to_number(argument, user), Violation):
        is_angle = unit.kind == ANGLE
        return refusal._replace(template=f"{user} needs an angle, got {{left}}", help=None) if is_angle else refusal
    if isinstance(
        refusal := operations.assign(unit.kind, argument, f"{user} needs {{left}}, got {{right}}"), Violation
    ):
        return refusal
    if unit.factor == 1 and not unit.offset:
        return None
    message = f'{user} reads "{parameter}" in {unit}, but {{left}} is stored in SI units'
    code = ANGLE_MISMATCH if unit.kind == ANGLE else SCALE_MISMATCH
    return Violation(code, message, argument, help="convert it with value_in")
