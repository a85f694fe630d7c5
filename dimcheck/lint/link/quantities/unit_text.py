"""Unit strings in the checked code, read as their reader would read them and held to the writing rules."""

from dataclasses import replace

import libcst as cst

from dimcheck.algebra import parser
from dimcheck.algebra.libraries import attribute_unit, delta_units, dialect_of
from dimcheck.algebra.libraries.vocabulary import vocabulary
from dimcheck.algebra.unit import Unit
from dimcheck.lint.facts import extended
from dimcheck.lint.link.context import Site
from dimcheck.lint.link.quantities.deltas import with_deltas
from dimcheck.lint.model.measures import measure_of
from dimcheck.lint.model.values import Library, Measure, Opaque, Text, Trait, Value
from dimcheck.lint.syntax import string_value


def unit_from(site: Site, value: Value, library: Library) -> Measure | None:
    """The unit that an argument gives to a library: a unit object, a string, or a quantity."""
    if isinstance(value, Text):
        reading = read_for_library(site, value.value, library)
        return reading and unit_object(reading.unit, library)
    if isinstance(site.node, cst.IfExp):
        for branch in (site.node.body, site.node.orelse):
            if text := string_value(branch):
                read_for_library(Site(site.walk, branch), text, library)
    if not isinstance(value, Measure) or value.library is None:
        return None
    if value.has(Trait.UNIT):
        return value
    # pint takes the unit of a quantity, where the others fold its number in.
    return (value if library.vendor == "pint" else replace(value, scale=None, label=None)).marked(Trait.UNIT)


def read_for_library(site: Site, text: str, library: Library, with_number: bool = False) -> parser.Reading | None:
    """None where the text is no unit, or one that breaks a writing rule."""
    reading = site.walk.writing.read_unit(site, text, library, with_number)
    return None if reading and any(_is_ambiguous(atom.text, library) for atom in reading.atoms) else reading


def registry_attribute(site: Site, name: str, library: Library) -> Value:
    """`ureg.name`."""
    definitions = site.walk.facts.definitions + library.definitions
    if any(defined in (name, name.removesuffix("s")) for defined, _ in definitions):
        unit = extended(dialect_of(library.name), definitions).lookup(name)
        return unit_object(unit, library) if unit else Opaque(library)
    unit, is_sound = attribute_unit(library.name, name), site.walk.writing.is_sound(site, name, library)
    if unit is None:
        return None
    return unit_object(unit, library) if is_sound and not _is_ambiguous(name, library) else Opaque(library)


def read_annotation(site: Site, text: str) -> Measure | None:
    """The string in `Annotated[float, "m/s"]`. Free text is no unit, and "1" is that of a pure number."""
    reading = site.walk.writing.read_unit(site, text, None, False)
    return measure_of(reading.unit) if reading and (reading.atoms or text == "1") else None


def _is_ambiguous(word: str, library: Library) -> bool:
    """A registry that ignores case may read `km` as kilomolar, so only whole names are sure."""
    return library.ignores_case and word not in vocabulary(library.name).rows


def unit_object(unit: Unit, library: Library) -> Measure:
    measure = measure_of(unit, library).marked(Trait.UNIT)
    return with_deltas(measure, delta_units(unit)) if library.vendor == "pint" else measure
