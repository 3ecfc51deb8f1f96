"""Masked arrays, and pandas and xarray objects, in the functions that pair entries by position."""

import math

import astropy.units as u
import dask.array as da
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from astropy.table import MaskedColumn
from astropy.utils.masked import Masked

import wignernj
from support import assert_same_bits
from wignernj import wigner3j, wigner_d

HIDDEN = [False, True, False]
J = np.ma.array([0, 0.3, 2], mask=HIDDEN)


def assert_masked(actual, values, mask):
    assert type(actual) is np.ma.MaskedArray
    np.testing.assert_array_equal(actual.mask, np.broadcast_to(mask, actual.shape), strict=True)
    assert_same_bits(actual.data, np.where(mask, 0, values))


@pytest.mark.parametrize(
    "j",
    [
        J,
        np.ma.masked_invalid([0, math.nan, 2]),
        np.ma.array([0, None, 2], mask=HIDDEN),
        np.ma.array([0, 2**63, 2], np.uint64, mask=HIDDEN),
        [0, np.ma.masked, 2],
        Masked(J.data, HIDDEN),
        MaskedColumn(J),
        da.from_array(J, chunks=2),
    ],
)
def test_masked_entries_are_not_read(j):
    assert_masked(wigner3j(j, 1, 1, 0, 0, 0), wigner3j([0, 1, 2], 1, 1, 0, 0, 0), HIDDEN)


def test_masks_broadcast_and_hide_the_other_arguments():
    rows = np.ma.array([[1], [1]], mask=[[False], [True]])
    expected = wigner3j([0, 1, 2], [[1], [1]], 1, 0, 0, 0)
    assert_masked(wigner3j(J, rows, 1, 0, 0, 0), expected, [HIDDEN, [True] * 3])
    assert_masked(wigner3j([J, [0, 1, 2]], 1, 1, 0, 0, 0), expected, [HIDDEN, [False] * 3])
    assert_masked(wigner3j(J, [1, 10**6, 1], [1, 10**6, 1], [0, math.nan, 0], 0, 0), expected[0], HIDDEN)
    assert_masked(wigner3j(np.ma.array([0, 1, 2]), 1, 1, 0, 0, 0), expected[0], False)
    assert_masked(wigner3j(np.ma.masked, 1, 1, 0, 0, 0), 0.0, True)
    with pytest.raises(ValueError, match=r"^j2\[2\]: 0\.3 "):
        wigner3j(J, [1, 1, 0.3], 1, 0, 0, 0)


def test_a_mask_with_a_unit():
    degrees = [60, math.inf, 60]
    for beta in [Masked(degrees * u.deg, HIDDEN), MaskedColumn(degrees, mask=HIDDEN, unit="deg")]:
        assert_masked(wigner_d(1, 0, 0, beta), [wigner_d(1, 0, 0, math.radians(60))] * 3, HIDDEN)


def test_masked_exact_values():
    exact = [wigner3j(j, 1, 1, 0, 0, 0, "exact") for j in (0, 2)]
    assert wigner3j(J, 1, 1, 0, 0, 0, "exact").tolist() == [exact[0], None, exact[1]]


def test_masks_and_out():
    expected, out = wigner3j([0, 1, 2], 1, 1, 0, 0, 0), np.ma.masked_all((2, 3))
    assert wigner3j(J, 1, 1, 0, 0, 0, out=out) is out
    assert_masked(out, [expected] * 2, HIDDEN)
    assert_masked(wigner3j([0, 1, 2], 1, 1, 0, 0, 0, out=out), [expected] * 2, False)
    plain = np.ones(3)
    assert_masked(wigner3j(J, 1, 1, 0, 0, 0, out=plain), expected, HIDDEN)
    assert_same_bits(plain, expected)


def test_a_masked_scalar_is_refused_where_it_sets_a_shape():
    with pytest.raises(ValueError, match=r"^j2 is masked"):
        wignernj.wigner3j_over_j(np.ma.masked, 1, 0, 0)


def along(dimension, labels=None, values=(1, 2)):
    return xr.DataArray(list(values), dims=dimension, coords=labels and {dimension: labels})


SERIES = pd.Series([1, 2], ["a", "b"])
FRAME = pd.DataFrame([[1, 2], [3, 4]], ["x", "y"], ["a", "b"])
GRID = xr.DataArray(FRAME, dims=["row", "column"])


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (SERIES, SERIES + 1),
        (SERIES, [2, 1]),
        (SERIES, pd.Index([2, 1])),
        (FRAME, SERIES),
        ([SERIES, SERIES], FRAME),
        (along("x"), along("x", [5, 6])),
        (along("x"), along("y", values=[1])),
        (along("x"), xr.DataArray(1)),
        (GRID, along("column", ["a", "b"])),
        (GRID, SERIES),
        (along("x", [5, 6]), pd.Series([1, 2])),
    ],
)
def test_labels_that_agree_with_positions(first, second):
    result = wigner3j(first, second, 2, 0, 0, 0)
    assert type(result) is np.ndarray
    assert_same_bits(result, wigner3j(np.asarray(first), np.asarray(second), 2, 0, 0, 0))


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (SERIES, SERIES[::-1]),
        (SERIES, SERIES[:1]),
        (SERIES, pd.Series([1, 2])),
        (FRAME, FRAME[::-1]),
        (FRAME, FRAME["a"]),
        ([SERIES, SERIES[::-1]], 1),
        (along("x"), along("y")),
        (along("x"), along("y", values=[1, 2, 3])),
        (along("x").variable, [along("y")]),
        (along("x", [5, 6]), along("x", [6, 5])),
        (GRID, GRID.T),
        (GRID, along("row")),
        (GRID, SERIES[::-1]),
    ],
)
def test_labels_that_pair_otherwise_are_refused(first, second):
    for call in [lambda: wigner3j(first, second, 2, 0, 0, 0), lambda: wigner_d(first, 0, 0, second)]:
        with pytest.raises(ValueError, match=r"by position\. Use wignernj\.ufuncs"):
            call()
