"""Literals and phases that betray degrees or cycles where radians are wanted."""

import math
from collections.abc import Sequence
from dataclasses import replace

from dimcheck.algebra.families import advice
from dimcheck.algebra.kind import ANGLE
from dimcheck.algebra.quantities import quantity
from dimcheck.algebra.violation import ANGLE_MISMATCH, KIND_MISMATCH, Violation
from dimcheck.lint.arithmetic.advice import wrapped_in_call
from dimcheck.lint.context import Site
from dimcheck.lint.evidence.words import noun_dimensions, words_of
from dimcheck.lint.measures import close, plain
from dimcheck.lint.syntax import last_name
from dimcheck.lint.values import BY_USE, Measure, Number, Origin, Trait, Value

_SWEEPS = ((0, 360), (0, 180), (-180, 180), (-90, 90))
_QUADRANTS = (90, 180, 270, 360)


def is_in(measure: Measure, unit: str) -> bool:
    if measure.kind != ANGLE or measure.scale is None:
        return False
    return close(measure.scale / abs(measure.factor), plain(unit).scale or 0, 1e-3)


def sweep(bounds: Sequence[Value]) -> Measure | None:
    """A range from 0 to 360 runs through degrees."""
    ends = tuple(bound.value if isinstance(bound, Number) and bound.via == "literal" else None for bound in bounds)
    if len(ends) != 2 or not any(ends in ((start, stop), (start, stop + 1)) for start, stop in _SWEEPS):
        return None
    return plain("°").marked(Trait.TENTATIVE).citing(Origin(f"{ends[0]:g} to {ends[1]:g}", "°", "by its bounds", False))


def check_given(site: Site, wanted: Measure, number: Number) -> None:
    """A constant given as an angle: 30 is no angle in radians, and π/6 is none in degrees."""
    size = abs(number.value or 0)
    if size % 15 and any(origin.source.startswith(BY_USE) for origin in wanted.origins):
        return
    if is_in(wanted, "rad") and not number.has_pi and math.tau + 0.1 < size <= 360:
        is_named_angle = ANGLE.dimension in noun_dimensions(words_of(last_name(site.operand)))
        is_written_here = number.via == "literal" and size > 10 and not wanted.has(Trait.TENTATIVE)
        if (size % 15 == 0 or is_written_here or is_named_angle) and size != 100:
            message = f"{number.value:g} looks like an angle in degrees, but radians are wanted"
            repair = wrapped_in_call(site, "convert ° to rad", "radians")
            violation = Violation(ANGLE_MISMATCH, message, help="convert it with radians()")
            site.report(violation, wanted, is_guess=True, repair=repair)
    elif is_in(wanted, "°") and _is_simple_multiple_of_pi(number):
        message = "a multiple of π is an angle in radians, but degrees are wanted"
        site.report(Violation(ANGLE_MISMATCH, message), wanted, is_guess=True)


def check_beside(site: Site, angle: Measure, number: Number) -> bool:
    """A constant added to, compared with or wrapping an angle."""
    if is_in(angle, "rad") and abs(number.value or 0) in _QUADRANTS:
        message = f"{abs(number.value or 0):g} is an angle in degrees, but the other value is in radians"
    elif is_in(angle, "°") and _is_simple_multiple_of_pi(number):
        message = "a multiple of π is an angle in radians, but the other value is in degrees"
    else:
        return False
    site.report(Violation(ANGLE_MISMATCH, message), angle, is_guess=True)
    return True


def check_phase(site: Site, phase: Measure) -> bool:
    """A rate times a time, given as an angle in radians."""
    help_text = advice(quantity("frequency").kind, quantity("angular frequency").kind)
    if phase.has(Trait.CYCLES) and close((phase.scale or 0) / abs(phase.factor), 1):
        message = "a frequency times a time counts cycles, but radians are wanted"
    elif phase.has(Trait.RADIANS) and close((phase.scale or 0) / abs(phase.factor), 1 / math.tau, 1e-3):
        message = "an angular frequency times a time is already in radians, but it is multiplied by 2π"
    else:
        return False
    site.report(Violation(KIND_MISMATCH, message, help=help_text), replace(phase, label=None))
    return True


def _is_simple_multiple_of_pi(number: Number) -> bool:
    twelfths = abs(number.value or 0) / math.pi * 12
    return number.has_pi and 0 < twelfths <= 24.01 and close(twelfths, round(twelfths))
