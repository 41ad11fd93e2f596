"""IsUMap: metric MDS on shortest paths over merged star graphs."""

import warnings
from typing import Any, Self

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial.distance import cdist

from metrifold._validation import check_choice, check_integer, check_number, random_generator
from metrifold.dissimilarities.m_schemes import Scheme, m_scheme
from metrifold.dissimilarities.stars import merge_stars, star_radii
from metrifold.estimators.base import PointEmbedder, usable_neighbours, with_duplicates
from metrifold.graphs.neighbours import nearest_neighbours
from metrifold.graphs.paths import shortest_paths
from metrifold.solvers.classical import classical_mds, draw_pivots
from metrifold.solvers.components import arrange
from metrifold.solvers.landmarks import choose_landmarks, extend_layout
from metrifold.solvers.smacof import MAX_ITER, TOLERANCE, Layout, smacof


class IsUMap(PointEmbedder):
    """IsUMap with m-schemes (Barth et al., 2025). See docs/isumap.md.

    Parameters
    ----------
    n_components : dimension of the embedding.
    n_neighbors : size of a star, not counting its centre; the paper's k = 15 is 14.
    scheme : "min", "ext", "v", "product", "wiener", "hyperbolic", or a function of two lengths.
    scheme_parameter : c of "product" and "wiener"; for "v", the cap as a share of the longest offer.
    stars : "full" also joins a point's neighbours to each other; "spokes" does not.
    neighbor_factor : a in a(r_j + r_l), the length between two neighbours: 1 or 1/√2 in the paper.
    shift : subtract the distance to the nearest neighbour before normalising, as UMAP does.
    n_landmarks : "auto" (landmarks above 8,000 points), a number, or None for the exact path.
    max_iter, tol : SMACOF's step limit, and the relative gain at which it stops.
    random_state, n_jobs, verbose : seed, threads and a progress bar.

    Attributes
    ----------
    embedding_ : (n, n_components).
    dissimilarity_ : (n, n) geodesics, or their rows `landmarks_`; infinite between components.
    component_labels_ : each point's connected component.
    landmarks_ : row numbers of the landmarks, or None.
    stress_, stress_history_, n_iter_, converged_ : how the layout went, within components.
    """

    def __init__(
        self,
        n_components: int = 2,
        *,
        n_neighbors: int = 14,
        scheme: str | Scheme = "min",
        scheme_parameter: float = 1.0,
        stars: str = "full",
        neighbor_factor: float = 1.0,
        shift: bool = False,
        n_landmarks: int | str | None = "auto",
        max_iter: int = MAX_ITER,
        tol: float = TOLERANCE,
        random_state: Any = 0,
        n_jobs: int | None = None,
        verbose: bool = False,
    ) -> None:
        self.n_components = n_components
        self.n_neighbors = n_neighbors
        self.scheme = scheme
        self.scheme_parameter = scheme_parameter
        self.stars = stars
        self.neighbor_factor = neighbor_factor
        self.shift = shift
        self.n_landmarks = n_landmarks
        self.max_iter = max_iter
        self.tol = tol
        self.random_state = random_state
        self.n_jobs = n_jobs
        self.verbose = verbose

    def fit(self, X: Any, y: Any = None) -> Self:
        """Embed the rows of `X`."""
        merge = self._checked_scheme()
        generator = random_generator(self.random_state)
        points, copies = self._distinct_points(X)
        landmarks = choose_landmarks(len(points), self.n_landmarks, 3, generator)
        with self._progress(3) as bar:
            count = usable_neighbours(self.n_neighbors, len(points))
            distances, indices = nearest_neighbours(points, count, self.n_jobs)
            factor = self.neighbor_factor if self.stars == "full" else None
            graph = merge_stars(star_radii(distances, self.shift), indices, merge, factor)
            bar.update()
            geodesics = shortest_paths(graph, landmarks, self.n_jobs)
            if (collapsed := np.mean(geodesics[:: max(1, len(geodesics) // 64)] == 0)) > 0.5:
                warnings.warn(
                    f"{collapsed:.0%} of the geodesics are zero: this scheme and parameter collapse the data.",
                    stacklevel=2,
                )
            bar.update()
            n_pieces, labels = connected_components(graph, directed=False)
            if n_pieces == 1:
                layout = self._lay_out(geodesics, landmarks, generator)
            else:
                in_star_units = points / np.median(distances[:, -1])
                layout = self._lay_out_pieces(graph, geodesics, landmarks, labels, in_star_units, generator)
            bar.update()
        self._keep_layout(
            Layout(layout.embedding[copies], layout.stress_history, layout.converged), self.max_iter
        )
        self.dissimilarity_ = with_duplicates(geodesics, copies, landmarks is None)
        self.component_labels_ = labels[copies]
        self.landmarks_ = None if landmarks is None else self._rows[landmarks]
        return self

    def _checked_scheme(self) -> Scheme:
        check_integer("n_components", self.n_components, 1)
        check_integer("max_iter", self.max_iter, 1)
        check_number("tol", self.tol, 0)
        check_choice("stars", self.stars, ("full", "spokes"))
        check_number("neighbor_factor", self.neighbor_factor, 0, 1, "(]")
        check_number("scheme_parameter", self.scheme_parameter, 0)
        longest_offer = max(1, 2 * self.neighbor_factor) if self.stars == "full" else 1
        return m_scheme(self.scheme, self.scheme_parameter * (longest_offer if self.scheme == "v" else 1))

    def _lay_out(self, geodesics: np.ndarray, landmarks: np.ndarray | None, generator: Any) -> Layout:
        layout = smacof(
            geodesics if landmarks is None else geodesics[:, landmarks],
            self.n_components,
            max_iter=self.max_iter,
            tol=self.tol,
            random_state=generator,
            n_jobs=self.n_jobs,
        )
        return (
            layout if landmarks is None else extend_layout(layout, landmarks, geodesics, n_jobs=self.n_jobs)
        )

    def _lay_out_pieces(
        self,
        graph: sparse.csr_array,
        geodesics: np.ndarray,
        landmarks: np.ndarray | None,
        labels: np.ndarray,
        points: np.ndarray,
        generator: Any,
    ) -> Layout:
        """Embed each component alone, and move it to the classical MDS position of its centroid."""
        members = np.split(np.argsort(labels, kind="stable"), np.cumsum(np.bincount(labels))[:-1])
        layouts, energies = [], []
        for piece in members:
            if landmarks is None:
                own, rows = None, geodesics[np.ix_(piece, piece)]
            else:
                own = choose_landmarks(len(piece), len(landmarks), 1, generator)
                rows = shortest_paths(graph[piece][:, piece], own, self.n_jobs)
            layouts.append(self._lay_out(rows, own, generator))
            energies.append(np.einsum("ij,ij->", rows, rows))
        centroids = np.array([points[piece].mean(axis=0) for piece in members])
        pivots = draw_pivots(len(members), self.n_components, generator)
        centres = classical_mds(cdist(centroids[pivots], centroids, "sqeuclidean"), pivots, self.n_components)
        embedding = np.empty((len(labels), self.n_components))
        embedding[np.concatenate(members)] = np.vstack(
            arrange([each.embedding for each in layouts], centres, 1.0)
        )
        ends = np.array([each.stress_history[[0, -1]] for each in layouts])
        return Layout(
            embedding, energies @ ends / (sum(energies) or 1), all(each.converged for each in layouts)
        )
