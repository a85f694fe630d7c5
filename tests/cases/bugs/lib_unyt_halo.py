import unyt
from unyt import Msun, kpc, unyt_array, unyt_quantity

def density():
    return (1e12 * Msun / (200 * kpc) ** 2).in_units("g/cm**3")  # expect: dimension
def density_fixed():
    return (1e12 * Msun / (200 * kpc) ** 3).in_units("g/cm**3")

def inside():
    return unyt_array([10, 900], "kpc").d < unyt_quantity(1, "Mpc").d  # expect: scale
def inside_fixed():
    return unyt_array([10, 900], "kpc") < unyt_quantity(1, "Mpc")

def thermal():
    return 1 * unyt.keV + 1e6 * unyt.K  # expect: dimension
def thermal_fixed():
    return 1 * unyt.keV + 1e6 * unyt.K * unyt.kb
