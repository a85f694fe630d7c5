import math
import numpy as np

def clean_fspl(dist_km, freq_mhz):
    loss_db = 20 * math.log10(dist_km) + 20 * math.log10(freq_mhz) + 32.44
    return loss_db
def clean_budget(tx_dbm, gain_dbi, loss_db, noise_dbm):
    snr_db = tx_dbm + gain_dbi - loss_db - noise_dbm
    return snr_db
def clean_cable(loss_db_per_km, length_m, joints, joint_db):
    total_db = loss_db_per_km * length_m / 1000 + joints * joint_db
    return total_db
def clean_power_from_volts(v_volts, r_ohm):
    level_dbm = 20 * math.log10(v_volts) - 10 * math.log10(r_ohm) + 30
    return level_dbm
def clean_water(volume_m3):
    mass_kg = volume_m3 * 1000
    return mass_kg
def clean_weight(mass_kg):
    weight_newtons = mass_kg * 9.81
    return weight_newtons
def clean_lapse(ground_temp_c, height_m):
    air_temp_c = ground_temp_c - 6.5 * height_m / 1000
    return air_temp_c
def clean_hour_angle(solar_hours):
    angle_deg = 15 * (solar_hours - 12)
    return np.cos(np.radians(angle_deg))
def clean_nautical(dlat_deg):
    north_nm = dlat_deg * 60
    return north_nm
def clean_arc(radius_m, sweep_deg):
    arc_m = 2 * math.pi * radius_m * sweep_deg / 360
    return arc_m
def clean_blend(a_kg, a_temp_c, b_kg, b_temp_c):
    mix_temp_c = (a_kg * a_temp_c + b_kg * b_temp_c) / (a_kg + b_kg)
    return mix_temp_c
def clean_motor(torque_nm, speed_rpm):
    power_kw = torque_nm * speed_rpm / 9549
    return power_kw
def clean_hourly(hourly_load_kw):
    day_kwh = sum(hourly_load_kw)
    return day_kwh
def clean_runoff(rain_mm, roof_m2):
    caught_litres = rain_mm * roof_m2
    return caught_litres
def clean_minus_forty(temp_c):
    temp_f = (temp_c + 40) * 1.8 - 40
    return temp_f
def clean_quarter_turn(heading_deg):
    return math.sin(math.pi * (0.5 - heading_deg / 180))
