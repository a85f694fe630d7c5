"""Conversions that could only start from, or lead to, a unit that nobody uses."""

import math

from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import ANGLE
from dimcheck.algebra.violation import ANGLE_MISMATCH, SCALE_MISMATCH, Violation
from dimcheck.lint.model.claims import BY_USE
from dimcheck.lint.model.measures import close, common_unit, common_units, plain, unit_text, written_unit
from dimcheck.lint.model.relations import SUSPICION, Role
from dimcheck.lint.model.values import Measure, Trait
from dimcheck.lint.solve.agreement import is_same_scale
from dimcheck.lint.solve.amounts import Open
from dimcheck.lint.solve.angles import is_in
from dimcheck.lint.solve.clashes import At
from dimcheck.lint.solve.literals import Standing, factor_of, is_over_literal, size_of, standing
from dimcheck.lint.tables import table


def check_implied_source(at: At, wanted: Measure, value: Open, role: Role) -> None:
    if not value.steps or wanted.scale is None or (wanted.is_weak and not wanted.is_read_by("printed")):
        return
    has_turn = any(step.factor == 360 or step.is_of_turn for step in value.steps)
    if has_turn and is_in(wanted, "rad") and not any(step.has_pi for step in value.steps) and not value.unit:
        message = "a share of 360 is an angle in degrees, but radians are wanted"
        at.breach(Violation(ANGLE_MISMATCH, message, help="write 2π for 360"), wanted, pattern=SUSPICION)
    if not value.only_slot or role not in (Role.GIVEN, Role.SHOWN) or any(step.written == "n/" for step in value.steps):
        return
    factor = factor_of(value.steps)
    if _is_never_reached(wanted, factor) or _starts_nowhere(wanted, factor):
        step = f"× {factor:g}" if factor > 1 else f"/ {1 / factor:.10g}"
        message = f"{step} converts no common unit to {unit_text(wanted)}"
        violation = Violation(SCALE_MISMATCH, message, help="the factor is inverted, or is that of another unit")
        at.breach(violation, wanted, pattern=SUSPICION)


def _is_never_reached(wanted: Measure, factor: float) -> bool:
    """A decimal factor may be anything, so only those that are listed for a unit count."""
    for text, factors in table("conversions")["never_reached_by"].items() if not wanted.is_weak else ():
        unit = plain(text)
        if unit.kind.dimension == wanted.kind.dimension and close(unit.scale or 0, wanted.scale or 0):
            return any(close(factor, wrong, 1e-3) for wrong in factors)
    return False


def _starts_nowhere(wanted: Measure, factor: float) -> bool:
    """A factor that can only be a conversion, such as 0.3048, but not one to this unit."""
    size, dimension = size_of(factor), wanted.kind.dimension
    if wanted.likely_rivals or wanted.is_adjusted or dimension.is_one or dimension == TEMPERATURE:
        return False
    rows = table("conversions")["distinctive_factors"].items()
    distinctive = next((factors for text, factors in rows if plain(text).kind.dimension == dimension), ())
    if not any(close(size, known, 1e-3) for known in distinctive):
        return False
    source = (wanted.scale or 1) * factor
    return not any(is_same_scale(source / (unit.scale or 1), unit, unit) for unit in common_units(dimension))


def check_dead_end(at: At, result: Measure) -> None:
    """`height_m * 0.3048`: the inverse factor would give a common unit, and this one gives none."""
    factor = abs(result.factor)
    is_distinctive = standing(result) == Standing.CONVERTED and not close(size_of(factor), round(size_of(factor)), 1e-6)
    if (
        not (is_distinctive and result.scale)
        or result.has(Trait.PRODUCT)
        or result.likely_rivals
        or is_over_literal(result)
    ):
        return
    # What a use implied is doubted where that use is.
    if (
        result.is_read_by(BY_USE)
        or result.kind.dimension == TEMPERATURE
        or common_unit(result.kind, result.scale / factor)
    ):
        return
    meant = common_unit(result.kind, result.scale * factor)
    # A rate of turning is often said to be in 1/s.
    if meant and not close(size_of(factor), math.tau, 1e-3):
        unit = written_unit(result)
        message = f"this factor converts {unit_text(meant)} to {unit}, but the value is in {unit} already"
        code = ANGLE_MISMATCH if result.kind == ANGLE else SCALE_MISMATCH
        at.breach(Violation(code, message, help="the factor is inverted, or not needed"), result, pattern="dead_end")
