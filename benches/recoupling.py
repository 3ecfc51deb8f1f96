"""Times `Recoupling` beside the functions of the 9j and 12j symbols, and a 15j symbol beside a plain sum of 6j."""

from __future__ import annotations

import itertools
import math
import random
import time
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

import wignernj
from benches.racing import Race, agree
from benches.sampling import DeadEnd, Sampler, random_rows

SECTION = "Recoupling"
FANO_X = "<((a,b)e,(c,d)f)J|((a,c)g,(b,d)h)J>"
COUNT = 1000
Columns = Mapping[str, NDArray[np.float64]]


def ladder(n: int, kind: int) -> wignernj.Recoupling:
    """The recoupling that is a 3nj symbol of the first or second kind, times a sign and roots."""

    def rail(start: str, stem: str) -> str:
        return "(" * (n - 2) + start + "".join(f",l{i}){stem}{i + 1}" for i in range(2, n))

    if kind == 1:
        return wignernj.Recoupling(f"<({rail('(j1,l1)j2', 'j')},k1)l{n}|({rail('(k1,l1)k2', 'k')},j1)l{n}>")
    return wignernj.Recoupling(f"<{rail('((k1,k2)l1,j1)j2', 'j')}|(({rail('k2', 'k')},k1)l{n},j1)j{n}>")


def ladder_columns(n: int, kind: int, largest_j: int, count: int) -> Columns:
    """Random arguments of a 3nj symbol whose triads all couple, by the rows j, l and k."""
    sampler, rows = Sampler(largest_j, f"{3 * n}j {kind} {largest_j}"), list[list[int]]()
    while len(rows) < count:
        j, k, rungs = list(sampler.free(1)), list(sampler.free(1)), list(sampler.free(n - 1))
        try:
            for rail, rung in itertools.product((j, k), rungs):
                rail.append(sampler.coupled((rail[-1], rung)))
            ends = (k[0], j[0]) if kind == 1 else (j[0], k[0])
            rows.append([*j, *rungs, sampler.coupled((j[-1], ends[0]), (k[-1], ends[1])), *k])
        except DeadEnd:
            continue
    names = [f"{stem}{i + 1}" for stem in "jlk" for i in range(n)]
    return dict(zip(names, np.ascontiguousarray(np.array(rows).T / 2)))


def roots(recoupling: wignernj.Recoupling, columns: Columns) -> NDArray[np.float64]:
    """The factor between a ladder's recoupling and its symbol, without the sign."""
    dimensions = [2 * columns[name] + 1 for name in columns if f"(2{name}+1)" in str(recoupling)]
    return np.asarray(np.sqrt(np.prod(dimensions, axis=0)))


def against_own(
    case: str, recoupling: wignernj.Recoupling, own: Callable[..., Any], columns: Columns, *kind: int
) -> Iterator[Race]:
    """The goal is at most five times the time of the symbol's own function."""
    ours, theirs = partial(recoupling, **columns, threads=1), partial(own, *columns.values(), *kind, threads=1)
    agree(abs(ours()), abs(theirs()) * roots(recoupling, columns))
    yield Race(SECTION, f"{case}, in an array", own.__name__, ours, theirs, 1 / 5, COUNT)
    rows = [(*row, *kind) for row in zip(*(column.tolist() for column in columns.values()))]
    named = [dict(zip(recoupling.names, (row[list(columns).index(name)] for name in recoupling.names))) for row in rows]
    yield Race(
        SECTION,
        f"{case}, one call each",
        own.__name__,
        lambda: [recoupling(**values) for values in named],
        lambda: [own(*row) for row in rows],
        1 / 5,
        COUNT,
    )


def sum_of_six_j(columns: Columns) -> Callable[[], object]:
    """The 15j symbol of the first kind as users write it without `Recoupling`: one array call for each 6j."""
    j, rungs, k = ([columns[f"{stem}{i + 1}"] for i in range(5)] for stem in "jlk")
    first = np.max(np.abs(np.subtract(j, k)), axis=0)
    terms = np.maximum(np.min(np.add(j, k), axis=0) - first + 1, 0).astype(int)
    row = np.repeat(np.arange(len(terms)), terms)
    x = first[row] + np.arange(len(row)) - (np.cumsum(terms) - terms)[row]
    links = [[column[row] for column in link] for link in zip(j, k, rungs, [*k[1:], j[0]], [*j[1:], k[0]])]

    def symbols() -> object:
        product = math.prod(wignernj.wigner6j(a, b, x, d, e, c, threads=1) for a, b, c, d, e in links)
        return np.bincount(row, (2 * x + 1) * product, len(terms))

    return symbols


def random_text(momenta: int, seed: int) -> str:
    """Two random couplings of the same momenta."""
    generator, sides = random.Random(seed), []
    for stem in "bk":
        trees = [f"j{i}" for i in range(momenta)]
        while len(trees) > 1:
            generator.shuffle(trees)
            trees.append(f"({trees.pop()},{trees.pop()}){stem}{len(trees)}")
        sides.append(trees[0])
    return f"<{sides[0]}|{sides[1]}>"


def reducing(momenta: int) -> Race:
    """The goal is one second, for the text with the most sums among twenty."""
    text = max((random_text(momenta, seed) for seed in range(20)), key=lambda text: wignernj.Recoupling(text).sums)
    ours, wait = partial(wignernj.Recoupling, text), partial(time.sleep, 0.1)
    return Race(SECTION, f"Finding the formula for {momenta} momenta", "a wait of 0.1 s", ours, wait, 0.1)


def races() -> Iterator[Race]:
    for largest_j in (4, 10, 30):
        nine = dict(zip("abecdfghJ", np.ascontiguousarray(np.array(random_rows("wigner9j", largest_j, COUNT)).T / 2)))
        yield from against_own(f"9j, j ≤ {largest_j}", wignernj.Recoupling(FANO_X), wignernj.wigner9j, nine)
        for kind in (1, 2):
            case, columns = f"12j of kind {kind}, j ≤ {largest_j}", ladder_columns(4, kind, largest_j, COUNT)
            yield from against_own(case, ladder(4, kind), wignernj.wigner12j, columns, *[2] * (kind - 1))
    yield reducing(16)
    fifteen = ladder(5, 1)
    for largest_j, count in [(4, COUNT), (10, COUNT), (30, COUNT), (100, 200), (300, 50)]:
        columns = ladder_columns(5, 1, largest_j, count)
        ours, theirs = partial(fifteen, **columns, threads=1), sum_of_six_j(columns)
        agree(abs(ours()), abs(np.asarray(theirs())) * roots(fifteen, columns))
        yield Race(
            "15j", f"A 15j by `Recoupling`, j ≤ {largest_j}", "an inexact sum of our 6j", ours, theirs, None, count
        )
