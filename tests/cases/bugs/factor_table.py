import math
FEET_TO_METERS = 3.28084  # expect: scale
SECONDS_PER_DAY = 24 * 60  # expect: scale
DEG2RAD = 180.0 / math.pi  # expect: scale
PA_PER_PSI = 689.476  # expect: scale
KM_PER_MILE = 1.609344

class Fixed:
    FEET_TO_METERS = 0.3048
    SECONDS_PER_DAY = 24 * 60 * 60
    DEG2RAD = math.pi / 180.0
    PA_PER_PSI = 6894.76

def odometer(trip_km):
    trip_miles = trip_km * KM_PER_MILE  # expect: scale
    return trip_miles
def odometer_fixed(trip_km):
    trip_miles = trip_km / KM_PER_MILE
    return trip_miles
