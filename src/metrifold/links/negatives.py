"""Drawing pairs that are no arcs of a given graph. Training passes the training graph, and nothing else."""

import numpy as np
from scipy import sparse

from metrifold._kernels import kernel


@kernel
def _has_arc(indptr: np.ndarray, indices: np.ndarray, source: int, target: int) -> bool:
    low, high = indptr[source], indptr[source + 1]
    while low < high:
        middle = (low + high) >> 1
        if indices[middle] == target:
            return True
        low, high = (middle + 1, high) if indices[middle] < target else (low, middle)
    return False


@kernel
def _have_arcs(
    indptr: np.ndarray, indices: np.ndarray, sources: np.ndarray, targets: np.ndarray
) -> np.ndarray:
    found = np.empty(len(sources), np.bool_)
    for pair in range(len(sources)):
        found[pair] = _has_arc(indptr, indices, sources[pair], targets[pair])
    return found


def has_arcs(graph: sparse.csr_array, pairs: np.ndarray) -> np.ndarray:
    graph.sort_indices()
    return _have_arcs(graph.indptr, graph.indices, pairs[:, 0], pairs[:, 1])


def non_arcs(graph: sparse.csr_array, pairs: np.ndarray) -> np.ndarray:
    """Those of the pairs that are neither arcs nor loops."""
    return np.compress(~has_arcs(graph, pairs) & (pairs[:, 0] != pairs[:, 1]), pairs, axis=0)


def random_non_arcs(graph: sparse.csr_array, count: int, generator: np.random.Generator) -> np.ndarray:
    """Those of `count` uniform pairs that are no arcs."""
    return non_arcs(graph, generator.integers(graph.shape[0], size=(count, 2)))


def one_way_arcs(graph: sparse.csr_array, arcs: np.ndarray) -> np.ndarray:
    return arcs[~has_arcs(graph, arcs[:, ::-1])]


@kernel
def _randers(points: np.ndarray, alpha: float, source: int, target: int) -> float:
    own, other, total = points[source], points[target], np.float32(0)
    for k in range(len(own)):
        total += (other[k] - own[k]) * (other[k] - own[k])
    return np.sqrt(total) + alpha * (other[-1] - own[-1])


@kernel
def _refresh(
    pool: np.ndarray,
    points: np.ndarray,
    alpha: float,
    sources: np.ndarray,
    arcs: tuple[np.ndarray, np.ndarray],
    edges: tuple[np.ndarray, np.ndarray],
    n_proposals: int,
    state: int,
) -> None:
    n, size = pool.shape
    distances = np.empty(size)
    for source in sources:
        own = pool[source]
        for slot in range(size):
            distances[slot] = np.inf if own[slot] < 0 else _randers(points, alpha, source, own[slot])
        worst = distances.argmax()
        for _ in range(n_proposals):
            node = source
            for _ in range(2):  # two steps, each along an edge or into a pool
                state = state * 6364136223846793005 + 1442695040888963407
                draw, degree = (state >> 33) & 0x3FFFFFFF, edges[0][node + 1] - edges[0][node]
                if (state >> 30) & 3 == 0 and degree:
                    node = edges[1][edges[0][node] + (draw * degree >> 30)]
                else:
                    node = pool[node, draw * size >> 30]
                    if node < 0 or (state >> 25) & 31 == 0:
                        node = draw * n >> 30
            distance = _randers(points, alpha, source, node)
            if distance < distances[worst] and node != source:
                listed = False
                for slot in range(size):
                    listed |= own[slot] == node
                if not listed and not _has_arc(arcs[0], arcs[1], source, node):
                    own[worst], distances[worst] = node, distance
                    worst = distances.argmax()


class HardNegatives:
    """Each node's nearest non-successors, followed as the points move by trying neighbours of neighbours."""

    def __init__(self, graph: sparse.csr_array, size: int) -> None:
        graph.sort_indices()
        both = sparse.csr_array(graph + graph.T)
        self._arcs, self._edges = (graph.indptr, graph.indices), (both.indptr, both.indices)
        self._pool = np.full((graph.shape[0], size), -1, np.int32)

    def draw(
        self, sources: np.ndarray, points: np.ndarray, alpha: float, generator: np.random.Generator
    ) -> np.ndarray:
        size, state = self._pool.shape[1], int(generator.integers(2**62))
        _refresh(self._pool, points, alpha, sources, self._arcs, self._edges, 2 * size, state)
        pairs = np.column_stack([np.repeat(sources, size), self._pool[sources].ravel()])
        return np.compress(pairs[:, 1] >= 0, pairs, axis=0)
