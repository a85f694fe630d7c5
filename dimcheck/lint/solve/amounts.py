"""What the solver makes of a term: a known unit, a product of unknown ones, a logarithm, or nothing."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from dimcheck.algebra.dimension import Exponent
from dimcheck.lint.model.claims import Claim, Grade
from dimcheck.lint.model.relations import Slot
from dimcheck.lint.model.values import Measure, Number, Step, Trait

Powers: TypeAlias = tuple[tuple[Slot, Exponent], ...]


class Open(NamedTuple):
    """A number in the unit `unit` times powers of the unknown units of slots."""

    powers: Powers
    unit: Measure | None = None
    # The constants that the code applies here.
    steps: tuple[Step, ...] = ()
    # The conversions that the code applies elsewhere, by which the slots were tied together, with the evidence.
    ratio: float = 1.0
    claims: tuple[Claim, ...] = ()
    grade: int = Grade.EXACT
    # A variable that holds the whole product, which may learn a unit though its factors cannot, and the steps since.
    holder: tuple[Slot, tuple[Step, ...]] | None = None

    @property
    def only_slot(self) -> Slot | None:
        is_simple = self.unit is None and len(self.powers) == 1 and self.powers[0][1] == 1
        return self.powers[0][0] if is_simple else None


class Logarithm(NamedTuple):
    """A constant times the logarithm of `argument`."""

    argument: Measure | None
    is_decimal: bool
    # Whether the argument is a power or a field quantity, if that is known.
    nature: Trait = Trait.NONE
    factor: float = 1.0


Amount: TypeAlias = Measure | Open | Number | Logarithm | None


def unknown(slot: Slot) -> Open:
    return Open(((slot, 1),))
