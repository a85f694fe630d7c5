"""Mistakes of the kinds that public bug reports describe."""

import datetime as dt
import math
import time
import timeit
from datetime import datetime, timedelta, timezone
from math import asin, cos, radians, sin, sqrt
from time import perf_counter, sleep
from urllib.request import urlopen

import numpy
import numpy as np
import scipy.constants as sc
from scipy import signal
from scipy.constants import Boltzmann, c, h, k, sigma

EARTH_RADIUS_KM = 6371.0
RETRY_DELAY_SECONDS = 5
MS_TO_KMH = 3.6
KMH_TO_MS = 3.6  # expect: scale
INCH_TO_MM = 2.54  # expect: scale
FT_TO_M = 1 / 0.3048  # expect: scale
HPA_TO_PA = 1000  # expect: scale
NS_PER_MS = 1000  # expect: scale
MICROSECONDS_PER_SECOND = 1e6
KELVIN_TO_CELSIUS = -273.15
METERS_TO_FEET: float = 32.8084  # expect: scale


def haversine(lat1, lon1, lat2, lon2):
    phi1, phi2 = radians(lat1), radians(lat2)
    dlon = lon2 - lon1
    a = sin((phi2 - phi1) / 2) ** 2 + cos(lat1) * cos(phi2) * sin(radians(dlon) / 2) ** 2  # expect: angle
    return 2 * EARTH_RADIUS_KM * asin(sqrt(a))


def haversine_mapped(lat1_deg, lon1_deg, lat2_deg, lon2_deg, limit_m):
    lat1, lon1, lat2, lon2 = map(radians, [lat1_deg, lon1_deg, lat2_deg, lon2_deg])
    a = sin((lat2 - lat1) / 2) ** 2 + cos(lat1) * cos(lat2) * sin((lon2 - lon1) / 2) ** 2
    print(sin(radians(lat1)))  # expect: angle
    distance = EARTH_RADIUS_KM * 2 * asin(sqrt(a))
    return distance < limit_m  # expect: scale


def twin_first(zenith):
    projected = np.cos(zenith)
    return projected * np.sin(np.deg2rad(zenith))  # expect: angle


def twin_by_factor(tilt):
    tilt_r = tilt * np.pi / 180
    return np.cos(tilt_r) * np.sin(tilt)  # expect: angle


def twin_of_attribute(site):
    lat_r = np.radians(site.latitude)
    return np.cos(lat_r) + np.sin(site.latitude)  # expect: angle


def twin_of_key(row):
    lat_r = np.radians(row["latitude"])
    return np.cos(lat_r) + np.sin(row["latitude"])  # expect: angle


def literals(side):
    print(side * math.tan(45))  # expect: angle
    print(side * numpy.sin(-60.0))  # expect: angle
    print(side * math.cos(22.5))  # expect: angle
    print(side * math.sin(0.5), math.cos(3.14159), math.sin(30 * math.pi / 180))


class Heartbeat:
    DEFAULT_INTERVAL_MS = 250

    def __init__(self, ttl: timedelta, interval_ms=DEFAULT_INTERVAL_MS):
        self.interval_ms = interval_ms
        self.started = perf_counter()
        self.ttl = ttl
        self.last_seen = time.time()

    def wait(self):
        sleep(self.interval_ms)  # expect: scale
        sleep(self.DEFAULT_INTERVAL_MS * 1000)  # expect: scale
        sleep(self.interval_ms * 0.001)

    def due(self):
        return time.time() - self.last_seen > self.interval_ms  # expect: scale

    def report(self, metrics):
        elapsed_ms = perf_counter() - self.started  # expect: scale
        elapsed_ms = int((perf_counter() - self.started) * 1000)
        elapsed_us = round((perf_counter() - self.started) * 1000, 2)  # expect: scale
        metrics.timing(duration_ms=self.ttl.total_seconds())  # expect: scale
        metrics.timing(duration_ms=self.ttl.microseconds)  # expect: scale
        metrics.timing(duration_ms=self.ttl.seconds * 1000 + self.ttl.microseconds // 1000)
        print(timedelta(RETRY_DELAY_SECONDS))  # expect: scale
        print(dt.timedelta(minutes=RETRY_DELAY_SECONDS))  # expect: scale
        print(dt.timedelta(0, RETRY_DELAY_SECONDS), timedelta(microseconds=elapsed_us))
        print(timedelta(microseconds=elapsed_ms))  # expect: scale
        urlopen("/", timeout=self.interval_ms)  # expect: scale


def stamps(event, created_ms, start, end):
    print(datetime.fromtimestamp(created_ms, timezone.utc))  # expect: scale
    print(datetime.utcfromtimestamp(event["timestamp_ms"]))  # expect: scale
    print(datetime.now().timestamp() - created_ms)  # expect: scale
    print(time.time_ns() / 1e6 - created_ms, time.time_ns() // 1_000_000 - created_ms)
    print(time.time_ns() / 1e3 - created_ms)  # expect: scale
    span_hours = (end - start).total_seconds() / 60  # expect: scale
    span_hours = (end - start).seconds / 3600
    span_minutes = (end - start).days * 24 + (end - start).seconds / 60  # expect: scale
    print(start.hour + start.minute / 60 + start.second / 60)  # expect: scale
    print(start.hour * 3600 + start.minute + start.second)  # expect: scale
    print(start.second + start.microsecond / 1000)  # expect: scale
    took_ms = timeit.default_timer() - timeit.default_timer()  # expect: scale
    return span_hours, span_minutes, took_ms


def pressure_at(height, temperature):
    """Pressure of an isothermal column.

    Parameters
    ----------
    height : array_like
        Height above ground, in km.
    temperature : float
        Air temperature in degrees Celsius.

    Returns
    -------
    float
        Thermal energy of one molecule in joules.
    """
    return k * temperature  # expect: offset


def photon_energy(wavelength):
    """Energy of one photon.

    :param wavelength: Wavelength [nm]
    :return: Energy [J]
    """
    return h * c / wavelength  # expect: scale


def photon_energy_fixed(wavelength):
    """Energy of one photon.

    :param wavelength: Wavelength [nm]
    :return: Energy [eV]
    """
    return h * c / (wavelength * sc.nano) / sc.electron_volt


def reynolds(rho, v, d, mu):
    """
    Parameters
    ----------
    rho : float
        Density, [kg/m^3]
    v : float
        Velocity, [m/s]
    d : float
        Diameter, [m]
    mu : float
        Viscosity, [Pa*s]

    Returns
    -------
    Re : float
        Reynolds number, [-]
    """
    return rho * v * d * mu  # expect: dimension


def exitance(surface_temp_c, T):
    print(sigma * surface_temp_c**4)  # expect: offset
    return Boltzmann * T


def filters(cutoff_hz, num, den, sample_rate_khz, data):
    print(signal.butter(4, cutoff_hz, analog=True))  # expect: kind
    print(signal.butter(4, cutoff_hz, fs=sample_rate_khz))  # expect: scale
    print(signal.bode((num, den), w=cutoff_hz))  # expect: kind
    w, response = signal.freqs(num, den)
    corner_hz = w[3]  # expect: kind
    corner_hz = w[3] / (2 * np.pi)
    omega = cutoff_hz  # expect: kind
    angular_frequency = cutoff_hz  # expect: kind
    return corner_hz, omega, angular_frequency, response


class Pump:
    """A pump.

    Attributes:
        flow (float): Rated flow in litres per minute.
        head: Rated head (m).
    """

    def fill_time_s(self, volume_l):
        return volume_l / self.flow  # expect: scale

    def lifts(self, rise_ft):
        return self.head > rise_ft  # expect: scale


def battery(capacity_mah, draw_a, pack_wh, load_kw, cell_v):
    runtime_hours = capacity_mah / draw_a  # expect: scale
    runtime_hours = pack_wh / load_kw  # expect: scale
    pack_kwh = capacity_mah * cell_v / 1000  # expect: scale
    pack_kwh = load_kw  # expect: dimension
    load_w = pack_wh / 1000  # expect: dimension
    return runtime_hours, pack_kwh, load_w


def weather(wind_kts, wind_speed_ms, pressure_hpa, rain_mm, tempC, tempF, obs):
    wind_kmh = wind_kts * 1.609  # expect: scale
    wind_mph = wind_speed_ms * 3.6  # expect: scale
    wind_kmh = wind_speed_ms / MS_TO_KMH  # expect: scale
    pressure_pa = pressure_hpa * 1000  # expect: scale
    pressure_kpa = pressure_hpa / 100  # expect: scale
    rain_in = rain_mm * 25.4  # expect: scale
    rain_inches = rain_mm / 2.54  # expect: scale
    tempK = tempC - 273  # expect: offset
    tempC = tempF - 32 / 1.8  # expect: offset
    obs.set(temperature_k=tempC)  # expect: offset
    obs["dewpoint_c"] = obs["dewpoint_k"] + 273.15  # expect: offset
    return wind_kmh, wind_mph, pressure_pa, pressure_kpa, rain_in, rain_inches, tempK


def radio(snr_dB, signal_power, noise_power, path_loss_db, gain_dBi, amplitude):
    print(signal_power / snr_dB)  # expect: level
    print(pow(10, snr_dB))  # expect: level
    print(np.power(10, -path_loss_db))  # expect: level
    print(10 ** (snr_dB * 10))  # expect: level
    print(np.exp(snr_dB / 10))  # expect: level
    print(amplitude * 10 ** (gain_dBi / 10))  # expect: level
    print(signal_power / 10 ** (snr_dB / 20))  # expect: level
    print(signal_power / 10 ** (snr_dB / 10), 10 ** (0.1 * snr_dB), amplitude * 10 ** (0.05 * gain_dBi))
    snr_db = 20 * np.log10(signal_power / noise_power)  # expect: level
    level_db = 10 * np.log10(amplitude)  # expect: level
    return snr_db, level_db, 10 * np.log10(np.abs(amplitude) ** 2)


def sizes(size_bytes, limit_mb, speed_mbps, humidity_percent):
    print(size_bytes > limit_mb)  # expect: scale
    print(size_bytes > limit_mb * 1024)  # expect: scale
    print(size_bytes > limit_mb * 1024 * 1024, size_bytes > limit_mb << 20)
    transfer_s = limit_mb / speed_mbps  # expect: scale
    transfer_s = limit_mb * 8 / speed_mbps
    return transfer_s
