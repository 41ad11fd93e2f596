"""NERD (Khosla et al., 2019): skip-gram on walks that alternate between sources and targets."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from scipy import sparse

from metrifold._kernels import kernel
from metrifold.links.evaluation import N_CHECKS, Answer, from_arc_scores

_WALKS_PER_STEP = 7_000
_NEGATIVES = 5
_UNSEEN = 1e4  # beyond any product of two vectors
Arcs = tuple[np.ndarray, np.ndarray]


@kernel
def _learn(
    own: np.ndarray, table: np.ndarray, context: int, noise: np.ndarray, rate: float, change: np.ndarray
) -> None:
    """Ascend log σ(own · table[context]) + Σ log σ(−own · table[w]) over the noise nodes w."""
    change[:] = 0
    for draw in range(len(noise) + 1):
        other, score = table[noise[draw - 1] if draw else context], np.float32(0)
        for k in range(len(own)):
            score += own[k] * other[k]
        push = np.float32(rate * ((draw == 0) - 1 / (1 + np.exp(-score))))
        for k in range(len(own)):
            change[k] += push * other[k]
        for k in range(len(own)):
            other[k] += push * own[k]
    for k in range(len(own)):
        own[k] += change[k]


@kernel
def _walk(
    tables: np.ndarray,
    arcs: tuple[Arcs, Arcs],
    noise: np.ndarray,
    draws: np.ndarray,
    rates: np.ndarray,
    joint: bool,
) -> None:
    """Role 0 is source and 1 target; `arcs[role]` leads from that role to the other."""
    change, used = np.empty(tables.shape[2], np.float32), 0
    for walk in range(len(draws)):
        first_role = role = int(draws[walk, 0] < 0.5)
        arrivals = arcs[1 - role][1]
        start = node = arrivals[int(draws[walk, 1] * len(arrivals))]  # in proportion to its degree
        for draw in draws[walk, 2:]:
            indptr, indices = arcs[role]
            node, role = indices[indptr[node] + int(draw * (indptr[node + 1] - indptr[node]))], 1 - role
            if role != first_role or (joint and node != start):
                used = (used + _NEGATIVES) % (noise.shape[1] - _NEGATIVES)
                _learn(
                    tables[first_role, start],
                    tables[role],
                    node,
                    noise[role, used : used + _NEGATIVES],
                    rates[walk],
                    change,
                )


def nerd(
    graph: sparse.csr_array,
    generator: np.random.Generator,
    device: Any,
    n_steps: int,
    learning_rate: float = 0.025,
    width: int = 64,
    walk_length: int = 3,
    joint: bool = False,
    unseen_last: bool = True,
) -> Iterator[Answer]:
    """Sequential SGD, so it runs on the CPU whatever the device. A step is 7,000 walks.

    A node that was never a source, or never a target, has no trained vector in that role. Its products are zero,
    which is above those of most true arcs, so `unseen_last` ranks its pairs below all others.
    """
    n, backward = graph.shape[0], sparse.csr_array(graph.T)
    tables = np.zeros((2, n, width), np.float32)
    tables[0] = generator.uniform(-0.5, 0.5, (n, width)) / width
    arcs = (graph.indptr, graph.indices), (backward.indptr, backward.indices)
    popularity = [np.diff(each.indptr) ** 0.75 for each in (graph, backward)]
    penalties = [_UNSEEN * (each == 0) * unseen_last for each in popularity]

    def score(vectors: np.ndarray, pairs: np.ndarray) -> np.ndarray:
        sources, targets = pairs.T
        products = np.einsum("ij,ij->i", vectors[0, sources], vectors[1, targets])
        return products - penalties[0][sources] - penalties[1][targets]

    for rates in np.array_split(
        np.linspace(learning_rate, 1e-4 * learning_rate, n_steps * _WALKS_PER_STEP), N_CHECKS
    ):
        noise = np.array(
            [generator.choice(n, max(50_000, 5 * n), p=each / each.sum()) for each in popularity]
        )
        _walk(tables, arcs, noise, generator.random((len(rates), 2 * walk_length + 1)), rates, joint)
        yield from_arc_scores(partial(score, tables.copy()))
