"""Early stopping, the same for every link model.

A model is a generator that trains a little and then yields a function from queries to scores.
"""

from collections.abc import Callable, Iterable

import numpy as np

from metrifold.links.splits import DIRECTION, TASKS, Queries

Answer = Callable[[np.ndarray], np.ndarray]
N_CHECKS = 10
_PATIENCE = 4


def is_check(step: int, n_steps: int) -> bool:
    """Whether a model should yield after this step, counted from 1."""
    return step * N_CHECKS // n_steps > (step - 1) * N_CHECKS // n_steps


def from_arc_scores(score: Callable[[np.ndarray], np.ndarray]) -> Answer:
    """Answer existence with an arc's score, and direction with its lead over the reverse."""

    def answer(rows: np.ndarray) -> np.ndarray:
        scores, directed = np.array(score(rows[:, :2]), float), rows[:, 2] == DIRECTION
        scores[directed] -= score(rows[directed][:, [1, 0]])
        return scores

    return answer


def answer_at_best(model: Iterable[Answer], validation: Queries, rows: np.ndarray) -> np.ndarray:
    """Answer each task's queries at the check where that task's validation AUC was highest."""
    scores, best, stale = np.zeros(len(rows)), np.full(len(TASKS), -np.inf), 0
    for answer in model:
        guesses = answer(validation.rows)
        aucs = np.nan_to_num([validation.auc(guesses, task) for task in TASKS])
        improved = np.isin(rows[:, 2], np.flatnonzero(aucs > best))
        if improved.any():
            scores[improved] = answer(rows[improved])
        stale = 0 if (aucs > best).any() else stale + 1
        best = np.maximum(best, aucs)
        if stale == _PATIENCE:
            break
    return scores
