"""A state-space model of a DC motor, and state feedback that holds its speed."""

from typing import TypeAlias

import numpy as np

from dimcheck import format_in
from dimcheck.dimensions import AngularVelocity, ElectricCurrent, Voltage
from dimcheck.linalg import Matrix, Rate, Vector, matrix, vector
from dimcheck.units import A, H, N, V, kg, m, ms, ohm, rad, s

State: TypeAlias = Vector[AngularVelocity, ElectricCurrent]
Drive: TypeAlias = Vector[Voltage]

INERTIA = 0.01 * kg * m**2
FRICTION = 0.1 * N * m * s
COUPLING = 0.01 * N * m / A
RESISTANCE = 1 * ohm
INDUCTANCE = 0.5 * H

DYNAMICS: Matrix[Rate[State], State] = matrix(
    [-FRICTION / INERTIA, COUPLING / INERTIA],
    [-COUPLING / INDUCTANCE, -RESISTANCE / INDUCTANCE],
)
INPUT: Matrix[Rate[State], Drive] = matrix([0], [1 / INDUCTANCE])
GAIN: Matrix[Drive, State] = matrix([13 * V * s, 1 * ohm])


def slope(state: State, drive: Drive) -> Rate[State]:
    return DYNAMICS @ state + INPUT @ drive


def steady(drive: Drive) -> State:
    return np.linalg.solve(DYNAMICS, -INPUT @ drive)


def main() -> None:
    supply: Drive = vector(12 * V)
    target, step = steady(supply), 1 * ms
    state: State = vector(0 * rad / s, 0 * A)
    for _ in range(2000):
        state += slope(state, supply + GAIN @ (target - state)) * step
    print("Steady speed:", format_in(target[0], "rad/s", ".4f"))
    print("Speed after two seconds:", format_in(state[0], "rad/s", ".4f"))


if __name__ == "__main__":
    main()
