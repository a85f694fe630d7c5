"""Units named as attributes: `ureg.mb`, `u.meters`."""

from functools import lru_cache

from dimcheck.algebra.libraries import attribute_unit, constant_unit
from dimcheck.lint.link.context import Site
from dimcheck.lint.model.values import Library
from dimcheck.lint.notation.checking import check
from dimcheck.lint.notation.data import other_attributes
from dimcheck.lint.notation.misreadings import rivals_of
from dimcheck.lint.notation.quantities import may_be_misassigned
from dimcheck.lint.notation.readers import Place, library_reader
from dimcheck.lint.notation.written import Written

_DEGREES = ("C", "F", "deg", "degree", "degrees")


def is_sound(site: Site, name: str, library: Library) -> bool:
    """Check an attribute of a registry or a units module. False if it is at fault, or no unit."""
    if not (site.walk.facts.with_style or _may_be_at_fault(name, library.name)):
        return True
    if name.startswith("_") or name in other_attributes(library.name):
        return False
    reader = library_reader(Place.CODE, library.name)
    return check(Written(site, name, reader, library, is_attribute=True)) is not None


@lru_cache(maxsize=4096)
def _may_be_at_fault(name: str, library: str) -> bool:
    if (unit := attribute_unit(library, name)) is None:
        return constant_unit(f"{library}.{name}") is None
    return name in _DEGREES or may_be_misassigned(unit) or bool(rivals_of(name, library_reader(Place.CODE, library)))
