"""Unit text in typed code, as given to `format_in`, `parse_quantity` and `DimOf`."""

import re

from dimcheck.algebra import catalogue, operations, parser
from dimcheck.algebra.unit import Unit

_SECOND_NUMBER = re.compile(r"\s*[-+−]?[\d.]+(?:[eE][-+−]?\d+)?(?:\s+(?!1\s*/)[\d.]|(?<=\d)\.\d+\.)")


class RefusedUnit(ValueError):
    """Text that names no unit of an erased quantity. `code` is the rule that it breaks."""

    def __init__(self, text: str, reason: str, code: str = "invalid-dimension") -> None:
        super().__init__(f"cannot use {text[:60]!r} as a unit: {reason}")
        self.code = code


def read_unit(text: str) -> Unit:
    try:
        reading = parser.read(text, catalogue.standard_dialect())
    except parser.UnitError as error:
        raise RefusedUnit(text, str(error)) from None
    return _erasable(text, reading)


def read_quantity(text: str) -> tuple[float, Unit]:
    """The number and the unit of text such as `3 km`."""
    try:
        reading = parser.read_quantity(text.replace("−", "-"), catalogue.standard_dialect())
    except parser.UnitError as error:
        raise ValueError(f"cannot read {text[:60]!r} as a quantity: {error}") from None
    # In "1 000 m" or "3 4 m" the parser would take the second number for a factor of the unit.
    if reading.magnitude is None or _SECOND_NUMBER.match(text):
        raise ValueError(f'cannot read {text[:60]!r} as a quantity: it must start with one number, as "3 km" does')
    return reading.magnitude, _erasable(text, reading)


def _erasable(text: str, reading: parser.Reading) -> Unit:
    if shifted := reading.shifted_atoms:
        refusal = operations.celsius_in_derived_unit(str(shifted[0].unit))
        raise RefusedUnit(text, f"{refusal.message()} ({refusal.help})", refusal.code)
    if any(atom.unit.reference for atom in reading.atoms):
        raise RefusedUnit(text, "a quantity does not hold a reference level; divide by the reference and use dB")
    return reading.unit
