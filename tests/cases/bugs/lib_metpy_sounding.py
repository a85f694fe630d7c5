import numpy as np
from metpy.units import units

def layer():
    return 1000 * units.hPa - 500 * units.meter  # expect: dimension
def layer_fixed():
    return 1000 * units.hPa - 500 * units.mbar

def aloft():
    return np.array([850, 700]) * units.hPa > 750  # expect: dimension
def aloft_fixed():
    return np.array([850, 700]) * units.hPa > 750 * units.hPa

def wind():
    direction = units.Quantity(225.0, "degrees")
    return np.sin(direction.magnitude)  # expect: angle
def wind_fixed():
    return np.sin(units.Quantity(225.0, "degrees"))
