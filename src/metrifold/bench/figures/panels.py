"""Figures made of scatter plots or of curves, from what `Findings.panel` and `Findings.curve` stored."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter

from metrifold.bench.contracts import Arrays, Settings
from metrifold.bench.figures.style import Drawing, curve, grid, scatter, shared_legend

Groups = dict[str, dict[str, np.ndarray]]


def grouped(arrays: Arrays, kind: str, figure: str) -> Groups:
    groups: Groups = defaultdict(dict)
    for key, array in arrays.items():
        if key.startswith(f"{kind}|{figure}|"):
            group, member = key.split("|")[2:]
            groups[group][member] = array
    return groups


def _scatters(name: str, groups: Groups, options: Settings, class_names: np.ndarray | None) -> Drawing:
    views = options.get("views", 1)
    rows = [
        [
            (f"{row}: {title}" if row and not row.startswith("_") else title, array, view)
            for title, array in panels.items()
            for view in range(views)
        ]
        for row, panels in groups.items()
    ]
    width = options.get("wrap", max(map(len, rows)))
    rows = [row[start : start + width] for row in rows for start in range(0, len(row), width)]
    spatial = [(i, j) for i, row in enumerate(rows) for j, panel in enumerate(row) if panel[1].shape[1] == 4]
    figure, axes = grid(len(rows), width, options.get("size", 2.1), spatial)
    clouds = {}
    for i, j in np.ndindex(axes.shape):
        if j >= len(rows[i]):
            axes[i, j].set_axis_off()
            continue
        title, array, view = rows[i][j]
        points, colour = array[:, :-1], array[:, -1]
        classes = options.get("classes", False)
        shown = (
            (colour.astype(int) if class_names is None else class_names[colour.astype(int)])
            if classes
            else colour
        )
        drawn = scatter(
            axes[i, j], points, shown, title, classes, s=float(np.clip(5000 / len(points), 1.5, 9))
        )
        if not np.ptp(points, axis=0).any():
            axes[i, j].annotate("all points coincide", (0.5, 0.6), xycoords="axes fraction", ha="center")
        if (i, j) in spatial:
            axes[i, j].view_init(15, -70 + 90 * view)
            clouds[title] = points, colour
    if options.get("classes"):
        shared_legend(figure, axes[0, 0], options["colour"], 2.5)
    else:
        bar = figure.colorbar(drawn, ax=axes, label=options["colour"], shrink=min(0.8, 1.6 / len(rows)))
        if len({(panel[1][:, -1].min(), panel[1][:, -1].max()) for row in rows for panel in row}) > 1:
            bar.set_ticks(drawn.get_clim(), labels=["low", "high"])  # each panel has a range of its own
    return Drawing(name, options["caption"], figure, clouds)


def _curves(groups: Groups, options: Settings) -> Figure:
    width = options.get("wrap", len(groups))
    figure, axes = grid(-(-len(groups) // width), width, options.get("size", 2.6))
    figure.set_figwidth(figure.get_figwidth() + 0.9)
    for axis, (title, curves) in zip(axes.flat, groups.items(), strict=False):
        for index, (label, array) in enumerate(curves.items()):
            curve(axis, array[0], array[1:], label, index)
        heading, _, ylabel = title.partition("@")
        axis.set(title=heading, xlabel=options["xlabel"], ylabel=ylabel or options["ylabel"])
        axis.set(xscale=options.get("xscale", "linear"), yscale=options.get("yscale", "linear"))
        axis.xaxis.set_minor_formatter(NullFormatter())
    shared_legend(figure, axes.flat[0])
    return figure


def draw(arrays: Arrays, figures: Settings) -> Iterator[Drawing]:
    """Each configured figure that has panels or curves. A curve's title may end in "@" and its y label."""
    for name, options in figures.items():
        if panels := grouped(arrays, "panel", name):
            yield _scatters(name, panels, options, arrays.get("class_names"))
        elif curves := grouped(arrays, "curve", name):
            yield Drawing(name, options["caption"], _curves(curves, options))
