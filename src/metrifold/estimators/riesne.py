"""Rie-SNE: t-SNE for data on a Riemannian manifold."""

import warnings
from typing import Any, Self

import numpy as np
from scipy import sparse
from sklearn.utils.validation import check_is_fitted, validate_data

from metrifold._validation import (
    check_choice,
    check_dissimilarity,
    check_integer,
    check_number,
    random_generator,
    require_memory,
)
from metrifold.dissimilarities.brownian import conditional_affinities, joint_affinities
from metrifold.dissimilarities.manifolds import geodesic_query, log_volume_ratios
from metrifold.estimators.base import PointEmbedder, distinct_rows
from metrifold.estimators.tangent_pca import flatten_matrices, on_manifold
from metrifold.graphs.neighbours import without_self
from metrifold.solvers.neighbour_embedding import (
    EXAGGERATION,
    BrownianKernel,
    FlatKernel,
    Objective,
    optimise,
)
from metrifold.spaces import Euclidean, Space, Sphere, get_space

_DENSE_SIZE = 1_000
_BROWNIAN_SIZE = 5_000


class RieSNE(PointEmbedder):
    """Riemannian stochastic neighbour embedding (Bergsson and Hauberg, 2022). See docs/riesne.md.

    Parameters
    ----------
    n_components : the target's dimension: at most 3 for "plane", 2 for "sphere".
    manifold : where the data live: "euclidean", "sphere" (rows are scaled to unit length), "spd" (an
        (n, m, m) array) or "precomputed" (a distance matrix).
    perplexity : the effective number of neighbours.
    target : "plane" (Student's kernel), "sphere" (von Mises-Fisher, with `kappa`), or a `Space` or any
        other space's name (the Brownian kernel, over all pairs, for up to 5,000 points).
    volume_ratio : include the ratio of volume elements of the paper's Eq. 15. It usually does harm.
    neighbors : "sparse" keeps 3 · perplexity neighbours, "all" every pair, "auto" all up to 1,000 points.
    angle : the Barnes-Hut opening angle; 0 is exact.
    learning_rate, max_iter : the step size ("auto" suits n and the target), and the number of steps.
    random_state, n_jobs, verbose : seed, threads and a progress bar.

    Attributes
    ----------
    embedding_ : the points; unit vectors for the sphere.
    space_ : the target's geometry.
    affinities_ : the sparse joint probabilities P of the distinct points.
    kl_divergence_ : KL(P ‖ Q) of the returned points.
    failed_searches_ : the rows whose kernel could not be timed to the perplexity.
    """

    def __init__(
        self,
        n_components: int = 2,
        *,
        manifold: str = "euclidean",
        perplexity: float = 30.0,
        target: str | Space = "plane",
        kappa: float = 1.0,
        volume_ratio: bool = False,
        neighbors: str = "auto",
        angle: float = 0.5,
        learning_rate: float | str = "auto",
        max_iter: int = 1000,
        random_state: Any = 0,
        n_jobs: int | None = None,
        verbose: bool = False,
    ) -> None:
        self.n_components = n_components
        self.manifold = manifold
        self.perplexity = perplexity
        self.target = target
        self.kappa = kappa
        self.volume_ratio = volume_ratio
        self.neighbors = neighbors
        self.angle = angle
        self.learning_rate = learning_rate
        self.max_iter = max_iter
        self.random_state = random_state
        self.n_jobs = n_jobs
        self.verbose = verbose

    def fit(self, X: Any, y: Any = None) -> Self:
        """Embed the rows (or matrices) of `X`."""
        space = self._checked_target()
        points = self._read(X, reset=True)
        self._rows, copies = distinct_rows(points)
        if len(self._rows) < len(points):
            points = (
                points[np.ix_(self._rows, self._rows)]
                if self.manifold == "precomputed"
                else points[self._rows]
            )
        n, flat = len(points), self.target in ("plane", "sphere")
        if not flat and n > _BROWNIAN_SIZE:
            raise ValueError(
                f"A Brownian target takes at most {_BROWNIAN_SIZE:,} points; got {n:,}. Use 'plane'."
            )
        self.affinities_ = self._affinities(points, copies)
        start = 1e-4 * random_generator(self.random_state).standard_normal(
            (n, space.n_free(self.n_components))
        )
        if isinstance(space, Sphere):
            start = space.from_free(start)
        kappa = self.kappa if self.target == "sphere" else 0.0
        objective: Objective = (
            FlatKernel(self.affinities_, kappa, self.angle, self.n_jobs)
            if flat
            else BrownianKernel(self.affinities_, space)
        )
        # A Gaussian kernel pulls harder the further away, so it needs the stable step; Student's forgives more.
        stable = n / (4 * EXAGGERATION * (kappa or 1))
        automatic = max(stable, min(200, n / 4)) if self.target == "plane" else stable
        rate = automatic if self.learning_rate == "auto" else float(self.learning_rate)
        with self._progress(self.max_iter) as bar:
            free = optimise(objective, start, rate, self.max_iter, self.target == "sphere", bar.update)
        if not np.isfinite(free).all():
            raise FloatingPointError(f"The optimisation diverged. Set learning_rate below {rate:g}.")
        self.kl_divergence_ = objective.divergence(free.T)
        self.space_, self.embedding_, self.n_iter_ = space, space.from_free(free)[copies], self.max_iter
        self._training = np.empty(0) if self.manifold == "precomputed" else points
        return self

    def transform(self, X: Any) -> np.ndarray:
        """Place each new point among its nearest training points; with "precomputed", rows are distances to them."""
        check_is_fitted(self, "embedding_")
        count = min(10, len(self._rows))
        queries = self._read(X, reset=False)
        queries = queries[:, self._rows] if self.manifold == "precomputed" else queries
        distances, indices = geodesic_query(self.manifold, self._training, queries, count, self.n_jobs)
        weights = 1 / ((distances / np.maximum(distances[:, -1:], 1e-300)) ** 2 + 1e-14)
        # Neighbours may lie in far-apart clusters, between which a mean would fall; trust those near their medoid.
        places = self.embedding_[self._rows[indices]]
        gaps = self.space_.distance(places[:, :, None], places[:, None])
        rows, medoids = np.arange(len(places)), (gaps * weights[:, None]).sum(axis=2).argmin(axis=1)
        weights /= 1 + gaps[rows, medoids] ** 2
        anchors = places[rows, medoids]
        steps = self.space_.log(anchors[:, None], places)
        return self.space_.exp(
            anchors, (steps * (weights / weights.sum(axis=1, keepdims=True))[..., None]).sum(axis=1)
        )

    def _checked_target(self) -> Space:
        check_integer("n_components", self.n_components, 1)
        check_integer("max_iter", self.max_iter, 1)
        check_choice("manifold", self.manifold, ("euclidean", "sphere", "spd", "precomputed"))
        check_choice("neighbors", self.neighbors, ("auto", "sparse", "all"))
        check_number("perplexity", self.perplexity, 1)
        check_number("kappa", self.kappa, 0, ends="()")
        check_number("angle", self.angle, 0, 1, "[]")
        if self.learning_rate != "auto":
            check_number("learning_rate, unless 'auto',", self.learning_rate, 0, ends="()")
        space = Euclidean() if self.target == "plane" else get_space(self.target)
        if self.target in ("plane", "sphere") and space.n_free(self.n_components) > 3:
            raise ValueError(f"target={self.target!r} has at most three coordinates; pass a Space for more.")
        return space

    def _read(self, X: Any, reset: bool) -> np.ndarray:
        if self.manifold == "precomputed":
            X = validate_data(self, X, dtype=np.float64, ensure_min_samples=1 + reset, reset=reset)
            return check_dissimilarity(X) if reset else X
        rows = self._read_points(flatten_matrices(X) if self.manifold == "spd" else X, reset)
        if reset:
            self._origin, self._unit = rows[0].copy(), np.ptp(rows, axis=0).max() or 1.0
        return (
            (rows - self._origin) / self._unit
            if self.manifold == "euclidean"
            else on_manifold(self.manifold, rows)
        )

    def _affinities(self, points: np.ndarray, copies: np.ndarray) -> sparse.csr_array:
        n, perplexity = len(points), self.perplexity
        if perplexity >= n - 1:
            perplexity = max(1, (n - 1) / 3)
            warnings.warn(
                f"perplexity={self.perplexity:g} was lowered to {perplexity:g}: there are only {n} points.",
                stacklevel=3,
            )
        dense = self.neighbors == "all" or (self.neighbors == "auto" and n <= _DENSE_SIZE)
        count = n - 1 if dense else min(n - 1, int(np.ceil(3 * perplexity)))
        require_memory(
            120.0 * n * count,
            f"Keeping {count:,} neighbours of {n:,} points",
            "Use neighbors='sparse', or a lower perplexity.",
        )
        distances, indices = without_self(
            *geodesic_query(self.manifold, points, points, count + 1, self.n_jobs)
        )
        ratios = log_volume_ratios(self.manifold, points, distances, indices) if self.volume_ratio else None
        conditional, failed = conditional_affinities(distances, perplexity, ratios, self.n_jobs)
        self.failed_searches_ = np.flatnonzero(np.isin(copies, failed))
        if len(failed):
            cause = "the volume ratio" if self.volume_ratio else "tied distances"
            warnings.warn(
                f"{len(failed)} of {n} points can't reach perplexity {perplexity:g}, because of {cause}. "
                "They are listed in failed_searches_.",
                stacklevel=3,
            )
        return joint_affinities(conditional, indices)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.pairwise = tags.input_tags.positive_only = self.manifold == "precomputed"
        tags.input_tags.sparse = self.manifold != "precomputed"
        return tags
