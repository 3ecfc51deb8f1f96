"""Mode-coupling matrices against ducc0, on one thread. Both sides allocate their result."""

from __future__ import annotations

import importlib
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

import wignernj
from benches.racing import Race, agree, seconds

Array = NDArray[np.float64]
SECTION = "Mode-coupling matrices"
SIZES = (300, 1000, 3000, 10_000)
GOAL_SIZE = 3000


class Job(NamedTuple):
    name: str
    matrices: tuple[tuple[tuple[int, int], Literal["even", "odd"] | None], ...]
    operations: tuple[int, ...]  # ducc0's codes for the same matrices.
    goal: float
    largest_race: int  # Past this l_max, racing ducc0 three times would take minutes.


JOBS = (
    Job("00", (((0, 0), None),), (0,), 10, 3000),
    Job("00, 02, ++ and --", (((0, 0), None), ((0, 2), None), ((2, 2), "even"), ((2, 2), "odd")), (0, 1, 4), 20, 3000),
)


@cache
def mask_spectrum(l_max: int) -> Array:
    """Falls as that of a mask with sharp edges does, and has every term that the matrix can use."""
    multipoles = np.arange(2 * l_max + 1)
    return np.random.default_rng(l_max).uniform(0.5, 1.5, multipoles.size) / (1.0 + multipoles) ** 3


def ours(job: Job, l_max: int) -> list[NDArray[Any]]:
    return [wignernj.mode_coupling_matrix(mask_spectrum(l_max), l_max, *each, threads=1) for each in job.matrices]


def theirs(job: Job, l_max: int) -> Array:
    compute = importlib.import_module("ducc0").misc.experimental.coupling_matrix_rect_new
    result = np.empty((len(job.matrices), l_max + 1, l_max + 1))
    compute(np.tile(mask_spectrum(l_max), (len(job.operations), 1)), job.operations, result, nthreads=1)
    return result


def races() -> Iterator[Race]:
    for job in JOBS:
        agree(ours(job, SIZES[1]), theirs(job, SIZES[1]), 1e-14)
        for l_max in (size for size in SIZES if size <= job.largest_race):
            sides = partial(ours, job, l_max), partial(theirs, job, l_max)
            yield Race(
                SECTION, f"{job.name}, l_max = {l_max:,}", "ducc0", *sides, job.goal if l_max == GOAL_SIZE else None
            )
