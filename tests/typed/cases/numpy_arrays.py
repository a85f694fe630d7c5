from typing import Any

import numpy as np
import numpy.typing as npt
from numpy.linalg import norm

from dimcheck import Quantity, QuantityArray, as_kind, format_in, value_in
from dimcheck.constants import gravitational_constant
from dimcheck.dimensions import *
from dimcheck.units import Hz, J, K, N, deg, degC, kg, km, m, mm, s

Floats = npt.NDArray[np.float64]


def making(plain: Floats, loose: npt.NDArray[Any], counts: npt.NDArray[np.int64], gap: Quantity[Length]) -> None:
    reveal_type(plain * m)  # reveals: QuantityArray[Length]
    reveal_type(m * loose)  # reveals: QuantityArray[Length]
    reveal_type(loose * m / s)  # reveals: QuantityArray[Speed]
    reveal_type(counts / s * m)  # reveals: QuantityArray[Speed]
    reveal_type(loose * degC)  # reveals: QuantityArray[CelsiusTemperature]
    reveal_type(np.float64(2) * gap * np.int32(2))  # reveals: Quantity[Length]
    reveal_type(np.array([gap, 2 * km]))  # reveals: QuantityArray[Length]
    reveal_type(np.array([[gap, 0], [0.0, gap]], dtype=float))  # reveals: QuantityArray[Length]
    reveal_type(np.array([k * gap for k in range(3)]))  # reveals: QuantityArray[Length]
    reveal_type(np.full((2, 3), gap))  # reveals: QuantityArray[Length]
    reveal_type(np.arange(0, gap, 1 * mm))  # reveals: QuantityArray[Length]
    reveal_type(np.linspace(0, gap, 5, retstep=True))  # reveals: tuple[QuantityArray[Length], Quantity[Length]]
    reveal_type(np.random.default_rng(0).normal(gap, 1 * mm, size=5))  # reveals: QuantityArray[Length]
    reveal_type(np.sqrt(2) * gap)  # reveals: Quantity[Length]
    reveal_type(gap / np.sqrt(2 * np.pi))  # reveals: Quantity[Length]
    reveal_type(np.sin(plain) * gap)  # reveals: QuantityArray[Length]
    reveal_type(plain[0] * gap)  # reveals: _QuantityOrArray[Length]
    reveal_type(plain[1:] * gap)  # reveals: QuantityArray[Length]
    reveal_type(loose.max() * gap)  # reveals: _QuantityOrArray[Length]
    reveal_type(np.dot(plain, plain) * gap)  # reveals: _QuantityOrArray[Length]
    reveal_type((plain @ plain) * gap)  # reveals: _QuantityOrArray[Length]
    for reading in loose:
        reveal_type(reading * gap)  # reveals: _QuantityOrArray[Length]
    reveal_type([reading * gap for reading in plain])  # reveals: list[_QuantityOrArray[Length]]
    reveal_type(np.linalg.det(plain) * gap)  # reveals: _QuantityOrArray[Length]
    reveal_type(np.random.normal(0, gap, 3))  # reveals: QuantityArray[Length]
    reveal_type(np.r_[0, plain * m, gap])  # reveals: QuantityArray[Length]
    print(np.c_[plain * m, plain * s])  # expect: dimension-mismatch
    reveal_type(plain[0])  # reveals: Any
    print(np.array([gap, 2 * s]))  # expect: dimension-mismatch
    print(np.linspace(1, gap))  # expect: dimension-mismatch
    print(plain + gap)  # expect: dimension-mismatch
    print(loose < gap)  # expect: dimension-mismatch
    print(plain * degC / s)  # expect: celsius-in-derived-unit
    plain *= gap  # expect: dimension-mismatch
    plain[0] = gap  # expect: dimension-mismatch
    plain *= gap / km
    plain[0] = gap / km


def takes_plain(values: Floats) -> None: ...


def takes_scalar(gap: Quantity[Length]) -> None: ...


def takes_array(track: QuantityArray[Length]) -> None: ...


def takes_shares(shares: QuantityArray[Dimensionless]) -> Floats:
    return shares


def elements(track: QuantityArray[Length], clock: QuantityArray[Time], plain: Floats, i: int) -> float:
    takes_scalar(track[i])
    takes_array(track[i])
    takes_array(track[:, 0])
    takes_array(track[track > 0])
    takes_array(track[[0, 2]] + track[np.argsort(clock)] + track[..., None] + track[::-1].T)
    takes_scalar(track)  # expect: arg-type
    takes_array(1 * m)  # expect: arg-type
    takes_scalar(clock[0])  # expect: dimension-mismatch
    takes_plain(track)  # expect: dimension-mismatch
    takes_array(plain)  # expect: dimension-mismatch
    takes_plain(track / km)
    takes_plain(value_in(track, km))
    takes_plain(value_in(track[0], km))
    takes_plain(track[0] / km)
    takes_shares(plain)
    takes_shares(track / track.max())
    for place, moment in zip(track, clock):
        reveal_type(place / moment)  # reveals: _QuantityOrArray[Speed]
    x, y, z = track
    best = track[0]
    best = 3 * m
    best = max(best, x)
    best = 3 * s  # expect: dimension-mismatch
    seen = [track[0]]
    seen.append(2 * m)
    lengths: list[Quantity[Length]] = list(track)
    lengths = track.tolist()
    lengths = [track[k] for k in range(3)]
    if track[0] > 0 and (track[1] > 0).all() and np.any(track[0] < x):
        track[0] += 1 * m
    flag = track[0] > 0
    flag = True
    track[1:] = [1 * m, 2 * m]
    track[track < 0] = 0
    track[(track > 1 * m) & ~(clock < 1 * s)] = np.nan
    track[:] = plain  # expect: dimension-mismatch
    track[0] = 1.5  # expect: dimension-mismatch
    track += 1 * m
    track *= 2
    track /= clock  # expect: dimension-mismatch
    track -= clock  # expect: dimension-mismatch
    print(f"{value_in(track[0], km):.1f}", round(value_in(track[-1], m), 2), format_in(track, "km"), float(track[0] / m), int(track[0] / m))
    return value_in(track[0], m)


def masks(track: QuantityArray[Length]) -> npt.NDArray[np.bool_]:
    reveal_type(np.isclose(track, 1 * m, atol=1 * mm))  # reveals: ndarray[tuple[Any, ...], dtype[bool[bool]]]
    reveal_type(np.allclose(track, track))  # reveals: bool
    print(np.allclose(track, 1 * s))  # expect: dimension-mismatch
    print(np.greater(track, 1))  # expect: dimension-mismatch
    print(np.searchsorted(track, 1 * s))  # expect: dimension-mismatch
    print(track[np.argmax(track)], track[track.argmin()], np.isfinite(track).all(), np.sign(track) * 2, np.where(track > 0)[0])
    np.testing.assert_allclose(track, track, rtol=1e-6, atol=1 * mm)
    return track >= 1 * km


def methods(track: QuantityArray[Length], rooms: QuantityArray[Temperature], push: QuantityArray[Force]) -> None:
    takes_scalar(track.sum() + track.mean() + track.std() + track.min() + track.item(0))
    takes_array(track.sum(axis=0) + track.mean(axis=1, keepdims=True))
    takes_array(track.copy().reshape(-1, 3).ravel().cumsum().astype(np.float32).clip(0, 1 * m))
    takes_scalar(track.var())  # expect: dimension-mismatch
    track.fill(1 * s)  # expect: dimension-mismatch
    track.sum(axs=0)  # expect: call-overload
    spread: Quantity[TemperatureDifference] = rooms.std() + np.ptp(rooms)
    steps: QuantityArray[Temperature] = np.diff(rooms)  # expect: temperature-vs-difference
    work: Quantity[Work] = push @ track + push.dot(track)
    moment: QuantityArray[Torque] = np.cross(track, push)
    takes_array(np.eye(3) @ track)
    takes_array(track @ np.eye(3))
    spent: QuantityArray[Energy] = as_kind(moment, Energy)
    print(track.shape[0], track.ndim, track.size, track.dtype, -track, abs(track), sum(track), max(track), sorted(track))


def functions(track: QuantityArray[Length], clock: QuantityArray[Time], stiffness: QuantityArray[SurfaceTension], push: QuantityArray[Force]) -> None:
    reveal_type(np.sqrt(track * track))  # reveals: QuantityArray[Length]
    reveal_type(np.sqrt(4 * m**2))  # reveals: Quantity[Length]
    reveal_type(np.power(track, 3))  # reveals: QuantityArray[Volume]
    reveal_type(np.divide(track, clock))  # reveals: QuantityArray[Speed]
    reveal_type(np.maximum(track, 0))  # reveals: QuantityArray[Length]
    reveal_type(np.abs(track))  # reveals: QuantityArray[Length]
    reveal_type(np.arctan2(track, track))  # reveals: _PureQuantityArray[PlaneAngle]
    reveal_type(np.exp(-clock / s) * kg)  # reveals: QuantityArray[Mass]
    reveal_type(np.cos(30 * deg))  # reveals: float
    reveal_type(np.sum(track))  # reveals: Quantity[Length]
    reveal_type(np.where(clock > 0, track, np.nan))  # reveals: QuantityArray[Length]
    reveal_type(np.concatenate(([0], np.cumsum(track))))  # reveals: QuantityArray[Length]
    reveal_type(np.concatenate([np.zeros(1), track]))  # reveals: QuantityArray[Length]
    reveal_type(np.vstack((track, track[0])))  # reveals: QuantityArray[Length]
    reveal_type(np.clip(track, None, 1 * m))  # reveals: QuantityArray[Length]
    reveal_type(np.split(track, 2))  # reveals: list[QuantityArray[Length]]
    reveal_type(np.meshgrid(track, clock))  # reveals: tuple[QuantityArray[Length], QuantityArray[Time]]
    reveal_type(np.interp(clock, clock, track))  # reveals: QuantityArray[Length]
    reveal_type(np.linalg.solve(stiffness, push))  # reveals: QuantityArray[Length]
    reveal_type(np.fft.rfft(track))  # reveals: QuantityArray[Length]
    reveal_type(np.subtract.outer(track, track))  # reveals: QuantityArray[Length]
    reveal_type(np.maximum.accumulate(track))  # reveals: QuantityArray[Length]
    reveal_type(np.zeros_like(track))  # reveals: QuantityArray[Length]
    reveal_type(np.zeros_like(clock) * m)  # reveals: QuantityArray[Length]
    reveal_type(np.ones_like(clock) * m)  # reveals: QuantityArray[Length]
    speeds: QuantityArray[Speed] = np.zeros_like(clock)
    tones: QuantityArray[Frequency] = np.fft.rfftfreq(len(clock), d=clock[1] - clock[0])
    spins: QuantityArray[AngularFrequency] = 2 * np.pi * np.array([50.0]) * Hz
    counts, edges = np.histogram(track, bins=10)
    takes_array(edges)
    values, vectors = np.linalg.eigh(stiffness / kg)
    spins = np.sqrt(values)
    takes_array(np.linalg.lstsq(stiffness, push)[0])
    takes_array(np.percentile(track, [25, 75]))
    takes_scalar(np.median(track) + np.average(track, weights=clock) + np.percentile(track, 50) + norm(track))
    takes_array(norm(track, axis=1))
    distinct, how_many = np.unique(track, return_counts=True)
    takes_array(distinct * how_many)
    print(np.add(track, clock))  # expect: dimension-mismatch
    print(np.multiply(track, 2, out=clock))  # expect: dimension-mismatch
    print(np.interp(track, clock, track))  # expect: dimension-mismatch
    print(np.clip(track, 0, 1))  # expect: dimension-mismatch
    print(np.append(track, 1 * s))  # expect: dimension-mismatch
    print(np.sin(track))  # expect: dimension-mismatch
    print(np.deg2rad(30 * deg))  # expect: angle-mismatch
    print(np.prod(track))  # expect: dimension-mismatch
    takes_array(np.trapezoid(track, dx=1 * s))  # expect: dimension-mismatch


def gravity(places: QuantityArray[Length], masses: QuantityArray[Mass]) -> QuantityArray[Acceleration]:
    pulls = np.zeros((len(masses), 3)) * m / s**2
    for i, place in enumerate(places):
        for j in range(len(masses)):
            offset = places[j] - place
            distance = norm(offset)
            if distance > 0:
                pulls[i] += gravitational_constant * masses[j] * offset / distance**3
    offsets = places[np.newaxis, :, :] - places[:, np.newaxis, :]
    squares = np.sum(offsets**2, axis=-1) + (1 * mm) ** 2
    np.fill_diagonal(squares, np.inf)
    same = gravitational_constant * np.einsum("ijk,ij,j->ik", offsets, squares**-1.5, masses)
    reveal_type(same)  # reveals: _QuantityOrArray[Acceleration]
    return pulls + gravitational_constant * (offsets * (masses / squares**1.5)[..., None]).sum(axis=1)


def conduction(rod: QuantityArray[Temperature], alpha: Quantity[ThermalDiffusivity], dx: Quantity[Length], dt: Quantity[Time]) -> None:
    rod[1:-1] += alpha * dt * (rod[2:] - 2 * rod[1:-1] + rod[:-2]) / dx**2
    rod[0] = 100 * degC
    rod[-1] = rod[-2] + 1 * K
    rod = np.full(10, 20 * degC)
    slope: QuantityArray[TemperatureGradient] = np.gradient(rod, dx)
    rod = np.linspace(20 * degC, 80 * degC, 10)
    rod[0] = rod[1] - rod[2]  # expect: temperature-vs-difference


def both(value: Quantity[Length] | QuantityArray[Length]) -> Quantity[Area] | QuantityArray[Area]:
    print(value_in(value, m), np.sqrt(value))
    return np.pi * value**2


def lists_and_plain_elements(track: QuantityArray[Length], weights: npt.NDArray[np.float64]) -> None:
    reveal_type(track * [1.0, 2.0] + (1 * m, 0))  # reveals: QuantityArray[Length]
    print(track + [1.0, 2.0])  # expect: dimension-mismatch
    np.add.at(track, [0, 0], 1 * m)
    np.add.at(track, [0, 0], 1 * s)  # expect: dimension-mismatch
    for weight, place in zip(weights, track):
        print(weight * place + 1 * s)  # expect: dimension-mismatch
    for index, share in enumerate(weights):
        print(share * track[index] + 1 * s)  # expect: dimension-mismatch
    first, _ = weights
    print(first * m + 1 * s)  # expect: dimension-mismatch
    print(np.array([1.0]) @ np.array([2.0]) * m + 1 * s)  # expect: dimension-mismatch


def plate() -> None:
    field = np.full(9, 20 * degC)
    field[1:-1] = (field[2:] + field[:-2]) / 2
    print(field + 5 * degC)  # expect: temperature-sum


def plain_arrays_keep_their_dtypes(plain: Floats, counts: npt.NDArray[np.int64], anything: object) -> None:
    counts = plain  # expect: assignment
    plain[0] = anything  # expect: call-overload
    for element in np.empty(3):
        reveal_type(element)  # reveals: float64
