"""The figures of the performance page."""

import math
from collections.abc import Sequence
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter

from benches.cases import TITLES, Size
from benches.libraries import GSL, LIBWIGNERNJ, OURS, WIGXJPF, Outcome
from benches.report import duration

Panels = dict[str, dict[str, dict[int, float]]]
"""For each panel and each library, the value at each j."""

# Colours that colour-blind readers can tell apart, and a marker for print.
STYLES = {OURS: ("#0072b2", "o"), LIBWIGNERNJ: ("#d55e00", "s"), WIGXJPF: ("#009e73", "^"), GSL: ("#888888", "x")}
LABELS = {OURS: "wignernj (this project)", LIBWIGNERNJ: "libwignernj", WIGXJPF: "WIGXJPF", GSL: "GSL (inexact)"}


def by_size(results: dict[Size, dict[str, Outcome]], path: Path) -> None:
    figure = Figure(figsize=(10, 3.6), layout="constrained")
    for index, kind in enumerate(("wigner3j", "wigner6j", "wigner9j"), 1):
        axes = figure.add_subplot(1, 3, index, title=f"Random {TITLES[kind]} symbols", xlabel="largest j")
        own = {size.largest_j: outcomes for size, outcomes in results.items() if size.kind == kind}
        for name in STYLES:
            _draw(axes, name, {j: each[name].seconds for j, each in own.items() if name in each}, 5, "-")
        _label_times(axes)
        axes.set_xticks(list(own), [str(j) for j in own])
        axes.tick_params(axis="x", which="minor", bottom=False)
    _save(figure, path)


def times(panels: Panels, path: Path) -> None:
    figure, grid = _four_panels(panels)
    for axes, curves in zip(grid, panels.values()):
        for name, points in curves.items():
            _draw(axes, name, points, 2.5, "none")
        _label_times(axes)
    _save(figure, path)


def errors(panels: Panels, path: Path) -> None:
    figure, grid = _four_panels(panels)
    for axes, curves in zip(grid, panels.values()):
        for name, points in curves.items():
            _draw(axes, name, {j: _height(error) for j, error in points.items()}, 2.5, "none")
        axes.axhline(_height(2**-53), color="black", linestyle="--", linewidth=0.8, label="unit roundoff, $2^{-53}$")
        decades = (-19, -18, -17, -16, -15, -12, -9, -6, -3, 0, 3)
        axes.set_yticks([_height(10.0**decade) for decade in decades], [f"$10^{{{decade}}}$" for decade in decades])
        axes.set_ylabel("relative error")
    _save(figure, path)


def _height(error: float) -> float:
    """The decades below 1e-15 are stretched, since the exact libraries differ only there."""
    decades = math.log10(min(max(error, 1e-19), 1e3)) + 15
    return decades if decades > 0 else 4 * decades


def _four_panels(panels: Panels) -> tuple[Figure, Sequence[Axes]]:
    figure = Figure(figsize=(10, 6.5), layout="constrained")
    return figure, [figure.add_subplot(2, 2, index, title=title, xlabel="j") for index, title in enumerate(panels, 1)]


def _draw(axes: Axes, name: str, points: dict[int, float], size: float, line: str) -> None:
    colour, marker = STYLES[name]
    x, y, layer = list(points), list(points.values()), 3 if name == OURS else 2
    axes.plot(x, y, color=colour, marker=marker, markersize=size, linestyle=line, label=LABELS[name], zorder=layer)
    axes.grid(color="#e5e5e5")


def _label_times(axes: Axes) -> None:
    axes.set(xscale="log", yscale="log", ylabel="time per call")
    axes.xaxis.set_major_formatter("{x:g}")
    axes.yaxis.set_major_formatter(lambda seconds, _: duration(seconds))
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_minor_formatter(NullFormatter())


def _save(figure: Figure, path: Path) -> None:
    handles, labels = figure.axes[0].get_legend_handles_labels()
    figure.legend(handles, labels, loc="outside lower center", ncols=len(labels), frameon=False, markerscale=1.5)
    figure.savefig(path, dpi=110)
