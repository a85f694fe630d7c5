"""Reads a unit as a person may type it: in the standards' spelling, the project's, CF's or a library's."""

import math
from dataclasses import replace

from dimcheck.algebra import catalogue, parser
from dimcheck.algebra.dialect import Dialect
from dimcheck.algebra.libraries import dialect_of
from dimcheck.algebra.parser import Reading, UnitError
from dimcheck.algebra.unit import Unit
from dimcheck.lint.results import ProjectFacts

READERS = {"pint": "pint", "astropy": "astropy", "unyt": "unyt", "cf": "UDUNITS"}
_FALLBACKS = ("cf", "pint", "astropy")
# Libraries stack prefixes, so that a short slip such as `kgg` or `KJ` may be some unit to one of them.
_SHORTEST_FOREIGN_WORD = 5


def project_dialect(facts: ProjectFacts) -> Dialect:
    if not facts.units:
        return catalogue.standard_dialect()
    from dimcheck.lint.facts import extended

    return extended(catalogue.standard_dialect(), tuple(facts.units.items()))


def read_unit(text: str, facts: ProjectFacts) -> tuple[Reading, str | None]:
    """The reading, and the library that it took if the standards have none. Raises their `UnitError`."""
    try:
        return parser.read_quantity(text, project_dialect(facts)), None
    except UnitError as error:
        for library in _FALLBACKS if len(error.word or "") >= _SHORTEST_FOREIGN_WORD else ():
            try:
                reading = parser.read_quantity(text, dialect_of(library))
            except UnitError:
                continue
            unit = _with_family(reading.unit)
            # Its own name, and not that of another which the library holds equal, such as `degree_north`.
            if len(reading.atoms) == len(unit.terms) == 1 and not reading.is_derived:
                unit = unit.named(reading.atoms[0].text)
            return reading._replace(unit=unit), library
        raise


def is_alike(one: Unit, other: Unit) -> bool:
    is_same_size = math.isclose(one.factor, other.factor, rel_tol=1e-9)
    return is_same_size and (one.kind.dimension, one.offset) == (other.kind.dimension, other.offset)


def _with_family(unit: Unit) -> Unit:
    """To UDUNITS, `degree_east` is just π/180."""
    degree = catalogue.parse_unit("deg")
    return replace(unit, kind=degree.kind) if is_alike(unit, degree) else unit
