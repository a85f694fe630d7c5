import asyncio
import bisect
import cmath
import heapq
import itertools
import math
import operator
import random
import statistics
import threading
import time
from datetime import timedelta
from math import sqrt as root
from typing import Any

from dimcheck import Quantity, value_in
from dimcheck.dimensions import *
from dimcheck.units import A, F, H, K, V, day, deg, degC, h, kg, m, mm, ms, ohm, s


def builtins(legs: list[Quantity[Length]], gap: Quantity[Length], wait: Quantity[Time], named: dict[str, Quantity[Mass]]) -> None:
    reveal_type(sum(legs))  # reveals: Quantity[Length]
    reveal_type(sum(leg**2 for leg in legs))  # reveals: Quantity[Area]
    reveal_type(sum(named.values(), 0 * kg))  # reveals: Quantity[Mass]
    reveal_type(sum(legs, start=0))  # reveals: Quantity[Length]
    reveal_type(sum(leg > gap for leg in legs))  # reveals: int
    reveal_type(sum((gap, 2 * gap)) / len(legs))  # reveals: Quantity[Length]
    print(sum(legs, wait))  # expect: dimension-mismatch
    print(sum([gap, wait]))  # expect: dimension-mismatch
    unlike = [gap, wait]
    print(sum(unlike))  # expect: dimension-mismatch
    reveal_type(max(legs, default=None))  # reveals: Quantity[Length] | None
    reveal_type(min(legs, default=0))  # reveals: Quantity[Length]
    reveal_type(max(*legs, gap))  # reveals: Quantity[Length]
    reveal_type(max(0, min(gap, 1 * m)))  # reveals: Quantity[Length]
    reveal_type(min(math.inf, gap))  # reveals: Quantity[Length]
    reveal_type(max(legs, key=abs))  # reveals: Quantity[Length]
    reveal_type(max(named, key=lambda name: named[name]))  # reveals: str
    reveal_type(min([(gap, wait), (gap, wait)]))  # reveals: tuple[Quantity[Length], Quantity[Time]]
    reveal_type(max((gap, wait), (gap, wait)))  # reveals: tuple[Quantity[Length], Quantity[Time]]
    print(max(gap, 1))  # expect: dimension-mismatch
    print(min(gap, wait, key=abs))  # expect: dimension-mismatch
    print(min(legs, default=wait))  # expect: dimension-mismatch
    reveal_type(sorted(legs, reverse=True))  # reveals: list[Quantity[Length]]
    print(sorted([gap, wait]))  # expect: dimension-mismatch
    reveal_type((abs(gap), round(gap, 2), round(gap)))  # reveals: tuple[Quantity[Length], Quantity[Length], Quantity[Length]]
    reveal_type(divmod(wait, h))  # reveals: tuple[float, Quantity[Time]]
    print(divmod(wait, m))  # expect: dimension-mismatch
    reveal_type(pow(gap, 2))  # reveals: Quantity[Area]
    reveal_type(operator.mul(gap, gap))  # reveals: Quantity[Area]
    print(pow(2, gap))  # expect: dimension-mismatch
    print(int(gap))  # expect: dimension-mismatch
    reveal_type(list(itertools.accumulate(legs)))  # reveals: list[Quantity[Length]]
    reveal_type(list(map(abs, legs)))  # reveals: list[Quantity[Length]]
    print(bisect.bisect(legs, gap), heapq.nsmallest(2, legs), str(gap), bool(gap), {gap: 1}, isinstance(gap, float))
    legs.sort()


def plain_calls_keep_their_types(xs: list[float], n: int, loose: int | Any) -> None:
    reveal_type((sum(xs), max(n, 2), abs(n), round(2.5), divmod(n, 2)))  # reveals: tuple[float | Literal[0], int, int, int, tuple[int, int]]
    reveal_type((math.sqrt(n), math.atan2(1, 2), math.floor(2.5), statistics.mean(xs)))  # reveals: tuple[float, float, int, float]
    reveal_type([1.5, "a"])  # reveals: list[object]
    reveal_type(max(loose, 2))  # reveals: int | Any


def mathematics(gap: Quantity[Length], plot: Quantity[Area], wait: Quantity[Time], legs: list[Quantity[Length]]) -> None:
    reveal_type(root(plot))  # reveals: Quantity[Length]
    reveal_type(math.pow(gap, 3))  # reveals: Quantity[Volume]
    reveal_type(math.hypot(*legs))  # reveals: Quantity[Length]
    reveal_type(math.dist((gap, gap), (0, gap)))  # reveals: Quantity[Length]
    reveal_type(math.copysign(gap, wait))  # reveals: Quantity[Length]
    reveal_type(math.prod([gap, gap, gap]))  # reveals: Quantity[Volume]
    reveal_type(math.acos(gap / m))  # reveals: _PureQuantity[PlaneAngle]
    reveal_type(math.degrees(math.atan2(gap, gap)))  # reveals: float
    reveal_type(math.sin(30 * deg))  # reveals: float
    reveal_type(math.isnan(gap))  # reveals: bool
    print(math.prod(legs))  # expect: dimension-mismatch
    print(math.log(gap))  # expect: dimension-mismatch
    print(math.atan2(gap, wait))  # expect: dimension-mismatch
    print(math.fmod(gap, wait))  # expect: dimension-mismatch
    print(math.isclose(gap, 1 * m, rel_tol=1e-6, abs_tol=1 * mm), math.isclose(gap, 0, abs_tol=1 * mm), math.radians(30 * deg / deg))
    print(math.isclose(gap, 1 * m, abs_tol=1 * ms))  # expect: dimension-mismatch
    print(math.sqrt(plot, 2))  # expect: call-arg


def averages(rooms: list[Quantity[Temperature]], times: list[Quantity[Time]], legs: list[Quantity[Length]]) -> None:
    reveal_type(statistics.fmean(rooms))  # reveals: Quantity[Temperature]
    reveal_type(statistics.stdev(rooms))  # reveals: Quantity[TemperatureDifference]
    reveal_type(statistics.variance(legs))  # reveals: Quantity[Area]
    reveal_type(statistics.median(legs))  # reveals: Quantity[Length]
    reveal_type(statistics.quantiles(legs, n=4))  # reveals: list[Quantity[Length]]
    reveal_type(statistics.correlation(times, legs))  # reveals: float
    reveal_type(statistics.linear_regression(times, legs).slope)  # reveals: Quantity[Speed]
    slope, intercept = statistics.linear_regression(times, legs)
    reveal_type(intercept)  # reveals: Quantity[Length]
    reveal_type(random.gauss(20 * degC, 2 * K))  # reveals: Quantity[CelsiusTemperature]
    reveal_type(random.uniform(0, 2 * m))  # reveals: Quantity[Length]
    mean: Quantity[Temperature] = sum(rooms) / len(rooms)
    print(math.isclose(mean, 20 * degC, abs_tol=0.1 * K))


def impedances(omega: Quantity[AngularFrequency], active: Quantity[ActivePower], reactive: Quantity[ReactivePower]) -> None:
    z: Quantity[Impedance] = 50 * ohm + 1j * omega * (2e-3 * H) + 1 / (1j * omega * 1e-6 * F)
    z = (3 + 4j) * ohm + complex(3 * ohm, 4 * ohm) + cmath.rect(5 * ohm, 30 * deg)
    current: Quantity[ElectricCurrent] = 230 * V * cmath.exp(1j * omega * s) / z
    apparent: Quantity[ApparentPower] = math.hypot(active, reactive)
    power: Quantity[ComplexPower] = 230 * V * current.conjugate()
    reactive = power.imag
    reveal_type(abs(current))  # reveals: Quantity[ElectricCurrent]
    reveal_type(cmath.phase(z))  # reveals: _PureQuantity[PlaneAngle]
    reveal_type(cmath.polar(current))  # reveals: tuple[Quantity[ElectricCurrent], _PureQuantity[PlaneAngle]]
    print(z + 1j * A)  # expect: dimension-mismatch
    print(cmath.exp(1j * omega))  # expect: dimension-mismatch


def mark(gap: Quantity[Length]) -> None: ...


async def clocks(wait: Quantity[Time], gap: Quantity[Length], span: timedelta) -> None:
    reveal_type(span.total_seconds() * s)  # reveals: Quantity[Time]
    reveal_type(timedelta(seconds=wait))  # reveals: timedelta
    print(timedelta(hours=value_in(wait, h)), timedelta(days=wait / day), span * (wait / h))
    print(timedelta(hours=wait))  # expect: scale-mismatch
    print(timedelta(seconds=gap))  # expect: dimension-mismatch
    time.sleep(wait)
    await asyncio.sleep(5 * ms)
    await asyncio.sleep(gap)  # expect: dimension-mismatch
    asyncio.get_running_loop().call_later(wait, mark, gap)
    threading.Event().wait(wait)
    reveal_type(time.monotonic())  # reveals: float


def readings(tilt: Quantity[Angle], wait: Quantity[Time]) -> None:
    print(math.radians(value_in(tilt, deg)), math.sin(math.pi / 180 * tilt / deg), math.sin(math.degrees(0.5)))
    print(math.sin(wait / h), timedelta(hours=wait / h))
    shown = value_in(tilt, deg)
    print(math.sin(shown))  # expect: angle-mismatch
    print(math.cos(tilt / deg))  # expect: angle-mismatch
    print(math.tan(math.degrees(tilt)))  # expect: angle-mismatch
    print(timedelta(days=value_in(wait, h)))  # expect: scale-mismatch


def iterators(legs: list[Quantity[Length]], areas: list[Quantity[Area]], wait: Quantity[Time]) -> None:
    reveal_type(sum(map(math.sqrt, areas)))  # reveals: Quantity[Length]
    reveal_type(max(map(operator.truediv, areas, legs)))  # reveals: Quantity[Length]
    reveal_type(next(itertools.count(0 * s, wait)))  # reveals: Quantity[Time]
    reveal_type(map(math.sqrt, [4.0]))  # reveals: map[float]
    print(list(map(float, legs)))  # expect: dimension-mismatch
    print(1 * m in legs, 1 * m in (0, 2 * m), 0 in legs)
    print(wait in legs)  # expect: dimension-mismatch
    print(operator.lt(wait, legs[0]))  # expect: dimension-mismatch
