# Generated from the standards table by `python -m dimcheck.generate`. Do not edit.
"""Units by symbol and by name. Each is its size in coherent SI units."""

from typing import Literal as _Literal, TypeAlias as _TypeAlias

from dimcheck import Quantity as _Quantity, _dim, _TemperatureScale, dimensions as _dimensions

_U0: _TypeAlias = _Quantity[_dimensions.Length]
_U1: _TypeAlias = _Quantity[_dimensions.Mass]
_U2: _TypeAlias = _Quantity[_dimensions.Time]
_U3: _TypeAlias = _Quantity[_dimensions.ElectricCurrent]
_U4: _TypeAlias = _Quantity[_dim.Dim[_Literal["Θ"]]]
_U5: _TypeAlias = _Quantity[_dimensions.AmountOfSubstance]
_U6: _TypeAlias = _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
_U7: _TypeAlias = _Quantity[_dim.Dim[_Literal["1"]]]
_U8: _TypeAlias = _Quantity[_dimensions.PlaneAngle]
_U9: _TypeAlias = _Quantity[_dimensions.SolidAngle]
_U10: _TypeAlias = _Quantity[_dimensions.Frequency]
_U11: _TypeAlias = _Quantity[_dimensions.Force]
_U12: _TypeAlias = _Quantity[_dimensions.Pressure]
_U13: _TypeAlias = _Quantity[_dimensions.Energy]
_U14: _TypeAlias = _Quantity[_dimensions.Power]
_U15: _TypeAlias = _Quantity[_dimensions.ElectricCharge]
_U16: _TypeAlias = _Quantity[_dimensions.ElectricPotential]
_U17: _TypeAlias = _Quantity[_dimensions.Capacitance]
_U18: _TypeAlias = _Quantity[_dimensions.Resistance]
_U19: _TypeAlias = _Quantity[_dimensions.Conductance]
_U20: _TypeAlias = _Quantity[_dimensions.MagneticFlux]
_U21: _TypeAlias = _Quantity[_dimensions.MagneticFluxDensity]
_U22: _TypeAlias = _Quantity[_dimensions.Inductance]
_U23: _TypeAlias = _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
_U24: _TypeAlias = _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
_U25: _TypeAlias = _Quantity[_dimensions.Activity]
_U26: _TypeAlias = _Quantity[_dimensions.AbsorbedDose]
_U27: _TypeAlias = _Quantity[_dimensions.DoseEquivalent]
_U28: _TypeAlias = _Quantity[_dimensions.CatalyticActivity]
_U29: _TypeAlias = _Quantity[_dimensions.TemperatureDifference]
_U30: _TypeAlias = _Quantity[_dimensions.AngularVelocity]
_U31: _TypeAlias = _Quantity[_dimensions.Area]
_U32: _TypeAlias = _Quantity[_dimensions.Volume]
_U33: _TypeAlias = _Quantity[_dimensions.Speed]
_U34: _TypeAlias = _Quantity[_dimensions.Acceleration]
_U35: _TypeAlias = _Quantity[_dimensions.LinearMassDensity]
_U36: _TypeAlias = _Quantity[_dimensions.DynamicViscosity]
_U37: _TypeAlias = _Quantity[_dimensions.KinematicViscosity]
_U38: _TypeAlias = _Quantity[_dimensions.AngularMomentum]
_U39: _TypeAlias = _Quantity[_dimensions.ApparentPower]
_U40: _TypeAlias = _Quantity[_dimensions.ReactivePower]
_U41: _TypeAlias = _Quantity[_dim.Dim[_Literal["L-1"]]]
_U42: _TypeAlias = _Quantity[_dim.Family[_Literal["1"], _Literal["level"]]]
_U43: _TypeAlias = _Quantity[_dimensions.LogarithmicFrequencyInterval]
_U44: _TypeAlias = _Quantity[_dimensions.Exposure]
_U45: _TypeAlias = _Quantity[_dim.Dim[_Literal["T-1"]]]

metre: _U0
"""Metre (m): 1 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
meter: _U0
"""Metre (m): 1 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
gram: _U1
"""Gram (g): 0.001 kg. SI-opas 4; SI-opas 7.2."""
gramme: _U1
"""Gram (g): 0.001 kg. SI-opas 4; SI-opas 7.2."""
second: _U2
"""Second (s): 1 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ampere: _U3
"""Ampere (A): 1 A. SI-opas 3; SI-opas 7.4."""
amp: _U3
"""Ampere (A): 1 A. SI-opas 3; SI-opas 7.4."""
kelvin: _U4
"""Kelvin (K): 1 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
mole: _U5
"""Mole (mol): 1 mol. SI-opas 3; SI-opas 7.7."""
candela: _U6
"""Candela (cd): 1 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
one: _U7
"""One (1): 1. ISO 31-6 6-21.a; ISO 31-6 6-22.a; ISO 31-6 6-37.a; ISO 31-6 6-38.a."""
radian: _U8
"""Radian (rad): 1 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
steradian: _U9
"""Steradian (sr): 1 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
hertz: _U10
"""Hertz (Hz): 1 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
newton: _U11
"""Newton (N): 1 N. SI-opas 3; SI-opas 7.2."""
pascal: _U12
"""Pascal (Pa): 1 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
joule: _U13
"""Joule (J): 1 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
watt: _U14
"""Watt (W): 1 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
coulomb: _U15
"""Coulomb (C): 1 C. SI-opas 3; SI-opas 7.4."""
volt: _U16
"""Volt (V): 1 V. SI-opas 3; SI-opas 7.4."""
farad: _U17
"""Farad (F): 1 F. SI-opas 3; SI-opas 7.4."""
ohm: _U18
"""Ohm (Ω): 1 Ω. SI-opas 3; SI-opas 7.4."""
siemens: _U19
"""Siemens (S): 1 S. SI-opas 3; SI-opas 7.4."""
weber: _U20
"""Weber (Wb): 1 Wb. SI-opas 3; SI-opas 7.4."""
tesla: _U21
"""Tesla (T): 1 T. SI-opas 3; SI-opas 7.4."""
henry: _U22
"""Henry (H): 1 H. SI-opas 3; SI-opas 7.4."""
lumen: _U23
"""Lumen (lm): 1 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
lux: _U24
"""Lux (lx): 1 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
becquerel: _U25
"""Becquerel (Bq): 1 Bq. SI-opas 3; SI-opas 7.8."""
gray: _U26
"""Gray (Gy): 1 Gy. SI-opas 3; SI-opas 7.8."""
sievert: _U27
"""Sievert (Sv): 1 Sv. SI-opas 3; SI-opas 7.8."""
katal: _U28
"""Katal (kat): 1 kat. SI-opas 3; SI-opas 7.7."""
degree_celsius: _TemperatureScale
"""Degree Celsius (°C): steps of 1 K from 273.15 K. ISO 80000-5 5-2.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
celsius: _TemperatureScale
"""Degree Celsius (°C): steps of 1 K from 273.15 K. ISO 80000-5 5-2.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
degree_centigrade: _TemperatureScale
"""Degree Celsius (°C): steps of 1 K from 273.15 K. ISO 80000-5 5-2.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
degree_fahrenheit: _TemperatureScale
"""Degree Fahrenheit (°F): steps of 0.555555555556 K from 255.372222222 K. ISO 80000-5 5-2.A.a; SI-opas 7.3."""
fahrenheit: _TemperatureScale
"""Degree Fahrenheit (°F): steps of 0.555555555556 K from 255.372222222 K. ISO 80000-5 5-2.A.a; SI-opas 7.3."""
degree_rankine: _U4
"""Degree Rankine (°R): 0.555555555556 K. ISO 80000-5 5-1.A.a; SI-opas 7.3."""
rankine: _U4
"""Degree Rankine (°R): 0.555555555556 K. ISO 80000-5 5-1.A.a; SI-opas 7.3."""
celsius_interval: _U29
"""Celsius interval (Δ°C): 1 K."""
delta_celsius: _U29
"""Celsius interval (Δ°C): 1 K."""
fahrenheit_interval: _U29
"""Fahrenheit interval (Δ°F): 0.555555555556 K."""
delta_fahrenheit: _U29
"""Fahrenheit interval (Δ°F): 0.555555555556 K."""
degree: _U8
"""Degree (°): 0.0174532925199 rad. ISO 31-1 1-1.b; SI-opas 5; SI-opas 7.1."""
minute_of_arc: _U8
"""Minute of arc (′): 0.000290888208666 rad. ISO 31-1 1-1.c; SI-opas 5; SI-opas 7.1."""
arcminute: _U8
"""Minute of arc (′): 0.000290888208666 rad. ISO 31-1 1-1.c; SI-opas 5; SI-opas 7.1."""
second_of_arc: _U8
"""Second of arc (″): 4.8481368111e-06 rad. ISO 31-1 1-1.d; SI-opas 5; SI-opas 7.1."""
arcsecond: _U8
"""Second of arc (″): 4.8481368111e-06 rad. ISO 31-1 1-1.d; SI-opas 5; SI-opas 7.1."""
milliarcsecond: _U8
"""Milliarcsecond (mas): 4.8481368111e-09 rad. SI-opas 7.1."""
microarcsecond: _U8
"""Microarcsecond (μas): 4.8481368111e-12 rad. SI-opas 7.1."""
picoarcsecond: _U8
"""Picoarcsecond (pas): 4.8481368111e-18 rad. SI-opas 7.1."""
gon: _U8
"""Gon (gon): 0.0157079632679 rad. ISO 31-1 1-1.B.a; SI-opas 7.1."""
gradian: _U8
"""Gon (gon): 0.0157079632679 rad. ISO 31-1 1-1.B.a; SI-opas 7.1."""
revolution: _U8
"""Revolution (r): 6.28318530718 rad. SI-opas 7.1."""
turn: _U8
"""Revolution (r): 6.28318530718 rad. SI-opas 7.1."""
revolution_per_minute: _U30
"""Revolution per minute (rpm): 0.10471975512 rad/s. SI-opas 7.1."""
revolution_per_second: _U30
"""Revolution per second (rps): 6.28318530718 rad/s. SI-opas 7.1."""
minute: _U2
"""Minute (min): 60 s. ISO 31-1 1-7.b; SI-opas 5; SI-opas 7.1."""
hour: _U2
"""Hour (h): 3600 s. ISO 31-1 1-7.c; SI-opas 5; SI-opas 7.1."""
day: _U2
"""Day (d): 86400 s. ISO 31-1 1-7.d; SI-opas 5; SI-opas 7.1."""
week: _U2
"""Week (wk): 604800 s."""
julian_year: _U2
"""Julian year (yr): 31557600 s. SI-opas 7.1."""
year: _U2
"""Julian year (yr): 31557600 s. SI-opas 7.1."""
common_year: _U2
"""Common year (common year): 31536000 s. SI-opas 7.1; SI-opas 7.8."""
leap_year: _U2
"""Leap year (leap year): 31622400 s. SI-opas 7.1."""
tropical_year: _U2
"""Tropical year (a_trop): 31556926 s. ISO 31-1 1-7.B.a."""
ångström: _U0
"""Ångström (Å): 1e-10 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; SI-opas 5; SI-opas 7.1."""
angstrom: _U0
"""Ångström (Å): 1e-10 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; SI-opas 5; SI-opas 7.1."""
nautical_mile: _U0
"""Nautical mile (nmi): 1852 m. ISO 31-1 1-3.a; SI-opas 7.1."""
astronomical_unit: _U0
"""Astronomical unit (au): 149597870700 m. SI-opas 5; SI-opas 7.1."""
light_year: _U0
"""Light year (ly): 9.46073047258e+15 m. SI-opas 7.1."""
parsec: _U0
"""Parsec (pc): 3.08567758149e+16 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
inch: _U0
"""Inch (in): 0.0254 m. ISO 31-1 1-3.A.a; SI-opas 7.1."""
thou: _U0
"""Thou (thou): 2.54e-05 m. ISO 31-1 1-3.A.a."""
foot: _U0
"""Foot (ft): 0.3048 m. ISO 31-1 1-3.A.b; SI-opas 7.1."""
yard: _U0
"""Yard (yd): 0.9144 m. ISO 31-1 1-3.A.c; SI-opas 7.1."""
mile: _U0
"""Mile (mi): 1609.344 m. SI-opas 7.1."""
us_survey_foot: _U0
"""US survey foot (U.S. Survey foot): 0.304800609601 m. ISO 31-1 1-3.A.b."""
us_survey_mile: _U0
"""US survey mile (U.S. Survey mile): 1609.34721869 m. ISO 31-1 1-3.A.d."""
are: _U31
"""Are (are): 100 m². ISO 31-1 1-5.a; SI-opas 5; SI-opas 7.1."""
hectare: _U31
"""Hectare (ha): 10000 m². ISO 31-1 1-5.a; SI-opas 5; SI-opas 7.1."""
barn: _U31
"""Barn (b): 1e-28 m². SI-opas 7.1; SI-opas 7.8."""
circular_mil: _U31
"""Circular mil (cmil): 5.06707479097e-10 m². ISO 31-1 1-5.A.a."""
acre: _U31
"""Acre (acre): 4046.8564224 m². ISO 31-1 1-5.A.e; SI-opas 7.1."""
us_survey_acre: _U31
"""US survey acre (U.S. Survey acre): 4046.87260987 m². ISO 31-1 1-5.A.e."""
litre: _U32
"""Litre (L): 0.001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
liter: _U32
"""Litre (L): 0.001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
litre_before_1964: _U32
"""Litre before 1964 (l (before 1964)): 0.001000028 m³. ISO 31-1 1-6.b."""
uk_gallon: _U32
"""UK gallon (gal (UK)): 0.00454609 m³. ISO 31-1 1-6.A.d."""
imperial_gallon: _U32
"""UK gallon (gal (UK)): 0.00454609 m³. ISO 31-1 1-6.A.d."""
uk_pint: _U32
"""UK pint (pt (UK)): 0.00056826125 m³. ISO 31-1 1-6.A.e."""
uk_fluid_ounce: _U32
"""UK fluid ounce (fl oz (UK)): 2.84130625e-05 m³. ISO 31-1 1-6.A.f."""
uk_bushel: _U32
"""UK bushel (bushel (UK)): 0.03636872 m³. ISO 31-1 1-6.A.g."""
us_gallon: _U32
"""US gallon (gal (US)): 0.003785411784 m³. ISO 31-1 1-6.A.h."""
us_liquid_pint: _U32
"""US liquid pint (liq pt (US)): 0.000473176473 m³. ISO 31-1 1-6.A.i."""
us_fluid_ounce: _U32
"""US fluid ounce (fl oz (US)): 2.95735295625e-05 m³. ISO 31-1 1-6.A.j."""
us_petroleum_barrel: _U32
"""US petroleum barrel (barrel (US)): 0.158987294928 m³. ISO 31-1 1-6.A.k."""
us_bushel: _U32
"""US bushel (bu (US)): 0.0352390701669 m³. ISO 31-1 1-6.A.l."""
us_dry_pint: _U32
"""US dry pint (dry pt (US)): 0.000550610471358 m³. ISO 31-1 1-6.A.m."""
us_dry_barrel: _U32
"""US dry barrel (bbl (US)): 0.115627123584 m³. ISO 31-1 1-6.A.n."""
knot: _U33
"""Knot (kn): 0.514444444444 m/s. ISO 31-1 1-10.b; SI-opas 7.1."""
mile_per_hour: _U33
"""Mile per hour (mph): 0.44704 m/s. ISO 31-1 1-10.A.b; SI-opas 7.1."""
kilometre_per_hour: _U33
"""Kilometre per hour (kph): 0.277777777778 m/s. ISO 31-1 1-10.b; SI-opas 5; SI-opas 7.1."""
kilometer_per_hour: _U33
"""Kilometre per hour (kph): 0.277777777778 m/s. ISO 31-1 1-10.b; SI-opas 5; SI-opas 7.1."""
natural_unit_of_speed: _U33
"""Natural unit of speed (natural unit of speed): 299792458 m/s. SI-opas 7.1."""
galileo: _U34
"""Galileo (Gal): 0.01 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
tonne: _U1
"""Tonne (t): 1000 kg. SI-opas 5; SI-opas 7.2."""
metric_ton: _U1
"""Tonne (t): 1000 kg. SI-opas 5; SI-opas 7.2."""
dalton: _U1
"""Dalton (Da): 1.66053906892e-27 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
unified_atomic_mass_unit: _U1
"""Unified atomic mass unit (u): 1.66053906892e-27 kg. SI-opas 7.2."""
atomic_unit_of_mass: _U1
"""Atomic unit of mass (m_e): 9.1093837139e-31 kg. SI-opas 7.2."""
metric_carat: _U1
"""Metric carat (ct): 0.0002 kg. SI-opas 7.2."""
carat: _U1
"""Metric carat (ct): 0.0002 kg. SI-opas 7.2."""
pound: _U1
"""Pound (lb): 0.45359237 kg. ISO 80000-5 5-16.A.a; SI-opas 7.2."""
ounce: _U1
"""Ounce (oz): 0.028349523125 kg. SI-opas 7.2."""
long_ton: _U1
"""Long ton (ton (UK)): 1016.0469088 kg. SI-opas 7.2."""
short_ton: _U1
"""Short ton (ton (US)): 907.18474 kg. SI-opas 7.2."""
slug: _U1
"""Slug (slug): 14.5939029372 kg."""
tex: _U35
"""Tex (tex): 1e-06 kg/m. SI-opas 7.2."""
kilogram_force: _U11
"""Kilogram-force (kgf): 9.80665 N. SI-opas 7.2."""
kilopond: _U11
"""Kilogram-force (kgf): 9.80665 N. SI-opas 7.2."""
dyne: _U11
"""Dyne (dyn): 1e-05 N. SI-opas 7.2."""
pound_force: _U11
"""Pound-force (lbf): 4.44822161526 N. ISO 80000-5 5-6.A.a; SI-opas 7.2."""
kip: _U11
"""Kip (kip): 4448.22161526 N."""
bar: _U12
"""Bar (bar): 100000 Pa. SI-opas 7.2."""
standard_atmosphere: _U12
"""Standard atmosphere (atm): 101325 Pa. SI-opas 7.2."""
atmosphere: _U12
"""Standard atmosphere (atm): 101325 Pa. SI-opas 7.2."""
technical_atmosphere: _U12
"""Technical atmosphere (at): 98066.5 Pa. SI-opas 7.2."""
millimetre_of_water: _U12
"""Millimetre of water (mmH₂O): 9.80665 Pa. SI-opas 7.2."""
millimetre_of_mercury: _U12
"""Millimetre of mercury (mmHg): 133.322387415 Pa. SI-opas 7.2."""
inch_of_mercury: _U12
"""Inch of mercury (inHg): 3386.38864034 Pa."""
torr: _U12
"""Torr (Torr): 133.322368421 Pa. SI-opas 7.2."""
pound_force_per_square_inch: _U12
"""Pound-force per square inch (psi): 6894.75729317 Pa. SI-opas 7.2."""
kip_per_square_inch: _U12
"""Kip per square inch (ksi): 6894757.29317 Pa."""
poise: _U36
"""Poise (P): 0.1 Pa·s. SI-opas 7.2."""
stokes: _U37
"""Stokes (St): 0.0001 m²/s. SI-opas 7.2."""
watt_hour: _U13
"""Watt hour (Wh): 3600 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
electronvolt: _U13
"""Electronvolt (eV): 1.602176634e-19 J. SI-opas 5; SI-opas 7.2."""
electron_volt: _U13
"""Electronvolt (eV): 1.602176634e-19 J. SI-opas 5; SI-opas 7.2."""
erg: _U13
"""Erg (erg): 1e-07 J. SI-opas 7.2."""
calorie: _U13
"""Calorie (cal): 4.1855 J. SI-opas 7.2; SI-opas 7.3."""
fifteen_degree_calorie: _U13
"""Fifteen degree calorie (cal15): 4.1855 J. ISO 80000-5 5-6.B.a; SI-opas 7.2."""
international_table_calorie: _U13
"""International Table calorie (calIT): 4.1868 J. ISO 80000-5 5-6.B.b."""
thermochemical_calorie: _U13
"""Thermochemical calorie (calth): 4.184 J. ISO 80000-5 5-6.B.c."""
british_thermal_unit: _U13
"""British thermal unit (Btu): 1055.05585262 J. ISO 80000-5 5-6.A.a; SI-opas 7.2; SI-opas 7.3."""
metric_horsepower: _U14
"""Metric horsepower (hv): 735.49875 W. SI-opas 7.2."""
horsepower: _U14
"""Horsepower (hp): 745.699871582 W."""
atomic_unit_of_action: _U38
"""Atomic unit of action (ħ): 1.05457181765e-34 kg·m²/s. SI-opas 7.2."""
volt_ampere: _U39
"""Volt ampere (VA): 1 V·A. SI-opas 7.4."""
var: _U40
"""Var (var): 1 var. SI-opas 7.4."""
ampere_hour: _U15
"""Ampere hour (Ah): 3600 C. SI-opas 7.4."""
atomic_unit_of_charge: _U15
"""Atomic unit of charge (atomic unit of charge): 1.602176634e-19 C. SI-opas 7.4."""
gauss: _U21
"""Gauss (G): 0.0001 T."""
dioptre: _U41
"""Dioptre (dpt): 1 1/m. SI-opas 5; SI-opas 7.5."""
diopter: _U41
"""Dioptre (dpt): 1 1/m. SI-opas 5; SI-opas 7.5."""
foot_candle: _U24
"""Foot-candle (fc): 10.7639104167 lx."""
neper: _U42
"""Neper (Np): 1 Np. SI-opas 5; SI-opas 7.6."""
bel: _U42
"""Bel (bel): 1.1512925465 Np. SI-opas 5; SI-opas 7.6."""
decibel: _U42
"""Decibel (dB): 0.11512925465 Np. SI-opas 5; SI-opas 7.6."""
octave: _U43
"""Octave (oct): 1 oct. SI-opas 3; SI-opas 7.6."""
decade: _U43
"""Decade (dec): 3.32192809489 oct. SI-opas 3; SI-opas 7.6."""
curie: _U25
"""Curie (Ci): 37000000000 Bq. SI-opas 7.8."""
rad_of_absorbed_dose: _U26
"""Rad of absorbed dose (rad of absorbed dose): 0.01 Gy. SI-opas 7.8."""
rem: _U27
"""Rem (rem): 0.01 Sv. SI-opas 7.8."""
roentgen: _U44
"""Roentgen (R): 0.000258 C/kg. SI-opas 7.8."""
percent: _U7
"""Percent (%): 0.01. ISO 80000-5 5-30; SI-opas 7.2; SI-opas 7.9."""
per_cent: _U7
"""Percent (%): 0.01. ISO 80000-5 5-30; SI-opas 7.2; SI-opas 7.9."""
per_mille: _U7
"""Per mille (‰): 0.001. SI-opas 6.2; SI-opas 7.9."""
permille: _U7
"""Per mille (‰): 0.001. SI-opas 6.2; SI-opas 7.9."""
part_per_million: _U7
"""Part per million (ppm): 1e-06. SI-opas 7.9."""
part_per_hundred_million: _U7
"""Part per hundred million (pphm): 1e-08. SI-opas 7.9."""
part_per_billion: _U7
"""Part per billion (ppb): 1e-09. SI-opas 7.9."""
bit: _U7
"""Bit (bit): 1. SI-opas 4."""
byte: _U7
"""Byte (B): 8."""
octet: _U7
"""Byte (B): 8."""
bit_per_second: _U45
"""Bit per second (bps): 1 1/s."""
quettametre: _U0
"""Quettametre (Qm): 1e+30 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
quettameter: _U0
"""Quettametre (Qm): 1e+30 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
ronnametre: _U0
"""Ronnametre (Rm): 1e+27 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
ronnameter: _U0
"""Ronnametre (Rm): 1e+27 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
yottametre: _U0
"""Yottametre (Ym): 1e+24 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
yottameter: _U0
"""Yottametre (Ym): 1e+24 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
zettametre: _U0
"""Zettametre (Zm): 1e+21 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
zettameter: _U0
"""Zettametre (Zm): 1e+21 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
exametre: _U0
"""Exametre (Em): 1e+18 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
exameter: _U0
"""Exametre (Em): 1e+18 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
petametre: _U0
"""Petametre (Pm): 1e+15 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
petameter: _U0
"""Petametre (Pm): 1e+15 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
terametre: _U0
"""Terametre (Tm): 1e+12 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
terameter: _U0
"""Terametre (Tm): 1e+12 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
gigametre: _U0
"""Gigametre (Gm): 1000000000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
gigameter: _U0
"""Gigametre (Gm): 1000000000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
megametre: _U0
"""Megametre (Mm): 1000000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
megameter: _U0
"""Megametre (Mm): 1000000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
kilometre: _U0
"""Kilometre (km): 1000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
kilometer: _U0
"""Kilometre (km): 1000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
hectometre: _U0
"""Hectometre (hm): 100 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
hectometer: _U0
"""Hectometre (hm): 100 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
decametre: _U0
"""Decametre (dam): 10 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
decameter: _U0
"""Decametre (dam): 10 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
decimetre: _U0
"""Decimetre (dm): 0.1 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
decimeter: _U0
"""Decimetre (dm): 0.1 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
centimetre: _U0
"""Centimetre (cm): 0.01 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
centimeter: _U0
"""Centimetre (cm): 0.01 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
millimetre: _U0
"""Millimetre (mm): 0.001 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
millimeter: _U0
"""Millimetre (mm): 0.001 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
micrometre: _U0
"""Micrometre (μm): 1e-06 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
micrometer: _U0
"""Micrometre (μm): 1e-06 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
nanometre: _U0
"""Nanometre (nm): 1e-09 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
nanometer: _U0
"""Nanometre (nm): 1e-09 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
picometre: _U0
"""Picometre (pm): 1e-12 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
picometer: _U0
"""Picometre (pm): 1e-12 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
femtometre: _U0
"""Femtometre (fm): 1e-15 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
femtometer: _U0
"""Femtometre (fm): 1e-15 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
attometre: _U0
"""Attometre (am): 1e-18 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
attometer: _U0
"""Attometre (am): 1e-18 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
zeptometre: _U0
"""Zeptometre (zm): 1e-21 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
zeptometer: _U0
"""Zeptometre (zm): 1e-21 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
yoctometre: _U0
"""Yoctometre (ym): 1e-24 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
yoctometer: _U0
"""Yoctometre (ym): 1e-24 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
rontometre: _U0
"""Rontometre (rm): 1e-27 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
rontometer: _U0
"""Rontometre (rm): 1e-27 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
quectometre: _U0
"""Quectometre (qm): 1e-30 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
quectometer: _U0
"""Quectometre (qm): 1e-30 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
quettagram: _U1
"""Quettagram (Qg): 1e+27 kg. SI-opas 4; SI-opas 7.2."""
quettagramme: _U1
"""Quettagram (Qg): 1e+27 kg. SI-opas 4; SI-opas 7.2."""
ronnagram: _U1
"""Ronnagram (Rg): 1e+24 kg. SI-opas 4; SI-opas 7.2."""
ronnagramme: _U1
"""Ronnagram (Rg): 1e+24 kg. SI-opas 4; SI-opas 7.2."""
yottagram: _U1
"""Yottagram (Yg): 1e+21 kg. SI-opas 4; SI-opas 7.2."""
yottagramme: _U1
"""Yottagram (Yg): 1e+21 kg. SI-opas 4; SI-opas 7.2."""
zettagram: _U1
"""Zettagram (Zg): 1e+18 kg. SI-opas 4; SI-opas 7.2."""
zettagramme: _U1
"""Zettagram (Zg): 1e+18 kg. SI-opas 4; SI-opas 7.2."""
exagram: _U1
"""Exagram (Eg): 1e+15 kg. SI-opas 4; SI-opas 7.2."""
exagramme: _U1
"""Exagram (Eg): 1e+15 kg. SI-opas 4; SI-opas 7.2."""
petagram: _U1
"""Petagram (Pg): 1e+12 kg. SI-opas 4; SI-opas 7.2."""
petagramme: _U1
"""Petagram (Pg): 1e+12 kg. SI-opas 4; SI-opas 7.2."""
teragram: _U1
"""Teragram (Tg): 1000000000 kg. SI-opas 4; SI-opas 7.2."""
teragramme: _U1
"""Teragram (Tg): 1000000000 kg. SI-opas 4; SI-opas 7.2."""
gigagram: _U1
"""Gigagram (Gg): 1000000 kg. SI-opas 4; SI-opas 7.2."""
gigagramme: _U1
"""Gigagram (Gg): 1000000 kg. SI-opas 4; SI-opas 7.2."""
megagram: _U1
"""Megagram (Mg): 1000 kg. SI-opas 4; SI-opas 7.2."""
megagramme: _U1
"""Megagram (Mg): 1000 kg. SI-opas 4; SI-opas 7.2."""
kilogram: _U1
"""Kilogram (kg): 1 kg. SI-opas 4; SI-opas 7.2."""
kilogramme: _U1
"""Kilogram (kg): 1 kg. SI-opas 4; SI-opas 7.2."""
hectogram: _U1
"""Hectogram (hg): 0.1 kg. SI-opas 4; SI-opas 7.2."""
hectogramme: _U1
"""Hectogram (hg): 0.1 kg. SI-opas 4; SI-opas 7.2."""
decagram: _U1
"""Decagram (dag): 0.01 kg. SI-opas 4; SI-opas 7.2."""
decagramme: _U1
"""Decagram (dag): 0.01 kg. SI-opas 4; SI-opas 7.2."""
decigram: _U1
"""Decigram (dg): 0.0001 kg. SI-opas 4; SI-opas 7.2."""
decigramme: _U1
"""Decigram (dg): 0.0001 kg. SI-opas 4; SI-opas 7.2."""
centigram: _U1
"""Centigram (cg): 1e-05 kg. SI-opas 4; SI-opas 7.2."""
centigramme: _U1
"""Centigram (cg): 1e-05 kg. SI-opas 4; SI-opas 7.2."""
milligram: _U1
"""Milligram (mg): 1e-06 kg. SI-opas 4; SI-opas 7.2."""
milligramme: _U1
"""Milligram (mg): 1e-06 kg. SI-opas 4; SI-opas 7.2."""
microgram: _U1
"""Microgram (μg): 1e-09 kg. SI-opas 4; SI-opas 7.2."""
microgramme: _U1
"""Microgram (μg): 1e-09 kg. SI-opas 4; SI-opas 7.2."""
nanogram: _U1
"""Nanogram (ng): 1e-12 kg. SI-opas 4; SI-opas 7.2."""
nanogramme: _U1
"""Nanogram (ng): 1e-12 kg. SI-opas 4; SI-opas 7.2."""
picogram: _U1
"""Picogram (pg): 1e-15 kg. SI-opas 4; SI-opas 7.2."""
picogramme: _U1
"""Picogram (pg): 1e-15 kg. SI-opas 4; SI-opas 7.2."""
femtogram: _U1
"""Femtogram (fg): 1e-18 kg. SI-opas 4; SI-opas 7.2."""
femtogramme: _U1
"""Femtogram (fg): 1e-18 kg. SI-opas 4; SI-opas 7.2."""
attogram: _U1
"""Attogram (ag): 1e-21 kg. SI-opas 4; SI-opas 7.2."""
attogramme: _U1
"""Attogram (ag): 1e-21 kg. SI-opas 4; SI-opas 7.2."""
zeptogram: _U1
"""Zeptogram (zg): 1e-24 kg. SI-opas 4; SI-opas 7.2."""
zeptogramme: _U1
"""Zeptogram (zg): 1e-24 kg. SI-opas 4; SI-opas 7.2."""
yoctogram: _U1
"""Yoctogram (yg): 1e-27 kg. SI-opas 4; SI-opas 7.2."""
yoctogramme: _U1
"""Yoctogram (yg): 1e-27 kg. SI-opas 4; SI-opas 7.2."""
rontogram: _U1
"""Rontogram (rg): 1e-30 kg. SI-opas 4; SI-opas 7.2."""
rontogramme: _U1
"""Rontogram (rg): 1e-30 kg. SI-opas 4; SI-opas 7.2."""
quectogram: _U1
"""Quectogram (qg): 1e-33 kg. SI-opas 4; SI-opas 7.2."""
quectogramme: _U1
"""Quectogram (qg): 1e-33 kg. SI-opas 4; SI-opas 7.2."""
quettasecond: _U2
"""Quettasecond (Qs): 1e+30 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ronnasecond: _U2
"""Ronnasecond (Rs): 1e+27 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
yottasecond: _U2
"""Yottasecond (Ys): 1e+24 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
zettasecond: _U2
"""Zettasecond (Zs): 1e+21 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
exasecond: _U2
"""Exasecond (Es): 1e+18 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
petasecond: _U2
"""Petasecond (Ps): 1e+15 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
terasecond: _U2
"""Terasecond (Ts): 1e+12 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
gigasecond: _U2
"""Gigasecond (Gs): 1000000000 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
megasecond: _U2
"""Megasecond (Ms): 1000000 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
kilosecond: _U2
"""Kilosecond (ks): 1000 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
hectosecond: _U2
"""Hectosecond (hs): 100 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
decasecond: _U2
"""Decasecond (das): 10 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
decisecond: _U2
"""Decisecond (ds): 0.1 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
centisecond: _U2
"""Centisecond (cs): 0.01 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
millisecond: _U2
"""Millisecond (ms): 0.001 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
microsecond: _U2
"""Microsecond (μs): 1e-06 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
nanosecond: _U2
"""Nanosecond (ns): 1e-09 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
picosecond: _U2
"""Picosecond (ps): 1e-12 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
femtosecond: _U2
"""Femtosecond (fs): 1e-15 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
attosecond: _U2
"""Attosecond (as): 1e-18 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
zeptosecond: _U2
"""Zeptosecond (zs): 1e-21 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
yoctosecond: _U2
"""Yoctosecond (ys): 1e-24 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
rontosecond: _U2
"""Rontosecond (rs): 1e-27 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
quectosecond: _U2
"""Quectosecond (qs): 1e-30 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
quettaampere: _U3
"""Quettaampere (QA): 1e+30 A. SI-opas 3; SI-opas 7.4."""
quettaamp: _U3
"""Quettaampere (QA): 1e+30 A. SI-opas 3; SI-opas 7.4."""
ronnaampere: _U3
"""Ronnaampere (RA): 1e+27 A. SI-opas 3; SI-opas 7.4."""
ronnaamp: _U3
"""Ronnaampere (RA): 1e+27 A. SI-opas 3; SI-opas 7.4."""
yottaampere: _U3
"""Yottaampere (YA): 1e+24 A. SI-opas 3; SI-opas 7.4."""
yottaamp: _U3
"""Yottaampere (YA): 1e+24 A. SI-opas 3; SI-opas 7.4."""
zettaampere: _U3
"""Zettaampere (ZA): 1e+21 A. SI-opas 3; SI-opas 7.4."""
zettaamp: _U3
"""Zettaampere (ZA): 1e+21 A. SI-opas 3; SI-opas 7.4."""
exaampere: _U3
"""Exaampere (EA): 1e+18 A. SI-opas 3; SI-opas 7.4."""
exaamp: _U3
"""Exaampere (EA): 1e+18 A. SI-opas 3; SI-opas 7.4."""
petaampere: _U3
"""Petaampere (PA): 1e+15 A. SI-opas 3; SI-opas 7.4."""
petaamp: _U3
"""Petaampere (PA): 1e+15 A. SI-opas 3; SI-opas 7.4."""
teraampere: _U3
"""Teraampere (TA): 1e+12 A. SI-opas 3; SI-opas 7.4."""
teraamp: _U3
"""Teraampere (TA): 1e+12 A. SI-opas 3; SI-opas 7.4."""
gigaampere: _U3
"""Gigaampere (GA): 1000000000 A. SI-opas 3; SI-opas 7.4."""
gigaamp: _U3
"""Gigaampere (GA): 1000000000 A. SI-opas 3; SI-opas 7.4."""
megaampere: _U3
"""Megaampere (MA): 1000000 A. SI-opas 3; SI-opas 7.4."""
megaamp: _U3
"""Megaampere (MA): 1000000 A. SI-opas 3; SI-opas 7.4."""
kiloampere: _U3
"""Kiloampere (kA): 1000 A. SI-opas 3; SI-opas 7.4."""
kiloamp: _U3
"""Kiloampere (kA): 1000 A. SI-opas 3; SI-opas 7.4."""
hectoampere: _U3
"""Hectoampere (hA): 100 A. SI-opas 3; SI-opas 7.4."""
hectoamp: _U3
"""Hectoampere (hA): 100 A. SI-opas 3; SI-opas 7.4."""
decaampere: _U3
"""Decaampere (daA): 10 A. SI-opas 3; SI-opas 7.4."""
decaamp: _U3
"""Decaampere (daA): 10 A. SI-opas 3; SI-opas 7.4."""
deciampere: _U3
"""Deciampere (dA): 0.1 A. SI-opas 3; SI-opas 7.4."""
deciamp: _U3
"""Deciampere (dA): 0.1 A. SI-opas 3; SI-opas 7.4."""
centiampere: _U3
"""Centiampere (cA): 0.01 A. SI-opas 3; SI-opas 7.4."""
centiamp: _U3
"""Centiampere (cA): 0.01 A. SI-opas 3; SI-opas 7.4."""
milliampere: _U3
"""Milliampere (mA): 0.001 A. SI-opas 3; SI-opas 7.4."""
milliamp: _U3
"""Milliampere (mA): 0.001 A. SI-opas 3; SI-opas 7.4."""
microampere: _U3
"""Microampere (μA): 1e-06 A. SI-opas 3; SI-opas 7.4."""
microamp: _U3
"""Microampere (μA): 1e-06 A. SI-opas 3; SI-opas 7.4."""
nanoampere: _U3
"""Nanoampere (nA): 1e-09 A. SI-opas 3; SI-opas 7.4."""
nanoamp: _U3
"""Nanoampere (nA): 1e-09 A. SI-opas 3; SI-opas 7.4."""
picoampere: _U3
"""Picoampere (pA): 1e-12 A. SI-opas 3; SI-opas 7.4."""
picoamp: _U3
"""Picoampere (pA): 1e-12 A. SI-opas 3; SI-opas 7.4."""
femtoampere: _U3
"""Femtoampere (fA): 1e-15 A. SI-opas 3; SI-opas 7.4."""
femtoamp: _U3
"""Femtoampere (fA): 1e-15 A. SI-opas 3; SI-opas 7.4."""
attoampere: _U3
"""Attoampere (aA): 1e-18 A. SI-opas 3; SI-opas 7.4."""
attoamp: _U3
"""Attoampere (aA): 1e-18 A. SI-opas 3; SI-opas 7.4."""
zeptoampere: _U3
"""Zeptoampere (zA): 1e-21 A. SI-opas 3; SI-opas 7.4."""
zeptoamp: _U3
"""Zeptoampere (zA): 1e-21 A. SI-opas 3; SI-opas 7.4."""
yoctoampere: _U3
"""Yoctoampere (yA): 1e-24 A. SI-opas 3; SI-opas 7.4."""
yoctoamp: _U3
"""Yoctoampere (yA): 1e-24 A. SI-opas 3; SI-opas 7.4."""
rontoampere: _U3
"""Rontoampere (rA): 1e-27 A. SI-opas 3; SI-opas 7.4."""
rontoamp: _U3
"""Rontoampere (rA): 1e-27 A. SI-opas 3; SI-opas 7.4."""
quectoampere: _U3
"""Quectoampere (qA): 1e-30 A. SI-opas 3; SI-opas 7.4."""
quectoamp: _U3
"""Quectoampere (qA): 1e-30 A. SI-opas 3; SI-opas 7.4."""
quettakelvin: _U4
"""Quettakelvin (QK): 1e+30 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
ronnakelvin: _U4
"""Ronnakelvin (RK): 1e+27 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
yottakelvin: _U4
"""Yottakelvin (YK): 1e+24 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
zettakelvin: _U4
"""Zettakelvin (ZK): 1e+21 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
exakelvin: _U4
"""Exakelvin (EK): 1e+18 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
petakelvin: _U4
"""Petakelvin (PK): 1e+15 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
terakelvin: _U4
"""Terakelvin (TK): 1e+12 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
gigakelvin: _U4
"""Gigakelvin (GK): 1000000000 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
megakelvin: _U4
"""Megakelvin (MK): 1000000 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
kilokelvin: _U4
"""Kilokelvin (kK): 1000 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
hectokelvin: _U4
"""Hectokelvin (hK): 100 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
decakelvin: _U4
"""Decakelvin (daK): 10 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
decikelvin: _U4
"""Decikelvin (dK): 0.1 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
centikelvin: _U4
"""Centikelvin (cK): 0.01 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
millikelvin: _U4
"""Millikelvin (mK): 0.001 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
microkelvin: _U4
"""Microkelvin (μK): 1e-06 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
nanokelvin: _U4
"""Nanokelvin (nK): 1e-09 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
picokelvin: _U4
"""Picokelvin (pK): 1e-12 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
femtokelvin: _U4
"""Femtokelvin (fK): 1e-15 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
attokelvin: _U4
"""Attokelvin (aK): 1e-18 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
zeptokelvin: _U4
"""Zeptokelvin (zK): 1e-21 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
yoctokelvin: _U4
"""Yoctokelvin (yK): 1e-24 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
rontokelvin: _U4
"""Rontokelvin (rK): 1e-27 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
quectokelvin: _U4
"""Quectokelvin (qK): 1e-30 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
quettamole: _U5
"""Quettamole (Qmol): 1e+30 mol. SI-opas 3; SI-opas 7.7."""
ronnamole: _U5
"""Ronnamole (Rmol): 1e+27 mol. SI-opas 3; SI-opas 7.7."""
yottamole: _U5
"""Yottamole (Ymol): 1e+24 mol. SI-opas 3; SI-opas 7.7."""
zettamole: _U5
"""Zettamole (Zmol): 1e+21 mol. SI-opas 3; SI-opas 7.7."""
examole: _U5
"""Examole (Emol): 1e+18 mol. SI-opas 3; SI-opas 7.7."""
petamole: _U5
"""Petamole (Pmol): 1e+15 mol. SI-opas 3; SI-opas 7.7."""
teramole: _U5
"""Teramole (Tmol): 1e+12 mol. SI-opas 3; SI-opas 7.7."""
gigamole: _U5
"""Gigamole (Gmol): 1000000000 mol. SI-opas 3; SI-opas 7.7."""
megamole: _U5
"""Megamole (Mmol): 1000000 mol. SI-opas 3; SI-opas 7.7."""
kilomole: _U5
"""Kilomole (kmol): 1000 mol. SI-opas 3; SI-opas 7.7."""
hectomole: _U5
"""Hectomole (hmol): 100 mol. SI-opas 3; SI-opas 7.7."""
decamole: _U5
"""Decamole (damol): 10 mol. SI-opas 3; SI-opas 7.7."""
decimole: _U5
"""Decimole (dmol): 0.1 mol. SI-opas 3; SI-opas 7.7."""
centimole: _U5
"""Centimole (cmol): 0.01 mol. SI-opas 3; SI-opas 7.7."""
millimole: _U5
"""Millimole (mmol): 0.001 mol. SI-opas 3; SI-opas 7.7."""
micromole: _U5
"""Micromole (μmol): 1e-06 mol. SI-opas 3; SI-opas 7.7."""
nanomole: _U5
"""Nanomole (nmol): 1e-09 mol. SI-opas 3; SI-opas 7.7."""
picomole: _U5
"""Picomole (pmol): 1e-12 mol. SI-opas 3; SI-opas 7.7."""
femtomole: _U5
"""Femtomole (fmol): 1e-15 mol. SI-opas 3; SI-opas 7.7."""
attomole: _U5
"""Attomole (amol): 1e-18 mol. SI-opas 3; SI-opas 7.7."""
zeptomole: _U5
"""Zeptomole (zmol): 1e-21 mol. SI-opas 3; SI-opas 7.7."""
yoctomole: _U5
"""Yoctomole (ymol): 1e-24 mol. SI-opas 3; SI-opas 7.7."""
rontomole: _U5
"""Rontomole (rmol): 1e-27 mol. SI-opas 3; SI-opas 7.7."""
quectomole: _U5
"""Quectomole (qmol): 1e-30 mol. SI-opas 3; SI-opas 7.7."""
quettacandela: _U6
"""Quettacandela (Qcd): 1e+30 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
ronnacandela: _U6
"""Ronnacandela (Rcd): 1e+27 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
yottacandela: _U6
"""Yottacandela (Ycd): 1e+24 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
zettacandela: _U6
"""Zettacandela (Zcd): 1e+21 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
exacandela: _U6
"""Exacandela (Ecd): 1e+18 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
petacandela: _U6
"""Petacandela (Pcd): 1e+15 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
teracandela: _U6
"""Teracandela (Tcd): 1e+12 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
gigacandela: _U6
"""Gigacandela (Gcd): 1000000000 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
megacandela: _U6
"""Megacandela (Mcd): 1000000 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
kilocandela: _U6
"""Kilocandela (kcd): 1000 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
hectocandela: _U6
"""Hectocandela (hcd): 100 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
decacandela: _U6
"""Decacandela (dacd): 10 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
decicandela: _U6
"""Decicandela (dcd): 0.1 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
centicandela: _U6
"""Centicandela (ccd): 0.01 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
millicandela: _U6
"""Millicandela (mcd): 0.001 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
microcandela: _U6
"""Microcandela (μcd): 1e-06 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
nanocandela: _U6
"""Nanocandela (ncd): 1e-09 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
picocandela: _U6
"""Picocandela (pcd): 1e-12 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
femtocandela: _U6
"""Femtocandela (fcd): 1e-15 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
attocandela: _U6
"""Attocandela (acd): 1e-18 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
zeptocandela: _U6
"""Zeptocandela (zcd): 1e-21 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
yoctocandela: _U6
"""Yoctocandela (ycd): 1e-24 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
rontocandela: _U6
"""Rontocandela (rcd): 1e-27 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
quectocandela: _U6
"""Quectocandela (qcd): 1e-30 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
quettaradian: _U8
"""Quettaradian (Qrad): 1e+30 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
ronnaradian: _U8
"""Ronnaradian (Rrad): 1e+27 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
yottaradian: _U8
"""Yottaradian (Yrad): 1e+24 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
zettaradian: _U8
"""Zettaradian (Zrad): 1e+21 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
exaradian: _U8
"""Exaradian (Erad): 1e+18 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
petaradian: _U8
"""Petaradian (Prad): 1e+15 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
teraradian: _U8
"""Teraradian (Trad): 1e+12 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
gigaradian: _U8
"""Gigaradian (Grad): 1000000000 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
megaradian: _U8
"""Megaradian (Mrad): 1000000 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
kiloradian: _U8
"""Kiloradian (krad): 1000 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
hectoradian: _U8
"""Hectoradian (hrad): 100 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
decaradian: _U8
"""Decaradian (darad): 10 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
deciradian: _U8
"""Deciradian (drad): 0.1 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
centiradian: _U8
"""Centiradian (crad): 0.01 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
milliradian: _U8
"""Milliradian (mrad): 0.001 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
microradian: _U8
"""Microradian (μrad): 1e-06 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
nanoradian: _U8
"""Nanoradian (nrad): 1e-09 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
picoradian: _U8
"""Picoradian (prad): 1e-12 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
femtoradian: _U8
"""Femtoradian (frad): 1e-15 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
attoradian: _U8
"""Attoradian (arad): 1e-18 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
zeptoradian: _U8
"""Zeptoradian (zrad): 1e-21 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
yoctoradian: _U8
"""Yoctoradian (yrad): 1e-24 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
rontoradian: _U8
"""Rontoradian (rrad): 1e-27 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
quectoradian: _U8
"""Quectoradian (qrad): 1e-30 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
quettasteradian: _U9
"""Quettasteradian (Qsr): 1e+30 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
ronnasteradian: _U9
"""Ronnasteradian (Rsr): 1e+27 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
yottasteradian: _U9
"""Yottasteradian (Ysr): 1e+24 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
zettasteradian: _U9
"""Zettasteradian (Zsr): 1e+21 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
exasteradian: _U9
"""Exasteradian (Esr): 1e+18 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
petasteradian: _U9
"""Petasteradian (Psr): 1e+15 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
terasteradian: _U9
"""Terasteradian (Tsr): 1e+12 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
gigasteradian: _U9
"""Gigasteradian (Gsr): 1000000000 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
megasteradian: _U9
"""Megasteradian (Msr): 1000000 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
kilosteradian: _U9
"""Kilosteradian (ksr): 1000 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
hectosteradian: _U9
"""Hectosteradian (hsr): 100 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
decasteradian: _U9
"""Decasteradian (dasr): 10 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
decisteradian: _U9
"""Decisteradian (dsr): 0.1 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
centisteradian: _U9
"""Centisteradian (csr): 0.01 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
millisteradian: _U9
"""Millisteradian (msr): 0.001 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
microsteradian: _U9
"""Microsteradian (μsr): 1e-06 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
nanosteradian: _U9
"""Nanosteradian (nsr): 1e-09 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
picosteradian: _U9
"""Picosteradian (psr): 1e-12 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
femtosteradian: _U9
"""Femtosteradian (fsr): 1e-15 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
attosteradian: _U9
"""Attosteradian (asr): 1e-18 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
zeptosteradian: _U9
"""Zeptosteradian (zsr): 1e-21 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
yoctosteradian: _U9
"""Yoctosteradian (ysr): 1e-24 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
rontosteradian: _U9
"""Rontosteradian (rsr): 1e-27 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
quectosteradian: _U9
"""Quectosteradian (qsr): 1e-30 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
quettahertz: _U10
"""Quettahertz (QHz): 1e+30 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
ronnahertz: _U10
"""Ronnahertz (RHz): 1e+27 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
yottahertz: _U10
"""Yottahertz (YHz): 1e+24 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
zettahertz: _U10
"""Zettahertz (ZHz): 1e+21 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
exahertz: _U10
"""Exahertz (EHz): 1e+18 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
petahertz: _U10
"""Petahertz (PHz): 1e+15 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
terahertz: _U10
"""Terahertz (THz): 1e+12 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
gigahertz: _U10
"""Gigahertz (GHz): 1000000000 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
megahertz: _U10
"""Megahertz (MHz): 1000000 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
kilohertz: _U10
"""Kilohertz (kHz): 1000 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
hectohertz: _U10
"""Hectohertz (hHz): 100 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
decahertz: _U10
"""Decahertz (daHz): 10 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
decihertz: _U10
"""Decihertz (dHz): 0.1 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
centihertz: _U10
"""Centihertz (cHz): 0.01 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
millihertz: _U10
"""Millihertz (mHz): 0.001 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
microhertz: _U10
"""Microhertz (μHz): 1e-06 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
nanohertz: _U10
"""Nanohertz (nHz): 1e-09 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
picohertz: _U10
"""Picohertz (pHz): 1e-12 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
femtohertz: _U10
"""Femtohertz (fHz): 1e-15 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
attohertz: _U10
"""Attohertz (aHz): 1e-18 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
zeptohertz: _U10
"""Zeptohertz (zHz): 1e-21 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
yoctohertz: _U10
"""Yoctohertz (yHz): 1e-24 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
rontohertz: _U10
"""Rontohertz (rHz): 1e-27 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
quectohertz: _U10
"""Quectohertz (qHz): 1e-30 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
quettanewton: _U11
"""Quettanewton (QN): 1e+30 N. SI-opas 3; SI-opas 7.2."""
ronnanewton: _U11
"""Ronnanewton (RN): 1e+27 N. SI-opas 3; SI-opas 7.2."""
yottanewton: _U11
"""Yottanewton (YN): 1e+24 N. SI-opas 3; SI-opas 7.2."""
zettanewton: _U11
"""Zettanewton (ZN): 1e+21 N. SI-opas 3; SI-opas 7.2."""
exanewton: _U11
"""Exanewton (EN): 1e+18 N. SI-opas 3; SI-opas 7.2."""
petanewton: _U11
"""Petanewton (PN): 1e+15 N. SI-opas 3; SI-opas 7.2."""
teranewton: _U11
"""Teranewton (TN): 1e+12 N. SI-opas 3; SI-opas 7.2."""
giganewton: _U11
"""Giganewton (GN): 1000000000 N. SI-opas 3; SI-opas 7.2."""
meganewton: _U11
"""Meganewton (MN): 1000000 N. SI-opas 3; SI-opas 7.2."""
kilonewton: _U11
"""Kilonewton (kN): 1000 N. SI-opas 3; SI-opas 7.2."""
hectonewton: _U11
"""Hectonewton (hN): 100 N. SI-opas 3; SI-opas 7.2."""
decanewton: _U11
"""Decanewton (daN): 10 N. SI-opas 3; SI-opas 7.2."""
decinewton: _U11
"""Decinewton (dN): 0.1 N. SI-opas 3; SI-opas 7.2."""
centinewton: _U11
"""Centinewton (cN): 0.01 N. SI-opas 3; SI-opas 7.2."""
millinewton: _U11
"""Millinewton (mN): 0.001 N. SI-opas 3; SI-opas 7.2."""
micronewton: _U11
"""Micronewton (μN): 1e-06 N. SI-opas 3; SI-opas 7.2."""
nanonewton: _U11
"""Nanonewton (nN): 1e-09 N. SI-opas 3; SI-opas 7.2."""
piconewton: _U11
"""Piconewton (pN): 1e-12 N. SI-opas 3; SI-opas 7.2."""
femtonewton: _U11
"""Femtonewton (fN): 1e-15 N. SI-opas 3; SI-opas 7.2."""
attonewton: _U11
"""Attonewton (aN): 1e-18 N. SI-opas 3; SI-opas 7.2."""
zeptonewton: _U11
"""Zeptonewton (zN): 1e-21 N. SI-opas 3; SI-opas 7.2."""
yoctonewton: _U11
"""Yoctonewton (yN): 1e-24 N. SI-opas 3; SI-opas 7.2."""
rontonewton: _U11
"""Rontonewton (rN): 1e-27 N. SI-opas 3; SI-opas 7.2."""
quectonewton: _U11
"""Quectonewton (qN): 1e-30 N. SI-opas 3; SI-opas 7.2."""
quettapascal: _U12
"""Quettapascal (QPa): 1e+30 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
ronnapascal: _U12
"""Ronnapascal (RPa): 1e+27 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
yottapascal: _U12
"""Yottapascal (YPa): 1e+24 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
zettapascal: _U12
"""Zettapascal (ZPa): 1e+21 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
exapascal: _U12
"""Exapascal (EPa): 1e+18 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
petapascal: _U12
"""Petapascal (PPa): 1e+15 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
terapascal: _U12
"""Terapascal (TPa): 1e+12 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
gigapascal: _U12
"""Gigapascal (GPa): 1000000000 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
megapascal: _U12
"""Megapascal (MPa): 1000000 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
kilopascal: _U12
"""Kilopascal (kPa): 1000 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
hectopascal: _U12
"""Hectopascal (hPa): 100 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
decapascal: _U12
"""Decapascal (daPa): 10 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
decipascal: _U12
"""Decipascal (dPa): 0.1 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
centipascal: _U12
"""Centipascal (cPa): 0.01 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
millipascal: _U12
"""Millipascal (mPa): 0.001 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
micropascal: _U12
"""Micropascal (μPa): 1e-06 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
nanopascal: _U12
"""Nanopascal (nPa): 1e-09 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
picopascal: _U12
"""Picopascal (pPa): 1e-12 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
femtopascal: _U12
"""Femtopascal (fPa): 1e-15 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
attopascal: _U12
"""Attopascal (aPa): 1e-18 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
zeptopascal: _U12
"""Zeptopascal (zPa): 1e-21 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
yoctopascal: _U12
"""Yoctopascal (yPa): 1e-24 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
rontopascal: _U12
"""Rontopascal (rPa): 1e-27 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
quectopascal: _U12
"""Quectopascal (qPa): 1e-30 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
quettajoule: _U13
"""Quettajoule (QJ): 1e+30 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
ronnajoule: _U13
"""Ronnajoule (RJ): 1e+27 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
yottajoule: _U13
"""Yottajoule (YJ): 1e+24 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
zettajoule: _U13
"""Zettajoule (ZJ): 1e+21 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
exajoule: _U13
"""Exajoule (EJ): 1e+18 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
petajoule: _U13
"""Petajoule (PJ): 1e+15 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
terajoule: _U13
"""Terajoule (TJ): 1e+12 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
gigajoule: _U13
"""Gigajoule (GJ): 1000000000 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
megajoule: _U13
"""Megajoule (MJ): 1000000 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
kilojoule: _U13
"""Kilojoule (kJ): 1000 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
hectojoule: _U13
"""Hectojoule (hJ): 100 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
decajoule: _U13
"""Decajoule (daJ): 10 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
decijoule: _U13
"""Decijoule (dJ): 0.1 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
centijoule: _U13
"""Centijoule (cJ): 0.01 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
millijoule: _U13
"""Millijoule (mJ): 0.001 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
microjoule: _U13
"""Microjoule (μJ): 1e-06 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
nanojoule: _U13
"""Nanojoule (nJ): 1e-09 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
picojoule: _U13
"""Picojoule (pJ): 1e-12 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
femtojoule: _U13
"""Femtojoule (fJ): 1e-15 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
attojoule: _U13
"""Attojoule (aJ): 1e-18 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
zeptojoule: _U13
"""Zeptojoule (zJ): 1e-21 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
yoctojoule: _U13
"""Yoctojoule (yJ): 1e-24 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
rontojoule: _U13
"""Rontojoule (rJ): 1e-27 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
quectojoule: _U13
"""Quectojoule (qJ): 1e-30 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
quettawatt: _U14
"""Quettawatt (QW): 1e+30 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
ronnawatt: _U14
"""Ronnawatt (RW): 1e+27 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
yottawatt: _U14
"""Yottawatt (YW): 1e+24 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
zettawatt: _U14
"""Zettawatt (ZW): 1e+21 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
exawatt: _U14
"""Exawatt (EW): 1e+18 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
petawatt: _U14
"""Petawatt (PW): 1e+15 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
terawatt: _U14
"""Terawatt (TW): 1e+12 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
gigawatt: _U14
"""Gigawatt (GW): 1000000000 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
megawatt: _U14
"""Megawatt (MW): 1000000 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
kilowatt: _U14
"""Kilowatt (kW): 1000 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
hectowatt: _U14
"""Hectowatt (hW): 100 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
decawatt: _U14
"""Decawatt (daW): 10 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
deciwatt: _U14
"""Deciwatt (dW): 0.1 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
centiwatt: _U14
"""Centiwatt (cW): 0.01 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
milliwatt: _U14
"""Milliwatt (mW): 0.001 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
microwatt: _U14
"""Microwatt (μW): 1e-06 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
nanowatt: _U14
"""Nanowatt (nW): 1e-09 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
picowatt: _U14
"""Picowatt (pW): 1e-12 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
femtowatt: _U14
"""Femtowatt (fW): 1e-15 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
attowatt: _U14
"""Attowatt (aW): 1e-18 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
zeptowatt: _U14
"""Zeptowatt (zW): 1e-21 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
yoctowatt: _U14
"""Yoctowatt (yW): 1e-24 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
rontowatt: _U14
"""Rontowatt (rW): 1e-27 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
quectowatt: _U14
"""Quectowatt (qW): 1e-30 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
quettacoulomb: _U15
"""Quettacoulomb (QC): 1e+30 C. SI-opas 3; SI-opas 7.4."""
ronnacoulomb: _U15
"""Ronnacoulomb (RC): 1e+27 C. SI-opas 3; SI-opas 7.4."""
yottacoulomb: _U15
"""Yottacoulomb (YC): 1e+24 C. SI-opas 3; SI-opas 7.4."""
zettacoulomb: _U15
"""Zettacoulomb (ZC): 1e+21 C. SI-opas 3; SI-opas 7.4."""
exacoulomb: _U15
"""Exacoulomb (EC): 1e+18 C. SI-opas 3; SI-opas 7.4."""
petacoulomb: _U15
"""Petacoulomb (PC): 1e+15 C. SI-opas 3; SI-opas 7.4."""
teracoulomb: _U15
"""Teracoulomb (TC): 1e+12 C. SI-opas 3; SI-opas 7.4."""
gigacoulomb: _U15
"""Gigacoulomb (GC): 1000000000 C. SI-opas 3; SI-opas 7.4."""
megacoulomb: _U15
"""Megacoulomb (MC): 1000000 C. SI-opas 3; SI-opas 7.4."""
kilocoulomb: _U15
"""Kilocoulomb (kC): 1000 C. SI-opas 3; SI-opas 7.4."""
hectocoulomb: _U15
"""Hectocoulomb (hC): 100 C. SI-opas 3; SI-opas 7.4."""
decacoulomb: _U15
"""Decacoulomb (daC): 10 C. SI-opas 3; SI-opas 7.4."""
decicoulomb: _U15
"""Decicoulomb (dC): 0.1 C. SI-opas 3; SI-opas 7.4."""
centicoulomb: _U15
"""Centicoulomb (cC): 0.01 C. SI-opas 3; SI-opas 7.4."""
millicoulomb: _U15
"""Millicoulomb (mC): 0.001 C. SI-opas 3; SI-opas 7.4."""
microcoulomb: _U15
"""Microcoulomb (μC): 1e-06 C. SI-opas 3; SI-opas 7.4."""
nanocoulomb: _U15
"""Nanocoulomb (nC): 1e-09 C. SI-opas 3; SI-opas 7.4."""
picocoulomb: _U15
"""Picocoulomb (pC): 1e-12 C. SI-opas 3; SI-opas 7.4."""
femtocoulomb: _U15
"""Femtocoulomb (fC): 1e-15 C. SI-opas 3; SI-opas 7.4."""
attocoulomb: _U15
"""Attocoulomb (aC): 1e-18 C. SI-opas 3; SI-opas 7.4."""
zeptocoulomb: _U15
"""Zeptocoulomb (zC): 1e-21 C. SI-opas 3; SI-opas 7.4."""
yoctocoulomb: _U15
"""Yoctocoulomb (yC): 1e-24 C. SI-opas 3; SI-opas 7.4."""
rontocoulomb: _U15
"""Rontocoulomb (rC): 1e-27 C. SI-opas 3; SI-opas 7.4."""
quectocoulomb: _U15
"""Quectocoulomb (qC): 1e-30 C. SI-opas 3; SI-opas 7.4."""
quettavolt: _U16
"""Quettavolt (QV): 1e+30 V. SI-opas 3; SI-opas 7.4."""
ronnavolt: _U16
"""Ronnavolt (RV): 1e+27 V. SI-opas 3; SI-opas 7.4."""
yottavolt: _U16
"""Yottavolt (YV): 1e+24 V. SI-opas 3; SI-opas 7.4."""
zettavolt: _U16
"""Zettavolt (ZV): 1e+21 V. SI-opas 3; SI-opas 7.4."""
exavolt: _U16
"""Exavolt (EV): 1e+18 V. SI-opas 3; SI-opas 7.4."""
petavolt: _U16
"""Petavolt (PV): 1e+15 V. SI-opas 3; SI-opas 7.4."""
teravolt: _U16
"""Teravolt (TV): 1e+12 V. SI-opas 3; SI-opas 7.4."""
gigavolt: _U16
"""Gigavolt (GV): 1000000000 V. SI-opas 3; SI-opas 7.4."""
megavolt: _U16
"""Megavolt (MV): 1000000 V. SI-opas 3; SI-opas 7.4."""
kilovolt: _U16
"""Kilovolt (kV): 1000 V. SI-opas 3; SI-opas 7.4."""
hectovolt: _U16
"""Hectovolt (hV): 100 V. SI-opas 3; SI-opas 7.4."""
decavolt: _U16
"""Decavolt (daV): 10 V. SI-opas 3; SI-opas 7.4."""
decivolt: _U16
"""Decivolt (dV): 0.1 V. SI-opas 3; SI-opas 7.4."""
centivolt: _U16
"""Centivolt (cV): 0.01 V. SI-opas 3; SI-opas 7.4."""
millivolt: _U16
"""Millivolt (mV): 0.001 V. SI-opas 3; SI-opas 7.4."""
microvolt: _U16
"""Microvolt (μV): 1e-06 V. SI-opas 3; SI-opas 7.4."""
nanovolt: _U16
"""Nanovolt (nV): 1e-09 V. SI-opas 3; SI-opas 7.4."""
picovolt: _U16
"""Picovolt (pV): 1e-12 V. SI-opas 3; SI-opas 7.4."""
femtovolt: _U16
"""Femtovolt (fV): 1e-15 V. SI-opas 3; SI-opas 7.4."""
attovolt: _U16
"""Attovolt (aV): 1e-18 V. SI-opas 3; SI-opas 7.4."""
zeptovolt: _U16
"""Zeptovolt (zV): 1e-21 V. SI-opas 3; SI-opas 7.4."""
yoctovolt: _U16
"""Yoctovolt (yV): 1e-24 V. SI-opas 3; SI-opas 7.4."""
rontovolt: _U16
"""Rontovolt (rV): 1e-27 V. SI-opas 3; SI-opas 7.4."""
quectovolt: _U16
"""Quectovolt (qV): 1e-30 V. SI-opas 3; SI-opas 7.4."""
quettafarad: _U17
"""Quettafarad (QF): 1e+30 F. SI-opas 3; SI-opas 7.4."""
ronnafarad: _U17
"""Ronnafarad (RF): 1e+27 F. SI-opas 3; SI-opas 7.4."""
yottafarad: _U17
"""Yottafarad (YF): 1e+24 F. SI-opas 3; SI-opas 7.4."""
zettafarad: _U17
"""Zettafarad (ZF): 1e+21 F. SI-opas 3; SI-opas 7.4."""
exafarad: _U17
"""Exafarad (EF): 1e+18 F. SI-opas 3; SI-opas 7.4."""
petafarad: _U17
"""Petafarad (PF): 1e+15 F. SI-opas 3; SI-opas 7.4."""
terafarad: _U17
"""Terafarad (TF): 1e+12 F. SI-opas 3; SI-opas 7.4."""
gigafarad: _U17
"""Gigafarad (GF): 1000000000 F. SI-opas 3; SI-opas 7.4."""
megafarad: _U17
"""Megafarad (MF): 1000000 F. SI-opas 3; SI-opas 7.4."""
kilofarad: _U17
"""Kilofarad (kF): 1000 F. SI-opas 3; SI-opas 7.4."""
hectofarad: _U17
"""Hectofarad (hF): 100 F. SI-opas 3; SI-opas 7.4."""
decafarad: _U17
"""Decafarad (daF): 10 F. SI-opas 3; SI-opas 7.4."""
decifarad: _U17
"""Decifarad (dF): 0.1 F. SI-opas 3; SI-opas 7.4."""
centifarad: _U17
"""Centifarad (cF): 0.01 F. SI-opas 3; SI-opas 7.4."""
millifarad: _U17
"""Millifarad (mF): 0.001 F. SI-opas 3; SI-opas 7.4."""
microfarad: _U17
"""Microfarad (μF): 1e-06 F. SI-opas 3; SI-opas 7.4."""
nanofarad: _U17
"""Nanofarad (nF): 1e-09 F. SI-opas 3; SI-opas 7.4."""
picofarad: _U17
"""Picofarad (pF): 1e-12 F. SI-opas 3; SI-opas 7.4."""
femtofarad: _U17
"""Femtofarad (fF): 1e-15 F. SI-opas 3; SI-opas 7.4."""
attofarad: _U17
"""Attofarad (aF): 1e-18 F. SI-opas 3; SI-opas 7.4."""
zeptofarad: _U17
"""Zeptofarad (zF): 1e-21 F. SI-opas 3; SI-opas 7.4."""
yoctofarad: _U17
"""Yoctofarad (yF): 1e-24 F. SI-opas 3; SI-opas 7.4."""
rontofarad: _U17
"""Rontofarad (rF): 1e-27 F. SI-opas 3; SI-opas 7.4."""
quectofarad: _U17
"""Quectofarad (qF): 1e-30 F. SI-opas 3; SI-opas 7.4."""
quettaohm: _U18
"""Quettaohm (QΩ): 1e+30 Ω. SI-opas 3; SI-opas 7.4."""
ronnaohm: _U18
"""Ronnaohm (RΩ): 1e+27 Ω. SI-opas 3; SI-opas 7.4."""
yottaohm: _U18
"""Yottaohm (YΩ): 1e+24 Ω. SI-opas 3; SI-opas 7.4."""
zettaohm: _U18
"""Zettaohm (ZΩ): 1e+21 Ω. SI-opas 3; SI-opas 7.4."""
exaohm: _U18
"""Exaohm (EΩ): 1e+18 Ω. SI-opas 3; SI-opas 7.4."""
petaohm: _U18
"""Petaohm (PΩ): 1e+15 Ω. SI-opas 3; SI-opas 7.4."""
teraohm: _U18
"""Teraohm (TΩ): 1e+12 Ω. SI-opas 3; SI-opas 7.4."""
gigaohm: _U18
"""Gigaohm (GΩ): 1000000000 Ω. SI-opas 3; SI-opas 7.4."""
megaohm: _U18
"""Megaohm (MΩ): 1000000 Ω. SI-opas 3; SI-opas 7.4."""
kiloohm: _U18
"""Kiloohm (kΩ): 1000 Ω. SI-opas 3; SI-opas 7.4."""
hectoohm: _U18
"""Hectoohm (hΩ): 100 Ω. SI-opas 3; SI-opas 7.4."""
decaohm: _U18
"""Decaohm (daΩ): 10 Ω. SI-opas 3; SI-opas 7.4."""
deciohm: _U18
"""Deciohm (dΩ): 0.1 Ω. SI-opas 3; SI-opas 7.4."""
centiohm: _U18
"""Centiohm (cΩ): 0.01 Ω. SI-opas 3; SI-opas 7.4."""
milliohm: _U18
"""Milliohm (mΩ): 0.001 Ω. SI-opas 3; SI-opas 7.4."""
microohm: _U18
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
nanoohm: _U18
"""Nanoohm (nΩ): 1e-09 Ω. SI-opas 3; SI-opas 7.4."""
picoohm: _U18
"""Picoohm (pΩ): 1e-12 Ω. SI-opas 3; SI-opas 7.4."""
femtoohm: _U18
"""Femtoohm (fΩ): 1e-15 Ω. SI-opas 3; SI-opas 7.4."""
attoohm: _U18
"""Attoohm (aΩ): 1e-18 Ω. SI-opas 3; SI-opas 7.4."""
zeptoohm: _U18
"""Zeptoohm (zΩ): 1e-21 Ω. SI-opas 3; SI-opas 7.4."""
yoctoohm: _U18
"""Yoctoohm (yΩ): 1e-24 Ω. SI-opas 3; SI-opas 7.4."""
rontoohm: _U18
"""Rontoohm (rΩ): 1e-27 Ω. SI-opas 3; SI-opas 7.4."""
quectoohm: _U18
"""Quectoohm (qΩ): 1e-30 Ω. SI-opas 3; SI-opas 7.4."""
quettasiemens: _U19
"""Quettasiemens (QS): 1e+30 S. SI-opas 3; SI-opas 7.4."""
ronnasiemens: _U19
"""Ronnasiemens (RS): 1e+27 S. SI-opas 3; SI-opas 7.4."""
yottasiemens: _U19
"""Yottasiemens (YS): 1e+24 S. SI-opas 3; SI-opas 7.4."""
zettasiemens: _U19
"""Zettasiemens (ZS): 1e+21 S. SI-opas 3; SI-opas 7.4."""
exasiemens: _U19
"""Exasiemens (ES): 1e+18 S. SI-opas 3; SI-opas 7.4."""
petasiemens: _U19
"""Petasiemens (PS): 1e+15 S. SI-opas 3; SI-opas 7.4."""
terasiemens: _U19
"""Terasiemens (TS): 1e+12 S. SI-opas 3; SI-opas 7.4."""
gigasiemens: _U19
"""Gigasiemens (GS): 1000000000 S. SI-opas 3; SI-opas 7.4."""
megasiemens: _U19
"""Megasiemens (MS): 1000000 S. SI-opas 3; SI-opas 7.4."""
kilosiemens: _U19
"""Kilosiemens (kS): 1000 S. SI-opas 3; SI-opas 7.4."""
hectosiemens: _U19
"""Hectosiemens (hS): 100 S. SI-opas 3; SI-opas 7.4."""
decasiemens: _U19
"""Decasiemens (daS): 10 S. SI-opas 3; SI-opas 7.4."""
decisiemens: _U19
"""Decisiemens (dS): 0.1 S. SI-opas 3; SI-opas 7.4."""
centisiemens: _U19
"""Centisiemens (cS): 0.01 S. SI-opas 3; SI-opas 7.4."""
millisiemens: _U19
"""Millisiemens (mS): 0.001 S. SI-opas 3; SI-opas 7.4."""
microsiemens: _U19
"""Microsiemens (μS): 1e-06 S. SI-opas 3; SI-opas 7.4."""
nanosiemens: _U19
"""Nanosiemens (nS): 1e-09 S. SI-opas 3; SI-opas 7.4."""
picosiemens: _U19
"""Picosiemens (pS): 1e-12 S. SI-opas 3; SI-opas 7.4."""
femtosiemens: _U19
"""Femtosiemens (fS): 1e-15 S. SI-opas 3; SI-opas 7.4."""
attosiemens: _U19
"""Attosiemens (aS): 1e-18 S. SI-opas 3; SI-opas 7.4."""
zeptosiemens: _U19
"""Zeptosiemens (zS): 1e-21 S. SI-opas 3; SI-opas 7.4."""
yoctosiemens: _U19
"""Yoctosiemens (yS): 1e-24 S. SI-opas 3; SI-opas 7.4."""
rontosiemens: _U19
"""Rontosiemens (rS): 1e-27 S. SI-opas 3; SI-opas 7.4."""
quectosiemens: _U19
"""Quectosiemens (qS): 1e-30 S. SI-opas 3; SI-opas 7.4."""
quettaweber: _U20
"""Quettaweber (QWb): 1e+30 Wb. SI-opas 3; SI-opas 7.4."""
ronnaweber: _U20
"""Ronnaweber (RWb): 1e+27 Wb. SI-opas 3; SI-opas 7.4."""
yottaweber: _U20
"""Yottaweber (YWb): 1e+24 Wb. SI-opas 3; SI-opas 7.4."""
zettaweber: _U20
"""Zettaweber (ZWb): 1e+21 Wb. SI-opas 3; SI-opas 7.4."""
exaweber: _U20
"""Exaweber (EWb): 1e+18 Wb. SI-opas 3; SI-opas 7.4."""
petaweber: _U20
"""Petaweber (PWb): 1e+15 Wb. SI-opas 3; SI-opas 7.4."""
teraweber: _U20
"""Teraweber (TWb): 1e+12 Wb. SI-opas 3; SI-opas 7.4."""
gigaweber: _U20
"""Gigaweber (GWb): 1000000000 Wb. SI-opas 3; SI-opas 7.4."""
megaweber: _U20
"""Megaweber (MWb): 1000000 Wb. SI-opas 3; SI-opas 7.4."""
kiloweber: _U20
"""Kiloweber (kWb): 1000 Wb. SI-opas 3; SI-opas 7.4."""
hectoweber: _U20
"""Hectoweber (hWb): 100 Wb. SI-opas 3; SI-opas 7.4."""
decaweber: _U20
"""Decaweber (daWb): 10 Wb. SI-opas 3; SI-opas 7.4."""
deciweber: _U20
"""Deciweber (dWb): 0.1 Wb. SI-opas 3; SI-opas 7.4."""
centiweber: _U20
"""Centiweber (cWb): 0.01 Wb. SI-opas 3; SI-opas 7.4."""
milliweber: _U20
"""Milliweber (mWb): 0.001 Wb. SI-opas 3; SI-opas 7.4."""
microweber: _U20
"""Microweber (μWb): 1e-06 Wb. SI-opas 3; SI-opas 7.4."""
nanoweber: _U20
"""Nanoweber (nWb): 1e-09 Wb. SI-opas 3; SI-opas 7.4."""
picoweber: _U20
"""Picoweber (pWb): 1e-12 Wb. SI-opas 3; SI-opas 7.4."""
femtoweber: _U20
"""Femtoweber (fWb): 1e-15 Wb. SI-opas 3; SI-opas 7.4."""
attoweber: _U20
"""Attoweber (aWb): 1e-18 Wb. SI-opas 3; SI-opas 7.4."""
zeptoweber: _U20
"""Zeptoweber (zWb): 1e-21 Wb. SI-opas 3; SI-opas 7.4."""
yoctoweber: _U20
"""Yoctoweber (yWb): 1e-24 Wb. SI-opas 3; SI-opas 7.4."""
rontoweber: _U20
"""Rontoweber (rWb): 1e-27 Wb. SI-opas 3; SI-opas 7.4."""
quectoweber: _U20
"""Quectoweber (qWb): 1e-30 Wb. SI-opas 3; SI-opas 7.4."""
quettatesla: _U21
"""Quettatesla (QT): 1e+30 T. SI-opas 3; SI-opas 7.4."""
ronnatesla: _U21
"""Ronnatesla (RT): 1e+27 T. SI-opas 3; SI-opas 7.4."""
yottatesla: _U21
"""Yottatesla (YT): 1e+24 T. SI-opas 3; SI-opas 7.4."""
zettatesla: _U21
"""Zettatesla (ZT): 1e+21 T. SI-opas 3; SI-opas 7.4."""
exatesla: _U21
"""Exatesla (ET): 1e+18 T. SI-opas 3; SI-opas 7.4."""
petatesla: _U21
"""Petatesla (PT): 1e+15 T. SI-opas 3; SI-opas 7.4."""
teratesla: _U21
"""Teratesla (TT): 1e+12 T. SI-opas 3; SI-opas 7.4."""
gigatesla: _U21
"""Gigatesla (GT): 1000000000 T. SI-opas 3; SI-opas 7.4."""
megatesla: _U21
"""Megatesla (MT): 1000000 T. SI-opas 3; SI-opas 7.4."""
kilotesla: _U21
"""Kilotesla (kT): 1000 T. SI-opas 3; SI-opas 7.4."""
hectotesla: _U21
"""Hectotesla (hT): 100 T. SI-opas 3; SI-opas 7.4."""
decatesla: _U21
"""Decatesla (daT): 10 T. SI-opas 3; SI-opas 7.4."""
decitesla: _U21
"""Decitesla (dT): 0.1 T. SI-opas 3; SI-opas 7.4."""
centitesla: _U21
"""Centitesla (cT): 0.01 T. SI-opas 3; SI-opas 7.4."""
millitesla: _U21
"""Millitesla (mT): 0.001 T. SI-opas 3; SI-opas 7.4."""
microtesla: _U21
"""Microtesla (μT): 1e-06 T. SI-opas 3; SI-opas 7.4."""
nanotesla: _U21
"""Nanotesla (nT): 1e-09 T. SI-opas 3; SI-opas 7.4."""
picotesla: _U21
"""Picotesla (pT): 1e-12 T. SI-opas 3; SI-opas 7.4."""
femtotesla: _U21
"""Femtotesla (fT): 1e-15 T. SI-opas 3; SI-opas 7.4."""
attotesla: _U21
"""Attotesla (aT): 1e-18 T. SI-opas 3; SI-opas 7.4."""
zeptotesla: _U21
"""Zeptotesla (zT): 1e-21 T. SI-opas 3; SI-opas 7.4."""
yoctotesla: _U21
"""Yoctotesla (yT): 1e-24 T. SI-opas 3; SI-opas 7.4."""
rontotesla: _U21
"""Rontotesla (rT): 1e-27 T. SI-opas 3; SI-opas 7.4."""
quectotesla: _U21
"""Quectotesla (qT): 1e-30 T. SI-opas 3; SI-opas 7.4."""
quettahenry: _U22
"""Quettahenry (QH): 1e+30 H. SI-opas 3; SI-opas 7.4."""
ronnahenry: _U22
"""Ronnahenry (RH): 1e+27 H. SI-opas 3; SI-opas 7.4."""
yottahenry: _U22
"""Yottahenry (YH): 1e+24 H. SI-opas 3; SI-opas 7.4."""
zettahenry: _U22
"""Zettahenry (ZH): 1e+21 H. SI-opas 3; SI-opas 7.4."""
exahenry: _U22
"""Exahenry (EH): 1e+18 H. SI-opas 3; SI-opas 7.4."""
petahenry: _U22
"""Petahenry (PH): 1e+15 H. SI-opas 3; SI-opas 7.4."""
terahenry: _U22
"""Terahenry (TH): 1e+12 H. SI-opas 3; SI-opas 7.4."""
gigahenry: _U22
"""Gigahenry (GH): 1000000000 H. SI-opas 3; SI-opas 7.4."""
megahenry: _U22
"""Megahenry (MH): 1000000 H. SI-opas 3; SI-opas 7.4."""
kilohenry: _U22
"""Kilohenry (kH): 1000 H. SI-opas 3; SI-opas 7.4."""
hectohenry: _U22
"""Hectohenry (hH): 100 H. SI-opas 3; SI-opas 7.4."""
decahenry: _U22
"""Decahenry (daH): 10 H. SI-opas 3; SI-opas 7.4."""
decihenry: _U22
"""Decihenry (dH): 0.1 H. SI-opas 3; SI-opas 7.4."""
centihenry: _U22
"""Centihenry (cH): 0.01 H. SI-opas 3; SI-opas 7.4."""
millihenry: _U22
"""Millihenry (mH): 0.001 H. SI-opas 3; SI-opas 7.4."""
microhenry: _U22
"""Microhenry (μH): 1e-06 H. SI-opas 3; SI-opas 7.4."""
nanohenry: _U22
"""Nanohenry (nH): 1e-09 H. SI-opas 3; SI-opas 7.4."""
picohenry: _U22
"""Picohenry (pH): 1e-12 H. SI-opas 3; SI-opas 7.4."""
femtohenry: _U22
"""Femtohenry (fH): 1e-15 H. SI-opas 3; SI-opas 7.4."""
attohenry: _U22
"""Attohenry (aH): 1e-18 H. SI-opas 3; SI-opas 7.4."""
zeptohenry: _U22
"""Zeptohenry (zH): 1e-21 H. SI-opas 3; SI-opas 7.4."""
yoctohenry: _U22
"""Yoctohenry (yH): 1e-24 H. SI-opas 3; SI-opas 7.4."""
rontohenry: _U22
"""Rontohenry (rH): 1e-27 H. SI-opas 3; SI-opas 7.4."""
quectohenry: _U22
"""Quectohenry (qH): 1e-30 H. SI-opas 3; SI-opas 7.4."""
quettalumen: _U23
"""Quettalumen (Qlm): 1e+30 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
ronnalumen: _U23
"""Ronnalumen (Rlm): 1e+27 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
yottalumen: _U23
"""Yottalumen (Ylm): 1e+24 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
zettalumen: _U23
"""Zettalumen (Zlm): 1e+21 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
exalumen: _U23
"""Exalumen (Elm): 1e+18 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
petalumen: _U23
"""Petalumen (Plm): 1e+15 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
teralumen: _U23
"""Teralumen (Tlm): 1e+12 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
gigalumen: _U23
"""Gigalumen (Glm): 1000000000 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
megalumen: _U23
"""Megalumen (Mlm): 1000000 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
kilolumen: _U23
"""Kilolumen (klm): 1000 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
hectolumen: _U23
"""Hectolumen (hlm): 100 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
decalumen: _U23
"""Decalumen (dalm): 10 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
decilumen: _U23
"""Decilumen (dlm): 0.1 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
centilumen: _U23
"""Centilumen (clm): 0.01 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
millilumen: _U23
"""Millilumen (mlm): 0.001 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
microlumen: _U23
"""Microlumen (μlm): 1e-06 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
nanolumen: _U23
"""Nanolumen (nlm): 1e-09 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
picolumen: _U23
"""Picolumen (plm): 1e-12 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
femtolumen: _U23
"""Femtolumen (flm): 1e-15 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
attolumen: _U23
"""Attolumen (alm): 1e-18 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
zeptolumen: _U23
"""Zeptolumen (zlm): 1e-21 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
yoctolumen: _U23
"""Yoctolumen (ylm): 1e-24 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
rontolumen: _U23
"""Rontolumen (rlm): 1e-27 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
quectolumen: _U23
"""Quectolumen (qlm): 1e-30 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
quettalux: _U24
"""Quettalux (Qlx): 1e+30 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
ronnalux: _U24
"""Ronnalux (Rlx): 1e+27 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
yottalux: _U24
"""Yottalux (Ylx): 1e+24 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
zettalux: _U24
"""Zettalux (Zlx): 1e+21 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
exalux: _U24
"""Exalux (Elx): 1e+18 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
petalux: _U24
"""Petalux (Plx): 1e+15 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
teralux: _U24
"""Teralux (Tlx): 1e+12 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
gigalux: _U24
"""Gigalux (Glx): 1000000000 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
megalux: _U24
"""Megalux (Mlx): 1000000 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
kilolux: _U24
"""Kilolux (klx): 1000 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
hectolux: _U24
"""Hectolux (hlx): 100 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
decalux: _U24
"""Decalux (dalx): 10 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
decilux: _U24
"""Decilux (dlx): 0.1 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
centilux: _U24
"""Centilux (clx): 0.01 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
millilux: _U24
"""Millilux (mlx): 0.001 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
microlux: _U24
"""Microlux (μlx): 1e-06 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
nanolux: _U24
"""Nanolux (nlx): 1e-09 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
picolux: _U24
"""Picolux (plx): 1e-12 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
femtolux: _U24
"""Femtolux (flx): 1e-15 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
attolux: _U24
"""Attolux (alx): 1e-18 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
zeptolux: _U24
"""Zeptolux (zlx): 1e-21 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
yoctolux: _U24
"""Yoctolux (ylx): 1e-24 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
rontolux: _U24
"""Rontolux (rlx): 1e-27 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
quectolux: _U24
"""Quectolux (qlx): 1e-30 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
quettabecquerel: _U25
"""Quettabecquerel (QBq): 1e+30 Bq. SI-opas 3; SI-opas 7.8."""
ronnabecquerel: _U25
"""Ronnabecquerel (RBq): 1e+27 Bq. SI-opas 3; SI-opas 7.8."""
yottabecquerel: _U25
"""Yottabecquerel (YBq): 1e+24 Bq. SI-opas 3; SI-opas 7.8."""
zettabecquerel: _U25
"""Zettabecquerel (ZBq): 1e+21 Bq. SI-opas 3; SI-opas 7.8."""
exabecquerel: _U25
"""Exabecquerel (EBq): 1e+18 Bq. SI-opas 3; SI-opas 7.8."""
petabecquerel: _U25
"""Petabecquerel (PBq): 1e+15 Bq. SI-opas 3; SI-opas 7.8."""
terabecquerel: _U25
"""Terabecquerel (TBq): 1e+12 Bq. SI-opas 3; SI-opas 7.8."""
gigabecquerel: _U25
"""Gigabecquerel (GBq): 1000000000 Bq. SI-opas 3; SI-opas 7.8."""
megabecquerel: _U25
"""Megabecquerel (MBq): 1000000 Bq. SI-opas 3; SI-opas 7.8."""
kilobecquerel: _U25
"""Kilobecquerel (kBq): 1000 Bq. SI-opas 3; SI-opas 7.8."""
hectobecquerel: _U25
"""Hectobecquerel (hBq): 100 Bq. SI-opas 3; SI-opas 7.8."""
decabecquerel: _U25
"""Decabecquerel (daBq): 10 Bq. SI-opas 3; SI-opas 7.8."""
decibecquerel: _U25
"""Decibecquerel (dBq): 0.1 Bq. SI-opas 3; SI-opas 7.8."""
centibecquerel: _U25
"""Centibecquerel (cBq): 0.01 Bq. SI-opas 3; SI-opas 7.8."""
millibecquerel: _U25
"""Millibecquerel (mBq): 0.001 Bq. SI-opas 3; SI-opas 7.8."""
microbecquerel: _U25
"""Microbecquerel (μBq): 1e-06 Bq. SI-opas 3; SI-opas 7.8."""
nanobecquerel: _U25
"""Nanobecquerel (nBq): 1e-09 Bq. SI-opas 3; SI-opas 7.8."""
picobecquerel: _U25
"""Picobecquerel (pBq): 1e-12 Bq. SI-opas 3; SI-opas 7.8."""
femtobecquerel: _U25
"""Femtobecquerel (fBq): 1e-15 Bq. SI-opas 3; SI-opas 7.8."""
attobecquerel: _U25
"""Attobecquerel (aBq): 1e-18 Bq. SI-opas 3; SI-opas 7.8."""
zeptobecquerel: _U25
"""Zeptobecquerel (zBq): 1e-21 Bq. SI-opas 3; SI-opas 7.8."""
yoctobecquerel: _U25
"""Yoctobecquerel (yBq): 1e-24 Bq. SI-opas 3; SI-opas 7.8."""
rontobecquerel: _U25
"""Rontobecquerel (rBq): 1e-27 Bq. SI-opas 3; SI-opas 7.8."""
quectobecquerel: _U25
"""Quectobecquerel (qBq): 1e-30 Bq. SI-opas 3; SI-opas 7.8."""
quettagray: _U26
"""Quettagray (QGy): 1e+30 Gy. SI-opas 3; SI-opas 7.8."""
ronnagray: _U26
"""Ronnagray (RGy): 1e+27 Gy. SI-opas 3; SI-opas 7.8."""
yottagray: _U26
"""Yottagray (YGy): 1e+24 Gy. SI-opas 3; SI-opas 7.8."""
zettagray: _U26
"""Zettagray (ZGy): 1e+21 Gy. SI-opas 3; SI-opas 7.8."""
exagray: _U26
"""Exagray (EGy): 1e+18 Gy. SI-opas 3; SI-opas 7.8."""
petagray: _U26
"""Petagray (PGy): 1e+15 Gy. SI-opas 3; SI-opas 7.8."""
teragray: _U26
"""Teragray (TGy): 1e+12 Gy. SI-opas 3; SI-opas 7.8."""
gigagray: _U26
"""Gigagray (GGy): 1000000000 Gy. SI-opas 3; SI-opas 7.8."""
megagray: _U26
"""Megagray (MGy): 1000000 Gy. SI-opas 3; SI-opas 7.8."""
kilogray: _U26
"""Kilogray (kGy): 1000 Gy. SI-opas 3; SI-opas 7.8."""
hectogray: _U26
"""Hectogray (hGy): 100 Gy. SI-opas 3; SI-opas 7.8."""
decagray: _U26
"""Decagray (daGy): 10 Gy. SI-opas 3; SI-opas 7.8."""
decigray: _U26
"""Decigray (dGy): 0.1 Gy. SI-opas 3; SI-opas 7.8."""
centigray: _U26
"""Centigray (cGy): 0.01 Gy. SI-opas 3; SI-opas 7.8."""
milligray: _U26
"""Milligray (mGy): 0.001 Gy. SI-opas 3; SI-opas 7.8."""
microgray: _U26
"""Microgray (μGy): 1e-06 Gy. SI-opas 3; SI-opas 7.8."""
nanogray: _U26
"""Nanogray (nGy): 1e-09 Gy. SI-opas 3; SI-opas 7.8."""
picogray: _U26
"""Picogray (pGy): 1e-12 Gy. SI-opas 3; SI-opas 7.8."""
femtogray: _U26
"""Femtogray (fGy): 1e-15 Gy. SI-opas 3; SI-opas 7.8."""
attogray: _U26
"""Attogray (aGy): 1e-18 Gy. SI-opas 3; SI-opas 7.8."""
zeptogray: _U26
"""Zeptogray (zGy): 1e-21 Gy. SI-opas 3; SI-opas 7.8."""
yoctogray: _U26
"""Yoctogray (yGy): 1e-24 Gy. SI-opas 3; SI-opas 7.8."""
rontogray: _U26
"""Rontogray (rGy): 1e-27 Gy. SI-opas 3; SI-opas 7.8."""
quectogray: _U26
"""Quectogray (qGy): 1e-30 Gy. SI-opas 3; SI-opas 7.8."""
quettasievert: _U27
"""Quettasievert (QSv): 1e+30 Sv. SI-opas 3; SI-opas 7.8."""
ronnasievert: _U27
"""Ronnasievert (RSv): 1e+27 Sv. SI-opas 3; SI-opas 7.8."""
yottasievert: _U27
"""Yottasievert (YSv): 1e+24 Sv. SI-opas 3; SI-opas 7.8."""
zettasievert: _U27
"""Zettasievert (ZSv): 1e+21 Sv. SI-opas 3; SI-opas 7.8."""
exasievert: _U27
"""Exasievert (ESv): 1e+18 Sv. SI-opas 3; SI-opas 7.8."""
petasievert: _U27
"""Petasievert (PSv): 1e+15 Sv. SI-opas 3; SI-opas 7.8."""
terasievert: _U27
"""Terasievert (TSv): 1e+12 Sv. SI-opas 3; SI-opas 7.8."""
gigasievert: _U27
"""Gigasievert (GSv): 1000000000 Sv. SI-opas 3; SI-opas 7.8."""
megasievert: _U27
"""Megasievert (MSv): 1000000 Sv. SI-opas 3; SI-opas 7.8."""
kilosievert: _U27
"""Kilosievert (kSv): 1000 Sv. SI-opas 3; SI-opas 7.8."""
hectosievert: _U27
"""Hectosievert (hSv): 100 Sv. SI-opas 3; SI-opas 7.8."""
decasievert: _U27
"""Decasievert (daSv): 10 Sv. SI-opas 3; SI-opas 7.8."""
decisievert: _U27
"""Decisievert (dSv): 0.1 Sv. SI-opas 3; SI-opas 7.8."""
centisievert: _U27
"""Centisievert (cSv): 0.01 Sv. SI-opas 3; SI-opas 7.8."""
millisievert: _U27
"""Millisievert (mSv): 0.001 Sv. SI-opas 3; SI-opas 7.8."""
microsievert: _U27
"""Microsievert (μSv): 1e-06 Sv. SI-opas 3; SI-opas 7.8."""
nanosievert: _U27
"""Nanosievert (nSv): 1e-09 Sv. SI-opas 3; SI-opas 7.8."""
picosievert: _U27
"""Picosievert (pSv): 1e-12 Sv. SI-opas 3; SI-opas 7.8."""
femtosievert: _U27
"""Femtosievert (fSv): 1e-15 Sv. SI-opas 3; SI-opas 7.8."""
attosievert: _U27
"""Attosievert (aSv): 1e-18 Sv. SI-opas 3; SI-opas 7.8."""
zeptosievert: _U27
"""Zeptosievert (zSv): 1e-21 Sv. SI-opas 3; SI-opas 7.8."""
yoctosievert: _U27
"""Yoctosievert (ySv): 1e-24 Sv. SI-opas 3; SI-opas 7.8."""
rontosievert: _U27
"""Rontosievert (rSv): 1e-27 Sv. SI-opas 3; SI-opas 7.8."""
quectosievert: _U27
"""Quectosievert (qSv): 1e-30 Sv. SI-opas 3; SI-opas 7.8."""
quettakatal: _U28
"""Quettakatal (Qkat): 1e+30 kat. SI-opas 3; SI-opas 7.7."""
ronnakatal: _U28
"""Ronnakatal (Rkat): 1e+27 kat. SI-opas 3; SI-opas 7.7."""
yottakatal: _U28
"""Yottakatal (Ykat): 1e+24 kat. SI-opas 3; SI-opas 7.7."""
zettakatal: _U28
"""Zettakatal (Zkat): 1e+21 kat. SI-opas 3; SI-opas 7.7."""
exakatal: _U28
"""Exakatal (Ekat): 1e+18 kat. SI-opas 3; SI-opas 7.7."""
petakatal: _U28
"""Petakatal (Pkat): 1e+15 kat. SI-opas 3; SI-opas 7.7."""
terakatal: _U28
"""Terakatal (Tkat): 1e+12 kat. SI-opas 3; SI-opas 7.7."""
gigakatal: _U28
"""Gigakatal (Gkat): 1000000000 kat. SI-opas 3; SI-opas 7.7."""
megakatal: _U28
"""Megakatal (Mkat): 1000000 kat. SI-opas 3; SI-opas 7.7."""
kilokatal: _U28
"""Kilokatal (kkat): 1000 kat. SI-opas 3; SI-opas 7.7."""
hectokatal: _U28
"""Hectokatal (hkat): 100 kat. SI-opas 3; SI-opas 7.7."""
decakatal: _U28
"""Decakatal (dakat): 10 kat. SI-opas 3; SI-opas 7.7."""
decikatal: _U28
"""Decikatal (dkat): 0.1 kat. SI-opas 3; SI-opas 7.7."""
centikatal: _U28
"""Centikatal (ckat): 0.01 kat. SI-opas 3; SI-opas 7.7."""
millikatal: _U28
"""Millikatal (mkat): 0.001 kat. SI-opas 3; SI-opas 7.7."""
microkatal: _U28
"""Microkatal (μkat): 1e-06 kat. SI-opas 3; SI-opas 7.7."""
nanokatal: _U28
"""Nanokatal (nkat): 1e-09 kat. SI-opas 3; SI-opas 7.7."""
picokatal: _U28
"""Picokatal (pkat): 1e-12 kat. SI-opas 3; SI-opas 7.7."""
femtokatal: _U28
"""Femtokatal (fkat): 1e-15 kat. SI-opas 3; SI-opas 7.7."""
attokatal: _U28
"""Attokatal (akat): 1e-18 kat. SI-opas 3; SI-opas 7.7."""
zeptokatal: _U28
"""Zeptokatal (zkat): 1e-21 kat. SI-opas 3; SI-opas 7.7."""
yoctokatal: _U28
"""Yoctokatal (ykat): 1e-24 kat. SI-opas 3; SI-opas 7.7."""
rontokatal: _U28
"""Rontokatal (rkat): 1e-27 kat. SI-opas 3; SI-opas 7.7."""
quectokatal: _U28
"""Quectokatal (qkat): 1e-30 kat. SI-opas 3; SI-opas 7.7."""
quettajulian_year: _U2
"""QuettaJulian year (Qyr): 3.15576e+37 s. SI-opas 7.1."""
quettayear: _U2
"""QuettaJulian year (Qyr): 3.15576e+37 s. SI-opas 7.1."""
ronnajulian_year: _U2
"""RonnaJulian year (Ryr): 3.15576e+34 s. SI-opas 7.1."""
ronnayear: _U2
"""RonnaJulian year (Ryr): 3.15576e+34 s. SI-opas 7.1."""
yottajulian_year: _U2
"""YottaJulian year (Yyr): 3.15576e+31 s. SI-opas 7.1."""
yottayear: _U2
"""YottaJulian year (Yyr): 3.15576e+31 s. SI-opas 7.1."""
zettajulian_year: _U2
"""ZettaJulian year (Zyr): 3.15576e+28 s. SI-opas 7.1."""
zettayear: _U2
"""ZettaJulian year (Zyr): 3.15576e+28 s. SI-opas 7.1."""
exajulian_year: _U2
"""ExaJulian year (Eyr): 3.15576e+25 s. SI-opas 7.1."""
exayear: _U2
"""ExaJulian year (Eyr): 3.15576e+25 s. SI-opas 7.1."""
petajulian_year: _U2
"""PetaJulian year (Pyr): 3.15576e+22 s. SI-opas 7.1."""
petayear: _U2
"""PetaJulian year (Pyr): 3.15576e+22 s. SI-opas 7.1."""
terajulian_year: _U2
"""TeraJulian year (Tyr): 3.15576e+19 s. SI-opas 7.1."""
terayear: _U2
"""TeraJulian year (Tyr): 3.15576e+19 s. SI-opas 7.1."""
gigajulian_year: _U2
"""GigaJulian year (Gyr): 3.15576e+16 s. SI-opas 7.1."""
gigayear: _U2
"""GigaJulian year (Gyr): 3.15576e+16 s. SI-opas 7.1."""
megajulian_year: _U2
"""MegaJulian year (Myr): 3.15576e+13 s. SI-opas 7.1."""
megayear: _U2
"""MegaJulian year (Myr): 3.15576e+13 s. SI-opas 7.1."""
kilojulian_year: _U2
"""KiloJulian year (kyr): 31557600000 s. SI-opas 7.1."""
kiloyear: _U2
"""KiloJulian year (kyr): 31557600000 s. SI-opas 7.1."""
quettaparsec: _U0
"""Quettaparsec (Qpc): 3.08567758149e+46 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
ronnaparsec: _U0
"""Ronnaparsec (Rpc): 3.08567758149e+43 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
yottaparsec: _U0
"""Yottaparsec (Ypc): 3.08567758149e+40 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
zettaparsec: _U0
"""Zettaparsec (Zpc): 3.08567758149e+37 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
exaparsec: _U0
"""Exaparsec (Epc): 3.08567758149e+34 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
petaparsec: _U0
"""Petaparsec (Ppc): 3.08567758149e+31 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
teraparsec: _U0
"""Teraparsec (Tpc): 3.08567758149e+28 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
gigaparsec: _U0
"""Gigaparsec (Gpc): 3.08567758149e+25 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
megaparsec: _U0
"""Megaparsec (Mpc): 3.08567758149e+22 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
kiloparsec: _U0
"""Kiloparsec (kpc): 3.08567758149e+19 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
hectoparsec: _U0
"""Hectoparsec (hpc): 3.08567758149e+18 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
decaparsec: _U0
"""Decaparsec (dapc): 3.08567758149e+17 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
deciparsec: _U0
"""Deciparsec (dpc): 3.08567758149e+15 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
centiparsec: _U0
"""Centiparsec (cpc): 3.08567758149e+14 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
milliparsec: _U0
"""Milliparsec (mpc): 3.08567758149e+13 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
microparsec: _U0
"""Microparsec (μpc): 30856775814.9 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
nanoparsec: _U0
"""Nanoparsec (npc): 30856775.8149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
picoparsec: _U0
"""Picoparsec (ppc): 30856.7758149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
femtoparsec: _U0
"""Femtoparsec (fpc): 30.8567758149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
attoparsec: _U0
"""Attoparsec (apc): 0.0308567758149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
zeptoparsec: _U0
"""Zeptoparsec (zpc): 3.08567758149e-05 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
yoctoparsec: _U0
"""Yoctoparsec (ypc): 3.08567758149e-08 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
rontoparsec: _U0
"""Rontoparsec (rpc): 3.08567758149e-11 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
quectoparsec: _U0
"""Quectoparsec (qpc): 3.08567758149e-14 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
quettabarn: _U31
"""Quettabarn (Qb): 100 m². SI-opas 7.1; SI-opas 7.8."""
ronnabarn: _U31
"""Ronnabarn (Rb): 0.1 m². SI-opas 7.1; SI-opas 7.8."""
yottabarn: _U31
"""Yottabarn (Yb): 0.0001 m². SI-opas 7.1; SI-opas 7.8."""
zettabarn: _U31
"""Zettabarn (Zb): 1e-07 m². SI-opas 7.1; SI-opas 7.8."""
exabarn: _U31
"""Exabarn (Eb): 1e-10 m². SI-opas 7.1; SI-opas 7.8."""
petabarn: _U31
"""Petabarn (Pb): 1e-13 m². SI-opas 7.1; SI-opas 7.8."""
terabarn: _U31
"""Terabarn (Tb): 1e-16 m². SI-opas 7.1; SI-opas 7.8."""
gigabarn: _U31
"""Gigabarn (Gb): 1e-19 m². SI-opas 7.1; SI-opas 7.8."""
megabarn: _U31
"""Megabarn (Mb): 1e-22 m². SI-opas 7.1; SI-opas 7.8."""
kilobarn: _U31
"""Kilobarn (kb): 1e-25 m². SI-opas 7.1; SI-opas 7.8."""
hectobarn: _U31
"""Hectobarn (hb): 1e-26 m². SI-opas 7.1; SI-opas 7.8."""
decabarn: _U31
"""Decabarn (dab): 1e-27 m². SI-opas 7.1; SI-opas 7.8."""
decibarn: _U31
"""Decibarn (db): 1e-29 m². SI-opas 7.1; SI-opas 7.8."""
centibarn: _U31
"""Centibarn (cb): 1e-30 m². SI-opas 7.1; SI-opas 7.8."""
millibarn: _U31
"""Millibarn (mb): 1e-31 m². SI-opas 7.1; SI-opas 7.8."""
microbarn: _U31
"""Microbarn (μb): 1e-34 m². SI-opas 7.1; SI-opas 7.8."""
nanobarn: _U31
"""Nanobarn (nb): 1e-37 m². SI-opas 7.1; SI-opas 7.8."""
picobarn: _U31
"""Picobarn (pb): 1e-40 m². SI-opas 7.1; SI-opas 7.8."""
femtobarn: _U31
"""Femtobarn (fb): 1e-43 m². SI-opas 7.1; SI-opas 7.8."""
attobarn: _U31
"""Attobarn (ab): 1e-46 m². SI-opas 7.1; SI-opas 7.8."""
zeptobarn: _U31
"""Zeptobarn (zb): 1e-49 m². SI-opas 7.1; SI-opas 7.8."""
yoctobarn: _U31
"""Yoctobarn (yb): 1e-52 m². SI-opas 7.1; SI-opas 7.8."""
rontobarn: _U31
"""Rontobarn (rb): 1e-55 m². SI-opas 7.1; SI-opas 7.8."""
quectobarn: _U31
"""Quectobarn (qb): 1e-58 m². SI-opas 7.1; SI-opas 7.8."""
quettalitre: _U32
"""Quettalitre (QL): 1e+27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
quettaliter: _U32
"""Quettalitre (QL): 1e+27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ronnalitre: _U32
"""Ronnalitre (RL): 1e+24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ronnaliter: _U32
"""Ronnalitre (RL): 1e+24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
yottalitre: _U32
"""Yottalitre (YL): 1e+21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
yottaliter: _U32
"""Yottalitre (YL): 1e+21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
zettalitre: _U32
"""Zettalitre (ZL): 1e+18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
zettaliter: _U32
"""Zettalitre (ZL): 1e+18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
exalitre: _U32
"""Exalitre (EL): 1e+15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
exaliter: _U32
"""Exalitre (EL): 1e+15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
petalitre: _U32
"""Petalitre (PL): 1e+12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
petaliter: _U32
"""Petalitre (PL): 1e+12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
teralitre: _U32
"""Teralitre (TL): 1000000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
teraliter: _U32
"""Teralitre (TL): 1000000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
gigalitre: _U32
"""Gigalitre (GL): 1000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
gigaliter: _U32
"""Gigalitre (GL): 1000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
megalitre: _U32
"""Megalitre (ML): 1000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
megaliter: _U32
"""Megalitre (ML): 1000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
kilolitre: _U32
"""Kilolitre (kL): 1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
kiloliter: _U32
"""Kilolitre (kL): 1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
hectolitre: _U32
"""Hectolitre (hL): 0.1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
hectoliter: _U32
"""Hectolitre (hL): 0.1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
decalitre: _U32
"""Decalitre (daL): 0.01 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
decaliter: _U32
"""Decalitre (daL): 0.01 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
decilitre: _U32
"""Decilitre (dL): 0.0001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
deciliter: _U32
"""Decilitre (dL): 0.0001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
centilitre: _U32
"""Centilitre (cL): 1e-05 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
centiliter: _U32
"""Centilitre (cL): 1e-05 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
millilitre: _U32
"""Millilitre (mL): 1e-06 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
milliliter: _U32
"""Millilitre (mL): 1e-06 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
microlitre: _U32
"""Microlitre (μL): 1e-09 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
microliter: _U32
"""Microlitre (μL): 1e-09 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
nanolitre: _U32
"""Nanolitre (nL): 1e-12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
nanoliter: _U32
"""Nanolitre (nL): 1e-12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
picolitre: _U32
"""Picolitre (pL): 1e-15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
picoliter: _U32
"""Picolitre (pL): 1e-15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
femtolitre: _U32
"""Femtolitre (fL): 1e-18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
femtoliter: _U32
"""Femtolitre (fL): 1e-18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
attolitre: _U32
"""Attolitre (aL): 1e-21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
attoliter: _U32
"""Attolitre (aL): 1e-21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
zeptolitre: _U32
"""Zeptolitre (zL): 1e-24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
zeptoliter: _U32
"""Zeptolitre (zL): 1e-24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
yoctolitre: _U32
"""Yoctolitre (yL): 1e-27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
yoctoliter: _U32
"""Yoctolitre (yL): 1e-27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
rontolitre: _U32
"""Rontolitre (rL): 1e-30 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
rontoliter: _U32
"""Rontolitre (rL): 1e-30 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
quectolitre: _U32
"""Quectolitre (qL): 1e-33 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
quectoliter: _U32
"""Quectolitre (qL): 1e-33 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
quettagalileo: _U34
"""Quettagalileo (QGal): 1e+28 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
ronnagalileo: _U34
"""Ronnagalileo (RGal): 1e+25 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
yottagalileo: _U34
"""Yottagalileo (YGal): 1e+22 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
zettagalileo: _U34
"""Zettagalileo (ZGal): 1e+19 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
exagalileo: _U34
"""Exagalileo (EGal): 1e+16 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
petagalileo: _U34
"""Petagalileo (PGal): 1e+13 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
teragalileo: _U34
"""Teragalileo (TGal): 10000000000 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
gigagalileo: _U34
"""Gigagalileo (GGal): 10000000 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
megagalileo: _U34
"""Megagalileo (MGal): 10000 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
kilogalileo: _U34
"""Kilogalileo (kGal): 10 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
hectogalileo: _U34
"""Hectogalileo (hGal): 1 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
decagalileo: _U34
"""Decagalileo (daGal): 0.1 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
decigalileo: _U34
"""Decigalileo (dGal): 0.001 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
centigalileo: _U34
"""Centigalileo (cGal): 0.0001 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
milligalileo: _U34
"""Milligalileo (mGal): 1e-05 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
microgalileo: _U34
"""Microgalileo (μGal): 1e-08 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
nanogalileo: _U34
"""Nanogalileo (nGal): 1e-11 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
picogalileo: _U34
"""Picogalileo (pGal): 1e-14 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
femtogalileo: _U34
"""Femtogalileo (fGal): 1e-17 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
attogalileo: _U34
"""Attogalileo (aGal): 1e-20 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
zeptogalileo: _U34
"""Zeptogalileo (zGal): 1e-23 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
yoctogalileo: _U34
"""Yoctogalileo (yGal): 1e-26 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
rontogalileo: _U34
"""Rontogalileo (rGal): 1e-29 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
quectogalileo: _U34
"""Quectogalileo (qGal): 1e-32 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
quettatonne: _U1
"""Quettatonne (Qt): 1e+33 kg. SI-opas 5; SI-opas 7.2."""
quettametric_ton: _U1
"""Quettatonne (Qt): 1e+33 kg. SI-opas 5; SI-opas 7.2."""
ronnatonne: _U1
"""Ronnatonne (Rt): 1e+30 kg. SI-opas 5; SI-opas 7.2."""
ronnametric_ton: _U1
"""Ronnatonne (Rt): 1e+30 kg. SI-opas 5; SI-opas 7.2."""
yottatonne: _U1
"""Yottatonne (Yt): 1e+27 kg. SI-opas 5; SI-opas 7.2."""
yottametric_ton: _U1
"""Yottatonne (Yt): 1e+27 kg. SI-opas 5; SI-opas 7.2."""
zettatonne: _U1
"""Zettatonne (Zt): 1e+24 kg. SI-opas 5; SI-opas 7.2."""
zettametric_ton: _U1
"""Zettatonne (Zt): 1e+24 kg. SI-opas 5; SI-opas 7.2."""
exatonne: _U1
"""Exatonne (Et): 1e+21 kg. SI-opas 5; SI-opas 7.2."""
exametric_ton: _U1
"""Exatonne (Et): 1e+21 kg. SI-opas 5; SI-opas 7.2."""
petatonne: _U1
"""Petatonne (Pt): 1e+18 kg. SI-opas 5; SI-opas 7.2."""
petametric_ton: _U1
"""Petatonne (Pt): 1e+18 kg. SI-opas 5; SI-opas 7.2."""
teratonne: _U1
"""Teratonne (Tt): 1e+15 kg. SI-opas 5; SI-opas 7.2."""
terametric_ton: _U1
"""Teratonne (Tt): 1e+15 kg. SI-opas 5; SI-opas 7.2."""
gigatonne: _U1
"""Gigatonne (Gt): 1e+12 kg. SI-opas 5; SI-opas 7.2."""
gigametric_ton: _U1
"""Gigatonne (Gt): 1e+12 kg. SI-opas 5; SI-opas 7.2."""
megatonne: _U1
"""Megatonne (Mt): 1000000000 kg. SI-opas 5; SI-opas 7.2."""
megametric_ton: _U1
"""Megatonne (Mt): 1000000000 kg. SI-opas 5; SI-opas 7.2."""
kilotonne: _U1
"""Kilotonne (kt): 1000000 kg. SI-opas 5; SI-opas 7.2."""
kilometric_ton: _U1
"""Kilotonne (kt): 1000000 kg. SI-opas 5; SI-opas 7.2."""
quettadalton: _U1
"""Quettadalton (QDa): 1660.53906892 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
ronnadalton: _U1
"""Ronnadalton (RDa): 1.66053906892 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
yottadalton: _U1
"""Yottadalton (YDa): 0.00166053906892 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
zettadalton: _U1
"""Zettadalton (ZDa): 1.66053906892e-06 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
exadalton: _U1
"""Exadalton (EDa): 1.66053906892e-09 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
petadalton: _U1
"""Petadalton (PDa): 1.66053906892e-12 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
teradalton: _U1
"""Teradalton (TDa): 1.66053906892e-15 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
gigadalton: _U1
"""Gigadalton (GDa): 1.66053906892e-18 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
megadalton: _U1
"""Megadalton (MDa): 1.66053906892e-21 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
kilodalton: _U1
"""Kilodalton (kDa): 1.66053906892e-24 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
hectodalton: _U1
"""Hectodalton (hDa): 1.66053906892e-25 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
decadalton: _U1
"""Decadalton (daDa): 1.66053906892e-26 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
decidalton: _U1
"""Decidalton (dDa): 1.66053906892e-28 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
centidalton: _U1
"""Centidalton (cDa): 1.66053906892e-29 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
millidalton: _U1
"""Millidalton (mDa): 1.66053906892e-30 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
microdalton: _U1
"""Microdalton (μDa): 1.66053906892e-33 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
nanodalton: _U1
"""Nanodalton (nDa): 1.66053906892e-36 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
picodalton: _U1
"""Picodalton (pDa): 1.66053906892e-39 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
femtodalton: _U1
"""Femtodalton (fDa): 1.66053906892e-42 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
attodalton: _U1
"""Attodalton (aDa): 1.66053906892e-45 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
zeptodalton: _U1
"""Zeptodalton (zDa): 1.66053906892e-48 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
yoctodalton: _U1
"""Yoctodalton (yDa): 1.66053906892e-51 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
rontodalton: _U1
"""Rontodalton (rDa): 1.66053906892e-54 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
quectodalton: _U1
"""Quectodalton (qDa): 1.66053906892e-57 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
quettabar: _U12
"""Quettabar (Qbar): 1e+35 Pa. SI-opas 7.2."""
ronnabar: _U12
"""Ronnabar (Rbar): 1e+32 Pa. SI-opas 7.2."""
yottabar: _U12
"""Yottabar (Ybar): 1e+29 Pa. SI-opas 7.2."""
zettabar: _U12
"""Zettabar (Zbar): 1e+26 Pa. SI-opas 7.2."""
exabar: _U12
"""Exabar (Ebar): 1e+23 Pa. SI-opas 7.2."""
petabar: _U12
"""Petabar (Pbar): 1e+20 Pa. SI-opas 7.2."""
terabar: _U12
"""Terabar (Tbar): 1e+17 Pa. SI-opas 7.2."""
gigabar: _U12
"""Gigabar (Gbar): 1e+14 Pa. SI-opas 7.2."""
megabar: _U12
"""Megabar (Mbar): 100000000000 Pa. SI-opas 7.2."""
kilobar: _U12
"""Kilobar (kbar): 100000000 Pa. SI-opas 7.2."""
hectobar: _U12
"""Hectobar (hbar): 10000000 Pa. SI-opas 7.2."""
decabar: _U12
"""Decabar (dabar): 1000000 Pa. SI-opas 7.2."""
decibar: _U12
"""Decibar (dbar): 10000 Pa. SI-opas 7.2."""
centibar: _U12
"""Centibar (cbar): 1000 Pa. SI-opas 7.2."""
millibar: _U12
"""Millibar (mbar): 100 Pa. SI-opas 7.2."""
microbar: _U12
"""Microbar (μbar): 0.1 Pa. SI-opas 7.2."""
nanobar: _U12
"""Nanobar (nbar): 0.0001 Pa. SI-opas 7.2."""
picobar: _U12
"""Picobar (pbar): 1e-07 Pa. SI-opas 7.2."""
femtobar: _U12
"""Femtobar (fbar): 1e-10 Pa. SI-opas 7.2."""
attobar: _U12
"""Attobar (abar): 1e-13 Pa. SI-opas 7.2."""
zeptobar: _U12
"""Zeptobar (zbar): 1e-16 Pa. SI-opas 7.2."""
yoctobar: _U12
"""Yoctobar (ybar): 1e-19 Pa. SI-opas 7.2."""
rontobar: _U12
"""Rontobar (rbar): 1e-22 Pa. SI-opas 7.2."""
quectobar: _U12
"""Quectobar (qbar): 1e-25 Pa. SI-opas 7.2."""
quettatorr: _U12
"""Quettatorr (QTorr): 1.33322368421e+32 Pa. SI-opas 7.2."""
ronnatorr: _U12
"""Ronnatorr (RTorr): 1.33322368421e+29 Pa. SI-opas 7.2."""
yottatorr: _U12
"""Yottatorr (YTorr): 1.33322368421e+26 Pa. SI-opas 7.2."""
zettatorr: _U12
"""Zettatorr (ZTorr): 1.33322368421e+23 Pa. SI-opas 7.2."""
exatorr: _U12
"""Exatorr (ETorr): 1.33322368421e+20 Pa. SI-opas 7.2."""
petatorr: _U12
"""Petatorr (PTorr): 1.33322368421e+17 Pa. SI-opas 7.2."""
teratorr: _U12
"""Teratorr (TTorr): 1.33322368421e+14 Pa. SI-opas 7.2."""
gigatorr: _U12
"""Gigatorr (GTorr): 133322368421 Pa. SI-opas 7.2."""
megatorr: _U12
"""Megatorr (MTorr): 133322368.421 Pa. SI-opas 7.2."""
kilotorr: _U12
"""Kilotorr (kTorr): 133322.368421 Pa. SI-opas 7.2."""
hectotorr: _U12
"""Hectotorr (hTorr): 13332.2368421 Pa. SI-opas 7.2."""
decatorr: _U12
"""Decatorr (daTorr): 1333.22368421 Pa. SI-opas 7.2."""
decitorr: _U12
"""Decitorr (dTorr): 13.3322368421 Pa. SI-opas 7.2."""
centitorr: _U12
"""Centitorr (cTorr): 1.33322368421 Pa. SI-opas 7.2."""
millitorr: _U12
"""Millitorr (mTorr): 0.133322368421 Pa. SI-opas 7.2."""
microtorr: _U12
"""Microtorr (μTorr): 0.000133322368421 Pa. SI-opas 7.2."""
nanotorr: _U12
"""Nanotorr (nTorr): 1.33322368421e-07 Pa. SI-opas 7.2."""
picotorr: _U12
"""Picotorr (pTorr): 1.33322368421e-10 Pa. SI-opas 7.2."""
femtotorr: _U12
"""Femtotorr (fTorr): 1.33322368421e-13 Pa. SI-opas 7.2."""
attotorr: _U12
"""Attotorr (aTorr): 1.33322368421e-16 Pa. SI-opas 7.2."""
zeptotorr: _U12
"""Zeptotorr (zTorr): 1.33322368421e-19 Pa. SI-opas 7.2."""
yoctotorr: _U12
"""Yoctotorr (yTorr): 1.33322368421e-22 Pa. SI-opas 7.2."""
rontotorr: _U12
"""Rontotorr (rTorr): 1.33322368421e-25 Pa. SI-opas 7.2."""
quectotorr: _U12
"""Quectotorr (qTorr): 1.33322368421e-28 Pa. SI-opas 7.2."""
quettapoise: _U36
"""Quettapoise (QP): 1e+29 Pa·s. SI-opas 7.2."""
ronnapoise: _U36
"""Ronnapoise (RP): 1e+26 Pa·s. SI-opas 7.2."""
yottapoise: _U36
"""Yottapoise (YP): 1e+23 Pa·s. SI-opas 7.2."""
zettapoise: _U36
"""Zettapoise (ZP): 1e+20 Pa·s. SI-opas 7.2."""
exapoise: _U36
"""Exapoise (EP): 1e+17 Pa·s. SI-opas 7.2."""
petapoise: _U36
"""Petapoise (PP): 1e+14 Pa·s. SI-opas 7.2."""
terapoise: _U36
"""Terapoise (TP): 100000000000 Pa·s. SI-opas 7.2."""
gigapoise: _U36
"""Gigapoise (GP): 100000000 Pa·s. SI-opas 7.2."""
megapoise: _U36
"""Megapoise (MP): 100000 Pa·s. SI-opas 7.2."""
kilopoise: _U36
"""Kilopoise (kP): 100 Pa·s. SI-opas 7.2."""
hectopoise: _U36
"""Hectopoise (hP): 10 Pa·s. SI-opas 7.2."""
decapoise: _U36
"""Decapoise (daP): 1 Pa·s. SI-opas 7.2."""
decipoise: _U36
"""Decipoise (dP): 0.01 Pa·s. SI-opas 7.2."""
centipoise: _U36
"""Centipoise (cP): 0.001 Pa·s. SI-opas 7.2."""
millipoise: _U36
"""Millipoise (mP): 0.0001 Pa·s. SI-opas 7.2."""
micropoise: _U36
"""Micropoise (μP): 1e-07 Pa·s. SI-opas 7.2."""
nanopoise: _U36
"""Nanopoise (nP): 1e-10 Pa·s. SI-opas 7.2."""
picopoise: _U36
"""Picopoise (pP): 1e-13 Pa·s. SI-opas 7.2."""
femtopoise: _U36
"""Femtopoise (fP): 1e-16 Pa·s. SI-opas 7.2."""
attopoise: _U36
"""Attopoise (aP): 1e-19 Pa·s. SI-opas 7.2."""
zeptopoise: _U36
"""Zeptopoise (zP): 1e-22 Pa·s. SI-opas 7.2."""
yoctopoise: _U36
"""Yoctopoise (yP): 1e-25 Pa·s. SI-opas 7.2."""
rontopoise: _U36
"""Rontopoise (rP): 1e-28 Pa·s. SI-opas 7.2."""
quectopoise: _U36
"""Quectopoise (qP): 1e-31 Pa·s. SI-opas 7.2."""
quettastokes: _U37
"""Quettastokes (QSt): 1e+26 m²/s. SI-opas 7.2."""
ronnastokes: _U37
"""Ronnastokes (RSt): 1e+23 m²/s. SI-opas 7.2."""
yottastokes: _U37
"""Yottastokes (YSt): 1e+20 m²/s. SI-opas 7.2."""
zettastokes: _U37
"""Zettastokes (ZSt): 1e+17 m²/s. SI-opas 7.2."""
exastokes: _U37
"""Exastokes (ESt): 1e+14 m²/s. SI-opas 7.2."""
petastokes: _U37
"""Petastokes (PSt): 100000000000 m²/s. SI-opas 7.2."""
terastokes: _U37
"""Terastokes (TSt): 100000000 m²/s. SI-opas 7.2."""
gigastokes: _U37
"""Gigastokes (GSt): 100000 m²/s. SI-opas 7.2."""
megastokes: _U37
"""Megastokes (MSt): 100 m²/s. SI-opas 7.2."""
kilostokes: _U37
"""Kilostokes (kSt): 0.1 m²/s. SI-opas 7.2."""
hectostokes: _U37
"""Hectostokes (hSt): 0.01 m²/s. SI-opas 7.2."""
decastokes: _U37
"""Decastokes (daSt): 0.001 m²/s. SI-opas 7.2."""
decistokes: _U37
"""Decistokes (dSt): 1e-05 m²/s. SI-opas 7.2."""
centistokes: _U37
"""Centistokes (cSt): 1e-06 m²/s. SI-opas 7.2."""
millistokes: _U37
"""Millistokes (mSt): 1e-07 m²/s. SI-opas 7.2."""
microstokes: _U37
"""Microstokes (μSt): 1e-10 m²/s. SI-opas 7.2."""
nanostokes: _U37
"""Nanostokes (nSt): 1e-13 m²/s. SI-opas 7.2."""
picostokes: _U37
"""Picostokes (pSt): 1e-16 m²/s. SI-opas 7.2."""
femtostokes: _U37
"""Femtostokes (fSt): 1e-19 m²/s. SI-opas 7.2."""
attostokes: _U37
"""Attostokes (aSt): 1e-22 m²/s. SI-opas 7.2."""
zeptostokes: _U37
"""Zeptostokes (zSt): 1e-25 m²/s. SI-opas 7.2."""
yoctostokes: _U37
"""Yoctostokes (ySt): 1e-28 m²/s. SI-opas 7.2."""
rontostokes: _U37
"""Rontostokes (rSt): 1e-31 m²/s. SI-opas 7.2."""
quectostokes: _U37
"""Quectostokes (qSt): 1e-34 m²/s. SI-opas 7.2."""
quettawatt_hour: _U13
"""Quettawatt hour (QWh): 3.6e+33 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
ronnawatt_hour: _U13
"""Ronnawatt hour (RWh): 3.6e+30 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
yottawatt_hour: _U13
"""Yottawatt hour (YWh): 3.6e+27 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
zettawatt_hour: _U13
"""Zettawatt hour (ZWh): 3.6e+24 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
exawatt_hour: _U13
"""Exawatt hour (EWh): 3.6e+21 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
petawatt_hour: _U13
"""Petawatt hour (PWh): 3.6e+18 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
terawatt_hour: _U13
"""Terawatt hour (TWh): 3.6e+15 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
gigawatt_hour: _U13
"""Gigawatt hour (GWh): 3.6e+12 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
megawatt_hour: _U13
"""Megawatt hour (MWh): 3600000000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
kilowatt_hour: _U13
"""Kilowatt hour (kWh): 3600000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
hectowatt_hour: _U13
"""Hectowatt hour (hWh): 360000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
decawatt_hour: _U13
"""Decawatt hour (daWh): 36000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
deciwatt_hour: _U13
"""Deciwatt hour (dWh): 360 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
centiwatt_hour: _U13
"""Centiwatt hour (cWh): 36 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
milliwatt_hour: _U13
"""Milliwatt hour (mWh): 3.6 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
microwatt_hour: _U13
"""Microwatt hour (μWh): 0.0036 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
nanowatt_hour: _U13
"""Nanowatt hour (nWh): 3.6e-06 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
picowatt_hour: _U13
"""Picowatt hour (pWh): 3.6e-09 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
femtowatt_hour: _U13
"""Femtowatt hour (fWh): 3.6e-12 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
attowatt_hour: _U13
"""Attowatt hour (aWh): 3.6e-15 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
zeptowatt_hour: _U13
"""Zeptowatt hour (zWh): 3.6e-18 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
yoctowatt_hour: _U13
"""Yoctowatt hour (yWh): 3.6e-21 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
rontowatt_hour: _U13
"""Rontowatt hour (rWh): 3.6e-24 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
quectowatt_hour: _U13
"""Quectowatt hour (qWh): 3.6e-27 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
quettaelectronvolt: _U13
"""Quettaelectronvolt (QeV): 160217663400 J. SI-opas 5; SI-opas 7.2."""
quettaelectron_volt: _U13
"""Quettaelectronvolt (QeV): 160217663400 J. SI-opas 5; SI-opas 7.2."""
ronnaelectronvolt: _U13
"""Ronnaelectronvolt (ReV): 160217663.4 J. SI-opas 5; SI-opas 7.2."""
ronnaelectron_volt: _U13
"""Ronnaelectronvolt (ReV): 160217663.4 J. SI-opas 5; SI-opas 7.2."""
yottaelectronvolt: _U13
"""Yottaelectronvolt (YeV): 160217.6634 J. SI-opas 5; SI-opas 7.2."""
yottaelectron_volt: _U13
"""Yottaelectronvolt (YeV): 160217.6634 J. SI-opas 5; SI-opas 7.2."""
zettaelectronvolt: _U13
"""Zettaelectronvolt (ZeV): 160.2176634 J. SI-opas 5; SI-opas 7.2."""
zettaelectron_volt: _U13
"""Zettaelectronvolt (ZeV): 160.2176634 J. SI-opas 5; SI-opas 7.2."""
exaelectronvolt: _U13
"""Exaelectronvolt (EeV): 0.1602176634 J. SI-opas 5; SI-opas 7.2."""
exaelectron_volt: _U13
"""Exaelectronvolt (EeV): 0.1602176634 J. SI-opas 5; SI-opas 7.2."""
petaelectronvolt: _U13
"""Petaelectronvolt (PeV): 0.0001602176634 J. SI-opas 5; SI-opas 7.2."""
petaelectron_volt: _U13
"""Petaelectronvolt (PeV): 0.0001602176634 J. SI-opas 5; SI-opas 7.2."""
teraelectronvolt: _U13
"""Teraelectronvolt (TeV): 1.602176634e-07 J. SI-opas 5; SI-opas 7.2."""
teraelectron_volt: _U13
"""Teraelectronvolt (TeV): 1.602176634e-07 J. SI-opas 5; SI-opas 7.2."""
gigaelectronvolt: _U13
"""Gigaelectronvolt (GeV): 1.602176634e-10 J. SI-opas 5; SI-opas 7.2."""
gigaelectron_volt: _U13
"""Gigaelectronvolt (GeV): 1.602176634e-10 J. SI-opas 5; SI-opas 7.2."""
megaelectronvolt: _U13
"""Megaelectronvolt (MeV): 1.602176634e-13 J. SI-opas 5; SI-opas 7.2."""
megaelectron_volt: _U13
"""Megaelectronvolt (MeV): 1.602176634e-13 J. SI-opas 5; SI-opas 7.2."""
kiloelectronvolt: _U13
"""Kiloelectronvolt (keV): 1.602176634e-16 J. SI-opas 5; SI-opas 7.2."""
kiloelectron_volt: _U13
"""Kiloelectronvolt (keV): 1.602176634e-16 J. SI-opas 5; SI-opas 7.2."""
hectoelectronvolt: _U13
"""Hectoelectronvolt (heV): 1.602176634e-17 J. SI-opas 5; SI-opas 7.2."""
hectoelectron_volt: _U13
"""Hectoelectronvolt (heV): 1.602176634e-17 J. SI-opas 5; SI-opas 7.2."""
decaelectronvolt: _U13
"""Decaelectronvolt (daeV): 1.602176634e-18 J. SI-opas 5; SI-opas 7.2."""
decaelectron_volt: _U13
"""Decaelectronvolt (daeV): 1.602176634e-18 J. SI-opas 5; SI-opas 7.2."""
decielectronvolt: _U13
"""Decielectronvolt (deV): 1.602176634e-20 J. SI-opas 5; SI-opas 7.2."""
decielectron_volt: _U13
"""Decielectronvolt (deV): 1.602176634e-20 J. SI-opas 5; SI-opas 7.2."""
centielectronvolt: _U13
"""Centielectronvolt (ceV): 1.602176634e-21 J. SI-opas 5; SI-opas 7.2."""
centielectron_volt: _U13
"""Centielectronvolt (ceV): 1.602176634e-21 J. SI-opas 5; SI-opas 7.2."""
millielectronvolt: _U13
"""Millielectronvolt (meV): 1.602176634e-22 J. SI-opas 5; SI-opas 7.2."""
millielectron_volt: _U13
"""Millielectronvolt (meV): 1.602176634e-22 J. SI-opas 5; SI-opas 7.2."""
microelectronvolt: _U13
"""Microelectronvolt (μeV): 1.602176634e-25 J. SI-opas 5; SI-opas 7.2."""
microelectron_volt: _U13
"""Microelectronvolt (μeV): 1.602176634e-25 J. SI-opas 5; SI-opas 7.2."""
nanoelectronvolt: _U13
"""Nanoelectronvolt (neV): 1.602176634e-28 J. SI-opas 5; SI-opas 7.2."""
nanoelectron_volt: _U13
"""Nanoelectronvolt (neV): 1.602176634e-28 J. SI-opas 5; SI-opas 7.2."""
picoelectronvolt: _U13
"""Picoelectronvolt (peV): 1.602176634e-31 J. SI-opas 5; SI-opas 7.2."""
picoelectron_volt: _U13
"""Picoelectronvolt (peV): 1.602176634e-31 J. SI-opas 5; SI-opas 7.2."""
femtoelectronvolt: _U13
"""Femtoelectronvolt (feV): 1.602176634e-34 J. SI-opas 5; SI-opas 7.2."""
femtoelectron_volt: _U13
"""Femtoelectronvolt (feV): 1.602176634e-34 J. SI-opas 5; SI-opas 7.2."""
attoelectronvolt: _U13
"""Attoelectronvolt (aeV): 1.602176634e-37 J. SI-opas 5; SI-opas 7.2."""
attoelectron_volt: _U13
"""Attoelectronvolt (aeV): 1.602176634e-37 J. SI-opas 5; SI-opas 7.2."""
zeptoelectronvolt: _U13
"""Zeptoelectronvolt (zeV): 1.602176634e-40 J. SI-opas 5; SI-opas 7.2."""
zeptoelectron_volt: _U13
"""Zeptoelectronvolt (zeV): 1.602176634e-40 J. SI-opas 5; SI-opas 7.2."""
yoctoelectronvolt: _U13
"""Yoctoelectronvolt (yeV): 1.602176634e-43 J. SI-opas 5; SI-opas 7.2."""
yoctoelectron_volt: _U13
"""Yoctoelectronvolt (yeV): 1.602176634e-43 J. SI-opas 5; SI-opas 7.2."""
rontoelectronvolt: _U13
"""Rontoelectronvolt (reV): 1.602176634e-46 J. SI-opas 5; SI-opas 7.2."""
rontoelectron_volt: _U13
"""Rontoelectronvolt (reV): 1.602176634e-46 J. SI-opas 5; SI-opas 7.2."""
quectoelectronvolt: _U13
"""Quectoelectronvolt (qeV): 1.602176634e-49 J. SI-opas 5; SI-opas 7.2."""
quectoelectron_volt: _U13
"""Quectoelectronvolt (qeV): 1.602176634e-49 J. SI-opas 5; SI-opas 7.2."""
quettacalorie: _U13
"""Quettacalorie (Qcal): 4.1855e+30 J. SI-opas 7.2; SI-opas 7.3."""
ronnacalorie: _U13
"""Ronnacalorie (Rcal): 4.1855e+27 J. SI-opas 7.2; SI-opas 7.3."""
yottacalorie: _U13
"""Yottacalorie (Ycal): 4.1855e+24 J. SI-opas 7.2; SI-opas 7.3."""
zettacalorie: _U13
"""Zettacalorie (Zcal): 4.1855e+21 J. SI-opas 7.2; SI-opas 7.3."""
exacalorie: _U13
"""Exacalorie (Ecal): 4.1855e+18 J. SI-opas 7.2; SI-opas 7.3."""
petacalorie: _U13
"""Petacalorie (Pcal): 4.1855e+15 J. SI-opas 7.2; SI-opas 7.3."""
teracalorie: _U13
"""Teracalorie (Tcal): 4.1855e+12 J. SI-opas 7.2; SI-opas 7.3."""
gigacalorie: _U13
"""Gigacalorie (Gcal): 4185500000 J. SI-opas 7.2; SI-opas 7.3."""
megacalorie: _U13
"""Megacalorie (Mcal): 4185500 J. SI-opas 7.2; SI-opas 7.3."""
kilocalorie: _U13
"""Kilocalorie (kcal): 4185.5 J. SI-opas 7.2; SI-opas 7.3."""
hectocalorie: _U13
"""Hectocalorie (hcal): 418.55 J. SI-opas 7.2; SI-opas 7.3."""
decacalorie: _U13
"""Decacalorie (dacal): 41.855 J. SI-opas 7.2; SI-opas 7.3."""
decicalorie: _U13
"""Decicalorie (dcal): 0.41855 J. SI-opas 7.2; SI-opas 7.3."""
centicalorie: _U13
"""Centicalorie (ccal): 0.041855 J. SI-opas 7.2; SI-opas 7.3."""
millicalorie: _U13
"""Millicalorie (mcal): 0.0041855 J. SI-opas 7.2; SI-opas 7.3."""
microcalorie: _U13
"""Microcalorie (μcal): 4.1855e-06 J. SI-opas 7.2; SI-opas 7.3."""
nanocalorie: _U13
"""Nanocalorie (ncal): 4.1855e-09 J. SI-opas 7.2; SI-opas 7.3."""
picocalorie: _U13
"""Picocalorie (pcal): 4.1855e-12 J. SI-opas 7.2; SI-opas 7.3."""
femtocalorie: _U13
"""Femtocalorie (fcal): 4.1855e-15 J. SI-opas 7.2; SI-opas 7.3."""
attocalorie: _U13
"""Attocalorie (acal): 4.1855e-18 J. SI-opas 7.2; SI-opas 7.3."""
zeptocalorie: _U13
"""Zeptocalorie (zcal): 4.1855e-21 J. SI-opas 7.2; SI-opas 7.3."""
yoctocalorie: _U13
"""Yoctocalorie (ycal): 4.1855e-24 J. SI-opas 7.2; SI-opas 7.3."""
rontocalorie: _U13
"""Rontocalorie (rcal): 4.1855e-27 J. SI-opas 7.2; SI-opas 7.3."""
quectocalorie: _U13
"""Quectocalorie (qcal): 4.1855e-30 J. SI-opas 7.2; SI-opas 7.3."""
quettainternational_table_calorie: _U13
"""QuettaInternational Table calorie (QcalIT): 4.1868e+30 J. ISO 80000-5 5-6.B.b."""
ronnainternational_table_calorie: _U13
"""RonnaInternational Table calorie (RcalIT): 4.1868e+27 J. ISO 80000-5 5-6.B.b."""
yottainternational_table_calorie: _U13
"""YottaInternational Table calorie (YcalIT): 4.1868e+24 J. ISO 80000-5 5-6.B.b."""
zettainternational_table_calorie: _U13
"""ZettaInternational Table calorie (ZcalIT): 4.1868e+21 J. ISO 80000-5 5-6.B.b."""
exainternational_table_calorie: _U13
"""ExaInternational Table calorie (EcalIT): 4.1868e+18 J. ISO 80000-5 5-6.B.b."""
petainternational_table_calorie: _U13
"""PetaInternational Table calorie (PcalIT): 4.1868e+15 J. ISO 80000-5 5-6.B.b."""
terainternational_table_calorie: _U13
"""TeraInternational Table calorie (TcalIT): 4.1868e+12 J. ISO 80000-5 5-6.B.b."""
gigainternational_table_calorie: _U13
"""GigaInternational Table calorie (GcalIT): 4186800000 J. ISO 80000-5 5-6.B.b."""
megainternational_table_calorie: _U13
"""MegaInternational Table calorie (McalIT): 4186800 J. ISO 80000-5 5-6.B.b."""
kilointernational_table_calorie: _U13
"""KiloInternational Table calorie (kcalIT): 4186.8 J. ISO 80000-5 5-6.B.b."""
hectointernational_table_calorie: _U13
"""HectoInternational Table calorie (hcalIT): 418.68 J. ISO 80000-5 5-6.B.b."""
decainternational_table_calorie: _U13
"""DecaInternational Table calorie (dacalIT): 41.868 J. ISO 80000-5 5-6.B.b."""
deciinternational_table_calorie: _U13
"""DeciInternational Table calorie (dcalIT): 0.41868 J. ISO 80000-5 5-6.B.b."""
centiinternational_table_calorie: _U13
"""CentiInternational Table calorie (ccalIT): 0.041868 J. ISO 80000-5 5-6.B.b."""
milliinternational_table_calorie: _U13
"""MilliInternational Table calorie (mcalIT): 0.0041868 J. ISO 80000-5 5-6.B.b."""
microinternational_table_calorie: _U13
"""MicroInternational Table calorie (μcalIT): 4.1868e-06 J. ISO 80000-5 5-6.B.b."""
nanointernational_table_calorie: _U13
"""NanoInternational Table calorie (ncalIT): 4.1868e-09 J. ISO 80000-5 5-6.B.b."""
picointernational_table_calorie: _U13
"""PicoInternational Table calorie (pcalIT): 4.1868e-12 J. ISO 80000-5 5-6.B.b."""
femtointernational_table_calorie: _U13
"""FemtoInternational Table calorie (fcalIT): 4.1868e-15 J. ISO 80000-5 5-6.B.b."""
attointernational_table_calorie: _U13
"""AttoInternational Table calorie (acalIT): 4.1868e-18 J. ISO 80000-5 5-6.B.b."""
zeptointernational_table_calorie: _U13
"""ZeptoInternational Table calorie (zcalIT): 4.1868e-21 J. ISO 80000-5 5-6.B.b."""
yoctointernational_table_calorie: _U13
"""YoctoInternational Table calorie (ycalIT): 4.1868e-24 J. ISO 80000-5 5-6.B.b."""
rontointernational_table_calorie: _U13
"""RontoInternational Table calorie (rcalIT): 4.1868e-27 J. ISO 80000-5 5-6.B.b."""
quectointernational_table_calorie: _U13
"""QuectoInternational Table calorie (qcalIT): 4.1868e-30 J. ISO 80000-5 5-6.B.b."""
quettathermochemical_calorie: _U13
"""Quettathermochemical calorie (Qcalth): 4.184e+30 J. ISO 80000-5 5-6.B.c."""
ronnathermochemical_calorie: _U13
"""Ronnathermochemical calorie (Rcalth): 4.184e+27 J. ISO 80000-5 5-6.B.c."""
yottathermochemical_calorie: _U13
"""Yottathermochemical calorie (Ycalth): 4.184e+24 J. ISO 80000-5 5-6.B.c."""
zettathermochemical_calorie: _U13
"""Zettathermochemical calorie (Zcalth): 4.184e+21 J. ISO 80000-5 5-6.B.c."""
exathermochemical_calorie: _U13
"""Exathermochemical calorie (Ecalth): 4.184e+18 J. ISO 80000-5 5-6.B.c."""
petathermochemical_calorie: _U13
"""Petathermochemical calorie (Pcalth): 4.184e+15 J. ISO 80000-5 5-6.B.c."""
terathermochemical_calorie: _U13
"""Terathermochemical calorie (Tcalth): 4.184e+12 J. ISO 80000-5 5-6.B.c."""
gigathermochemical_calorie: _U13
"""Gigathermochemical calorie (Gcalth): 4184000000 J. ISO 80000-5 5-6.B.c."""
megathermochemical_calorie: _U13
"""Megathermochemical calorie (Mcalth): 4184000 J. ISO 80000-5 5-6.B.c."""
kilothermochemical_calorie: _U13
"""Kilothermochemical calorie (kcalth): 4184 J. ISO 80000-5 5-6.B.c."""
hectothermochemical_calorie: _U13
"""Hectothermochemical calorie (hcalth): 418.4 J. ISO 80000-5 5-6.B.c."""
decathermochemical_calorie: _U13
"""Decathermochemical calorie (dacalth): 41.84 J. ISO 80000-5 5-6.B.c."""
decithermochemical_calorie: _U13
"""Decithermochemical calorie (dcalth): 0.4184 J. ISO 80000-5 5-6.B.c."""
centithermochemical_calorie: _U13
"""Centithermochemical calorie (ccalth): 0.04184 J. ISO 80000-5 5-6.B.c."""
millithermochemical_calorie: _U13
"""Millithermochemical calorie (mcalth): 0.004184 J. ISO 80000-5 5-6.B.c."""
microthermochemical_calorie: _U13
"""Microthermochemical calorie (μcalth): 4.184e-06 J. ISO 80000-5 5-6.B.c."""
nanothermochemical_calorie: _U13
"""Nanothermochemical calorie (ncalth): 4.184e-09 J. ISO 80000-5 5-6.B.c."""
picothermochemical_calorie: _U13
"""Picothermochemical calorie (pcalth): 4.184e-12 J. ISO 80000-5 5-6.B.c."""
femtothermochemical_calorie: _U13
"""Femtothermochemical calorie (fcalth): 4.184e-15 J. ISO 80000-5 5-6.B.c."""
attothermochemical_calorie: _U13
"""Attothermochemical calorie (acalth): 4.184e-18 J. ISO 80000-5 5-6.B.c."""
zeptothermochemical_calorie: _U13
"""Zeptothermochemical calorie (zcalth): 4.184e-21 J. ISO 80000-5 5-6.B.c."""
yoctothermochemical_calorie: _U13
"""Yoctothermochemical calorie (ycalth): 4.184e-24 J. ISO 80000-5 5-6.B.c."""
rontothermochemical_calorie: _U13
"""Rontothermochemical calorie (rcalth): 4.184e-27 J. ISO 80000-5 5-6.B.c."""
quectothermochemical_calorie: _U13
"""Quectothermochemical calorie (qcalth): 4.184e-30 J. ISO 80000-5 5-6.B.c."""
quettavolt_ampere: _U39
"""Quettavolt ampere (QVA): 1e+30 V·A. SI-opas 7.4."""
ronnavolt_ampere: _U39
"""Ronnavolt ampere (RVA): 1e+27 V·A. SI-opas 7.4."""
yottavolt_ampere: _U39
"""Yottavolt ampere (YVA): 1e+24 V·A. SI-opas 7.4."""
zettavolt_ampere: _U39
"""Zettavolt ampere (ZVA): 1e+21 V·A. SI-opas 7.4."""
exavolt_ampere: _U39
"""Exavolt ampere (EVA): 1e+18 V·A. SI-opas 7.4."""
petavolt_ampere: _U39
"""Petavolt ampere (PVA): 1e+15 V·A. SI-opas 7.4."""
teravolt_ampere: _U39
"""Teravolt ampere (TVA): 1e+12 V·A. SI-opas 7.4."""
gigavolt_ampere: _U39
"""Gigavolt ampere (GVA): 1000000000 V·A. SI-opas 7.4."""
megavolt_ampere: _U39
"""Megavolt ampere (MVA): 1000000 V·A. SI-opas 7.4."""
kilovolt_ampere: _U39
"""Kilovolt ampere (kVA): 1000 V·A. SI-opas 7.4."""
hectovolt_ampere: _U39
"""Hectovolt ampere (hVA): 100 V·A. SI-opas 7.4."""
decavolt_ampere: _U39
"""Decavolt ampere (daVA): 10 V·A. SI-opas 7.4."""
decivolt_ampere: _U39
"""Decivolt ampere (dVA): 0.1 V·A. SI-opas 7.4."""
centivolt_ampere: _U39
"""Centivolt ampere (cVA): 0.01 V·A. SI-opas 7.4."""
millivolt_ampere: _U39
"""Millivolt ampere (mVA): 0.001 V·A. SI-opas 7.4."""
microvolt_ampere: _U39
"""Microvolt ampere (μVA): 1e-06 V·A. SI-opas 7.4."""
nanovolt_ampere: _U39
"""Nanovolt ampere (nVA): 1e-09 V·A. SI-opas 7.4."""
picovolt_ampere: _U39
"""Picovolt ampere (pVA): 1e-12 V·A. SI-opas 7.4."""
femtovolt_ampere: _U39
"""Femtovolt ampere (fVA): 1e-15 V·A. SI-opas 7.4."""
attovolt_ampere: _U39
"""Attovolt ampere (aVA): 1e-18 V·A. SI-opas 7.4."""
zeptovolt_ampere: _U39
"""Zeptovolt ampere (zVA): 1e-21 V·A. SI-opas 7.4."""
yoctovolt_ampere: _U39
"""Yoctovolt ampere (yVA): 1e-24 V·A. SI-opas 7.4."""
rontovolt_ampere: _U39
"""Rontovolt ampere (rVA): 1e-27 V·A. SI-opas 7.4."""
quectovolt_ampere: _U39
"""Quectovolt ampere (qVA): 1e-30 V·A. SI-opas 7.4."""
quettavar: _U40
"""Quettavar (Qvar): 1e+30 var. SI-opas 7.4."""
ronnavar: _U40
"""Ronnavar (Rvar): 1e+27 var. SI-opas 7.4."""
yottavar: _U40
"""Yottavar (Yvar): 1e+24 var. SI-opas 7.4."""
zettavar: _U40
"""Zettavar (Zvar): 1e+21 var. SI-opas 7.4."""
exavar: _U40
"""Exavar (Evar): 1e+18 var. SI-opas 7.4."""
petavar: _U40
"""Petavar (Pvar): 1e+15 var. SI-opas 7.4."""
teravar: _U40
"""Teravar (Tvar): 1e+12 var. SI-opas 7.4."""
gigavar: _U40
"""Gigavar (Gvar): 1000000000 var. SI-opas 7.4."""
megavar: _U40
"""Megavar (Mvar): 1000000 var. SI-opas 7.4."""
kilovar: _U40
"""Kilovar (kvar): 1000 var. SI-opas 7.4."""
hectovar: _U40
"""Hectovar (hvar): 100 var. SI-opas 7.4."""
decavar: _U40
"""Decavar (davar): 10 var. SI-opas 7.4."""
decivar: _U40
"""Decivar (dvar): 0.1 var. SI-opas 7.4."""
centivar: _U40
"""Centivar (cvar): 0.01 var. SI-opas 7.4."""
millivar: _U40
"""Millivar (mvar): 0.001 var. SI-opas 7.4."""
microvar: _U40
"""Microvar (μvar): 1e-06 var. SI-opas 7.4."""
nanovar: _U40
"""Nanovar (nvar): 1e-09 var. SI-opas 7.4."""
picovar: _U40
"""Picovar (pvar): 1e-12 var. SI-opas 7.4."""
femtovar: _U40
"""Femtovar (fvar): 1e-15 var. SI-opas 7.4."""
attovar: _U40
"""Attovar (avar): 1e-18 var. SI-opas 7.4."""
zeptovar: _U40
"""Zeptovar (zvar): 1e-21 var. SI-opas 7.4."""
yoctovar: _U40
"""Yoctovar (yvar): 1e-24 var. SI-opas 7.4."""
rontovar: _U40
"""Rontovar (rvar): 1e-27 var. SI-opas 7.4."""
quectovar: _U40
"""Quectovar (qvar): 1e-30 var. SI-opas 7.4."""
quettaampere_hour: _U15
"""Quettaampere hour (QAh): 3.6e+33 C. SI-opas 7.4."""
ronnaampere_hour: _U15
"""Ronnaampere hour (RAh): 3.6e+30 C. SI-opas 7.4."""
yottaampere_hour: _U15
"""Yottaampere hour (YAh): 3.6e+27 C. SI-opas 7.4."""
zettaampere_hour: _U15
"""Zettaampere hour (ZAh): 3.6e+24 C. SI-opas 7.4."""
exaampere_hour: _U15
"""Exaampere hour (EAh): 3.6e+21 C. SI-opas 7.4."""
petaampere_hour: _U15
"""Petaampere hour (PAh): 3.6e+18 C. SI-opas 7.4."""
teraampere_hour: _U15
"""Teraampere hour (TAh): 3.6e+15 C. SI-opas 7.4."""
gigaampere_hour: _U15
"""Gigaampere hour (GAh): 3.6e+12 C. SI-opas 7.4."""
megaampere_hour: _U15
"""Megaampere hour (MAh): 3600000000 C. SI-opas 7.4."""
kiloampere_hour: _U15
"""Kiloampere hour (kAh): 3600000 C. SI-opas 7.4."""
hectoampere_hour: _U15
"""Hectoampere hour (hAh): 360000 C. SI-opas 7.4."""
decaampere_hour: _U15
"""Decaampere hour (daAh): 36000 C. SI-opas 7.4."""
deciampere_hour: _U15
"""Deciampere hour (dAh): 360 C. SI-opas 7.4."""
centiampere_hour: _U15
"""Centiampere hour (cAh): 36 C. SI-opas 7.4."""
milliampere_hour: _U15
"""Milliampere hour (mAh): 3.6 C. SI-opas 7.4."""
microampere_hour: _U15
"""Microampere hour (μAh): 0.0036 C. SI-opas 7.4."""
nanoampere_hour: _U15
"""Nanoampere hour (nAh): 3.6e-06 C. SI-opas 7.4."""
picoampere_hour: _U15
"""Picoampere hour (pAh): 3.6e-09 C. SI-opas 7.4."""
femtoampere_hour: _U15
"""Femtoampere hour (fAh): 3.6e-12 C. SI-opas 7.4."""
attoampere_hour: _U15
"""Attoampere hour (aAh): 3.6e-15 C. SI-opas 7.4."""
zeptoampere_hour: _U15
"""Zeptoampere hour (zAh): 3.6e-18 C. SI-opas 7.4."""
yoctoampere_hour: _U15
"""Yoctoampere hour (yAh): 3.6e-21 C. SI-opas 7.4."""
rontoampere_hour: _U15
"""Rontoampere hour (rAh): 3.6e-24 C. SI-opas 7.4."""
quectoampere_hour: _U15
"""Quectoampere hour (qAh): 3.6e-27 C. SI-opas 7.4."""
quettacurie: _U25
"""Quettacurie (QCi): 3.7e+40 Bq. SI-opas 7.8."""
ronnacurie: _U25
"""Ronnacurie (RCi): 3.7e+37 Bq. SI-opas 7.8."""
yottacurie: _U25
"""Yottacurie (YCi): 3.7e+34 Bq. SI-opas 7.8."""
zettacurie: _U25
"""Zettacurie (ZCi): 3.7e+31 Bq. SI-opas 7.8."""
exacurie: _U25
"""Exacurie (ECi): 3.7e+28 Bq. SI-opas 7.8."""
petacurie: _U25
"""Petacurie (PCi): 3.7e+25 Bq. SI-opas 7.8."""
teracurie: _U25
"""Teracurie (TCi): 3.7e+22 Bq. SI-opas 7.8."""
gigacurie: _U25
"""Gigacurie (GCi): 3.7e+19 Bq. SI-opas 7.8."""
megacurie: _U25
"""Megacurie (MCi): 3.7e+16 Bq. SI-opas 7.8."""
kilocurie: _U25
"""Kilocurie (kCi): 3.7e+13 Bq. SI-opas 7.8."""
hectocurie: _U25
"""Hectocurie (hCi): 3.7e+12 Bq. SI-opas 7.8."""
decacurie: _U25
"""Decacurie (daCi): 370000000000 Bq. SI-opas 7.8."""
decicurie: _U25
"""Decicurie (dCi): 3700000000 Bq. SI-opas 7.8."""
centicurie: _U25
"""Centicurie (cCi): 370000000 Bq. SI-opas 7.8."""
millicurie: _U25
"""Millicurie (mCi): 37000000 Bq. SI-opas 7.8."""
microcurie: _U25
"""Microcurie (μCi): 37000 Bq. SI-opas 7.8."""
nanocurie: _U25
"""Nanocurie (nCi): 37 Bq. SI-opas 7.8."""
picocurie: _U25
"""Picocurie (pCi): 0.037 Bq. SI-opas 7.8."""
femtocurie: _U25
"""Femtocurie (fCi): 3.7e-05 Bq. SI-opas 7.8."""
attocurie: _U25
"""Attocurie (aCi): 3.7e-08 Bq. SI-opas 7.8."""
zeptocurie: _U25
"""Zeptocurie (zCi): 3.7e-11 Bq. SI-opas 7.8."""
yoctocurie: _U25
"""Yoctocurie (yCi): 3.7e-14 Bq. SI-opas 7.8."""
rontocurie: _U25
"""Rontocurie (rCi): 3.7e-17 Bq. SI-opas 7.8."""
quectocurie: _U25
"""Quectocurie (qCi): 3.7e-20 Bq. SI-opas 7.8."""
quettarem: _U27
"""Quettarem (Qrem): 1e+28 Sv. SI-opas 7.8."""
ronnarem: _U27
"""Ronnarem (Rrem): 1e+25 Sv. SI-opas 7.8."""
yottarem: _U27
"""Yottarem (Yrem): 1e+22 Sv. SI-opas 7.8."""
zettarem: _U27
"""Zettarem (Zrem): 1e+19 Sv. SI-opas 7.8."""
exarem: _U27
"""Exarem (Erem): 1e+16 Sv. SI-opas 7.8."""
petarem: _U27
"""Petarem (Prem): 1e+13 Sv. SI-opas 7.8."""
terarem: _U27
"""Terarem (Trem): 10000000000 Sv. SI-opas 7.8."""
gigarem: _U27
"""Gigarem (Grem): 10000000 Sv. SI-opas 7.8."""
megarem: _U27
"""Megarem (Mrem): 10000 Sv. SI-opas 7.8."""
kilorem: _U27
"""Kilorem (krem): 10 Sv. SI-opas 7.8."""
hectorem: _U27
"""Hectorem (hrem): 1 Sv. SI-opas 7.8."""
decarem: _U27
"""Decarem (darem): 0.1 Sv. SI-opas 7.8."""
decirem: _U27
"""Decirem (drem): 0.001 Sv. SI-opas 7.8."""
centirem: _U27
"""Centirem (crem): 0.0001 Sv. SI-opas 7.8."""
millirem: _U27
"""Millirem (mrem): 1e-05 Sv. SI-opas 7.8."""
microrem: _U27
"""Microrem (μrem): 1e-08 Sv. SI-opas 7.8."""
nanorem: _U27
"""Nanorem (nrem): 1e-11 Sv. SI-opas 7.8."""
picorem: _U27
"""Picorem (prem): 1e-14 Sv. SI-opas 7.8."""
femtorem: _U27
"""Femtorem (frem): 1e-17 Sv. SI-opas 7.8."""
attorem: _U27
"""Attorem (arem): 1e-20 Sv. SI-opas 7.8."""
zeptorem: _U27
"""Zeptorem (zrem): 1e-23 Sv. SI-opas 7.8."""
yoctorem: _U27
"""Yoctorem (yrem): 1e-26 Sv. SI-opas 7.8."""
rontorem: _U27
"""Rontorem (rrem): 1e-29 Sv. SI-opas 7.8."""
quectorem: _U27
"""Quectorem (qrem): 1e-32 Sv. SI-opas 7.8."""
quettabit: _U7
"""Quettabit (Qbit): 1e+30. SI-opas 4."""
ronnabit: _U7
"""Ronnabit (Rbit): 1e+27. SI-opas 4."""
yottabit: _U7
"""Yottabit (Ybit): 1e+24. SI-opas 4."""
zettabit: _U7
"""Zettabit (Zbit): 1e+21. SI-opas 4."""
exabit: _U7
"""Exabit (Ebit): 1e+18. SI-opas 4."""
petabit: _U7
"""Petabit (Pbit): 1e+15. SI-opas 4."""
terabit: _U7
"""Terabit (Tbit): 1e+12. SI-opas 4."""
gigabit: _U7
"""Gigabit (Gbit): 1000000000. SI-opas 4."""
megabit: _U7
"""Megabit (Mbit): 1000000. SI-opas 4."""
kilobit: _U7
"""Kilobit (kbit): 1000. SI-opas 4."""
kibibit: _U7
"""Kibibit (Kibit): 1024. SI-opas 4."""
mebibit: _U7
"""Mebibit (Mibit): 1048576. SI-opas 4."""
gibibit: _U7
"""Gibibit (Gibit): 1073741824. SI-opas 4."""
tebibit: _U7
"""Tebibit (Tibit): 1.09951162778e+12. SI-opas 4."""
pebibit: _U7
"""Pebibit (Pibit): 1.12589990684e+15. SI-opas 4."""
exbibit: _U7
"""Exbibit (Eibit): 1.15292150461e+18. SI-opas 4."""
zebibit: _U7
"""Zebibit (Zibit): 1.18059162072e+21. SI-opas 4."""
yobibit: _U7
"""Yobibit (Yibit): 1.20892581961e+24. SI-opas 4."""
quettabyte: _U7
"""Quettabyte (QB): 8e+30."""
quettaoctet: _U7
"""Quettabyte (QB): 8e+30."""
ronnabyte: _U7
"""Ronnabyte (RB): 8e+27."""
ronnaoctet: _U7
"""Ronnabyte (RB): 8e+27."""
yottabyte: _U7
"""Yottabyte (YB): 8e+24."""
yottaoctet: _U7
"""Yottabyte (YB): 8e+24."""
zettabyte: _U7
"""Zettabyte (ZB): 8e+21."""
zettaoctet: _U7
"""Zettabyte (ZB): 8e+21."""
exabyte: _U7
"""Exabyte (EB): 8e+18."""
exaoctet: _U7
"""Exabyte (EB): 8e+18."""
petabyte: _U7
"""Petabyte (PB): 8e+15."""
petaoctet: _U7
"""Petabyte (PB): 8e+15."""
terabyte: _U7
"""Terabyte (TB): 8e+12."""
teraoctet: _U7
"""Terabyte (TB): 8e+12."""
gigabyte: _U7
"""Gigabyte (GB): 8000000000."""
gigaoctet: _U7
"""Gigabyte (GB): 8000000000."""
megabyte: _U7
"""Megabyte (MB): 8000000."""
megaoctet: _U7
"""Megabyte (MB): 8000000."""
kilobyte: _U7
"""Kilobyte (kB): 8000."""
kilooctet: _U7
"""Kilobyte (kB): 8000."""
kibibyte: _U7
"""Kibibyte (KiB): 8192."""
kibioctet: _U7
"""Kibibyte (KiB): 8192."""
mebibyte: _U7
"""Mebibyte (MiB): 8388608."""
mebioctet: _U7
"""Mebibyte (MiB): 8388608."""
gibibyte: _U7
"""Gibibyte (GiB): 8589934592."""
gibioctet: _U7
"""Gibibyte (GiB): 8589934592."""
tebibyte: _U7
"""Tebibyte (TiB): 8.79609302221e+12."""
tebioctet: _U7
"""Tebibyte (TiB): 8.79609302221e+12."""
pebibyte: _U7
"""Pebibyte (PiB): 9.00719925474e+15."""
pebioctet: _U7
"""Pebibyte (PiB): 9.00719925474e+15."""
exbibyte: _U7
"""Exbibyte (EiB): 9.22337203685e+18."""
exbioctet: _U7
"""Exbibyte (EiB): 9.22337203685e+18."""
zebibyte: _U7
"""Zebibyte (ZiB): 9.44473296574e+21."""
zebioctet: _U7
"""Zebibyte (ZiB): 9.44473296574e+21."""
yobibyte: _U7
"""Yobibyte (YiB): 9.67140655692e+24."""
yobioctet: _U7
"""Yobibyte (YiB): 9.67140655692e+24."""
quettabit_per_second: _U45
"""Quettabit per second (Qbps): 1e+30 1/s."""
ronnabit_per_second: _U45
"""Ronnabit per second (Rbps): 1e+27 1/s."""
yottabit_per_second: _U45
"""Yottabit per second (Ybps): 1e+24 1/s."""
zettabit_per_second: _U45
"""Zettabit per second (Zbps): 1e+21 1/s."""
exabit_per_second: _U45
"""Exabit per second (Ebps): 1e+18 1/s."""
petabit_per_second: _U45
"""Petabit per second (Pbps): 1e+15 1/s."""
terabit_per_second: _U45
"""Terabit per second (Tbps): 1e+12 1/s."""
gigabit_per_second: _U45
"""Gigabit per second (Gbps): 1000000000 1/s."""
megabit_per_second: _U45
"""Megabit per second (Mbps): 1000000 1/s."""
kilobit_per_second: _U45
"""Kilobit per second (kbps): 1000 1/s."""
kibibit_per_second: _U45
"""Kibibit per second (Kibps): 1024 1/s."""
mebibit_per_second: _U45
"""Mebibit per second (Mibps): 1048576 1/s."""
gibibit_per_second: _U45
"""Gibibit per second (Gibps): 1073741824 1/s."""
tebibit_per_second: _U45
"""Tebibit per second (Tibps): 1.09951162778e+12 1/s."""
pebibit_per_second: _U45
"""Pebibit per second (Pibps): 1.12589990684e+15 1/s."""
exbibit_per_second: _U45
"""Exbibit per second (Eibps): 1.15292150461e+18 1/s."""
zebibit_per_second: _U45
"""Zebibit per second (Zibps): 1.18059162072e+21 1/s."""
yobibit_per_second: _U45
"""Yobibit per second (Yibps): 1.20892581961e+24 1/s."""
kilohm: _U18
"""Kiloohm (kΩ): 1000 Ω. SI-opas 3; SI-opas 7.4."""
megohm: _U18
"""Megaohm (MΩ): 1000000 Ω. SI-opas 3; SI-opas 7.4."""
m: _U0
"""Metre (m): 1 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
g: _U1
"""Gram (g): 0.001 kg. SI-opas 4; SI-opas 7.2."""
s: _U2
"""Second (s): 1 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
A: _U3
"""Ampere (A): 1 A. SI-opas 3; SI-opas 7.4."""
K: _U4
"""Kelvin (K): 1 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
mol: _U5
"""Mole (mol): 1 mol. SI-opas 3; SI-opas 7.7."""
cd: _U6
"""Candela (cd): 1 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
rad: _U8
"""Radian (rad): 1 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
sr: _U9
"""Steradian (sr): 1 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Hz: _U10
"""Hertz (Hz): 1 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
N: _U11
"""Newton (N): 1 N. SI-opas 3; SI-opas 7.2."""
Pa: _U12
"""Pascal (Pa): 1 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
J: _U13
"""Joule (J): 1 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
W: _U14
"""Watt (W): 1 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
C: _U15
"""Coulomb (C): 1 C. SI-opas 3; SI-opas 7.4."""
V: _U16
"""Volt (V): 1 V. SI-opas 3; SI-opas 7.4."""
F: _U17
"""Farad (F): 1 F. SI-opas 3; SI-opas 7.4."""
Ω: _U18
"""Ohm (Ω): 1 Ω. SI-opas 3; SI-opas 7.4."""
Ohm: _U18
"""Ohm (Ω): 1 Ω. SI-opas 3; SI-opas 7.4."""
S: _U19
"""Siemens (S): 1 S. SI-opas 3; SI-opas 7.4."""
Wb: _U20
"""Weber (Wb): 1 Wb. SI-opas 3; SI-opas 7.4."""
T: _U21
"""Tesla (T): 1 T. SI-opas 3; SI-opas 7.4."""
H: _U22
"""Henry (H): 1 H. SI-opas 3; SI-opas 7.4."""
lm: _U23
"""Lumen (lm): 1 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
lx: _U24
"""Lux (lx): 1 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Bq: _U25
"""Becquerel (Bq): 1 Bq. SI-opas 3; SI-opas 7.8."""
Gy: _U26
"""Gray (Gy): 1 Gy. SI-opas 3; SI-opas 7.8."""
Sv: _U27
"""Sievert (Sv): 1 Sv. SI-opas 3; SI-opas 7.8."""
kat: _U28
"""Katal (kat): 1 kat. SI-opas 3; SI-opas 7.7."""
degC: _TemperatureScale
"""Degree Celsius (°C): steps of 1 K from 273.15 K. ISO 80000-5 5-2.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
deg_C: _TemperatureScale
"""Degree Celsius (°C): steps of 1 K from 273.15 K. ISO 80000-5 5-2.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
degF: _TemperatureScale
"""Degree Fahrenheit (°F): steps of 0.555555555556 K from 255.372222222 K. ISO 80000-5 5-2.A.a; SI-opas 7.3."""
deg_F: _TemperatureScale
"""Degree Fahrenheit (°F): steps of 0.555555555556 K from 255.372222222 K. ISO 80000-5 5-2.A.a; SI-opas 7.3."""
degR: _U4
"""Degree Rankine (°R): 0.555555555556 K. ISO 80000-5 5-1.A.a; SI-opas 7.3."""
delta_degC: _U29
"""Celsius interval (Δ°C): 1 K."""
delta_degF: _U29
"""Fahrenheit interval (Δ°F): 0.555555555556 K."""
deg: _U8
"""Degree (°): 0.0174532925199 rad. ISO 31-1 1-1.b; SI-opas 5; SI-opas 7.1."""
arcmin: _U8
"""Minute of arc (′): 0.000290888208666 rad. ISO 31-1 1-1.c; SI-opas 5; SI-opas 7.1."""
arcsec: _U8
"""Second of arc (″): 4.8481368111e-06 rad. ISO 31-1 1-1.d; SI-opas 5; SI-opas 7.1."""
mas: _U8
"""Milliarcsecond (mas): 4.8481368111e-09 rad. SI-opas 7.1."""
μas: _U8
"""Microarcsecond (μas): 4.8481368111e-12 rad. SI-opas 7.1."""
uas: _U8
"""Microarcsecond (μas): 4.8481368111e-12 rad. SI-opas 7.1."""
pas: _U8
"""Picoarcsecond (pas): 4.8481368111e-18 rad. SI-opas 7.1."""
r: _U8
"""Revolution (r): 6.28318530718 rad. SI-opas 7.1."""
rev: _U8
"""Revolution (r): 6.28318530718 rad. SI-opas 7.1."""
rpm: _U30
"""Revolution per minute (rpm): 0.10471975512 rad/s. SI-opas 7.1."""
rps: _U30
"""Revolution per second (rps): 6.28318530718 rad/s. SI-opas 7.1."""
h: _U2
"""Hour (h): 3600 s. ISO 31-1 1-7.c; SI-opas 5; SI-opas 7.1."""
d: _U2
"""Day (d): 86400 s. ISO 31-1 1-7.d; SI-opas 5; SI-opas 7.1."""
wk: _U2
"""Week (wk): 604800 s."""
yr: _U2
"""Julian year (yr): 31557600 s. SI-opas 7.1."""
a_trop: _U2
"""Tropical year (a_trop): 31556926 s. ISO 31-1 1-7.B.a."""
Å: _U0
"""Ångström (Å): 1e-10 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; SI-opas 5; SI-opas 7.1."""
nmi: _U0
"""Nautical mile (nmi): 1852 m. ISO 31-1 1-3.a; SI-opas 7.1."""
mpk: _U0
"""Nautical mile (nmi): 1852 m. ISO 31-1 1-3.a; SI-opas 7.1."""
au: _U0
"""Astronomical unit (au): 149597870700 m. SI-opas 5; SI-opas 7.1."""
AU: _U0
"""Astronomical unit (au): 149597870700 m. SI-opas 5; SI-opas 7.1."""
ua: _U0
"""Astronomical unit (au): 149597870700 m. SI-opas 5; SI-opas 7.1."""
ly: _U0
"""Light year (ly): 9.46073047258e+15 m. SI-opas 7.1."""
vv: _U0
"""Light year (ly): 9.46073047258e+15 m. SI-opas 7.1."""
pc: _U0
"""Parsec (pc): 3.08567758149e+16 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
mil: _U0
"""Thou (thou): 2.54e-05 m. ISO 31-1 1-3.A.a."""
ft: _U0
"""Foot (ft): 0.3048 m. ISO 31-1 1-3.A.b; SI-opas 7.1."""
yd: _U0
"""Yard (yd): 0.9144 m. ISO 31-1 1-3.A.c; SI-opas 7.1."""
mi: _U0
"""Mile (mi): 1609.344 m. SI-opas 7.1."""
ha: _U31
"""Hectare (ha): 10000 m². ISO 31-1 1-5.a; SI-opas 5; SI-opas 7.1."""
b: _U31
"""Barn (b): 1e-28 m². SI-opas 7.1; SI-opas 7.8."""
cmil: _U31
"""Circular mil (cmil): 5.06707479097e-10 m². ISO 31-1 1-5.A.a."""
L: _U32
"""Litre (L): 0.001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
l: _U32
"""Litre (L): 0.001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
kn: _U33
"""Knot (kn): 0.514444444444 m/s. ISO 31-1 1-10.b; SI-opas 7.1."""
mph: _U33
"""Mile per hour (mph): 0.44704 m/s. ISO 31-1 1-10.A.b; SI-opas 7.1."""
kph: _U33
"""Kilometre per hour (kph): 0.277777777778 m/s. ISO 31-1 1-10.b; SI-opas 5; SI-opas 7.1."""
Gal: _U34
"""Galileo (Gal): 0.01 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
t: _U1
"""Tonne (t): 1000 kg. SI-opas 5; SI-opas 7.2."""
Da: _U1
"""Dalton (Da): 1.66053906892e-27 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
u: _U1
"""Unified atomic mass unit (u): 1.66053906892e-27 kg. SI-opas 7.2."""
amu: _U1
"""Unified atomic mass unit (u): 1.66053906892e-27 kg. SI-opas 7.2."""
m_e: _U1
"""Atomic unit of mass (m_e): 9.1093837139e-31 kg. SI-opas 7.2."""
ct: _U1
"""Metric carat (ct): 0.0002 kg. SI-opas 7.2."""
karaatti: _U1
"""Metric carat (ct): 0.0002 kg. SI-opas 7.2."""
lb: _U1
"""Pound (lb): 0.45359237 kg. ISO 80000-5 5-16.A.a; SI-opas 7.2."""
lbm: _U1
"""Pound (lb): 0.45359237 kg. ISO 80000-5 5-16.A.a; SI-opas 7.2."""
oz: _U1
"""Ounce (oz): 0.028349523125 kg. SI-opas 7.2."""
kgf: _U11
"""Kilogram-force (kgf): 9.80665 N. SI-opas 7.2."""
kp: _U11
"""Kilogram-force (kgf): 9.80665 N. SI-opas 7.2."""
dyn: _U11
"""Dyne (dyn): 1e-05 N. SI-opas 7.2."""
lbf: _U11
"""Pound-force (lbf): 4.44822161526 N. ISO 80000-5 5-6.A.a; SI-opas 7.2."""
atm: _U12
"""Standard atmosphere (atm): 101325 Pa. SI-opas 7.2."""
at: _U12
"""Technical atmosphere (at): 98066.5 Pa. SI-opas 7.2."""
mmH2O: _U12
"""Millimetre of water (mmH₂O): 9.80665 Pa. SI-opas 7.2."""
mmHg: _U12
"""Millimetre of mercury (mmHg): 133.322387415 Pa. SI-opas 7.2."""
inHg: _U12
"""Inch of mercury (inHg): 3386.38864034 Pa."""
Torr: _U12
"""Torr (Torr): 133.322368421 Pa. SI-opas 7.2."""
psi: _U12
"""Pound-force per square inch (psi): 6894.75729317 Pa. SI-opas 7.2."""
ksi: _U12
"""Kip per square inch (ksi): 6894757.29317 Pa."""
P: _U36
"""Poise (P): 0.1 Pa·s. SI-opas 7.2."""
St: _U37
"""Stokes (St): 0.0001 m²/s. SI-opas 7.2."""
Wh: _U13
"""Watt hour (Wh): 3600 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
eV: _U13
"""Electronvolt (eV): 1.602176634e-19 J. SI-opas 5; SI-opas 7.2."""
cal: _U13
"""Calorie (cal): 4.1855 J. SI-opas 7.2; SI-opas 7.3."""
cal15: _U13
"""Fifteen degree calorie (cal15): 4.1855 J. ISO 80000-5 5-6.B.a; SI-opas 7.2."""
calIT: _U13
"""International Table calorie (calIT): 4.1868 J. ISO 80000-5 5-6.B.b."""
calth: _U13
"""Thermochemical calorie (calth): 4.184 J. ISO 80000-5 5-6.B.c."""
Btu: _U13
"""British thermal unit (Btu): 1055.05585262 J. ISO 80000-5 5-6.A.a; SI-opas 7.2; SI-opas 7.3."""
BTU: _U13
"""British thermal unit (Btu): 1055.05585262 J. ISO 80000-5 5-6.A.a; SI-opas 7.2; SI-opas 7.3."""
hv: _U14
"""Metric horsepower (hv): 735.49875 W. SI-opas 7.2."""
hp: _U14
"""Horsepower (hp): 745.699871582 W."""
ħ: _U38
"""Atomic unit of action (ħ): 1.05457181765e-34 kg·m²/s. SI-opas 7.2."""
VA: _U39
"""Volt ampere (VA): 1 V·A. SI-opas 7.4."""
Ah: _U15
"""Ampere hour (Ah): 3600 C. SI-opas 7.4."""
G: _U21
"""Gauss (G): 0.0001 T."""
dpt: _U41
"""Dioptre (dpt): 1 1/m. SI-opas 5; SI-opas 7.5."""
D: _U41
"""Dioptre (dpt): 1 1/m. SI-opas 5; SI-opas 7.5."""
fc: _U24
"""Foot-candle (fc): 10.7639104167 lx."""
Np: _U42
"""Neper (Np): 1 Np. SI-opas 5; SI-opas 7.6."""
dB: _U42
"""Decibel (dB): 0.11512925465 Np. SI-opas 5; SI-opas 7.6."""
dec: _U43
"""Decade (dec): 3.32192809489 oct. SI-opas 3; SI-opas 7.6."""
Ci: _U25
"""Curie (Ci): 37000000000 Bq. SI-opas 7.8."""
R: _U44
"""Roentgen (R): 0.000258 C/kg. SI-opas 7.8."""
ppm: _U7
"""Part per million (ppm): 1e-06. SI-opas 7.9."""
pphm: _U7
"""Part per hundred million (pphm): 1e-08. SI-opas 7.9."""
ppb: _U7
"""Part per billion (ppb): 1e-09. SI-opas 7.9."""
B: _U7
"""Byte (B): 8."""
bps: _U45
"""Bit per second (bps): 1 1/s."""
Qm: _U0
"""Quettametre (Qm): 1e+30 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Rm: _U0
"""Ronnametre (Rm): 1e+27 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Ym: _U0
"""Yottametre (Ym): 1e+24 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Zm: _U0
"""Zettametre (Zm): 1e+21 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Em: _U0
"""Exametre (Em): 1e+18 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Pm: _U0
"""Petametre (Pm): 1e+15 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Tm: _U0
"""Terametre (Tm): 1e+12 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Gm: _U0
"""Gigametre (Gm): 1000000000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Mm: _U0
"""Megametre (Mm): 1000000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
km: _U0
"""Kilometre (km): 1000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
hm: _U0
"""Hectometre (hm): 100 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
dam: _U0
"""Decametre (dam): 10 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
dm: _U0
"""Decimetre (dm): 0.1 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
cm: _U0
"""Centimetre (cm): 0.01 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
mm: _U0
"""Millimetre (mm): 0.001 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
μm: _U0
"""Micrometre (μm): 1e-06 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
um: _U0
"""Micrometre (μm): 1e-06 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
nm: _U0
"""Nanometre (nm): 1e-09 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
pm: _U0
"""Picometre (pm): 1e-12 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
fm: _U0
"""Femtometre (fm): 1e-15 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
am: _U0
"""Attometre (am): 1e-18 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
zm: _U0
"""Zeptometre (zm): 1e-21 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
ym: _U0
"""Yoctometre (ym): 1e-24 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
rm: _U0
"""Rontometre (rm): 1e-27 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
qm: _U0
"""Quectometre (qm): 1e-30 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Qg: _U1
"""Quettagram (Qg): 1e+27 kg. SI-opas 4; SI-opas 7.2."""
Rg: _U1
"""Ronnagram (Rg): 1e+24 kg. SI-opas 4; SI-opas 7.2."""
Yg: _U1
"""Yottagram (Yg): 1e+21 kg. SI-opas 4; SI-opas 7.2."""
Zg: _U1
"""Zettagram (Zg): 1e+18 kg. SI-opas 4; SI-opas 7.2."""
Eg: _U1
"""Exagram (Eg): 1e+15 kg. SI-opas 4; SI-opas 7.2."""
Pg: _U1
"""Petagram (Pg): 1e+12 kg. SI-opas 4; SI-opas 7.2."""
Tg: _U1
"""Teragram (Tg): 1000000000 kg. SI-opas 4; SI-opas 7.2."""
Gg: _U1
"""Gigagram (Gg): 1000000 kg. SI-opas 4; SI-opas 7.2."""
Mg: _U1
"""Megagram (Mg): 1000 kg. SI-opas 4; SI-opas 7.2."""
kg: _U1
"""Kilogram (kg): 1 kg. SI-opas 4; SI-opas 7.2."""
hg: _U1
"""Hectogram (hg): 0.1 kg. SI-opas 4; SI-opas 7.2."""
dag: _U1
"""Decagram (dag): 0.01 kg. SI-opas 4; SI-opas 7.2."""
dg: _U1
"""Decigram (dg): 0.0001 kg. SI-opas 4; SI-opas 7.2."""
cg: _U1
"""Centigram (cg): 1e-05 kg. SI-opas 4; SI-opas 7.2."""
mg: _U1
"""Milligram (mg): 1e-06 kg. SI-opas 4; SI-opas 7.2."""
μg: _U1
"""Microgram (μg): 1e-09 kg. SI-opas 4; SI-opas 7.2."""
ug: _U1
"""Microgram (μg): 1e-09 kg. SI-opas 4; SI-opas 7.2."""
ng: _U1
"""Nanogram (ng): 1e-12 kg. SI-opas 4; SI-opas 7.2."""
pg: _U1
"""Picogram (pg): 1e-15 kg. SI-opas 4; SI-opas 7.2."""
fg: _U1
"""Femtogram (fg): 1e-18 kg. SI-opas 4; SI-opas 7.2."""
ag: _U1
"""Attogram (ag): 1e-21 kg. SI-opas 4; SI-opas 7.2."""
zg: _U1
"""Zeptogram (zg): 1e-24 kg. SI-opas 4; SI-opas 7.2."""
yg: _U1
"""Yoctogram (yg): 1e-27 kg. SI-opas 4; SI-opas 7.2."""
rg: _U1
"""Rontogram (rg): 1e-30 kg. SI-opas 4; SI-opas 7.2."""
qg: _U1
"""Quectogram (qg): 1e-33 kg. SI-opas 4; SI-opas 7.2."""
Qs: _U2
"""Quettasecond (Qs): 1e+30 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Rs: _U2
"""Ronnasecond (Rs): 1e+27 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Ys: _U2
"""Yottasecond (Ys): 1e+24 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Zs: _U2
"""Zettasecond (Zs): 1e+21 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Es: _U2
"""Exasecond (Es): 1e+18 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Ps: _U2
"""Petasecond (Ps): 1e+15 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Ts: _U2
"""Terasecond (Ts): 1e+12 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Gs: _U2
"""Gigasecond (Gs): 1000000000 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Ms: _U2
"""Megasecond (Ms): 1000000 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ks: _U2
"""Kilosecond (ks): 1000 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
hs: _U2
"""Hectosecond (hs): 100 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
das: _U2
"""Decasecond (das): 10 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ds: _U2
"""Decisecond (ds): 0.1 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
cs: _U2
"""Centisecond (cs): 0.01 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ms: _U2
"""Millisecond (ms): 0.001 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
μs: _U2
"""Microsecond (μs): 1e-06 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
us: _U2
"""Microsecond (μs): 1e-06 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ns: _U2
"""Nanosecond (ns): 1e-09 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ps: _U2
"""Picosecond (ps): 1e-12 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
fs: _U2
"""Femtosecond (fs): 1e-15 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
zs: _U2
"""Zeptosecond (zs): 1e-21 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ys: _U2
"""Yoctosecond (ys): 1e-24 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
rs: _U2
"""Rontosecond (rs): 1e-27 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
qs: _U2
"""Quectosecond (qs): 1e-30 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
QA: _U3
"""Quettaampere (QA): 1e+30 A. SI-opas 3; SI-opas 7.4."""
RA: _U3
"""Ronnaampere (RA): 1e+27 A. SI-opas 3; SI-opas 7.4."""
YA: _U3
"""Yottaampere (YA): 1e+24 A. SI-opas 3; SI-opas 7.4."""
ZA: _U3
"""Zettaampere (ZA): 1e+21 A. SI-opas 3; SI-opas 7.4."""
EA: _U3
"""Exaampere (EA): 1e+18 A. SI-opas 3; SI-opas 7.4."""
PA: _U3
"""Petaampere (PA): 1e+15 A. SI-opas 3; SI-opas 7.4."""
TA: _U3
"""Teraampere (TA): 1e+12 A. SI-opas 3; SI-opas 7.4."""
GA: _U3
"""Gigaampere (GA): 1000000000 A. SI-opas 3; SI-opas 7.4."""
MA: _U3
"""Megaampere (MA): 1000000 A. SI-opas 3; SI-opas 7.4."""
kA: _U3
"""Kiloampere (kA): 1000 A. SI-opas 3; SI-opas 7.4."""
hA: _U3
"""Hectoampere (hA): 100 A. SI-opas 3; SI-opas 7.4."""
daA: _U3
"""Decaampere (daA): 10 A. SI-opas 3; SI-opas 7.4."""
dA: _U3
"""Deciampere (dA): 0.1 A. SI-opas 3; SI-opas 7.4."""
cA: _U3
"""Centiampere (cA): 0.01 A. SI-opas 3; SI-opas 7.4."""
mA: _U3
"""Milliampere (mA): 0.001 A. SI-opas 3; SI-opas 7.4."""
μA: _U3
"""Microampere (μA): 1e-06 A. SI-opas 3; SI-opas 7.4."""
uA: _U3
"""Microampere (μA): 1e-06 A. SI-opas 3; SI-opas 7.4."""
nA: _U3
"""Nanoampere (nA): 1e-09 A. SI-opas 3; SI-opas 7.4."""
pA: _U3
"""Picoampere (pA): 1e-12 A. SI-opas 3; SI-opas 7.4."""
fA: _U3
"""Femtoampere (fA): 1e-15 A. SI-opas 3; SI-opas 7.4."""
aA: _U3
"""Attoampere (aA): 1e-18 A. SI-opas 3; SI-opas 7.4."""
zA: _U3
"""Zeptoampere (zA): 1e-21 A. SI-opas 3; SI-opas 7.4."""
yA: _U3
"""Yoctoampere (yA): 1e-24 A. SI-opas 3; SI-opas 7.4."""
rA: _U3
"""Rontoampere (rA): 1e-27 A. SI-opas 3; SI-opas 7.4."""
qA: _U3
"""Quectoampere (qA): 1e-30 A. SI-opas 3; SI-opas 7.4."""
QK: _U4
"""Quettakelvin (QK): 1e+30 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
RK: _U4
"""Ronnakelvin (RK): 1e+27 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
YK: _U4
"""Yottakelvin (YK): 1e+24 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
ZK: _U4
"""Zettakelvin (ZK): 1e+21 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
EK: _U4
"""Exakelvin (EK): 1e+18 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
PK: _U4
"""Petakelvin (PK): 1e+15 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
TK: _U4
"""Terakelvin (TK): 1e+12 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
GK: _U4
"""Gigakelvin (GK): 1000000000 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
MK: _U4
"""Megakelvin (MK): 1000000 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
kK: _U4
"""Kilokelvin (kK): 1000 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
hK: _U4
"""Hectokelvin (hK): 100 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
daK: _U4
"""Decakelvin (daK): 10 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
dK: _U4
"""Decikelvin (dK): 0.1 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
cK: _U4
"""Centikelvin (cK): 0.01 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
mK: _U4
"""Millikelvin (mK): 0.001 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
μK: _U4
"""Microkelvin (μK): 1e-06 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
uK: _U4
"""Microkelvin (μK): 1e-06 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
nK: _U4
"""Nanokelvin (nK): 1e-09 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
pK: _U4
"""Picokelvin (pK): 1e-12 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
fK: _U4
"""Femtokelvin (fK): 1e-15 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
aK: _U4
"""Attokelvin (aK): 1e-18 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
zK: _U4
"""Zeptokelvin (zK): 1e-21 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
yK: _U4
"""Yoctokelvin (yK): 1e-24 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
rK: _U4
"""Rontokelvin (rK): 1e-27 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
qK: _U4
"""Quectokelvin (qK): 1e-30 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
Qmol: _U5
"""Quettamole (Qmol): 1e+30 mol. SI-opas 3; SI-opas 7.7."""
Rmol: _U5
"""Ronnamole (Rmol): 1e+27 mol. SI-opas 3; SI-opas 7.7."""
Ymol: _U5
"""Yottamole (Ymol): 1e+24 mol. SI-opas 3; SI-opas 7.7."""
Zmol: _U5
"""Zettamole (Zmol): 1e+21 mol. SI-opas 3; SI-opas 7.7."""
Emol: _U5
"""Examole (Emol): 1e+18 mol. SI-opas 3; SI-opas 7.7."""
Pmol: _U5
"""Petamole (Pmol): 1e+15 mol. SI-opas 3; SI-opas 7.7."""
Tmol: _U5
"""Teramole (Tmol): 1e+12 mol. SI-opas 3; SI-opas 7.7."""
Gmol: _U5
"""Gigamole (Gmol): 1000000000 mol. SI-opas 3; SI-opas 7.7."""
Mmol: _U5
"""Megamole (Mmol): 1000000 mol. SI-opas 3; SI-opas 7.7."""
kmol: _U5
"""Kilomole (kmol): 1000 mol. SI-opas 3; SI-opas 7.7."""
hmol: _U5
"""Hectomole (hmol): 100 mol. SI-opas 3; SI-opas 7.7."""
damol: _U5
"""Decamole (damol): 10 mol. SI-opas 3; SI-opas 7.7."""
dmol: _U5
"""Decimole (dmol): 0.1 mol. SI-opas 3; SI-opas 7.7."""
cmol: _U5
"""Centimole (cmol): 0.01 mol. SI-opas 3; SI-opas 7.7."""
mmol: _U5
"""Millimole (mmol): 0.001 mol. SI-opas 3; SI-opas 7.7."""
μmol: _U5
"""Micromole (μmol): 1e-06 mol. SI-opas 3; SI-opas 7.7."""
umol: _U5
"""Micromole (μmol): 1e-06 mol. SI-opas 3; SI-opas 7.7."""
nmol: _U5
"""Nanomole (nmol): 1e-09 mol. SI-opas 3; SI-opas 7.7."""
pmol: _U5
"""Picomole (pmol): 1e-12 mol. SI-opas 3; SI-opas 7.7."""
fmol: _U5
"""Femtomole (fmol): 1e-15 mol. SI-opas 3; SI-opas 7.7."""
amol: _U5
"""Attomole (amol): 1e-18 mol. SI-opas 3; SI-opas 7.7."""
zmol: _U5
"""Zeptomole (zmol): 1e-21 mol. SI-opas 3; SI-opas 7.7."""
ymol: _U5
"""Yoctomole (ymol): 1e-24 mol. SI-opas 3; SI-opas 7.7."""
rmol: _U5
"""Rontomole (rmol): 1e-27 mol. SI-opas 3; SI-opas 7.7."""
qmol: _U5
"""Quectomole (qmol): 1e-30 mol. SI-opas 3; SI-opas 7.7."""
Qcd: _U6
"""Quettacandela (Qcd): 1e+30 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Rcd: _U6
"""Ronnacandela (Rcd): 1e+27 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Ycd: _U6
"""Yottacandela (Ycd): 1e+24 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Zcd: _U6
"""Zettacandela (Zcd): 1e+21 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Ecd: _U6
"""Exacandela (Ecd): 1e+18 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Pcd: _U6
"""Petacandela (Pcd): 1e+15 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Tcd: _U6
"""Teracandela (Tcd): 1e+12 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Gcd: _U6
"""Gigacandela (Gcd): 1000000000 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Mcd: _U6
"""Megacandela (Mcd): 1000000 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
kcd: _U6
"""Kilocandela (kcd): 1000 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
hcd: _U6
"""Hectocandela (hcd): 100 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
dacd: _U6
"""Decacandela (dacd): 10 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
dcd: _U6
"""Decicandela (dcd): 0.1 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
ccd: _U6
"""Centicandela (ccd): 0.01 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
mcd: _U6
"""Millicandela (mcd): 0.001 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
μcd: _U6
"""Microcandela (μcd): 1e-06 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
ucd: _U6
"""Microcandela (μcd): 1e-06 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
ncd: _U6
"""Nanocandela (ncd): 1e-09 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
pcd: _U6
"""Picocandela (pcd): 1e-12 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
fcd: _U6
"""Femtocandela (fcd): 1e-15 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
acd: _U6
"""Attocandela (acd): 1e-18 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
zcd: _U6
"""Zeptocandela (zcd): 1e-21 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
ycd: _U6
"""Yoctocandela (ycd): 1e-24 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
rcd: _U6
"""Rontocandela (rcd): 1e-27 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
qcd: _U6
"""Quectocandela (qcd): 1e-30 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Qrad: _U8
"""Quettaradian (Qrad): 1e+30 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Rrad: _U8
"""Ronnaradian (Rrad): 1e+27 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Yrad: _U8
"""Yottaradian (Yrad): 1e+24 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Zrad: _U8
"""Zettaradian (Zrad): 1e+21 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Erad: _U8
"""Exaradian (Erad): 1e+18 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Prad: _U8
"""Petaradian (Prad): 1e+15 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Trad: _U8
"""Teraradian (Trad): 1e+12 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Grad: _U8
"""Gigaradian (Grad): 1000000000 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Mrad: _U8
"""Megaradian (Mrad): 1000000 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
krad: _U8
"""Kiloradian (krad): 1000 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
hrad: _U8
"""Hectoradian (hrad): 100 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
darad: _U8
"""Decaradian (darad): 10 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
drad: _U8
"""Deciradian (drad): 0.1 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
crad: _U8
"""Centiradian (crad): 0.01 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
mrad: _U8
"""Milliradian (mrad): 0.001 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
μrad: _U8
"""Microradian (μrad): 1e-06 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
urad: _U8
"""Microradian (μrad): 1e-06 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
nrad: _U8
"""Nanoradian (nrad): 1e-09 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
prad: _U8
"""Picoradian (prad): 1e-12 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
frad: _U8
"""Femtoradian (frad): 1e-15 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
arad: _U8
"""Attoradian (arad): 1e-18 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
zrad: _U8
"""Zeptoradian (zrad): 1e-21 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
yrad: _U8
"""Yoctoradian (yrad): 1e-24 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
rrad: _U8
"""Rontoradian (rrad): 1e-27 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
qrad: _U8
"""Quectoradian (qrad): 1e-30 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Qsr: _U9
"""Quettasteradian (Qsr): 1e+30 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Rsr: _U9
"""Ronnasteradian (Rsr): 1e+27 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Ysr: _U9
"""Yottasteradian (Ysr): 1e+24 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Zsr: _U9
"""Zettasteradian (Zsr): 1e+21 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Esr: _U9
"""Exasteradian (Esr): 1e+18 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Psr: _U9
"""Petasteradian (Psr): 1e+15 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Tsr: _U9
"""Terasteradian (Tsr): 1e+12 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Gsr: _U9
"""Gigasteradian (Gsr): 1000000000 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Msr: _U9
"""Megasteradian (Msr): 1000000 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
ksr: _U9
"""Kilosteradian (ksr): 1000 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
hsr: _U9
"""Hectosteradian (hsr): 100 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
dasr: _U9
"""Decasteradian (dasr): 10 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
dsr: _U9
"""Decisteradian (dsr): 0.1 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
csr: _U9
"""Centisteradian (csr): 0.01 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
msr: _U9
"""Millisteradian (msr): 0.001 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
μsr: _U9
"""Microsteradian (μsr): 1e-06 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
usr: _U9
"""Microsteradian (μsr): 1e-06 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
nsr: _U9
"""Nanosteradian (nsr): 1e-09 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
psr: _U9
"""Picosteradian (psr): 1e-12 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
fsr: _U9
"""Femtosteradian (fsr): 1e-15 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
asr: _U9
"""Attosteradian (asr): 1e-18 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
zsr: _U9
"""Zeptosteradian (zsr): 1e-21 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
ysr: _U9
"""Yoctosteradian (ysr): 1e-24 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
rsr: _U9
"""Rontosteradian (rsr): 1e-27 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
qsr: _U9
"""Quectosteradian (qsr): 1e-30 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
QHz: _U10
"""Quettahertz (QHz): 1e+30 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
RHz: _U10
"""Ronnahertz (RHz): 1e+27 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
YHz: _U10
"""Yottahertz (YHz): 1e+24 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
ZHz: _U10
"""Zettahertz (ZHz): 1e+21 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
EHz: _U10
"""Exahertz (EHz): 1e+18 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
PHz: _U10
"""Petahertz (PHz): 1e+15 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
THz: _U10
"""Terahertz (THz): 1e+12 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
GHz: _U10
"""Gigahertz (GHz): 1000000000 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
MHz: _U10
"""Megahertz (MHz): 1000000 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
kHz: _U10
"""Kilohertz (kHz): 1000 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
hHz: _U10
"""Hectohertz (hHz): 100 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
daHz: _U10
"""Decahertz (daHz): 10 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
dHz: _U10
"""Decihertz (dHz): 0.1 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
cHz: _U10
"""Centihertz (cHz): 0.01 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
mHz: _U10
"""Millihertz (mHz): 0.001 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
μHz: _U10
"""Microhertz (μHz): 1e-06 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
uHz: _U10
"""Microhertz (μHz): 1e-06 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
nHz: _U10
"""Nanohertz (nHz): 1e-09 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
pHz: _U10
"""Picohertz (pHz): 1e-12 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
fHz: _U10
"""Femtohertz (fHz): 1e-15 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
aHz: _U10
"""Attohertz (aHz): 1e-18 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
zHz: _U10
"""Zeptohertz (zHz): 1e-21 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
yHz: _U10
"""Yoctohertz (yHz): 1e-24 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
rHz: _U10
"""Rontohertz (rHz): 1e-27 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
qHz: _U10
"""Quectohertz (qHz): 1e-30 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
QN: _U11
"""Quettanewton (QN): 1e+30 N. SI-opas 3; SI-opas 7.2."""
RN: _U11
"""Ronnanewton (RN): 1e+27 N. SI-opas 3; SI-opas 7.2."""
YN: _U11
"""Yottanewton (YN): 1e+24 N. SI-opas 3; SI-opas 7.2."""
ZN: _U11
"""Zettanewton (ZN): 1e+21 N. SI-opas 3; SI-opas 7.2."""
EN: _U11
"""Exanewton (EN): 1e+18 N. SI-opas 3; SI-opas 7.2."""
PN: _U11
"""Petanewton (PN): 1e+15 N. SI-opas 3; SI-opas 7.2."""
TN: _U11
"""Teranewton (TN): 1e+12 N. SI-opas 3; SI-opas 7.2."""
GN: _U11
"""Giganewton (GN): 1000000000 N. SI-opas 3; SI-opas 7.2."""
MN: _U11
"""Meganewton (MN): 1000000 N. SI-opas 3; SI-opas 7.2."""
kN: _U11
"""Kilonewton (kN): 1000 N. SI-opas 3; SI-opas 7.2."""
hN: _U11
"""Hectonewton (hN): 100 N. SI-opas 3; SI-opas 7.2."""
daN: _U11
"""Decanewton (daN): 10 N. SI-opas 3; SI-opas 7.2."""
dN: _U11
"""Decinewton (dN): 0.1 N. SI-opas 3; SI-opas 7.2."""
cN: _U11
"""Centinewton (cN): 0.01 N. SI-opas 3; SI-opas 7.2."""
mN: _U11
"""Millinewton (mN): 0.001 N. SI-opas 3; SI-opas 7.2."""
μN: _U11
"""Micronewton (μN): 1e-06 N. SI-opas 3; SI-opas 7.2."""
uN: _U11
"""Micronewton (μN): 1e-06 N. SI-opas 3; SI-opas 7.2."""
nN: _U11
"""Nanonewton (nN): 1e-09 N. SI-opas 3; SI-opas 7.2."""
pN: _U11
"""Piconewton (pN): 1e-12 N. SI-opas 3; SI-opas 7.2."""
fN: _U11
"""Femtonewton (fN): 1e-15 N. SI-opas 3; SI-opas 7.2."""
aN: _U11
"""Attonewton (aN): 1e-18 N. SI-opas 3; SI-opas 7.2."""
zN: _U11
"""Zeptonewton (zN): 1e-21 N. SI-opas 3; SI-opas 7.2."""
yN: _U11
"""Yoctonewton (yN): 1e-24 N. SI-opas 3; SI-opas 7.2."""
rN: _U11
"""Rontonewton (rN): 1e-27 N. SI-opas 3; SI-opas 7.2."""
qN: _U11
"""Quectonewton (qN): 1e-30 N. SI-opas 3; SI-opas 7.2."""
QPa: _U12
"""Quettapascal (QPa): 1e+30 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
RPa: _U12
"""Ronnapascal (RPa): 1e+27 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
YPa: _U12
"""Yottapascal (YPa): 1e+24 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
ZPa: _U12
"""Zettapascal (ZPa): 1e+21 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
EPa: _U12
"""Exapascal (EPa): 1e+18 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
PPa: _U12
"""Petapascal (PPa): 1e+15 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
TPa: _U12
"""Terapascal (TPa): 1e+12 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
GPa: _U12
"""Gigapascal (GPa): 1000000000 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
MPa: _U12
"""Megapascal (MPa): 1000000 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
kPa: _U12
"""Kilopascal (kPa): 1000 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
hPa: _U12
"""Hectopascal (hPa): 100 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
daPa: _U12
"""Decapascal (daPa): 10 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
dPa: _U12
"""Decipascal (dPa): 0.1 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
cPa: _U12
"""Centipascal (cPa): 0.01 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
mPa: _U12
"""Millipascal (mPa): 0.001 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
μPa: _U12
"""Micropascal (μPa): 1e-06 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
uPa: _U12
"""Micropascal (μPa): 1e-06 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
nPa: _U12
"""Nanopascal (nPa): 1e-09 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
pPa: _U12
"""Picopascal (pPa): 1e-12 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
fPa: _U12
"""Femtopascal (fPa): 1e-15 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
aPa: _U12
"""Attopascal (aPa): 1e-18 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
zPa: _U12
"""Zeptopascal (zPa): 1e-21 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
yPa: _U12
"""Yoctopascal (yPa): 1e-24 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
rPa: _U12
"""Rontopascal (rPa): 1e-27 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
qPa: _U12
"""Quectopascal (qPa): 1e-30 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
QJ: _U13
"""Quettajoule (QJ): 1e+30 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
RJ: _U13
"""Ronnajoule (RJ): 1e+27 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
YJ: _U13
"""Yottajoule (YJ): 1e+24 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
ZJ: _U13
"""Zettajoule (ZJ): 1e+21 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
EJ: _U13
"""Exajoule (EJ): 1e+18 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
PJ: _U13
"""Petajoule (PJ): 1e+15 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
TJ: _U13
"""Terajoule (TJ): 1e+12 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
GJ: _U13
"""Gigajoule (GJ): 1000000000 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
MJ: _U13
"""Megajoule (MJ): 1000000 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
kJ: _U13
"""Kilojoule (kJ): 1000 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
hJ: _U13
"""Hectojoule (hJ): 100 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
daJ: _U13
"""Decajoule (daJ): 10 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
dJ: _U13
"""Decijoule (dJ): 0.1 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
cJ: _U13
"""Centijoule (cJ): 0.01 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
mJ: _U13
"""Millijoule (mJ): 0.001 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
μJ: _U13
"""Microjoule (μJ): 1e-06 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
uJ: _U13
"""Microjoule (μJ): 1e-06 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
nJ: _U13
"""Nanojoule (nJ): 1e-09 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
pJ: _U13
"""Picojoule (pJ): 1e-12 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
fJ: _U13
"""Femtojoule (fJ): 1e-15 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
aJ: _U13
"""Attojoule (aJ): 1e-18 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
zJ: _U13
"""Zeptojoule (zJ): 1e-21 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
yJ: _U13
"""Yoctojoule (yJ): 1e-24 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
rJ: _U13
"""Rontojoule (rJ): 1e-27 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
qJ: _U13
"""Quectojoule (qJ): 1e-30 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
QW: _U14
"""Quettawatt (QW): 1e+30 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
RW: _U14
"""Ronnawatt (RW): 1e+27 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
YW: _U14
"""Yottawatt (YW): 1e+24 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
ZW: _U14
"""Zettawatt (ZW): 1e+21 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
EW: _U14
"""Exawatt (EW): 1e+18 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
PW: _U14
"""Petawatt (PW): 1e+15 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
TW: _U14
"""Terawatt (TW): 1e+12 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
GW: _U14
"""Gigawatt (GW): 1000000000 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
MW: _U14
"""Megawatt (MW): 1000000 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
kW: _U14
"""Kilowatt (kW): 1000 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
hW: _U14
"""Hectowatt (hW): 100 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
daW: _U14
"""Decawatt (daW): 10 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
dW: _U14
"""Deciwatt (dW): 0.1 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
cW: _U14
"""Centiwatt (cW): 0.01 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
mW: _U14
"""Milliwatt (mW): 0.001 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
μW: _U14
"""Microwatt (μW): 1e-06 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
uW: _U14
"""Microwatt (μW): 1e-06 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
nW: _U14
"""Nanowatt (nW): 1e-09 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
pW: _U14
"""Picowatt (pW): 1e-12 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
fW: _U14
"""Femtowatt (fW): 1e-15 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
aW: _U14
"""Attowatt (aW): 1e-18 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
zW: _U14
"""Zeptowatt (zW): 1e-21 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
yW: _U14
"""Yoctowatt (yW): 1e-24 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
rW: _U14
"""Rontowatt (rW): 1e-27 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
qW: _U14
"""Quectowatt (qW): 1e-30 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
QC: _U15
"""Quettacoulomb (QC): 1e+30 C. SI-opas 3; SI-opas 7.4."""
RC: _U15
"""Ronnacoulomb (RC): 1e+27 C. SI-opas 3; SI-opas 7.4."""
YC: _U15
"""Yottacoulomb (YC): 1e+24 C. SI-opas 3; SI-opas 7.4."""
ZC: _U15
"""Zettacoulomb (ZC): 1e+21 C. SI-opas 3; SI-opas 7.4."""
EC: _U15
"""Exacoulomb (EC): 1e+18 C. SI-opas 3; SI-opas 7.4."""
PC: _U15
"""Petacoulomb (PC): 1e+15 C. SI-opas 3; SI-opas 7.4."""
TC: _U15
"""Teracoulomb (TC): 1e+12 C. SI-opas 3; SI-opas 7.4."""
GC: _U15
"""Gigacoulomb (GC): 1000000000 C. SI-opas 3; SI-opas 7.4."""
MC: _U15
"""Megacoulomb (MC): 1000000 C. SI-opas 3; SI-opas 7.4."""
kC: _U15
"""Kilocoulomb (kC): 1000 C. SI-opas 3; SI-opas 7.4."""
hC: _U15
"""Hectocoulomb (hC): 100 C. SI-opas 3; SI-opas 7.4."""
daC: _U15
"""Decacoulomb (daC): 10 C. SI-opas 3; SI-opas 7.4."""
dC: _U15
"""Decicoulomb (dC): 0.1 C. SI-opas 3; SI-opas 7.4."""
cC: _U15
"""Centicoulomb (cC): 0.01 C. SI-opas 3; SI-opas 7.4."""
mC: _U15
"""Millicoulomb (mC): 0.001 C. SI-opas 3; SI-opas 7.4."""
μC: _U15
"""Microcoulomb (μC): 1e-06 C. SI-opas 3; SI-opas 7.4."""
uC: _U15
"""Microcoulomb (μC): 1e-06 C. SI-opas 3; SI-opas 7.4."""
nC: _U15
"""Nanocoulomb (nC): 1e-09 C. SI-opas 3; SI-opas 7.4."""
pC: _U15
"""Picocoulomb (pC): 1e-12 C. SI-opas 3; SI-opas 7.4."""
fC: _U15
"""Femtocoulomb (fC): 1e-15 C. SI-opas 3; SI-opas 7.4."""
aC: _U15
"""Attocoulomb (aC): 1e-18 C. SI-opas 3; SI-opas 7.4."""
zC: _U15
"""Zeptocoulomb (zC): 1e-21 C. SI-opas 3; SI-opas 7.4."""
yC: _U15
"""Yoctocoulomb (yC): 1e-24 C. SI-opas 3; SI-opas 7.4."""
rC: _U15
"""Rontocoulomb (rC): 1e-27 C. SI-opas 3; SI-opas 7.4."""
qC: _U15
"""Quectocoulomb (qC): 1e-30 C. SI-opas 3; SI-opas 7.4."""
QV: _U16
"""Quettavolt (QV): 1e+30 V. SI-opas 3; SI-opas 7.4."""
RV: _U16
"""Ronnavolt (RV): 1e+27 V. SI-opas 3; SI-opas 7.4."""
YV: _U16
"""Yottavolt (YV): 1e+24 V. SI-opas 3; SI-opas 7.4."""
ZV: _U16
"""Zettavolt (ZV): 1e+21 V. SI-opas 3; SI-opas 7.4."""
EV: _U16
"""Exavolt (EV): 1e+18 V. SI-opas 3; SI-opas 7.4."""
PV: _U16
"""Petavolt (PV): 1e+15 V. SI-opas 3; SI-opas 7.4."""
TV: _U16
"""Teravolt (TV): 1e+12 V. SI-opas 3; SI-opas 7.4."""
GV: _U16
"""Gigavolt (GV): 1000000000 V. SI-opas 3; SI-opas 7.4."""
MV: _U16
"""Megavolt (MV): 1000000 V. SI-opas 3; SI-opas 7.4."""
kV: _U16
"""Kilovolt (kV): 1000 V. SI-opas 3; SI-opas 7.4."""
hV: _U16
"""Hectovolt (hV): 100 V. SI-opas 3; SI-opas 7.4."""
daV: _U16
"""Decavolt (daV): 10 V. SI-opas 3; SI-opas 7.4."""
dV: _U16
"""Decivolt (dV): 0.1 V. SI-opas 3; SI-opas 7.4."""
cV: _U16
"""Centivolt (cV): 0.01 V. SI-opas 3; SI-opas 7.4."""
mV: _U16
"""Millivolt (mV): 0.001 V. SI-opas 3; SI-opas 7.4."""
μV: _U16
"""Microvolt (μV): 1e-06 V. SI-opas 3; SI-opas 7.4."""
uV: _U16
"""Microvolt (μV): 1e-06 V. SI-opas 3; SI-opas 7.4."""
nV: _U16
"""Nanovolt (nV): 1e-09 V. SI-opas 3; SI-opas 7.4."""
pV: _U16
"""Picovolt (pV): 1e-12 V. SI-opas 3; SI-opas 7.4."""
fV: _U16
"""Femtovolt (fV): 1e-15 V. SI-opas 3; SI-opas 7.4."""
aV: _U16
"""Attovolt (aV): 1e-18 V. SI-opas 3; SI-opas 7.4."""
zV: _U16
"""Zeptovolt (zV): 1e-21 V. SI-opas 3; SI-opas 7.4."""
yV: _U16
"""Yoctovolt (yV): 1e-24 V. SI-opas 3; SI-opas 7.4."""
rV: _U16
"""Rontovolt (rV): 1e-27 V. SI-opas 3; SI-opas 7.4."""
qV: _U16
"""Quectovolt (qV): 1e-30 V. SI-opas 3; SI-opas 7.4."""
QF: _U17
"""Quettafarad (QF): 1e+30 F. SI-opas 3; SI-opas 7.4."""
RF: _U17
"""Ronnafarad (RF): 1e+27 F. SI-opas 3; SI-opas 7.4."""
YF: _U17
"""Yottafarad (YF): 1e+24 F. SI-opas 3; SI-opas 7.4."""
ZF: _U17
"""Zettafarad (ZF): 1e+21 F. SI-opas 3; SI-opas 7.4."""
EF: _U17
"""Exafarad (EF): 1e+18 F. SI-opas 3; SI-opas 7.4."""
PF: _U17
"""Petafarad (PF): 1e+15 F. SI-opas 3; SI-opas 7.4."""
TF: _U17
"""Terafarad (TF): 1e+12 F. SI-opas 3; SI-opas 7.4."""
GF: _U17
"""Gigafarad (GF): 1000000000 F. SI-opas 3; SI-opas 7.4."""
MF: _U17
"""Megafarad (MF): 1000000 F. SI-opas 3; SI-opas 7.4."""
kF: _U17
"""Kilofarad (kF): 1000 F. SI-opas 3; SI-opas 7.4."""
hF: _U17
"""Hectofarad (hF): 100 F. SI-opas 3; SI-opas 7.4."""
daF: _U17
"""Decafarad (daF): 10 F. SI-opas 3; SI-opas 7.4."""
dF: _U17
"""Decifarad (dF): 0.1 F. SI-opas 3; SI-opas 7.4."""
cF: _U17
"""Centifarad (cF): 0.01 F. SI-opas 3; SI-opas 7.4."""
mF: _U17
"""Millifarad (mF): 0.001 F. SI-opas 3; SI-opas 7.4."""
μF: _U17
"""Microfarad (μF): 1e-06 F. SI-opas 3; SI-opas 7.4."""
uF: _U17
"""Microfarad (μF): 1e-06 F. SI-opas 3; SI-opas 7.4."""
nF: _U17
"""Nanofarad (nF): 1e-09 F. SI-opas 3; SI-opas 7.4."""
pF: _U17
"""Picofarad (pF): 1e-12 F. SI-opas 3; SI-opas 7.4."""
fF: _U17
"""Femtofarad (fF): 1e-15 F. SI-opas 3; SI-opas 7.4."""
aF: _U17
"""Attofarad (aF): 1e-18 F. SI-opas 3; SI-opas 7.4."""
zF: _U17
"""Zeptofarad (zF): 1e-21 F. SI-opas 3; SI-opas 7.4."""
yF: _U17
"""Yoctofarad (yF): 1e-24 F. SI-opas 3; SI-opas 7.4."""
rF: _U17
"""Rontofarad (rF): 1e-27 F. SI-opas 3; SI-opas 7.4."""
qF: _U17
"""Quectofarad (qF): 1e-30 F. SI-opas 3; SI-opas 7.4."""
QΩ: _U18
"""Quettaohm (QΩ): 1e+30 Ω. SI-opas 3; SI-opas 7.4."""
Qohm: _U18
"""Quettaohm (QΩ): 1e+30 Ω. SI-opas 3; SI-opas 7.4."""
QOhm: _U18
"""Quettaohm (QΩ): 1e+30 Ω. SI-opas 3; SI-opas 7.4."""
RΩ: _U18
"""Ronnaohm (RΩ): 1e+27 Ω. SI-opas 3; SI-opas 7.4."""
Rohm: _U18
"""Ronnaohm (RΩ): 1e+27 Ω. SI-opas 3; SI-opas 7.4."""
ROhm: _U18
"""Ronnaohm (RΩ): 1e+27 Ω. SI-opas 3; SI-opas 7.4."""
YΩ: _U18
"""Yottaohm (YΩ): 1e+24 Ω. SI-opas 3; SI-opas 7.4."""
Yohm: _U18
"""Yottaohm (YΩ): 1e+24 Ω. SI-opas 3; SI-opas 7.4."""
YOhm: _U18
"""Yottaohm (YΩ): 1e+24 Ω. SI-opas 3; SI-opas 7.4."""
ZΩ: _U18
"""Zettaohm (ZΩ): 1e+21 Ω. SI-opas 3; SI-opas 7.4."""
Zohm: _U18
"""Zettaohm (ZΩ): 1e+21 Ω. SI-opas 3; SI-opas 7.4."""
ZOhm: _U18
"""Zettaohm (ZΩ): 1e+21 Ω. SI-opas 3; SI-opas 7.4."""
EΩ: _U18
"""Exaohm (EΩ): 1e+18 Ω. SI-opas 3; SI-opas 7.4."""
Eohm: _U18
"""Exaohm (EΩ): 1e+18 Ω. SI-opas 3; SI-opas 7.4."""
EOhm: _U18
"""Exaohm (EΩ): 1e+18 Ω. SI-opas 3; SI-opas 7.4."""
PΩ: _U18
"""Petaohm (PΩ): 1e+15 Ω. SI-opas 3; SI-opas 7.4."""
Pohm: _U18
"""Petaohm (PΩ): 1e+15 Ω. SI-opas 3; SI-opas 7.4."""
POhm: _U18
"""Petaohm (PΩ): 1e+15 Ω. SI-opas 3; SI-opas 7.4."""
TΩ: _U18
"""Teraohm (TΩ): 1e+12 Ω. SI-opas 3; SI-opas 7.4."""
Tohm: _U18
"""Teraohm (TΩ): 1e+12 Ω. SI-opas 3; SI-opas 7.4."""
TOhm: _U18
"""Teraohm (TΩ): 1e+12 Ω. SI-opas 3; SI-opas 7.4."""
GΩ: _U18
"""Gigaohm (GΩ): 1000000000 Ω. SI-opas 3; SI-opas 7.4."""
Gohm: _U18
"""Gigaohm (GΩ): 1000000000 Ω. SI-opas 3; SI-opas 7.4."""
GOhm: _U18
"""Gigaohm (GΩ): 1000000000 Ω. SI-opas 3; SI-opas 7.4."""
MΩ: _U18
"""Megaohm (MΩ): 1000000 Ω. SI-opas 3; SI-opas 7.4."""
Mohm: _U18
"""Megaohm (MΩ): 1000000 Ω. SI-opas 3; SI-opas 7.4."""
MOhm: _U18
"""Megaohm (MΩ): 1000000 Ω. SI-opas 3; SI-opas 7.4."""
kΩ: _U18
"""Kiloohm (kΩ): 1000 Ω. SI-opas 3; SI-opas 7.4."""
kohm: _U18
"""Kiloohm (kΩ): 1000 Ω. SI-opas 3; SI-opas 7.4."""
kOhm: _U18
"""Kiloohm (kΩ): 1000 Ω. SI-opas 3; SI-opas 7.4."""
hΩ: _U18
"""Hectoohm (hΩ): 100 Ω. SI-opas 3; SI-opas 7.4."""
hohm: _U18
"""Hectoohm (hΩ): 100 Ω. SI-opas 3; SI-opas 7.4."""
hOhm: _U18
"""Hectoohm (hΩ): 100 Ω. SI-opas 3; SI-opas 7.4."""
daΩ: _U18
"""Decaohm (daΩ): 10 Ω. SI-opas 3; SI-opas 7.4."""
daohm: _U18
"""Decaohm (daΩ): 10 Ω. SI-opas 3; SI-opas 7.4."""
daOhm: _U18
"""Decaohm (daΩ): 10 Ω. SI-opas 3; SI-opas 7.4."""
dΩ: _U18
"""Deciohm (dΩ): 0.1 Ω. SI-opas 3; SI-opas 7.4."""
dohm: _U18
"""Deciohm (dΩ): 0.1 Ω. SI-opas 3; SI-opas 7.4."""
dOhm: _U18
"""Deciohm (dΩ): 0.1 Ω. SI-opas 3; SI-opas 7.4."""
cΩ: _U18
"""Centiohm (cΩ): 0.01 Ω. SI-opas 3; SI-opas 7.4."""
cohm: _U18
"""Centiohm (cΩ): 0.01 Ω. SI-opas 3; SI-opas 7.4."""
cOhm: _U18
"""Centiohm (cΩ): 0.01 Ω. SI-opas 3; SI-opas 7.4."""
mΩ: _U18
"""Milliohm (mΩ): 0.001 Ω. SI-opas 3; SI-opas 7.4."""
mohm: _U18
"""Milliohm (mΩ): 0.001 Ω. SI-opas 3; SI-opas 7.4."""
mOhm: _U18
"""Milliohm (mΩ): 0.001 Ω. SI-opas 3; SI-opas 7.4."""
μΩ: _U18
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
μohm: _U18
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
μOhm: _U18
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
uΩ: _U18
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
uohm: _U18
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
uOhm: _U18
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
nΩ: _U18
"""Nanoohm (nΩ): 1e-09 Ω. SI-opas 3; SI-opas 7.4."""
nohm: _U18
"""Nanoohm (nΩ): 1e-09 Ω. SI-opas 3; SI-opas 7.4."""
nOhm: _U18
"""Nanoohm (nΩ): 1e-09 Ω. SI-opas 3; SI-opas 7.4."""
pΩ: _U18
"""Picoohm (pΩ): 1e-12 Ω. SI-opas 3; SI-opas 7.4."""
pohm: _U18
"""Picoohm (pΩ): 1e-12 Ω. SI-opas 3; SI-opas 7.4."""
pOhm: _U18
"""Picoohm (pΩ): 1e-12 Ω. SI-opas 3; SI-opas 7.4."""
fΩ: _U18
"""Femtoohm (fΩ): 1e-15 Ω. SI-opas 3; SI-opas 7.4."""
fohm: _U18
"""Femtoohm (fΩ): 1e-15 Ω. SI-opas 3; SI-opas 7.4."""
fOhm: _U18
"""Femtoohm (fΩ): 1e-15 Ω. SI-opas 3; SI-opas 7.4."""
aΩ: _U18
"""Attoohm (aΩ): 1e-18 Ω. SI-opas 3; SI-opas 7.4."""
aohm: _U18
"""Attoohm (aΩ): 1e-18 Ω. SI-opas 3; SI-opas 7.4."""
aOhm: _U18
"""Attoohm (aΩ): 1e-18 Ω. SI-opas 3; SI-opas 7.4."""
zΩ: _U18
"""Zeptoohm (zΩ): 1e-21 Ω. SI-opas 3; SI-opas 7.4."""
zohm: _U18
"""Zeptoohm (zΩ): 1e-21 Ω. SI-opas 3; SI-opas 7.4."""
zOhm: _U18
"""Zeptoohm (zΩ): 1e-21 Ω. SI-opas 3; SI-opas 7.4."""
yΩ: _U18
"""Yoctoohm (yΩ): 1e-24 Ω. SI-opas 3; SI-opas 7.4."""
yohm: _U18
"""Yoctoohm (yΩ): 1e-24 Ω. SI-opas 3; SI-opas 7.4."""
yOhm: _U18
"""Yoctoohm (yΩ): 1e-24 Ω. SI-opas 3; SI-opas 7.4."""
rΩ: _U18
"""Rontoohm (rΩ): 1e-27 Ω. SI-opas 3; SI-opas 7.4."""
rohm: _U18
"""Rontoohm (rΩ): 1e-27 Ω. SI-opas 3; SI-opas 7.4."""
rOhm: _U18
"""Rontoohm (rΩ): 1e-27 Ω. SI-opas 3; SI-opas 7.4."""
qΩ: _U18
"""Quectoohm (qΩ): 1e-30 Ω. SI-opas 3; SI-opas 7.4."""
qohm: _U18
"""Quectoohm (qΩ): 1e-30 Ω. SI-opas 3; SI-opas 7.4."""
qOhm: _U18
"""Quectoohm (qΩ): 1e-30 Ω. SI-opas 3; SI-opas 7.4."""
QS: _U19
"""Quettasiemens (QS): 1e+30 S. SI-opas 3; SI-opas 7.4."""
RS: _U19
"""Ronnasiemens (RS): 1e+27 S. SI-opas 3; SI-opas 7.4."""
YS: _U19
"""Yottasiemens (YS): 1e+24 S. SI-opas 3; SI-opas 7.4."""
ZS: _U19
"""Zettasiemens (ZS): 1e+21 S. SI-opas 3; SI-opas 7.4."""
ES: _U19
"""Exasiemens (ES): 1e+18 S. SI-opas 3; SI-opas 7.4."""
PS: _U19
"""Petasiemens (PS): 1e+15 S. SI-opas 3; SI-opas 7.4."""
TS: _U19
"""Terasiemens (TS): 1e+12 S. SI-opas 3; SI-opas 7.4."""
GS: _U19
"""Gigasiemens (GS): 1000000000 S. SI-opas 3; SI-opas 7.4."""
MS: _U19
"""Megasiemens (MS): 1000000 S. SI-opas 3; SI-opas 7.4."""
kS: _U19
"""Kilosiemens (kS): 1000 S. SI-opas 3; SI-opas 7.4."""
hS: _U19
"""Hectosiemens (hS): 100 S. SI-opas 3; SI-opas 7.4."""
daS: _U19
"""Decasiemens (daS): 10 S. SI-opas 3; SI-opas 7.4."""
dS: _U19
"""Decisiemens (dS): 0.1 S. SI-opas 3; SI-opas 7.4."""
cS: _U19
"""Centisiemens (cS): 0.01 S. SI-opas 3; SI-opas 7.4."""
mS: _U19
"""Millisiemens (mS): 0.001 S. SI-opas 3; SI-opas 7.4."""
μS: _U19
"""Microsiemens (μS): 1e-06 S. SI-opas 3; SI-opas 7.4."""
uS: _U19
"""Microsiemens (μS): 1e-06 S. SI-opas 3; SI-opas 7.4."""
nS: _U19
"""Nanosiemens (nS): 1e-09 S. SI-opas 3; SI-opas 7.4."""
pS: _U19
"""Picosiemens (pS): 1e-12 S. SI-opas 3; SI-opas 7.4."""
fS: _U19
"""Femtosiemens (fS): 1e-15 S. SI-opas 3; SI-opas 7.4."""
aS: _U19
"""Attosiemens (aS): 1e-18 S. SI-opas 3; SI-opas 7.4."""
zS: _U19
"""Zeptosiemens (zS): 1e-21 S. SI-opas 3; SI-opas 7.4."""
yS: _U19
"""Yoctosiemens (yS): 1e-24 S. SI-opas 3; SI-opas 7.4."""
rS: _U19
"""Rontosiemens (rS): 1e-27 S. SI-opas 3; SI-opas 7.4."""
qS: _U19
"""Quectosiemens (qS): 1e-30 S. SI-opas 3; SI-opas 7.4."""
QWb: _U20
"""Quettaweber (QWb): 1e+30 Wb. SI-opas 3; SI-opas 7.4."""
RWb: _U20
"""Ronnaweber (RWb): 1e+27 Wb. SI-opas 3; SI-opas 7.4."""
YWb: _U20
"""Yottaweber (YWb): 1e+24 Wb. SI-opas 3; SI-opas 7.4."""
ZWb: _U20
"""Zettaweber (ZWb): 1e+21 Wb. SI-opas 3; SI-opas 7.4."""
EWb: _U20
"""Exaweber (EWb): 1e+18 Wb. SI-opas 3; SI-opas 7.4."""
PWb: _U20
"""Petaweber (PWb): 1e+15 Wb. SI-opas 3; SI-opas 7.4."""
TWb: _U20
"""Teraweber (TWb): 1e+12 Wb. SI-opas 3; SI-opas 7.4."""
GWb: _U20
"""Gigaweber (GWb): 1000000000 Wb. SI-opas 3; SI-opas 7.4."""
MWb: _U20
"""Megaweber (MWb): 1000000 Wb. SI-opas 3; SI-opas 7.4."""
kWb: _U20
"""Kiloweber (kWb): 1000 Wb. SI-opas 3; SI-opas 7.4."""
hWb: _U20
"""Hectoweber (hWb): 100 Wb. SI-opas 3; SI-opas 7.4."""
daWb: _U20
"""Decaweber (daWb): 10 Wb. SI-opas 3; SI-opas 7.4."""
dWb: _U20
"""Deciweber (dWb): 0.1 Wb. SI-opas 3; SI-opas 7.4."""
cWb: _U20
"""Centiweber (cWb): 0.01 Wb. SI-opas 3; SI-opas 7.4."""
mWb: _U20
"""Milliweber (mWb): 0.001 Wb. SI-opas 3; SI-opas 7.4."""
μWb: _U20
"""Microweber (μWb): 1e-06 Wb. SI-opas 3; SI-opas 7.4."""
uWb: _U20
"""Microweber (μWb): 1e-06 Wb. SI-opas 3; SI-opas 7.4."""
nWb: _U20
"""Nanoweber (nWb): 1e-09 Wb. SI-opas 3; SI-opas 7.4."""
pWb: _U20
"""Picoweber (pWb): 1e-12 Wb. SI-opas 3; SI-opas 7.4."""
fWb: _U20
"""Femtoweber (fWb): 1e-15 Wb. SI-opas 3; SI-opas 7.4."""
aWb: _U20
"""Attoweber (aWb): 1e-18 Wb. SI-opas 3; SI-opas 7.4."""
zWb: _U20
"""Zeptoweber (zWb): 1e-21 Wb. SI-opas 3; SI-opas 7.4."""
yWb: _U20
"""Yoctoweber (yWb): 1e-24 Wb. SI-opas 3; SI-opas 7.4."""
rWb: _U20
"""Rontoweber (rWb): 1e-27 Wb. SI-opas 3; SI-opas 7.4."""
qWb: _U20
"""Quectoweber (qWb): 1e-30 Wb. SI-opas 3; SI-opas 7.4."""
QT: _U21
"""Quettatesla (QT): 1e+30 T. SI-opas 3; SI-opas 7.4."""
RT: _U21
"""Ronnatesla (RT): 1e+27 T. SI-opas 3; SI-opas 7.4."""
YT: _U21
"""Yottatesla (YT): 1e+24 T. SI-opas 3; SI-opas 7.4."""
ZT: _U21
"""Zettatesla (ZT): 1e+21 T. SI-opas 3; SI-opas 7.4."""
ET: _U21
"""Exatesla (ET): 1e+18 T. SI-opas 3; SI-opas 7.4."""
PT: _U21
"""Petatesla (PT): 1e+15 T. SI-opas 3; SI-opas 7.4."""
TT: _U21
"""Teratesla (TT): 1e+12 T. SI-opas 3; SI-opas 7.4."""
GT: _U21
"""Gigatesla (GT): 1000000000 T. SI-opas 3; SI-opas 7.4."""
MT: _U21
"""Megatesla (MT): 1000000 T. SI-opas 3; SI-opas 7.4."""
kT: _U21
"""Kilotesla (kT): 1000 T. SI-opas 3; SI-opas 7.4."""
hT: _U21
"""Hectotesla (hT): 100 T. SI-opas 3; SI-opas 7.4."""
daT: _U21
"""Decatesla (daT): 10 T. SI-opas 3; SI-opas 7.4."""
dT: _U21
"""Decitesla (dT): 0.1 T. SI-opas 3; SI-opas 7.4."""
cT: _U21
"""Centitesla (cT): 0.01 T. SI-opas 3; SI-opas 7.4."""
mT: _U21
"""Millitesla (mT): 0.001 T. SI-opas 3; SI-opas 7.4."""
μT: _U21
"""Microtesla (μT): 1e-06 T. SI-opas 3; SI-opas 7.4."""
uT: _U21
"""Microtesla (μT): 1e-06 T. SI-opas 3; SI-opas 7.4."""
nT: _U21
"""Nanotesla (nT): 1e-09 T. SI-opas 3; SI-opas 7.4."""
pT: _U21
"""Picotesla (pT): 1e-12 T. SI-opas 3; SI-opas 7.4."""
fT: _U21
"""Femtotesla (fT): 1e-15 T. SI-opas 3; SI-opas 7.4."""
aT: _U21
"""Attotesla (aT): 1e-18 T. SI-opas 3; SI-opas 7.4."""
zT: _U21
"""Zeptotesla (zT): 1e-21 T. SI-opas 3; SI-opas 7.4."""
yT: _U21
"""Yoctotesla (yT): 1e-24 T. SI-opas 3; SI-opas 7.4."""
rT: _U21
"""Rontotesla (rT): 1e-27 T. SI-opas 3; SI-opas 7.4."""
qT: _U21
"""Quectotesla (qT): 1e-30 T. SI-opas 3; SI-opas 7.4."""
QH: _U22
"""Quettahenry (QH): 1e+30 H. SI-opas 3; SI-opas 7.4."""
RH: _U22
"""Ronnahenry (RH): 1e+27 H. SI-opas 3; SI-opas 7.4."""
YH: _U22
"""Yottahenry (YH): 1e+24 H. SI-opas 3; SI-opas 7.4."""
ZH: _U22
"""Zettahenry (ZH): 1e+21 H. SI-opas 3; SI-opas 7.4."""
EH: _U22
"""Exahenry (EH): 1e+18 H. SI-opas 3; SI-opas 7.4."""
PH: _U22
"""Petahenry (PH): 1e+15 H. SI-opas 3; SI-opas 7.4."""
TH: _U22
"""Terahenry (TH): 1e+12 H. SI-opas 3; SI-opas 7.4."""
GH: _U22
"""Gigahenry (GH): 1000000000 H. SI-opas 3; SI-opas 7.4."""
MH: _U22
"""Megahenry (MH): 1000000 H. SI-opas 3; SI-opas 7.4."""
kH: _U22
"""Kilohenry (kH): 1000 H. SI-opas 3; SI-opas 7.4."""
hH: _U22
"""Hectohenry (hH): 100 H. SI-opas 3; SI-opas 7.4."""
daH: _U22
"""Decahenry (daH): 10 H. SI-opas 3; SI-opas 7.4."""
dH: _U22
"""Decihenry (dH): 0.1 H. SI-opas 3; SI-opas 7.4."""
cH: _U22
"""Centihenry (cH): 0.01 H. SI-opas 3; SI-opas 7.4."""
mH: _U22
"""Millihenry (mH): 0.001 H. SI-opas 3; SI-opas 7.4."""
μH: _U22
"""Microhenry (μH): 1e-06 H. SI-opas 3; SI-opas 7.4."""
uH: _U22
"""Microhenry (μH): 1e-06 H. SI-opas 3; SI-opas 7.4."""
nH: _U22
"""Nanohenry (nH): 1e-09 H. SI-opas 3; SI-opas 7.4."""
pH: _U22
"""Picohenry (pH): 1e-12 H. SI-opas 3; SI-opas 7.4."""
fH: _U22
"""Femtohenry (fH): 1e-15 H. SI-opas 3; SI-opas 7.4."""
aH: _U22
"""Attohenry (aH): 1e-18 H. SI-opas 3; SI-opas 7.4."""
zH: _U22
"""Zeptohenry (zH): 1e-21 H. SI-opas 3; SI-opas 7.4."""
yH: _U22
"""Yoctohenry (yH): 1e-24 H. SI-opas 3; SI-opas 7.4."""
rH: _U22
"""Rontohenry (rH): 1e-27 H. SI-opas 3; SI-opas 7.4."""
qH: _U22
"""Quectohenry (qH): 1e-30 H. SI-opas 3; SI-opas 7.4."""
Qlm: _U23
"""Quettalumen (Qlm): 1e+30 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Rlm: _U23
"""Ronnalumen (Rlm): 1e+27 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Ylm: _U23
"""Yottalumen (Ylm): 1e+24 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Zlm: _U23
"""Zettalumen (Zlm): 1e+21 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Elm: _U23
"""Exalumen (Elm): 1e+18 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Plm: _U23
"""Petalumen (Plm): 1e+15 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Tlm: _U23
"""Teralumen (Tlm): 1e+12 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Glm: _U23
"""Gigalumen (Glm): 1000000000 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Mlm: _U23
"""Megalumen (Mlm): 1000000 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
klm: _U23
"""Kilolumen (klm): 1000 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
hlm: _U23
"""Hectolumen (hlm): 100 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
dalm: _U23
"""Decalumen (dalm): 10 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
dlm: _U23
"""Decilumen (dlm): 0.1 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
clm: _U23
"""Centilumen (clm): 0.01 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
mlm: _U23
"""Millilumen (mlm): 0.001 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
μlm: _U23
"""Microlumen (μlm): 1e-06 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
ulm: _U23
"""Microlumen (μlm): 1e-06 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
nlm: _U23
"""Nanolumen (nlm): 1e-09 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
plm: _U23
"""Picolumen (plm): 1e-12 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
flm: _U23
"""Femtolumen (flm): 1e-15 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
alm: _U23
"""Attolumen (alm): 1e-18 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
zlm: _U23
"""Zeptolumen (zlm): 1e-21 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
ylm: _U23
"""Yoctolumen (ylm): 1e-24 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
rlm: _U23
"""Rontolumen (rlm): 1e-27 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
qlm: _U23
"""Quectolumen (qlm): 1e-30 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Qlx: _U24
"""Quettalux (Qlx): 1e+30 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Rlx: _U24
"""Ronnalux (Rlx): 1e+27 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Ylx: _U24
"""Yottalux (Ylx): 1e+24 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Zlx: _U24
"""Zettalux (Zlx): 1e+21 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Elx: _U24
"""Exalux (Elx): 1e+18 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Plx: _U24
"""Petalux (Plx): 1e+15 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Tlx: _U24
"""Teralux (Tlx): 1e+12 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Glx: _U24
"""Gigalux (Glx): 1000000000 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Mlx: _U24
"""Megalux (Mlx): 1000000 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
klx: _U24
"""Kilolux (klx): 1000 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
hlx: _U24
"""Hectolux (hlx): 100 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
dalx: _U24
"""Decalux (dalx): 10 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
dlx: _U24
"""Decilux (dlx): 0.1 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
clx: _U24
"""Centilux (clx): 0.01 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
mlx: _U24
"""Millilux (mlx): 0.001 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
μlx: _U24
"""Microlux (μlx): 1e-06 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
ulx: _U24
"""Microlux (μlx): 1e-06 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
nlx: _U24
"""Nanolux (nlx): 1e-09 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
plx: _U24
"""Picolux (plx): 1e-12 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
flx: _U24
"""Femtolux (flx): 1e-15 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
alx: _U24
"""Attolux (alx): 1e-18 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
zlx: _U24
"""Zeptolux (zlx): 1e-21 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
ylx: _U24
"""Yoctolux (ylx): 1e-24 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
rlx: _U24
"""Rontolux (rlx): 1e-27 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
qlx: _U24
"""Quectolux (qlx): 1e-30 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
QBq: _U25
"""Quettabecquerel (QBq): 1e+30 Bq. SI-opas 3; SI-opas 7.8."""
RBq: _U25
"""Ronnabecquerel (RBq): 1e+27 Bq. SI-opas 3; SI-opas 7.8."""
YBq: _U25
"""Yottabecquerel (YBq): 1e+24 Bq. SI-opas 3; SI-opas 7.8."""
ZBq: _U25
"""Zettabecquerel (ZBq): 1e+21 Bq. SI-opas 3; SI-opas 7.8."""
EBq: _U25
"""Exabecquerel (EBq): 1e+18 Bq. SI-opas 3; SI-opas 7.8."""
PBq: _U25
"""Petabecquerel (PBq): 1e+15 Bq. SI-opas 3; SI-opas 7.8."""
TBq: _U25
"""Terabecquerel (TBq): 1e+12 Bq. SI-opas 3; SI-opas 7.8."""
GBq: _U25
"""Gigabecquerel (GBq): 1000000000 Bq. SI-opas 3; SI-opas 7.8."""
MBq: _U25
"""Megabecquerel (MBq): 1000000 Bq. SI-opas 3; SI-opas 7.8."""
kBq: _U25
"""Kilobecquerel (kBq): 1000 Bq. SI-opas 3; SI-opas 7.8."""
hBq: _U25
"""Hectobecquerel (hBq): 100 Bq. SI-opas 3; SI-opas 7.8."""
daBq: _U25
"""Decabecquerel (daBq): 10 Bq. SI-opas 3; SI-opas 7.8."""
dBq: _U25
"""Decibecquerel (dBq): 0.1 Bq. SI-opas 3; SI-opas 7.8."""
cBq: _U25
"""Centibecquerel (cBq): 0.01 Bq. SI-opas 3; SI-opas 7.8."""
mBq: _U25
"""Millibecquerel (mBq): 0.001 Bq. SI-opas 3; SI-opas 7.8."""
μBq: _U25
"""Microbecquerel (μBq): 1e-06 Bq. SI-opas 3; SI-opas 7.8."""
uBq: _U25
"""Microbecquerel (μBq): 1e-06 Bq. SI-opas 3; SI-opas 7.8."""
nBq: _U25
"""Nanobecquerel (nBq): 1e-09 Bq. SI-opas 3; SI-opas 7.8."""
pBq: _U25
"""Picobecquerel (pBq): 1e-12 Bq. SI-opas 3; SI-opas 7.8."""
fBq: _U25
"""Femtobecquerel (fBq): 1e-15 Bq. SI-opas 3; SI-opas 7.8."""
aBq: _U25
"""Attobecquerel (aBq): 1e-18 Bq. SI-opas 3; SI-opas 7.8."""
zBq: _U25
"""Zeptobecquerel (zBq): 1e-21 Bq. SI-opas 3; SI-opas 7.8."""
yBq: _U25
"""Yoctobecquerel (yBq): 1e-24 Bq. SI-opas 3; SI-opas 7.8."""
rBq: _U25
"""Rontobecquerel (rBq): 1e-27 Bq. SI-opas 3; SI-opas 7.8."""
qBq: _U25
"""Quectobecquerel (qBq): 1e-30 Bq. SI-opas 3; SI-opas 7.8."""
QGy: _U26
"""Quettagray (QGy): 1e+30 Gy. SI-opas 3; SI-opas 7.8."""
RGy: _U26
"""Ronnagray (RGy): 1e+27 Gy. SI-opas 3; SI-opas 7.8."""
YGy: _U26
"""Yottagray (YGy): 1e+24 Gy. SI-opas 3; SI-opas 7.8."""
ZGy: _U26
"""Zettagray (ZGy): 1e+21 Gy. SI-opas 3; SI-opas 7.8."""
EGy: _U26
"""Exagray (EGy): 1e+18 Gy. SI-opas 3; SI-opas 7.8."""
PGy: _U26
"""Petagray (PGy): 1e+15 Gy. SI-opas 3; SI-opas 7.8."""
TGy: _U26
"""Teragray (TGy): 1e+12 Gy. SI-opas 3; SI-opas 7.8."""
GGy: _U26
"""Gigagray (GGy): 1000000000 Gy. SI-opas 3; SI-opas 7.8."""
MGy: _U26
"""Megagray (MGy): 1000000 Gy. SI-opas 3; SI-opas 7.8."""
kGy: _U26
"""Kilogray (kGy): 1000 Gy. SI-opas 3; SI-opas 7.8."""
hGy: _U26
"""Hectogray (hGy): 100 Gy. SI-opas 3; SI-opas 7.8."""
daGy: _U26
"""Decagray (daGy): 10 Gy. SI-opas 3; SI-opas 7.8."""
dGy: _U26
"""Decigray (dGy): 0.1 Gy. SI-opas 3; SI-opas 7.8."""
cGy: _U26
"""Centigray (cGy): 0.01 Gy. SI-opas 3; SI-opas 7.8."""
mGy: _U26
"""Milligray (mGy): 0.001 Gy. SI-opas 3; SI-opas 7.8."""
μGy: _U26
"""Microgray (μGy): 1e-06 Gy. SI-opas 3; SI-opas 7.8."""
uGy: _U26
"""Microgray (μGy): 1e-06 Gy. SI-opas 3; SI-opas 7.8."""
nGy: _U26
"""Nanogray (nGy): 1e-09 Gy. SI-opas 3; SI-opas 7.8."""
pGy: _U26
"""Picogray (pGy): 1e-12 Gy. SI-opas 3; SI-opas 7.8."""
fGy: _U26
"""Femtogray (fGy): 1e-15 Gy. SI-opas 3; SI-opas 7.8."""
aGy: _U26
"""Attogray (aGy): 1e-18 Gy. SI-opas 3; SI-opas 7.8."""
zGy: _U26
"""Zeptogray (zGy): 1e-21 Gy. SI-opas 3; SI-opas 7.8."""
yGy: _U26
"""Yoctogray (yGy): 1e-24 Gy. SI-opas 3; SI-opas 7.8."""
rGy: _U26
"""Rontogray (rGy): 1e-27 Gy. SI-opas 3; SI-opas 7.8."""
qGy: _U26
"""Quectogray (qGy): 1e-30 Gy. SI-opas 3; SI-opas 7.8."""
QSv: _U27
"""Quettasievert (QSv): 1e+30 Sv. SI-opas 3; SI-opas 7.8."""
RSv: _U27
"""Ronnasievert (RSv): 1e+27 Sv. SI-opas 3; SI-opas 7.8."""
YSv: _U27
"""Yottasievert (YSv): 1e+24 Sv. SI-opas 3; SI-opas 7.8."""
ZSv: _U27
"""Zettasievert (ZSv): 1e+21 Sv. SI-opas 3; SI-opas 7.8."""
ESv: _U27
"""Exasievert (ESv): 1e+18 Sv. SI-opas 3; SI-opas 7.8."""
PSv: _U27
"""Petasievert (PSv): 1e+15 Sv. SI-opas 3; SI-opas 7.8."""
TSv: _U27
"""Terasievert (TSv): 1e+12 Sv. SI-opas 3; SI-opas 7.8."""
GSv: _U27
"""Gigasievert (GSv): 1000000000 Sv. SI-opas 3; SI-opas 7.8."""
MSv: _U27
"""Megasievert (MSv): 1000000 Sv. SI-opas 3; SI-opas 7.8."""
kSv: _U27
"""Kilosievert (kSv): 1000 Sv. SI-opas 3; SI-opas 7.8."""
hSv: _U27
"""Hectosievert (hSv): 100 Sv. SI-opas 3; SI-opas 7.8."""
daSv: _U27
"""Decasievert (daSv): 10 Sv. SI-opas 3; SI-opas 7.8."""
dSv: _U27
"""Decisievert (dSv): 0.1 Sv. SI-opas 3; SI-opas 7.8."""
cSv: _U27
"""Centisievert (cSv): 0.01 Sv. SI-opas 3; SI-opas 7.8."""
mSv: _U27
"""Millisievert (mSv): 0.001 Sv. SI-opas 3; SI-opas 7.8."""
μSv: _U27
"""Microsievert (μSv): 1e-06 Sv. SI-opas 3; SI-opas 7.8."""
uSv: _U27
"""Microsievert (μSv): 1e-06 Sv. SI-opas 3; SI-opas 7.8."""
nSv: _U27
"""Nanosievert (nSv): 1e-09 Sv. SI-opas 3; SI-opas 7.8."""
pSv: _U27
"""Picosievert (pSv): 1e-12 Sv. SI-opas 3; SI-opas 7.8."""
fSv: _U27
"""Femtosievert (fSv): 1e-15 Sv. SI-opas 3; SI-opas 7.8."""
aSv: _U27
"""Attosievert (aSv): 1e-18 Sv. SI-opas 3; SI-opas 7.8."""
zSv: _U27
"""Zeptosievert (zSv): 1e-21 Sv. SI-opas 3; SI-opas 7.8."""
ySv: _U27
"""Yoctosievert (ySv): 1e-24 Sv. SI-opas 3; SI-opas 7.8."""
rSv: _U27
"""Rontosievert (rSv): 1e-27 Sv. SI-opas 3; SI-opas 7.8."""
qSv: _U27
"""Quectosievert (qSv): 1e-30 Sv. SI-opas 3; SI-opas 7.8."""
Qkat: _U28
"""Quettakatal (Qkat): 1e+30 kat. SI-opas 3; SI-opas 7.7."""
Rkat: _U28
"""Ronnakatal (Rkat): 1e+27 kat. SI-opas 3; SI-opas 7.7."""
Ykat: _U28
"""Yottakatal (Ykat): 1e+24 kat. SI-opas 3; SI-opas 7.7."""
Zkat: _U28
"""Zettakatal (Zkat): 1e+21 kat. SI-opas 3; SI-opas 7.7."""
Ekat: _U28
"""Exakatal (Ekat): 1e+18 kat. SI-opas 3; SI-opas 7.7."""
Pkat: _U28
"""Petakatal (Pkat): 1e+15 kat. SI-opas 3; SI-opas 7.7."""
Tkat: _U28
"""Terakatal (Tkat): 1e+12 kat. SI-opas 3; SI-opas 7.7."""
Gkat: _U28
"""Gigakatal (Gkat): 1000000000 kat. SI-opas 3; SI-opas 7.7."""
Mkat: _U28
"""Megakatal (Mkat): 1000000 kat. SI-opas 3; SI-opas 7.7."""
kkat: _U28
"""Kilokatal (kkat): 1000 kat. SI-opas 3; SI-opas 7.7."""
hkat: _U28
"""Hectokatal (hkat): 100 kat. SI-opas 3; SI-opas 7.7."""
dakat: _U28
"""Decakatal (dakat): 10 kat. SI-opas 3; SI-opas 7.7."""
dkat: _U28
"""Decikatal (dkat): 0.1 kat. SI-opas 3; SI-opas 7.7."""
ckat: _U28
"""Centikatal (ckat): 0.01 kat. SI-opas 3; SI-opas 7.7."""
mkat: _U28
"""Millikatal (mkat): 0.001 kat. SI-opas 3; SI-opas 7.7."""
μkat: _U28
"""Microkatal (μkat): 1e-06 kat. SI-opas 3; SI-opas 7.7."""
ukat: _U28
"""Microkatal (μkat): 1e-06 kat. SI-opas 3; SI-opas 7.7."""
nkat: _U28
"""Nanokatal (nkat): 1e-09 kat. SI-opas 3; SI-opas 7.7."""
pkat: _U28
"""Picokatal (pkat): 1e-12 kat. SI-opas 3; SI-opas 7.7."""
fkat: _U28
"""Femtokatal (fkat): 1e-15 kat. SI-opas 3; SI-opas 7.7."""
akat: _U28
"""Attokatal (akat): 1e-18 kat. SI-opas 3; SI-opas 7.7."""
zkat: _U28
"""Zeptokatal (zkat): 1e-21 kat. SI-opas 3; SI-opas 7.7."""
ykat: _U28
"""Yoctokatal (ykat): 1e-24 kat. SI-opas 3; SI-opas 7.7."""
rkat: _U28
"""Rontokatal (rkat): 1e-27 kat. SI-opas 3; SI-opas 7.7."""
qkat: _U28
"""Quectokatal (qkat): 1e-30 kat. SI-opas 3; SI-opas 7.7."""
Qyr: _U2
"""QuettaJulian year (Qyr): 3.15576e+37 s. SI-opas 7.1."""
Ryr: _U2
"""RonnaJulian year (Ryr): 3.15576e+34 s. SI-opas 7.1."""
Yyr: _U2
"""YottaJulian year (Yyr): 3.15576e+31 s. SI-opas 7.1."""
Zyr: _U2
"""ZettaJulian year (Zyr): 3.15576e+28 s. SI-opas 7.1."""
Eyr: _U2
"""ExaJulian year (Eyr): 3.15576e+25 s. SI-opas 7.1."""
Pyr: _U2
"""PetaJulian year (Pyr): 3.15576e+22 s. SI-opas 7.1."""
Tyr: _U2
"""TeraJulian year (Tyr): 3.15576e+19 s. SI-opas 7.1."""
Gyr: _U2
"""GigaJulian year (Gyr): 3.15576e+16 s. SI-opas 7.1."""
Myr: _U2
"""MegaJulian year (Myr): 3.15576e+13 s. SI-opas 7.1."""
kyr: _U2
"""KiloJulian year (kyr): 31557600000 s. SI-opas 7.1."""
Qpc: _U0
"""Quettaparsec (Qpc): 3.08567758149e+46 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Rpc: _U0
"""Ronnaparsec (Rpc): 3.08567758149e+43 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Ypc: _U0
"""Yottaparsec (Ypc): 3.08567758149e+40 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Zpc: _U0
"""Zettaparsec (Zpc): 3.08567758149e+37 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Epc: _U0
"""Exaparsec (Epc): 3.08567758149e+34 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Ppc: _U0
"""Petaparsec (Ppc): 3.08567758149e+31 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Tpc: _U0
"""Teraparsec (Tpc): 3.08567758149e+28 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Gpc: _U0
"""Gigaparsec (Gpc): 3.08567758149e+25 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Mpc: _U0
"""Megaparsec (Mpc): 3.08567758149e+22 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
kpc: _U0
"""Kiloparsec (kpc): 3.08567758149e+19 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
hpc: _U0
"""Hectoparsec (hpc): 3.08567758149e+18 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
dapc: _U0
"""Decaparsec (dapc): 3.08567758149e+17 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
dpc: _U0
"""Deciparsec (dpc): 3.08567758149e+15 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
cpc: _U0
"""Centiparsec (cpc): 3.08567758149e+14 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
mpc: _U0
"""Milliparsec (mpc): 3.08567758149e+13 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
μpc: _U0
"""Microparsec (μpc): 30856775814.9 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
upc: _U0
"""Microparsec (μpc): 30856775814.9 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
npc: _U0
"""Nanoparsec (npc): 30856775.8149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
ppc: _U0
"""Picoparsec (ppc): 30856.7758149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
fpc: _U0
"""Femtoparsec (fpc): 30.8567758149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
apc: _U0
"""Attoparsec (apc): 0.0308567758149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
zpc: _U0
"""Zeptoparsec (zpc): 3.08567758149e-05 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
ypc: _U0
"""Yoctoparsec (ypc): 3.08567758149e-08 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
rpc: _U0
"""Rontoparsec (rpc): 3.08567758149e-11 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
qpc: _U0
"""Quectoparsec (qpc): 3.08567758149e-14 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Qb: _U31
"""Quettabarn (Qb): 100 m². SI-opas 7.1; SI-opas 7.8."""
Rb: _U31
"""Ronnabarn (Rb): 0.1 m². SI-opas 7.1; SI-opas 7.8."""
Yb: _U31
"""Yottabarn (Yb): 0.0001 m². SI-opas 7.1; SI-opas 7.8."""
Zb: _U31
"""Zettabarn (Zb): 1e-07 m². SI-opas 7.1; SI-opas 7.8."""
Eb: _U31
"""Exabarn (Eb): 1e-10 m². SI-opas 7.1; SI-opas 7.8."""
Pb: _U31
"""Petabarn (Pb): 1e-13 m². SI-opas 7.1; SI-opas 7.8."""
Tb: _U31
"""Terabarn (Tb): 1e-16 m². SI-opas 7.1; SI-opas 7.8."""
Gb: _U31
"""Gigabarn (Gb): 1e-19 m². SI-opas 7.1; SI-opas 7.8."""
Mb: _U31
"""Megabarn (Mb): 1e-22 m². SI-opas 7.1; SI-opas 7.8."""
kb: _U31
"""Kilobarn (kb): 1e-25 m². SI-opas 7.1; SI-opas 7.8."""
hb: _U31
"""Hectobarn (hb): 1e-26 m². SI-opas 7.1; SI-opas 7.8."""
dab: _U31
"""Decabarn (dab): 1e-27 m². SI-opas 7.1; SI-opas 7.8."""
db: _U31
"""Decibarn (db): 1e-29 m². SI-opas 7.1; SI-opas 7.8."""
cb: _U31
"""Centibarn (cb): 1e-30 m². SI-opas 7.1; SI-opas 7.8."""
mb: _U31
"""Millibarn (mb): 1e-31 m². SI-opas 7.1; SI-opas 7.8."""
μb: _U31
"""Microbarn (μb): 1e-34 m². SI-opas 7.1; SI-opas 7.8."""
ub: _U31
"""Microbarn (μb): 1e-34 m². SI-opas 7.1; SI-opas 7.8."""
nb: _U31
"""Nanobarn (nb): 1e-37 m². SI-opas 7.1; SI-opas 7.8."""
pb: _U31
"""Picobarn (pb): 1e-40 m². SI-opas 7.1; SI-opas 7.8."""
fb: _U31
"""Femtobarn (fb): 1e-43 m². SI-opas 7.1; SI-opas 7.8."""
ab: _U31
"""Attobarn (ab): 1e-46 m². SI-opas 7.1; SI-opas 7.8."""
zb: _U31
"""Zeptobarn (zb): 1e-49 m². SI-opas 7.1; SI-opas 7.8."""
yb: _U31
"""Yoctobarn (yb): 1e-52 m². SI-opas 7.1; SI-opas 7.8."""
rb: _U31
"""Rontobarn (rb): 1e-55 m². SI-opas 7.1; SI-opas 7.8."""
qb: _U31
"""Quectobarn (qb): 1e-58 m². SI-opas 7.1; SI-opas 7.8."""
QL: _U32
"""Quettalitre (QL): 1e+27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Ql: _U32
"""Quettalitre (QL): 1e+27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
RL: _U32
"""Ronnalitre (RL): 1e+24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Rl: _U32
"""Ronnalitre (RL): 1e+24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
YL: _U32
"""Yottalitre (YL): 1e+21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Yl: _U32
"""Yottalitre (YL): 1e+21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ZL: _U32
"""Zettalitre (ZL): 1e+18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Zl: _U32
"""Zettalitre (ZL): 1e+18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
EL: _U32
"""Exalitre (EL): 1e+15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
El: _U32
"""Exalitre (EL): 1e+15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
PL: _U32
"""Petalitre (PL): 1e+12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Pl: _U32
"""Petalitre (PL): 1e+12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
TL: _U32
"""Teralitre (TL): 1000000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Tl: _U32
"""Teralitre (TL): 1000000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
GL: _U32
"""Gigalitre (GL): 1000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Gl: _U32
"""Gigalitre (GL): 1000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ML: _U32
"""Megalitre (ML): 1000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Ml: _U32
"""Megalitre (ML): 1000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
kL: _U32
"""Kilolitre (kL): 1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
kl: _U32
"""Kilolitre (kL): 1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
hL: _U32
"""Hectolitre (hL): 0.1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
hl: _U32
"""Hectolitre (hL): 0.1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
daL: _U32
"""Decalitre (daL): 0.01 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
dal: _U32
"""Decalitre (daL): 0.01 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
dL: _U32
"""Decilitre (dL): 0.0001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
dl: _U32
"""Decilitre (dL): 0.0001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
cL: _U32
"""Centilitre (cL): 1e-05 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
cl: _U32
"""Centilitre (cL): 1e-05 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
mL: _U32
"""Millilitre (mL): 1e-06 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ml: _U32
"""Millilitre (mL): 1e-06 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
μL: _U32
"""Microlitre (μL): 1e-09 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
μl: _U32
"""Microlitre (μL): 1e-09 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
uL: _U32
"""Microlitre (μL): 1e-09 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ul: _U32
"""Microlitre (μL): 1e-09 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
nL: _U32
"""Nanolitre (nL): 1e-12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
nl: _U32
"""Nanolitre (nL): 1e-12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
pL: _U32
"""Picolitre (pL): 1e-15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
pl: _U32
"""Picolitre (pL): 1e-15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
fL: _U32
"""Femtolitre (fL): 1e-18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
fl: _U32
"""Femtolitre (fL): 1e-18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
aL: _U32
"""Attolitre (aL): 1e-21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
al: _U32
"""Attolitre (aL): 1e-21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
zL: _U32
"""Zeptolitre (zL): 1e-24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
zl: _U32
"""Zeptolitre (zL): 1e-24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
yL: _U32
"""Yoctolitre (yL): 1e-27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
yl: _U32
"""Yoctolitre (yL): 1e-27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
rL: _U32
"""Rontolitre (rL): 1e-30 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
rl: _U32
"""Rontolitre (rL): 1e-30 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
qL: _U32
"""Quectolitre (qL): 1e-33 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ql: _U32
"""Quectolitre (qL): 1e-33 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
QGal: _U34
"""Quettagalileo (QGal): 1e+28 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
RGal: _U34
"""Ronnagalileo (RGal): 1e+25 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
YGal: _U34
"""Yottagalileo (YGal): 1e+22 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
ZGal: _U34
"""Zettagalileo (ZGal): 1e+19 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
EGal: _U34
"""Exagalileo (EGal): 1e+16 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
PGal: _U34
"""Petagalileo (PGal): 1e+13 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
TGal: _U34
"""Teragalileo (TGal): 10000000000 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
GGal: _U34
"""Gigagalileo (GGal): 10000000 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
MGal: _U34
"""Megagalileo (MGal): 10000 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
kGal: _U34
"""Kilogalileo (kGal): 10 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
hGal: _U34
"""Hectogalileo (hGal): 1 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
daGal: _U34
"""Decagalileo (daGal): 0.1 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
dGal: _U34
"""Decigalileo (dGal): 0.001 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
cGal: _U34
"""Centigalileo (cGal): 0.0001 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
mGal: _U34
"""Milligalileo (mGal): 1e-05 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
μGal: _U34
"""Microgalileo (μGal): 1e-08 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
uGal: _U34
"""Microgalileo (μGal): 1e-08 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
nGal: _U34
"""Nanogalileo (nGal): 1e-11 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
pGal: _U34
"""Picogalileo (pGal): 1e-14 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
fGal: _U34
"""Femtogalileo (fGal): 1e-17 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
aGal: _U34
"""Attogalileo (aGal): 1e-20 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
zGal: _U34
"""Zeptogalileo (zGal): 1e-23 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
yGal: _U34
"""Yoctogalileo (yGal): 1e-26 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
rGal: _U34
"""Rontogalileo (rGal): 1e-29 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
qGal: _U34
"""Quectogalileo (qGal): 1e-32 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
Qt: _U1
"""Quettatonne (Qt): 1e+33 kg. SI-opas 5; SI-opas 7.2."""
Rt: _U1
"""Ronnatonne (Rt): 1e+30 kg. SI-opas 5; SI-opas 7.2."""
Yt: _U1
"""Yottatonne (Yt): 1e+27 kg. SI-opas 5; SI-opas 7.2."""
Zt: _U1
"""Zettatonne (Zt): 1e+24 kg. SI-opas 5; SI-opas 7.2."""
Et: _U1
"""Exatonne (Et): 1e+21 kg. SI-opas 5; SI-opas 7.2."""
Pt: _U1
"""Petatonne (Pt): 1e+18 kg. SI-opas 5; SI-opas 7.2."""
Tt: _U1
"""Teratonne (Tt): 1e+15 kg. SI-opas 5; SI-opas 7.2."""
Gt: _U1
"""Gigatonne (Gt): 1e+12 kg. SI-opas 5; SI-opas 7.2."""
Mt: _U1
"""Megatonne (Mt): 1000000000 kg. SI-opas 5; SI-opas 7.2."""
kt: _U1
"""Kilotonne (kt): 1000000 kg. SI-opas 5; SI-opas 7.2."""
QDa: _U1
"""Quettadalton (QDa): 1660.53906892 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
RDa: _U1
"""Ronnadalton (RDa): 1.66053906892 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
YDa: _U1
"""Yottadalton (YDa): 0.00166053906892 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
ZDa: _U1
"""Zettadalton (ZDa): 1.66053906892e-06 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
EDa: _U1
"""Exadalton (EDa): 1.66053906892e-09 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
PDa: _U1
"""Petadalton (PDa): 1.66053906892e-12 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
TDa: _U1
"""Teradalton (TDa): 1.66053906892e-15 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
GDa: _U1
"""Gigadalton (GDa): 1.66053906892e-18 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
MDa: _U1
"""Megadalton (MDa): 1.66053906892e-21 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
kDa: _U1
"""Kilodalton (kDa): 1.66053906892e-24 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
hDa: _U1
"""Hectodalton (hDa): 1.66053906892e-25 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
daDa: _U1
"""Decadalton (daDa): 1.66053906892e-26 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
dDa: _U1
"""Decidalton (dDa): 1.66053906892e-28 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
cDa: _U1
"""Centidalton (cDa): 1.66053906892e-29 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
mDa: _U1
"""Millidalton (mDa): 1.66053906892e-30 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
μDa: _U1
"""Microdalton (μDa): 1.66053906892e-33 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
uDa: _U1
"""Microdalton (μDa): 1.66053906892e-33 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
nDa: _U1
"""Nanodalton (nDa): 1.66053906892e-36 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
pDa: _U1
"""Picodalton (pDa): 1.66053906892e-39 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
fDa: _U1
"""Femtodalton (fDa): 1.66053906892e-42 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
aDa: _U1
"""Attodalton (aDa): 1.66053906892e-45 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
zDa: _U1
"""Zeptodalton (zDa): 1.66053906892e-48 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
yDa: _U1
"""Yoctodalton (yDa): 1.66053906892e-51 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
rDa: _U1
"""Rontodalton (rDa): 1.66053906892e-54 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
qDa: _U1
"""Quectodalton (qDa): 1.66053906892e-57 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
Qbar: _U12
"""Quettabar (Qbar): 1e+35 Pa. SI-opas 7.2."""
Rbar: _U12
"""Ronnabar (Rbar): 1e+32 Pa. SI-opas 7.2."""
Ybar: _U12
"""Yottabar (Ybar): 1e+29 Pa. SI-opas 7.2."""
Zbar: _U12
"""Zettabar (Zbar): 1e+26 Pa. SI-opas 7.2."""
Ebar: _U12
"""Exabar (Ebar): 1e+23 Pa. SI-opas 7.2."""
Pbar: _U12
"""Petabar (Pbar): 1e+20 Pa. SI-opas 7.2."""
Tbar: _U12
"""Terabar (Tbar): 1e+17 Pa. SI-opas 7.2."""
Gbar: _U12
"""Gigabar (Gbar): 1e+14 Pa. SI-opas 7.2."""
Mbar: _U12
"""Megabar (Mbar): 100000000000 Pa. SI-opas 7.2."""
kbar: _U12
"""Kilobar (kbar): 100000000 Pa. SI-opas 7.2."""
hbar: _U12
"""Hectobar (hbar): 10000000 Pa. SI-opas 7.2."""
dabar: _U12
"""Decabar (dabar): 1000000 Pa. SI-opas 7.2."""
dbar: _U12
"""Decibar (dbar): 10000 Pa. SI-opas 7.2."""
cbar: _U12
"""Centibar (cbar): 1000 Pa. SI-opas 7.2."""
mbar: _U12
"""Millibar (mbar): 100 Pa. SI-opas 7.2."""
μbar: _U12
"""Microbar (μbar): 0.1 Pa. SI-opas 7.2."""
ubar: _U12
"""Microbar (μbar): 0.1 Pa. SI-opas 7.2."""
nbar: _U12
"""Nanobar (nbar): 0.0001 Pa. SI-opas 7.2."""
pbar: _U12
"""Picobar (pbar): 1e-07 Pa. SI-opas 7.2."""
fbar: _U12
"""Femtobar (fbar): 1e-10 Pa. SI-opas 7.2."""
abar: _U12
"""Attobar (abar): 1e-13 Pa. SI-opas 7.2."""
zbar: _U12
"""Zeptobar (zbar): 1e-16 Pa. SI-opas 7.2."""
ybar: _U12
"""Yoctobar (ybar): 1e-19 Pa. SI-opas 7.2."""
rbar: _U12
"""Rontobar (rbar): 1e-22 Pa. SI-opas 7.2."""
qbar: _U12
"""Quectobar (qbar): 1e-25 Pa. SI-opas 7.2."""
QTorr: _U12
"""Quettatorr (QTorr): 1.33322368421e+32 Pa. SI-opas 7.2."""
RTorr: _U12
"""Ronnatorr (RTorr): 1.33322368421e+29 Pa. SI-opas 7.2."""
YTorr: _U12
"""Yottatorr (YTorr): 1.33322368421e+26 Pa. SI-opas 7.2."""
ZTorr: _U12
"""Zettatorr (ZTorr): 1.33322368421e+23 Pa. SI-opas 7.2."""
ETorr: _U12
"""Exatorr (ETorr): 1.33322368421e+20 Pa. SI-opas 7.2."""
PTorr: _U12
"""Petatorr (PTorr): 1.33322368421e+17 Pa. SI-opas 7.2."""
TTorr: _U12
"""Teratorr (TTorr): 1.33322368421e+14 Pa. SI-opas 7.2."""
GTorr: _U12
"""Gigatorr (GTorr): 133322368421 Pa. SI-opas 7.2."""
MTorr: _U12
"""Megatorr (MTorr): 133322368.421 Pa. SI-opas 7.2."""
kTorr: _U12
"""Kilotorr (kTorr): 133322.368421 Pa. SI-opas 7.2."""
hTorr: _U12
"""Hectotorr (hTorr): 13332.2368421 Pa. SI-opas 7.2."""
daTorr: _U12
"""Decatorr (daTorr): 1333.22368421 Pa. SI-opas 7.2."""
dTorr: _U12
"""Decitorr (dTorr): 13.3322368421 Pa. SI-opas 7.2."""
cTorr: _U12
"""Centitorr (cTorr): 1.33322368421 Pa. SI-opas 7.2."""
mTorr: _U12
"""Millitorr (mTorr): 0.133322368421 Pa. SI-opas 7.2."""
μTorr: _U12
"""Microtorr (μTorr): 0.000133322368421 Pa. SI-opas 7.2."""
uTorr: _U12
"""Microtorr (μTorr): 0.000133322368421 Pa. SI-opas 7.2."""
nTorr: _U12
"""Nanotorr (nTorr): 1.33322368421e-07 Pa. SI-opas 7.2."""
pTorr: _U12
"""Picotorr (pTorr): 1.33322368421e-10 Pa. SI-opas 7.2."""
fTorr: _U12
"""Femtotorr (fTorr): 1.33322368421e-13 Pa. SI-opas 7.2."""
aTorr: _U12
"""Attotorr (aTorr): 1.33322368421e-16 Pa. SI-opas 7.2."""
zTorr: _U12
"""Zeptotorr (zTorr): 1.33322368421e-19 Pa. SI-opas 7.2."""
yTorr: _U12
"""Yoctotorr (yTorr): 1.33322368421e-22 Pa. SI-opas 7.2."""
rTorr: _U12
"""Rontotorr (rTorr): 1.33322368421e-25 Pa. SI-opas 7.2."""
qTorr: _U12
"""Quectotorr (qTorr): 1.33322368421e-28 Pa. SI-opas 7.2."""
QP: _U36
"""Quettapoise (QP): 1e+29 Pa·s. SI-opas 7.2."""
RP: _U36
"""Ronnapoise (RP): 1e+26 Pa·s. SI-opas 7.2."""
YP: _U36
"""Yottapoise (YP): 1e+23 Pa·s. SI-opas 7.2."""
ZP: _U36
"""Zettapoise (ZP): 1e+20 Pa·s. SI-opas 7.2."""
EP: _U36
"""Exapoise (EP): 1e+17 Pa·s. SI-opas 7.2."""
PP: _U36
"""Petapoise (PP): 1e+14 Pa·s. SI-opas 7.2."""
TP: _U36
"""Terapoise (TP): 100000000000 Pa·s. SI-opas 7.2."""
GP: _U36
"""Gigapoise (GP): 100000000 Pa·s. SI-opas 7.2."""
MP: _U36
"""Megapoise (MP): 100000 Pa·s. SI-opas 7.2."""
kP: _U36
"""Kilopoise (kP): 100 Pa·s. SI-opas 7.2."""
hP: _U36
"""Hectopoise (hP): 10 Pa·s. SI-opas 7.2."""
daP: _U36
"""Decapoise (daP): 1 Pa·s. SI-opas 7.2."""
dP: _U36
"""Decipoise (dP): 0.01 Pa·s. SI-opas 7.2."""
cP: _U36
"""Centipoise (cP): 0.001 Pa·s. SI-opas 7.2."""
mP: _U36
"""Millipoise (mP): 0.0001 Pa·s. SI-opas 7.2."""
μP: _U36
"""Micropoise (μP): 1e-07 Pa·s. SI-opas 7.2."""
uP: _U36
"""Micropoise (μP): 1e-07 Pa·s. SI-opas 7.2."""
nP: _U36
"""Nanopoise (nP): 1e-10 Pa·s. SI-opas 7.2."""
pP: _U36
"""Picopoise (pP): 1e-13 Pa·s. SI-opas 7.2."""
fP: _U36
"""Femtopoise (fP): 1e-16 Pa·s. SI-opas 7.2."""
aP: _U36
"""Attopoise (aP): 1e-19 Pa·s. SI-opas 7.2."""
zP: _U36
"""Zeptopoise (zP): 1e-22 Pa·s. SI-opas 7.2."""
yP: _U36
"""Yoctopoise (yP): 1e-25 Pa·s. SI-opas 7.2."""
rP: _U36
"""Rontopoise (rP): 1e-28 Pa·s. SI-opas 7.2."""
qP: _U36
"""Quectopoise (qP): 1e-31 Pa·s. SI-opas 7.2."""
QSt: _U37
"""Quettastokes (QSt): 1e+26 m²/s. SI-opas 7.2."""
RSt: _U37
"""Ronnastokes (RSt): 1e+23 m²/s. SI-opas 7.2."""
YSt: _U37
"""Yottastokes (YSt): 1e+20 m²/s. SI-opas 7.2."""
ZSt: _U37
"""Zettastokes (ZSt): 1e+17 m²/s. SI-opas 7.2."""
ESt: _U37
"""Exastokes (ESt): 1e+14 m²/s. SI-opas 7.2."""
PSt: _U37
"""Petastokes (PSt): 100000000000 m²/s. SI-opas 7.2."""
TSt: _U37
"""Terastokes (TSt): 100000000 m²/s. SI-opas 7.2."""
GSt: _U37
"""Gigastokes (GSt): 100000 m²/s. SI-opas 7.2."""
MSt: _U37
"""Megastokes (MSt): 100 m²/s. SI-opas 7.2."""
kSt: _U37
"""Kilostokes (kSt): 0.1 m²/s. SI-opas 7.2."""
hSt: _U37
"""Hectostokes (hSt): 0.01 m²/s. SI-opas 7.2."""
daSt: _U37
"""Decastokes (daSt): 0.001 m²/s. SI-opas 7.2."""
dSt: _U37
"""Decistokes (dSt): 1e-05 m²/s. SI-opas 7.2."""
cSt: _U37
"""Centistokes (cSt): 1e-06 m²/s. SI-opas 7.2."""
mSt: _U37
"""Millistokes (mSt): 1e-07 m²/s. SI-opas 7.2."""
μSt: _U37
"""Microstokes (μSt): 1e-10 m²/s. SI-opas 7.2."""
uSt: _U37
"""Microstokes (μSt): 1e-10 m²/s. SI-opas 7.2."""
nSt: _U37
"""Nanostokes (nSt): 1e-13 m²/s. SI-opas 7.2."""
pSt: _U37
"""Picostokes (pSt): 1e-16 m²/s. SI-opas 7.2."""
fSt: _U37
"""Femtostokes (fSt): 1e-19 m²/s. SI-opas 7.2."""
aSt: _U37
"""Attostokes (aSt): 1e-22 m²/s. SI-opas 7.2."""
zSt: _U37
"""Zeptostokes (zSt): 1e-25 m²/s. SI-opas 7.2."""
ySt: _U37
"""Yoctostokes (ySt): 1e-28 m²/s. SI-opas 7.2."""
rSt: _U37
"""Rontostokes (rSt): 1e-31 m²/s. SI-opas 7.2."""
qSt: _U37
"""Quectostokes (qSt): 1e-34 m²/s. SI-opas 7.2."""
QWh: _U13
"""Quettawatt hour (QWh): 3.6e+33 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
RWh: _U13
"""Ronnawatt hour (RWh): 3.6e+30 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
YWh: _U13
"""Yottawatt hour (YWh): 3.6e+27 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
ZWh: _U13
"""Zettawatt hour (ZWh): 3.6e+24 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
EWh: _U13
"""Exawatt hour (EWh): 3.6e+21 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
PWh: _U13
"""Petawatt hour (PWh): 3.6e+18 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
TWh: _U13
"""Terawatt hour (TWh): 3.6e+15 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
GWh: _U13
"""Gigawatt hour (GWh): 3.6e+12 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
MWh: _U13
"""Megawatt hour (MWh): 3600000000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
kWh: _U13
"""Kilowatt hour (kWh): 3600000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
hWh: _U13
"""Hectowatt hour (hWh): 360000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
daWh: _U13
"""Decawatt hour (daWh): 36000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
dWh: _U13
"""Deciwatt hour (dWh): 360 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
cWh: _U13
"""Centiwatt hour (cWh): 36 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
mWh: _U13
"""Milliwatt hour (mWh): 3.6 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
μWh: _U13
"""Microwatt hour (μWh): 0.0036 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
uWh: _U13
"""Microwatt hour (μWh): 0.0036 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
nWh: _U13
"""Nanowatt hour (nWh): 3.6e-06 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
pWh: _U13
"""Picowatt hour (pWh): 3.6e-09 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
fWh: _U13
"""Femtowatt hour (fWh): 3.6e-12 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
aWh: _U13
"""Attowatt hour (aWh): 3.6e-15 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
zWh: _U13
"""Zeptowatt hour (zWh): 3.6e-18 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
yWh: _U13
"""Yoctowatt hour (yWh): 3.6e-21 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
rWh: _U13
"""Rontowatt hour (rWh): 3.6e-24 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
qWh: _U13
"""Quectowatt hour (qWh): 3.6e-27 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
QeV: _U13
"""Quettaelectronvolt (QeV): 160217663400 J. SI-opas 5; SI-opas 7.2."""
ReV: _U13
"""Ronnaelectronvolt (ReV): 160217663.4 J. SI-opas 5; SI-opas 7.2."""
YeV: _U13
"""Yottaelectronvolt (YeV): 160217.6634 J. SI-opas 5; SI-opas 7.2."""
ZeV: _U13
"""Zettaelectronvolt (ZeV): 160.2176634 J. SI-opas 5; SI-opas 7.2."""
EeV: _U13
"""Exaelectronvolt (EeV): 0.1602176634 J. SI-opas 5; SI-opas 7.2."""
PeV: _U13
"""Petaelectronvolt (PeV): 0.0001602176634 J. SI-opas 5; SI-opas 7.2."""
TeV: _U13
"""Teraelectronvolt (TeV): 1.602176634e-07 J. SI-opas 5; SI-opas 7.2."""
GeV: _U13
"""Gigaelectronvolt (GeV): 1.602176634e-10 J. SI-opas 5; SI-opas 7.2."""
MeV: _U13
"""Megaelectronvolt (MeV): 1.602176634e-13 J. SI-opas 5; SI-opas 7.2."""
keV: _U13
"""Kiloelectronvolt (keV): 1.602176634e-16 J. SI-opas 5; SI-opas 7.2."""
heV: _U13
"""Hectoelectronvolt (heV): 1.602176634e-17 J. SI-opas 5; SI-opas 7.2."""
daeV: _U13
"""Decaelectronvolt (daeV): 1.602176634e-18 J. SI-opas 5; SI-opas 7.2."""
deV: _U13
"""Decielectronvolt (deV): 1.602176634e-20 J. SI-opas 5; SI-opas 7.2."""
ceV: _U13
"""Centielectronvolt (ceV): 1.602176634e-21 J. SI-opas 5; SI-opas 7.2."""
meV: _U13
"""Millielectronvolt (meV): 1.602176634e-22 J. SI-opas 5; SI-opas 7.2."""
μeV: _U13
"""Microelectronvolt (μeV): 1.602176634e-25 J. SI-opas 5; SI-opas 7.2."""
ueV: _U13
"""Microelectronvolt (μeV): 1.602176634e-25 J. SI-opas 5; SI-opas 7.2."""
neV: _U13
"""Nanoelectronvolt (neV): 1.602176634e-28 J. SI-opas 5; SI-opas 7.2."""
peV: _U13
"""Picoelectronvolt (peV): 1.602176634e-31 J. SI-opas 5; SI-opas 7.2."""
feV: _U13
"""Femtoelectronvolt (feV): 1.602176634e-34 J. SI-opas 5; SI-opas 7.2."""
aeV: _U13
"""Attoelectronvolt (aeV): 1.602176634e-37 J. SI-opas 5; SI-opas 7.2."""
zeV: _U13
"""Zeptoelectronvolt (zeV): 1.602176634e-40 J. SI-opas 5; SI-opas 7.2."""
yeV: _U13
"""Yoctoelectronvolt (yeV): 1.602176634e-43 J. SI-opas 5; SI-opas 7.2."""
reV: _U13
"""Rontoelectronvolt (reV): 1.602176634e-46 J. SI-opas 5; SI-opas 7.2."""
qeV: _U13
"""Quectoelectronvolt (qeV): 1.602176634e-49 J. SI-opas 5; SI-opas 7.2."""
Qcal: _U13
"""Quettacalorie (Qcal): 4.1855e+30 J. SI-opas 7.2; SI-opas 7.3."""
Rcal: _U13
"""Ronnacalorie (Rcal): 4.1855e+27 J. SI-opas 7.2; SI-opas 7.3."""
Ycal: _U13
"""Yottacalorie (Ycal): 4.1855e+24 J. SI-opas 7.2; SI-opas 7.3."""
Zcal: _U13
"""Zettacalorie (Zcal): 4.1855e+21 J. SI-opas 7.2; SI-opas 7.3."""
Ecal: _U13
"""Exacalorie (Ecal): 4.1855e+18 J. SI-opas 7.2; SI-opas 7.3."""
Pcal: _U13
"""Petacalorie (Pcal): 4.1855e+15 J. SI-opas 7.2; SI-opas 7.3."""
Tcal: _U13
"""Teracalorie (Tcal): 4.1855e+12 J. SI-opas 7.2; SI-opas 7.3."""
Gcal: _U13
"""Gigacalorie (Gcal): 4185500000 J. SI-opas 7.2; SI-opas 7.3."""
Mcal: _U13
"""Megacalorie (Mcal): 4185500 J. SI-opas 7.2; SI-opas 7.3."""
kcal: _U13
"""Kilocalorie (kcal): 4185.5 J. SI-opas 7.2; SI-opas 7.3."""
hcal: _U13
"""Hectocalorie (hcal): 418.55 J. SI-opas 7.2; SI-opas 7.3."""
dacal: _U13
"""Decacalorie (dacal): 41.855 J. SI-opas 7.2; SI-opas 7.3."""
dcal: _U13
"""Decicalorie (dcal): 0.41855 J. SI-opas 7.2; SI-opas 7.3."""
ccal: _U13
"""Centicalorie (ccal): 0.041855 J. SI-opas 7.2; SI-opas 7.3."""
mcal: _U13
"""Millicalorie (mcal): 0.0041855 J. SI-opas 7.2; SI-opas 7.3."""
μcal: _U13
"""Microcalorie (μcal): 4.1855e-06 J. SI-opas 7.2; SI-opas 7.3."""
ucal: _U13
"""Microcalorie (μcal): 4.1855e-06 J. SI-opas 7.2; SI-opas 7.3."""
ncal: _U13
"""Nanocalorie (ncal): 4.1855e-09 J. SI-opas 7.2; SI-opas 7.3."""
pcal: _U13
"""Picocalorie (pcal): 4.1855e-12 J. SI-opas 7.2; SI-opas 7.3."""
fcal: _U13
"""Femtocalorie (fcal): 4.1855e-15 J. SI-opas 7.2; SI-opas 7.3."""
acal: _U13
"""Attocalorie (acal): 4.1855e-18 J. SI-opas 7.2; SI-opas 7.3."""
zcal: _U13
"""Zeptocalorie (zcal): 4.1855e-21 J. SI-opas 7.2; SI-opas 7.3."""
ycal: _U13
"""Yoctocalorie (ycal): 4.1855e-24 J. SI-opas 7.2; SI-opas 7.3."""
rcal: _U13
"""Rontocalorie (rcal): 4.1855e-27 J. SI-opas 7.2; SI-opas 7.3."""
qcal: _U13
"""Quectocalorie (qcal): 4.1855e-30 J. SI-opas 7.2; SI-opas 7.3."""
QcalIT: _U13
"""QuettaInternational Table calorie (QcalIT): 4.1868e+30 J. ISO 80000-5 5-6.B.b."""
RcalIT: _U13
"""RonnaInternational Table calorie (RcalIT): 4.1868e+27 J. ISO 80000-5 5-6.B.b."""
YcalIT: _U13
"""YottaInternational Table calorie (YcalIT): 4.1868e+24 J. ISO 80000-5 5-6.B.b."""
ZcalIT: _U13
"""ZettaInternational Table calorie (ZcalIT): 4.1868e+21 J. ISO 80000-5 5-6.B.b."""
EcalIT: _U13
"""ExaInternational Table calorie (EcalIT): 4.1868e+18 J. ISO 80000-5 5-6.B.b."""
PcalIT: _U13
"""PetaInternational Table calorie (PcalIT): 4.1868e+15 J. ISO 80000-5 5-6.B.b."""
TcalIT: _U13
"""TeraInternational Table calorie (TcalIT): 4.1868e+12 J. ISO 80000-5 5-6.B.b."""
GcalIT: _U13
"""GigaInternational Table calorie (GcalIT): 4186800000 J. ISO 80000-5 5-6.B.b."""
McalIT: _U13
"""MegaInternational Table calorie (McalIT): 4186800 J. ISO 80000-5 5-6.B.b."""
kcalIT: _U13
"""KiloInternational Table calorie (kcalIT): 4186.8 J. ISO 80000-5 5-6.B.b."""
hcalIT: _U13
"""HectoInternational Table calorie (hcalIT): 418.68 J. ISO 80000-5 5-6.B.b."""
dacalIT: _U13
"""DecaInternational Table calorie (dacalIT): 41.868 J. ISO 80000-5 5-6.B.b."""
dcalIT: _U13
"""DeciInternational Table calorie (dcalIT): 0.41868 J. ISO 80000-5 5-6.B.b."""
ccalIT: _U13
"""CentiInternational Table calorie (ccalIT): 0.041868 J. ISO 80000-5 5-6.B.b."""
mcalIT: _U13
"""MilliInternational Table calorie (mcalIT): 0.0041868 J. ISO 80000-5 5-6.B.b."""
μcalIT: _U13
"""MicroInternational Table calorie (μcalIT): 4.1868e-06 J. ISO 80000-5 5-6.B.b."""
ucalIT: _U13
"""MicroInternational Table calorie (μcalIT): 4.1868e-06 J. ISO 80000-5 5-6.B.b."""
ncalIT: _U13
"""NanoInternational Table calorie (ncalIT): 4.1868e-09 J. ISO 80000-5 5-6.B.b."""
pcalIT: _U13
"""PicoInternational Table calorie (pcalIT): 4.1868e-12 J. ISO 80000-5 5-6.B.b."""
fcalIT: _U13
"""FemtoInternational Table calorie (fcalIT): 4.1868e-15 J. ISO 80000-5 5-6.B.b."""
acalIT: _U13
"""AttoInternational Table calorie (acalIT): 4.1868e-18 J. ISO 80000-5 5-6.B.b."""
zcalIT: _U13
"""ZeptoInternational Table calorie (zcalIT): 4.1868e-21 J. ISO 80000-5 5-6.B.b."""
ycalIT: _U13
"""YoctoInternational Table calorie (ycalIT): 4.1868e-24 J. ISO 80000-5 5-6.B.b."""
rcalIT: _U13
"""RontoInternational Table calorie (rcalIT): 4.1868e-27 J. ISO 80000-5 5-6.B.b."""
qcalIT: _U13
"""QuectoInternational Table calorie (qcalIT): 4.1868e-30 J. ISO 80000-5 5-6.B.b."""
Qcalth: _U13
"""Quettathermochemical calorie (Qcalth): 4.184e+30 J. ISO 80000-5 5-6.B.c."""
Rcalth: _U13
"""Ronnathermochemical calorie (Rcalth): 4.184e+27 J. ISO 80000-5 5-6.B.c."""
Ycalth: _U13
"""Yottathermochemical calorie (Ycalth): 4.184e+24 J. ISO 80000-5 5-6.B.c."""
Zcalth: _U13
"""Zettathermochemical calorie (Zcalth): 4.184e+21 J. ISO 80000-5 5-6.B.c."""
Ecalth: _U13
"""Exathermochemical calorie (Ecalth): 4.184e+18 J. ISO 80000-5 5-6.B.c."""
Pcalth: _U13
"""Petathermochemical calorie (Pcalth): 4.184e+15 J. ISO 80000-5 5-6.B.c."""
Tcalth: _U13
"""Terathermochemical calorie (Tcalth): 4.184e+12 J. ISO 80000-5 5-6.B.c."""
Gcalth: _U13
"""Gigathermochemical calorie (Gcalth): 4184000000 J. ISO 80000-5 5-6.B.c."""
Mcalth: _U13
"""Megathermochemical calorie (Mcalth): 4184000 J. ISO 80000-5 5-6.B.c."""
kcalth: _U13
"""Kilothermochemical calorie (kcalth): 4184 J. ISO 80000-5 5-6.B.c."""
hcalth: _U13
"""Hectothermochemical calorie (hcalth): 418.4 J. ISO 80000-5 5-6.B.c."""
dacalth: _U13
"""Decathermochemical calorie (dacalth): 41.84 J. ISO 80000-5 5-6.B.c."""
dcalth: _U13
"""Decithermochemical calorie (dcalth): 0.4184 J. ISO 80000-5 5-6.B.c."""
ccalth: _U13
"""Centithermochemical calorie (ccalth): 0.04184 J. ISO 80000-5 5-6.B.c."""
mcalth: _U13
"""Millithermochemical calorie (mcalth): 0.004184 J. ISO 80000-5 5-6.B.c."""
μcalth: _U13
"""Microthermochemical calorie (μcalth): 4.184e-06 J. ISO 80000-5 5-6.B.c."""
ucalth: _U13
"""Microthermochemical calorie (μcalth): 4.184e-06 J. ISO 80000-5 5-6.B.c."""
ncalth: _U13
"""Nanothermochemical calorie (ncalth): 4.184e-09 J. ISO 80000-5 5-6.B.c."""
pcalth: _U13
"""Picothermochemical calorie (pcalth): 4.184e-12 J. ISO 80000-5 5-6.B.c."""
fcalth: _U13
"""Femtothermochemical calorie (fcalth): 4.184e-15 J. ISO 80000-5 5-6.B.c."""
acalth: _U13
"""Attothermochemical calorie (acalth): 4.184e-18 J. ISO 80000-5 5-6.B.c."""
zcalth: _U13
"""Zeptothermochemical calorie (zcalth): 4.184e-21 J. ISO 80000-5 5-6.B.c."""
ycalth: _U13
"""Yoctothermochemical calorie (ycalth): 4.184e-24 J. ISO 80000-5 5-6.B.c."""
rcalth: _U13
"""Rontothermochemical calorie (rcalth): 4.184e-27 J. ISO 80000-5 5-6.B.c."""
qcalth: _U13
"""Quectothermochemical calorie (qcalth): 4.184e-30 J. ISO 80000-5 5-6.B.c."""
QVA: _U39
"""Quettavolt ampere (QVA): 1e+30 V·A. SI-opas 7.4."""
RVA: _U39
"""Ronnavolt ampere (RVA): 1e+27 V·A. SI-opas 7.4."""
YVA: _U39
"""Yottavolt ampere (YVA): 1e+24 V·A. SI-opas 7.4."""
ZVA: _U39
"""Zettavolt ampere (ZVA): 1e+21 V·A. SI-opas 7.4."""
EVA: _U39
"""Exavolt ampere (EVA): 1e+18 V·A. SI-opas 7.4."""
PVA: _U39
"""Petavolt ampere (PVA): 1e+15 V·A. SI-opas 7.4."""
TVA: _U39
"""Teravolt ampere (TVA): 1e+12 V·A. SI-opas 7.4."""
GVA: _U39
"""Gigavolt ampere (GVA): 1000000000 V·A. SI-opas 7.4."""
MVA: _U39
"""Megavolt ampere (MVA): 1000000 V·A. SI-opas 7.4."""
kVA: _U39
"""Kilovolt ampere (kVA): 1000 V·A. SI-opas 7.4."""
hVA: _U39
"""Hectovolt ampere (hVA): 100 V·A. SI-opas 7.4."""
daVA: _U39
"""Decavolt ampere (daVA): 10 V·A. SI-opas 7.4."""
dVA: _U39
"""Decivolt ampere (dVA): 0.1 V·A. SI-opas 7.4."""
cVA: _U39
"""Centivolt ampere (cVA): 0.01 V·A. SI-opas 7.4."""
mVA: _U39
"""Millivolt ampere (mVA): 0.001 V·A. SI-opas 7.4."""
μVA: _U39
"""Microvolt ampere (μVA): 1e-06 V·A. SI-opas 7.4."""
uVA: _U39
"""Microvolt ampere (μVA): 1e-06 V·A. SI-opas 7.4."""
nVA: _U39
"""Nanovolt ampere (nVA): 1e-09 V·A. SI-opas 7.4."""
pVA: _U39
"""Picovolt ampere (pVA): 1e-12 V·A. SI-opas 7.4."""
fVA: _U39
"""Femtovolt ampere (fVA): 1e-15 V·A. SI-opas 7.4."""
aVA: _U39
"""Attovolt ampere (aVA): 1e-18 V·A. SI-opas 7.4."""
zVA: _U39
"""Zeptovolt ampere (zVA): 1e-21 V·A. SI-opas 7.4."""
yVA: _U39
"""Yoctovolt ampere (yVA): 1e-24 V·A. SI-opas 7.4."""
rVA: _U39
"""Rontovolt ampere (rVA): 1e-27 V·A. SI-opas 7.4."""
qVA: _U39
"""Quectovolt ampere (qVA): 1e-30 V·A. SI-opas 7.4."""
Qvar: _U40
"""Quettavar (Qvar): 1e+30 var. SI-opas 7.4."""
Rvar: _U40
"""Ronnavar (Rvar): 1e+27 var. SI-opas 7.4."""
Yvar: _U40
"""Yottavar (Yvar): 1e+24 var. SI-opas 7.4."""
Zvar: _U40
"""Zettavar (Zvar): 1e+21 var. SI-opas 7.4."""
Evar: _U40
"""Exavar (Evar): 1e+18 var. SI-opas 7.4."""
Pvar: _U40
"""Petavar (Pvar): 1e+15 var. SI-opas 7.4."""
Tvar: _U40
"""Teravar (Tvar): 1e+12 var. SI-opas 7.4."""
Gvar: _U40
"""Gigavar (Gvar): 1000000000 var. SI-opas 7.4."""
Mvar: _U40
"""Megavar (Mvar): 1000000 var. SI-opas 7.4."""
kvar: _U40
"""Kilovar (kvar): 1000 var. SI-opas 7.4."""
hvar: _U40
"""Hectovar (hvar): 100 var. SI-opas 7.4."""
davar: _U40
"""Decavar (davar): 10 var. SI-opas 7.4."""
dvar: _U40
"""Decivar (dvar): 0.1 var. SI-opas 7.4."""
cvar: _U40
"""Centivar (cvar): 0.01 var. SI-opas 7.4."""
mvar: _U40
"""Millivar (mvar): 0.001 var. SI-opas 7.4."""
μvar: _U40
"""Microvar (μvar): 1e-06 var. SI-opas 7.4."""
uvar: _U40
"""Microvar (μvar): 1e-06 var. SI-opas 7.4."""
nvar: _U40
"""Nanovar (nvar): 1e-09 var. SI-opas 7.4."""
pvar: _U40
"""Picovar (pvar): 1e-12 var. SI-opas 7.4."""
fvar: _U40
"""Femtovar (fvar): 1e-15 var. SI-opas 7.4."""
avar: _U40
"""Attovar (avar): 1e-18 var. SI-opas 7.4."""
zvar: _U40
"""Zeptovar (zvar): 1e-21 var. SI-opas 7.4."""
yvar: _U40
"""Yoctovar (yvar): 1e-24 var. SI-opas 7.4."""
rvar: _U40
"""Rontovar (rvar): 1e-27 var. SI-opas 7.4."""
qvar: _U40
"""Quectovar (qvar): 1e-30 var. SI-opas 7.4."""
QAh: _U15
"""Quettaampere hour (QAh): 3.6e+33 C. SI-opas 7.4."""
RAh: _U15
"""Ronnaampere hour (RAh): 3.6e+30 C. SI-opas 7.4."""
YAh: _U15
"""Yottaampere hour (YAh): 3.6e+27 C. SI-opas 7.4."""
ZAh: _U15
"""Zettaampere hour (ZAh): 3.6e+24 C. SI-opas 7.4."""
EAh: _U15
"""Exaampere hour (EAh): 3.6e+21 C. SI-opas 7.4."""
PAh: _U15
"""Petaampere hour (PAh): 3.6e+18 C. SI-opas 7.4."""
TAh: _U15
"""Teraampere hour (TAh): 3.6e+15 C. SI-opas 7.4."""
GAh: _U15
"""Gigaampere hour (GAh): 3.6e+12 C. SI-opas 7.4."""
MAh: _U15
"""Megaampere hour (MAh): 3600000000 C. SI-opas 7.4."""
kAh: _U15
"""Kiloampere hour (kAh): 3600000 C. SI-opas 7.4."""
hAh: _U15
"""Hectoampere hour (hAh): 360000 C. SI-opas 7.4."""
daAh: _U15
"""Decaampere hour (daAh): 36000 C. SI-opas 7.4."""
dAh: _U15
"""Deciampere hour (dAh): 360 C. SI-opas 7.4."""
cAh: _U15
"""Centiampere hour (cAh): 36 C. SI-opas 7.4."""
mAh: _U15
"""Milliampere hour (mAh): 3.6 C. SI-opas 7.4."""
μAh: _U15
"""Microampere hour (μAh): 0.0036 C. SI-opas 7.4."""
uAh: _U15
"""Microampere hour (μAh): 0.0036 C. SI-opas 7.4."""
nAh: _U15
"""Nanoampere hour (nAh): 3.6e-06 C. SI-opas 7.4."""
pAh: _U15
"""Picoampere hour (pAh): 3.6e-09 C. SI-opas 7.4."""
fAh: _U15
"""Femtoampere hour (fAh): 3.6e-12 C. SI-opas 7.4."""
aAh: _U15
"""Attoampere hour (aAh): 3.6e-15 C. SI-opas 7.4."""
zAh: _U15
"""Zeptoampere hour (zAh): 3.6e-18 C. SI-opas 7.4."""
yAh: _U15
"""Yoctoampere hour (yAh): 3.6e-21 C. SI-opas 7.4."""
rAh: _U15
"""Rontoampere hour (rAh): 3.6e-24 C. SI-opas 7.4."""
qAh: _U15
"""Quectoampere hour (qAh): 3.6e-27 C. SI-opas 7.4."""
QCi: _U25
"""Quettacurie (QCi): 3.7e+40 Bq. SI-opas 7.8."""
RCi: _U25
"""Ronnacurie (RCi): 3.7e+37 Bq. SI-opas 7.8."""
YCi: _U25
"""Yottacurie (YCi): 3.7e+34 Bq. SI-opas 7.8."""
ZCi: _U25
"""Zettacurie (ZCi): 3.7e+31 Bq. SI-opas 7.8."""
ECi: _U25
"""Exacurie (ECi): 3.7e+28 Bq. SI-opas 7.8."""
PCi: _U25
"""Petacurie (PCi): 3.7e+25 Bq. SI-opas 7.8."""
TCi: _U25
"""Teracurie (TCi): 3.7e+22 Bq. SI-opas 7.8."""
GCi: _U25
"""Gigacurie (GCi): 3.7e+19 Bq. SI-opas 7.8."""
MCi: _U25
"""Megacurie (MCi): 3.7e+16 Bq. SI-opas 7.8."""
kCi: _U25
"""Kilocurie (kCi): 3.7e+13 Bq. SI-opas 7.8."""
hCi: _U25
"""Hectocurie (hCi): 3.7e+12 Bq. SI-opas 7.8."""
daCi: _U25
"""Decacurie (daCi): 370000000000 Bq. SI-opas 7.8."""
dCi: _U25
"""Decicurie (dCi): 3700000000 Bq. SI-opas 7.8."""
cCi: _U25
"""Centicurie (cCi): 370000000 Bq. SI-opas 7.8."""
mCi: _U25
"""Millicurie (mCi): 37000000 Bq. SI-opas 7.8."""
μCi: _U25
"""Microcurie (μCi): 37000 Bq. SI-opas 7.8."""
uCi: _U25
"""Microcurie (μCi): 37000 Bq. SI-opas 7.8."""
nCi: _U25
"""Nanocurie (nCi): 37 Bq. SI-opas 7.8."""
pCi: _U25
"""Picocurie (pCi): 0.037 Bq. SI-opas 7.8."""
fCi: _U25
"""Femtocurie (fCi): 3.7e-05 Bq. SI-opas 7.8."""
aCi: _U25
"""Attocurie (aCi): 3.7e-08 Bq. SI-opas 7.8."""
zCi: _U25
"""Zeptocurie (zCi): 3.7e-11 Bq. SI-opas 7.8."""
yCi: _U25
"""Yoctocurie (yCi): 3.7e-14 Bq. SI-opas 7.8."""
rCi: _U25
"""Rontocurie (rCi): 3.7e-17 Bq. SI-opas 7.8."""
qCi: _U25
"""Quectocurie (qCi): 3.7e-20 Bq. SI-opas 7.8."""
Qrem: _U27
"""Quettarem (Qrem): 1e+28 Sv. SI-opas 7.8."""
Rrem: _U27
"""Ronnarem (Rrem): 1e+25 Sv. SI-opas 7.8."""
Yrem: _U27
"""Yottarem (Yrem): 1e+22 Sv. SI-opas 7.8."""
Zrem: _U27
"""Zettarem (Zrem): 1e+19 Sv. SI-opas 7.8."""
Erem: _U27
"""Exarem (Erem): 1e+16 Sv. SI-opas 7.8."""
Prem: _U27
"""Petarem (Prem): 1e+13 Sv. SI-opas 7.8."""
Trem: _U27
"""Terarem (Trem): 10000000000 Sv. SI-opas 7.8."""
Grem: _U27
"""Gigarem (Grem): 10000000 Sv. SI-opas 7.8."""
Mrem: _U27
"""Megarem (Mrem): 10000 Sv. SI-opas 7.8."""
krem: _U27
"""Kilorem (krem): 10 Sv. SI-opas 7.8."""
hrem: _U27
"""Hectorem (hrem): 1 Sv. SI-opas 7.8."""
darem: _U27
"""Decarem (darem): 0.1 Sv. SI-opas 7.8."""
drem: _U27
"""Decirem (drem): 0.001 Sv. SI-opas 7.8."""
crem: _U27
"""Centirem (crem): 0.0001 Sv. SI-opas 7.8."""
mrem: _U27
"""Millirem (mrem): 1e-05 Sv. SI-opas 7.8."""
μrem: _U27
"""Microrem (μrem): 1e-08 Sv. SI-opas 7.8."""
urem: _U27
"""Microrem (μrem): 1e-08 Sv. SI-opas 7.8."""
nrem: _U27
"""Nanorem (nrem): 1e-11 Sv. SI-opas 7.8."""
prem: _U27
"""Picorem (prem): 1e-14 Sv. SI-opas 7.8."""
frem: _U27
"""Femtorem (frem): 1e-17 Sv. SI-opas 7.8."""
arem: _U27
"""Attorem (arem): 1e-20 Sv. SI-opas 7.8."""
zrem: _U27
"""Zeptorem (zrem): 1e-23 Sv. SI-opas 7.8."""
yrem: _U27
"""Yoctorem (yrem): 1e-26 Sv. SI-opas 7.8."""
rrem: _U27
"""Rontorem (rrem): 1e-29 Sv. SI-opas 7.8."""
qrem: _U27
"""Quectorem (qrem): 1e-32 Sv. SI-opas 7.8."""
Qbit: _U7
"""Quettabit (Qbit): 1e+30. SI-opas 4."""
Rbit: _U7
"""Ronnabit (Rbit): 1e+27. SI-opas 4."""
Ybit: _U7
"""Yottabit (Ybit): 1e+24. SI-opas 4."""
Zbit: _U7
"""Zettabit (Zbit): 1e+21. SI-opas 4."""
Ebit: _U7
"""Exabit (Ebit): 1e+18. SI-opas 4."""
Pbit: _U7
"""Petabit (Pbit): 1e+15. SI-opas 4."""
Tbit: _U7
"""Terabit (Tbit): 1e+12. SI-opas 4."""
Gbit: _U7
"""Gigabit (Gbit): 1000000000. SI-opas 4."""
Mbit: _U7
"""Megabit (Mbit): 1000000. SI-opas 4."""
kbit: _U7
"""Kilobit (kbit): 1000. SI-opas 4."""
Kibit: _U7
"""Kibibit (Kibit): 1024. SI-opas 4."""
Mibit: _U7
"""Mebibit (Mibit): 1048576. SI-opas 4."""
Gibit: _U7
"""Gibibit (Gibit): 1073741824. SI-opas 4."""
Tibit: _U7
"""Tebibit (Tibit): 1.09951162778e+12. SI-opas 4."""
Pibit: _U7
"""Pebibit (Pibit): 1.12589990684e+15. SI-opas 4."""
Eibit: _U7
"""Exbibit (Eibit): 1.15292150461e+18. SI-opas 4."""
Zibit: _U7
"""Zebibit (Zibit): 1.18059162072e+21. SI-opas 4."""
Yibit: _U7
"""Yobibit (Yibit): 1.20892581961e+24. SI-opas 4."""
QB: _U7
"""Quettabyte (QB): 8e+30."""
RB: _U7
"""Ronnabyte (RB): 8e+27."""
YB: _U7
"""Yottabyte (YB): 8e+24."""
ZB: _U7
"""Zettabyte (ZB): 8e+21."""
EB: _U7
"""Exabyte (EB): 8e+18."""
PB: _U7
"""Petabyte (PB): 8e+15."""
TB: _U7
"""Terabyte (TB): 8e+12."""
GB: _U7
"""Gigabyte (GB): 8000000000."""
MB: _U7
"""Megabyte (MB): 8000000."""
kB: _U7
"""Kilobyte (kB): 8000."""
KiB: _U7
"""Kibibyte (KiB): 8192."""
MiB: _U7
"""Mebibyte (MiB): 8388608."""
GiB: _U7
"""Gibibyte (GiB): 8589934592."""
TiB: _U7
"""Tebibyte (TiB): 8.79609302221e+12."""
PiB: _U7
"""Pebibyte (PiB): 9.00719925474e+15."""
EiB: _U7
"""Exbibyte (EiB): 9.22337203685e+18."""
ZiB: _U7
"""Zebibyte (ZiB): 9.44473296574e+21."""
YiB: _U7
"""Yobibyte (YiB): 9.67140655692e+24."""
Qbps: _U45
"""Quettabit per second (Qbps): 1e+30 1/s."""
Rbps: _U45
"""Ronnabit per second (Rbps): 1e+27 1/s."""
Ybps: _U45
"""Yottabit per second (Ybps): 1e+24 1/s."""
Zbps: _U45
"""Zettabit per second (Zbps): 1e+21 1/s."""
Ebps: _U45
"""Exabit per second (Ebps): 1e+18 1/s."""
Pbps: _U45
"""Petabit per second (Pbps): 1e+15 1/s."""
Tbps: _U45
"""Terabit per second (Tbps): 1e+12 1/s."""
Gbps: _U45
"""Gigabit per second (Gbps): 1000000000 1/s."""
Mbps: _U45
"""Megabit per second (Mbps): 1000000 1/s."""
kbps: _U45
"""Kilobit per second (kbps): 1000 1/s."""
Kibps: _U45
"""Kibibit per second (Kibps): 1024 1/s."""
Mibps: _U45
"""Mebibit per second (Mibps): 1048576 1/s."""
Gibps: _U45
"""Gibibit per second (Gibps): 1073741824 1/s."""
Tibps: _U45
"""Tebibit per second (Tibps): 1.09951162778e+12 1/s."""
Pibps: _U45
"""Pebibit per second (Pibps): 1.12589990684e+15 1/s."""
Eibps: _U45
"""Exbibit per second (Eibps): 1.15292150461e+18 1/s."""
Zibps: _U45
"""Zebibit per second (Zibps): 1.18059162072e+21 1/s."""
Yibps: _U45
"""Yobibit per second (Yibps): 1.20892581961e+24 1/s."""
