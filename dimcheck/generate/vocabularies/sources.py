"""Asks each library what its words mean. The libraries are imported by name, as most of them have no type hints."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from importlib import import_module
from typing import Any

from dimcheck.algebra.dimension import ONE, TEMPERATURE, Dimension
from dimcheck.algebra.kind import DIFFERENCE, LEVEL
from dimcheck.generate.vocabularies.rows import Data, Measured, compacted, family_of, header, prefix_table, row

_PINT_BASES = {
    "[length]": "L",
    "[mass]": "M",
    "[time]": "T",
    "[current]": "I",
    "[temperature]": "Θ",
    "[substance]": "N",
    "[luminosity]": "J",
    "[printing_unit]": "pix",
}
_ASTROPY_BASES = {"m": "L", "kg": "M", "s": "T", "A": "I", "K": "Θ", "deg_C": "Θ", "mol": "N", "cd": "J"}
_UNYT_BASES = {
    "(length)": "L",
    "(mass)": "M",
    "(time)": "T",
    "(current_mks)": "I",
    "(temperature)": "Θ",
    "(luminous_intensity)": "J",
    "(angle)": "rad",
    "(logarithmic)": "Np",
}
_SCALE_SYMBOLS = {"deg_C": "°C", "degC": "°C", "deg_F": "°F", "degF": "°F", "deg_R": "°R"}
# The other numbers in scipy.constants are pure, or convert a unit to the SI.
_SCIPY_UNITS = {
    "m/s": "c speed_of_light speed_of_sound",
    "N/A²": "mu_0",
    "F/m": "epsilon_0",
    "J·s": "h Planck hbar",
    "m³/(kg·s²)": "G gravitational_constant",
    "m/s²": "g",
    "C": "e elementary_charge",
    "J/(mol·K)": "R gas_constant",
    "1/mol": "N_A Avogadro",
    "J/K": "k Boltzmann",
    "W/(m²·K⁴)": "sigma Stefan_Boltzmann",
    "m·K": "Wien",
    "1/m": "Rydberg",
    "kg": "m_e electron_mass m_p proton_mass m_n neutron_mass",
    "K": "zero_Celsius",
}


def pint_data() -> Data:
    registry = import_module("pint").UnitRegistry()
    prefixes = {name: prefix.value for name, prefix in registry._prefixes.items() if name}
    return header("pint") | {
        "plurals": True,
        "prefixes": prefix_table(prefixes),
        "prefix sets": {"all": " ".join(prefixes)},
        **_pint_definitions(registry),
    }


def metpy_data() -> Data:
    pint = import_module("pint")
    base = _pint_definitions(pint.UnitRegistry())
    own = _pint_definitions(import_module("metpy.units").setup_registry(pint.UnitRegistry()))
    constants = _members(import_module("metpy.constants"), pint.Quantity)
    return header("metpy", "pint") | {
        "extends": "pint",
        "units": [fields for fields in own["units"] if fields not in base["units"]],
        "dimensions": {name: text for name, text in own["dimensions"].items() if name not in base["dimensions"]},
        "constants": {name: f"{constant.units:D}" for name, constant in constants.items()},
    }


def astropy_data() -> Data:
    units, constants = import_module("astropy.units"), import_module("astropy.constants")
    physical_types = import_module("astropy.units.physical")._name_physical_mapping
    return header("astropy") | {
        **_astropy_units(units.get_current_unit_registry().registry),
        "dimensions": {name: str(_astropy_size(kind._unit)[0]) for name, kind in sorted(physical_types.items())},
        "constants": {name: str(value.unit) for name, value in _members(constants, constants.Constant).items()},
    }


def astropy_imperial_data() -> Data:
    units = _members(import_module("astropy.units.imperial"), import_module("astropy.units").UnitBase)
    return header("astropy") | _astropy_units(units)


def unyt_data() -> Data:
    unyt, table = import_module("unyt"), import_module("unyt._unit_lookup_table")
    units, unmodelled = {}, []
    for name in filter(None, table.inv_name_alternatives):
        try:
            unit = unyt.Unit(name)
        except unyt.exceptions.UnitParseError:
            continue  # listed, but not readable
        dimension = _unyt_dimension(unit.dimensions)
        if unit.base_offset and dimension != TEMPERATURE:
            unmodelled.append(name)  # latitude and longitude
            continue
        offset = float(unyt.unyt_quantity(0.0, unit).to("K")) if unit.base_offset else 0
        symbol = "" if name == "dimensionless" else _SCALE_SYMBOLS.get(str(unit), str(unit))
        units[name] = Measured(symbol, dimension, unit.base_value, offset)
    prefixes = {
        form: factor for symbol, (factor, name) in table.unit_prefixes.items() for form in (symbol, name, name.title())
    }
    dimensions = _members(unyt.dimensions, import_module("sympy").Expr)
    # Gaussian and SI electromagnetic units differ in dimension, yet unyt converts some of them.
    bridges = {
        tuple(sorted(str(_unyt_dimension(dimension)) for dimension in (source[1], target[0])))
        for source, target in unyt.unit_object.em_conversions.items()
    }
    constants = _members(unyt.physical_constants, unyt.unyt_quantity)
    return header("unyt") | {
        **compacted(units, prefixes),
        "unmodelled": sorted(unmodelled),
        "bridges": sorted(bridges),
        "dimensions": {name: str(_unyt_dimension(dimension)) for name, dimension in dimensions.items()},
        "constants": {name: str(constant.units) for name, constant in constants.items()},
    }


def scipy_data() -> Data:
    units = {name: unit for unit, names in _SCIPY_UNITS.items() for name in names.split()}
    values = _members(import_module("scipy.constants"), (int, float))
    return header("scipy") | {"constants": {name: [float(value), units.get(name)] for name, value in values.items()}}


def _members(module: object, kind: Any) -> dict[str, Any]:
    return {name: value for name, value in sorted(vars(module).items()) if isinstance(value, kind) and name[0] != "_"}


def _dimension(powers: Iterable[tuple[object, Any]], bases: Mapping[str, str]) -> Dimension:
    return Dimension({bases.get(str(b), str(b)): Fraction(float(power)).limit_denominator(100) for b, power in powers})


def _pint_definitions(registry: Any) -> Data:
    # Measuring makes pint define more prefixed units, so the names are taken first.
    spellings: dict[str, list[str]] = {}
    for spelling, definition in registry._units.items():
        spellings.setdefault(definition.name, []).append(spelling)
    rows = [_pint_row(registry, name, spellings) for name in sorted(spellings)]
    dimensions = {name: registry.get_dimensionality(name) for name in sorted(registry._dimensions)}
    return {
        "units": [row({"dimensionless": ""}, Measured("", ONE, 1), None), *rows],
        "dimensions": {name: str(_dimension(powers.items(), _PINT_BASES)) for name, powers in dimensions.items()},
    }


def _pint_row(registry: Any, name: str, spellings: Mapping[str, list[str]]) -> Data:
    definition = registry._units[name]
    names = dict.fromkeys(spellings[name], "all" if definition.is_multiplicative else "")
    unit = _pint_measured(registry, name)
    if not definition.is_logarithmic:
        return row(names, unit, _pint_family(registry, name, spellings))
    # As in the table, a level is measured in nepers, and 1 Np is a power ratio of e².
    nepers = math.log(definition.converter.logbase) / definition.converter.logfactor / 2
    fields = row(names, Measured(unit.symbol, ONE, nepers), LEVEL.family)
    if not unit.dimension.is_one:
        reference = registry.Quantity(definition.converter.scale, definition.reference).to_compact()
        symbol = f"{reference.units:~P}" if math.isclose(reference.magnitude, 1) else f"({reference:~P})"
        fields["reference"] = row({}, unit._replace(symbol=symbol), family_of([symbol], unit))
    return fields


def _pint_measured(registry: Any, name: str) -> Measured:
    definition = registry._units[name]
    dimension = _dimension(registry.get_dimensionality(registry.UnitsContainer({name: 1})).items(), _PINT_BASES)
    in_grams = registry.get_root_units(registry.UnitsContainer({name: 1}), check_nonmult=False)[0]
    factor = in_grams / 1000 ** float(dict(dimension.exponents).get("M", 0))
    return Measured(definition.symbol, dimension, abs(factor), getattr(definition.converter, "offset", 0))


def _pint_family(registry: Any, name: str, spellings: Mapping[str, list[str]]) -> str | None:
    """A unit that the table lacks has the family of the unit that it is a multiple of."""
    if name.startswith("delta_"):
        return DIFFERENCE.family
    definition = registry._units[name]
    if family := family_of(spellings.get(name, [name]), _pint_measured(registry, name)):
        return family
    if definition.is_base or list(definition.reference.values()) != [1]:
        return None
    return _pint_family(registry, registry.get_name(*definition.reference), spellings)


def _astropy_size(unit: Any) -> tuple[Dimension, float]:
    """The sign of a magnitude, which is −0.4 dex, is dropped."""
    reduced = unit.decompose()
    return _dimension(zip(reduced.bases, reduced.powers, strict=True), _ASTROPY_BASES), abs(reduced.scale)


def _astropy_units(registry: Mapping[str, Any]) -> Data:
    units, core = import_module("astropy.units"), import_module("astropy.units.core")

    def measured(unit: Any) -> Measured:
        if unit.name not in _SCALE_SYMBOLS:
            return Measured(unit.name, *_astropy_size(unit))
        zero, high = unit.to(units.K, [0, 1e9], units.temperature())
        return Measured(_SCALE_SYMBOLS[unit.name], TEMPERATURE, round((high - zero) / 1e9 * 9, 9) / 9, zero)

    prefixes = {
        form: factor for symbols, names, factor in core.si_prefixes + core.binary_prefixes for form in symbols + names
    }
    return compacted({name: measured(unit) for name, unit in registry.items()}, prefixes)


def _unyt_dimension(expression: Any) -> Dimension:
    return _dimension(((base, power) for base, power in expression.as_powers_dict().items() if base != 1), _UNYT_BASES)
