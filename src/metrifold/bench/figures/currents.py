"""Finsler MDS's figures: the standard panels, and current maps beside their embeddings."""

from collections.abc import Iterator, Mapping

import numpy as np

from metrifold.bench.contracts import Findings
from metrifold.bench.figures import panels
from metrifold.bench.figures.style import Drawing, grid, name_axes, scatter
from metrifold.bench.model.paper import FigureOptions


def draw(findings: Findings, figures: Mapping[str, FigureOptions]) -> Iterator[Drawing]:
    yield from panels.draw(findings, figures)
    for name, options in figures.items():
        if name not in findings.arrays:
            continue
        points, current, embedding, extremum = np.split(findings.arrays[name], [2, 4, 7], axis=1)
        heights = embedding[:, 2]
        shown = slice(None, None, max(1, len(points) // 300))
        figure, axes = grid(1, 3, 3.0, [(0, 2)])
        figure.set_figheight(3.8)
        scatter(axes[0, 0], points, np.full(len(points), "#BBBBBB"), "Current")
        axes[0, 0].quiver(*points[shown].T, *current[shown].T, width=0.004)
        drawn = scatter(axes[0, 1], points, heights, "Height of the embedding, on the map", s=14)
        scatter(axes[0, 2], embedding, heights, "Finsler MDS")
        name_axes(axes[0, 2], z="height")
        for sign, marker, colour, label in (
            (1, "^", "black", "highest nearby"),
            (-1, "v", "#D55E00", "lowest nearby"),
        ):
            chosen = points[extremum[:, 0] == sign]
            axes[0, 1].scatter(
                *chosen.T, s=40, marker=marker, color=colour, edgecolors="black", linewidths=0.6, label=label
            )
        for axis in axes[0, :2]:
            axis.set_adjustable("box")
        figure.legend(loc="outside lower center", ncols=2)
        figure.colorbar(drawn, ax=axes, label="height z", shrink=0.7)
        yield Drawing(name, options.caption, figure, {"Finsler MDS": (embedding, heights)})
