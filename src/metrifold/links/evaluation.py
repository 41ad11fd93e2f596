"""Early stopping, the same for every link model.

A model is a generator that trains a little and then yields a function from queries to scores.
"""

from collections.abc import Callable, Iterable

import numpy as np

from metrifold.links.splits import DIRECTION, TASKS, Queries

Answer = Callable[[np.ndarray], np.ndarray]
N_CHECKS = 10
_CHECK_INTERVAL = 20  # steps
_PATIENCE = 5  # checks
_LEAST_GAIN = 0.001  # of an AUC


def is_check(step: int, n_steps: int) -> bool:
    """Whether a model should yield after this step, counted from 1."""
    return step * N_CHECKS // n_steps > (step - 1) * N_CHECKS // n_steps


def is_open_check(step: int, n_steps: int) -> bool:
    """`is_check` for a model without a schedule, whose `n_steps` is only a limit that validation may cut short."""
    return (
        is_check(step, n_steps)
        if n_steps < N_CHECKS * _CHECK_INTERVAL
        else step % _CHECK_INTERVAL == 0 or step == n_steps
    )


def from_arc_scores(score: Callable[[np.ndarray], np.ndarray]) -> Answer:
    """Answer existence with an arc's score, and direction with its lead over the reverse."""

    def answer(rows: np.ndarray) -> np.ndarray:
        scores, directed = np.array(score(rows[:, :2]), float), rows[:, 2] == DIRECTION
        scores[directed] -= score(rows[directed][:, [1, 0]])
        return scores

    return answer


def answer_at_best(
    model: Iterable[Answer], validation: Queries, rows: np.ndarray, *, frozen: bool = False
) -> np.ndarray:
    """Answer each task's queries at the check where that task's validation AUC was highest.

    Training stops once five checks in a row have added less than 0.1 points to every task.
    `frozen` promises that later training leaves each yielded function as it is. Then only the best ones see `rows`.
    """
    scores, stale = np.zeros(len(rows)), 0
    pending: dict[int, Answer] = {}

    def answer_pending() -> None:
        for task, answer in pending.items():
            if (asked := rows[:, 2] == task).any():
                scores[asked] = answer(rows[asked])
        pending.clear()

    best = to_beat = np.full(len(TASKS), -np.inf)
    for answer in model:
        guesses = answer(validation.rows)
        aucs = np.nan_to_num([validation.auc(guesses, task) for task in TASKS])
        pending.update(dict.fromkeys(np.flatnonzero(aucs > best).tolist(), answer))
        if not frozen:
            answer_pending()
        best = np.maximum(best, aucs)
        stale += 1
        if (best > to_beat).any():
            to_beat, stale = best + _LEAST_GAIN, 0
        if stale == _PATIENCE:
            break
    answer_pending()
    return scores
