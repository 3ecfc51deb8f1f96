import itertools
import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
import sympy
import WignerSymbol

from oracles import rounded
from support import assert_same_bits
from wignernj import moshinsky

RATIOS = [Fraction(1), Fraction(1, 3), Fraction(7, 2)]


def states(quanta, lam):
    """Every (n1, l1, n2, l2) with these quanta that couples to lam."""
    return [
        (n1, l1, (quanta - 2 * n1 - l1 - l2) // 2, l2)
        for n1, l1, l2 in itertools.product(range(quanta + 1), repeat=3)
        if quanta - 2 * n1 - l1 - l2 in range(0, quanta + 1, 2) and abs(l1 - l2) <= lam <= l1 + l2
    ]


def brackets(quanta, lam, ratio, precision="double"):
    columns = np.array(states(quanta, lam), int).reshape(-1, 4).T
    return moshinsky(*columns[:, :, None], *columns[:, None, :], lam, ratio, precision)


@pytest.mark.parametrize("ratio", RATIOS)
@pytest.mark.parametrize("quanta", [0, 1, 2, 3, 4, 5, 6, 9, 12])
def test_against_the_inexact_peer(quanta, ratio):
    WignerSymbol.init(200, "nmax", 0)
    for lam in range(quanta + 1):
        basis = states(quanta, lam)
        peer = [WignerSymbol.Moshinsky(*left, *right, lam, math.sqrt(ratio)) for left in basis for right in basis]
        np.testing.assert_allclose(brackets(quanta, lam, ratio).ravel(), peer, rtol=0, atol=1e-12)


@pytest.mark.parametrize("ratio", [*RATIOS, Fraction(2**32 - 1, 2**32 - 2)])
@pytest.mark.parametrize(("quanta", "lam"), [(2, 0), (3, 1), (4, 2), (5, 2), (6, 0), (7, 5)])
def test_exact_orthogonality(quanta, lam, ratio):
    exact = brackets(quanta, lam, ratio, "exact")
    matrix = sympy.Matrix([[sympy.sympify(value) for value in row] for row in exact])
    assert matrix.rows > 1
    assert (matrix * matrix.T).expand() == sympy.eye(matrix.rows)
    assert_same_bits(brackets(quanta, lam, ratio), [[rounded(value) for value in row] for row in matrix.tolist()])


@pytest.mark.parametrize("ratio", [*RATIOS, Fraction(1, 2**32 - 1)])
@pytest.mark.parametrize(("quanta", "lam"), [(8, 3), (12, 4), (24, 6), (40, 30), (64, 62)])
def test_a_row_has_norm_one_and_is_correctly_rounded(quanta, lam, ratio):
    basis = states(quanta, lam)
    arguments = (*basis[len(basis) // 2], *np.array(basis).T, lam, ratio)
    exact = moshinsky(*arguments, precision="exact")
    assert sum(abs(value.signed_square) for value in exact) == 1
    assert_same_bits(moshinsky(*arguments), [float(value) for value in exact])


def test_mass_ratio_types():
    for quarter in [0.25, Fraction(2, 8), Decimal("0.25"), np.float32(0.25), sympy.Rational(1, 4)]:
        assert str(moshinsky(0, 1, 0, 0, 0, 1, 0, 0, 1, quarter, "exact")) == "sqrt(5)/5"
    for three in [3, np.int8(3), sympy.Integer(3)]:
        assert str(moshinsky(0, 1, 0, 0, 0, 1, 0, 0, 1, three, "exact")) == "sqrt(3)/2"
    for bad in [0, -1, 0.1, math.nan, math.inf, 2**32, Decimal("1e999999999"), sympy.sqrt(2)]:
        with pytest.raises(ValueError, match="mass_ratio must be a ratio of two positive integers"):
            moshinsky(0, 1, 0, 0, 0, 1, 0, 0, 1, bad)


def test_forbidden_brackets_and_the_limit():
    for arguments in [(1, 0, 0, 0, 0, 0, 0, 0, 0), (0, 1, 0, 0, 0, 1, 0, 0, 0), (0, 0.5, 0, 0.5, 0, 0.5, 0, 0.5, 0)]:
        assert_same_bits(moshinsky(*arguments), 0.0)
    with pytest.raises(ValueError, match="limit of 64"):
        moshinsky(0, 65, 0, 0, 0, 65, 0, 0, 65)
