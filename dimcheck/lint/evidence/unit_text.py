"""Unit strings in the checked code, read as their reader would read them."""

from dataclasses import replace
from functools import cache

from dimcheck.algebra import operations, parser
from dimcheck.algebra.catalogue import standard_dialect
from dimcheck.algebra.dialect import Dialect
from dimcheck.algebra.libraries import attribute_unit, dialect_of
from dimcheck.algebra.unit import Unit
from dimcheck.lint.context import Site
from dimcheck.lint.evidence.prose import informal_dialect
from dimcheck.lint.facts import extended
from dimcheck.lint.measures import measure_of
from dimcheck.lint.values import Library, Measure, Opaque, Text, Trait, Value


def unit_from(site: Site, value: Value, library: Library) -> Measure | None:
    """The unit that an argument gives to a library: a unit object, a string, or a quantity."""
    if isinstance(value, Text):
        reading = read_for_library(site, value.value, library)
        return reading and _unit_of(reading.unit, library)
    if not isinstance(value, Measure) or value.library is None:
        return None
    if value.has(Trait.UNIT):
        return value
    # pint takes the unit of a quantity, where the others fold its number in.
    return (value if library.vendor == "pint" else replace(value, scale=None, label=None)).marked(Trait.UNIT)


def read_for_library(site: Site, text: str, library: Library, with_number: bool = False) -> parser.Reading | None:
    """None where the text is no unit, or one that has been reported."""
    dialect = extended(dialect_of(library.name), site.walk.facts.definitions + library.definitions)
    try:
        reading = (parser.read_quantity if with_number else parser.read)(text, dialect)
    except parser.UnitError:
        return None
    if reading.shifted_atoms:
        # In a unit string pint and astropy take the size of the degree, which is what was meant.
        is_harmless = library.vendor == "astropy" or (library.vendor == "pint" and not with_number)
        site.report(operations.celsius_in_derived_unit(reading.shifted_atoms[0].text), is_guess=is_harmless)
        return reading if is_harmless and library.vendor == "pint" else None
    return reading


def registry_attribute(site: Site, name: str, library: Library) -> Value:
    """`ureg.name`."""
    definitions = site.walk.facts.definitions + library.definitions
    if any(defined in (name, name.removesuffix("s")) for defined, _ in definitions):
        unit = extended(dialect_of(library.name), definitions).lookup(name)
        return _unit_of(unit, library) if unit else Opaque(library)
    unit = attribute_unit(library.name, name)
    return _unit_of(unit, library) if unit else None


def read_annotation(site: Site, text: str) -> Measure | None:
    """The string in `Annotated[float, "m/s"]`. Free text is no unit."""
    reading = parser.try_read(text, extended(_annotation_dialect(), site.walk.facts.definitions))
    if reading is None or not reading.atoms:
        return None
    if reading.shifted_atoms:
        site.report(operations.celsius_in_derived_unit(reading.shifted_atoms[0].text), is_guess=True)
    return measure_of(reading.unit)


@cache
def _annotation_dialect() -> Dialect:
    """The standards' units, then informal spellings, then the longer names of pint, which impunity's users write."""

    def lookup(word: str) -> Unit | None:
        known = standard_dialect().lookup(word) or informal_dialect().lookup(word)
        return known or (attribute_unit("pint", word) if "_" in word or word in ("dimensionless", "kt") else None)

    return replace(informal_dialect(), name="annotation", lookup=lookup)


def _unit_of(unit: Unit, library: Library) -> Measure:
    return measure_of(unit, library).marked(Trait.UNIT)
