# Generated from the standards table by `python -m dimcheck.generate`. Do not edit.
"""Physical constants, in coherent SI units."""

from typing import Literal as _Literal

from dimcheck import Quantity as _Quantity, _dim, dimensions as _dimensions

hyperfine_transition_frequency_of_caesium_133: _Quantity[_dimensions.Frequency]
"""Hyperfine transition frequency of caesium 133 (delta_nu_Cs): 9192631770 Hz, exact. ISO 31-1 1-7.a; SI-opas 7.1."""
speed_of_light_in_vacuum: _Quantity[_dimensions.Speed]
"""Speed of light in vacuum (c_0): 299792458 m/s, exact. ISO 31-1 1-3.a; ISO 31-6 6-6; SI-opas 7.1."""
speed_of_light: _Quantity[_dimensions.Speed]
"""Speed of light in vacuum (c_0): 299792458 m/s, exact. ISO 31-1 1-3.a; ISO 31-6 6-6; SI-opas 7.1."""
planck_constant: _Quantity[_dimensions.AngularMomentum]
"""Planck constant (h): 6.62607015e-34 J·s, exact. ISO 31-6 6-9; SI-opas 7.2; SI-opas 7.8."""
elementary_charge: _Quantity[_dimensions.ElectricCharge]
"""Elementary charge (e): 1.602176634e-19 C, exact. SI-opas 7.4; SI-opas 7.7."""
boltzmann_constant: _Quantity[_dimensions.HeatCapacity]
"""Boltzmann constant (k): 1.380649e-23 J/K, exact. ISO 31-6 6-18; SI-opas 7.3; SI-opas 7.7."""
avogadro_constant: _Quantity[_dimensions.AvogadroConstant]
"""Avogadro constant (N_A): 6.02214076e+23 1/mol, exact. SI-opas 7.7."""
luminous_efficacy_of_540_thz_radiation: _Quantity[_dim.Dim[_Literal["L-2 M-1 T3 J"]]]
"""Luminous efficacy of 540 THz radiation (K_cd): 683 lm/W, exact. ISO 31-6 6-29.a; ISO 31-6 6-36.3; ISO 80000-7 0.4; SI-opas 7.5."""
frequency_in_the_definition_of_the_candela: _Quantity[_dimensions.Frequency]
"""Frequency in the definition of the candela (nu_cd): 5.4e+14 Hz, exact. ISO 31-6 6-29.a; ISO 80000-7 0.4; SI-opas 7.5."""
reduced_planck_constant: _Quantity[_dimensions.AngularMomentum]
"""Reduced Planck constant (hbar): 1.05457181765e-34 J·s, exact. SI-opas 7.2; SI-opas 7.8."""
molar_gas_constant: _Quantity[_dimensions.MolarHeatCapacity]
"""Molar gas constant (R): 8.31446261815 J/(mol·K), exact. SI-opas 7.7."""
gas_constant: _Quantity[_dimensions.MolarHeatCapacity]
"""Molar gas constant (R): 8.31446261815 J/(mol·K), exact. SI-opas 7.7."""
faraday_constant: _Quantity[_dimensions.FaradayConstant]
"""Faraday constant (F): 96485.3321233 C/mol, exact. SI-opas 7.7."""
stefan_boltzmann_constant: _Quantity[_dimensions.StefanBoltzmannConstant]
"""Stefan-Boltzmann constant (sigma): 5.67037441918e-08 W/(m²·K⁴), exact. ISO 31-6 6-18; ISO 80000-7 7-3.1."""
first_radiation_constant: _Quantity[_dimensions.FirstRadiationConstant]
"""First radiation constant (c_1): 3.74177185219e-16 W·m², exact. ISO 31-6 6-19."""
first_radiation_constant_for_spectral_radiance: _Quantity[_dimensions.FirstRadiationConstant]
"""First radiation constant for spectral radiance (c_1L): 1.1910429724e-16 W·m²/sr, exact. ISO 31-6 6-14; ISO 31-6 6-19."""
second_radiation_constant: _Quantity[_dimensions.SecondRadiationConstant]
"""Second radiation constant (c_2): 0.014387768775 m·K, exact. ISO 31-6 6-20; ISO 80000-7 7-3.2."""
gravitational_constant: _Quantity[_dimensions.GravitationalConstant]
"""Gravitational constant (G): 6.6743e-11 m³/(kg·s²), measured. SI-opas 6.2; SI-opas 7.2."""
electric_constant: _Quantity[_dimensions.Permittivity]
"""Electric constant (epsilon_0): 8.8541878188e-12 F/m, measured. SI-opas 7.4."""
vacuum_permittivity: _Quantity[_dimensions.Permittivity]
"""Electric constant (epsilon_0): 8.8541878188e-12 F/m, measured. SI-opas 7.4."""
magnetic_constant: _Quantity[_dimensions.Permeability]
"""Magnetic constant (mu_0): 1.25663706127e-06 H/m, measured. SI-opas 7.4."""
vacuum_permeability: _Quantity[_dimensions.Permeability]
"""Magnetic constant (mu_0): 1.25663706127e-06 H/m, measured. SI-opas 7.4."""
electron_mass: _Quantity[_dimensions.Mass]
"""Electron mass (m_e): 9.1093837139e-31 kg, measured. SI-opas 7.2."""
neutron_mass: _Quantity[_dimensions.Mass]
"""Neutron mass (m_n): 1.67492750056e-27 kg, measured. SI-opas 7.8."""
atomic_mass_constant: _Quantity[_dimensions.Mass]
"""Atomic mass constant (m_u): 1.66053906892e-27 kg, measured. SI-opas 7.2; SI-opas 7.8."""
bohr_radius: _Quantity[_dimensions.Length]
"""Bohr radius (a_0): 5.29177210544e-11 m, measured. SI-opas 7.8."""
rydberg_constant: _Quantity[_dim.Dim[_Literal["L-1"]]]
"""Rydberg constant (R_inf): 10973731.5682 1/m, measured. SI-opas 7.8."""
rydberg_energy: _Quantity[_dimensions.Energy]
"""Rydberg energy (E_H): 2.1798723611e-18 J, measured. SI-opas 7.8."""
standard_acceleration_of_free_fall: _Quantity[_dimensions.Acceleration]
"""Standard acceleration of free fall (g_n): 9.80665 m/s², exact. ISO 31-1 1-11.2; SI-opas 7.1."""
standard_gravity: _Quantity[_dimensions.Acceleration]
"""Standard acceleration of free fall (g_n): 9.80665 m/s², exact. ISO 31-1 1-11.2; SI-opas 7.1."""
standard_atmosphere: _Quantity[_dimensions.Pressure]
"""Standard atmosphere (atm): 101325 Pa, exact. ISO 80000-5 5-6.B.a; SI-opas 7.2."""
zero_of_the_celsius_scale: _Quantity[_dimensions.Temperature]
"""Zero of the Celsius scale (T_0): 273.15 K, exact. ISO 80000-5 5-2; SI-opas 7.3."""
triple_point_of_water: _Quantity[_dimensions.Temperature]
"""Triple point of water (T_tpw): 273.16 K, measured. ISO 80000-5 5-1.a; ISO 80000-5 5-2."""
scotopic_maximum_luminous_efficacy: _Quantity[_dimensions.ScotopicLuminousEfficacyOfRadiation]
"""Scotopic maximum luminous efficacy (K_m_prime): 1700 lm/W, measured. ISO 80000-7 0.4."""
reference_sound_pressure: _Quantity[_dimensions.Pressure]
"""Reference sound pressure (p_0): 2e-05 Pa, exact. SI-opas 7.6."""
reference_sound_power: _Quantity[_dimensions.Power]
"""Reference sound power (P_0): 1e-12 W, exact. SI-opas 7.6."""
