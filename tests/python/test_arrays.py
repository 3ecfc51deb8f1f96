import itertools
import math
import tracemalloc
from fractions import Fraction

import numpy as np
import pytest

from support import assert_same_bits
from wignernj import wigner3j, wigner6j


def one_by_one(function, *arguments):
    arrays = np.broadcast_arrays(*arguments)
    return np.reshape([function(*row) for row in zip(*(array.ravel().tolist() for array in arrays))], arrays[0].shape)


def test_a_table_with_forbidden_entries():
    n, j = np.arange(10), np.arange(11)[:, None]
    table = wigner6j(0, n, n, j, 1, 1)
    allowed = (abs(n - 1) <= j) & (j <= n + 1)
    assert table.shape == (11, 10)
    assert_same_bits(table != 0, allowed)
    assert_same_bits(table, one_by_one(wigner6j, 0, n, n, j, 1, 1))


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("code", np.typecodes["AllInteger"] + np.typecodes["Float"] + "O?")
def test_every_dtype(code, order):
    # Doubling 127 overflows the narrowest type.
    j = np.array([0, 1, 64, 127]).astype(np.dtype(code).newbyteorder(order))
    assert_same_bits(wigner3j(j, j, 0, 0, 0, 0), [wigner3j(int(x), int(x), 0, 0, 0, 0) for x in j])


@pytest.mark.parametrize("dtype", [np.int32, np.uint32, np.int64, np.uint64, np.float32, np.float64])
def test_large_entries_do_not_wrap_around(dtype):
    candidates = [2**30, 2**31 - 1, 2**31 + 1, 2**32 + 1, 2**51 + 1, 2**61 + 1, -(2**31) + 1, -(2**32) + 1]
    limits = np.iinfo(dtype) if np.issubdtype(dtype, np.integer) else np.finfo(dtype)
    for j in (j for j in candidates if limits.min <= j <= limits.max):
        assert_same_bits(wigner3j(np.array([j], dtype), [[0], [1]], 0, 0, 0, 0), [[0.0], [0.0]])


def test_any_memory_layout():
    base = np.random.default_rng(1).integers(0, 7, (6, 10, 14))
    unaligned = np.zeros(base.shape, [("pad", "i1"), ("j", "f8")])["j"]
    unaligned[...] = base
    views = [base, np.asfortranarray(base), base[::-1, ::-1, ::-1], np.repeat(base, 2, 1)[:, ::2], unaligned]
    views += [base[0], base[:, :1], base[..., :1], base[2, 3], np.broadcast_to(base[0, 0], base.shape)]
    for first, second in itertools.product(views, repeat=2):
        assert_same_bits(wigner3j(first, second, 4, 1, -1, 0), one_by_one(wigner3j, first, second, 4, 1, -1, 0))


def test_empty_and_zero_dimensional_arrays():
    assert_same_bits(wigner3j([], 1, 1, 0, 0, 0), np.empty(0))
    assert_same_bits(wigner3j(np.empty((3, 0, 1), int), [1, 2], 1, 0, 0, 0), np.empty((3, 0, 2)))
    assert wigner3j([], 1, 1, 0, 0, 0, "exact").shape == (0,)
    for precision in ["double", "exact"]:
        value = wigner6j(np.array(5), 5, 5, 5, 5, 5, precision)
        assert (type(value), value.shape, float(value[()])) == (np.ndarray, (), 1 / 52)


def test_other_sequences():
    expected = [wigner3j(j, 1, 1, 0, 0, 0) for j in range(3)]
    for sequence in [range(3), (0, 1.0, 2), [Fraction(0), 1, np.int8(2)]]:
        assert_same_bits(wigner3j(sequence, 1, 1, 0, 0, 0), expected)


def test_broadcasting_copies_no_input():
    axes = np.ix_(*[np.arange(8, dtype=np.int8)] * 6)
    tracemalloc.start()
    table = wigner6j(*axes)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert table.nbytes <= peak < 1.05 * table.nbytes


@pytest.mark.parametrize("threads", [1, 2, 7])
def test_threads_give_the_same_bits(threads):
    j, m = np.arange(60), np.arange(-4, 5)[:, None, None]
    arguments = (j, j[:, None], 40, m, -m, 0)
    assert_same_bits(wigner3j(*arguments, threads=threads), one_by_one(wigner3j, *arguments))
    assert_same_bits(wigner3j(*arguments, "exact", threads=threads).astype(float), one_by_one(wigner3j, *arguments))
    huge = ([20_000, 20_001, 20_002], *[20_000] * 5)
    assert_same_bits(wigner6j(*huge, "exact", threads=threads).astype(float), one_by_one(wigner6j, *huge))


@pytest.mark.parametrize("threads", [1, 4])
def test_the_first_malformed_entry_is_named(threads):
    j = np.full((400, 500), 30.0)
    j[300, 17], j[300, 300:], j[301:] = 0.3, math.nan, math.nan
    with pytest.raises(ValueError, match=r"^j2\[300, 17\]: 0\.3 is not an integer or a half-integer"):
        wigner3j([[[30]], [[31]]], j, 30, 0, 0, 0, threads=threads)
    with pytest.raises(ValueError, match=r"^m1\[1, 0\]: NaN "):
        wigner3j([1, 2, 3], 1, 1, [[0], [math.nan]], 0, 0, threads=threads)
    with pytest.raises(ValueError, match=r"^result\[1, 0\]: j = 100001 is past the limit"):
        wigner3j([[1], [100_001]], [100_001, 1], 0, 0, 0, 0, threads=threads)


def test_bad_shapes():
    with pytest.raises(ValueError, match=r"shapes \(2\) \(3\) .* do not broadcast"):
        wigner3j([1, 2], [1, 2, 3], 1, 0, 0, 0)
    for side in [1000, 10_000]:
        with pytest.raises(MemoryError):
            wigner6j(*np.ix_(*[np.arange(side)] * 5), 0)


@pytest.mark.parametrize(
    ("precision", "dtype"),
    [("half", "f2"), ("float", "f4"), ("double", "f8"), ("longdouble", np.longdouble), ("exact", object)],
)
def test_out(precision, dtype):
    arguments = (np.arange(300), 150, 150, 0, 2, -2, precision)
    whole = np.full((3, 600), 7, dtype)
    out = whole[::2, ::-2]
    assert wigner3j(*arguments, out=out) is out
    assert (out == wigner3j(*arguments)).all()
    assert (whole == 7).sum() == whole.size - out.size
    assert (wigner3j(0, 0, 0, 0, 0, 0, precision, out=whole) == 1).all()


def test_out_may_be_an_input():
    j = np.arange(1000.0)
    expected = wigner3j(j[::-1], 500, 500, 0, 0, 0)
    assert_same_bits(wigner3j(j[::-1], 500, 500, 0, 0, 0, out=j), expected)


@pytest.mark.parametrize(
    ("out", "error", "message"),
    [
        ([0.0, 0.0], TypeError, "out must be an ndarray, not list"),
        (np.zeros(2, "f4"), TypeError, "out must hold float64 for this precision, not float32"),
        (np.zeros(2, np.dtype(float).newbyteorder()), TypeError, "out must hold float64"),
        (np.zeros(1), ValueError, r"out has the shape \(1\), but the results have \(2\)"),
        (np.zeros(3), ValueError, "out has the shape"),
        (np.broadcast_to(0.0, 2), ValueError, "out is read-only"),
    ],
)
def test_bad_out(out, error, message):
    with pytest.raises(error, match=message):
        wigner3j([0, 2], 1, 1, 0, 0, 0, out=out)
    assert not np.any(out)


@pytest.mark.parametrize("bad", [0, -1, 1.5, "two"])
def test_bad_threads(bad, monkeypatch):
    for j in [0, [0]]:
        with pytest.raises(ValueError, match="threads must be a positive integer"):
            wigner3j(j, 0, 0, 0, 0, 0, threads=bad)
    monkeypatch.setenv("WIGNERNJ_NUM_THREADS", str(bad))
    with pytest.raises(ValueError, match="WIGNERNJ_NUM_THREADS must be a positive integer"):
        wigner3j([0], 0, 0, 0, 0, 0)
    assert wigner3j([0], 0, 0, 0, 0, 0, threads=1) == [1]
