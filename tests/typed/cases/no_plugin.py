"""Checked by pyright, ty and pyrefly as well: each must refuse the marked lines and no others."""

import math
from dataclasses import dataclass
from typing import Generic, Literal, TypeAlias, TypeVar

import numpy as np
import numpy.typing as npt

from dimcheck import BaseDim, DimOf, Div, Kind, Mul, Pow, Quantity, QuantityArray, as_kind, format_in, unit_of, value_in
from dimcheck.constants import boltzmann_constant, speed_of_light
from dimcheck.dimensions import (
    Angle,
    AngularFrequency,
    Area,
    Dimensionless,
    Energy,
    Force,
    Frequency,
    Heat,
    Length,
    LuminousFlux,
    Radius,
    ScotopicLuminousFlux,
    Speed,
    Temperature,
    TemperatureDifference,
    Time,
    Torque,
    Work,
)
from dimcheck.units import Hz, J, K, N, deg, degC, degF, delta_degC, h, kg, km, lm, m, one, percent, s

D = TypeVar("D")
E = TypeVar("E")
Floats = npt.NDArray[np.float64]
Jerk: TypeAlias = DimOf[Literal["m/s^3"]]
Altitude: TypeAlias = Kind[Length, Literal["altitude"]]
Depth: TypeAlias = Kind[Length, Literal["depth"]]
Money: TypeAlias = BaseDim[Literal["money"]]
EUR = unit_of(Money)


def length(value: Quantity[Length]) -> None: ...
def lengths(values: QuantityArray[Length]) -> None: ...
def radii(values: list[Quantity[Radius]]) -> None: ...
def area(value: Quantity[Area]) -> None: ...
def energy(value: Quantity[Energy]) -> None: ...
def torque(value: Quantity[Torque]) -> None: ...
def spin(value: Quantity[AngularFrequency]) -> None: ...
def temperature(value: Quantity[Temperature]) -> None: ...
def temperatures(values: QuantityArray[Temperature]) -> None: ...
def rise(value: Quantity[TemperatureDifference]) -> None: ...
def rises(values: QuantityArray[TemperatureDifference]) -> None: ...
def share(value: Quantity[Dimensionless]) -> None: ...
def altitude(value: Quantity[Altitude]) -> None: ...
def money(value: Quantity[Money]) -> None: ...
def number(value: float) -> None: ...
def numbers(values: Floats) -> None: ...
def truth(value: bool) -> None: ...


def scalars(gap: Quantity[Length], wait: Quantity[Time], push: Quantity[Force], legs: list[Quantity[Length]], n: int) -> None:
    length(gap + 3 * km - m * 2.5 + gap / 2 + n * gap + 0 - gap % m)
    length(-gap + abs(gap) + (+gap) + round(gap, 2) + max(gap, 1 * m) + sum(legs, 0 * m))
    length((gap * gap) ** 0.5 + speed_of_light * wait + np.float64(2) * gap)
    length(gap * np.float64(2) + gap * np.sqrt(2) + (3 + 4j) * gap)
    area(math.pi * gap**2 + gap * gap)
    radii(legs)
    truth(gap > 0 and 0 < gap <= 1 * km and gap != 0.0 and gap == 2 * m and gap < math.inf)
    number(gap / km + gap // m + value_in(gap, km) + value_in(gap / wait, km / h) + math.exp(-wait / s))
    print(divmod(gap, m), format_in(gap, "km", ".1f"), f"{gap:.1f}", 2 ** (gap / m), sorted(legs))
    gap += 2 * m
    gap *= 2
    gap /= 2.5
    length(gap)
    energy(push * gap + 3 * J)
    torque(40 * N * m + push * gap)
    length(wait)  # expect: dimension-mismatch
    length(2.5 * s)  # expect: dimension-mismatch
    length(3.0)  # expect: dimension-mismatch
    number(gap)  # expect: dimension-mismatch
    print(gap + wait)  # expect: dimension-mismatch
    print(gap < wait)  # expect: dimension-mismatch


def families(
    work: Quantity[Work], heat: Quantity[Heat], twist: Quantity[Torque], tone: Quantity[Frequency], turn: Quantity[Angle]
) -> None:
    energy(work + heat + 2 * math.pi * twist + twist * turn + as_kind(twist, Energy))
    energy(2 * math.pi * twist + work)
    spin(2 * math.pi * tone)
    spin(tone * math.tau)
    share(80 * percent + 0.1 * one)
    number(math.sin(turn + 30 * deg - math.pi) + float(turn))
    torque(work)  # expect: kind-mismatch
    torque(40 * J)  # expect: kind-mismatch
    spin(50 * Hz)  # expect: kind-mismatch
    print(work + twist)  # expect: kind-mismatch


def ratios(part: Quantity[Dimensionless], gap: Quantity[Length]) -> None:
    share(1 - part + part * part + 0.5)
    length((1 - part) * gap + gap / part)
    truth(0 < part < 1)


def light(day: Quantity[LuminousFlux], night: Quantity[ScotopicLuminousFlux]) -> Quantity[LuminousFlux]:
    print(day + 3 * lm, night + 3 * lm)
    return night  # expect: kind-mismatch


def heat(room: Quantity[Temperature], step: Quantity[TemperatureDifference], probes: QuantityArray[Temperature]) -> None:
    temperature(20 * degC)
    temperature(room + step + 5 * K)
    temperature(step + room)
    temperature((room + room) / 2 - 2 * delta_degC)
    rise(400 * degF - room)
    rise(2 * step)
    energy(boltzmann_constant * room)
    temperatures(np.array([18.0, 21.0]) * degC)
    temperatures(probes + step)
    temperatures(step + probes)
    rises(probes - room)
    rises(room - probes)
    rises(probes[1:] - probes[:-1])
    rise(probes[0] - room)
    rise(room - probes.min())
    number(value_in(room, degC))
    truth(room > 0 * degC and room < 300 * K)
    rise(room)  # expect: temperature-vs-difference
    print(J / degC)  # expect: celsius-in-derived-unit


def arrays(track: QuantityArray[Length], clock: QuantityArray[Time], plain: Floats, gap: Quantity[Length]) -> Quantity[Speed]:
    lengths(plain * m + km * plain + np.array([1.0, 2.0]) * km + np.arange(3) * m)
    lengths(plain * track + track * plain + 2 * track + track / 2.5 + track / plain)
    lengths(gap + track - gap + track[1:] + track[track > gap] + track[0] + (gap - track))
    lengths(np.eye(3) @ track + track @ np.eye(3) + abs(-track).copy().T)
    lengths(plain / s * clock * m + speed_of_light * clock)
    length(track[0] + gap + track.max() + 2 * track.mean())
    length(gap + track[0])
    lengths(track[0] * 2.5)
    numbers(value_in(track, km) + track / km)
    number(value_in(track[0], km))
    print((track > 0).any(), (gap < track).all(), track == track, len(track), track.shape, track**2, as_kind(track, Radius))
    for place in track:
        length(place)
    track[0] = gap
    track += gap
    track *= 2
    lengths(clock)  # expect: dimension-mismatch
    length(clock[0])  # expect: dimension-mismatch
    print(track + clock)  # expect: dimension-mismatch
    return track[-1] / clock[-1]


def midpoint(low: Quantity[D], high: Quantity[D]) -> Quantity[D]:
    return low + 0.5 * (high - low) + abs(low) / 2


def rate(change: Quantity[D], span: Quantity[Time]) -> Quantity[Div[D, Time]]:
    return change / span


def product(left: Quantity[D], right: Quantity[E]) -> Quantity[Mul[D, E]]:
    return right * left


def unswapped(value: Quantity[Mul[Speed, Time]]) -> Quantity[Div[Area, Length]]:
    return value


def square(side: Quantity[D]) -> Quantity[Pow[D, Literal[2]]]:
    return side * side


@dataclass
class Signal(Generic[D]):
    values: QuantityArray[D]

    def slope(self, step: Quantity[Time]) -> QuantityArray[Div[D, Time]]:
        return (self.values[1:] - self.values[:-1]) / step


def generic(up: Quantity[Altitude], down: Quantity[Depth], gap: Quantity[Length]) -> Quantity[Jerk]:
    length(midpoint(gap, 1 * km))
    area(square(gap) + product(gap, gap) - 2.5 * square(gap))
    same: Quantity[Mul[Speed, Time]] = product(gap / s, s) + rate(gap * s, s)
    other: Quantity[Mul[Time, Speed]] = same
    length(unswapped(other))
    altitude(up + 300 * m + gap)
    altitude(2.5 * up - as_kind(down, Altitude))
    altitude(gap)
    length(down)
    money(3 * EUR + 0.5 * EUR + (EUR / kg) * kg)
    altitude(down)  # expect: kind-mismatch
    altitude(3 * s)  # expect: dimension-mismatch
    area(up)  # expect: dimension-mismatch
    money(gap)  # expect: dimension-mismatch
    return rate(rate(rate(gap, s), s), s) + unit_of(Jerk) + as_kind(m / s**3, Jerk)


def lists_beside_arrays(track: QuantityArray[Length]) -> QuantityArray[Length]:
    return track * [1.0, 2.0] + (track + [1 * m, 2 * m])
