"""What pint, MetPy, astropy, unyt and CF metadata make of unit text, and the units of libraries' constants.

A base dimension that a library has and the SI lacks is kept: `rad` in astropy and unyt, `bit`, `pix`, `ct`, `dex`.
"""

import re
from functools import cache, partial

from dimcheck.algebra import catalogue
from dimcheck.algebra.dialect import Dialect
from dimcheck.algebra.dimension import Dimension, Exponent
from dimcheck.algebra.kind import Kind
from dimcheck.algebra.libraries import arithmetic, astropy_grammar, udunits
from dimcheck.algebra.libraries.vocabulary import read_data, vocabulary
from dimcheck.algebra.parser import Unmodelled, try_read
from dimcheck.algebra.unit import UNIT_ONE, Unit

__all__ = [
    "attribute_unit",
    "constant_unit",
    "convertible",
    "delta_units",
    "dialect_of",
    "named_dimension",
    "scipy_constant",
]

_PINT_REWRITES = {"pint": arithmetic.PINT_REWRITES, "metpy": arithmetic.METPY_REWRITES}
# Submodules that hold the same units as the package does.
_SUBMODULE = re.compile(r"^(?:si|cgs|astrophys|misc|photometric|unit_symbols)\.")
_CONSTANT_MODULES = {
    "astropy.constants": "astropy",
    "metpy.constants": "metpy",
    "metpy.constants.default": "metpy",
    "unyt": "unyt",
    "unyt.physical_constants": "unyt",
}


@cache
def dialect_of(library: str) -> Dialect:
    """The dialect of `pint`, `metpy`, `astropy`, `unyt` or `cf`."""
    if library == "cf":
        return Dialect("CF", udunits.lookup, grammar=udunits.read_cf_unit)
    lookup = partial(_lookup, library)
    if rewrites := _PINT_REWRITES.get(library):
        return Dialect(
            library,
            lookup,
            grammar=partial(arithmetic.read_pint_unit, rewrites),
            quantity_grammar=partial(arithmetic.read_pint_quantity, rewrites),
        )
    grammars = {"astropy": astropy_grammar.read_astropy_unit, "unyt": arithmetic.read_unyt_unit}
    return Dialect(library, lookup, grammar=grammars[library])


@cache
def attribute_unit(library: str, name: str) -> Unit | None:
    """The unit that `ureg.name`, `astropy.units.name` or `unyt.name` is. The name may be dotted: `imperial.mile`."""
    if library in _PINT_REWRITES:
        reading = try_read(name, dialect_of(library)) if name.isidentifier() else None
        return reading.unit if reading else None
    if library == "unyt" and name in vocabulary(library).constants:
        return None
    if library == "astropy" and name in ("dimensionless_unscaled", "one"):
        return UNIT_ONE
    if library == "astropy" and name.startswith("imperial."):
        return vocabulary("astropy-imperial").lookup(name.removeprefix("imperial."))
    return vocabulary(library).lookup(_SUBMODULE.sub("", name))


def constant_unit(qualified_name: str) -> Unit | None:
    """The unit of a constant such as `astropy.constants.G`, `unyt.kb` or `metpy.constants.Rd`."""
    module, _, name = qualified_name.rpartition(".")
    if not (library := _CONSTANT_MODULES.get(module)) or (text := vocabulary(library).constants.get(name)) is None:
        return None
    reading = try_read(text, dialect_of(library))
    return reading.unit if reading else None


def scipy_constant(name: str) -> tuple[float, Unit | None] | None:
    """The value of `scipy.constants.name`, with its unit unless it is a pure number or a conversion factor."""
    if not (entry := read_data("scipy")["constants"].get(name)):
        return None
    value, text = entry
    return value, catalogue.parse_unit(text) if text else None


def named_dimension(library: str, text: str) -> Dimension | None:
    """pint's `[length] / [time]`, one of astropy's physical types, or a name in `unyt.dimensions`."""
    if library not in _PINT_REWRITES:
        found = vocabulary(library).dimensions.get(text)
        return None if found is None else Dimension.parse(found)
    # As in pint, the brackets become part of a word, and units may stand beside dimensions.
    reading = try_read(re.sub(r"\[(\w*)\]", r"_of_\1", text), _dimension_dialect(library))
    return reading.unit.kind.dimension if reading else None


def convertible(library: str, source: Unit, target: Unit) -> bool:
    """Whether the library converts between two of its units with no context or equivalency."""
    dimensions = [(unit.reference or unit).kind.dimension for unit in (source, target)]
    if library == "astropy" and source.offset != target.offset:
        return False
    return dimensions[0] == dimensions[1] or sorted(map(str, dimensions)) in vocabulary(library).bridges


def delta_units(unit: Unit) -> tuple[tuple[str, Exponent], ...]:
    """The delta units in a unit of pint, which also reads the °C in `degC/min` as one."""
    rows = vocabulary("pint").rows
    return tuple(
        (f"Δ{symbol.removeprefix('Δ')}", exponent)
        for symbol, exponent in unit.terms
        if symbol.startswith("Δ") or (not unit.offset and "offset" in rows.get(symbol, ()))
    )


@cache
def _lookup(library: str, word: str) -> Unit | None:
    if word in vocabulary(library).unmodelled:
        raise Unmodelled(f"{word} is a name that is not followed")
    return vocabulary(library).lookup(astropy_grammar.registered_name(word) if library == "astropy" else word)


@cache
def _dimension_dialect(library: str) -> Dialect:
    def lookup(word: str) -> Unit | None:
        if not word.startswith("_of_"):
            return _lookup(library, word)
        found = vocabulary(library).dimensions.get(f"[{word.removeprefix('_of_')}]")
        return None if found is None else Unit(Kind(Dimension.parse(found))).named(word)

    return Dialect(library, lookup, grammar=dialect_of("pint").grammar)
