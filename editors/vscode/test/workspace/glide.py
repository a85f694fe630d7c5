import math


def approach(distance_m, slope_deg, speed_kmh, mass_kg):
    speed = speed_kmh / 3.6
    time_left = distance_m / speed
    energy = 0.5 * mass_kg * speed**2
    height_m = distance_m * math.tan(slope_deg)
    return height_m, time_left, energy
