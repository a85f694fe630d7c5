import numpy as np

def reynolds(v, d, mu):
    """
    Parameters
    ----------
    v : float
        Mean velocity, [m/s]
    d : float
        Bore, [m]
    mu : float
        Dynamic viscosity, [Pa*s]

    Returns
    -------
    Re : float
        Reynolds number, [-]
    """
    return v * d / mu  # expect: dimension
def reynolds_fixed(v_mps, d_m, mu_pa_s, rho_kg_m3):
    return rho_kg_m3 * v_mps * d_m / mu_pa_s

def airmass(zenith, pressure):
    """
    Parameters
    ----------
    zenith : array_like
        Solar zenith angle. Unit: degrees.
    pressure : float
        Station pressure in Pa.
    """
    return pressure / 101325 / np.cos(zenith)  # expect: angle
def airmass_fixed(zenith_deg, pressure_pa):
    return pressure_pa / 101325 / np.cos(np.radians(zenith_deg))

def station(row):
    return airmass(row.zenith_deg, pressure=row.pressure_hpa)  # expect: scale
def station_fixed(row):
    return airmass(row.zenith_deg, pressure=row.pressure_hpa * 100)
