"""Whether a value is a power or a field quantity, which decides between 10 and 20 in its level."""

from functools import cache

import libcst as cst

from dimcheck.algebra.dimension import Dimension
from dimcheck.algebra.quantities import quantity
from dimcheck.lint.model.values import Measure, Trait
from dimcheck.lint.read.words import words_of
from dimcheck.lint.syntax import last_name, source_of
from dimcheck.lint.tables import table, word_set

NATURES = {Trait.POWER_RATIO: "power", Trait.FIELD_RATIO: "field"}
RATIO_TRAITS = Trait.POWER_RATIO | Trait.FIELD_RATIO


def nature_of(value: Measure | None, name: str = "") -> Trait:
    """Also of a ratio of such quantities; NONE if unknown."""
    if value and value.has(RATIO_TRAITS):
        return value.traits & RATIO_TRAITS
    if value and value.kind.dimension in _by_dimension():
        return _by_dimension()[value.kind.dimension]
    words = set(words_of(name))
    found = [trait for trait, word in NATURES.items() if words & word_set("names", "levels", word)]
    is_squared = not words.isdisjoint(("sq", "squared", "square", "var", "db"))
    return found[0] if len(found) == 1 and not is_squared else Trait.NONE


def nature_of_ratio(node: cst.BaseExpression | None, value: Measure | None) -> Trait:
    """As `nature_of`, also reading the names in `amplitude / reference`."""
    if isinstance(node, cst.BinaryOperation):
        is_ratio = isinstance(node.operator, cst.Divide)
        # A fit may take the logarithm of any product, such as a flow times a pressure.
        if not is_ratio and value and len(value.claims) > 1 and not value.has(RATIO_TRAITS) and not value.is_weak:
            return nature_of(value) if nature_of(value) == Trait.FIELD_RATIO else Trait.NONE
        # Over a squared reference, the value is a square too, whatever it is called.
        is_named = is_ratio and not isinstance(node.left, cst.Call) and "**" not in source_of(node.right)
        return nature_of(value, last_name(node.left) if is_named else "")
    return nature_of(value, "" if isinstance(node, cst.Call) else last_name(node))


def is_signal(name: str) -> bool:
    return bool(nature_of(None, name)) or not word_set("names", "levels", "signals").isdisjoint(words_of(name)[-1:])


@cache
def _by_dimension() -> dict[Dimension, Trait]:
    return {
        quantity(name).kind.dimension: trait
        for trait, word in NATURES.items()
        for name in table("names")["levels"][f"{word}_quantities"]
    }
