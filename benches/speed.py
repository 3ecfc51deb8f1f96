"""Single symbols through the C interface, beside the peers."""

import math

from benches import plots
from benches.cases import PANELS, SIZES, TITLES
from benches.libraries import (
    FORCED,
    GSL,
    LIBWIGNERNJ,
    OURS,
    RELEASE,
    WIGXJPF,
    Outcome,
    functions,
    race,
    tabled_function,
    wide_function,
)
from benches.report import Report, duration
from benches.sampling import Row, random_rows

# Past this, GSL's values are far from right, so its time says little.
LARGEST_J_FOR_GSL = 20


def doubles(report: Report) -> None:
    jobs = [
        (size.title, size.kind, random_rows(size.kind, size.largest_j, report.thinned(size.symbols)), size.goal)
        for size in SIZES
    ]
    for panel in PANELS:
        rows = [panel.row(2 * j) for j in panel.raced[:: 4 if report.is_quick else 1]]
        jobs.append((panel.title, panel.kind, rows, panel.goal))

    results = {}
    for title, kind, rows, goal in jobs:
        peers = [LIBWIGNERNJ, WIGXJPF] + [GSL] * (max(map(max, rows)) <= 2 * LARGEST_J_FOR_GSL)
        outcomes = results[title] = race(functions(kind, OURS, RELEASE, FORCED, *peers), rows, report.budget(1.0))
        _check_values(title, rows, outcomes)
        best_peer = min(outcomes[name].seconds for name in (LIBWIGNERNJ, WIGXJPF) if name in outcomes)
        cells = {"Symbols": title} | _times(outcomes, OURS, LIBWIGNERNJ, WIGXJPF, GSL)
        report.add_race("Doubles", cells, best_peer / outcomes[OURS].seconds, goal)
    for title, outcomes in results.items():
        cells = {"Symbols": title} | _times(outcomes, FORCED, LIBWIGNERNJ, WIGXJPF)
        report.add_race("Exact rung", cells, outcomes[LIBWIGNERNJ].seconds / outcomes[FORCED].seconds, 1)
    for title, outcomes in results.items():
        cells = {"Symbols": title} | _times(outcomes, OURS, RELEASE)
        report.add_race(
            "Single symbols and the release", cells, outcomes[RELEASE].seconds / outcomes[OURS].seconds, 0.95
        )
    plots.by_size({size: results[size.title] for size in SIZES}, report.plot_path("speed"))


def nine_j_table(report: Report) -> None:
    for kind in ("wigner9j", "fano_x"):
        entrants = {"with the table": tabled_function(kind, 4)} | functions(kind, OURS, RELEASE)
        outcomes = race(entrants, random_rows(kind, 4, report.thinned(10_000)), report.budget(1.0))
        tabled, _, released = outcomes.values()
        if tabled.values != released.values:
            raise SystemExit(f"the table changes values of {kind}")
        cells = {"Symbols": f"{TITLES[kind]}, j ≤ 4"} | _times(outcomes, *entrants)
        report.add_race("9j table", cells, released.seconds / tabled.seconds, 4)


def wide_formats(report: Report) -> None:
    for table, suffix, goal in (("Long double", "_l", 5), ("Binary128", "_q", 1)):
        for size in (size for size in SIZES if size.largest_j <= 20):
            ours = f"{OURS} `{suffix}`"
            entrants = {ours: wide_function(size.kind, suffix)} | functions(size.kind, LIBWIGNERNJ)
            rows = random_rows(size.kind, size.largest_j, report.thinned(size.symbols))
            outcomes = race(entrants, rows, report.budget(0.3))
            cells = {"Symbols": size.title} | _times(outcomes, *entrants)
            report.add_race(table, cells, outcomes[LIBWIGNERNJ].seconds / outcomes[ours].seconds, goal)


def _times(outcomes: dict[str, Outcome], *names: str) -> dict[str, str]:
    return {name: duration(outcomes[name].seconds) if name in outcomes else "" for name in names}


def _check_values(title: str, rows: list[Row], outcomes: dict[str, Outcome]) -> None:
    """A time counts only for right values: the exact rung's bits, and libwignernj's within its own error."""
    for row, ours, forced, peer in zip(rows, *(outcomes[name].values for name in (OURS, FORCED, LIBWIGNERNJ))):
        if ours.hex() != forced.hex() or not math.isclose(ours, peer, rel_tol=2e-15, abs_tol=1e-320):
            raise SystemExit(f"{title}, doubled {row}: got {ours!r}, exact rung {forced!r}, libwignernj {peer!r}")
