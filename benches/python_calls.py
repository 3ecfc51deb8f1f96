"""Single calls, blocks and brackets from Python, beside the peers."""

from __future__ import annotations

import importlib
import itertools
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from functools import partial

import wignernj
from benches.cases import TITLES
from benches.libraries import PEERS
from benches.racing import Race, agree, load_extension
from benches.sampling import random_rows


def call_each(function: Callable[..., object], rows: Sequence[Sequence[object]]) -> None:
    deque(itertools.starmap(function, rows), maxlen=0)


def scalar_race(
    section: str,
    case: str,
    peer: str,
    ours: tuple[Callable[..., object], Sequence[Sequence[object]]],
    theirs: tuple[Callable[..., object], Sequence[Sequence[object]]],
    goal: float,
) -> Race:
    agree(list(itertools.starmap(*ours)), list(itertools.starmap(*theirs)))
    return Race(section, case, peer, partial(call_each, *ours), partial(call_each, *theirs), goal, len(ours[1]))


def scalars() -> Iterator[Race]:
    peer = load_extension("peer", PEERS)
    for kind, largest_j in itertools.product(["wigner3j", "wigner6j"], [5, 20]):
        rows = [tuple(x / 2 if x % 2 else x // 2 for x in row) for row in random_rows(kind, largest_j, 1000)]
        ours, theirs = ((getattr(module, kind), rows) for module in (wignernj, peer))
        yield scalar_race(
            "Python calls", f"A Python call of a {TITLES[kind]}, j ≤ {largest_j}", "libwignernj", ours, theirs, 5
        )


def blocks() -> Iterator[Race]:
    wigners = importlib.import_module("wigners")

    def cold_block() -> object:
        wigners.clear_wigner_3j_cache()
        return wigners.clebsch_gordan_array(30, 30, 30)

    block = partial(wignernj.clebsch_gordan_block, 30, 30, 30)
    agree(block(), cold_block())
    yield Race("Blocks", "A Clebsch-Gordan block, (30, 30, 30)", "wigners, cold cache", block, cold_block, 20)


def brackets() -> Iterator[Race]:
    peer = importlib.import_module("WignerSymbol")
    peer.init(200, "nmax", 0)
    for quanta in [4, 8, 12]:
        numbers = itertools.product(range(quanta + 1), repeat=4)
        states = [(n1, l1, n2, l2) for n1, l1, n2, l2 in numbers if 2 * (n1 + n2) + l1 + l2 == quanta]
        rows = [
            (*left, *right, lam)
            for left, right, lam in itertools.product(states, states, range(quanta + 1))
            if all(abs(side[1] - side[3]) <= lam <= side[1] + side[3] for side in (left, right))
        ]
        rows = rows[:: 1 + len(rows) // 500]
        ours, theirs = (wignernj.moshinsky, rows), (peer.Moshinsky, [(*row, 1.0) for row in rows])
        yield scalar_race(
            "Moshinsky brackets", f"A Moshinsky bracket, {quanta} quanta", "WignerSymbol", ours, theirs, 1 / 3
        )


def races() -> Iterator[Race]:
    yield from scalars()
    yield from blocks()
    yield from brackets()
