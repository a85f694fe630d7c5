"""How many lamps an office needs, and how bright the desk under one is. Lumens and candelas do not mix."""

import math

from dimcheck import Quantity, format_in
from dimcheck.dimensions import (
    Angle,
    Area,
    Height,
    Illuminance,
    Length,
    Luminance,
    LuminousFlux,
    LuminousIntensity,
    Reflectance,
    SolidAngle,
)
from dimcheck.units import W, deg, lm, lx, m, sr


def cone(apex: Quantity[Angle]) -> Quantity[SolidAngle]:
    return 2 * math.pi * (1 - math.cos(apex / 2)) * sr


def lamps_needed(floor: Quantity[Area], target: Quantity[Illuminance], lamp: Quantity[LuminousFlux]) -> int:
    utilisation = 0.6
    return math.ceil(target * floor / (utilisation * lamp))


def on_desk(
    beam: Quantity[LuminousIntensity], drop: Quantity[Height], aside: Quantity[Length]
) -> Quantity[Illuminance]:
    return beam * math.cos(math.atan2(aside, drop)) / (drop**2 + aside**2)


def matt_surface(light: Quantity[Illuminance], reflectance: Quantity[Reflectance]) -> Quantity[Luminance]:
    return reflectance * light / (math.pi * sr)


def main() -> None:
    lamp, floor = 3600 * lm, 6 * m * 8 * m
    count = lamps_needed(floor, 500 * lx, lamp)
    desk = on_desk(lamp / cone(120 * deg), drop=1.9 * m, aside=0.5 * m)

    print(f"{count} lamps, drawing", format_in(count * lamp / (130 * lm / W) / floor, "W/m²", ".1f"))
    print("From one lamp, on the desk:", format_in(desk, "lx", ".0f"))
    print("White paper there:", format_in(matt_surface(desk, 0.8), "cd/m²", ".0f"))


if __name__ == "__main__":
    main()
