import math

import numpy as np
from scipy import constants

ZERO_CELSIUS_K = 273.15


def temperatures(temp_c, temp_k, temp_f, inlet_c, outlet_c, delta_t_c, pressure_pa, emissivity):
    air_k = temp_c  # expect: offset
    air_k = temp_c + ZERO_CELSIUS_K
    air_k = temp_c + constants.zero_Celsius
    air_k = temp_c - 273.15  # expect: offset
    air_k = temp_k + 273.15  # expect: offset
    air_k = temp_f + 273.15  # expect: offset
    air_k = (temp_f - 32) * 5 / 9 + 273.15
    air_k = (temp_f + 459.67) / 1.8
    air_c = (temp_f - 32) * 9 / 5  # expect: offset
    air_c = (temp_f + 32) * 5 / 9  # expect: offset
    air_c = temp_f * 5 / 9  # expect: offset
    air_f = temp_c * 9 / 5 - 32  # expect: offset
    air_f = (temp_k - 273.15) * 1.8 + 32
    air_f = 32 + 9 * temp_c / 5
    print(temp_c > temp_k)  # expect: offset
    print(temp_k - temp_c)  # expect: offset
    print(temp_c < temp_f)  # expect: offset
    rise_k = outlet_c - inlet_c + 273.15  # expect: offset
    rise_f = delta_t_c * 9 / 5 + 32  # expect: offset
    rise_f = delta_t_c * 9 / 5
    rise_k = delta_t_c
    print(temp_k + delta_t_c, temp_c - 25, temp_c + 5 > inlet_c)
    print(pressure_pa / (287.05 * temp_c))  # expect: offset
    print(pressure_pa / (constants.R * temp_c))  # expect: offset
    print(emissivity * 5.67e-8 * outlet_c**4)  # expect: offset
    print(1 - inlet_c / outlet_c)  # expect: offset
    print(1 - (inlet_c + 273.15) / (outlet_c + 273.15), 100 * (1 + 0.00385 * temp_c))
    return air_k, air_c, air_f, rise_k, rise_f


def polynomial(water_c):
    return 999.8 + 0.068 * water_c - 0.009 * water_c**2 + 1e-4 * water_c**3 - 1e-6 * water_c**4


def angles(lat_deg, lon_deg, other_deg, turn_rad, radius_m, x, y):
    print(math.sin((lat_deg - other_deg) / 2))  # expect: angle
    print(math.radians(turn_rad))  # expect: angle
    print(np.degrees(lat_deg))  # expect: angle
    print(math.cos(math.radians(math.radians(lon_deg))))  # expect: angle
    print(math.cos(lat_deg * 180 / math.pi))  # expect: angle
    heading_deg = math.atan2(y, x)  # expect: angle
    print(math.atan2(y, x) + lat_deg)  # expect: angle
    print(math.atan2(y, x) % 360)  # expect: angle
    print(90 - math.asin(x))  # expect: angle
    print(lat_deg + math.pi / 2)  # expect: angle
    print(np.deg2rad(np.pi / 4))  # expect: angle
    arc_m = radius_m * lat_deg  # expect: angle
    arc_m = radius_m * turn_rad
    tilt = 23.44
    print(math.cos(tilt))  # expect: angle
    print(math.sin(1.5), math.cos(2 * math.pi), np.sin(np.linspace(0, 10)), math.sin(10))
    return heading_deg, arc_m


def rates(freq_hz, spin_rpm, omega_rad_s, t_s, torque_nm, circumference_m):
    print(np.sin(freq_hz * t_s))  # expect: kind
    print(np.sin(2 * np.pi * freq_hz * t_s), np.sin(omega_rad_s * t_s))
    print(np.sin(2 * np.pi * omega_rad_s * t_s))  # expect: kind
    shaft_rad_s = freq_hz  # expect: kind
    shaft_rad_s = spin_rpm  # expect: kind
    shaft_rad_s = spin_rpm / 60  # expect: kind
    shaft_rad_s = spin_rpm * math.pi / 30
    shaft_hz = spin_rpm / 60
    shaft_hz = spin_rpm  # expect: kind
    shaft_hz = omega_rad_s / (2 * math.pi)
    shaft_hz = omega_rad_s * 2 * math.pi  # expect: kind
    shaft_rpm = freq_hz * 60
    power_w = torque_nm * spin_rpm  # expect: kind
    power_w = torque_nm * spin_rpm * 2 * math.pi / 60
    power_kw = torque_nm * spin_rpm / 9549
    belt_mps = spin_rpm / 60 * circumference_m
    return shaft_rad_s, shaft_hz, shaft_rpm, power_w, power_kw, belt_mps


def decibels(gain_db, loss_db, tx_dbm, noise_dbm, power_w, reference_w, out_volts, in_volts):
    print(power_w * gain_db)  # expect: level
    print(power_w * 10 ** (gain_db / 10), in_volts * 10 ** (gain_db / 20))
    print(power_w * 10 ** (gain_db / 20))  # expect: level
    print(in_volts * 10 ** (gain_db / 10))  # expect: level
    print(20 * math.log10(power_w / reference_w))  # expect: level
    print(10 * math.log10(out_volts / in_volts))  # expect: level
    print(10 * math.log10((out_volts / in_volts) ** 2), 20 * np.log10(out_volts / in_volts))
    print(10 * math.log10(gain_db))  # expect: level
    print(tx_dbm + power_w)  # expect: level
    rx_dbm = tx_dbm + gain_db - loss_db
    snr_db = rx_dbm - noise_dbm
    total_dbm = tx_dbm + noise_dbm  # expect: level
    middle_dbm = (tx_dbm + noise_dbm) / 2
    ratio_db = math.log10(power_w / reference_w)  # expect: level
    ratio_db = 10 * math.log(power_w / reference_w)  # expect: level
    tx_watts = 10 ** (tx_dbm / 10)  # expect: scale
    tx_watts = 10 ** ((tx_dbm - 30) / 10)
    tx_watts = 10 ** (tx_dbm / 10) / 1000
    amplitude = 10 ** (gain_db / 10)  # expect: level
    return snr_db, total_dbm, middle_dbm, ratio_db, tx_watts, amplitude


def kinds(stall_torque, dose_gy, stored_joules):
    print(stall_torque + stored_joules)  # expect: kind
    brake_torque = stored_joules  # expect: kind
    return brake_torque, dose_gy


def halves_and_shapes(mass_kg, speed_mps, radius_m, height_m):
    energy_j = 0.5 * mass_kg * speed_mps**2
    energy_j = 0.5 * mass_kg * speed_mps  # expect: dimension
    volume_m3 = 4 / 3 * math.pi * radius_m**3
    volume_m3 = 4 / 3 * math.pi * radius_m**2  # expect: dimension
    area_m2 = 2 * math.pi * radius_m * height_m + 2 * math.pi * radius_m**2
    area_m2 = 2 * math.pi * radius_m * height_m + math.pi * radius_m  # expect: dimension
    reaction_m = 0.5 * speed_mps
    return energy_j, volume_m3, area_m2, reaction_m
