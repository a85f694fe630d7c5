"""Arrays and lists that are filled by index or by `append`."""

import libcst as cst

from dimcheck.lint.link.context import Walk
from dimcheck.lint.model.relations import Derived, Slot, Term
from dimcheck.lint.model.values import Number, Value
from dimcheck.lint.syntax import last_name, source_of
from dimcheck.lint.tables import word_set

BLANK = Number(0)
_LONGEST_INDEX = 4


def is_blank(source: cst.CSTNode | None) -> bool:
    """Whether an array is made to be filled, and so takes the unit of what is put in it."""
    return type(source) is cst.Call and last_name(source) in word_set("libraries", "functions", "blanks")


def fixed_part(node: cst.Subscript) -> tuple[str, str] | None:
    """The key under which a variable's column or member is kept, for `table[:, 0]` or `state[2]`."""
    if type(node.value) is not cst.Name:
        return None
    indices = [element.slice.value for element in node.slice if type(element.slice) is cst.Index]
    if not indices or not all(type(index) is cst.Integer for index in indices):
        return None
    if len(node.slice) == 1 and type(index := indices[0]) is cst.Integer:
        return node.value.value, f"[{index.value}]"
    return node.value.value, "".join(source_of(node).removeprefix(node.value.value).split())


def is_any_element(node: cst.Subscript) -> bool:
    """`out[i]` may be any element, where `out[2]`, `out[YAW]` and `out[name]` are each one of their own."""
    indices = (element.slice.value for element in node.slice if type(element.slice) is cst.Index)
    return all(_is_latest(index) or (type(index) is cst.Name and _is_running_index(index.value)) for index in indices)


def _is_latest(index: cst.BaseExpression) -> bool:
    return type(index) is cst.UnaryOperation and source_of(index) == "-1"


def _is_running_index(name: str) -> bool:
    is_short = len(name) <= _LONGEST_INDEX or name in word_set("counts", "indices") or name.endswith(("_idx", "_index"))
    return is_short and name.islower() and name not in word_set("counts", "keys")


def remembered_part(walk: Walk, node: cst.Subscript, part: Derived, indices: list[Value]) -> Term:
    """`row[2]` or `tilts[i]` of a variable is one value, until that or the index changes."""
    if type(node.value) is not cst.Name or type(part.value) is not Slot:
        return part
    if fixed := fixed_part(node):
        walk.scope.bind_attribute(*fixed, slot := Slot("".join(fixed), part))
        return slot
    if len(indices) != len(node.slice) or not all(type(index) is Slot for index in indices):
        return part
    return walk.parts.setdefault((part.value, (*indices,)), Slot(f"{node.value.value}[…]", part))


def other_parts(walk: Walk, name: str, part: str) -> dict[str, Value]:
    """The fixed parts of a variable that a write to `part` leaves as they are."""
    keys = (key for key in walk.scope.variables if type(key) is tuple and key[0] == name)
    return {
        key[1]: walk.scope.variables[key] for key in keys if key[1].count(":") == part.count(":") and key[1][0] == "["
    }
