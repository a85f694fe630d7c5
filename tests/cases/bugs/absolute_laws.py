import numpy as np
import scipy.constants as sc

def glow(surface, eps):
    """Radiated flux.

    Args:
        surface (float): Plate temperature in degrees Celsius.
        eps (float): Emissivity.
    """
    return eps * sc.sigma * surface**4  # expect: offset
def glow_fixed(surface_celsius, eps):
    return eps * sc.sigma * (surface_celsius + sc.zero_Celsius) ** 4

def rate(ea_j_per_mol, temp_c):
    return np.exp(-ea_j_per_mol / (sc.R * temp_c))  # expect: offset
def rate_fixed(ea_j_per_mol, temp_c):
    return np.exp(-ea_j_per_mol / (sc.R * (temp_c + 273.15)))

def occupancy(gap_eV, temp_K):
    return np.exp(-gap_eV / (sc.k * temp_K))  # expect: scale
def occupancy_fixed(gap_eV, temp_K):
    return np.exp(-gap_eV * sc.eV / (sc.k * temp_K))

def carnot(cold_degc, hot_degc):
    return 1 - cold_degc / hot_degc  # expect: offset
def carnot_fixed(cold_degc, hot_degc):
    return 1 - (cold_degc + 273.15) / (hot_degc + 273.15)

def photon(wavelength_nm):
    energy_joules = sc.h * sc.c / wavelength_nm  # expect: scale
    return energy_joules
def photon_fixed(wavelength_nm):
    energy_joules = sc.h * sc.c / (wavelength_nm * sc.nano)
    return energy_joules
