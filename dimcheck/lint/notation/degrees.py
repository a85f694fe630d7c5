"""The degree: `°K`, `degrees C`, a bare `C` for Celsius, and °C inside a derived unit."""

import re

from dimcheck.algebra import catalogue, operations
from dimcheck.algebra.dimension import TEMPERATURE
from dimcheck.algebra.parser import Atom, Reading
from dimcheck.algebra.quantities import quantities_of
from dimcheck.lint.notation.data import spellings, style
from dimcheck.lint.notation.misreadings import MISREAD_UNIT
from dimcheck.lint.notation.readers import Place, Reader, meaning_of, respelled, same_unit, si_dimension
from dimcheck.lint.notation.words import UNIT_CASE, UNKNOWN_UNIT
from dimcheck.lint.notation.written import Fault, Written
from dimcheck.lint.read.words import noun_dimensions
from dimcheck.lint.tables import word_set

DEGREE_KELVIN = "degree-kelvin"

DEGREES = re.compile(
    r"(?<![^\W\d])(?<!Δ)(?:°|(?i:deg(?:ree)?s?)\.?)[ _]*"
    r"(?P<scale>[CFKR]|(?i:kelvins?|celsius|centigrade|fahrenheit|rankine)|(?<=[ _°])[cfk])(?![^\W\d⁰¹²³⁴⁵⁶⁷⁸⁹])"
)
_RUN_TOGETHER = re.compile(r"(?<=[A-Za-z])(?=°[CF](?!\w))")
_VALUE = re.compile(r"(?<![\w^*.{(⁻-])[\d.]+ ?°")
# Also the degree of a polynomial or of a graph's node.
_MATHEMATICAL = re.compile(r"degree K|deg\w* k")
_SCALES = {"C": "°C", "F": "°F", "K": "K", "R": "°R"}
_ABOUT_HEAT = re.compile(r"(?i)temperature|thermal|celsius|fahrenheit|kelvin|deg_?[CF]\b")
_ANGLES = ("°", "deg", "degree", "degrees")


def degree_phrase(written: Written) -> Fault | None:
    """A degree followed by the name of a scale."""
    reader = written.reader
    for found in DEGREES.finditer(written.text):
        phrase, symbol = found[0], _SCALES[found["scale"][0].upper()]
        reading = reader.read(phrase)
        is_understood = reading is not None and same_unit(reading.unit, catalogue.parse_unit(symbol))
        better = written.with_piece(found.start(), phrase, respelled(symbol, reader) or symbol)
        if not reader.library and not reader.read(better):
            return None
        if not reader.library and _MATHEMATICAL.fullmatch(phrase) and TEMPERATURE not in written.subject.dimensions:
            return None
        if symbol == "K" and (
            phrase[0] == "°" or reader.place in (Place.ANNOTATION, Place.LABEL) or not reader.library
        ):
            message = f"`{phrase}`: the kelvin takes no degree"
            return Fault(DEGREE_KELVIN, message, better, is_spelling=True, is_guess=is_understood)
        if not reader.library and phrase in ("°c", "°f"):
            return Fault(UNIT_CASE, f"`{phrase}` has the wrong letter case", better, is_spelling=True)
        if is_understood or not reader.library:
            continue
        if reading is None:
            return Fault(UNKNOWN_UNIT, f"{reader.title} has no unit `{phrase}`", better, is_spelling=True)
        factors = " times ".join(meaning_of(atom.text, reader) for atom in reading.atoms)
        return Fault(MISREAD_UNIT, f"{reader.title} reads `{phrase}` as {factors}, which is not {symbol}", better)
    return None


def with_whole_symbols(text: str) -> str:
    """Text for people, with `deg Celsius` and its kin as the one symbol that they stand for."""
    text = _RUN_TOGETHER.sub("·", text) if "/" in text else text
    return DEGREES.sub(lambda found: _SCALES[found["scale"][0].upper()].ljust(len(found[0])), text)


def half_a_symbol(written: Written, reading: Reading) -> Fault | None:
    """`C` or `F` without its degree, or a degree without its scale."""
    reader = written.reader
    for atom in reading.atoms:
        if atom.text in ("C", "F") and _is_meant_as_degree(written, reading, atom):
            symbol = f"°{atom.text}"
            meant = _interval(symbol, reader) if reading.is_derived else respelled(symbol, reader)
            better = meant and written.with_piece(atom.start, atom.text, meant)
            message = f"{reader.title} reads `{atom.text}` as the {meaning_of(atom.text, reader)}, not as {symbol}"
            is_sure = written.subject.is_firm and written.subject.dimensions == {TEMPERATURE}
            return Fault(MISREAD_UNIT, message, better, is_guess=not is_sure)
    is_angle = written.text.strip() in _ANGLES and reader.place is not Place.DOCSTRING
    if is_angle and written.subject.dimensions == {TEMPERATURE} and len(written.subject.name) > 2:
        message = f"`{written.text}` alone is an angle, but `{written.subject.name}` is a temperature"
        return Fault(MISREAD_UNIT, message, help=f"name the scale, as in `{respelled('°C', reader)}`", is_guess=True)
    return None


def shifted_degree(written: Written, reading: Reading) -> Fault | None:
    """°C or °F inside a derived unit."""
    if not reading.shifted_atoms:
        return None
    reader, better = written.reader, written.text
    if not reader.library and _is_prose(written, reading):
        return None
    # In a unit, as against a quantity, every reader but unyt takes the size of the degree, which is what was meant.
    is_harmless = reader.library != "unyt" and not (reader.is_pint and reader.with_number)
    if is_harmless and _is_legacy_unit(reading):
        return None
    for atom in reversed(reading.shifted_atoms):
        interval = _interval("°C" if atom.unit.factor == 1 else "°F", reader) or atom.text
        better = better[: atom.start] + interval + better[atom.start + len(atom.text) :]
    violation = operations.celsius_in_derived_unit(reading.shifted_atoms[0].text)
    # astropy cancels deg_C against deg_C but not against K, and pint's products convert the degree to kelvins.
    converts = reader.is_pint and reader.with_number and (written.library and written.library.converts_offsets)
    changes_behaviour = reader.library == "astropy" or not (is_harmless or converts is False or not reader.is_pint)
    return Fault(
        violation.code,
        violation.message(),
        " ".join(better.split()) if "  " in better else better,
        is_spelling=True,
        is_guess=is_harmless,
        changes_behaviour=changes_behaviour,
    )


def _is_prose(written: Written, reading: Reading) -> bool:
    """`at 5°C` gives a value, and `°C/°F` a choice of scales."""
    is_choice = len(reading.atoms) == 2 and all(atom.unit.kind.dimension == TEMPERATURE for atom in reading.atoms)
    return is_choice or bool(_VALUE.search(written.text))


def _interval(symbol: str, reader: Reader) -> str | None:
    """pint adds a delta unit to a Celsius temperature but refuses a kelvin, so only the first keeps every result."""
    if reader.is_pint:
        return f"delta_deg{symbol[1]}"
    return respelled("K" if symbol == "°C" else "°R", reader)


def _is_legacy_unit(reading: Reading) -> bool:
    return any(same_unit(reading.unit, catalogue.parse_unit(text), 1e-3) for text in style()["legacy_units"])


def _is_meant_as_degree(written: Written, reading: Reading, atom: Atom) -> bool:
    subject, reader = written.subject, written.reader
    electrical = re.compile(spellings()["trades"]["coulomb"], re.IGNORECASE)
    as_read = si_dimension(reading.unit)
    as_degree = as_read * (TEMPERATURE / si_dimension(atom.unit)) ** atom.exponent
    if reader.place is Place.DOCSTRING or as_read in subject.dimensions:
        return False
    if as_degree in subject.dimensions:
        return True
    if electrical.search(" ".join(subject.words)) or (subject.dimensions and not reading.is_derived):
        return False
    if len(reading.atoms) > 2 and quantities_of(as_degree) and not quantities_of(as_read):
        return True
    if not reader.library and reader.place is not Place.ANNOTATION and not reading.is_derived:
        return False  # as likely the letter of a panel or a sample
    if TEMPERATURE in noun_dimensions(subject.words - {"t", "dt"}):
        return True
    if not reader.library or (quantities_of(as_read) and reading.is_derived):
        return False
    if reader.place is Place.METADATA or reader.library == "metpy":
        return True
    text = written.site.walk.text
    is_warm = not subject.words.isdisjoint(word_set("names", "temperature", "points") - {"t"})
    return (is_warm or bool(_ABOUT_HEAT.search(text))) and not electrical.search(text)
