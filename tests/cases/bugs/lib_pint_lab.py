import time
from pint import UnitRegistry
reg = UnitRegistry()
Q = reg.Quantity

def stack():
    return Q(2, "inch").m + Q(5, "mm").m  # expect: scale
def stack_fixed():
    return (Q(2, "inch") + Q(5, "mm")).m

def heater():
    return (Q("2 kW") / Q("3 hour")).to("kWh")  # expect: dimension
def heater_fixed():
    return (Q("2 kW") * Q("3 hour")).to("kWh")

def settle():
    time.sleep((20 * reg.millisecond).m_as("ms") * 1)  # expect: scale
def settle_fixed():
    time.sleep((20 * reg.millisecond).m_as("s"))

def lost_conversion():
    gap = 3 * reg.cm
    gap.to("m")
    gap_m = gap.magnitude  # expect: scale
    return gap_m
def lost_conversion_fixed():
    gap = 3 * reg.cm
    gap.ito("m")
    gap_m = gap.magnitude
    return gap_m

@reg.wraps("um", ("m/s", "s"))
def creep(v, t):
    return v * t  # expect: scale
@reg.wraps("m", ("m/s", "s"))
def creep_fixed(v, t):
    return v * t
