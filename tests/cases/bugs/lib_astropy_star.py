import astropy.units as un
import numpy as np
from astropy.constants import G, M_sun, c

def orbit():
    return np.sqrt(G * M_sun / un.au**2).to(un.km / un.s)  # expect: dimension
def orbit_fixed():
    return np.sqrt(G * M_sun / un.au).to(un.km / un.s)

def line():
    return (21 << un.cm).to(un.MHz)  # expect: dimension
def line_fixed():
    return (21 << un.cm).to(un.MHz, equivalencies=un.spectral())

def redshift():
    v = 3000 * un.km / un.s
    return v.value / c.value  # expect: scale
def redshift_fixed():
    v = 3000 * un.km / un.s
    return (v / c).decompose().value

@un.quantity_input(exposure=un.s)
def frames(exposure):
    return exposure * 2
def observe():
    return frames(30 * un.Hz)  # expect: dimension
def observe_fixed():
    return frames(1 / (30 * un.Hz))

def dome():
    return (5 * un.deg_C).to(un.K)  # expect: offset
def dome_fixed():
    return (5 * un.deg_C).to(un.K, un.temperature())
