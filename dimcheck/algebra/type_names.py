"""Which class of `dimcheck.dimensions` stands for a kind. The stubs and the mypy plugin must agree on it."""

from functools import cache

from dimcheck.algebra.kind import CELSIUS, Kind
from dimcheck.algebra.quantities import class_names, label_and_unit, quantity

CELSIUS_CLASS = "CelsiusTemperature"


@cache
def class_of(kind: Kind) -> str | None:
    """The class that is exactly this kind and also describes it: 1/s has none, though some quantities are open."""
    label = CELSIUS_CLASS if kind == CELSIUS else label_and_unit(kind)[0]
    return label if label in class_names() and quantity(class_names()[label]).kind == kind else None
