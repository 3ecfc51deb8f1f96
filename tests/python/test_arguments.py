import inspect
import math
import sys
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pytest
import sympy

import wignernj
from oracles import rounded
from support import assert_same_bits
from wignernj import wigner3j, wigner6j

INTEGER_TYPES = [int, sympy.Integer, *(np.dtype(code).type for code in np.typecodes["AllInteger"])]
REAL_TYPES = [float, Fraction, Decimal, sympy.Rational, sympy.Float, mpmath.mpf]
REAL_TYPES += [np.float16, np.float32, np.float64, np.longdouble]
SIGNATURES = {
    "wigner3j": "j1 j2 j3 m1 m2 m3",
    "wigner6j": "j1 j2 j3 j4 j5 j6",
    "wigner9j": "j11 j12 j13 j21 j22 j23 j31 j32 j33",
    "clebsch_gordan": "j1 m1 j2 m2 J M",
    "racah_w": "j1 j2 J j3 j12 j23",
    "fano_x": "j1 j2 j12 j3 j4 j34 j13 j24 J",
    "gaunt": "l1 m1 l2 m2 l3 m3",
    "gaunt_real": "l1 m1 l2 m2 l3 m3",
    "wigner12j": "j1 j2 j3 j4 l1 l2 l3 l4 k1 k2 k3 k4",
    "moshinsky": "N L n l n1 l1 n2 l2 lam",
}


def test_cases_that_broke_other_packages():
    assert wigner3j(2, np.float64(6), 4.0, 0, 0, 0) == rounded(sympy.sqrt(sympy.Rational(5, 143)))
    assert wigner6j(5, 5, np.float32(5), 5, 5, 5) == 1 / 52
    assert_same_bits(wigner3j(2**32 + 1, 1, 0, 0, 0, 0), 0.0)
    assert_same_bits(wigner3j([2**32 + 1, 1], 1, 0, 0, 0, 0), [0.0, wigner3j(1, 1, 0, 0, 0, 0)])
    # With m3 = 0 and an even sum, (j j j; 1 -1 0) is -(j j j; 0 0 0) / 2, which has a closed form.
    f = math.factorial
    square = Fraction(f(7000) ** 3, f(21001)) * Fraction(f(10500), f(3500) ** 3) ** 2
    assert wigner3j(7000, 7000, 7000, 1, -1, 0, "exact").signed_square == -square / 4
    with mpmath.workprec(200):
        assert wigner3j(7000, 7000, 7000, 1, -1, 0) == -float(mpmath.sqrt(mpmath.mpmathify(square / 4)))


@pytest.mark.parametrize("number", INTEGER_TYPES + REAL_TYPES)
def test_whole_numbers_of_every_type(number):
    assert wigner6j(*[number(5)] * 6) == 1 / 52
    assert type(wigner6j(*[number(5)] * 6)) is float
    assert_same_bits(wigner6j([number(5), Fraction(5)], number(5), 5, 5, 5, 5), [1 / 52] * 2)


@pytest.mark.parametrize("number", REAL_TYPES)
def test_halves_of_every_type(number):
    up, down = number(0.5), number(-0.5)
    assert wigner3j(up, up, 0, down, up, 0) == -math.sqrt(0.5)
    with pytest.raises(ValueError, match=r"^m2: 0\.25 is not an integer or a half-integer"):
        wigner3j(up, up, 0, down, number(0.25), 0)


@pytest.mark.parametrize("number", [float, Fraction, Decimal, np.longdouble])
@pytest.mark.parametrize("j", [0.5, 70_000.5])
def test_the_tolerance(number, j):
    expected = wigner3j(j, j, 0, j, -j, 0)
    for offset in [4e-10, -4e-10]:
        assert wigner3j(number(j + offset), j, 0, j, number(offset - j), 0) == expected != 0
        assert wigner3j([number(j + offset)], j, 0, j, -j, 0) == [expected]
    for offset in [6e-10, -6e-10]:
        with pytest.raises(ValueError, match="j1"):
            wigner3j(number(j + offset), j, 0, j, -j, 0)


def test_numbers_that_a_double_cannot_hold():
    big = 2**60
    assert wigner3j(Fraction(2 * big + 1, 2), big, 0, 0, 0, 0) == wigner3j(Decimal(big + 1), big, 0, 0, 0, 0) == 0
    with pytest.raises(ValueError, match="limit of j <= 100000"):
        wigner3j(Decimal(big + 1), np.int64(big + 1), 0, 0, 0, 0)
    with pytest.raises(ValueError, match=r"j1: .* is not an integer or a half-integer"):
        wigner3j(big + Fraction(1, 3), big, 0, 0, 0, 0)


@pytest.mark.parametrize(
    "bad",
    [
        *(math.nan, math.inf, -math.inf, 1e300, 2**62, -(2**63), 2**64, Fraction(10**400), np.uint64(2**64 - 1)),
        *(Decimal("NaN"), Decimal("sNaN"), Decimal("1e999999999"), sympy.oo, sympy.sqrt(2), np.float16("inf")),
        pytest.param(10**5000, id="unprintable"),
    ],
)
def test_bad_values_are_named(bad):
    with pytest.raises(ValueError, match=r"^j3: "):
        wigner3j(1, 1, bad, 0, 0, 0)
    with pytest.raises(ValueError, match=r"^j3\[0\]: "):
        wigner3j(1, 1, [bad], 0, 0, 0)


@pytest.mark.parametrize(
    "bad", ["1", b"1", None, 1j, np.complex64(1), np.complex128(1), sympy.Symbol("j"), {1}, ["1"], [None], [1j]]
)
def test_bad_types_are_named(bad):
    with pytest.raises(TypeError, match=r"^j3.* real number"):
        wigner3j(1, 1, bad, 0, 0, 0)


@pytest.mark.parametrize(("name", "names"), SIGNATURES.items())
def test_every_argument_by_keyword(name, names):
    function, names = getattr(wignernj, name), names.split()
    assert list(inspect.signature(function).parameters)[: len(names)] == names
    assert function(**dict.fromkeys(names, 0), precision="double") == function(*[0] * len(names)) != 0
    for wrong in names:
        with pytest.raises(ValueError, match=rf"^{wrong}: 0\.3 "):
            function(**{**dict.fromkeys(names, 0), wrong: 0.3})


@pytest.mark.parametrize(
    "bad", ["quad", "DOUBLE", "", 64, np.int64, np.float64(1), "complex128", np.dtype("f8").newbyteorder()]
)
def test_bad_precision_lists_the_choices(bad):
    with pytest.raises(ValueError, match="'half', 'float', 'double', 'longdouble' or 'exact', not "):
        wigner3j(1, 1, 0, 0, 0, 0, bad)


def test_limits():
    with pytest.raises(ValueError, match="limit of j <= 100000"):
        wigner6j(*[100_001] * 6)
    with pytest.raises(ValueError, match=r"limit of j <= 10000$"):
        wignernj.wigner9j(*[10_002] * 9)


def test_malformed_calls():
    for arguments, keywords in [([0] * 5, {}), ([0] * 8, {}), ([0] * 6, {"j1": 0}), ([0] * 6, {"colour": 0}), ([], {})]:
        with pytest.raises(TypeError, match=r"wigner3j\(\)"):
            wigner3j(*arguments, **keywords)


def test_calls_keep_no_references():
    j = float("1.5")
    before = sys.getrefcount(j)
    for _ in range(10):
        wigner3j(j, j, 0, j, -j, 0), wigner3j(j, j, 0, j, -j, 0, "float"), wigner3j([j], j, 0, m1=j, m2=-j, m3=0)
    assert sys.getrefcount(j) == before


@pytest.mark.parametrize("x", [2.0**30 - 0.5, 2.0**30, -(2.0**30), -(2.0**30) - 0.5, 2.0**31, 2.0**50, -3 * 2.0**50])
def test_floats_around_the_range_of_a_c_int(x):
    assert_same_bits([wigner3j(x, 0, 0, 0, 0, 0), *wigner3j([x], 0, 0, 0, 0, 0)], [0.0, 0.0])
    for j in [abs(x), [abs(x)]]:
        with pytest.raises(ValueError, match=f"j = {Fraction(abs(x))} is past the limit"):
            wigner3j(j, j, 0, x, -x, 0)
