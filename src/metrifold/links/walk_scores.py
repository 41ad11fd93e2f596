"""Link scores that need no training, and no torch. Each takes a 0/1 adjacency, and gives `RowScores`."""

import numpy as np
from scipy import sparse

from metrifold.links.ranking import RowScores


def path_counts(graph: sparse.csr_array, power: float = 0.25) -> RowScores:
    """Paths u → a ← b → v: the targets of those that link as u does.

    Each arc counts (its source's out-degree × its target's in-degree) ** −`power`.
    """
    by_source = sparse.diags_array(np.maximum(graph.sum(axis=1), 1) ** -power)
    by_target = sparse.diags_array(np.maximum(graph.sum(axis=0), 1) ** -power)
    forth = sparse.csr_array(by_source @ graph @ by_target)
    back = sparse.csr_array(forth.T)
    return lambda sources: (forth[sources] @ back @ forth).toarray()


def page_rank(graph: sparse.csr_array, damping: float = 0.85, n_steps: int = 6) -> RowScores:
    """The visits to v of a damped walk from u that ignores direction, times how much u sends and v receives.

    Those are the shares of u's arcs that leave it, and of v's that enter it.
    """
    linked = sparse.csr_array(graph + graph.T > 0, dtype=np.float32)
    step = sparse.csr_array(linked @ sparse.diags_array(damping / np.maximum(linked.sum(axis=0), 1)))
    sending = (graph.sum(axis=1) + 0.5) / (graph.sum(axis=1) + graph.sum(axis=0) + 1)

    def scores(sources: np.ndarray) -> np.ndarray:
        walkers = step[:, sources].toarray(order="C")
        visits = walkers.copy()
        for _ in range(n_steps - 1):
            walkers = step @ walkers
            visits += walkers
        return sending[sources, None] * visits.T * (1 - sending)

    return scores
