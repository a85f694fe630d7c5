"""Crossing into other libraries and back. The tests run this as well as checking it."""

from typing import Any

import numba  # type: ignore[import-untyped, unused-ignore]
import numpy as np
import numpy.typing as npt
from matplotlib.figure import Figure
from scipy.integrate import solve_ivp  # type: ignore[import-untyped, unused-ignore]
from scipy.optimize import brentq  # type: ignore[import-untyped, unused-ignore]

from dimcheck import Quantity, QuantityArray, value_in
from dimcheck.dimensions import Energy, Length, Mass, Speed, Temperature, Time
from dimcheck.units import K, degC, h, kg, km, m, minute, s


def cooling(start: Quantity[Temperature], room: Quantity[Temperature], span: Quantity[Time]) -> QuantityArray[Temperature]:
    def slope(t: float, y: npt.NDArray[np.float64]) -> npt.NDArray[np.float64]:
        return value_in((room - y * K) / (10 * minute), K / s)

    solution = solve_ivp(slope, (0, value_in(span, s)), [value_in(start, K)], rtol=1e-9)
    return np.asarray(solution.y[0], dtype=float) * K


def time_to_fall(height: Quantity[Length]) -> Quantity[Time]:
    def remaining(t: float) -> float:
        return value_in(height - 5 * m / s**2 * (t * s) ** 2, m)

    return float(brentq(remaining, 0, 100)) * s


def with_speeds(table: Any) -> Any:
    track = np.asarray(table["distance_km"], dtype=float) * km
    clock = np.asarray(table["time_h"], dtype=float) * h
    return table.assign(speed_km_per_h=value_in(track / clock, km / h))


@numba.njit()
def kinetic(mass: Quantity[Mass], speeds: QuantityArray[Speed]) -> Quantity[Energy]:
    total = 0 * kg * m**2 / s**2
    for speed in speeds:
        total += 0.5 * mass * speed**2
    return total


def wrong_call() -> None:
    kinetic(1 * s, np.ones(2) * m / s)  # expect: dimension-mismatch


def chart(clock: QuantityArray[Time], probes: QuantityArray[Temperature]) -> Figure:
    figure = Figure()
    axes = figure.subplots()
    axes.plot(value_in(clock, minute), value_in(probes, degC))
    axes.axhline(value_in(probes.mean(), degC))
    axes.set(xlabel="t / min", ylabel="θ / °C")
    return figure
