"""Kinds: a dimension, and the family that keeps apart quantities which share it."""

from __future__ import annotations

from typing import NamedTuple

from dimcheck.algebra.dimension import ONE, TEMPERATURE, Dimension

ORDINAL_PREFIX = "ordinal "


class Kind(NamedTuple):
    """A `family` or `variant` of None is open: it fits every other."""

    dimension: Dimension
    family: str | None = None
    variant: str | None = None

    @property
    def is_bare(self) -> bool:
        """Whether this is a plain Python number rather than a quantity of dimension one."""
        return self.family in _BARE_FAMILIES

    @property
    def is_ordinal(self) -> bool:
        return self.family is not None and self.family.startswith(ORDINAL_PREFIX)

    @property
    def is_level(self) -> bool:
        return self.family == LEVEL.family

    def opened(self) -> Kind:
        return Kind(self.dimension)


NUMBER = Kind(ONE, "bare number")
ZERO = Kind(ONE, "bare zero")
WITH_PI = Kind(ONE, "bare multiple of pi")
_BARE_FAMILIES = frozenset(kind.family for kind in (NUMBER, ZERO, WITH_PI))

RATIO = Kind(ONE, "ratio")
ANGLE = Kind(ONE, "plane angle")
LEVEL = Kind(ONE, "level")

ABSOLUTE = Kind(TEMPERATURE, "temperature")
DIFFERENCE = Kind(TEMPERATURE, "temperature difference")
# The variants of a temperature only steer sums; each fits wherever a temperature is wanted.
CELSIUS = Kind(TEMPERATURE, "temperature", "Celsius")
WEIGHTED = Kind(TEMPERATURE, "temperature", "weighted")
