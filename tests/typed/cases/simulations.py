"""Correct programs in everyday style. None of them may draw a finding."""

from __future__ import annotations

import functools
import math
import operator
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Annotated, ClassVar, Final, Optional, Protocol, overload

import numpy as np
import numpy.typing as npt

import dimcheck as dc
from dimcheck import Quantity, QuantityArray, constants, units as u, value_in
from dimcheck import dimensions as d
from dimcheck.constants import molar_gas_constant as R
from dimcheck.constants import standard_gravity as g
from dimcheck.dimensions import *
from dimcheck.units import Hz, J, K, Pa, V, W, bar, deg, degC, delta_degC, h, kg, km, kPa, m, mm, mol, ms, percent, rad, s

Q = Quantity
Metres = Quantity[Length]
SEA_LEVEL: Final = 15 * degC
LAPSE: Final[Quantity[TemperatureGradient]] = 6.5 * K / km


def aliases(gap: Metres, wait: Q[Time], share: Q[Dimensionless], noted: Annotated[Quantity[Mass], "dry"]) -> dc.Quantity[d.Momentum]:
    number: float = share
    aliases(gap, wait, 0.5, 3 * u.kg)
    return noted * gap / wait * share + noted * constants.speed_of_light


def bounded(gap: Metres, limit: Optional[Metres] = None) -> Quantity[Area]:
    if limit is not None and gap > limit:
        return limit * limit
    return gap * gap


def atmosphere(height: Quantity[Height]) -> tuple[Quantity[Temperature], Quantity[Pressure], Quantity[MassDensity]]:
    molar_mass = 0.02896 * kg / mol
    temperature = SEA_LEVEL - LAPSE * height
    pressure = 101.325 * kPa * (temperature / SEA_LEVEL) ** (g * molar_mass / (R * LAPSE))
    return temperature, pressure, pressure * molar_mass / (R * temperature)


def projectile(speed: Quantity[Speed], angle: Quantity[Angle], dt: Quantity[Time] = 1 * ms) -> Iterator[tuple[Metres, Metres]]:
    x = y = 0 * m
    vx, vy = speed * math.cos(angle), speed * math.sin(angle)
    while y >= 0:
        drag = 0.01 / m * math.hypot(vx, vy)
        vx -= drag * vx * dt
        vy -= (g + drag * vy) * dt
        x, y = x + vx * dt, y + vy * dt
        yield x, y


def friction_factor(reynolds: Quantity[ReynoldsNumber], roughness: Metres, bore: Quantity[Diameter]) -> float:
    if reynolds < 2300:
        return 64 / reynolds
    f = 0.02
    for _ in range(20):
        f = (-2 * math.log10(roughness / bore / 3.7 + 2.51 / (reynolds * math.sqrt(f)))) ** -2
    return 0.316 * reynolds**-0.25 if f > 1 else f


def bernoulli(pressure: Quantity[Pressure], density: Quantity[MassDensity], speed: Quantity[Speed], height: Metres) -> Quantity[Pressure]:
    return min(pressure + density * speed**2 / 2 + density * g * height, 10 * bar)


def log_mean(hot: Quantity[Temperature], cold: Quantity[Temperature], out: Quantity[Temperature]) -> Quantity[TemperatureDifference]:
    first, second = hot - cold, out - cold
    if math.isclose(first, second):
        return first
    return (first - second) / math.log(first / second)


def carnot(hot: Quantity[Temperature], cold: Quantity[Temperature]) -> Quantity[Efficiency]:
    return max(0.0, min(1.0, 1 - cold / hot))


def cooling(start: Quantity[Temperature], room: Quantity[Temperature], tau: Quantity[Time], clock: QuantityArray[Time]) -> QuantityArray[Temperature]:
    return room + (start - room) * np.exp(-clock / tau)


class Mode(Enum):
    OFF = 0
    ON = 1


class Heater(Protocol):
    @property
    def power(self) -> Quantity[Power]: ...


class Load(ABC):
    LIMIT: ClassVar[Quantity[Power]] = 2000 * W

    @abstractmethod
    def demand(self, room: Quantity[Temperature]) -> Quantity[Power]: ...


@dataclass(order=True)
class Thermostat(Load):
    target: Quantity[CelsiusTemperature] = 21 * degC
    band: Quantity[TemperatureDifference] = 0.5 * delta_degC
    history: deque[Quantity[Temperature]] = field(default_factory=deque)
    integral: Quantity[dc.Mul[TemperatureDifference, Time]] = 0 * K * s
    duty: Quantity[Dimensionless] = 0.0

    @functools.cached_property
    def power(self) -> Quantity[ElectricPower]:
        return (230 * V) ** 2 / (50 * u.ohm)

    def demand(self, room: Quantity[Temperature]) -> Quantity[HeatFlowRate]:
        self.history.append(room)
        error = self.target - sum(self.history) / len(self.history)
        self.integral += error * (1 * s)
        self.duty = min(max(error / self.band, 0), 1)
        if not self.target - self.band <= room <= self.target + self.band:
            self.duty = 1 if room < self.target else 0.0
        return min(self.duty * self.power + 5 * W / K / h * self.integral, self.LIMIT)


heater: Heater = Thermostat()


@functools.lru_cache
def resonance(stiffness: Quantity[dc.Div[Force, Length]], mass: Quantity[Mass]) -> Quantity[Frequency]:
    return math.sqrt(stiffness / mass) / (2 * math.pi)


@overload
def doubled(value: Quantity[Length]) -> Quantity[Length]: ...
@overload
def doubled(value: QuantityArray[Length]) -> QuantityArray[Length]: ...
def doubled(value: Quantity[Length] | QuantityArray[Length]) -> Quantity[Length] | QuantityArray[Length]:
    return 2 * value


def bisect(f: Callable[[Metres], Quantity[Force]], low: Metres, high: Metres) -> Metres:
    while abs(high - low) > 1e-6 * mm:
        middle = (low + high) / 2
        low, high = (middle, high) if f(middle) * f(low) > 0 else (low, middle)
    return doubled(low) / 2


def tallies(loads: Mapping[str, Quantity[Power]], legs: Iterable[Metres]) -> dict[str, float]:
    total = sum(loads.values())
    longest: Metres = functools.reduce(operator.add, legs)
    best = math.inf * m
    for leg in legs:
        if (excess := leg - 1 * km) < best:
            best = excess
    match total:
        case load if load > 1 * u.kW:
            print(bisect(lambda x: 3 * u.N - x * u.N / m, 0 * m, longest))
    shares = {name: load / total for name, load in sorted(loads.items(), key=lambda item: -item[1])}
    return {name: round(value_in(share, percent), 1) for name, share in shares.items()}


def wrapped(angle: Quantity[Angle]) -> Quantity[Angle]:
    angle = (angle + math.pi) % (2 * math.pi) - math.pi
    return angle if abs(angle) < 90 * deg else math.copysign(math.pi / 2, angle)


def pendulum(length: Metres, start: Quantity[Angle], dt: Quantity[Time], steps: int) -> QuantityArray[Angle]:
    angles = np.empty(steps) * rad
    angle, spin = start, 0 * rad / s
    for i in range(steps):
        spin -= g / length * np.sin(angle) * dt
        angle += spin * dt
        angles[i] = angle
    return angles


def spectrum(signal: QuantityArray[Voltage], rate: Quantity[Frequency]) -> tuple[Quantity[Frequency], Quantity[Voltage]]:
    clock = np.arange(signal.size) / rate
    signal = signal + 0.1 * V * np.sin(2 * np.pi * 50 * Hz * clock)
    amplitudes = 2 * np.abs(np.fft.rfft((signal - signal.mean()) * np.hanning(len(signal)))) / len(signal)
    tones = np.fft.rfftfreq(len(signal), 1 / rate)
    peak = int(np.argmax(amplitudes[1:])) + 1
    print(20 * np.log10(amplitudes / amplitudes.max()), np.sqrt(np.mean(np.square(signal))) + 1 * V)
    return tones[peak], amplitudes[peak]


def rotated(vectors: QuantityArray[Length], angle: Quantity[Angle]) -> QuantityArray[Length]:
    c, sn = np.cos(angle), np.sin(angle)
    rotation = np.array([[c, -sn], [sn, c]])
    return (rotation @ vectors.T).T


def directions(vectors: QuantityArray[Length]) -> npt.NDArray[np.float64]:
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


def centre_of_mass(places: QuantityArray[Length], masses: QuantityArray[Mass]) -> QuantityArray[Length]:
    weights = masses / masses.sum()
    assert np.isclose(weights.sum(), 1.0) and np.all(weights >= 0) and weights[0] < 1
    return np.sum(places * weights[:, None], axis=0) + np.average(places, axis=0, weights=masses) - weights @ places


def plate(size: Metres, n: int, edge: Quantity[Temperature]) -> Quantity[Temperature]:
    xs = np.linspace(-size / 2, size / 2, n)
    x, y = np.meshgrid(xs, xs, indexing="ij")
    grid = np.full((n, n), edge) + 10 * K * np.exp(-(x**2 + y**2) / size**2)
    for _ in range(100):
        previous = grid.copy()
        grid[1:-1, 1:-1] = 0.25 * (grid[2:, 1:-1] + grid[:-2, 1:-1] + grid[1:-1, 2:] + grid[1:-1, :-2])
        grid[np.hypot(x, y) > size / 2] = edge
        if np.max(np.abs(grid - previous)) < 1e-3 * K:
            break
    along, across = np.gradient(grid, xs[1] - xs[0])
    flux: QuantityArray[DensityOfHeatFlowRate] = -50 * W / (m * K) * np.hypot(along, across)
    return grid[n // 2, n // 2]


def trip(speeds: QuantityArray[Speed], clock: QuantityArray[Time], noise: np.random.Generator) -> dict[str, Metres]:
    steps = np.diff(clock, prepend=clock[0])
    track = np.cumsum(speeds * steps) + noise.normal(0, 1, len(clock)) * mm + noise.standard_normal() * mm
    smooth = np.convolve(track, np.ones(5) / 5, mode="same")
    moving = (speeds > 1 * km / h) & np.isfinite(speeds)
    print(moving.mean(), np.count_nonzero(moving), steps[moving].sum() / h, np.where(moving, speeds, 0 * m / s))
    print(np.linspace(0, 1, 5) * (track[-1] - track[0]) + track[0], np.mean([track[0], 1 * m]), [float(x / m) for x in track])
    return {"end": track[-1], "error": np.nanmax(abs(smooth - track)), "spread": track.std(ddof=1)}


def wien(temperature: Quantity[Temperature]) -> Quantity[Wavelength]:
    x = 5.0
    for _ in range(10):
        x = 5 * (1 - np.exp(-x))
    return constants.second_radiation_constant / (x * temperature)


def half_life(decay: Quantity[DecayConstant], atoms: float, energy: Quantity[Energy]) -> tuple[Quantity[HalfLife], Quantity[Activity], Quantity[Power]]:
    return np.log(2) / decay, decay * atoms, atoms * decay * energy + 1 * J / s + 1 * Pa * m**3 / s


def named_constants(sigma: Metres, readings: npt.NDArray[np.float64]) -> Metres:
    root_two = np.sqrt(2)
    first = readings[0]
    for reading in readings:
        print(reading * m + sigma)
    return root_two * sigma + first * m
