"""More of the ways in which pint and astropy are used and misused."""

import math

import numpy as np
from astropy import constants, units
from astropy.units import Quantity as Measured
from pint import UnitRegistry

u = UnitRegistry()
Quantity = u.Quantity


class Tank:
    def __init__(self, level):
        self.ureg = UnitRegistry()
        self.level = level * self.ureg.meter
        self.area = 3 * self.ureg("m^2")

    def volume(self):
        return (self.level + self.area).to("liter")  # expect: dimension

    def volume_fixed(self):
        return (self.level * self.area).to("liter")

    def level_mm(self):
        return self.level.magnitude  # expect: scale


def heating(start, readings, dose):
    oven = Quantity(start, u.degC)
    print(oven * 2)  # expect: offset
    print(oven + Quantity(10, "degF"))  # expect: offset
    print(oven + 10 * u.kelvin)  # expect: offset
    print(oven + 10 * u.delta_degC, oven.to("K") * 2, oven - Quantity(3, "degC"))
    print(Quantity(8.314, "J/(mol*K)") * oven)  # expect: offset
    print(98.6 * u.degF)  # expect: offset
    print(u("20 degC"))  # expect: offset
    print(np.array([1.0, 2.0]) * u.degC, readings * u.degC)
    print(sum([oven, Quantity(3, "degC")]))  # expect: offset
    print((oven - Quantity(20, "degC")).to("degF"))  # expect: offset
    print((oven - Quantity(20, "degC")).to("kelvin").to("degC"))  # expect: offset
    print(Quantity(oven.to("kelvin").magnitude, "degC"))  # expect: offset
    print(Quantity(dose, "W") / Quantity(2, "degC"))  # expect: offset


def rates(spin, load):
    shaft = spin * u.rpm
    print(shaft.to(u.hertz))  # expect: kind
    print(Quantity(50, "Hz").to("rad/s"))  # expect: kind
    print((2 * np.pi * Quantity(50, "Hz")).to("rad/s"), shaft.to("rad/s"))
    print(shaft + 2 * u.Hz)  # expect: kind
    print((shaft * load * u.N * u.m).to("kW"))
    torque = (load * u.N * u.m).to("J")  # expect: kind
    print(Quantity(3, "dB") * Quantity(2, "W"))  # expect: level
    print(Quantity(3, "dBm") / Quantity(1, "Hz"))  # expect: level
    print(Quantity(3, "dBm").to("mW"), Quantity(2, "W").to("dBm"))
    return torque


def stripping(length, width):
    length, width = length * u.km, width * u.m
    print(math.log(length))  # expect: dimension
    print(float(width))  # expect: dimension
    print(np.log(length / width), float(length / width), math.atan2(length.m_as("m"), width.m))
    print(math.atan2(length.m, width.m))  # expect: scale
    print(np.exp((length / width).magnitude))  # expect: scale
    print(length.magnitude / width.magnitude)  # expect: scale
    print(np.interp(length.m, width.m, [1, 2]))  # expect: scale
    print(max(length, width), max(length, 3 * u.s))  # expect: dimension
    print(length.to_base_units().magnitude + width.magnitude)
    print(math.radians(Quantity(30, "degree")))  # expect: angle
    return Quantity(length.magnitude, width.units)  # expect: scale


@u.wraps(u.meter, (u.second, None))
def drop(duration, count):
    return 4.9 * duration**2


def astronomy(flux, parallax):
    distance = (parallax * units.mas).to(units.pc, units.parallax())
    print((parallax * units.mas).to(units.pc))  # expect: dimension
    print(np.log10(distance))  # expect: dimension
    print(5 * np.log10(distance / (10 * units.pc)), np.log10(distance.value))
    print(distance + 3 * units.lyr, distance.to("km"), Measured(3, "km/s") * units.s + distance)
    print(distance.value + (3 * units.kpc).value)  # expect: scale
    print(Measured(distance, units.s))  # expect: dimension
    print(constants.k_B * (20 * units.deg_C))  # expect: offset
    print((constants.k_B * 300 * units.K).to(units.eV), constants.c.to("km/s").value)
    print(distance / constants.c + 1 * units.km)  # expect: dimension
    speed_kms = constants.c.value  # expect: scale
    print(np.sin(Measured(30, units.deg).value))  # expect: angle
    print(np.deg2rad(Measured(1, units.rad).value))  # expect: angle
    print((flux * units.Jy).to("erg / (s cm2 Hz)"), (1 * units.km).si.value + (1 * units.m).value)
    print((1 * units.km).cgs.value + (1 * units.m).value)  # expect: scale
    print(drop(3 * u.minute, 2) + 1 * u.s)  # expect: dimension
    return speed_kms
