"""The one look of every figure, and the panels that most of them are made of."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from cycler import cycler
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from metrifold.plots.colours import COLOURS

# A ring of hues for angles. Matplotlib's cyclic maps pass through white or dazzle.
CYCLIC = LinearSegmentedColormap.from_list("ring", [COLOURS[index] for index in (0, 2, 3, 1, 4, 9, 0)])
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
    """Draw 2-D or 3-D points at equal aspect; `classes` gives each distinct colour value a legend entry.

    An embedding's coordinates mean nothing, so there are no axes until `name_axes` adds them.
    """
    options = {"s": 2.5, "linewidths": 0, "rasterized": True, **options}
    if classes:
        for index, label in enumerate(np.unique(colour)):
            shade = COLOURS[index % len(COLOURS)]
            drawn = axis.scatter(*points[colour == label].T, color=shade, label=str(label), **options)
    else:
        drawn = axis.scatter(*points.T, c=colour, **options)
    axis.set(title=title, xticks=[], yticks=[])
    if points.shape[1] == 3:
        axis.set_zticks([])
        axis.set_box_aspect((1, 1, 1))
    else:
        axis.spines[:].set_visible(False)
    axis.set_aspect("equal", adjustable="datalim")
    return drawn


def name_axes(axis: Any, **labels: str) -> None:
    """Give a scale and a name to the axes that mean something, as in `name_axes(axis, z="height")`."""
    for letter, label in labels.items():
        if label:
            named = getattr(axis, f"{letter}axis")
            named.set_major_locator(MaxNLocator(3))
            named.set_label_text(label)
            if axis.name == "3d":
                axis.set_box_aspect((1, 1, 1), zoom=0.85)
            else:
                axis.spines["bottom" if letter == "x" else "left"].set_visible(True)


def near_half(points: np.ndarray, turn: float) -> np.ndarray:
    """Unit vectors (n×3) as seen on a globe turned by `turn` radians (n×2). Those behind it are NaN."""
    towards = points @ [np.cos(turn), np.sin(turn), 0]
    across = points @ [-np.sin(turn), np.cos(turn), 0]
    return np.where(towards[:, None] >= 0, np.column_stack([across, points[:, 2]]), np.nan)


def graticule(axis: Any) -> None:
    """The outline, meridians and parallels of a unit globe, behind the points of a 2-D axis."""
    around = np.linspace(0, 2 * np.pi, 121)
    line = {"color": "#BBBBBB", "linewidth": 0.4, "zorder": 0}
    axis.fill(np.cos(around), np.sin(around), color="#F5F5F5", zorder=-1)
    for angle in np.radians([0, 30, 60, 90]):
        axis.plot(np.sin(angle) * np.cos(around), np.sin(around), **line)
    for angle in np.radians([-60, -30, 0, 30, 60]):
        axis.plot([-np.cos(angle), np.cos(angle)], [np.sin(angle)] * 2, **line)


def curve(axis: Any, x: np.ndarray, draws: np.ndarray, label: str, index: int) -> None:
    """Mean and standard deviation over the rows of `draws`; `index` picks the colour and the marker.

    The band stops at the extreme draws, so that it can't fall through a logarithmic axis.
    """
    mean = draws.mean(axis=0)
    spread = draws.std(axis=0, ddof=1) if len(draws) > 1 else np.zeros_like(mean)
    axis.plot(x, mean, color=COLOURS[index], marker=MARKERS[index], label=label)
    band = np.clip([mean - spread, mean + spread], draws.min(axis=0), draws.max(axis=0))
    axis.fill_between(x, *band, color=COLOURS[index], alpha=0.15, linewidth=0)


def shared_legend(figure: Figure, axis: Any, title: str | None = None, scale: float = 1.0) -> None:
    """One legend beside the panels, from the labelled artists of `axis`."""
    figure.legend(
        *axis.get_legend_handles_labels(), loc="outside right center", title=title, markerscale=scale
    )
