# Generated from the standards table by `python -m dimcheck.generate`. Do not edit.
"""The quantities of ISO 80000, for use as `Quantity[Length]`."""

class Dimensionless:
    """Dimensionless; SI unit 1. ISO 31-1 0.3.2; SI-opas 7.9."""

class PlaneAngle:
    """Plane angle; SI unit rad. ISO 31-1 1-1; SI-opas 3; SI-opas 7.1."""

class SolidAngle:
    """Solid angle; SI unit sr. ISO 31-1 1-2; SI-opas 3; SI-opas 7.1."""

class Length:
    """Length; SI unit m. ISO 31-1 1-3.1; SI-opas 3; SI-opas 7.1."""

class Curvature:
    """Curvature; SI unit 1/m. ISO 31-1 1-4; SI-opas 7.1."""

class Area:
    """Area; SI unit m². ISO 31-1 1-5; SI-opas 7.1."""

class Volume:
    """Volume; SI unit m³. ISO 31-1 1-6; SI-opas 7.1."""

class Time:
    """Time; SI unit s. ISO 31-1 1-7; SI-opas 3; SI-opas 7.1."""

class AngularVelocity:
    """Angular velocity; SI unit rad/s. ISO 31-1 1-8; SI-opas 7.1."""

class AngularAcceleration:
    """Angular acceleration; SI unit rad/s². ISO 31-1 1-9; SI-opas 7.1."""

class Speed:
    """Speed; SI unit m/s. ISO 31-1 1-10; SI-opas 7.1."""

class Acceleration:
    """Acceleration; SI unit m/s². ISO 31-1 1-11.1; SI-opas 7.1."""

class Frequency:
    """Frequency; SI unit Hz. ISO 31-6 6-1; ISO 80000-7 0.1; SI-opas 3; SI-opas 7.1."""

class Wavenumber:
    """Wavenumber; SI unit 1/m. ISO 31-6 6-4; ISO 80000-7 0.1; SI-opas 7.1."""

class AngularWavenumber:
    """Angular wavenumber; SI unit rad/m. ISO 31-6 6-5; SI-opas 7.6."""

class WaveVector:
    """Wave vector; SI unit 1/m. ISO 31-6 6-4; SI-opas 7.1."""

class Mass:
    """Mass; SI unit kg. SI-opas 3; SI-opas 7.2."""

class MassDensity:
    """Mass density; SI unit kg/m³. SI-opas 7.2."""

class SurfaceMassDensity:
    """Surface mass density; SI unit kg/m². SI-opas 7.2."""

class LinearMassDensity:
    """Linear mass density; SI unit kg/m. SI-opas 7.2."""

class Momentum:
    """Momentum; SI unit kg·m/s. SI-opas 7.2."""

class Force:
    """Force; SI unit N. SI-opas 3; SI-opas 7.2."""

class GravitationalConstant:
    """Gravitational constant; SI unit m³/(kg·s²). SI-opas 7.2."""

class MomentOfInertia:
    """Moment of inertia; SI unit kg·m². SI-opas 7.2."""

class AngularMomentum:
    """Angular momentum; SI unit kg·m²/s. SI-opas 7.2."""

class Torque:
    """Torque; SI unit N·m. SI-opas 7.2."""

class Pressure:
    """Pressure; SI unit Pa. SI-opas 3; SI-opas 7.2."""

class Compressibility:
    """Compressibility; SI unit 1/Pa. SI-opas 7.2."""

class MassFlowRate:
    """Mass flow rate; SI unit kg/s. SI-opas 7.2."""

class VolumeFlowRate:
    """Volume flow rate; SI unit m³/s. SI-opas 7.2."""

class VelocityGradient:
    """Velocity gradient; SI unit 1/s. SI-opas 7.2."""

class DynamicViscosity:
    """Dynamic viscosity; SI unit Pa·s. SI-opas 7.2."""

class KinematicViscosity:
    """Kinematic viscosity; SI unit m²/s. SI-opas 7.2."""

class SurfaceTension:
    """Surface tension; SI unit N/m. SI-opas 7.2."""

class Energy:
    """Energy; SI unit J. ISO 80000-5 5-20.1; SI-opas 3; SI-opas 7.2."""

class EnergyDensity:
    """Energy density; SI unit J/m³. SI-opas 7.2."""

class Power:
    """Power; SI unit W. SI-opas 3; SI-opas 7.2."""

class Temperature:
    """Thermodynamic temperature; SI unit K. ISO 80000-5 5-1; SI-opas 3; SI-opas 7.3."""

class CelsiusTemperature:
    """Celsius temperature; SI unit °C. ISO 80000-5 5-2; SI-opas 3; SI-opas 7.3."""

class TemperatureDifference:
    """Temperature difference; SI unit K. ISO 80000-5 5-2.a; SI-opas 7.3."""

class TemperatureGradient:
    """Temperature gradient; SI unit K/m. ISO 80000-5 5-9; SI-opas 7.3."""

class LinearExpansionCoefficient:
    """Linear expansion coefficient; SI unit 1/K. ISO 80000-5 5-3.1; SI-opas 7.3."""

class PressureCoefficient:
    """Pressure coefficient; SI unit Pa/K. ISO 80000-5 5-4."""

class ThermalConductivity:
    """Thermal conductivity; SI unit W/(m·K). ISO 80000-5 5-9; SI-opas 7.3."""

class CoefficientOfHeatTransfer:
    """Coefficient of heat transfer; SI unit W/(m²·K). ISO 80000-5 5-10.1; ISO 80000-5 5-10; SI-opas 7.3."""

class ThermalInsulance:
    """Thermal insulance; SI unit m²·K/W. ISO 80000-5 5-11; SI-opas 7.3."""

class ThermalResistance:
    """Thermal resistance; SI unit K/W. ISO 80000-5 5-12."""

class ThermalConductance:
    """Thermal conductance; SI unit W/K. ISO 80000-5 5-13."""

class HeatCapacity:
    """Heat capacity; SI unit J/K. ISO 80000-5 5-15; SI-opas 7.3."""

class SpecificHeatCapacity:
    """Specific heat capacity; SI unit J/(kg·K). ISO 80000-5 5-16.1; SI-opas 7.3."""

class SpecificEnergy:
    """Specific energy; SI unit J/kg. ISO 80000-5 5-21.1."""

class SpecificInternalEnergy:
    """Specific internal energy; SI unit J/kg. ISO 80000-5 5-21.2."""

class SpecificEnthalpy:
    """Specific enthalpy; SI unit J/kg. ISO 80000-5 5-21.3."""

class SpecificHelmholtzEnergy:
    """Specific Helmholtz energy; SI unit J/kg. ISO 80000-5 5-21.4."""

class SpecificGibbsEnergy:
    """Specific Gibbs energy; SI unit J/kg. ISO 80000-5 5-21.5."""

class SpecificLatentHeat:
    """Specific latent heat; SI unit J/kg. SI-opas 7.3."""

class SpecificHeatOfFusion:
    """Specific heat of fusion; SI unit J/kg. SI-opas 7.3."""

class SpecificHeatOfVaporization:
    """Specific heat of vaporization; SI unit J/kg. SI-opas 7.3."""

class ElectricCurrent:
    """Electric current; SI unit A. SI-opas 3; SI-opas 7.4."""

class ElectricCharge:
    """Electric charge; SI unit C. SI-opas 3; SI-opas 7.4."""

class ElectricChargeDensity:
    """Electric charge density; SI unit C/m³. SI-opas 7.4."""

class SurfaceDensityOfElectricCharge:
    """Surface density of electric charge; SI unit C/m². SI-opas 7.4."""

class ElectricFieldStrength:
    """Electric field strength; SI unit V/m. SI-opas 7.4."""

class Permittivity:
    """Permittivity; SI unit F/m. SI-opas 7.4."""

class ElectricDipoleMoment:
    """Electric dipole moment; SI unit C·m. SI-opas 7.4."""

class Capacitance:
    """Capacitance; SI unit F. SI-opas 3; SI-opas 7.4."""

class ElectricCurrentDensity:
    """Electric current density; SI unit A/m². SI-opas 7.4."""

class Resistance:
    """Resistance; SI unit Ω. SI-opas 3; SI-opas 7.4."""

class Resistivity:
    """Resistivity; SI unit Ω·m. SI-opas 7.4."""

class Conductance:
    """Conductance; SI unit S. SI-opas 3; SI-opas 7.4."""

class Conductivity:
    """Conductivity; SI unit S/m. SI-opas 7.4."""

class Voltage:
    """Voltage; SI unit V. SI-opas 3; SI-opas 7.4."""

class MagneticFluxDensity:
    """Magnetic flux density; SI unit T. SI-opas 3; SI-opas 7.4."""

class MagneticFlux:
    """Magnetic flux; SI unit Wb. SI-opas 3; SI-opas 7.4."""

class Permeability:
    """Permeability; SI unit H/m. SI-opas 7.4."""

class MagneticMoment:
    """Magnetic moment; SI unit A·m². SI-opas 7.4."""

class Magnetization:
    """Magnetization; SI unit A/m. SI-opas 7.4."""

class Inductance:
    """Inductance; SI unit H. SI-opas 3; SI-opas 7.4."""

class ReactivePower:
    """Reactive power; SI unit var. SI-opas 7.4."""

class ApparentPower:
    """Apparent power; SI unit V·A. SI-opas 7.4."""

class SpectralRadiantEnergyDensityInTermsOfWavelength:
    """Spectral radiant energy density in terms of wavelength; SI unit J/m⁴. ISO 31-6 6-9; ISO 80000-7 7-3.2; SI-opas 7.5."""

class SpectralRadiantFlux:
    """Spectral radiant flux; SI unit W/m. ISO 80000-7 7-4.2; ISO 31-6 6-10."""

class RadiantIntensity:
    """Radiant intensity; SI unit W/sr. ISO 31-6 6-13; ISO 80000-7 7-5.1; SI-opas 7.5."""

class SpectralRadiantIntensity:
    """Spectral radiant intensity; SI unit W/(sr·m). ISO 80000-7 7-5.2; ISO 31-6 6-13."""

class Radiance:
    """Radiance; SI unit W/(sr·m²). ISO 31-6 6-14; ISO 80000-7 7-6.1; SI-opas 7.5."""

class SpectralRadiance:
    """Spectral radiance; SI unit W/(sr·m³). ISO 31-6 6-14; ISO 80000-7 7-6.2."""

class Irradiance:
    """Irradiance; SI unit W/m². ISO 31-6 6-16; ISO 80000-7 0.1; SI-opas 7.5."""

class SpectralIrradiance:
    """Spectral irradiance; SI unit W/m³. ISO 31-6 6-16."""

class StefanBoltzmannConstant:
    """Stefan-Boltzmann constant; SI unit W/(m²·K⁴). ISO 31-6 6-18; ISO 80000-7 7-3.1."""

class FirstRadiationConstant:
    """First radiation constant; SI unit W·m². ISO 31-6 6-19."""

class SecondRadiationConstant:
    """Second radiation constant; SI unit m·K. ISO 31-6 6-20; ISO 80000-7 7-3.2."""

class PhotonFlux:
    """Photon flux; SI unit 1/s. ISO 31-6 6-23; ISO 80000-7 7-20."""

class PhotonIntensity:
    """Photon intensity; SI unit 1/(s·sr). ISO 31-6 6-24; ISO 80000-7 7-21."""

class PhotonRadiance:
    """Photon radiance; SI unit 1/(s·sr·m²). ISO 31-6 6-25."""

class PhotonIrradiance:
    """Photon irradiance; SI unit 1/(s·m²). ISO 31-6 6-27."""

class PhotonExposure:
    """Photon exposure; SI unit 1/m². ISO 31-6 6-28."""

class LuminousIntensity:
    """Luminous intensity; SI unit cd. ISO 31-6 6-29; ISO 80000-7 7-14; SI-opas 3; SI-opas 7.5."""

class SpectralLuminousIntensity:
    """Spectral luminous intensity; SI unit cd/m. ISO 31-6 6-29."""

class LuminousFlux:
    """Luminous flux; SI unit lm. ISO 31-6 6-30; ISO 80000-7 7-13; SI-opas 3; SI-opas 7.5."""

class SpectralLuminousFlux:
    """Spectral luminous flux; SI unit lm/m. ISO 31-6 6-30; ISO 31-6 6-36.2."""

class LuminousEnergy:
    """Luminous energy; SI unit lm·s. ISO 31-6 6-31; ISO 80000-7 7-12; SI-opas 7.5."""

class SpectralLuminousEnergy:
    """Spectral luminous energy; SI unit lm·s/m. ISO 31-6 6-31."""

class Luminance:
    """Luminance; SI unit cd/m². ISO 31-6 6-32; SI-opas 7.5."""

class SpectralLuminance:
    """Spectral luminance; SI unit cd/m³. ISO 31-6 6-32."""

class Illuminance:
    """Illuminance; SI unit lx. ISO 31-6 6-34; SI-opas 3; SI-opas 7.5."""

class SpectralIlluminance:
    """Spectral illuminance; SI unit lx/m. ISO 31-6 6-34."""

class LuminousExposure:
    """Luminous exposure; SI unit lx·s. ISO 31-6 6-35; ISO 80000-7 7-18; SI-opas 7.5."""

class LuminousEfficacyOfRadiation:
    """Luminous efficacy of radiation; SI unit lm/W. ISO 31-6 6-36.1; SI-opas 7.5."""

class LuminousEfficiency:
    """Luminous efficiency; SI unit 1. ISO 31-6 6-37.1; ISO 80000-7 7-10."""

class SpectralLuminousEfficiency:
    """Spectral luminous efficiency; SI unit 1. ISO 31-6 6-37.2; ISO 80000-7 7-10.2; ISO 80000-7 0.3."""

class ScotopicLuminousEfficiency:
    """Scotopic luminous efficiency; SI unit 1. ISO 80000-7 0.4."""

class ScotopicSpectralLuminousEfficiency:
    """Scotopic spectral luminous efficiency; SI unit 1. ISO 80000-7 0.4."""

class ScotopicLuminousEfficacyOfRadiation:
    """Scotopic luminous efficacy of radiation; SI unit lm/W. ISO 80000-7 0.4."""

class ScotopicSpectralLuminousEfficacy:
    """Scotopic spectral luminous efficacy; SI unit lm/W. ISO 80000-7 0.4."""

class ScotopicMaximumLuminousEfficacy:
    """Scotopic maximum luminous efficacy; SI unit lm/W. ISO 80000-7 0.4."""

class ScotopicLuminousEfficacyOfASource:
    """Scotopic luminous efficacy of a source; SI unit lm/W. ISO 80000-7 0.4."""

class ScotopicLuminousEnergy:
    """Scotopic luminous energy; SI unit lm·s. ISO 80000-7 0.4."""

class ScotopicLuminousFlux:
    """Scotopic luminous flux; SI unit lm. ISO 80000-7 0.4."""

class ScotopicLuminousIntensity:
    """Scotopic luminous intensity; SI unit cd. ISO 80000-7 0.4."""

class ScotopicLuminance:
    """Scotopic luminance; SI unit cd/m². ISO 80000-7 0.4."""

class ScotopicIlluminance:
    """Scotopic illuminance; SI unit lx. ISO 80000-7 0.4."""

class ScotopicLuminousExitance:
    """Scotopic luminous exitance; SI unit lm/m². ISO 80000-7 0.4."""

class ScotopicLuminousExposure:
    """Scotopic luminous exposure; SI unit lx·s. ISO 80000-7 0.4."""

class MesopicLuminousEfficiency:
    """Mesopic luminous efficiency; SI unit 1. ISO 80000-7 0.5."""

class MesopicSpectralLuminousEfficiency:
    """Mesopic spectral luminous efficiency; SI unit 1. ISO 80000-7 0.5."""

class MesopicLuminousEfficacyOfRadiation:
    """Mesopic luminous efficacy of radiation; SI unit lm/W. ISO 80000-7 0.5."""

class MesopicSpectralLuminousEfficacy:
    """Mesopic spectral luminous efficacy; SI unit lm/W. ISO 80000-7 0.5."""

class MesopicMaximumLuminousEfficacy:
    """Mesopic maximum luminous efficacy; SI unit lm/W. ISO 80000-7 0.5."""

class MesopicLuminousEfficacyOfASource:
    """Mesopic luminous efficacy of a source; SI unit lm/W. ISO 80000-7 0.5."""

class MesopicLuminousEnergy:
    """Mesopic luminous energy; SI unit lm·s. ISO 80000-7 0.5."""

class MesopicLuminousFlux:
    """Mesopic luminous flux; SI unit lm. ISO 80000-7 0.5."""

class MesopicLuminousIntensity:
    """Mesopic luminous intensity; SI unit cd. ISO 80000-7 0.5."""

class MesopicLuminance:
    """Mesopic luminance; SI unit cd/m². ISO 80000-7 0.5."""

class MesopicIlluminance:
    """Mesopic illuminance; SI unit lx. ISO 80000-7 0.5."""

class MesopicLuminousExitance:
    """Mesopic luminous exitance; SI unit lm/m². ISO 80000-7 0.5."""

class MesopicLuminousExposure:
    """Mesopic luminous exposure; SI unit lx·s. ISO 80000-7 0.5."""

class LinearAttenuationCoefficient:
    """Linear attenuation coefficient; SI unit 1/m. ISO 31-6 6-42.1; SI-opas 7.8."""

class MassAttenuationCoefficient:
    """Mass attenuation coefficient; SI unit m²/kg. ISO 31-6 6-42.1."""

class LinearAbsorptionCoefficient:
    """Linear absorption coefficient; SI unit 1/m. ISO 31-6 6-42.2."""

class MolarAbsorptionCoefficient:
    """Molar absorption coefficient; SI unit m²/mol. ISO 31-6 6-43."""

class LensPower:
    """Lens power; SI unit 1/m. ISO 31-6 6-46; SI-opas 7.5."""

class LogarithmicFrequencyInterval:
    """Logarithmic frequency interval; SI unit oct. SI-opas 7.6; SI-opas 3."""

class SoundPressureLevel:
    """Sound pressure level; SI unit Np. SI-opas 7.6."""

class SoundPowerLevel:
    """Sound power level; SI unit Np. SI-opas 7.6."""

class SoundReductionIndex:
    """Sound reduction index; SI unit Np. SI-opas 7.6."""

class AmountOfSubstance:
    """Amount of substance; SI unit mol. SI-opas 3; SI-opas 7.7."""

class AvogadroConstant:
    """Avogadro constant; SI unit 1/mol. SI-opas 7.7."""

class MolarMass:
    """Molar mass; SI unit kg/mol. SI-opas 7.7."""

class MolarVolume:
    """Molar volume; SI unit m³/mol. SI-opas 7.7."""

class MolarHeatCapacity:
    """Molar heat capacity; SI unit J/(mol·K). SI-opas 7.7."""

class NumberDensity:
    """Number density; SI unit 1/m³. SI-opas 7.7."""

class FaradayConstant:
    """Faraday constant; SI unit C/mol. SI-opas 7.7."""

class AmountOfSubstanceConcentration:
    """Amount-of-substance concentration; SI unit mol/m³. ISO 31-6 6-43; SI-opas 7.7."""

class Molality:
    """Molality; SI unit mol/kg. SI-opas 7.7."""

class CatalyticActivity:
    """Catalytic activity; SI unit kat. SI-opas 3; SI-opas 7.7."""

class RydbergConstant:
    """Rydberg constant; SI unit 1/m. SI-opas 7.8."""

class DecayConstant:
    """Decay constant; SI unit 1/s. SI-opas 7.8."""

class Activity:
    """Activity; SI unit Bq. SI-opas 3; SI-opas 7.8."""

class SpecificActivity:
    """Specific activity; SI unit Bq/kg. SI-opas 7.8."""

class ActivityDensity:
    """Activity density; SI unit Bq/m³. SI-opas 7.8."""

class ParticleFluenceRate:
    """Particle fluence rate; SI unit 1/(m²·s). SI-opas 7.8."""

class ParticleCurrentDensity:
    """Particle current density; SI unit 1/(m²·s). SI-opas 7.8."""

class AbsorbedDose:
    """Absorbed dose; SI unit Gy. SI-opas 3; SI-opas 7.8."""

class DoseEquivalent:
    """Dose equivalent; SI unit Sv. SI-opas 3; SI-opas 7.8."""

class Exposure:
    """Exposure; SI unit C/kg. SI-opas 7.8."""

class StorageCapacity:
    """Storage capacity; SI unit bit. IEC 80000-13."""

class BitRate:
    """Bit rate; SI unit bit/s. IEC 80000-13."""

class EarthquakeMagnitude:
    """Earthquake magnitude; an ordinal scale with no unit. SI-opas 7.10."""

class RockwellHardness:
    """Rockwell hardness; an ordinal scale with no unit. SI-opas 7.10."""

class BrinellHardness:
    """Brinell hardness; an ordinal scale with no unit. SI-opas 7.10."""

class VickersHardness:
    """Vickers hardness; an ordinal scale with no unit. SI-opas 7.10."""

class KnoopHardness:
    """Knoop hardness; an ordinal scale with no unit. SI-opas 7.10."""

class ShoreHardness:
    """Shore hardness; an ordinal scale with no unit. SI-opas 7.10."""

class IRHDHardness:
    """IRHD hardness; an ordinal scale with no unit. SI-opas 7.10."""

Angle = PlaneAngle
Breadth = Length
Width = Length
Height = Length
Thickness = Length
Radius = Length
Diameter = Length
PathLength = Length
LengthOfPath = Length
ArcLength = Length
Distance = Length
CartesianCoordinate = Length
CartesianCoordinates = Length
RadiusOfCurvature = Length
RadialDistance = Length
PositionVector = Length
Position = Length
Displacement = Length
BulkVolume = Volume
LooseVolume = Volume
SolidVolume = Volume
Duration = Time
TimeInterval = Time
Period = Time
PeriodDuration = Time
TimeConstant = Time
Velocity = Speed
SpeedOfPropagationOfWaves = Speed
WaveSpeed = Speed
AccelerationOfFreeFall = Acceleration
AccelerationDueToGravity = Acceleration
StandardAccelerationOfFreeFall = Acceleration
StandardGravity = Acceleration
AngularDisplacement = PlaneAngle
RotationalDisplacement = PlaneAngle
NumberOfEntities = Dimensionless
Count = Dimensionless
NumberOfParticles = Dimensionless
Rotation = Dimensionless
NumberOfRevolutions = Dimensionless
RotationalFrequency = Frequency
AngularFrequency = AngularVelocity
Pulsatance = AngularVelocity
Wavelength = Length
WavelengthInVacuum = Length
Repetency = Wavenumber
WavenumberInVacuum = Wavenumber
AngularRepetency = AngularWavenumber
PropagationVector = AngularWavenumber
InertialMass = Mass
GravitationalMass = Mass
Density = MassDensity
VolumicMass = MassDensity
BulkDensity = MassDensity
SolidDensity = MassDensity
GrainDensity = MassDensity
SurfaceDensity = SurfaceMassDensity
AreicMass = SurfaceMassDensity
LinearDensity = LinearMassDensity
LineicMass = LinearMassDensity
LinearMomentum = Momentum
Weight = Force
NormalForce = Force
KineticFrictionForce = Force
DynamicFrictionForce = Force
MaximumStaticFrictionForce = Force
NewtonianConstantOfGravitation = GravitationalConstant
Impulse = Momentum
MassMomentOfInertia = MomentOfInertia
MomentOfMomentum = AngularMomentum
MomentOfForce = Torque
AngularImpulse = AngularMomentum
AbsolutePressure = Pressure
GaugePressure = Pressure
ExcessPressure = Pressure
Stress = Pressure
NormalStress = Pressure
ShearStress = Pressure
LinearStrain = Dimensionless
RelativeElongation = Dimensionless
RelativeLinearStrain = Dimensionless
ShearStrain = Dimensionless
VolumeStrain = Dimensionless
BulkStrain = Dimensionless
RelativeVolumeStrain = Dimensionless
ModulusOfElasticity = Pressure
YoungModulus = Pressure
YoungsModulus = Pressure
ShearModulus = Pressure
ModulusOfRigidity = Pressure
BulkModulus = Pressure
ModulusOfCompression = Pressure
KineticFrictionFactor = Dimensionless
DynamicFrictionFactor = Dimensionless
CoefficientOfKineticFriction = Dimensionless
StaticFrictionFactor = Dimensionless
CoefficientOfStaticFriction = Dimensionless
ShearRate = VelocityGradient
Viscosity = DynamicViscosity
KineticEnergy = Energy
PotentialEnergy = Energy
MechanicalEnergy = Energy
Work = Energy
MechanicalWork = Energy
VolumicEnergy = EnergyDensity
Efficiency = Dimensionless
MechanicalEfficiency = Dimensionless
Action = AngularMomentum
ThermodynamicTemperature = Temperature
AbsoluteTemperature = Temperature
FahrenheitTemperature = CelsiusTemperature
TemperatureInterval = TemperatureDifference
InternationalKelvinTemperature = Temperature
ITS90Temperature = Temperature
InternationalCelsiusTemperature = CelsiusTemperature
ITS90CelsiusTemperature = CelsiusTemperature
CubicExpansionCoefficient = LinearExpansionCoefficient
VolumeExpansionCoefficient = LinearExpansionCoefficient
RelativePressureCoefficient = LinearExpansionCoefficient
IsothermalCompressibility = Compressibility
IsentropicCompressibility = Compressibility
Heat = Energy
AmountOfHeat = Energy
QuantityOfHeat = Energy
HeatFlowRate = Power
ThermalPower = Power
DensityOfHeatFlowRate = Irradiance
AreicHeatFlowRate = Irradiance
HeatFluxDensity = Irradiance
ThermalTransmittance = CoefficientOfHeatTransfer
UValue = CoefficientOfHeatTransfer
SurfaceCoefficientOfHeatTransfer = CoefficientOfHeatTransfer
CoefficientOfThermalInsulance = ThermalInsulance
RValue = ThermalInsulance
ThermalDiffusivity = KinematicViscosity
MassicHeatCapacity = SpecificHeatCapacity
SpecificHeatCapacityAtConstantPressure = SpecificHeatCapacity
IsobaricSpecificHeatCapacity = SpecificHeatCapacity
SpecificHeatCapacityAtConstantVolume = SpecificHeatCapacity
IsochoricSpecificHeatCapacity = SpecificHeatCapacity
SpecificHeatCapacityAtSaturation = SpecificHeatCapacity
SpecificHeatCapacityAtSaturatedVapourPressure = SpecificHeatCapacity
RatioOfSpecificHeatCapacities = Dimensionless
HeatCapacityRatio = Dimensionless
IsentropicExponent = Dimensionless
Entropy = HeatCapacity
SpecificEntropy = SpecificHeatCapacity
MassicEntropy = SpecificHeatCapacity
InternalEnergy = Energy
ThermodynamicEnergy = Energy
Enthalpy = Energy
HelmholtzEnergy = Energy
HelmholtzFunction = Energy
HelmholtzFreeEnergy = Energy
GibbsEnergy = Energy
GibbsFunction = Energy
GibbsFreeEnergy = Energy
MassicEnergy = SpecificEnergy
SpecificThermodynamicEnergy = SpecificInternalEnergy
SpecificHelmholtzFunction = SpecificHelmholtzEnergy
SpecificHelmholtzFreeEnergy = SpecificHelmholtzEnergy
SpecificGibbsFunction = SpecificGibbsEnergy
SpecificGibbsFreeEnergy = SpecificGibbsEnergy
MassieuFunction = HeatCapacity
PlanckFunction = HeatCapacity
LatentHeat = Energy
HeatOfFusion = Energy
HeatOfVaporization = Energy
MassConcentrationOfWater = MassDensity
MassConcentrationOfWaterAtSaturation = MassDensity
MassConcentrationOfWaterVapour = MassDensity
AbsoluteHumidity = MassDensity
MassConcentrationOfWaterVapourAtSaturation = MassDensity
MassRatioOfWaterToDryMatter = Dimensionless
MassRatioOfWaterToDryMatterAtSaturation = Dimensionless
MassRatioOfWaterVapourToDryGas = Dimensionless
MixingRatio = Dimensionless
HumidityRatio = Dimensionless
MassRatioOfWaterVapourToDryGasAtSaturation = Dimensionless
MassFractionOfWater = Dimensionless
MassFractionOfDryMatter = Dimensionless
SpecificHumidity = Dimensionless
WaterVapourContent = Dimensionless
PartialPressure = Pressure
SaturationVapourPressure = Pressure
PartialPressureAtSaturation = Pressure
RelativeHumidity = Dimensionless
RelativePartialPressure = Dimensionless
RelativeMassConcentrationOfVapour = Dimensionless
RelativeMassRatioOfVapour = Dimensionless
DewPointTemperature = Temperature
DewPoint = Temperature
Current = ElectricCurrent
Charge = ElectricCharge
VolumicElectricCharge = ElectricChargeDensity
ChargeDensity = ElectricChargeDensity
AreicElectricCharge = SurfaceDensityOfElectricCharge
SurfaceChargeDensity = SurfaceDensityOfElectricCharge
ElectricConstant = Permittivity
PermittivityOfVacuum = Permittivity
VacuumElectricPermittivity = Permittivity
RelativePermittivity = Dimensionless
ElectricPolarization = SurfaceDensityOfElectricCharge
ElectricSusceptibility = Dimensionless
ElectricFluxDensity = SurfaceDensityOfElectricCharge
ElectricDisplacement = SurfaceDensityOfElectricCharge
ElectricFlux = ElectricCharge
ElectricFieldEnergy = Energy
ElectricFieldEnergyDensity = EnergyDensity
CapacitorEnergy = Energy
CurrentDensity = ElectricCurrentDensity
AreicElectricCurrent = ElectricCurrentDensity
DisplacementCurrent = ElectricCurrent
ElectricResistance = Resistance
ElectricConductance = Conductance
ElectricConductivity = Conductivity
ElectricPotential = Voltage
ElectricPotentialDifference = Voltage
PotentialDifference = Voltage
ElectricTension = Voltage
SourceVoltage = Voltage
SourceTension = Voltage
VoltageDrop = Voltage
RmsVoltage = Voltage
EffectiveVoltage = Voltage
RmsCurrent = ElectricCurrent
EffectiveCurrent = ElectricCurrent
LinkedFlux = MagneticFlux
TotalMagneticFlux = MagneticFlux
FluxLinkage = MagneticFlux
MagneticConstant = Permeability
PermeabilityOfVacuum = Permeability
VacuumMagneticPermeability = Permeability
RelativePermeability = Dimensionless
MagneticAreaMoment = MagneticMoment
MagneticFieldStrength = Magnetization
MagnetomotiveForce = ElectricCurrent
CirculationOfMagneticFieldStrength = ElectricCurrent
MagneticFieldEnergy = Energy
MagneticFieldEnergyDensity = EnergyDensity
SelfInductance = Inductance
MutualInductance = Inductance
InductorEnergy = Energy
CoilEnergy = Energy
ElectricEnergy = Energy
ElectricalEnergy = Energy
ElectricPower = Power
InstantaneousPower = Power
PhaseDifference = PlaneAngle
Impedance = Resistance
ComplexImpedance = Resistance
ModulusOfImpedance = Resistance
ApparentImpedance = Resistance
Reactance = Resistance
ActivePower = Power
ComplexPower = ApparentPower
PowerFactor = Dimensionless
SpeedOfLightInVacuum = Speed
SpeedOfLight = Speed
VelocityOfElectromagneticWavesInVacuum = Speed
SpeedOfLightInAMedium = Speed
RefractiveIndex = Dimensionless
RelativeRefractiveIndex = Dimensionless
ComplexRefractiveIndex = Dimensionless
SpectralAbsorptionIndex = Dimensionless
ImaginaryRefractiveIndex = Dimensionless
Refractivity = Dimensionless
RadiantEnergy = Energy
SpectralRadiantEnergy = Force
RadiantEnergyDensity = EnergyDensity
SpectralRadiantEnergyDensity = SpectralRadiantEnergyDensityInTermsOfWavelength
SpectralConcentrationOfRadiantEnergyDensity = SpectralRadiantEnergyDensityInTermsOfWavelength
SpectralRadiantEnergyDensityInTermsOfWavenumber = SurfaceTension
RadiantFlux = Power
RadiantPower = Power
RadiantEnergyFlux = Power
SpectralRadiantPower = SpectralRadiantFlux
RadiantEnergyFluence = SurfaceTension
RadiantFluence = SurfaceTension
RadiantEnergyFluenceRate = Irradiance
RadiantFluenceRate = Irradiance
SpectralRadiantEnergyFluenceRate = SpectralIrradiance
RadiantFluxDensity = Irradiance
RadiantExitance = Irradiance
RadiantEmittance = Irradiance
SpectralRadiantExitance = SpectralIrradiance
RadiantExposure = SurfaceTension
Emissivity = Dimensionless
SpectralEmissivity = Dimensionless
EmissivityAtASpecifiedWavelength = Dimensionless
DirectionalSpectralEmissivity = Dimensionless
PhotonNumber = Dimensionless
NumberOfPhotons = Dimensionless
PhotonEnergy = Energy
PhotonLuminance = PhotonRadiance
PhotonExitance = PhotonIrradiance
QuantityOfLight = LuminousEnergy
LuminousExitance = Illuminance
LuminousEmittance = Illuminance
SpectralLuminousExitance = SpectralIlluminance
LightExposure = LuminousExposure
LuminousEfficacy = LuminousEfficacyOfRadiation
SpectralLuminousEfficacy = LuminousEfficacyOfRadiation
LuminousEfficacyAtASpecifiedWavelength = LuminousEfficacyOfRadiation
MaximumLuminousEfficacy = LuminousEfficacyOfRadiation
MaximumSpectralLuminousEfficacy = LuminousEfficacyOfRadiation
LuminousEfficacyOfASource = LuminousEfficacyOfRadiation
LuminousEfficiencyAtASpecifiedWavelength = SpectralLuminousEfficiency
AdaptationLevel = Dimensionless
MesopicAdaptationCoefficient = Dimensionless
CIEColourMatchingFunctions = Dimensionless
CIEColorimetricFunctions = Dimensionless
CIESpectralTristimulusValues = Dimensionless
ChromaticityCoordinates = Dimensionless
TrichromaticCoordinates = Dimensionless
ColourStimulusFunction = Dimensionless
RelativeSpectralPowerDistribution = Dimensionless
SpectralAbsorptance = Dimensionless
SpectralAbsorptionFactor = Dimensionless
SpectralReflectance = Dimensionless
SpectralReflectionFactor = Dimensionless
SpectralTransmittance = Dimensionless
SpectralTransmissionFactor = Dimensionless
SpectralRadianceFactor = Dimensionless
Absorptance = Dimensionless
Reflectance = Dimensionless
Transmittance = Dimensionless
RadianceFactor = Dimensionless
OpticalDensity = Dimensionless
TransmittanceOpticalDensity = Dimensionless
LinearExtinctionCoefficient = LinearAttenuationCoefficient
AttenuationCoefficient = LinearAttenuationCoefficient
MassAbsorptionCoefficient = MassAttenuationCoefficient
ObjectDistance = Length
ImageDistance = Length
FocalDistance = Length
FocalLength = Length
Vergence = LensPower
OpticalPowerOfALens = LensPower
LogarithmicFrequencyRange = LogarithmicFrequencyInterval
StaticPressure = Pressure
SoundPressure = Pressure
SpeedOfSound = Speed
SoundEnergy = Energy
SoundEnergyDensity = EnergyDensity
SoundPower = Power
SoundIntensity = Irradiance
DissipationFactorForSoundPower = Dimensionless
SoundDissipance = Dimensionless
ReflectionFactorForSoundPower = Dimensionless
SoundReflectance = Dimensionless
TransmissionFactorForSoundPower = Dimensionless
SoundTransmittance = Dimensionless
AbsorptionFactorForSoundPower = Dimensionless
SoundAbsorbance = Dimensionless
SoundTransmissionLoss = SoundReductionIndex
ReverberationTime = Time
RelativeAtomicMass = Dimensionless
RelativeMolecularMass = Dimensionless
ParticleConcentration = NumberDensity
VolumicNumberOfEntities = NumberDensity
MolarGasConstant = MolarHeatCapacity
GasConstant = MolarHeatCapacity
BoltzmannConstant = HeatCapacity
ElementaryCharge = ElectricCharge
MassConcentration = MassDensity
MassFraction = Dimensionless
AmountConcentration = AmountOfSubstanceConcentration
MolarConcentration = AmountOfSubstanceConcentration
AmountOfSubstanceFraction = Dimensionless
MoleFraction = Dimensionless
AmountFraction = Dimensionless
VolumeFraction = Dimensionless
PH = Dimensionless
ActivityOfSolute = Dimensionless
RelativeActivityOfSolute = Dimensionless
AtomicNumber = Dimensionless
ProtonNumber = Dimensionless
NeutronNumber = Dimensionless
NucleonNumber = Dimensionless
MassNumber = Dimensionless
ElectronMass = Mass
AtomicMassConstant = Mass
UnifiedAtomicMassConstant = Mass
AtomicMass = Mass
NuclidicMass = Mass
PlanckConstant = AngularMomentum
ReducedPlanckConstant = AngularMomentum
BohrRadius = Length
RydbergEnergy = Energy
IonizationEnergyOfHydrogenInTheBohrModel = Energy
Spin = AngularMomentum
SpinQuantumNumber = Dimensionless
PrincipalQuantumNumber = Dimensionless
OrbitalAngularMomentumQuantumNumber = Dimensionless
AzimuthalQuantumNumber = Dimensionless
MagneticQuantumNumber = Dimensionless
SpinMagneticQuantumNumber = Dimensionless
MassDefect = Mass
BindingEnergy = Energy
DisintegrationConstant = DecayConstant
MeanLifetime = Time
MeanLife = Time
MeanDurationOfLife = Time
HalfLife = Time
Radioactivity = Activity
MassicActivity = SpecificActivity
VolumicActivity = ActivityDensity
ActivityConcentration = ActivityDensity
CrossSection = Area
TotalCrossSection = Area
ParticleFluence = PhotonExposure
RadiantEnergyOfIonizingRadiation = Energy
EnergyFluence = SurfaceTension
EnergyFluenceRate = Irradiance
ParticleCurrent = ParticleCurrentDensity
HalfValueThickness = Length
LinearStoppingPower = Force
TotalLinearStoppingPower = Force
MeanLinearRange = Length
EnergyImparted = Energy
ExposureToIonizingRadiation = Exposure
ReynoldsNumber = Dimensionless
MachNumber = Dimensionless
DataSize = StorageCapacity
DataRate = BitRate
RichterMagnitude = EarthquakeMagnitude
InternationalRubberHardnessDegree = IRHDHardness
