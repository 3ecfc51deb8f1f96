import ctypes.util
import itertools
import math
import platform
import random
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import sympy
from sympy.physics.wigner import wigner_6j

from oracles import rounded
from support import HALF, assert_same_bits, halves
from wignernj import wigner3j, wigner3j_over_j, wigner3j_over_m, wigner6j, wigner6j_over_j, wigner12j

FAMILIES = {
    wigner3j_over_j: lambda j1, j2, j3, m2, m3, precision: wigner3j(j1, j2, j3, -m2 - m3, m2, m3, precision),
    wigner3j_over_m: lambda m2, j1, j2, j3, m1, precision: wigner3j(j1, j2, j3, m1, m2, -m1 - m2, precision),
    wigner6j_over_j: wigner6j,
}


@pytest.mark.parametrize("precision", ["half", "float", "double", "longdouble", "exact"])
@pytest.mark.parametrize(
    ("family", "fixed", "first", "count"),
    [
        (wigner3j_over_j, (100, 80, 30, -7), 23, 158),
        (wigner3j_over_j, (200, 150, 0, 0), 50, 301),
        (wigner3j_over_j, (600, 450, -2, 2), 150, 901),
        (wigner3j_over_j, (7.5, 3, 0.5, -2), 4.5, 7),
        (wigner3j_over_j, (3, 0, 1, 0), 3, 1),
        (wigner3j_over_j, (1, 1, 2, 0), 0, 0),
        (wigner3j_over_m, (8, 7.5, 6.5, 1), -7.5, 14),
        (wigner3j_over_m, (40, 30, 50, -25), -25, 56),
        (wigner3j_over_m, (1, 1, 3, 0), 0, 0),
        (wigner6j_over_j, (80, 150, 190, 230, 120), 110, 121),
        (wigner6j_over_j, (1.5, 2, 1, 1, 1.5), 0.5, 3),
        (wigner6j_over_j, (1, 1, 5, 1, 1), 0, 0),
    ],
)
def test_families_equal_their_members(family, fixed, first, count, precision):
    running, values = family(*fixed, precision=precision)
    assert_same_bits(running, first + np.arange(count))
    expected = FAMILIES[family](running, *fixed, precision)
    if precision == "exact":
        assert values.tolist() == expected.tolist()
    else:
        assert_same_bits(values, expected)


def test_cases_that_broke_other_libraries():
    _, values = wigner3j_over_j(48, 48, -48, 48)
    assert (len(values), values[0], f"{values[-1]:.2e}") == (97, rounded(1 / sympy.sqrt(97)), "3.79e-30")
    assert_same_bits(wigner3j_over_j(1, 1, 1, 0)[1], [rounded(-1 / sympy.sqrt(n)) for n in (6, 10)])
    j1, values = wigner3j_over_j(2, 3, -1, 2)
    assert_same_bits(values[j1 == 2], [0.0])
    j1, values = wigner3j_over_j(700, 700, 700, -699)
    exact = wigner3j(j1, 700, 700, -1, 700, -699, "exact")
    assert values[-1] == 0 != exact[-1]
    assert_same_bits(np.signbit(values), [value.signed_square < 0 for value in exact])


def test_bad_families():
    with pytest.raises(ValueError, match="limit of j <= 100000"):
        wigner3j_over_j(60_000, 60_000, 0, 0)
    with pytest.raises(ValueError, match=r"^m1: NaN"):
        wigner3j_over_m(1, 1, 1, math.nan)
    with pytest.raises(TypeError, match="j3 must be a real number"):
        wigner6j_over_j(1, [1, 2], 1, 1, 1)


def six_j(*arguments):
    try:
        return wigner_6j(*map(sympy.Rational, arguments))
    except ValueError:  # SymPy raises for a triad with a half-integer sum.
        return 0


@pytest.mark.parametrize("kind", [1, 2])
def test_twelve_j_against_its_defining_sum(kind):
    draw = random.Random(kind)
    candidates = ([draw.randint(1, 5) * HALF for _ in range(12)] for _ in range(10**6))
    cases = list(itertools.islice((case for case in candidates if wigner12j(*case, kind)), 8))
    assert len(cases) == 8
    for case in cases:
        j, l, k = case[:4], case[4:8], case[8:]
        next_j, next_k = (j[1:] + k[:1], k[1:] + j[:1]) if kind == 1 else (j[1:] + j[:1], k[1:] + k[:1])
        expected = sum(
            int(2 * x + 1)
            * (-1) ** int(sum(case) + (3 * x if kind == 1 else 0))
            * sympy.prod(six_j(j[i], k[i], x, next_k[i], next_j[i], l[i]) for i in range(4))
            for x in halves(5)
        )
        assert sympy.sympify(wigner12j(*case, kind=kind, precision="exact")) == expected
        assert_same_bits(wigner12j([case[0]], *case[1:], kind), [rounded(expected)])


@pytest.mark.parametrize("bad", [0, 3, "1", 1.5])
def test_bad_kind(bad):
    with pytest.raises(ValueError, match="kind must be 1 or 2"):
        wigner12j(*[0] * 12, kind=bad)


@pytest.mark.parametrize(
    ("family", "fixed"),
    [
        (wigner3j_over_j, (945, 655.5, 536, -78.5)),
        (wigner3j_over_m, (2990, 1500, 1500, 1)),
        (wigner3j_over_m, (100, 10_000, 10_000, 5)),
        (wigner6j_over_j, (500, 490, 900, 450, 470)),
    ],
)
def test_spare_lanes_raise_no_floating_point_exception(family, fixed):
    libm = ctypes.CDLL(ctypes.util.find_library("m") or "ucrtbase")
    # The flags for invalid, divide-by-zero and overflow.
    serious = 0x1C if sys.platform == "win32" else 0x0D if platform.machine() == "x86_64" else 0x07

    def raised():
        libm.feclearexcept(serious)
        family(*fixed)
        return libm.fetestexcept(serious)

    # A new thread's tables still hold zeros.
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(raised).result() == 0
