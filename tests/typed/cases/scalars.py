import math
from collections import defaultdict
from dataclasses import dataclass, field, replace
from fractions import Fraction
from math import pi
from typing import Final, NamedTuple, NewType, TypedDict

from dimcheck import Quantity, as_kind, format_in, value_in
from dimcheck.constants import boltzmann_constant, molar_gas_constant, planck_constant, speed_of_light
from dimcheck.dimensions import *
from dimcheck.units import A, Hz, J, K, N, Pa, V, W, cd, dB, deg, degC, degF, delta_degC, h, kg, km, lm, m, mol, percent, rad, rpm, s, sr

import library
from library import TWO_PI

THIRD: Final = 1 / 3
SQUARE = 2
FULL_TURN = 2 * pi


def takes_float(x: float) -> float:
    return x


def takes_ratio(x: Quantity[Efficiency]) -> Quantity[Dimensionless]:
    return 1 - x


def pure_numbers(gap: Quantity[Length], turn: Quantity[Angle], share: Quantity[Dimensionless]) -> float:
    takes_ratio(0.8)
    takes_ratio(1)
    takes_ratio(80 * percent)
    takes_ratio(gap / km)
    takes_ratio(turn)  # expect: kind-mismatch
    takes_ratio(gap)  # expect: dimension-mismatch
    takes_float(share)
    takes_float(gap / km)
    takes_float(gap)  # expect: dimension-mismatch
    shares: list[float] = [share, gap / m, 0.5]
    others: list[Quantity[Dimensionless]] = [0.5, share]
    z: complex = share
    count: int = share  # expect: assignment
    scale = 1.0
    scale *= gap / km
    ratio = gap / km
    ratio = 0.5
    ratio += 1
    solid: Quantity[SolidAngle] = 2.0 * turn  # expect: kind-mismatch
    reveal_type(2.0 * turn)  # reveals: _PureQuantity[PlaneAngle]
    reveal_type(gap // km)  # reveals: float
    reveal_type(2 ** (gap / km))  # reveals: float
    print(range(round(gap / km)), range(math.ceil(gap / m)), range(int(gap // m)), 0 < share < 1, 1.0 == share)
    print(f"{share:.1%}", "%.2f" % share, [1.0, 2.0][int(share)], shares, others, z)
    return share


def default_angle(turn: Quantity[Angle] = 0.0, limit: Quantity[Length] = 5 * s) -> Quantity[Angle]:  # expect: dimension-mismatch
    return math.asin(0.5)


class Oscillator:
    TURN = 2 * math.pi

    def __init__(self, tone: Quantity[Frequency]) -> None:
        self.tone = tone
        self.phase = 0 * rad

    @property
    def omega(self) -> Quantity[AngularFrequency]:
        return self.TURN * self.tone

    def advance(self, step: Quantity[Time]) -> None:
        self.phase += self.omega * step
        self.phase %= 2 * pi
        self.phase += step  # expect: dimension-mismatch


def factors_of_pi(tone: Quantity[Frequency], omega: Quantity[AngularFrequency], n: int) -> None:
    turn = 2 * math.pi
    spin: Quantity[AngularFrequency]
    spin = 2 * pi * tone
    spin = tone * 2 * pi
    spin = math.tau * n * tone
    spin = turn * tone
    spin = FULL_TURN * tone
    spin = TWO_PI * tone
    spin = library.TWO_PI * tone
    spin = library.ANNOTATED_TURN * tone
    spin = 6.283185 * tone
    spin = library.SEVEN * tone  # expect: kind-mismatch
    spin = 2.0 * tone  # expect: kind-mismatch
    spin = 3000 * rpm
    beat: Quantity[Frequency] = omega / (2 * pi)
    beat = omega / TWO_PI
    beat = omega / 60  # expect: kind-mismatch
    print(value_in(omega, rpm), value_in(tone, Hz), value_in(tone, 1 / s))
    print(value_in(omega, Hz))  # expect: kind-mismatch


def rebinding(radius: Quantity[Radius], height: Quantity[Height], work: Quantity[Work], heat: Quantity[Heat]) -> None:
    total = 0 * m
    total += radius
    total = height
    energy = work
    energy = heat
    energy = 3 * N * m
    energy += heat
    room = 20 * degC
    room = 300 * K
    room += 2 * delta_degC
    room = (room + 290 * K) / 2
    radii: list[Quantity[Radius]] = [radius]
    lengths: list[Quantity[Length]] = radii
    total *= 2 * m  # expect: dimension-mismatch
    count = 0.0
    count += radius  # expect: dimension-mismatch


def zeros(gap: Quantity[Length], flag: bool) -> Quantity[Length]:
    print(gap > 0, 0 < gap, 0.0 <= gap < 1 * km, gap != 0, gap == 0.0, 0 - gap, gap + 0, gap < math.inf, gap > -float("inf"))
    print(0 < gap < 1)  # expect: dimension-mismatch
    print(1.5 < gap)  # expect: dimension-mismatch
    print(1.5 == gap)  # expect: dimension-mismatch
    print(1 - gap)  # expect: dimension-mismatch
    print(gap == None, gap is None, not gap, gap or 1 * m, gap in (1 * m, 2 * m))
    clipped = gap if flag else 0 * m
    return max(clipped, 0)


def exponents(side: Quantity[Length], tank: Quantity[Volume], power: float) -> None:
    n = 3
    reveal_type(side**SQUARE)  # reveals: Quantity[Area]
    reveal_type(side**n)  # reveals: Quantity[Volume]
    reveal_type(tank**THIRD)  # reveals: Quantity[Length]
    reveal_type(tank ** Fraction(2, 3))  # reveals: Quantity[Area]
    reveal_type((side**1.5) ** (2 / 3))  # reveals: Quantity[Length]
    reveal_type(side**-2.0 * tank)  # reveals: Quantity[Length]
    reveal_type((1 - power**2) ** 0.5 * side)  # reveals: Quantity[Length]
    reveal_type(side * 2**n)  # reveals: Quantity[Length]
    reveal_type(power**0.5)  # reveals: Any
    print(side**power)  # expect: dimension-mismatch
    for k in range(3):
        print(side**k)  # expect: dimension-mismatch


def one_report_each(gap: Quantity[Length], wait: Quantity[Time]) -> Quantity[Energy]:
    bad = gap + wait  # expect: dimension-mismatch
    print(bad * 2 + gap, math.sqrt(bad), bad > wait, takes_float(bad), value_in(bad, kg))
    bad = 3 * kg
    print(gap * (gap + wait) / s - 2 * kg)  # expect: dimension-mismatch
    print(2.5 * math.exp(wait) * gap)  # expect: dimension-mismatch
    print(gap * math.exp(wait))  # expect: dimension-mismatch
    print([leg + wait for leg in [gap]])  # expect: dimension-mismatch
    print(sorted([gap], key=lambda leg: leg + wait))  # expect: dimension-mismatch
    print(gap + wait)  # type: ignore[dimension-mismatch]
    takes_float(gap)  # type: ignore[dimension-mismatch]
    return bad


def unions(maybe: Quantity[Length] | None, either: Quantity[Length] | Quantity[Time], loose: float | Quantity[Dimensionless]) -> None:
    print(maybe * 2)  # expect: operator
    reveal_type((maybe or 1 * m) * 2)  # reveals: Quantity[Length]
    reveal_type(1 / s * either)  # reveals: Quantity[Speed] | _PureQuantity[Dim[Literal['1']]]
    print(either + 1 * m)  # expect: dimension-mismatch
    reveal_type(1 * m * loose)  # reveals: Quantity[Length]
    maybe = 3 * s  # expect: dimension-mismatch
    print("x" * (1 * m))  # expect: operator
    print((1 * m).value)  # expect: attr-defined


def celsius(amount: Quantity[AmountOfSubstance], inlet: Quantity[CelsiusTemperature], outlet: Quantity[Temperature]) -> None:
    print(amount * molar_gas_constant * (20 * degC) / m**3, boltzmann_constant * inlet, (20 * degC) ** 4, inlet / K)
    print(20 * degC / K, (20 * degC) / (300 * K), 1 - (20 * degC) / (500 * degC), -40 * degF, 20 * degC * molar_gas_constant)
    print(2 * degC / s)  # expect: celsius-in-derived-unit
    print(2 * degF / (10 * s))  # expect: celsius-in-derived-unit
    print(2 * degC * m / W)  # expect: celsius-in-derived-unit
    print(4186 * J / (kg * degC))  # expect: celsius-in-derived-unit
    print(4186 * J / kg / degC)  # expect: celsius-in-derived-unit
    print(degC / s)  # expect: celsius-in-derived-unit
    print(degC**2)  # expect: celsius-in-derived-unit
    print(1e-5 / degC)  # expect: celsius-in-derived-unit
    print(degC * 20)  # expect: celsius-in-derived-unit
    print(inlet / degC)  # expect: celsius-in-derived-unit
    print(inlet + outlet)  # expect: temperature-sum
    print(value_in(outlet, delta_degC))  # expect: temperature-vs-difference
    mean: Quantity[Temperature] = 0.5 * inlet + 0.5 * outlet
    rise: Quantity[TemperatureDifference] = abs(outlet - inlet)
    rise = outlet  # expect: temperature-vs-difference
    print(format_in(mean, "°C", ".1f"), format_in(rise, "K"))
    print(format_in(rise, "°C"))  # expect: temperature-vs-difference
    print(format_in(rise, "km/h"))  # expect: dimension-mismatch
    print(format_in(rise / s, "°C/s"))  # expect: celsius-in-derived-unit
    print(format_in(rise, "blorp"))  # expect: invalid-dimension


def light(beam: Quantity[LuminousIntensity], night: Quantity[ScotopicLuminousFlux], day: Quantity[LuminousFlux]) -> None:
    desk: Quantity[Illuminance] = beam * math.cos(30 * deg) / (2 * m) ** 2
    total: Quantity[LuminousFlux] = 4 * pi * beam
    total = 100 * cd * sr + 3 * lm
    night = 3 * lm
    print(night + day)  # expect: kind-mismatch
    total = night  # expect: kind-mismatch
    total = as_kind(night, LuminousFlux)


def levels(hum: Quantity[SoundPressureLevel], pressure: Quantity[Pressure], blade: Quantity[RockwellHardness]) -> None:
    level: Quantity[SoundPressureLevel] = 20 * math.log10(pressure / (20e-6 * Pa)) * dB
    print(10 ** (value_in(hum - level, dB) / 10), blade > 60, max(blade, as_kind(58, RockwellHardness)))
    print(hum**2)  # expect: level-misuse
    print(sum([blade, blade]))  # expect: ordinal-arithmetic
    print(-blade)  # expect: ordinal-arithmetic
    print(blade + 1)  # expect: ordinal-arithmetic


@dataclass(frozen=True)
class Body:
    mass: Quantity[Mass] = 1 * kg
    path: list[Quantity[Length]] = field(default_factory=list)
    speed: Quantity[Speed] = field(default=0 * m / s)


class Point(NamedTuple):
    x: Quantity[Length]
    t: Quantity[Time]


class Row(TypedDict):
    load: Quantity[Power]


Ceiling = NewType("Ceiling", Quantity[Length])


@dataclass
class Vector:
    x: Quantity[Length]

    def __rmul__(self, factor: Quantity[Dimensionless]) -> "Vector":
        return Vector(factor * self.x)


def containers(body: Body, row: Row, ceiling: Ceiling) -> tuple[Quantity[Length], Quantity[Time]]:
    body.path.append(3 * s)  # expect: dimension-mismatch
    replace(body, mass=2 * m)  # expect: dimension-mismatch
    Point(1 * m, 2 * m)  # expect: dimension-mismatch
    row["load"] = 3 * J  # expect: dimension-mismatch
    row = {"load": 3 * V * A}
    legs: list[Quantity[Length]] = [1 * m, 2 * s]  # expect: dimension-mismatch
    legs = [k * s for k in range(3)]  # expect: dimension-mismatch
    by_name: dict[str, Quantity[Length]] = {"a": 1 * s}  # expect: dimension-mismatch
    spent: defaultdict[str, Quantity[Energy]] = defaultdict(lambda: 0 * J)
    spent["a"] += 3 * W * h
    spent["a"] += 3 * W  # expect: dimension-mismatch
    reveal_type(spent.get("a", 0 * N * m) / J * m)  # reveals: Quantity[Length]
    reveal_type(ceiling / s)  # reveals: Quantity[Speed]
    reveal_type((2 * m / km) * Vector(1 * m))  # reveals: Vector
    photon: Quantity[Energy] = planck_constant * speed_of_light / (500e-9 * m)
    return 1 * s, 1 * m  # expect: dimension-mismatch


def across_modules() -> Quantity[Speed]:
    library.tighten(library.PRELOAD)
    library.tighten(library.SPENT)  # expect: kind-mismatch
    library.derate(0.5)
    takes_float(library.derate(library.SHARE))
    return library.DISTANCE / library.PRELOAD  # expect: dimension-mismatch


def a_mistake_does_not_hide_the_next(gap: Quantity[Length], wait: Quantity[Time]) -> None:
    gap += wait  # expect: dimension-mismatch
    gap *= wait  # expect: dimension-mismatch
    gap = 2 * (gap + wait)  # expect: dimension-mismatch
    print(gap + wait)  # expect: dimension-mismatch
    gap = math.sqrt((gap + wait) ** 2)  # expect: dimension-mismatch
    print(gap + wait)  # expect: dimension-mismatch
    gap = as_kind(wait, Length)  # expect: dimension-mismatch
    print(gap + wait)  # expect: dimension-mismatch


def zero_as_a_fallback(gap: Quantity[Length], legs: dict[str, Quantity[Length]], either: Quantity[Length] | float) -> None:
    clamped = gap if gap > 0 else 0
    print(clamped + gap, gap - clamped, clamped < gap, legs.get("a", 0.0) + gap, gap + 0j, gap ** (2**1) + gap * gap)
    reveal_type(clamped * kg)  # reveals: Quantity[Dim[Literal['L M']]]
    reveal_type(sum(leg if leg > 0 else 0 for leg in legs.values()))  # reveals: Quantity[Length]
    print(clamped + 1 * s)  # expect: dimension-mismatch
    print(legs.get("a", 1) + gap)  # expect: dimension-mismatch
    print(either + gap)  # expect: dimension-mismatch


def power_triangle(whole: Quantity[ApparentPower], active: Quantity[ActivePower], phase: Quantity[Angle], turn: Quantity[Torque]) -> None:
    factor = math.cos(phase)
    active = whole * factor
    reactive: Quantity[ReactivePower] = whole * math.sin(phase)
    reactive = active * (math.tan(phase) - math.tan(0.2))
    whole = active / math.cos(phase)
    whole = active + 1j * reactive
    reactive = 2 * active  # expect: kind-mismatch
    whole = active + 1 * V * A  # expect: kind-mismatch
    print(turn * factor + 1 * J)  # expect: kind-mismatch


def levels_are_not_numbers(hum: Quantity[SoundPressureLevel]) -> None:
    print(hum > 0, max(hum, -math.inf), 10 ** (hum / (10 * dB)), math.exp(hum))
    print(hum > 85)  # expect: level-misuse
    print(hum - 20 * math.log10(2))  # expect: level-misuse
    print(10 ** (hum / 10))  # expect: level-misuse
    print(math.log10(hum))  # expect: level-misuse
    print(math.sin(hum))  # expect: level-misuse
    print(math.sin(1 * sr))  # expect: kind-mismatch
