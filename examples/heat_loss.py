"""The heating that a small house needs on a cold day, and what a season of it costs."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from dimcheck import BaseDim, Div, Quantity, format_in, unit_of, value_in
from dimcheck.dimensions import (
    Area,
    CoefficientOfHeatTransfer,
    Energy,
    HeatFlowRate,
    Temperature,
    ThermalConductance,
    ThermalConductivity,
    Thickness,
    Time,
    VolumeFlowRate,
)
from dimcheck.units import J, K, W, day, degC, h, kg, kWh, m, mm

Money: TypeAlias = BaseDim[Literal["money"]]
EUR = unit_of(Money)

# The still air on the inside and the outside of a wall.
SURFACE_INSULANCE = (0.13 + 0.04) * m**2 * K / W
AIR_HEAT_CAPACITY = 1.2 * kg / m**3 * 1005 * J / (kg * K)


@dataclass(frozen=True)
class Layer:
    thickness: Quantity[Thickness]
    conductivity: Quantity[ThermalConductivity]


@dataclass(frozen=True)
class Surface:
    area: Quantity[Area]
    u_value: Quantity[CoefficientOfHeatTransfer]


def u_value(layers: list[Layer]) -> Quantity[CoefficientOfHeatTransfer]:
    return 1 / (SURFACE_INSULANCE + sum(layer.thickness / layer.conductivity for layer in layers))


def conductance(surfaces: list[Surface], fresh_air: Quantity[VolumeFlowRate]) -> Quantity[ThermalConductance]:
    return sum(surface.area * surface.u_value for surface in surfaces) + fresh_air * AIR_HEAT_CAPACITY


def heat_loss(
    house: Quantity[ThermalConductance], inside: Quantity[Temperature], outside: Quantity[Temperature]
) -> Quantity[HeatFlowRate]:
    return house * (inside - outside)


def cost(load: Quantity[HeatFlowRate], span: Quantity[Time], price: Quantity[Div[Money, Energy]]) -> Quantity[Money]:
    return load * span * price


def main() -> None:
    brick, wool = Layer(100 * mm, 0.77 * W / (m * K)), Layer(200 * mm, 0.037 * W / (m * K))
    walls = Surface(120 * m**2, u_value([brick, wool]))
    roof = Surface(80 * m**2, u_value([wool, wool]))
    windows = Surface(18 * m**2, 1.0 * W / (m**2 * K))
    house = conductance([walls, roof, windows], fresh_air=100 * m**3 / h)

    print("U-value of the walls:", format_in(walls.u_value, "W/(m²·K)", ".3f"))
    print("Heat loss at -26 °C:", format_in(heat_loss(house, 21 * degC, -26 * degC), "kW", ".2f"))
    season = cost(heat_loss(house, 21 * degC, 0 * degC), 210 * day, 0.15 * EUR / kWh)
    print(f"A season costs {value_in(season, EUR):.0f} EUR")


if __name__ == "__main__":
    main()
