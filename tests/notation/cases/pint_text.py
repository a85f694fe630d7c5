import pint

ureg = pint.UnitRegistry()
Q_ = ureg.Quantity


def unknown_words(x):
    Q_(x, "metr")  # unknown-unit: metre
    Q_(x, "blorps")  # unknown-unit
    Q_(x, "kg/m3")  # unknown-unit: kg/m**3
    Q_(x, "W/m2/K")  # unknown-unit: W/m**2/K
    Q_(x, "kg/m3/s2")  # unknown-unit: kg/(m**3*s**2)
    Q_(x, "milimeter")  # unknown-unit: millimeter
    Q_(x, "celcius")  # unknown-unit: celsius
    Q_(x, "kmh")  # unknown-unit: km/h
    Q_(x, "J/kgK")  # unknown-unit: J/(kg*K)
    Q_(x, "nautical mile")  # unknown-unit: nautical_mile
    Q_(x, "deg_C")  # unknown-unit: degC
    Q_(x, "psig")  # unknown-unit
    Q_(1, "m").to("feets2")  # unknown-unit
    x * ureg.metr  # unknown-unit: metre
    x.m_as("kwh")  # unit-case: kWh
    Q_(x, "Kg")  # unit-case: kg
    Q_(x, "hpa")  # unit-case: hPa
    Q_(x, "Celsius")  # unit-case: celsius
    Q_(x, "Meter/second")  # unit-case: meter/second
    x * ureg.Kg  # unit-case: kg
    Q_(x, "mkg")  # stacked-prefixes: g
    Q_(x, "kkW")  # stacked-prefixes: MW


@ureg.check("length", "[time]", "m/s")  # unknown-unit
def bare(a, b, c): ...


@ureg.check("[lenght] / [time]")  # unknown-unit
def misspelt(a): ...


def other_calls(x, value):
    ureg.Measurement(x, 0.1, "metr")  # unknown-unit: metre
    Q_(x, "m").is_compatible_with("secnd")  # unknown-unit: second
    Q_(x, "m").check("[lenght]")  # unknown-unit
    Q_(f"{x} Kg")  # unit-case: kg
    Q_(x, "Kg" if x else "g")  # unit-case: kg
    value.to("kilometr")  # unknown-unit: kilometre
    Q_(x, "Km**2/W")  # unknown-unit: K*m**2/W
    Q_(x, "Ns/m")  # unknown-unit: N*s/m
    activity = 5 * ureg.Hz  # kind-mismatch
    radiant_intensity = 3 * ureg.W / ureg.sr
    value.to("US/Pacific"), value.to("mps"), Q_(f"{x} per second"), Q_(x, "m").check("[length]")


def forms(x):
    Q_(x, "m s-1")  # malformed-unit: m/s
    Q_(x, "kg m-2 s-1")  # malformed-unit: kg/(m**2*s)
    Q_(x, "N-m")  # malformed-unit: N*m
    Q_(x, "kg/(m*s")  # malformed-unit
    Q_(x, "1000 m")  # malformed-unit
    Q_(x, "m^1/2")  # malformed-unit: m**(1/2)
    Q_(x, "/s")  # malformed-unit: 1/s
    ureg("9.8 m s-2")  # malformed-unit: 9.8 m/s**2
    Q_(x, "ºC")  # look-alike-character: °C
    Q_(x, "˚C")  # look-alike-character: °C
    Q_(x, "℃")  # look-alike-character: °C
    Q_(x, "m·s^−1")  # look-alike-character: m·s^-1
    Q_(x, "°С")  # look-alike-character: °C
    Q_(x, "㎏")  # look-alike-character: kg
    Q_(x, "°K")  # degree-kelvin: K
    Q_(x, "J/kg*K")  # ambiguous-solidus: J/(kg*K)
    Q_(x, "W/m**2 K")  # ambiguous-solidus: W/(m**2 K)
    Q_(x, "J/mol·K")  # ambiguous-solidus: J/(mol·K)
    Q_(x, "kg/m**2 s")  # ambiguous-solidus: kg/(m**2 s)
    ureg("7 L/100km")  # ambiguous-solidus: 7 L/(100 km)
    Q_(x, "J/(kg*degC)")  # celsius-in-derived-unit: J/(kg*delta_degC)
    Q_(x, "Btu/(lb*degF)")  # celsius-in-derived-unit: Btu/(lb*delta_degF)


def misreadings(x, temperature):
    Q_(x, "Nm")  # misread-unit: N*m
    Q_(x, "kNm/rad")  # misread-unit: (kN*m)/rad
    x * ureg.mb  # misread-unit
    Q_(x, "mb")  # misread-unit: mbar
    Q_(x, "amps")  # misread-unit: amp
    Q_(x, "mPas")  # misread-unit: mPa*s
    Q_(x, "pa")  # misread-unit: Pa
    Q_(x, "ma")  # misread-unit: mA
    Q_(x, "db")  # misread-unit: dB
    Q_(x, "foot pound")  # misread-unit: foot_pound
    ureg("1 m / 2 s")  # ambiguous-solidus: 1 m / (2 s)
    transport = Q_(x, "Sv")  # misread-unit: sverdrup
    Q_(x, "AU")  # misread-unit: au
    Q_(x, "mil")  # misread-unit: thou
    Q_(x, "pct")  # misread-unit: %
    Q_(x, "ms**-1")  # misread-unit: m*s**-1
    Q_(x, "W/mK")  # misread-unit: W/(m*K)
    Q_(x, "degrees C")  # misread-unit: degC
    Q_(x, "deg F")  # misread-unit: degF
    Q_(x, "degree Celsius")  # unknown-unit: degC
    Q_(x, "degrees kelvin")  # misread-unit: K
    Q_(x, "J/(kg*C)")  # misread-unit: J/(kg*delta_degC)
    Q_(temperature, "C")  # misread-unit: degC
    ureg("1,5 m")  # misread-unit: 1.5 m
    ureg("5 ft 3 in")  # misread-unit
    oven_temp = Q_(350, "F")  # misread-unit: degF
    air_temperature = 21 * ureg.degree  # misread-unit
    peak_acceleration = 3 * ureg.g  # misread-unit: standard_gravity
    bolt_torque = Q_(30, "ft*lb")  # misread-unit: ft*lbf
    timeout = Q_(5, "m")  # misread-unit: min
    duration = Q_(5, "S")  # misread-unit: s
    wind_speed = Q_(5, "ms")  # misread-unit: m/s
    visibility = Q_(5, "nm")  # misread-unit: nmi
    engine_power = Q_(90, "PS")  # misread-unit: metric_horsepower


def correct(x, speed, tensor):
    charge = Q_(3, "C")
    capacitance = 3 * ureg.F
    wavelength = Q_(500, "nm")
    mass = 3 * ureg.g
    decay_rate = Q_(3, "ms**-1")
    distance = speed * ureg.ms
    delay = 5 * ureg.ms
    Q_(x, "mV/ms"), Q_(x, "1/ms"), Q_(x, "kg*m/s**2"), Q_(x, "m/s*kg"), Q_(x, "W/m**2/K"), ureg("1/2 inch")
    Q_(x, "kW / min * W"), Q_(x, "watt hour"), Q_(x, "mM")
    Q_(x, "degK"), Q_(x, "°C"), Q_(x, "degree_Celsius"), Q_(x, "µm"), Q_(x, "kΩ"), Q_(x, "m/s²"), Q_(x, "")
    Q_(x, "Btu/(ft*h*degF)"), Q_(x, "kt"), Q_(x, "ppm"), Q_(x, "%"), Q_(x, "delta_degC/m"), Q_(x, "degrees")
    tensor.to("cpu"), tensor.to("cuda:0"), ureg.default_format, ureg.formatter, ureg.sys.mks, ureg.setup_matplotlib()
    try:
        Q_(x, "blorps")
    except pint.UndefinedUnitError:
        pass


def past_the_limits():
    return ureg("m**9**9**9")  # malformed-unit
