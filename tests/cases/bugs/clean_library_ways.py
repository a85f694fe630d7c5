import numpy as np
import pint
from astropy import units as u
from scipy import signal, special
ureg = pint.UnitRegistry()
ureg.define("scoop = 30 * gram")

def clean_custom():
    return (2 * ureg.scoop + 1 * ureg.ounce).to("kg")
def clean_enabled():
    with u.set_enabled_equivalencies(u.spectral()):
        return (500 * u.nm).to(u.eV)
def clean_quantity_angle():
    tilt_deg = 30 * u.deg
    return np.sin(tilt_deg)
def clean_named_quantities():
    run_km, extra_m = 5 * ureg.km, 200 * ureg.m
    return run_km + extra_m
def clean_digital(cut_hz=50.0, rate_hz=1000.0):
    return signal.butter(2, cut_hz, fs=rate_hz), signal.butter(2, cut_hz / (rate_hz / 2))
def clean_degree_functions(slope_deg=30.0):
    return special.sindg(slope_deg)
def clean_phase(z=1j):
    phase_deg = np.angle(z, deg=True)
    return phase_deg
