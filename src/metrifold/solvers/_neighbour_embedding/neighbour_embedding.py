"""Minimising KL(P ‖ Q) with t-SNE's optimiser, where Q ∝ K is normalised over all pairs."""

from collections.abc import Callable
from typing import Protocol

import numpy as np
from scipy import sparse
from scipy.special import logsumexp

from metrifold._kernels import kernel
from metrifold.solvers._descent.gradient import free_gradient
from metrifold.solvers._neighbour_embedding.attraction import Attraction
from metrifold.solvers._neighbour_embedding.repulsion import Repulsion
from metrifold.spaces import Space

EXAGGERATION = 12.0
_CACHED_POINTS = 5_000  # more leave the first cache, unless neighbours are stored together
_REORDERED_AT = (25, 55, 145)
_LEAST_SPREAD = 1e-4  # of the centre's distance from the origin, which leaves float32 three digits


class Slope(Protocol):
    """The divergence's gradient, for coordinates stored one a row."""

    def gradient(self, points: np.ndarray, exaggeration: float) -> np.ndarray: ...


class Objective(Slope, Protocol):
    def divergence(self, points: np.ndarray) -> float: ...


class FlatKernel:
    """K = 1/(1 + ‖y_i − y_j‖²) if `kappa` is zero, and else exp(−κ‖y_i − y_j‖²), in up to three coordinates.

    `reuse` is `Repulsion`'s.
    """

    def __init__(
        self, affinities: sparse.csr_array, kappa: float, angle: float, n_jobs: int | None, reuse: int = 1
    ) -> None:
        self.affinities, self.kappa, self.n_jobs = affinities, kappa, n_jobs
        self.attraction = Attraction(affinities, kappa, n_jobs)
        self.repulsion = Repulsion(affinities.shape[0], kappa, angle, n_jobs, reuse)

    def gradient(self, points: np.ndarray, exaggeration: float) -> np.ndarray:
        points, n = np.ascontiguousarray(points, np.float64), points.shape[1]
        if n > _CACHED_POINTS and self.repulsion.calls in _REORDERED_AT:
            self.attraction.reorder(self.repulsion.tree.order)
        pushes, total = self.repulsion(points, self.attraction.held_jobs(points))
        scale = 4 * (self.kappa or 1)
        pushes *= np.float32(-scale / total)
        self.attraction.add_held(scale * exaggeration, pushes)
        return pushes

    def divergence(self, points: np.ndarray) -> float:
        n = points.shape[1]
        total = Repulsion(n, self.kappa, 0.0 if n <= 10_000 else 0.2, self.n_jobs)(points.astype(np.float64))[
            1
        ]
        return float(self.attraction.cost(points) + np.log(total))


class BrownianKernel:
    """K = exp(−d²/2) in any space, over all pairs; the coordinates are the space's free ones."""

    def __init__(self, affinities: sparse.csr_array, space: Space) -> None:
        self.affinities, self.space = affinities.toarray(), space

    def _log_q(self, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        distances = self.space.pairwise(self.space.from_free(free))
        logits = -(distances**2) / 2
        np.fill_diagonal(logits, -np.inf)
        return distances, logits - logsumexp(logits)

    def gradient(self, points: np.ndarray, exaggeration: float) -> np.ndarray:
        free = points.T.astype(float)
        distances, log_q = self._log_q(free)
        slopes = (exaggeration * self.affinities - np.exp(log_q)) * distances
        blocks = np.array_split(np.arange(len(free)), max(1, len(free) * free.size // 300_000))
        return np.sum([free_gradient(self.space, free, rows, slopes[rows]) for rows in blocks], axis=0).T

    def divergence(self, points: np.ndarray) -> float:
        kept = self.affinities > 0
        return float(self.affinities[kept] @ (np.log(self.affinities[kept]) - self._log_q(points.T)[1][kept]))


@kernel
def _step(
    points: np.ndarray,
    gradient: np.ndarray,
    velocity: np.ndarray,
    gains: np.ndarray,
    momentum: float,
    rate: float,
) -> None:
    for i in range(len(points)):
        gains[i] = max(0.01, gains[i] + 0.2 if gradient[i] * velocity[i] < 0 else 0.8 * gains[i])
        velocity[i] = momentum * velocity[i] - rate * gains[i] * gradient[i]
        points[i] += velocity[i]


def _keep_apart(points: np.ndarray, velocity: np.ndarray) -> None:
    """Magnify a cloud that exaggeration is shrinking to a spot. Once rounded together, points never part."""
    centre = points.mean(axis=1, keepdims=True)
    spread, least = np.ptp(points, axis=1).max(), _LEAST_SPREAD * np.abs(centre).max()
    if 0 < spread < least:
        points += (least / spread - 1) * (points - centre)
        velocity *= least / spread


def optimise(
    objective: Slope,
    start: np.ndarray,
    learning_rate: float,
    n_steps: int,
    on_sphere: bool,
    tick: Callable[[], object],
    later_rate: float | None = None,
) -> np.ndarray:
    """Gradient descent with momentum and gains; the first quarter of the steps exaggerates P.

    `later_rate` is the learning rate after that, if it differs.
    """
    points = np.array(start.T, np.float64, order="C")
    for steps, exaggeration, momentum, rate in (
        (n_steps // 4, EXAGGERATION, 0.5, learning_rate),
        (n_steps - n_steps // 4, 1.0, 0.8, later_rate or learning_rate),
    ):
        velocity, gains = np.zeros(points.size), np.ones(points.size)
        for _ in range(steps):
            gradient = objective.gradient(points, exaggeration)
            if on_sphere:  # the radial part would only inflate the gains
                gradient = gradient - (gradient * points).sum(axis=0) * points
            _step(points.reshape(-1), gradient.ravel(), velocity, gains, momentum, rate)
            if exaggeration > 1:
                _keep_apart(points, velocity)
            if on_sphere:
                points /= np.linalg.norm(points, axis=0)
            tick()
    return np.ascontiguousarray(points.T)
