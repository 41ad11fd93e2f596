"""Warnings of data that will be embedded as they are, though that is seldom what is meant."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from scipy import sparse

from metrifold.datasets.files.columns import listed, numbered
from metrifold.datasets.files.model import Content, ReadOptions
from metrifold.datasets.files.preparation import COMPOSITIONAL

_SAMPLED_CELLS = 1_000_000
_MOST_CLASSES = 10
_FREE_OF_UNITS = ("seuclidean", "mahalanobis", "canberra")


def _are_raw_counts(values: np.ndarray) -> bool:
    """Whole, and with a long tail, which pixels and ratings lack."""
    positive = values[values > 0]
    if values.shape[1] < 10 or values.min() < 0 or not len(positive) or (positive % 1).any():
        return False
    return positive.max() >= 5 * np.median(positive) and (values <= 1).mean() > 0.1


def _dominant_column(values: np.ndarray, names: list[str]) -> Iterator[str]:
    variances = values.var(axis=0)
    if len(names) > 1 and variances.max() > 0.9 * variances.sum():
        yield (
            f"Column {names[variances.argmax()]} holds {variances.max() / variances.sum():.1%} of the variance, "
            "so it decides the picture. If the columns' units differ, pass --standardise."
        )


def _ids_and_classes(values: np.ndarray, names: list[str]) -> Iterator[str]:
    whole = np.flatnonzero(~(values % 1).any(axis=0))
    levels = {column: len(np.unique(values[:, column])) for column in whole}
    few = [column for column in whole if 1 < levels[column] <= min(_MOST_CLASSES, len(values) / 3)]
    # Among many like it, a column of few values is a rating or a count.
    if len(few) <= min(3, len(names) / 2):
        for column in few:
            yield (
                f"Column {names[column]} has only {levels[column]} whole values, and was used as data. "
                f"If it is a class, pass --ignore {names[column]} or --colour {names[column]}."
            )
    for column in whole:
        steps = np.diff(values[:, column])
        in_order = (steps > 0).all() or (column == 0 and len(whole) == 1)
        if len(names) > 1 and levels[column] == len(values) >= 10 and in_order:
            yield (
                f"Column {names[column]} holds whole numbers that all differ, and was used as data. "
                f"If it is an id, pass --id-column {names[column]}."
            )


def _about_points(content: Content, options: ReadOptions) -> Iterator[str]:
    n, width = content.values.shape
    values = content.values[:: -(-n * width // _SAMPLED_CELLS)]
    values = values.toarray() if sparse.issparse(values) else values
    values = values[np.isfinite(values).all(axis=1)]
    if (
        options.counts
        and options.metric not in COMPOSITIONAL
        and (values % 1).any()
        and 1 < values.max() < 20
    ):
        yield "Its values are small and not whole. If they are logarithms already, leave --counts out."
    if options.counts or options.metric in COMPOSITIONAL or len(values) < 3:
        return
    if _are_raw_counts(values):
        if options.arcsinh is None:
            yield (
                "These look like raw counts, so the rows' totals and the largest features decide the picture. "
                "--counts normalises them, takes logarithms and reduces them; for communities there is "
                "--metric aitchison or braycurtis."
            )
        return
    names = content.features or numbered(width, 1)
    if not (options.standardise or options.arcsinh or options.metric in _FREE_OF_UNITS):
        yield from _dominant_column(values, names)
    if not options.columns and options.id_column != "none" and not sparse.issparse(content.values):
        yield from _ids_and_classes(values, names)


def _about_names(names: list[str]) -> Iterator[str]:
    spellings = defaultdict(list)
    for name in dict.fromkeys(names):
        plain = " ".join(unicodedata.normalize("NFKC", name).casefold().split())
        spellings[re.sub(r"(?<=[^\W\d])\.$", "", plain)].append(name)
    if clashes := [" and ".join(map(ascii, group)) for group in spellings.values() if len(group) > 1]:
        yield (
            f"Names that differ only in case, spacing, a last full stop or Unicode form are separate nodes: "
            f"{listed(clashes)}. If they are one, spell them alike."
        )


def advice(content: Content, options: ReadOptions) -> list[str]:
    """Notes on the content as it was read, leaving out what the options already see to."""
    if content.kind != "points":
        found = _about_names(content.names)
    else:
        found = _about_points(content, options) if content.values.ndim == 2 else iter(())
    return [f"Warning: {text}" for text in found]
