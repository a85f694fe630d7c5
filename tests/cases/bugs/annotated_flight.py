from typing import Annotated, NamedTuple
Feet = Annotated[float, "ft"]
Metres = Annotated[float, "m"]
Seconds = Annotated[float, "s"]

def clearance(alt: Feet, terrain: Metres) -> Metres:
    return alt - terrain  # expect: scale
def clearance_fixed(alt: Feet, terrain: Metres) -> Metres:
    return alt * 0.3048 - terrain

def fall(a: Annotated[float, "m/s^2"], t: Seconds) -> Metres:
    return a * t  # expect: dimension
def fall_fixed(a: Annotated[float, "m/s^2"], t: Seconds) -> Metres:
    return a * t * t / 2

class Fix(NamedTuple):
    height: Metres
    age: Seconds

def log(h: Metres, t: Seconds):
    return Fix(t, t)  # expect: dimension
def log_fixed(h: Metres, t: Seconds):
    return Fix(h, t)
