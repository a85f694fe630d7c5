import math
import numpy as np
from scipy.signal import butter

def tone(pitch_hz, t_sec):
    return np.sin(pitch_hz * t_sec)  # expect: kind
def tone_fixed(pitch_hz, t_sec):
    return np.sin(math.tau * pitch_hz * t_sec)

def analog(corner_hz):
    return butter(4, corner_hz, analog=True)  # expect: kind
def analog_fixed(corner_hz):
    return butter(4, 2 * np.pi * corner_hz, analog=True)

def shaft(torque_nm, speed_rpm):
    power_w = torque_nm * speed_rpm  # expect: kind
    return power_w
def shaft_fixed(torque_nm, speed_rpm):
    power_w = torque_nm * speed_rpm * 2 * math.pi / 60
    return power_w

def larmor(omega_rad_s):
    larmor_hz = omega_rad_s * 2 * np.pi  # expect: kind
    return larmor_hz
def larmor_fixed(omega_rad_s):
    larmor_hz = omega_rad_s / (2 * np.pi)
    return larmor_hz

def tick(rate_hz):
    period_ms = 1.0 / rate_hz  # expect: scale
    return period_ms
def tick_fixed(rate_hz):
    period_ms = 1000.0 / rate_hz
    return period_ms
