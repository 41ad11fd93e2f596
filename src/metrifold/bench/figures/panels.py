"""Figures made of scatter plots or of curves, from what `Findings.panel` and `Findings.curve` stored."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter

from metrifold.bench.contracts import Curve, Findings, Panel
from metrifold.bench.figures.style import (
    CYCLIC,
    Drawing,
    curve,
    graticule,
    grid,
    name_axes,
    near_half,
    scatter,
    shared_legend,
)
from metrifold.bench.model.paper import FigureOptions


def rows(findings: Findings, figure: str) -> list[list[Panel]]:
    """A figure's panels, row by row."""
    groups = defaultdict(list)
    for panel in findings.panels:
        if panel.figure == figure:
            groups[panel.row].append(panel)
    return list(groups.values())


def plots(findings: Findings, figure: str) -> list[list[Curve]]:
    """A figure's curves, plot by plot."""
    groups = defaultdict(list)
    for each in findings.curves:
        if each.figure == figure:
            groups[each.title, each.ylabel].append(each)
    return list(groups.values())


def _shown_colour(panel: Panel, options: FigureOptions, class_names: np.ndarray | None) -> np.ndarray:
    if not options.classes:
        return panel.colour
    return panel.colour.astype(int) if class_names is None else class_names[panel.colour.astype(int)]


def _on_a_globe(panel: Panel) -> bool:
    return panel.points.shape[1] == 3 and np.allclose(np.linalg.norm(panel.points, axis=1), 1)


def _turns(panel: Panel, options: FigureOptions) -> list[int]:
    """The sides that a panel is seen from, in degrees. A globe is opaque, so it needs two at least."""
    if _on_a_globe(panel):
        count = max(2, options.views)
        return [360 * view // count for view in range(count)]
    return [90 * view for view in range(options.views if panel.points.shape[1] == 3 else 1)]


def _title(panel: Panel) -> str:
    return f"{panel.row}: {panel.title}" if panel.row and panel.show_row else panel.title


def _draw_view(axis: Any, panel: Panel, turn: int, colour: np.ndarray, options: FigureOptions) -> Any:
    title = f"{_title(panel)}, turned {turn}°" if turn else _title(panel)
    style: dict[str, Any] = {"s": float(np.clip(5000 / len(panel.points), 1.5, 9))}
    if not options.classes:
        style |= {"cmap": CYCLIC if options.cyclic else None, "vmin": colour.min(), "vmax": colour.max()}
    if _on_a_globe(panel):
        graticule(axis)
        return scatter(
            axis, near_half(panel.points, np.radians(turn)), colour, title, options.classes, **style
        )
    drawn = scatter(axis, panel.points, colour, title, options.classes, **style)
    name_axes(axis, x=options.xlabel, y=options.ylabel)
    if panel.points.shape[1] == 3:
        name_axes(axis, z=options.zlabel)
        axis.view_init(options.elevation, -70 + turn)
    if not np.ptp(panel.points, axis=0).any():
        axis.annotate("all points coincide", (0.5, 0.6), xycoords="axes fraction", ha="center")
    return drawn


def _scatters(
    name: str, groups: list[list[Panel]], options: FigureOptions, class_names: np.ndarray | None
) -> Drawing:
    lines = [[(panel, turn) for panel in row for turn in _turns(panel, options)] for row in groups]
    width = options.wrap or max(map(len, lines))
    lines = [line[start : start + width] for line in lines for start in range(0, len(line), width)]
    placed = {(i, j): each for i, line in enumerate(lines) for j, each in enumerate(line)}
    solid = {place: panel for place, (panel, _) in placed.items() if panel.points.shape[1] == 3}
    spatial = [place for place, panel in solid.items() if not _on_a_globe(panel)]
    figure, axes = grid(len(lines), width, options.size or 2.1, spatial)
    for place, axis in np.ndenumerate(axes):
        if place not in placed:
            axis.set_axis_off()
            continue
        panel, turn = placed[place]
        drawn = _draw_view(axis, panel, turn, _shown_colour(panel, options, class_names), options)
    clouds = {_title(panel): (panel.points, panel.colour) for panel in solid.values()}
    if options.classes:
        shared_legend(figure, axes[0, 0], options.colour, 2.5)
    else:
        bar = figure.colorbar(drawn, ax=axes, label=options.colour, shrink=min(0.8, 1.6 / len(lines)))
        if len({(panel.colour.min(), panel.colour.max()) for panel, _ in placed.values()}) > 1:
            bar.set_ticks(drawn.get_clim(), labels=["low", "high"])  # each panel has a range of its own
    return Drawing(name, options.caption, figure, clouds)


def _curves(groups: list[list[Curve]], options: FigureOptions) -> Figure:
    width = options.wrap or len(groups)
    figure, axes = grid(-(-len(groups) // width), width, options.size or 2.6)
    figure.set_figwidth(figure.get_figwidth() + 0.9)
    for axis, curves in zip(axes.flat, groups, strict=False):
        for index, each in enumerate(curves):
            curve(axis, each.x, each.y, each.label, index)
        axis.set(title=each.title, xlabel=options.xlabel, ylabel=each.ylabel or options.ylabel)
        axis.set(xscale=options.xscale, yscale=options.yscale)
        axis.xaxis.set_minor_formatter(NullFormatter())
    shared_legend(figure, axes.flat[0])
    return figure


def draw(findings: Findings, figures: Mapping[str, FigureOptions]) -> Iterator[Drawing]:
    """Each configured figure that has panels or curves. The array "class_names" may name the classes."""
    for name, options in figures.items():
        if panels := rows(findings, name):
            yield _scatters(name, panels, options, findings.arrays.get("class_names"))
        elif curves := plots(findings, name):
            yield Drawing(name, options.caption, _curves(curves, options))
