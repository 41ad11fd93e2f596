"""Dissimilarities made from the random walk P, the row-normalised W + I, after `t` steps."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import eigsh

from metrifold.dissimilarities.euclidean import gram_distances
from metrifold.dissimilarities.heat import FLOOR
from metrifold.dissimilarities.powers import walk_power


def _symmetric_walk(graph: sparse.sparray) -> tuple[sparse.csr_array, np.ndarray]:
    """A = Π^½ P Π^(−½), and the root of the stationary distribution π."""
    looped = graph + sparse.eye_array(graph.shape[0])
    roots = np.sqrt(looped.sum(axis=1))
    scaling = sparse.diags_array(1 / roots)
    return sparse.csr_array(scaling @ looped @ scaling), roots / np.linalg.norm(roots)


def rand_geo(graph: sparse.sparray, t: int, n_jobs: int | None = None) -> np.ndarray:
    """√(−4t log(Aᵗ + ε)): the heat-geodesic formula with the walk in place of the heat kernel."""
    power = walk_power(_symmetric_walk(graph)[0], t, n_jobs)
    return np.sqrt(np.maximum(-4 * t * np.log(power + FLOOR), 0))


def diffusion_distance(graph: sparse.sparray, t: int, n_jobs: int | None = None) -> np.ndarray:
    """The distance between rows of Pᵗ, each column weighted by 1/π (Coifman and Lafon, 2006)."""
    walk, roots = _symmetric_walk(graph)
    return gram_distances(walk_power(walk, 2 * t, n_jobs) / np.outer(roots, roots))


def diffusion_spectrum(graph: sparse.sparray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """P's largest eigenvalues and right eigenvectors, orthonormal under π, the constant one first."""
    walk, roots = _symmetric_walk(graph)
    start = np.random.default_rng(0).standard_normal(len(roots))
    _, vectors = eigsh(walk.tocsc(), count, sigma=1 + 1e-6, v0=start)
    # On a disconnected graph the eigenvalue 1 repeats, and the solver's basis need not hold the constant.
    rest = np.linalg.svd(vectors - np.outer(roots, roots @ vectors), full_matrices=False)[0][:, : count - 1]
    eigenvalues, rotation = np.linalg.eigh(rest.T @ (walk @ rest))
    vectors = np.column_stack([roots, rest @ rotation[:, ::-1]])
    return np.r_[1, eigenvalues[::-1]], vectors / roots[:, None]
