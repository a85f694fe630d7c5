"""273.16, the triple point of water, used as the offset of the Celsius scale."""

import re

import libcst as cst

from dimcheck.algebra.violation import Violation
from dimcheck.lint.link.context import Site
from dimcheck.lint.link.lookups import stated
from dimcheck.lint.model.measures import close, plain
from dimcheck.lint.model.relations import SUSPICION
from dimcheck.lint.model.values import Measure, Value
from dimcheck.lint.notation.subjects import ancestors
from dimcheck.lint.repairs import Change, Repair
from dimcheck.lint.syntax import last_name

TRIPLE_POINT_AS_OFFSET = "triple-point-as-offset"
TRIPLE_POINT = 273.16

_NAMED_AS_OFFSET = re.compile(
    r"(?i)zero_?(?:deg_?)?c(?:elsius)?(?:_|$)|(?:kelvin|celsius)_offset|abs(?:olute)?_zero"
    r"|^(?:deg_?)?c(?:elsius)?_?(?:to|2)_?k(?:elvin)?$|^k(?:elvin)?_?(?:to|2)_?c(?:elsius)?$"
)


def check_sum(site: Site, symbol: str, other: Value) -> None:
    """Formulas for vapour pressure rightly take 273.16 from a kelvin value, so one side must be known as Celsius."""
    node = site.node
    if not isinstance(node, cst.BinaryOperation | cst.AugAssign):
        return
    result: Value = None
    if symbol == "-" and isinstance(parent := next(iter(ancestors(site)), None), cst.Assign):
        result = site.walk.names.read(last_name(parent.targets[0].target))
    if _is_celsius(stated(other) if symbol == "+" else result):
        operands = (node.left, node.right) if isinstance(node, cst.BinaryOperation) else (node.value,)
        _breach(site, next((operand for operand in operands if is_triple_point(operand)), None))


def check_constant(site: Site, name: str) -> None:
    if _NAMED_AS_OFFSET.search(name):
        _breach(site, site.node)


def is_triple_point(node: cst.CSTNode) -> bool:
    return isinstance(node, cst.Float) and node.value.rstrip("0") == str(TRIPLE_POINT)


def _is_celsius(value: Value) -> bool:
    return isinstance(value, Measure) and not value.is_adjusted and close(value.offset or 0, plain("°C").offset or 0)


def _breach(site: Site, literal: cst.CSTNode | None) -> None:
    offset = f"{plain('°C').offset}"
    message = f"{TRIPLE_POINT} K is the triple point of water; the Celsius scale starts at {offset} K"
    repair = Repair(f"Write {offset}", False, (Change(literal, replacement=offset),)) if literal else None
    site.breach(Violation(TRIPLE_POINT_AS_OFFSET, message), pattern=SUSPICION, repair=repair)
