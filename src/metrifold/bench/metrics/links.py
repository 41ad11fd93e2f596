"""The area under the ROC curve of a method's answers to link queries, in percent."""

import numpy as np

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
