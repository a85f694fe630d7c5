"""A constant is a quantity, and its number is also the size of the unit named after it."""

import astropy.constants
import metpy.constants
import pytest
import scipy.constants
import unyt

from dimcheck.lint.tables import table
from tests.lint.linting import codes

HEADER = "from astropy import constants as const\nfrom scipy.constants import c, e, g, h, k\n"
NUMBERS = {
    "scipy": lambda name: getattr(scipy.constants, name),
    "astropy": lambda name: getattr(astropy.constants, name).si.value,
    "metpy": lambda name: getattr(metpy.constants, name).to_base_units().magnitude,
    "unyt": lambda name: float(getattr(unyt, name).in_mks()),
}


def test_each_size_is_the_number_of_its_constants():
    for row in table("libraries")["unit_sizes"]:
        for package in row.keys() - {"size"}:
            for name in row[package].split():
                assert NUMBERS[package](name) / row["size"] == pytest.approx(1, rel=1e-4), name


@pytest.mark.parametrize(
    "body",
    [
        "energy_j = e * bias_volts",
        "thermal_volts = k * temperature_kelvin / e",
        "thermal_energy_ev = k * temperature_kelvin / e",
        "thermal_energy_ev = (const.k_B / const.e).value * temperature_kelvin",
        "energy_j = (gap_energy_ev**2 * e**2) ** 0.5",
        "distance_cm = distance_pc * const.pc.cgs.value",
        "distance_km = distance_pc * const.pc.to('km').value",
        "distance_km = distance_pc * const.pc.value / 1000",
        "force_newtons = mass_kg * g",
        "energy_j = x * e\n    other_energy_ev = x",
        "energy_j = x * e\n    other_volts = x",
        "distance_m = x * const.pc.value\n    other_pc = x",
    ],
)
def test_either_reading_is_right(body):
    assert (
        codes(f"{HEADER}def f(x, bias_volts, temperature_kelvin, gap_energy_ev, distance_pc, mass_kg):\n    {body}")
        == []
    )


@pytest.mark.parametrize(
    "body",
    [
        "energy_j = gap_energy_ev / e",
        "energy_ev = h * c * wavelength_m / e",
        "distance_km = distance_pc * const.pc.value",
        "distance_m = distance_pc * const.pc.cgs.value",
        "distance_m = distance_pc / const.pc.value",
    ],
)
def test_a_formula_that_fits_neither_reading_is_reported(body):
    assert len(codes(f"{HEADER}def f(gap_energy_ev, wavelength_m, distance_pc):\n    {body}")) == 1
