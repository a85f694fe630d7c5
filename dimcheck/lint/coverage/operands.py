"""Which operands the checked share is taken of: those that have a unit or may have one."""

from functools import lru_cache

import libcst as cst

from dimcheck.lint.link.context import Operand, Walk
from dimcheck.lint.link.counts import ANYWHERE
from dimcheck.lint.model.relations import Slot, Term
from dimcheck.lint.model.values import Measure, Number, Opaque, Reference
from dimcheck.lint.read.words import words_of
from dimcheck.lint.solve.solver import Solver
from dimcheck.lint.syntax import key_of, last_name
from dimcheck.lint.tables import word_set

_LITERALS = frozenset((cst.Integer, cst.Float, cst.Imaginary))
_NO_ARITHMETIC = frozenset((cst.Is, cst.IsNot, cst.In, cst.NotIn, cst.BitAnd, cst.BitOr, cst.BitXor, cst.RightShift))
# Beside one of these, what stands next to a count need not be one.
_SCALINGS = frozenset((cst.Multiply, cst.Divide, cst.FloorDivide, cst.Power, cst.MatrixMultiply))
# Measured values are seldom tested for equality, so an unknown one here is most likely a state or a code.
_OF_CODES = frozenset((cst.Equal, cst.NotEqual, cst.LeftShift))
_TRUTHS = frozenset((cst.Comparison, cst.Lambda))


def counted_operands(walk: Walk, solver: Solver) -> tuple[list[Operand], list[Operand]]:
    """Those of known unit, and the others. Literals, counts, indices, text and other objects are in neither."""
    known: list[Operand] = []
    unknown: list[Operand] = []
    # By identity: the runs of operators that work on objects, those with a count in them, and those that scale.
    of_objects, with_counts, scaling = set(), set(), set()
    for operand in walk.operands:
        node, value, operator, run, _, path = operand
        if type(operator) in _NO_ARITHMETIC:
            continue
        if type(operator) in _SCALINGS:
            scaling.add(id(run))
        if type(node) in _LITERALS or type(node) in _TRUTHS:
            continue
        if not (value is None or isinstance(value, Term | Measure | Number | Opaque | Reference)) or _is_flag(node):
            of_objects.add(id(run))
        elif type(value) is Number and value.via == "count":
            with_counts.add(id(run))
        elif type(node) is cst.BinaryOperation or (type(value) is Number and not _is_named_constant(value, node)):
            # The operands inside it are counted.
            continue
        elif solver.unit_of((value.measure or value.term) if type(value) is Number else value, path):
            known.append(operand)
        elif _is_count(walk, operand):
            with_counts.add(id(run))
        elif type(operator) not in _OF_CODES:
            unknown.append(operand)
    unitless = of_objects | (with_counts - scaling)
    return known, [operand for operand in unknown if id(operand.run) not in unitless]


def without_sign(node: cst.BaseExpression) -> cst.BaseExpression:
    while type(node) is cst.UnaryOperation:
        node = node.expression
    return node


def _is_flag(node: cst.BaseExpression) -> bool:
    return type(node) is cst.Name and node.value in ("True", "False")


def _is_named_constant(number: Number, node: cst.BaseExpression) -> bool:
    """`GRAVITY = 9.81` has a unit to be declared, which π and a conversion factor have not."""
    if number.measure:
        return True
    is_named = type(without_sign(node)) in (cst.Name, cst.Attribute)
    return is_named and number.via == "variable" and not number.has_pi and number.value not in (0, 1, None)


def _is_count(walk: Walk, operand: Operand) -> bool:
    node = without_sign(operand.node)
    if type(node) is cst.Subscript:
        key = key_of(node)
        return is_named_as_count(key) if key else last_name(node.value) == "shape"
    name = last_name(node)
    if type(node) is cst.Name:
        is_local = type(operand.value) is Slot
        if (operand.scope, name) in walk.counts or (not is_local and (ANYWHERE, name) in walk.counts):
            return True
    elif name in word_set("counts", "members") or (type(node) is cst.Attribute and (ANYWHERE, name) in walk.counts):
        return True
    return is_named_as_count(name)


@lru_cache(maxsize=16384)
def is_named_as_count(name: str) -> bool:
    words = [word.rstrip("0123456789") for word in words_of(name) if not word.isdigit()]
    if not words:
        return False
    return words[-1] in word_set("counts", "last_words") or words[0] in (
        word_set("counts", "first_words") if len(words) > 1 else word_set("counts", "names")
    )
