import csv
import decimal
from fractions import Fraction

import mpmath
import pytest
import sympy
from sympy.physics import wigner

import wignernj
from support import ROOT
from wignernj import Exact, gaunt, wigner3j, wigner6j


def fano_x(*j):
    return sympy.sqrt(sympy.prod(2 * j[at] + 1 for at in (2, 5, 6, 7))) * wigner.wigner_9j(*j)


SYMPY = {
    "wigner3j": wigner.wigner_3j,
    "wigner6j": wigner.wigner_6j,
    "wigner9j": wigner.wigner_9j,
    "clebsch_gordan": lambda *a: wigner.clebsch_gordan(*a[::2], *a[1::2]),
    "racah_w": wigner.racah,
    "fano_x": fano_x,
    "gaunt": lambda *a: wigner.gaunt(*a[::2], *a[1::2]),
    "gaunt_real": lambda *a: wigner.real_gaunt(*a[::2], *a[1::2]),
}


@pytest.mark.parametrize("kind", SYMPY)
def test_exact_values_equal_sympys(kind):
    with (ROOT / "tests/data/cases.tsv").open() as table:
        rows = [row[2] for row in csv.reader(table, delimiter="\t") if row[:2] == ["random", kind]]
    cases = [[sympy.Rational(doubled) / 2 for doubled in row.split()] for row in rows]
    cases = [arguments for arguments in cases if max(arguments) <= 20]
    assert len(cases) >= 20
    for arguments in cases:
        value, expected = getattr(wignernj, kind)(*arguments, "exact"), SYMPY[kind](*arguments)
        square = sympy.expand(expected**2) * sympy.sign(expected) * (sympy.pi if value.over_sqrt_pi else 1)
        assert value.signed_square == square, arguments
        assert sympy.sympify(value) == sympy.sympify(str(value)) == sympy.expand(expected), arguments


def test_text():
    value = wigner3j(1, 1, 0, 0, 0, 0, "exact")
    assert (str(value), repr(value)) == ("-sqrt(3)/3", "<Exact -sqrt(3)/3>")
    assert value._repr_latex_() == r"$-\frac{\sqrt{3}}{3}$"
    assert type(value.signed_square) is Fraction


def test_equality_and_hash():
    root, other_root = wigner3j(1, 1, 0, 0, 0, 0, "exact"), wignernj.clebsch_gordan(1, 0, 1, 0, 0, 0, "exact")
    assert (root == other_root, root != other_root, hash(root) == hash(other_root)) == (True, False, True)
    assert root != wigner3j(1, 1, 0, 1, -1, 0, "exact")
    assert root != float(root)
    assert root == -1 / sympy.sqrt(3)
    half, zero = wignernj.fano_x(*[1] * 8, 0, "exact"), gaunt(1, 0, 1, 0, 1, 0, "exact")
    assert len({half, 0.5, Fraction(1, 2), zero, 0}) == 2
    assert half != gaunt(0, 0, 0, 0, 0, 0, "exact")
    assert half != "1/2"
    assert (bool(half), bool(zero), zero.over_sqrt_pi) == (True, False, False)
    with pytest.raises(TypeError):
        Exact()


@pytest.mark.parametrize("digits", [1, 2, 17, 50, 2000])
def test_decimal_digits_are_correctly_rounded(digits):
    for value in [wigner3j(2, 6, 4, 0, 0, 0, "exact"), wigner3j(90, 90, 180, 90, -90, 0, "exact")]:
        square, wide = value.signed_square, decimal.Context(digits + 40)
        expected = decimal.Context(digits).plus(wide.sqrt(wide.divide(square.numerator, square.denominator)))
        assert value.to_decimal(digits).as_tuple() == expected.as_tuple()


@pytest.mark.parametrize("bad", [0, -1, 10**6 + 1, 2**64, 1.5])
def test_bad_numbers_of_digits(bad):
    with pytest.raises(ValueError, match="digits"):
        wigner6j(*[5] * 6, "exact").to_decimal(bad)


@pytest.mark.parametrize("bits", [10, 53, 300, 5000])
def test_mpmath_gets_the_working_precision(bits):
    with mpmath.workprec(bits + 100):
        wide = -mpmath.sqrt(5 / mpmath.pi) / 14
    value = gaunt(2, 1, 2, -1, 2, 0, "exact")
    with mpmath.workprec(bits):
        assert mpmath.mpmathify(value) == +wide
        assert mpmath.mpmathify(gaunt(1, 0, 0, 0, 0, 0, "exact")) == 0
        for rounding in "nfcdu":
            assert mpmath.mpf(value, rounding=rounding) == mpmath.mpf(wide, rounding=rounding)
