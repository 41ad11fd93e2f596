"""Ranking each source's possible targets, and scoring such rankings. Needs no torch."""

from collections.abc import Callable

import numpy as np
from scipy import sparse

RowScores = Callable[[np.ndarray], np.ndarray]  # from m sources to their (m, n) scores for every target
_BLOCK = 2_000_000  # scores held at once


def _blocks(count: int, n: int) -> list[slice]:
    size = max(1, _BLOCK // n)
    return [slice(start, start + size) for start in range(0, count, size)]


def best_new_targets(scores: RowScores, known: sparse.csr_array, sources: np.ndarray, k: int) -> np.ndarray:
    """For each of `sources`, the k targets of highest score, best first, as a (len(sources), k) array.

    The source itself and its arcs in `known` are left out. Where fewer than k remain, −1 fills the row.
    """
    n = known.shape[0]
    count = min(k, n)
    best = np.full((len(sources), k), -1)
    for part in _blocks(len(sources), n):
        costs = -scores(sources[part])
        costs[known[sources[part]].nonzero()] = np.inf
        costs[np.arange(len(costs)), sources[part]] = np.inf
        chosen = np.argpartition(costs, count - 1, axis=1)[:, :count]
        order = np.argsort(np.take_along_axis(costs, chosen, 1), axis=1, kind="stable")
        chosen = np.take_along_axis(chosen, order, 1)
        best[part, :count] = np.where(np.take_along_axis(costs, chosen, 1) < np.inf, chosen, -1)
    return best


def pair_scores(scores: RowScores, pairs: np.ndarray, n: int) -> np.ndarray:
    """The score of each (source, target) row, with each source's scores computed once."""
    sources, row = np.unique(pairs[:, 0], return_inverse=True)
    out = np.empty(len(pairs))
    for part in _blocks(len(sources), n):
        asked = (row >= part.start) & (row < part.stop)
        out[asked] = scores(sources[part])[row[asked] - part.start, pairs[asked, 1]]
    return out


def recall_at(k: int, sources: np.ndarray, scores: np.ndarray, is_true: np.ndarray) -> float:
    """The share of the true pairs that are among the k best of their source's pairs. All arrays are (m,).

    A tie counts as the chance of being picked at random, so that equal scores gain nothing from the order.
    """
    found = 0.0
    order = np.argsort(sources, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(sources[order])) + 1):
        true_scores = scores[rows[is_true[rows]], None]
        n_better = (scores[rows] > true_scores).sum(axis=1)
        n_tied = (scores[rows] == true_scores).sum(axis=1)
        found += np.clip((k - n_better) / n_tied, 0, 1).sum()
    return float(found / is_true.sum())
