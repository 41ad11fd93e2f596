"""Asymmetric geodesic distances between points that lie in a drift or a current."""

import numpy as np
from scipy import sparse

from metrifold.graphs.neighbours import nearest_neighbours, union_edges
from metrifold.graphs.paths import shortest_paths


def _edges(
    points: np.ndarray, field: np.ndarray, name: str, n_neighbors: int, n_jobs: int | None
) -> tuple[tuple[np.ndarray, np.ndarray], np.ndarray, np.ndarray]:
    """The arcs of the union k-NN graph, their displacements, and the field at their sources."""
    points, field = np.asarray(points, float), np.asarray(field, float)
    if points.ndim != 2 or field.shape not in (points.shape, points.shape[1:]):
        raise ValueError(
            f"The {name} needs one vector, or one per point: got {field.shape} for {points.shape}."
        )
    field = np.broadcast_to(field, points.shape)
    strength = np.linalg.norm(field, axis=1)
    if not (strength < 1).all():
        index = int(np.argmin(strength < 1))
        raise ValueError(
            f"The {name} must be shorter than 1, but at point {index} it is {strength[index]:g}."
        )
    sources, targets = union_edges(nearest_neighbours(points, n_neighbors, n_jobs)[1])
    return (sources, targets), points[targets] - points[sources], field[sources]


def randers_graph(
    points: np.ndarray, drift: np.ndarray, n_neighbors: int = 10, n_jobs: int | None = None
) -> sparse.csr_array:
    """The k-NN digraph on which a step u from x has length ‖u‖ + ω(x)ᵀu."""
    arcs, steps, drift = _edges(points, drift, "drift", n_neighbors, n_jobs)
    lengths = np.linalg.norm(steps, axis=1) + (drift * steps).sum(axis=1)
    return sparse.csr_array((lengths, arcs), (len(points),) * 2)


def zermelo_graph(
    points: np.ndarray, current: np.ndarray, n_neighbors: int = 10, n_jobs: int | None = None
) -> sparse.csr_array:
    """The k-NN digraph of travel times at unit speed in a current v: the T with ‖u/T − v‖ = 1.

    For weak currents this tends to the Randers graph with drift −v.
    """
    arcs, steps, current = _edges(points, current, "current", n_neighbors, n_jobs)
    along, slack = (current * steps).sum(axis=1), 1 - (current**2).sum(axis=1)
    times = (np.sqrt(along**2 + slack * (steps**2).sum(axis=1)) - along) / slack
    return sparse.csr_array((times, arcs), (len(points),) * 2)


def randers_geodesics(
    points: np.ndarray, drift: np.ndarray, n_neighbors: int = 10, n_jobs: int | None = None
) -> np.ndarray:
    """All shortest paths on `randers_graph`; entry (i, j) goes from i to j."""
    return shortest_paths(randers_graph(points, drift, n_neighbors, n_jobs), n_jobs=n_jobs)


def zermelo_geodesics(
    points: np.ndarray, current: np.ndarray, n_neighbors: int = 10, n_jobs: int | None = None
) -> np.ndarray:
    """All shortest travel times on `zermelo_graph`; entry (i, j) goes from i to j."""
    return shortest_paths(zermelo_graph(points, current, n_neighbors, n_jobs), n_jobs=n_jobs)
