"""Typical mistakes, one in each function. Both checkers report every line that is marked."""

import math

from dimcheck import Quantity, value_in
from dimcheck.dimensions import (
    AngularFrequency,
    Energy,
    Frequency,
    Heat,
    Length,
    Mass,
    Speed,
    Temperature,
    Time,
    Torque,
)
from dimcheck.units import J, K, deg, degC, kg


def forgotten_square(mass: Quantity[Mass], speed: Quantity[Speed]) -> Quantity[Energy]:
    return 0.5 * mass * speed  # expect: dimension-mismatch


def time_added_to_length(gap: Quantity[Length], delay: Quantity[Time]) -> Quantity[Length]:
    return gap + delay  # expect: dimension-mismatch


def joules_for_a_torque() -> Quantity[Torque]:
    return 40 * J  # expect: kind-mismatch


def forgotten_two_pi(tone: Quantity[Frequency]) -> Quantity[AngularFrequency]:
    return tone  # expect: kind-mismatch


def celsius_in_a_derived_unit(mass: Quantity[Mass]) -> Quantity[Heat]:
    specific_heat = 4186 * J / (kg * degC)  # expect: celsius-in-derived-unit
    return specific_heat * mass * (10 * K)


def two_temperatures_added(room: Quantity[Temperature]) -> Quantity[Temperature]:
    return room + 5 * degC  # expect: temperature-sum


def rise_read_as_a_temperature(inlet: Quantity[Temperature], outlet: Quantity[Temperature]) -> float:
    return value_in(outlet - inlet, degC)  # expect: temperature-vs-difference


def converted_twice() -> float:
    return math.sin(math.radians(30 * deg))  # expect: angle-mismatch
