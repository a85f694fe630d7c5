"""Checked with `enable_error_code = dimension-lost`."""

import json
import math
from typing import Any, SupportsFloat

import numpy as np
import numpy.typing as npt

from dimcheck import Quantity, QuantityArray, format_in, value_in
from dimcheck.dimensions import Length, Speed, Time
from dimcheck.units import km, m, s


def anything(value: Any) -> None: ...
def as_float(value: SupportsFloat) -> None: ...
def plot(values: npt.ArrayLike) -> None: ...
def travel(gap: Quantity[Length], *, label: Any = None) -> None: ...


def losses(gap: Quantity[Length], wait: Quantity[Time], track: QuantityArray[Length], loose: Any) -> Any:
    print(loose * gap)  # expect: dimension-lost
    product = gap / loose * 2 + wait  # expect: dimension-lost
    anything(gap)  # expect: dimension-lost
    anything([gap, gap])  # expect: dimension-lost
    as_float(gap)  # expect: dimension-lost
    plot(track)  # expect: dimension-lost
    loose.method(gap)  # expect: dimension-lost
    json.dumps({"gap": gap})  # expect: dimension-lost
    np.polyfit(track, value_in(track, m), 1)  # expect: dimension-lost
    np.dot(track, loose)  # expect: dimension-lost
    unlike = [gap, wait]  # expect: dimension-lost
    held: Any = gap  # expect: dimension-lost
    print(gap + wait)  # expect: dimension-mismatch
    return gap  # expect: dimension-lost


def no_losses(gap: Quantity[Length], wait: Quantity[Time], track: QuantityArray[Length], loose: Any) -> Quantity[Speed]:
    print(gap, f"{gap}", str(gap), len(track), format_in(gap, "km"), isinstance(gap, Quantity), (gap, wait))
    travel(float(loose) * m, label="leg")
    anything(gap / km)
    plot(value_in(track, km))
    legs = [gap, 2 * gap]
    legs.append(max(legs) + sum(legs) + math.hypot(gap, gap) + np.sqrt(2) * gap + track.mean() + np.sum(track))
    print(np.argmax(track), np.isfinite(track), sorted(legs, key=abs), list(zip(legs, track)), dict(a=gap), enumerate(legs))
    track[0] = np.interp(wait, track / gap * s, track)
    return gap / wait
