"""The attractive half of a neighbour embedding's gradient, sixteen edges at a time."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy import sparse

from metrifold._kernels import kernel, run_rows
from metrifold._lanes import LANES, gather_pairs, load, spread, total

Edges = tuple[np.ndarray, np.ndarray, np.ndarray]


@kernel
def _pack(start: int, stop: int, given: Edges, order: np.ndarray, place: np.ndarray, packed: Edges) -> None:
    """Renumber the points by their `place` in `order`, and fill each row to whole lanes with edges of no weight."""
    (indptr, indices, data), (ends, others, weights) = given, packed
    for i in range(start, stop):
        first, size = indptr[order[i]], indptr[order[i] + 1] - indptr[order[i]]
        for slot in range(ends[i + 1] - ends[i]):
            others[ends[i] + slot] = place[indices[first + slot]] if slot < size else i
            weights[ends[i] + slot] = data[first + slot] if slot < size else 0


@kernel
def _place(points: np.ndarray, order: np.ndarray, pairs: np.ndarray) -> None:
    for k in range(len(points)):
        for i in range(len(order)):
            pairs[k // 2, i, k % 2] = points[k, np.uint64(order[i])]


@kernel
def _attract(
    start: int,
    stop: int,
    edges: Edges,
    slots: np.ndarray,
    pairs: np.ndarray,
    student: bool,
    depth: Any,
    out: np.ndarray,
) -> None:
    (ends, others, weights), plane, heights = edges, pairs[0], pairs[1]
    for i in range(start, stop):
        fx = fy = fz = dz = spread(0)
        for at in range(ends[i], ends[i + 1], LANES):
            x, y = gather_pairs(plane, others, at)
            dx, dy = plane[i, 0] - x, plane[i, 1] - y
            squared = dy * dy + (dx * dx + 1)
            if depth is not None:
                dz = heights[i, 0] - gather_pairs(heights, others, at)[0]
                squared += dz * dz
            pull = load(weights, at) / squared if student else load(weights, at)
            fx, fy = fx + pull * dx, fy + pull * dy
            if depth is not None:
                fz += pull * dz
        out[0, slots[i]], out[1, slots[i]] = total(fx), total(fy)
        if depth is not None:
            out[2, slots[i]] = total(fz)


@kernel
def _add_stored(stored: np.ndarray, order: np.ndarray, out: np.ndarray) -> None:
    for k in range(len(out)):
        for i in range(len(order)):
            out[k, np.uint64(order[i])] += stored[k, i]


@kernel
def _edge_costs(
    start: int, stop: int, given: Edges, points: np.ndarray, kappa: float, out: np.ndarray
) -> None:
    indptr, indices, data = given
    for i in range(start, stop):
        out[i] = 0
        for edge in range(indptr[i], indptr[i + 1]):
            squared, p = 0.0, data[edge]
            for axis in points:
                squared += (axis[i] - axis[indices[edge]]) ** 2
            if p > 0:
                out[i] += p * (np.log(p) + kappa * squared if kappa else np.log(p * (1 + squared)))


class Attraction:
    """Σ_j P_ij s_ij (y_i − y_j) for each i, with s = 1/(1 + d²) if `kappa` is zero, and else 1."""

    def __init__(self, affinities: sparse.csr_array, kappa: float, n_jobs: int | None) -> None:
        self.kappa, self.n_jobs, self.n = float(kappa), n_jobs, affinities.shape[0]
        self._given = (affinities.indptr, affinities.indices, affinities.data)
        self._sizes = -(-np.diff(affinities.indptr).astype(np.int64) // LANES) * LANES
        self._others, self._weights = (np.empty(self._sizes.sum(), each) for each in (np.uint32, np.float32))
        self._pairs = np.zeros((2, self.n, 2), np.float32)
        self._in_place, self._held = np.arange(self.n), np.empty((3, self.n), np.float32)
        self.reorder(self._in_place)

    def reorder(self, order: np.ndarray) -> None:
        """Store the points in this order. If it keeps neighbours together, they share the cache."""
        self._order, place = order.copy(), np.empty(self.n, np.uint32)
        place[order] = np.arange(self.n)
        self._edges = (np.r_[0, np.cumsum(self._sizes[order])], self._others, self._weights)
        run_rows(_pack, self.n, self.n_jobs, self._given, self._order, place, self._edges, block=2048)

    def jobs(self, points: np.ndarray, out: np.ndarray) -> list[Callable[[], None]]:
        """Functions that between them fill the first rows of `out` (3, n) for the `points` (d, n)."""
        return self._jobs(points, self._order, out)

    def held_jobs(self, points: np.ndarray) -> list[Callable[[], None]]:
        """The same for `add_held` to collect. They write in stored order, so that threads share no cache line."""
        return self._jobs(points, self._in_place, self._held)

    def add_held(self, scale: float, forces: np.ndarray) -> None:
        self._held[: len(forces)] *= np.float32(scale)
        _add_stored(self._held, self._order, forces)

    def _jobs(self, points: np.ndarray, slots: np.ndarray, out: np.ndarray) -> list[Callable[[], None]]:
        _place(points, self._order, self._pairs)
        depth, size = True if len(points) == 3 else None, int(np.clip(self.n // 8 + 1, 1024, 16_384))
        arguments = (self._edges, slots, self._pairs, not self.kappa, depth, out)
        return [
            partial(_attract, first, min(first + size, self.n), *arguments)
            for first in range(0, self.n, size)
        ]

    def cost(self, points: np.ndarray) -> float:
        """Σ P log(P / K) over the edges."""
        costs = np.empty(self.n)
        points = np.ascontiguousarray(points, np.float64)
        run_rows(_edge_costs, self.n, self.n_jobs, self._given, points, self.kappa, costs, block=1024)
        return float(costs.sum())
