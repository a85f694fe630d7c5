from typing import Literal

from dimcheck import BaseDim, DimOf, Div, Kind, Mul, Quantity, QuantityArray, as_kind, unit_of
from dimcheck.dimensions import Length, Speed, Time
from dimcheck.units import m, s

type Jerk = DimOf[Literal["m/s^3"]]
type Altitude = Kind[Length, Literal["altitude"]]
type Depth = Kind[Length, Literal["depth"]]
type Money = BaseDim[Literal["money"]]
type Wage = Div[Money, Time]
type Rate[D] = Quantity[Div[D, Time]]
type Metres = Quantity[Length]
type Loop = Mul[Loop, Length]  # expect: misc
EUR = unit_of(Money)


def rate[D](change: Quantity[D], span: Quantity[Time]) -> Rate[D]:
    return change / span


def product[A, B](left: Quantity[A], right: Quantity[B]) -> Quantity[Mul[B, A]]:
    return left * right


def not_a_rate[D](change: Quantity[D], span: Quantity[Time]) -> Quantity[Div[D, Time]]:
    return change * span  # expect: dimension-mismatch


class Integrator[D]:
    def __init__(self, start: Quantity[D]) -> None:
        self.total = start
        self.last = start / s

    def add(self, flow: Quantity[Div[D, Time]], span: Quantity[Time]) -> Quantity[D]:
        self.total += flow * span
        self.total += flow  # expect: dimension-mismatch
        return self.total

    def times[E](self, factors: QuantityArray[E]) -> QuantityArray[Mul[D, E]]:
        return self.total * factors


def use(up: Quantity[Altitude], gap: Metres, wage: Quantity[Wage], clock: QuantityArray[Time]) -> Quantity[Jerk]:
    pace: Rate[Length] = rate(gap, 2 * s)
    paid: Quantity[Money] = product(wage, 3 * s) + 2 * EUR
    down: Quantity[Depth] = up  # expect: kind-mismatch
    down = as_kind(up, Depth)
    odometer = Integrator(0 * m)
    reveal_type(odometer.add(pace, 1 * s))  # reveals: Quantity[Length]
    reveal_type(odometer.last)  # reveals: Quantity[Speed]
    odometer.add(gap, 1 * s)  # expect: dimension-mismatch
    track: QuantityArray[Length] = Integrator(pace).times(clock)
    wrong: Quantity[Speed] = paid  # expect: dimension-mismatch
    return rate(rate(pace, s), s)
