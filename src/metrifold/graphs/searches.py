"""Ways to list a query's candidate neighbours.

Each returns the candidates' exact distances, their indices, and a horizon: no point left out is nearer than that.
"""

from collections.abc import Callable

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from metrifold._kernels import kernel, run_rows, thread_count

Candidates = tuple[np.ndarray, np.ndarray, np.ndarray]
Search = Callable[[np.ndarray, int], Candidates]


@kernel
def _measure(
    start: int, stop: int, queries: np.ndarray, points: np.ndarray, indices: np.ndarray, out: np.ndarray
) -> None:
    for i in range(start, stop):
        for slot in range(indices.shape[1]):
            own, other, total = queries[i], points[indices[i, slot]], 0.0
            for k in range(len(own)):
                total += (own[k] - other[k]) ** 2
            out[i, slot] = np.sqrt(total)


def listed_distances(
    queries: np.ndarray, points: np.ndarray, indices: np.ndarray, n_jobs: int | None = None
) -> np.ndarray:
    """The distance from each query to each of the points in its row of `indices`."""
    distances = np.empty(indices.shape)
    arrays = [np.ascontiguousarray(array, np.float64) for array in (queries, points)]
    run_rows(_measure, len(queries), n_jobs, *arrays, np.ascontiguousarray(indices, np.int64), distances)
    return distances


def _centre(points: np.ndarray) -> np.ndarray:
    """Inner products lose digits far from the origin, and one huge value would drag a mean there."""
    return np.median(points[:: max(1, len(points) // 1000)], axis=0)


def tree_search(points: np.ndarray, n_jobs: int | None) -> Search:
    tree = KDTree(points)

    def search(queries: np.ndarray, count: int) -> Candidates:
        distances, indices = tree.query(queries, np.arange(1, count + 1), workers=thread_count(n_jobs))
        return distances, indices, distances[:, -1]

    return search


def product_search(points: np.ndarray, n_jobs: int | None) -> Search:
    """By inner products, whose rounding error is taken off the horizon."""
    from sklearn.neighbors import NearestNeighbors

    centre = _centre(points)
    index = NearestNeighbors(algorithm="brute").fit(points - centre)
    rounding = (points.shape[1] + 4) * np.finfo(float).eps

    def search(queries: np.ndarray, count: int) -> Candidates:
        centred = queries - centre
        rough, indices = index.kneighbors(centred, count)
        error = rounding * (2 * np.linalg.norm(centred, axis=1) + rough[:, -1]) ** 2
        horizon = np.sqrt(np.maximum(rough[:, -1] ** 2 - error, 0))
        return listed_distances(queries, points, indices, n_jobs), indices, horizon

    return search


def scan(points: np.ndarray, queries: np.ndarray) -> Candidates:
    """Every point is a candidate."""
    distances = cdist(queries, points)
    return distances, np.broadcast_to(np.arange(len(points)), distances.shape), np.full(len(queries), np.inf)


def descent_candidates(points: np.ndarray, count: int, n_jobs: int | None) -> Candidates:
    """PyNNDescent's lists for the points themselves. They are trusted, unless incomplete or lost in float32."""
    from pynndescent import NNDescent

    centred = points - _centre(points)
    radii = np.linalg.norm(centred, axis=1)
    single = np.clip(centred / (np.median(radii) or radii.max() or 1), -1e12, 1e12).astype(np.float32)
    # Its result depends on the thread count, so it gets one.
    index = NNDescent(single, n_neighbors=max(count, 30), random_state=0, n_jobs=1)
    indices = index.neighbor_graph[0][:, :count].astype(np.int64)
    distances = listed_distances(points, points, np.maximum(indices, 0), n_jobs)
    trusted = (indices >= 0).all(axis=1) & (distances.max(axis=1) > 1e-5 * radii)
    return distances, indices, np.where(trusted, np.inf, 0)
