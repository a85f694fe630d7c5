"""pandas. The findings are the same with pandas-stubs and without, and `main` runs."""

import numpy as np
import pandas as pd

from dimcheck import Quantity, QuantityArray, QuantityLike, value_in
from dimcheck.dimensions import CelsiusTemperature, Dimensionless, Energy, Power, TemperatureDifference, Time
from dimcheck.pandas import QuantitySeries
from dimcheck.units import degC, h, kW, kWh, m


def spent(load: QuantityLike[Power], span: Quantity[Time]) -> QuantityLike[Energy]:
    return load * span


def main() -> list[tuple[object, object]]:
    table = pd.DataFrame({"load": [1.0, 3.0, 5.0, 7.0], "air": [0, 4, 8, 4]}, pd.date_range("2024", periods=4, freq="12h"))
    load: QuantitySeries[Power] = table["load"] * kW
    air: QuantitySeries[CelsiusTemperature] = table["air"] * degC
    daily: QuantitySeries[Energy] = spent(load, 12 * h).resample("1D").sum()
    swing: QuantitySeries[TemperatureDifference] = air.diff().fillna(0)
    share: QuantitySeries[Dimensionless] = load / load.max()
    peak: Quantity[Power] = load.loc[load.idxmax()]
    last: Quantity[Power] = load.iloc[-1]
    warm: QuantityArray[Power] = load[(air > 2 * degC) & (load < 6 * kW)].to_numpy()
    smooth: QuantitySeries[Power] = np.sqrt((load**2).rolling(2).mean()).groupby(table["air"]).agg("max")
    hourly: QuantitySeries[Energy] = load.apply(lambda value: value * h)
    load.loc[load > 6 * kW] = 0
    table["used"] = value_in(hourly, kWh)
    return [
        *[(value_in(daily.iloc[0], kWh), 48), (swing.max(), 4), (share.min(), 1 / 7), (peak, 7e3), (last, 7e3)],
        *[(warm.sum(), 8e3), (smooth.max(), 37**0.5 * 1e3), (table["used"].sum(), 16), (np.mean(load), 2250)],
    ]


def mistakes(load: QuantitySeries[Power], air: QuantitySeries[CelsiusTemperature]) -> None:
    reveal_type(load.mul(h).cumsum())  # reveals: QuantitySeries[Energy]
    reveal_type(-abs(load)[1:].std())  # reveals: Quantity[Power]
    reveal_type(np.ones(4) * h * load)  # reveals: QuantitySeries[Energy]
    print(load + load * h)  # expect: dimension-mismatch
    print(load > 2)  # expect: dimension-mismatch
    print(load.where(load > 0, 1 * m))  # expect: dimension-mismatch
    print(load.between(0, 5))  # expect: dimension-mismatch
    print(load.rolling(3).var() + load)  # expect: dimension-mismatch
    print(load.resample("1D").agg("mean") + m)  # expect: dimension-mismatch
    print(load.loc["2024-01"].mean() + m)  # expect: dimension-mismatch
    print(np.exp(load))  # expect: dimension-mismatch
    print(air.fillna(0))  # expect: offset-mismatch
    print(load.to_frame())  # expect: attr-defined
    load.iloc[0] = 3 * h  # expect: dimension-mismatch
    wrong: QuantitySeries[Energy] = load  # expect: dimension-mismatch
    single: Quantity[Power] = load  # expect: assignment
