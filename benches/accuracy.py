"""Every library's doubles against exact values: on the paper's four panels, and on random arguments."""

import math
from fractions import Fraction

from benches import plots, reference
from benches.cases import PANELS, SIZES
from benches.libraries import GSL, LIBWIGNERNJ, OURS, WIGXJPF, functions, race
from benches.report import Report, figure, progress
from benches.sampling import Row, random_rows

LIBRARIES = (OURS, LIBWIGNERNJ, WIGXJPF, GSL)


def panels(report: Report) -> None:
    errors: plots.Panels = {}
    times: plots.Panels = {}
    for panel in PANELS:
        progress(f"Plotting {panel.title}")
        for curves in (errors, times):
            curves[panel.title] = {name: {} for name in LIBRARIES}
        for j in panel.plotted[:: 15 if report.is_quick else 1]:
            row = panel.row(2 * j)
            exact = reference.value(panel.kind, row)
            outcomes = race(functions(panel.kind, *LIBRARIES), [row], report.budget(0.04))
            _check_ours(row, outcomes[OURS].values[0], exact)
            for name, outcome in outcomes.items():
                error = errors[panel.title][name][j] = _distance(outcome.values[0], exact, abs(exact))
                times[panel.title][name][j] = outcome.seconds if error < 1e-3 else math.nan
    plots.errors(errors, report.plot_path("accuracy"))
    plots.times(times, report.plot_path("timing"))


def shares(report: Report) -> None:
    for size in (size for size in SIZES if size.kind.startswith("wigner") and size.largest_j <= 1000):
        drawn = random_rows(size.kind, size.largest_j, report.thinned(min(size.symbols, 2000)))
        exact = {row: true for row in drawn if (true := reference.value(size.kind, row))}
        cells = {"Symbols": size.title, "Count": f"{len(exact):,}"}
        for name, outcome in race(functions(size.kind, *LIBRARIES), list(exact), budget=0).items():
            pairs = list(zip(outcome.values, exact.values()))
            share = sum(value == float(true) for value, true in pairs) / len(pairs)
            worst = max(_distance(value, true, Fraction(math.ulp(float(true)))) for value, true in pairs)
            ulps = f"{worst:.1e}" if worst >= 1e4 else figure(round(worst, 2))
            cells[name] = f"{share:.1%} ({ulps if math.isfinite(worst) else 'not finite'})"
            if name == OURS:
                for row, (value, true) in zip(exact, pairs):
                    _check_ours(row, value, true)
        report.add_row("Correctly rounded", cells)


def _distance(value: float, exact: Fraction, unit: Fraction) -> float:
    try:
        return float(abs(Fraction(value) - exact) / unit)
    except (OverflowError, ValueError):
        return math.inf


def _check_ours(row: Row, value: float, exact: Fraction) -> None:
    if value != float(exact):
        raise SystemExit(f"doubled {row}: got {value!r}, but the nearest double is {float(exact)!r}")
