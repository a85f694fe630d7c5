"""Seeded typed programs, some of them wrong, that run both on dimcheck's erased units and on pint's."""

import random
import re

HEADER = """\
import math
from typing import TypeVar

import numpy as np

from dimcheck import Quantity, QuantityArray, value_in
from dimcheck.dimensions import *
from dimcheck.units import K, cm, deg, degC, degF, delta_degC, h, km, m, minute, percent, rad, s

D = TypeVar("D")


def change(after: Quantity[D], before: Quantity[D]) -> Quantity[D]:
    return after - before


def middle(low: Quantity[D], high: Quantity[D]) -> Quantity[D]:
    return low + (high - low) / 2
"""
# Each sort of value with its annotation and its units.
SORTS = {
    "L": ("Length", "m km cm"),
    "T": ("Time", "s minute h"),
    "V": ("Speed", "(m/s) (km/h)"),
    "A": ("Angle", "deg rad"),
    "C": ("CelsiusTemperature", "degC degF"),
    "K": ("Temperature", "K"),
    "W": ("TemperatureDifference", "delta_degC"),
    "R": ("Dimensionless", "percent"),
}
# `{X}` is a value of the same sort, `{u}` one of its units, `{n}` a number, and a capital any value of that sort.
# `{C0}` is no formula. In `2 * air / other` pint doubles the reading, where a law needs the kelvins doubled.
ANY_SORT = """
max({X}, {X}); min([{X}, {X}]); ({X} if {X} > {X} else {X}); sorted([{X}, {X}])[0]; middle({X}, {X})
(value_in({X}, {u}) * {u}); (np.array([{n}, {n}]) * {u}).max(); (np.array([{n}, {n}]) * {u}).mean()
np.maximum({X}, {X}); np.clip({X}, {X}, {X}); np.maximum({X}, 0); ({X} if {X} > 0 else {X}); ({X} if {X} > {n} else {X})
({X} + {X}); ({X} - {X})
({n} * {X}); ({X} / {n}); (-{X}); abs({X}); sum([{X}, {X}]); change({X}, {X}); ({X} % {X}); ({X} + {n}); np.abs({X})
np.negative({X}); np.hypot({X}, {X}); (np.array([{n}, {n}]) * {u}).sum(); np.linspace({X}, {X}, 3)[1]
"""
BY_SORT = {
    "L": "({V} * {T}); ({L} * {R}); ({L} * np.sin({A})); np.sqrt({L} * {L}); ({L} * {A} / rad)",
    "T": "({L} / {V}); ({T} * ({K0} / {K0}))",
    "V": "({L} / {T}); ({V} * np.cos({A}))",
    "A": "np.arctan2({L}, {L}); (90 - {A}); ({A} % 360); ({A} * deg); (math.degrees({n}) * deg); ({A} % (2 * math.pi))",
    "C": "({C} + {W}); ({C} - {W}); ({K} - 273.15 * K); ({C} + ({C} - {C}) / 2); {K}",
    "K": "({C} + 273.15 * K); ({K} + {W}); (value_in({C}, degC) * K); {C}; ({K0} * {R})",
    "W": "({C} - {C}); change({C}, {C}); ({W} * {R})",
    "R": "({L} / {L}); ({W} / {W}); ({C0} / {C0}); np.exp(-{T} / {T}); ({V} * {T} / {L})",
}


def program(seed, count):
    """The source of a module whose functions `case0`, `case1` and so on each give one plain number."""
    chance = random.Random(seed)
    return HEADER + "".join(_function(chance, f"case{number}") for number in range(count))


def _function(chance, name):
    lines, variables = [], {sort: [] for sort in SORTS}
    for number in range(chance.randint(0, 2)):
        sort = chance.choice(list(SORTS))
        annotation = f": Quantity[{SORTS[sort][0]}]" if chance.random() < 0.5 else ""
        lines.append(f"x{number}{annotation} = {_value(chance, sort, variables, 1)}")
        variables[sort].append(f"x{number}")
    sort = chance.choice([sort for sort, names in variables.items() if names] or list(SORTS))
    lines.append(f"return float(value_in({_value(chance, sort, variables, 2)}, {_unit(chance, sort)}))")
    return f"\n\ndef {name}() -> float:\n" + "".join(f"    {line}\n" for line in lines)


def _unit(chance, sort):
    return chance.choice(SORTS[sort][1].split())


def _value(chance, sort, variables, depth):
    if chance.random() < 0.02:
        sort = chance.choice(list(SORTS))
    if depth == 0 or (depth == 1 and chance.random() < 0.5):
        literal = f"({chance.randint(-200, 900) / 10 + 0.03:.2f} * {_unit(chance, sort)})"
        return chance.choice([literal, *variables[sort], *variables[sort]])

    def filled(field):
        if field[1] in "nu":
            return _unit(chance, sort) if field[1] == "u" else chance.choice(["2", "3", "0.5", "45", "7.5"])
        return _value(chance, sort if field[1] == "X" else field[1], variables, 0 if field[2] else depth - 1)

    forms = re.split(r"; |\n", (ANY_SORT if chance.random() < 0.6 else BY_SORT[sort]).strip())
    return re.sub(r"\{(\w)(0?)\}", filled, chance.choice(forms))
