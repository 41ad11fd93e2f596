"""The one look of every figure, and the panels that most of them are made of."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from cycler import cycler
from matplotlib.figure import Figure

# Okabe and Ito's colour-blind-safe palette, with grey and indigo for a ninth and tenth class.
COLOURS = (
    *("#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7"),
    *("#56B4E9", "#000000", "#F0E442", "#999999", "#332288"),
)
MARKERS = "os^DvP*Xph"
STYLE: dict[Any, Any] = {
    "font.size": 8,
    "axes.titlesize": 8,
    "xtick.labelsize": 7,
    "ytick.labelsize": 7,
    "legend.frameon": False,
    "lines.markersize": 3.5,
    "lines.linewidth": 1.2,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.limits": (-3, 4),
    "axes.prop_cycle": cycler(color=COLOURS),
    "image.cmap": "viridis",
    "pdf.fonttype": 42,
    "savefig.dpi": 130,
}


@dataclass(frozen=True)
class Drawing:
    """A named figure. `clouds` maps a title to (n×3 points, n colour values) for the report to rotate."""

    name: str
    caption: str
    figure: Figure
    clouds: dict[str, tuple[np.ndarray, np.ndarray]] = field(default_factory=dict)


def grid(rows: int, columns: int, size: float = 2.2, spatial: Any = ()) -> tuple[Figure, Any]:
    """A rows×columns array of axes; `spatial` lists the (row, column) of 3-D ones, or is "all"."""
    figure = Figure(figsize=(columns * size + 0.6, rows * size + 0.2), layout="constrained")
    axes = np.empty((rows, columns), dtype=object)
    for index, place in enumerate(np.ndindex(rows, columns), 1):
        projection = "3d" if spatial == "all" or place in spatial else None
        axes[place] = figure.add_subplot(rows, columns, index, projection=projection)
    return figure, axes


def scatter(
    axis: Any, points: np.ndarray, colour: np.ndarray, title: str, classes: bool = False, **options: Any
) -> Any:
    """Draw 2-D or 3-D points at equal aspect; `classes` gives each distinct colour value a legend entry."""
    options = {"s": 2.5, "linewidths": 0, "rasterized": True, **options}
    if classes:
        for index, label in enumerate(np.unique(colour)):
            shade = COLOURS[index % len(COLOURS)]
            drawn = axis.scatter(*points[colour == label].T, color=shade, label=str(label), **options)
    else:
        drawn = axis.scatter(*points.T, c=colour, **options)
    axis.set(title=title, xlabel="x", ylabel="y")
    axis.locator_params(nbins=3)
    if points.shape[1] == 3:
        axis.set_zlabel("z")
        if np.allclose(np.linalg.norm(points, axis=1), 1):
            longitude, latitude = np.meshgrid(np.linspace(0, 2 * np.pi, 49), np.linspace(0, np.pi, 25))
            globe = (
                np.cos(longitude) * np.sin(latitude),
                np.sin(longitude) * np.sin(latitude),
                np.cos(latitude),
            )
            axis.plot_wireframe(*globe, rstride=4, cstride=4, color="#BBBBBB", linewidth=0.3)
            axis.grid(False)
        axis.tick_params(pad=-2)
        for each in (axis.xaxis, axis.yaxis, axis.zaxis):
            each.labelpad = -6
        axis.set_box_aspect((1, 1, 1), zoom=0.88)
    axis.set_aspect("equal", adjustable="datalim")
    return drawn


def curve(axis: Any, x: np.ndarray, draws: np.ndarray, label: str, index: int) -> None:
    """Mean and standard deviation over the rows of `draws`; `index` picks the colour and the marker."""
    mean = draws.mean(axis=0)
    spread = draws.std(axis=0, ddof=1) if len(draws) > 1 else np.zeros_like(mean)
    axis.plot(x, mean, color=COLOURS[index], marker=MARKERS[index], label=label)
    axis.fill_between(x, mean - spread, mean + spread, color=COLOURS[index], alpha=0.15, linewidth=0)


def shared_legend(figure: Figure, axis: Any, title: str | None = None, scale: float = 1.0) -> None:
    """One legend beside the panels, from the labelled artists of `axis`."""
    figure.legend(
        *axis.get_legend_handles_labels(), loc="outside right center", title=title, markerscale=scale
    )
