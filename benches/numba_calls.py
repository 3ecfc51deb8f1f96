"""Times calls from Numba's compiled code."""

from __future__ import annotations

import importlib
import time
from collections.abc import Callable, Iterator
from functools import partial

import numba
import numpy as np
from numpy.typing import NDArray

import wignernj
from benches.racing import Race, agree
from benches.sampling import random_rows

Doubles = NDArray[np.float64]
ROWS = 1000
GOAL_SECONDS = 60e-9


def compiled_loop(symbol: Callable[..., float], rows: NDArray[np.generic]) -> Callable[[], Doubles]:
    @numba.njit
    def loop(rows: NDArray[np.generic], values: Doubles) -> Doubles:
        for i in range(len(rows)):
            values[i] = symbol(rows[i, 0], rows[i, 1], rows[i, 2], rows[i, 3], rows[i, 4], rows[i, 5])
        return values

    return partial(loop, rows, np.empty(len(rows)))


def spend(seconds: float) -> None:
    """Stands in for a peer where the goal is a time."""
    end = time.perf_counter() + seconds
    while time.perf_counter() < end:
        pass


def races() -> Iterator[Race]:
    rows = np.array(random_rows("wigner6j", 5, ROWS)) / 2
    ours = compiled_loop(wignernj.wigner6j, rows)
    agree(ours(), wignernj.wigner6j(*rows.T), tolerance=0)
    yield Race("Numba's goal", "6j, j ≤ 5", "60 ns", ours, partial(spend, ROWS * GOAL_SECONDS), 1, ROWS)

    # spherical has no 6j symbol, and takes integers only.
    doubled = np.array(random_rows("wigner3j", 20, 8 * ROWS))
    whole = doubled[(doubled % 2 == 0).all(axis=1)] // 2
    spherical = importlib.import_module("spherical")
    ours, theirs = compiled_loop(wignernj.wigner3j, whole), compiled_loop(spherical.Wigner3j, whole)
    agree(ours(), theirs())
    yield Race("Numba", "A 3j inside Numba, j ≤ 20", "spherical", ours, theirs, 1, len(whole))
