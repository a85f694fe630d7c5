"""Fixes that convert a bare number where it stands."""

import math

import libcst as cst

from dimcheck.lint.model.relations import Place
from dimcheck.lint.model.values import Reference
from dimcheck.lint.repairs import Change, Repair
from dimcheck.lint.syntax import last_name

ANGLE_FUNCTIONS = {"radians": math.pi / 180, "degrees": 180 / math.pi}
_ATOMS = (cst.Name, cst.Attribute, cst.Call, cst.Subscript)


def followed_by(place: Place, title: str, steps: str, has_shift: bool) -> Repair | None:
    operand = place.operand
    if not isinstance(operand, (*_ATOMS, cst.BinaryOperation)):
        return None
    before, after = ("", steps) if isinstance(operand, _ATOMS) else ("(", ")" + steps)
    if operand is not place.node and (has_shift or not isinstance(place.node, cst.Comparison)):
        before, after = "(" + before, after + ")"
    return Repair(f"C{title[1:]}", False, (Change(operand, before, after),))


def wrapped_in_call(place: Place, title: str, function: str) -> Repair | None:
    if (
        not isinstance(place.operand, (*_ATOMS, cst.BinaryOperation, cst.Integer, cst.Float))
        or last_name(place.operand) in ANGLE_FUNCTIONS
    ):
        return None
    # NumPy's functions take arrays as well as numbers, so they come first.
    for alias, module in (("np", "numpy"), ("numpy", "numpy"), ("math", "math")):
        if place.find(alias)[1] == Reference(module):
            return Repair(f"C{title[1:]}", False, (Change(place.operand, f"{alias}.{function}(", ")"),))
    if place.find("math")[0]:
        return None
    return Repair(f"C{title[1:]}", False, (Change(place.operand, f"math.{function}(", ")"),), "import math")
