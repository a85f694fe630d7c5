"""The Earth's orbit, integrated with the leapfrog method. It should take one sidereal year: 365.256 days."""

from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from dimcheck import Div, Quantity, QuantityArray, format_in
from dimcheck.constants import gravitational_constant
from dimcheck.dimensions import Acceleration, Length, Mass, SpecificEnergy, Speed, Time
from dimcheck.units import au, h, kg

D = TypeVar("D")

SUN: Quantity[Mass] = 1.98841e30 * kg
ECCENTRICITY = 0.0167086


@dataclass(frozen=True)
class Orbit:
    times: QuantityArray[Time]
    positions: QuantityArray[Length]
    velocities: QuantityArray[Speed]

    @property
    def distances(self) -> QuantityArray[Length]:
        return np.linalg.norm(self.positions, axis=1)

    @property
    def energies(self) -> QuantityArray[SpecificEnergy]:
        return np.sum(self.velocities**2, axis=1) / 2 - gravitational_constant * SUN / self.distances

    @property
    def period(self) -> Quantity[Time]:
        swept = np.unwrap(np.arctan2(self.positions[:, 1], self.positions[:, 0]))
        return np.interp(2 * np.pi, swept, self.times)


def gravity(position: QuantityArray[Length]) -> QuantityArray[Acceleration]:
    return -gravitational_constant * SUN * position / np.linalg.norm(position) ** 3


def advanced(state: QuantityArray[D], rate: QuantityArray[Div[D, Time]], step: Quantity[Time]) -> QuantityArray[D]:
    return state + rate * step


def integrate(
    position: QuantityArray[Length], velocity: QuantityArray[Speed], step: Quantity[Time], count: int
) -> Orbit:
    positions, velocities = [position], [velocity]
    for _ in range(count):
        velocity = advanced(velocity, gravity(position), step / 2)
        position = advanced(position, velocity, step)
        velocity = advanced(velocity, gravity(position), step / 2)
        positions.append(position)
        velocities.append(velocity)
    return Orbit(np.arange(count + 1) * step, np.stack(positions), np.stack(velocities))


def main() -> None:
    perihelion = (1 - ECCENTRICITY) * au
    speed = np.sqrt(gravitational_constant * SUN * (1 + ECCENTRICITY) / perihelion)
    orbit = integrate(np.array([1.0, 0.0]) * perihelion, np.array([0.0, 1.0]) * speed, step=1 * h, count=9000)

    print("Period:", format_in(orbit.period, "d", ".2f"))
    print("Aphelion:", format_in(orbit.distances.max(), "au", ".4f"))
    print("Fastest speed:", format_in(np.linalg.norm(orbit.velocities, axis=1).max(), "km/s", ".2f"))
    print(f"Energy drift: {np.ptp(orbit.energies) / abs(orbit.energies[0]):.0e}")


if __name__ == "__main__":
    main()
