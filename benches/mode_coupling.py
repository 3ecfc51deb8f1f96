"""Mode-coupling matrices against ducc0, on one thread. Both sides allocate their result."""

from __future__ import annotations

import importlib
import math
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

import wignernj
from benches.racing import Race, agree, run, seconds
from benches.report import Report, duration

Array = NDArray[np.float64]
SECTION = "Mode-coupling matrices"
SIZES = (300, 1000, 3000, 10_000)
GOAL_SIZE = 3000


class Job(NamedTuple):
    name: str
    matrices: tuple[tuple[tuple[int, int], Literal["even", "odd"] | None], ...]
    operations: tuple[int, ...]  # ducc0's codes for the same matrices.
    goal: float
    raced: int  # Past this l_max, ducc0 is too slow to run more than once.
    peer_reach: int  # Past this one, even that takes minutes.


JOBS = (
    Job("00", (((0, 0), None),), (0,), 10, 3000, 10_000),
    Job(
        "00, 02, ++ and --",
        (((0, 0), None), ((0, 2), None), ((2, 2), "even"), ((2, 2), "odd")),
        (0, 1, 4),
        20,
        1000,
        3000,
    ),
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


Side = Callable[[Job, int], object]
BEST: dict[tuple[Side, Job, int], float] = {}
"""The least seconds so far. The plot reuses those of the races, since ducc0's take long to measure."""


def timed(side: Side, job: Job, l_max: int) -> None:
    key = side, job, l_max
    BEST[key] = min(BEST.get(key, math.inf), seconds(partial(side, job, l_max), 1))


def best(side: Side, job: Job, l_max: int) -> float:
    if (side, job, l_max) not in BEST:
        timed(side, job, l_max)
    return BEST[side, job, l_max]


def title(job: Job, l_max: int) -> str:
    return f"Mode coupling {job.name}, l_max = {l_max:,}"


def goal(job: Job, l_max: int) -> float | None:
    return job.goal if l_max == GOAL_SIZE else None


def rows(job: Job, report: Report) -> Iterator[dict[str, object]]:
    agree(ours(job, SIZES[0]), theirs(job, SIZES[0]), 1e-14)
    for l_max in SIZES[:2] if report.is_quick else SIZES:
        if l_max <= job.raced:
            sides = partial(timed, ours, job, l_max), partial(timed, theirs, job, l_max)
            yield run(Race(SECTION, title(job, l_max), "ducc0", *sides, goal(job, l_max)), report.budget(1.0))
        else:
            own, peer = best(ours, job, l_max), best(theirs, job, l_max) if l_max <= job.peer_reach else None
            row = dict(section=SECTION, case=title(job, l_max), peer="ducc0", goal=goal(job, l_max))
            yield {**row, "ours_s": own, "peer_s": peer}


def plot(path: Path) -> None:
    figure = Figure(figsize=(9, 3.8), layout="constrained")
    for axes, job in zip(figure.subplots(1, len(JOBS), sharey=True, squeeze=False)[0], JOBS):
        reached = [size for size in SIZES if size <= job.peer_reach]
        for label, side, sizes, colour, marker in [
            ("ducc0", theirs, reached, "#d55e00", "s"),
            ("wignernj (this project)", ours, list(SIZES), "#0072b2", "o"),
        ]:
            axes.loglog(sizes, [best(side, job, size) for size in sizes], color=colour, marker=marker, label=label)
        axes.set(title=f"Mode coupling: {job.name}", xlabel="l_max")
        axes.set_xticks(SIZES, [f"{size:,}" for size in SIZES])
        axes.yaxis.set_major_formatter(lambda time, _: duration(time))
        axes.minorticks_off()
        axes.grid(color="#e5e5e5")
    figure.axes[0].set_ylabel("time on one thread")
    figure.axes[0].legend(frameon=False)
    figure.savefig(path, dpi=110)


def measure(report: Report) -> None:
    for job in JOBS:
        for row in rows(job, report):
            report.add_times(row)
    if not report.is_quick:
        plot(report.plot_path("mode_coupling"))
