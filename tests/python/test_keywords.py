"""strict=, NumPy's dtypes as the precision, out= for families and blocks, and SymPy's order of arguments."""

import inspect
import itertools

import numpy as np
import pytest
import sympy
from sympy.physics import wigner

import wignernj
from oracles import rounded
from support import HALF, allowed_rows, assert_same_bits, kinds
from wignernj import compat, wigner3j


@pytest.mark.parametrize(("kind", "name", "option"), kinds())
@pytest.mark.parametrize("precision", ["double", "exact"])
def test_strict_refuses_only_what_is_forbidden(kind, name, option, precision):
    function, rows = getattr(wignernj, name), allowed_rows(kind)
    rows = rows[function(*rows.T, *option) != 0]
    for numbers in [rows.T, rows[0]]:
        expected = function(*numbers, *option, precision=precision)
        assert np.all(function(*numbers, *option, precision=precision, strict=True) == expected)
    rows[1, 0] = -1
    with pytest.raises(ValueError, match=r"^the .*rule .* fails for .* = -1"):
        function(*rows[1], *option, precision=precision, strict=True)
    with pytest.raises(ValueError, match=r"^result\[1\]: the .*rule .* fails for .* = -1"):
        function(*rows.T, *option, precision=precision, strict=True)


def test_strict_names_the_rule_and_leaves_accidental_zeros():
    with pytest.raises(ValueError, match=r"^result\[0, 1\]: the triangle rule .* j1 = 3, j2 = 1, j3 = 1$"):
        wigner3j([[2, 3], [4, 0]], 1, 1, 0, 0, 0, strict=True, out=np.empty((2, 2), order="F"))
    assert_same_bits(wigner3j(3, 3, 2, 2, -2, 0, strict=True), 0.0)
    assert_same_bits(wigner3j([3], 3, 2, 2, -2, 0, strict=True), [0.0])
    assert wigner3j(3, 1, 1, 0, 0, 0, strict=False) == 0
    assert wigner3j(np.ma.array([0, 9], mask=[0, 1]), 0, 0, 0, 0, 0, strict=True).tolist() == [1, None]


@pytest.mark.parametrize(
    ("name", "scalar"), [("half", np.half), ("float", np.single), ("double", np.double), ("longdouble", np.longdouble)]
)
def test_a_dtype_as_the_precision(name, scalar):
    dtype = np.dtype(scalar)
    for precision in [scalar, dtype, dtype.name, dtype.str]:
        for call in [
            lambda precision: wigner3j(2, 6, 4, 0, 0, 0, precision),
            lambda precision: wigner3j([2], 6, 4, 0, 0, 0, precision),
            lambda precision: wignernj.wigner3j_over_j(6, 4, 0, 0, precision)[1],
            lambda precision: wignernj.gaunt_block(1, 1, 2, precision=precision),
        ]:
            assert_same_bits(call(precision), call(name))


WHOLE = [
    (wignernj.wigner3j_over_j, (6, 4, 0, 0)),
    (wignernj.wigner3j_over_j, (6, 4, 9, 0)),
    (wignernj.wigner3j_over_m, (6, 4, 3, 1)),
    (wignernj.wigner6j_over_j, (3, 3, 3, 3, 3)),
    (wignernj.clebsch_gordan_block, (2, 1, 2, "real")),
    (wignernj.clebsch_gordan_block, (2, 1, 5)),
    (wignernj.gaunt_block, (2, 1, 3)),
]


def values_of(result):
    return result[1] if isinstance(result, tuple) else result


@pytest.mark.parametrize(("function", "arguments"), WHOLE)
@pytest.mark.parametrize("precision", ["half", "double", "longdouble"])
def test_out_for_families_and_blocks(function, arguments, precision):
    expected = values_of(function(*arguments, precision=precision))
    wider = np.full((*expected.shape, 2), 7, expected.dtype)
    for out in [np.full_like(expected, 7), np.full_like(expected, 7, order="F"), wider[..., 1]]:
        assert values_of(function(*arguments, precision=precision, out=out)) is out
        assert_same_bits(out, expected)
    assert (wider[..., 0] == 7).all()
    with pytest.raises(ValueError, match="out has the shape"):
        function(*arguments, precision=precision, out=wider)
    with pytest.raises(TypeError, match="out must hold"):
        function(*arguments, precision=precision, out=expected.astype("f4"))


def test_out_for_an_exact_family():
    out = np.empty(9, object)
    assert wignernj.wigner3j_over_j(6, 4, 0, 0, "exact", out=out)[1] is out
    assert out.tolist() == [wigner3j(j, 6, 4, 0, 0, 0, "exact") for j in range(2, 11)]


def with_projections(*js):
    spans = [np.arange(-j, j + 1) for j in js]
    return [(*js, *ms) for ms in itertools.product(*spans)]


SYMPY_CASES = {
    "wigner_3j": with_projections(3 * HALF, 1, HALF),
    "wigner_6j": [(1, 2, 3, 2, 2, j) for j in range(5)],
    "wigner_9j": [(1, 2, 3, 2, 1, 2, 2, 3, j) for j in range(1, 5)],
    "clebsch_gordan": with_projections(3 * HALF, 1, HALF) + with_projections(2, 1, 2),
    "racah": [(1, 2, 3, 2, 2, j) for j in range(5)],
    "gaunt": with_projections(1, 2, 3),
    "real_gaunt": with_projections(1, 2, 3),
}


@pytest.mark.parametrize("name", compat.__all__)
def test_compat_has_sympys_names_order_and_values(name):
    ours, theirs, rows = getattr(compat, name), getattr(wigner, name), SYMPY_CASES[name]
    names = [name for name in inspect.signature(theirs).parameters if name != "prec"]
    assert list(inspect.signature(ours).parameters) == [*names, "precision", "strict", "out", "threads"]
    expected = [rounded(theirs(*map(sympy.Rational, row))) for row in rows]
    assert any(expected)
    assert_same_bits([ours(*row) for row in rows], expected)
    out = np.empty(len(rows), object)
    assert ours(*zip(*rows), precision="exact", out=out, threads=1) is out
    assert_same_bits(out.astype(float), expected)
    with pytest.raises(ValueError, match="rule"):
        ours(-1, *rows[0][1:], strict=True)


@pytest.mark.parametrize("name", ["clebsch_gordan", "gaunt", "gaunt_real"])
def test_docstrings_warn_of_the_other_order(name):
    assert "wignernj.compat" in getattr(wignernj, name).__doc__
