"""The Hilbert paper's figures: loss curves, smoothing errors, and pictures of the triangle's geometries."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.colors import to_rgba_array
from matplotlib.figure import Figure

from metrifold.bench.contracts import Curve, Findings
from metrifold.bench.figures import panels
from metrifold.bench.figures.style import COLOURS, Drawing, grid, shared_legend
from metrifold.bench.model.paper import FigureOptions
from metrifold.spaces import Aitchison, Funk, Hilbert

_CORNERS = np.array([[0, 0], [1, 0], [0.5, np.sqrt(3) / 2]])
_PLANE = np.array([[-1, 1, 0] / np.sqrt(2), [-1, -1, 2] / np.sqrt(6)])  # orthonormal, within Σv = 0
_CENTRES = np.log([[1 / 3, 1 / 3, 1 / 3], [0.7, 0.2, 0.1], [0.12, 0.18, 0.7]])
Distance = Callable[[np.ndarray, np.ndarray], np.ndarray]


def _canvas(
    axis: Any, title: str, triangle: bool
) -> tuple[np.ndarray, np.ndarray, Callable[[np.ndarray], np.ndarray]]:
    """Label the axes; return a grid of places, its log-coordinates (NaN outside), and the map back."""
    axis.set(title=title, aspect="equal", xlabel="v₁", ylabel="v₂")
    places = np.stack(
        np.meshgrid(*[np.linspace(0, 1, 500) if triangle else np.linspace(-2.5, 2.5, 500)] * 2), axis=-1
    )
    if not triangle:
        return places, places @ _PLANE, lambda points: points @ _PLANE.T
    axis.fill(*_CORNERS.T, facecolor="none", edgecolor="black", linewidth=0.8, zorder=3)
    axis.set(xlim=(-0.06, 1.06), ylim=(-0.08, 0.95))
    axis.set_axis_off()
    for corner, name, shift in zip(_CORNERS, ("p₁", "p₂", "p₃"), (-0.045, -0.045, 0.035), strict=True):
        axis.text(corner[0], corner[1] + shift, f"{name} = 1", ha="center", va="center")
    shares = np.insert(places, 2, 1, axis=-1) @ np.linalg.inv(np.insert(_CORNERS, 2, 1, axis=1))
    return (
        places,
        np.log(np.where(shares > 0, shares, np.nan)),
        lambda points: Hilbert.probabilities(points) @ _CORNERS,
    )


def _balls(distances: dict[str, Distance], triangle: bool) -> Figure:
    figure, axes = grid(1, len(distances), 2.8)
    for axis, (title, distance) in zip(axes.flat, distances.items(), strict=True):
        places, points, place = _canvas(axis, title, triangle)
        for centre, colour in zip(_CENTRES, COLOURS, strict=False):
            axis.contour(
                *places.transpose(2, 0, 1),
                distance(centre, points),
                [0.2, 0.4, 0.6],
                colors=colour,
                linewidths=1,
            )
            axis.plot(*place(centre), "o", color=colour)
    return figure


def _map_colours(owner: np.ma.MaskedArray, count: int) -> np.ndarray:
    """A pale colour (RGBA) for each of `count` cells, such that cells that touch in the image `owner` differ."""
    touching = nx.empty_graph(count)
    for image in (owner, owner.T):
        changes = (image[1:] != image[:-1]).filled(False)
        touching.add_edges_from(zip(image[1:][changes].tolist(), image[:-1][changes].tolist(), strict=True))
    chosen = nx.greedy_color(touching, "smallest_last")
    return (1 + to_rgba_array([COLOURS[chosen[cell]] for cell in range(count)])) / 2


def _voronoi(sites: np.ndarray) -> Figure:
    figure, axes = grid(1, 3, 2.8)
    views = [
        ("Aitchison", Aitchison(), True),
        ("Hilbert", Hilbert(), True),
        ("Hilbert, log-coordinates", Hilbert(), False),
    ]
    for axis, (title, space, triangle) in zip(axes.flat, views, strict=True):
        places, points, place = _canvas(axis, title, triangle)
        distances = space.distance(points[:, :, None], sites)
        owner = np.ma.masked_array(distances.argmin(axis=2), np.isnan(distances[:, :, 0]))
        extent = (places.min(), places.max()) * 2
        shades = _map_colours(owner, len(sites))[owner]
        border = (np.diff(owner, axis=0, prepend=owner[:1]) != 0) | (
            np.diff(owner, axis=1, prepend=owner[:, :1]) != 0
        )
        shades[np.asarray(border)] = 0, 0, 0, 1
        shades[owner.mask] = 1
        axis.imshow(shades, origin="lower", extent=extent)
        axis.plot(*place(sites).T, "o", color="black", markeredgecolor="white", markeredgewidth=0.5)
    return figure


def _histograms(groups: list[list[Curve]]) -> Figure:
    figure, axes = grid(1, len(groups), 2.8)
    for axis, histograms in zip(axes.flat, groups, strict=True):
        for each in histograms:
            axis.stairs(each.y[0, :-1], each.x, label=each.label, linewidth=1.2)
        axis.set(xlabel=each.title, ylabel="share of pairs", xscale="linear" if each.x[0] == 0 else "log")
    shared_legend(figure, axes.flat[0])
    return figure


def draw_geometry(findings: Findings, figures: Mapping[str, FigureOptions]) -> Iterator[Drawing]:
    funk = Funk().distance
    drawn = {
        "hilbert_fig3": _balls(
            {"Hilbert": Hilbert().distance, "Funk": funk, "Reverse Funk": lambda x, y: funk(y, x)}, True
        ),
        "hilbert_fig5": _balls({"Hilbert": Hilbert().distance, "Aitchison": Aitchison().distance}, False),
        "hilbert_fig6": _voronoi(findings.arrays["sites"]),
        "hilbert_fig7": _histograms(panels.plots(findings, "hilbert_fig7")),
    }
    return (Drawing(name, figures[name].caption, figure) for name, figure in drawn.items())
