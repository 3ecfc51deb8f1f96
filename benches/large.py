"""Costs where no peer competes: first calls, and sizes up to the limits."""

import math
import statistics
import subprocess
import sys
import time

from benches.cases import TITLES
from benches.libraries import OUR_LIBRARY, OURS, WORK, functions, race
from benches.report import Report, duration, figure
from benches.sampling import Row, random_rows


def _row(kind: str, j: int) -> Row:
    """Doubled arguments with a long sum: all equal, or for a 3j in fixed proportions."""
    if kind == "wigner3j":
        return tuple(2 * (j * tenths // 10) for tenths in (10, 9, 8, 1, -2, 1))
    return (2 * j,) * int(kind.removeprefix("wigner").removesuffix("j"))


def _first_call(kind: str, row: Row) -> tuple[float, float]:
    """The median seconds and the largest peak megabytes of five new processes."""
    command = [str(part) for part in (WORK / "first_call", OUR_LIBRARY, kind, *row)]
    values, seconds, kilobytes = zip(*(map(float, subprocess.check_output(command).split()) for _ in range(5)))
    if not all(map(math.isfinite, values)):
        raise SystemExit(f"{kind}, doubled {row}: no value")
    return statistics.median(seconds), max(kilobytes) * 1024 / 1e6


def _later_call(report: Report, kind: str, row: Row) -> float:
    return race(functions(kind, OURS), [row], report.budget(0.5))[OURS].seconds


def first_calls(report: Report) -> None:
    for kind, title in TITLES.items():
        seconds = max(_first_call(kind, row)[0] for row in random_rows(kind, 20, 5))
        report.add_row("First call", {"Symbols": title, "Time": duration(seconds), "Goal": "1 ms"}, seconds < 1e-3)
    code = "import time; start = time.perf_counter(); import wignernj; print(time.perf_counter() - start)"
    seconds = min(float(subprocess.check_output([sys.executable, "-c", code])) for _ in range(5))
    cells = {"Symbols": "`import wignernj`", "Time": duration(seconds), "Goal": "20 ms"}
    report.add_row("First call", cells, seconds < 0.02)


def large_j(report: Report) -> None:
    def measure(kind: str, j: int) -> tuple[dict[str, str], float, float, float]:
        (first, megabytes), later = _first_call(kind, _row(kind, j)), _later_call(report, kind, _row(kind, j))
        cells = {"Symbol": f"{TITLES[kind]}, j = {j:,}", "First call": duration(first), "Later": duration(later)}
        return cells | {"Peak memory": f"{megabytes:.1f} MB", "Growth": "", "Goal": ""}, first, later, megabytes

    for kind in ("wigner3j", "wigner6j"):
        cells, _, base, _ = measure(kind, 10_000)
        report.add_row("Large j", cells)
        cells, _, later, megabytes = measure(kind, 100_000)
        cells |= {"Growth": figure(later / base), "Goal": "growth 15 and 100 MB"}
        report.add_row("Large j", cells, later <= 15 * base and megabytes < 100)
    cells, _, later, _ = measure("wigner9j", 4999)
    report.add_row("Large j", cells | {"Goal": "later 1 µs"}, later < 1e-6)
    cells, first, _, _ = measure("wigner9j", 5000)
    report.add_row("Large j", cells | {"Goal": "first 100 ms"}, first < 0.1)
    report.add_row("Large j", measure("wigner9j", 10_000)[0])


def exact_values(report: Report) -> None:
    sizes = {"3j": (10_000, 100_000), "6j": (10_000, 100_000), "9j": (250, 500, 1000), "12j": (250, 500, 1000)}
    for symbol, every_j in sizes.items():
        for j in every_j[:1] if report.is_quick else every_j:
            kind, row = symbol.replace("12j", "12j-first"), _row(f"wigner{symbol}", j)
            start = time.perf_counter()
            # Few digits, since printing the whole closed form would add its own cost.
            subprocess.check_output(["target/release/wignernj", kind, "--doubled", "--digits=20", *map(str, row)])
            elapsed = time.perf_counter() - start
            report.add_row("Exact values", {"Symbol": f"{symbol}, j = {j:,}", "Time": duration(elapsed)})
