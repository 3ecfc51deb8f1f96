import itertools
import math
import random

import mpmath
import numpy as np
import pytest
import sympy
from sympy.physics.wigner import wigner_d_small

from oracles import nearest_double, rounded, small_d
from support import HALF, assert_same_bits, halves, projections
from wignernj import wigner_d, wigner_D_matrix, wigner_d_matrix

PI = math.pi
EPSILON = 2.0**-53
ORDINARY = [0.1, 1.0, 2.5, 4.0, 7.0, PI / 3, 2 * PI / 3, math.acos(3**-0.5)]
NEAR_QUARTER_TURNS = [
    math.nextafter(k * PI / 2, towards) for k in (1, 2, 3, 4, 8) for towards in (0, k * PI / 2, math.inf)
] + [PI - 1e-8, PI / 2 + 1e-9]
TINY = [0.0, 1e-5, 1e-9, 2.0**-27, 1e-20, 1e-155, 2.0**-537, 2.0**-1022, 1e-310, 3 * 5e-324, 5e-324]
# The third is the double that lies closest to a multiple of pi / 2.
HUGE = [1e6, 1e22, math.ldexp(6381956970095103, 797), math.ldexp(6381956970095103, 798), 1e300, 1.7976931348623157e308]
ANGLES = ORDINARY + NEAR_QUARTER_TURNS + TINY + HUGE


@pytest.mark.parametrize("beta", ANGLES + [-angle for angle in ANGLES[::2]])
def test_small_d_is_the_nearest_double(beta):
    for j in [*halves(3), 13 * HALF, 8]:
        m = projections(j)
        expected = [[nearest_double(small_d(j, m1, m2, beta)) for m2 in m] for m1 in m]
        assert_same_bits(wigner_d_matrix(j, beta), expected)
        assert_same_bits([[wigner_d(j, m1, m2, beta) for m2 in m] for m1 in m], expected)


@pytest.mark.parametrize("j", [30, 99 * HALF, 200, 801 * HALF])
def test_small_d_at_large_j(j):
    draw, m = random.Random(str(j)), projections(j)
    for beta in [draw.uniform(-7, 7), draw.uniform(0, 0.2), PI / 2, PI, -1e-9, 1e22]:
        matrix = wigner_d_matrix(j, beta)
        corners = [(0, 0), (0, len(m) - 1), (len(m) // 2, len(m) // 2), (len(m) // 2, len(m) // 2 - 1)]
        for row, column in corners + [(draw.randrange(len(m)), draw.randrange(len(m))) for _ in range(5)]:
            expected = nearest_double(small_d(j, m[row], m[column], beta))
            assert_same_bits([matrix[row, column], wigner_d(j, m[row], m[column], beta)], [expected] * 2)


def test_small_d_at_the_limit_on_j():
    with mpmath.workprec(300):
        legendre = mpmath.legendre(100_000, mpmath.cos(2.0**-10), maxterms=10**6)
        assert wigner_d(100_000, 0, 0, 2.0**-10) == nearest_double(legendre)
        assert wigner_d(100_000, 100_000, 100_000, 0.125) == nearest_double(mpmath.cos(0.0625) ** 200_000)


@pytest.mark.parametrize("j", halves(5 * HALF))
def test_small_d_against_sympy(j):
    angle = sympy.Symbol("angle", real=True)
    # SymPy's matrix is for exp(+i beta Jy) and runs from m = j down; these two differences cancel.
    matrix = wigner_d_small(sympy.Rational(j), angle)
    for beta in [0.3, -2.0, PI / 2, PI, 1e-9]:
        entries = matrix.subs(angle, sympy.Float(beta, 200)).tolist()
        assert_same_bits(wigner_d_matrix(j, beta), [[rounded(entry) for entry in row] for row in entries])


def test_small_d_broadcasts():
    m, angles = np.arange(-3, 4), [0.3, 2, HALF]
    expected = [np.pad(wigner_d_matrix(2, beta), 1) for beta in angles]
    assert_same_bits(wigner_d(2, m[:, None], m, np.array(angles)[:, None, None]), expected)
    assert_same_bits(wigner_d(2, 0, 0, np.float32([0.5, 3])), [wigner_d(2, 0, 0, 0.5), wigner_d(2, 0, 0, 3)])
    assert wigner_d(1, 0, 0, sympy.pi / 2) == wigner_d(1, 0, 0, PI / 2)


@pytest.mark.parametrize("j", [0, HALF, 1, 7 * HALF, 12])
def test_big_d_is_within_its_bound(j):
    draw, m = random.Random(str(j)), projections(j)
    triples = [(0.0, 0.0, 0.0), (PI, PI / 2, -PI / 2), (5e-324, 1e-155, 1e300), (1.0, 1.0, -1.0)]
    for alpha, beta, gamma in triples + [draw.sample(ANGLES, 3) for _ in range(6)]:
        matrix = wigner_D_matrix(j, alpha, beta, gamma)
        assert (matrix.shape, matrix.dtype) == ((len(m), len(m)), np.complex128)
        with mpmath.workprec(300):
            left, right = ([mpmath.expj(-float(k) * mpmath.mpf(angle)) for k in m] for angle in (alpha, gamma))
            for row, column in np.ndindex(matrix.shape):
                exact = left[row] * small_d(j, m[row], m[column], beta) * right[column]
                assert abs(complex(matrix[row, column]) - exact) <= 6.3 * EPSILON * abs(exact) + 2.0**-1073


@pytest.mark.parametrize("j", [HALF, 5, 61 * HALF, 150])
def test_unitarity_and_composition(j):
    # A product of rounded unitary matrices errs by at most this, whatever the order of its sums.
    side = int(2 * j + 1)
    bound = (2 * side + 20) * EPSILON
    first = wigner_D_matrix(j, 0.25, 1.125, -2.5)
    assert abs(first @ first.conj().T - np.eye(side)).max() <= bound
    assert abs(first @ wigner_D_matrix(j, 2.5, 0.75, 3.0) - wigner_D_matrix(j, 0.25, 1.875, 3.0)).max() <= bound
    assert abs(wigner_d_matrix(j, 2.75) @ wigner_d_matrix(j, 4.5) - wigner_d_matrix(j, 7.25)).max() <= bound


@pytest.mark.parametrize("j", [HALF, 1, 9 * HALF])
def test_composition_about_different_axes(j):
    # The Euler angles of a product, read from the spin-1/2 matrices. They carry a few ulp, which j magnifies.
    first, second = (0.3, 1.1, -0.8), (2.0, 0.6, 0.4)
    (top, off), _ = wigner_D_matrix(HALF, *first) @ wigner_D_matrix(HALF, *second)
    total, difference = np.angle(top), np.angle(off)
    product = wigner_D_matrix(j, total + difference, 2 * math.atan2(abs(off), abs(top)), total - difference)
    assert abs(wigner_D_matrix(j, *first) @ wigner_D_matrix(j, *second) - product).max() < 1e-14


def test_forbidden_entries_are_zero():
    for arguments in [(1, 2, 0), (1, 0.5, 0.5), (-1, 0, 0), (10**12, 10**13, 0)]:
        assert_same_bits(wigner_d(*arguments, 1.0), 0.0)
    assert wigner_d_matrix(-1, 1.0).shape == wigner_D_matrix(-1, 1, 1, 1).shape == (0, 0)


def test_bad_angles_and_sizes():
    for bad, (at, name) in itertools.product([math.nan, math.inf, -math.inf], enumerate(["alpha", "beta", "gamma"])):
        with pytest.raises(ValueError, match=f"{name} = .* is not a finite angle"):
            wigner_D_matrix(1, *(bad if place == at else 1.0 for place in range(3)))
    with pytest.raises(ValueError, match=r"result\[1\]: beta = NaN"):
        wigner_d(1, 0, 0, [1.0, math.nan])
    with pytest.raises(ValueError, match="limit of j <= 10000"):
        wigner_d_matrix(10_001, 1.0)
    with pytest.raises(ValueError, match="limit of j <= 100000"):
        wigner_d(100_001, 0, 0, 1.0)
    for bad in [1j, np.complex64(1), "1", None]:
        with pytest.raises(TypeError, match="beta must be a real number"):
            wigner_d_matrix(1, bad)
