"""Rotates a function on the sphere through its real-harmonic coefficients, and draws it before and after.

Usage: python rotate_harmonics.py picture.png
"""

import sys

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray
from scipy.spatial.transform import Rotation  # type: ignore[import-untyped, unused-ignore]

import wignernj

L_MAX = 24
Doubles = NDArray[np.float64]
Complexes = NDArray[np.complex128]


def factors(l: int, longitude: Doubles, latitude: Doubles) -> tuple[Complexes, Complexes]:
    """The two factors of Y(l, m) at angles in radians, each with one more axis for m."""
    m = np.arange(-l, l + 1)
    return np.exp(1j * m * longitude[:, None]), wignernj.spin_harmonic(0, l, m, np.pi / 2 - latitude[:, None], 0)


def spots(l: int, longitude: Doubles, latitude: Doubles) -> Doubles:
    """The coefficients of degree l for a smooth spot at each point."""
    along, across = factors(l, longitude, latitude)
    sums = np.array(wignernj.real_ylm_in_complex_ylm(l)) @ (along * across).sum(axis=0)
    return np.asarray(np.exp(-((l / 14) ** 2)) * sums.real)


def on_grid(l: int, coefficients: Doubles, longitude: Doubles, latitude: Doubles) -> Doubles:
    """The sum over m of the coefficients times S(l, m), with a row for each latitude."""
    along, across = factors(l, longitude, latitude)
    return np.asarray(((across * (coefficients @ np.array(wignernj.real_ylm_in_complex_ylm(l)))) @ along.T).real)


# A letter F.
points = [(0, y) for y in range(-30, 31, 6)] + [(x, 30) for x in range(7, 43, 7)] + [(8, 0), (16, 0), (24, 0)]
before = [spots(l, *np.radians(points).T) for l in range(L_MAX + 1)]

rotation = Rotation.from_euler("xz", [60, 90], degrees=True)
matrices = wignernj.wigner_D_matrices(L_MAX, rotation, basis="real")
after = [matrix @ coefficients for matrix, coefficients in zip(matrices, before)]

longitude, latitude = np.linspace(-np.pi, np.pi, 161), np.linspace(-np.pi / 2, np.pi / 2, 81)
figure = Figure(figsize=(8, 2.4), layout="constrained")
for place, (title, blocks) in enumerate([("Before", before), ("After 60° about x, then 90° about z", after)], 1):
    values = np.sum([on_grid(l, block, longitude, latitude) for l, block in enumerate(blocks)], axis=0)
    axes = figure.add_subplot(1, 2, place, projection="mollweide")
    axes.set_title(title)
    axes.pcolormesh(longitude, latitude, values, cmap="Blues", shading="gouraud")
    axes.set_xticks(np.radians([-90, 0, 90]), [])
    axes.set_yticks(np.radians([-60, 0, 60]))
    axes.grid(alpha=0.4)
figure.savefig(sys.argv[1], dpi=110)
