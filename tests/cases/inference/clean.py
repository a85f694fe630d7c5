"""Correct code that looks suspicious."""

import math
import random
import time
from dataclasses import dataclass, field

import numpy as np

G = 9.81
SPEED_OF_SOUND = 343
FRAMES_PER_SECOND = 60
WATER_DENSITY = 1000
KM_PER_DEGREE = 111.32
MM_PER_HOUR = 2.5
L_PER_KM = 0.06
DAYS_PER_YEAR = 365
M_PER_S = 3.0
DAYS_IN_WEEK = 5


def implied(t_s, depth_m, lat_deg, mass_kg, power_kw, frame_count, volume_l, dose_mg, height_cm):
    fall_m = 0.5 * G * t_s**2
    echo_m = SPEED_OF_SOUND * t_s / 2
    pressure_pa = WATER_DENSITY * G * depth_m
    north_km = lat_deg * KM_PER_DEGREE
    north_m = lat_deg * 111_000
    north_nmi = lat_deg * 60
    weight_n = mass_kg * 9.81
    day_kwh = power_kw * 24
    clip_s = frame_count / FRAMES_PER_SECOND
    water_kg = volume_l
    solar_hours = lat_deg / 15
    bmi = mass_kg / (height_cm / 100) ** 2
    return fall_m, echo_m, pressure_pa, north_km, north_m, north_nmi, weight_n, day_kwh, clip_s, water_kg, solar_hours, bmi


def backoff(base_ms, cap_s, attempt, deadline_s):
    delay_s = min(cap_s, base_ms / 1000 * 2**attempt)
    delay_s *= 1 + random.random()
    long_s = cap_s * 10
    time.sleep(delay_s + random.uniform(0, 0.1))
    while time.monotonic() < deadline_s:
        time.sleep(max(0, min(1, deadline_s - time.monotonic())))
    return long_s


def formatted(elapsed_ms):
    seconds, millis = divmod(elapsed_ms, 1000)
    minutes = seconds // 60
    seconds = seconds % 60
    hours = minutes // 60
    minutes %= 60
    return f"{hours}:{minutes}:{seconds}.{millis}"


def stepwise(value_s):
    value = value_s
    value *= 1000
    value_ms = value
    value /= 1000
    time.sleep(value)
    return value_ms


def wrap(angle_deg, phase_rad):
    angle_deg = (angle_deg + 180) % 360 - 180
    phase_rad = (phase_rad + np.pi) % (2 * np.pi) - np.pi
    sector = int(angle_deg / 22.5)
    turns = angle_deg / 360
    return math.sin(2 * math.pi * turns), sector, math.cos(math.pi * angle_deg / 180.0), math.cos(angle_deg * 0.01745)


def day_length(day_of_year, hour):
    declination = 23.45 * math.sin(math.radians(360 / 365 * (284 + day_of_year)))
    hour_angle = 15 * (hour - 12)
    return math.cos(math.radians(declination)) * math.cos(math.radians(hour_angle)), math.sin(2 * math.pi * hour / 24)


def thermistor(resistance_ohm, nominal_ohm, beta_k, nominal_c):
    inverse = math.log(resistance_ohm / nominal_ohm) / beta_k + 1 / (nominal_c + 273.15)
    temp_c = 1 / inverse - 273.15
    return temp_c


def panel(cell_temp_c, air_temp_c, irradiance_w_m2, gamma_per_k, rated_w, noct_c):
    cell_temp_c = air_temp_c + (noct_c - 20) / 800 * irradiance_w_m2
    output_w = rated_w * irradiance_w_m2 / 1000 * (1 + gamma_per_k * (cell_temp_c - 25))
    return output_w


def mixing(hot_c, cold_c, hot_kg, cold_kg, cp_j_per_kg_k):
    mixed_c = (hot_kg * hot_c + cold_kg * cold_c) / (hot_kg + cold_kg)
    heat_j = hot_kg * cp_j_per_kg_k * (hot_c - mixed_c)
    effectiveness = (mixed_c - cold_c) / (hot_c - cold_c)
    mixed_k = mixed_c + 273.15
    return heat_j, effectiveness, mixed_k, np.mean([hot_c, cold_c]) + 273.15


def dew_point(temp_c, humidity_pct):
    gamma = math.log(humidity_pct / 100) + 17.27 * temp_c / (temp_c + 237.3)
    dew_c = 237.3 * gamma / (17.27 - gamma)
    quick_c = temp_c - (100 - humidity_pct) / 5
    return dew_c, quick_c


def heat_index(temp_f, rh):
    index_f = 0.5 * (temp_f + 61.0 + (temp_f - 68.0) * 1.2 + rh * 0.094)
    return (index_f - 32) / 1.8 + 273.15


def wet_bulb(dry_c, humidity):
    """Fit of the wet-bulb temperature.

    Args:
        humidity: Relative humidity [%].
    """
    return dry_c * math.atan(0.151977 * (humidity + 8.313659) ** 0.5) + math.atan(dry_c + humidity) - 4.686035


def passed_on(solver, p_atm, level_m, timeout_ms, jitter_pct):
    """
    :param level_m: Despite the name, a level in feet.
    """
    wave_m = np.sin(timeout_ms / 1000)
    return solver.run(p_atm=p_atm, level_m=level_m, wait_ms=timeout_ms * jitter_pct), wave_m


def link_budget(tx_dbm, distance_km, freq_mhz, bandwidth_hz, cable_db_per_m, cable_m):
    loss_db = 20 * math.log10(distance_km) + 20 * math.log10(freq_mhz) + 32.44
    noise_dbm = -174 + 10 * math.log10(bandwidth_hz)
    tx_dbw = tx_dbm - 30
    cable_db = cable_db_per_m * cable_m
    return tx_dbm - loss_db - cable_db - noise_dbm, tx_dbw


def sampling(rate_hz, duration_s, tone_hz, window_ms):
    count = int(rate_hz * duration_s)
    t = np.arange(count) / rate_hz
    window = int(rate_hz * window_ms / 1000)
    print(np.sin(2 * np.pi * tone_hz * t), np.sin(2 * np.pi * tone_hz / rate_hz * np.arange(window)))
    print(np.exp(2j * np.pi * tone_hz * duration_s), np.sinc(tone_hz * duration_s))
    return count / rate_hz + duration_s


def images(box_w, box_h, img_w, img_h, margin_mm, list_a, list_b, key_bytes, salt_bytes, dim_in, dim_out):
    return box_w * box_h / (img_w * img_h), img_w + margin_mm, list_a + list_b, key_bytes + salt_bytes, dim_in * dim_out


@dataclass
class Settings:
    name: str
    timeout_s: float = 3.0
    delays_ms: list = field(default_factory=list)
    use_degrees: bool = False


def configured(wait_s, waits_ms):
    return Settings("x", wait_s, waits_ms)


def optional(limit_ms=None, limit_s=None):
    limit = limit_s if limit_s is not None else limit_ms / 1000
    if limit_ms is None:
        limit_ms = limit_s * 1000
    time.sleep(limit)


def running(pace_min_per_km, distance_km, weight_kg, speed_kmh, fuel_l, price_per_l):
    total_minutes = pace_min_per_km * distance_km
    pace_min_per_km = 60 / speed_kmh
    per_100_km = fuel_l / distance_km * 100
    energy_kcal = 1.036 * weight_kg * distance_km
    return total_minutes, per_100_km, energy_kcal, fuel_l * price_per_l


def percentages(done_s, total_s, change_pct, price):
    done_pct = done_s / total_s * 100
    return 100 - done_pct, price * (1 + change_pct / 100), 1 - done_s / total_s


def stepping(position_m, velocity_mps, accel_mps2, dt_s):
    for _ in range(10):
        velocity_mps += accel_mps2 * dt_s
        position_m += velocity_mps * dt_s + 0.5 * accel_mps2 * dt_s**2
    speed = math.sqrt(2 * accel_mps2 * position_m)
    return speed + velocity_mps
