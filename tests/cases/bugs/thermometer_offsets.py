ZERO_CELSIUS = 273.15

def to_kelvin(t):
    return t + ZERO_CELSIUS

def compress(inlet_celsius):
    t = to_kelvin(inlet_celsius)
    t += 273.15  # expect: offset
    return t
def compress_fixed(inlet_celsius):
    return to_kelvin(inlet_celsius)

def kelvin_to_celsius(value):
    return value + 273.15  # expect: offset
def kelvin_to_celsius_fixed(value):
    return value - 273.15

def surface(ds):
    skin_temp_c = ds["skin_temp_k"] - 272.15  # expect: offset
    return skin_temp_c
def surface_fixed(ds):
    skin_temp_c = ds["skin_temp_k"] - 273.15
    return skin_temp_c

def swing(high_degC, low_degC):
    swing_degF = (high_degC - low_degC) * 9 / 5 + 32  # expect: offset
    return swing_degF
def swing_fixed(high_degC, low_degC):
    swing_degF = (high_degC - low_degC) * 9 / 5
    return swing_degF

def grill(probe_temp_f):
    probe_temp_c = probe_temp_f - 32 * 5 / 9  # expect: offset
    return probe_temp_c
def grill_fixed(probe_temp_f):
    probe_temp_c = (probe_temp_f - 32) * 5 / 9
    return probe_temp_c
