# Generated from the standards table by `python -m dimcheck.generate`. Do not edit.
"""Units by symbol and by name. Each is its size in coherent SI units."""

from typing import Literal as _Literal

from dimcheck import Quantity as _Quantity, _dim, _TemperatureScale, dimensions as _dimensions

metre: _Quantity[_dimensions.Length]
"""Metre (m): 1 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
meter: _Quantity[_dimensions.Length]
"""Metre (m): 1 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
gram: _Quantity[_dimensions.Mass]
"""Gram (g): 0.001 kg. SI-opas 4; SI-opas 7.2."""
gramme: _Quantity[_dimensions.Mass]
"""Gram (g): 0.001 kg. SI-opas 4; SI-opas 7.2."""
second: _Quantity[_dimensions.Time]
"""Second (s): 1 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ampere: _Quantity[_dimensions.ElectricCurrent]
"""Ampere (A): 1 A. SI-opas 3; SI-opas 7.4."""
amp: _Quantity[_dimensions.ElectricCurrent]
"""Ampere (A): 1 A. SI-opas 3; SI-opas 7.4."""
kelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Kelvin (K): 1 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
mole: _Quantity[_dimensions.AmountOfSubstance]
"""Mole (mol): 1 mol. SI-opas 3; SI-opas 7.7."""
candela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Candela (cd): 1 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
one: _Quantity[_dim.Dim[_Literal["1"]]]
"""One (1): 1. ISO 31-6 6-21.a; ISO 31-6 6-22.a; ISO 31-6 6-37.a; ISO 31-6 6-38.a."""
radian: _Quantity[_dimensions.PlaneAngle]
"""Radian (rad): 1 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
steradian: _Quantity[_dimensions.SolidAngle]
"""Steradian (sr): 1 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
hertz: _Quantity[_dimensions.Frequency]
"""Hertz (Hz): 1 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
newton: _Quantity[_dimensions.Force]
"""Newton (N): 1 N. SI-opas 3; SI-opas 7.2."""
pascal: _Quantity[_dimensions.Pressure]
"""Pascal (Pa): 1 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
joule: _Quantity[_dimensions.Energy]
"""Joule (J): 1 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
watt: _Quantity[_dimensions.Power]
"""Watt (W): 1 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
coulomb: _Quantity[_dimensions.ElectricCharge]
"""Coulomb (C): 1 C. SI-opas 3; SI-opas 7.4."""
volt: _Quantity[_dimensions.Voltage]
"""Volt (V): 1 V. SI-opas 3; SI-opas 7.4."""
farad: _Quantity[_dimensions.Capacitance]
"""Farad (F): 1 F. SI-opas 3; SI-opas 7.4."""
ohm: _Quantity[_dimensions.Resistance]
"""Ohm (Ω): 1 Ω. SI-opas 3; SI-opas 7.4."""
siemens: _Quantity[_dimensions.Conductance]
"""Siemens (S): 1 S. SI-opas 3; SI-opas 7.4."""
weber: _Quantity[_dimensions.MagneticFlux]
"""Weber (Wb): 1 Wb. SI-opas 3; SI-opas 7.4."""
tesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Tesla (T): 1 T. SI-opas 3; SI-opas 7.4."""
henry: _Quantity[_dimensions.Inductance]
"""Henry (H): 1 H. SI-opas 3; SI-opas 7.4."""
lumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Lumen (lm): 1 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
lux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Lux (lx): 1 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
becquerel: _Quantity[_dimensions.Activity]
"""Becquerel (Bq): 1 Bq. SI-opas 3; SI-opas 7.8."""
gray: _Quantity[_dimensions.AbsorbedDose]
"""Gray (Gy): 1 Gy. SI-opas 3; SI-opas 7.8."""
sievert: _Quantity[_dimensions.DoseEquivalent]
"""Sievert (Sv): 1 Sv. SI-opas 3; SI-opas 7.8."""
katal: _Quantity[_dimensions.CatalyticActivity]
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
degree_rankine: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Degree Rankine (°R): 0.555555555556 K. ISO 80000-5 5-1.A.a; SI-opas 7.3."""
rankine: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Degree Rankine (°R): 0.555555555556 K. ISO 80000-5 5-1.A.a; SI-opas 7.3."""
celsius_interval: _Quantity[_dimensions.TemperatureDifference]
"""Celsius interval (Δ°C): 1 K."""
delta_celsius: _Quantity[_dimensions.TemperatureDifference]
"""Celsius interval (Δ°C): 1 K."""
fahrenheit_interval: _Quantity[_dimensions.TemperatureDifference]
"""Fahrenheit interval (Δ°F): 0.555555555556 K."""
delta_fahrenheit: _Quantity[_dimensions.TemperatureDifference]
"""Fahrenheit interval (Δ°F): 0.555555555556 K."""
degree: _Quantity[_dimensions.PlaneAngle]
"""Degree (°): 0.0174532925199 rad. ISO 31-1 1-1.b; SI-opas 5; SI-opas 7.1."""
minute_of_arc: _Quantity[_dimensions.PlaneAngle]
"""Minute of arc (′): 0.000290888208666 rad. ISO 31-1 1-1.c; SI-opas 5; SI-opas 7.1."""
arcminute: _Quantity[_dimensions.PlaneAngle]
"""Minute of arc (′): 0.000290888208666 rad. ISO 31-1 1-1.c; SI-opas 5; SI-opas 7.1."""
second_of_arc: _Quantity[_dimensions.PlaneAngle]
"""Second of arc (″): 4.8481368111e-06 rad. ISO 31-1 1-1.d; SI-opas 5; SI-opas 7.1."""
arcsecond: _Quantity[_dimensions.PlaneAngle]
"""Second of arc (″): 4.8481368111e-06 rad. ISO 31-1 1-1.d; SI-opas 5; SI-opas 7.1."""
milliarcsecond: _Quantity[_dimensions.PlaneAngle]
"""Milliarcsecond (mas): 4.8481368111e-09 rad. SI-opas 7.1."""
microarcsecond: _Quantity[_dimensions.PlaneAngle]
"""Microarcsecond (μas): 4.8481368111e-12 rad. SI-opas 7.1."""
picoarcsecond: _Quantity[_dimensions.PlaneAngle]
"""Picoarcsecond (pas): 4.8481368111e-18 rad. SI-opas 7.1."""
gon: _Quantity[_dimensions.PlaneAngle]
"""Gon (gon): 0.0157079632679 rad. ISO 31-1 1-1.B.a; SI-opas 7.1."""
gradian: _Quantity[_dimensions.PlaneAngle]
"""Gon (gon): 0.0157079632679 rad. ISO 31-1 1-1.B.a; SI-opas 7.1."""
revolution: _Quantity[_dimensions.PlaneAngle]
"""Revolution (r): 6.28318530718 rad. SI-opas 7.1."""
turn: _Quantity[_dimensions.PlaneAngle]
"""Revolution (r): 6.28318530718 rad. SI-opas 7.1."""
revolution_per_minute: _Quantity[_dimensions.AngularVelocity]
"""Revolution per minute (rpm): 0.10471975512 rad/s. SI-opas 7.1."""
revolution_per_second: _Quantity[_dimensions.AngularVelocity]
"""Revolution per second (rps): 6.28318530718 rad/s. SI-opas 7.1."""
minute: _Quantity[_dimensions.Time]
"""Minute (min): 60 s. ISO 31-1 1-7.b; SI-opas 5; SI-opas 7.1."""
hour: _Quantity[_dimensions.Time]
"""Hour (h): 3600 s. ISO 31-1 1-7.c; SI-opas 5; SI-opas 7.1."""
day: _Quantity[_dimensions.Time]
"""Day (d): 86400 s. ISO 31-1 1-7.d; SI-opas 5; SI-opas 7.1."""
week: _Quantity[_dimensions.Time]
"""Week (wk): 604800 s."""
julian_year: _Quantity[_dimensions.Time]
"""Julian year (yr): 31557600 s. SI-opas 7.1."""
year: _Quantity[_dimensions.Time]
"""Julian year (yr): 31557600 s. SI-opas 7.1."""
common_year: _Quantity[_dimensions.Time]
"""Common year (common year): 31536000 s. SI-opas 7.1; SI-opas 7.8."""
leap_year: _Quantity[_dimensions.Time]
"""Leap year (leap year): 31622400 s. SI-opas 7.1."""
tropical_year: _Quantity[_dimensions.Time]
"""Tropical year (a_trop): 31556926 s. ISO 31-1 1-7.B.a."""
ångström: _Quantity[_dimensions.Length]
"""Ångström (Å): 1e-10 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; SI-opas 5; SI-opas 7.1."""
angstrom: _Quantity[_dimensions.Length]
"""Ångström (Å): 1e-10 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; SI-opas 5; SI-opas 7.1."""
nautical_mile: _Quantity[_dimensions.Length]
"""Nautical mile (nmi): 1852 m. ISO 31-1 1-3.a; SI-opas 7.1."""
astronomical_unit: _Quantity[_dimensions.Length]
"""Astronomical unit (au): 149597870700 m. SI-opas 5; SI-opas 7.1."""
light_year: _Quantity[_dimensions.Length]
"""Light year (ly): 9.46073047258e+15 m. SI-opas 7.1."""
parsec: _Quantity[_dimensions.Length]
"""Parsec (pc): 3.08567758149e+16 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
inch: _Quantity[_dimensions.Length]
"""Inch (in): 0.0254 m. ISO 31-1 1-3.A.a; SI-opas 7.1."""
thou: _Quantity[_dimensions.Length]
"""Thou (thou): 2.54e-05 m. ISO 31-1 1-3.A.a."""
foot: _Quantity[_dimensions.Length]
"""Foot (ft): 0.3048 m. ISO 31-1 1-3.A.b; SI-opas 7.1."""
yard: _Quantity[_dimensions.Length]
"""Yard (yd): 0.9144 m. ISO 31-1 1-3.A.c; SI-opas 7.1."""
mile: _Quantity[_dimensions.Length]
"""Mile (mi): 1609.344 m. SI-opas 7.1."""
us_survey_foot: _Quantity[_dimensions.Length]
"""US survey foot (U.S. Survey foot): 0.304800609601 m. ISO 31-1 1-3.A.b."""
us_survey_mile: _Quantity[_dimensions.Length]
"""US survey mile (U.S. Survey mile): 1609.34721869 m. ISO 31-1 1-3.A.d."""
are: _Quantity[_dimensions.Area]
"""Are (are): 100 m². ISO 31-1 1-5.a; SI-opas 5; SI-opas 7.1."""
hectare: _Quantity[_dimensions.Area]
"""Hectare (ha): 10000 m². ISO 31-1 1-5.a; SI-opas 5; SI-opas 7.1."""
barn: _Quantity[_dimensions.Area]
"""Barn (b): 1e-28 m². SI-opas 7.1; SI-opas 7.8."""
circular_mil: _Quantity[_dimensions.Area]
"""Circular mil (cmil): 5.06707479097e-10 m². ISO 31-1 1-5.A.a."""
acre: _Quantity[_dimensions.Area]
"""Acre (acre): 4046.8564224 m². ISO 31-1 1-5.A.e; SI-opas 7.1."""
us_survey_acre: _Quantity[_dimensions.Area]
"""US survey acre (U.S. Survey acre): 4046.87260987 m². ISO 31-1 1-5.A.e."""
litre: _Quantity[_dimensions.Volume]
"""Litre (L): 0.001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
liter: _Quantity[_dimensions.Volume]
"""Litre (L): 0.001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
litre_before_1964: _Quantity[_dimensions.Volume]
"""Litre before 1964 (l (before 1964)): 0.001000028 m³. ISO 31-1 1-6.b."""
uk_gallon: _Quantity[_dimensions.Volume]
"""UK gallon (gal (UK)): 0.00454609 m³. ISO 31-1 1-6.A.d."""
imperial_gallon: _Quantity[_dimensions.Volume]
"""UK gallon (gal (UK)): 0.00454609 m³. ISO 31-1 1-6.A.d."""
uk_pint: _Quantity[_dimensions.Volume]
"""UK pint (pt (UK)): 0.00056826125 m³. ISO 31-1 1-6.A.e."""
uk_fluid_ounce: _Quantity[_dimensions.Volume]
"""UK fluid ounce (fl oz (UK)): 2.84130625e-05 m³. ISO 31-1 1-6.A.f."""
uk_bushel: _Quantity[_dimensions.Volume]
"""UK bushel (bushel (UK)): 0.03636872 m³. ISO 31-1 1-6.A.g."""
us_gallon: _Quantity[_dimensions.Volume]
"""US gallon (gal (US)): 0.003785411784 m³. ISO 31-1 1-6.A.h."""
us_liquid_pint: _Quantity[_dimensions.Volume]
"""US liquid pint (liq pt (US)): 0.000473176473 m³. ISO 31-1 1-6.A.i."""
us_fluid_ounce: _Quantity[_dimensions.Volume]
"""US fluid ounce (fl oz (US)): 2.95735295625e-05 m³. ISO 31-1 1-6.A.j."""
us_petroleum_barrel: _Quantity[_dimensions.Volume]
"""US petroleum barrel (barrel (US)): 0.158987294928 m³. ISO 31-1 1-6.A.k."""
us_bushel: _Quantity[_dimensions.Volume]
"""US bushel (bu (US)): 0.0352390701669 m³. ISO 31-1 1-6.A.l."""
us_dry_pint: _Quantity[_dimensions.Volume]
"""US dry pint (dry pt (US)): 0.000550610471358 m³. ISO 31-1 1-6.A.m."""
us_dry_barrel: _Quantity[_dimensions.Volume]
"""US dry barrel (bbl (US)): 0.115627123584 m³. ISO 31-1 1-6.A.n."""
knot: _Quantity[_dimensions.Speed]
"""Knot (kn): 0.514444444444 m/s. ISO 31-1 1-10.b; SI-opas 7.1."""
mile_per_hour: _Quantity[_dimensions.Speed]
"""Mile per hour (mph): 0.44704 m/s. ISO 31-1 1-10.A.b; SI-opas 7.1."""
kilometre_per_hour: _Quantity[_dimensions.Speed]
"""Kilometre per hour (kph): 0.277777777778 m/s. ISO 31-1 1-10.b; SI-opas 5; SI-opas 7.1."""
kilometer_per_hour: _Quantity[_dimensions.Speed]
"""Kilometre per hour (kph): 0.277777777778 m/s. ISO 31-1 1-10.b; SI-opas 5; SI-opas 7.1."""
natural_unit_of_speed: _Quantity[_dimensions.Speed]
"""Natural unit of speed (natural unit of speed): 299792458 m/s. SI-opas 7.1."""
galileo: _Quantity[_dimensions.Acceleration]
"""Galileo (Gal): 0.01 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
tonne: _Quantity[_dimensions.Mass]
"""Tonne (t): 1000 kg. SI-opas 5; SI-opas 7.2."""
metric_ton: _Quantity[_dimensions.Mass]
"""Tonne (t): 1000 kg. SI-opas 5; SI-opas 7.2."""
dalton: _Quantity[_dimensions.Mass]
"""Dalton (Da): 1.66053906892e-27 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
unified_atomic_mass_unit: _Quantity[_dimensions.Mass]
"""Unified atomic mass unit (u): 1.66053906892e-27 kg. SI-opas 7.2."""
atomic_unit_of_mass: _Quantity[_dimensions.Mass]
"""Atomic unit of mass (m_e): 9.1093837139e-31 kg. SI-opas 7.2."""
metric_carat: _Quantity[_dimensions.Mass]
"""Metric carat (ct): 0.0002 kg. SI-opas 7.2."""
carat: _Quantity[_dimensions.Mass]
"""Metric carat (ct): 0.0002 kg. SI-opas 7.2."""
pound: _Quantity[_dimensions.Mass]
"""Pound (lb): 0.45359237 kg. ISO 80000-5 5-16.A.a; SI-opas 7.2."""
ounce: _Quantity[_dimensions.Mass]
"""Ounce (oz): 0.028349523125 kg. SI-opas 7.2."""
long_ton: _Quantity[_dimensions.Mass]
"""Long ton (ton (UK)): 1016.0469088 kg. SI-opas 7.2."""
short_ton: _Quantity[_dimensions.Mass]
"""Short ton (ton (US)): 907.18474 kg. SI-opas 7.2."""
slug: _Quantity[_dimensions.Mass]
"""Slug (slug): 14.5939029372 kg."""
tex: _Quantity[_dimensions.LinearMassDensity]
"""Tex (tex): 1e-06 kg/m. SI-opas 7.2."""
kilogram_force: _Quantity[_dimensions.Force]
"""Kilogram-force (kgf): 9.80665 N. SI-opas 7.2."""
kilopond: _Quantity[_dimensions.Force]
"""Kilogram-force (kgf): 9.80665 N. SI-opas 7.2."""
dyne: _Quantity[_dimensions.Force]
"""Dyne (dyn): 1e-05 N. SI-opas 7.2."""
pound_force: _Quantity[_dimensions.Force]
"""Pound-force (lbf): 4.44822161526 N. ISO 80000-5 5-6.A.a; SI-opas 7.2."""
kip: _Quantity[_dimensions.Force]
"""Kip (kip): 4448.22161526 N."""
bar: _Quantity[_dimensions.Pressure]
"""Bar (bar): 100000 Pa. SI-opas 7.2."""
standard_atmosphere: _Quantity[_dimensions.Pressure]
"""Standard atmosphere (atm): 101325 Pa. SI-opas 7.2."""
atmosphere: _Quantity[_dimensions.Pressure]
"""Standard atmosphere (atm): 101325 Pa. SI-opas 7.2."""
technical_atmosphere: _Quantity[_dimensions.Pressure]
"""Technical atmosphere (at): 98066.5 Pa. SI-opas 7.2."""
millimetre_of_water: _Quantity[_dimensions.Pressure]
"""Millimetre of water (mmH₂O): 9.80665 Pa. SI-opas 7.2."""
millimetre_of_mercury: _Quantity[_dimensions.Pressure]
"""Millimetre of mercury (mmHg): 133.322387415 Pa. SI-opas 7.2."""
inch_of_mercury: _Quantity[_dimensions.Pressure]
"""Inch of mercury (inHg): 3386.38864034 Pa."""
torr: _Quantity[_dimensions.Pressure]
"""Torr (Torr): 133.322368421 Pa. SI-opas 7.2."""
pound_force_per_square_inch: _Quantity[_dimensions.Pressure]
"""Pound-force per square inch (psi): 6894.75729317 Pa. SI-opas 7.2."""
kip_per_square_inch: _Quantity[_dimensions.Pressure]
"""Kip per square inch (ksi): 6894757.29317 Pa."""
poise: _Quantity[_dimensions.DynamicViscosity]
"""Poise (P): 0.1 Pa·s. SI-opas 7.2."""
stokes: _Quantity[_dimensions.KinematicViscosity]
"""Stokes (St): 0.0001 m²/s. SI-opas 7.2."""
watt_hour: _Quantity[_dimensions.Energy]
"""Watt hour (Wh): 3600 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
electronvolt: _Quantity[_dimensions.Energy]
"""Electronvolt (eV): 1.602176634e-19 J. SI-opas 5; SI-opas 7.2."""
electron_volt: _Quantity[_dimensions.Energy]
"""Electronvolt (eV): 1.602176634e-19 J. SI-opas 5; SI-opas 7.2."""
erg: _Quantity[_dimensions.Energy]
"""Erg (erg): 1e-07 J. SI-opas 7.2."""
calorie: _Quantity[_dimensions.Energy]
"""Calorie (cal): 4.1855 J. SI-opas 7.2; SI-opas 7.3."""
fifteen_degree_calorie: _Quantity[_dimensions.Energy]
"""Fifteen degree calorie (cal15): 4.1855 J. ISO 80000-5 5-6.B.a; SI-opas 7.2."""
international_table_calorie: _Quantity[_dimensions.Energy]
"""International Table calorie (calIT): 4.1868 J. ISO 80000-5 5-6.B.b."""
thermochemical_calorie: _Quantity[_dimensions.Energy]
"""Thermochemical calorie (calth): 4.184 J. ISO 80000-5 5-6.B.c."""
british_thermal_unit: _Quantity[_dimensions.Energy]
"""British thermal unit (Btu): 1055.05585262 J. ISO 80000-5 5-6.A.a; SI-opas 7.2; SI-opas 7.3."""
metric_horsepower: _Quantity[_dimensions.Power]
"""Metric horsepower (hv): 735.49875 W. SI-opas 7.2."""
horsepower: _Quantity[_dimensions.Power]
"""Horsepower (hp): 745.699871582 W."""
atomic_unit_of_action: _Quantity[_dimensions.AngularMomentum]
"""Atomic unit of action (ħ): 1.05457181765e-34 kg·m²/s. SI-opas 7.2."""
volt_ampere: _Quantity[_dimensions.ApparentPower]
"""Volt ampere (VA): 1 V·A. SI-opas 7.4."""
var: _Quantity[_dimensions.ReactivePower]
"""Var (var): 1 var. SI-opas 7.4."""
ampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Ampere hour (Ah): 3600 C. SI-opas 7.4."""
atomic_unit_of_charge: _Quantity[_dimensions.ElectricCharge]
"""Atomic unit of charge (atomic unit of charge): 1.602176634e-19 C. SI-opas 7.4."""
gauss: _Quantity[_dimensions.MagneticFluxDensity]
"""Gauss (G): 0.0001 T."""
dioptre: _Quantity[_dim.Dim[_Literal["L-1"]]]
"""Dioptre (dpt): 1 1/m. SI-opas 5; SI-opas 7.5."""
diopter: _Quantity[_dim.Dim[_Literal["L-1"]]]
"""Dioptre (dpt): 1 1/m. SI-opas 5; SI-opas 7.5."""
foot_candle: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Foot-candle (fc): 10.7639104167 lx."""
neper: _Quantity[_dim.Family[_Literal["1"], _Literal["level"]]]
"""Neper (Np): 1 Np. SI-opas 5; SI-opas 7.6."""
bel: _Quantity[_dim.Family[_Literal["1"], _Literal["level"]]]
"""Bel (bel): 1.1512925465 Np. SI-opas 5; SI-opas 7.6."""
decibel: _Quantity[_dim.Family[_Literal["1"], _Literal["level"]]]
"""Decibel (dB): 0.11512925465 Np. SI-opas 5; SI-opas 7.6."""
octave: _Quantity[_dimensions.LogarithmicFrequencyInterval]
"""Octave (oct): 1 oct. SI-opas 3; SI-opas 7.6."""
decade: _Quantity[_dimensions.LogarithmicFrequencyInterval]
"""Decade (dec): 3.32192809489 oct. SI-opas 3; SI-opas 7.6."""
curie: _Quantity[_dimensions.Activity]
"""Curie (Ci): 37000000000 Bq. SI-opas 7.8."""
rad_of_absorbed_dose: _Quantity[_dimensions.AbsorbedDose]
"""Rad of absorbed dose (rad of absorbed dose): 0.01 Gy. SI-opas 7.8."""
rem: _Quantity[_dimensions.DoseEquivalent]
"""Rem (rem): 0.01 Sv. SI-opas 7.8."""
roentgen: _Quantity[_dimensions.Exposure]
"""Roentgen (R): 0.000258 C/kg. SI-opas 7.8."""
percent: _Quantity[_dim.Dim[_Literal["1"]]]
"""Percent (%): 0.01. ISO 80000-5 5-30; SI-opas 7.2; SI-opas 7.9."""
per_cent: _Quantity[_dim.Dim[_Literal["1"]]]
"""Percent (%): 0.01. ISO 80000-5 5-30; SI-opas 7.2; SI-opas 7.9."""
per_mille: _Quantity[_dim.Dim[_Literal["1"]]]
"""Per mille (‰): 0.001. SI-opas 6.2; SI-opas 7.9."""
permille: _Quantity[_dim.Dim[_Literal["1"]]]
"""Per mille (‰): 0.001. SI-opas 6.2; SI-opas 7.9."""
part_per_million: _Quantity[_dim.Dim[_Literal["1"]]]
"""Part per million (ppm): 1e-06. SI-opas 7.9."""
part_per_hundred_million: _Quantity[_dim.Dim[_Literal["1"]]]
"""Part per hundred million (pphm): 1e-08. SI-opas 7.9."""
part_per_billion: _Quantity[_dim.Dim[_Literal["1"]]]
"""Part per billion (ppb): 1e-09. SI-opas 7.9."""
bit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Bit (bit): 1. SI-opas 4."""
byte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Byte (B): 8."""
octet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Byte (B): 8."""
bit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Bit per second (bps): 1 1/s."""
quettametre: _Quantity[_dimensions.Length]
"""Quettametre (Qm): 1e+30 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
quettameter: _Quantity[_dimensions.Length]
"""Quettametre (Qm): 1e+30 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
ronnametre: _Quantity[_dimensions.Length]
"""Ronnametre (Rm): 1e+27 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
ronnameter: _Quantity[_dimensions.Length]
"""Ronnametre (Rm): 1e+27 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
yottametre: _Quantity[_dimensions.Length]
"""Yottametre (Ym): 1e+24 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
yottameter: _Quantity[_dimensions.Length]
"""Yottametre (Ym): 1e+24 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
zettametre: _Quantity[_dimensions.Length]
"""Zettametre (Zm): 1e+21 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
zettameter: _Quantity[_dimensions.Length]
"""Zettametre (Zm): 1e+21 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
exametre: _Quantity[_dimensions.Length]
"""Exametre (Em): 1e+18 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
exameter: _Quantity[_dimensions.Length]
"""Exametre (Em): 1e+18 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
petametre: _Quantity[_dimensions.Length]
"""Petametre (Pm): 1e+15 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
petameter: _Quantity[_dimensions.Length]
"""Petametre (Pm): 1e+15 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
terametre: _Quantity[_dimensions.Length]
"""Terametre (Tm): 1e+12 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
terameter: _Quantity[_dimensions.Length]
"""Terametre (Tm): 1e+12 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
gigametre: _Quantity[_dimensions.Length]
"""Gigametre (Gm): 1000000000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
gigameter: _Quantity[_dimensions.Length]
"""Gigametre (Gm): 1000000000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
megametre: _Quantity[_dimensions.Length]
"""Megametre (Mm): 1000000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
megameter: _Quantity[_dimensions.Length]
"""Megametre (Mm): 1000000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
kilometre: _Quantity[_dimensions.Length]
"""Kilometre (km): 1000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
kilometer: _Quantity[_dimensions.Length]
"""Kilometre (km): 1000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
hectometre: _Quantity[_dimensions.Length]
"""Hectometre (hm): 100 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
hectometer: _Quantity[_dimensions.Length]
"""Hectometre (hm): 100 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
decametre: _Quantity[_dimensions.Length]
"""Decametre (dam): 10 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
decameter: _Quantity[_dimensions.Length]
"""Decametre (dam): 10 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
decimetre: _Quantity[_dimensions.Length]
"""Decimetre (dm): 0.1 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
decimeter: _Quantity[_dimensions.Length]
"""Decimetre (dm): 0.1 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
centimetre: _Quantity[_dimensions.Length]
"""Centimetre (cm): 0.01 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
centimeter: _Quantity[_dimensions.Length]
"""Centimetre (cm): 0.01 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
millimetre: _Quantity[_dimensions.Length]
"""Millimetre (mm): 0.001 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
millimeter: _Quantity[_dimensions.Length]
"""Millimetre (mm): 0.001 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
micrometre: _Quantity[_dimensions.Length]
"""Micrometre (μm): 1e-06 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
micrometer: _Quantity[_dimensions.Length]
"""Micrometre (μm): 1e-06 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
nanometre: _Quantity[_dimensions.Length]
"""Nanometre (nm): 1e-09 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
nanometer: _Quantity[_dimensions.Length]
"""Nanometre (nm): 1e-09 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
picometre: _Quantity[_dimensions.Length]
"""Picometre (pm): 1e-12 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
picometer: _Quantity[_dimensions.Length]
"""Picometre (pm): 1e-12 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
femtometre: _Quantity[_dimensions.Length]
"""Femtometre (fm): 1e-15 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
femtometer: _Quantity[_dimensions.Length]
"""Femtometre (fm): 1e-15 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
attometre: _Quantity[_dimensions.Length]
"""Attometre (am): 1e-18 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
attometer: _Quantity[_dimensions.Length]
"""Attometre (am): 1e-18 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
zeptometre: _Quantity[_dimensions.Length]
"""Zeptometre (zm): 1e-21 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
zeptometer: _Quantity[_dimensions.Length]
"""Zeptometre (zm): 1e-21 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
yoctometre: _Quantity[_dimensions.Length]
"""Yoctometre (ym): 1e-24 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
yoctometer: _Quantity[_dimensions.Length]
"""Yoctometre (ym): 1e-24 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
rontometre: _Quantity[_dimensions.Length]
"""Rontometre (rm): 1e-27 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
rontometer: _Quantity[_dimensions.Length]
"""Rontometre (rm): 1e-27 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
quectometre: _Quantity[_dimensions.Length]
"""Quectometre (qm): 1e-30 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
quectometer: _Quantity[_dimensions.Length]
"""Quectometre (qm): 1e-30 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
quettagram: _Quantity[_dimensions.Mass]
"""Quettagram (Qg): 1e+27 kg. SI-opas 4; SI-opas 7.2."""
quettagramme: _Quantity[_dimensions.Mass]
"""Quettagram (Qg): 1e+27 kg. SI-opas 4; SI-opas 7.2."""
ronnagram: _Quantity[_dimensions.Mass]
"""Ronnagram (Rg): 1e+24 kg. SI-opas 4; SI-opas 7.2."""
ronnagramme: _Quantity[_dimensions.Mass]
"""Ronnagram (Rg): 1e+24 kg. SI-opas 4; SI-opas 7.2."""
yottagram: _Quantity[_dimensions.Mass]
"""Yottagram (Yg): 1e+21 kg. SI-opas 4; SI-opas 7.2."""
yottagramme: _Quantity[_dimensions.Mass]
"""Yottagram (Yg): 1e+21 kg. SI-opas 4; SI-opas 7.2."""
zettagram: _Quantity[_dimensions.Mass]
"""Zettagram (Zg): 1e+18 kg. SI-opas 4; SI-opas 7.2."""
zettagramme: _Quantity[_dimensions.Mass]
"""Zettagram (Zg): 1e+18 kg. SI-opas 4; SI-opas 7.2."""
exagram: _Quantity[_dimensions.Mass]
"""Exagram (Eg): 1e+15 kg. SI-opas 4; SI-opas 7.2."""
exagramme: _Quantity[_dimensions.Mass]
"""Exagram (Eg): 1e+15 kg. SI-opas 4; SI-opas 7.2."""
petagram: _Quantity[_dimensions.Mass]
"""Petagram (Pg): 1e+12 kg. SI-opas 4; SI-opas 7.2."""
petagramme: _Quantity[_dimensions.Mass]
"""Petagram (Pg): 1e+12 kg. SI-opas 4; SI-opas 7.2."""
teragram: _Quantity[_dimensions.Mass]
"""Teragram (Tg): 1000000000 kg. SI-opas 4; SI-opas 7.2."""
teragramme: _Quantity[_dimensions.Mass]
"""Teragram (Tg): 1000000000 kg. SI-opas 4; SI-opas 7.2."""
gigagram: _Quantity[_dimensions.Mass]
"""Gigagram (Gg): 1000000 kg. SI-opas 4; SI-opas 7.2."""
gigagramme: _Quantity[_dimensions.Mass]
"""Gigagram (Gg): 1000000 kg. SI-opas 4; SI-opas 7.2."""
megagram: _Quantity[_dimensions.Mass]
"""Megagram (Mg): 1000 kg. SI-opas 4; SI-opas 7.2."""
megagramme: _Quantity[_dimensions.Mass]
"""Megagram (Mg): 1000 kg. SI-opas 4; SI-opas 7.2."""
kilogram: _Quantity[_dimensions.Mass]
"""Kilogram (kg): 1 kg. SI-opas 4; SI-opas 7.2."""
kilogramme: _Quantity[_dimensions.Mass]
"""Kilogram (kg): 1 kg. SI-opas 4; SI-opas 7.2."""
hectogram: _Quantity[_dimensions.Mass]
"""Hectogram (hg): 0.1 kg. SI-opas 4; SI-opas 7.2."""
hectogramme: _Quantity[_dimensions.Mass]
"""Hectogram (hg): 0.1 kg. SI-opas 4; SI-opas 7.2."""
decagram: _Quantity[_dimensions.Mass]
"""Decagram (dag): 0.01 kg. SI-opas 4; SI-opas 7.2."""
decagramme: _Quantity[_dimensions.Mass]
"""Decagram (dag): 0.01 kg. SI-opas 4; SI-opas 7.2."""
decigram: _Quantity[_dimensions.Mass]
"""Decigram (dg): 0.0001 kg. SI-opas 4; SI-opas 7.2."""
decigramme: _Quantity[_dimensions.Mass]
"""Decigram (dg): 0.0001 kg. SI-opas 4; SI-opas 7.2."""
centigram: _Quantity[_dimensions.Mass]
"""Centigram (cg): 1e-05 kg. SI-opas 4; SI-opas 7.2."""
centigramme: _Quantity[_dimensions.Mass]
"""Centigram (cg): 1e-05 kg. SI-opas 4; SI-opas 7.2."""
milligram: _Quantity[_dimensions.Mass]
"""Milligram (mg): 1e-06 kg. SI-opas 4; SI-opas 7.2."""
milligramme: _Quantity[_dimensions.Mass]
"""Milligram (mg): 1e-06 kg. SI-opas 4; SI-opas 7.2."""
microgram: _Quantity[_dimensions.Mass]
"""Microgram (μg): 1e-09 kg. SI-opas 4; SI-opas 7.2."""
microgramme: _Quantity[_dimensions.Mass]
"""Microgram (μg): 1e-09 kg. SI-opas 4; SI-opas 7.2."""
nanogram: _Quantity[_dimensions.Mass]
"""Nanogram (ng): 1e-12 kg. SI-opas 4; SI-opas 7.2."""
nanogramme: _Quantity[_dimensions.Mass]
"""Nanogram (ng): 1e-12 kg. SI-opas 4; SI-opas 7.2."""
picogram: _Quantity[_dimensions.Mass]
"""Picogram (pg): 1e-15 kg. SI-opas 4; SI-opas 7.2."""
picogramme: _Quantity[_dimensions.Mass]
"""Picogram (pg): 1e-15 kg. SI-opas 4; SI-opas 7.2."""
femtogram: _Quantity[_dimensions.Mass]
"""Femtogram (fg): 1e-18 kg. SI-opas 4; SI-opas 7.2."""
femtogramme: _Quantity[_dimensions.Mass]
"""Femtogram (fg): 1e-18 kg. SI-opas 4; SI-opas 7.2."""
attogram: _Quantity[_dimensions.Mass]
"""Attogram (ag): 1e-21 kg. SI-opas 4; SI-opas 7.2."""
attogramme: _Quantity[_dimensions.Mass]
"""Attogram (ag): 1e-21 kg. SI-opas 4; SI-opas 7.2."""
zeptogram: _Quantity[_dimensions.Mass]
"""Zeptogram (zg): 1e-24 kg. SI-opas 4; SI-opas 7.2."""
zeptogramme: _Quantity[_dimensions.Mass]
"""Zeptogram (zg): 1e-24 kg. SI-opas 4; SI-opas 7.2."""
yoctogram: _Quantity[_dimensions.Mass]
"""Yoctogram (yg): 1e-27 kg. SI-opas 4; SI-opas 7.2."""
yoctogramme: _Quantity[_dimensions.Mass]
"""Yoctogram (yg): 1e-27 kg. SI-opas 4; SI-opas 7.2."""
rontogram: _Quantity[_dimensions.Mass]
"""Rontogram (rg): 1e-30 kg. SI-opas 4; SI-opas 7.2."""
rontogramme: _Quantity[_dimensions.Mass]
"""Rontogram (rg): 1e-30 kg. SI-opas 4; SI-opas 7.2."""
quectogram: _Quantity[_dimensions.Mass]
"""Quectogram (qg): 1e-33 kg. SI-opas 4; SI-opas 7.2."""
quectogramme: _Quantity[_dimensions.Mass]
"""Quectogram (qg): 1e-33 kg. SI-opas 4; SI-opas 7.2."""
quettasecond: _Quantity[_dimensions.Time]
"""Quettasecond (Qs): 1e+30 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ronnasecond: _Quantity[_dimensions.Time]
"""Ronnasecond (Rs): 1e+27 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
yottasecond: _Quantity[_dimensions.Time]
"""Yottasecond (Ys): 1e+24 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
zettasecond: _Quantity[_dimensions.Time]
"""Zettasecond (Zs): 1e+21 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
exasecond: _Quantity[_dimensions.Time]
"""Exasecond (Es): 1e+18 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
petasecond: _Quantity[_dimensions.Time]
"""Petasecond (Ps): 1e+15 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
terasecond: _Quantity[_dimensions.Time]
"""Terasecond (Ts): 1e+12 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
gigasecond: _Quantity[_dimensions.Time]
"""Gigasecond (Gs): 1000000000 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
megasecond: _Quantity[_dimensions.Time]
"""Megasecond (Ms): 1000000 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
kilosecond: _Quantity[_dimensions.Time]
"""Kilosecond (ks): 1000 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
hectosecond: _Quantity[_dimensions.Time]
"""Hectosecond (hs): 100 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
decasecond: _Quantity[_dimensions.Time]
"""Decasecond (das): 10 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
decisecond: _Quantity[_dimensions.Time]
"""Decisecond (ds): 0.1 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
centisecond: _Quantity[_dimensions.Time]
"""Centisecond (cs): 0.01 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
millisecond: _Quantity[_dimensions.Time]
"""Millisecond (ms): 0.001 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
microsecond: _Quantity[_dimensions.Time]
"""Microsecond (μs): 1e-06 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
nanosecond: _Quantity[_dimensions.Time]
"""Nanosecond (ns): 1e-09 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
picosecond: _Quantity[_dimensions.Time]
"""Picosecond (ps): 1e-12 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
femtosecond: _Quantity[_dimensions.Time]
"""Femtosecond (fs): 1e-15 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
attosecond: _Quantity[_dimensions.Time]
"""Attosecond (as): 1e-18 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
zeptosecond: _Quantity[_dimensions.Time]
"""Zeptosecond (zs): 1e-21 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
yoctosecond: _Quantity[_dimensions.Time]
"""Yoctosecond (ys): 1e-24 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
rontosecond: _Quantity[_dimensions.Time]
"""Rontosecond (rs): 1e-27 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
quectosecond: _Quantity[_dimensions.Time]
"""Quectosecond (qs): 1e-30 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
quettaampere: _Quantity[_dimensions.ElectricCurrent]
"""Quettaampere (QA): 1e+30 A. SI-opas 3; SI-opas 7.4."""
quettaamp: _Quantity[_dimensions.ElectricCurrent]
"""Quettaampere (QA): 1e+30 A. SI-opas 3; SI-opas 7.4."""
ronnaampere: _Quantity[_dimensions.ElectricCurrent]
"""Ronnaampere (RA): 1e+27 A. SI-opas 3; SI-opas 7.4."""
ronnaamp: _Quantity[_dimensions.ElectricCurrent]
"""Ronnaampere (RA): 1e+27 A. SI-opas 3; SI-opas 7.4."""
yottaampere: _Quantity[_dimensions.ElectricCurrent]
"""Yottaampere (YA): 1e+24 A. SI-opas 3; SI-opas 7.4."""
yottaamp: _Quantity[_dimensions.ElectricCurrent]
"""Yottaampere (YA): 1e+24 A. SI-opas 3; SI-opas 7.4."""
zettaampere: _Quantity[_dimensions.ElectricCurrent]
"""Zettaampere (ZA): 1e+21 A. SI-opas 3; SI-opas 7.4."""
zettaamp: _Quantity[_dimensions.ElectricCurrent]
"""Zettaampere (ZA): 1e+21 A. SI-opas 3; SI-opas 7.4."""
exaampere: _Quantity[_dimensions.ElectricCurrent]
"""Exaampere (EA): 1e+18 A. SI-opas 3; SI-opas 7.4."""
exaamp: _Quantity[_dimensions.ElectricCurrent]
"""Exaampere (EA): 1e+18 A. SI-opas 3; SI-opas 7.4."""
petaampere: _Quantity[_dimensions.ElectricCurrent]
"""Petaampere (PA): 1e+15 A. SI-opas 3; SI-opas 7.4."""
petaamp: _Quantity[_dimensions.ElectricCurrent]
"""Petaampere (PA): 1e+15 A. SI-opas 3; SI-opas 7.4."""
teraampere: _Quantity[_dimensions.ElectricCurrent]
"""Teraampere (TA): 1e+12 A. SI-opas 3; SI-opas 7.4."""
teraamp: _Quantity[_dimensions.ElectricCurrent]
"""Teraampere (TA): 1e+12 A. SI-opas 3; SI-opas 7.4."""
gigaampere: _Quantity[_dimensions.ElectricCurrent]
"""Gigaampere (GA): 1000000000 A. SI-opas 3; SI-opas 7.4."""
gigaamp: _Quantity[_dimensions.ElectricCurrent]
"""Gigaampere (GA): 1000000000 A. SI-opas 3; SI-opas 7.4."""
megaampere: _Quantity[_dimensions.ElectricCurrent]
"""Megaampere (MA): 1000000 A. SI-opas 3; SI-opas 7.4."""
megaamp: _Quantity[_dimensions.ElectricCurrent]
"""Megaampere (MA): 1000000 A. SI-opas 3; SI-opas 7.4."""
kiloampere: _Quantity[_dimensions.ElectricCurrent]
"""Kiloampere (kA): 1000 A. SI-opas 3; SI-opas 7.4."""
kiloamp: _Quantity[_dimensions.ElectricCurrent]
"""Kiloampere (kA): 1000 A. SI-opas 3; SI-opas 7.4."""
hectoampere: _Quantity[_dimensions.ElectricCurrent]
"""Hectoampere (hA): 100 A. SI-opas 3; SI-opas 7.4."""
hectoamp: _Quantity[_dimensions.ElectricCurrent]
"""Hectoampere (hA): 100 A. SI-opas 3; SI-opas 7.4."""
decaampere: _Quantity[_dimensions.ElectricCurrent]
"""Decaampere (daA): 10 A. SI-opas 3; SI-opas 7.4."""
decaamp: _Quantity[_dimensions.ElectricCurrent]
"""Decaampere (daA): 10 A. SI-opas 3; SI-opas 7.4."""
deciampere: _Quantity[_dimensions.ElectricCurrent]
"""Deciampere (dA): 0.1 A. SI-opas 3; SI-opas 7.4."""
deciamp: _Quantity[_dimensions.ElectricCurrent]
"""Deciampere (dA): 0.1 A. SI-opas 3; SI-opas 7.4."""
centiampere: _Quantity[_dimensions.ElectricCurrent]
"""Centiampere (cA): 0.01 A. SI-opas 3; SI-opas 7.4."""
centiamp: _Quantity[_dimensions.ElectricCurrent]
"""Centiampere (cA): 0.01 A. SI-opas 3; SI-opas 7.4."""
milliampere: _Quantity[_dimensions.ElectricCurrent]
"""Milliampere (mA): 0.001 A. SI-opas 3; SI-opas 7.4."""
milliamp: _Quantity[_dimensions.ElectricCurrent]
"""Milliampere (mA): 0.001 A. SI-opas 3; SI-opas 7.4."""
microampere: _Quantity[_dimensions.ElectricCurrent]
"""Microampere (μA): 1e-06 A. SI-opas 3; SI-opas 7.4."""
microamp: _Quantity[_dimensions.ElectricCurrent]
"""Microampere (μA): 1e-06 A. SI-opas 3; SI-opas 7.4."""
nanoampere: _Quantity[_dimensions.ElectricCurrent]
"""Nanoampere (nA): 1e-09 A. SI-opas 3; SI-opas 7.4."""
nanoamp: _Quantity[_dimensions.ElectricCurrent]
"""Nanoampere (nA): 1e-09 A. SI-opas 3; SI-opas 7.4."""
picoampere: _Quantity[_dimensions.ElectricCurrent]
"""Picoampere (pA): 1e-12 A. SI-opas 3; SI-opas 7.4."""
picoamp: _Quantity[_dimensions.ElectricCurrent]
"""Picoampere (pA): 1e-12 A. SI-opas 3; SI-opas 7.4."""
femtoampere: _Quantity[_dimensions.ElectricCurrent]
"""Femtoampere (fA): 1e-15 A. SI-opas 3; SI-opas 7.4."""
femtoamp: _Quantity[_dimensions.ElectricCurrent]
"""Femtoampere (fA): 1e-15 A. SI-opas 3; SI-opas 7.4."""
attoampere: _Quantity[_dimensions.ElectricCurrent]
"""Attoampere (aA): 1e-18 A. SI-opas 3; SI-opas 7.4."""
attoamp: _Quantity[_dimensions.ElectricCurrent]
"""Attoampere (aA): 1e-18 A. SI-opas 3; SI-opas 7.4."""
zeptoampere: _Quantity[_dimensions.ElectricCurrent]
"""Zeptoampere (zA): 1e-21 A. SI-opas 3; SI-opas 7.4."""
zeptoamp: _Quantity[_dimensions.ElectricCurrent]
"""Zeptoampere (zA): 1e-21 A. SI-opas 3; SI-opas 7.4."""
yoctoampere: _Quantity[_dimensions.ElectricCurrent]
"""Yoctoampere (yA): 1e-24 A. SI-opas 3; SI-opas 7.4."""
yoctoamp: _Quantity[_dimensions.ElectricCurrent]
"""Yoctoampere (yA): 1e-24 A. SI-opas 3; SI-opas 7.4."""
rontoampere: _Quantity[_dimensions.ElectricCurrent]
"""Rontoampere (rA): 1e-27 A. SI-opas 3; SI-opas 7.4."""
rontoamp: _Quantity[_dimensions.ElectricCurrent]
"""Rontoampere (rA): 1e-27 A. SI-opas 3; SI-opas 7.4."""
quectoampere: _Quantity[_dimensions.ElectricCurrent]
"""Quectoampere (qA): 1e-30 A. SI-opas 3; SI-opas 7.4."""
quectoamp: _Quantity[_dimensions.ElectricCurrent]
"""Quectoampere (qA): 1e-30 A. SI-opas 3; SI-opas 7.4."""
quettakelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Quettakelvin (QK): 1e+30 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
ronnakelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Ronnakelvin (RK): 1e+27 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
yottakelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Yottakelvin (YK): 1e+24 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
zettakelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Zettakelvin (ZK): 1e+21 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
exakelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Exakelvin (EK): 1e+18 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
petakelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Petakelvin (PK): 1e+15 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
terakelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Terakelvin (TK): 1e+12 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
gigakelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Gigakelvin (GK): 1000000000 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
megakelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Megakelvin (MK): 1000000 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
kilokelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Kilokelvin (kK): 1000 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
hectokelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Hectokelvin (hK): 100 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
decakelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Decakelvin (daK): 10 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
decikelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Decikelvin (dK): 0.1 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
centikelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Centikelvin (cK): 0.01 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
millikelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Millikelvin (mK): 0.001 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
microkelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Microkelvin (μK): 1e-06 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
nanokelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Nanokelvin (nK): 1e-09 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
picokelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Picokelvin (pK): 1e-12 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
femtokelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Femtokelvin (fK): 1e-15 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
attokelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Attokelvin (aK): 1e-18 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
zeptokelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Zeptokelvin (zK): 1e-21 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
yoctokelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Yoctokelvin (yK): 1e-24 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
rontokelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Rontokelvin (rK): 1e-27 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
quectokelvin: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Quectokelvin (qK): 1e-30 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
quettamole: _Quantity[_dimensions.AmountOfSubstance]
"""Quettamole (Qmol): 1e+30 mol. SI-opas 3; SI-opas 7.7."""
ronnamole: _Quantity[_dimensions.AmountOfSubstance]
"""Ronnamole (Rmol): 1e+27 mol. SI-opas 3; SI-opas 7.7."""
yottamole: _Quantity[_dimensions.AmountOfSubstance]
"""Yottamole (Ymol): 1e+24 mol. SI-opas 3; SI-opas 7.7."""
zettamole: _Quantity[_dimensions.AmountOfSubstance]
"""Zettamole (Zmol): 1e+21 mol. SI-opas 3; SI-opas 7.7."""
examole: _Quantity[_dimensions.AmountOfSubstance]
"""Examole (Emol): 1e+18 mol. SI-opas 3; SI-opas 7.7."""
petamole: _Quantity[_dimensions.AmountOfSubstance]
"""Petamole (Pmol): 1e+15 mol. SI-opas 3; SI-opas 7.7."""
teramole: _Quantity[_dimensions.AmountOfSubstance]
"""Teramole (Tmol): 1e+12 mol. SI-opas 3; SI-opas 7.7."""
gigamole: _Quantity[_dimensions.AmountOfSubstance]
"""Gigamole (Gmol): 1000000000 mol. SI-opas 3; SI-opas 7.7."""
megamole: _Quantity[_dimensions.AmountOfSubstance]
"""Megamole (Mmol): 1000000 mol. SI-opas 3; SI-opas 7.7."""
kilomole: _Quantity[_dimensions.AmountOfSubstance]
"""Kilomole (kmol): 1000 mol. SI-opas 3; SI-opas 7.7."""
hectomole: _Quantity[_dimensions.AmountOfSubstance]
"""Hectomole (hmol): 100 mol. SI-opas 3; SI-opas 7.7."""
decamole: _Quantity[_dimensions.AmountOfSubstance]
"""Decamole (damol): 10 mol. SI-opas 3; SI-opas 7.7."""
decimole: _Quantity[_dimensions.AmountOfSubstance]
"""Decimole (dmol): 0.1 mol. SI-opas 3; SI-opas 7.7."""
centimole: _Quantity[_dimensions.AmountOfSubstance]
"""Centimole (cmol): 0.01 mol. SI-opas 3; SI-opas 7.7."""
millimole: _Quantity[_dimensions.AmountOfSubstance]
"""Millimole (mmol): 0.001 mol. SI-opas 3; SI-opas 7.7."""
micromole: _Quantity[_dimensions.AmountOfSubstance]
"""Micromole (μmol): 1e-06 mol. SI-opas 3; SI-opas 7.7."""
nanomole: _Quantity[_dimensions.AmountOfSubstance]
"""Nanomole (nmol): 1e-09 mol. SI-opas 3; SI-opas 7.7."""
picomole: _Quantity[_dimensions.AmountOfSubstance]
"""Picomole (pmol): 1e-12 mol. SI-opas 3; SI-opas 7.7."""
femtomole: _Quantity[_dimensions.AmountOfSubstance]
"""Femtomole (fmol): 1e-15 mol. SI-opas 3; SI-opas 7.7."""
attomole: _Quantity[_dimensions.AmountOfSubstance]
"""Attomole (amol): 1e-18 mol. SI-opas 3; SI-opas 7.7."""
zeptomole: _Quantity[_dimensions.AmountOfSubstance]
"""Zeptomole (zmol): 1e-21 mol. SI-opas 3; SI-opas 7.7."""
yoctomole: _Quantity[_dimensions.AmountOfSubstance]
"""Yoctomole (ymol): 1e-24 mol. SI-opas 3; SI-opas 7.7."""
rontomole: _Quantity[_dimensions.AmountOfSubstance]
"""Rontomole (rmol): 1e-27 mol. SI-opas 3; SI-opas 7.7."""
quectomole: _Quantity[_dimensions.AmountOfSubstance]
"""Quectomole (qmol): 1e-30 mol. SI-opas 3; SI-opas 7.7."""
quettacandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Quettacandela (Qcd): 1e+30 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
ronnacandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Ronnacandela (Rcd): 1e+27 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
yottacandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Yottacandela (Ycd): 1e+24 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
zettacandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Zettacandela (Zcd): 1e+21 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
exacandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Exacandela (Ecd): 1e+18 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
petacandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Petacandela (Pcd): 1e+15 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
teracandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Teracandela (Tcd): 1e+12 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
gigacandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Gigacandela (Gcd): 1000000000 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
megacandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Megacandela (Mcd): 1000000 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
kilocandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Kilocandela (kcd): 1000 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
hectocandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Hectocandela (hcd): 100 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
decacandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Decacandela (dacd): 10 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
decicandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Decicandela (dcd): 0.1 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
centicandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Centicandela (ccd): 0.01 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
millicandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Millicandela (mcd): 0.001 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
microcandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Microcandela (μcd): 1e-06 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
nanocandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Nanocandela (ncd): 1e-09 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
picocandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Picocandela (pcd): 1e-12 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
femtocandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Femtocandela (fcd): 1e-15 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
attocandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Attocandela (acd): 1e-18 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
zeptocandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Zeptocandela (zcd): 1e-21 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
yoctocandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Yoctocandela (ycd): 1e-24 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
rontocandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Rontocandela (rcd): 1e-27 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
quectocandela: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Quectocandela (qcd): 1e-30 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
quettaradian: _Quantity[_dimensions.PlaneAngle]
"""Quettaradian (Qrad): 1e+30 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
ronnaradian: _Quantity[_dimensions.PlaneAngle]
"""Ronnaradian (Rrad): 1e+27 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
yottaradian: _Quantity[_dimensions.PlaneAngle]
"""Yottaradian (Yrad): 1e+24 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
zettaradian: _Quantity[_dimensions.PlaneAngle]
"""Zettaradian (Zrad): 1e+21 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
exaradian: _Quantity[_dimensions.PlaneAngle]
"""Exaradian (Erad): 1e+18 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
petaradian: _Quantity[_dimensions.PlaneAngle]
"""Petaradian (Prad): 1e+15 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
teraradian: _Quantity[_dimensions.PlaneAngle]
"""Teraradian (Trad): 1e+12 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
gigaradian: _Quantity[_dimensions.PlaneAngle]
"""Gigaradian (Grad): 1000000000 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
megaradian: _Quantity[_dimensions.PlaneAngle]
"""Megaradian (Mrad): 1000000 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
kiloradian: _Quantity[_dimensions.PlaneAngle]
"""Kiloradian (krad): 1000 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
hectoradian: _Quantity[_dimensions.PlaneAngle]
"""Hectoradian (hrad): 100 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
decaradian: _Quantity[_dimensions.PlaneAngle]
"""Decaradian (darad): 10 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
deciradian: _Quantity[_dimensions.PlaneAngle]
"""Deciradian (drad): 0.1 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
centiradian: _Quantity[_dimensions.PlaneAngle]
"""Centiradian (crad): 0.01 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
milliradian: _Quantity[_dimensions.PlaneAngle]
"""Milliradian (mrad): 0.001 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
microradian: _Quantity[_dimensions.PlaneAngle]
"""Microradian (μrad): 1e-06 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
nanoradian: _Quantity[_dimensions.PlaneAngle]
"""Nanoradian (nrad): 1e-09 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
picoradian: _Quantity[_dimensions.PlaneAngle]
"""Picoradian (prad): 1e-12 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
femtoradian: _Quantity[_dimensions.PlaneAngle]
"""Femtoradian (frad): 1e-15 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
attoradian: _Quantity[_dimensions.PlaneAngle]
"""Attoradian (arad): 1e-18 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
zeptoradian: _Quantity[_dimensions.PlaneAngle]
"""Zeptoradian (zrad): 1e-21 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
yoctoradian: _Quantity[_dimensions.PlaneAngle]
"""Yoctoradian (yrad): 1e-24 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
rontoradian: _Quantity[_dimensions.PlaneAngle]
"""Rontoradian (rrad): 1e-27 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
quectoradian: _Quantity[_dimensions.PlaneAngle]
"""Quectoradian (qrad): 1e-30 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
quettasteradian: _Quantity[_dimensions.SolidAngle]
"""Quettasteradian (Qsr): 1e+30 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
ronnasteradian: _Quantity[_dimensions.SolidAngle]
"""Ronnasteradian (Rsr): 1e+27 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
yottasteradian: _Quantity[_dimensions.SolidAngle]
"""Yottasteradian (Ysr): 1e+24 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
zettasteradian: _Quantity[_dimensions.SolidAngle]
"""Zettasteradian (Zsr): 1e+21 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
exasteradian: _Quantity[_dimensions.SolidAngle]
"""Exasteradian (Esr): 1e+18 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
petasteradian: _Quantity[_dimensions.SolidAngle]
"""Petasteradian (Psr): 1e+15 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
terasteradian: _Quantity[_dimensions.SolidAngle]
"""Terasteradian (Tsr): 1e+12 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
gigasteradian: _Quantity[_dimensions.SolidAngle]
"""Gigasteradian (Gsr): 1000000000 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
megasteradian: _Quantity[_dimensions.SolidAngle]
"""Megasteradian (Msr): 1000000 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
kilosteradian: _Quantity[_dimensions.SolidAngle]
"""Kilosteradian (ksr): 1000 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
hectosteradian: _Quantity[_dimensions.SolidAngle]
"""Hectosteradian (hsr): 100 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
decasteradian: _Quantity[_dimensions.SolidAngle]
"""Decasteradian (dasr): 10 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
decisteradian: _Quantity[_dimensions.SolidAngle]
"""Decisteradian (dsr): 0.1 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
centisteradian: _Quantity[_dimensions.SolidAngle]
"""Centisteradian (csr): 0.01 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
millisteradian: _Quantity[_dimensions.SolidAngle]
"""Millisteradian (msr): 0.001 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
microsteradian: _Quantity[_dimensions.SolidAngle]
"""Microsteradian (μsr): 1e-06 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
nanosteradian: _Quantity[_dimensions.SolidAngle]
"""Nanosteradian (nsr): 1e-09 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
picosteradian: _Quantity[_dimensions.SolidAngle]
"""Picosteradian (psr): 1e-12 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
femtosteradian: _Quantity[_dimensions.SolidAngle]
"""Femtosteradian (fsr): 1e-15 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
attosteradian: _Quantity[_dimensions.SolidAngle]
"""Attosteradian (asr): 1e-18 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
zeptosteradian: _Quantity[_dimensions.SolidAngle]
"""Zeptosteradian (zsr): 1e-21 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
yoctosteradian: _Quantity[_dimensions.SolidAngle]
"""Yoctosteradian (ysr): 1e-24 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
rontosteradian: _Quantity[_dimensions.SolidAngle]
"""Rontosteradian (rsr): 1e-27 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
quectosteradian: _Quantity[_dimensions.SolidAngle]
"""Quectosteradian (qsr): 1e-30 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
quettahertz: _Quantity[_dimensions.Frequency]
"""Quettahertz (QHz): 1e+30 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
ronnahertz: _Quantity[_dimensions.Frequency]
"""Ronnahertz (RHz): 1e+27 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
yottahertz: _Quantity[_dimensions.Frequency]
"""Yottahertz (YHz): 1e+24 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
zettahertz: _Quantity[_dimensions.Frequency]
"""Zettahertz (ZHz): 1e+21 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
exahertz: _Quantity[_dimensions.Frequency]
"""Exahertz (EHz): 1e+18 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
petahertz: _Quantity[_dimensions.Frequency]
"""Petahertz (PHz): 1e+15 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
terahertz: _Quantity[_dimensions.Frequency]
"""Terahertz (THz): 1e+12 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
gigahertz: _Quantity[_dimensions.Frequency]
"""Gigahertz (GHz): 1000000000 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
megahertz: _Quantity[_dimensions.Frequency]
"""Megahertz (MHz): 1000000 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
kilohertz: _Quantity[_dimensions.Frequency]
"""Kilohertz (kHz): 1000 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
hectohertz: _Quantity[_dimensions.Frequency]
"""Hectohertz (hHz): 100 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
decahertz: _Quantity[_dimensions.Frequency]
"""Decahertz (daHz): 10 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
decihertz: _Quantity[_dimensions.Frequency]
"""Decihertz (dHz): 0.1 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
centihertz: _Quantity[_dimensions.Frequency]
"""Centihertz (cHz): 0.01 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
millihertz: _Quantity[_dimensions.Frequency]
"""Millihertz (mHz): 0.001 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
microhertz: _Quantity[_dimensions.Frequency]
"""Microhertz (μHz): 1e-06 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
nanohertz: _Quantity[_dimensions.Frequency]
"""Nanohertz (nHz): 1e-09 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
picohertz: _Quantity[_dimensions.Frequency]
"""Picohertz (pHz): 1e-12 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
femtohertz: _Quantity[_dimensions.Frequency]
"""Femtohertz (fHz): 1e-15 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
attohertz: _Quantity[_dimensions.Frequency]
"""Attohertz (aHz): 1e-18 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
zeptohertz: _Quantity[_dimensions.Frequency]
"""Zeptohertz (zHz): 1e-21 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
yoctohertz: _Quantity[_dimensions.Frequency]
"""Yoctohertz (yHz): 1e-24 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
rontohertz: _Quantity[_dimensions.Frequency]
"""Rontohertz (rHz): 1e-27 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
quectohertz: _Quantity[_dimensions.Frequency]
"""Quectohertz (qHz): 1e-30 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
quettanewton: _Quantity[_dimensions.Force]
"""Quettanewton (QN): 1e+30 N. SI-opas 3; SI-opas 7.2."""
ronnanewton: _Quantity[_dimensions.Force]
"""Ronnanewton (RN): 1e+27 N. SI-opas 3; SI-opas 7.2."""
yottanewton: _Quantity[_dimensions.Force]
"""Yottanewton (YN): 1e+24 N. SI-opas 3; SI-opas 7.2."""
zettanewton: _Quantity[_dimensions.Force]
"""Zettanewton (ZN): 1e+21 N. SI-opas 3; SI-opas 7.2."""
exanewton: _Quantity[_dimensions.Force]
"""Exanewton (EN): 1e+18 N. SI-opas 3; SI-opas 7.2."""
petanewton: _Quantity[_dimensions.Force]
"""Petanewton (PN): 1e+15 N. SI-opas 3; SI-opas 7.2."""
teranewton: _Quantity[_dimensions.Force]
"""Teranewton (TN): 1e+12 N. SI-opas 3; SI-opas 7.2."""
giganewton: _Quantity[_dimensions.Force]
"""Giganewton (GN): 1000000000 N. SI-opas 3; SI-opas 7.2."""
meganewton: _Quantity[_dimensions.Force]
"""Meganewton (MN): 1000000 N. SI-opas 3; SI-opas 7.2."""
kilonewton: _Quantity[_dimensions.Force]
"""Kilonewton (kN): 1000 N. SI-opas 3; SI-opas 7.2."""
hectonewton: _Quantity[_dimensions.Force]
"""Hectonewton (hN): 100 N. SI-opas 3; SI-opas 7.2."""
decanewton: _Quantity[_dimensions.Force]
"""Decanewton (daN): 10 N. SI-opas 3; SI-opas 7.2."""
decinewton: _Quantity[_dimensions.Force]
"""Decinewton (dN): 0.1 N. SI-opas 3; SI-opas 7.2."""
centinewton: _Quantity[_dimensions.Force]
"""Centinewton (cN): 0.01 N. SI-opas 3; SI-opas 7.2."""
millinewton: _Quantity[_dimensions.Force]
"""Millinewton (mN): 0.001 N. SI-opas 3; SI-opas 7.2."""
micronewton: _Quantity[_dimensions.Force]
"""Micronewton (μN): 1e-06 N. SI-opas 3; SI-opas 7.2."""
nanonewton: _Quantity[_dimensions.Force]
"""Nanonewton (nN): 1e-09 N. SI-opas 3; SI-opas 7.2."""
piconewton: _Quantity[_dimensions.Force]
"""Piconewton (pN): 1e-12 N. SI-opas 3; SI-opas 7.2."""
femtonewton: _Quantity[_dimensions.Force]
"""Femtonewton (fN): 1e-15 N. SI-opas 3; SI-opas 7.2."""
attonewton: _Quantity[_dimensions.Force]
"""Attonewton (aN): 1e-18 N. SI-opas 3; SI-opas 7.2."""
zeptonewton: _Quantity[_dimensions.Force]
"""Zeptonewton (zN): 1e-21 N. SI-opas 3; SI-opas 7.2."""
yoctonewton: _Quantity[_dimensions.Force]
"""Yoctonewton (yN): 1e-24 N. SI-opas 3; SI-opas 7.2."""
rontonewton: _Quantity[_dimensions.Force]
"""Rontonewton (rN): 1e-27 N. SI-opas 3; SI-opas 7.2."""
quectonewton: _Quantity[_dimensions.Force]
"""Quectonewton (qN): 1e-30 N. SI-opas 3; SI-opas 7.2."""
quettapascal: _Quantity[_dimensions.Pressure]
"""Quettapascal (QPa): 1e+30 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
ronnapascal: _Quantity[_dimensions.Pressure]
"""Ronnapascal (RPa): 1e+27 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
yottapascal: _Quantity[_dimensions.Pressure]
"""Yottapascal (YPa): 1e+24 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
zettapascal: _Quantity[_dimensions.Pressure]
"""Zettapascal (ZPa): 1e+21 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
exapascal: _Quantity[_dimensions.Pressure]
"""Exapascal (EPa): 1e+18 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
petapascal: _Quantity[_dimensions.Pressure]
"""Petapascal (PPa): 1e+15 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
terapascal: _Quantity[_dimensions.Pressure]
"""Terapascal (TPa): 1e+12 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
gigapascal: _Quantity[_dimensions.Pressure]
"""Gigapascal (GPa): 1000000000 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
megapascal: _Quantity[_dimensions.Pressure]
"""Megapascal (MPa): 1000000 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
kilopascal: _Quantity[_dimensions.Pressure]
"""Kilopascal (kPa): 1000 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
hectopascal: _Quantity[_dimensions.Pressure]
"""Hectopascal (hPa): 100 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
decapascal: _Quantity[_dimensions.Pressure]
"""Decapascal (daPa): 10 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
decipascal: _Quantity[_dimensions.Pressure]
"""Decipascal (dPa): 0.1 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
centipascal: _Quantity[_dimensions.Pressure]
"""Centipascal (cPa): 0.01 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
millipascal: _Quantity[_dimensions.Pressure]
"""Millipascal (mPa): 0.001 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
micropascal: _Quantity[_dimensions.Pressure]
"""Micropascal (μPa): 1e-06 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
nanopascal: _Quantity[_dimensions.Pressure]
"""Nanopascal (nPa): 1e-09 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
picopascal: _Quantity[_dimensions.Pressure]
"""Picopascal (pPa): 1e-12 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
femtopascal: _Quantity[_dimensions.Pressure]
"""Femtopascal (fPa): 1e-15 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
attopascal: _Quantity[_dimensions.Pressure]
"""Attopascal (aPa): 1e-18 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
zeptopascal: _Quantity[_dimensions.Pressure]
"""Zeptopascal (zPa): 1e-21 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
yoctopascal: _Quantity[_dimensions.Pressure]
"""Yoctopascal (yPa): 1e-24 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
rontopascal: _Quantity[_dimensions.Pressure]
"""Rontopascal (rPa): 1e-27 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
quectopascal: _Quantity[_dimensions.Pressure]
"""Quectopascal (qPa): 1e-30 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
quettajoule: _Quantity[_dimensions.Energy]
"""Quettajoule (QJ): 1e+30 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
ronnajoule: _Quantity[_dimensions.Energy]
"""Ronnajoule (RJ): 1e+27 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
yottajoule: _Quantity[_dimensions.Energy]
"""Yottajoule (YJ): 1e+24 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
zettajoule: _Quantity[_dimensions.Energy]
"""Zettajoule (ZJ): 1e+21 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
exajoule: _Quantity[_dimensions.Energy]
"""Exajoule (EJ): 1e+18 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
petajoule: _Quantity[_dimensions.Energy]
"""Petajoule (PJ): 1e+15 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
terajoule: _Quantity[_dimensions.Energy]
"""Terajoule (TJ): 1e+12 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
gigajoule: _Quantity[_dimensions.Energy]
"""Gigajoule (GJ): 1000000000 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
megajoule: _Quantity[_dimensions.Energy]
"""Megajoule (MJ): 1000000 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
kilojoule: _Quantity[_dimensions.Energy]
"""Kilojoule (kJ): 1000 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
hectojoule: _Quantity[_dimensions.Energy]
"""Hectojoule (hJ): 100 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
decajoule: _Quantity[_dimensions.Energy]
"""Decajoule (daJ): 10 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
decijoule: _Quantity[_dimensions.Energy]
"""Decijoule (dJ): 0.1 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
centijoule: _Quantity[_dimensions.Energy]
"""Centijoule (cJ): 0.01 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
millijoule: _Quantity[_dimensions.Energy]
"""Millijoule (mJ): 0.001 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
microjoule: _Quantity[_dimensions.Energy]
"""Microjoule (μJ): 1e-06 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
nanojoule: _Quantity[_dimensions.Energy]
"""Nanojoule (nJ): 1e-09 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
picojoule: _Quantity[_dimensions.Energy]
"""Picojoule (pJ): 1e-12 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
femtojoule: _Quantity[_dimensions.Energy]
"""Femtojoule (fJ): 1e-15 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
attojoule: _Quantity[_dimensions.Energy]
"""Attojoule (aJ): 1e-18 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
zeptojoule: _Quantity[_dimensions.Energy]
"""Zeptojoule (zJ): 1e-21 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
yoctojoule: _Quantity[_dimensions.Energy]
"""Yoctojoule (yJ): 1e-24 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
rontojoule: _Quantity[_dimensions.Energy]
"""Rontojoule (rJ): 1e-27 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
quectojoule: _Quantity[_dimensions.Energy]
"""Quectojoule (qJ): 1e-30 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
quettawatt: _Quantity[_dimensions.Power]
"""Quettawatt (QW): 1e+30 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
ronnawatt: _Quantity[_dimensions.Power]
"""Ronnawatt (RW): 1e+27 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
yottawatt: _Quantity[_dimensions.Power]
"""Yottawatt (YW): 1e+24 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
zettawatt: _Quantity[_dimensions.Power]
"""Zettawatt (ZW): 1e+21 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
exawatt: _Quantity[_dimensions.Power]
"""Exawatt (EW): 1e+18 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
petawatt: _Quantity[_dimensions.Power]
"""Petawatt (PW): 1e+15 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
terawatt: _Quantity[_dimensions.Power]
"""Terawatt (TW): 1e+12 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
gigawatt: _Quantity[_dimensions.Power]
"""Gigawatt (GW): 1000000000 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
megawatt: _Quantity[_dimensions.Power]
"""Megawatt (MW): 1000000 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
kilowatt: _Quantity[_dimensions.Power]
"""Kilowatt (kW): 1000 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
hectowatt: _Quantity[_dimensions.Power]
"""Hectowatt (hW): 100 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
decawatt: _Quantity[_dimensions.Power]
"""Decawatt (daW): 10 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
deciwatt: _Quantity[_dimensions.Power]
"""Deciwatt (dW): 0.1 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
centiwatt: _Quantity[_dimensions.Power]
"""Centiwatt (cW): 0.01 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
milliwatt: _Quantity[_dimensions.Power]
"""Milliwatt (mW): 0.001 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
microwatt: _Quantity[_dimensions.Power]
"""Microwatt (μW): 1e-06 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
nanowatt: _Quantity[_dimensions.Power]
"""Nanowatt (nW): 1e-09 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
picowatt: _Quantity[_dimensions.Power]
"""Picowatt (pW): 1e-12 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
femtowatt: _Quantity[_dimensions.Power]
"""Femtowatt (fW): 1e-15 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
attowatt: _Quantity[_dimensions.Power]
"""Attowatt (aW): 1e-18 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
zeptowatt: _Quantity[_dimensions.Power]
"""Zeptowatt (zW): 1e-21 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
yoctowatt: _Quantity[_dimensions.Power]
"""Yoctowatt (yW): 1e-24 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
rontowatt: _Quantity[_dimensions.Power]
"""Rontowatt (rW): 1e-27 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
quectowatt: _Quantity[_dimensions.Power]
"""Quectowatt (qW): 1e-30 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
quettacoulomb: _Quantity[_dimensions.ElectricCharge]
"""Quettacoulomb (QC): 1e+30 C. SI-opas 3; SI-opas 7.4."""
ronnacoulomb: _Quantity[_dimensions.ElectricCharge]
"""Ronnacoulomb (RC): 1e+27 C. SI-opas 3; SI-opas 7.4."""
yottacoulomb: _Quantity[_dimensions.ElectricCharge]
"""Yottacoulomb (YC): 1e+24 C. SI-opas 3; SI-opas 7.4."""
zettacoulomb: _Quantity[_dimensions.ElectricCharge]
"""Zettacoulomb (ZC): 1e+21 C. SI-opas 3; SI-opas 7.4."""
exacoulomb: _Quantity[_dimensions.ElectricCharge]
"""Exacoulomb (EC): 1e+18 C. SI-opas 3; SI-opas 7.4."""
petacoulomb: _Quantity[_dimensions.ElectricCharge]
"""Petacoulomb (PC): 1e+15 C. SI-opas 3; SI-opas 7.4."""
teracoulomb: _Quantity[_dimensions.ElectricCharge]
"""Teracoulomb (TC): 1e+12 C. SI-opas 3; SI-opas 7.4."""
gigacoulomb: _Quantity[_dimensions.ElectricCharge]
"""Gigacoulomb (GC): 1000000000 C. SI-opas 3; SI-opas 7.4."""
megacoulomb: _Quantity[_dimensions.ElectricCharge]
"""Megacoulomb (MC): 1000000 C. SI-opas 3; SI-opas 7.4."""
kilocoulomb: _Quantity[_dimensions.ElectricCharge]
"""Kilocoulomb (kC): 1000 C. SI-opas 3; SI-opas 7.4."""
hectocoulomb: _Quantity[_dimensions.ElectricCharge]
"""Hectocoulomb (hC): 100 C. SI-opas 3; SI-opas 7.4."""
decacoulomb: _Quantity[_dimensions.ElectricCharge]
"""Decacoulomb (daC): 10 C. SI-opas 3; SI-opas 7.4."""
decicoulomb: _Quantity[_dimensions.ElectricCharge]
"""Decicoulomb (dC): 0.1 C. SI-opas 3; SI-opas 7.4."""
centicoulomb: _Quantity[_dimensions.ElectricCharge]
"""Centicoulomb (cC): 0.01 C. SI-opas 3; SI-opas 7.4."""
millicoulomb: _Quantity[_dimensions.ElectricCharge]
"""Millicoulomb (mC): 0.001 C. SI-opas 3; SI-opas 7.4."""
microcoulomb: _Quantity[_dimensions.ElectricCharge]
"""Microcoulomb (μC): 1e-06 C. SI-opas 3; SI-opas 7.4."""
nanocoulomb: _Quantity[_dimensions.ElectricCharge]
"""Nanocoulomb (nC): 1e-09 C. SI-opas 3; SI-opas 7.4."""
picocoulomb: _Quantity[_dimensions.ElectricCharge]
"""Picocoulomb (pC): 1e-12 C. SI-opas 3; SI-opas 7.4."""
femtocoulomb: _Quantity[_dimensions.ElectricCharge]
"""Femtocoulomb (fC): 1e-15 C. SI-opas 3; SI-opas 7.4."""
attocoulomb: _Quantity[_dimensions.ElectricCharge]
"""Attocoulomb (aC): 1e-18 C. SI-opas 3; SI-opas 7.4."""
zeptocoulomb: _Quantity[_dimensions.ElectricCharge]
"""Zeptocoulomb (zC): 1e-21 C. SI-opas 3; SI-opas 7.4."""
yoctocoulomb: _Quantity[_dimensions.ElectricCharge]
"""Yoctocoulomb (yC): 1e-24 C. SI-opas 3; SI-opas 7.4."""
rontocoulomb: _Quantity[_dimensions.ElectricCharge]
"""Rontocoulomb (rC): 1e-27 C. SI-opas 3; SI-opas 7.4."""
quectocoulomb: _Quantity[_dimensions.ElectricCharge]
"""Quectocoulomb (qC): 1e-30 C. SI-opas 3; SI-opas 7.4."""
quettavolt: _Quantity[_dimensions.Voltage]
"""Quettavolt (QV): 1e+30 V. SI-opas 3; SI-opas 7.4."""
ronnavolt: _Quantity[_dimensions.Voltage]
"""Ronnavolt (RV): 1e+27 V. SI-opas 3; SI-opas 7.4."""
yottavolt: _Quantity[_dimensions.Voltage]
"""Yottavolt (YV): 1e+24 V. SI-opas 3; SI-opas 7.4."""
zettavolt: _Quantity[_dimensions.Voltage]
"""Zettavolt (ZV): 1e+21 V. SI-opas 3; SI-opas 7.4."""
exavolt: _Quantity[_dimensions.Voltage]
"""Exavolt (EV): 1e+18 V. SI-opas 3; SI-opas 7.4."""
petavolt: _Quantity[_dimensions.Voltage]
"""Petavolt (PV): 1e+15 V. SI-opas 3; SI-opas 7.4."""
teravolt: _Quantity[_dimensions.Voltage]
"""Teravolt (TV): 1e+12 V. SI-opas 3; SI-opas 7.4."""
gigavolt: _Quantity[_dimensions.Voltage]
"""Gigavolt (GV): 1000000000 V. SI-opas 3; SI-opas 7.4."""
megavolt: _Quantity[_dimensions.Voltage]
"""Megavolt (MV): 1000000 V. SI-opas 3; SI-opas 7.4."""
kilovolt: _Quantity[_dimensions.Voltage]
"""Kilovolt (kV): 1000 V. SI-opas 3; SI-opas 7.4."""
hectovolt: _Quantity[_dimensions.Voltage]
"""Hectovolt (hV): 100 V. SI-opas 3; SI-opas 7.4."""
decavolt: _Quantity[_dimensions.Voltage]
"""Decavolt (daV): 10 V. SI-opas 3; SI-opas 7.4."""
decivolt: _Quantity[_dimensions.Voltage]
"""Decivolt (dV): 0.1 V. SI-opas 3; SI-opas 7.4."""
centivolt: _Quantity[_dimensions.Voltage]
"""Centivolt (cV): 0.01 V. SI-opas 3; SI-opas 7.4."""
millivolt: _Quantity[_dimensions.Voltage]
"""Millivolt (mV): 0.001 V. SI-opas 3; SI-opas 7.4."""
microvolt: _Quantity[_dimensions.Voltage]
"""Microvolt (μV): 1e-06 V. SI-opas 3; SI-opas 7.4."""
nanovolt: _Quantity[_dimensions.Voltage]
"""Nanovolt (nV): 1e-09 V. SI-opas 3; SI-opas 7.4."""
picovolt: _Quantity[_dimensions.Voltage]
"""Picovolt (pV): 1e-12 V. SI-opas 3; SI-opas 7.4."""
femtovolt: _Quantity[_dimensions.Voltage]
"""Femtovolt (fV): 1e-15 V. SI-opas 3; SI-opas 7.4."""
attovolt: _Quantity[_dimensions.Voltage]
"""Attovolt (aV): 1e-18 V. SI-opas 3; SI-opas 7.4."""
zeptovolt: _Quantity[_dimensions.Voltage]
"""Zeptovolt (zV): 1e-21 V. SI-opas 3; SI-opas 7.4."""
yoctovolt: _Quantity[_dimensions.Voltage]
"""Yoctovolt (yV): 1e-24 V. SI-opas 3; SI-opas 7.4."""
rontovolt: _Quantity[_dimensions.Voltage]
"""Rontovolt (rV): 1e-27 V. SI-opas 3; SI-opas 7.4."""
quectovolt: _Quantity[_dimensions.Voltage]
"""Quectovolt (qV): 1e-30 V. SI-opas 3; SI-opas 7.4."""
quettafarad: _Quantity[_dimensions.Capacitance]
"""Quettafarad (QF): 1e+30 F. SI-opas 3; SI-opas 7.4."""
ronnafarad: _Quantity[_dimensions.Capacitance]
"""Ronnafarad (RF): 1e+27 F. SI-opas 3; SI-opas 7.4."""
yottafarad: _Quantity[_dimensions.Capacitance]
"""Yottafarad (YF): 1e+24 F. SI-opas 3; SI-opas 7.4."""
zettafarad: _Quantity[_dimensions.Capacitance]
"""Zettafarad (ZF): 1e+21 F. SI-opas 3; SI-opas 7.4."""
exafarad: _Quantity[_dimensions.Capacitance]
"""Exafarad (EF): 1e+18 F. SI-opas 3; SI-opas 7.4."""
petafarad: _Quantity[_dimensions.Capacitance]
"""Petafarad (PF): 1e+15 F. SI-opas 3; SI-opas 7.4."""
terafarad: _Quantity[_dimensions.Capacitance]
"""Terafarad (TF): 1e+12 F. SI-opas 3; SI-opas 7.4."""
gigafarad: _Quantity[_dimensions.Capacitance]
"""Gigafarad (GF): 1000000000 F. SI-opas 3; SI-opas 7.4."""
megafarad: _Quantity[_dimensions.Capacitance]
"""Megafarad (MF): 1000000 F. SI-opas 3; SI-opas 7.4."""
kilofarad: _Quantity[_dimensions.Capacitance]
"""Kilofarad (kF): 1000 F. SI-opas 3; SI-opas 7.4."""
hectofarad: _Quantity[_dimensions.Capacitance]
"""Hectofarad (hF): 100 F. SI-opas 3; SI-opas 7.4."""
decafarad: _Quantity[_dimensions.Capacitance]
"""Decafarad (daF): 10 F. SI-opas 3; SI-opas 7.4."""
decifarad: _Quantity[_dimensions.Capacitance]
"""Decifarad (dF): 0.1 F. SI-opas 3; SI-opas 7.4."""
centifarad: _Quantity[_dimensions.Capacitance]
"""Centifarad (cF): 0.01 F. SI-opas 3; SI-opas 7.4."""
millifarad: _Quantity[_dimensions.Capacitance]
"""Millifarad (mF): 0.001 F. SI-opas 3; SI-opas 7.4."""
microfarad: _Quantity[_dimensions.Capacitance]
"""Microfarad (μF): 1e-06 F. SI-opas 3; SI-opas 7.4."""
nanofarad: _Quantity[_dimensions.Capacitance]
"""Nanofarad (nF): 1e-09 F. SI-opas 3; SI-opas 7.4."""
picofarad: _Quantity[_dimensions.Capacitance]
"""Picofarad (pF): 1e-12 F. SI-opas 3; SI-opas 7.4."""
femtofarad: _Quantity[_dimensions.Capacitance]
"""Femtofarad (fF): 1e-15 F. SI-opas 3; SI-opas 7.4."""
attofarad: _Quantity[_dimensions.Capacitance]
"""Attofarad (aF): 1e-18 F. SI-opas 3; SI-opas 7.4."""
zeptofarad: _Quantity[_dimensions.Capacitance]
"""Zeptofarad (zF): 1e-21 F. SI-opas 3; SI-opas 7.4."""
yoctofarad: _Quantity[_dimensions.Capacitance]
"""Yoctofarad (yF): 1e-24 F. SI-opas 3; SI-opas 7.4."""
rontofarad: _Quantity[_dimensions.Capacitance]
"""Rontofarad (rF): 1e-27 F. SI-opas 3; SI-opas 7.4."""
quectofarad: _Quantity[_dimensions.Capacitance]
"""Quectofarad (qF): 1e-30 F. SI-opas 3; SI-opas 7.4."""
quettaohm: _Quantity[_dimensions.Resistance]
"""Quettaohm (QΩ): 1e+30 Ω. SI-opas 3; SI-opas 7.4."""
ronnaohm: _Quantity[_dimensions.Resistance]
"""Ronnaohm (RΩ): 1e+27 Ω. SI-opas 3; SI-opas 7.4."""
yottaohm: _Quantity[_dimensions.Resistance]
"""Yottaohm (YΩ): 1e+24 Ω. SI-opas 3; SI-opas 7.4."""
zettaohm: _Quantity[_dimensions.Resistance]
"""Zettaohm (ZΩ): 1e+21 Ω. SI-opas 3; SI-opas 7.4."""
exaohm: _Quantity[_dimensions.Resistance]
"""Exaohm (EΩ): 1e+18 Ω. SI-opas 3; SI-opas 7.4."""
petaohm: _Quantity[_dimensions.Resistance]
"""Petaohm (PΩ): 1e+15 Ω. SI-opas 3; SI-opas 7.4."""
teraohm: _Quantity[_dimensions.Resistance]
"""Teraohm (TΩ): 1e+12 Ω. SI-opas 3; SI-opas 7.4."""
gigaohm: _Quantity[_dimensions.Resistance]
"""Gigaohm (GΩ): 1000000000 Ω. SI-opas 3; SI-opas 7.4."""
megaohm: _Quantity[_dimensions.Resistance]
"""Megaohm (MΩ): 1000000 Ω. SI-opas 3; SI-opas 7.4."""
kiloohm: _Quantity[_dimensions.Resistance]
"""Kiloohm (kΩ): 1000 Ω. SI-opas 3; SI-opas 7.4."""
hectoohm: _Quantity[_dimensions.Resistance]
"""Hectoohm (hΩ): 100 Ω. SI-opas 3; SI-opas 7.4."""
decaohm: _Quantity[_dimensions.Resistance]
"""Decaohm (daΩ): 10 Ω. SI-opas 3; SI-opas 7.4."""
deciohm: _Quantity[_dimensions.Resistance]
"""Deciohm (dΩ): 0.1 Ω. SI-opas 3; SI-opas 7.4."""
centiohm: _Quantity[_dimensions.Resistance]
"""Centiohm (cΩ): 0.01 Ω. SI-opas 3; SI-opas 7.4."""
milliohm: _Quantity[_dimensions.Resistance]
"""Milliohm (mΩ): 0.001 Ω. SI-opas 3; SI-opas 7.4."""
microohm: _Quantity[_dimensions.Resistance]
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
nanoohm: _Quantity[_dimensions.Resistance]
"""Nanoohm (nΩ): 1e-09 Ω. SI-opas 3; SI-opas 7.4."""
picoohm: _Quantity[_dimensions.Resistance]
"""Picoohm (pΩ): 1e-12 Ω. SI-opas 3; SI-opas 7.4."""
femtoohm: _Quantity[_dimensions.Resistance]
"""Femtoohm (fΩ): 1e-15 Ω. SI-opas 3; SI-opas 7.4."""
attoohm: _Quantity[_dimensions.Resistance]
"""Attoohm (aΩ): 1e-18 Ω. SI-opas 3; SI-opas 7.4."""
zeptoohm: _Quantity[_dimensions.Resistance]
"""Zeptoohm (zΩ): 1e-21 Ω. SI-opas 3; SI-opas 7.4."""
yoctoohm: _Quantity[_dimensions.Resistance]
"""Yoctoohm (yΩ): 1e-24 Ω. SI-opas 3; SI-opas 7.4."""
rontoohm: _Quantity[_dimensions.Resistance]
"""Rontoohm (rΩ): 1e-27 Ω. SI-opas 3; SI-opas 7.4."""
quectoohm: _Quantity[_dimensions.Resistance]
"""Quectoohm (qΩ): 1e-30 Ω. SI-opas 3; SI-opas 7.4."""
quettasiemens: _Quantity[_dimensions.Conductance]
"""Quettasiemens (QS): 1e+30 S. SI-opas 3; SI-opas 7.4."""
ronnasiemens: _Quantity[_dimensions.Conductance]
"""Ronnasiemens (RS): 1e+27 S. SI-opas 3; SI-opas 7.4."""
yottasiemens: _Quantity[_dimensions.Conductance]
"""Yottasiemens (YS): 1e+24 S. SI-opas 3; SI-opas 7.4."""
zettasiemens: _Quantity[_dimensions.Conductance]
"""Zettasiemens (ZS): 1e+21 S. SI-opas 3; SI-opas 7.4."""
exasiemens: _Quantity[_dimensions.Conductance]
"""Exasiemens (ES): 1e+18 S. SI-opas 3; SI-opas 7.4."""
petasiemens: _Quantity[_dimensions.Conductance]
"""Petasiemens (PS): 1e+15 S. SI-opas 3; SI-opas 7.4."""
terasiemens: _Quantity[_dimensions.Conductance]
"""Terasiemens (TS): 1e+12 S. SI-opas 3; SI-opas 7.4."""
gigasiemens: _Quantity[_dimensions.Conductance]
"""Gigasiemens (GS): 1000000000 S. SI-opas 3; SI-opas 7.4."""
megasiemens: _Quantity[_dimensions.Conductance]
"""Megasiemens (MS): 1000000 S. SI-opas 3; SI-opas 7.4."""
kilosiemens: _Quantity[_dimensions.Conductance]
"""Kilosiemens (kS): 1000 S. SI-opas 3; SI-opas 7.4."""
hectosiemens: _Quantity[_dimensions.Conductance]
"""Hectosiemens (hS): 100 S. SI-opas 3; SI-opas 7.4."""
decasiemens: _Quantity[_dimensions.Conductance]
"""Decasiemens (daS): 10 S. SI-opas 3; SI-opas 7.4."""
decisiemens: _Quantity[_dimensions.Conductance]
"""Decisiemens (dS): 0.1 S. SI-opas 3; SI-opas 7.4."""
centisiemens: _Quantity[_dimensions.Conductance]
"""Centisiemens (cS): 0.01 S. SI-opas 3; SI-opas 7.4."""
millisiemens: _Quantity[_dimensions.Conductance]
"""Millisiemens (mS): 0.001 S. SI-opas 3; SI-opas 7.4."""
microsiemens: _Quantity[_dimensions.Conductance]
"""Microsiemens (μS): 1e-06 S. SI-opas 3; SI-opas 7.4."""
nanosiemens: _Quantity[_dimensions.Conductance]
"""Nanosiemens (nS): 1e-09 S. SI-opas 3; SI-opas 7.4."""
picosiemens: _Quantity[_dimensions.Conductance]
"""Picosiemens (pS): 1e-12 S. SI-opas 3; SI-opas 7.4."""
femtosiemens: _Quantity[_dimensions.Conductance]
"""Femtosiemens (fS): 1e-15 S. SI-opas 3; SI-opas 7.4."""
attosiemens: _Quantity[_dimensions.Conductance]
"""Attosiemens (aS): 1e-18 S. SI-opas 3; SI-opas 7.4."""
zeptosiemens: _Quantity[_dimensions.Conductance]
"""Zeptosiemens (zS): 1e-21 S. SI-opas 3; SI-opas 7.4."""
yoctosiemens: _Quantity[_dimensions.Conductance]
"""Yoctosiemens (yS): 1e-24 S. SI-opas 3; SI-opas 7.4."""
rontosiemens: _Quantity[_dimensions.Conductance]
"""Rontosiemens (rS): 1e-27 S. SI-opas 3; SI-opas 7.4."""
quectosiemens: _Quantity[_dimensions.Conductance]
"""Quectosiemens (qS): 1e-30 S. SI-opas 3; SI-opas 7.4."""
quettaweber: _Quantity[_dimensions.MagneticFlux]
"""Quettaweber (QWb): 1e+30 Wb. SI-opas 3; SI-opas 7.4."""
ronnaweber: _Quantity[_dimensions.MagneticFlux]
"""Ronnaweber (RWb): 1e+27 Wb. SI-opas 3; SI-opas 7.4."""
yottaweber: _Quantity[_dimensions.MagneticFlux]
"""Yottaweber (YWb): 1e+24 Wb. SI-opas 3; SI-opas 7.4."""
zettaweber: _Quantity[_dimensions.MagneticFlux]
"""Zettaweber (ZWb): 1e+21 Wb. SI-opas 3; SI-opas 7.4."""
exaweber: _Quantity[_dimensions.MagneticFlux]
"""Exaweber (EWb): 1e+18 Wb. SI-opas 3; SI-opas 7.4."""
petaweber: _Quantity[_dimensions.MagneticFlux]
"""Petaweber (PWb): 1e+15 Wb. SI-opas 3; SI-opas 7.4."""
teraweber: _Quantity[_dimensions.MagneticFlux]
"""Teraweber (TWb): 1e+12 Wb. SI-opas 3; SI-opas 7.4."""
gigaweber: _Quantity[_dimensions.MagneticFlux]
"""Gigaweber (GWb): 1000000000 Wb. SI-opas 3; SI-opas 7.4."""
megaweber: _Quantity[_dimensions.MagneticFlux]
"""Megaweber (MWb): 1000000 Wb. SI-opas 3; SI-opas 7.4."""
kiloweber: _Quantity[_dimensions.MagneticFlux]
"""Kiloweber (kWb): 1000 Wb. SI-opas 3; SI-opas 7.4."""
hectoweber: _Quantity[_dimensions.MagneticFlux]
"""Hectoweber (hWb): 100 Wb. SI-opas 3; SI-opas 7.4."""
decaweber: _Quantity[_dimensions.MagneticFlux]
"""Decaweber (daWb): 10 Wb. SI-opas 3; SI-opas 7.4."""
deciweber: _Quantity[_dimensions.MagneticFlux]
"""Deciweber (dWb): 0.1 Wb. SI-opas 3; SI-opas 7.4."""
centiweber: _Quantity[_dimensions.MagneticFlux]
"""Centiweber (cWb): 0.01 Wb. SI-opas 3; SI-opas 7.4."""
milliweber: _Quantity[_dimensions.MagneticFlux]
"""Milliweber (mWb): 0.001 Wb. SI-opas 3; SI-opas 7.4."""
microweber: _Quantity[_dimensions.MagneticFlux]
"""Microweber (μWb): 1e-06 Wb. SI-opas 3; SI-opas 7.4."""
nanoweber: _Quantity[_dimensions.MagneticFlux]
"""Nanoweber (nWb): 1e-09 Wb. SI-opas 3; SI-opas 7.4."""
picoweber: _Quantity[_dimensions.MagneticFlux]
"""Picoweber (pWb): 1e-12 Wb. SI-opas 3; SI-opas 7.4."""
femtoweber: _Quantity[_dimensions.MagneticFlux]
"""Femtoweber (fWb): 1e-15 Wb. SI-opas 3; SI-opas 7.4."""
attoweber: _Quantity[_dimensions.MagneticFlux]
"""Attoweber (aWb): 1e-18 Wb. SI-opas 3; SI-opas 7.4."""
zeptoweber: _Quantity[_dimensions.MagneticFlux]
"""Zeptoweber (zWb): 1e-21 Wb. SI-opas 3; SI-opas 7.4."""
yoctoweber: _Quantity[_dimensions.MagneticFlux]
"""Yoctoweber (yWb): 1e-24 Wb. SI-opas 3; SI-opas 7.4."""
rontoweber: _Quantity[_dimensions.MagneticFlux]
"""Rontoweber (rWb): 1e-27 Wb. SI-opas 3; SI-opas 7.4."""
quectoweber: _Quantity[_dimensions.MagneticFlux]
"""Quectoweber (qWb): 1e-30 Wb. SI-opas 3; SI-opas 7.4."""
quettatesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Quettatesla (QT): 1e+30 T. SI-opas 3; SI-opas 7.4."""
ronnatesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Ronnatesla (RT): 1e+27 T. SI-opas 3; SI-opas 7.4."""
yottatesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Yottatesla (YT): 1e+24 T. SI-opas 3; SI-opas 7.4."""
zettatesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Zettatesla (ZT): 1e+21 T. SI-opas 3; SI-opas 7.4."""
exatesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Exatesla (ET): 1e+18 T. SI-opas 3; SI-opas 7.4."""
petatesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Petatesla (PT): 1e+15 T. SI-opas 3; SI-opas 7.4."""
teratesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Teratesla (TT): 1e+12 T. SI-opas 3; SI-opas 7.4."""
gigatesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Gigatesla (GT): 1000000000 T. SI-opas 3; SI-opas 7.4."""
megatesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Megatesla (MT): 1000000 T. SI-opas 3; SI-opas 7.4."""
kilotesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Kilotesla (kT): 1000 T. SI-opas 3; SI-opas 7.4."""
hectotesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Hectotesla (hT): 100 T. SI-opas 3; SI-opas 7.4."""
decatesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Decatesla (daT): 10 T. SI-opas 3; SI-opas 7.4."""
decitesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Decitesla (dT): 0.1 T. SI-opas 3; SI-opas 7.4."""
centitesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Centitesla (cT): 0.01 T. SI-opas 3; SI-opas 7.4."""
millitesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Millitesla (mT): 0.001 T. SI-opas 3; SI-opas 7.4."""
microtesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Microtesla (μT): 1e-06 T. SI-opas 3; SI-opas 7.4."""
nanotesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Nanotesla (nT): 1e-09 T. SI-opas 3; SI-opas 7.4."""
picotesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Picotesla (pT): 1e-12 T. SI-opas 3; SI-opas 7.4."""
femtotesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Femtotesla (fT): 1e-15 T. SI-opas 3; SI-opas 7.4."""
attotesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Attotesla (aT): 1e-18 T. SI-opas 3; SI-opas 7.4."""
zeptotesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Zeptotesla (zT): 1e-21 T. SI-opas 3; SI-opas 7.4."""
yoctotesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Yoctotesla (yT): 1e-24 T. SI-opas 3; SI-opas 7.4."""
rontotesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Rontotesla (rT): 1e-27 T. SI-opas 3; SI-opas 7.4."""
quectotesla: _Quantity[_dimensions.MagneticFluxDensity]
"""Quectotesla (qT): 1e-30 T. SI-opas 3; SI-opas 7.4."""
quettahenry: _Quantity[_dimensions.Inductance]
"""Quettahenry (QH): 1e+30 H. SI-opas 3; SI-opas 7.4."""
ronnahenry: _Quantity[_dimensions.Inductance]
"""Ronnahenry (RH): 1e+27 H. SI-opas 3; SI-opas 7.4."""
yottahenry: _Quantity[_dimensions.Inductance]
"""Yottahenry (YH): 1e+24 H. SI-opas 3; SI-opas 7.4."""
zettahenry: _Quantity[_dimensions.Inductance]
"""Zettahenry (ZH): 1e+21 H. SI-opas 3; SI-opas 7.4."""
exahenry: _Quantity[_dimensions.Inductance]
"""Exahenry (EH): 1e+18 H. SI-opas 3; SI-opas 7.4."""
petahenry: _Quantity[_dimensions.Inductance]
"""Petahenry (PH): 1e+15 H. SI-opas 3; SI-opas 7.4."""
terahenry: _Quantity[_dimensions.Inductance]
"""Terahenry (TH): 1e+12 H. SI-opas 3; SI-opas 7.4."""
gigahenry: _Quantity[_dimensions.Inductance]
"""Gigahenry (GH): 1000000000 H. SI-opas 3; SI-opas 7.4."""
megahenry: _Quantity[_dimensions.Inductance]
"""Megahenry (MH): 1000000 H. SI-opas 3; SI-opas 7.4."""
kilohenry: _Quantity[_dimensions.Inductance]
"""Kilohenry (kH): 1000 H. SI-opas 3; SI-opas 7.4."""
hectohenry: _Quantity[_dimensions.Inductance]
"""Hectohenry (hH): 100 H. SI-opas 3; SI-opas 7.4."""
decahenry: _Quantity[_dimensions.Inductance]
"""Decahenry (daH): 10 H. SI-opas 3; SI-opas 7.4."""
decihenry: _Quantity[_dimensions.Inductance]
"""Decihenry (dH): 0.1 H. SI-opas 3; SI-opas 7.4."""
centihenry: _Quantity[_dimensions.Inductance]
"""Centihenry (cH): 0.01 H. SI-opas 3; SI-opas 7.4."""
millihenry: _Quantity[_dimensions.Inductance]
"""Millihenry (mH): 0.001 H. SI-opas 3; SI-opas 7.4."""
microhenry: _Quantity[_dimensions.Inductance]
"""Microhenry (μH): 1e-06 H. SI-opas 3; SI-opas 7.4."""
nanohenry: _Quantity[_dimensions.Inductance]
"""Nanohenry (nH): 1e-09 H. SI-opas 3; SI-opas 7.4."""
picohenry: _Quantity[_dimensions.Inductance]
"""Picohenry (pH): 1e-12 H. SI-opas 3; SI-opas 7.4."""
femtohenry: _Quantity[_dimensions.Inductance]
"""Femtohenry (fH): 1e-15 H. SI-opas 3; SI-opas 7.4."""
attohenry: _Quantity[_dimensions.Inductance]
"""Attohenry (aH): 1e-18 H. SI-opas 3; SI-opas 7.4."""
zeptohenry: _Quantity[_dimensions.Inductance]
"""Zeptohenry (zH): 1e-21 H. SI-opas 3; SI-opas 7.4."""
yoctohenry: _Quantity[_dimensions.Inductance]
"""Yoctohenry (yH): 1e-24 H. SI-opas 3; SI-opas 7.4."""
rontohenry: _Quantity[_dimensions.Inductance]
"""Rontohenry (rH): 1e-27 H. SI-opas 3; SI-opas 7.4."""
quectohenry: _Quantity[_dimensions.Inductance]
"""Quectohenry (qH): 1e-30 H. SI-opas 3; SI-opas 7.4."""
quettalumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Quettalumen (Qlm): 1e+30 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
ronnalumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Ronnalumen (Rlm): 1e+27 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
yottalumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Yottalumen (Ylm): 1e+24 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
zettalumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Zettalumen (Zlm): 1e+21 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
exalumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Exalumen (Elm): 1e+18 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
petalumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Petalumen (Plm): 1e+15 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
teralumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Teralumen (Tlm): 1e+12 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
gigalumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Gigalumen (Glm): 1000000000 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
megalumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Megalumen (Mlm): 1000000 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
kilolumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Kilolumen (klm): 1000 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
hectolumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Hectolumen (hlm): 100 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
decalumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Decalumen (dalm): 10 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
decilumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Decilumen (dlm): 0.1 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
centilumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Centilumen (clm): 0.01 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
millilumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Millilumen (mlm): 0.001 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
microlumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Microlumen (μlm): 1e-06 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
nanolumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Nanolumen (nlm): 1e-09 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
picolumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Picolumen (plm): 1e-12 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
femtolumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Femtolumen (flm): 1e-15 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
attolumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Attolumen (alm): 1e-18 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
zeptolumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Zeptolumen (zlm): 1e-21 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
yoctolumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Yoctolumen (ylm): 1e-24 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
rontolumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Rontolumen (rlm): 1e-27 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
quectolumen: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Quectolumen (qlm): 1e-30 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
quettalux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Quettalux (Qlx): 1e+30 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
ronnalux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Ronnalux (Rlx): 1e+27 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
yottalux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Yottalux (Ylx): 1e+24 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
zettalux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Zettalux (Zlx): 1e+21 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
exalux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Exalux (Elx): 1e+18 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
petalux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Petalux (Plx): 1e+15 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
teralux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Teralux (Tlx): 1e+12 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
gigalux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Gigalux (Glx): 1000000000 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
megalux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Megalux (Mlx): 1000000 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
kilolux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Kilolux (klx): 1000 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
hectolux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Hectolux (hlx): 100 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
decalux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Decalux (dalx): 10 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
decilux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Decilux (dlx): 0.1 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
centilux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Centilux (clx): 0.01 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
millilux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Millilux (mlx): 0.001 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
microlux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Microlux (μlx): 1e-06 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
nanolux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Nanolux (nlx): 1e-09 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
picolux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Picolux (plx): 1e-12 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
femtolux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Femtolux (flx): 1e-15 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
attolux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Attolux (alx): 1e-18 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
zeptolux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Zeptolux (zlx): 1e-21 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
yoctolux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Yoctolux (ylx): 1e-24 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
rontolux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Rontolux (rlx): 1e-27 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
quectolux: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Quectolux (qlx): 1e-30 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
quettabecquerel: _Quantity[_dimensions.Activity]
"""Quettabecquerel (QBq): 1e+30 Bq. SI-opas 3; SI-opas 7.8."""
ronnabecquerel: _Quantity[_dimensions.Activity]
"""Ronnabecquerel (RBq): 1e+27 Bq. SI-opas 3; SI-opas 7.8."""
yottabecquerel: _Quantity[_dimensions.Activity]
"""Yottabecquerel (YBq): 1e+24 Bq. SI-opas 3; SI-opas 7.8."""
zettabecquerel: _Quantity[_dimensions.Activity]
"""Zettabecquerel (ZBq): 1e+21 Bq. SI-opas 3; SI-opas 7.8."""
exabecquerel: _Quantity[_dimensions.Activity]
"""Exabecquerel (EBq): 1e+18 Bq. SI-opas 3; SI-opas 7.8."""
petabecquerel: _Quantity[_dimensions.Activity]
"""Petabecquerel (PBq): 1e+15 Bq. SI-opas 3; SI-opas 7.8."""
terabecquerel: _Quantity[_dimensions.Activity]
"""Terabecquerel (TBq): 1e+12 Bq. SI-opas 3; SI-opas 7.8."""
gigabecquerel: _Quantity[_dimensions.Activity]
"""Gigabecquerel (GBq): 1000000000 Bq. SI-opas 3; SI-opas 7.8."""
megabecquerel: _Quantity[_dimensions.Activity]
"""Megabecquerel (MBq): 1000000 Bq. SI-opas 3; SI-opas 7.8."""
kilobecquerel: _Quantity[_dimensions.Activity]
"""Kilobecquerel (kBq): 1000 Bq. SI-opas 3; SI-opas 7.8."""
hectobecquerel: _Quantity[_dimensions.Activity]
"""Hectobecquerel (hBq): 100 Bq. SI-opas 3; SI-opas 7.8."""
decabecquerel: _Quantity[_dimensions.Activity]
"""Decabecquerel (daBq): 10 Bq. SI-opas 3; SI-opas 7.8."""
decibecquerel: _Quantity[_dimensions.Activity]
"""Decibecquerel (dBq): 0.1 Bq. SI-opas 3; SI-opas 7.8."""
centibecquerel: _Quantity[_dimensions.Activity]
"""Centibecquerel (cBq): 0.01 Bq. SI-opas 3; SI-opas 7.8."""
millibecquerel: _Quantity[_dimensions.Activity]
"""Millibecquerel (mBq): 0.001 Bq. SI-opas 3; SI-opas 7.8."""
microbecquerel: _Quantity[_dimensions.Activity]
"""Microbecquerel (μBq): 1e-06 Bq. SI-opas 3; SI-opas 7.8."""
nanobecquerel: _Quantity[_dimensions.Activity]
"""Nanobecquerel (nBq): 1e-09 Bq. SI-opas 3; SI-opas 7.8."""
picobecquerel: _Quantity[_dimensions.Activity]
"""Picobecquerel (pBq): 1e-12 Bq. SI-opas 3; SI-opas 7.8."""
femtobecquerel: _Quantity[_dimensions.Activity]
"""Femtobecquerel (fBq): 1e-15 Bq. SI-opas 3; SI-opas 7.8."""
attobecquerel: _Quantity[_dimensions.Activity]
"""Attobecquerel (aBq): 1e-18 Bq. SI-opas 3; SI-opas 7.8."""
zeptobecquerel: _Quantity[_dimensions.Activity]
"""Zeptobecquerel (zBq): 1e-21 Bq. SI-opas 3; SI-opas 7.8."""
yoctobecquerel: _Quantity[_dimensions.Activity]
"""Yoctobecquerel (yBq): 1e-24 Bq. SI-opas 3; SI-opas 7.8."""
rontobecquerel: _Quantity[_dimensions.Activity]
"""Rontobecquerel (rBq): 1e-27 Bq. SI-opas 3; SI-opas 7.8."""
quectobecquerel: _Quantity[_dimensions.Activity]
"""Quectobecquerel (qBq): 1e-30 Bq. SI-opas 3; SI-opas 7.8."""
quettagray: _Quantity[_dimensions.AbsorbedDose]
"""Quettagray (QGy): 1e+30 Gy. SI-opas 3; SI-opas 7.8."""
ronnagray: _Quantity[_dimensions.AbsorbedDose]
"""Ronnagray (RGy): 1e+27 Gy. SI-opas 3; SI-opas 7.8."""
yottagray: _Quantity[_dimensions.AbsorbedDose]
"""Yottagray (YGy): 1e+24 Gy. SI-opas 3; SI-opas 7.8."""
zettagray: _Quantity[_dimensions.AbsorbedDose]
"""Zettagray (ZGy): 1e+21 Gy. SI-opas 3; SI-opas 7.8."""
exagray: _Quantity[_dimensions.AbsorbedDose]
"""Exagray (EGy): 1e+18 Gy. SI-opas 3; SI-opas 7.8."""
petagray: _Quantity[_dimensions.AbsorbedDose]
"""Petagray (PGy): 1e+15 Gy. SI-opas 3; SI-opas 7.8."""
teragray: _Quantity[_dimensions.AbsorbedDose]
"""Teragray (TGy): 1e+12 Gy. SI-opas 3; SI-opas 7.8."""
gigagray: _Quantity[_dimensions.AbsorbedDose]
"""Gigagray (GGy): 1000000000 Gy. SI-opas 3; SI-opas 7.8."""
megagray: _Quantity[_dimensions.AbsorbedDose]
"""Megagray (MGy): 1000000 Gy. SI-opas 3; SI-opas 7.8."""
kilogray: _Quantity[_dimensions.AbsorbedDose]
"""Kilogray (kGy): 1000 Gy. SI-opas 3; SI-opas 7.8."""
hectogray: _Quantity[_dimensions.AbsorbedDose]
"""Hectogray (hGy): 100 Gy. SI-opas 3; SI-opas 7.8."""
decagray: _Quantity[_dimensions.AbsorbedDose]
"""Decagray (daGy): 10 Gy. SI-opas 3; SI-opas 7.8."""
decigray: _Quantity[_dimensions.AbsorbedDose]
"""Decigray (dGy): 0.1 Gy. SI-opas 3; SI-opas 7.8."""
centigray: _Quantity[_dimensions.AbsorbedDose]
"""Centigray (cGy): 0.01 Gy. SI-opas 3; SI-opas 7.8."""
milligray: _Quantity[_dimensions.AbsorbedDose]
"""Milligray (mGy): 0.001 Gy. SI-opas 3; SI-opas 7.8."""
microgray: _Quantity[_dimensions.AbsorbedDose]
"""Microgray (μGy): 1e-06 Gy. SI-opas 3; SI-opas 7.8."""
nanogray: _Quantity[_dimensions.AbsorbedDose]
"""Nanogray (nGy): 1e-09 Gy. SI-opas 3; SI-opas 7.8."""
picogray: _Quantity[_dimensions.AbsorbedDose]
"""Picogray (pGy): 1e-12 Gy. SI-opas 3; SI-opas 7.8."""
femtogray: _Quantity[_dimensions.AbsorbedDose]
"""Femtogray (fGy): 1e-15 Gy. SI-opas 3; SI-opas 7.8."""
attogray: _Quantity[_dimensions.AbsorbedDose]
"""Attogray (aGy): 1e-18 Gy. SI-opas 3; SI-opas 7.8."""
zeptogray: _Quantity[_dimensions.AbsorbedDose]
"""Zeptogray (zGy): 1e-21 Gy. SI-opas 3; SI-opas 7.8."""
yoctogray: _Quantity[_dimensions.AbsorbedDose]
"""Yoctogray (yGy): 1e-24 Gy. SI-opas 3; SI-opas 7.8."""
rontogray: _Quantity[_dimensions.AbsorbedDose]
"""Rontogray (rGy): 1e-27 Gy. SI-opas 3; SI-opas 7.8."""
quectogray: _Quantity[_dimensions.AbsorbedDose]
"""Quectogray (qGy): 1e-30 Gy. SI-opas 3; SI-opas 7.8."""
quettasievert: _Quantity[_dimensions.DoseEquivalent]
"""Quettasievert (QSv): 1e+30 Sv. SI-opas 3; SI-opas 7.8."""
ronnasievert: _Quantity[_dimensions.DoseEquivalent]
"""Ronnasievert (RSv): 1e+27 Sv. SI-opas 3; SI-opas 7.8."""
yottasievert: _Quantity[_dimensions.DoseEquivalent]
"""Yottasievert (YSv): 1e+24 Sv. SI-opas 3; SI-opas 7.8."""
zettasievert: _Quantity[_dimensions.DoseEquivalent]
"""Zettasievert (ZSv): 1e+21 Sv. SI-opas 3; SI-opas 7.8."""
exasievert: _Quantity[_dimensions.DoseEquivalent]
"""Exasievert (ESv): 1e+18 Sv. SI-opas 3; SI-opas 7.8."""
petasievert: _Quantity[_dimensions.DoseEquivalent]
"""Petasievert (PSv): 1e+15 Sv. SI-opas 3; SI-opas 7.8."""
terasievert: _Quantity[_dimensions.DoseEquivalent]
"""Terasievert (TSv): 1e+12 Sv. SI-opas 3; SI-opas 7.8."""
gigasievert: _Quantity[_dimensions.DoseEquivalent]
"""Gigasievert (GSv): 1000000000 Sv. SI-opas 3; SI-opas 7.8."""
megasievert: _Quantity[_dimensions.DoseEquivalent]
"""Megasievert (MSv): 1000000 Sv. SI-opas 3; SI-opas 7.8."""
kilosievert: _Quantity[_dimensions.DoseEquivalent]
"""Kilosievert (kSv): 1000 Sv. SI-opas 3; SI-opas 7.8."""
hectosievert: _Quantity[_dimensions.DoseEquivalent]
"""Hectosievert (hSv): 100 Sv. SI-opas 3; SI-opas 7.8."""
decasievert: _Quantity[_dimensions.DoseEquivalent]
"""Decasievert (daSv): 10 Sv. SI-opas 3; SI-opas 7.8."""
decisievert: _Quantity[_dimensions.DoseEquivalent]
"""Decisievert (dSv): 0.1 Sv. SI-opas 3; SI-opas 7.8."""
centisievert: _Quantity[_dimensions.DoseEquivalent]
"""Centisievert (cSv): 0.01 Sv. SI-opas 3; SI-opas 7.8."""
millisievert: _Quantity[_dimensions.DoseEquivalent]
"""Millisievert (mSv): 0.001 Sv. SI-opas 3; SI-opas 7.8."""
microsievert: _Quantity[_dimensions.DoseEquivalent]
"""Microsievert (μSv): 1e-06 Sv. SI-opas 3; SI-opas 7.8."""
nanosievert: _Quantity[_dimensions.DoseEquivalent]
"""Nanosievert (nSv): 1e-09 Sv. SI-opas 3; SI-opas 7.8."""
picosievert: _Quantity[_dimensions.DoseEquivalent]
"""Picosievert (pSv): 1e-12 Sv. SI-opas 3; SI-opas 7.8."""
femtosievert: _Quantity[_dimensions.DoseEquivalent]
"""Femtosievert (fSv): 1e-15 Sv. SI-opas 3; SI-opas 7.8."""
attosievert: _Quantity[_dimensions.DoseEquivalent]
"""Attosievert (aSv): 1e-18 Sv. SI-opas 3; SI-opas 7.8."""
zeptosievert: _Quantity[_dimensions.DoseEquivalent]
"""Zeptosievert (zSv): 1e-21 Sv. SI-opas 3; SI-opas 7.8."""
yoctosievert: _Quantity[_dimensions.DoseEquivalent]
"""Yoctosievert (ySv): 1e-24 Sv. SI-opas 3; SI-opas 7.8."""
rontosievert: _Quantity[_dimensions.DoseEquivalent]
"""Rontosievert (rSv): 1e-27 Sv. SI-opas 3; SI-opas 7.8."""
quectosievert: _Quantity[_dimensions.DoseEquivalent]
"""Quectosievert (qSv): 1e-30 Sv. SI-opas 3; SI-opas 7.8."""
quettakatal: _Quantity[_dimensions.CatalyticActivity]
"""Quettakatal (Qkat): 1e+30 kat. SI-opas 3; SI-opas 7.7."""
ronnakatal: _Quantity[_dimensions.CatalyticActivity]
"""Ronnakatal (Rkat): 1e+27 kat. SI-opas 3; SI-opas 7.7."""
yottakatal: _Quantity[_dimensions.CatalyticActivity]
"""Yottakatal (Ykat): 1e+24 kat. SI-opas 3; SI-opas 7.7."""
zettakatal: _Quantity[_dimensions.CatalyticActivity]
"""Zettakatal (Zkat): 1e+21 kat. SI-opas 3; SI-opas 7.7."""
exakatal: _Quantity[_dimensions.CatalyticActivity]
"""Exakatal (Ekat): 1e+18 kat. SI-opas 3; SI-opas 7.7."""
petakatal: _Quantity[_dimensions.CatalyticActivity]
"""Petakatal (Pkat): 1e+15 kat. SI-opas 3; SI-opas 7.7."""
terakatal: _Quantity[_dimensions.CatalyticActivity]
"""Terakatal (Tkat): 1e+12 kat. SI-opas 3; SI-opas 7.7."""
gigakatal: _Quantity[_dimensions.CatalyticActivity]
"""Gigakatal (Gkat): 1000000000 kat. SI-opas 3; SI-opas 7.7."""
megakatal: _Quantity[_dimensions.CatalyticActivity]
"""Megakatal (Mkat): 1000000 kat. SI-opas 3; SI-opas 7.7."""
kilokatal: _Quantity[_dimensions.CatalyticActivity]
"""Kilokatal (kkat): 1000 kat. SI-opas 3; SI-opas 7.7."""
hectokatal: _Quantity[_dimensions.CatalyticActivity]
"""Hectokatal (hkat): 100 kat. SI-opas 3; SI-opas 7.7."""
decakatal: _Quantity[_dimensions.CatalyticActivity]
"""Decakatal (dakat): 10 kat. SI-opas 3; SI-opas 7.7."""
decikatal: _Quantity[_dimensions.CatalyticActivity]
"""Decikatal (dkat): 0.1 kat. SI-opas 3; SI-opas 7.7."""
centikatal: _Quantity[_dimensions.CatalyticActivity]
"""Centikatal (ckat): 0.01 kat. SI-opas 3; SI-opas 7.7."""
millikatal: _Quantity[_dimensions.CatalyticActivity]
"""Millikatal (mkat): 0.001 kat. SI-opas 3; SI-opas 7.7."""
microkatal: _Quantity[_dimensions.CatalyticActivity]
"""Microkatal (μkat): 1e-06 kat. SI-opas 3; SI-opas 7.7."""
nanokatal: _Quantity[_dimensions.CatalyticActivity]
"""Nanokatal (nkat): 1e-09 kat. SI-opas 3; SI-opas 7.7."""
picokatal: _Quantity[_dimensions.CatalyticActivity]
"""Picokatal (pkat): 1e-12 kat. SI-opas 3; SI-opas 7.7."""
femtokatal: _Quantity[_dimensions.CatalyticActivity]
"""Femtokatal (fkat): 1e-15 kat. SI-opas 3; SI-opas 7.7."""
attokatal: _Quantity[_dimensions.CatalyticActivity]
"""Attokatal (akat): 1e-18 kat. SI-opas 3; SI-opas 7.7."""
zeptokatal: _Quantity[_dimensions.CatalyticActivity]
"""Zeptokatal (zkat): 1e-21 kat. SI-opas 3; SI-opas 7.7."""
yoctokatal: _Quantity[_dimensions.CatalyticActivity]
"""Yoctokatal (ykat): 1e-24 kat. SI-opas 3; SI-opas 7.7."""
rontokatal: _Quantity[_dimensions.CatalyticActivity]
"""Rontokatal (rkat): 1e-27 kat. SI-opas 3; SI-opas 7.7."""
quectokatal: _Quantity[_dimensions.CatalyticActivity]
"""Quectokatal (qkat): 1e-30 kat. SI-opas 3; SI-opas 7.7."""
quettajulian_year: _Quantity[_dimensions.Time]
"""QuettaJulian year (Qyr): 3.15576e+37 s. SI-opas 7.1."""
quettayear: _Quantity[_dimensions.Time]
"""QuettaJulian year (Qyr): 3.15576e+37 s. SI-opas 7.1."""
ronnajulian_year: _Quantity[_dimensions.Time]
"""RonnaJulian year (Ryr): 3.15576e+34 s. SI-opas 7.1."""
ronnayear: _Quantity[_dimensions.Time]
"""RonnaJulian year (Ryr): 3.15576e+34 s. SI-opas 7.1."""
yottajulian_year: _Quantity[_dimensions.Time]
"""YottaJulian year (Yyr): 3.15576e+31 s. SI-opas 7.1."""
yottayear: _Quantity[_dimensions.Time]
"""YottaJulian year (Yyr): 3.15576e+31 s. SI-opas 7.1."""
zettajulian_year: _Quantity[_dimensions.Time]
"""ZettaJulian year (Zyr): 3.15576e+28 s. SI-opas 7.1."""
zettayear: _Quantity[_dimensions.Time]
"""ZettaJulian year (Zyr): 3.15576e+28 s. SI-opas 7.1."""
exajulian_year: _Quantity[_dimensions.Time]
"""ExaJulian year (Eyr): 3.15576e+25 s. SI-opas 7.1."""
exayear: _Quantity[_dimensions.Time]
"""ExaJulian year (Eyr): 3.15576e+25 s. SI-opas 7.1."""
petajulian_year: _Quantity[_dimensions.Time]
"""PetaJulian year (Pyr): 3.15576e+22 s. SI-opas 7.1."""
petayear: _Quantity[_dimensions.Time]
"""PetaJulian year (Pyr): 3.15576e+22 s. SI-opas 7.1."""
terajulian_year: _Quantity[_dimensions.Time]
"""TeraJulian year (Tyr): 3.15576e+19 s. SI-opas 7.1."""
terayear: _Quantity[_dimensions.Time]
"""TeraJulian year (Tyr): 3.15576e+19 s. SI-opas 7.1."""
gigajulian_year: _Quantity[_dimensions.Time]
"""GigaJulian year (Gyr): 3.15576e+16 s. SI-opas 7.1."""
gigayear: _Quantity[_dimensions.Time]
"""GigaJulian year (Gyr): 3.15576e+16 s. SI-opas 7.1."""
megajulian_year: _Quantity[_dimensions.Time]
"""MegaJulian year (Myr): 3.15576e+13 s. SI-opas 7.1."""
megayear: _Quantity[_dimensions.Time]
"""MegaJulian year (Myr): 3.15576e+13 s. SI-opas 7.1."""
kilojulian_year: _Quantity[_dimensions.Time]
"""KiloJulian year (kyr): 31557600000 s. SI-opas 7.1."""
kiloyear: _Quantity[_dimensions.Time]
"""KiloJulian year (kyr): 31557600000 s. SI-opas 7.1."""
quettaparsec: _Quantity[_dimensions.Length]
"""Quettaparsec (Qpc): 3.08567758149e+46 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
ronnaparsec: _Quantity[_dimensions.Length]
"""Ronnaparsec (Rpc): 3.08567758149e+43 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
yottaparsec: _Quantity[_dimensions.Length]
"""Yottaparsec (Ypc): 3.08567758149e+40 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
zettaparsec: _Quantity[_dimensions.Length]
"""Zettaparsec (Zpc): 3.08567758149e+37 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
exaparsec: _Quantity[_dimensions.Length]
"""Exaparsec (Epc): 3.08567758149e+34 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
petaparsec: _Quantity[_dimensions.Length]
"""Petaparsec (Ppc): 3.08567758149e+31 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
teraparsec: _Quantity[_dimensions.Length]
"""Teraparsec (Tpc): 3.08567758149e+28 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
gigaparsec: _Quantity[_dimensions.Length]
"""Gigaparsec (Gpc): 3.08567758149e+25 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
megaparsec: _Quantity[_dimensions.Length]
"""Megaparsec (Mpc): 3.08567758149e+22 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
kiloparsec: _Quantity[_dimensions.Length]
"""Kiloparsec (kpc): 3.08567758149e+19 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
hectoparsec: _Quantity[_dimensions.Length]
"""Hectoparsec (hpc): 3.08567758149e+18 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
decaparsec: _Quantity[_dimensions.Length]
"""Decaparsec (dapc): 3.08567758149e+17 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
deciparsec: _Quantity[_dimensions.Length]
"""Deciparsec (dpc): 3.08567758149e+15 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
centiparsec: _Quantity[_dimensions.Length]
"""Centiparsec (cpc): 3.08567758149e+14 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
milliparsec: _Quantity[_dimensions.Length]
"""Milliparsec (mpc): 3.08567758149e+13 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
microparsec: _Quantity[_dimensions.Length]
"""Microparsec (μpc): 30856775814.9 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
nanoparsec: _Quantity[_dimensions.Length]
"""Nanoparsec (npc): 30856775.8149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
picoparsec: _Quantity[_dimensions.Length]
"""Picoparsec (ppc): 30856.7758149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
femtoparsec: _Quantity[_dimensions.Length]
"""Femtoparsec (fpc): 30.8567758149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
attoparsec: _Quantity[_dimensions.Length]
"""Attoparsec (apc): 0.0308567758149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
zeptoparsec: _Quantity[_dimensions.Length]
"""Zeptoparsec (zpc): 3.08567758149e-05 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
yoctoparsec: _Quantity[_dimensions.Length]
"""Yoctoparsec (ypc): 3.08567758149e-08 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
rontoparsec: _Quantity[_dimensions.Length]
"""Rontoparsec (rpc): 3.08567758149e-11 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
quectoparsec: _Quantity[_dimensions.Length]
"""Quectoparsec (qpc): 3.08567758149e-14 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
quettabarn: _Quantity[_dimensions.Area]
"""Quettabarn (Qb): 100 m². SI-opas 7.1; SI-opas 7.8."""
ronnabarn: _Quantity[_dimensions.Area]
"""Ronnabarn (Rb): 0.1 m². SI-opas 7.1; SI-opas 7.8."""
yottabarn: _Quantity[_dimensions.Area]
"""Yottabarn (Yb): 0.0001 m². SI-opas 7.1; SI-opas 7.8."""
zettabarn: _Quantity[_dimensions.Area]
"""Zettabarn (Zb): 1e-07 m². SI-opas 7.1; SI-opas 7.8."""
exabarn: _Quantity[_dimensions.Area]
"""Exabarn (Eb): 1e-10 m². SI-opas 7.1; SI-opas 7.8."""
petabarn: _Quantity[_dimensions.Area]
"""Petabarn (Pb): 1e-13 m². SI-opas 7.1; SI-opas 7.8."""
terabarn: _Quantity[_dimensions.Area]
"""Terabarn (Tb): 1e-16 m². SI-opas 7.1; SI-opas 7.8."""
gigabarn: _Quantity[_dimensions.Area]
"""Gigabarn (Gb): 1e-19 m². SI-opas 7.1; SI-opas 7.8."""
megabarn: _Quantity[_dimensions.Area]
"""Megabarn (Mb): 1e-22 m². SI-opas 7.1; SI-opas 7.8."""
kilobarn: _Quantity[_dimensions.Area]
"""Kilobarn (kb): 1e-25 m². SI-opas 7.1; SI-opas 7.8."""
hectobarn: _Quantity[_dimensions.Area]
"""Hectobarn (hb): 1e-26 m². SI-opas 7.1; SI-opas 7.8."""
decabarn: _Quantity[_dimensions.Area]
"""Decabarn (dab): 1e-27 m². SI-opas 7.1; SI-opas 7.8."""
decibarn: _Quantity[_dimensions.Area]
"""Decibarn (db): 1e-29 m². SI-opas 7.1; SI-opas 7.8."""
centibarn: _Quantity[_dimensions.Area]
"""Centibarn (cb): 1e-30 m². SI-opas 7.1; SI-opas 7.8."""
millibarn: _Quantity[_dimensions.Area]
"""Millibarn (mb): 1e-31 m². SI-opas 7.1; SI-opas 7.8."""
microbarn: _Quantity[_dimensions.Area]
"""Microbarn (μb): 1e-34 m². SI-opas 7.1; SI-opas 7.8."""
nanobarn: _Quantity[_dimensions.Area]
"""Nanobarn (nb): 1e-37 m². SI-opas 7.1; SI-opas 7.8."""
picobarn: _Quantity[_dimensions.Area]
"""Picobarn (pb): 1e-40 m². SI-opas 7.1; SI-opas 7.8."""
femtobarn: _Quantity[_dimensions.Area]
"""Femtobarn (fb): 1e-43 m². SI-opas 7.1; SI-opas 7.8."""
attobarn: _Quantity[_dimensions.Area]
"""Attobarn (ab): 1e-46 m². SI-opas 7.1; SI-opas 7.8."""
zeptobarn: _Quantity[_dimensions.Area]
"""Zeptobarn (zb): 1e-49 m². SI-opas 7.1; SI-opas 7.8."""
yoctobarn: _Quantity[_dimensions.Area]
"""Yoctobarn (yb): 1e-52 m². SI-opas 7.1; SI-opas 7.8."""
rontobarn: _Quantity[_dimensions.Area]
"""Rontobarn (rb): 1e-55 m². SI-opas 7.1; SI-opas 7.8."""
quectobarn: _Quantity[_dimensions.Area]
"""Quectobarn (qb): 1e-58 m². SI-opas 7.1; SI-opas 7.8."""
quettalitre: _Quantity[_dimensions.Volume]
"""Quettalitre (QL): 1e+27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
quettaliter: _Quantity[_dimensions.Volume]
"""Quettalitre (QL): 1e+27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ronnalitre: _Quantity[_dimensions.Volume]
"""Ronnalitre (RL): 1e+24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ronnaliter: _Quantity[_dimensions.Volume]
"""Ronnalitre (RL): 1e+24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
yottalitre: _Quantity[_dimensions.Volume]
"""Yottalitre (YL): 1e+21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
yottaliter: _Quantity[_dimensions.Volume]
"""Yottalitre (YL): 1e+21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
zettalitre: _Quantity[_dimensions.Volume]
"""Zettalitre (ZL): 1e+18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
zettaliter: _Quantity[_dimensions.Volume]
"""Zettalitre (ZL): 1e+18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
exalitre: _Quantity[_dimensions.Volume]
"""Exalitre (EL): 1e+15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
exaliter: _Quantity[_dimensions.Volume]
"""Exalitre (EL): 1e+15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
petalitre: _Quantity[_dimensions.Volume]
"""Petalitre (PL): 1e+12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
petaliter: _Quantity[_dimensions.Volume]
"""Petalitre (PL): 1e+12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
teralitre: _Quantity[_dimensions.Volume]
"""Teralitre (TL): 1000000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
teraliter: _Quantity[_dimensions.Volume]
"""Teralitre (TL): 1000000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
gigalitre: _Quantity[_dimensions.Volume]
"""Gigalitre (GL): 1000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
gigaliter: _Quantity[_dimensions.Volume]
"""Gigalitre (GL): 1000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
megalitre: _Quantity[_dimensions.Volume]
"""Megalitre (ML): 1000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
megaliter: _Quantity[_dimensions.Volume]
"""Megalitre (ML): 1000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
kilolitre: _Quantity[_dimensions.Volume]
"""Kilolitre (kL): 1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
kiloliter: _Quantity[_dimensions.Volume]
"""Kilolitre (kL): 1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
hectolitre: _Quantity[_dimensions.Volume]
"""Hectolitre (hL): 0.1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
hectoliter: _Quantity[_dimensions.Volume]
"""Hectolitre (hL): 0.1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
decalitre: _Quantity[_dimensions.Volume]
"""Decalitre (daL): 0.01 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
decaliter: _Quantity[_dimensions.Volume]
"""Decalitre (daL): 0.01 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
decilitre: _Quantity[_dimensions.Volume]
"""Decilitre (dL): 0.0001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
deciliter: _Quantity[_dimensions.Volume]
"""Decilitre (dL): 0.0001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
centilitre: _Quantity[_dimensions.Volume]
"""Centilitre (cL): 1e-05 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
centiliter: _Quantity[_dimensions.Volume]
"""Centilitre (cL): 1e-05 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
millilitre: _Quantity[_dimensions.Volume]
"""Millilitre (mL): 1e-06 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
milliliter: _Quantity[_dimensions.Volume]
"""Millilitre (mL): 1e-06 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
microlitre: _Quantity[_dimensions.Volume]
"""Microlitre (μL): 1e-09 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
microliter: _Quantity[_dimensions.Volume]
"""Microlitre (μL): 1e-09 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
nanolitre: _Quantity[_dimensions.Volume]
"""Nanolitre (nL): 1e-12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
nanoliter: _Quantity[_dimensions.Volume]
"""Nanolitre (nL): 1e-12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
picolitre: _Quantity[_dimensions.Volume]
"""Picolitre (pL): 1e-15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
picoliter: _Quantity[_dimensions.Volume]
"""Picolitre (pL): 1e-15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
femtolitre: _Quantity[_dimensions.Volume]
"""Femtolitre (fL): 1e-18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
femtoliter: _Quantity[_dimensions.Volume]
"""Femtolitre (fL): 1e-18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
attolitre: _Quantity[_dimensions.Volume]
"""Attolitre (aL): 1e-21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
attoliter: _Quantity[_dimensions.Volume]
"""Attolitre (aL): 1e-21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
zeptolitre: _Quantity[_dimensions.Volume]
"""Zeptolitre (zL): 1e-24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
zeptoliter: _Quantity[_dimensions.Volume]
"""Zeptolitre (zL): 1e-24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
yoctolitre: _Quantity[_dimensions.Volume]
"""Yoctolitre (yL): 1e-27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
yoctoliter: _Quantity[_dimensions.Volume]
"""Yoctolitre (yL): 1e-27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
rontolitre: _Quantity[_dimensions.Volume]
"""Rontolitre (rL): 1e-30 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
rontoliter: _Quantity[_dimensions.Volume]
"""Rontolitre (rL): 1e-30 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
quectolitre: _Quantity[_dimensions.Volume]
"""Quectolitre (qL): 1e-33 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
quectoliter: _Quantity[_dimensions.Volume]
"""Quectolitre (qL): 1e-33 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
quettagalileo: _Quantity[_dimensions.Acceleration]
"""Quettagalileo (QGal): 1e+28 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
ronnagalileo: _Quantity[_dimensions.Acceleration]
"""Ronnagalileo (RGal): 1e+25 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
yottagalileo: _Quantity[_dimensions.Acceleration]
"""Yottagalileo (YGal): 1e+22 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
zettagalileo: _Quantity[_dimensions.Acceleration]
"""Zettagalileo (ZGal): 1e+19 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
exagalileo: _Quantity[_dimensions.Acceleration]
"""Exagalileo (EGal): 1e+16 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
petagalileo: _Quantity[_dimensions.Acceleration]
"""Petagalileo (PGal): 1e+13 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
teragalileo: _Quantity[_dimensions.Acceleration]
"""Teragalileo (TGal): 10000000000 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
gigagalileo: _Quantity[_dimensions.Acceleration]
"""Gigagalileo (GGal): 10000000 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
megagalileo: _Quantity[_dimensions.Acceleration]
"""Megagalileo (MGal): 10000 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
kilogalileo: _Quantity[_dimensions.Acceleration]
"""Kilogalileo (kGal): 10 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
hectogalileo: _Quantity[_dimensions.Acceleration]
"""Hectogalileo (hGal): 1 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
decagalileo: _Quantity[_dimensions.Acceleration]
"""Decagalileo (daGal): 0.1 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
decigalileo: _Quantity[_dimensions.Acceleration]
"""Decigalileo (dGal): 0.001 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
centigalileo: _Quantity[_dimensions.Acceleration]
"""Centigalileo (cGal): 0.0001 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
milligalileo: _Quantity[_dimensions.Acceleration]
"""Milligalileo (mGal): 1e-05 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
microgalileo: _Quantity[_dimensions.Acceleration]
"""Microgalileo (μGal): 1e-08 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
nanogalileo: _Quantity[_dimensions.Acceleration]
"""Nanogalileo (nGal): 1e-11 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
picogalileo: _Quantity[_dimensions.Acceleration]
"""Picogalileo (pGal): 1e-14 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
femtogalileo: _Quantity[_dimensions.Acceleration]
"""Femtogalileo (fGal): 1e-17 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
attogalileo: _Quantity[_dimensions.Acceleration]
"""Attogalileo (aGal): 1e-20 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
zeptogalileo: _Quantity[_dimensions.Acceleration]
"""Zeptogalileo (zGal): 1e-23 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
yoctogalileo: _Quantity[_dimensions.Acceleration]
"""Yoctogalileo (yGal): 1e-26 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
rontogalileo: _Quantity[_dimensions.Acceleration]
"""Rontogalileo (rGal): 1e-29 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
quectogalileo: _Quantity[_dimensions.Acceleration]
"""Quectogalileo (qGal): 1e-32 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
quettatonne: _Quantity[_dimensions.Mass]
"""Quettatonne (Qt): 1e+33 kg. SI-opas 5; SI-opas 7.2."""
quettametric_ton: _Quantity[_dimensions.Mass]
"""Quettatonne (Qt): 1e+33 kg. SI-opas 5; SI-opas 7.2."""
ronnatonne: _Quantity[_dimensions.Mass]
"""Ronnatonne (Rt): 1e+30 kg. SI-opas 5; SI-opas 7.2."""
ronnametric_ton: _Quantity[_dimensions.Mass]
"""Ronnatonne (Rt): 1e+30 kg. SI-opas 5; SI-opas 7.2."""
yottatonne: _Quantity[_dimensions.Mass]
"""Yottatonne (Yt): 1e+27 kg. SI-opas 5; SI-opas 7.2."""
yottametric_ton: _Quantity[_dimensions.Mass]
"""Yottatonne (Yt): 1e+27 kg. SI-opas 5; SI-opas 7.2."""
zettatonne: _Quantity[_dimensions.Mass]
"""Zettatonne (Zt): 1e+24 kg. SI-opas 5; SI-opas 7.2."""
zettametric_ton: _Quantity[_dimensions.Mass]
"""Zettatonne (Zt): 1e+24 kg. SI-opas 5; SI-opas 7.2."""
exatonne: _Quantity[_dimensions.Mass]
"""Exatonne (Et): 1e+21 kg. SI-opas 5; SI-opas 7.2."""
exametric_ton: _Quantity[_dimensions.Mass]
"""Exatonne (Et): 1e+21 kg. SI-opas 5; SI-opas 7.2."""
petatonne: _Quantity[_dimensions.Mass]
"""Petatonne (Pt): 1e+18 kg. SI-opas 5; SI-opas 7.2."""
petametric_ton: _Quantity[_dimensions.Mass]
"""Petatonne (Pt): 1e+18 kg. SI-opas 5; SI-opas 7.2."""
teratonne: _Quantity[_dimensions.Mass]
"""Teratonne (Tt): 1e+15 kg. SI-opas 5; SI-opas 7.2."""
terametric_ton: _Quantity[_dimensions.Mass]
"""Teratonne (Tt): 1e+15 kg. SI-opas 5; SI-opas 7.2."""
gigatonne: _Quantity[_dimensions.Mass]
"""Gigatonne (Gt): 1e+12 kg. SI-opas 5; SI-opas 7.2."""
gigametric_ton: _Quantity[_dimensions.Mass]
"""Gigatonne (Gt): 1e+12 kg. SI-opas 5; SI-opas 7.2."""
megatonne: _Quantity[_dimensions.Mass]
"""Megatonne (Mt): 1000000000 kg. SI-opas 5; SI-opas 7.2."""
megametric_ton: _Quantity[_dimensions.Mass]
"""Megatonne (Mt): 1000000000 kg. SI-opas 5; SI-opas 7.2."""
kilotonne: _Quantity[_dimensions.Mass]
"""Kilotonne (kt): 1000000 kg. SI-opas 5; SI-opas 7.2."""
kilometric_ton: _Quantity[_dimensions.Mass]
"""Kilotonne (kt): 1000000 kg. SI-opas 5; SI-opas 7.2."""
quettadalton: _Quantity[_dimensions.Mass]
"""Quettadalton (QDa): 1660.53906892 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
ronnadalton: _Quantity[_dimensions.Mass]
"""Ronnadalton (RDa): 1.66053906892 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
yottadalton: _Quantity[_dimensions.Mass]
"""Yottadalton (YDa): 0.00166053906892 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
zettadalton: _Quantity[_dimensions.Mass]
"""Zettadalton (ZDa): 1.66053906892e-06 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
exadalton: _Quantity[_dimensions.Mass]
"""Exadalton (EDa): 1.66053906892e-09 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
petadalton: _Quantity[_dimensions.Mass]
"""Petadalton (PDa): 1.66053906892e-12 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
teradalton: _Quantity[_dimensions.Mass]
"""Teradalton (TDa): 1.66053906892e-15 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
gigadalton: _Quantity[_dimensions.Mass]
"""Gigadalton (GDa): 1.66053906892e-18 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
megadalton: _Quantity[_dimensions.Mass]
"""Megadalton (MDa): 1.66053906892e-21 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
kilodalton: _Quantity[_dimensions.Mass]
"""Kilodalton (kDa): 1.66053906892e-24 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
hectodalton: _Quantity[_dimensions.Mass]
"""Hectodalton (hDa): 1.66053906892e-25 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
decadalton: _Quantity[_dimensions.Mass]
"""Decadalton (daDa): 1.66053906892e-26 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
decidalton: _Quantity[_dimensions.Mass]
"""Decidalton (dDa): 1.66053906892e-28 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
centidalton: _Quantity[_dimensions.Mass]
"""Centidalton (cDa): 1.66053906892e-29 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
millidalton: _Quantity[_dimensions.Mass]
"""Millidalton (mDa): 1.66053906892e-30 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
microdalton: _Quantity[_dimensions.Mass]
"""Microdalton (μDa): 1.66053906892e-33 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
nanodalton: _Quantity[_dimensions.Mass]
"""Nanodalton (nDa): 1.66053906892e-36 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
picodalton: _Quantity[_dimensions.Mass]
"""Picodalton (pDa): 1.66053906892e-39 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
femtodalton: _Quantity[_dimensions.Mass]
"""Femtodalton (fDa): 1.66053906892e-42 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
attodalton: _Quantity[_dimensions.Mass]
"""Attodalton (aDa): 1.66053906892e-45 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
zeptodalton: _Quantity[_dimensions.Mass]
"""Zeptodalton (zDa): 1.66053906892e-48 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
yoctodalton: _Quantity[_dimensions.Mass]
"""Yoctodalton (yDa): 1.66053906892e-51 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
rontodalton: _Quantity[_dimensions.Mass]
"""Rontodalton (rDa): 1.66053906892e-54 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
quectodalton: _Quantity[_dimensions.Mass]
"""Quectodalton (qDa): 1.66053906892e-57 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
quettabar: _Quantity[_dimensions.Pressure]
"""Quettabar (Qbar): 1e+35 Pa. SI-opas 7.2."""
ronnabar: _Quantity[_dimensions.Pressure]
"""Ronnabar (Rbar): 1e+32 Pa. SI-opas 7.2."""
yottabar: _Quantity[_dimensions.Pressure]
"""Yottabar (Ybar): 1e+29 Pa. SI-opas 7.2."""
zettabar: _Quantity[_dimensions.Pressure]
"""Zettabar (Zbar): 1e+26 Pa. SI-opas 7.2."""
exabar: _Quantity[_dimensions.Pressure]
"""Exabar (Ebar): 1e+23 Pa. SI-opas 7.2."""
petabar: _Quantity[_dimensions.Pressure]
"""Petabar (Pbar): 1e+20 Pa. SI-opas 7.2."""
terabar: _Quantity[_dimensions.Pressure]
"""Terabar (Tbar): 1e+17 Pa. SI-opas 7.2."""
gigabar: _Quantity[_dimensions.Pressure]
"""Gigabar (Gbar): 1e+14 Pa. SI-opas 7.2."""
megabar: _Quantity[_dimensions.Pressure]
"""Megabar (Mbar): 100000000000 Pa. SI-opas 7.2."""
kilobar: _Quantity[_dimensions.Pressure]
"""Kilobar (kbar): 100000000 Pa. SI-opas 7.2."""
hectobar: _Quantity[_dimensions.Pressure]
"""Hectobar (hbar): 10000000 Pa. SI-opas 7.2."""
decabar: _Quantity[_dimensions.Pressure]
"""Decabar (dabar): 1000000 Pa. SI-opas 7.2."""
decibar: _Quantity[_dimensions.Pressure]
"""Decibar (dbar): 10000 Pa. SI-opas 7.2."""
centibar: _Quantity[_dimensions.Pressure]
"""Centibar (cbar): 1000 Pa. SI-opas 7.2."""
millibar: _Quantity[_dimensions.Pressure]
"""Millibar (mbar): 100 Pa. SI-opas 7.2."""
microbar: _Quantity[_dimensions.Pressure]
"""Microbar (μbar): 0.1 Pa. SI-opas 7.2."""
nanobar: _Quantity[_dimensions.Pressure]
"""Nanobar (nbar): 0.0001 Pa. SI-opas 7.2."""
picobar: _Quantity[_dimensions.Pressure]
"""Picobar (pbar): 1e-07 Pa. SI-opas 7.2."""
femtobar: _Quantity[_dimensions.Pressure]
"""Femtobar (fbar): 1e-10 Pa. SI-opas 7.2."""
attobar: _Quantity[_dimensions.Pressure]
"""Attobar (abar): 1e-13 Pa. SI-opas 7.2."""
zeptobar: _Quantity[_dimensions.Pressure]
"""Zeptobar (zbar): 1e-16 Pa. SI-opas 7.2."""
yoctobar: _Quantity[_dimensions.Pressure]
"""Yoctobar (ybar): 1e-19 Pa. SI-opas 7.2."""
rontobar: _Quantity[_dimensions.Pressure]
"""Rontobar (rbar): 1e-22 Pa. SI-opas 7.2."""
quectobar: _Quantity[_dimensions.Pressure]
"""Quectobar (qbar): 1e-25 Pa. SI-opas 7.2."""
quettatorr: _Quantity[_dimensions.Pressure]
"""Quettatorr (QTorr): 1.33322368421e+32 Pa. SI-opas 7.2."""
ronnatorr: _Quantity[_dimensions.Pressure]
"""Ronnatorr (RTorr): 1.33322368421e+29 Pa. SI-opas 7.2."""
yottatorr: _Quantity[_dimensions.Pressure]
"""Yottatorr (YTorr): 1.33322368421e+26 Pa. SI-opas 7.2."""
zettatorr: _Quantity[_dimensions.Pressure]
"""Zettatorr (ZTorr): 1.33322368421e+23 Pa. SI-opas 7.2."""
exatorr: _Quantity[_dimensions.Pressure]
"""Exatorr (ETorr): 1.33322368421e+20 Pa. SI-opas 7.2."""
petatorr: _Quantity[_dimensions.Pressure]
"""Petatorr (PTorr): 1.33322368421e+17 Pa. SI-opas 7.2."""
teratorr: _Quantity[_dimensions.Pressure]
"""Teratorr (TTorr): 1.33322368421e+14 Pa. SI-opas 7.2."""
gigatorr: _Quantity[_dimensions.Pressure]
"""Gigatorr (GTorr): 133322368421 Pa. SI-opas 7.2."""
megatorr: _Quantity[_dimensions.Pressure]
"""Megatorr (MTorr): 133322368.421 Pa. SI-opas 7.2."""
kilotorr: _Quantity[_dimensions.Pressure]
"""Kilotorr (kTorr): 133322.368421 Pa. SI-opas 7.2."""
hectotorr: _Quantity[_dimensions.Pressure]
"""Hectotorr (hTorr): 13332.2368421 Pa. SI-opas 7.2."""
decatorr: _Quantity[_dimensions.Pressure]
"""Decatorr (daTorr): 1333.22368421 Pa. SI-opas 7.2."""
decitorr: _Quantity[_dimensions.Pressure]
"""Decitorr (dTorr): 13.3322368421 Pa. SI-opas 7.2."""
centitorr: _Quantity[_dimensions.Pressure]
"""Centitorr (cTorr): 1.33322368421 Pa. SI-opas 7.2."""
millitorr: _Quantity[_dimensions.Pressure]
"""Millitorr (mTorr): 0.133322368421 Pa. SI-opas 7.2."""
microtorr: _Quantity[_dimensions.Pressure]
"""Microtorr (μTorr): 0.000133322368421 Pa. SI-opas 7.2."""
nanotorr: _Quantity[_dimensions.Pressure]
"""Nanotorr (nTorr): 1.33322368421e-07 Pa. SI-opas 7.2."""
picotorr: _Quantity[_dimensions.Pressure]
"""Picotorr (pTorr): 1.33322368421e-10 Pa. SI-opas 7.2."""
femtotorr: _Quantity[_dimensions.Pressure]
"""Femtotorr (fTorr): 1.33322368421e-13 Pa. SI-opas 7.2."""
attotorr: _Quantity[_dimensions.Pressure]
"""Attotorr (aTorr): 1.33322368421e-16 Pa. SI-opas 7.2."""
zeptotorr: _Quantity[_dimensions.Pressure]
"""Zeptotorr (zTorr): 1.33322368421e-19 Pa. SI-opas 7.2."""
yoctotorr: _Quantity[_dimensions.Pressure]
"""Yoctotorr (yTorr): 1.33322368421e-22 Pa. SI-opas 7.2."""
rontotorr: _Quantity[_dimensions.Pressure]
"""Rontotorr (rTorr): 1.33322368421e-25 Pa. SI-opas 7.2."""
quectotorr: _Quantity[_dimensions.Pressure]
"""Quectotorr (qTorr): 1.33322368421e-28 Pa. SI-opas 7.2."""
quettapoise: _Quantity[_dimensions.DynamicViscosity]
"""Quettapoise (QP): 1e+29 Pa·s. SI-opas 7.2."""
ronnapoise: _Quantity[_dimensions.DynamicViscosity]
"""Ronnapoise (RP): 1e+26 Pa·s. SI-opas 7.2."""
yottapoise: _Quantity[_dimensions.DynamicViscosity]
"""Yottapoise (YP): 1e+23 Pa·s. SI-opas 7.2."""
zettapoise: _Quantity[_dimensions.DynamicViscosity]
"""Zettapoise (ZP): 1e+20 Pa·s. SI-opas 7.2."""
exapoise: _Quantity[_dimensions.DynamicViscosity]
"""Exapoise (EP): 1e+17 Pa·s. SI-opas 7.2."""
petapoise: _Quantity[_dimensions.DynamicViscosity]
"""Petapoise (PP): 1e+14 Pa·s. SI-opas 7.2."""
terapoise: _Quantity[_dimensions.DynamicViscosity]
"""Terapoise (TP): 100000000000 Pa·s. SI-opas 7.2."""
gigapoise: _Quantity[_dimensions.DynamicViscosity]
"""Gigapoise (GP): 100000000 Pa·s. SI-opas 7.2."""
megapoise: _Quantity[_dimensions.DynamicViscosity]
"""Megapoise (MP): 100000 Pa·s. SI-opas 7.2."""
kilopoise: _Quantity[_dimensions.DynamicViscosity]
"""Kilopoise (kP): 100 Pa·s. SI-opas 7.2."""
hectopoise: _Quantity[_dimensions.DynamicViscosity]
"""Hectopoise (hP): 10 Pa·s. SI-opas 7.2."""
decapoise: _Quantity[_dimensions.DynamicViscosity]
"""Decapoise (daP): 1 Pa·s. SI-opas 7.2."""
decipoise: _Quantity[_dimensions.DynamicViscosity]
"""Decipoise (dP): 0.01 Pa·s. SI-opas 7.2."""
centipoise: _Quantity[_dimensions.DynamicViscosity]
"""Centipoise (cP): 0.001 Pa·s. SI-opas 7.2."""
millipoise: _Quantity[_dimensions.DynamicViscosity]
"""Millipoise (mP): 0.0001 Pa·s. SI-opas 7.2."""
micropoise: _Quantity[_dimensions.DynamicViscosity]
"""Micropoise (μP): 1e-07 Pa·s. SI-opas 7.2."""
nanopoise: _Quantity[_dimensions.DynamicViscosity]
"""Nanopoise (nP): 1e-10 Pa·s. SI-opas 7.2."""
picopoise: _Quantity[_dimensions.DynamicViscosity]
"""Picopoise (pP): 1e-13 Pa·s. SI-opas 7.2."""
femtopoise: _Quantity[_dimensions.DynamicViscosity]
"""Femtopoise (fP): 1e-16 Pa·s. SI-opas 7.2."""
attopoise: _Quantity[_dimensions.DynamicViscosity]
"""Attopoise (aP): 1e-19 Pa·s. SI-opas 7.2."""
zeptopoise: _Quantity[_dimensions.DynamicViscosity]
"""Zeptopoise (zP): 1e-22 Pa·s. SI-opas 7.2."""
yoctopoise: _Quantity[_dimensions.DynamicViscosity]
"""Yoctopoise (yP): 1e-25 Pa·s. SI-opas 7.2."""
rontopoise: _Quantity[_dimensions.DynamicViscosity]
"""Rontopoise (rP): 1e-28 Pa·s. SI-opas 7.2."""
quectopoise: _Quantity[_dimensions.DynamicViscosity]
"""Quectopoise (qP): 1e-31 Pa·s. SI-opas 7.2."""
quettastokes: _Quantity[_dimensions.KinematicViscosity]
"""Quettastokes (QSt): 1e+26 m²/s. SI-opas 7.2."""
ronnastokes: _Quantity[_dimensions.KinematicViscosity]
"""Ronnastokes (RSt): 1e+23 m²/s. SI-opas 7.2."""
yottastokes: _Quantity[_dimensions.KinematicViscosity]
"""Yottastokes (YSt): 1e+20 m²/s. SI-opas 7.2."""
zettastokes: _Quantity[_dimensions.KinematicViscosity]
"""Zettastokes (ZSt): 1e+17 m²/s. SI-opas 7.2."""
exastokes: _Quantity[_dimensions.KinematicViscosity]
"""Exastokes (ESt): 1e+14 m²/s. SI-opas 7.2."""
petastokes: _Quantity[_dimensions.KinematicViscosity]
"""Petastokes (PSt): 100000000000 m²/s. SI-opas 7.2."""
terastokes: _Quantity[_dimensions.KinematicViscosity]
"""Terastokes (TSt): 100000000 m²/s. SI-opas 7.2."""
gigastokes: _Quantity[_dimensions.KinematicViscosity]
"""Gigastokes (GSt): 100000 m²/s. SI-opas 7.2."""
megastokes: _Quantity[_dimensions.KinematicViscosity]
"""Megastokes (MSt): 100 m²/s. SI-opas 7.2."""
kilostokes: _Quantity[_dimensions.KinematicViscosity]
"""Kilostokes (kSt): 0.1 m²/s. SI-opas 7.2."""
hectostokes: _Quantity[_dimensions.KinematicViscosity]
"""Hectostokes (hSt): 0.01 m²/s. SI-opas 7.2."""
decastokes: _Quantity[_dimensions.KinematicViscosity]
"""Decastokes (daSt): 0.001 m²/s. SI-opas 7.2."""
decistokes: _Quantity[_dimensions.KinematicViscosity]
"""Decistokes (dSt): 1e-05 m²/s. SI-opas 7.2."""
centistokes: _Quantity[_dimensions.KinematicViscosity]
"""Centistokes (cSt): 1e-06 m²/s. SI-opas 7.2."""
millistokes: _Quantity[_dimensions.KinematicViscosity]
"""Millistokes (mSt): 1e-07 m²/s. SI-opas 7.2."""
microstokes: _Quantity[_dimensions.KinematicViscosity]
"""Microstokes (μSt): 1e-10 m²/s. SI-opas 7.2."""
nanostokes: _Quantity[_dimensions.KinematicViscosity]
"""Nanostokes (nSt): 1e-13 m²/s. SI-opas 7.2."""
picostokes: _Quantity[_dimensions.KinematicViscosity]
"""Picostokes (pSt): 1e-16 m²/s. SI-opas 7.2."""
femtostokes: _Quantity[_dimensions.KinematicViscosity]
"""Femtostokes (fSt): 1e-19 m²/s. SI-opas 7.2."""
attostokes: _Quantity[_dimensions.KinematicViscosity]
"""Attostokes (aSt): 1e-22 m²/s. SI-opas 7.2."""
zeptostokes: _Quantity[_dimensions.KinematicViscosity]
"""Zeptostokes (zSt): 1e-25 m²/s. SI-opas 7.2."""
yoctostokes: _Quantity[_dimensions.KinematicViscosity]
"""Yoctostokes (ySt): 1e-28 m²/s. SI-opas 7.2."""
rontostokes: _Quantity[_dimensions.KinematicViscosity]
"""Rontostokes (rSt): 1e-31 m²/s. SI-opas 7.2."""
quectostokes: _Quantity[_dimensions.KinematicViscosity]
"""Quectostokes (qSt): 1e-34 m²/s. SI-opas 7.2."""
quettawatt_hour: _Quantity[_dimensions.Energy]
"""Quettawatt hour (QWh): 3.6e+33 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
ronnawatt_hour: _Quantity[_dimensions.Energy]
"""Ronnawatt hour (RWh): 3.6e+30 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
yottawatt_hour: _Quantity[_dimensions.Energy]
"""Yottawatt hour (YWh): 3.6e+27 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
zettawatt_hour: _Quantity[_dimensions.Energy]
"""Zettawatt hour (ZWh): 3.6e+24 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
exawatt_hour: _Quantity[_dimensions.Energy]
"""Exawatt hour (EWh): 3.6e+21 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
petawatt_hour: _Quantity[_dimensions.Energy]
"""Petawatt hour (PWh): 3.6e+18 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
terawatt_hour: _Quantity[_dimensions.Energy]
"""Terawatt hour (TWh): 3.6e+15 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
gigawatt_hour: _Quantity[_dimensions.Energy]
"""Gigawatt hour (GWh): 3.6e+12 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
megawatt_hour: _Quantity[_dimensions.Energy]
"""Megawatt hour (MWh): 3600000000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
kilowatt_hour: _Quantity[_dimensions.Energy]
"""Kilowatt hour (kWh): 3600000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
hectowatt_hour: _Quantity[_dimensions.Energy]
"""Hectowatt hour (hWh): 360000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
decawatt_hour: _Quantity[_dimensions.Energy]
"""Decawatt hour (daWh): 36000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
deciwatt_hour: _Quantity[_dimensions.Energy]
"""Deciwatt hour (dWh): 360 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
centiwatt_hour: _Quantity[_dimensions.Energy]
"""Centiwatt hour (cWh): 36 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
milliwatt_hour: _Quantity[_dimensions.Energy]
"""Milliwatt hour (mWh): 3.6 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
microwatt_hour: _Quantity[_dimensions.Energy]
"""Microwatt hour (μWh): 0.0036 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
nanowatt_hour: _Quantity[_dimensions.Energy]
"""Nanowatt hour (nWh): 3.6e-06 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
picowatt_hour: _Quantity[_dimensions.Energy]
"""Picowatt hour (pWh): 3.6e-09 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
femtowatt_hour: _Quantity[_dimensions.Energy]
"""Femtowatt hour (fWh): 3.6e-12 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
attowatt_hour: _Quantity[_dimensions.Energy]
"""Attowatt hour (aWh): 3.6e-15 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
zeptowatt_hour: _Quantity[_dimensions.Energy]
"""Zeptowatt hour (zWh): 3.6e-18 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
yoctowatt_hour: _Quantity[_dimensions.Energy]
"""Yoctowatt hour (yWh): 3.6e-21 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
rontowatt_hour: _Quantity[_dimensions.Energy]
"""Rontowatt hour (rWh): 3.6e-24 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
quectowatt_hour: _Quantity[_dimensions.Energy]
"""Quectowatt hour (qWh): 3.6e-27 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
quettaelectronvolt: _Quantity[_dimensions.Energy]
"""Quettaelectronvolt (QeV): 160217663400 J. SI-opas 5; SI-opas 7.2."""
quettaelectron_volt: _Quantity[_dimensions.Energy]
"""Quettaelectronvolt (QeV): 160217663400 J. SI-opas 5; SI-opas 7.2."""
ronnaelectronvolt: _Quantity[_dimensions.Energy]
"""Ronnaelectronvolt (ReV): 160217663.4 J. SI-opas 5; SI-opas 7.2."""
ronnaelectron_volt: _Quantity[_dimensions.Energy]
"""Ronnaelectronvolt (ReV): 160217663.4 J. SI-opas 5; SI-opas 7.2."""
yottaelectronvolt: _Quantity[_dimensions.Energy]
"""Yottaelectronvolt (YeV): 160217.6634 J. SI-opas 5; SI-opas 7.2."""
yottaelectron_volt: _Quantity[_dimensions.Energy]
"""Yottaelectronvolt (YeV): 160217.6634 J. SI-opas 5; SI-opas 7.2."""
zettaelectronvolt: _Quantity[_dimensions.Energy]
"""Zettaelectronvolt (ZeV): 160.2176634 J. SI-opas 5; SI-opas 7.2."""
zettaelectron_volt: _Quantity[_dimensions.Energy]
"""Zettaelectronvolt (ZeV): 160.2176634 J. SI-opas 5; SI-opas 7.2."""
exaelectronvolt: _Quantity[_dimensions.Energy]
"""Exaelectronvolt (EeV): 0.1602176634 J. SI-opas 5; SI-opas 7.2."""
exaelectron_volt: _Quantity[_dimensions.Energy]
"""Exaelectronvolt (EeV): 0.1602176634 J. SI-opas 5; SI-opas 7.2."""
petaelectronvolt: _Quantity[_dimensions.Energy]
"""Petaelectronvolt (PeV): 0.0001602176634 J. SI-opas 5; SI-opas 7.2."""
petaelectron_volt: _Quantity[_dimensions.Energy]
"""Petaelectronvolt (PeV): 0.0001602176634 J. SI-opas 5; SI-opas 7.2."""
teraelectronvolt: _Quantity[_dimensions.Energy]
"""Teraelectronvolt (TeV): 1.602176634e-07 J. SI-opas 5; SI-opas 7.2."""
teraelectron_volt: _Quantity[_dimensions.Energy]
"""Teraelectronvolt (TeV): 1.602176634e-07 J. SI-opas 5; SI-opas 7.2."""
gigaelectronvolt: _Quantity[_dimensions.Energy]
"""Gigaelectronvolt (GeV): 1.602176634e-10 J. SI-opas 5; SI-opas 7.2."""
gigaelectron_volt: _Quantity[_dimensions.Energy]
"""Gigaelectronvolt (GeV): 1.602176634e-10 J. SI-opas 5; SI-opas 7.2."""
megaelectronvolt: _Quantity[_dimensions.Energy]
"""Megaelectronvolt (MeV): 1.602176634e-13 J. SI-opas 5; SI-opas 7.2."""
megaelectron_volt: _Quantity[_dimensions.Energy]
"""Megaelectronvolt (MeV): 1.602176634e-13 J. SI-opas 5; SI-opas 7.2."""
kiloelectronvolt: _Quantity[_dimensions.Energy]
"""Kiloelectronvolt (keV): 1.602176634e-16 J. SI-opas 5; SI-opas 7.2."""
kiloelectron_volt: _Quantity[_dimensions.Energy]
"""Kiloelectronvolt (keV): 1.602176634e-16 J. SI-opas 5; SI-opas 7.2."""
hectoelectronvolt: _Quantity[_dimensions.Energy]
"""Hectoelectronvolt (heV): 1.602176634e-17 J. SI-opas 5; SI-opas 7.2."""
hectoelectron_volt: _Quantity[_dimensions.Energy]
"""Hectoelectronvolt (heV): 1.602176634e-17 J. SI-opas 5; SI-opas 7.2."""
decaelectronvolt: _Quantity[_dimensions.Energy]
"""Decaelectronvolt (daeV): 1.602176634e-18 J. SI-opas 5; SI-opas 7.2."""
decaelectron_volt: _Quantity[_dimensions.Energy]
"""Decaelectronvolt (daeV): 1.602176634e-18 J. SI-opas 5; SI-opas 7.2."""
decielectronvolt: _Quantity[_dimensions.Energy]
"""Decielectronvolt (deV): 1.602176634e-20 J. SI-opas 5; SI-opas 7.2."""
decielectron_volt: _Quantity[_dimensions.Energy]
"""Decielectronvolt (deV): 1.602176634e-20 J. SI-opas 5; SI-opas 7.2."""
centielectronvolt: _Quantity[_dimensions.Energy]
"""Centielectronvolt (ceV): 1.602176634e-21 J. SI-opas 5; SI-opas 7.2."""
centielectron_volt: _Quantity[_dimensions.Energy]
"""Centielectronvolt (ceV): 1.602176634e-21 J. SI-opas 5; SI-opas 7.2."""
millielectronvolt: _Quantity[_dimensions.Energy]
"""Millielectronvolt (meV): 1.602176634e-22 J. SI-opas 5; SI-opas 7.2."""
millielectron_volt: _Quantity[_dimensions.Energy]
"""Millielectronvolt (meV): 1.602176634e-22 J. SI-opas 5; SI-opas 7.2."""
microelectronvolt: _Quantity[_dimensions.Energy]
"""Microelectronvolt (μeV): 1.602176634e-25 J. SI-opas 5; SI-opas 7.2."""
microelectron_volt: _Quantity[_dimensions.Energy]
"""Microelectronvolt (μeV): 1.602176634e-25 J. SI-opas 5; SI-opas 7.2."""
nanoelectronvolt: _Quantity[_dimensions.Energy]
"""Nanoelectronvolt (neV): 1.602176634e-28 J. SI-opas 5; SI-opas 7.2."""
nanoelectron_volt: _Quantity[_dimensions.Energy]
"""Nanoelectronvolt (neV): 1.602176634e-28 J. SI-opas 5; SI-opas 7.2."""
picoelectronvolt: _Quantity[_dimensions.Energy]
"""Picoelectronvolt (peV): 1.602176634e-31 J. SI-opas 5; SI-opas 7.2."""
picoelectron_volt: _Quantity[_dimensions.Energy]
"""Picoelectronvolt (peV): 1.602176634e-31 J. SI-opas 5; SI-opas 7.2."""
femtoelectronvolt: _Quantity[_dimensions.Energy]
"""Femtoelectronvolt (feV): 1.602176634e-34 J. SI-opas 5; SI-opas 7.2."""
femtoelectron_volt: _Quantity[_dimensions.Energy]
"""Femtoelectronvolt (feV): 1.602176634e-34 J. SI-opas 5; SI-opas 7.2."""
attoelectronvolt: _Quantity[_dimensions.Energy]
"""Attoelectronvolt (aeV): 1.602176634e-37 J. SI-opas 5; SI-opas 7.2."""
attoelectron_volt: _Quantity[_dimensions.Energy]
"""Attoelectronvolt (aeV): 1.602176634e-37 J. SI-opas 5; SI-opas 7.2."""
zeptoelectronvolt: _Quantity[_dimensions.Energy]
"""Zeptoelectronvolt (zeV): 1.602176634e-40 J. SI-opas 5; SI-opas 7.2."""
zeptoelectron_volt: _Quantity[_dimensions.Energy]
"""Zeptoelectronvolt (zeV): 1.602176634e-40 J. SI-opas 5; SI-opas 7.2."""
yoctoelectronvolt: _Quantity[_dimensions.Energy]
"""Yoctoelectronvolt (yeV): 1.602176634e-43 J. SI-opas 5; SI-opas 7.2."""
yoctoelectron_volt: _Quantity[_dimensions.Energy]
"""Yoctoelectronvolt (yeV): 1.602176634e-43 J. SI-opas 5; SI-opas 7.2."""
rontoelectronvolt: _Quantity[_dimensions.Energy]
"""Rontoelectronvolt (reV): 1.602176634e-46 J. SI-opas 5; SI-opas 7.2."""
rontoelectron_volt: _Quantity[_dimensions.Energy]
"""Rontoelectronvolt (reV): 1.602176634e-46 J. SI-opas 5; SI-opas 7.2."""
quectoelectronvolt: _Quantity[_dimensions.Energy]
"""Quectoelectronvolt (qeV): 1.602176634e-49 J. SI-opas 5; SI-opas 7.2."""
quectoelectron_volt: _Quantity[_dimensions.Energy]
"""Quectoelectronvolt (qeV): 1.602176634e-49 J. SI-opas 5; SI-opas 7.2."""
quettacalorie: _Quantity[_dimensions.Energy]
"""Quettacalorie (Qcal): 4.1855e+30 J. SI-opas 7.2; SI-opas 7.3."""
ronnacalorie: _Quantity[_dimensions.Energy]
"""Ronnacalorie (Rcal): 4.1855e+27 J. SI-opas 7.2; SI-opas 7.3."""
yottacalorie: _Quantity[_dimensions.Energy]
"""Yottacalorie (Ycal): 4.1855e+24 J. SI-opas 7.2; SI-opas 7.3."""
zettacalorie: _Quantity[_dimensions.Energy]
"""Zettacalorie (Zcal): 4.1855e+21 J. SI-opas 7.2; SI-opas 7.3."""
exacalorie: _Quantity[_dimensions.Energy]
"""Exacalorie (Ecal): 4.1855e+18 J. SI-opas 7.2; SI-opas 7.3."""
petacalorie: _Quantity[_dimensions.Energy]
"""Petacalorie (Pcal): 4.1855e+15 J. SI-opas 7.2; SI-opas 7.3."""
teracalorie: _Quantity[_dimensions.Energy]
"""Teracalorie (Tcal): 4.1855e+12 J. SI-opas 7.2; SI-opas 7.3."""
gigacalorie: _Quantity[_dimensions.Energy]
"""Gigacalorie (Gcal): 4185500000 J. SI-opas 7.2; SI-opas 7.3."""
megacalorie: _Quantity[_dimensions.Energy]
"""Megacalorie (Mcal): 4185500 J. SI-opas 7.2; SI-opas 7.3."""
kilocalorie: _Quantity[_dimensions.Energy]
"""Kilocalorie (kcal): 4185.5 J. SI-opas 7.2; SI-opas 7.3."""
hectocalorie: _Quantity[_dimensions.Energy]
"""Hectocalorie (hcal): 418.55 J. SI-opas 7.2; SI-opas 7.3."""
decacalorie: _Quantity[_dimensions.Energy]
"""Decacalorie (dacal): 41.855 J. SI-opas 7.2; SI-opas 7.3."""
decicalorie: _Quantity[_dimensions.Energy]
"""Decicalorie (dcal): 0.41855 J. SI-opas 7.2; SI-opas 7.3."""
centicalorie: _Quantity[_dimensions.Energy]
"""Centicalorie (ccal): 0.041855 J. SI-opas 7.2; SI-opas 7.3."""
millicalorie: _Quantity[_dimensions.Energy]
"""Millicalorie (mcal): 0.0041855 J. SI-opas 7.2; SI-opas 7.3."""
microcalorie: _Quantity[_dimensions.Energy]
"""Microcalorie (μcal): 4.1855e-06 J. SI-opas 7.2; SI-opas 7.3."""
nanocalorie: _Quantity[_dimensions.Energy]
"""Nanocalorie (ncal): 4.1855e-09 J. SI-opas 7.2; SI-opas 7.3."""
picocalorie: _Quantity[_dimensions.Energy]
"""Picocalorie (pcal): 4.1855e-12 J. SI-opas 7.2; SI-opas 7.3."""
femtocalorie: _Quantity[_dimensions.Energy]
"""Femtocalorie (fcal): 4.1855e-15 J. SI-opas 7.2; SI-opas 7.3."""
attocalorie: _Quantity[_dimensions.Energy]
"""Attocalorie (acal): 4.1855e-18 J. SI-opas 7.2; SI-opas 7.3."""
zeptocalorie: _Quantity[_dimensions.Energy]
"""Zeptocalorie (zcal): 4.1855e-21 J. SI-opas 7.2; SI-opas 7.3."""
yoctocalorie: _Quantity[_dimensions.Energy]
"""Yoctocalorie (ycal): 4.1855e-24 J. SI-opas 7.2; SI-opas 7.3."""
rontocalorie: _Quantity[_dimensions.Energy]
"""Rontocalorie (rcal): 4.1855e-27 J. SI-opas 7.2; SI-opas 7.3."""
quectocalorie: _Quantity[_dimensions.Energy]
"""Quectocalorie (qcal): 4.1855e-30 J. SI-opas 7.2; SI-opas 7.3."""
quettainternational_table_calorie: _Quantity[_dimensions.Energy]
"""QuettaInternational Table calorie (QcalIT): 4.1868e+30 J. ISO 80000-5 5-6.B.b."""
ronnainternational_table_calorie: _Quantity[_dimensions.Energy]
"""RonnaInternational Table calorie (RcalIT): 4.1868e+27 J. ISO 80000-5 5-6.B.b."""
yottainternational_table_calorie: _Quantity[_dimensions.Energy]
"""YottaInternational Table calorie (YcalIT): 4.1868e+24 J. ISO 80000-5 5-6.B.b."""
zettainternational_table_calorie: _Quantity[_dimensions.Energy]
"""ZettaInternational Table calorie (ZcalIT): 4.1868e+21 J. ISO 80000-5 5-6.B.b."""
exainternational_table_calorie: _Quantity[_dimensions.Energy]
"""ExaInternational Table calorie (EcalIT): 4.1868e+18 J. ISO 80000-5 5-6.B.b."""
petainternational_table_calorie: _Quantity[_dimensions.Energy]
"""PetaInternational Table calorie (PcalIT): 4.1868e+15 J. ISO 80000-5 5-6.B.b."""
terainternational_table_calorie: _Quantity[_dimensions.Energy]
"""TeraInternational Table calorie (TcalIT): 4.1868e+12 J. ISO 80000-5 5-6.B.b."""
gigainternational_table_calorie: _Quantity[_dimensions.Energy]
"""GigaInternational Table calorie (GcalIT): 4186800000 J. ISO 80000-5 5-6.B.b."""
megainternational_table_calorie: _Quantity[_dimensions.Energy]
"""MegaInternational Table calorie (McalIT): 4186800 J. ISO 80000-5 5-6.B.b."""
kilointernational_table_calorie: _Quantity[_dimensions.Energy]
"""KiloInternational Table calorie (kcalIT): 4186.8 J. ISO 80000-5 5-6.B.b."""
hectointernational_table_calorie: _Quantity[_dimensions.Energy]
"""HectoInternational Table calorie (hcalIT): 418.68 J. ISO 80000-5 5-6.B.b."""
decainternational_table_calorie: _Quantity[_dimensions.Energy]
"""DecaInternational Table calorie (dacalIT): 41.868 J. ISO 80000-5 5-6.B.b."""
deciinternational_table_calorie: _Quantity[_dimensions.Energy]
"""DeciInternational Table calorie (dcalIT): 0.41868 J. ISO 80000-5 5-6.B.b."""
centiinternational_table_calorie: _Quantity[_dimensions.Energy]
"""CentiInternational Table calorie (ccalIT): 0.041868 J. ISO 80000-5 5-6.B.b."""
milliinternational_table_calorie: _Quantity[_dimensions.Energy]
"""MilliInternational Table calorie (mcalIT): 0.0041868 J. ISO 80000-5 5-6.B.b."""
microinternational_table_calorie: _Quantity[_dimensions.Energy]
"""MicroInternational Table calorie (μcalIT): 4.1868e-06 J. ISO 80000-5 5-6.B.b."""
nanointernational_table_calorie: _Quantity[_dimensions.Energy]
"""NanoInternational Table calorie (ncalIT): 4.1868e-09 J. ISO 80000-5 5-6.B.b."""
picointernational_table_calorie: _Quantity[_dimensions.Energy]
"""PicoInternational Table calorie (pcalIT): 4.1868e-12 J. ISO 80000-5 5-6.B.b."""
femtointernational_table_calorie: _Quantity[_dimensions.Energy]
"""FemtoInternational Table calorie (fcalIT): 4.1868e-15 J. ISO 80000-5 5-6.B.b."""
attointernational_table_calorie: _Quantity[_dimensions.Energy]
"""AttoInternational Table calorie (acalIT): 4.1868e-18 J. ISO 80000-5 5-6.B.b."""
zeptointernational_table_calorie: _Quantity[_dimensions.Energy]
"""ZeptoInternational Table calorie (zcalIT): 4.1868e-21 J. ISO 80000-5 5-6.B.b."""
yoctointernational_table_calorie: _Quantity[_dimensions.Energy]
"""YoctoInternational Table calorie (ycalIT): 4.1868e-24 J. ISO 80000-5 5-6.B.b."""
rontointernational_table_calorie: _Quantity[_dimensions.Energy]
"""RontoInternational Table calorie (rcalIT): 4.1868e-27 J. ISO 80000-5 5-6.B.b."""
quectointernational_table_calorie: _Quantity[_dimensions.Energy]
"""QuectoInternational Table calorie (qcalIT): 4.1868e-30 J. ISO 80000-5 5-6.B.b."""
quettathermochemical_calorie: _Quantity[_dimensions.Energy]
"""Quettathermochemical calorie (Qcalth): 4.184e+30 J. ISO 80000-5 5-6.B.c."""
ronnathermochemical_calorie: _Quantity[_dimensions.Energy]
"""Ronnathermochemical calorie (Rcalth): 4.184e+27 J. ISO 80000-5 5-6.B.c."""
yottathermochemical_calorie: _Quantity[_dimensions.Energy]
"""Yottathermochemical calorie (Ycalth): 4.184e+24 J. ISO 80000-5 5-6.B.c."""
zettathermochemical_calorie: _Quantity[_dimensions.Energy]
"""Zettathermochemical calorie (Zcalth): 4.184e+21 J. ISO 80000-5 5-6.B.c."""
exathermochemical_calorie: _Quantity[_dimensions.Energy]
"""Exathermochemical calorie (Ecalth): 4.184e+18 J. ISO 80000-5 5-6.B.c."""
petathermochemical_calorie: _Quantity[_dimensions.Energy]
"""Petathermochemical calorie (Pcalth): 4.184e+15 J. ISO 80000-5 5-6.B.c."""
terathermochemical_calorie: _Quantity[_dimensions.Energy]
"""Terathermochemical calorie (Tcalth): 4.184e+12 J. ISO 80000-5 5-6.B.c."""
gigathermochemical_calorie: _Quantity[_dimensions.Energy]
"""Gigathermochemical calorie (Gcalth): 4184000000 J. ISO 80000-5 5-6.B.c."""
megathermochemical_calorie: _Quantity[_dimensions.Energy]
"""Megathermochemical calorie (Mcalth): 4184000 J. ISO 80000-5 5-6.B.c."""
kilothermochemical_calorie: _Quantity[_dimensions.Energy]
"""Kilothermochemical calorie (kcalth): 4184 J. ISO 80000-5 5-6.B.c."""
hectothermochemical_calorie: _Quantity[_dimensions.Energy]
"""Hectothermochemical calorie (hcalth): 418.4 J. ISO 80000-5 5-6.B.c."""
decathermochemical_calorie: _Quantity[_dimensions.Energy]
"""Decathermochemical calorie (dacalth): 41.84 J. ISO 80000-5 5-6.B.c."""
decithermochemical_calorie: _Quantity[_dimensions.Energy]
"""Decithermochemical calorie (dcalth): 0.4184 J. ISO 80000-5 5-6.B.c."""
centithermochemical_calorie: _Quantity[_dimensions.Energy]
"""Centithermochemical calorie (ccalth): 0.04184 J. ISO 80000-5 5-6.B.c."""
millithermochemical_calorie: _Quantity[_dimensions.Energy]
"""Millithermochemical calorie (mcalth): 0.004184 J. ISO 80000-5 5-6.B.c."""
microthermochemical_calorie: _Quantity[_dimensions.Energy]
"""Microthermochemical calorie (μcalth): 4.184e-06 J. ISO 80000-5 5-6.B.c."""
nanothermochemical_calorie: _Quantity[_dimensions.Energy]
"""Nanothermochemical calorie (ncalth): 4.184e-09 J. ISO 80000-5 5-6.B.c."""
picothermochemical_calorie: _Quantity[_dimensions.Energy]
"""Picothermochemical calorie (pcalth): 4.184e-12 J. ISO 80000-5 5-6.B.c."""
femtothermochemical_calorie: _Quantity[_dimensions.Energy]
"""Femtothermochemical calorie (fcalth): 4.184e-15 J. ISO 80000-5 5-6.B.c."""
attothermochemical_calorie: _Quantity[_dimensions.Energy]
"""Attothermochemical calorie (acalth): 4.184e-18 J. ISO 80000-5 5-6.B.c."""
zeptothermochemical_calorie: _Quantity[_dimensions.Energy]
"""Zeptothermochemical calorie (zcalth): 4.184e-21 J. ISO 80000-5 5-6.B.c."""
yoctothermochemical_calorie: _Quantity[_dimensions.Energy]
"""Yoctothermochemical calorie (ycalth): 4.184e-24 J. ISO 80000-5 5-6.B.c."""
rontothermochemical_calorie: _Quantity[_dimensions.Energy]
"""Rontothermochemical calorie (rcalth): 4.184e-27 J. ISO 80000-5 5-6.B.c."""
quectothermochemical_calorie: _Quantity[_dimensions.Energy]
"""Quectothermochemical calorie (qcalth): 4.184e-30 J. ISO 80000-5 5-6.B.c."""
quettavolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Quettavolt ampere (QVA): 1e+30 V·A. SI-opas 7.4."""
ronnavolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Ronnavolt ampere (RVA): 1e+27 V·A. SI-opas 7.4."""
yottavolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Yottavolt ampere (YVA): 1e+24 V·A. SI-opas 7.4."""
zettavolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Zettavolt ampere (ZVA): 1e+21 V·A. SI-opas 7.4."""
exavolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Exavolt ampere (EVA): 1e+18 V·A. SI-opas 7.4."""
petavolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Petavolt ampere (PVA): 1e+15 V·A. SI-opas 7.4."""
teravolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Teravolt ampere (TVA): 1e+12 V·A. SI-opas 7.4."""
gigavolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Gigavolt ampere (GVA): 1000000000 V·A. SI-opas 7.4."""
megavolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Megavolt ampere (MVA): 1000000 V·A. SI-opas 7.4."""
kilovolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Kilovolt ampere (kVA): 1000 V·A. SI-opas 7.4."""
hectovolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Hectovolt ampere (hVA): 100 V·A. SI-opas 7.4."""
decavolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Decavolt ampere (daVA): 10 V·A. SI-opas 7.4."""
decivolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Decivolt ampere (dVA): 0.1 V·A. SI-opas 7.4."""
centivolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Centivolt ampere (cVA): 0.01 V·A. SI-opas 7.4."""
millivolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Millivolt ampere (mVA): 0.001 V·A. SI-opas 7.4."""
microvolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Microvolt ampere (μVA): 1e-06 V·A. SI-opas 7.4."""
nanovolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Nanovolt ampere (nVA): 1e-09 V·A. SI-opas 7.4."""
picovolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Picovolt ampere (pVA): 1e-12 V·A. SI-opas 7.4."""
femtovolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Femtovolt ampere (fVA): 1e-15 V·A. SI-opas 7.4."""
attovolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Attovolt ampere (aVA): 1e-18 V·A. SI-opas 7.4."""
zeptovolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Zeptovolt ampere (zVA): 1e-21 V·A. SI-opas 7.4."""
yoctovolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Yoctovolt ampere (yVA): 1e-24 V·A. SI-opas 7.4."""
rontovolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Rontovolt ampere (rVA): 1e-27 V·A. SI-opas 7.4."""
quectovolt_ampere: _Quantity[_dimensions.ApparentPower]
"""Quectovolt ampere (qVA): 1e-30 V·A. SI-opas 7.4."""
quettavar: _Quantity[_dimensions.ReactivePower]
"""Quettavar (Qvar): 1e+30 var. SI-opas 7.4."""
ronnavar: _Quantity[_dimensions.ReactivePower]
"""Ronnavar (Rvar): 1e+27 var. SI-opas 7.4."""
yottavar: _Quantity[_dimensions.ReactivePower]
"""Yottavar (Yvar): 1e+24 var. SI-opas 7.4."""
zettavar: _Quantity[_dimensions.ReactivePower]
"""Zettavar (Zvar): 1e+21 var. SI-opas 7.4."""
exavar: _Quantity[_dimensions.ReactivePower]
"""Exavar (Evar): 1e+18 var. SI-opas 7.4."""
petavar: _Quantity[_dimensions.ReactivePower]
"""Petavar (Pvar): 1e+15 var. SI-opas 7.4."""
teravar: _Quantity[_dimensions.ReactivePower]
"""Teravar (Tvar): 1e+12 var. SI-opas 7.4."""
gigavar: _Quantity[_dimensions.ReactivePower]
"""Gigavar (Gvar): 1000000000 var. SI-opas 7.4."""
megavar: _Quantity[_dimensions.ReactivePower]
"""Megavar (Mvar): 1000000 var. SI-opas 7.4."""
kilovar: _Quantity[_dimensions.ReactivePower]
"""Kilovar (kvar): 1000 var. SI-opas 7.4."""
hectovar: _Quantity[_dimensions.ReactivePower]
"""Hectovar (hvar): 100 var. SI-opas 7.4."""
decavar: _Quantity[_dimensions.ReactivePower]
"""Decavar (davar): 10 var. SI-opas 7.4."""
decivar: _Quantity[_dimensions.ReactivePower]
"""Decivar (dvar): 0.1 var. SI-opas 7.4."""
centivar: _Quantity[_dimensions.ReactivePower]
"""Centivar (cvar): 0.01 var. SI-opas 7.4."""
millivar: _Quantity[_dimensions.ReactivePower]
"""Millivar (mvar): 0.001 var. SI-opas 7.4."""
microvar: _Quantity[_dimensions.ReactivePower]
"""Microvar (μvar): 1e-06 var. SI-opas 7.4."""
nanovar: _Quantity[_dimensions.ReactivePower]
"""Nanovar (nvar): 1e-09 var. SI-opas 7.4."""
picovar: _Quantity[_dimensions.ReactivePower]
"""Picovar (pvar): 1e-12 var. SI-opas 7.4."""
femtovar: _Quantity[_dimensions.ReactivePower]
"""Femtovar (fvar): 1e-15 var. SI-opas 7.4."""
attovar: _Quantity[_dimensions.ReactivePower]
"""Attovar (avar): 1e-18 var. SI-opas 7.4."""
zeptovar: _Quantity[_dimensions.ReactivePower]
"""Zeptovar (zvar): 1e-21 var. SI-opas 7.4."""
yoctovar: _Quantity[_dimensions.ReactivePower]
"""Yoctovar (yvar): 1e-24 var. SI-opas 7.4."""
rontovar: _Quantity[_dimensions.ReactivePower]
"""Rontovar (rvar): 1e-27 var. SI-opas 7.4."""
quectovar: _Quantity[_dimensions.ReactivePower]
"""Quectovar (qvar): 1e-30 var. SI-opas 7.4."""
quettaampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Quettaampere hour (QAh): 3.6e+33 C. SI-opas 7.4."""
ronnaampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Ronnaampere hour (RAh): 3.6e+30 C. SI-opas 7.4."""
yottaampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Yottaampere hour (YAh): 3.6e+27 C. SI-opas 7.4."""
zettaampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Zettaampere hour (ZAh): 3.6e+24 C. SI-opas 7.4."""
exaampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Exaampere hour (EAh): 3.6e+21 C. SI-opas 7.4."""
petaampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Petaampere hour (PAh): 3.6e+18 C. SI-opas 7.4."""
teraampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Teraampere hour (TAh): 3.6e+15 C. SI-opas 7.4."""
gigaampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Gigaampere hour (GAh): 3.6e+12 C. SI-opas 7.4."""
megaampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Megaampere hour (MAh): 3600000000 C. SI-opas 7.4."""
kiloampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Kiloampere hour (kAh): 3600000 C. SI-opas 7.4."""
hectoampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Hectoampere hour (hAh): 360000 C. SI-opas 7.4."""
decaampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Decaampere hour (daAh): 36000 C. SI-opas 7.4."""
deciampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Deciampere hour (dAh): 360 C. SI-opas 7.4."""
centiampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Centiampere hour (cAh): 36 C. SI-opas 7.4."""
milliampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Milliampere hour (mAh): 3.6 C. SI-opas 7.4."""
microampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Microampere hour (μAh): 0.0036 C. SI-opas 7.4."""
nanoampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Nanoampere hour (nAh): 3.6e-06 C. SI-opas 7.4."""
picoampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Picoampere hour (pAh): 3.6e-09 C. SI-opas 7.4."""
femtoampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Femtoampere hour (fAh): 3.6e-12 C. SI-opas 7.4."""
attoampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Attoampere hour (aAh): 3.6e-15 C. SI-opas 7.4."""
zeptoampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Zeptoampere hour (zAh): 3.6e-18 C. SI-opas 7.4."""
yoctoampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Yoctoampere hour (yAh): 3.6e-21 C. SI-opas 7.4."""
rontoampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Rontoampere hour (rAh): 3.6e-24 C. SI-opas 7.4."""
quectoampere_hour: _Quantity[_dimensions.ElectricCharge]
"""Quectoampere hour (qAh): 3.6e-27 C. SI-opas 7.4."""
quettacurie: _Quantity[_dimensions.Activity]
"""Quettacurie (QCi): 3.7e+40 Bq. SI-opas 7.8."""
ronnacurie: _Quantity[_dimensions.Activity]
"""Ronnacurie (RCi): 3.7e+37 Bq. SI-opas 7.8."""
yottacurie: _Quantity[_dimensions.Activity]
"""Yottacurie (YCi): 3.7e+34 Bq. SI-opas 7.8."""
zettacurie: _Quantity[_dimensions.Activity]
"""Zettacurie (ZCi): 3.7e+31 Bq. SI-opas 7.8."""
exacurie: _Quantity[_dimensions.Activity]
"""Exacurie (ECi): 3.7e+28 Bq. SI-opas 7.8."""
petacurie: _Quantity[_dimensions.Activity]
"""Petacurie (PCi): 3.7e+25 Bq. SI-opas 7.8."""
teracurie: _Quantity[_dimensions.Activity]
"""Teracurie (TCi): 3.7e+22 Bq. SI-opas 7.8."""
gigacurie: _Quantity[_dimensions.Activity]
"""Gigacurie (GCi): 3.7e+19 Bq. SI-opas 7.8."""
megacurie: _Quantity[_dimensions.Activity]
"""Megacurie (MCi): 3.7e+16 Bq. SI-opas 7.8."""
kilocurie: _Quantity[_dimensions.Activity]
"""Kilocurie (kCi): 3.7e+13 Bq. SI-opas 7.8."""
hectocurie: _Quantity[_dimensions.Activity]
"""Hectocurie (hCi): 3.7e+12 Bq. SI-opas 7.8."""
decacurie: _Quantity[_dimensions.Activity]
"""Decacurie (daCi): 370000000000 Bq. SI-opas 7.8."""
decicurie: _Quantity[_dimensions.Activity]
"""Decicurie (dCi): 3700000000 Bq. SI-opas 7.8."""
centicurie: _Quantity[_dimensions.Activity]
"""Centicurie (cCi): 370000000 Bq. SI-opas 7.8."""
millicurie: _Quantity[_dimensions.Activity]
"""Millicurie (mCi): 37000000 Bq. SI-opas 7.8."""
microcurie: _Quantity[_dimensions.Activity]
"""Microcurie (μCi): 37000 Bq. SI-opas 7.8."""
nanocurie: _Quantity[_dimensions.Activity]
"""Nanocurie (nCi): 37 Bq. SI-opas 7.8."""
picocurie: _Quantity[_dimensions.Activity]
"""Picocurie (pCi): 0.037 Bq. SI-opas 7.8."""
femtocurie: _Quantity[_dimensions.Activity]
"""Femtocurie (fCi): 3.7e-05 Bq. SI-opas 7.8."""
attocurie: _Quantity[_dimensions.Activity]
"""Attocurie (aCi): 3.7e-08 Bq. SI-opas 7.8."""
zeptocurie: _Quantity[_dimensions.Activity]
"""Zeptocurie (zCi): 3.7e-11 Bq. SI-opas 7.8."""
yoctocurie: _Quantity[_dimensions.Activity]
"""Yoctocurie (yCi): 3.7e-14 Bq. SI-opas 7.8."""
rontocurie: _Quantity[_dimensions.Activity]
"""Rontocurie (rCi): 3.7e-17 Bq. SI-opas 7.8."""
quectocurie: _Quantity[_dimensions.Activity]
"""Quectocurie (qCi): 3.7e-20 Bq. SI-opas 7.8."""
quettarem: _Quantity[_dimensions.DoseEquivalent]
"""Quettarem (Qrem): 1e+28 Sv. SI-opas 7.8."""
ronnarem: _Quantity[_dimensions.DoseEquivalent]
"""Ronnarem (Rrem): 1e+25 Sv. SI-opas 7.8."""
yottarem: _Quantity[_dimensions.DoseEquivalent]
"""Yottarem (Yrem): 1e+22 Sv. SI-opas 7.8."""
zettarem: _Quantity[_dimensions.DoseEquivalent]
"""Zettarem (Zrem): 1e+19 Sv. SI-opas 7.8."""
exarem: _Quantity[_dimensions.DoseEquivalent]
"""Exarem (Erem): 1e+16 Sv. SI-opas 7.8."""
petarem: _Quantity[_dimensions.DoseEquivalent]
"""Petarem (Prem): 1e+13 Sv. SI-opas 7.8."""
terarem: _Quantity[_dimensions.DoseEquivalent]
"""Terarem (Trem): 10000000000 Sv. SI-opas 7.8."""
gigarem: _Quantity[_dimensions.DoseEquivalent]
"""Gigarem (Grem): 10000000 Sv. SI-opas 7.8."""
megarem: _Quantity[_dimensions.DoseEquivalent]
"""Megarem (Mrem): 10000 Sv. SI-opas 7.8."""
kilorem: _Quantity[_dimensions.DoseEquivalent]
"""Kilorem (krem): 10 Sv. SI-opas 7.8."""
hectorem: _Quantity[_dimensions.DoseEquivalent]
"""Hectorem (hrem): 1 Sv. SI-opas 7.8."""
decarem: _Quantity[_dimensions.DoseEquivalent]
"""Decarem (darem): 0.1 Sv. SI-opas 7.8."""
decirem: _Quantity[_dimensions.DoseEquivalent]
"""Decirem (drem): 0.001 Sv. SI-opas 7.8."""
centirem: _Quantity[_dimensions.DoseEquivalent]
"""Centirem (crem): 0.0001 Sv. SI-opas 7.8."""
millirem: _Quantity[_dimensions.DoseEquivalent]
"""Millirem (mrem): 1e-05 Sv. SI-opas 7.8."""
microrem: _Quantity[_dimensions.DoseEquivalent]
"""Microrem (μrem): 1e-08 Sv. SI-opas 7.8."""
nanorem: _Quantity[_dimensions.DoseEquivalent]
"""Nanorem (nrem): 1e-11 Sv. SI-opas 7.8."""
picorem: _Quantity[_dimensions.DoseEquivalent]
"""Picorem (prem): 1e-14 Sv. SI-opas 7.8."""
femtorem: _Quantity[_dimensions.DoseEquivalent]
"""Femtorem (frem): 1e-17 Sv. SI-opas 7.8."""
attorem: _Quantity[_dimensions.DoseEquivalent]
"""Attorem (arem): 1e-20 Sv. SI-opas 7.8."""
zeptorem: _Quantity[_dimensions.DoseEquivalent]
"""Zeptorem (zrem): 1e-23 Sv. SI-opas 7.8."""
yoctorem: _Quantity[_dimensions.DoseEquivalent]
"""Yoctorem (yrem): 1e-26 Sv. SI-opas 7.8."""
rontorem: _Quantity[_dimensions.DoseEquivalent]
"""Rontorem (rrem): 1e-29 Sv. SI-opas 7.8."""
quectorem: _Quantity[_dimensions.DoseEquivalent]
"""Quectorem (qrem): 1e-32 Sv. SI-opas 7.8."""
quettabit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Quettabit (Qbit): 1e+30. SI-opas 4."""
ronnabit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Ronnabit (Rbit): 1e+27. SI-opas 4."""
yottabit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Yottabit (Ybit): 1e+24. SI-opas 4."""
zettabit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Zettabit (Zbit): 1e+21. SI-opas 4."""
exabit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Exabit (Ebit): 1e+18. SI-opas 4."""
petabit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Petabit (Pbit): 1e+15. SI-opas 4."""
terabit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Terabit (Tbit): 1e+12. SI-opas 4."""
gigabit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Gigabit (Gbit): 1000000000. SI-opas 4."""
megabit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Megabit (Mbit): 1000000. SI-opas 4."""
kilobit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Kilobit (kbit): 1000. SI-opas 4."""
kibibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Kibibit (Kibit): 1024. SI-opas 4."""
mebibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Mebibit (Mibit): 1048576. SI-opas 4."""
gibibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Gibibit (Gibit): 1073741824. SI-opas 4."""
tebibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Tebibit (Tibit): 1.09951162778e+12. SI-opas 4."""
pebibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Pebibit (Pibit): 1.12589990684e+15. SI-opas 4."""
exbibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Exbibit (Eibit): 1.15292150461e+18. SI-opas 4."""
zebibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Zebibit (Zibit): 1.18059162072e+21. SI-opas 4."""
yobibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Yobibit (Yibit): 1.20892581961e+24. SI-opas 4."""
quettabyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Quettabyte (QB): 8e+30."""
quettaoctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Quettabyte (QB): 8e+30."""
ronnabyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Ronnabyte (RB): 8e+27."""
ronnaoctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Ronnabyte (RB): 8e+27."""
yottabyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Yottabyte (YB): 8e+24."""
yottaoctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Yottabyte (YB): 8e+24."""
zettabyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Zettabyte (ZB): 8e+21."""
zettaoctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Zettabyte (ZB): 8e+21."""
exabyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Exabyte (EB): 8e+18."""
exaoctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Exabyte (EB): 8e+18."""
petabyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Petabyte (PB): 8e+15."""
petaoctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Petabyte (PB): 8e+15."""
terabyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Terabyte (TB): 8e+12."""
teraoctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Terabyte (TB): 8e+12."""
gigabyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Gigabyte (GB): 8000000000."""
gigaoctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Gigabyte (GB): 8000000000."""
megabyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Megabyte (MB): 8000000."""
megaoctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Megabyte (MB): 8000000."""
kilobyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Kilobyte (kB): 8000."""
kilooctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Kilobyte (kB): 8000."""
kibibyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Kibibyte (KiB): 8192."""
kibioctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Kibibyte (KiB): 8192."""
mebibyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Mebibyte (MiB): 8388608."""
mebioctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Mebibyte (MiB): 8388608."""
gibibyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Gibibyte (GiB): 8589934592."""
gibioctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Gibibyte (GiB): 8589934592."""
tebibyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Tebibyte (TiB): 8.79609302221e+12."""
tebioctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Tebibyte (TiB): 8.79609302221e+12."""
pebibyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Pebibyte (PiB): 9.00719925474e+15."""
pebioctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Pebibyte (PiB): 9.00719925474e+15."""
exbibyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Exbibyte (EiB): 9.22337203685e+18."""
exbioctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Exbibyte (EiB): 9.22337203685e+18."""
zebibyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Zebibyte (ZiB): 9.44473296574e+21."""
zebioctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Zebibyte (ZiB): 9.44473296574e+21."""
yobibyte: _Quantity[_dim.Dim[_Literal["1"]]]
"""Yobibyte (YiB): 9.67140655692e+24."""
yobioctet: _Quantity[_dim.Dim[_Literal["1"]]]
"""Yobibyte (YiB): 9.67140655692e+24."""
quettabit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Quettabit per second (Qbps): 1e+30 1/s."""
ronnabit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Ronnabit per second (Rbps): 1e+27 1/s."""
yottabit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Yottabit per second (Ybps): 1e+24 1/s."""
zettabit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Zettabit per second (Zbps): 1e+21 1/s."""
exabit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Exabit per second (Ebps): 1e+18 1/s."""
petabit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Petabit per second (Pbps): 1e+15 1/s."""
terabit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Terabit per second (Tbps): 1e+12 1/s."""
gigabit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Gigabit per second (Gbps): 1000000000 1/s."""
megabit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Megabit per second (Mbps): 1000000 1/s."""
kilobit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Kilobit per second (kbps): 1000 1/s."""
kibibit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Kibibit per second (Kibps): 1024 1/s."""
mebibit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Mebibit per second (Mibps): 1048576 1/s."""
gibibit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Gibibit per second (Gibps): 1073741824 1/s."""
tebibit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Tebibit per second (Tibps): 1.09951162778e+12 1/s."""
pebibit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Pebibit per second (Pibps): 1.12589990684e+15 1/s."""
exbibit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Exbibit per second (Eibps): 1.15292150461e+18 1/s."""
zebibit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Zebibit per second (Zibps): 1.18059162072e+21 1/s."""
yobibit_per_second: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Yobibit per second (Yibps): 1.20892581961e+24 1/s."""
kilohm: _Quantity[_dimensions.Resistance]
"""Kiloohm (kΩ): 1000 Ω. SI-opas 3; SI-opas 7.4."""
megohm: _Quantity[_dimensions.Resistance]
"""Megaohm (MΩ): 1000000 Ω. SI-opas 3; SI-opas 7.4."""
m: _Quantity[_dimensions.Length]
"""Metre (m): 1 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
g: _Quantity[_dimensions.Mass]
"""Gram (g): 0.001 kg. SI-opas 4; SI-opas 7.2."""
s: _Quantity[_dimensions.Time]
"""Second (s): 1 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
A: _Quantity[_dimensions.ElectricCurrent]
"""Ampere (A): 1 A. SI-opas 3; SI-opas 7.4."""
K: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Kelvin (K): 1 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
mol: _Quantity[_dimensions.AmountOfSubstance]
"""Mole (mol): 1 mol. SI-opas 3; SI-opas 7.7."""
cd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Candela (cd): 1 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
rad: _Quantity[_dimensions.PlaneAngle]
"""Radian (rad): 1 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
sr: _Quantity[_dimensions.SolidAngle]
"""Steradian (sr): 1 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Hz: _Quantity[_dimensions.Frequency]
"""Hertz (Hz): 1 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
N: _Quantity[_dimensions.Force]
"""Newton (N): 1 N. SI-opas 3; SI-opas 7.2."""
Pa: _Quantity[_dimensions.Pressure]
"""Pascal (Pa): 1 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
J: _Quantity[_dimensions.Energy]
"""Joule (J): 1 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
W: _Quantity[_dimensions.Power]
"""Watt (W): 1 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
C: _Quantity[_dimensions.ElectricCharge]
"""Coulomb (C): 1 C. SI-opas 3; SI-opas 7.4."""
V: _Quantity[_dimensions.Voltage]
"""Volt (V): 1 V. SI-opas 3; SI-opas 7.4."""
F: _Quantity[_dimensions.Capacitance]
"""Farad (F): 1 F. SI-opas 3; SI-opas 7.4."""
Ω: _Quantity[_dimensions.Resistance]
"""Ohm (Ω): 1 Ω. SI-opas 3; SI-opas 7.4."""
Ohm: _Quantity[_dimensions.Resistance]
"""Ohm (Ω): 1 Ω. SI-opas 3; SI-opas 7.4."""
S: _Quantity[_dimensions.Conductance]
"""Siemens (S): 1 S. SI-opas 3; SI-opas 7.4."""
Wb: _Quantity[_dimensions.MagneticFlux]
"""Weber (Wb): 1 Wb. SI-opas 3; SI-opas 7.4."""
T: _Quantity[_dimensions.MagneticFluxDensity]
"""Tesla (T): 1 T. SI-opas 3; SI-opas 7.4."""
H: _Quantity[_dimensions.Inductance]
"""Henry (H): 1 H. SI-opas 3; SI-opas 7.4."""
lm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Lumen (lm): 1 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
lx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Lux (lx): 1 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Bq: _Quantity[_dimensions.Activity]
"""Becquerel (Bq): 1 Bq. SI-opas 3; SI-opas 7.8."""
Gy: _Quantity[_dimensions.AbsorbedDose]
"""Gray (Gy): 1 Gy. SI-opas 3; SI-opas 7.8."""
Sv: _Quantity[_dimensions.DoseEquivalent]
"""Sievert (Sv): 1 Sv. SI-opas 3; SI-opas 7.8."""
kat: _Quantity[_dimensions.CatalyticActivity]
"""Katal (kat): 1 kat. SI-opas 3; SI-opas 7.7."""
degC: _TemperatureScale
"""Degree Celsius (°C): steps of 1 K from 273.15 K. ISO 80000-5 5-2.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
deg_C: _TemperatureScale
"""Degree Celsius (°C): steps of 1 K from 273.15 K. ISO 80000-5 5-2.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
degF: _TemperatureScale
"""Degree Fahrenheit (°F): steps of 0.555555555556 K from 255.372222222 K. ISO 80000-5 5-2.A.a; SI-opas 7.3."""
deg_F: _TemperatureScale
"""Degree Fahrenheit (°F): steps of 0.555555555556 K from 255.372222222 K. ISO 80000-5 5-2.A.a; SI-opas 7.3."""
degR: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Degree Rankine (°R): 0.555555555556 K. ISO 80000-5 5-1.A.a; SI-opas 7.3."""
delta_degC: _Quantity[_dimensions.TemperatureDifference]
"""Celsius interval (Δ°C): 1 K."""
delta_degF: _Quantity[_dimensions.TemperatureDifference]
"""Fahrenheit interval (Δ°F): 0.555555555556 K."""
deg: _Quantity[_dimensions.PlaneAngle]
"""Degree (°): 0.0174532925199 rad. ISO 31-1 1-1.b; SI-opas 5; SI-opas 7.1."""
arcmin: _Quantity[_dimensions.PlaneAngle]
"""Minute of arc (′): 0.000290888208666 rad. ISO 31-1 1-1.c; SI-opas 5; SI-opas 7.1."""
arcsec: _Quantity[_dimensions.PlaneAngle]
"""Second of arc (″): 4.8481368111e-06 rad. ISO 31-1 1-1.d; SI-opas 5; SI-opas 7.1."""
mas: _Quantity[_dimensions.PlaneAngle]
"""Milliarcsecond (mas): 4.8481368111e-09 rad. SI-opas 7.1."""
μas: _Quantity[_dimensions.PlaneAngle]
"""Microarcsecond (μas): 4.8481368111e-12 rad. SI-opas 7.1."""
uas: _Quantity[_dimensions.PlaneAngle]
"""Microarcsecond (μas): 4.8481368111e-12 rad. SI-opas 7.1."""
pas: _Quantity[_dimensions.PlaneAngle]
"""Picoarcsecond (pas): 4.8481368111e-18 rad. SI-opas 7.1."""
r: _Quantity[_dimensions.PlaneAngle]
"""Revolution (r): 6.28318530718 rad. SI-opas 7.1."""
rev: _Quantity[_dimensions.PlaneAngle]
"""Revolution (r): 6.28318530718 rad. SI-opas 7.1."""
rpm: _Quantity[_dimensions.AngularVelocity]
"""Revolution per minute (rpm): 0.10471975512 rad/s. SI-opas 7.1."""
rps: _Quantity[_dimensions.AngularVelocity]
"""Revolution per second (rps): 6.28318530718 rad/s. SI-opas 7.1."""
h: _Quantity[_dimensions.Time]
"""Hour (h): 3600 s. ISO 31-1 1-7.c; SI-opas 5; SI-opas 7.1."""
d: _Quantity[_dimensions.Time]
"""Day (d): 86400 s. ISO 31-1 1-7.d; SI-opas 5; SI-opas 7.1."""
wk: _Quantity[_dimensions.Time]
"""Week (wk): 604800 s."""
yr: _Quantity[_dimensions.Time]
"""Julian year (yr): 31557600 s. SI-opas 7.1."""
a_trop: _Quantity[_dimensions.Time]
"""Tropical year (a_trop): 31556926 s. ISO 31-1 1-7.B.a."""
Å: _Quantity[_dimensions.Length]
"""Ångström (Å): 1e-10 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; SI-opas 5; SI-opas 7.1."""
nmi: _Quantity[_dimensions.Length]
"""Nautical mile (nmi): 1852 m. ISO 31-1 1-3.a; SI-opas 7.1."""
mpk: _Quantity[_dimensions.Length]
"""Nautical mile (nmi): 1852 m. ISO 31-1 1-3.a; SI-opas 7.1."""
au: _Quantity[_dimensions.Length]
"""Astronomical unit (au): 149597870700 m. SI-opas 5; SI-opas 7.1."""
AU: _Quantity[_dimensions.Length]
"""Astronomical unit (au): 149597870700 m. SI-opas 5; SI-opas 7.1."""
ua: _Quantity[_dimensions.Length]
"""Astronomical unit (au): 149597870700 m. SI-opas 5; SI-opas 7.1."""
ly: _Quantity[_dimensions.Length]
"""Light year (ly): 9.46073047258e+15 m. SI-opas 7.1."""
vv: _Quantity[_dimensions.Length]
"""Light year (ly): 9.46073047258e+15 m. SI-opas 7.1."""
pc: _Quantity[_dimensions.Length]
"""Parsec (pc): 3.08567758149e+16 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
mil: _Quantity[_dimensions.Length]
"""Thou (thou): 2.54e-05 m. ISO 31-1 1-3.A.a."""
ft: _Quantity[_dimensions.Length]
"""Foot (ft): 0.3048 m. ISO 31-1 1-3.A.b; SI-opas 7.1."""
yd: _Quantity[_dimensions.Length]
"""Yard (yd): 0.9144 m. ISO 31-1 1-3.A.c; SI-opas 7.1."""
mi: _Quantity[_dimensions.Length]
"""Mile (mi): 1609.344 m. SI-opas 7.1."""
ha: _Quantity[_dimensions.Area]
"""Hectare (ha): 10000 m². ISO 31-1 1-5.a; SI-opas 5; SI-opas 7.1."""
b: _Quantity[_dimensions.Area]
"""Barn (b): 1e-28 m². SI-opas 7.1; SI-opas 7.8."""
cmil: _Quantity[_dimensions.Area]
"""Circular mil (cmil): 5.06707479097e-10 m². ISO 31-1 1-5.A.a."""
L: _Quantity[_dimensions.Volume]
"""Litre (L): 0.001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
l: _Quantity[_dimensions.Volume]
"""Litre (L): 0.001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
kn: _Quantity[_dimensions.Speed]
"""Knot (kn): 0.514444444444 m/s. ISO 31-1 1-10.b; SI-opas 7.1."""
mph: _Quantity[_dimensions.Speed]
"""Mile per hour (mph): 0.44704 m/s. ISO 31-1 1-10.A.b; SI-opas 7.1."""
kph: _Quantity[_dimensions.Speed]
"""Kilometre per hour (kph): 0.277777777778 m/s. ISO 31-1 1-10.b; SI-opas 5; SI-opas 7.1."""
Gal: _Quantity[_dimensions.Acceleration]
"""Galileo (Gal): 0.01 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
t: _Quantity[_dimensions.Mass]
"""Tonne (t): 1000 kg. SI-opas 5; SI-opas 7.2."""
Da: _Quantity[_dimensions.Mass]
"""Dalton (Da): 1.66053906892e-27 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
u: _Quantity[_dimensions.Mass]
"""Unified atomic mass unit (u): 1.66053906892e-27 kg. SI-opas 7.2."""
amu: _Quantity[_dimensions.Mass]
"""Unified atomic mass unit (u): 1.66053906892e-27 kg. SI-opas 7.2."""
m_e: _Quantity[_dimensions.Mass]
"""Atomic unit of mass (m_e): 9.1093837139e-31 kg. SI-opas 7.2."""
ct: _Quantity[_dimensions.Mass]
"""Metric carat (ct): 0.0002 kg. SI-opas 7.2."""
karaatti: _Quantity[_dimensions.Mass]
"""Metric carat (ct): 0.0002 kg. SI-opas 7.2."""
lb: _Quantity[_dimensions.Mass]
"""Pound (lb): 0.45359237 kg. ISO 80000-5 5-16.A.a; SI-opas 7.2."""
lbm: _Quantity[_dimensions.Mass]
"""Pound (lb): 0.45359237 kg. ISO 80000-5 5-16.A.a; SI-opas 7.2."""
oz: _Quantity[_dimensions.Mass]
"""Ounce (oz): 0.028349523125 kg. SI-opas 7.2."""
kgf: _Quantity[_dimensions.Force]
"""Kilogram-force (kgf): 9.80665 N. SI-opas 7.2."""
kp: _Quantity[_dimensions.Force]
"""Kilogram-force (kgf): 9.80665 N. SI-opas 7.2."""
dyn: _Quantity[_dimensions.Force]
"""Dyne (dyn): 1e-05 N. SI-opas 7.2."""
lbf: _Quantity[_dimensions.Force]
"""Pound-force (lbf): 4.44822161526 N. ISO 80000-5 5-6.A.a; SI-opas 7.2."""
atm: _Quantity[_dimensions.Pressure]
"""Standard atmosphere (atm): 101325 Pa. SI-opas 7.2."""
at: _Quantity[_dimensions.Pressure]
"""Technical atmosphere (at): 98066.5 Pa. SI-opas 7.2."""
mmH2O: _Quantity[_dimensions.Pressure]
"""Millimetre of water (mmH₂O): 9.80665 Pa. SI-opas 7.2."""
mmHg: _Quantity[_dimensions.Pressure]
"""Millimetre of mercury (mmHg): 133.322387415 Pa. SI-opas 7.2."""
inHg: _Quantity[_dimensions.Pressure]
"""Inch of mercury (inHg): 3386.38864034 Pa."""
Torr: _Quantity[_dimensions.Pressure]
"""Torr (Torr): 133.322368421 Pa. SI-opas 7.2."""
psi: _Quantity[_dimensions.Pressure]
"""Pound-force per square inch (psi): 6894.75729317 Pa. SI-opas 7.2."""
ksi: _Quantity[_dimensions.Pressure]
"""Kip per square inch (ksi): 6894757.29317 Pa."""
P: _Quantity[_dimensions.DynamicViscosity]
"""Poise (P): 0.1 Pa·s. SI-opas 7.2."""
St: _Quantity[_dimensions.KinematicViscosity]
"""Stokes (St): 0.0001 m²/s. SI-opas 7.2."""
Wh: _Quantity[_dimensions.Energy]
"""Watt hour (Wh): 3600 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
eV: _Quantity[_dimensions.Energy]
"""Electronvolt (eV): 1.602176634e-19 J. SI-opas 5; SI-opas 7.2."""
cal: _Quantity[_dimensions.Energy]
"""Calorie (cal): 4.1855 J. SI-opas 7.2; SI-opas 7.3."""
cal15: _Quantity[_dimensions.Energy]
"""Fifteen degree calorie (cal15): 4.1855 J. ISO 80000-5 5-6.B.a; SI-opas 7.2."""
calIT: _Quantity[_dimensions.Energy]
"""International Table calorie (calIT): 4.1868 J. ISO 80000-5 5-6.B.b."""
calth: _Quantity[_dimensions.Energy]
"""Thermochemical calorie (calth): 4.184 J. ISO 80000-5 5-6.B.c."""
Btu: _Quantity[_dimensions.Energy]
"""British thermal unit (Btu): 1055.05585262 J. ISO 80000-5 5-6.A.a; SI-opas 7.2; SI-opas 7.3."""
BTU: _Quantity[_dimensions.Energy]
"""British thermal unit (Btu): 1055.05585262 J. ISO 80000-5 5-6.A.a; SI-opas 7.2; SI-opas 7.3."""
hv: _Quantity[_dimensions.Power]
"""Metric horsepower (hv): 735.49875 W. SI-opas 7.2."""
hp: _Quantity[_dimensions.Power]
"""Horsepower (hp): 745.699871582 W."""
ħ: _Quantity[_dimensions.AngularMomentum]
"""Atomic unit of action (ħ): 1.05457181765e-34 kg·m²/s. SI-opas 7.2."""
VA: _Quantity[_dimensions.ApparentPower]
"""Volt ampere (VA): 1 V·A. SI-opas 7.4."""
Ah: _Quantity[_dimensions.ElectricCharge]
"""Ampere hour (Ah): 3600 C. SI-opas 7.4."""
G: _Quantity[_dimensions.MagneticFluxDensity]
"""Gauss (G): 0.0001 T."""
dpt: _Quantity[_dim.Dim[_Literal["L-1"]]]
"""Dioptre (dpt): 1 1/m. SI-opas 5; SI-opas 7.5."""
D: _Quantity[_dim.Dim[_Literal["L-1"]]]
"""Dioptre (dpt): 1 1/m. SI-opas 5; SI-opas 7.5."""
fc: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Foot-candle (fc): 10.7639104167 lx."""
Np: _Quantity[_dim.Family[_Literal["1"], _Literal["level"]]]
"""Neper (Np): 1 Np. SI-opas 5; SI-opas 7.6."""
dB: _Quantity[_dim.Family[_Literal["1"], _Literal["level"]]]
"""Decibel (dB): 0.11512925465 Np. SI-opas 5; SI-opas 7.6."""
dec: _Quantity[_dimensions.LogarithmicFrequencyInterval]
"""Decade (dec): 3.32192809489 oct. SI-opas 3; SI-opas 7.6."""
Ci: _Quantity[_dimensions.Activity]
"""Curie (Ci): 37000000000 Bq. SI-opas 7.8."""
R: _Quantity[_dimensions.Exposure]
"""Roentgen (R): 0.000258 C/kg. SI-opas 7.8."""
ppm: _Quantity[_dim.Dim[_Literal["1"]]]
"""Part per million (ppm): 1e-06. SI-opas 7.9."""
pphm: _Quantity[_dim.Dim[_Literal["1"]]]
"""Part per hundred million (pphm): 1e-08. SI-opas 7.9."""
ppb: _Quantity[_dim.Dim[_Literal["1"]]]
"""Part per billion (ppb): 1e-09. SI-opas 7.9."""
B: _Quantity[_dim.Dim[_Literal["1"]]]
"""Byte (B): 8."""
bps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Bit per second (bps): 1 1/s."""
Qm: _Quantity[_dimensions.Length]
"""Quettametre (Qm): 1e+30 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Rm: _Quantity[_dimensions.Length]
"""Ronnametre (Rm): 1e+27 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Ym: _Quantity[_dimensions.Length]
"""Yottametre (Ym): 1e+24 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Zm: _Quantity[_dimensions.Length]
"""Zettametre (Zm): 1e+21 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Em: _Quantity[_dimensions.Length]
"""Exametre (Em): 1e+18 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Pm: _Quantity[_dimensions.Length]
"""Petametre (Pm): 1e+15 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Tm: _Quantity[_dimensions.Length]
"""Terametre (Tm): 1e+12 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Gm: _Quantity[_dimensions.Length]
"""Gigametre (Gm): 1000000000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Mm: _Quantity[_dimensions.Length]
"""Megametre (Mm): 1000000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
km: _Quantity[_dimensions.Length]
"""Kilometre (km): 1000 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
hm: _Quantity[_dimensions.Length]
"""Hectometre (hm): 100 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
dam: _Quantity[_dimensions.Length]
"""Decametre (dam): 10 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
dm: _Quantity[_dimensions.Length]
"""Decimetre (dm): 0.1 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
cm: _Quantity[_dimensions.Length]
"""Centimetre (cm): 0.01 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
mm: _Quantity[_dimensions.Length]
"""Millimetre (mm): 0.001 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
μm: _Quantity[_dimensions.Length]
"""Micrometre (μm): 1e-06 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
um: _Quantity[_dimensions.Length]
"""Micrometre (μm): 1e-06 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
nm: _Quantity[_dimensions.Length]
"""Nanometre (nm): 1e-09 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
pm: _Quantity[_dimensions.Length]
"""Picometre (pm): 1e-12 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
fm: _Quantity[_dimensions.Length]
"""Femtometre (fm): 1e-15 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
am: _Quantity[_dimensions.Length]
"""Attometre (am): 1e-18 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
zm: _Quantity[_dimensions.Length]
"""Zeptometre (zm): 1e-21 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
ym: _Quantity[_dimensions.Length]
"""Yoctometre (ym): 1e-24 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
rm: _Quantity[_dimensions.Length]
"""Rontometre (rm): 1e-27 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
qm: _Quantity[_dimensions.Length]
"""Quectometre (qm): 1e-30 m. ISO 31-1 1-3.a; ISO 31-6 6-3.a; ISO 31-6 6-45.a; SI-opas 3."""
Qg: _Quantity[_dimensions.Mass]
"""Quettagram (Qg): 1e+27 kg. SI-opas 4; SI-opas 7.2."""
Rg: _Quantity[_dimensions.Mass]
"""Ronnagram (Rg): 1e+24 kg. SI-opas 4; SI-opas 7.2."""
Yg: _Quantity[_dimensions.Mass]
"""Yottagram (Yg): 1e+21 kg. SI-opas 4; SI-opas 7.2."""
Zg: _Quantity[_dimensions.Mass]
"""Zettagram (Zg): 1e+18 kg. SI-opas 4; SI-opas 7.2."""
Eg: _Quantity[_dimensions.Mass]
"""Exagram (Eg): 1e+15 kg. SI-opas 4; SI-opas 7.2."""
Pg: _Quantity[_dimensions.Mass]
"""Petagram (Pg): 1e+12 kg. SI-opas 4; SI-opas 7.2."""
Tg: _Quantity[_dimensions.Mass]
"""Teragram (Tg): 1000000000 kg. SI-opas 4; SI-opas 7.2."""
Gg: _Quantity[_dimensions.Mass]
"""Gigagram (Gg): 1000000 kg. SI-opas 4; SI-opas 7.2."""
Mg: _Quantity[_dimensions.Mass]
"""Megagram (Mg): 1000 kg. SI-opas 4; SI-opas 7.2."""
kg: _Quantity[_dimensions.Mass]
"""Kilogram (kg): 1 kg. SI-opas 4; SI-opas 7.2."""
hg: _Quantity[_dimensions.Mass]
"""Hectogram (hg): 0.1 kg. SI-opas 4; SI-opas 7.2."""
dag: _Quantity[_dimensions.Mass]
"""Decagram (dag): 0.01 kg. SI-opas 4; SI-opas 7.2."""
dg: _Quantity[_dimensions.Mass]
"""Decigram (dg): 0.0001 kg. SI-opas 4; SI-opas 7.2."""
cg: _Quantity[_dimensions.Mass]
"""Centigram (cg): 1e-05 kg. SI-opas 4; SI-opas 7.2."""
mg: _Quantity[_dimensions.Mass]
"""Milligram (mg): 1e-06 kg. SI-opas 4; SI-opas 7.2."""
μg: _Quantity[_dimensions.Mass]
"""Microgram (μg): 1e-09 kg. SI-opas 4; SI-opas 7.2."""
ug: _Quantity[_dimensions.Mass]
"""Microgram (μg): 1e-09 kg. SI-opas 4; SI-opas 7.2."""
ng: _Quantity[_dimensions.Mass]
"""Nanogram (ng): 1e-12 kg. SI-opas 4; SI-opas 7.2."""
pg: _Quantity[_dimensions.Mass]
"""Picogram (pg): 1e-15 kg. SI-opas 4; SI-opas 7.2."""
fg: _Quantity[_dimensions.Mass]
"""Femtogram (fg): 1e-18 kg. SI-opas 4; SI-opas 7.2."""
ag: _Quantity[_dimensions.Mass]
"""Attogram (ag): 1e-21 kg. SI-opas 4; SI-opas 7.2."""
zg: _Quantity[_dimensions.Mass]
"""Zeptogram (zg): 1e-24 kg. SI-opas 4; SI-opas 7.2."""
yg: _Quantity[_dimensions.Mass]
"""Yoctogram (yg): 1e-27 kg. SI-opas 4; SI-opas 7.2."""
rg: _Quantity[_dimensions.Mass]
"""Rontogram (rg): 1e-30 kg. SI-opas 4; SI-opas 7.2."""
qg: _Quantity[_dimensions.Mass]
"""Quectogram (qg): 1e-33 kg. SI-opas 4; SI-opas 7.2."""
Qs: _Quantity[_dimensions.Time]
"""Quettasecond (Qs): 1e+30 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Rs: _Quantity[_dimensions.Time]
"""Ronnasecond (Rs): 1e+27 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Ys: _Quantity[_dimensions.Time]
"""Yottasecond (Ys): 1e+24 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Zs: _Quantity[_dimensions.Time]
"""Zettasecond (Zs): 1e+21 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Es: _Quantity[_dimensions.Time]
"""Exasecond (Es): 1e+18 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Ps: _Quantity[_dimensions.Time]
"""Petasecond (Ps): 1e+15 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Ts: _Quantity[_dimensions.Time]
"""Terasecond (Ts): 1e+12 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Gs: _Quantity[_dimensions.Time]
"""Gigasecond (Gs): 1000000000 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
Ms: _Quantity[_dimensions.Time]
"""Megasecond (Ms): 1000000 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ks: _Quantity[_dimensions.Time]
"""Kilosecond (ks): 1000 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
hs: _Quantity[_dimensions.Time]
"""Hectosecond (hs): 100 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
das: _Quantity[_dimensions.Time]
"""Decasecond (das): 10 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ds: _Quantity[_dimensions.Time]
"""Decisecond (ds): 0.1 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
cs: _Quantity[_dimensions.Time]
"""Centisecond (cs): 0.01 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ms: _Quantity[_dimensions.Time]
"""Millisecond (ms): 0.001 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
μs: _Quantity[_dimensions.Time]
"""Microsecond (μs): 1e-06 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
us: _Quantity[_dimensions.Time]
"""Microsecond (μs): 1e-06 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ns: _Quantity[_dimensions.Time]
"""Nanosecond (ns): 1e-09 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ps: _Quantity[_dimensions.Time]
"""Picosecond (ps): 1e-12 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
fs: _Quantity[_dimensions.Time]
"""Femtosecond (fs): 1e-15 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
zs: _Quantity[_dimensions.Time]
"""Zeptosecond (zs): 1e-21 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
ys: _Quantity[_dimensions.Time]
"""Yoctosecond (ys): 1e-24 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
rs: _Quantity[_dimensions.Time]
"""Rontosecond (rs): 1e-27 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
qs: _Quantity[_dimensions.Time]
"""Quectosecond (qs): 1e-30 s. ISO 31-1 1-7.a; SI-opas 3; SI-opas 7.1."""
QA: _Quantity[_dimensions.ElectricCurrent]
"""Quettaampere (QA): 1e+30 A. SI-opas 3; SI-opas 7.4."""
RA: _Quantity[_dimensions.ElectricCurrent]
"""Ronnaampere (RA): 1e+27 A. SI-opas 3; SI-opas 7.4."""
YA: _Quantity[_dimensions.ElectricCurrent]
"""Yottaampere (YA): 1e+24 A. SI-opas 3; SI-opas 7.4."""
ZA: _Quantity[_dimensions.ElectricCurrent]
"""Zettaampere (ZA): 1e+21 A. SI-opas 3; SI-opas 7.4."""
EA: _Quantity[_dimensions.ElectricCurrent]
"""Exaampere (EA): 1e+18 A. SI-opas 3; SI-opas 7.4."""
PA: _Quantity[_dimensions.ElectricCurrent]
"""Petaampere (PA): 1e+15 A. SI-opas 3; SI-opas 7.4."""
TA: _Quantity[_dimensions.ElectricCurrent]
"""Teraampere (TA): 1e+12 A. SI-opas 3; SI-opas 7.4."""
GA: _Quantity[_dimensions.ElectricCurrent]
"""Gigaampere (GA): 1000000000 A. SI-opas 3; SI-opas 7.4."""
MA: _Quantity[_dimensions.ElectricCurrent]
"""Megaampere (MA): 1000000 A. SI-opas 3; SI-opas 7.4."""
kA: _Quantity[_dimensions.ElectricCurrent]
"""Kiloampere (kA): 1000 A. SI-opas 3; SI-opas 7.4."""
hA: _Quantity[_dimensions.ElectricCurrent]
"""Hectoampere (hA): 100 A. SI-opas 3; SI-opas 7.4."""
daA: _Quantity[_dimensions.ElectricCurrent]
"""Decaampere (daA): 10 A. SI-opas 3; SI-opas 7.4."""
dA: _Quantity[_dimensions.ElectricCurrent]
"""Deciampere (dA): 0.1 A. SI-opas 3; SI-opas 7.4."""
cA: _Quantity[_dimensions.ElectricCurrent]
"""Centiampere (cA): 0.01 A. SI-opas 3; SI-opas 7.4."""
mA: _Quantity[_dimensions.ElectricCurrent]
"""Milliampere (mA): 0.001 A. SI-opas 3; SI-opas 7.4."""
μA: _Quantity[_dimensions.ElectricCurrent]
"""Microampere (μA): 1e-06 A. SI-opas 3; SI-opas 7.4."""
uA: _Quantity[_dimensions.ElectricCurrent]
"""Microampere (μA): 1e-06 A. SI-opas 3; SI-opas 7.4."""
nA: _Quantity[_dimensions.ElectricCurrent]
"""Nanoampere (nA): 1e-09 A. SI-opas 3; SI-opas 7.4."""
pA: _Quantity[_dimensions.ElectricCurrent]
"""Picoampere (pA): 1e-12 A. SI-opas 3; SI-opas 7.4."""
fA: _Quantity[_dimensions.ElectricCurrent]
"""Femtoampere (fA): 1e-15 A. SI-opas 3; SI-opas 7.4."""
aA: _Quantity[_dimensions.ElectricCurrent]
"""Attoampere (aA): 1e-18 A. SI-opas 3; SI-opas 7.4."""
zA: _Quantity[_dimensions.ElectricCurrent]
"""Zeptoampere (zA): 1e-21 A. SI-opas 3; SI-opas 7.4."""
yA: _Quantity[_dimensions.ElectricCurrent]
"""Yoctoampere (yA): 1e-24 A. SI-opas 3; SI-opas 7.4."""
rA: _Quantity[_dimensions.ElectricCurrent]
"""Rontoampere (rA): 1e-27 A. SI-opas 3; SI-opas 7.4."""
qA: _Quantity[_dimensions.ElectricCurrent]
"""Quectoampere (qA): 1e-30 A. SI-opas 3; SI-opas 7.4."""
QK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Quettakelvin (QK): 1e+30 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
RK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Ronnakelvin (RK): 1e+27 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
YK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Yottakelvin (YK): 1e+24 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
ZK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Zettakelvin (ZK): 1e+21 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
EK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Exakelvin (EK): 1e+18 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
PK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Petakelvin (PK): 1e+15 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
TK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Terakelvin (TK): 1e+12 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
GK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Gigakelvin (GK): 1000000000 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
MK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Megakelvin (MK): 1000000 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
kK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Kilokelvin (kK): 1000 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
hK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Hectokelvin (hK): 100 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
daK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Decakelvin (daK): 10 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
dK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Decikelvin (dK): 0.1 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
cK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Centikelvin (cK): 0.01 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
mK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Millikelvin (mK): 0.001 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
μK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Microkelvin (μK): 1e-06 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
uK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Microkelvin (μK): 1e-06 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
nK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Nanokelvin (nK): 1e-09 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
pK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Picokelvin (pK): 1e-12 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
fK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Femtokelvin (fK): 1e-15 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
aK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Attokelvin (aK): 1e-18 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
zK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Zeptokelvin (zK): 1e-21 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
yK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Yoctokelvin (yK): 1e-24 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
rK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Rontokelvin (rK): 1e-27 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
qK: _Quantity[_dim.Dim[_Literal["Θ"]]]
"""Quectokelvin (qK): 1e-30 K. ISO 80000-5 5-1.a; ISO 80000-5 5-33.a; SI-opas 3; SI-opas 7.3."""
Qmol: _Quantity[_dimensions.AmountOfSubstance]
"""Quettamole (Qmol): 1e+30 mol. SI-opas 3; SI-opas 7.7."""
Rmol: _Quantity[_dimensions.AmountOfSubstance]
"""Ronnamole (Rmol): 1e+27 mol. SI-opas 3; SI-opas 7.7."""
Ymol: _Quantity[_dimensions.AmountOfSubstance]
"""Yottamole (Ymol): 1e+24 mol. SI-opas 3; SI-opas 7.7."""
Zmol: _Quantity[_dimensions.AmountOfSubstance]
"""Zettamole (Zmol): 1e+21 mol. SI-opas 3; SI-opas 7.7."""
Emol: _Quantity[_dimensions.AmountOfSubstance]
"""Examole (Emol): 1e+18 mol. SI-opas 3; SI-opas 7.7."""
Pmol: _Quantity[_dimensions.AmountOfSubstance]
"""Petamole (Pmol): 1e+15 mol. SI-opas 3; SI-opas 7.7."""
Tmol: _Quantity[_dimensions.AmountOfSubstance]
"""Teramole (Tmol): 1e+12 mol. SI-opas 3; SI-opas 7.7."""
Gmol: _Quantity[_dimensions.AmountOfSubstance]
"""Gigamole (Gmol): 1000000000 mol. SI-opas 3; SI-opas 7.7."""
Mmol: _Quantity[_dimensions.AmountOfSubstance]
"""Megamole (Mmol): 1000000 mol. SI-opas 3; SI-opas 7.7."""
kmol: _Quantity[_dimensions.AmountOfSubstance]
"""Kilomole (kmol): 1000 mol. SI-opas 3; SI-opas 7.7."""
hmol: _Quantity[_dimensions.AmountOfSubstance]
"""Hectomole (hmol): 100 mol. SI-opas 3; SI-opas 7.7."""
damol: _Quantity[_dimensions.AmountOfSubstance]
"""Decamole (damol): 10 mol. SI-opas 3; SI-opas 7.7."""
dmol: _Quantity[_dimensions.AmountOfSubstance]
"""Decimole (dmol): 0.1 mol. SI-opas 3; SI-opas 7.7."""
cmol: _Quantity[_dimensions.AmountOfSubstance]
"""Centimole (cmol): 0.01 mol. SI-opas 3; SI-opas 7.7."""
mmol: _Quantity[_dimensions.AmountOfSubstance]
"""Millimole (mmol): 0.001 mol. SI-opas 3; SI-opas 7.7."""
μmol: _Quantity[_dimensions.AmountOfSubstance]
"""Micromole (μmol): 1e-06 mol. SI-opas 3; SI-opas 7.7."""
umol: _Quantity[_dimensions.AmountOfSubstance]
"""Micromole (μmol): 1e-06 mol. SI-opas 3; SI-opas 7.7."""
nmol: _Quantity[_dimensions.AmountOfSubstance]
"""Nanomole (nmol): 1e-09 mol. SI-opas 3; SI-opas 7.7."""
pmol: _Quantity[_dimensions.AmountOfSubstance]
"""Picomole (pmol): 1e-12 mol. SI-opas 3; SI-opas 7.7."""
fmol: _Quantity[_dimensions.AmountOfSubstance]
"""Femtomole (fmol): 1e-15 mol. SI-opas 3; SI-opas 7.7."""
amol: _Quantity[_dimensions.AmountOfSubstance]
"""Attomole (amol): 1e-18 mol. SI-opas 3; SI-opas 7.7."""
zmol: _Quantity[_dimensions.AmountOfSubstance]
"""Zeptomole (zmol): 1e-21 mol. SI-opas 3; SI-opas 7.7."""
ymol: _Quantity[_dimensions.AmountOfSubstance]
"""Yoctomole (ymol): 1e-24 mol. SI-opas 3; SI-opas 7.7."""
rmol: _Quantity[_dimensions.AmountOfSubstance]
"""Rontomole (rmol): 1e-27 mol. SI-opas 3; SI-opas 7.7."""
qmol: _Quantity[_dimensions.AmountOfSubstance]
"""Quectomole (qmol): 1e-30 mol. SI-opas 3; SI-opas 7.7."""
Qcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Quettacandela (Qcd): 1e+30 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Rcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Ronnacandela (Rcd): 1e+27 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Ycd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Yottacandela (Ycd): 1e+24 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Zcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Zettacandela (Zcd): 1e+21 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Ecd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Exacandela (Ecd): 1e+18 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Pcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Petacandela (Pcd): 1e+15 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Tcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Teracandela (Tcd): 1e+12 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Gcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Gigacandela (Gcd): 1000000000 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Mcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Megacandela (Mcd): 1000000 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
kcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Kilocandela (kcd): 1000 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
hcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Hectocandela (hcd): 100 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
dacd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Decacandela (dacd): 10 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
dcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Decicandela (dcd): 0.1 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
ccd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Centicandela (ccd): 0.01 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
mcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Millicandela (mcd): 0.001 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
μcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Microcandela (μcd): 1e-06 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
ucd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Microcandela (μcd): 1e-06 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
ncd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Nanocandela (ncd): 1e-09 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
pcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Picocandela (pcd): 1e-12 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
fcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Femtocandela (fcd): 1e-15 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
acd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Attocandela (acd): 1e-18 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
zcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Zeptocandela (zcd): 1e-21 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
ycd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Yoctocandela (ycd): 1e-24 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
rcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Rontocandela (rcd): 1e-27 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
qcd: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous intensity"]]]
"""Quectocandela (qcd): 1e-30 cd. ISO 31-6 6-29.a; SI-opas 3; SI-opas 7.5."""
Qrad: _Quantity[_dimensions.PlaneAngle]
"""Quettaradian (Qrad): 1e+30 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Rrad: _Quantity[_dimensions.PlaneAngle]
"""Ronnaradian (Rrad): 1e+27 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Yrad: _Quantity[_dimensions.PlaneAngle]
"""Yottaradian (Yrad): 1e+24 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Zrad: _Quantity[_dimensions.PlaneAngle]
"""Zettaradian (Zrad): 1e+21 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Erad: _Quantity[_dimensions.PlaneAngle]
"""Exaradian (Erad): 1e+18 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Prad: _Quantity[_dimensions.PlaneAngle]
"""Petaradian (Prad): 1e+15 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Trad: _Quantity[_dimensions.PlaneAngle]
"""Teraradian (Trad): 1e+12 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Grad: _Quantity[_dimensions.PlaneAngle]
"""Gigaradian (Grad): 1000000000 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Mrad: _Quantity[_dimensions.PlaneAngle]
"""Megaradian (Mrad): 1000000 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
krad: _Quantity[_dimensions.PlaneAngle]
"""Kiloradian (krad): 1000 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
hrad: _Quantity[_dimensions.PlaneAngle]
"""Hectoradian (hrad): 100 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
darad: _Quantity[_dimensions.PlaneAngle]
"""Decaradian (darad): 10 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
drad: _Quantity[_dimensions.PlaneAngle]
"""Deciradian (drad): 0.1 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
crad: _Quantity[_dimensions.PlaneAngle]
"""Centiradian (crad): 0.01 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
mrad: _Quantity[_dimensions.PlaneAngle]
"""Milliradian (mrad): 0.001 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
μrad: _Quantity[_dimensions.PlaneAngle]
"""Microradian (μrad): 1e-06 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
urad: _Quantity[_dimensions.PlaneAngle]
"""Microradian (μrad): 1e-06 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
nrad: _Quantity[_dimensions.PlaneAngle]
"""Nanoradian (nrad): 1e-09 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
prad: _Quantity[_dimensions.PlaneAngle]
"""Picoradian (prad): 1e-12 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
frad: _Quantity[_dimensions.PlaneAngle]
"""Femtoradian (frad): 1e-15 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
arad: _Quantity[_dimensions.PlaneAngle]
"""Attoradian (arad): 1e-18 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
zrad: _Quantity[_dimensions.PlaneAngle]
"""Zeptoradian (zrad): 1e-21 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
yrad: _Quantity[_dimensions.PlaneAngle]
"""Yoctoradian (yrad): 1e-24 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
rrad: _Quantity[_dimensions.PlaneAngle]
"""Rontoradian (rrad): 1e-27 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
qrad: _Quantity[_dimensions.PlaneAngle]
"""Quectoradian (qrad): 1e-30 rad. ISO 31-1 1-1.a; SI-opas 3; SI-opas 7.1."""
Qsr: _Quantity[_dimensions.SolidAngle]
"""Quettasteradian (Qsr): 1e+30 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Rsr: _Quantity[_dimensions.SolidAngle]
"""Ronnasteradian (Rsr): 1e+27 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Ysr: _Quantity[_dimensions.SolidAngle]
"""Yottasteradian (Ysr): 1e+24 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Zsr: _Quantity[_dimensions.SolidAngle]
"""Zettasteradian (Zsr): 1e+21 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Esr: _Quantity[_dimensions.SolidAngle]
"""Exasteradian (Esr): 1e+18 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Psr: _Quantity[_dimensions.SolidAngle]
"""Petasteradian (Psr): 1e+15 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Tsr: _Quantity[_dimensions.SolidAngle]
"""Terasteradian (Tsr): 1e+12 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Gsr: _Quantity[_dimensions.SolidAngle]
"""Gigasteradian (Gsr): 1000000000 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
Msr: _Quantity[_dimensions.SolidAngle]
"""Megasteradian (Msr): 1000000 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
ksr: _Quantity[_dimensions.SolidAngle]
"""Kilosteradian (ksr): 1000 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
hsr: _Quantity[_dimensions.SolidAngle]
"""Hectosteradian (hsr): 100 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
dasr: _Quantity[_dimensions.SolidAngle]
"""Decasteradian (dasr): 10 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
dsr: _Quantity[_dimensions.SolidAngle]
"""Decisteradian (dsr): 0.1 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
csr: _Quantity[_dimensions.SolidAngle]
"""Centisteradian (csr): 0.01 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
msr: _Quantity[_dimensions.SolidAngle]
"""Millisteradian (msr): 0.001 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
μsr: _Quantity[_dimensions.SolidAngle]
"""Microsteradian (μsr): 1e-06 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
usr: _Quantity[_dimensions.SolidAngle]
"""Microsteradian (μsr): 1e-06 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
nsr: _Quantity[_dimensions.SolidAngle]
"""Nanosteradian (nsr): 1e-09 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
psr: _Quantity[_dimensions.SolidAngle]
"""Picosteradian (psr): 1e-12 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
fsr: _Quantity[_dimensions.SolidAngle]
"""Femtosteradian (fsr): 1e-15 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
asr: _Quantity[_dimensions.SolidAngle]
"""Attosteradian (asr): 1e-18 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
zsr: _Quantity[_dimensions.SolidAngle]
"""Zeptosteradian (zsr): 1e-21 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
ysr: _Quantity[_dimensions.SolidAngle]
"""Yoctosteradian (ysr): 1e-24 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
rsr: _Quantity[_dimensions.SolidAngle]
"""Rontosteradian (rsr): 1e-27 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
qsr: _Quantity[_dimensions.SolidAngle]
"""Quectosteradian (qsr): 1e-30 sr. ISO 31-1 1-2.a; ISO 80000-7 0.2; SI-opas 3; SI-opas 7.1."""
QHz: _Quantity[_dimensions.Frequency]
"""Quettahertz (QHz): 1e+30 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
RHz: _Quantity[_dimensions.Frequency]
"""Ronnahertz (RHz): 1e+27 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
YHz: _Quantity[_dimensions.Frequency]
"""Yottahertz (YHz): 1e+24 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
ZHz: _Quantity[_dimensions.Frequency]
"""Zettahertz (ZHz): 1e+21 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
EHz: _Quantity[_dimensions.Frequency]
"""Exahertz (EHz): 1e+18 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
PHz: _Quantity[_dimensions.Frequency]
"""Petahertz (PHz): 1e+15 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
THz: _Quantity[_dimensions.Frequency]
"""Terahertz (THz): 1e+12 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
GHz: _Quantity[_dimensions.Frequency]
"""Gigahertz (GHz): 1000000000 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
MHz: _Quantity[_dimensions.Frequency]
"""Megahertz (MHz): 1000000 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
kHz: _Quantity[_dimensions.Frequency]
"""Kilohertz (kHz): 1000 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
hHz: _Quantity[_dimensions.Frequency]
"""Hectohertz (hHz): 100 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
daHz: _Quantity[_dimensions.Frequency]
"""Decahertz (daHz): 10 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
dHz: _Quantity[_dimensions.Frequency]
"""Decihertz (dHz): 0.1 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
cHz: _Quantity[_dimensions.Frequency]
"""Centihertz (cHz): 0.01 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
mHz: _Quantity[_dimensions.Frequency]
"""Millihertz (mHz): 0.001 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
μHz: _Quantity[_dimensions.Frequency]
"""Microhertz (μHz): 1e-06 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
uHz: _Quantity[_dimensions.Frequency]
"""Microhertz (μHz): 1e-06 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
nHz: _Quantity[_dimensions.Frequency]
"""Nanohertz (nHz): 1e-09 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
pHz: _Quantity[_dimensions.Frequency]
"""Picohertz (pHz): 1e-12 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
fHz: _Quantity[_dimensions.Frequency]
"""Femtohertz (fHz): 1e-15 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
aHz: _Quantity[_dimensions.Frequency]
"""Attohertz (aHz): 1e-18 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
zHz: _Quantity[_dimensions.Frequency]
"""Zeptohertz (zHz): 1e-21 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
yHz: _Quantity[_dimensions.Frequency]
"""Yoctohertz (yHz): 1e-24 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
rHz: _Quantity[_dimensions.Frequency]
"""Rontohertz (rHz): 1e-27 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
qHz: _Quantity[_dimensions.Frequency]
"""Quectohertz (qHz): 1e-30 Hz. ISO 31-6 6-1.a; SI-opas 3; SI-opas 7.1."""
QN: _Quantity[_dimensions.Force]
"""Quettanewton (QN): 1e+30 N. SI-opas 3; SI-opas 7.2."""
RN: _Quantity[_dimensions.Force]
"""Ronnanewton (RN): 1e+27 N. SI-opas 3; SI-opas 7.2."""
YN: _Quantity[_dimensions.Force]
"""Yottanewton (YN): 1e+24 N. SI-opas 3; SI-opas 7.2."""
ZN: _Quantity[_dimensions.Force]
"""Zettanewton (ZN): 1e+21 N. SI-opas 3; SI-opas 7.2."""
EN: _Quantity[_dimensions.Force]
"""Exanewton (EN): 1e+18 N. SI-opas 3; SI-opas 7.2."""
PN: _Quantity[_dimensions.Force]
"""Petanewton (PN): 1e+15 N. SI-opas 3; SI-opas 7.2."""
TN: _Quantity[_dimensions.Force]
"""Teranewton (TN): 1e+12 N. SI-opas 3; SI-opas 7.2."""
GN: _Quantity[_dimensions.Force]
"""Giganewton (GN): 1000000000 N. SI-opas 3; SI-opas 7.2."""
MN: _Quantity[_dimensions.Force]
"""Meganewton (MN): 1000000 N. SI-opas 3; SI-opas 7.2."""
kN: _Quantity[_dimensions.Force]
"""Kilonewton (kN): 1000 N. SI-opas 3; SI-opas 7.2."""
hN: _Quantity[_dimensions.Force]
"""Hectonewton (hN): 100 N. SI-opas 3; SI-opas 7.2."""
daN: _Quantity[_dimensions.Force]
"""Decanewton (daN): 10 N. SI-opas 3; SI-opas 7.2."""
dN: _Quantity[_dimensions.Force]
"""Decinewton (dN): 0.1 N. SI-opas 3; SI-opas 7.2."""
cN: _Quantity[_dimensions.Force]
"""Centinewton (cN): 0.01 N. SI-opas 3; SI-opas 7.2."""
mN: _Quantity[_dimensions.Force]
"""Millinewton (mN): 0.001 N. SI-opas 3; SI-opas 7.2."""
μN: _Quantity[_dimensions.Force]
"""Micronewton (μN): 1e-06 N. SI-opas 3; SI-opas 7.2."""
uN: _Quantity[_dimensions.Force]
"""Micronewton (μN): 1e-06 N. SI-opas 3; SI-opas 7.2."""
nN: _Quantity[_dimensions.Force]
"""Nanonewton (nN): 1e-09 N. SI-opas 3; SI-opas 7.2."""
pN: _Quantity[_dimensions.Force]
"""Piconewton (pN): 1e-12 N. SI-opas 3; SI-opas 7.2."""
fN: _Quantity[_dimensions.Force]
"""Femtonewton (fN): 1e-15 N. SI-opas 3; SI-opas 7.2."""
aN: _Quantity[_dimensions.Force]
"""Attonewton (aN): 1e-18 N. SI-opas 3; SI-opas 7.2."""
zN: _Quantity[_dimensions.Force]
"""Zeptonewton (zN): 1e-21 N. SI-opas 3; SI-opas 7.2."""
yN: _Quantity[_dimensions.Force]
"""Yoctonewton (yN): 1e-24 N. SI-opas 3; SI-opas 7.2."""
rN: _Quantity[_dimensions.Force]
"""Rontonewton (rN): 1e-27 N. SI-opas 3; SI-opas 7.2."""
qN: _Quantity[_dimensions.Force]
"""Quectonewton (qN): 1e-30 N. SI-opas 3; SI-opas 7.2."""
QPa: _Quantity[_dimensions.Pressure]
"""Quettapascal (QPa): 1e+30 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
RPa: _Quantity[_dimensions.Pressure]
"""Ronnapascal (RPa): 1e+27 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
YPa: _Quantity[_dimensions.Pressure]
"""Yottapascal (YPa): 1e+24 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
ZPa: _Quantity[_dimensions.Pressure]
"""Zettapascal (ZPa): 1e+21 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
EPa: _Quantity[_dimensions.Pressure]
"""Exapascal (EPa): 1e+18 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
PPa: _Quantity[_dimensions.Pressure]
"""Petapascal (PPa): 1e+15 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
TPa: _Quantity[_dimensions.Pressure]
"""Terapascal (TPa): 1e+12 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
GPa: _Quantity[_dimensions.Pressure]
"""Gigapascal (GPa): 1000000000 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
MPa: _Quantity[_dimensions.Pressure]
"""Megapascal (MPa): 1000000 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
kPa: _Quantity[_dimensions.Pressure]
"""Kilopascal (kPa): 1000 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
hPa: _Quantity[_dimensions.Pressure]
"""Hectopascal (hPa): 100 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
daPa: _Quantity[_dimensions.Pressure]
"""Decapascal (daPa): 10 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
dPa: _Quantity[_dimensions.Pressure]
"""Decipascal (dPa): 0.1 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
cPa: _Quantity[_dimensions.Pressure]
"""Centipascal (cPa): 0.01 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
mPa: _Quantity[_dimensions.Pressure]
"""Millipascal (mPa): 0.001 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
μPa: _Quantity[_dimensions.Pressure]
"""Micropascal (μPa): 1e-06 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
uPa: _Quantity[_dimensions.Pressure]
"""Micropascal (μPa): 1e-06 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
nPa: _Quantity[_dimensions.Pressure]
"""Nanopascal (nPa): 1e-09 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
pPa: _Quantity[_dimensions.Pressure]
"""Picopascal (pPa): 1e-12 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
fPa: _Quantity[_dimensions.Pressure]
"""Femtopascal (fPa): 1e-15 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
aPa: _Quantity[_dimensions.Pressure]
"""Attopascal (aPa): 1e-18 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
zPa: _Quantity[_dimensions.Pressure]
"""Zeptopascal (zPa): 1e-21 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
yPa: _Quantity[_dimensions.Pressure]
"""Yoctopascal (yPa): 1e-24 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
rPa: _Quantity[_dimensions.Pressure]
"""Rontopascal (rPa): 1e-27 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
qPa: _Quantity[_dimensions.Pressure]
"""Quectopascal (qPa): 1e-30 Pa. SI-opas 3; SI-opas 7.2; SI-opas 7.6."""
QJ: _Quantity[_dimensions.Energy]
"""Quettajoule (QJ): 1e+30 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
RJ: _Quantity[_dimensions.Energy]
"""Ronnajoule (RJ): 1e+27 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
YJ: _Quantity[_dimensions.Energy]
"""Yottajoule (YJ): 1e+24 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
ZJ: _Quantity[_dimensions.Energy]
"""Zettajoule (ZJ): 1e+21 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
EJ: _Quantity[_dimensions.Energy]
"""Exajoule (EJ): 1e+18 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
PJ: _Quantity[_dimensions.Energy]
"""Petajoule (PJ): 1e+15 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
TJ: _Quantity[_dimensions.Energy]
"""Terajoule (TJ): 1e+12 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
GJ: _Quantity[_dimensions.Energy]
"""Gigajoule (GJ): 1000000000 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
MJ: _Quantity[_dimensions.Energy]
"""Megajoule (MJ): 1000000 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
kJ: _Quantity[_dimensions.Energy]
"""Kilojoule (kJ): 1000 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
hJ: _Quantity[_dimensions.Energy]
"""Hectojoule (hJ): 100 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
daJ: _Quantity[_dimensions.Energy]
"""Decajoule (daJ): 10 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
dJ: _Quantity[_dimensions.Energy]
"""Decijoule (dJ): 0.1 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
cJ: _Quantity[_dimensions.Energy]
"""Centijoule (cJ): 0.01 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
mJ: _Quantity[_dimensions.Energy]
"""Millijoule (mJ): 0.001 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
μJ: _Quantity[_dimensions.Energy]
"""Microjoule (μJ): 1e-06 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
uJ: _Quantity[_dimensions.Energy]
"""Microjoule (μJ): 1e-06 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
nJ: _Quantity[_dimensions.Energy]
"""Nanojoule (nJ): 1e-09 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
pJ: _Quantity[_dimensions.Energy]
"""Picojoule (pJ): 1e-12 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
fJ: _Quantity[_dimensions.Energy]
"""Femtojoule (fJ): 1e-15 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
aJ: _Quantity[_dimensions.Energy]
"""Attojoule (aJ): 1e-18 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
zJ: _Quantity[_dimensions.Energy]
"""Zeptojoule (zJ): 1e-21 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
yJ: _Quantity[_dimensions.Energy]
"""Yoctojoule (yJ): 1e-24 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
rJ: _Quantity[_dimensions.Energy]
"""Rontojoule (rJ): 1e-27 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
qJ: _Quantity[_dimensions.Energy]
"""Quectojoule (qJ): 1e-30 J. ISO 31-6 6-7.a; ISO 80000-5 5-6.a; ISO 80000-5 5-20.a; ISO 80000-7 7-2.1."""
QW: _Quantity[_dimensions.Power]
"""Quettawatt (QW): 1e+30 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
RW: _Quantity[_dimensions.Power]
"""Ronnawatt (RW): 1e+27 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
YW: _Quantity[_dimensions.Power]
"""Yottawatt (YW): 1e+24 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
ZW: _Quantity[_dimensions.Power]
"""Zettawatt (ZW): 1e+21 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
EW: _Quantity[_dimensions.Power]
"""Exawatt (EW): 1e+18 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
PW: _Quantity[_dimensions.Power]
"""Petawatt (PW): 1e+15 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
TW: _Quantity[_dimensions.Power]
"""Terawatt (TW): 1e+12 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
GW: _Quantity[_dimensions.Power]
"""Gigawatt (GW): 1000000000 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
MW: _Quantity[_dimensions.Power]
"""Megawatt (MW): 1000000 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
kW: _Quantity[_dimensions.Power]
"""Kilowatt (kW): 1000 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
hW: _Quantity[_dimensions.Power]
"""Hectowatt (hW): 100 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
daW: _Quantity[_dimensions.Power]
"""Decawatt (daW): 10 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
dW: _Quantity[_dimensions.Power]
"""Deciwatt (dW): 0.1 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
cW: _Quantity[_dimensions.Power]
"""Centiwatt (cW): 0.01 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
mW: _Quantity[_dimensions.Power]
"""Milliwatt (mW): 0.001 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
μW: _Quantity[_dimensions.Power]
"""Microwatt (μW): 1e-06 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
uW: _Quantity[_dimensions.Power]
"""Microwatt (μW): 1e-06 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
nW: _Quantity[_dimensions.Power]
"""Nanowatt (nW): 1e-09 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
pW: _Quantity[_dimensions.Power]
"""Picowatt (pW): 1e-12 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
fW: _Quantity[_dimensions.Power]
"""Femtowatt (fW): 1e-15 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
aW: _Quantity[_dimensions.Power]
"""Attowatt (aW): 1e-18 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
zW: _Quantity[_dimensions.Power]
"""Zeptowatt (zW): 1e-21 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
yW: _Quantity[_dimensions.Power]
"""Yoctowatt (yW): 1e-24 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
rW: _Quantity[_dimensions.Power]
"""Rontowatt (rW): 1e-27 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
qW: _Quantity[_dimensions.Power]
"""Quectowatt (qW): 1e-30 W. ISO 31-6 6-10.a; ISO 80000-5 5-7.a; ISO 80000-7 7-4.1; SI-opas 3."""
QC: _Quantity[_dimensions.ElectricCharge]
"""Quettacoulomb (QC): 1e+30 C. SI-opas 3; SI-opas 7.4."""
RC: _Quantity[_dimensions.ElectricCharge]
"""Ronnacoulomb (RC): 1e+27 C. SI-opas 3; SI-opas 7.4."""
YC: _Quantity[_dimensions.ElectricCharge]
"""Yottacoulomb (YC): 1e+24 C. SI-opas 3; SI-opas 7.4."""
ZC: _Quantity[_dimensions.ElectricCharge]
"""Zettacoulomb (ZC): 1e+21 C. SI-opas 3; SI-opas 7.4."""
EC: _Quantity[_dimensions.ElectricCharge]
"""Exacoulomb (EC): 1e+18 C. SI-opas 3; SI-opas 7.4."""
PC: _Quantity[_dimensions.ElectricCharge]
"""Petacoulomb (PC): 1e+15 C. SI-opas 3; SI-opas 7.4."""
TC: _Quantity[_dimensions.ElectricCharge]
"""Teracoulomb (TC): 1e+12 C. SI-opas 3; SI-opas 7.4."""
GC: _Quantity[_dimensions.ElectricCharge]
"""Gigacoulomb (GC): 1000000000 C. SI-opas 3; SI-opas 7.4."""
MC: _Quantity[_dimensions.ElectricCharge]
"""Megacoulomb (MC): 1000000 C. SI-opas 3; SI-opas 7.4."""
kC: _Quantity[_dimensions.ElectricCharge]
"""Kilocoulomb (kC): 1000 C. SI-opas 3; SI-opas 7.4."""
hC: _Quantity[_dimensions.ElectricCharge]
"""Hectocoulomb (hC): 100 C. SI-opas 3; SI-opas 7.4."""
daC: _Quantity[_dimensions.ElectricCharge]
"""Decacoulomb (daC): 10 C. SI-opas 3; SI-opas 7.4."""
dC: _Quantity[_dimensions.ElectricCharge]
"""Decicoulomb (dC): 0.1 C. SI-opas 3; SI-opas 7.4."""
cC: _Quantity[_dimensions.ElectricCharge]
"""Centicoulomb (cC): 0.01 C. SI-opas 3; SI-opas 7.4."""
mC: _Quantity[_dimensions.ElectricCharge]
"""Millicoulomb (mC): 0.001 C. SI-opas 3; SI-opas 7.4."""
μC: _Quantity[_dimensions.ElectricCharge]
"""Microcoulomb (μC): 1e-06 C. SI-opas 3; SI-opas 7.4."""
uC: _Quantity[_dimensions.ElectricCharge]
"""Microcoulomb (μC): 1e-06 C. SI-opas 3; SI-opas 7.4."""
nC: _Quantity[_dimensions.ElectricCharge]
"""Nanocoulomb (nC): 1e-09 C. SI-opas 3; SI-opas 7.4."""
pC: _Quantity[_dimensions.ElectricCharge]
"""Picocoulomb (pC): 1e-12 C. SI-opas 3; SI-opas 7.4."""
fC: _Quantity[_dimensions.ElectricCharge]
"""Femtocoulomb (fC): 1e-15 C. SI-opas 3; SI-opas 7.4."""
aC: _Quantity[_dimensions.ElectricCharge]
"""Attocoulomb (aC): 1e-18 C. SI-opas 3; SI-opas 7.4."""
zC: _Quantity[_dimensions.ElectricCharge]
"""Zeptocoulomb (zC): 1e-21 C. SI-opas 3; SI-opas 7.4."""
yC: _Quantity[_dimensions.ElectricCharge]
"""Yoctocoulomb (yC): 1e-24 C. SI-opas 3; SI-opas 7.4."""
rC: _Quantity[_dimensions.ElectricCharge]
"""Rontocoulomb (rC): 1e-27 C. SI-opas 3; SI-opas 7.4."""
qC: _Quantity[_dimensions.ElectricCharge]
"""Quectocoulomb (qC): 1e-30 C. SI-opas 3; SI-opas 7.4."""
QV: _Quantity[_dimensions.Voltage]
"""Quettavolt (QV): 1e+30 V. SI-opas 3; SI-opas 7.4."""
RV: _Quantity[_dimensions.Voltage]
"""Ronnavolt (RV): 1e+27 V. SI-opas 3; SI-opas 7.4."""
YV: _Quantity[_dimensions.Voltage]
"""Yottavolt (YV): 1e+24 V. SI-opas 3; SI-opas 7.4."""
ZV: _Quantity[_dimensions.Voltage]
"""Zettavolt (ZV): 1e+21 V. SI-opas 3; SI-opas 7.4."""
EV: _Quantity[_dimensions.Voltage]
"""Exavolt (EV): 1e+18 V. SI-opas 3; SI-opas 7.4."""
PV: _Quantity[_dimensions.Voltage]
"""Petavolt (PV): 1e+15 V. SI-opas 3; SI-opas 7.4."""
TV: _Quantity[_dimensions.Voltage]
"""Teravolt (TV): 1e+12 V. SI-opas 3; SI-opas 7.4."""
GV: _Quantity[_dimensions.Voltage]
"""Gigavolt (GV): 1000000000 V. SI-opas 3; SI-opas 7.4."""
MV: _Quantity[_dimensions.Voltage]
"""Megavolt (MV): 1000000 V. SI-opas 3; SI-opas 7.4."""
kV: _Quantity[_dimensions.Voltage]
"""Kilovolt (kV): 1000 V. SI-opas 3; SI-opas 7.4."""
hV: _Quantity[_dimensions.Voltage]
"""Hectovolt (hV): 100 V. SI-opas 3; SI-opas 7.4."""
daV: _Quantity[_dimensions.Voltage]
"""Decavolt (daV): 10 V. SI-opas 3; SI-opas 7.4."""
dV: _Quantity[_dimensions.Voltage]
"""Decivolt (dV): 0.1 V. SI-opas 3; SI-opas 7.4."""
cV: _Quantity[_dimensions.Voltage]
"""Centivolt (cV): 0.01 V. SI-opas 3; SI-opas 7.4."""
mV: _Quantity[_dimensions.Voltage]
"""Millivolt (mV): 0.001 V. SI-opas 3; SI-opas 7.4."""
μV: _Quantity[_dimensions.Voltage]
"""Microvolt (μV): 1e-06 V. SI-opas 3; SI-opas 7.4."""
uV: _Quantity[_dimensions.Voltage]
"""Microvolt (μV): 1e-06 V. SI-opas 3; SI-opas 7.4."""
nV: _Quantity[_dimensions.Voltage]
"""Nanovolt (nV): 1e-09 V. SI-opas 3; SI-opas 7.4."""
pV: _Quantity[_dimensions.Voltage]
"""Picovolt (pV): 1e-12 V. SI-opas 3; SI-opas 7.4."""
fV: _Quantity[_dimensions.Voltage]
"""Femtovolt (fV): 1e-15 V. SI-opas 3; SI-opas 7.4."""
aV: _Quantity[_dimensions.Voltage]
"""Attovolt (aV): 1e-18 V. SI-opas 3; SI-opas 7.4."""
zV: _Quantity[_dimensions.Voltage]
"""Zeptovolt (zV): 1e-21 V. SI-opas 3; SI-opas 7.4."""
yV: _Quantity[_dimensions.Voltage]
"""Yoctovolt (yV): 1e-24 V. SI-opas 3; SI-opas 7.4."""
rV: _Quantity[_dimensions.Voltage]
"""Rontovolt (rV): 1e-27 V. SI-opas 3; SI-opas 7.4."""
qV: _Quantity[_dimensions.Voltage]
"""Quectovolt (qV): 1e-30 V. SI-opas 3; SI-opas 7.4."""
QF: _Quantity[_dimensions.Capacitance]
"""Quettafarad (QF): 1e+30 F. SI-opas 3; SI-opas 7.4."""
RF: _Quantity[_dimensions.Capacitance]
"""Ronnafarad (RF): 1e+27 F. SI-opas 3; SI-opas 7.4."""
YF: _Quantity[_dimensions.Capacitance]
"""Yottafarad (YF): 1e+24 F. SI-opas 3; SI-opas 7.4."""
ZF: _Quantity[_dimensions.Capacitance]
"""Zettafarad (ZF): 1e+21 F. SI-opas 3; SI-opas 7.4."""
EF: _Quantity[_dimensions.Capacitance]
"""Exafarad (EF): 1e+18 F. SI-opas 3; SI-opas 7.4."""
PF: _Quantity[_dimensions.Capacitance]
"""Petafarad (PF): 1e+15 F. SI-opas 3; SI-opas 7.4."""
TF: _Quantity[_dimensions.Capacitance]
"""Terafarad (TF): 1e+12 F. SI-opas 3; SI-opas 7.4."""
GF: _Quantity[_dimensions.Capacitance]
"""Gigafarad (GF): 1000000000 F. SI-opas 3; SI-opas 7.4."""
MF: _Quantity[_dimensions.Capacitance]
"""Megafarad (MF): 1000000 F. SI-opas 3; SI-opas 7.4."""
kF: _Quantity[_dimensions.Capacitance]
"""Kilofarad (kF): 1000 F. SI-opas 3; SI-opas 7.4."""
hF: _Quantity[_dimensions.Capacitance]
"""Hectofarad (hF): 100 F. SI-opas 3; SI-opas 7.4."""
daF: _Quantity[_dimensions.Capacitance]
"""Decafarad (daF): 10 F. SI-opas 3; SI-opas 7.4."""
dF: _Quantity[_dimensions.Capacitance]
"""Decifarad (dF): 0.1 F. SI-opas 3; SI-opas 7.4."""
cF: _Quantity[_dimensions.Capacitance]
"""Centifarad (cF): 0.01 F. SI-opas 3; SI-opas 7.4."""
mF: _Quantity[_dimensions.Capacitance]
"""Millifarad (mF): 0.001 F. SI-opas 3; SI-opas 7.4."""
μF: _Quantity[_dimensions.Capacitance]
"""Microfarad (μF): 1e-06 F. SI-opas 3; SI-opas 7.4."""
uF: _Quantity[_dimensions.Capacitance]
"""Microfarad (μF): 1e-06 F. SI-opas 3; SI-opas 7.4."""
nF: _Quantity[_dimensions.Capacitance]
"""Nanofarad (nF): 1e-09 F. SI-opas 3; SI-opas 7.4."""
pF: _Quantity[_dimensions.Capacitance]
"""Picofarad (pF): 1e-12 F. SI-opas 3; SI-opas 7.4."""
fF: _Quantity[_dimensions.Capacitance]
"""Femtofarad (fF): 1e-15 F. SI-opas 3; SI-opas 7.4."""
aF: _Quantity[_dimensions.Capacitance]
"""Attofarad (aF): 1e-18 F. SI-opas 3; SI-opas 7.4."""
zF: _Quantity[_dimensions.Capacitance]
"""Zeptofarad (zF): 1e-21 F. SI-opas 3; SI-opas 7.4."""
yF: _Quantity[_dimensions.Capacitance]
"""Yoctofarad (yF): 1e-24 F. SI-opas 3; SI-opas 7.4."""
rF: _Quantity[_dimensions.Capacitance]
"""Rontofarad (rF): 1e-27 F. SI-opas 3; SI-opas 7.4."""
qF: _Quantity[_dimensions.Capacitance]
"""Quectofarad (qF): 1e-30 F. SI-opas 3; SI-opas 7.4."""
QΩ: _Quantity[_dimensions.Resistance]
"""Quettaohm (QΩ): 1e+30 Ω. SI-opas 3; SI-opas 7.4."""
Qohm: _Quantity[_dimensions.Resistance]
"""Quettaohm (QΩ): 1e+30 Ω. SI-opas 3; SI-opas 7.4."""
QOhm: _Quantity[_dimensions.Resistance]
"""Quettaohm (QΩ): 1e+30 Ω. SI-opas 3; SI-opas 7.4."""
RΩ: _Quantity[_dimensions.Resistance]
"""Ronnaohm (RΩ): 1e+27 Ω. SI-opas 3; SI-opas 7.4."""
Rohm: _Quantity[_dimensions.Resistance]
"""Ronnaohm (RΩ): 1e+27 Ω. SI-opas 3; SI-opas 7.4."""
ROhm: _Quantity[_dimensions.Resistance]
"""Ronnaohm (RΩ): 1e+27 Ω. SI-opas 3; SI-opas 7.4."""
YΩ: _Quantity[_dimensions.Resistance]
"""Yottaohm (YΩ): 1e+24 Ω. SI-opas 3; SI-opas 7.4."""
Yohm: _Quantity[_dimensions.Resistance]
"""Yottaohm (YΩ): 1e+24 Ω. SI-opas 3; SI-opas 7.4."""
YOhm: _Quantity[_dimensions.Resistance]
"""Yottaohm (YΩ): 1e+24 Ω. SI-opas 3; SI-opas 7.4."""
ZΩ: _Quantity[_dimensions.Resistance]
"""Zettaohm (ZΩ): 1e+21 Ω. SI-opas 3; SI-opas 7.4."""
Zohm: _Quantity[_dimensions.Resistance]
"""Zettaohm (ZΩ): 1e+21 Ω. SI-opas 3; SI-opas 7.4."""
ZOhm: _Quantity[_dimensions.Resistance]
"""Zettaohm (ZΩ): 1e+21 Ω. SI-opas 3; SI-opas 7.4."""
EΩ: _Quantity[_dimensions.Resistance]
"""Exaohm (EΩ): 1e+18 Ω. SI-opas 3; SI-opas 7.4."""
Eohm: _Quantity[_dimensions.Resistance]
"""Exaohm (EΩ): 1e+18 Ω. SI-opas 3; SI-opas 7.4."""
EOhm: _Quantity[_dimensions.Resistance]
"""Exaohm (EΩ): 1e+18 Ω. SI-opas 3; SI-opas 7.4."""
PΩ: _Quantity[_dimensions.Resistance]
"""Petaohm (PΩ): 1e+15 Ω. SI-opas 3; SI-opas 7.4."""
Pohm: _Quantity[_dimensions.Resistance]
"""Petaohm (PΩ): 1e+15 Ω. SI-opas 3; SI-opas 7.4."""
POhm: _Quantity[_dimensions.Resistance]
"""Petaohm (PΩ): 1e+15 Ω. SI-opas 3; SI-opas 7.4."""
TΩ: _Quantity[_dimensions.Resistance]
"""Teraohm (TΩ): 1e+12 Ω. SI-opas 3; SI-opas 7.4."""
Tohm: _Quantity[_dimensions.Resistance]
"""Teraohm (TΩ): 1e+12 Ω. SI-opas 3; SI-opas 7.4."""
TOhm: _Quantity[_dimensions.Resistance]
"""Teraohm (TΩ): 1e+12 Ω. SI-opas 3; SI-opas 7.4."""
GΩ: _Quantity[_dimensions.Resistance]
"""Gigaohm (GΩ): 1000000000 Ω. SI-opas 3; SI-opas 7.4."""
Gohm: _Quantity[_dimensions.Resistance]
"""Gigaohm (GΩ): 1000000000 Ω. SI-opas 3; SI-opas 7.4."""
GOhm: _Quantity[_dimensions.Resistance]
"""Gigaohm (GΩ): 1000000000 Ω. SI-opas 3; SI-opas 7.4."""
MΩ: _Quantity[_dimensions.Resistance]
"""Megaohm (MΩ): 1000000 Ω. SI-opas 3; SI-opas 7.4."""
Mohm: _Quantity[_dimensions.Resistance]
"""Megaohm (MΩ): 1000000 Ω. SI-opas 3; SI-opas 7.4."""
MOhm: _Quantity[_dimensions.Resistance]
"""Megaohm (MΩ): 1000000 Ω. SI-opas 3; SI-opas 7.4."""
kΩ: _Quantity[_dimensions.Resistance]
"""Kiloohm (kΩ): 1000 Ω. SI-opas 3; SI-opas 7.4."""
kohm: _Quantity[_dimensions.Resistance]
"""Kiloohm (kΩ): 1000 Ω. SI-opas 3; SI-opas 7.4."""
kOhm: _Quantity[_dimensions.Resistance]
"""Kiloohm (kΩ): 1000 Ω. SI-opas 3; SI-opas 7.4."""
hΩ: _Quantity[_dimensions.Resistance]
"""Hectoohm (hΩ): 100 Ω. SI-opas 3; SI-opas 7.4."""
hohm: _Quantity[_dimensions.Resistance]
"""Hectoohm (hΩ): 100 Ω. SI-opas 3; SI-opas 7.4."""
hOhm: _Quantity[_dimensions.Resistance]
"""Hectoohm (hΩ): 100 Ω. SI-opas 3; SI-opas 7.4."""
daΩ: _Quantity[_dimensions.Resistance]
"""Decaohm (daΩ): 10 Ω. SI-opas 3; SI-opas 7.4."""
daohm: _Quantity[_dimensions.Resistance]
"""Decaohm (daΩ): 10 Ω. SI-opas 3; SI-opas 7.4."""
daOhm: _Quantity[_dimensions.Resistance]
"""Decaohm (daΩ): 10 Ω. SI-opas 3; SI-opas 7.4."""
dΩ: _Quantity[_dimensions.Resistance]
"""Deciohm (dΩ): 0.1 Ω. SI-opas 3; SI-opas 7.4."""
dohm: _Quantity[_dimensions.Resistance]
"""Deciohm (dΩ): 0.1 Ω. SI-opas 3; SI-opas 7.4."""
dOhm: _Quantity[_dimensions.Resistance]
"""Deciohm (dΩ): 0.1 Ω. SI-opas 3; SI-opas 7.4."""
cΩ: _Quantity[_dimensions.Resistance]
"""Centiohm (cΩ): 0.01 Ω. SI-opas 3; SI-opas 7.4."""
cohm: _Quantity[_dimensions.Resistance]
"""Centiohm (cΩ): 0.01 Ω. SI-opas 3; SI-opas 7.4."""
cOhm: _Quantity[_dimensions.Resistance]
"""Centiohm (cΩ): 0.01 Ω. SI-opas 3; SI-opas 7.4."""
mΩ: _Quantity[_dimensions.Resistance]
"""Milliohm (mΩ): 0.001 Ω. SI-opas 3; SI-opas 7.4."""
mohm: _Quantity[_dimensions.Resistance]
"""Milliohm (mΩ): 0.001 Ω. SI-opas 3; SI-opas 7.4."""
mOhm: _Quantity[_dimensions.Resistance]
"""Milliohm (mΩ): 0.001 Ω. SI-opas 3; SI-opas 7.4."""
μΩ: _Quantity[_dimensions.Resistance]
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
μohm: _Quantity[_dimensions.Resistance]
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
μOhm: _Quantity[_dimensions.Resistance]
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
uΩ: _Quantity[_dimensions.Resistance]
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
uohm: _Quantity[_dimensions.Resistance]
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
uOhm: _Quantity[_dimensions.Resistance]
"""Microohm (μΩ): 1e-06 Ω. SI-opas 3; SI-opas 7.4."""
nΩ: _Quantity[_dimensions.Resistance]
"""Nanoohm (nΩ): 1e-09 Ω. SI-opas 3; SI-opas 7.4."""
nohm: _Quantity[_dimensions.Resistance]
"""Nanoohm (nΩ): 1e-09 Ω. SI-opas 3; SI-opas 7.4."""
nOhm: _Quantity[_dimensions.Resistance]
"""Nanoohm (nΩ): 1e-09 Ω. SI-opas 3; SI-opas 7.4."""
pΩ: _Quantity[_dimensions.Resistance]
"""Picoohm (pΩ): 1e-12 Ω. SI-opas 3; SI-opas 7.4."""
pohm: _Quantity[_dimensions.Resistance]
"""Picoohm (pΩ): 1e-12 Ω. SI-opas 3; SI-opas 7.4."""
pOhm: _Quantity[_dimensions.Resistance]
"""Picoohm (pΩ): 1e-12 Ω. SI-opas 3; SI-opas 7.4."""
fΩ: _Quantity[_dimensions.Resistance]
"""Femtoohm (fΩ): 1e-15 Ω. SI-opas 3; SI-opas 7.4."""
fohm: _Quantity[_dimensions.Resistance]
"""Femtoohm (fΩ): 1e-15 Ω. SI-opas 3; SI-opas 7.4."""
fOhm: _Quantity[_dimensions.Resistance]
"""Femtoohm (fΩ): 1e-15 Ω. SI-opas 3; SI-opas 7.4."""
aΩ: _Quantity[_dimensions.Resistance]
"""Attoohm (aΩ): 1e-18 Ω. SI-opas 3; SI-opas 7.4."""
aohm: _Quantity[_dimensions.Resistance]
"""Attoohm (aΩ): 1e-18 Ω. SI-opas 3; SI-opas 7.4."""
aOhm: _Quantity[_dimensions.Resistance]
"""Attoohm (aΩ): 1e-18 Ω. SI-opas 3; SI-opas 7.4."""
zΩ: _Quantity[_dimensions.Resistance]
"""Zeptoohm (zΩ): 1e-21 Ω. SI-opas 3; SI-opas 7.4."""
zohm: _Quantity[_dimensions.Resistance]
"""Zeptoohm (zΩ): 1e-21 Ω. SI-opas 3; SI-opas 7.4."""
zOhm: _Quantity[_dimensions.Resistance]
"""Zeptoohm (zΩ): 1e-21 Ω. SI-opas 3; SI-opas 7.4."""
yΩ: _Quantity[_dimensions.Resistance]
"""Yoctoohm (yΩ): 1e-24 Ω. SI-opas 3; SI-opas 7.4."""
yohm: _Quantity[_dimensions.Resistance]
"""Yoctoohm (yΩ): 1e-24 Ω. SI-opas 3; SI-opas 7.4."""
yOhm: _Quantity[_dimensions.Resistance]
"""Yoctoohm (yΩ): 1e-24 Ω. SI-opas 3; SI-opas 7.4."""
rΩ: _Quantity[_dimensions.Resistance]
"""Rontoohm (rΩ): 1e-27 Ω. SI-opas 3; SI-opas 7.4."""
rohm: _Quantity[_dimensions.Resistance]
"""Rontoohm (rΩ): 1e-27 Ω. SI-opas 3; SI-opas 7.4."""
rOhm: _Quantity[_dimensions.Resistance]
"""Rontoohm (rΩ): 1e-27 Ω. SI-opas 3; SI-opas 7.4."""
qΩ: _Quantity[_dimensions.Resistance]
"""Quectoohm (qΩ): 1e-30 Ω. SI-opas 3; SI-opas 7.4."""
qohm: _Quantity[_dimensions.Resistance]
"""Quectoohm (qΩ): 1e-30 Ω. SI-opas 3; SI-opas 7.4."""
qOhm: _Quantity[_dimensions.Resistance]
"""Quectoohm (qΩ): 1e-30 Ω. SI-opas 3; SI-opas 7.4."""
QS: _Quantity[_dimensions.Conductance]
"""Quettasiemens (QS): 1e+30 S. SI-opas 3; SI-opas 7.4."""
RS: _Quantity[_dimensions.Conductance]
"""Ronnasiemens (RS): 1e+27 S. SI-opas 3; SI-opas 7.4."""
YS: _Quantity[_dimensions.Conductance]
"""Yottasiemens (YS): 1e+24 S. SI-opas 3; SI-opas 7.4."""
ZS: _Quantity[_dimensions.Conductance]
"""Zettasiemens (ZS): 1e+21 S. SI-opas 3; SI-opas 7.4."""
ES: _Quantity[_dimensions.Conductance]
"""Exasiemens (ES): 1e+18 S. SI-opas 3; SI-opas 7.4."""
PS: _Quantity[_dimensions.Conductance]
"""Petasiemens (PS): 1e+15 S. SI-opas 3; SI-opas 7.4."""
TS: _Quantity[_dimensions.Conductance]
"""Terasiemens (TS): 1e+12 S. SI-opas 3; SI-opas 7.4."""
GS: _Quantity[_dimensions.Conductance]
"""Gigasiemens (GS): 1000000000 S. SI-opas 3; SI-opas 7.4."""
MS: _Quantity[_dimensions.Conductance]
"""Megasiemens (MS): 1000000 S. SI-opas 3; SI-opas 7.4."""
kS: _Quantity[_dimensions.Conductance]
"""Kilosiemens (kS): 1000 S. SI-opas 3; SI-opas 7.4."""
hS: _Quantity[_dimensions.Conductance]
"""Hectosiemens (hS): 100 S. SI-opas 3; SI-opas 7.4."""
daS: _Quantity[_dimensions.Conductance]
"""Decasiemens (daS): 10 S. SI-opas 3; SI-opas 7.4."""
dS: _Quantity[_dimensions.Conductance]
"""Decisiemens (dS): 0.1 S. SI-opas 3; SI-opas 7.4."""
cS: _Quantity[_dimensions.Conductance]
"""Centisiemens (cS): 0.01 S. SI-opas 3; SI-opas 7.4."""
mS: _Quantity[_dimensions.Conductance]
"""Millisiemens (mS): 0.001 S. SI-opas 3; SI-opas 7.4."""
μS: _Quantity[_dimensions.Conductance]
"""Microsiemens (μS): 1e-06 S. SI-opas 3; SI-opas 7.4."""
uS: _Quantity[_dimensions.Conductance]
"""Microsiemens (μS): 1e-06 S. SI-opas 3; SI-opas 7.4."""
nS: _Quantity[_dimensions.Conductance]
"""Nanosiemens (nS): 1e-09 S. SI-opas 3; SI-opas 7.4."""
pS: _Quantity[_dimensions.Conductance]
"""Picosiemens (pS): 1e-12 S. SI-opas 3; SI-opas 7.4."""
fS: _Quantity[_dimensions.Conductance]
"""Femtosiemens (fS): 1e-15 S. SI-opas 3; SI-opas 7.4."""
aS: _Quantity[_dimensions.Conductance]
"""Attosiemens (aS): 1e-18 S. SI-opas 3; SI-opas 7.4."""
zS: _Quantity[_dimensions.Conductance]
"""Zeptosiemens (zS): 1e-21 S. SI-opas 3; SI-opas 7.4."""
yS: _Quantity[_dimensions.Conductance]
"""Yoctosiemens (yS): 1e-24 S. SI-opas 3; SI-opas 7.4."""
rS: _Quantity[_dimensions.Conductance]
"""Rontosiemens (rS): 1e-27 S. SI-opas 3; SI-opas 7.4."""
qS: _Quantity[_dimensions.Conductance]
"""Quectosiemens (qS): 1e-30 S. SI-opas 3; SI-opas 7.4."""
QWb: _Quantity[_dimensions.MagneticFlux]
"""Quettaweber (QWb): 1e+30 Wb. SI-opas 3; SI-opas 7.4."""
RWb: _Quantity[_dimensions.MagneticFlux]
"""Ronnaweber (RWb): 1e+27 Wb. SI-opas 3; SI-opas 7.4."""
YWb: _Quantity[_dimensions.MagneticFlux]
"""Yottaweber (YWb): 1e+24 Wb. SI-opas 3; SI-opas 7.4."""
ZWb: _Quantity[_dimensions.MagneticFlux]
"""Zettaweber (ZWb): 1e+21 Wb. SI-opas 3; SI-opas 7.4."""
EWb: _Quantity[_dimensions.MagneticFlux]
"""Exaweber (EWb): 1e+18 Wb. SI-opas 3; SI-opas 7.4."""
PWb: _Quantity[_dimensions.MagneticFlux]
"""Petaweber (PWb): 1e+15 Wb. SI-opas 3; SI-opas 7.4."""
TWb: _Quantity[_dimensions.MagneticFlux]
"""Teraweber (TWb): 1e+12 Wb. SI-opas 3; SI-opas 7.4."""
GWb: _Quantity[_dimensions.MagneticFlux]
"""Gigaweber (GWb): 1000000000 Wb. SI-opas 3; SI-opas 7.4."""
MWb: _Quantity[_dimensions.MagneticFlux]
"""Megaweber (MWb): 1000000 Wb. SI-opas 3; SI-opas 7.4."""
kWb: _Quantity[_dimensions.MagneticFlux]
"""Kiloweber (kWb): 1000 Wb. SI-opas 3; SI-opas 7.4."""
hWb: _Quantity[_dimensions.MagneticFlux]
"""Hectoweber (hWb): 100 Wb. SI-opas 3; SI-opas 7.4."""
daWb: _Quantity[_dimensions.MagneticFlux]
"""Decaweber (daWb): 10 Wb. SI-opas 3; SI-opas 7.4."""
dWb: _Quantity[_dimensions.MagneticFlux]
"""Deciweber (dWb): 0.1 Wb. SI-opas 3; SI-opas 7.4."""
cWb: _Quantity[_dimensions.MagneticFlux]
"""Centiweber (cWb): 0.01 Wb. SI-opas 3; SI-opas 7.4."""
mWb: _Quantity[_dimensions.MagneticFlux]
"""Milliweber (mWb): 0.001 Wb. SI-opas 3; SI-opas 7.4."""
μWb: _Quantity[_dimensions.MagneticFlux]
"""Microweber (μWb): 1e-06 Wb. SI-opas 3; SI-opas 7.4."""
uWb: _Quantity[_dimensions.MagneticFlux]
"""Microweber (μWb): 1e-06 Wb. SI-opas 3; SI-opas 7.4."""
nWb: _Quantity[_dimensions.MagneticFlux]
"""Nanoweber (nWb): 1e-09 Wb. SI-opas 3; SI-opas 7.4."""
pWb: _Quantity[_dimensions.MagneticFlux]
"""Picoweber (pWb): 1e-12 Wb. SI-opas 3; SI-opas 7.4."""
fWb: _Quantity[_dimensions.MagneticFlux]
"""Femtoweber (fWb): 1e-15 Wb. SI-opas 3; SI-opas 7.4."""
aWb: _Quantity[_dimensions.MagneticFlux]
"""Attoweber (aWb): 1e-18 Wb. SI-opas 3; SI-opas 7.4."""
zWb: _Quantity[_dimensions.MagneticFlux]
"""Zeptoweber (zWb): 1e-21 Wb. SI-opas 3; SI-opas 7.4."""
yWb: _Quantity[_dimensions.MagneticFlux]
"""Yoctoweber (yWb): 1e-24 Wb. SI-opas 3; SI-opas 7.4."""
rWb: _Quantity[_dimensions.MagneticFlux]
"""Rontoweber (rWb): 1e-27 Wb. SI-opas 3; SI-opas 7.4."""
qWb: _Quantity[_dimensions.MagneticFlux]
"""Quectoweber (qWb): 1e-30 Wb. SI-opas 3; SI-opas 7.4."""
QT: _Quantity[_dimensions.MagneticFluxDensity]
"""Quettatesla (QT): 1e+30 T. SI-opas 3; SI-opas 7.4."""
RT: _Quantity[_dimensions.MagneticFluxDensity]
"""Ronnatesla (RT): 1e+27 T. SI-opas 3; SI-opas 7.4."""
YT: _Quantity[_dimensions.MagneticFluxDensity]
"""Yottatesla (YT): 1e+24 T. SI-opas 3; SI-opas 7.4."""
ZT: _Quantity[_dimensions.MagneticFluxDensity]
"""Zettatesla (ZT): 1e+21 T. SI-opas 3; SI-opas 7.4."""
ET: _Quantity[_dimensions.MagneticFluxDensity]
"""Exatesla (ET): 1e+18 T. SI-opas 3; SI-opas 7.4."""
PT: _Quantity[_dimensions.MagneticFluxDensity]
"""Petatesla (PT): 1e+15 T. SI-opas 3; SI-opas 7.4."""
TT: _Quantity[_dimensions.MagneticFluxDensity]
"""Teratesla (TT): 1e+12 T. SI-opas 3; SI-opas 7.4."""
GT: _Quantity[_dimensions.MagneticFluxDensity]
"""Gigatesla (GT): 1000000000 T. SI-opas 3; SI-opas 7.4."""
MT: _Quantity[_dimensions.MagneticFluxDensity]
"""Megatesla (MT): 1000000 T. SI-opas 3; SI-opas 7.4."""
kT: _Quantity[_dimensions.MagneticFluxDensity]
"""Kilotesla (kT): 1000 T. SI-opas 3; SI-opas 7.4."""
hT: _Quantity[_dimensions.MagneticFluxDensity]
"""Hectotesla (hT): 100 T. SI-opas 3; SI-opas 7.4."""
daT: _Quantity[_dimensions.MagneticFluxDensity]
"""Decatesla (daT): 10 T. SI-opas 3; SI-opas 7.4."""
dT: _Quantity[_dimensions.MagneticFluxDensity]
"""Decitesla (dT): 0.1 T. SI-opas 3; SI-opas 7.4."""
cT: _Quantity[_dimensions.MagneticFluxDensity]
"""Centitesla (cT): 0.01 T. SI-opas 3; SI-opas 7.4."""
mT: _Quantity[_dimensions.MagneticFluxDensity]
"""Millitesla (mT): 0.001 T. SI-opas 3; SI-opas 7.4."""
μT: _Quantity[_dimensions.MagneticFluxDensity]
"""Microtesla (μT): 1e-06 T. SI-opas 3; SI-opas 7.4."""
uT: _Quantity[_dimensions.MagneticFluxDensity]
"""Microtesla (μT): 1e-06 T. SI-opas 3; SI-opas 7.4."""
nT: _Quantity[_dimensions.MagneticFluxDensity]
"""Nanotesla (nT): 1e-09 T. SI-opas 3; SI-opas 7.4."""
pT: _Quantity[_dimensions.MagneticFluxDensity]
"""Picotesla (pT): 1e-12 T. SI-opas 3; SI-opas 7.4."""
fT: _Quantity[_dimensions.MagneticFluxDensity]
"""Femtotesla (fT): 1e-15 T. SI-opas 3; SI-opas 7.4."""
aT: _Quantity[_dimensions.MagneticFluxDensity]
"""Attotesla (aT): 1e-18 T. SI-opas 3; SI-opas 7.4."""
zT: _Quantity[_dimensions.MagneticFluxDensity]
"""Zeptotesla (zT): 1e-21 T. SI-opas 3; SI-opas 7.4."""
yT: _Quantity[_dimensions.MagneticFluxDensity]
"""Yoctotesla (yT): 1e-24 T. SI-opas 3; SI-opas 7.4."""
rT: _Quantity[_dimensions.MagneticFluxDensity]
"""Rontotesla (rT): 1e-27 T. SI-opas 3; SI-opas 7.4."""
qT: _Quantity[_dimensions.MagneticFluxDensity]
"""Quectotesla (qT): 1e-30 T. SI-opas 3; SI-opas 7.4."""
QH: _Quantity[_dimensions.Inductance]
"""Quettahenry (QH): 1e+30 H. SI-opas 3; SI-opas 7.4."""
RH: _Quantity[_dimensions.Inductance]
"""Ronnahenry (RH): 1e+27 H. SI-opas 3; SI-opas 7.4."""
YH: _Quantity[_dimensions.Inductance]
"""Yottahenry (YH): 1e+24 H. SI-opas 3; SI-opas 7.4."""
ZH: _Quantity[_dimensions.Inductance]
"""Zettahenry (ZH): 1e+21 H. SI-opas 3; SI-opas 7.4."""
EH: _Quantity[_dimensions.Inductance]
"""Exahenry (EH): 1e+18 H. SI-opas 3; SI-opas 7.4."""
PH: _Quantity[_dimensions.Inductance]
"""Petahenry (PH): 1e+15 H. SI-opas 3; SI-opas 7.4."""
TH: _Quantity[_dimensions.Inductance]
"""Terahenry (TH): 1e+12 H. SI-opas 3; SI-opas 7.4."""
GH: _Quantity[_dimensions.Inductance]
"""Gigahenry (GH): 1000000000 H. SI-opas 3; SI-opas 7.4."""
MH: _Quantity[_dimensions.Inductance]
"""Megahenry (MH): 1000000 H. SI-opas 3; SI-opas 7.4."""
kH: _Quantity[_dimensions.Inductance]
"""Kilohenry (kH): 1000 H. SI-opas 3; SI-opas 7.4."""
hH: _Quantity[_dimensions.Inductance]
"""Hectohenry (hH): 100 H. SI-opas 3; SI-opas 7.4."""
daH: _Quantity[_dimensions.Inductance]
"""Decahenry (daH): 10 H. SI-opas 3; SI-opas 7.4."""
dH: _Quantity[_dimensions.Inductance]
"""Decihenry (dH): 0.1 H. SI-opas 3; SI-opas 7.4."""
cH: _Quantity[_dimensions.Inductance]
"""Centihenry (cH): 0.01 H. SI-opas 3; SI-opas 7.4."""
mH: _Quantity[_dimensions.Inductance]
"""Millihenry (mH): 0.001 H. SI-opas 3; SI-opas 7.4."""
μH: _Quantity[_dimensions.Inductance]
"""Microhenry (μH): 1e-06 H. SI-opas 3; SI-opas 7.4."""
uH: _Quantity[_dimensions.Inductance]
"""Microhenry (μH): 1e-06 H. SI-opas 3; SI-opas 7.4."""
nH: _Quantity[_dimensions.Inductance]
"""Nanohenry (nH): 1e-09 H. SI-opas 3; SI-opas 7.4."""
pH: _Quantity[_dimensions.Inductance]
"""Picohenry (pH): 1e-12 H. SI-opas 3; SI-opas 7.4."""
fH: _Quantity[_dimensions.Inductance]
"""Femtohenry (fH): 1e-15 H. SI-opas 3; SI-opas 7.4."""
aH: _Quantity[_dimensions.Inductance]
"""Attohenry (aH): 1e-18 H. SI-opas 3; SI-opas 7.4."""
zH: _Quantity[_dimensions.Inductance]
"""Zeptohenry (zH): 1e-21 H. SI-opas 3; SI-opas 7.4."""
yH: _Quantity[_dimensions.Inductance]
"""Yoctohenry (yH): 1e-24 H. SI-opas 3; SI-opas 7.4."""
rH: _Quantity[_dimensions.Inductance]
"""Rontohenry (rH): 1e-27 H. SI-opas 3; SI-opas 7.4."""
qH: _Quantity[_dimensions.Inductance]
"""Quectohenry (qH): 1e-30 H. SI-opas 3; SI-opas 7.4."""
Qlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Quettalumen (Qlm): 1e+30 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Rlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Ronnalumen (Rlm): 1e+27 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Ylm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Yottalumen (Ylm): 1e+24 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Zlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Zettalumen (Zlm): 1e+21 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Elm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Exalumen (Elm): 1e+18 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Plm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Petalumen (Plm): 1e+15 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Tlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Teralumen (Tlm): 1e+12 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Glm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Gigalumen (Glm): 1000000000 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Mlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Megalumen (Mlm): 1000000 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
klm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Kilolumen (klm): 1000 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
hlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Hectolumen (hlm): 100 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
dalm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Decalumen (dalm): 10 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
dlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Decilumen (dlm): 0.1 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
clm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Centilumen (clm): 0.01 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
mlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Millilumen (mlm): 0.001 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
μlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Microlumen (μlm): 1e-06 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
ulm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Microlumen (μlm): 1e-06 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
nlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Nanolumen (nlm): 1e-09 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
plm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Picolumen (plm): 1e-12 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
flm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Femtolumen (flm): 1e-15 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
alm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Attolumen (alm): 1e-18 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
zlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Zeptolumen (zlm): 1e-21 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
ylm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Yoctolumen (ylm): 1e-24 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
rlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Rontolumen (rlm): 1e-27 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
qlm: _Quantity[_dim.Family[_Literal["J"], _Literal["luminous flux"]]]
"""Quectolumen (qlm): 1e-30 lm. ISO 31-6 6-30.a; SI-opas 3; SI-opas 7.5."""
Qlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Quettalux (Qlx): 1e+30 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Rlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Ronnalux (Rlx): 1e+27 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Ylx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Yottalux (Ylx): 1e+24 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Zlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Zettalux (Zlx): 1e+21 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Elx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Exalux (Elx): 1e+18 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Plx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Petalux (Plx): 1e+15 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Tlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Teralux (Tlx): 1e+12 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Glx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Gigalux (Glx): 1000000000 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
Mlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Megalux (Mlx): 1000000 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
klx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Kilolux (klx): 1000 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
hlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Hectolux (hlx): 100 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
dalx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Decalux (dalx): 10 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
dlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Decilux (dlx): 0.1 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
clx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Centilux (clx): 0.01 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
mlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Millilux (mlx): 0.001 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
μlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Microlux (μlx): 1e-06 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
ulx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Microlux (μlx): 1e-06 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
nlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Nanolux (nlx): 1e-09 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
plx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Picolux (plx): 1e-12 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
flx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Femtolux (flx): 1e-15 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
alx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Attolux (alx): 1e-18 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
zlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Zeptolux (zlx): 1e-21 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
ylx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Yoctolux (ylx): 1e-24 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
rlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Rontolux (rlx): 1e-27 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
qlx: _Quantity[_dim.Family[_Literal["L-2 J"], _Literal["illuminance"]]]
"""Quectolux (qlx): 1e-30 lx. ISO 31-6 6-34.a; SI-opas 3; SI-opas 7.5."""
QBq: _Quantity[_dimensions.Activity]
"""Quettabecquerel (QBq): 1e+30 Bq. SI-opas 3; SI-opas 7.8."""
RBq: _Quantity[_dimensions.Activity]
"""Ronnabecquerel (RBq): 1e+27 Bq. SI-opas 3; SI-opas 7.8."""
YBq: _Quantity[_dimensions.Activity]
"""Yottabecquerel (YBq): 1e+24 Bq. SI-opas 3; SI-opas 7.8."""
ZBq: _Quantity[_dimensions.Activity]
"""Zettabecquerel (ZBq): 1e+21 Bq. SI-opas 3; SI-opas 7.8."""
EBq: _Quantity[_dimensions.Activity]
"""Exabecquerel (EBq): 1e+18 Bq. SI-opas 3; SI-opas 7.8."""
PBq: _Quantity[_dimensions.Activity]
"""Petabecquerel (PBq): 1e+15 Bq. SI-opas 3; SI-opas 7.8."""
TBq: _Quantity[_dimensions.Activity]
"""Terabecquerel (TBq): 1e+12 Bq. SI-opas 3; SI-opas 7.8."""
GBq: _Quantity[_dimensions.Activity]
"""Gigabecquerel (GBq): 1000000000 Bq. SI-opas 3; SI-opas 7.8."""
MBq: _Quantity[_dimensions.Activity]
"""Megabecquerel (MBq): 1000000 Bq. SI-opas 3; SI-opas 7.8."""
kBq: _Quantity[_dimensions.Activity]
"""Kilobecquerel (kBq): 1000 Bq. SI-opas 3; SI-opas 7.8."""
hBq: _Quantity[_dimensions.Activity]
"""Hectobecquerel (hBq): 100 Bq. SI-opas 3; SI-opas 7.8."""
daBq: _Quantity[_dimensions.Activity]
"""Decabecquerel (daBq): 10 Bq. SI-opas 3; SI-opas 7.8."""
dBq: _Quantity[_dimensions.Activity]
"""Decibecquerel (dBq): 0.1 Bq. SI-opas 3; SI-opas 7.8."""
cBq: _Quantity[_dimensions.Activity]
"""Centibecquerel (cBq): 0.01 Bq. SI-opas 3; SI-opas 7.8."""
mBq: _Quantity[_dimensions.Activity]
"""Millibecquerel (mBq): 0.001 Bq. SI-opas 3; SI-opas 7.8."""
μBq: _Quantity[_dimensions.Activity]
"""Microbecquerel (μBq): 1e-06 Bq. SI-opas 3; SI-opas 7.8."""
uBq: _Quantity[_dimensions.Activity]
"""Microbecquerel (μBq): 1e-06 Bq. SI-opas 3; SI-opas 7.8."""
nBq: _Quantity[_dimensions.Activity]
"""Nanobecquerel (nBq): 1e-09 Bq. SI-opas 3; SI-opas 7.8."""
pBq: _Quantity[_dimensions.Activity]
"""Picobecquerel (pBq): 1e-12 Bq. SI-opas 3; SI-opas 7.8."""
fBq: _Quantity[_dimensions.Activity]
"""Femtobecquerel (fBq): 1e-15 Bq. SI-opas 3; SI-opas 7.8."""
aBq: _Quantity[_dimensions.Activity]
"""Attobecquerel (aBq): 1e-18 Bq. SI-opas 3; SI-opas 7.8."""
zBq: _Quantity[_dimensions.Activity]
"""Zeptobecquerel (zBq): 1e-21 Bq. SI-opas 3; SI-opas 7.8."""
yBq: _Quantity[_dimensions.Activity]
"""Yoctobecquerel (yBq): 1e-24 Bq. SI-opas 3; SI-opas 7.8."""
rBq: _Quantity[_dimensions.Activity]
"""Rontobecquerel (rBq): 1e-27 Bq. SI-opas 3; SI-opas 7.8."""
qBq: _Quantity[_dimensions.Activity]
"""Quectobecquerel (qBq): 1e-30 Bq. SI-opas 3; SI-opas 7.8."""
QGy: _Quantity[_dimensions.AbsorbedDose]
"""Quettagray (QGy): 1e+30 Gy. SI-opas 3; SI-opas 7.8."""
RGy: _Quantity[_dimensions.AbsorbedDose]
"""Ronnagray (RGy): 1e+27 Gy. SI-opas 3; SI-opas 7.8."""
YGy: _Quantity[_dimensions.AbsorbedDose]
"""Yottagray (YGy): 1e+24 Gy. SI-opas 3; SI-opas 7.8."""
ZGy: _Quantity[_dimensions.AbsorbedDose]
"""Zettagray (ZGy): 1e+21 Gy. SI-opas 3; SI-opas 7.8."""
EGy: _Quantity[_dimensions.AbsorbedDose]
"""Exagray (EGy): 1e+18 Gy. SI-opas 3; SI-opas 7.8."""
PGy: _Quantity[_dimensions.AbsorbedDose]
"""Petagray (PGy): 1e+15 Gy. SI-opas 3; SI-opas 7.8."""
TGy: _Quantity[_dimensions.AbsorbedDose]
"""Teragray (TGy): 1e+12 Gy. SI-opas 3; SI-opas 7.8."""
GGy: _Quantity[_dimensions.AbsorbedDose]
"""Gigagray (GGy): 1000000000 Gy. SI-opas 3; SI-opas 7.8."""
MGy: _Quantity[_dimensions.AbsorbedDose]
"""Megagray (MGy): 1000000 Gy. SI-opas 3; SI-opas 7.8."""
kGy: _Quantity[_dimensions.AbsorbedDose]
"""Kilogray (kGy): 1000 Gy. SI-opas 3; SI-opas 7.8."""
hGy: _Quantity[_dimensions.AbsorbedDose]
"""Hectogray (hGy): 100 Gy. SI-opas 3; SI-opas 7.8."""
daGy: _Quantity[_dimensions.AbsorbedDose]
"""Decagray (daGy): 10 Gy. SI-opas 3; SI-opas 7.8."""
dGy: _Quantity[_dimensions.AbsorbedDose]
"""Decigray (dGy): 0.1 Gy. SI-opas 3; SI-opas 7.8."""
cGy: _Quantity[_dimensions.AbsorbedDose]
"""Centigray (cGy): 0.01 Gy. SI-opas 3; SI-opas 7.8."""
mGy: _Quantity[_dimensions.AbsorbedDose]
"""Milligray (mGy): 0.001 Gy. SI-opas 3; SI-opas 7.8."""
μGy: _Quantity[_dimensions.AbsorbedDose]
"""Microgray (μGy): 1e-06 Gy. SI-opas 3; SI-opas 7.8."""
uGy: _Quantity[_dimensions.AbsorbedDose]
"""Microgray (μGy): 1e-06 Gy. SI-opas 3; SI-opas 7.8."""
nGy: _Quantity[_dimensions.AbsorbedDose]
"""Nanogray (nGy): 1e-09 Gy. SI-opas 3; SI-opas 7.8."""
pGy: _Quantity[_dimensions.AbsorbedDose]
"""Picogray (pGy): 1e-12 Gy. SI-opas 3; SI-opas 7.8."""
fGy: _Quantity[_dimensions.AbsorbedDose]
"""Femtogray (fGy): 1e-15 Gy. SI-opas 3; SI-opas 7.8."""
aGy: _Quantity[_dimensions.AbsorbedDose]
"""Attogray (aGy): 1e-18 Gy. SI-opas 3; SI-opas 7.8."""
zGy: _Quantity[_dimensions.AbsorbedDose]
"""Zeptogray (zGy): 1e-21 Gy. SI-opas 3; SI-opas 7.8."""
yGy: _Quantity[_dimensions.AbsorbedDose]
"""Yoctogray (yGy): 1e-24 Gy. SI-opas 3; SI-opas 7.8."""
rGy: _Quantity[_dimensions.AbsorbedDose]
"""Rontogray (rGy): 1e-27 Gy. SI-opas 3; SI-opas 7.8."""
qGy: _Quantity[_dimensions.AbsorbedDose]
"""Quectogray (qGy): 1e-30 Gy. SI-opas 3; SI-opas 7.8."""
QSv: _Quantity[_dimensions.DoseEquivalent]
"""Quettasievert (QSv): 1e+30 Sv. SI-opas 3; SI-opas 7.8."""
RSv: _Quantity[_dimensions.DoseEquivalent]
"""Ronnasievert (RSv): 1e+27 Sv. SI-opas 3; SI-opas 7.8."""
YSv: _Quantity[_dimensions.DoseEquivalent]
"""Yottasievert (YSv): 1e+24 Sv. SI-opas 3; SI-opas 7.8."""
ZSv: _Quantity[_dimensions.DoseEquivalent]
"""Zettasievert (ZSv): 1e+21 Sv. SI-opas 3; SI-opas 7.8."""
ESv: _Quantity[_dimensions.DoseEquivalent]
"""Exasievert (ESv): 1e+18 Sv. SI-opas 3; SI-opas 7.8."""
PSv: _Quantity[_dimensions.DoseEquivalent]
"""Petasievert (PSv): 1e+15 Sv. SI-opas 3; SI-opas 7.8."""
TSv: _Quantity[_dimensions.DoseEquivalent]
"""Terasievert (TSv): 1e+12 Sv. SI-opas 3; SI-opas 7.8."""
GSv: _Quantity[_dimensions.DoseEquivalent]
"""Gigasievert (GSv): 1000000000 Sv. SI-opas 3; SI-opas 7.8."""
MSv: _Quantity[_dimensions.DoseEquivalent]
"""Megasievert (MSv): 1000000 Sv. SI-opas 3; SI-opas 7.8."""
kSv: _Quantity[_dimensions.DoseEquivalent]
"""Kilosievert (kSv): 1000 Sv. SI-opas 3; SI-opas 7.8."""
hSv: _Quantity[_dimensions.DoseEquivalent]
"""Hectosievert (hSv): 100 Sv. SI-opas 3; SI-opas 7.8."""
daSv: _Quantity[_dimensions.DoseEquivalent]
"""Decasievert (daSv): 10 Sv. SI-opas 3; SI-opas 7.8."""
dSv: _Quantity[_dimensions.DoseEquivalent]
"""Decisievert (dSv): 0.1 Sv. SI-opas 3; SI-opas 7.8."""
cSv: _Quantity[_dimensions.DoseEquivalent]
"""Centisievert (cSv): 0.01 Sv. SI-opas 3; SI-opas 7.8."""
mSv: _Quantity[_dimensions.DoseEquivalent]
"""Millisievert (mSv): 0.001 Sv. SI-opas 3; SI-opas 7.8."""
μSv: _Quantity[_dimensions.DoseEquivalent]
"""Microsievert (μSv): 1e-06 Sv. SI-opas 3; SI-opas 7.8."""
uSv: _Quantity[_dimensions.DoseEquivalent]
"""Microsievert (μSv): 1e-06 Sv. SI-opas 3; SI-opas 7.8."""
nSv: _Quantity[_dimensions.DoseEquivalent]
"""Nanosievert (nSv): 1e-09 Sv. SI-opas 3; SI-opas 7.8."""
pSv: _Quantity[_dimensions.DoseEquivalent]
"""Picosievert (pSv): 1e-12 Sv. SI-opas 3; SI-opas 7.8."""
fSv: _Quantity[_dimensions.DoseEquivalent]
"""Femtosievert (fSv): 1e-15 Sv. SI-opas 3; SI-opas 7.8."""
aSv: _Quantity[_dimensions.DoseEquivalent]
"""Attosievert (aSv): 1e-18 Sv. SI-opas 3; SI-opas 7.8."""
zSv: _Quantity[_dimensions.DoseEquivalent]
"""Zeptosievert (zSv): 1e-21 Sv. SI-opas 3; SI-opas 7.8."""
ySv: _Quantity[_dimensions.DoseEquivalent]
"""Yoctosievert (ySv): 1e-24 Sv. SI-opas 3; SI-opas 7.8."""
rSv: _Quantity[_dimensions.DoseEquivalent]
"""Rontosievert (rSv): 1e-27 Sv. SI-opas 3; SI-opas 7.8."""
qSv: _Quantity[_dimensions.DoseEquivalent]
"""Quectosievert (qSv): 1e-30 Sv. SI-opas 3; SI-opas 7.8."""
Qkat: _Quantity[_dimensions.CatalyticActivity]
"""Quettakatal (Qkat): 1e+30 kat. SI-opas 3; SI-opas 7.7."""
Rkat: _Quantity[_dimensions.CatalyticActivity]
"""Ronnakatal (Rkat): 1e+27 kat. SI-opas 3; SI-opas 7.7."""
Ykat: _Quantity[_dimensions.CatalyticActivity]
"""Yottakatal (Ykat): 1e+24 kat. SI-opas 3; SI-opas 7.7."""
Zkat: _Quantity[_dimensions.CatalyticActivity]
"""Zettakatal (Zkat): 1e+21 kat. SI-opas 3; SI-opas 7.7."""
Ekat: _Quantity[_dimensions.CatalyticActivity]
"""Exakatal (Ekat): 1e+18 kat. SI-opas 3; SI-opas 7.7."""
Pkat: _Quantity[_dimensions.CatalyticActivity]
"""Petakatal (Pkat): 1e+15 kat. SI-opas 3; SI-opas 7.7."""
Tkat: _Quantity[_dimensions.CatalyticActivity]
"""Terakatal (Tkat): 1e+12 kat. SI-opas 3; SI-opas 7.7."""
Gkat: _Quantity[_dimensions.CatalyticActivity]
"""Gigakatal (Gkat): 1000000000 kat. SI-opas 3; SI-opas 7.7."""
Mkat: _Quantity[_dimensions.CatalyticActivity]
"""Megakatal (Mkat): 1000000 kat. SI-opas 3; SI-opas 7.7."""
kkat: _Quantity[_dimensions.CatalyticActivity]
"""Kilokatal (kkat): 1000 kat. SI-opas 3; SI-opas 7.7."""
hkat: _Quantity[_dimensions.CatalyticActivity]
"""Hectokatal (hkat): 100 kat. SI-opas 3; SI-opas 7.7."""
dakat: _Quantity[_dimensions.CatalyticActivity]
"""Decakatal (dakat): 10 kat. SI-opas 3; SI-opas 7.7."""
dkat: _Quantity[_dimensions.CatalyticActivity]
"""Decikatal (dkat): 0.1 kat. SI-opas 3; SI-opas 7.7."""
ckat: _Quantity[_dimensions.CatalyticActivity]
"""Centikatal (ckat): 0.01 kat. SI-opas 3; SI-opas 7.7."""
mkat: _Quantity[_dimensions.CatalyticActivity]
"""Millikatal (mkat): 0.001 kat. SI-opas 3; SI-opas 7.7."""
μkat: _Quantity[_dimensions.CatalyticActivity]
"""Microkatal (μkat): 1e-06 kat. SI-opas 3; SI-opas 7.7."""
ukat: _Quantity[_dimensions.CatalyticActivity]
"""Microkatal (μkat): 1e-06 kat. SI-opas 3; SI-opas 7.7."""
nkat: _Quantity[_dimensions.CatalyticActivity]
"""Nanokatal (nkat): 1e-09 kat. SI-opas 3; SI-opas 7.7."""
pkat: _Quantity[_dimensions.CatalyticActivity]
"""Picokatal (pkat): 1e-12 kat. SI-opas 3; SI-opas 7.7."""
fkat: _Quantity[_dimensions.CatalyticActivity]
"""Femtokatal (fkat): 1e-15 kat. SI-opas 3; SI-opas 7.7."""
akat: _Quantity[_dimensions.CatalyticActivity]
"""Attokatal (akat): 1e-18 kat. SI-opas 3; SI-opas 7.7."""
zkat: _Quantity[_dimensions.CatalyticActivity]
"""Zeptokatal (zkat): 1e-21 kat. SI-opas 3; SI-opas 7.7."""
ykat: _Quantity[_dimensions.CatalyticActivity]
"""Yoctokatal (ykat): 1e-24 kat. SI-opas 3; SI-opas 7.7."""
rkat: _Quantity[_dimensions.CatalyticActivity]
"""Rontokatal (rkat): 1e-27 kat. SI-opas 3; SI-opas 7.7."""
qkat: _Quantity[_dimensions.CatalyticActivity]
"""Quectokatal (qkat): 1e-30 kat. SI-opas 3; SI-opas 7.7."""
Qyr: _Quantity[_dimensions.Time]
"""QuettaJulian year (Qyr): 3.15576e+37 s. SI-opas 7.1."""
Ryr: _Quantity[_dimensions.Time]
"""RonnaJulian year (Ryr): 3.15576e+34 s. SI-opas 7.1."""
Yyr: _Quantity[_dimensions.Time]
"""YottaJulian year (Yyr): 3.15576e+31 s. SI-opas 7.1."""
Zyr: _Quantity[_dimensions.Time]
"""ZettaJulian year (Zyr): 3.15576e+28 s. SI-opas 7.1."""
Eyr: _Quantity[_dimensions.Time]
"""ExaJulian year (Eyr): 3.15576e+25 s. SI-opas 7.1."""
Pyr: _Quantity[_dimensions.Time]
"""PetaJulian year (Pyr): 3.15576e+22 s. SI-opas 7.1."""
Tyr: _Quantity[_dimensions.Time]
"""TeraJulian year (Tyr): 3.15576e+19 s. SI-opas 7.1."""
Gyr: _Quantity[_dimensions.Time]
"""GigaJulian year (Gyr): 3.15576e+16 s. SI-opas 7.1."""
Myr: _Quantity[_dimensions.Time]
"""MegaJulian year (Myr): 3.15576e+13 s. SI-opas 7.1."""
kyr: _Quantity[_dimensions.Time]
"""KiloJulian year (kyr): 31557600000 s. SI-opas 7.1."""
Qpc: _Quantity[_dimensions.Length]
"""Quettaparsec (Qpc): 3.08567758149e+46 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Rpc: _Quantity[_dimensions.Length]
"""Ronnaparsec (Rpc): 3.08567758149e+43 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Ypc: _Quantity[_dimensions.Length]
"""Yottaparsec (Ypc): 3.08567758149e+40 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Zpc: _Quantity[_dimensions.Length]
"""Zettaparsec (Zpc): 3.08567758149e+37 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Epc: _Quantity[_dimensions.Length]
"""Exaparsec (Epc): 3.08567758149e+34 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Ppc: _Quantity[_dimensions.Length]
"""Petaparsec (Ppc): 3.08567758149e+31 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Tpc: _Quantity[_dimensions.Length]
"""Teraparsec (Tpc): 3.08567758149e+28 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Gpc: _Quantity[_dimensions.Length]
"""Gigaparsec (Gpc): 3.08567758149e+25 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Mpc: _Quantity[_dimensions.Length]
"""Megaparsec (Mpc): 3.08567758149e+22 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
kpc: _Quantity[_dimensions.Length]
"""Kiloparsec (kpc): 3.08567758149e+19 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
hpc: _Quantity[_dimensions.Length]
"""Hectoparsec (hpc): 3.08567758149e+18 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
dapc: _Quantity[_dimensions.Length]
"""Decaparsec (dapc): 3.08567758149e+17 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
dpc: _Quantity[_dimensions.Length]
"""Deciparsec (dpc): 3.08567758149e+15 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
cpc: _Quantity[_dimensions.Length]
"""Centiparsec (cpc): 3.08567758149e+14 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
mpc: _Quantity[_dimensions.Length]
"""Milliparsec (mpc): 3.08567758149e+13 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
μpc: _Quantity[_dimensions.Length]
"""Microparsec (μpc): 30856775814.9 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
upc: _Quantity[_dimensions.Length]
"""Microparsec (μpc): 30856775814.9 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
npc: _Quantity[_dimensions.Length]
"""Nanoparsec (npc): 30856775.8149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
ppc: _Quantity[_dimensions.Length]
"""Picoparsec (ppc): 30856.7758149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
fpc: _Quantity[_dimensions.Length]
"""Femtoparsec (fpc): 30.8567758149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
apc: _Quantity[_dimensions.Length]
"""Attoparsec (apc): 0.0308567758149 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
zpc: _Quantity[_dimensions.Length]
"""Zeptoparsec (zpc): 3.08567758149e-05 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
ypc: _Quantity[_dimensions.Length]
"""Yoctoparsec (ypc): 3.08567758149e-08 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
rpc: _Quantity[_dimensions.Length]
"""Rontoparsec (rpc): 3.08567758149e-11 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
qpc: _Quantity[_dimensions.Length]
"""Quectoparsec (qpc): 3.08567758149e-14 m. ISO 31-1 1-3.B.c; SI-opas 7.1."""
Qb: _Quantity[_dimensions.Area]
"""Quettabarn (Qb): 100 m². SI-opas 7.1; SI-opas 7.8."""
Rb: _Quantity[_dimensions.Area]
"""Ronnabarn (Rb): 0.1 m². SI-opas 7.1; SI-opas 7.8."""
Yb: _Quantity[_dimensions.Area]
"""Yottabarn (Yb): 0.0001 m². SI-opas 7.1; SI-opas 7.8."""
Zb: _Quantity[_dimensions.Area]
"""Zettabarn (Zb): 1e-07 m². SI-opas 7.1; SI-opas 7.8."""
Eb: _Quantity[_dimensions.Area]
"""Exabarn (Eb): 1e-10 m². SI-opas 7.1; SI-opas 7.8."""
Pb: _Quantity[_dimensions.Area]
"""Petabarn (Pb): 1e-13 m². SI-opas 7.1; SI-opas 7.8."""
Tb: _Quantity[_dimensions.Area]
"""Terabarn (Tb): 1e-16 m². SI-opas 7.1; SI-opas 7.8."""
Gb: _Quantity[_dimensions.Area]
"""Gigabarn (Gb): 1e-19 m². SI-opas 7.1; SI-opas 7.8."""
Mb: _Quantity[_dimensions.Area]
"""Megabarn (Mb): 1e-22 m². SI-opas 7.1; SI-opas 7.8."""
kb: _Quantity[_dimensions.Area]
"""Kilobarn (kb): 1e-25 m². SI-opas 7.1; SI-opas 7.8."""
hb: _Quantity[_dimensions.Area]
"""Hectobarn (hb): 1e-26 m². SI-opas 7.1; SI-opas 7.8."""
dab: _Quantity[_dimensions.Area]
"""Decabarn (dab): 1e-27 m². SI-opas 7.1; SI-opas 7.8."""
db: _Quantity[_dimensions.Area]
"""Decibarn (db): 1e-29 m². SI-opas 7.1; SI-opas 7.8."""
cb: _Quantity[_dimensions.Area]
"""Centibarn (cb): 1e-30 m². SI-opas 7.1; SI-opas 7.8."""
mb: _Quantity[_dimensions.Area]
"""Millibarn (mb): 1e-31 m². SI-opas 7.1; SI-opas 7.8."""
μb: _Quantity[_dimensions.Area]
"""Microbarn (μb): 1e-34 m². SI-opas 7.1; SI-opas 7.8."""
ub: _Quantity[_dimensions.Area]
"""Microbarn (μb): 1e-34 m². SI-opas 7.1; SI-opas 7.8."""
nb: _Quantity[_dimensions.Area]
"""Nanobarn (nb): 1e-37 m². SI-opas 7.1; SI-opas 7.8."""
pb: _Quantity[_dimensions.Area]
"""Picobarn (pb): 1e-40 m². SI-opas 7.1; SI-opas 7.8."""
fb: _Quantity[_dimensions.Area]
"""Femtobarn (fb): 1e-43 m². SI-opas 7.1; SI-opas 7.8."""
ab: _Quantity[_dimensions.Area]
"""Attobarn (ab): 1e-46 m². SI-opas 7.1; SI-opas 7.8."""
zb: _Quantity[_dimensions.Area]
"""Zeptobarn (zb): 1e-49 m². SI-opas 7.1; SI-opas 7.8."""
yb: _Quantity[_dimensions.Area]
"""Yoctobarn (yb): 1e-52 m². SI-opas 7.1; SI-opas 7.8."""
rb: _Quantity[_dimensions.Area]
"""Rontobarn (rb): 1e-55 m². SI-opas 7.1; SI-opas 7.8."""
qb: _Quantity[_dimensions.Area]
"""Quectobarn (qb): 1e-58 m². SI-opas 7.1; SI-opas 7.8."""
QL: _Quantity[_dimensions.Volume]
"""Quettalitre (QL): 1e+27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Ql: _Quantity[_dimensions.Volume]
"""Quettalitre (QL): 1e+27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
RL: _Quantity[_dimensions.Volume]
"""Ronnalitre (RL): 1e+24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Rl: _Quantity[_dimensions.Volume]
"""Ronnalitre (RL): 1e+24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
YL: _Quantity[_dimensions.Volume]
"""Yottalitre (YL): 1e+21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Yl: _Quantity[_dimensions.Volume]
"""Yottalitre (YL): 1e+21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ZL: _Quantity[_dimensions.Volume]
"""Zettalitre (ZL): 1e+18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Zl: _Quantity[_dimensions.Volume]
"""Zettalitre (ZL): 1e+18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
EL: _Quantity[_dimensions.Volume]
"""Exalitre (EL): 1e+15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
El: _Quantity[_dimensions.Volume]
"""Exalitre (EL): 1e+15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
PL: _Quantity[_dimensions.Volume]
"""Petalitre (PL): 1e+12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Pl: _Quantity[_dimensions.Volume]
"""Petalitre (PL): 1e+12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
TL: _Quantity[_dimensions.Volume]
"""Teralitre (TL): 1000000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Tl: _Quantity[_dimensions.Volume]
"""Teralitre (TL): 1000000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
GL: _Quantity[_dimensions.Volume]
"""Gigalitre (GL): 1000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Gl: _Quantity[_dimensions.Volume]
"""Gigalitre (GL): 1000000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ML: _Quantity[_dimensions.Volume]
"""Megalitre (ML): 1000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
Ml: _Quantity[_dimensions.Volume]
"""Megalitre (ML): 1000 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
kL: _Quantity[_dimensions.Volume]
"""Kilolitre (kL): 1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
kl: _Quantity[_dimensions.Volume]
"""Kilolitre (kL): 1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
hL: _Quantity[_dimensions.Volume]
"""Hectolitre (hL): 0.1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
hl: _Quantity[_dimensions.Volume]
"""Hectolitre (hL): 0.1 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
daL: _Quantity[_dimensions.Volume]
"""Decalitre (daL): 0.01 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
dal: _Quantity[_dimensions.Volume]
"""Decalitre (daL): 0.01 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
dL: _Quantity[_dimensions.Volume]
"""Decilitre (dL): 0.0001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
dl: _Quantity[_dimensions.Volume]
"""Decilitre (dL): 0.0001 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
cL: _Quantity[_dimensions.Volume]
"""Centilitre (cL): 1e-05 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
cl: _Quantity[_dimensions.Volume]
"""Centilitre (cL): 1e-05 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
mL: _Quantity[_dimensions.Volume]
"""Millilitre (mL): 1e-06 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ml: _Quantity[_dimensions.Volume]
"""Millilitre (mL): 1e-06 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
μL: _Quantity[_dimensions.Volume]
"""Microlitre (μL): 1e-09 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
μl: _Quantity[_dimensions.Volume]
"""Microlitre (μL): 1e-09 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
uL: _Quantity[_dimensions.Volume]
"""Microlitre (μL): 1e-09 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ul: _Quantity[_dimensions.Volume]
"""Microlitre (μL): 1e-09 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
nL: _Quantity[_dimensions.Volume]
"""Nanolitre (nL): 1e-12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
nl: _Quantity[_dimensions.Volume]
"""Nanolitre (nL): 1e-12 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
pL: _Quantity[_dimensions.Volume]
"""Picolitre (pL): 1e-15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
pl: _Quantity[_dimensions.Volume]
"""Picolitre (pL): 1e-15 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
fL: _Quantity[_dimensions.Volume]
"""Femtolitre (fL): 1e-18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
fl: _Quantity[_dimensions.Volume]
"""Femtolitre (fL): 1e-18 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
aL: _Quantity[_dimensions.Volume]
"""Attolitre (aL): 1e-21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
al: _Quantity[_dimensions.Volume]
"""Attolitre (aL): 1e-21 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
zL: _Quantity[_dimensions.Volume]
"""Zeptolitre (zL): 1e-24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
zl: _Quantity[_dimensions.Volume]
"""Zeptolitre (zL): 1e-24 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
yL: _Quantity[_dimensions.Volume]
"""Yoctolitre (yL): 1e-27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
yl: _Quantity[_dimensions.Volume]
"""Yoctolitre (yL): 1e-27 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
rL: _Quantity[_dimensions.Volume]
"""Rontolitre (rL): 1e-30 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
rl: _Quantity[_dimensions.Volume]
"""Rontolitre (rL): 1e-30 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
qL: _Quantity[_dimensions.Volume]
"""Quectolitre (qL): 1e-33 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
ql: _Quantity[_dimensions.Volume]
"""Quectolitre (qL): 1e-33 m³. ISO 31-1 1-6.b; SI-opas 5; SI-opas 7.1."""
QGal: _Quantity[_dimensions.Acceleration]
"""Quettagalileo (QGal): 1e+28 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
RGal: _Quantity[_dimensions.Acceleration]
"""Ronnagalileo (RGal): 1e+25 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
YGal: _Quantity[_dimensions.Acceleration]
"""Yottagalileo (YGal): 1e+22 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
ZGal: _Quantity[_dimensions.Acceleration]
"""Zettagalileo (ZGal): 1e+19 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
EGal: _Quantity[_dimensions.Acceleration]
"""Exagalileo (EGal): 1e+16 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
PGal: _Quantity[_dimensions.Acceleration]
"""Petagalileo (PGal): 1e+13 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
TGal: _Quantity[_dimensions.Acceleration]
"""Teragalileo (TGal): 10000000000 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
GGal: _Quantity[_dimensions.Acceleration]
"""Gigagalileo (GGal): 10000000 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
MGal: _Quantity[_dimensions.Acceleration]
"""Megagalileo (MGal): 10000 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
kGal: _Quantity[_dimensions.Acceleration]
"""Kilogalileo (kGal): 10 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
hGal: _Quantity[_dimensions.Acceleration]
"""Hectogalileo (hGal): 1 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
daGal: _Quantity[_dimensions.Acceleration]
"""Decagalileo (daGal): 0.1 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
dGal: _Quantity[_dimensions.Acceleration]
"""Decigalileo (dGal): 0.001 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
cGal: _Quantity[_dimensions.Acceleration]
"""Centigalileo (cGal): 0.0001 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
mGal: _Quantity[_dimensions.Acceleration]
"""Milligalileo (mGal): 1e-05 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
μGal: _Quantity[_dimensions.Acceleration]
"""Microgalileo (μGal): 1e-08 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
uGal: _Quantity[_dimensions.Acceleration]
"""Microgalileo (μGal): 1e-08 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
nGal: _Quantity[_dimensions.Acceleration]
"""Nanogalileo (nGal): 1e-11 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
pGal: _Quantity[_dimensions.Acceleration]
"""Picogalileo (pGal): 1e-14 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
fGal: _Quantity[_dimensions.Acceleration]
"""Femtogalileo (fGal): 1e-17 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
aGal: _Quantity[_dimensions.Acceleration]
"""Attogalileo (aGal): 1e-20 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
zGal: _Quantity[_dimensions.Acceleration]
"""Zeptogalileo (zGal): 1e-23 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
yGal: _Quantity[_dimensions.Acceleration]
"""Yoctogalileo (yGal): 1e-26 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
rGal: _Quantity[_dimensions.Acceleration]
"""Rontogalileo (rGal): 1e-29 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
qGal: _Quantity[_dimensions.Acceleration]
"""Quectogalileo (qGal): 1e-32 m/s². ISO 31-1 1-11.B.a; SI-opas 7.1."""
Qt: _Quantity[_dimensions.Mass]
"""Quettatonne (Qt): 1e+33 kg. SI-opas 5; SI-opas 7.2."""
Rt: _Quantity[_dimensions.Mass]
"""Ronnatonne (Rt): 1e+30 kg. SI-opas 5; SI-opas 7.2."""
Yt: _Quantity[_dimensions.Mass]
"""Yottatonne (Yt): 1e+27 kg. SI-opas 5; SI-opas 7.2."""
Zt: _Quantity[_dimensions.Mass]
"""Zettatonne (Zt): 1e+24 kg. SI-opas 5; SI-opas 7.2."""
Et: _Quantity[_dimensions.Mass]
"""Exatonne (Et): 1e+21 kg. SI-opas 5; SI-opas 7.2."""
Pt: _Quantity[_dimensions.Mass]
"""Petatonne (Pt): 1e+18 kg. SI-opas 5; SI-opas 7.2."""
Tt: _Quantity[_dimensions.Mass]
"""Teratonne (Tt): 1e+15 kg. SI-opas 5; SI-opas 7.2."""
Gt: _Quantity[_dimensions.Mass]
"""Gigatonne (Gt): 1e+12 kg. SI-opas 5; SI-opas 7.2."""
Mt: _Quantity[_dimensions.Mass]
"""Megatonne (Mt): 1000000000 kg. SI-opas 5; SI-opas 7.2."""
kt: _Quantity[_dimensions.Mass]
"""Kilotonne (kt): 1000000 kg. SI-opas 5; SI-opas 7.2."""
QDa: _Quantity[_dimensions.Mass]
"""Quettadalton (QDa): 1660.53906892 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
RDa: _Quantity[_dimensions.Mass]
"""Ronnadalton (RDa): 1.66053906892 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
YDa: _Quantity[_dimensions.Mass]
"""Yottadalton (YDa): 0.00166053906892 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
ZDa: _Quantity[_dimensions.Mass]
"""Zettadalton (ZDa): 1.66053906892e-06 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
EDa: _Quantity[_dimensions.Mass]
"""Exadalton (EDa): 1.66053906892e-09 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
PDa: _Quantity[_dimensions.Mass]
"""Petadalton (PDa): 1.66053906892e-12 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
TDa: _Quantity[_dimensions.Mass]
"""Teradalton (TDa): 1.66053906892e-15 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
GDa: _Quantity[_dimensions.Mass]
"""Gigadalton (GDa): 1.66053906892e-18 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
MDa: _Quantity[_dimensions.Mass]
"""Megadalton (MDa): 1.66053906892e-21 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
kDa: _Quantity[_dimensions.Mass]
"""Kilodalton (kDa): 1.66053906892e-24 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
hDa: _Quantity[_dimensions.Mass]
"""Hectodalton (hDa): 1.66053906892e-25 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
daDa: _Quantity[_dimensions.Mass]
"""Decadalton (daDa): 1.66053906892e-26 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
dDa: _Quantity[_dimensions.Mass]
"""Decidalton (dDa): 1.66053906892e-28 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
cDa: _Quantity[_dimensions.Mass]
"""Centidalton (cDa): 1.66053906892e-29 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
mDa: _Quantity[_dimensions.Mass]
"""Millidalton (mDa): 1.66053906892e-30 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
μDa: _Quantity[_dimensions.Mass]
"""Microdalton (μDa): 1.66053906892e-33 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
uDa: _Quantity[_dimensions.Mass]
"""Microdalton (μDa): 1.66053906892e-33 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
nDa: _Quantity[_dimensions.Mass]
"""Nanodalton (nDa): 1.66053906892e-36 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
pDa: _Quantity[_dimensions.Mass]
"""Picodalton (pDa): 1.66053906892e-39 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
fDa: _Quantity[_dimensions.Mass]
"""Femtodalton (fDa): 1.66053906892e-42 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
aDa: _Quantity[_dimensions.Mass]
"""Attodalton (aDa): 1.66053906892e-45 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
zDa: _Quantity[_dimensions.Mass]
"""Zeptodalton (zDa): 1.66053906892e-48 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
yDa: _Quantity[_dimensions.Mass]
"""Yoctodalton (yDa): 1.66053906892e-51 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
rDa: _Quantity[_dimensions.Mass]
"""Rontodalton (rDa): 1.66053906892e-54 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
qDa: _Quantity[_dimensions.Mass]
"""Quectodalton (qDa): 1.66053906892e-57 kg. SI-opas 5; SI-opas 7.2; SI-opas 7.8."""
Qbar: _Quantity[_dimensions.Pressure]
"""Quettabar (Qbar): 1e+35 Pa. SI-opas 7.2."""
Rbar: _Quantity[_dimensions.Pressure]
"""Ronnabar (Rbar): 1e+32 Pa. SI-opas 7.2."""
Ybar: _Quantity[_dimensions.Pressure]
"""Yottabar (Ybar): 1e+29 Pa. SI-opas 7.2."""
Zbar: _Quantity[_dimensions.Pressure]
"""Zettabar (Zbar): 1e+26 Pa. SI-opas 7.2."""
Ebar: _Quantity[_dimensions.Pressure]
"""Exabar (Ebar): 1e+23 Pa. SI-opas 7.2."""
Pbar: _Quantity[_dimensions.Pressure]
"""Petabar (Pbar): 1e+20 Pa. SI-opas 7.2."""
Tbar: _Quantity[_dimensions.Pressure]
"""Terabar (Tbar): 1e+17 Pa. SI-opas 7.2."""
Gbar: _Quantity[_dimensions.Pressure]
"""Gigabar (Gbar): 1e+14 Pa. SI-opas 7.2."""
Mbar: _Quantity[_dimensions.Pressure]
"""Megabar (Mbar): 100000000000 Pa. SI-opas 7.2."""
kbar: _Quantity[_dimensions.Pressure]
"""Kilobar (kbar): 100000000 Pa. SI-opas 7.2."""
hbar: _Quantity[_dimensions.Pressure]
"""Hectobar (hbar): 10000000 Pa. SI-opas 7.2."""
dabar: _Quantity[_dimensions.Pressure]
"""Decabar (dabar): 1000000 Pa. SI-opas 7.2."""
dbar: _Quantity[_dimensions.Pressure]
"""Decibar (dbar): 10000 Pa. SI-opas 7.2."""
cbar: _Quantity[_dimensions.Pressure]
"""Centibar (cbar): 1000 Pa. SI-opas 7.2."""
mbar: _Quantity[_dimensions.Pressure]
"""Millibar (mbar): 100 Pa. SI-opas 7.2."""
μbar: _Quantity[_dimensions.Pressure]
"""Microbar (μbar): 0.1 Pa. SI-opas 7.2."""
ubar: _Quantity[_dimensions.Pressure]
"""Microbar (μbar): 0.1 Pa. SI-opas 7.2."""
nbar: _Quantity[_dimensions.Pressure]
"""Nanobar (nbar): 0.0001 Pa. SI-opas 7.2."""
pbar: _Quantity[_dimensions.Pressure]
"""Picobar (pbar): 1e-07 Pa. SI-opas 7.2."""
fbar: _Quantity[_dimensions.Pressure]
"""Femtobar (fbar): 1e-10 Pa. SI-opas 7.2."""
abar: _Quantity[_dimensions.Pressure]
"""Attobar (abar): 1e-13 Pa. SI-opas 7.2."""
zbar: _Quantity[_dimensions.Pressure]
"""Zeptobar (zbar): 1e-16 Pa. SI-opas 7.2."""
ybar: _Quantity[_dimensions.Pressure]
"""Yoctobar (ybar): 1e-19 Pa. SI-opas 7.2."""
rbar: _Quantity[_dimensions.Pressure]
"""Rontobar (rbar): 1e-22 Pa. SI-opas 7.2."""
qbar: _Quantity[_dimensions.Pressure]
"""Quectobar (qbar): 1e-25 Pa. SI-opas 7.2."""
QTorr: _Quantity[_dimensions.Pressure]
"""Quettatorr (QTorr): 1.33322368421e+32 Pa. SI-opas 7.2."""
RTorr: _Quantity[_dimensions.Pressure]
"""Ronnatorr (RTorr): 1.33322368421e+29 Pa. SI-opas 7.2."""
YTorr: _Quantity[_dimensions.Pressure]
"""Yottatorr (YTorr): 1.33322368421e+26 Pa. SI-opas 7.2."""
ZTorr: _Quantity[_dimensions.Pressure]
"""Zettatorr (ZTorr): 1.33322368421e+23 Pa. SI-opas 7.2."""
ETorr: _Quantity[_dimensions.Pressure]
"""Exatorr (ETorr): 1.33322368421e+20 Pa. SI-opas 7.2."""
PTorr: _Quantity[_dimensions.Pressure]
"""Petatorr (PTorr): 1.33322368421e+17 Pa. SI-opas 7.2."""
TTorr: _Quantity[_dimensions.Pressure]
"""Teratorr (TTorr): 1.33322368421e+14 Pa. SI-opas 7.2."""
GTorr: _Quantity[_dimensions.Pressure]
"""Gigatorr (GTorr): 133322368421 Pa. SI-opas 7.2."""
MTorr: _Quantity[_dimensions.Pressure]
"""Megatorr (MTorr): 133322368.421 Pa. SI-opas 7.2."""
kTorr: _Quantity[_dimensions.Pressure]
"""Kilotorr (kTorr): 133322.368421 Pa. SI-opas 7.2."""
hTorr: _Quantity[_dimensions.Pressure]
"""Hectotorr (hTorr): 13332.2368421 Pa. SI-opas 7.2."""
daTorr: _Quantity[_dimensions.Pressure]
"""Decatorr (daTorr): 1333.22368421 Pa. SI-opas 7.2."""
dTorr: _Quantity[_dimensions.Pressure]
"""Decitorr (dTorr): 13.3322368421 Pa. SI-opas 7.2."""
cTorr: _Quantity[_dimensions.Pressure]
"""Centitorr (cTorr): 1.33322368421 Pa. SI-opas 7.2."""
mTorr: _Quantity[_dimensions.Pressure]
"""Millitorr (mTorr): 0.133322368421 Pa. SI-opas 7.2."""
μTorr: _Quantity[_dimensions.Pressure]
"""Microtorr (μTorr): 0.000133322368421 Pa. SI-opas 7.2."""
uTorr: _Quantity[_dimensions.Pressure]
"""Microtorr (μTorr): 0.000133322368421 Pa. SI-opas 7.2."""
nTorr: _Quantity[_dimensions.Pressure]
"""Nanotorr (nTorr): 1.33322368421e-07 Pa. SI-opas 7.2."""
pTorr: _Quantity[_dimensions.Pressure]
"""Picotorr (pTorr): 1.33322368421e-10 Pa. SI-opas 7.2."""
fTorr: _Quantity[_dimensions.Pressure]
"""Femtotorr (fTorr): 1.33322368421e-13 Pa. SI-opas 7.2."""
aTorr: _Quantity[_dimensions.Pressure]
"""Attotorr (aTorr): 1.33322368421e-16 Pa. SI-opas 7.2."""
zTorr: _Quantity[_dimensions.Pressure]
"""Zeptotorr (zTorr): 1.33322368421e-19 Pa. SI-opas 7.2."""
yTorr: _Quantity[_dimensions.Pressure]
"""Yoctotorr (yTorr): 1.33322368421e-22 Pa. SI-opas 7.2."""
rTorr: _Quantity[_dimensions.Pressure]
"""Rontotorr (rTorr): 1.33322368421e-25 Pa. SI-opas 7.2."""
qTorr: _Quantity[_dimensions.Pressure]
"""Quectotorr (qTorr): 1.33322368421e-28 Pa. SI-opas 7.2."""
QP: _Quantity[_dimensions.DynamicViscosity]
"""Quettapoise (QP): 1e+29 Pa·s. SI-opas 7.2."""
RP: _Quantity[_dimensions.DynamicViscosity]
"""Ronnapoise (RP): 1e+26 Pa·s. SI-opas 7.2."""
YP: _Quantity[_dimensions.DynamicViscosity]
"""Yottapoise (YP): 1e+23 Pa·s. SI-opas 7.2."""
ZP: _Quantity[_dimensions.DynamicViscosity]
"""Zettapoise (ZP): 1e+20 Pa·s. SI-opas 7.2."""
EP: _Quantity[_dimensions.DynamicViscosity]
"""Exapoise (EP): 1e+17 Pa·s. SI-opas 7.2."""
PP: _Quantity[_dimensions.DynamicViscosity]
"""Petapoise (PP): 1e+14 Pa·s. SI-opas 7.2."""
TP: _Quantity[_dimensions.DynamicViscosity]
"""Terapoise (TP): 100000000000 Pa·s. SI-opas 7.2."""
GP: _Quantity[_dimensions.DynamicViscosity]
"""Gigapoise (GP): 100000000 Pa·s. SI-opas 7.2."""
MP: _Quantity[_dimensions.DynamicViscosity]
"""Megapoise (MP): 100000 Pa·s. SI-opas 7.2."""
kP: _Quantity[_dimensions.DynamicViscosity]
"""Kilopoise (kP): 100 Pa·s. SI-opas 7.2."""
hP: _Quantity[_dimensions.DynamicViscosity]
"""Hectopoise (hP): 10 Pa·s. SI-opas 7.2."""
daP: _Quantity[_dimensions.DynamicViscosity]
"""Decapoise (daP): 1 Pa·s. SI-opas 7.2."""
dP: _Quantity[_dimensions.DynamicViscosity]
"""Decipoise (dP): 0.01 Pa·s. SI-opas 7.2."""
cP: _Quantity[_dimensions.DynamicViscosity]
"""Centipoise (cP): 0.001 Pa·s. SI-opas 7.2."""
mP: _Quantity[_dimensions.DynamicViscosity]
"""Millipoise (mP): 0.0001 Pa·s. SI-opas 7.2."""
μP: _Quantity[_dimensions.DynamicViscosity]
"""Micropoise (μP): 1e-07 Pa·s. SI-opas 7.2."""
uP: _Quantity[_dimensions.DynamicViscosity]
"""Micropoise (μP): 1e-07 Pa·s. SI-opas 7.2."""
nP: _Quantity[_dimensions.DynamicViscosity]
"""Nanopoise (nP): 1e-10 Pa·s. SI-opas 7.2."""
pP: _Quantity[_dimensions.DynamicViscosity]
"""Picopoise (pP): 1e-13 Pa·s. SI-opas 7.2."""
fP: _Quantity[_dimensions.DynamicViscosity]
"""Femtopoise (fP): 1e-16 Pa·s. SI-opas 7.2."""
aP: _Quantity[_dimensions.DynamicViscosity]
"""Attopoise (aP): 1e-19 Pa·s. SI-opas 7.2."""
zP: _Quantity[_dimensions.DynamicViscosity]
"""Zeptopoise (zP): 1e-22 Pa·s. SI-opas 7.2."""
yP: _Quantity[_dimensions.DynamicViscosity]
"""Yoctopoise (yP): 1e-25 Pa·s. SI-opas 7.2."""
rP: _Quantity[_dimensions.DynamicViscosity]
"""Rontopoise (rP): 1e-28 Pa·s. SI-opas 7.2."""
qP: _Quantity[_dimensions.DynamicViscosity]
"""Quectopoise (qP): 1e-31 Pa·s. SI-opas 7.2."""
QSt: _Quantity[_dimensions.KinematicViscosity]
"""Quettastokes (QSt): 1e+26 m²/s. SI-opas 7.2."""
RSt: _Quantity[_dimensions.KinematicViscosity]
"""Ronnastokes (RSt): 1e+23 m²/s. SI-opas 7.2."""
YSt: _Quantity[_dimensions.KinematicViscosity]
"""Yottastokes (YSt): 1e+20 m²/s. SI-opas 7.2."""
ZSt: _Quantity[_dimensions.KinematicViscosity]
"""Zettastokes (ZSt): 1e+17 m²/s. SI-opas 7.2."""
ESt: _Quantity[_dimensions.KinematicViscosity]
"""Exastokes (ESt): 1e+14 m²/s. SI-opas 7.2."""
PSt: _Quantity[_dimensions.KinematicViscosity]
"""Petastokes (PSt): 100000000000 m²/s. SI-opas 7.2."""
TSt: _Quantity[_dimensions.KinematicViscosity]
"""Terastokes (TSt): 100000000 m²/s. SI-opas 7.2."""
GSt: _Quantity[_dimensions.KinematicViscosity]
"""Gigastokes (GSt): 100000 m²/s. SI-opas 7.2."""
MSt: _Quantity[_dimensions.KinematicViscosity]
"""Megastokes (MSt): 100 m²/s. SI-opas 7.2."""
kSt: _Quantity[_dimensions.KinematicViscosity]
"""Kilostokes (kSt): 0.1 m²/s. SI-opas 7.2."""
hSt: _Quantity[_dimensions.KinematicViscosity]
"""Hectostokes (hSt): 0.01 m²/s. SI-opas 7.2."""
daSt: _Quantity[_dimensions.KinematicViscosity]
"""Decastokes (daSt): 0.001 m²/s. SI-opas 7.2."""
dSt: _Quantity[_dimensions.KinematicViscosity]
"""Decistokes (dSt): 1e-05 m²/s. SI-opas 7.2."""
cSt: _Quantity[_dimensions.KinematicViscosity]
"""Centistokes (cSt): 1e-06 m²/s. SI-opas 7.2."""
mSt: _Quantity[_dimensions.KinematicViscosity]
"""Millistokes (mSt): 1e-07 m²/s. SI-opas 7.2."""
μSt: _Quantity[_dimensions.KinematicViscosity]
"""Microstokes (μSt): 1e-10 m²/s. SI-opas 7.2."""
uSt: _Quantity[_dimensions.KinematicViscosity]
"""Microstokes (μSt): 1e-10 m²/s. SI-opas 7.2."""
nSt: _Quantity[_dimensions.KinematicViscosity]
"""Nanostokes (nSt): 1e-13 m²/s. SI-opas 7.2."""
pSt: _Quantity[_dimensions.KinematicViscosity]
"""Picostokes (pSt): 1e-16 m²/s. SI-opas 7.2."""
fSt: _Quantity[_dimensions.KinematicViscosity]
"""Femtostokes (fSt): 1e-19 m²/s. SI-opas 7.2."""
aSt: _Quantity[_dimensions.KinematicViscosity]
"""Attostokes (aSt): 1e-22 m²/s. SI-opas 7.2."""
zSt: _Quantity[_dimensions.KinematicViscosity]
"""Zeptostokes (zSt): 1e-25 m²/s. SI-opas 7.2."""
ySt: _Quantity[_dimensions.KinematicViscosity]
"""Yoctostokes (ySt): 1e-28 m²/s. SI-opas 7.2."""
rSt: _Quantity[_dimensions.KinematicViscosity]
"""Rontostokes (rSt): 1e-31 m²/s. SI-opas 7.2."""
qSt: _Quantity[_dimensions.KinematicViscosity]
"""Quectostokes (qSt): 1e-34 m²/s. SI-opas 7.2."""
QWh: _Quantity[_dimensions.Energy]
"""Quettawatt hour (QWh): 3.6e+33 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
RWh: _Quantity[_dimensions.Energy]
"""Ronnawatt hour (RWh): 3.6e+30 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
YWh: _Quantity[_dimensions.Energy]
"""Yottawatt hour (YWh): 3.6e+27 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
ZWh: _Quantity[_dimensions.Energy]
"""Zettawatt hour (ZWh): 3.6e+24 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
EWh: _Quantity[_dimensions.Energy]
"""Exawatt hour (EWh): 3.6e+21 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
PWh: _Quantity[_dimensions.Energy]
"""Petawatt hour (PWh): 3.6e+18 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
TWh: _Quantity[_dimensions.Energy]
"""Terawatt hour (TWh): 3.6e+15 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
GWh: _Quantity[_dimensions.Energy]
"""Gigawatt hour (GWh): 3.6e+12 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
MWh: _Quantity[_dimensions.Energy]
"""Megawatt hour (MWh): 3600000000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
kWh: _Quantity[_dimensions.Energy]
"""Kilowatt hour (kWh): 3600000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
hWh: _Quantity[_dimensions.Energy]
"""Hectowatt hour (hWh): 360000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
daWh: _Quantity[_dimensions.Energy]
"""Decawatt hour (daWh): 36000 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
dWh: _Quantity[_dimensions.Energy]
"""Deciwatt hour (dWh): 360 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
cWh: _Quantity[_dimensions.Energy]
"""Centiwatt hour (cWh): 36 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
mWh: _Quantity[_dimensions.Energy]
"""Milliwatt hour (mWh): 3.6 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
μWh: _Quantity[_dimensions.Energy]
"""Microwatt hour (μWh): 0.0036 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
uWh: _Quantity[_dimensions.Energy]
"""Microwatt hour (μWh): 0.0036 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
nWh: _Quantity[_dimensions.Energy]
"""Nanowatt hour (nWh): 3.6e-06 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
pWh: _Quantity[_dimensions.Energy]
"""Picowatt hour (pWh): 3.6e-09 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
fWh: _Quantity[_dimensions.Energy]
"""Femtowatt hour (fWh): 3.6e-12 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
aWh: _Quantity[_dimensions.Energy]
"""Attowatt hour (aWh): 3.6e-15 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
zWh: _Quantity[_dimensions.Energy]
"""Zeptowatt hour (zWh): 3.6e-18 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
yWh: _Quantity[_dimensions.Energy]
"""Yoctowatt hour (yWh): 3.6e-21 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
rWh: _Quantity[_dimensions.Energy]
"""Rontowatt hour (rWh): 3.6e-24 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
qWh: _Quantity[_dimensions.Energy]
"""Quectowatt hour (qWh): 3.6e-27 J. SI-opas 5; SI-opas 7.2; SI-opas 7.4."""
QeV: _Quantity[_dimensions.Energy]
"""Quettaelectronvolt (QeV): 160217663400 J. SI-opas 5; SI-opas 7.2."""
ReV: _Quantity[_dimensions.Energy]
"""Ronnaelectronvolt (ReV): 160217663.4 J. SI-opas 5; SI-opas 7.2."""
YeV: _Quantity[_dimensions.Energy]
"""Yottaelectronvolt (YeV): 160217.6634 J. SI-opas 5; SI-opas 7.2."""
ZeV: _Quantity[_dimensions.Energy]
"""Zettaelectronvolt (ZeV): 160.2176634 J. SI-opas 5; SI-opas 7.2."""
EeV: _Quantity[_dimensions.Energy]
"""Exaelectronvolt (EeV): 0.1602176634 J. SI-opas 5; SI-opas 7.2."""
PeV: _Quantity[_dimensions.Energy]
"""Petaelectronvolt (PeV): 0.0001602176634 J. SI-opas 5; SI-opas 7.2."""
TeV: _Quantity[_dimensions.Energy]
"""Teraelectronvolt (TeV): 1.602176634e-07 J. SI-opas 5; SI-opas 7.2."""
GeV: _Quantity[_dimensions.Energy]
"""Gigaelectronvolt (GeV): 1.602176634e-10 J. SI-opas 5; SI-opas 7.2."""
MeV: _Quantity[_dimensions.Energy]
"""Megaelectronvolt (MeV): 1.602176634e-13 J. SI-opas 5; SI-opas 7.2."""
keV: _Quantity[_dimensions.Energy]
"""Kiloelectronvolt (keV): 1.602176634e-16 J. SI-opas 5; SI-opas 7.2."""
heV: _Quantity[_dimensions.Energy]
"""Hectoelectronvolt (heV): 1.602176634e-17 J. SI-opas 5; SI-opas 7.2."""
daeV: _Quantity[_dimensions.Energy]
"""Decaelectronvolt (daeV): 1.602176634e-18 J. SI-opas 5; SI-opas 7.2."""
deV: _Quantity[_dimensions.Energy]
"""Decielectronvolt (deV): 1.602176634e-20 J. SI-opas 5; SI-opas 7.2."""
ceV: _Quantity[_dimensions.Energy]
"""Centielectronvolt (ceV): 1.602176634e-21 J. SI-opas 5; SI-opas 7.2."""
meV: _Quantity[_dimensions.Energy]
"""Millielectronvolt (meV): 1.602176634e-22 J. SI-opas 5; SI-opas 7.2."""
μeV: _Quantity[_dimensions.Energy]
"""Microelectronvolt (μeV): 1.602176634e-25 J. SI-opas 5; SI-opas 7.2."""
ueV: _Quantity[_dimensions.Energy]
"""Microelectronvolt (μeV): 1.602176634e-25 J. SI-opas 5; SI-opas 7.2."""
neV: _Quantity[_dimensions.Energy]
"""Nanoelectronvolt (neV): 1.602176634e-28 J. SI-opas 5; SI-opas 7.2."""
peV: _Quantity[_dimensions.Energy]
"""Picoelectronvolt (peV): 1.602176634e-31 J. SI-opas 5; SI-opas 7.2."""
feV: _Quantity[_dimensions.Energy]
"""Femtoelectronvolt (feV): 1.602176634e-34 J. SI-opas 5; SI-opas 7.2."""
aeV: _Quantity[_dimensions.Energy]
"""Attoelectronvolt (aeV): 1.602176634e-37 J. SI-opas 5; SI-opas 7.2."""
zeV: _Quantity[_dimensions.Energy]
"""Zeptoelectronvolt (zeV): 1.602176634e-40 J. SI-opas 5; SI-opas 7.2."""
yeV: _Quantity[_dimensions.Energy]
"""Yoctoelectronvolt (yeV): 1.602176634e-43 J. SI-opas 5; SI-opas 7.2."""
reV: _Quantity[_dimensions.Energy]
"""Rontoelectronvolt (reV): 1.602176634e-46 J. SI-opas 5; SI-opas 7.2."""
qeV: _Quantity[_dimensions.Energy]
"""Quectoelectronvolt (qeV): 1.602176634e-49 J. SI-opas 5; SI-opas 7.2."""
Qcal: _Quantity[_dimensions.Energy]
"""Quettacalorie (Qcal): 4.1855e+30 J. SI-opas 7.2; SI-opas 7.3."""
Rcal: _Quantity[_dimensions.Energy]
"""Ronnacalorie (Rcal): 4.1855e+27 J. SI-opas 7.2; SI-opas 7.3."""
Ycal: _Quantity[_dimensions.Energy]
"""Yottacalorie (Ycal): 4.1855e+24 J. SI-opas 7.2; SI-opas 7.3."""
Zcal: _Quantity[_dimensions.Energy]
"""Zettacalorie (Zcal): 4.1855e+21 J. SI-opas 7.2; SI-opas 7.3."""
Ecal: _Quantity[_dimensions.Energy]
"""Exacalorie (Ecal): 4.1855e+18 J. SI-opas 7.2; SI-opas 7.3."""
Pcal: _Quantity[_dimensions.Energy]
"""Petacalorie (Pcal): 4.1855e+15 J. SI-opas 7.2; SI-opas 7.3."""
Tcal: _Quantity[_dimensions.Energy]
"""Teracalorie (Tcal): 4.1855e+12 J. SI-opas 7.2; SI-opas 7.3."""
Gcal: _Quantity[_dimensions.Energy]
"""Gigacalorie (Gcal): 4185500000 J. SI-opas 7.2; SI-opas 7.3."""
Mcal: _Quantity[_dimensions.Energy]
"""Megacalorie (Mcal): 4185500 J. SI-opas 7.2; SI-opas 7.3."""
kcal: _Quantity[_dimensions.Energy]
"""Kilocalorie (kcal): 4185.5 J. SI-opas 7.2; SI-opas 7.3."""
hcal: _Quantity[_dimensions.Energy]
"""Hectocalorie (hcal): 418.55 J. SI-opas 7.2; SI-opas 7.3."""
dacal: _Quantity[_dimensions.Energy]
"""Decacalorie (dacal): 41.855 J. SI-opas 7.2; SI-opas 7.3."""
dcal: _Quantity[_dimensions.Energy]
"""Decicalorie (dcal): 0.41855 J. SI-opas 7.2; SI-opas 7.3."""
ccal: _Quantity[_dimensions.Energy]
"""Centicalorie (ccal): 0.041855 J. SI-opas 7.2; SI-opas 7.3."""
mcal: _Quantity[_dimensions.Energy]
"""Millicalorie (mcal): 0.0041855 J. SI-opas 7.2; SI-opas 7.3."""
μcal: _Quantity[_dimensions.Energy]
"""Microcalorie (μcal): 4.1855e-06 J. SI-opas 7.2; SI-opas 7.3."""
ucal: _Quantity[_dimensions.Energy]
"""Microcalorie (μcal): 4.1855e-06 J. SI-opas 7.2; SI-opas 7.3."""
ncal: _Quantity[_dimensions.Energy]
"""Nanocalorie (ncal): 4.1855e-09 J. SI-opas 7.2; SI-opas 7.3."""
pcal: _Quantity[_dimensions.Energy]
"""Picocalorie (pcal): 4.1855e-12 J. SI-opas 7.2; SI-opas 7.3."""
fcal: _Quantity[_dimensions.Energy]
"""Femtocalorie (fcal): 4.1855e-15 J. SI-opas 7.2; SI-opas 7.3."""
acal: _Quantity[_dimensions.Energy]
"""Attocalorie (acal): 4.1855e-18 J. SI-opas 7.2; SI-opas 7.3."""
zcal: _Quantity[_dimensions.Energy]
"""Zeptocalorie (zcal): 4.1855e-21 J. SI-opas 7.2; SI-opas 7.3."""
ycal: _Quantity[_dimensions.Energy]
"""Yoctocalorie (ycal): 4.1855e-24 J. SI-opas 7.2; SI-opas 7.3."""
rcal: _Quantity[_dimensions.Energy]
"""Rontocalorie (rcal): 4.1855e-27 J. SI-opas 7.2; SI-opas 7.3."""
qcal: _Quantity[_dimensions.Energy]
"""Quectocalorie (qcal): 4.1855e-30 J. SI-opas 7.2; SI-opas 7.3."""
QcalIT: _Quantity[_dimensions.Energy]
"""QuettaInternational Table calorie (QcalIT): 4.1868e+30 J. ISO 80000-5 5-6.B.b."""
RcalIT: _Quantity[_dimensions.Energy]
"""RonnaInternational Table calorie (RcalIT): 4.1868e+27 J. ISO 80000-5 5-6.B.b."""
YcalIT: _Quantity[_dimensions.Energy]
"""YottaInternational Table calorie (YcalIT): 4.1868e+24 J. ISO 80000-5 5-6.B.b."""
ZcalIT: _Quantity[_dimensions.Energy]
"""ZettaInternational Table calorie (ZcalIT): 4.1868e+21 J. ISO 80000-5 5-6.B.b."""
EcalIT: _Quantity[_dimensions.Energy]
"""ExaInternational Table calorie (EcalIT): 4.1868e+18 J. ISO 80000-5 5-6.B.b."""
PcalIT: _Quantity[_dimensions.Energy]
"""PetaInternational Table calorie (PcalIT): 4.1868e+15 J. ISO 80000-5 5-6.B.b."""
TcalIT: _Quantity[_dimensions.Energy]
"""TeraInternational Table calorie (TcalIT): 4.1868e+12 J. ISO 80000-5 5-6.B.b."""
GcalIT: _Quantity[_dimensions.Energy]
"""GigaInternational Table calorie (GcalIT): 4186800000 J. ISO 80000-5 5-6.B.b."""
McalIT: _Quantity[_dimensions.Energy]
"""MegaInternational Table calorie (McalIT): 4186800 J. ISO 80000-5 5-6.B.b."""
kcalIT: _Quantity[_dimensions.Energy]
"""KiloInternational Table calorie (kcalIT): 4186.8 J. ISO 80000-5 5-6.B.b."""
hcalIT: _Quantity[_dimensions.Energy]
"""HectoInternational Table calorie (hcalIT): 418.68 J. ISO 80000-5 5-6.B.b."""
dacalIT: _Quantity[_dimensions.Energy]
"""DecaInternational Table calorie (dacalIT): 41.868 J. ISO 80000-5 5-6.B.b."""
dcalIT: _Quantity[_dimensions.Energy]
"""DeciInternational Table calorie (dcalIT): 0.41868 J. ISO 80000-5 5-6.B.b."""
ccalIT: _Quantity[_dimensions.Energy]
"""CentiInternational Table calorie (ccalIT): 0.041868 J. ISO 80000-5 5-6.B.b."""
mcalIT: _Quantity[_dimensions.Energy]
"""MilliInternational Table calorie (mcalIT): 0.0041868 J. ISO 80000-5 5-6.B.b."""
μcalIT: _Quantity[_dimensions.Energy]
"""MicroInternational Table calorie (μcalIT): 4.1868e-06 J. ISO 80000-5 5-6.B.b."""
ucalIT: _Quantity[_dimensions.Energy]
"""MicroInternational Table calorie (μcalIT): 4.1868e-06 J. ISO 80000-5 5-6.B.b."""
ncalIT: _Quantity[_dimensions.Energy]
"""NanoInternational Table calorie (ncalIT): 4.1868e-09 J. ISO 80000-5 5-6.B.b."""
pcalIT: _Quantity[_dimensions.Energy]
"""PicoInternational Table calorie (pcalIT): 4.1868e-12 J. ISO 80000-5 5-6.B.b."""
fcalIT: _Quantity[_dimensions.Energy]
"""FemtoInternational Table calorie (fcalIT): 4.1868e-15 J. ISO 80000-5 5-6.B.b."""
acalIT: _Quantity[_dimensions.Energy]
"""AttoInternational Table calorie (acalIT): 4.1868e-18 J. ISO 80000-5 5-6.B.b."""
zcalIT: _Quantity[_dimensions.Energy]
"""ZeptoInternational Table calorie (zcalIT): 4.1868e-21 J. ISO 80000-5 5-6.B.b."""
ycalIT: _Quantity[_dimensions.Energy]
"""YoctoInternational Table calorie (ycalIT): 4.1868e-24 J. ISO 80000-5 5-6.B.b."""
rcalIT: _Quantity[_dimensions.Energy]
"""RontoInternational Table calorie (rcalIT): 4.1868e-27 J. ISO 80000-5 5-6.B.b."""
qcalIT: _Quantity[_dimensions.Energy]
"""QuectoInternational Table calorie (qcalIT): 4.1868e-30 J. ISO 80000-5 5-6.B.b."""
Qcalth: _Quantity[_dimensions.Energy]
"""Quettathermochemical calorie (Qcalth): 4.184e+30 J. ISO 80000-5 5-6.B.c."""
Rcalth: _Quantity[_dimensions.Energy]
"""Ronnathermochemical calorie (Rcalth): 4.184e+27 J. ISO 80000-5 5-6.B.c."""
Ycalth: _Quantity[_dimensions.Energy]
"""Yottathermochemical calorie (Ycalth): 4.184e+24 J. ISO 80000-5 5-6.B.c."""
Zcalth: _Quantity[_dimensions.Energy]
"""Zettathermochemical calorie (Zcalth): 4.184e+21 J. ISO 80000-5 5-6.B.c."""
Ecalth: _Quantity[_dimensions.Energy]
"""Exathermochemical calorie (Ecalth): 4.184e+18 J. ISO 80000-5 5-6.B.c."""
Pcalth: _Quantity[_dimensions.Energy]
"""Petathermochemical calorie (Pcalth): 4.184e+15 J. ISO 80000-5 5-6.B.c."""
Tcalth: _Quantity[_dimensions.Energy]
"""Terathermochemical calorie (Tcalth): 4.184e+12 J. ISO 80000-5 5-6.B.c."""
Gcalth: _Quantity[_dimensions.Energy]
"""Gigathermochemical calorie (Gcalth): 4184000000 J. ISO 80000-5 5-6.B.c."""
Mcalth: _Quantity[_dimensions.Energy]
"""Megathermochemical calorie (Mcalth): 4184000 J. ISO 80000-5 5-6.B.c."""
kcalth: _Quantity[_dimensions.Energy]
"""Kilothermochemical calorie (kcalth): 4184 J. ISO 80000-5 5-6.B.c."""
hcalth: _Quantity[_dimensions.Energy]
"""Hectothermochemical calorie (hcalth): 418.4 J. ISO 80000-5 5-6.B.c."""
dacalth: _Quantity[_dimensions.Energy]
"""Decathermochemical calorie (dacalth): 41.84 J. ISO 80000-5 5-6.B.c."""
dcalth: _Quantity[_dimensions.Energy]
"""Decithermochemical calorie (dcalth): 0.4184 J. ISO 80000-5 5-6.B.c."""
ccalth: _Quantity[_dimensions.Energy]
"""Centithermochemical calorie (ccalth): 0.04184 J. ISO 80000-5 5-6.B.c."""
mcalth: _Quantity[_dimensions.Energy]
"""Millithermochemical calorie (mcalth): 0.004184 J. ISO 80000-5 5-6.B.c."""
μcalth: _Quantity[_dimensions.Energy]
"""Microthermochemical calorie (μcalth): 4.184e-06 J. ISO 80000-5 5-6.B.c."""
ucalth: _Quantity[_dimensions.Energy]
"""Microthermochemical calorie (μcalth): 4.184e-06 J. ISO 80000-5 5-6.B.c."""
ncalth: _Quantity[_dimensions.Energy]
"""Nanothermochemical calorie (ncalth): 4.184e-09 J. ISO 80000-5 5-6.B.c."""
pcalth: _Quantity[_dimensions.Energy]
"""Picothermochemical calorie (pcalth): 4.184e-12 J. ISO 80000-5 5-6.B.c."""
fcalth: _Quantity[_dimensions.Energy]
"""Femtothermochemical calorie (fcalth): 4.184e-15 J. ISO 80000-5 5-6.B.c."""
acalth: _Quantity[_dimensions.Energy]
"""Attothermochemical calorie (acalth): 4.184e-18 J. ISO 80000-5 5-6.B.c."""
zcalth: _Quantity[_dimensions.Energy]
"""Zeptothermochemical calorie (zcalth): 4.184e-21 J. ISO 80000-5 5-6.B.c."""
ycalth: _Quantity[_dimensions.Energy]
"""Yoctothermochemical calorie (ycalth): 4.184e-24 J. ISO 80000-5 5-6.B.c."""
rcalth: _Quantity[_dimensions.Energy]
"""Rontothermochemical calorie (rcalth): 4.184e-27 J. ISO 80000-5 5-6.B.c."""
qcalth: _Quantity[_dimensions.Energy]
"""Quectothermochemical calorie (qcalth): 4.184e-30 J. ISO 80000-5 5-6.B.c."""
QVA: _Quantity[_dimensions.ApparentPower]
"""Quettavolt ampere (QVA): 1e+30 V·A. SI-opas 7.4."""
RVA: _Quantity[_dimensions.ApparentPower]
"""Ronnavolt ampere (RVA): 1e+27 V·A. SI-opas 7.4."""
YVA: _Quantity[_dimensions.ApparentPower]
"""Yottavolt ampere (YVA): 1e+24 V·A. SI-opas 7.4."""
ZVA: _Quantity[_dimensions.ApparentPower]
"""Zettavolt ampere (ZVA): 1e+21 V·A. SI-opas 7.4."""
EVA: _Quantity[_dimensions.ApparentPower]
"""Exavolt ampere (EVA): 1e+18 V·A. SI-opas 7.4."""
PVA: _Quantity[_dimensions.ApparentPower]
"""Petavolt ampere (PVA): 1e+15 V·A. SI-opas 7.4."""
TVA: _Quantity[_dimensions.ApparentPower]
"""Teravolt ampere (TVA): 1e+12 V·A. SI-opas 7.4."""
GVA: _Quantity[_dimensions.ApparentPower]
"""Gigavolt ampere (GVA): 1000000000 V·A. SI-opas 7.4."""
MVA: _Quantity[_dimensions.ApparentPower]
"""Megavolt ampere (MVA): 1000000 V·A. SI-opas 7.4."""
kVA: _Quantity[_dimensions.ApparentPower]
"""Kilovolt ampere (kVA): 1000 V·A. SI-opas 7.4."""
hVA: _Quantity[_dimensions.ApparentPower]
"""Hectovolt ampere (hVA): 100 V·A. SI-opas 7.4."""
daVA: _Quantity[_dimensions.ApparentPower]
"""Decavolt ampere (daVA): 10 V·A. SI-opas 7.4."""
dVA: _Quantity[_dimensions.ApparentPower]
"""Decivolt ampere (dVA): 0.1 V·A. SI-opas 7.4."""
cVA: _Quantity[_dimensions.ApparentPower]
"""Centivolt ampere (cVA): 0.01 V·A. SI-opas 7.4."""
mVA: _Quantity[_dimensions.ApparentPower]
"""Millivolt ampere (mVA): 0.001 V·A. SI-opas 7.4."""
μVA: _Quantity[_dimensions.ApparentPower]
"""Microvolt ampere (μVA): 1e-06 V·A. SI-opas 7.4."""
uVA: _Quantity[_dimensions.ApparentPower]
"""Microvolt ampere (μVA): 1e-06 V·A. SI-opas 7.4."""
nVA: _Quantity[_dimensions.ApparentPower]
"""Nanovolt ampere (nVA): 1e-09 V·A. SI-opas 7.4."""
pVA: _Quantity[_dimensions.ApparentPower]
"""Picovolt ampere (pVA): 1e-12 V·A. SI-opas 7.4."""
fVA: _Quantity[_dimensions.ApparentPower]
"""Femtovolt ampere (fVA): 1e-15 V·A. SI-opas 7.4."""
aVA: _Quantity[_dimensions.ApparentPower]
"""Attovolt ampere (aVA): 1e-18 V·A. SI-opas 7.4."""
zVA: _Quantity[_dimensions.ApparentPower]
"""Zeptovolt ampere (zVA): 1e-21 V·A. SI-opas 7.4."""
yVA: _Quantity[_dimensions.ApparentPower]
"""Yoctovolt ampere (yVA): 1e-24 V·A. SI-opas 7.4."""
rVA: _Quantity[_dimensions.ApparentPower]
"""Rontovolt ampere (rVA): 1e-27 V·A. SI-opas 7.4."""
qVA: _Quantity[_dimensions.ApparentPower]
"""Quectovolt ampere (qVA): 1e-30 V·A. SI-opas 7.4."""
Qvar: _Quantity[_dimensions.ReactivePower]
"""Quettavar (Qvar): 1e+30 var. SI-opas 7.4."""
Rvar: _Quantity[_dimensions.ReactivePower]
"""Ronnavar (Rvar): 1e+27 var. SI-opas 7.4."""
Yvar: _Quantity[_dimensions.ReactivePower]
"""Yottavar (Yvar): 1e+24 var. SI-opas 7.4."""
Zvar: _Quantity[_dimensions.ReactivePower]
"""Zettavar (Zvar): 1e+21 var. SI-opas 7.4."""
Evar: _Quantity[_dimensions.ReactivePower]
"""Exavar (Evar): 1e+18 var. SI-opas 7.4."""
Pvar: _Quantity[_dimensions.ReactivePower]
"""Petavar (Pvar): 1e+15 var. SI-opas 7.4."""
Tvar: _Quantity[_dimensions.ReactivePower]
"""Teravar (Tvar): 1e+12 var. SI-opas 7.4."""
Gvar: _Quantity[_dimensions.ReactivePower]
"""Gigavar (Gvar): 1000000000 var. SI-opas 7.4."""
Mvar: _Quantity[_dimensions.ReactivePower]
"""Megavar (Mvar): 1000000 var. SI-opas 7.4."""
kvar: _Quantity[_dimensions.ReactivePower]
"""Kilovar (kvar): 1000 var. SI-opas 7.4."""
hvar: _Quantity[_dimensions.ReactivePower]
"""Hectovar (hvar): 100 var. SI-opas 7.4."""
davar: _Quantity[_dimensions.ReactivePower]
"""Decavar (davar): 10 var. SI-opas 7.4."""
dvar: _Quantity[_dimensions.ReactivePower]
"""Decivar (dvar): 0.1 var. SI-opas 7.4."""
cvar: _Quantity[_dimensions.ReactivePower]
"""Centivar (cvar): 0.01 var. SI-opas 7.4."""
mvar: _Quantity[_dimensions.ReactivePower]
"""Millivar (mvar): 0.001 var. SI-opas 7.4."""
μvar: _Quantity[_dimensions.ReactivePower]
"""Microvar (μvar): 1e-06 var. SI-opas 7.4."""
uvar: _Quantity[_dimensions.ReactivePower]
"""Microvar (μvar): 1e-06 var. SI-opas 7.4."""
nvar: _Quantity[_dimensions.ReactivePower]
"""Nanovar (nvar): 1e-09 var. SI-opas 7.4."""
pvar: _Quantity[_dimensions.ReactivePower]
"""Picovar (pvar): 1e-12 var. SI-opas 7.4."""
fvar: _Quantity[_dimensions.ReactivePower]
"""Femtovar (fvar): 1e-15 var. SI-opas 7.4."""
avar: _Quantity[_dimensions.ReactivePower]
"""Attovar (avar): 1e-18 var. SI-opas 7.4."""
zvar: _Quantity[_dimensions.ReactivePower]
"""Zeptovar (zvar): 1e-21 var. SI-opas 7.4."""
yvar: _Quantity[_dimensions.ReactivePower]
"""Yoctovar (yvar): 1e-24 var. SI-opas 7.4."""
rvar: _Quantity[_dimensions.ReactivePower]
"""Rontovar (rvar): 1e-27 var. SI-opas 7.4."""
qvar: _Quantity[_dimensions.ReactivePower]
"""Quectovar (qvar): 1e-30 var. SI-opas 7.4."""
QAh: _Quantity[_dimensions.ElectricCharge]
"""Quettaampere hour (QAh): 3.6e+33 C. SI-opas 7.4."""
RAh: _Quantity[_dimensions.ElectricCharge]
"""Ronnaampere hour (RAh): 3.6e+30 C. SI-opas 7.4."""
YAh: _Quantity[_dimensions.ElectricCharge]
"""Yottaampere hour (YAh): 3.6e+27 C. SI-opas 7.4."""
ZAh: _Quantity[_dimensions.ElectricCharge]
"""Zettaampere hour (ZAh): 3.6e+24 C. SI-opas 7.4."""
EAh: _Quantity[_dimensions.ElectricCharge]
"""Exaampere hour (EAh): 3.6e+21 C. SI-opas 7.4."""
PAh: _Quantity[_dimensions.ElectricCharge]
"""Petaampere hour (PAh): 3.6e+18 C. SI-opas 7.4."""
TAh: _Quantity[_dimensions.ElectricCharge]
"""Teraampere hour (TAh): 3.6e+15 C. SI-opas 7.4."""
GAh: _Quantity[_dimensions.ElectricCharge]
"""Gigaampere hour (GAh): 3.6e+12 C. SI-opas 7.4."""
MAh: _Quantity[_dimensions.ElectricCharge]
"""Megaampere hour (MAh): 3600000000 C. SI-opas 7.4."""
kAh: _Quantity[_dimensions.ElectricCharge]
"""Kiloampere hour (kAh): 3600000 C. SI-opas 7.4."""
hAh: _Quantity[_dimensions.ElectricCharge]
"""Hectoampere hour (hAh): 360000 C. SI-opas 7.4."""
daAh: _Quantity[_dimensions.ElectricCharge]
"""Decaampere hour (daAh): 36000 C. SI-opas 7.4."""
dAh: _Quantity[_dimensions.ElectricCharge]
"""Deciampere hour (dAh): 360 C. SI-opas 7.4."""
cAh: _Quantity[_dimensions.ElectricCharge]
"""Centiampere hour (cAh): 36 C. SI-opas 7.4."""
mAh: _Quantity[_dimensions.ElectricCharge]
"""Milliampere hour (mAh): 3.6 C. SI-opas 7.4."""
μAh: _Quantity[_dimensions.ElectricCharge]
"""Microampere hour (μAh): 0.0036 C. SI-opas 7.4."""
uAh: _Quantity[_dimensions.ElectricCharge]
"""Microampere hour (μAh): 0.0036 C. SI-opas 7.4."""
nAh: _Quantity[_dimensions.ElectricCharge]
"""Nanoampere hour (nAh): 3.6e-06 C. SI-opas 7.4."""
pAh: _Quantity[_dimensions.ElectricCharge]
"""Picoampere hour (pAh): 3.6e-09 C. SI-opas 7.4."""
fAh: _Quantity[_dimensions.ElectricCharge]
"""Femtoampere hour (fAh): 3.6e-12 C. SI-opas 7.4."""
aAh: _Quantity[_dimensions.ElectricCharge]
"""Attoampere hour (aAh): 3.6e-15 C. SI-opas 7.4."""
zAh: _Quantity[_dimensions.ElectricCharge]
"""Zeptoampere hour (zAh): 3.6e-18 C. SI-opas 7.4."""
yAh: _Quantity[_dimensions.ElectricCharge]
"""Yoctoampere hour (yAh): 3.6e-21 C. SI-opas 7.4."""
rAh: _Quantity[_dimensions.ElectricCharge]
"""Rontoampere hour (rAh): 3.6e-24 C. SI-opas 7.4."""
qAh: _Quantity[_dimensions.ElectricCharge]
"""Quectoampere hour (qAh): 3.6e-27 C. SI-opas 7.4."""
QCi: _Quantity[_dimensions.Activity]
"""Quettacurie (QCi): 3.7e+40 Bq. SI-opas 7.8."""
RCi: _Quantity[_dimensions.Activity]
"""Ronnacurie (RCi): 3.7e+37 Bq. SI-opas 7.8."""
YCi: _Quantity[_dimensions.Activity]
"""Yottacurie (YCi): 3.7e+34 Bq. SI-opas 7.8."""
ZCi: _Quantity[_dimensions.Activity]
"""Zettacurie (ZCi): 3.7e+31 Bq. SI-opas 7.8."""
ECi: _Quantity[_dimensions.Activity]
"""Exacurie (ECi): 3.7e+28 Bq. SI-opas 7.8."""
PCi: _Quantity[_dimensions.Activity]
"""Petacurie (PCi): 3.7e+25 Bq. SI-opas 7.8."""
TCi: _Quantity[_dimensions.Activity]
"""Teracurie (TCi): 3.7e+22 Bq. SI-opas 7.8."""
GCi: _Quantity[_dimensions.Activity]
"""Gigacurie (GCi): 3.7e+19 Bq. SI-opas 7.8."""
MCi: _Quantity[_dimensions.Activity]
"""Megacurie (MCi): 3.7e+16 Bq. SI-opas 7.8."""
kCi: _Quantity[_dimensions.Activity]
"""Kilocurie (kCi): 3.7e+13 Bq. SI-opas 7.8."""
hCi: _Quantity[_dimensions.Activity]
"""Hectocurie (hCi): 3.7e+12 Bq. SI-opas 7.8."""
daCi: _Quantity[_dimensions.Activity]
"""Decacurie (daCi): 370000000000 Bq. SI-opas 7.8."""
dCi: _Quantity[_dimensions.Activity]
"""Decicurie (dCi): 3700000000 Bq. SI-opas 7.8."""
cCi: _Quantity[_dimensions.Activity]
"""Centicurie (cCi): 370000000 Bq. SI-opas 7.8."""
mCi: _Quantity[_dimensions.Activity]
"""Millicurie (mCi): 37000000 Bq. SI-opas 7.8."""
μCi: _Quantity[_dimensions.Activity]
"""Microcurie (μCi): 37000 Bq. SI-opas 7.8."""
uCi: _Quantity[_dimensions.Activity]
"""Microcurie (μCi): 37000 Bq. SI-opas 7.8."""
nCi: _Quantity[_dimensions.Activity]
"""Nanocurie (nCi): 37 Bq. SI-opas 7.8."""
pCi: _Quantity[_dimensions.Activity]
"""Picocurie (pCi): 0.037 Bq. SI-opas 7.8."""
fCi: _Quantity[_dimensions.Activity]
"""Femtocurie (fCi): 3.7e-05 Bq. SI-opas 7.8."""
aCi: _Quantity[_dimensions.Activity]
"""Attocurie (aCi): 3.7e-08 Bq. SI-opas 7.8."""
zCi: _Quantity[_dimensions.Activity]
"""Zeptocurie (zCi): 3.7e-11 Bq. SI-opas 7.8."""
yCi: _Quantity[_dimensions.Activity]
"""Yoctocurie (yCi): 3.7e-14 Bq. SI-opas 7.8."""
rCi: _Quantity[_dimensions.Activity]
"""Rontocurie (rCi): 3.7e-17 Bq. SI-opas 7.8."""
qCi: _Quantity[_dimensions.Activity]
"""Quectocurie (qCi): 3.7e-20 Bq. SI-opas 7.8."""
Qrem: _Quantity[_dimensions.DoseEquivalent]
"""Quettarem (Qrem): 1e+28 Sv. SI-opas 7.8."""
Rrem: _Quantity[_dimensions.DoseEquivalent]
"""Ronnarem (Rrem): 1e+25 Sv. SI-opas 7.8."""
Yrem: _Quantity[_dimensions.DoseEquivalent]
"""Yottarem (Yrem): 1e+22 Sv. SI-opas 7.8."""
Zrem: _Quantity[_dimensions.DoseEquivalent]
"""Zettarem (Zrem): 1e+19 Sv. SI-opas 7.8."""
Erem: _Quantity[_dimensions.DoseEquivalent]
"""Exarem (Erem): 1e+16 Sv. SI-opas 7.8."""
Prem: _Quantity[_dimensions.DoseEquivalent]
"""Petarem (Prem): 1e+13 Sv. SI-opas 7.8."""
Trem: _Quantity[_dimensions.DoseEquivalent]
"""Terarem (Trem): 10000000000 Sv. SI-opas 7.8."""
Grem: _Quantity[_dimensions.DoseEquivalent]
"""Gigarem (Grem): 10000000 Sv. SI-opas 7.8."""
Mrem: _Quantity[_dimensions.DoseEquivalent]
"""Megarem (Mrem): 10000 Sv. SI-opas 7.8."""
krem: _Quantity[_dimensions.DoseEquivalent]
"""Kilorem (krem): 10 Sv. SI-opas 7.8."""
hrem: _Quantity[_dimensions.DoseEquivalent]
"""Hectorem (hrem): 1 Sv. SI-opas 7.8."""
darem: _Quantity[_dimensions.DoseEquivalent]
"""Decarem (darem): 0.1 Sv. SI-opas 7.8."""
drem: _Quantity[_dimensions.DoseEquivalent]
"""Decirem (drem): 0.001 Sv. SI-opas 7.8."""
crem: _Quantity[_dimensions.DoseEquivalent]
"""Centirem (crem): 0.0001 Sv. SI-opas 7.8."""
mrem: _Quantity[_dimensions.DoseEquivalent]
"""Millirem (mrem): 1e-05 Sv. SI-opas 7.8."""
μrem: _Quantity[_dimensions.DoseEquivalent]
"""Microrem (μrem): 1e-08 Sv. SI-opas 7.8."""
urem: _Quantity[_dimensions.DoseEquivalent]
"""Microrem (μrem): 1e-08 Sv. SI-opas 7.8."""
nrem: _Quantity[_dimensions.DoseEquivalent]
"""Nanorem (nrem): 1e-11 Sv. SI-opas 7.8."""
prem: _Quantity[_dimensions.DoseEquivalent]
"""Picorem (prem): 1e-14 Sv. SI-opas 7.8."""
frem: _Quantity[_dimensions.DoseEquivalent]
"""Femtorem (frem): 1e-17 Sv. SI-opas 7.8."""
arem: _Quantity[_dimensions.DoseEquivalent]
"""Attorem (arem): 1e-20 Sv. SI-opas 7.8."""
zrem: _Quantity[_dimensions.DoseEquivalent]
"""Zeptorem (zrem): 1e-23 Sv. SI-opas 7.8."""
yrem: _Quantity[_dimensions.DoseEquivalent]
"""Yoctorem (yrem): 1e-26 Sv. SI-opas 7.8."""
rrem: _Quantity[_dimensions.DoseEquivalent]
"""Rontorem (rrem): 1e-29 Sv. SI-opas 7.8."""
qrem: _Quantity[_dimensions.DoseEquivalent]
"""Quectorem (qrem): 1e-32 Sv. SI-opas 7.8."""
Qbit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Quettabit (Qbit): 1e+30. SI-opas 4."""
Rbit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Ronnabit (Rbit): 1e+27. SI-opas 4."""
Ybit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Yottabit (Ybit): 1e+24. SI-opas 4."""
Zbit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Zettabit (Zbit): 1e+21. SI-opas 4."""
Ebit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Exabit (Ebit): 1e+18. SI-opas 4."""
Pbit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Petabit (Pbit): 1e+15. SI-opas 4."""
Tbit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Terabit (Tbit): 1e+12. SI-opas 4."""
Gbit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Gigabit (Gbit): 1000000000. SI-opas 4."""
Mbit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Megabit (Mbit): 1000000. SI-opas 4."""
kbit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Kilobit (kbit): 1000. SI-opas 4."""
Kibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Kibibit (Kibit): 1024. SI-opas 4."""
Mibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Mebibit (Mibit): 1048576. SI-opas 4."""
Gibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Gibibit (Gibit): 1073741824. SI-opas 4."""
Tibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Tebibit (Tibit): 1.09951162778e+12. SI-opas 4."""
Pibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Pebibit (Pibit): 1.12589990684e+15. SI-opas 4."""
Eibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Exbibit (Eibit): 1.15292150461e+18. SI-opas 4."""
Zibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Zebibit (Zibit): 1.18059162072e+21. SI-opas 4."""
Yibit: _Quantity[_dim.Dim[_Literal["1"]]]
"""Yobibit (Yibit): 1.20892581961e+24. SI-opas 4."""
QB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Quettabyte (QB): 8e+30."""
RB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Ronnabyte (RB): 8e+27."""
YB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Yottabyte (YB): 8e+24."""
ZB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Zettabyte (ZB): 8e+21."""
EB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Exabyte (EB): 8e+18."""
PB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Petabyte (PB): 8e+15."""
TB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Terabyte (TB): 8e+12."""
GB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Gigabyte (GB): 8000000000."""
MB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Megabyte (MB): 8000000."""
kB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Kilobyte (kB): 8000."""
KiB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Kibibyte (KiB): 8192."""
MiB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Mebibyte (MiB): 8388608."""
GiB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Gibibyte (GiB): 8589934592."""
TiB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Tebibyte (TiB): 8.79609302221e+12."""
PiB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Pebibyte (PiB): 9.00719925474e+15."""
EiB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Exbibyte (EiB): 9.22337203685e+18."""
ZiB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Zebibyte (ZiB): 9.44473296574e+21."""
YiB: _Quantity[_dim.Dim[_Literal["1"]]]
"""Yobibyte (YiB): 9.67140655692e+24."""
Qbps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Quettabit per second (Qbps): 1e+30 1/s."""
Rbps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Ronnabit per second (Rbps): 1e+27 1/s."""
Ybps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Yottabit per second (Ybps): 1e+24 1/s."""
Zbps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Zettabit per second (Zbps): 1e+21 1/s."""
Ebps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Exabit per second (Ebps): 1e+18 1/s."""
Pbps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Petabit per second (Pbps): 1e+15 1/s."""
Tbps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Terabit per second (Tbps): 1e+12 1/s."""
Gbps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Gigabit per second (Gbps): 1000000000 1/s."""
Mbps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Megabit per second (Mbps): 1000000 1/s."""
kbps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Kilobit per second (kbps): 1000 1/s."""
Kibps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Kibibit per second (Kibps): 1024 1/s."""
Mibps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Mebibit per second (Mibps): 1048576 1/s."""
Gibps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Gibibit per second (Gibps): 1073741824 1/s."""
Tibps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Tebibit per second (Tibps): 1.09951162778e+12 1/s."""
Pibps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Pebibit per second (Pibps): 1.12589990684e+15 1/s."""
Eibps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Exbibit per second (Eibps): 1.15292150461e+18 1/s."""
Zibps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Zebibit per second (Zibps): 1.18059162072e+21 1/s."""
Yibps: _Quantity[_dim.Dim[_Literal["T-1"]]]
"""Yobibit per second (Yibps): 1.20892581961e+24 1/s."""
