"""From an electric motor through a gearbox to the road. Torque and energy share a dimension but do not mix."""

import math
from dataclasses import dataclass

from dimcheck import Quantity, format_in
from dimcheck.constants import standard_gravity
from dimcheck.dimensions import Angle, AngularVelocity, Efficiency, Energy, Force, Mass, Power, Radius, Speed, Torque
from dimcheck.units import N, kg, m, mm, rpm


@dataclass(frozen=True)
class Shaft:
    torque: Quantity[Torque]
    spin: Quantity[AngularVelocity]

    @property
    def power(self) -> Quantity[Power]:
        return self.torque * self.spin

    @property
    def work_per_turn(self) -> Quantity[Energy]:
        return 2 * math.pi * self.torque

    def geared(self, reduction: float, efficiency: Quantity[Efficiency]) -> "Shaft":
        return Shaft(self.torque * reduction * efficiency, self.spin / reduction)


def on_the_road(axle: Shaft, wheel: Quantity[Radius]) -> tuple[Quantity[Force], Quantity[Speed]]:
    return axle.torque / wheel, axle.spin * wheel


def steepest_climb(traction: Quantity[Force], mass: Quantity[Mass]) -> Quantity[Angle]:
    return math.asin(min(traction / (mass * standard_gravity), 1))


def main() -> None:
    motor = Shaft(250 * N * m, 4000 * rpm)
    axle = motor.geared(9.0, efficiency=0.96)
    traction, speed = on_the_road(axle, 320 * mm)

    print("Motor power:", format_in(motor.power, "kW", ".1f"))
    print("Work for each turn of the wheels:", format_in(axle.work_per_turn, "kJ", ".1f"))
    print("Road speed:", format_in(speed, "km/h", ".1f"))
    print("Steepest climb:", format_in(steepest_climb(traction, 1800 * kg), "°", ".1f"))


if __name__ == "__main__":
    main()
