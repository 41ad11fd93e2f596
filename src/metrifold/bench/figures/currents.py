"""Finsler MDS's figures: the standard panels, and those with arrows or arcs."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection
from scipy.spatial import KDTree

from metrifold.bench.contracts import Findings
from metrifold.bench.figures import panels
from metrifold.bench.figures.style import Drawing, grid, name_axes, scatter
from metrifold.bench.model.paper import FigureOptions


def _drifting_roll(name: str, columns: np.ndarray, options: FigureOptions) -> Drawing:
    points, tangents, embedding = np.split(columns[:, :9], 3, axis=1)
    length = columns[:, 9]
    figure, axes = grid(1, 3, 3.0, "all")
    scatter(axes[0, 0], points, length, "Input")
    scatter(axes[0, 1], points, length, "Its drift", alpha=0.15)
    # One edge of the roll, evenly along it: arrows on the whole would hide each other.
    edge = np.flatnonzero(points[:, 1] < np.quantile(points[:, 1], 0.1))
    shown = edge[abs(length[edge] - np.linspace(length.min(), length.max(), 22)[:, None]).argmin(axis=1)]
    axes[0, 1].quiver(
        *points[shown].T, *tangents[shown].T, length=3, color="black", linewidths=0.9, arrow_length_ratio=0.45
    )
    drawn = scatter(axes[0, 2], embedding, length, "Finsler MDS")
    name_axes(axes[0, 2], z="height")
    for axis in axes.flat:
        axis.view_init(options.elevation, -70)
    figure.colorbar(drawn, ax=axes, label=options.colour, shrink=0.7)
    return Drawing(name, options.caption, figure, {"Finsler MDS": (embedding, length)})


def _arrows(axis: Any, points: np.ndarray, current: np.ndarray) -> None:
    """On a grid, and each shorter than its spacing, so that none runs into the next."""
    low, spans = points.min(axis=0), np.ptp(points, axis=0)
    counts = np.maximum(np.round(20 * spans / spans.max()), 5).astype(int)
    ticks = [
        start + span * (np.arange(count) + 0.5) / count
        for start, span, count in zip(low, spans, counts, strict=True)
    ]
    places = np.column_stack([each.ravel() for each in np.meshgrid(*ticks)])
    nearest = current[KDTree(points).query(places, 3)[1]].mean(axis=1)
    scale = np.linalg.norm(nearest, axis=1).max() / (0.85 * spans.max() / 20)
    axis.quiver(*places.T, *nearest.T, angles="xy", scale_units="xy", scale=scale, pivot="mid", width=0.004)


def _current_map(name: str, columns: np.ndarray, options: FigureOptions) -> Drawing:
    points, current, embedding, extremum = np.split(columns, [2, 4, 7], axis=1)
    heights = embedding[:, 2]
    is_narrow = np.ptp(points[:, 1]) < np.ptp(points[:, 0]) / 3
    if is_narrow:
        figure, axes = grid(3, 1, 2.0)
        figure.set_size_inches(7.5, 4.6)
        axes = axes.T
        along = embedding[:, 0] * np.sign(np.cov(embedding[:, 0], points[:, 0])[0, 1])  # as on the map
        scatter(axes[0, 2], np.column_stack([along, heights]), heights, "Finsler MDS, from the side", s=8)
        name_axes(axes[0, 2], y="height")
    else:
        figure, axes = grid(1, 3, 3.3, [(0, 2)])
        figure.set_figheight(3.8)
        scatter(axes[0, 2], embedding, heights, "Finsler MDS, with its heights stretched", s=6)
        name_axes(axes[0, 2], z="height")
        axes[0, 2].set_zlim(heights.min(), heights.max())
        axes[0, 2].set_box_aspect((1, 1, 0.4), zoom=0.95)
        axes[0, 2].view_init(35, -70)
    scatter(axes[0, 0], points, np.full(len(points), "#DDDDDD"), "Current")
    _arrows(axes[0, 0], points, current)
    drawn = scatter(axes[0, 1], points, heights, "Height of the embedding, on the map", s=14)
    for sign, marker, colour, label in (
        (1, "^", "black", "highest nearby"),
        (-1, "v", "#D55E00", "lowest nearby"),
    ):
        chosen = points[extremum[:, 0] == sign]
        axes[0, 1].scatter(
            *chosen.T, s=40, marker=marker, color=colour, edgecolors="black", linewidths=0.6, label=label
        )
    figure.legend(loc="outside lower center", ncols=2)
    figure.colorbar(drawn, ax=axes, label="height", shrink=0.7)
    return Drawing(name, options.caption, figure, {"Finsler MDS": (embedding, heights)})


def _with_tree_arcs(drawing: Drawing, findings: Findings) -> Drawing:
    """The nodes come level by level, so node i hangs from node (i − 1) // 2."""
    (row,) = panels.rows(findings, drawing.name)
    for axis, panel in zip(drawing.figure.axes, row, strict=False):
        children = np.arange(1, len(panel.points))
        arcs = np.stack([panel.points[(children - 1) // 2], panel.points[children]], axis=1)
        axis.add_collection(LineCollection(list(arcs), colors="#999999", linewidths=0.3, zorder=0))
    first = drawing.figure.axes[0]
    first.set_aspect("auto")
    first.set_title(f"{row[0].title}, widened")
    name_axes(first, y="height")
    return drawing


def draw(findings: Findings, figures: Mapping[str, FigureOptions]) -> Iterator[Drawing]:
    special = {"finsler_fig2": _drifting_roll, "finsler_fig4": _current_map, "finsler_fig8": _current_map}
    for name, options in figures.items():
        if name in special:
            yield special[name](name, findings.arrays[name], options)
        else:
            for drawing in panels.draw(findings, {name: options}):
                yield _with_tree_arcs(drawing, findings) if name == "finsler_fig5" else drawing
