import time
import numpy as np

def route(legs_km, tank_range_m):
    total = 0
    for leg in legs_km:
        total += leg
    return total < tank_range_m  # expect: scale
def route_fixed(legs_km, tank_range_m):
    return sum(legs_km) * 1000 < tank_range_m

def backoff(base_ms, cap_ms, tries):
    for n in range(tries):
        pause = min(base_ms * 2**n, cap_ms)
        time.sleep(pause)  # expect: scale
def backoff_fixed(base_ms, cap_ms, tries):
    for n in range(tries):
        time.sleep(min(base_ms * 2**n, cap_ms) / 1000)

def polar(x_m, y_m):
    return np.hypot(x_m, y_m), np.degrees(np.arctan2(y_m, x_m))
def across(x_m, y_m):
    r, phi = polar(x_m, y_m)
    return r * np.sin(phi)  # expect: angle
def across_fixed(x_m, y_m):
    r, phi = polar(x_m, y_m)
    return r * np.sin(np.radians(phi))

def two_uses(delay, started_ms):
    time.sleep(delay)
    return started_ms + delay  # expect: scale
def two_uses_fixed(delay, started_ms):
    time.sleep(delay)
    return started_ms + 1000 * delay
