"""Recovers a known power spectrum from a masked sky, and plots it. It needs ducc0 and Matplotlib.

Usage: python masked_sky.py [PLOT.png]
"""

import sys
from typing import Any

import numpy as np
from ducc0 import misc, sht  # type: ignore[import-not-found]
from matplotlib.figure import Figure
from numpy.typing import NDArray

from wignernj import mode_coupling_matrix

Array = NDArray[np.floating[Any]]
L_MAX, BAND = 400, 20
# This Gauss-Legendre grid resolves the mask up to 2 L_MAX, the last multipole that couples two of the sky's.
RINGS, MERIDIANS = 2 * L_MAX + 1, 4 * L_MAX + 2


def multipoles(l_max: int) -> NDArray[np.intp]:
    """The l of each harmonic coefficient in ducc0's order, which begins with those of m = 0."""
    return np.triu_indices(l_max + 1)[1]


def random_sky(spectrum: Array, random: np.random.Generator) -> Array:
    l = multipoles(L_MAX)
    real, imaginary = random.normal(size=(2, l.size)) * np.sqrt(spectrum[l] / 2)
    coefficients = real + 1j * imaginary
    coefficients[: L_MAX + 1] = np.sqrt(2) * real[: L_MAX + 1]
    maps = sht.synthesis_2d(alm=coefficients[None], spin=0, lmax=L_MAX, geometry="GL", ntheta=RINGS, nphi=MERIDIANS)
    return np.asarray(maps[0])


def spectrum_of(sky: Array, l_max: int) -> Array:
    power = abs(sht.analysis_2d(map=sky[None], spin=0, lmax=l_max, geometry="GL")[0]) ** 2
    power[l_max + 1 :] *= 2  # For the negative m.
    return np.bincount(multipoles(l_max), power) / (2 * np.arange(l_max + 1) + 1.0)


def survey_mask(random: np.random.Generator) -> Array:
    """1 where the sky is seen. A band along the equator is cut out, and 300 spots."""
    theta, phi = misc.GL_thetas(RINGS), np.linspace(0, 2 * np.pi, MERIDIANS, endpoint=False)
    mask = np.outer(abs(np.cos(theta)) > 0.15, np.ones(MERIDIANS))
    for height, longitude in random.uniform([-1, 0], [1, 2 * np.pi], (300, 2)):
        near = abs(theta - np.arccos(height)) < 0.04
        across = np.sqrt(1 - height**2) * np.outer(np.sin(theta[near]), np.cos(phi - longitude))
        mask[near] *= height * np.cos(theta[near, None]) + across < np.cos(0.04)
    return mask


def main() -> None:
    random, l = np.random.default_rng(1), np.arange(L_MAX + 1)
    true = (1.3 - np.cos(l / 20)) * np.exp(-((l / 300) ** 2)) / (l + 10) ** 2
    mask = survey_mask(random)
    mask_spectrum = spectrum_of(mask, 2 * L_MAX)
    masked = spectrum_of(mask * random_sky(true, random), L_MAX)

    # On average, masked = coupling @ true.
    coupling = mode_coupling_matrix(mask_spectrum, L_MAX) * (2 * l + 1)
    recovered = np.linalg.solve(coupling, masked)

    def in_bands(values: Array) -> Array:
        return np.asarray(values[1:].reshape(-1, BAND).mean(axis=1))

    sky_fraction, weight = np.sqrt(mask_spectrum[0] / (4 * np.pi)), l * (l + 1) / (2 * np.pi)
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.add_subplot(xlabel="multipole $l$", ylabel=r"$l(l + 1)\,C_l\,/\,2\pi$")
    axes.set_title(f"One random sky, of which {sky_fraction:.0%} is seen")
    axes.plot(l, weight * true, color="black", linewidth=1, label="true spectrum")
    for name, estimate, style in [
        ("masked, over the sky fraction", masked / sky_fraction, {"color": "#d55e00", "marker": "s", "mfc": "none"}),
        ("recovered", recovered, {"color": "#0072b2", "marker": "o"}),
    ]:
        bands = in_bands(weight * estimate)
        axes.plot(in_bands(l * 1.0), bands, linestyle="none", label=name)[0].set(**style)
        print(f"{name}: off by {np.mean(abs(bands / in_bands(weight * true) - 1)):.1%} on average")
    axes.legend(frameon=False)
    figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "masked_sky.png", dpi=110)


if __name__ == "__main__":
    main()
