"""SciPy with typed functions. The findings are the same with scipy-stubs and without, and `main` runs."""

import math
from collections.abc import Callable
from typing import TypeAlias, reveal_type

import numpy as np
import scipy.linalg
from scipy import optimize
from scipy.integrate import odeint, quad, solve_ivp
from scipy.interpolate import CubicSpline, interp1d, make_interp_spline
from scipy.optimize import brentq as find_root

from dimcheck import Quantity, QuantityArray
from dimcheck.dimensions import Acceleration, Length, Speed, Temperature, Time
from dimcheck.linalg import Matrix, Rate, Vector, matrix, vector
from dimcheck.units import K, m, s

State: TypeAlias = Vector[Length, Speed]
G = 10 * m / s**2


def height(clock: Quantity[Time], start: Quantity[Length] = 45 * m) -> Quantity[Length]:
    return start - G * clock**2 / 2


def climb(clock: Quantity[Time]) -> Quantity[Speed]:
    return -G * clock


def falling(clock: Quantity[Time], x: State, pull: Quantity[Acceleration]) -> Rate[State]:
    return vector(x[1], -pull)


def cooling(clock: Quantity[Time], body: QuantityArray[Temperature]) -> QuantityArray[Temperature]:
    return body


def main() -> list[tuple[object, object]]:
    landing: Quantity[Time] = find_root(height, 0, 5 * s, xtol=1e-9 * s)
    lower: Quantity[Time] = optimize.brentq(lambda t: height(t) - 25 * m, 0 * s, 5 * s)
    sooner: Quantity[Time] = optimize.bisect(height, 0, 5 * s, args=(20 * m,))
    again: Quantity[Time] = scipy.optimize.newton(height, 1 * s, fprime=climb)
    plain: float = find_root(math.cos, 0, 3)
    drop, error = quad(climb, 0, landing)
    reveal_type(drop)  # reveals: Quantity[Length]
    flight = solve_ivp(falling, (0, landing), vector(45 * m, 0), args=(G,), dense_output=True, t_eval=np.linspace(0 * s, landing, 7))
    heights, speeds = flight.y
    reveal_type(speeds)  # reveals: QuantityArray[Speed]
    reveal_type(flight.y[1, -1])  # reveals: Quantity[Speed]
    end: State = flight.y[:, -1]
    middle: State = flight.sol(1 * s)
    decay = solve_ivp(lambda t, body: (290 * K - body) / s, [0 * s, 1 * s], [300 * K], rtol=1e-9)
    warmth: Quantity[Temperature] = decay.y[0, -1]
    samples = odeint(falling, [45 * m, 0 * m / s], flight.t, args=(G,), tfirst=True)
    reveal_type(samples[:, 1])  # reveals: QuantityArray[Speed]
    path = CubicSpline(flight.t, heights)
    lookup: Callable[[Quantity[Time]], Quantity[Speed]] = interp1d(flight.t, speeds)
    pace: Quantity[Speed] = path.derivative()(1 * s)
    pull: Quantity[Acceleration] = path(1 * s, 2)
    covered: Quantity[Length] = make_interp_spline(flight.t, speeds).integrate(0, landing)
    reveal_type(path(flight.t))  # reveals: QuantityArray[Length]
    drift: Matrix[Rate[State], State] = matrix([0, 1], [0, 0])
    later: State = scipy.linalg.expm(drift * s) @ middle
    return [
        *[(landing, 3), (lower, 2), (sooner, 2), (again, 3), (plain, math.pi / 2), (drop, -45), (end[1], -30)],
        *[(warmth, 290 + 10 / math.e), (samples[-1, 1], -30), (lookup(1 * s), -10), (pace, -10), (pull, -10)],
        *[(covered, -45), (later[0], 30)],
    ]


def mistakes(clock: QuantityArray[Time], track: QuantityArray[Length], drift: Matrix[Rate[State], State]) -> None:
    find_root(height, 0 * s, 5 * m)  # expect: dimension-mismatch
    find_root(height, 1, 5)  # expect: dimension-mismatch
    find_root(height, 0, 5 * s, args=(3 * s,))  # expect: dimension-mismatch
    find_root(lambda t: t - m, 0, 5 * s)  # expect: dimension-mismatch
    optimize.newton(height, 1 * s, height)  # expect: dimension-mismatch
    print(quad(climb, 0, math.inf)[0] + s)  # expect: dimension-mismatch
    solve_ivp(cooling, (0, 1 * s), [300 * K])  # expect: dimension-mismatch
    solve_ivp(falling, (0, 1 * s), vector(m / s, m), args=(G,))  # expect: dimension-mismatch
    solve_ivp(lambda t, x: [x[1], x[0]], (0, 1 * s), vector(m, m / s))  # expect: dimension-mismatch
    solve_ivp(falling, (0, 1 * s), vector(m, 0), args=(G,), max_step=m)  # expect: dimension-mismatch
    CubicSpline(clock, track)(1 * m)  # expect: dimension-mismatch
    print(interp1d(clock, track)(clock) + s)  # expect: dimension-mismatch
    scipy.linalg.expm(drift)  # expect: dimension-mismatch
