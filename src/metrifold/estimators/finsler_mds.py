"""Finsler MDS: asymmetric dissimilarities in a canonical Randers space."""

import warnings
from typing import Any, Self

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from sklearn.utils.validation import check_array, validate_data

from metrifold._validation import (
    check_choice,
    check_diagonal,
    check_integer,
    check_number,
    check_square,
    random_generator,
)
from metrifold.dissimilarities.asymmetry import hodge_potential
from metrifold.estimators.base import Embedder
from metrifold.graphs.arcs import two_way
from metrifold.graphs.paths import shortest_paths
from metrifold.solvers.components import pack
from metrifold.solvers.landmarks import choose_landmarks, extend_layout, nearest_landmark
from metrifold.solvers.printed_smacof import printed_smacof
from metrifold.solvers.randers_start import randers_start
from metrifold.solvers.smacof import MAX_ITER, TOLERANCE, Layout, smacof


class FinslerMDS(Embedder):
    """Finsler multi-dimensional scaling (Dagès et al., CVPR 2025). See docs/finsler.md.

    Fits d(x, y) = ‖y − x‖ + α(y_last − x_last), in which going up is further than going down.

    Parameters
    ----------
    n_components : dimension of the embedding; the last axis is the height.
    alpha : asymmetry of the space, in [0, 1). At 0 this is Euclidean metric MDS.
    step : "accelerated" (the corrected step, lengthened by L-BFGS where that helps), "corrected" (that
        step alone), or for comparison "printed" (the paper's) and "authors" (their code's).
    init : starting points, (n, n_components), or None for classical MDS.
    n_landmarks : "auto" (landmarks for an unweighted digraph above 8,000 nodes), a number, or None.
    max_iter, tol : the step limit, and the relative gain at which it stops.
    random_state, n_jobs, verbose : seed, threads and a progress bar.

    Attributes
    ----------
    embedding_ : (n, n_components).
    stress_, stress_history_ : Σw(d − D)² / ΣwD² of the returned points, and at each step.
    asymmetry_share_ : the share of the asymmetry that is a difference of heights, which is all that
        the space can hold. Measured on the pairs known both ways; 1 if those are symmetric.
    landmarks_ : row numbers of the landmarks, or None.
    n_iter_, converged_ : how the layout went.
    """

    def __init__(
        self,
        n_components: int = 2,
        *,
        alpha: float = 0.5,
        step: str = "accelerated",
        init: np.ndarray | None = None,
        n_landmarks: int | str | None = "auto",
        max_iter: int = MAX_ITER,
        tol: float = TOLERANCE,
        random_state: Any = 0,
        n_jobs: int | None = None,
        verbose: bool = False,
    ) -> None:
        self.n_components = n_components
        self.alpha = alpha
        self.step = step
        self.init = init
        self.n_landmarks = n_landmarks
        self.max_iter = max_iter
        self.tol = tol
        self.random_state = random_state
        self.n_jobs = n_jobs
        self.verbose = verbose

    def fit(self, X: Any, y: Any = None, weights: Any = None) -> Self:
        """Embed a dense matrix of distances from row to column, or a sparse digraph of arc lengths.

        Infinite and unreachable pairs get weight zero. `weights` is n×n and need not be symmetric.
        """
        check_integer("n_components", self.n_components, 1)
        check_integer("max_iter", self.max_iter, 1)
        check_number("alpha", self.alpha, 0, 1)
        check_number("tol", self.tol, 0)
        check_choice("step", self.step, ("accelerated", "corrected", "printed", "authors"))
        generator = random_generator(self.random_state)
        X = validate_data(
            self, X, accept_sparse="csr", dtype=np.float64, ensure_all_finite=False, ensure_min_samples=2
        )
        weights = _checked_weights(weights, X.shape)
        X = _checked_input(X, weights)
        # A dense input is n×n already, so landmarks would save it nothing.
        wanted = (
            None
            if self.n_landmarks == "auto" and not (sparse.issparse(X) and weights is None)
            else self.n_landmarks
        )
        self.landmarks_ = choose_landmarks(X.shape[0], wanted, 5 if sparse.issparse(X) else 2, generator)
        with self._progress(2) as bar:
            if self.landmarks_ is not None:
                if weights is not None:
                    raise ValueError("weights need the exact path: set n_landmarks=None.")
                layout = self._lay_out_by_landmarks(X, self.landmarks_, generator)
            else:
                distances = shortest_paths(X, n_jobs=self.n_jobs) if sparse.issparse(X) else X
                bar.update()
                layout = self._lay_out(distances, weights, X, slice(None), generator)
        self._keep_layout(layout, self.max_iter)
        return self

    def _lay_out(
        self, distances: np.ndarray, weights: np.ndarray | None, X: Any, rows: Any, generator: Any
    ) -> Layout:
        """Fit the distances among the rows `rows` of the input `X`."""
        guide = distances
        if np.isinf(distances.max()):
            known = np.isfinite(distances)
            guide = self._fill_unknown(distances, known, X, rows)
            weights = known.astype(float) if weights is None else weights * known
            np.fill_diagonal(weights, 0)
            distances = np.where(known, distances, 0)
        if weights is not None and not weights.any():
            raise ValueError(
                "No pair has both a finite distance and a positive weight, so there is nothing to fit."
            )
        both_ways = None if weights is None else np.minimum(weights, weights.T)
        potential = hodge_potential(distances, both_ways)
        self.asymmetry_share_ = potential.share
        if self.init is not None:
            start = check_array(self.init, dtype=np.float64, input_name="init")
            if start.shape != (X.shape[0], self.n_components):
                raise ValueError(
                    f"init must have shape {(X.shape[0], self.n_components)}; got {start.shape}."
                )
            start = start[rows]
        else:
            heights = potential.heights if guide is distances else hodge_potential(guide).heights
            start = randers_start(guide, heights, self.alpha, self.n_components, generator)
        if self.step in ("printed", "authors"):
            return printed_smacof(
                distances, weights, self.alpha, start, self.max_iter, self.tol, self.step == "authors"
            )
        layout = smacof(
            distances,
            self.n_components,
            weights=weights,
            alpha=self.alpha,
            init=start,
            max_iter=self.max_iter,
            tol=self.tol,
            accelerate=self.step == "accelerated",
            n_jobs=self.n_jobs,
        )
        return layout if weights is None else self._separate(layout, weights)

    def _fill_unknown(self, distances: np.ndarray, known: np.ndarray, X: Any, rows: Any) -> np.ndarray:
        """For the start only: each unknown distance as a path that may run against the arcs."""
        if sparse.issparse(X):
            sources = np.arange(X.shape[0])[rows]
            detours = shortest_paths(two_way(X), sources, self.n_jobs)[:, rows]
        else:
            ends = np.nonzero(known)
            detours = shortest_paths(
                two_way(sparse.coo_array((distances[ends], ends), known.shape)), None, self.n_jobs
            )
        joined = np.isfinite(detours)
        return np.where(known, distances, np.where(joined, detours, detours[joined].mean()))

    def _separate(self, layout: Layout, weights: np.ndarray) -> Layout:
        """Put side by side the groups that no weight joins, which leaves the stress as it is."""
        if np.count_nonzero(weights[0]) == len(weights) - 1:
            return layout
        n_pieces, labels = connected_components(sparse.csr_array(weights > 0), directed=False)
        if n_pieces == 1:
            return layout
        warnings.warn(
            f"The input falls into {n_pieces} components, which are drawn side by side.", stacklevel=4
        )
        points, radii = layout.embedding.copy(), np.zeros(n_pieces)
        for axis in points.T:
            axis -= (np.bincount(labels, axis) / np.bincount(labels))[labels]
        np.maximum.at(radii, labels, np.linalg.norm(points, axis=1))
        radii = np.maximum(radii, radii[radii > 0].min(initial=radii.max() or 1))
        level = max(1, self.n_components - 1)  # heights carry meaning, so pack across them
        points[:, :level] += pack(radii, level)[labels]
        return Layout(points - points.mean(axis=0), layout.stress_history, layout.converged)

    def _lay_out_by_landmarks(self, X: Any, landmarks: np.ndarray, generator: Any) -> Layout:
        if sparse.issparse(X):
            targets = np.vstack([shortest_paths(graph, landmarks, self.n_jobs) for graph in (X, X.T)])
        else:
            targets = np.vstack([X[landmarks], X[:, landmarks].T])
        layout = self._lay_out(targets[: len(landmarks), landmarks], None, X, landmarks, generator)
        nearest = nearest_landmark(targets) % len(landmarks)
        if (lost := np.isinf(targets.min(axis=0))).any():
            warnings.warn(
                f"{lost.sum()} nodes have no path to or from any landmark, so their places mean little. "
                "Raise n_landmarks, or use DigraphEmbedding.",
                stacklevel=3,
            )
            if sparse.issparse(X):
                nearest[lost] = nearest_landmark(shortest_paths(two_way(X), landmarks, self.n_jobs))[lost]
        return extend_layout(
            layout, landmarks, targets, alpha=self.alpha, nearest=nearest, n_jobs=self.n_jobs
        )

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.pairwise = tags.input_tags.sparse = tags.input_tags.positive_only = True
        return tags


def _checked_weights(weights: Any, shape: tuple[int, int]) -> np.ndarray | None:
    if weights is None:
        return None
    weights = np.array(weights.toarray() if sparse.issparse(weights) else weights, np.float64, order="C")
    if weights.shape != shape:
        raise ValueError(f"weights must have the input's shape {shape}; got {weights.shape}.")
    np.fill_diagonal(weights, 0)  # where 1/D is infinite
    if not (weights.min() >= 0 and weights.max() < np.inf):
        raise ValueError("weights must be finite and not negative.")
    return weights


def _checked_input(X: Any, weights: np.ndarray | None) -> Any:
    values = X.data if sparse.issparse(X) else X
    lowest = values.min(initial=0)
    if np.isnan(lowest):
        if weights is None or sparse.issparse(X) or weights[np.isnan(X)].any():
            raise ValueError(
                "The input holds NaN. Mark an unknown distance with infinity, or give it weight zero."
            )
        return _checked_input(np.where(np.isnan(X), np.inf, X), weights)
    check_square(X.shape, "The input")
    if sparse.issparse(X):
        return sparse.csr_array(X)
    if lowest < 0 or X.diagonal().any():
        largest = X.max(initial=0, where=np.isfinite(X))
        if lowest < -1e-5 * largest:
            raise ValueError(f"Negative values in data: a distance is {lowest:g}.")
        check_diagonal(X.diagonal(), largest)
        X = np.maximum(X, 0)
        np.fill_diagonal(X, 0)
    if weights is None and len(X) > 2 and X[0].max() <= 1 and np.isin(X, (0, 1)).all() and X.mean() < 0.5:
        warnings.warn("The input looks like an adjacency matrix. Pass it as a sparse matrix.", stacklevel=3)
    return X
