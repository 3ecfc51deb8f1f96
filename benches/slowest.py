"""The slowest of many seeded random calls of each kind, up to the limits, in double precision."""

from __future__ import annotations

import math
import statistics
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple

import wignernj
from benches.racing import seconds
from benches.report import Report, duration
from benches.sampling import DeadEnd, Row, Sampler

Call = tuple[float, ...]


class WideSampler(Sampler):
    """Adds the kinds that no C peer has."""

    def wigner12j_first(self) -> Row:
        return self._twelve_j(is_twisted=True)

    def wigner12j_second(self) -> Row:
        return self._twelve_j(is_twisted=False)

    def _twelve_j(self, is_twisted: bool) -> Row:
        (x,), j = self.free(1), list(self.free(4))
        k = [self.coupled((x, each)) for each in j]
        next_j, next_k = (j[1:] + k[:1], k[1:] + j[:1]) if is_twisted else (j[1:] + j[:1], k[1:] + k[:1])
        return (*j, *map(self.coupled, zip(j, next_j), zip(k, next_k)), *k)

    def moshinsky(self) -> Row:
        """The limit counts quanta here."""
        quanta = self.random.randint(0, self.top // 2)
        shares = [self.random.randint(0, quanta) for _ in range(2)]
        energies = [energy for share in shares for energy in (share, quanta - share)]
        n = [self.random.randint(0, energy // 2) for energy in energies]
        l = [2 * (energy - 2 * each) for energy, each in zip(energies, n)]
        states = [number for each, own in zip(n, l) for number in (2 * each, own)]
        return (*states, self.coupled((l[0], l[1]), (l[2], l[3])))

    def wigner_d(self) -> Row:
        (j,) = self.free(1)
        return j, 2 * self.random.randint(0, j) - j, 2 * self.random.randint(0, j) - j


class Kind(NamedTuple):
    title: str
    name: str
    limit: int
    calls: int


KINDS = [
    Kind("3j", "wigner3j", 100_000, 400),
    Kind("Clebsch-Gordan", "clebsch_gordan", 100_000, 400),
    Kind("Gaunt", "gaunt", 100_000, 400),
    Kind("Real Gaunt", "gaunt_real", 100_000, 400),
    Kind("6j", "wigner6j", 100_000, 400),
    Kind("Racah W", "racah_w", 100_000, 400),
    Kind("9j", "wigner9j", 10_000, 400),
    Kind("Fano X", "fano_x", 10_000, 400),
    Kind("12j, first kind", "wigner12j_first", 10_000, 200),
    Kind("12j, second kind", "wigner12j_second", 10_000, 200),
    Kind("Moshinsky", "moshinsky", 64, 400),
    Kind("Wigner's d", "wigner_d", 100_000, 400),
]


def function_of(kind: Kind) -> Callable[..., object]:
    if kind.name.startswith("wigner12j"):
        return partial(wignernj.wigner12j, kind=1 if kind.name.endswith("first") else 2)
    function: Callable[..., object] = getattr(wignernj, kind.name)
    return function


def calls_of(kind: Kind) -> Iterator[Call]:
    """Half are uniform. The others are large multiples of small symbols, and keep their equal j and stretched triads.

    Zeros and heavy cancellation are common among those, and uniform arguments would almost never meet them.
    """
    sampler, done = WideSampler(kind.limit, kind.name), 0
    while done < kind.calls:
        small = sampler.random.choice([1, 2, 4, 10, 50]) if done % 2 else kind.limit
        sampler.top, most = 2 * small, kind.limit // small
        try:
            row = getattr(sampler, kind.name)()
        except DeadEnd:
            continue
        factor, done = sampler.random.randint((most + 1) // 2, most), done + 1
        call = tuple(number * factor // 2 if number * factor % 2 == 0 else number * factor / 2 for number in row)
        if kind.name == "wigner_d":
            call += (sampler.random.choice([sampler.random.uniform(0, math.pi), math.pi / 2, math.pi, 1e-19]),)
        yield call


def measure(report: Report) -> None:
    """The slowest few calls are timed again, so that no pause or first call is taken for one."""
    for kind in KINDS:
        function, calls = function_of(kind), islice(calls_of(kind), report.thinned(kind.calls))
        times = sorted((seconds(partial(function, *call), 1), call) for call in calls)
        worst, call = max((min(first, seconds(partial(function, *call), 1)), call) for first, call in times[-3:])
        cells = {
            "Kind": kind.title,
            "Calls": f"{len(times):,}",
            "Median": duration(statistics.median(time for time, _ in times)),
            "Slowest": duration(worst),
            "Its arguments": ", ".join(map(str, call)),
        }
        report.add_row("Slowest calls", cells)
