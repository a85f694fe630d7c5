"""Objects whose class cannot be seen, but is told by the module's imports and the object's name."""

import re

import libcst as cst

from dimcheck.lint.link.context import Walk
from dimcheck.lint.model.claims import Grade
from dimcheck.lint.model.measures import claimed
from dimcheck.lint.model.relations import Term
from dimcheck.lint.model.values import Instance, Measure, Opaque, Value
from dimcheck.lint.read.components import declared_variables
from dimcheck.lint.read.presumptions import presumptions
from dimcheck.lint.syntax import last_name

_VECTORS = ("inputs", "outputs")


def presumed_owner(walk: Walk, node: cst.BaseExpression, value: Value, member: str) -> str | None:
    """The class in the signature tables whose `member` this object is taken to have."""
    candidates = presumptions(walk.text).get(member)
    if not candidates or not _is_unseen(walk, value):
        return None
    name = _name_of(node).lower()
    return next((one.owner for one in candidates if re.search(one.named, name)), None)


def component_variable(walk: Walk, node: cst.BaseExpression, key: str) -> Measure | None:
    """`inputs["mass"]`, in a method of the component that declares it."""
    if not (type(node) is cst.Name and node.value in _VECTORS and walk.frame.owner):
        return None
    unit = declared_variables(walk.text).get(walk.frame.owner.key.rpartition(".")[2], {}).get(key)
    # Components are full of fitted formulas and shared tolerances, so a unit counts only against its own dimension.
    return claimed(unit, f"{node.value}[{key!r}]", "metadata", grade=Grade.WEAK) if unit else None


def _is_unseen(walk: Walk, value: Value) -> bool:
    """A project's own object has a library's members only through a base from outside."""
    if isinstance(value, Instance):
        return any(":" not in base for known in walk.imports.lineage(value.owner) for base in known.bases)
    return isinstance(value, Term | Measure | Opaque | None)


def _name_of(node: cst.BaseExpression) -> str:
    """`self.timers.poll` for `self.timers[0].poll()`."""
    names = []
    while isinstance(node, cst.Attribute | cst.Subscript | cst.Call):
        if isinstance(node, cst.Attribute):
            names.append(node.attr.value)
        node = node.func if isinstance(node, cst.Call) else node.value
    return ".".join([last_name(node), *reversed(names)])
