"""Definitions that the other cases import."""

import math
from typing import Final, Literal, TypeAlias, TypeVar

from dimcheck import BaseDim, Div, Kind, Quantity, unit_of
from dimcheck.dimensions import Dimensionless, Length, Time, Torque
from dimcheck.units import J, N, km, m

D = TypeVar("D")

TWO_PI = 2 * math.pi
ANNOTATED_TURN: Final[float] = TWO_PI * 1
SEVEN = 7.0
PRELOAD = 40 * N * m
SPENT = 40 * J
DISTANCE = 3 * km
SHARE = DISTANCE / km

Altitude: TypeAlias = Kind[Length, Literal["altitude"]]
Money = BaseDim[Literal["money"]]
EUR = unit_of(Money)


def tighten(torque: Quantity[Torque]) -> None: ...


def derate(share: Quantity[Dimensionless]) -> Quantity[Dimensionless]:
    return 0.9 * share


def rate(change: Quantity[D], span: Quantity[Time]) -> Quantity[Div[D, Time]]:
    return change / span
