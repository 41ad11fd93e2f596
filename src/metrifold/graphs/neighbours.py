"""Nearest neighbours, and the graphs that join them."""

import numpy as np
from scipy import sparse
from scipy.spatial import KDTree

from metrifold._kernels import kernel, run_rows, thread_count

TREE_WIDTH = 12  # a k-d tree prunes little beyond this many columns
EXACT_SIZE = 50_000  # wider data with more points than this get approximate neighbours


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


def is_approximate(points: np.ndarray) -> bool:
    return points.shape[1] > TREE_WIDTH and len(points) > EXACT_SIZE


def query(
    points: np.ndarray, queries: np.ndarray, count: int, n_jobs: int | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """Distances to and indices of the `count` points nearest to each query, nearest first."""
    threads = thread_count(n_jobs)
    if points.shape[1] <= TREE_WIDTH:
        return KDTree(points).query(queries, np.arange(1, count + 1), workers=threads)
    # Both searches below lose digits far from the origin, so centre, and measure their finds again.
    centre = points.mean(axis=0)
    if queries is points and is_approximate(points):
        from pynndescent import NNDescent

        unit = (points - centre) / (np.ptp(points) or 1)
        # Its result depends on the thread count, so it gets one.
        index = NNDescent(unit.astype(np.float32), n_neighbors=max(count, 30), random_state=0, n_jobs=1)
        indices = index.neighbor_graph[0][:, :count]
    else:
        from sklearn.neighbors import NearestNeighbors

        search = NearestNeighbors(n_neighbors=count, algorithm="brute").fit(points - centre)
        indices = search.kneighbors(queries - centre, return_distance=False)
    distances = np.empty(indices.shape)
    arrays = [np.ascontiguousarray(array, np.float64) for array in (queries, points)]
    run_rows(_measure, len(queries), n_jobs, *arrays, indices.astype(np.int64), distances)
    order = np.argsort(distances, axis=1, kind="stable")
    return np.take_along_axis(distances, order, 1), np.take_along_axis(indices, order, 1)


def nearest_neighbours(
    points: np.ndarray, n_neighbors: int, n_jobs: int | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """Distances to and indices of each point's nearest other points."""
    n = len(points)
    if n_neighbors >= n:
        raise ValueError(
            f"n_neighbors={n_neighbors} needs more than {n_neighbors} distinct points, but there are {n}. "
            f"Lower it to at most {n - 1}."
        )
    return without_self(*query(points, points, n_neighbors + 1, n_jobs))


def without_self(distances: np.ndarray, indices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Drop each point from its own list of neighbours."""
    n = len(indices)
    # Among duplicates a point need not be its own first neighbour, or in its list at all.
    own = indices == np.arange(n)[:, None]
    own[~own.any(axis=1), -1] = True
    return distances[~own].reshape(n, -1), indices[~own].reshape(n, -1)


def neighbour_matrix(values: np.ndarray, indices: np.ndarray) -> sparse.csr_array:
    """The n×n matrix with `values[i, k]` at (i, `indices[i, k]`)."""
    n, count = indices.shape
    return sparse.csr_array((values.ravel(), indices.ravel(), np.arange(n + 1) * count), (n, n), copy=True)


def union_edges(indices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Sources and targets of both arcs of each pair in which either point lists the other."""
    listed = neighbour_matrix(np.ones(indices.shape), indices)
    return (listed + listed.T).tocoo().coords


def length_graph(points: np.ndarray, n_neighbors: int, n_jobs: int | None = None) -> sparse.csr_array:
    """The union k-NN graph with Euclidean edge lengths: Isomap's graph."""
    sources, targets = union_edges(nearest_neighbours(points, n_neighbors, n_jobs)[1])
    lengths = np.empty((len(sources), 1))
    points = np.ascontiguousarray(points, np.float64)
    for start in range(0, len(sources), 20_000):
        part = slice(start, start + 20_000)
        ends = targets[part, None].astype(np.int64)
        _measure(0, len(ends), points[sources[part]], points, ends, lengths[part])
    return sparse.csr_array((lengths.ravel(), (sources, targets)), (len(points),) * 2)
