from typing import Annotated

COLUMN_UNITS = {
    "mass": "Kg",  # unit-case: kg
    "air_temp": "C",  # misread-unit: °C
    "torque": "kJ",  # kind-mismatch: kN·m
    "speed": "m/s",
    "station": "text",
    "grade": "C",
}


def mistakes(axes, frame, depth):
    axes.set_xlabel("Frequency (Khz)")  # unit-case: kHz
    axes.set_xlabel("Energy [KWh]")  # unit-case: kWh
    axes.set_xlabel("Time (S)")  # misread-unit: s
    axes.set_xlabel("Temperature (C)")  # misread-unit: °C
    axes.set_xlabel("Temperature (Celcius)")  # unknown-unit: celsius
    axes.set_xlabel("Temperature (ºC)")  # look-alike-character: °C
    axes.set_xlabel("Temperature in degrees Kelvin")  # degree-kelvin: K
    axes.set_xlabel(r"$T$ ($^\circ$K)")  # degree-kelvin
    axes.set_xlabel(f"Temperature at {depth} m (°K)")  # degree-kelvin: K
    axes.set_xlabel("Wind speed (ms$^{-1}$)")  # misread-unit
    axes.set_xlabel("Conductivity (W/mK)")  # misread-unit: W/(m·K)
    axes.set_xlabel("U-value (W/m²K)")  # ambiguous-solidus: W/(m²·K)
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
        Mass of the sample [Kg]  # unit-case: kg
    wind : float
        Speed of the air,
        far away. [ms-1]  # misread-unit: m·s-1
    bath : float
        Temperature of the bath (°K)  # degree-kelvin: K
    capacity : float
        Heat capacity [J/kg*K]  # ambiguous-solidus: J/(kg*K)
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
