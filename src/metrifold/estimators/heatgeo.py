"""HeatGeo: metric MDS on the heat-geodesic dissimilarity."""

import warnings
from dataclasses import replace
from typing import Any, Self

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from sklearn.utils.validation import validate_data

from metrifold._validation import check_choice, check_integer, check_number, check_square, random_generator
from metrifold.dissimilarities.heat import WEIGHT_FLOOR, chain_far_pairs, heat_geodesic, triplet_denoise
from metrifold.dissimilarities.heat_kernel import KERNELS, HeatKernel
from metrifold.estimators.base import PointEmbedder, usable_neighbours, with_duplicates
from metrifold.graphs.affinities import AFFINITIES, affinity_graph
from metrifold.graphs.laplacians import LAPLACIANS, graph_laplacian
from metrifold.solvers.classical import draw_pivots
from metrifold.solvers.landmarks import choose_landmarks, extend_layout
from metrifold.solvers.smacof import MAX_ITER, TOLERANCE, Layout, smacof

_FAINTEST_HEAT = 1e-13  # below this, a kernel entry is mostly rounding
_LEAST_CONTRAST = 1e-10  # of the kernel's trace over its limit; below this, so are the entries' differences


class HeatGeo(PointEmbedder):
    """Heat-geodesic embedding (Huguet et al., NeurIPS 2023). See docs/heatgeo.md.

    Parameters
    ----------
    n_components : dimension of the embedding.
    n_neighbors : size of a neighbourhood, not counting the point itself.
    t : diffusion time, or "auto" for the knee of the kernel's entropy.
    harnack : weight σ of the term in H_ii and H_jj; at 1 a point is at distance zero from itself.
    denoise : share ρ of the triplet distance, in [0, 1].
    kernel : "euler", "chebyshev" or "exact".
    order : Euler steps, or the Chebyshev degree.
    laplacian : "combinatorial" or "normalized".
    affinity : "alpha_decay", "knn", "umap", "scanpy", or "precomputed" for a symmetric adjacency.
    weighted : weight the stress by the heat kernel, which favours clusters.
    far_pairs : for pairs that no heat reaches, "chain" lays out their distance through points between
        them; "floor" keeps the one value that the paper's formula gives them all.
    n_landmarks : "auto" (landmarks above 8,000 points), a number, or None for the exact path.
    max_iter, tol : SMACOF's step limit, and the relative gain at which it stops.
    random_state, n_jobs, verbose : seed, threads and a progress bar.

    Attributes
    ----------
    embedding_ : (n, n_components).
    dissimilarity_ : (n, n) by the paper's formula, or its rows `landmarks_`.
    t_, t_source_ : the time used, and whether it was "given", the "knee" or the "fallback".
    landmarks_ : row numbers of the landmarks, or None.
    stress_, stress_history_, n_iter_, converged_ : how the layout went.
    """

    def __init__(
        self,
        n_components: int = 2,
        *,
        n_neighbors: int = 7,
        t: float | str = "auto",
        harnack: float = 1.0,
        denoise: float = 0.0,
        kernel: str = "euler",
        order: int = 30,
        laplacian: str = "combinatorial",
        affinity: str = "alpha_decay",
        weighted: bool = False,
        far_pairs: str = "chain",
        n_landmarks: int | str | None = "auto",
        max_iter: int = MAX_ITER,
        tol: float = TOLERANCE,
        random_state: Any = 0,
        n_jobs: int | None = None,
        verbose: bool = False,
    ) -> None:
        self.n_components = n_components
        self.n_neighbors = n_neighbors
        self.t = t
        self.harnack = harnack
        self.denoise = denoise
        self.kernel = kernel
        self.order = order
        self.laplacian = laplacian
        self.affinity = affinity
        self.weighted = weighted
        self.far_pairs = far_pairs
        self.n_landmarks = n_landmarks
        self.max_iter = max_iter
        self.tol = tol
        self.random_state = random_state
        self.n_jobs = n_jobs
        self.verbose = verbose

    def fit(self, X: Any, y: Any = None) -> Self:
        """Embed the rows of `X`: points, or a graph's nodes with `affinity="precomputed"`."""
        self._check_parameters()
        generator = random_generator(self.random_state)
        if self.affinity == "precomputed":
            graph = self._read_adjacency(X)
            copies = rows = np.arange(graph.shape[0])
        else:
            points, copies = self._distinct_points(X)
            rows = self._rows
        landmarks = choose_landmarks(len(rows), self.n_landmarks, 5, generator)
        with self._progress(4) as bar:
            if self.affinity != "precomputed":
                count = usable_neighbours(self.n_neighbors, len(points))
                graph = affinity_graph(points, count, self.affinity, self.n_jobs)
            bar.update()
            heat = self._heat(graph, landmarks)
            bar.update()
            far = heat < (_FAINTEST_HEAT if landmarks is None else 100 * _FAINTEST_HEAT)
            weights = heat + WEIGHT_FLOOR if self.weighted else None
            geodesic = heat_geodesic(heat, self.t_, self.harnack, landmarks, self.n_jobs, overwrite=True)
            self._warn_of_isolation(far, landmarks)
            targets = dissimilarity = triplet_denoise(geodesic, self.denoise, landmarks)
            if self.far_pairs == "chain" and far.any():
                pivots = draw_pivots(len(rows), 1, generator) if landmarks is None else landmarks
                chained = chain_far_pairs(geodesic, far, pivots, self.n_jobs)
                targets = triplet_denoise(chained, self.denoise, landmarks)
            bar.update()
            layout = self._lay_out(targets, weights, landmarks, generator)
            bar.update()
        self._keep_layout(replace(layout, embedding=layout.embedding[copies]), self.max_iter)
        self.dissimilarity_ = with_duplicates(dissimilarity, copies, landmarks is None)
        self.landmarks_ = None if landmarks is None else rows[landmarks]
        return self

    def _check_parameters(self) -> None:
        for name in ("n_components", "order", "max_iter"):
            check_integer(name, getattr(self, name), 1)
        if self.t != "auto":
            check_number("t, unless 'auto',", self.t, 0, ends="()")
        check_number("harnack", self.harnack, 0)
        check_number("denoise", self.denoise, 0, 1, "[]")
        check_number("tol", self.tol, 0)
        check_choice("kernel", self.kernel, KERNELS)
        check_choice("laplacian", self.laplacian, LAPLACIANS)
        check_choice("affinity", self.affinity, [*AFFINITIES, "precomputed"])
        check_choice("far_pairs", self.far_pairs, ("chain", "floor"))

    def _read_adjacency(self, X: Any) -> sparse.csr_array:
        graph = sparse.csr_array(
            validate_data(self, X, accept_sparse="csr", dtype=np.float64, ensure_min_samples=2)
        )
        check_square(graph.shape, "A precomputed affinity")
        if graph.min() < 0:
            raise ValueError("Negative values in data: an affinity is zero or positive.")
        if abs(graph - graph.T).max() > 1e-5 * graph.max():
            raise ValueError(
                "The affinity is not symmetric. Use FinslerMDS for a digraph, or pass (A + A.T) / 2."
            )
        self.__dict__.pop("_points", None)
        return (graph + graph.T) / 2

    def _heat(self, graph: sparse.csr_array, landmarks: np.ndarray | None) -> np.ndarray:
        if (n_pieces := connected_components(graph, directed=False)[0]) > 1:
            warnings.warn(
                f"The graph falls into {n_pieces} components; the distances between them mean nothing.",
                stacklevel=3,
            )
        kernels = HeatKernel(graph_laplacian(graph, self.laplacian), self.n_jobs)
        if self.t == "auto":
            self.t_, found, _ = kernels.automatic_time(self.order)
            self.t_source_ = "knee" if found else "fallback"
        else:
            self.t_, self.t_source_ = float(self.t), "given"
        if self.kernel == "chebyshev" and (error := kernels.truncation_error(self.t_, self.order)) > 1e-3:
            warnings.warn(
                f"At t={self.t_:g} the Chebyshev kernel of order {self.order} is off by up to {error:.1g}. "
                "Raise order, or use kernel='euler'.",
                stacklevel=3,
            )
        if landmarks is None:
            return self._unmixed_heat(kernels, n_pieces)
        return kernels.rows(landmarks, self.t_, self.kernel, self.order, _FAINTEST_HEAT)

    def _unmixed_heat(self, kernels: HeatKernel, n_pieces: int) -> np.ndarray:
        """On a small or dense graph, heat can spread evenly before even the shortest automatic time."""
        while True:
            heat = kernels.matrix(self.t_, self.kernel, self.order)
            # The trace falls from n to the number of components.
            if n_pieces == kernels.n or abs(heat.trace() - n_pieces) > _LEAST_CONTRAST:
                return heat
            if self.t != "auto":
                warnings.warn(
                    f"At t={self.t_:g} heat has spread evenly, so the distances mean nothing. Lower t.",
                    stacklevel=4,
                )
                return heat
            self.t_, self.t_source_ = self.t_ / 2, "fallback"

    def _warn_of_isolation(self, far: np.ndarray, landmarks: np.ndarray | None) -> None:
        if landmarks is not None and (unreached := int(far.all(axis=0).sum())):
            warnings.warn(
                f"No landmark's heat reaches {unreached} points, so their places mean nothing. "
                "Raise t, n_neighbors or n_landmarks.",
                stacklevel=3,
            )

    def _lay_out(
        self, targets: np.ndarray, weights: np.ndarray | None, landmarks: np.ndarray | None, generator: Any
    ) -> Layout:
        def among_landmarks(matrix: np.ndarray) -> np.ndarray:
            return matrix if landmarks is None else (matrix[:, landmarks] + matrix[:, landmarks].T) / 2

        layout = smacof(
            among_landmarks(targets),
            self.n_components,
            weights=None if weights is None else among_landmarks(weights),
            max_iter=self.max_iter,
            tol=self.tol,
            overwrite=True,  # only the chained copy is float32
            random_state=generator,
            n_jobs=self.n_jobs,
        )
        if not layout.embedding.any():
            raise ValueError(f"Every dissimilarity is zero at t={self.t_:g}. Lower t or harnack.")
        if landmarks is None:
            return layout
        return extend_layout(layout, landmarks, targets, weights=weights, n_jobs=self.n_jobs)

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.pairwise = tags.input_tags.positive_only = self.affinity == "precomputed"
        return tags
