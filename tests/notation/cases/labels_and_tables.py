from typing import Annotated

COLUMN_UNITS = {
    "mass": "Kg",  # nonstandard-symbol: kg
    "air_temp": "C",  # nonstandard-symbol: °C
    "torque": "kJ",  # kind-mismatch: kN·m
    "speed": "m/s",
    "station": "text",
    "grade": "C",
}
CHANNELS = {"temperature": "°K", "height": "m", "speed": "m/s"}  # degree-kelvin: K
FIELDS = [("mass", "Kg"), ("height", "m"), ("speed", "m/s")]  # nonstandard-symbol: kg
sensor_units = dict(frequency="Khz", depth="m")  # nonstandard-symbol: kHz
sensor_units["energy"] = "kwh"  # nonstandard-symbol: kWh
BUSINESS_UNITS = {"sales": "KW", "operations": "HQ"}
TO_SAP_UNITS = {"kg": "KG", "kilometre": "KM"}
SYMBOLS = {"length": "L", "mass": "M", "time": "T", "temperature": "K", "current": "A"}


def places(axes, figure, frame, name, gettext):
    ylabel = "Mass (Kg)"  # nonstandard-symbol: kg
    figure.xaxis.axis_label = "Mass (Kg)"  # nonstandard-symbol: kg
    axes.set_ylabel("Mass of {} (Kg)".format(name))  # nonstandard-symbol: kg
    axes.set_ylabel("Mass of %s (Kg)" % name)  # nonstandard-symbol: kg
    axes.set_ylabel("Power of " + name + " (KW)")  # nonstandard-symbol: kW
    axes.set_ylabel(gettext("Mass (Kg)"))  # nonstandard-symbol: kg
    axes.legend(["Mass (Kg)", "Time (s)"])  # nonstandard-symbol: kg
    figure.update_layout(yaxis=dict(title="Temperature (°K)"))  # degree-kelvin: K
    figure.update_layout(xaxis={"title": {"text": "Frequency (Mhz)"}})  # nonstandard-symbol: MHz
    frame.plot(labels={"m": "Mass (Kg)"})  # nonstandard-symbol: kg
    frame.plot(cbar_kws={"label": "Temperature (degK)"})  # degree-kelvin: K
    axes.set_ylabel("Temperature(C)")  # nonstandard-symbol: °C
    axes.set_ylabel("Mass (Kg) (log scale)")  # nonstandard-symbol: kg
    axes.set_title("Torque (J) vs speed (rpm)")  # kind-mismatch: N·m


def slips(axes):
    axes.set_xlabel("Speed (KM/H)")  # nonstandard-symbol: km/h
    axes.set_xlabel("Energy (Kcal)")  # nonstandard-symbol: kcal
    axes.set_xlabel("Flux (w/m2)")  # nonstandard-symbol: W/m2
    axes.set_xlabel("Gain (db)")  # nonstandard-symbol: dB
    axes.set_xlabel("Load (Kw)")  # nonstandard-symbol: kW
    axes.set_xlabel("Temperature (°c)")  # nonstandard-symbol: °C
    axes.set_xlabel("Heat capacity (kJ/kg°C)")  # celsius-in-derived-unit: kJ/(kg·K)
    axes.set_xlabel("Radiant intensity (W)")  # kind-mismatch
    axes.set_xlabel("Decay constant (Hz)")  # kind-mismatch
    flow: Annotated[float, "kg/(m*s"]  # malformed-unit


def no_slips(axes):
    axes.set_title("Kruskal-Wallis (KW) test")
    axes.set_title("Michaelis constant (Km)")
    axes.set_title("Flow coefficient (Kv)")
    axes.set_title("Polynomial (degree k)")
    axes.set_title("Growth (at 5°C)")
    axes.set_xlabel("Distance (NM)")
    axes.set_xlabel("Ross coefficient (Km²W⁻¹)")
    axes.set_xlabel("Activity (Hz)")
    axes.set_xlabel("Distance (cM)")
    axes.set_xlabel("Molecular weight (Mn)")
    axes.set_xlabel("Force (lb)")
    axes.set_xlabel("Energy (kWh/d)")
    axes.set_xlabel("Temperature (°C/°F)")
    axes.set_xlabel("Temperature (Δ°C)")
    axes.set_xlabel("Air (T°C)")
    axes.set_xlabel("Time (S) [ms]")
    axes.set_xlabel("Radiance (W/(m²·sr))")
    axes.set_xlabel("Query time (db)")
    axes.set_xlabel("pressure(t)")
    shape: Annotated[float, "H//2 W//2"]


def described(load, bath, transfer, ratio):
    """Cool a sample.

    Args:
        load: Mass in Kg at launch.  # nonstandard-symbol: kg
        bath: Temperature in degrees Kelvin.  # nonstandard-symbol: K
        transfer: Of the wall, in W/m²K.  # product-notation: W/(m²·K)
        ratio: Equal to (F/m*g), from the cache (KV).
    """


def mistakes(axes, frame, depth):
    axes.set_xlabel("Frequency (Khz)")  # nonstandard-symbol: kHz
    axes.set_xlabel("Energy [KWh]")  # nonstandard-symbol: kWh
    axes.set_xlabel("Time (S)")  # nonstandard-symbol: s
    axes.set_xlabel("Temperature (C)")  # nonstandard-symbol: °C
    axes.set_xlabel("Temperature (Celcius)")  # unknown-unit: celsius
    axes.set_xlabel("Temperature (ºC)")  # nonstandard-symbol: °C
    axes.set_xlabel("Temperature in degrees Kelvin")  # degree-kelvin: K
    axes.set_xlabel(r"$T$ ($^\circ$K)")  # degree-kelvin
    axes.set_xlabel(f"Temperature at {depth} m (°K)")  # degree-kelvin: K
    axes.set_xlabel("Wind speed (ms$^{-1}$)")  # nonstandard-symbol
    axes.set_xlabel("Conductivity (W/mK)")  # nonstandard-symbol: W/(m·K)
    axes.set_xlabel("U-value (W/m²K)")  # product-notation: W/(m²·K)
    axes.set_xlabel("Lapse rate (°C/km)")  # celsius-in-derived-unit: K/km
    axes.set_xlabel("Heating rate (°F/min)")  # celsius-in-derived-unit: °R/min
    axes.set(ylabel="Energy (kW)")  # dimension-mismatch
    axes.set_ylabel("Acceleration [m/s]")  # dimension-mismatch
    axes.set_ylabel("Spectral irradiance (W/m²)")  # dimension-mismatch
    frame.plot(ylabel="Angular frequency (Hz)")  # kind-mismatch
    axes.set_ylabel("Engine torque / J")  # kind-mismatch: N·m
    size: Annotated[float, "kilometr"]  # unknown-unit: kilometre
    dose: Annotated[float, "mkg"]  # stacked-prefixes: g
    boiling: Annotated[float, "degK"]  # degree-kelvin: K


def correct(axes):
    axes.set_title("Run 4 (a), sample (C)")
    axes.set_title("Temperature, panel (b)")
    axes.set_title("Sales (US), by region (PA)")
    axes.set_xlabel("Signal (bkg)")
    axes.set_xlabel("Sex (M/F)")
    axes.set_xlabel("Ratio (W/C)")
    axes.set_xlabel("Temperature (mean)")
    axes.set_xlabel("Temperature (Max)")
    axes.set_xlabel("Time (Min)")
    axes.set_xlabel("Temperature (deg C)")
    axes.set_xlabel("Temperature (deg Celsius)")
    axes.set_xlabel(r"Temperature ($^\circ$C)")
    axes.set_xlabel("Temperature (keV)")
    axes.set_xlabel("Power (dB)")
    axes.set_xlabel("Speed (rpm)")
    axes.set_xlabel("Torque (Nm)")
    axes.set_xlabel("Energy (kJ/mol)")
    axes.set_xlabel("Weight (kg)")
    axes.set_xlabel("Fuel use (L/100 km)")
    axes.set_xlabel("Firing rate (ms$^{-1}$)")
    axes.set_xlabel(r"Speed ($\mathrm{m\,s^{-1}}$)")
    axes.set_xlabel("Rate of change of speed (m/s²)")
    axes.set_xlabel("Change in temperature (°C)")
    axes.set_xlabel("Flux (counts/s)")
    axes.set_xlabel("Скорость (м/с)")
    a: Annotated[float, "gradient"]
    b: Annotated[float, "metric"]
    c: Annotated[float, "Max"]
    d: Annotated[float, "seconds to wait"]


def documented(mass, wind, bath, capacity, torque, module_temperature):
    """Heat a sample.

    Parameters
    ----------
    mass : float
        Mass of the sample [Kg]  # nonstandard-symbol: kg
    wind : float
        Speed of the air,
        far away. [ms-1]  # nonstandard-symbol: m·s-1
    bath : float
        Temperature of the bath (°K)  # nonstandard-symbol: K
    capacity : float
        Heat capacity [J/kg*K]  # product-notation: J/(kg*K)
    torque : float
        Of the stirrer [J]  # kind-mismatch: N·m
    module_temperature : float
        As measured [C]
    """


ZERO_CELSIUS = 273.16  # triple-point-as-offset: 273.15
TRIPLE_POINT = 273.16


def offsets(air_degC, t):
    kelvins = air_degC + 273.16  # triple-point-as-offset: 273.15
    water_degC = t - 273.16  # triple-point-as-offset: 273.15
    return 17.5 * (t - 273.16) / (t - 32.19)
