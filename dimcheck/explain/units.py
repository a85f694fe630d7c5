"""What a unit expression is worth, what it can measure, and which libraries read it otherwise."""

import math
from collections.abc import Iterator

from dimcheck.algebra import catalogue, families, operations, parser
from dimcheck.algebra.dimension import BASE_UNITS, TEMPERATURE
from dimcheck.algebra.libraries import dialect_of
from dimcheck.algebra.parser import Reading, UnitError, Unmodelled
from dimcheck.algebra.quantities import label_and_unit, quantities_of
from dimcheck.algebra.unit import Unit
from dimcheck.explain.layout import page
from dimcheck.explain.reading import READERS, is_alike, read_unit
from dimcheck.lint.results import ProjectFacts


def explain_unit(text: str, facts: ProjectFacts) -> str:
    """Raises `UnitError` if the text is no unit, with or without a number before it."""
    reading, reader = read_unit(text, facts)
    unit, kind = reading.unit, reading.unit.kind
    spellings = [
        spelling
        for atom in reading.atoms
        if not (reader or atom.text in facts.units) and (spelling := catalogue.spelling_of(atom.text))
    ]
    own = [name for name in facts.units if any(atom.text in (name, f"{name}s") for atom in reading.atoms)]
    named = [other for other in quantities_of(kind.dimension) if not other.kind.is_ordinal]
    if kind.family and kind.dimension.is_one:
        # A count fits every family of dimension one, but nobody gives it in decibels.
        named = [other for other in named if other.kind.family]
    fitting = [other.name for other in named if families.fits(kind, other.kind)]
    refused = dict.fromkeys(other.kind.family or "" for other in named if not families.fits(kind, other.kind))
    notes = [f"the {spelling.name} is deprecated" for spelling in spellings if spelling.entry.status == "deprecated"]
    if reading.shifted_atoms:
        violation = operations.celsius_in_derived_unit(reading.shifted_atoms[0].text)
        notes.append(f"{violation.message()}; {violation.help}")
    if reader:
        notes.append(f"this is how {READERS[reader]} reads it; in other places, such as Annotated, it may be no unit")
    rows = [
        ("Read as", str(unit)),
        ("Same as", ", ".join(_standard_symbols(unit)) if reader else ""),
        ("Defined as", "\n".join(f"{name} = {facts.units[name]}, in [tool.dimcheck.units]" for name in own)),
        ("Made of", ", ".join(dict.fromkeys(f"{spelling.name} ({spelling.symbol})" for spelling in spellings))),
        ("SI value", _value(reading)),
        ("Dimension", str(kind.dimension)),
        ("Can measure", ", ".join(fitting) or "no quantity that the standards name"),
        ("Is not for", ", ".join(refused)),
        ("Note", "\n".join(notes)),
        ("Libraries", "\n".join(_other_readings(text, unit)) if reading.magnitude is None and not own else ""),
    ]
    return page(f"{text} (unit)", rows)


def _standard_symbols(unit: Unit) -> list[str]:
    spellings = (spelling for spelling in catalogue.symbols().values() if not spelling.prefix)
    return [*dict.fromkeys(spelling.symbol for spelling in spellings if is_alike(spelling.unit, unit))]


def _value(reading: Reading) -> str:
    unit, number = reading.unit, 1.0 if reading.magnitude is None else reading.magnitude
    factor, offset = float(unit.factor), float(unit.offset)
    if unit.reference:
        return f"a level, of which 0 stands for 1 {unit.reference}"
    if offset and reading.magnitude is None:
        return f"x {unit} = (x × {factor:.12g} + {offset:.12g}) K"
    coherent = (
        "Np" if unit.kind.is_level else "K" if unit.kind.dimension == TEMPERATURE else label_and_unit(unit.kind)[1]
    )
    forms = dict.fromkeys((coherent, unit.kind.dimension.in_base_units()))
    value = f"{number * factor + offset:.12g}"
    return " = ".join(f"{value} {form}" for form in forms if form not in (None, "1")) or value


def _other_readings(text: str, meant: Unit) -> Iterator[str]:
    for library, title in READERS.items():
        try:
            unit = parser.read(text, dialect_of(library)).unit
        except Unmodelled:
            continue
        except UnitError as error:
            yield f"{title} refuses it: {error}"
            continue
        # A library's own bases, such as astropy's radian, and unyt's want of a mole are no disagreement.
        bases = BASE_UNITS.keys() - ({"N"} if library == "unyt" else set())
        read, wanted = ([term for term in one.kind.dimension.exponents if term[0] in bases] for one in (unit, meant))
        is_comparable = unit.kind.dimension == meant.kind.dimension and not meant.kind.is_level
        if read != wanted or (is_comparable and not math.isclose(unit.factor, meant.factor, rel_tol=1e-6)):
            yield f"{title} reads it as {float(unit.factor):.6g} {unit.kind.dimension.in_base_units()}"
