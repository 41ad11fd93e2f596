"""Landmark MDS: lay out a random subset, then fit every other point to its distances from that subset."""

from typing import Any

import numpy as np

from metrifold._kernels import kernel, run_rows
from metrifold._validation import check_integer, random_generator, require_memory
from metrifold.solvers.smacof import Layout

EXACT_SIZE = 8_000
N_LANDMARKS = 384
_STEPS = 50


def choose_landmarks(
    n: int, n_landmarks: int | str | None, n_copies: float, random_state: Any
) -> np.ndarray | None:
    """Random landmarks, or None for the exact path. Refuses if `n_copies` float64 matrices can't be held."""
    if isinstance(n_landmarks, str) and n_landmarks == "auto":
        n_landmarks = N_LANDMARKS if n > EXACT_SIZE else None
    if n_landmarks is not None:
        check_integer("n_landmarks, unless 'auto' or None,", n_landmarks, 4)
    count = n if n_landmarks is None else min(n, int(n_landmarks))
    remedy = f"Use landmarks: n_landmarks={N_LANDMARKS}." if count == n else "Lower n_landmarks."
    require_memory(
        8.0 * n_copies * count * n, f"Embedding {n:,} points from {count:,} rows of distances", remedy
    )
    return None if count == n else np.sort(random_generator(random_state).choice(n, count, replace=False))


@kernel
def _fit_points(
    start: int,
    stop: int,
    anchors: np.ndarray,
    slopes: np.ndarray,
    targets: np.ndarray,
    weights: np.ndarray | None,
    movable: np.ndarray,
    points: np.ndarray,
    sums: np.ndarray,
) -> None:
    """Majorisation with momentum on Σ_l w (‖x − y_l‖ + slope_l (h − h_l) − D_l)², one point at a time."""
    n_components, count = anchors.shape
    target, weight, pull = np.empty(count), np.empty(count), np.empty(count)
    curvature = (1 + np.abs(slopes).max()) ** 2
    for i in range(start, stop):
        for a in range(count):
            known = targets[a, i] < np.inf
            target[a] = targets[a, i] if known else 0.0
            weight[a] = (1.0 if weights is None else weights[a, i]) if known else 0.0
        total = weight.sum()
        point, previous = points[i], points[i].copy()
        n_steps = _STEPS if movable[i] and total > 0 else 0
        for step in range(n_steps + 1):
            pull[:] = 1e-200
            for k in range(n_components):
                for a in range(count):
                    pull[a] += (point[k] - anchors[k, a]) ** 2
            stress = lift = 0.0
            for a in range(count):
                length = np.sqrt(pull[a])
                error = length + slopes[a] * (point[-1] - anchors[-1, a]) - target[a]
                stress += weight[a] * error * error
                lift += weight[a] * error * slopes[a]
                pull[a] = weight[a] * error / length
            if step == n_steps:
                break
            for k in range(n_components):
                force = lift if k == n_components - 1 else 0.0
                for a in range(count):
                    force += pull[a] * (point[k] - anchors[k, a])
                moved = point[k] - force / (curvature * total)
                point[k] = moved + (0.75 * (moved - previous[k]) if step < n_steps - 1 else 0.0)
                previous[k] = moved
        sums[i, 0], sums[i, 1] = stress, (weight * target * target).sum()


def extend_layout(
    layout: Layout,
    landmarks: np.ndarray,
    targets: np.ndarray,
    *,
    weights: np.ndarray | None = None,
    alpha: float | None = None,
    nearest: np.ndarray | None = None,
    n_jobs: int | None = None,
) -> Layout:
    """Place all n points around the landmarks' layout, each starting beside its `nearest` landmark.

    `targets` has the distances from each landmark (landmarks × n), infinite where unknown; with `alpha`
    the distances to each landmark follow below. The history ends with the stress over all these pairs.
    """
    count, n = len(landmarks), targets.shape[1]
    anchors = layout.embedding
    if nearest is None:
        nearest = nearest_landmark(targets) % count
    # A point on top of a landmark feels no push from it, so start a little towards the centre.
    points = 0.999 * anchors[nearest]
    points[landmarks] = anchors
    movable = np.ones(n, bool)
    movable[landmarks] = False
    slopes = np.zeros(count) if alpha is None else np.repeat([alpha, -alpha], count).astype(float)
    stacked = np.ascontiguousarray(np.tile(anchors.T, len(slopes) // count))
    sums = np.empty((n, 2))
    run_rows(_fit_points, n, n_jobs, stacked, slopes, targets, weights, movable, points, sums)
    stress, energy = sums.sum(axis=0)
    return Layout(
        points - points.mean(axis=0), np.r_[layout.stress_history, stress / (energy or 1)], layout.converged
    )


def nearest_landmark(targets: np.ndarray) -> np.ndarray:
    # In slabs, since an argmin down the columns copies its whole input.
    return np.concatenate([targets[:, i : i + 4096].argmin(axis=0) for i in range(0, targets.shape[1], 4096)])
