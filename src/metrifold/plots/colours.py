"""Drawing points in the colours of their classes or values."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

# Okabe and Ito's colour-blind-safe palette, with grey and indigo for a ninth and tenth class.
COLOURS = (
    *("#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7"),
    *("#56B4E9", "#000000", "#F0E442", "#999999", "#332288"),
)
_SHAPES = "o^s"  # each further ten classes get the colours again, on another shape
_REST = "#CCCCCC"


def draw_points(axis: Axes, places: np.ndarray, colour: Any, size: float) -> tuple[list[Line2D], Any]:
    """Scatter `places` (n, 2). Return the legend's entries, and for numbers what a colour bar needs.

    `colour` is None, or n classes or numbers. Ten distinct numbers or fewer are classes.
    """
    options: dict[str, Any] = {"s": size, "linewidths": 0, "rasterized": len(places) > 5000, "zorder": 3}
    if colour is None:
        axis.scatter(*places.T, color=COLOURS[0], **options)
        return [], None
    # In a random order, so that no class hides the others.
    order = np.random.default_rng(0).permutation(len(places))
    places = places[order]
    values = pd.Series(colour).iloc[order]
    if values.dtype.kind in "fiu" and values.nunique() > len(COLOURS):
        numbers = values.to_numpy(float, na_value=np.nan)
        known = np.isfinite(numbers)
        axis.scatter(*places[~known].T, color=_REST, **options)
        drawn = axis.scatter(places[known, 0], places[known, 1], c=numbers[known], cmap="viridis", **options)
        return [] if known.all() else [_entry("missing", _REST, "o")], drawn
    classes = pd.Categorical(values).remove_unused_categories()
    commonest = np.argsort(-classes.value_counts().to_numpy(), kind="stable")
    named = classes.categories[np.sort(commonest[: len(COLOURS) * len(_SHAPES)])]
    codes = classes.set_categories(named).codes
    entries = [
        _entry(f"{name:g}" if isinstance(name, float) else str(name), COLOURS[code % 10], _SHAPES[code // 10])
        for code, name in enumerate(named)
    ]
    if (codes < 0).any():
        axis.scatter(*places[codes < 0].T, color=_REST, **options)
        entries.append(_entry("other" if len(named) < len(classes.categories) else "missing", _REST, "o"))
    for group in np.unique(codes[codes >= 0] // 10):
        rows = codes // 10 == group
        axis.scatter(
            places[rows, 0],
            places[rows, 1],
            c=np.array(COLOURS)[codes[rows] % 10],
            marker=_SHAPES[group],
            **options,
        )
    return entries, None


def _entry(name: str, colour: str, shape: str) -> Line2D:
    return Line2D(
        [], [], linestyle="", marker=shape, color=colour, label=name if len(name) < 32 else name[:30] + "…"
    )
