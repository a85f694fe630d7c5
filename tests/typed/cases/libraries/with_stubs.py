"""What needs a library's own types: its plain objects times a unit, and another library's quantities. `main` runs."""

import numpy as np
import pandas as pd
import pint
import xarray as xr

from dimcheck import Quantity, QuantityArray
from dimcheck.dimensions import Dimensionless, Length, Speed
from dimcheck.pandas import QuantitySeries
from dimcheck.units import h, km, m, s
from dimcheck.xarray import QuantityDataArray


def main() -> list[tuple[object, object]]:
    height: QuantityDataArray[Length] = xr.DataArray([[1.0, 2.0], [3.0, 6.0]], {"x": [0, 60]}, ("x", "y")) * km
    relief: QuantityDataArray[Length] = (height - height.mean("x")).where(height > 1 * km, 0)
    mean: Quantity[Length] = height.weighted(np.cos(np.radians(height.x))).mean().item()
    rise: QuantityDataArray[Speed] = np.hypot(height, height).sel(x=60).rolling(y=2).max() / h
    values: QuantityArray[Length] = height.T.values
    track: QuantitySeries[Length] = pd.concat([pd.Series(values[0]), km * pd.Series([1.0])])
    return [(relief.max().item(), 2e3), (mean, 2.5e3), (rise.max().item(), 72**0.5 / 3.6), (track.sum(), 5e3)]


def mistakes(table: pd.DataFrame, grid: xr.DataArray, theirs: "pint.Quantity[float]", gap: Quantity[Length]) -> None:
    reveal_type(table["leg"] * km / (table["took"] * h))  # reveals: QuantitySeries[Speed]
    reveal_type(xr.DataArray(np.ones(2) * m))  # reveals: QuantityDataArray[Length]
    reveal_type((grid * km)["x"])  # reveals: DataArray
    share: QuantitySeries[Dimensionless] = table["share"]
    unlabelled: QuantitySeries[Length] = table["leg"]  # expect: dimension-mismatch
    print(table["leg"] + gap)  # expect: dimension-mismatch
    print(grid > gap)  # expect: dimension-mismatch
    print((grid * km).std() + (grid * km).var())  # expect: dimension-mismatch
    print((grid * km).differentiate("x"))  # expect: operator
    print(pd.concat([table["leg"] * km, table["took"] * h]))  # expect: dimension-mismatch
    table["share"] = table["leg"] * km / gap
    table["leg"] = table["leg"] * km  # expect: dimension-mismatch
    print(theirs + gap)  # expect: dimension-mismatch
    print(gap / theirs)  # expect: dimension-mismatch
    print(theirs * (gap / m), gap / m * theirs)
    either = table["leg"] * km if gap else gap / s
    if isinstance(either, pd.Series):
        reveal_type(either)  # reveals: QuantitySeries[Length]
