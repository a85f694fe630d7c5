# Generated from the standards table by `python -m dimcheck.generate`. Do not edit.
"""The quantities of ISO 80000, for use as `Quantity[Length]`."""

from typing import Any, Literal, Protocol, TypeAlias

from dimcheck._dim import Dim, Family, Variant

class Dimensionless(Family[Literal["1"], Literal["ratio"]], Protocol):
    """Dimensionless; SI unit 1. ISO 31-1 0.3.2; SI-opas 7.9."""

class PlaneAngle(Family[Literal["1"], Literal["plane angle"]], Protocol):
    """Plane angle; SI unit rad. ISO 31-1 1-1; SI-opas 3; SI-opas 7.1."""

class SolidAngle(Family[Literal["1"], Literal["solid angle"]], Protocol):
    """Solid angle; SI unit sr. ISO 31-1 1-2; SI-opas 3; SI-opas 7.1."""

class Length(Dim[Literal["L"]], Protocol):
    """Length; SI unit m. ISO 31-1 1-3.1; SI-opas 3; SI-opas 7.1."""

class Curvature(Dim[Literal["L-1"]], Protocol):
    """Curvature; SI unit 1/m. ISO 31-1 1-4; SI-opas 7.1."""

class Area(Dim[Literal["L2"]], Protocol):
    """Area; SI unit m². ISO 31-1 1-5; SI-opas 7.1."""

class Volume(Dim[Literal["L3"]], Protocol):
    """Volume; SI unit m³. ISO 31-1 1-6; SI-opas 7.1."""

class Time(Dim[Literal["T"]], Protocol):
    """Time; SI unit s. ISO 31-1 1-7; SI-opas 3; SI-opas 7.1."""

class AngularVelocity(Family[Literal["T-1"], Literal["angular velocity"]], Protocol):
    """Angular velocity; SI unit rad/s. ISO 31-1 1-8; SI-opas 7.1."""

class AngularAcceleration(Dim[Literal["T-2"]], Protocol):
    """Angular acceleration; SI unit rad/s². ISO 31-1 1-9; SI-opas 7.1."""

class Speed(Dim[Literal["L T-1"]], Protocol):
    """Speed; SI unit m/s. ISO 31-1 1-10; SI-opas 7.1."""

class Acceleration(Dim[Literal["L T-2"]], Protocol):
    """Acceleration; SI unit m/s². ISO 31-1 1-11.1; SI-opas 7.1."""

class Frequency(Family[Literal["T-1"], Literal["frequency"]], Protocol):
    """Frequency; SI unit Hz. ISO 31-6 6-1; ISO 80000-7 0.1; SI-opas 3; SI-opas 7.1."""

class Wavenumber(Family[Literal["L-1"], Literal["wavenumber"]], Protocol):
    """Wavenumber; SI unit 1/m. ISO 31-6 6-4; ISO 80000-7 0.1; SI-opas 7.1."""

class AngularWavenumber(Family[Literal["L-1"], Literal["angular wavenumber"]], Protocol):
    """Angular wavenumber; SI unit rad/m. ISO 31-6 6-5; SI-opas 7.6."""

class WaveVector(Dim[Literal["L-1"]], Protocol):
    """Wave vector; SI unit 1/m. ISO 31-6 6-4; SI-opas 7.1."""

class Mass(Dim[Literal["M"]], Protocol):
    """Mass; SI unit kg. SI-opas 3; SI-opas 7.2."""

class MassDensity(Dim[Literal["L-3 M"]], Protocol):
    """Mass density; SI unit kg/m³. SI-opas 7.2."""

class SurfaceMassDensity(Dim[Literal["L-2 M"]], Protocol):
    """Surface mass density; SI unit kg/m². SI-opas 7.2."""

class LinearMassDensity(Dim[Literal["L-1 M"]], Protocol):
    """Linear mass density; SI unit kg/m. SI-opas 7.2."""

class Momentum(Dim[Literal["L M T-1"]], Protocol):
    """Momentum; SI unit kg·m/s. SI-opas 7.2."""

class Force(Dim[Literal["L M T-2"]], Protocol):
    """Force; SI unit N. SI-opas 3; SI-opas 7.2."""

class GravitationalConstant(Dim[Literal["L3 M-1 T-2"]], Protocol):
    """Gravitational constant; SI unit m³/(kg·s²). SI-opas 7.2."""

class MomentOfInertia(Dim[Literal["L2 M"]], Protocol):
    """Moment of inertia; SI unit kg·m². SI-opas 7.2."""

class AngularMomentum(Dim[Literal["L2 M T-1"]], Protocol):
    """Angular momentum; SI unit kg·m²/s. SI-opas 7.2."""

class Torque(Family[Literal["L2 M T-2"], Literal["torque"]], Protocol):
    """Torque; SI unit N·m. SI-opas 7.2."""

class Pressure(Family[Literal["L-1 M T-2"], Literal["pressure"]], Protocol):
    """Pressure; SI unit Pa. SI-opas 3; SI-opas 7.2."""

class Compressibility(Dim[Literal["L M-1 T2"]], Protocol):
    """Compressibility; SI unit 1/Pa. SI-opas 7.2."""

class MassFlowRate(Dim[Literal["M T-1"]], Protocol):
    """Mass flow rate; SI unit kg/s. SI-opas 7.2."""

class VolumeFlowRate(Dim[Literal["L3 T-1"]], Protocol):
    """Volume flow rate; SI unit m³/s. SI-opas 7.2."""

class VelocityGradient(Dim[Literal["T-1"]], Protocol):
    """Velocity gradient; SI unit 1/s. SI-opas 7.2."""

class DynamicViscosity(Dim[Literal["L-1 M T-1"]], Protocol):
    """Dynamic viscosity; SI unit Pa·s. SI-opas 7.2."""

class KinematicViscosity(Dim[Literal["L2 T-1"]], Protocol):
    """Kinematic viscosity; SI unit m²/s. SI-opas 7.2."""

class SurfaceTension(Dim[Literal["M T-2"]], Protocol):
    """Surface tension; SI unit N/m. SI-opas 7.2."""

class Energy(Family[Literal["L2 M T-2"], Literal["energy"]], Protocol):
    """Energy; SI unit J. ISO 80000-5 5-20.1; SI-opas 3; SI-opas 7.2."""

class EnergyDensity(Family[Literal["L-1 M T-2"], Literal["energy density"]], Protocol):
    """Energy density; SI unit J/m³. SI-opas 7.2."""

class Power(Family[Literal["L2 M T-3"], Literal["power"]], Protocol):
    """Power; SI unit W. SI-opas 3; SI-opas 7.2."""

class Temperature(Family[Literal["Θ"], Literal["temperature"]], Protocol):
    """Thermodynamic temperature; SI unit K. ISO 80000-5 5-1; SI-opas 3; SI-opas 7.3."""

class CelsiusTemperature(Family[Literal["Θ"], Literal["temperature"]], Protocol):
    """Celsius temperature; SI unit °C. ISO 80000-5 5-2; SI-opas 3; SI-opas 7.3."""

class TemperatureDifference(Family[Literal["Θ"], Literal["temperature difference"]], Protocol):
    """Temperature difference; SI unit K. ISO 80000-5 5-2.a; SI-opas 7.3."""

class TemperatureGradient(Dim[Literal["L-1 Θ"]], Protocol):
    """Temperature gradient; SI unit K/m. ISO 80000-5 5-9; SI-opas 7.3."""

class LinearExpansionCoefficient(Dim[Literal["Θ-1"]], Protocol):
    """Linear expansion coefficient; SI unit 1/K. ISO 80000-5 5-3.1; SI-opas 7.3."""

class PressureCoefficient(Dim[Literal["L-1 M T-2 Θ-1"]], Protocol):
    """Pressure coefficient; SI unit Pa/K. ISO 80000-5 5-4."""

class ThermalConductivity(Dim[Literal["L M T-3 Θ-1"]], Protocol):
    """Thermal conductivity; SI unit W/(m·K). ISO 80000-5 5-9; SI-opas 7.3."""

class CoefficientOfHeatTransfer(Dim[Literal["M T-3 Θ-1"]], Protocol):
    """Coefficient of heat transfer; SI unit W/(m²·K). ISO 80000-5 5-10.1; ISO 80000-5 5-10; SI-opas 7.3."""

class ThermalInsulance(Dim[Literal["M-1 T3 Θ"]], Protocol):
    """Thermal insulance; SI unit m²·K/W. ISO 80000-5 5-11; SI-opas 7.3."""

class ThermalResistance(Dim[Literal["L-2 M-1 T3 Θ"]], Protocol):
    """Thermal resistance; SI unit K/W. ISO 80000-5 5-12."""

class ThermalConductance(Dim[Literal["L2 M T-3 Θ-1"]], Protocol):
    """Thermal conductance; SI unit W/K. ISO 80000-5 5-13."""

class HeatCapacity(Dim[Literal["L2 M T-2 Θ-1"]], Protocol):
    """Heat capacity; SI unit J/K. ISO 80000-5 5-15; SI-opas 7.3."""

class SpecificHeatCapacity(Dim[Literal["L2 T-2 Θ-1"]], Protocol):
    """Specific heat capacity; SI unit J/(kg·K). ISO 80000-5 5-16.1; SI-opas 7.3."""

class SpecificEnergy(Dim[Literal["L2 T-2"]], Protocol):
    """Specific energy; SI unit J/kg. ISO 80000-5 5-21.1."""

class SpecificInternalEnergy(Dim[Literal["L2 T-2"]], Protocol):
    """Specific internal energy; SI unit J/kg. ISO 80000-5 5-21.2."""

class SpecificEnthalpy(Dim[Literal["L2 T-2"]], Protocol):
    """Specific enthalpy; SI unit J/kg. ISO 80000-5 5-21.3."""

class SpecificHelmholtzEnergy(Dim[Literal["L2 T-2"]], Protocol):
    """Specific Helmholtz energy; SI unit J/kg. ISO 80000-5 5-21.4."""

class SpecificGibbsEnergy(Dim[Literal["L2 T-2"]], Protocol):
    """Specific Gibbs energy; SI unit J/kg. ISO 80000-5 5-21.5."""

class SpecificLatentHeat(Dim[Literal["L2 T-2"]], Protocol):
    """Specific latent heat; SI unit J/kg. SI-opas 7.3."""

class SpecificHeatOfFusion(Dim[Literal["L2 T-2"]], Protocol):
    """Specific heat of fusion; SI unit J/kg. SI-opas 7.3."""

class SpecificHeatOfVaporization(Dim[Literal["L2 T-2"]], Protocol):
    """Specific heat of vaporization; SI unit J/kg. SI-opas 7.3."""

class ElectricCurrent(Dim[Literal["I"]], Protocol):
    """Electric current; SI unit A. SI-opas 3; SI-opas 7.4."""

class ElectricCharge(Dim[Literal["T I"]], Protocol):
    """Electric charge; SI unit C. SI-opas 3; SI-opas 7.4."""

class ElectricChargeDensity(Dim[Literal["L-3 T I"]], Protocol):
    """Electric charge density; SI unit C/m³. SI-opas 7.4."""

class SurfaceDensityOfElectricCharge(Dim[Literal["L-2 T I"]], Protocol):
    """Surface density of electric charge; SI unit C/m². SI-opas 7.4."""

class ElectricFieldStrength(Dim[Literal["L M T-3 I-1"]], Protocol):
    """Electric field strength; SI unit V/m. SI-opas 7.4."""

class Permittivity(Dim[Literal["L-3 M-1 T4 I2"]], Protocol):
    """Permittivity; SI unit F/m. SI-opas 7.4."""

class ElectricDipoleMoment(Dim[Literal["L T I"]], Protocol):
    """Electric dipole moment; SI unit C·m. SI-opas 7.4."""

class Capacitance(Dim[Literal["L-2 M-1 T4 I2"]], Protocol):
    """Capacitance; SI unit F. SI-opas 3; SI-opas 7.4."""

class ElectricCurrentDensity(Dim[Literal["L-2 I"]], Protocol):
    """Electric current density; SI unit A/m². SI-opas 7.4."""

class Resistance(Dim[Literal["L2 M T-3 I-2"]], Protocol):
    """Resistance; SI unit Ω. SI-opas 3; SI-opas 7.4."""

class Resistivity(Dim[Literal["L3 M T-3 I-2"]], Protocol):
    """Resistivity; SI unit Ω·m. SI-opas 7.4."""

class Conductance(Dim[Literal["L-2 M-1 T3 I2"]], Protocol):
    """Conductance; SI unit S. SI-opas 3; SI-opas 7.4."""

class Conductivity(Dim[Literal["L-3 M-1 T3 I2"]], Protocol):
    """Conductivity; SI unit S/m. SI-opas 7.4."""

class Voltage(Dim[Literal["L2 M T-3 I-1"]], Protocol):
    """Voltage; SI unit V. SI-opas 3; SI-opas 7.4."""

class MagneticFluxDensity(Dim[Literal["M T-2 I-1"]], Protocol):
    """Magnetic flux density; SI unit T. SI-opas 3; SI-opas 7.4."""

class MagneticFlux(Dim[Literal["L2 M T-2 I-1"]], Protocol):
    """Magnetic flux; SI unit Wb. SI-opas 3; SI-opas 7.4."""

class Permeability(Dim[Literal["L M T-2 I-2"]], Protocol):
    """Permeability; SI unit H/m. SI-opas 7.4."""

class MagneticMoment(Dim[Literal["L2 I"]], Protocol):
    """Magnetic moment; SI unit A·m². SI-opas 7.4."""

class Magnetization(Dim[Literal["L-1 I"]], Protocol):
    """Magnetization; SI unit A/m. SI-opas 7.4."""

class Inductance(Dim[Literal["L2 M T-2 I-2"]], Protocol):
    """Inductance; SI unit H. SI-opas 3; SI-opas 7.4."""

class ReactivePower(Family[Literal["L2 M T-3"], Literal["reactive power"]], Protocol):
    """Reactive power; SI unit var. SI-opas 7.4."""

class ApparentPower(Family[Literal["L2 M T-3"], Literal["apparent power"]], Protocol):
    """Apparent power; SI unit V·A. SI-opas 7.4."""

class SpectralRadiantEnergyDensityInTermsOfWavelength(Dim[Literal["L-2 M T-2"]], Protocol):
    """Spectral radiant energy density in terms of wavelength; SI unit J/m⁴. ISO 31-6 6-9; ISO 80000-7 7-3.2; SI-opas 7.5."""

class SpectralRadiantFlux(Family[Literal["L M T-3"], Literal["spectral radiant flux"]], Protocol):
    """Spectral radiant flux; SI unit W/m. ISO 80000-7 7-4.2; ISO 31-6 6-10."""

class RadiantIntensity(Family[Literal["L2 M T-3"], Literal["radiant intensity"]], Protocol):
    """Radiant intensity; SI unit W/sr. ISO 31-6 6-13; ISO 80000-7 7-5.1; SI-opas 7.5."""

class SpectralRadiantIntensity(Family[Literal["L M T-3"], Literal["spectral radiant intensity"]], Protocol):
    """Spectral radiant intensity; SI unit W/(sr·m). ISO 80000-7 7-5.2; ISO 31-6 6-13."""

class Radiance(Family[Literal["M T-3"], Literal["radiance"]], Protocol):
    """Radiance; SI unit W/(sr·m²). ISO 31-6 6-14; ISO 80000-7 7-6.1; SI-opas 7.5."""

class SpectralRadiance(Family[Literal["L-1 M T-3"], Literal["spectral radiance"]], Protocol):
    """Spectral radiance; SI unit W/(sr·m³). ISO 31-6 6-14; ISO 80000-7 7-6.2."""

class Irradiance(Family[Literal["M T-3"], Literal["irradiance"]], Protocol):
    """Irradiance; SI unit W/m². ISO 31-6 6-16; ISO 80000-7 0.1; SI-opas 7.5."""

class SpectralIrradiance(Family[Literal["L-1 M T-3"], Literal["spectral irradiance"]], Protocol):
    """Spectral irradiance; SI unit W/m³. ISO 31-6 6-16."""

class StefanBoltzmannConstant(Dim[Literal["M T-3 Θ-4"]], Protocol):
    """Stefan-Boltzmann constant; SI unit W/(m²·K⁴). ISO 31-6 6-18; ISO 80000-7 7-3.1."""

class FirstRadiationConstant(Dim[Literal["L4 M T-3"]], Protocol):
    """First radiation constant; SI unit W·m². ISO 31-6 6-19."""

class SecondRadiationConstant(Dim[Literal["L Θ"]], Protocol):
    """Second radiation constant; SI unit m·K. ISO 31-6 6-20; ISO 80000-7 7-3.2."""

class PhotonFlux(Family[Literal["T-1"], Literal["photon flux"]], Protocol):
    """Photon flux; SI unit 1/s. ISO 31-6 6-23; ISO 80000-7 7-20."""

class PhotonIntensity(Family[Literal["T-1"], Literal["photon intensity"]], Protocol):
    """Photon intensity; SI unit 1/(s·sr). ISO 31-6 6-24; ISO 80000-7 7-21."""

class PhotonRadiance(Family[Literal["L-2 T-1"], Literal["photon radiance"]], Protocol):
    """Photon radiance; SI unit 1/(s·sr·m²). ISO 31-6 6-25."""

class PhotonIrradiance(Family[Literal["L-2 T-1"], Literal["photon irradiance"]], Protocol):
    """Photon irradiance; SI unit 1/(s·m²). ISO 31-6 6-27."""

class PhotonExposure(Dim[Literal["L-2"]], Protocol):
    """Photon exposure; SI unit 1/m². ISO 31-6 6-28."""

class LuminousIntensity(Variant[Literal["J"], Literal["luminous intensity"], Literal["photopic"]], Protocol):
    """Luminous intensity; SI unit cd. ISO 31-6 6-29; ISO 80000-7 7-14; SI-opas 3; SI-opas 7.5."""

class SpectralLuminousIntensity(Variant[Literal["L-1 J"], Literal["spectral luminous intensity"], Literal["photopic"]], Protocol):
    """Spectral luminous intensity; SI unit cd/m. ISO 31-6 6-29."""

class LuminousFlux(Variant[Literal["J"], Literal["luminous flux"], Literal["photopic"]], Protocol):
    """Luminous flux; SI unit lm. ISO 31-6 6-30; ISO 80000-7 7-13; SI-opas 3; SI-opas 7.5."""

class SpectralLuminousFlux(Variant[Literal["L-1 J"], Literal["spectral luminous flux"], Literal["photopic"]], Protocol):
    """Spectral luminous flux; SI unit lm/m. ISO 31-6 6-30; ISO 31-6 6-36.2."""

class LuminousEnergy(Variant[Literal["T J"], Any, Literal["photopic"]], Protocol):
    """Luminous energy; SI unit lm·s. ISO 31-6 6-31; ISO 80000-7 7-12; SI-opas 7.5."""

class SpectralLuminousEnergy(Variant[Literal["L-1 T J"], Any, Literal["photopic"]], Protocol):
    """Spectral luminous energy; SI unit lm·s/m. ISO 31-6 6-31."""

class Luminance(Variant[Literal["L-2 J"], Literal["luminance"], Literal["photopic"]], Protocol):
    """Luminance; SI unit cd/m². ISO 31-6 6-32; SI-opas 7.5."""

class SpectralLuminance(Variant[Literal["L-3 J"], Literal["spectral luminance"], Literal["photopic"]], Protocol):
    """Spectral luminance; SI unit cd/m³. ISO 31-6 6-32."""

class Illuminance(Variant[Literal["L-2 J"], Literal["illuminance"], Literal["photopic"]], Protocol):
    """Illuminance; SI unit lx. ISO 31-6 6-34; SI-opas 3; SI-opas 7.5."""

class SpectralIlluminance(Variant[Literal["L-3 J"], Literal["spectral illuminance"], Literal["photopic"]], Protocol):
    """Spectral illuminance; SI unit lx/m. ISO 31-6 6-34."""

class LuminousExposure(Variant[Literal["L-2 T J"], Any, Literal["photopic"]], Protocol):
    """Luminous exposure; SI unit lx·s. ISO 31-6 6-35; ISO 80000-7 7-18; SI-opas 7.5."""

class LuminousEfficacyOfRadiation(Variant[Literal["L-2 M-1 T3 J"], Any, Literal["photopic"]], Protocol):
    """Luminous efficacy of radiation; SI unit lm/W. ISO 31-6 6-36.1; SI-opas 7.5."""

class LuminousEfficiency(Variant[Literal["1"], Literal["ratio"], Literal["photopic"]], Protocol):
    """Luminous efficiency; SI unit 1. ISO 31-6 6-37.1; ISO 80000-7 7-10."""

class SpectralLuminousEfficiency(Variant[Literal["1"], Literal["ratio"], Literal["photopic"]], Protocol):
    """Spectral luminous efficiency; SI unit 1. ISO 31-6 6-37.2; ISO 80000-7 7-10.2; ISO 80000-7 0.3."""

class ScotopicLuminousEfficiency(Variant[Literal["1"], Literal["ratio"], Literal["scotopic"]], Protocol):
    """Scotopic luminous efficiency; SI unit 1. ISO 80000-7 0.4."""

class ScotopicSpectralLuminousEfficiency(Variant[Literal["1"], Literal["ratio"], Literal["scotopic"]], Protocol):
    """Scotopic spectral luminous efficiency; SI unit 1. ISO 80000-7 0.4."""

class ScotopicLuminousEfficacyOfRadiation(Variant[Literal["L-2 M-1 T3 J"], Any, Literal["scotopic"]], Protocol):
    """Scotopic luminous efficacy of radiation; SI unit lm/W. ISO 80000-7 0.4."""

class ScotopicSpectralLuminousEfficacy(Variant[Literal["L-2 M-1 T3 J"], Any, Literal["scotopic"]], Protocol):
    """Scotopic spectral luminous efficacy; SI unit lm/W. ISO 80000-7 0.4."""

class ScotopicMaximumLuminousEfficacy(Variant[Literal["L-2 M-1 T3 J"], Any, Literal["scotopic"]], Protocol):
    """Scotopic maximum luminous efficacy; SI unit lm/W. ISO 80000-7 0.4."""

class ScotopicLuminousEfficacyOfASource(Variant[Literal["L-2 M-1 T3 J"], Any, Literal["scotopic"]], Protocol):
    """Scotopic luminous efficacy of a source; SI unit lm/W. ISO 80000-7 0.4."""

class ScotopicLuminousEnergy(Variant[Literal["T J"], Any, Literal["scotopic"]], Protocol):
    """Scotopic luminous energy; SI unit lm·s. ISO 80000-7 0.4."""

class ScotopicLuminousFlux(Variant[Literal["J"], Literal["luminous flux"], Literal["scotopic"]], Protocol):
    """Scotopic luminous flux; SI unit lm. ISO 80000-7 0.4."""

class ScotopicLuminousIntensity(Variant[Literal["J"], Literal["luminous intensity"], Literal["scotopic"]], Protocol):
    """Scotopic luminous intensity; SI unit cd. ISO 80000-7 0.4."""

class ScotopicLuminance(Variant[Literal["L-2 J"], Literal["luminance"], Literal["scotopic"]], Protocol):
    """Scotopic luminance; SI unit cd/m². ISO 80000-7 0.4."""

class ScotopicIlluminance(Variant[Literal["L-2 J"], Literal["illuminance"], Literal["scotopic"]], Protocol):
    """Scotopic illuminance; SI unit lx. ISO 80000-7 0.4."""

class ScotopicLuminousExitance(Variant[Literal["L-2 J"], Literal["illuminance"], Literal["scotopic"]], Protocol):
    """Scotopic luminous exitance; SI unit lm/m². ISO 80000-7 0.4."""

class ScotopicLuminousExposure(Variant[Literal["L-2 T J"], Any, Literal["scotopic"]], Protocol):
    """Scotopic luminous exposure; SI unit lx·s. ISO 80000-7 0.4."""

class MesopicLuminousEfficiency(Variant[Literal["1"], Literal["ratio"], Literal["mesopic"]], Protocol):
    """Mesopic luminous efficiency; SI unit 1. ISO 80000-7 0.5."""

class MesopicSpectralLuminousEfficiency(Variant[Literal["1"], Literal["ratio"], Literal["mesopic"]], Protocol):
    """Mesopic spectral luminous efficiency; SI unit 1. ISO 80000-7 0.5."""

class MesopicLuminousEfficacyOfRadiation(Variant[Literal["L-2 M-1 T3 J"], Any, Literal["mesopic"]], Protocol):
    """Mesopic luminous efficacy of radiation; SI unit lm/W. ISO 80000-7 0.5."""

class MesopicSpectralLuminousEfficacy(Variant[Literal["L-2 M-1 T3 J"], Any, Literal["mesopic"]], Protocol):
    """Mesopic spectral luminous efficacy; SI unit lm/W. ISO 80000-7 0.5."""

class MesopicMaximumLuminousEfficacy(Variant[Literal["L-2 M-1 T3 J"], Any, Literal["mesopic"]], Protocol):
    """Mesopic maximum luminous efficacy; SI unit lm/W. ISO 80000-7 0.5."""

class MesopicLuminousEfficacyOfASource(Variant[Literal["L-2 M-1 T3 J"], Any, Literal["mesopic"]], Protocol):
    """Mesopic luminous efficacy of a source; SI unit lm/W. ISO 80000-7 0.5."""

class MesopicLuminousEnergy(Variant[Literal["T J"], Any, Literal["mesopic"]], Protocol):
    """Mesopic luminous energy; SI unit lm·s. ISO 80000-7 0.5."""

class MesopicLuminousFlux(Variant[Literal["J"], Literal["luminous flux"], Literal["mesopic"]], Protocol):
    """Mesopic luminous flux; SI unit lm. ISO 80000-7 0.5."""

class MesopicLuminousIntensity(Variant[Literal["J"], Literal["luminous intensity"], Literal["mesopic"]], Protocol):
    """Mesopic luminous intensity; SI unit cd. ISO 80000-7 0.5."""

class MesopicLuminance(Variant[Literal["L-2 J"], Literal["luminance"], Literal["mesopic"]], Protocol):
    """Mesopic luminance; SI unit cd/m². ISO 80000-7 0.5."""

class MesopicIlluminance(Variant[Literal["L-2 J"], Literal["illuminance"], Literal["mesopic"]], Protocol):
    """Mesopic illuminance; SI unit lx. ISO 80000-7 0.5."""

class MesopicLuminousExitance(Variant[Literal["L-2 J"], Literal["illuminance"], Literal["mesopic"]], Protocol):
    """Mesopic luminous exitance; SI unit lm/m². ISO 80000-7 0.5."""

class MesopicLuminousExposure(Variant[Literal["L-2 T J"], Any, Literal["mesopic"]], Protocol):
    """Mesopic luminous exposure; SI unit lx·s. ISO 80000-7 0.5."""

class LinearAttenuationCoefficient(Dim[Literal["L-1"]], Protocol):
    """Linear attenuation coefficient; SI unit 1/m. ISO 31-6 6-42.1; SI-opas 7.8."""

class MassAttenuationCoefficient(Dim[Literal["L2 M-1"]], Protocol):
    """Mass attenuation coefficient; SI unit m²/kg. ISO 31-6 6-42.1."""

class LinearAbsorptionCoefficient(Dim[Literal["L-1"]], Protocol):
    """Linear absorption coefficient; SI unit 1/m. ISO 31-6 6-42.2."""

class MolarAbsorptionCoefficient(Dim[Literal["L2 N-1"]], Protocol):
    """Molar absorption coefficient; SI unit m²/mol. ISO 31-6 6-43."""

class LensPower(Dim[Literal["L-1"]], Protocol):
    """Lens power; SI unit 1/m. ISO 31-6 6-46; SI-opas 7.5."""

class LogarithmicFrequencyInterval(Family[Literal["1"], Literal["logarithmic frequency interval"]], Protocol):
    """Logarithmic frequency interval; SI unit oct. SI-opas 7.6; SI-opas 3."""

class SoundPressureLevel(Family[Literal["1"], Literal["level"]], Protocol):
    """Sound pressure level; SI unit Np. SI-opas 7.6."""

class SoundPowerLevel(Family[Literal["1"], Literal["level"]], Protocol):
    """Sound power level; SI unit Np. SI-opas 7.6."""

class SoundReductionIndex(Family[Literal["1"], Literal["level"]], Protocol):
    """Sound reduction index; SI unit Np. SI-opas 7.6."""

class AmountOfSubstance(Dim[Literal["N"]], Protocol):
    """Amount of substance; SI unit mol. SI-opas 3; SI-opas 7.7."""

class AvogadroConstant(Dim[Literal["N-1"]], Protocol):
    """Avogadro constant; SI unit 1/mol. SI-opas 7.7."""

class MolarMass(Dim[Literal["M N-1"]], Protocol):
    """Molar mass; SI unit kg/mol. SI-opas 7.7."""

class MolarVolume(Dim[Literal["L3 N-1"]], Protocol):
    """Molar volume; SI unit m³/mol. SI-opas 7.7."""

class MolarHeatCapacity(Dim[Literal["L2 M T-2 Θ-1 N-1"]], Protocol):
    """Molar heat capacity; SI unit J/(mol·K). SI-opas 7.7."""

class NumberDensity(Dim[Literal["L-3"]], Protocol):
    """Number density; SI unit 1/m³. SI-opas 7.7."""

class FaradayConstant(Dim[Literal["T I N-1"]], Protocol):
    """Faraday constant; SI unit C/mol. SI-opas 7.7."""

class AmountOfSubstanceConcentration(Dim[Literal["L-3 N"]], Protocol):
    """Amount-of-substance concentration; SI unit mol/m³. ISO 31-6 6-43; SI-opas 7.7."""

class Molality(Dim[Literal["M-1 N"]], Protocol):
    """Molality; SI unit mol/kg. SI-opas 7.7."""

class CatalyticActivity(Dim[Literal["T-1 N"]], Protocol):
    """Catalytic activity; SI unit kat. SI-opas 3; SI-opas 7.7."""

class RydbergConstant(Dim[Literal["L-1"]], Protocol):
    """Rydberg constant; SI unit 1/m. SI-opas 7.8."""

class DecayConstant(Dim[Literal["T-1"]], Protocol):
    """Decay constant; SI unit 1/s. SI-opas 7.8."""

class Activity(Family[Literal["T-1"], Literal["activity"]], Protocol):
    """Activity; SI unit Bq. SI-opas 3; SI-opas 7.8."""

class SpecificActivity(Dim[Literal["M-1 T-1"]], Protocol):
    """Specific activity; SI unit Bq/kg. SI-opas 7.8."""

class ActivityDensity(Dim[Literal["L-3 T-1"]], Protocol):
    """Activity density; SI unit Bq/m³. SI-opas 7.8."""

class ParticleFluenceRate(Dim[Literal["L-2 T-1"]], Protocol):
    """Particle fluence rate; SI unit 1/(m²·s). SI-opas 7.8."""

class ParticleCurrentDensity(Dim[Literal["L-2 T-1"]], Protocol):
    """Particle current density; SI unit 1/(m²·s). SI-opas 7.8."""

class AbsorbedDose(Family[Literal["L2 T-2"], Literal["absorbed dose"]], Protocol):
    """Absorbed dose; SI unit Gy. SI-opas 3; SI-opas 7.8."""

class DoseEquivalent(Family[Literal["L2 T-2"], Literal["dose equivalent"]], Protocol):
    """Dose equivalent; SI unit Sv. SI-opas 3; SI-opas 7.8."""

class Exposure(Dim[Literal["M-1 T I"]], Protocol):
    """Exposure; SI unit C/kg. SI-opas 7.8."""

class StorageCapacity(Dim[Literal["1"]], Protocol):
    """Storage capacity; SI unit bit. IEC 80000-13."""

class BitRate(Dim[Literal["T-1"]], Protocol):
    """Bit rate; SI unit bit/s. IEC 80000-13."""

class EarthquakeMagnitude(Family[Literal["1"], Literal["ordinal earthquake magnitude"]], Protocol):
    """Earthquake magnitude; an ordinal scale with no unit. SI-opas 7.10."""

class RockwellHardness(Family[Literal["1"], Literal["ordinal Rockwell hardness"]], Protocol):
    """Rockwell hardness; an ordinal scale with no unit. SI-opas 7.10."""

class BrinellHardness(Family[Literal["1"], Literal["ordinal Brinell hardness"]], Protocol):
    """Brinell hardness; an ordinal scale with no unit. SI-opas 7.10."""

class VickersHardness(Family[Literal["1"], Literal["ordinal Vickers hardness"]], Protocol):
    """Vickers hardness; an ordinal scale with no unit. SI-opas 7.10."""

class KnoopHardness(Family[Literal["1"], Literal["ordinal Knoop hardness"]], Protocol):
    """Knoop hardness; an ordinal scale with no unit. SI-opas 7.10."""

class ShoreHardness(Family[Literal["1"], Literal["ordinal Shore hardness"]], Protocol):
    """Shore hardness; an ordinal scale with no unit. SI-opas 7.10."""

class IRHDHardness(Family[Literal["1"], Literal["ordinal IRHD hardness"]], Protocol):
    """IRHD hardness; an ordinal scale with no unit. SI-opas 7.10."""

Angle: TypeAlias = PlaneAngle
"""Plane angle; SI unit rad. ISO 31-1 1-1; SI-opas 3; SI-opas 7.1."""
Breadth: TypeAlias = Length
"""Breadth; SI unit m. ISO 31-1 1-3.2; SI-opas 7.1."""
Width: TypeAlias = Length
"""Breadth; SI unit m. ISO 31-1 1-3.2; SI-opas 7.1."""
Height: TypeAlias = Length
"""Height; SI unit m. ISO 31-1 1-3.3; SI-opas 7.1."""
Thickness: TypeAlias = Length
"""Thickness; SI unit m. ISO 31-1 1-3.4; SI-opas 7.1."""
Radius: TypeAlias = Length
"""Radius; SI unit m. ISO 31-1 1-3.5; SI-opas 7.1."""
Diameter: TypeAlias = Length
"""Diameter; SI unit m. ISO 31-1 1-3.6."""
PathLength: TypeAlias = Length
"""Path length; SI unit m. ISO 31-1 1-3.7; SI-opas 7.1."""
LengthOfPath: TypeAlias = Length
"""Path length; SI unit m. ISO 31-1 1-3.7; SI-opas 7.1."""
ArcLength: TypeAlias = Length
"""Path length; SI unit m. ISO 31-1 1-3.7; SI-opas 7.1."""
Distance: TypeAlias = Length
"""Distance; SI unit m. ISO 31-1 1-3.8; SI-opas 7.1."""
CartesianCoordinate: TypeAlias = Length
"""Cartesian coordinate; SI unit m. ISO 31-1 1-3.9; SI-opas 7.1."""
CartesianCoordinates: TypeAlias = Length
"""Cartesian coordinate; SI unit m. ISO 31-1 1-3.9; SI-opas 7.1."""
RadiusOfCurvature: TypeAlias = Length
"""Radius of curvature; SI unit m. ISO 31-1 1-3.10; SI-opas 7.1."""
RadialDistance: TypeAlias = Length
"""Radial distance; SI unit m. SI-opas 7.1."""
PositionVector: TypeAlias = Length
"""Position vector; SI unit m. SI-opas 7.1."""
Position: TypeAlias = Length
"""Position vector; SI unit m. SI-opas 7.1."""
Displacement: TypeAlias = Length
"""Displacement; SI unit m. SI-opas 7.1."""
BulkVolume: TypeAlias = Volume
"""Bulk volume; SI unit m³. SI-opas 7.1."""
LooseVolume: TypeAlias = Volume
"""Bulk volume; SI unit m³. SI-opas 7.1."""
SolidVolume: TypeAlias = Volume
"""Solid volume; SI unit m³. SI-opas 7.1."""
Duration: TypeAlias = Time
"""Time; SI unit s. ISO 31-1 1-7; SI-opas 3; SI-opas 7.1."""
TimeInterval: TypeAlias = Time
"""Time; SI unit s. ISO 31-1 1-7; SI-opas 3; SI-opas 7.1."""
Period: TypeAlias = Time
"""Period; SI unit s. SI-opas 7.1."""
PeriodDuration: TypeAlias = Time
"""Period; SI unit s. SI-opas 7.1."""
TimeConstant: TypeAlias = Time
"""Time constant; SI unit s. SI-opas 7.1."""
Velocity: TypeAlias = Speed
"""Velocity; SI unit m/s. ISO 31-1 1-10; SI-opas 7.1."""
SpeedOfPropagationOfWaves: TypeAlias = Speed
"""Speed of propagation of waves; SI unit m/s. ISO 31-1 1-10; SI-opas 7.1."""
WaveSpeed: TypeAlias = Speed
"""Speed of propagation of waves; SI unit m/s. ISO 31-1 1-10; SI-opas 7.1."""
AccelerationOfFreeFall: TypeAlias = Acceleration
"""Acceleration of free fall; SI unit m/s². ISO 31-1 1-11.2; SI-opas 7.1."""
AccelerationDueToGravity: TypeAlias = Acceleration
"""Acceleration of free fall; SI unit m/s². ISO 31-1 1-11.2; SI-opas 7.1."""
StandardAccelerationOfFreeFall: TypeAlias = Acceleration
"""Standard acceleration of free fall; SI unit m/s². ISO 31-1 1-11.2; SI-opas 7.1."""
StandardGravity: TypeAlias = Acceleration
"""Standard acceleration of free fall; SI unit m/s². ISO 31-1 1-11.2; SI-opas 7.1."""
AngularDisplacement: TypeAlias = PlaneAngle
"""Angular displacement; SI unit rad. SI-opas 7.1."""
RotationalDisplacement: TypeAlias = PlaneAngle
"""Angular displacement; SI unit rad. SI-opas 7.1."""
NumberOfEntities: TypeAlias = Dimensionless
"""Number of entities; SI unit 1. SI-opas 7.1; SI-opas 7.7; SI-opas 7.9."""
Count: TypeAlias = Dimensionless
"""Number of entities; SI unit 1. SI-opas 7.1; SI-opas 7.7; SI-opas 7.9."""
NumberOfParticles: TypeAlias = Dimensionless
"""Number of entities; SI unit 1. SI-opas 7.1; SI-opas 7.7; SI-opas 7.9."""
Rotation: TypeAlias = Dimensionless
"""Rotation; SI unit 1. SI-opas 7.1."""
NumberOfRevolutions: TypeAlias = Dimensionless
"""Rotation; SI unit 1. SI-opas 7.1."""
RotationalFrequency: TypeAlias = Frequency
"""Rotational frequency; SI unit 1/s. SI-opas 7.1."""
AngularFrequency: TypeAlias = AngularVelocity
"""Angular frequency; SI unit rad/s. ISO 31-6 6-2; ISO 80000-7 0.1; SI-opas 7.1."""
Pulsatance: TypeAlias = AngularVelocity
"""Angular frequency; SI unit rad/s. ISO 31-6 6-2; ISO 80000-7 0.1; SI-opas 7.1."""
Wavelength: TypeAlias = Length
"""Wavelength; SI unit m. ISO 31-6 6-3; ISO 80000-7 0.1; SI-opas 7.1."""
WavelengthInVacuum: TypeAlias = Length
"""Wavelength in vacuum; SI unit m. ISO 31-6 6-3; ISO 80000-7 0.1."""
Repetency: TypeAlias = Wavenumber
"""Wavenumber; SI unit 1/m. ISO 31-6 6-4; ISO 80000-7 0.1; SI-opas 7.1."""
WavenumberInVacuum: TypeAlias = Wavenumber
"""Wavenumber in vacuum; SI unit 1/m. ISO 31-6 6-4; ISO 80000-7 0.1."""
AngularRepetency: TypeAlias = AngularWavenumber
"""Angular wavenumber; SI unit rad/m. ISO 31-6 6-5; SI-opas 7.6."""
PropagationVector: TypeAlias = AngularWavenumber
"""Propagation vector; SI unit rad/m. ISO 31-6 6-4."""
InertialMass: TypeAlias = Mass
"""Inertial mass; SI unit kg. SI-opas 7.2."""
GravitationalMass: TypeAlias = Mass
"""Gravitational mass; SI unit kg. SI-opas 7.2."""
Density: TypeAlias = MassDensity
"""Mass density; SI unit kg/m³. SI-opas 7.2."""
VolumicMass: TypeAlias = MassDensity
"""Mass density; SI unit kg/m³. SI-opas 7.2."""
BulkDensity: TypeAlias = MassDensity
"""Bulk density; SI unit kg/m³. SI-opas 7.2."""
SolidDensity: TypeAlias = MassDensity
"""Solid density; SI unit kg/m³. SI-opas 7.2."""
GrainDensity: TypeAlias = MassDensity
"""Solid density; SI unit kg/m³. SI-opas 7.2."""
SurfaceDensity: TypeAlias = SurfaceMassDensity
"""Surface mass density; SI unit kg/m². SI-opas 7.2."""
AreicMass: TypeAlias = SurfaceMassDensity
"""Surface mass density; SI unit kg/m². SI-opas 7.2."""
LinearDensity: TypeAlias = LinearMassDensity
"""Linear mass density; SI unit kg/m. SI-opas 7.2."""
LineicMass: TypeAlias = LinearMassDensity
"""Linear mass density; SI unit kg/m. SI-opas 7.2."""
LinearMomentum: TypeAlias = Momentum
"""Momentum; SI unit kg·m/s. SI-opas 7.2."""
Weight: TypeAlias = Force
"""Weight; SI unit N. SI-opas 7.2."""
NormalForce: TypeAlias = Force
"""Normal force; SI unit N. SI-opas 7.2."""
KineticFrictionForce: TypeAlias = Force
"""Kinetic friction force; SI unit N. SI-opas 7.2."""
DynamicFrictionForce: TypeAlias = Force
"""Kinetic friction force; SI unit N. SI-opas 7.2."""
MaximumStaticFrictionForce: TypeAlias = Force
"""Maximum static friction force; SI unit N. SI-opas 7.2."""
NewtonianConstantOfGravitation: TypeAlias = GravitationalConstant
"""Gravitational constant; SI unit m³/(kg·s²). SI-opas 7.2."""
Impulse: TypeAlias = Momentum
"""Impulse; SI unit N·s. SI-opas 7.2."""
MassMomentOfInertia: TypeAlias = MomentOfInertia
"""Moment of inertia; SI unit kg·m². SI-opas 7.2."""
MomentOfMomentum: TypeAlias = AngularMomentum
"""Angular momentum; SI unit kg·m²/s. SI-opas 7.2."""
MomentOfForce: TypeAlias = Torque
"""Moment of force; SI unit N·m. SI-opas 7.2."""
AngularImpulse: TypeAlias = AngularMomentum
"""Angular impulse; SI unit N·m·s. SI-opas 7.2."""
AbsolutePressure: TypeAlias = Pressure
"""Pressure; SI unit Pa. SI-opas 3; SI-opas 7.2."""
GaugePressure: TypeAlias = Pressure
"""Gauge pressure; SI unit Pa. SI-opas 7.2."""
ExcessPressure: TypeAlias = Pressure
"""Gauge pressure; SI unit Pa. SI-opas 7.2."""
Stress: TypeAlias = Pressure
"""Stress; SI unit Pa. SI-opas 3."""
NormalStress: TypeAlias = Pressure
"""Normal stress; SI unit Pa. SI-opas 7.2."""
ShearStress: TypeAlias = Pressure
"""Shear stress; SI unit Pa. SI-opas 7.2."""
LinearStrain: TypeAlias = Dimensionless
"""Linear strain; SI unit 1. SI-opas 7.2."""
RelativeElongation: TypeAlias = Dimensionless
"""Linear strain; SI unit 1. SI-opas 7.2."""
RelativeLinearStrain: TypeAlias = Dimensionless
"""Linear strain; SI unit 1. SI-opas 7.2."""
ShearStrain: TypeAlias = Dimensionless
"""Shear strain; SI unit 1. SI-opas 7.2."""
VolumeStrain: TypeAlias = Dimensionless
"""Volume strain; SI unit 1. SI-opas 7.2."""
BulkStrain: TypeAlias = Dimensionless
"""Volume strain; SI unit 1. SI-opas 7.2."""
RelativeVolumeStrain: TypeAlias = Dimensionless
"""Volume strain; SI unit 1. SI-opas 7.2."""
ModulusOfElasticity: TypeAlias = Pressure
"""Modulus of elasticity; SI unit Pa. SI-opas 7.2."""
YoungModulus: TypeAlias = Pressure
"""Modulus of elasticity; SI unit Pa. SI-opas 7.2."""
YoungsModulus: TypeAlias = Pressure
"""Modulus of elasticity; SI unit Pa. SI-opas 7.2."""
ShearModulus: TypeAlias = Pressure
"""Shear modulus; SI unit Pa. SI-opas 7.2."""
ModulusOfRigidity: TypeAlias = Pressure
"""Shear modulus; SI unit Pa. SI-opas 7.2."""
BulkModulus: TypeAlias = Pressure
"""Bulk modulus; SI unit Pa. SI-opas 7.2."""
ModulusOfCompression: TypeAlias = Pressure
"""Bulk modulus; SI unit Pa. SI-opas 7.2."""
KineticFrictionFactor: TypeAlias = Dimensionless
"""Kinetic friction factor; SI unit 1. SI-opas 7.2; SI-opas 7.9."""
DynamicFrictionFactor: TypeAlias = Dimensionless
"""Kinetic friction factor; SI unit 1. SI-opas 7.2; SI-opas 7.9."""
CoefficientOfKineticFriction: TypeAlias = Dimensionless
"""Kinetic friction factor; SI unit 1. SI-opas 7.2; SI-opas 7.9."""
StaticFrictionFactor: TypeAlias = Dimensionless
"""Static friction factor; SI unit 1. SI-opas 7.2."""
CoefficientOfStaticFriction: TypeAlias = Dimensionless
"""Static friction factor; SI unit 1. SI-opas 7.2."""
ShearRate: TypeAlias = VelocityGradient
"""Velocity gradient; SI unit 1/s. SI-opas 7.2."""
Viscosity: TypeAlias = DynamicViscosity
"""Dynamic viscosity; SI unit Pa·s. SI-opas 7.2."""
KineticEnergy: TypeAlias = Energy
"""Kinetic energy; SI unit J. SI-opas 7.2."""
PotentialEnergy: TypeAlias = Energy
"""Potential energy; SI unit J. SI-opas 7.2."""
MechanicalEnergy: TypeAlias = Energy
"""Mechanical energy; SI unit J. SI-opas 7.2."""
Work: TypeAlias = Energy
"""Work; SI unit J. SI-opas 3; SI-opas 7.2; SI-opas 7.3."""
MechanicalWork: TypeAlias = Energy
"""Work; SI unit J. SI-opas 3; SI-opas 7.2; SI-opas 7.3."""
VolumicEnergy: TypeAlias = EnergyDensity
"""Energy density; SI unit J/m³. SI-opas 7.2."""
Efficiency: TypeAlias = Dimensionless
"""Efficiency; SI unit 1. SI-opas 7.2; SI-opas 7.9."""
MechanicalEfficiency: TypeAlias = Dimensionless
"""Efficiency; SI unit 1. SI-opas 7.2; SI-opas 7.9."""
Action: TypeAlias = AngularMomentum
"""Action; SI unit J·s. SI-opas 7.2."""
ThermodynamicTemperature: TypeAlias = Temperature
"""Thermodynamic temperature; SI unit K. ISO 80000-5 5-1; SI-opas 3; SI-opas 7.3."""
AbsoluteTemperature: TypeAlias = Temperature
"""Thermodynamic temperature; SI unit K. ISO 80000-5 5-1; SI-opas 3; SI-opas 7.3."""
FahrenheitTemperature: TypeAlias = CelsiusTemperature
"""Fahrenheit temperature; SI unit K. ISO 80000-5 5-2.A.a; SI-opas 7.3."""
TemperatureInterval: TypeAlias = TemperatureDifference
"""Temperature difference; SI unit K. ISO 80000-5 5-2.a; SI-opas 7.3."""
InternationalKelvinTemperature: TypeAlias = Temperature
"""International Kelvin temperature; SI unit K. ISO 80000-5 5-2.a."""
ITS90Temperature: TypeAlias = Temperature
"""International Kelvin temperature; SI unit K. ISO 80000-5 5-2.a."""
InternationalCelsiusTemperature: TypeAlias = CelsiusTemperature
"""International Celsius temperature; SI unit °C. ISO 80000-5 5-2.a."""
ITS90CelsiusTemperature: TypeAlias = CelsiusTemperature
"""International Celsius temperature; SI unit °C. ISO 80000-5 5-2.a."""
CubicExpansionCoefficient: TypeAlias = LinearExpansionCoefficient
"""Cubic expansion coefficient; SI unit 1/K. ISO 80000-5 5-3.2; SI-opas 7.3."""
VolumeExpansionCoefficient: TypeAlias = LinearExpansionCoefficient
"""Cubic expansion coefficient; SI unit 1/K. ISO 80000-5 5-3.2; SI-opas 7.3."""
RelativePressureCoefficient: TypeAlias = LinearExpansionCoefficient
"""Relative pressure coefficient; SI unit 1/K. ISO 80000-5 5-3.3; SI-opas 7.3."""
IsothermalCompressibility: TypeAlias = Compressibility
"""Isothermal compressibility; SI unit 1/Pa. ISO 80000-5 5-5.1."""
IsentropicCompressibility: TypeAlias = Compressibility
"""Isentropic compressibility; SI unit 1/Pa. ISO 80000-5 5-5.2."""
Heat: TypeAlias = Energy
"""Heat; SI unit J. ISO 80000-5 5-6; SI-opas 3; SI-opas 7.3."""
AmountOfHeat: TypeAlias = Energy
"""Heat; SI unit J. ISO 80000-5 5-6; SI-opas 3; SI-opas 7.3."""
QuantityOfHeat: TypeAlias = Energy
"""Heat; SI unit J. ISO 80000-5 5-6; SI-opas 3; SI-opas 7.3."""
HeatFlowRate: TypeAlias = Power
"""Heat flow rate; SI unit W. ISO 80000-5 5-7; SI-opas 7.3."""
ThermalPower: TypeAlias = Power
"""Thermal power; SI unit W. SI-opas 7.3."""
DensityOfHeatFlowRate: TypeAlias = Irradiance
"""Density of heat flow rate; SI unit W/m². ISO 80000-5 5-8; SI-opas 7.3."""
AreicHeatFlowRate: TypeAlias = Irradiance
"""Density of heat flow rate; SI unit W/m². ISO 80000-5 5-8; SI-opas 7.3."""
HeatFluxDensity: TypeAlias = Irradiance
"""Density of heat flow rate; SI unit W/m². ISO 80000-5 5-8; SI-opas 7.3."""
ThermalTransmittance: TypeAlias = CoefficientOfHeatTransfer
"""Coefficient of heat transfer; SI unit W/(m²·K). ISO 80000-5 5-10.1; ISO 80000-5 5-10; SI-opas 7.3."""
UValue: TypeAlias = CoefficientOfHeatTransfer
"""Coefficient of heat transfer; SI unit W/(m²·K). ISO 80000-5 5-10.1; ISO 80000-5 5-10; SI-opas 7.3."""
SurfaceCoefficientOfHeatTransfer: TypeAlias = CoefficientOfHeatTransfer
"""Surface coefficient of heat transfer; SI unit W/(m²·K). ISO 80000-5 5-10.2; SI-opas 7.3."""
CoefficientOfThermalInsulance: TypeAlias = ThermalInsulance
"""Thermal insulance; SI unit m²·K/W. ISO 80000-5 5-11; SI-opas 7.3."""
RValue: TypeAlias = ThermalInsulance
"""Thermal insulance; SI unit m²·K/W. ISO 80000-5 5-11; SI-opas 7.3."""
ThermalDiffusivity: TypeAlias = KinematicViscosity
"""Thermal diffusivity; SI unit m²/s. ISO 80000-5 5-14."""
MassicHeatCapacity: TypeAlias = SpecificHeatCapacity
"""Specific heat capacity; SI unit J/(kg·K). ISO 80000-5 5-16.1; SI-opas 7.3."""
SpecificHeatCapacityAtConstantPressure: TypeAlias = SpecificHeatCapacity
"""Specific heat capacity at constant pressure; SI unit J/(kg·K). ISO 80000-5 5-16.2."""
IsobaricSpecificHeatCapacity: TypeAlias = SpecificHeatCapacity
"""Specific heat capacity at constant pressure; SI unit J/(kg·K). ISO 80000-5 5-16.2."""
SpecificHeatCapacityAtConstantVolume: TypeAlias = SpecificHeatCapacity
"""Specific heat capacity at constant volume; SI unit J/(kg·K). ISO 80000-5 5-16.3."""
IsochoricSpecificHeatCapacity: TypeAlias = SpecificHeatCapacity
"""Specific heat capacity at constant volume; SI unit J/(kg·K). ISO 80000-5 5-16.3."""
SpecificHeatCapacityAtSaturation: TypeAlias = SpecificHeatCapacity
"""Specific heat capacity at saturation; SI unit J/(kg·K). ISO 80000-5 5-16.4."""
SpecificHeatCapacityAtSaturatedVapourPressure: TypeAlias = SpecificHeatCapacity
"""Specific heat capacity at saturation; SI unit J/(kg·K). ISO 80000-5 5-16.4."""
RatioOfSpecificHeatCapacities: TypeAlias = Dimensionless
"""Ratio of specific heat capacities; SI unit 1. ISO 80000-5 5-17.1."""
HeatCapacityRatio: TypeAlias = Dimensionless
"""Ratio of specific heat capacities; SI unit 1. ISO 80000-5 5-17.1."""
IsentropicExponent: TypeAlias = Dimensionless
"""Isentropic exponent; SI unit 1. ISO 80000-5 5-17.2."""
Entropy: TypeAlias = HeatCapacity
"""Entropy; SI unit J/K. ISO 80000-5 5-18; SI-opas 7.3."""
SpecificEntropy: TypeAlias = SpecificHeatCapacity
"""Specific entropy; SI unit J/(kg·K). ISO 80000-5 5-19."""
MassicEntropy: TypeAlias = SpecificHeatCapacity
"""Specific entropy; SI unit J/(kg·K). ISO 80000-5 5-19."""
InternalEnergy: TypeAlias = Energy
"""Internal energy; SI unit J. ISO 80000-5 5-20.2; SI-opas 7.3."""
ThermodynamicEnergy: TypeAlias = Energy
"""Internal energy; SI unit J. ISO 80000-5 5-20.2; SI-opas 7.3."""
Enthalpy: TypeAlias = Energy
"""Enthalpy; SI unit J. ISO 80000-5 5-20.3; SI-opas 7.3."""
HelmholtzEnergy: TypeAlias = Energy
"""Helmholtz energy; SI unit J. ISO 80000-5 5-20.4."""
HelmholtzFunction: TypeAlias = Energy
"""Helmholtz energy; SI unit J. ISO 80000-5 5-20.4."""
HelmholtzFreeEnergy: TypeAlias = Energy
"""Helmholtz energy; SI unit J. ISO 80000-5 5-20.4."""
GibbsEnergy: TypeAlias = Energy
"""Gibbs energy; SI unit J. ISO 80000-5 5-20.5."""
GibbsFunction: TypeAlias = Energy
"""Gibbs energy; SI unit J. ISO 80000-5 5-20.5."""
GibbsFreeEnergy: TypeAlias = Energy
"""Gibbs energy; SI unit J. ISO 80000-5 5-20.5."""
MassicEnergy: TypeAlias = SpecificEnergy
"""Specific energy; SI unit J/kg. ISO 80000-5 5-21.1."""
SpecificThermodynamicEnergy: TypeAlias = SpecificInternalEnergy
"""Specific internal energy; SI unit J/kg. ISO 80000-5 5-21.2."""
SpecificHelmholtzFunction: TypeAlias = SpecificHelmholtzEnergy
"""Specific Helmholtz energy; SI unit J/kg. ISO 80000-5 5-21.4."""
SpecificHelmholtzFreeEnergy: TypeAlias = SpecificHelmholtzEnergy
"""Specific Helmholtz energy; SI unit J/kg. ISO 80000-5 5-21.4."""
SpecificGibbsFunction: TypeAlias = SpecificGibbsEnergy
"""Specific Gibbs energy; SI unit J/kg. ISO 80000-5 5-21.5."""
SpecificGibbsFreeEnergy: TypeAlias = SpecificGibbsEnergy
"""Specific Gibbs energy; SI unit J/kg. ISO 80000-5 5-21.5."""
MassieuFunction: TypeAlias = HeatCapacity
"""Massieu function; SI unit J/K. ISO 80000-5 5-22."""
PlanckFunction: TypeAlias = HeatCapacity
"""Planck function; SI unit J/K. ISO 80000-5 5-23."""
LatentHeat: TypeAlias = Energy
"""Latent heat; SI unit J. SI-opas 7.3."""
HeatOfFusion: TypeAlias = Energy
"""Heat of fusion; SI unit J. SI-opas 7.3."""
HeatOfVaporization: TypeAlias = Energy
"""Heat of vaporization; SI unit J. SI-opas 7.3."""
MassConcentrationOfWater: TypeAlias = MassDensity
"""Mass concentration of water; SI unit kg/m³. ISO 80000-5 5-24."""
MassConcentrationOfWaterAtSaturation: TypeAlias = MassDensity
"""Mass concentration of water at saturation; SI unit kg/m³. ISO 80000-5 5-24."""
MassConcentrationOfWaterVapour: TypeAlias = MassDensity
"""Mass concentration of water vapour; SI unit kg/m³. ISO 80000-5 5-25; SI-opas 7.3."""
AbsoluteHumidity: TypeAlias = MassDensity
"""Mass concentration of water vapour; SI unit kg/m³. ISO 80000-5 5-25; SI-opas 7.3."""
MassConcentrationOfWaterVapourAtSaturation: TypeAlias = MassDensity
"""Mass concentration of water vapour at saturation; SI unit kg/m³. ISO 80000-5 5-25; ISO 80000-5 5-31."""
MassRatioOfWaterToDryMatter: TypeAlias = Dimensionless
"""Mass ratio of water to dry matter; SI unit 1. ISO 80000-5 5-26."""
MassRatioOfWaterToDryMatterAtSaturation: TypeAlias = Dimensionless
"""Mass ratio of water to dry matter at saturation; SI unit 1. ISO 80000-5 5-26."""
MassRatioOfWaterVapourToDryGas: TypeAlias = Dimensionless
"""Mass ratio of water vapour to dry gas; SI unit 1. ISO 80000-5 5-27."""
MixingRatio: TypeAlias = Dimensionless
"""Mass ratio of water vapour to dry gas; SI unit 1. ISO 80000-5 5-27."""
HumidityRatio: TypeAlias = Dimensionless
"""Mass ratio of water vapour to dry gas; SI unit 1. ISO 80000-5 5-27."""
MassRatioOfWaterVapourToDryGasAtSaturation: TypeAlias = Dimensionless
"""Mass ratio of water vapour to dry gas at saturation; SI unit 1. ISO 80000-5 5-27; ISO 80000-5 5-32."""
MassFractionOfWater: TypeAlias = Dimensionless
"""Mass fraction of water; SI unit 1. ISO 80000-5 5-28."""
MassFractionOfDryMatter: TypeAlias = Dimensionless
"""Mass fraction of dry matter; SI unit 1. ISO 80000-5 5-29."""
SpecificHumidity: TypeAlias = Dimensionless
"""Specific humidity; SI unit 1. SI-opas 7.3."""
WaterVapourContent: TypeAlias = Dimensionless
"""Specific humidity; SI unit 1. SI-opas 7.3."""
PartialPressure: TypeAlias = Pressure
"""Partial pressure; SI unit Pa. ISO 80000-5 5-30; SI-opas 7.3."""
SaturationVapourPressure: TypeAlias = Pressure
"""Saturation vapour pressure; SI unit Pa. ISO 80000-5 5-30; SI-opas 7.3."""
PartialPressureAtSaturation: TypeAlias = Pressure
"""Saturation vapour pressure; SI unit Pa. ISO 80000-5 5-30; SI-opas 7.3."""
RelativeHumidity: TypeAlias = Dimensionless
"""Relative humidity; SI unit 1. ISO 80000-5 5-30; SI-opas 7.3."""
RelativePartialPressure: TypeAlias = Dimensionless
"""Relative humidity; SI unit 1. ISO 80000-5 5-30; SI-opas 7.3."""
RelativeMassConcentrationOfVapour: TypeAlias = Dimensionless
"""Relative mass concentration of vapour; SI unit 1. ISO 80000-5 5-31."""
RelativeMassRatioOfVapour: TypeAlias = Dimensionless
"""Relative mass ratio of vapour; SI unit 1. ISO 80000-5 5-32."""
DewPointTemperature: TypeAlias = Temperature
"""Dew-point temperature; SI unit K. ISO 80000-5 5-33; SI-opas 7.3."""
DewPoint: TypeAlias = Temperature
"""Dew-point temperature; SI unit K. ISO 80000-5 5-33; SI-opas 7.3."""
Current: TypeAlias = ElectricCurrent
"""Electric current; SI unit A. SI-opas 3; SI-opas 7.4."""
Charge: TypeAlias = ElectricCharge
"""Electric charge; SI unit C. SI-opas 3; SI-opas 7.4."""
VolumicElectricCharge: TypeAlias = ElectricChargeDensity
"""Electric charge density; SI unit C/m³. SI-opas 7.4."""
ChargeDensity: TypeAlias = ElectricChargeDensity
"""Electric charge density; SI unit C/m³. SI-opas 7.4."""
AreicElectricCharge: TypeAlias = SurfaceDensityOfElectricCharge
"""Surface density of electric charge; SI unit C/m². SI-opas 7.4."""
SurfaceChargeDensity: TypeAlias = SurfaceDensityOfElectricCharge
"""Surface density of electric charge; SI unit C/m². SI-opas 7.4."""
ElectricConstant: TypeAlias = Permittivity
"""Electric constant; SI unit F/m. SI-opas 7.4."""
PermittivityOfVacuum: TypeAlias = Permittivity
"""Electric constant; SI unit F/m. SI-opas 7.4."""
VacuumElectricPermittivity: TypeAlias = Permittivity
"""Electric constant; SI unit F/m. SI-opas 7.4."""
RelativePermittivity: TypeAlias = Dimensionless
"""Relative permittivity; SI unit 1. SI-opas 7.4."""
ElectricPolarization: TypeAlias = SurfaceDensityOfElectricCharge
"""Electric polarization; SI unit C/m². SI-opas 7.4."""
ElectricSusceptibility: TypeAlias = Dimensionless
"""Electric susceptibility; SI unit 1. SI-opas 7.4."""
ElectricFluxDensity: TypeAlias = SurfaceDensityOfElectricCharge
"""Electric flux density; SI unit C/m². SI-opas 7.4."""
ElectricDisplacement: TypeAlias = SurfaceDensityOfElectricCharge
"""Electric flux density; SI unit C/m². SI-opas 7.4."""
ElectricFlux: TypeAlias = ElectricCharge
"""Electric flux; SI unit C. SI-opas 7.4."""
ElectricFieldEnergy: TypeAlias = Energy
"""Electric field energy; SI unit J. SI-opas 7.4."""
ElectricFieldEnergyDensity: TypeAlias = EnergyDensity
"""Electric field energy density; SI unit J/m³. SI-opas 7.4."""
CapacitorEnergy: TypeAlias = Energy
"""Capacitor energy; SI unit J. SI-opas 7.4."""
CurrentDensity: TypeAlias = ElectricCurrentDensity
"""Electric current density; SI unit A/m². SI-opas 7.4."""
AreicElectricCurrent: TypeAlias = ElectricCurrentDensity
"""Electric current density; SI unit A/m². SI-opas 7.4."""
DisplacementCurrent: TypeAlias = ElectricCurrent
"""Displacement current; SI unit A. SI-opas 7.4."""
ElectricResistance: TypeAlias = Resistance
"""Resistance; SI unit Ω. SI-opas 3; SI-opas 7.4."""
ElectricConductance: TypeAlias = Conductance
"""Conductance; SI unit S. SI-opas 3; SI-opas 7.4."""
ElectricConductivity: TypeAlias = Conductivity
"""Conductivity; SI unit S/m. SI-opas 7.4."""
ElectricPotential: TypeAlias = Voltage
"""Electric potential; SI unit V. SI-opas 7.4."""
ElectricPotentialDifference: TypeAlias = Voltage
"""Electric potential difference; SI unit V. SI-opas 3; SI-opas 7.4."""
PotentialDifference: TypeAlias = Voltage
"""Electric potential difference; SI unit V. SI-opas 3; SI-opas 7.4."""
ElectricTension: TypeAlias = Voltage
"""Voltage; SI unit V. SI-opas 3; SI-opas 7.4."""
SourceVoltage: TypeAlias = Voltage
"""Source voltage; SI unit V. SI-opas 7.4."""
SourceTension: TypeAlias = Voltage
"""Source voltage; SI unit V. SI-opas 7.4."""
VoltageDrop: TypeAlias = Voltage
"""Voltage drop; SI unit V. SI-opas 7.4."""
RmsVoltage: TypeAlias = Voltage
"""Rms voltage; SI unit V. SI-opas 7.4."""
EffectiveVoltage: TypeAlias = Voltage
"""Rms voltage; SI unit V. SI-opas 7.4."""
RmsCurrent: TypeAlias = ElectricCurrent
"""Rms current; SI unit A. SI-opas 7.4."""
EffectiveCurrent: TypeAlias = ElectricCurrent
"""Rms current; SI unit A. SI-opas 7.4."""
LinkedFlux: TypeAlias = MagneticFlux
"""Linked flux; SI unit Wb. SI-opas 7.4."""
TotalMagneticFlux: TypeAlias = MagneticFlux
"""Linked flux; SI unit Wb. SI-opas 7.4."""
FluxLinkage: TypeAlias = MagneticFlux
"""Linked flux; SI unit Wb. SI-opas 7.4."""
MagneticConstant: TypeAlias = Permeability
"""Magnetic constant; SI unit H/m. SI-opas 7.4."""
PermeabilityOfVacuum: TypeAlias = Permeability
"""Magnetic constant; SI unit H/m. SI-opas 7.4."""
VacuumMagneticPermeability: TypeAlias = Permeability
"""Magnetic constant; SI unit H/m. SI-opas 7.4."""
RelativePermeability: TypeAlias = Dimensionless
"""Relative permeability; SI unit 1. SI-opas 7.4."""
MagneticAreaMoment: TypeAlias = MagneticMoment
"""Magnetic moment; SI unit A·m². SI-opas 7.4."""
MagneticFieldStrength: TypeAlias = Magnetization
"""Magnetic field strength; SI unit A/m. SI-opas 7.4."""
MagnetomotiveForce: TypeAlias = ElectricCurrent
"""Magnetomotive force; SI unit A. SI-opas 7.4."""
CirculationOfMagneticFieldStrength: TypeAlias = ElectricCurrent
"""Magnetomotive force; SI unit A. SI-opas 7.4."""
MagneticFieldEnergy: TypeAlias = Energy
"""Magnetic field energy; SI unit J. SI-opas 7.4."""
MagneticFieldEnergyDensity: TypeAlias = EnergyDensity
"""Magnetic field energy density; SI unit J/m³. SI-opas 7.4."""
SelfInductance: TypeAlias = Inductance
"""Inductance; SI unit H. SI-opas 3; SI-opas 7.4."""
MutualInductance: TypeAlias = Inductance
"""Mutual inductance; SI unit H. SI-opas 7.4."""
InductorEnergy: TypeAlias = Energy
"""Inductor energy; SI unit J. SI-opas 7.4."""
CoilEnergy: TypeAlias = Energy
"""Inductor energy; SI unit J. SI-opas 7.4."""
ElectricEnergy: TypeAlias = Energy
"""Electric energy; SI unit J. SI-opas 7.4."""
ElectricalEnergy: TypeAlias = Energy
"""Electric energy; SI unit J. SI-opas 7.4."""
ElectricPower: TypeAlias = Power
"""Electric power; SI unit W. SI-opas 7.4."""
InstantaneousPower: TypeAlias = Power
"""Electric power; SI unit W. SI-opas 7.4."""
PhaseDifference: TypeAlias = PlaneAngle
"""Phase difference; SI unit rad. SI-opas 7.4."""
Impedance: TypeAlias = Resistance
"""Impedance; SI unit Ω. SI-opas 7.4."""
ComplexImpedance: TypeAlias = Resistance
"""Impedance; SI unit Ω. SI-opas 7.4."""
ModulusOfImpedance: TypeAlias = Resistance
"""Modulus of impedance; SI unit Ω. SI-opas 7.4."""
ApparentImpedance: TypeAlias = Resistance
"""Modulus of impedance; SI unit Ω. SI-opas 7.4."""
Reactance: TypeAlias = Resistance
"""Reactance; SI unit Ω. SI-opas 7.4."""
ActivePower: TypeAlias = Power
"""Active power; SI unit W. SI-opas 7.4."""
ComplexPower: TypeAlias = ApparentPower
"""Complex power; SI unit V·A. SI-opas 7.4."""
PowerFactor: TypeAlias = Dimensionless
"""Power factor; SI unit 1. SI-opas 7.4."""
SpeedOfLightInVacuum: TypeAlias = Speed
"""Speed of light in vacuum; SI unit m/s. ISO 31-6 6-6; ISO 80000-7 7-1.1; SI-opas 7.1."""
SpeedOfLight: TypeAlias = Speed
"""Speed of light in vacuum; SI unit m/s. ISO 31-6 6-6; ISO 80000-7 7-1.1; SI-opas 7.1."""
VelocityOfElectromagneticWavesInVacuum: TypeAlias = Speed
"""Speed of light in vacuum; SI unit m/s. ISO 31-6 6-6; ISO 80000-7 7-1.1; SI-opas 7.1."""
SpeedOfLightInAMedium: TypeAlias = Speed
"""Speed of light in a medium; SI unit m/s. ISO 80000-7 7-1.1; ISO 31-6 6-6; SI-opas 7.5."""
RefractiveIndex: TypeAlias = Dimensionless
"""Refractive index; SI unit 1. ISO 31-6 6-44; ISO 80000-7 7-1.2; SI-opas 7.5; SI-opas 7.9."""
RelativeRefractiveIndex: TypeAlias = Dimensionless
"""Relative refractive index; SI unit 1. SI-opas 7.5."""
ComplexRefractiveIndex: TypeAlias = Dimensionless
"""Complex refractive index; SI unit 1. ISO 80000-7 7-1.2."""
SpectralAbsorptionIndex: TypeAlias = Dimensionless
"""Spectral absorption index; SI unit 1. ISO 80000-7 7-1.2."""
ImaginaryRefractiveIndex: TypeAlias = Dimensionless
"""Spectral absorption index; SI unit 1. ISO 80000-7 7-1.2."""
Refractivity: TypeAlias = Dimensionless
"""Refractivity; SI unit 1. ISO 80000-7 7-1.2."""
RadiantEnergy: TypeAlias = Energy
"""Radiant energy; SI unit J. ISO 31-6 6-7; ISO 80000-7 7-2.1; SI-opas 7.5."""
SpectralRadiantEnergy: TypeAlias = Force
"""Spectral radiant energy; SI unit J/m. ISO 80000-7 7-2.2."""
RadiantEnergyDensity: TypeAlias = EnergyDensity
"""Radiant energy density; SI unit J/m³. ISO 31-6 6-8; ISO 80000-7 7-3.1; SI-opas 7.5."""
SpectralRadiantEnergyDensity: TypeAlias = SpectralRadiantEnergyDensityInTermsOfWavelength
"""Spectral radiant energy density in terms of wavelength; SI unit J/m⁴. ISO 31-6 6-9; ISO 80000-7 7-3.2; SI-opas 7.5."""
SpectralConcentrationOfRadiantEnergyDensity: TypeAlias = SpectralRadiantEnergyDensityInTermsOfWavelength
"""Spectral radiant energy density in terms of wavelength; SI unit J/m⁴. ISO 31-6 6-9; ISO 80000-7 7-3.2; SI-opas 7.5."""
SpectralRadiantEnergyDensityInTermsOfWavenumber: TypeAlias = SurfaceTension
"""Spectral radiant energy density in terms of wavenumber; SI unit J/m². ISO 80000-7 7-3.3."""
RadiantFlux: TypeAlias = Power
"""Radiant flux; SI unit W. ISO 31-6 6-10; ISO 80000-7 7-4.1; SI-opas 3; SI-opas 7.5."""
RadiantPower: TypeAlias = Power
"""Radiant flux; SI unit W. ISO 31-6 6-10; ISO 80000-7 7-4.1; SI-opas 3; SI-opas 7.5."""
RadiantEnergyFlux: TypeAlias = Power
"""Radiant flux; SI unit W. ISO 31-6 6-10; ISO 80000-7 7-4.1; SI-opas 3; SI-opas 7.5."""
SpectralRadiantPower: TypeAlias = SpectralRadiantFlux
"""Spectral radiant flux; SI unit W/m. ISO 80000-7 7-4.2; ISO 31-6 6-10."""
RadiantEnergyFluence: TypeAlias = SurfaceTension
"""Radiant energy fluence; SI unit J/m². ISO 31-6 6-11."""
RadiantFluence: TypeAlias = SurfaceTension
"""Radiant energy fluence; SI unit J/m². ISO 31-6 6-11."""
RadiantEnergyFluenceRate: TypeAlias = Irradiance
"""Radiant energy fluence rate; SI unit W/m². ISO 31-6 6-12."""
RadiantFluenceRate: TypeAlias = Irradiance
"""Radiant energy fluence rate; SI unit W/m². ISO 31-6 6-12."""
SpectralRadiantEnergyFluenceRate: TypeAlias = SpectralIrradiance
"""Spectral radiant energy fluence rate; SI unit W/m³. ISO 31-6 6-12."""
RadiantFluxDensity: TypeAlias = Irradiance
"""Radiant flux density; SI unit W/m². SI-opas 7.5."""
RadiantExitance: TypeAlias = Irradiance
"""Radiant exitance; SI unit W/m². ISO 31-6 6-15."""
RadiantEmittance: TypeAlias = Irradiance
"""Radiant exitance; SI unit W/m². ISO 31-6 6-15."""
SpectralRadiantExitance: TypeAlias = SpectralIrradiance
"""Spectral radiant exitance; SI unit W/m³. ISO 31-6 6-15; ISO 31-6 6-19."""
RadiantExposure: TypeAlias = SurfaceTension
"""Radiant exposure; SI unit J/m². ISO 31-6 6-17; SI-opas 7.5."""
Emissivity: TypeAlias = Dimensionless
"""Emissivity; SI unit 1. ISO 31-6 6-21.1; ISO 31-6 6-21."""
SpectralEmissivity: TypeAlias = Dimensionless
"""Spectral emissivity; SI unit 1. ISO 31-6 6-21.2."""
EmissivityAtASpecifiedWavelength: TypeAlias = Dimensionless
"""Spectral emissivity; SI unit 1. ISO 31-6 6-21.2."""
DirectionalSpectralEmissivity: TypeAlias = Dimensionless
"""Directional spectral emissivity; SI unit 1. ISO 31-6 6-21.3."""
PhotonNumber: TypeAlias = Dimensionless
"""Photon number; SI unit 1. ISO 31-6 6-22."""
NumberOfPhotons: TypeAlias = Dimensionless
"""Photon number; SI unit 1. ISO 31-6 6-22."""
PhotonEnergy: TypeAlias = Energy
"""Photon energy; SI unit J. ISO 80000-7 7-19.2; SI-opas 7.2; SI-opas 7.8."""
PhotonLuminance: TypeAlias = PhotonRadiance
"""Photon radiance; SI unit 1/(s·sr·m²). ISO 31-6 6-25."""
PhotonExitance: TypeAlias = PhotonIrradiance
"""Photon exitance; SI unit 1/(s·m²). ISO 31-6 6-26."""
QuantityOfLight: TypeAlias = LuminousEnergy
"""Luminous energy; SI unit lm·s. ISO 31-6 6-31; ISO 80000-7 7-12; SI-opas 7.5."""
LuminousExitance: TypeAlias = Illuminance
"""Luminous exitance; SI unit lm/m². ISO 31-6 6-33."""
LuminousEmittance: TypeAlias = Illuminance
"""Luminous exitance; SI unit lm/m². ISO 31-6 6-33."""
SpectralLuminousExitance: TypeAlias = SpectralIlluminance
"""Spectral luminous exitance; SI unit lm/m³. ISO 31-6 6-33."""
LightExposure: TypeAlias = LuminousExposure
"""Luminous exposure; SI unit lx·s. ISO 31-6 6-35; ISO 80000-7 7-18; SI-opas 7.5."""
LuminousEfficacy: TypeAlias = LuminousEfficacyOfRadiation
"""Luminous efficacy of radiation; SI unit lm/W. ISO 31-6 6-36.1; SI-opas 7.5."""
SpectralLuminousEfficacy: TypeAlias = LuminousEfficacyOfRadiation
"""Spectral luminous efficacy; SI unit lm/W. ISO 31-6 6-36.2."""
LuminousEfficacyAtASpecifiedWavelength: TypeAlias = LuminousEfficacyOfRadiation
"""Spectral luminous efficacy; SI unit lm/W. ISO 31-6 6-36.2."""
MaximumLuminousEfficacy: TypeAlias = LuminousEfficacyOfRadiation
"""Maximum luminous efficacy; SI unit lm/W. ISO 31-6 6-36.3; ISO 80000-7 7-11.3."""
MaximumSpectralLuminousEfficacy: TypeAlias = LuminousEfficacyOfRadiation
"""Maximum luminous efficacy; SI unit lm/W. ISO 31-6 6-36.3; ISO 80000-7 7-11.3."""
LuminousEfficacyOfASource: TypeAlias = LuminousEfficacyOfRadiation
"""Luminous efficacy of a source; SI unit lm/W. SI-opas 7.5."""
LuminousEfficiencyAtASpecifiedWavelength: TypeAlias = SpectralLuminousEfficiency
"""Spectral luminous efficiency; SI unit 1. ISO 31-6 6-37.2; ISO 80000-7 7-10.2; ISO 80000-7 0.3."""
AdaptationLevel: TypeAlias = Dimensionless
"""Adaptation level; SI unit 1. ISO 80000-7 0.5."""
MesopicAdaptationCoefficient: TypeAlias = Dimensionless
"""Adaptation level; SI unit 1. ISO 80000-7 0.5."""
CIEColourMatchingFunctions: TypeAlias = Dimensionless
"""CIE colour-matching functions; SI unit 1. ISO 31-6 6-38."""
CIEColorimetricFunctions: TypeAlias = Dimensionless
"""CIE colour-matching functions; SI unit 1. ISO 31-6 6-38."""
CIESpectralTristimulusValues: TypeAlias = Dimensionless
"""CIE colour-matching functions; SI unit 1. ISO 31-6 6-38."""
ChromaticityCoordinates: TypeAlias = Dimensionless
"""Chromaticity coordinates; SI unit 1. ISO 31-6 6-39."""
TrichromaticCoordinates: TypeAlias = Dimensionless
"""Chromaticity coordinates; SI unit 1. ISO 31-6 6-39."""
ColourStimulusFunction: TypeAlias = Dimensionless
"""Colour stimulus function; SI unit 1. ISO 31-6 6-39."""
RelativeSpectralPowerDistribution: TypeAlias = Dimensionless
"""Colour stimulus function; SI unit 1. ISO 31-6 6-39."""
SpectralAbsorptance: TypeAlias = Dimensionless
"""Spectral absorptance; SI unit 1. ISO 31-6 6-40.1."""
SpectralAbsorptionFactor: TypeAlias = Dimensionless
"""Spectral absorptance; SI unit 1. ISO 31-6 6-40.1."""
SpectralReflectance: TypeAlias = Dimensionless
"""Spectral reflectance; SI unit 1. ISO 31-6 6-40.2."""
SpectralReflectionFactor: TypeAlias = Dimensionless
"""Spectral reflectance; SI unit 1. ISO 31-6 6-40.2."""
SpectralTransmittance: TypeAlias = Dimensionless
"""Spectral transmittance; SI unit 1. ISO 31-6 6-40.3."""
SpectralTransmissionFactor: TypeAlias = Dimensionless
"""Spectral transmittance; SI unit 1. ISO 31-6 6-40.3."""
SpectralRadianceFactor: TypeAlias = Dimensionless
"""Spectral radiance factor; SI unit 1. ISO 31-6 6-40.4."""
Absorptance: TypeAlias = Dimensionless
"""Absorptance; SI unit 1. ISO 31-6 6-40.1."""
Reflectance: TypeAlias = Dimensionless
"""Reflectance; SI unit 1. ISO 31-6 6-40.2."""
Transmittance: TypeAlias = Dimensionless
"""Transmittance; SI unit 1. ISO 31-6 6-40.3."""
RadianceFactor: TypeAlias = Dimensionless
"""Radiance factor; SI unit 1. ISO 31-6 6-40.4."""
OpticalDensity: TypeAlias = Dimensionless
"""Optical density; SI unit 1. ISO 31-6 6-41."""
TransmittanceOpticalDensity: TypeAlias = Dimensionless
"""Optical density; SI unit 1. ISO 31-6 6-41."""
LinearExtinctionCoefficient: TypeAlias = LinearAttenuationCoefficient
"""Linear attenuation coefficient; SI unit 1/m. ISO 31-6 6-42.1; SI-opas 7.8."""
AttenuationCoefficient: TypeAlias = LinearAttenuationCoefficient
"""Linear attenuation coefficient; SI unit 1/m. ISO 31-6 6-42.1; SI-opas 7.8."""
MassAbsorptionCoefficient: TypeAlias = MassAttenuationCoefficient
"""Mass absorption coefficient; SI unit m²/kg. ISO 31-6 6-42.2."""
ObjectDistance: TypeAlias = Length
"""Object distance; SI unit m. ISO 31-6 6-45.1; SI-opas 7.5."""
ImageDistance: TypeAlias = Length
"""Image distance; SI unit m. ISO 31-6 6-45.2; SI-opas 7.5."""
FocalDistance: TypeAlias = Length
"""Focal distance; SI unit m. ISO 31-6 6-45.3; SI-opas 7.5."""
FocalLength: TypeAlias = Length
"""Focal distance; SI unit m. ISO 31-6 6-45.3; SI-opas 7.5."""
Vergence: TypeAlias = LensPower
"""Lens power; SI unit 1/m. ISO 31-6 6-46; SI-opas 7.5."""
OpticalPowerOfALens: TypeAlias = LensPower
"""Lens power; SI unit 1/m. ISO 31-6 6-46; SI-opas 7.5."""
LogarithmicFrequencyRange: TypeAlias = LogarithmicFrequencyInterval
"""Logarithmic frequency interval; SI unit oct. SI-opas 7.6; SI-opas 3."""
StaticPressure: TypeAlias = Pressure
"""Static pressure; SI unit Pa. SI-opas 7.6."""
SoundPressure: TypeAlias = Pressure
"""Sound pressure; SI unit Pa. SI-opas 7.6."""
SpeedOfSound: TypeAlias = Speed
"""Speed of sound; SI unit m/s. SI-opas 7.6; SI-opas 7.1."""
SoundEnergy: TypeAlias = Energy
"""Sound energy; SI unit J. SI-opas 7.6."""
SoundEnergyDensity: TypeAlias = EnergyDensity
"""Sound energy density; SI unit J/m³. SI-opas 7.6."""
SoundPower: TypeAlias = Power
"""Sound power; SI unit W. SI-opas 7.6."""
SoundIntensity: TypeAlias = Irradiance
"""Sound intensity; SI unit W/m². SI-opas 7.6."""
DissipationFactorForSoundPower: TypeAlias = Dimensionless
"""Dissipation factor for sound power; SI unit 1. SI-opas 7.6."""
SoundDissipance: TypeAlias = Dimensionless
"""Dissipation factor for sound power; SI unit 1. SI-opas 7.6."""
ReflectionFactorForSoundPower: TypeAlias = Dimensionless
"""Reflection factor for sound power; SI unit 1. SI-opas 7.6."""
SoundReflectance: TypeAlias = Dimensionless
"""Reflection factor for sound power; SI unit 1. SI-opas 7.6."""
TransmissionFactorForSoundPower: TypeAlias = Dimensionless
"""Transmission factor for sound power; SI unit 1. SI-opas 7.6."""
SoundTransmittance: TypeAlias = Dimensionless
"""Transmission factor for sound power; SI unit 1. SI-opas 7.6."""
AbsorptionFactorForSoundPower: TypeAlias = Dimensionless
"""Absorption factor for sound power; SI unit 1. SI-opas 7.6."""
SoundAbsorbance: TypeAlias = Dimensionless
"""Absorption factor for sound power; SI unit 1. SI-opas 7.6."""
SoundTransmissionLoss: TypeAlias = SoundReductionIndex
"""Sound reduction index; SI unit Np. SI-opas 7.6."""
ReverberationTime: TypeAlias = Time
"""Reverberation time; SI unit s. SI-opas 7.6."""
RelativeAtomicMass: TypeAlias = Dimensionless
"""Relative atomic mass; SI unit 1. SI-opas 7.7; SI-opas 7.9."""
RelativeMolecularMass: TypeAlias = Dimensionless
"""Relative molecular mass; SI unit 1. SI-opas 7.7."""
ParticleConcentration: TypeAlias = NumberDensity
"""Number density; SI unit 1/m³. SI-opas 7.7."""
VolumicNumberOfEntities: TypeAlias = NumberDensity
"""Number density; SI unit 1/m³. SI-opas 7.7."""
MolarGasConstant: TypeAlias = MolarHeatCapacity
"""Molar gas constant; SI unit J/(mol·K). SI-opas 7.7."""
GasConstant: TypeAlias = MolarHeatCapacity
"""Molar gas constant; SI unit J/(mol·K). SI-opas 7.7."""
BoltzmannConstant: TypeAlias = HeatCapacity
"""Boltzmann constant; SI unit J/K. ISO 31-6 6-18; SI-opas 7.3; SI-opas 7.7."""
ElementaryCharge: TypeAlias = ElectricCharge
"""Elementary charge; SI unit C. SI-opas 7.4; SI-opas 7.7."""
MassConcentration: TypeAlias = MassDensity
"""Mass concentration; SI unit kg/m³. SI-opas 7.7."""
MassFraction: TypeAlias = Dimensionless
"""Mass fraction; SI unit 1. SI-opas 7.7; SI-opas 7.9."""
AmountConcentration: TypeAlias = AmountOfSubstanceConcentration
"""Amount-of-substance concentration; SI unit mol/m³. ISO 31-6 6-43; SI-opas 7.7."""
MolarConcentration: TypeAlias = AmountOfSubstanceConcentration
"""Amount-of-substance concentration; SI unit mol/m³. ISO 31-6 6-43; SI-opas 7.7."""
AmountOfSubstanceFraction: TypeAlias = Dimensionless
"""Amount-of-substance fraction; SI unit 1. SI-opas 7.7."""
MoleFraction: TypeAlias = Dimensionless
"""Amount-of-substance fraction; SI unit 1. SI-opas 7.7."""
AmountFraction: TypeAlias = Dimensionless
"""Amount-of-substance fraction; SI unit 1. SI-opas 7.7."""
VolumeFraction: TypeAlias = Dimensionless
"""Volume fraction; SI unit 1. SI-opas 7.7."""
PH: TypeAlias = Dimensionless
"""PH; SI unit 1. SI-opas 7.7."""
ActivityOfSolute: TypeAlias = Dimensionless
"""Activity of solute; SI unit 1. SI-opas 7.7."""
RelativeActivityOfSolute: TypeAlias = Dimensionless
"""Activity of solute; SI unit 1. SI-opas 7.7."""
AtomicNumber: TypeAlias = Dimensionless
"""Atomic number; SI unit 1. SI-opas 7.8."""
ProtonNumber: TypeAlias = Dimensionless
"""Atomic number; SI unit 1. SI-opas 7.8."""
NeutronNumber: TypeAlias = Dimensionless
"""Neutron number; SI unit 1. SI-opas 7.8."""
NucleonNumber: TypeAlias = Dimensionless
"""Nucleon number; SI unit 1. SI-opas 7.8."""
MassNumber: TypeAlias = Dimensionless
"""Nucleon number; SI unit 1. SI-opas 7.8."""
ElectronMass: TypeAlias = Mass
"""Electron mass; SI unit kg. SI-opas 7.2; SI-opas 7.8."""
AtomicMassConstant: TypeAlias = Mass
"""Atomic mass constant; SI unit kg. SI-opas 7.2; SI-opas 7.7."""
UnifiedAtomicMassConstant: TypeAlias = Mass
"""Atomic mass constant; SI unit kg. SI-opas 7.2; SI-opas 7.7."""
AtomicMass: TypeAlias = Mass
"""Atomic mass; SI unit kg. SI-opas 7.7; SI-opas 7.8."""
NuclidicMass: TypeAlias = Mass
"""Atomic mass; SI unit kg. SI-opas 7.7; SI-opas 7.8."""
PlanckConstant: TypeAlias = AngularMomentum
"""Planck constant; SI unit J·s. ISO 31-6 6-9; ISO 80000-7 7-3.2; SI-opas 7.2; SI-opas 7.8."""
ReducedPlanckConstant: TypeAlias = AngularMomentum
"""Reduced Planck constant; SI unit J·s. SI-opas 7.2; SI-opas 7.8."""
BohrRadius: TypeAlias = Length
"""Bohr radius; SI unit m. SI-opas 7.8."""
RydbergEnergy: TypeAlias = Energy
"""Rydberg energy; SI unit J. SI-opas 7.8."""
IonizationEnergyOfHydrogenInTheBohrModel: TypeAlias = Energy
"""Rydberg energy; SI unit J. SI-opas 7.8."""
Spin: TypeAlias = AngularMomentum
"""Spin; SI unit kg·m²/s. SI-opas 7.8."""
SpinQuantumNumber: TypeAlias = Dimensionless
"""Spin quantum number; SI unit 1. SI-opas 7.8."""
PrincipalQuantumNumber: TypeAlias = Dimensionless
"""Principal quantum number; SI unit 1. SI-opas 7.8."""
OrbitalAngularMomentumQuantumNumber: TypeAlias = Dimensionless
"""Orbital angular momentum quantum number; SI unit 1. SI-opas 7.8."""
AzimuthalQuantumNumber: TypeAlias = Dimensionless
"""Orbital angular momentum quantum number; SI unit 1. SI-opas 7.8."""
MagneticQuantumNumber: TypeAlias = Dimensionless
"""Magnetic quantum number; SI unit 1. SI-opas 7.8."""
SpinMagneticQuantumNumber: TypeAlias = Dimensionless
"""Spin magnetic quantum number; SI unit 1. SI-opas 7.8."""
MassDefect: TypeAlias = Mass
"""Mass defect; SI unit kg. SI-opas 7.8."""
BindingEnergy: TypeAlias = Energy
"""Binding energy; SI unit J. SI-opas 7.8."""
DisintegrationConstant: TypeAlias = DecayConstant
"""Decay constant; SI unit 1/s. SI-opas 7.8."""
MeanLifetime: TypeAlias = Time
"""Mean lifetime; SI unit s. SI-opas 7.8."""
MeanLife: TypeAlias = Time
"""Mean lifetime; SI unit s. SI-opas 7.8."""
MeanDurationOfLife: TypeAlias = Time
"""Mean lifetime; SI unit s. SI-opas 7.8."""
HalfLife: TypeAlias = Time
"""Half-life; SI unit s. SI-opas 7.8."""
Radioactivity: TypeAlias = Activity
"""Activity; SI unit Bq. SI-opas 3; SI-opas 7.8."""
MassicActivity: TypeAlias = SpecificActivity
"""Specific activity; SI unit Bq/kg. SI-opas 7.8."""
VolumicActivity: TypeAlias = ActivityDensity
"""Activity density; SI unit Bq/m³. SI-opas 7.8."""
ActivityConcentration: TypeAlias = ActivityDensity
"""Activity density; SI unit Bq/m³. SI-opas 7.8."""
CrossSection: TypeAlias = Area
"""Cross section; SI unit m². SI-opas 7.8."""
TotalCrossSection: TypeAlias = Area
"""Total cross section; SI unit m². SI-opas 7.8."""
ParticleFluence: TypeAlias = PhotonExposure
"""Particle fluence; SI unit 1/m². SI-opas 7.8."""
RadiantEnergyOfIonizingRadiation: TypeAlias = Energy
"""Radiant energy of ionizing radiation; SI unit J. SI-opas 7.8."""
EnergyFluence: TypeAlias = SurfaceTension
"""Energy fluence; SI unit J/m². SI-opas 7.8."""
EnergyFluenceRate: TypeAlias = Irradiance
"""Energy fluence rate; SI unit W/m². SI-opas 7.8."""
ParticleCurrent: TypeAlias = ParticleCurrentDensity
"""Particle current density; SI unit 1/(m²·s). SI-opas 7.8."""
HalfValueThickness: TypeAlias = Length
"""Half-value thickness; SI unit m. SI-opas 7.8."""
LinearStoppingPower: TypeAlias = Force
"""Linear stopping power; SI unit J/m. SI-opas 7.8."""
TotalLinearStoppingPower: TypeAlias = Force
"""Linear stopping power; SI unit J/m. SI-opas 7.8."""
MeanLinearRange: TypeAlias = Length
"""Mean linear range; SI unit m. SI-opas 7.8."""
EnergyImparted: TypeAlias = Energy
"""Energy imparted; SI unit J. SI-opas 7.8."""
ExposureToIonizingRadiation: TypeAlias = Exposure
"""Exposure; SI unit C/kg. SI-opas 7.8."""
ReynoldsNumber: TypeAlias = Dimensionless
"""Reynolds number; SI unit 1. ISO 31-1 0.3.2; ISO 31-6 0.3.2; ISO 80000-5 0.3.2; SI-opas 7.9."""
MachNumber: TypeAlias = Dimensionless
"""Mach number; SI unit 1. SI-opas 6.1."""
DataSize: TypeAlias = StorageCapacity
"""Storage capacity; SI unit bit. IEC 80000-13."""
DataRate: TypeAlias = BitRate
"""Bit rate; SI unit bit/s. IEC 80000-13."""
RichterMagnitude: TypeAlias = EarthquakeMagnitude
"""Earthquake magnitude; an ordinal scale with no unit. SI-opas 7.10."""
InternationalRubberHardnessDegree: TypeAlias = IRHDHardness
"""IRHD hardness; an ordinal scale with no unit. SI-opas 7.10."""
