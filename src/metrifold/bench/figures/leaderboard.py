"""Mean ranks with their intervals, and quality against time."""

from collections.abc import Iterator, Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from metrifold.bench.contracts import Findings
from metrifold.bench.figures.style import COLOURS, Drawing, grid
from metrifold.bench.model.paper import FigureOptions

_SERIES = {"ranks": ("tuned", "o", COLOURS[0], -0.17), "defaults": ("at its defaults", "s", COLOURS[1], 0.17)}


def _rows(findings: Findings, n_panels: int, width: float) -> tuple[Figure, np.ndarray, np.ndarray]:
    """Panels with a row for each method, best first, and the row that each method has."""
    rows = np.argsort(np.argsort(findings.arrays["ranks"][0, 0]))
    figure, axes = grid(1, n_panels)
    figure.set_size_inches(width, 1.2 + 0.24 * len(rows))
    names = [name.replace("$", r"\$") for name in findings.arrays["methods"]]
    for axis in axes.flat:
        axis.set_yticks(rows, names if axis is axes.flat[0] else [""] * len(rows))
        axis.set_ylim(len(rows) - 0.4, -0.6)
        axis.grid(axis="y", linewidth=0.3)
    return figure, axes[0], rows


def _legend(figure: Figure, axis: Axes) -> None:
    figure.legend(*axis.get_legend_handles_labels(), loc="outside upper center", ncols=2, frameon=False)


def _draw_ranks(findings: Findings) -> Figure:
    arrays = findings.arrays
    # A user's method is ranked only when tuned, so data that it lacks can cost the tuned ranks a task.
    tasks = list(dict.fromkeys(task for name in _SERIES for task in arrays.get(f"{name}_tasks", ())))
    figure, axes, rows = _rows(findings, len(tasks), 2.5 + 1.6 * len(tasks))
    for name, (label, marker, colour, shift) in _SERIES.items():
        for task, (mean, low, high) in zip(
            arrays.get(f"{name}_tasks", ()), arrays.get(name, ()), strict=True
        ):
            axis = axes[tasks.index(task)]
            axis.hlines(rows + shift, low, high, color=colour, linewidth=1)
            axis.plot(mean, rows + shift, marker, color=colour, markersize=3.5, label=label)
            axis.set(title=task, xlabel="mean rank (1 is best)", xlim=(0, len(rows) + 1))
    _legend(figure, axes[0])
    return figure


def _draw_times(findings: Findings) -> Figure:
    figure, (axis,), rows = _rows(findings, 1, 6.5)
    for name, (label, marker, colour, shift) in _SERIES.items():
        if name in findings.arrays:
            axis.plot(
                findings.arrays[f"{name}_seconds"],
                rows + shift,
                marker,
                color=colour,
                markersize=4,
                label=label,
            )
    axis.set(xscale="log", xlabel="seconds a fit (geometric mean over data sets)")
    axis.grid(axis="x", linewidth=0.3)
    _legend(figure, axis)
    return figure


def draw(findings: Findings, figures: Mapping[str, FigureOptions]) -> Iterator[Drawing]:
    yield Drawing("leaderboard_ranks", figures["leaderboard_ranks"].caption, _draw_ranks(findings))
    yield Drawing("leaderboard_time", figures["leaderboard_time"].caption, _draw_times(findings))
