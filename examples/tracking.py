"""A Kalman filter finds a train's speed from noisy readings of its position."""

from typing import TypeAlias

import numpy as np

from dimcheck import Quantity, format_in
from dimcheck.dimensions import Acceleration, Length, Speed, Time
from dimcheck.linalg import Covariance, Matrix, Vector, diagonal, matrix, vector
from dimcheck.units import h, km, m, s

State: TypeAlias = Vector[Length, Speed]
Reading: TypeAlias = Vector[Length]

SENSOR: Matrix[Reading, State] = matrix([1, 0])


class Tracker:
    def __init__(self, jolts: Quantity[Acceleration], error: Quantity[Length]) -> None:
        self.state: State = np.zeros(2)
        self.doubt: Covariance[State] = diagonal((1 * km) ** 2, (200 * km / h) ** 2)
        self.jolts = jolts
        self.noise: Covariance[Reading] = diagonal(error**2)

    def predict(self, step: Quantity[Time]) -> None:
        motion: Matrix[State, State] = matrix([1, step], [0, 1])
        push = vector(step**2 / 2, step) * self.jolts
        self.state = motion @ self.state
        self.doubt = motion @ self.doubt @ motion.T + np.outer(push, push)

    def update(self, reading: Reading) -> None:
        gain = self.doubt @ SENSOR.T @ np.linalg.inv(SENSOR @ self.doubt @ SENSOR.T + self.noise)
        self.state += gain @ (reading - SENSOR @ self.state)
        self.doubt = (np.eye(2) - gain @ SENSOR) @ self.doubt


def main() -> None:
    chance, tracker, step = np.random.default_rng(1), Tracker(0.01 * m / s**2, 10 * m), 1 * s
    for count in range(1, 301):
        tracker.predict(step)
        tracker.update(vector(chance.normal(120 * km / h * count * step, 10 * m)))
    position, speed = tracker.state
    print("Position:", format_in(position, "km", ".2f"))
    print("Speed:", format_in(speed, "km/h", ".1f"), "±", format_in(tracker.doubt[1, 1] ** 0.5, "km/h", ".1f"))


if __name__ == "__main__":
    main()
