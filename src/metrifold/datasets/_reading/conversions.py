"""From one kind of content to another: points and similarities to distances, and distances to points."""

from typing import Any

import numpy as np

from metrifold.datasets._reading.columns import dense
from metrifold.datasets._reading.model import Content, InputError
from metrifold.dissimilarities._directed.similarities import similarity_distances
from metrifold.dissimilarities.euclidean import row_distances
from metrifold.solvers._stress.classical import classical_mds

_MOST_PIVOTS = 2000
_MOST_AXES = 50


def point_distances(points: Any, metric: str, rows: np.ndarray | None = None) -> np.ndarray:
    """The distances from `rows` (default: all) of dense or sparse points to all, by a metric of scikit-learn's."""
    points = dense(points)
    if metric == "euclidean" and rows is None:
        return row_distances(points)
    from sklearn.metrics import pairwise_distances  # slow to load

    # These two metrics are scaled by all the points, whichever rows are asked for.
    scaling = {}
    if metric == "seuclidean":
        scaling["V"] = points.var(axis=0, ddof=1)
    elif metric == "mahalanobis":
        scaling["VI"] = np.linalg.pinv(np.atleast_2d(np.cov(points.T)))
    distances = pairwise_distances(points if rows is None else points[rows], points, metric=metric, **scaling)
    if (undefined := np.isnan(distances)).any():
        row = undefined.sum(axis=0).argmax()
        raise InputError(
            f"The {metric} distance is undefined for row {row + 1}, which may be constant or all zeros."
        )
    return distances


def correlation_distances(similarities: np.ndarray) -> np.ndarray | None:
    """√(2(1 − r)), n×n, if the similarities are correlations, and None if they are flows or the like."""
    bounded = np.abs(similarities).max() <= 1 + 1e-6
    if similarities.min() < 0 and not bounded:
        raise InputError(
            "Its similarities have both signs but are no correlations. Scale them to [-1, 1], "
            "or shift them so that none is negative."
        )
    unit_diagonal = np.allclose(similarities.diagonal(), 1) and np.allclose(
        similarities, similarities.T, atol=1e-3
    )
    if not bounded or not (unit_diagonal or similarities.min() < 0):
        return None
    distances = np.sqrt(2 * np.maximum(1 - similarities, 0))
    np.fill_diagonal(distances, 0)
    return distances


def euclidean_points(content: Content, notes: list[str]) -> np.ndarray:
    """Dense points whose straight-line distances stand for the content's, for methods that take no other."""
    values = content.values
    n = len(content.names)
    if content.kind == "points" and content.metric == "euclidean":
        return dense(values)
    if content.kind == "points" and content.metric in ("cosine", "correlation"):
        from sklearn.preprocessing import normalize

        notes.append(
            f"Each row was scaled to length 1, which keeps the order of the {content.metric} distances."
        )
        values = dense(values)
        return normalize(
            values if content.metric == "cosine" else values - values.mean(axis=1, keepdims=True)
        )
    pivots = np.sort(np.random.default_rng(0).permutation(n)[:_MOST_PIVOTS])
    if content.kind == "points":
        distances = point_distances(values, content.metric, pivots)
    else:
        if content.kind == "similarities":
            chords = correlation_distances(values)
            values = similarity_distances(values) if chords is None else chords
        distances = (values[pivots] + values[:, pivots].T) / 2
    if not np.isfinite(distances).all():
        raise InputError("Some pairs are infinitely far apart, so no points can stand for them.")
    points = classical_mds(distances**2, pivots, min(_MOST_AXES, n - 1))
    points = points[:, points.any(axis=0)]
    notes.append(f"Its distances became {points.shape[1]} principal coordinates.")
    return points
