"""Scores of a method's answers to link queries, in percent."""

import numpy as np

from metrifold.bench.contracts import Undefined
from metrifold.links.ranking import recall_at
from metrifold.links.splits import DIRECTION, EXISTENCE, EXISTENCE_FLIPPED, Queries

_METRICS = {
    EXISTENCE: "existence/auc_percent",
    EXISTENCE_FLIPPED: "existence;negatives=flipped/auc_percent",
    DIRECTION: "direction/auc_percent",
}


def aucs(answers: np.ndarray, queries: np.ndarray, labels: np.ndarray) -> dict[str, float]:
    """One for each task that has queries (an undirected graph has no direction), and their mean."""
    asked = Queries(queries, labels)
    scores = {name: 100 * asked.auc(answers, task) for task, name in _METRICS.items()}
    scores = {name: value for name, value in scores.items() if np.isfinite(value)}
    return scores | {"mean/auc_percent": float(np.mean(list(scores.values())))}


def recall_at_10(
    candidate_answers: np.ndarray, candidates: np.ndarray, queries: np.ndarray, labels: np.ndarray
) -> float:
    """The share of the sampled sources' held-out arcs whose target is among their ten best candidates."""
    held = queries[labels & (queries[:, 2] == EXISTENCE), :2]
    is_true = np.isin(candidates @ [2**32, 1], held @ [2**32, 1])
    if not is_true.any():
        raise Undefined("the graph is too large to rank every target of enough sources")
    return 100 * recall_at(10, candidates[:, 0], candidate_answers, is_true)
