"""A conversion on a value of unknown unit, which is wrong if only a unit that nobody uses could come before it."""

from dimcheck.algebra.violation import ANGLE_MISMATCH, SCALE_MISMATCH, Violation
from dimcheck.lint.model.measures import close, plain, unit_text
from dimcheck.lint.model.relations import SUSPICION, Role
from dimcheck.lint.model.values import Measure
from dimcheck.lint.solve.amounts import Open
from dimcheck.lint.solve.angles import is_in
from dimcheck.lint.solve.clashes import At
from dimcheck.lint.solve.literals import factor_of
from dimcheck.lint.tables import table


def check_implied_source(at: At, wanted: Measure, value: Open, role: Role) -> None:
    if not value.steps or wanted.scale is None or wanted.is_weak:
        return
    has_turn = any(step.factor == 360 or step.is_of_turn for step in value.steps)
    if has_turn and is_in(wanted, "rad") and not any(step.has_pi for step in value.steps) and not value.unit:
        message = "a share of 360 is an angle in degrees, but radians are wanted"
        at.breach(Violation(ANGLE_MISMATCH, message, help="write 2π for 360"), wanted, pattern=SUSPICION)
    if not value.only_slot or role not in (Role.GIVEN, Role.SHOWN) or any(step.written == "n/" for step in value.steps):
        return
    factor = factor_of(value.steps)
    for text, factors in table("conversions")["never_reached_by"].items():
        unit = plain(text)
        is_unit = unit.kind.dimension == wanted.kind.dimension and close(unit.scale or 0, wanted.scale)
        if is_unit and any(close(factor, wrong, 1e-3) for wrong in factors):
            step = f"× {factor:g}" if factor > 1 else f"/ {1 / factor:g}"
            message = f"{step} converts no common unit to {unit_text(wanted)}"
            at.breach(
                Violation(SCALE_MISMATCH, message, help="the factor is probably inverted"), wanted, pattern=SUSPICION
            )
