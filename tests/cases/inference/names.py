import math
import time
from dataclasses import dataclass

import numpy as np

TIMEOUT_MS = 500
DAY_S = 86400
MS_PER_SECOND = 1000
KM_TO_MILES = 0.621371
METERS_PER_MILE = 1609.34
HOURS_PER_DAY = 8
DEG2RAD = math.pi / 180
FEET_PER_METER = 0.3048  # expect: scale
SECONDS_PER_DAY = 84600  # expect: scale
LB_TO_KG = 2.20462  # expect: scale
RAD2DEG = math.pi / 180  # expect: scale
PSI_TO_PA = 689.476  # expect: scale
BYTES_PER_KB = 1024


def sums(leg_km, offset_m, wait_s, lag_ms, cargo_kg, fuel_lb, height_ft):
    print(leg_km + offset_m)  # expect: scale
    print(leg_km * 1000 + offset_m, leg_km + offset_m / 1e3)
    print(leg_km / 1000 + offset_m)  # expect: scale
    print(wait_s > lag_ms)  # expect: scale
    print(wait_s * MS_PER_SECOND > lag_ms)
    print(wait_s / MS_PER_SECOND > lag_ms)  # expect: scale
    print(cargo_kg + fuel_lb)  # expect: scale
    print(cargo_kg + fuel_lb * 0.4536, cargo_kg + fuel_lb / 2.2)
    print(cargo_kg + fuel_lb * 2.2046)  # expect: scale
    print(leg_km + wait_s)  # expect: dimension
    print(max(height_ft, offset_m))  # expect: scale
    print(math.hypot(leg_km, offset_m))  # expect: scale
    print(offset_m < 1e-3 * offset_m, offset_m + 7 * leg_km)


def products(mass_kg, speed_kmh, speed_mps, power_kw, run_hours, run_s, voltage_v, current_ma):
    energy_j = 0.5 * mass_kg * speed_kmh**2  # expect: scale
    energy_j = 0.5 * mass_kg * (speed_kmh / 3.6) ** 2
    energy_j = mass_kg * speed_mps  # expect: dimension
    used_kwh = power_kw * run_hours
    used_kwh = power_kw * run_s  # expect: scale
    used_kwh = power_kw * run_s / 3600
    used_kwh = power_kw * run_s / 60  # expect: scale
    used_kwh = power_kw / run_hours  # expect: dimension
    power_w = voltage_v * current_ma  # expect: scale
    power_w = voltage_v * current_ma / 1000
    distance_km = speed_kmh * run_s  # expect: scale
    distance_m = speed_kmh / 3.6 * run_s
    distance_m = speed_kmh * 3.6 * run_s  # expect: scale
    return energy_j, used_kwh, power_w, distance_km, distance_m


def conversions(dist_km, span_minutes, side_m, age_days, volume_m3, size_bytes, rate_hz):
    dist_miles = dist_km * KM_TO_MILES
    dist_miles = dist_km / KM_TO_MILES  # expect: scale
    dist_m = dist_miles * METERS_PER_MILE
    span_s = span_minutes * 60
    span_ms = span_minutes * 1000  # expect: scale
    again_s = span_s * 60  # expect: scale
    side_mm = side_m * 100  # expect: scale
    area_cm2 = side_m**2 * 100  # expect: scale
    area_cm2 = side_m**2 * 1e4
    age_s = age_days * DAY_S
    water_kg = volume_m3 * 1000
    size_kb = size_bytes / 1024
    size_mb = size_bytes / 1024  # expect: scale
    period_ms = 1000 / rate_hz
    period_ms = 1 / rate_hz  # expect: scale
    tolerance_m = side_m * 1e-3
    return dist_m, span_ms, again_s, side_mm, area_cm2, age_s, water_kg, size_kb, size_mb, period_ms, tolerance_m


def camelCase(elapsedMs, timeoutSeconds, carrierMHz, offsetHz):
    print(elapsedMs > timeoutSeconds)  # expect: scale
    print(carrierMHz + offsetHz)  # expect: scale
    time.sleep(TIMEOUT_MS)  # expect: scale
    time.sleep(TIMEOUT_MS / 1000)


def keys(config, row, client, delay_s):
    time.sleep(config["retry_ms"])  # expect: scale
    time.sleep(config.get("retry_ms", 100))  # expect: scale
    time.sleep(config.poll_minutes)  # expect: scale
    row["distance_km"] = row["distance_m"]  # expect: scale
    row["distance_km"] = row["distance_m"] / 1000
    client.connect(timeout_ms=delay_s)  # expect: scale
    return {"latency_ms": delay_s}  # expect: scale


def km_to_miles(distance):
    return distance * 1.609344  # expect: scale


def celsius_to_fahrenheit(value):
    return value * 9 / 5 + 32


def fahrenheit_to_celsius(value):
    return value - 32 * 5 / 9  # expect: offset


def get_uptime_ms(started):
    return time.monotonic() - started  # expect: scale


@dataclass
class Leg:
    length_m: float
    duration_s: float

    @property
    def speed_kmh(self):
        return self.length_m / self.duration_s  # expect: scale


def legs(trip_km, lap_s):
    return Leg(trip_km, lap_s)  # expect: scale


def not_units(T_s, T_h, rho_s, rho_m, user_db, solar_rad, poly_deg, cost_per_kg, mass_g, shear_6km, depth_m):
    print(T_s - T_h, rho_s / rho_m + T_s, user_db * mass_g, solar_rad + depth_m, poly_deg + depth_m)
    print(cost_per_kg + 3, shear_6km + mass_g)


def renamed_in_place(lat_deg, timeout_ms):
    lat_deg = np.radians(lat_deg)
    timeout_ms /= 1000
    time.sleep(timeout_ms)
    return np.sin(lat_deg)


def switched(thickness_m, use_si):
    if use_si:
        thickness_inch = thickness_m / 0.0254
    else:
        thickness_inch = thickness_m
    return thickness_inch


def clock_text(hours, minutes, total_seconds):
    hours, rest = divmod(total_seconds, 3600)
    minutes, seconds = divmod(rest, 60)
    print(hours * 3600 + minutes * 60 + seconds)
    hours, minutes = f"{hours:02}", f"{minutes:02}"
    return hours + minutes


def sexagesimal(degrees, minutes, seconds):
    return math.radians(degrees + minutes / 60 + seconds / 3600)


def state(x_m, speed_mps):
    return np.array([x_m, speed_mps]), np.hstack([x_m, speed_mps])


DAY_IN_SEC = 86400
SEC_IN_DAY = 86400
ONE_SEC_IN_NSEC = 1e9
WEEK_IN_SECONDS = 60480  # expect: scale


def moments(claims, retry_after_ms, speed_at_ms, one_hour, half_minute):
    time.sleep(claims["issued_at_ms"])  # expect: scale
    time.sleep(retry_after_ms)  # expect: scale
    time.sleep(speed_at_ms)
    return one_hour + half_minute


def doses(weight_lb, weight_kg, dose_mg_per_kg, currents_ma, step_s, used_mah):
    total_mg = weight_kg * dose_mg_per_kg
    total_mg = weight_lb * dose_mg_per_kg  # expect: scale
    for current in currents_ma:
        used_mah += current * step_s / 3600
        used_mah += current * step_s  # expect: scale
    return total_mg


def pumps_and_radios(pump, rise_bar, p_bar, power_watts, power_mw):
    pump(rise_kpa=rise_bar)  # expect: scale
    pump(rise_kpa=p_bar)
    level_dbm = 10 * math.log10(power_watts)  # expect: level
    level_dbm = 10 * math.log10(power_watts) + 30
    level_dbm = 10 * math.log10(power_watts * 1000)
    level_dbm = 10 * math.log10(power_mw)
    level_dbw = 10 * math.log10(power_watts)
    return level_dbm, level_dbw


def twice(leg_km):
    leg = leg_km * KM_TO_MILES
    leg_miles = leg * KM_TO_MILES  # expect: scale
    return leg_miles
