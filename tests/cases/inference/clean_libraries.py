"""Correct code in the habits of scientific libraries."""

import math

import astropy.units as u
import numpy as np


def particles(model, orbit, k, a):
    mass = 5 * u.TeV
    model(mass=mass, energy=100 * u.g)
    R_sec = orbit.R.to_value(u.km)
    rate = (np.sqrt(k / a**3) * u.one).to(1 / u.s)
    return R_sec, rate


def final_time(t_f):
    return t_f << u.s


def table_columns(table):
    table["ra"] = np.arange(3) * u.deg
    return table["ra"][0] + 266.5


def relabelled(image):
    image += 100 * u.cm**2
    image._unit = u.one
    image += 4


def containment(rad, max_rad=30, search_rad=45):
    """The fraction inside a radius."""
    return rad * u.deg, max_rad, search_rad


def is_resolved(radius_km, step_m):
    return radius_km * 1000 < 2 * step_m


def dry_bulb(t_db, node_degree):
    return math.log(t_db + 273.15), 1 - 1 / node_degree


def rotor(voltage_v, kv_rads_per_sec_per_volt):
    speed = voltage_v * kv_rads_per_sec_per_volt
    return speed


def stamps(data, parts, days, nsecs):
    text = data["year"].astype(str) + parts["day"] + parts["hour"] + parts["seconds"]
    return text, days.astype("timedelta64[D]") + nsecs.astype("timedelta64[ns]")


def samples():
    return np.sin(0.78 * np.arange(27))


def arc(length):
    """Convert a length.

    :returns: Distance in degrees as a floating point number.
    """


def response(limits):
    """Evaluate a system.

    :param limits: The range, in rad/s.
    """


def plot(limits, costs, price_kg):
    """Draw a response.

    :param limits: If Hz=True the limits are in Hz otherwise in rad/s.
    :param costs: Prices indexed by power (W).
    """
    arc_deg = arc(3)
    return response(limits), costs + price_kg, arc_deg


def cooling(speed, units="SI"):
    """The cooling effect.

    :param speed: Air speed [m/s].
    """


def is_critical(upstream, downstream):
    """Whether the flow is choked.

    :param upstream: Pressure [Pa].
    :param downstream: Pressure [Pa].
    """


def valve(inlet_pa, outlet_pa, draught_mps):
    cooling(draught_mps * 3.281, units="IP")
    cooling(draught_mps * 3.281)  # expect: scale
    is_critical(inlet_pa / 1000, outlet_pa)  # expect: scale
    return is_critical(inlet_pa / 1000, outlet_pa / 1000)


def projection(create):
    area = create("disk", {"proj": "geos", "units": "m"})
    return area, {"RADIANCE": "mW.cm-2.sr-1.micron-1"}


def factors_from_a_library(length_km, ureg):
    factor = (1 * u.km).to(u.m).value
    length_m = length_km * factor
    length_m = length_km * ureg.Quantity(1, "km").m_as("m")
    speed_mps = length_km * (1 * u.km / u.h).to_value(u.m / u.s)
    length_m = (3 * u.km).to(u.mm).value  # expect: scale
    return length_m, speed_mps


def rates_of_angles(yaw_deg_s, spin_rad_s, length_km):
    yaw_rad_s = math.radians(yaw_deg_s)
    spin_deg_s = np.degrees(spin_rad_s)
    spin_rad_s = np.radians(yaw_rad_s)  # expect: angle
    math.radians(length_km)  # expect: dimension
    return spin_deg_s


def sizes_of_units(pi):
    deg = pi / 180
    tilt = 30 * deg
    return math.sin(2 * tilt)


def words_that_are_no_units(m, days, weeks, d_lnphi_dPs, mass_kg, end):
    spline_knots = [3.5, 4.7] * u.AA
    mrad = math.radians(m)
    days_in_past_years = days
    cm_to_km = 1e30
    end.compare(timeout_s=end.get_Ms())
    return spline_knots, mrad, days_in_past_years, weeks == days == 0, d_lnphi_dPs + mass_kg, cm_to_km


def spelled_prefixes(delayMilliSeconds, header):
    delay_ms = delayMilliSeconds
    peak_uv = header["MaxValueMicroVolt"]
    delay_s = delayMilliSeconds  # expect: scale
    return delay_ms, peak_uv, delay_s


def level(pressure):
    """Interpolate.

    :param pressure: The level [hPa].
    """


def sounding(base, p6km, coefficient):
    """Lift a parcel.

    :param base: Its pressure (mb).
    :param coefficient: In kg ** 0.5 / mol ** 0.5.
    """
    return level(base), level(p6km), u.Quantity(coefficient, "kg(1/2) / mol(1/2)")


def images(cube, scale, phase, ureg, terms):
    shift = (scale * 0.5 * u.pixel).to(u.m)
    brightness = cube.to(u.Jy / u.pix).to(u.K)
    return shift, brightness, np.cos(phase) * u.deg, (ureg.R * terms.total()).to("J/K")


def frames(gCM, EpiCM, betaCM, height_lb, height_ub, hub_meters, cost_mw):
    cost_kw = cost_mw / 1000
    molar_mass = u.Quantity(0.029, "kg/mol")
    energy = 3 / u.cm
    return gCM * (EpiCM + gCM * betaCM), hub_meters - height_lb, height_ub, cost_kw, molar_mass, energy


def separation(latitude, deg=True):
    """The angle from the pole.

    :param latitude: In degrees.
    """
    return latitude > math.pi / 2, 360 + np.radians(latitude) if deg else 0


def bearing(check_units):
    @check_units
    def build(pivot):
        """A pad.

        :param pivot: Its angle, in degrees.
        """
        return np.cos(pivot)

    return build


W_TO_KW = 1000
KW_TO_MW = 1000  # expect: scale


def inverted_constants(power, stamps, day):
    minute = np.array(stamps, dtype="timedelta64[m]")
    return power / W_TO_KW, power * KW_TO_MW, minute + day.hour


def one_mistake(backoff_ms, limit_hours, wait):
    retry_ms = backoff_ms / 1000  # expect: scale
    wait(timeout_s=retry_ms, delay_ms=retry_ms)
    return retry_ms + limit_hours  # expect: scale


def extremes(mass_kg):
    return ((mass_kg * 1e49) ** 6) ** 6, (1e-120 * mass_kg) ** -5


def declination(day, latitude):
    """The sun's position.

    Parameters
    ----------
    latitude (degrees) : float
        Of the observer.

    Returns
    -------
    declination (radians) : float
        Between -23.45 and 23.45 (degrees).
    """
    math.sin(latitude)  # expect: angle
    return np.deg2rad(day)


def volumes(FLUID_OUNCE_TO_CUBIC_METER, cup_fl_oz, cup_ml, mass_kg):
    return mass_kg + FLUID_OUNCE_TO_CUBIC_METER, cup_fl_oz + cup_ml


def formats(moment):
    return moment.to_value("iso_custom_20489")
