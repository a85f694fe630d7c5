"""How bright a black body looks: Planck's law, weighted by the sensitivity of the eye.

Until 1979 the candela was defined by freezing platinum, at 2042 K, having a luminance of 60 cd/cm².
"""

import numpy as np

from dimcheck import Quantity, QuantityArray, format_in
from dimcheck.constants import (
    boltzmann_constant,
    luminous_efficacy_of_540_thz_radiation,
    planck_constant,
    speed_of_light,
    stefan_boltzmann_constant,
)
from dimcheck.dimensions import (
    Luminance,
    LuminousEfficacy,
    Radiance,
    SpectralLuminousEfficiency,
    SpectralRadiance,
    Temperature,
    Wavelength,
)
from dimcheck.units import K, mm, nm, sr, um

SPECTRUM = np.geomspace(100 * nm, 1 * mm, 20_000)


def planck(
    wavelength: QuantityArray[Wavelength], temperature: Quantity[Temperature]
) -> QuantityArray[SpectralRadiance]:
    photon_energy = planck_constant * speed_of_light / wavelength
    occupation = 1 / np.expm1(photon_energy / (boltzmann_constant * temperature))
    return 2 * speed_of_light * photon_energy * occupation / wavelength**4 / sr


def eye_sensitivity(wavelength: QuantityArray[Wavelength]) -> QuantityArray[SpectralLuminousEfficiency]:
    """A Gaussian fit to the photopic curve V(λ), good to a few per cent over a broad spectrum."""
    return 1.019 * np.exp(-285.4 * ((wavelength - 0.559 * um) / um) ** 2)


def radiance(temperature: Quantity[Temperature]) -> Quantity[Radiance]:
    return np.trapezoid(planck(SPECTRUM, temperature), SPECTRUM)


def luminance(temperature: Quantity[Temperature]) -> Quantity[Luminance]:
    seen = planck(SPECTRUM, temperature) * eye_sensitivity(SPECTRUM)
    return luminous_efficacy_of_540_thz_radiation * np.trapezoid(seen, SPECTRUM)


def efficacy(temperature: Quantity[Temperature]) -> Quantity[LuminousEfficacy]:
    return luminance(temperature) / radiance(temperature)


def main() -> None:
    sun = 5772 * K
    stefan_boltzmann = stefan_boltzmann_constant * sun**4 / (np.pi * sr)
    best = max((kelvins * K for kelvins in range(4000, 9000, 100)), key=efficacy)

    print("The Sun's peak:", format_in(SPECTRUM[np.argmax(planck(SPECTRUM, sun))], "nm", ".0f"))
    print(f"Integral over the Stefan-Boltzmann law: {radiance(sun) / stefan_boltzmann:.4f}")
    print("Freezing platinum:", format_in(luminance(2042 * K), "cd/cm²", ".0f"))
    print("Highest efficacy:", format_in(efficacy(best), "lm/W", ".0f"), "at", format_in(best, "K"))


if __name__ == "__main__":
    main()
