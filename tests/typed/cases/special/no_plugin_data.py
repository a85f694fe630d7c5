"""Correct code with Series, vectors and checked inputs, which pyright, ty and pyrefly must accept."""

from typing import TypeAlias

import numpy as np
import pandas as pd
import xarray as xr
from pydantic import BaseModel

from dimcheck import Div, Quantity, QuantityArray, QuantityLike, from_quantity, parse_quantity, value_in
from dimcheck.dimensions import CelsiusTemperature, Energy, Length, Mass, Power, Speed, Time
from dimcheck.linalg import Covariance, Matrix, Rate, Vector, diagonal, matrix, vector
from dimcheck.pandas import QuantitySeries
from dimcheck.units import degC, h, kg, km, kW, m, s
from dimcheck.xarray import QuantityDataArray

State: TypeAlias = Vector[Length, Speed]


class Route(BaseModel):
    leg: Quantity[Length]


def kinetic(mass: Quantity[Mass], speed: QuantityLike[Speed]) -> QuantityLike[Energy]:
    return mass * speed**2 / 2


one: Quantity[Energy] = kinetic(2 * kg, 3 * m / s)
many: QuantityArray[Energy] = kinetic(2 * kg, np.arange(3.0) * m / s)
typed_in: Quantity[Length] = parse_quantity("3 km", Length)
pace: Quantity[Speed] = parse_quantity("3 km/h", Div[Length, Time])
theirs: Quantity[Length] = from_quantity(object(), Length)
all_theirs: QuantityArray[Length] = from_quantity(object(), Length)


def speeds(trip: pd.DataFrame) -> QuantitySeries[Speed]:
    covered, clock = trip["distance"] * km, h * trip["hours"]
    trip["metres"] = value_in(covered, m)
    return covered.diff() / clock.diff()


def air(log: pd.DataFrame) -> QuantitySeries[CelsiusTemperature]:
    return (log["air"] * degC).rolling(3).mean()


def consumed(load: QuantitySeries[Power], step: Quantity[Time]) -> Quantity[Energy]:
    return (step * load[load > 2 * kW].rolling(3).mean().fillna(0)).sum()


def relief(grid: xr.DataArray) -> QuantityDataArray[Length]:
    height = grid * km
    return height.clip(max=2 * km) - height.mean("x") + 1 * m


def predict(x: State, p: Covariance[State], step: Quantity[Time]) -> tuple[State, Covariance[State], Rate[State]]:
    f: Matrix[State, State] = matrix([1, step], [0, 1])
    height, climb = x
    return f @ x, (np.eye(2) - f) @ np.linalg.inv(p) + diagonal(m**2, climb**2), vector(height, climb) / step
