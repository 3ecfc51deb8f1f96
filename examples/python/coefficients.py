"""Scalars, arrays, exact values and a whole family."""

from fractions import Fraction

import numpy as np

import wignernj

half = Fraction(1, 2)
singlet = wignernj.clebsch_gordan(half, half, half, -half, 0, 0, precision="exact")
print(f"<1/2 1/2 1/2 -1/2 | 0 0> = {singlet} = {float(singlet)}")

# Arrays broadcast, and a forbidden entry is 0.
j = np.arange(3)
print(wignernj.wigner6j(1, 1, j[:, None], 1, 1, j))

# One row of the matrix that couples multipoles on a masked sky.
l1, values = wignernj.wigner3j_over_j(2000, 1500, -2, 2)
print(f"l1 = {l1[0]}..{l1[-1]}: the sum of (2 l1 + 1) 3j^2 is {(2 * l1 + 1) @ values**2:.12f}")
