from math import atan2, cos, degrees, pi, radians, sin
import numpy

def east_step(lat_deg, lon1_deg, lon2_deg):
    dlon = radians(lon2_deg - lon1_deg)
    return dlon * cos(lat_deg)  # expect: angle
def east_step_fixed(lat_deg, lon1_deg, lon2_deg):
    return radians(lon2_deg - lon1_deg) * cos(radians(lat_deg))

def bearing(dx, dy):
    bearing_deg = atan2(dx, dy)  # expect: angle
    return bearing_deg
def bearing_fixed(dx, dy):
    bearing_deg = degrees(atan2(dx, dy))
    return bearing_deg

def lean(tilt):
    tilt = numpy.deg2rad(tilt)
    return numpy.tan(numpy.deg2rad(tilt))  # expect: angle
def lean_fixed(tilt):
    return numpy.tan(numpy.deg2rad(tilt))

def worm(turn_degrees):
    return sin(turn_degrees * 180 / pi)  # expect: angle
def worm_fixed(turn_degrees):
    return sin(turn_degrees * pi / 180)

def spokes():
    return [cos(a) for a in range(0, 360, 45)]  # expect: angle
def spokes_fixed():
    return [cos(radians(a)) for a in range(0, 360, 45)]
