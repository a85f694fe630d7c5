"""Units are erased: narrowing by the run-time type, habits of untyped code, zeros, and numbers or arrays."""

import functools
import math
import numbers
import operator
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from dimcheck import Div, Quantity, QuantityArray, QuantityLike, from_quantity, parse_quantity, value_in
from dimcheck.constants import boltzmann_constant
from dimcheck.dimensions import Angle, Area, CelsiusTemperature, Energy, Length, Mass, SoundPressureLevel, SpecificEnergy, Speed, Temperature, Time
from dimcheck.units import K, dB, deg, degC, delta_degC, kg, m, rad, s

D = TypeVar("D")
ICE = 273.15 * K
TO_RADIANS = math.pi / 180
ROOT_TWO = np.sqrt(2)


def narrowing(gap: Quantity[Length], track: QuantityArray[Length], some: Quantity[Length] | list[Quantity[Length]] | None) -> None:
    if isinstance(gap, float):
        reveal_type(gap)  # reveals: Quantity[Length]
    else:
        reveal_type(gap)  # reveals: Quantity[Length]
    if isinstance(gap, int | float) and isinstance(track, np.ndarray):
        print(gap + track / s)  # expect: dimension-mismatch
    if isinstance(track[0], np.ndarray) or isinstance(gap, np.floating):
        print(gap + s)  # expect: dimension-mismatch
    if isinstance(some, numbers.Real):
        reveal_type(some)  # reveals: Quantity[Length]
    else:
        reveal_type(some)  # reveals: list[Quantity[Length]] | None
    if isinstance(some, int | float):
        reveal_type(some)  # reveals: Quantity[Length]
    else:
        reveal_type(some)  # reveals: list[Quantity[Length]] | None


def narrowing_beside_plain_numbers(given: Quantity[Length] | float | str, turn: Quantity[Angle], other: object) -> None:
    if not isinstance(given, float):
        print(given)
    if isinstance(turn, float):
        print(turn + m)  # expect: dimension-mismatch
    if isinstance(other, float):
        reveal_type(other)  # reveals: float


def matching(some: Quantity[Length] | QuantityArray[Length] | None, pair: tuple[Quantity[Time], str], plain: float | str) -> None:
    match some:
        case int():
            reveal_type(some)  # reveals: Quantity[Length]
        case float(value):
            reveal_type(value)  # reveals: Quantity[Length]
        case np.ndarray():
            reveal_type(some)  # reveals: QuantityArray[Length]
        case _:
            reveal_type(some)  # reveals: None
    match pair:
        case (float() as wait, _):
            print(wait + m)  # expect: dimension-mismatch
    match plain:
        case float(number):
            reveal_type(number)  # reveals: float


def celsius(air: Quantity[CelsiusTemperature], probes: QuantityArray[CelsiusTemperature], core: Quantity[Temperature], share: float) -> None:
    print(air + ICE)  # expect: temperature-sum
    print(core + 273.15 * K)  # expect: temperature-sum
    print(value_in(core - ICE, degC))  # expect: temperature-vs-difference
    print((core - ICE) / (core - ICE + 243.04 * K), (core + ICE) / 2, 5 * delta_degC + ICE, air > ICE)
    print(0 < air)  # expect: offset-mismatch
    print(max(air, 0))  # expect: offset-mismatch
    print(np.where(probes > air, probes, 0))  # expect: offset-mismatch
    print(np.clip(probes, 0, air))  # expect: offset-mismatch
    probes[0] = 0  # expect: offset-mismatch
    print(core > 0, air < math.inf, max(air, -math.inf), np.where(probes > air, probes, np.nan), np.isclose(air, core, atol=0))
    half = air / 2  # expect: offset-mismatch
    print(value_in(-air, degC))  # expect: offset-mismatch
    print(2 * air > core)  # expect: offset-mismatch
    weighted = share * air
    print(half, weighted + (1 - share) * air, 1.5 * air * boltzmann_constant, math.exp(-air / core), np.argsort(-probes))
    print(sorted([air], key=lambda reading: -reading))
    print(2 * air - core, 0.25 * air + 0.75 * air, probes.sum() / 3, value_in(2 * (air - core), delta_degC), abs(air - core))
    print(value_in(3 * air - core, degC))  # expect: offset-mismatch
    print(max(2 * (air + 5 * delta_degC), core))  # expect: offset-mismatch
    print(abs(air))  # expect: offset-mismatch
    print(np.round(probes, 1))  # expect: offset-mismatch
    print(air % (10 * K))  # expect: offset-mismatch
    air *= share  # expect: offset-mismatch


def spread(values: QuantityArray[D], gain: float) -> Quantity[D]:
    width = values.max() - np.min(values)
    return gain * abs(width)


def halfway(low: Quantity[D], high: Quantity[D]) -> Quantity[D]:
    return low + (high - low) / 2


def generic_temperatures(probes: QuantityArray[CelsiusTemperature]) -> None:
    reveal_type(spread(probes, 2))  # reveals: Quantity[TemperatureDifference]
    reveal_type(halfway(20 * degC, 30 * degC))  # reveals: Quantity[CelsiusTemperature]


def steer(heading: Quantity[Angle], gain: Quantity[SoundPressureLevel] = 0) -> None: ...


def angles(tilt: Quantity[Angle], bearings: QuantityArray[Angle], ratio: float) -> Quantity[Angle]:
    print(tilt > 45)  # expect: angle-mismatch
    print(bearings // 22.5)  # expect: angle-mismatch
    print(np.clip(bearings, -90, 90))  # expect: angle-mismatch
    print(bearings * TO_RADIANS)  # expect: angle-mismatch
    print(tilt / 180 * np.pi)  # expect: angle-mismatch
    print(tilt / 57.2958)  # expect: angle-mismatch
    print(2 * tilt * deg)  # expect: angle-mismatch
    print(tilt > 1.5, tilt % 6.2832, tilt < 4 * math.pi, tilt < 100 * rad, tilt * 180 / math.pi, tilt / deg * deg, 360 * tilt)
    steer(90)  # expect: angle-mismatch
    steer(1.57, gain=6)  # expect: level-misuse
    steer(np.rad2deg(ratio))  # expect: angle-mismatch
    steer(90 * deg, 6 * dB)
    steer(math.degrees(ratio) * deg, 10 * math.log10(ratio) * dB)
    steer(ratio * math.pi / 180, 10 * math.log10(ratio))  # expect: level-misuse
    return math.atan(ratio) * 180 / math.pi  # expect: angle-mismatch


def zeros(gap: Quantity[Length] = 0, air: Quantity[CelsiusTemperature] = math.nan, top: Quantity[Speed] | None = -math.inf) -> tuple[Quantity[Length], Quantity[Time]]:
    zeros(0.0, top=float("inf"))
    zeros(1.0)  # expect: dimension-mismatch
    zeros(air=0)  # expect: offset-mismatch
    legs: list[Quantity[Length]] = [0.0] * 3
    totals: dict[str, Quantity[Length]] = {"out": 0, "back": gap}
    wrong: list[Quantity[Length]] = [0.0, 1.0]  # expect: dimension-mismatch
    blank: QuantityArray[Length] = np.full(3, np.nan)
    ones: QuantityArray[Length] = np.ones(3)  # expect: dimension-mismatch
    cold: QuantityArray[CelsiusTemperature] = np.zeros(3)  # expect: offset-mismatch
    scalar: Quantity[Length] = np.zeros(3)  # expect: assignment
    legs.append(0)
    gap = 0
    print(gap + s)  # expect: dimension-mismatch
    if gap:
        return 0, gap  # expect: dimension-mismatch
    if air:
        return 0, 1  # expect: dimension-mismatch
    return (gap if totals else 0.0), 0.0


def defaulted(limit: Quantity[Length] | None = None) -> Quantity[Length]:
    if limit is None:
        limit = math.inf
    return limit


@dataclass
class Integrator(Generic[D]):
    total: Quantity[D] = 0.0
    start: Quantity[D] = 1.0  # expect: dimension-mismatch


def kinetic(mass: Quantity[Mass], speed: QuantityLike[Speed]) -> QuantityLike[Energy]:
    if isinstance(speed, np.ndarray):
        return mass * speed.copy()  # expect: dimension-mismatch
    return mass * speed**2 / 2


def rates(change: QuantityLike[D], span: QuantityLike[Time]) -> tuple[QuantityLike[Div[D, Time]], QuantityLike[D]]:
    return change / span, np.maximum(change, 0) + abs(change)


def either(track: QuantityArray[Length], speed: QuantityLike[Speed]) -> QuantityLike[Energy]:
    reveal_type(kinetic(kg, m / s))  # reveals: Quantity[Energy]
    reveal_type(kinetic(kg, track / s))  # reveals: QuantityArray[Energy]
    reveal_type(rates(m, track / m * s))  # reveals: tuple[QuantityArray[Speed], QuantityArray[Length]]
    kinetic(kg, track)  # expect: dimension-mismatch
    return kinetic(kg, speed)


def inputs(text: str, theirs: object) -> None:
    reveal_type(parse_quantity(text, Div[Length, Time]))  # reveals: Quantity[Speed]
    reveal_type(from_quantity(theirs, Length))  # reveals: _QuantityOrArray[Length]
    parse_quantity(text, float)  # expect: invalid-dimension


def once_any(zone: NDArray[np.int64], sides: list[Quantity[Length]]) -> None:
    print((zone != 1) * m + s)  # expect: dimension-mismatch
    print(ROOT_TWO * m + s)  # expect: dimension-mismatch
    face: Quantity[Area] = functools.reduce(operator.mul, (m, m))
    functools.reduce(operator.mul, sides)  # expect: dimension-mismatch
    reveal_type(functools.reduce(operator.add, sides))  # reveals: Quantity[Length]


def names(speed: Quantity[Speed]) -> Quantity[SpecificEnergy]:
    print(speed**2 + 1 / s**2)  # expect: dimension-mismatch
    return speed**3  # expect: dimension-mismatch
