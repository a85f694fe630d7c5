import math
import time

def clean_switch(angle, degrees=True):
    """
    Args:
        angle: Rotation in degrees, or in radians if `degrees` is False.
    """
    if degrees:
        angle = math.radians(angle)
    return math.cos(angle)
def clean_default(pause=0.5):
    """:param pause: time between polls (defaults to 500 ms)"""
    time.sleep(pause)
def clean_freedom(dof):
    """
    Parameters
    ----------
    dof : int
        Size of the sample in degrees of freedom.
    """
    return math.cos(math.pi / dof)
def clean_reference(rho, volume_m3):
    """
    Args:
        rho: Density at 20 °C and 1 atm.
    """
    mass_kg = rho * volume_m3
    return mass_kg
def clean_second(a, b, gap_m):
    """
    :param a: offset in first image
    :param b: offset in second image
    """
    return b - a + gap_m
def clean_range(phase):
    """:param phase: angle in radians (pi is 180 degrees)"""
    return math.sin(phase)
def clean_inplace(depth, width_m):
    """
    Args:
        depth (float): Rainfall [mm].
    Returns:
        float: Cross-section [m^2].
    """
    depth /= 1000
    return depth * width_m
def clean_choice(value, unit):
    """:param value: the delay, in ms unless *unit* says otherwise"""
    time.sleep(value * {"ms": 1e-3, "s": 1}[unit])
