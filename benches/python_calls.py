"""Times the Python package beside its peers, and prints one JSON row per comparison.

Run it from the repository's root as `python -m benches.python_calls --peers FOLDER`, with our wheel installed.
"""

from __future__ import annotations

import argparse
import ctypes
import importlib
import importlib.util
import itertools
import json
import subprocess
import sys
import tempfile
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import wignernj
from benches.racing import Race, agree, load_extension, run
from benches.sampling import random_rows

C_LOOP = """
void loop(double (*symbol)(int, int, int, int, int, int), const int *row, long count, double *values) {
    for (long i = 0; i < count; i++, row += 6) values[i] = symbol(row[0], row[1], row[2], row[3], row[4], row[5]);
}
"""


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


def scalars(peers: Path) -> Iterator[Race]:
    peer = load_extension("peer", peers)
    for family, largest_j in itertools.product(["wigner3j", "wigner6j"], [5, 20]):
        rows = [tuple(x / 2 if x % 2 else x // 2 for x in row) for row in random_rows(family, largest_j, 1000)]
        ours, theirs = ((getattr(module, family), rows) for module in (wignernj, peer))
        yield scalar_race("Python calls", f"{family}, j <= {largest_j}", "libwignernj", ours, theirs, 5)


def arrays(library: Path) -> Iterator[Race]:
    with tempfile.TemporaryDirectory() as folder:
        compiler = ["cc", "-O2", "-shared", "-fPIC", "-x", "c", "-", "-o", f"{folder}/loop.so"]
        subprocess.run(compiler, input=C_LOOP, text=True, check=True)
        loop = ctypes.CDLL(f"{folder}/loop.so").loop
    for family, count in itertools.product(["wigner3j", "wigner6j"], [200_000, 2_000_000]):
        doubled = np.tile(np.array(random_rows(family, 20, 20_000), np.intc), (count // 20_000, 1))
        case, values = f"{family}, {count:,} with j <= 20", np.empty(count)
        in_c = partial(loop, ctypes.CDLL(str(library))[family], doubled.ctypes, ctypes.c_long(count), values.ctypes)
        function = partial(getattr(wignernj, family), *np.ascontiguousarray(doubled.T / 2), out=np.empty(count))
        one, two = partial(function, threads=1), partial(function, threads=2)
        in_c()
        agree([one().copy(), two()], [values, values], tolerance=0)
        yield Race("Python calls", f"{case}, one thread", "our C function", one, in_c, 1, count)
        yield Race("Python calls", f"{case}, two threads", "one thread", two, one, 1.7, count)


def import_time() -> dict[str, object]:
    code = "import time; start = time.perf_counter(); import wignernj; print(time.perf_counter() - start)"
    best = min(float(subprocess.check_output([sys.executable, "-c", code])) for _ in range(5))
    return dict(section="Python calls", case="import wignernj", peer="20 ms", ours_s=best, peer_s=0.02, goal=1)


def families() -> Iterator[Race]:
    peer = importlib.import_module("ducc0").misc.wigner3j_int
    for fixed in [(100, 80, 30, -7), (2000, 1500, 2, -2), (2000, 1500, 0, 0)]:
        ours, theirs = partial(wignernj.wigner3j_over_j, *fixed), partial(peer, *fixed)
        agree(ours()[1], theirs()[1])
        yield Race("Families", f"3j over j1, {fixed}", "ducc0", ours, theirs, 0.5)


def tables() -> Iterator[Race]:
    wigners = importlib.import_module("wigners")

    def cold_block() -> object:
        wigners.clear_wigner_3j_cache()
        return wigners.clebsch_gordan_array(30, 30, 30)

    block = partial(wignernj.clebsch_gordan_block, 30, 30, 30)
    agree(block(), cold_block())
    yield Race("Blocks", "Clebsch-Gordan (30, 30, 30)", "wigners, cold cache", block, cold_block, 20)

    def matrices() -> list[Any]:
        return [wignernj.wigner_D_matrix(j, 0.4, 1.1, 2.3) for j in range(31)]

    theirs = partial(wigners.wigner_D_array, 30, 0.4, 1.1, 2.3)
    for pair in zip(matrices(), theirs()):
        agree(*pair, tolerance=1e-7)
    yield Race("Rotation matrices", "every D up to j = 30", "wigners", matrices, theirs, 1)

    # A cost of O(j^2) makes this ratio 1/16, and one of O(j^3) 1/64.
    large, small = (partial(wignernj.wigner_d_matrix, j, 1.1) for j in (400, 100))
    yield Race("Rotation matrices", "d at j = 400", "our d at j = 100", large, small, 1 / 32)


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
        yield scalar_race("Moshinsky brackets", f"{quanta} quanta", "WignerSymbol", ours, theirs, 1 / 3)


def built_library() -> Path:
    subprocess.run(["cargo", "build", "--release", "--package", "wignernj-capi", "--target-dir", "target"], check=True)
    return Path("target/release/libwignernj" + (".dylib" if sys.platform == "darwin" else ".so"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", type=Path, required=True, help="a `pip install --target` folder with the peers")
    parser.add_argument("--library", type=Path, help="our shared C library; without it, cargo builds one")
    parser.add_argument("--quick", action="store_true", help="shorter and noisier timings")
    options = parser.parse_args()
    peers, library = options.peers.resolve(), (options.library or built_library()).resolve()
    sys.path.append(str(peers))
    races = itertools.chain(scalars(peers), arrays(library), families(), tables(), brackets())
    json.dump([import_time(), *(run(race, 0.15 if options.quick else 1.5) for race in races)], sys.stdout)


if __name__ == "__main__":
    main()
