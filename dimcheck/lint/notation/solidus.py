"""A product after a solidus: `J/kg*K`, `W/m²K`."""

import re
from functools import lru_cache
from typing import NamedTuple

from dimcheck.algebra.parser import Reading
from dimcheck.algebra.quantities import quantities_of
from dimcheck.lint.notation.readers import Place, Reader, same_unit, si_dimension
from dimcheck.lint.notation.written import Fault, Written

AMBIGUOUS_SOLIDUS = "ambiguous-solidus"

# These work on the text with each unit masked as `U___`.
_POWER = r"(?:\s*(?:\*\*|\^)\s*(?:[({][^(){}]*[)}]|[-+−]?[\d.]+)|[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+|[-+−]?\d+)?+"
_FACTOR = rf"(?:U_*+|\([^()]*U[^()]*\)){_POWER}"
_TIMES = r"\s*+[*·⋅×.]?\s*+"
_PRODUCT_BELOW = re.compile(
    rf"/\s*+(?P<first>{_FACTOR}|[\d.]++)(?P<times>{_TIMES})(?P<rest>{_FACTOR}(?:{_TIMES}{_FACTOR})*)"
)


class Groupings(NamedTuple):
    """The two ways to write what a product after a solidus may mean."""

    all_below: str
    first_below: str
    has_operator: bool


@lru_cache(maxsize=1024)
def groupings(text: str, reader: Reader) -> Groupings | None:
    reading = reader.read(text) if "/" in text else None
    if reading is None:
        return None
    masked = text
    for atom in reading.atoms:
        masked = masked[: atom.start] + "U".ljust(len(atom.text), "_") + masked[atom.start + len(atom.text) :]
    found = _PRODUCT_BELOW.search(masked)
    # `1/2 inch` is a fraction, and people read `L/100 km` as it is meant.
    if not found or ("U" not in found["first"] and not (reader.library and "U" in masked[: found.start()])):
        return None
    start, middle, resumes, end = found.start("first"), found.end("first"), found.start("rest"), found.end()
    times = found["times"] or ("·" if not reader.library else " ")
    below = f"{text[:start]}({text[start:middle]}{times}{text[resumes:end]}){text[end:]}"
    above = f"{text[: found.start()].rstrip()}{times}{text[resumes:end]}/{text[start:middle]}{text[end:]}"
    return Groupings(below, above, "*" in times)


def product_after_solidus(written: Written, reading: Reading) -> Fault | None:
    """People are told of it wherever it stands. A library's reading is at fault only if it is the less likely one."""
    reader = written.reader
    if not (found := groupings(written.text, reader)):
        return None
    below, above = reader.read(found.all_below), reader.read(found.first_below)
    if below is None or above is None:
        return None
    wants_above = _likelihood(written, above) > _likelihood(written, below)
    better, meant = (found.first_below, above) if wants_above else (found.all_below, below)
    is_read_as_meant = same_unit(reading.unit, meant.unit) and reading.magnitude == meant.magnitude
    if not reader.library:
        # Brackets in a docstring as often hold a formula, such as `(F/m*g)`.
        if reader.place is Place.DOCSTRING and (wants_above or not _likelihood(written, below)):
            return None
        message = f"`{written.text}` may be read as `{found.all_below}` or as `{found.first_below}`"
        return Fault(AMBIGUOUS_SOLIDUS, message, better, is_spelling=is_read_as_meant)
    gain = _likelihood(written, meant) - _likelihood(written, reading)
    # Between two unnamed units, a space or a dot after the solidus still reads like a product below it.
    is_unclear = not found.has_operator and not _likelihood(written, reading)
    # A grouping in which two factors cancel is nobody's intent.
    cancels = len({atom.unit.kind.dimension for atom in meant.atoms}) < len(meant.atoms)
    if is_read_as_meant or (cancels and gain < 2) or not (gain > 0 or is_unclear):
        return None
    message = f"{reader.title} reads `{written.text}` as {reading.unit}"
    return Fault(AMBIGUOUS_SOLIDUS, message, better, is_guess=gain <= 0 or bool(_likelihood(written, reading)))


def _likelihood(written: Written, reading: Reading) -> int:
    dimension = si_dimension(reading.unit)
    return 2 if dimension in written.subject.dimensions else int(bool(quantities_of(dimension)))
