"""Unit text in typed code, as given to `format_in` and `DimOf`."""

from dimcheck.algebra import catalogue, operations, parser
from dimcheck.algebra.unit import Unit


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
    if shifted := reading.shifted_atoms:
        refusal = operations.celsius_in_derived_unit(str(shifted[0].unit))
        raise RefusedUnit(text, f"{refusal.message()} ({refusal.help})", refusal.code)
    if any(atom.unit.reference for atom in reading.atoms):
        raise RefusedUnit(text, "a quantity does not hold a reference level; divide by the reference and use dB")
    return reading.unit
