"""What to do about a bare number in the wrong unit: the help line, and the fix where one is plain."""

import math

import libcst as cst

from dimcheck.algebra import violation as codes
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.kind import ABSOLUTE, DIFFERENCE
from dimcheck.algebra.violation import Violation
from dimcheck.lint.context import Site
from dimcheck.lint.measures import close, unit_text
from dimcheck.lint.repairs import Change, Repair
from dimcheck.lint.syntax import last_name
from dimcheck.lint.values import Measure, Reference

_ATOMS = (cst.Name, cst.Attribute, cst.Call, cst.Subscript)
_ANGLE_FUNCTIONS = {"radians": math.pi / 180, "degrees": 180 / math.pi}


def conversion_advice(
    site: Site, violation: Violation, wanted: Measure, given: Measure, needed: float | None
) -> tuple[str | None, Repair | None]:
    if needed is None:
        return violation.help, None
    if given.is_adjusted or wanted.is_adjusted:
        return violation.help or _about_wrong_factor(wanted, given, needed), None
    title = f"convert {unit_text(given)} to {unit_text(wanted)}"
    if violation.code == codes.ANGLE_MISMATCH:
        for function, factor in _ANGLE_FUNCTIONS.items():
            if close(needed, factor):
                return f"{title} with {function}()", wrapped_in_call(site, title, function)
    shift = _shift(wanted, given)
    if shift is None:
        return violation.help, None
    steps = _times(needed) + (f" {'+' if shift > 0 else '-'} {abs(shift):.6g}" if abs(shift) > 1e-9 else "")
    return violation.help or f"{title}: x{steps}", _followed_by(site, title, steps, has_shift=abs(shift) > 1e-9)


def _about_wrong_factor(wanted: Measure, given: Measure, needed: float) -> str | None:
    if wanted.is_adjusted or given.shift or wanted.offset or given.offset:
        return None
    right = needed * abs(given.factor)
    if close(right, 1, 0.01):
        return f"the value was already in {unit_text(wanted)}, so it needs no factor"
    fault = "is inverted" if close(right * abs(given.factor), 1, 0.02) else "has the wrong factor"
    return f"the conversion {fault}: it should be x{_times(right)}"


def _shift(wanted: Measure, given: Measure) -> float | None:
    """What to add after scaling; None where it is unclear whether the value is a temperature or a difference."""
    families = wanted.kind.family, given.kind.family
    if wanted.kind.dimension != TEMPERATURE or DIFFERENCE.family in families:
        return 0.0
    if wanted.offset is None or given.offset is None or ABSOLUTE.family not in families:
        return None
    return (given.offset - wanted.offset) / (wanted.scale or 1)


def _times(factor: float) -> str:
    if close(factor, 1):
        return ""
    digits, inverse = f"{factor:.10g}", f"{1 / factor:.10g}"
    return f" / {inverse}" if len(inverse) < len(digits) else f" * {digits}"


def _followed_by(site: Site, title: str, steps: str, has_shift: bool) -> Repair | None:
    operand = site.operand
    if not isinstance(operand, (*_ATOMS, cst.BinaryOperation)):
        return None
    before, after = ("", steps) if isinstance(operand, _ATOMS) else ("(", ")" + steps)
    if operand is not site.node and (has_shift or not isinstance(site.node, cst.Comparison)):
        before, after = "(" + before, after + ")"
    return Repair(f"C{title[1:]}", False, (Change(operand, before, after),))


def wrapped_in_call(site: Site, title: str, function: str) -> Repair | None:
    if (
        not isinstance(site.operand, (*_ATOMS, cst.BinaryOperation, cst.Integer, cst.Float))
        or last_name(site.operand) in _ANGLE_FUNCTIONS
    ):
        return None
    scope = site.walk.scope
    # NumPy's functions take arrays as well as numbers, so they come first.
    for alias, module in (("np", "numpy"), ("numpy", "numpy"), ("math", "math")):
        if scope.find(alias)[1] == Reference(module):
            return Repair(f"C{title[1:]}", False, (Change(site.operand, f"{alias}.{function}(", ")"),))
    if scope.find("math")[0]:
        return None
    return Repair(f"C{title[1:]}", False, (Change(site.operand, f"math.{function}(", ")"),), "import math")
