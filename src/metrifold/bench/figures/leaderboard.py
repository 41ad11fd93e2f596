"""Mean ranks with their intervals, and quality against time."""

from collections.abc import Iterator, Mapping

import numpy as np

from metrifold.bench.contracts import Findings
from metrifold.bench.figures.style import COLOURS, Drawing, grid
from metrifold.bench.model.paper import FigureOptions


def draw(findings: Findings, figures: Mapping[str, FigureOptions]) -> Iterator[Drawing]:
    arrays = findings.arrays
    tasks = arrays["tasks"]
    ranks = arrays["ranks"]  # task × (mean, low, high) × method; overall first
    order = np.argsort(ranks[0, 0])
    ranks = ranks[:, :, order]
    seconds = arrays["seconds"][order]
    names = [name.replace("$", r"\$") for name in arrays["methods"][order]]
    figure, axes = grid(1, len(tasks), 1.9)
    figure.set_figheight(1 + 0.16 * len(names))
    for axis, task, (mean, low, high) in zip(axes.flat, tasks, ranks, strict=True):
        axis.hlines(range(len(names)), low, high, color=COLOURS[5])
        axis.plot(mean, range(len(names)), "o", color=COLOURS[0])
        axis.set(title=task, xlabel="mean rank (1 is best)", ylim=(len(names), -1), xlim=(0, len(names) + 1))
        axis.set_yticks(range(len(names)), names if axis is axes.flat[0] else [""] * len(names))
        axis.grid(axis="y", linewidth=0.3)
    yield Drawing("leaderboard_ranks", figures["leaderboard_ranks"].caption, figure)

    figure, axes = grid(1, 1, 6.0)
    figure.set_size_inches(6, 1 + 0.16 * len(names))
    axis = axes[0, 0]
    # A row for each method, best first, so that no label needs a line to its point.
    axis.plot(seconds, range(len(names)), "o")
    axis.set_yticks(
        range(len(names)), [f"{name} ({rank:.1f})" for name, rank in zip(names, ranks[0, 0], strict=True)]
    )
    axis.set(xscale="log", xlabel="seconds a fit (geometric mean over data sets)", ylim=(len(names), -1))
    axis.set_ylabel("method (overall mean rank)")
    axis.grid(linewidth=0.3)
    yield Drawing("leaderboard_time", figures["leaderboard_time"].caption, figure)
