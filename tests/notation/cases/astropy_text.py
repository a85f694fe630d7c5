from astropy import units as u
from astropy.table import Column


def mistakes(x, header, column):
    u.Unit("meters")  # unknown-unit: meter
    u.Unit("microns")  # unknown-unit: micron
    u.Unit("Nm")  # unknown-unit: N m
    u.Unit("kWh")  # unknown-unit: kW h
    u.Unit("degC")  # unknown-unit: deg_C
    u.Unit("km/sec")  # unknown-unit: km/s
    u.Unit("ergs/s")  # unknown-unit: erg/s
    u.Unit("ft")  # unknown-unit
    x * u.meters  # unknown-unit: meter
    x * u.degrees  # unknown-unit: degree
    x * u.mile  # unknown-unit
    u.Unit("Kelvin/KM")  # unit-case: Kelvin/km
    u.Unit("mjy")  # unit-case: mJy
    x * u.kev  # unit-case: keV
    u.Unit("MPa m**0.5")  # malformed-unit: MPa m**(0.5)
    u.Unit("m^{-2}")  # malformed-unit: m^-2
    u.Unit("erg/cm2/s/A")  # misread-unit: erg/cm2/s/angstrom
    u.Unit("mph")  # misread-unit
    u.Unit("deg C")  # misread-unit: deg_C
    u.Unit("ms-1")  # misread-unit: m s-1
    u.Unit("kms-1")  # unknown-unit: km s-1
    pressure = x * u.mb  # misread-unit: mbar
    wavelength = 5000 * u.A  # misread-unit: angstrom
    age = 13.8 * u.Gy  # misread-unit: Gyr
    temperature = 20 * u.C  # misread-unit: deg_C
    momentum = u.Quantity(x, "m/s*kg")  # ambiguous-solidus: m*kg/s
    header["BUNIT"] = "erg/A/s/cm2"  # misread-unit: erg/angstrom/s/cm2
    header["BUNIT"] = ("Jansky/Beam", "flux")  # unit-case: Jansky/beam
    u.m.is_equivalent("Km")  # unit-case: km
    Column(x, unit="Km/s")  # unit-case: km/s


def correct(x, header):
    current = 5 * u.A
    u.Unit("J/kg*K"), u.Unit("erg/cm2/s/AA"), u.Unit("km/s/Mpc"), u.Unit("mag(AB)"), u.Unit("deg_C"), u.Unit("A/m2")
    u.imperial.mile, u.spectral(), u.UnitsError, u.dimensionless_unscaled, u.ABmag, u.physical, u.Quantity("nan cm")
    header["BUNIT"] = "count"
    header["BUNIT"] = "ADU"
    header["CUNIT1"] = "deg"
