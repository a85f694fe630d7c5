import unyt
from unyt import unyt_quantity


def mistakes(x):
    unyt_quantity(x, "kg m**-3")  # malformed-unit: kg/m**3
    unyt_quantity(x, "m^2")  # malformed-unit: m**2
    unyt_quantity(x, "g/cm3")  # unknown-unit: g/cm**3
    unyt_quantity(x, "msun/Kpc**3")  # unit-case: msun/kpc**3
    unyt_quantity(x, "MB")  # misread-unit
    unyt_quantity(x, "J/degC")  # celsius-in-derived-unit: J/K
    unyt_quantity.from_string("3 Kg")  # unit-case: kg
    x * unyt.meterz  # unknown-unit: meter


def correct(x):
    unyt_quantity(x, "code_length", registry=x), unyt_quantity.from_string("1/cm")
    unyt_quantity(x, "g/cm**3"), unyt_quantity(x, "degC"), unyt.G, unyt.kb, unyt.dimensions, unyt.UnitRegistry, unyt.km
