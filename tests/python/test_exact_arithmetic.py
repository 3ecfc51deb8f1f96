"""Arithmetic, order, format and round of Exact, against SymPy, Fraction and float."""

import doctest
import itertools
import math
import operator
import re
import sys
from fractions import Fraction

import mpmath
import numpy as np
import pytest
import sympy

from support import ROOT
from wignernj import Exact, gaunt, wigner3j, wigner6j

ONE = wigner3j(0, 0, 0, 0, 0, 0, "exact")
ROOT_THIRD = wigner3j(1, 1, 0, 1, -1, 0, "exact")
GAUNT = gaunt(2, 1, 2, -1, 2, 0, "exact")
VALUES = [0 * ONE, ONE / -7, ROOT_THIRD, -5 * ROOT_THIRD, wigner3j(30, 24, 18, 3, -7, 4, "exact"), GAUNT, GAUNT**-3]
RATIONALS = [0, True, -3, 10**30, Fraction(-22, 7)]
ARITHMETIC = [operator.add, operator.sub, operator.mul, operator.truediv]
ORDERS = [operator.lt, operator.le, operator.gt, operator.ge, operator.eq, operator.ne]


def symbolic(number):
    return sympy.sympify(number) if isinstance(number, Exact) else sympy.Rational(*number.as_integer_ratio())


def test_arithmetic_and_order_are_sympys():
    pairs = [(x, y) for x in VALUES for y in VALUES + RATIONALS] + [(x, y) for x in RATIONALS for y in VALUES]
    for x, y in pairs:
        a, b = symbolic(x), symbolic(y)
        assert [order(x, y) for order in ORDERS] == [bool(order(a, b)) for order in ORDERS], (x, y)
        for operation in ARITHMETIC:
            expected = operation(a, b)
            if operation is operator.truediv and b == 0:
                with pytest.raises(ZeroDivisionError):
                    operation(x, y)
            elif expected.is_Add:
                with pytest.raises(ValueError, match="sympy"):
                    operation(x, y)
            else:
                result = operation(x, y)
                assert (type(result), symbolic(result), sympy.sympify(str(result))) == (Exact, expected, expected)


def test_signs_and_powers():
    for x in VALUES[1:]:
        a = symbolic(x)
        assert [symbolic(result) for result in (-x, +x, abs(x))] == [-a, a, abs(a)]
        for n in range(-4, 6):
            assert [symbolic(x**exponent) for exponent in (n, Fraction(n), n * ONE)] == [a**n] * 3
        assert len({x, x * x / x, (x + x) / 2}) == 1
    edges = [(-ONE) ** 10**30, (-ONE) ** -(10**30 + 1), (0 * ONE) ** 0, 2 ** (-2 * ONE)]
    assert edges == [1, -1, 1, Fraction(1, 4)]
    assert ROOT_THIRD ** Fraction(1, 2) == float(ROOT_THIRD) ** 0.5
    with pytest.raises(ZeroDivisionError):
        (0 * ONE) ** -1
    with pytest.raises(TypeError):
        pow(ONE, 2, 5)
    for base, exponent in [(ROOT_THIRD, 10**7), (GAUNT, -(10**30))]:
        with pytest.raises(ValueError, match="past the limit"):
            base**exponent


def test_floats_give_floats_and_are_compared_exactly():
    for operation, other in itertools.product([*ARITHMETIC, operator.pow], [0.3, 2j]):
        assert operation(ROOT_THIRD, other) == operation(float(ROOT_THIRD), other)
        assert repr(operation(other, ROOT_THIRD)) == repr(operation(other, float(ROOT_THIRD)))
    nearest = float(ROOT_THIRD)
    assert Fraction(nearest) ** 2 < Fraction(1, 3)
    assert -math.inf < nearest < ROOT_THIRD < math.nextafter(nearest, 1) < math.inf
    assert [order(ONE, math.nan) for order in ORDERS] == [order(1, math.nan) for order in ORDERS]
    assert 0.0 < ROOT_THIRD**2000 < 5e-324
    with pytest.raises(OverflowError):
        float(ROOT_THIRD**-2000)


def test_other_libraries_give_their_own_results():
    for operation in ARITHMETIC:
        for other in [sympy.Integer(2), sympy.Rational(1, 2), sympy.sqrt(2), sympy.Symbol("x")]:
            assert operation(GAUNT, other) == operation(symbolic(GAUNT), other)
            assert operation(other, GAUNT) == operation(other, symbolic(GAUNT))
        with mpmath.workdps(40):
            assert operation(GAUNT**2, mpmath.mpf(3)) == operation(mpmath.mpmathify(GAUNT**2), 3)
    with mpmath.workdps(80):
        wide = 5 / (196 * mpmath.pi)
    with mpmath.workdps(40):
        assert mpmath.mpmathify(GAUNT**2) == +wide
    for operation in [operator.add, operator.lt]:
        with pytest.raises(TypeError):
            operation(GAUNT, "1")


def test_numpy_sums_arrays_of_exact_values():
    x = np.arange(3)
    symbols = wigner6j(1, 1, x[:, None], 1, 1, x, precision="exact")
    assert (((2 * x + 1) * symbols) @ symbols == np.diag([Fraction(1, n) for n in (1, 3, 5)])).all()
    assert (symbols.conj() == symbols).all()
    assert np.vdot([ROOT_THIRD], [ROOT_THIRD]) == Fraction(1, 3)
    assert [repr(product) for product in (ROOT_THIRD * np.int64(3), np.int8(3) * ROOT_THIRD)] == ["<Exact sqrt(3)>"] * 2
    assert ROOT_THIRD * np.float64(3) == float(ROOT_THIRD) * 3
    assert ONE * Fraction(np.int64(1), np.int64(3)) == Fraction(1, 3)


def test_no_attribute_hides_a_power_of_pi():
    square = GAUNT**2
    assert [value.sqrt_pi_power for value in (ONE, GAUNT, square, 1 / GAUNT, 0 * GAUNT)] == [0, -1, -2, 1, 0]
    assert (square.signed_square, square == Fraction(5, 196)) == (Fraction(5, 196) ** 2, False)
    with pytest.raises(ValueError, match="sqrt_pi_power"):
        square.over_sqrt_pi  # noqa: B018


def test_formats_print_what_they_print_for_an_equal_float():
    layouts = ["", "+", " 012", "*^19", "<014", "=+15", "#", ",", "012,", "013_", "0=14,", "é>#20_"]
    layouts += ["z"] * (sys.version_info >= (3, 11))
    styles = [precision + style for precision in ["", ".0", ".1", ".3", ".40"] for style in ["", *"eEfFgG%"]][1:]
    for number in [0.0, 1.0, -0.5, 2.5, 0.125, -(2.0**-13), 2.0**-14, 100.0, 999.5, -1234567.25, 2.0**400]:
        for layout, style in itertools.product(layouts, styles):
            assert format(ONE * Fraction(number), layout + style) == format(number, layout + style), layout + style
    assert f"{-ROOT_THIRD}|{-ROOT_THIRD:12}|{ROOT_THIRD:<+12}|" == "-sqrt(3)/3|  -sqrt(3)/3|+sqrt(3)/3  |"


@pytest.mark.parametrize("bad", ["d", "s", ".f", "5.2ff", ".1000001f", ".1000000e", "9" * 30, "." + "9" * 30])
def test_bad_formats(bad):
    with pytest.raises(ValueError, match=r"the format must be|past the limit"):
        format(ROOT_THIRD, bad)


def test_round_is_correct_at_any_number_of_digits():
    for places in [0, 1, 17, 1500]:
        digits = (math.isqrt(4 * 100**places // 3) + 1) // 2
        assert round(-ROOT_THIRD, places) == Fraction(-digits, 10**places)
        assert int(f"{ROOT_THIRD:.{places}f}".replace(".", "")) == digits
    for fraction in [Fraction(n, 40) for n in (0, 6, 10, -14, 20, 60, -100, 120, 1000, 1400)] + [
        1 - Fraction(1, 10**30)
    ]:
        for function in [round, int, math.trunc, math.floor, math.ceil]:
            assert repr(function(ONE * fraction)) == repr(function(fraction))
        assert [round(ONE * fraction, n) for n in (-1, 0, 1)] == [round(fraction, n) for n in (-1, 0, 1)]
    for bad in [10**6 + 1, -(2**70), 1.5]:
        with pytest.raises(ValueError, match="digits"):
            round(ONE, bad)


def test_manual():
    samples = "\n".join(re.findall(r"```pycon\n(.*?)```", (ROOT / "docs/exact.md").read_text(), re.DOTALL))
    failed, attempted = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(samples, {}, "exact", None, 0))
    assert failed == 0 < attempted
