import math
import time

import astropy.constants as const
import astropy.units as u
import numpy as np
import pint
import unyt
from metpy.units import units

registry = pint.UnitRegistry()
registry.define("pallet = 640 * kilogram")
Q = registry.Quantity


def converts(reading):
    near, far = 3 * registry.m, Q(2, "km")
    print(near + far, near < far, (near + far).to("mile"), near + 0)
    print(near.magnitude + far.magnitude)  # expect: scale
    print(near.m_as("km") + far.m)
    print(near + 2 * registry.s)  # expect: dimension
    print(near + 1)  # expect: dimension
    print(far.to("kg"))  # expect: dimension
    print((far / Q(1, "h")).to("m/s**2"))  # expect: dimension
    print(2 * registry.pallet + near)  # expect: dimension
    print(2 * registry.crate + near)
    time.sleep(Q(reading, "ms").magnitude)  # expect: scale
    time.sleep(Q(reading, "ms").m_as("s"))
    print(math.sin(Q(reading, "deg")), np.sin(Q(reading, "deg")))
    print(math.sin(Q(reading, "deg").magnitude))  # expect: angle
    print(np.sin(near))  # expect: dimension
    far.ito("m")
    print(near.magnitude + far.magnitude)
    length_m = Q(reading, "ft").magnitude  # expect: scale
    return Q(length_m, "km")  # expect: scale


@registry.wraps("m/s", ("km", "s"))
def pace(distance, duration):
    return distance / duration  # expect: scale


@registry.check("[length]", "[time]")
def checked(distance, duration):
    return distance + duration  # expect: dimension


def decorated():
    pace(Q(1, "mile"), Q(4, "min"))
    pace(Q(4, "min"), Q(4, "min"))  # expect: dimension
    checked(Q(1, "kg"), Q(4, "min"))  # expect: dimension
    checked(3, Q(4, "min"))  # expect: dimension
    return pace(Q(1, "mile"), Q(4, "min")).to("kg")  # expect: dimension


def weather(values):
    air = 20 * units.degC
    print(air.to("K"), air + 5 * units.delta_degC, air - 10 * units.degC, values * units("m/s"))
    print(air + 5 * units.kelvin)  # expect: offset
    print(air + 5 * units.degC)  # expect: offset
    print((air - 10 * units.degC).to("degF"))  # expect: offset
    print(6.5 * units("degC/km"))  # expect: offset
    print(850 * units.hPa + 100 * units.m)  # expect: dimension


@u.quantity_input(wavelength=u.nm)
def photon(wavelength) -> u.Quantity[u.eV]:
    return const.h * const.c * wavelength  # expect: dimension


def orbit(mass: u.Quantity[u.kg], radius: u.Quantity["length"], data):
    print(np.sqrt(const.G * mass / radius).to(u.km / u.s))
    print((const.G * mass / radius).to(u.km / u.s))  # expect: dimension
    print((500 * u.nm).to(u.THz, equivalencies=u.spectral()), (500 * u.nm).to(u.eV, u.spectral()))
    print((500 * u.nm).to(u.THz))  # expect: dimension
    print((20 * u.deg_C).to(u.K))  # expect: offset
    print((20 * u.deg_C).to(u.K, equivalencies=u.temperature()))
    print((data << u.km) << u.s)  # expect: dimension
    print((3 * u.rad / u.s * radius).to(u.m / u.s))  # expect: dimension
    print(np.cos((30 * u.deg).value))  # expect: angle
    print(np.cos((30 * u.deg).to_value(u.rad)), np.cos(30 * u.deg))
    print(math.cos(30 * u.deg))  # expect: dimension
    print(np.arccos(data) * u.deg)  # expect: angle
    print((1 * u.km / (1 * u.m)).value)  # expect: scale
    print((1 * u.km / (1 * u.m)).decompose().value, data.to_value(u.km) + radius.to_value(u.km))
    print(data.to_value(u.km) + radius.to_value(u.m))  # expect: scale
    photon(3 * u.s)  # expect: dimension
    with u.set_enabled_equivalencies(u.spectral()):
        print((500 * u.nm).to(u.THz))
    print(1 * u.m == 1 * u.s)


def arrays():
    print(1 * unyt.km + 1 * unyt.m, unyt.unyt_quantity(3, "km").to("mile"))
    print(1 * unyt.km + 1 * unyt.s)  # expect: dimension
    print(unyt.unyt_array([1, 2], "km").in_units("kg"))  # expect: dimension
    print((1 * unyt.km).value + (1 * unyt.m).v)  # expect: scale
