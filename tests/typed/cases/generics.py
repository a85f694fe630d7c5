import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal, Protocol, TypeAlias, TypeVar, overload

import numpy as np

from dimcheck import BaseDim, DimOf, Div, Kind, Mul, Pow, Quantity, QuantityArray, as_kind, unit_of, value_in
from dimcheck.dimensions import *
from dimcheck.units import J, K, N, V, degC, h, kWh, kg, m, s

from library import EUR, Altitude, Money, rate

D = TypeVar("D")
E = TypeVar("E")
T = TypeVar("T")

Rate: TypeAlias = Quantity[Div[D, Time]]
PerTime: TypeAlias = Div[D, Time]
Snap: TypeAlias = "Div[Jolt, Time]"
Jolt: TypeAlias = DimOf[Literal["m/s³"]]


def lerp(low: Quantity[D], high: Quantity[D], share: float) -> Quantity[D]:
    return low + share * (high - low)


def rms(values: Sequence[Quantity[D]]) -> Quantity[D]:
    return math.sqrt(sum(value**2 for value in values) / len(values))


def root(value: Quantity[D]) -> Quantity[Pow[D, Literal["1/2"]]]:
    return value**0.5


def inverse(value: Quantity[T]) -> Quantity[Pow[T, Literal[-1]]]:
    return 1 / value


def share(part: Quantity[D], whole: Quantity[D]) -> float:
    return part / whole


def quotient(above: Quantity[D], below: Quantity[E]) -> Quantity[Div[D, E]]:
    return above * inverse(below)


def accumulate(flow: Rate[D], span: Quantity[Time]) -> Quantity[D]:
    return flow * span


def second_rate(value: Quantity[D], span: Quantity[Time]) -> Quantity[PerTime[PerTime[D]]]:
    return rate(rate(value, span), span)


def power_by_recursion(value: Quantity[D], n: int) -> Quantity[D]:
    return value if n == 0 else root(power_by_recursion(value * value, n - 1))


def wrong_bodies(a: Quantity[D], b: Quantity[E]) -> Quantity[D]:
    print(a + b)  # expect: dimension-mismatch
    print(a + 1 * m)  # expect: dimension-mismatch
    print(a > 1)  # expect: dimension-mismatch
    print(math.exp(a))  # expect: dimension-mismatch
    print(a > 0, abs(a) % a, value_in(a, a), max(a, -a))
    side: Quantity[Length] = a * a  # expect: dimension-mismatch
    return a * b  # expect: dimension-mismatch


def step(slope: Callable[[Quantity[Time], Quantity[D]], Rate[D]], t: Quantity[Time], y: Quantity[D], dt: Quantity[Time]) -> Quantity[D]:
    k1 = slope(t, y)
    k2 = slope(t + dt / 2, y + dt / 2 * k1)
    return y + dt * k2


def derivative(f: Callable[[Quantity[D]], Quantity[E]], x: Quantity[D], dx: Quantity[D]) -> Quantity[Div[E, D]]:
    return (f(x + dx) - f(x - dx)) / (2 * dx)


def integrate(y: QuantityArray[D], x: QuantityArray[E]) -> Quantity[Mul[D, E]]:
    return np.sum((y[1:] + y[:-1]) / 2 * np.diff(x))


def total(*values: Quantity[D]) -> Quantity[D]:
    return sum(values)


def decay(t: Quantity[Time], left: Quantity[Mass]) -> Quantity[MassFlowRate]:
    return -left / h


def fallen(t: Quantity[Time]) -> Quantity[Length]:
    return 4.9 * m / s**2 * t**2


def calls(work: Quantity[Work], torque: Quantity[Torque], legs: list[Quantity[Length]], load: QuantityArray[Power], clock: QuantityArray[Time]) -> None:
    reveal_type(lerp(3 * N * m, work, 0.5))  # reveals: Quantity[Energy]
    reveal_type(lerp(20 * degC, 300 * K, 0.5))  # reveals: Quantity[Temperature]
    reveal_type(lerp(1.0, 2.0, 0.5) + 1)  # reveals: _PureQuantity[Dim[Literal['1']]]
    lerp(work, torque, 0.5)  # expect: kind-mismatch
    lerp(2, lerp(0, 1 * m, 0.5), 0.5)  # expect: dimension-mismatch
    reveal_type(rms(legs))  # reveals: Quantity[Length]
    reveal_type(rms([1 * s, 2 * h]))  # reveals: Quantity[Time]
    rms([1 * V, 2 * m])  # expect: dimension-mismatch
    reveal_type(root(4 * m**2))  # reveals: Quantity[Length]
    reveal_type(quotient(below=2 * s, above=1 * m))  # reveals: Quantity[Speed]
    ratio: float = quotient(1 * m, 2 * m)
    reveal_type(accumulate(3 * m / s, 2 * s))  # reveals: Quantity[Length]
    reveal_type(second_rate(1 * m, 1 * s))  # reveals: Quantity[Acceleration]
    reveal_type(step(decay, 0 * s, 1 * kg, 1 * s))  # reveals: Quantity[Mass]
    reveal_type(step(lambda t, y: -y / h, 0 * s, 1 * m, 1 * s))  # reveals: Quantity[Length]
    step(decay, 0 * s, 1 * m, 1 * s)  # expect: dimension-mismatch
    step(lambda t, y: -y, 0 * s, 1 * m, 1 * s)  # expect: dimension-mismatch
    reveal_type(derivative(fallen, 1 * s, 0.01 * s))  # reveals: Quantity[Speed]
    reveal_type(derivative(lambda x: x**3, 1 * m, 0.01 * m))  # reveals: Quantity[Area]
    wrong: Quantity[Length] = derivative(lambda x: x**3, 1 * m, 0.01 * m)  # expect: dimension-mismatch
    spent: Quantity[Energy] = integrate(load, clock)
    reveal_type(total(*legs))  # reveals: Quantity[Length]
    total(1 * m, 2 * m, 3 * s)  # expect: dimension-mismatch
    speeds: list[Quantity[Speed]] = [rate(leg, 1 * s) for leg in legs]
    sides: list[Quantity[Length]] = list(map(root, [1 * m**2]))
    areas: list[Quantity[Area]] = list(map(root, [1 * m**2]))  # expect: dimension-mismatch
    pace: Rate[Length] = 3 * m / s
    pace = 3 * m  # expect: dimension-mismatch

    def squared(value: Quantity[D]) -> Quantity[Mul[D, D]]:
        return value * value

    reveal_type(squared(1 * m))  # reveals: Quantity[Area]


@dataclass
class Series(Generic[D]):
    values: list[Quantity[D]]
    step: Quantity[Time]
    limit: Quantity[Div[D, Time]] | None = None

    def __iter__(self) -> Iterator[Quantity[D]]:
        return iter(self.values)

    def __getitem__(self, index: int) -> Quantity[D]:
        return self.values[index]

    @property
    def area(self) -> Quantity[Mul[D, Time]]:
        return sum(self.values) * self.step

    def slopes(self) -> "Series[Div[D, Time]]":
        return Series([(b - a) / self.step for a, b in zip(self.values, self.values[1:])], self.step)

    def scaled(self, factor: Quantity[E]) -> "Series[Mul[D, E]]":
        return Series([value * factor for value in self.values], self.step)

    def __mul__(self, other: "Series[E]") -> "Series[Mul[D, E]]":
        return Series([a * b for a, b in zip(self, other)], self.step)

    def exceeds(self, limit: Quantity[Div[D, Time]]) -> bool:
        return max(self.slopes()) > limit


def classes(track: Series[Length], shares: Series[Dimensionless]) -> float:
    reveal_type(Series([1 * m], 1 * s, 2 * m / s))  # reveals: Series[Length]
    Series([1 * m], 1 * s, 2 * m)  # expect: dimension-mismatch
    reveal_type(Series[Length]([], 1 * s, 2 * m / s))  # reveals: Series[Length]
    reveal_type(track.slopes().slopes()[0])  # reveals: Quantity[Acceleration]
    reveal_type(track.slopes().area)  # reveals: Quantity[Length]
    reveal_type(track.scaled(2 * m))  # reveals: Series[Area]
    reveal_type(track * track)  # reveals: Series[Area]
    track.exceeds(3 * m / s)
    track.exceeds(3 * m)  # expect: dimension-mismatch
    track.limit = 3 * m / s
    track.limit = 3 * s  # expect: dimension-mismatch
    speeds: Series[Speed] = track  # expect: assignment
    shares.values.append(0.5)
    return shares[0]


@dataclass
class Vec(Generic[D]):
    x: Quantity[D]
    y: Quantity[D]
    def __add__(self, o: "Vec[D]") -> "Vec[D]": return Vec(self.x + o.x, self.y + o.y)
    def __mul__(self, k: Quantity[E]) -> "Vec[Mul[D, E]]": return Vec(self.x * k, self.y * k)
    def __rmul__(self, k: Quantity[E]) -> "Vec[Mul[D, E]]": return self * k
    def __truediv__(self, k: Quantity[E]) -> "Vec[Div[D, E]]": return Vec(self.x / k, self.y / k)
    def dot(self, o: "Vec[E]") -> Quantity[Mul[D, E]]: return self.x * o.x + self.y * o.y
    def norm(self) -> Quantity[D]: return math.sqrt(self.dot(self))
    @classmethod
    def both(cls, v: Quantity[D]) -> "Vec[D]": return cls(v, v)
    @staticmethod
    def sq(v: Quantity[E]) -> Quantity[Mul[E, E]]: return v * v


def vectors(place: Vec[Length], push: Vec[Force]) -> Vec[Torque]:
    pace = place / s
    place += pace * s + (2 * s) * pace + place * 0.5 + 0.5 * place
    place = place + pace  # expect: operator
    reveal_type(Vec.both(1 * kg).norm())  # reveals: Quantity[Mass]
    reveal_type(Vec.sq(1 * m))  # reveals: Quantity[Area]
    Vec(1 * m, 1 * s)  # expect: dimension-mismatch
    return push * place.norm()


class Model(Generic[D]):
    def slope(self, state: Quantity[D]) -> Quantity[Div[D, Time]]:
        raise NotImplementedError

    def push(self, flow: Quantity[Div[D, Time]]) -> None: ...


class Tank(Model[Volume]):
    def slope(self, state: Quantity[Volume]) -> Quantity[VolumeFlowRate]:
        return -state / h

    def push(self, flow: Quantity[VolumeFlowRate]) -> None:
        super().push(flow)


class Leaky(Model[Volume]):
    def slope(self, state: Quantity[Volume]) -> Quantity[Speed]:  # expect: dimension-mismatch
        return 1 * m / s


Depth = Kind[Length, Literal["depth"]]
Pixels: TypeAlias = BaseDim[Literal["pixel"]]
Price: TypeAlias = Div[Money, Energy]
px = unit_of(Pixels)


def own_kinds(up: Quantity[Altitude], down: Quantity[Depth], gap: Quantity[Length], price: Quantity[Price]) -> Quantity[Money]:
    up = 300 * m + up + gap
    gap = down
    up = down  # expect: kind-mismatch
    print(up + down)  # expect: kind-mismatch
    up = as_kind(-down, Altitude)
    up = 3 * s  # expect: dimension-mismatch
    climb: Quantity[Speed] = up / s
    print(3 * EUR + 4 * px)  # expect: dimension-mismatch
    print(value_in(price, EUR / kWh), (96 * px / m) * gap + 2 * px, 5 * unit_of(Altitude) + up)
    print(float(3 * EUR))  # expect: dimension-mismatch
    reveal_type(as_kind(3 * m / s, Div[Length, Time]))  # reveals: Quantity[Speed]
    print(as_kind(up, int))  # expect: invalid-dimension
    return price * 3 * kWh


def named_by_unit(snap: Quantity[Snap], spent: Quantity[DimOf[Literal["kWh"]]], anything: Quantity[Any]) -> Quantity[Jolt]:
    torque: Quantity[Torque] = spent  # expect: kind-mismatch
    print(anything + spent, anything * 2)
    return snap * s


a: Quantity[DimOf[Literal["m/blorp"]]]  # expect: invalid-dimension
b: Quantity[DimOf[Literal["J/°C"]]]  # expect: celsius-in-derived-unit
c: Quantity[DimOf[Literal["m**9**9**9"]]]  # expect: invalid-dimension
d: Quantity[DimOf[Literal[3]]]  # expect: invalid-dimension
e: Quantity[DimOf]  # expect: invalid-dimension
f: Quantity[DimOf[Length]]  # expect: invalid-dimension
g: Quantity[Pow[Length, Literal[1000000000]]]  # expect: invalid-dimension
i: Quantity[Pow[Length, Literal["1/0"]]]  # expect: invalid-dimension
j: Quantity[Pow[Pow[Pow[Length, Literal[99]], Literal[99]], Literal[99]]]  # expect: dimension-mismatch
k: Quantity[Mul[Length]]  # expect: invalid-dimension
n: Quantity[Mul[Length, int]]  # expect: invalid-dimension
o: Quantity[float]  # expect: invalid-dimension
p: Quantity[Length, Time]  # expect: type-arg
q: Quantity  # expect: type-arg
r: Quantity[BaseDim[Literal["L"]]]  # expect: invalid-dimension
t: Quantity[Kind[Length, Literal[""]]]  # expect: invalid-dimension
u: Quantity[DimOf[Literal["((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((m"]]]  # expect: invalid-dimension
print(a, b, m**1e400)  # expect: dimension-mismatch
