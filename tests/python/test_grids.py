"""Array calls that go through vector lanes, families or the 9j table give the bits and errors of scalar calls."""

import random
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import wignernj
from support import allowed_rows, assert_same_bits

# For each kind: its arguments, from three j and two small numbers.
ROWS = {
    "wigner3j": lambda a, b, c, x, y: (a, b, c, x, y, -x - y),
    "clebsch_gordan": lambda a, b, c, x, y: (a, x, b, y, c, x + y),
    "gaunt": lambda a, b, c, x, y: (a, x, b, y, c, -x - y),
    "gaunt_real": lambda a, b, c, x, y: (a, abs(x), b, y, c, abs(x + y) * np.sign(y + 0.5)),
    "wigner6j": lambda a, b, c, x, y: (a, b, c, a + x, b + y, c),
    "racah_w": lambda a, b, c, x, y: (a, b, b + y, a + x, c, c),
}


def one_by_one(function, arguments, **keywords):
    broadcast = np.broadcast(*arguments)
    return np.array([function(*map(float, row), **keywords) for row in broadcast]).reshape(broadcast.shape)


def random_grid(name, rng):
    """Three of the five free numbers step, each along an axis of its own, in any order and direction."""
    size = rng.choice([10, 60, 300])
    free = [rng.randint(size // 2, size) for _ in range(3)] + [rng.randint(-4, 4) for _ in range(2)]
    for place, axis, side in zip(rng.sample(range(5), 3), rng.sample(range(3), 3), [rng.randint(20, 150), 4, 2]):
        steps = (np.arange(side) - side // 2) * rng.choice([1, 1, -1, 2, 0.5])
        free[place] = free[place] + steps.reshape([-1] + [1] * axis)
    return ROWS[name](*free)


@pytest.mark.parametrize("name", ROWS)
def test_random_grids_equal_scalar_calls(name):
    function, rng, nonzero = getattr(wignernj, name), random.Random(name), 0
    for turn in range(40):
        arguments = random_grid(name, rng)
        precision, dtype = [("double", "f8"), ("float", "f4")][turn % 5 == 0]
        expected = one_by_one(function, arguments, precision=precision).astype(dtype)
        nonzero += np.count_nonzero(expected)
        dense = [np.array(each, order=rng.choice("CF")) for each in np.broadcast_arrays(*arguments)]
        out = np.full(expected.shape[::-1], np.nan, dtype).T[::-1]
        for found in (
            function(*arguments, precision=precision),
            function(*dense, precision=precision, threads=2),
            function(*map(np.ravel, dense), precision=precision),
            function(*arguments, precision=precision, out=out),
        ):
            assert found.tobytes() == expected.tobytes()
    assert nonzero > 1000


def test_a_long_line_on_an_outer_axis_equals_its_family():
    j = np.arange(1000, 5001)
    grid = wignernj.wigner3j(j[:, None], 3000, [1500, 1501], 0, 2, -2)
    for column, j3 in zip(grid.T, [1500, 1501]):
        allowed, members = wignernj.wigner3j_over_j(3000, j3, 2, -2)
        assert column[np.isin(j, allowed)].tobytes() == members.tobytes()
        assert not column[~np.isin(j, allowed)].any()


def test_a_grid_reports_its_first_bad_entry_in_index_order():
    j = np.arange(100.0, 200.0)[:, None] + np.zeros(3)
    j[70, 1] = j[40, 2] = 0.3
    with pytest.raises(ValueError, match=r"j1\[40, 2\]"):
        wignernj.wigner3j(j, 100, 100, 0, 2, -2)
    with pytest.raises(ValueError, match=r"result\[11, 0\].*past the limit"):
        wignernj.wigner3j(np.arange(99_990, 100_020)[:, None], [99_995, 99_996], 100, 0, 2, -2)


def test_the_9j_table_changes_no_value_and_can_be_freed_while_it_is_read():
    columns = np.random.default_rng(9).integers(0, 4, (9, 200_000))
    expected = [function(*columns).tobytes() for function in (wignernj.wigner9j, wignernj.fano_x)]
    assert 400_000 < wignernj.precompute_9j(4) < 600_000
    assert [function(*columns).tobytes() for function in (wignernj.wigner9j, wignernj.fano_x)] == expected
    assert wignernj.wigner9j(1, 1, 1, 1, 1, 1, 1, 1, 0) == 1 / 18
    releaser = threading.Timer(0.001, wignernj.release_9j_table)
    releaser.start()
    assert wignernj.wigner9j(*columns, threads=2).tobytes() == expected[0]
    releaser.join()
    assert wignernj.precompute_9j(1.5) < 10_000
    wignernj.release_9j_table()


def test_the_9j_table_comes_and_goes_while_other_threads_compute():
    rows = allowed_rows("wigner9j")
    expected = wignernj.wigner9j(*rows.T, precision="exact").astype(float)
    columns, done = np.tile(rows.T, 300), threading.Event()

    def compute():
        while not done.is_set():
            assert_same_bits(wignernj.wigner9j(*columns), np.tile(expected, 300))
            assert_same_bits([wignernj.wigner9j(*row) for row in rows], expected)

    with ThreadPoolExecutor(2) as pool:
        readers = [pool.submit(compute) for _ in range(2)]
        try:
            for j_max in [1, 2, 3] * 5:
                wignernj.precompute_9j(j_max)
                wignernj.release_9j_table()
        finally:
            done.set()
        for reader in readers:
            reader.result()


@pytest.mark.parametrize(("j_max", "message"), [(-1, "negative"), (8.5, "limit of j <= 8"), (0.3, "j_max")])
def test_a_bad_table_is_refused(j_max, message):
    with pytest.raises(ValueError, match=message):
        wignernj.precompute_9j(j_max)
