"""Figures made of scatter plots or of curves, from what `Findings.panel` and `Findings.curve` stored."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter

from metrifold.bench.contracts import Curve, Findings, Panel
from metrifold.bench.figures.style import Drawing, curve, grid, scatter, shared_legend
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


def _scatters(
    name: str, groups: list[list[Panel]], options: FigureOptions, class_names: np.ndarray | None
) -> Drawing:
    lines = [[(panel, view) for panel in row for view in range(options.views)] for row in groups]
    width = options.wrap or max(map(len, lines))
    lines = [line[start : start + width] for line in lines for start in range(0, len(line), width)]
    placed = {(i, j): each for i, line in enumerate(lines) for j, each in enumerate(line)}
    spatial = [place for place, (panel, _) in placed.items() if panel.points.shape[1] == 3]
    figure, axes = grid(len(lines), width, options.size or 2.1, spatial)
    clouds = {}
    for place, axis in np.ndenumerate(axes):
        if place not in placed:
            axis.set_axis_off()
            continue
        panel, view = placed[place]
        title = f"{panel.row}: {panel.title}" if panel.row and panel.show_row else panel.title
        size = float(np.clip(5000 / len(panel.points), 1.5, 9))
        drawn = scatter(
            axis, panel.points, _shown_colour(panel, options, class_names), title, options.classes, s=size
        )
        if not np.ptp(panel.points, axis=0).any():
            axis.annotate("all points coincide", (0.5, 0.6), xycoords="axes fraction", ha="center")
        if place in spatial:
            axis.view_init(15, -70 + 90 * view)
            clouds[title] = panel.points, panel.colour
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
