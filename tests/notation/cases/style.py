from typing import Annotated

import pint

from dimcheck import Quantity
from dimcheck.dimensions import Diameter, Radius

ureg = pint.UnitRegistry()


def units(x, axes):
    ureg.Quantity(x, "W/m**2/K")  # repeated-solidus: W/(m**2*K)
    a: Annotated[float, "N×m"]  # product-notation: N·m
    b: Annotated[float, "cdsr"]  # product-notation: cd·sr
    ureg.Quantity(x, "m/s*kg")  # product-notation: m*kg/s
    ureg.Quantity(x, "ppm")  # parts-per
    x * ureg.psi  # deprecated-unit
    c: Annotated[float, "dyn/cm"]  # deprecated-unit
    ureg.Quantity(x, "gal")  # ambiguous-unit
    ureg.Quantity(x, "s").to("year")  # ambiguous-unit
    ureg.Quantity(x, "km/hr")  # nonstandard-symbol: km/h
    ureg.Quantity(x, "degK")  # nonstandard-symbol: K
    axes.set_xlabel("Volume (cc)")  # nonstandard-symbol: cm³
    axes.set_xlabel("Area (sq m)")  # nonstandard-symbol: m²
    axes.set_xlabel("Mass (kg.)")  # nonstandard-symbol: kg
    axes.set_xlabel("Size (um)")  # nonstandard-symbol: μm
    axes.set_xlabel("Force (Newtons)")  # nonstandard-symbol: newtons
    axes.set_xlabel("Supply (psig)")  # qualified-unit
    axes.set_xlabel("Supply (V_rms)")  # qualified-unit
    axes.set_xlabel("Salt (wt%)")  # qualified-unit
    axes.set_xlabel("Output (hW)")  # prefix-choice
    axes.set_xlabel("Cost (k$)")  # prefix-choice
    ureg.Quantity(x, "kmin")  # prefix-choice


def output(x, axes):
    print("mains: 230V")  # value-spacing: 230 V
    print(f"room: {x:.1f}°C")  # value-spacing: 1f} °C
    print("{}% full".format(x))  # value-spacing: {} %
    print("slope: 35 °")  # value-spacing: 35°
    print("U=12 V")  # value-spacing: U = 12 V
    print("gap: .5 m")  # number-format: 0.5 m
    print("1,234,568 m")  # number-format: 1 234 568 m
    print("bearing 17°15′")  # number-format
    print("n = 1.33 1")  # number-format
    print("Re = 1.32 k")  # number-format
    print("0.000004 m³")  # number-format
    print("24 × 36 mm")  # number-format
    print("2 kg·3 m/s²")  # number-format
    print("1 lbf = 4.448 N")  # number-format: ≈
    print("melts at 933 °K")  # nonstandard-symbol: 933 K
    print(f"temperature: {x} C")  # nonstandard-symbol: °C
    print(f"took {x} sec")  # nonstandard-symbol: s
    print("5 kg. each")  # nonstandard-symbol: 5 kg each
    print("5 Newtons")  # nonstandard-symbol: newtons
    print("50 kWp")  # qualified-unit
    print("5 ppm")  # parts-per
    axes.set_xlabel("Rotor weight (kg)")  # weight-for-mass
    tank: Annotated[float, "gal"]  # ambiguous-unit
    size_bits = x.size_kbit * 1024  # binary-prefix
    axes.set_title("$5 kg$")  # italic-unit


def girth(diameter): ...
def bore(size: Quantity[Diameter]): ...


def names(radius, impulse, size, arm: Quantity[Radius], gauge_pressure):
    girth(radius)  # sibling-quantity
    bore(arm)  # sibling-quantity
    momentum = impulse  # sibling-quantity
    absolute_pressure = gauge_pressure  # sibling-quantity
    weight = 70 * ureg.kg  # weight-for-mass
    allowed_load_kg = 500  # weight-for-mass
    wattage = 60  # quantity-name
    KB = 1024  # binary-prefix
    size_gb = size / 2**30  # binary-prefix


def loss(inside_degC, outside_kelvin): ...  # mixed-temperature-scales


def permitted(x, radius, axes):
    rise: Annotated[float, "°C"]
    legacy: Annotated[float, "Btu/(ft^2*h*degF)"]
    insulance: Annotated[float, "ft^2*h*degF/Btu"]
    angular_frequency: Annotated[float, "1/s"]
    energy: Annotated[float, "W*s"]
    torque: Annotated[float, "Nm"]
    a: Annotated[float, "J/(gK)"]
    b: Annotated[float, "Wm⁻²K⁻¹"]
    c: Annotated[float, "kg m² s⁻²"]
    d: Annotated[float, "W/(m · K)"]
    e: Annotated[float, "s⁻¹/sr"]
    f: Annotated[float, "l"]
    g: Annotated[float, "g/cm^3"]
    h: Annotated[float, "Ω/km"]
    i: Annotated[float, "hPa"]
    j: Annotated[float, "‰"]
    altitude: Annotated[float, "ft"]
    speed: Annotated[float, "kn"]
    blood_pressure: Annotated[float, "mmHg"]
    food_energy: Annotated[float, "kcal"]
    k: Annotated[float, "calIT"]
    m: Annotated[float, "gal (US)"]
    n: Annotated[float, "mmH₂O"]
    body_weight = 70 * ureg.kg
    girth(2 * radius)
    axes.set_xlabel("Age (years)")
    print("230 V, 18.9 °C, 85 %, 35°, 1 in = 25.4 mm, 1 km = 1000 m, 2.347 82(32) m, %d items, (24 mm)×(36 mm)")
    print(f"charge: {x} C. It weighs 5 kg. Next")
    css = "width: 100%"
