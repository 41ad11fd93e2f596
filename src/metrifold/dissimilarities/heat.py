"""Dissimilarities made from a heat kernel H (Huguet et al., 2023)."""

import numpy as np
from scipy import sparse

from metrifold._kernels import kernel, run_rows
from metrifold.dissimilarities.euclidean import row_distances
from metrifold.dissimilarities.heat_diagonal import nystrom_diagonal
from metrifold.graphs.min_plus import min_plus
from metrifold.graphs.paths import shortest_paths

FLOOR = 1e-16
WEIGHT_FLOOR = 1e-5  # added to H where it weights the stress, so that no pair is free


def heat_geodesic(
    heat: np.ndarray,
    t: float,
    harnack: float,
    nodes: np.ndarray | None = None,
    n_jobs: int | None = None,
    overwrite: bool = False,
    diagonal: np.ndarray | None = None,
) -> np.ndarray:
    """d_ij = √max(0, 4t[σ log((H_ii + H_jj)/2 + ε) − log(H_ij + ε)]), with σ = `harnack` and ε = 1e-16.

    If `heat` holds only the rows `nodes`, the other H_jj are estimated from them, unless `diagonal` gives them.
    `overwrite` puts the result in the place of `heat`.
    """
    if diagonal is None:
        diagonal = heat.diagonal() if nodes is None else nystrom_diagonal(heat, nodes)
    halves = diagonal / 2
    own = halves if nodes is None else halves[nodes]
    out = heat if overwrite else np.empty_like(heat)

    def fill(start: int, stop: int) -> None:
        rows = out[start:stop]
        np.log(np.add(heat[start:stop], FLOOR, out=rows), out=rows)
        if harnack:
            rows -= harnack * np.log(own[start:stop, None] + halves + FLOOR)
        np.sqrt(np.maximum(np.multiply(rows, -4 * t, out=rows), 0, out=rows), out=rows)

    run_rows(fill, len(heat), n_jobs, block=max(1, 40_000 // heat.shape[1]))
    return out


@kernel
def _keep_near_pairs(
    start: int, stop: int, geodesic: np.ndarray, far: np.ndarray, longest: float, chained: np.ndarray
) -> None:
    for i in range(start, stop):
        own, chain, is_far = geodesic[i], chained[i], far[i]
        for j in range(len(own)):
            length = chain[j] if chain[j] < np.inf else longest
            chain[j] = length if is_far[j] & (length > own[j]) else own[j]


def chain_far_pairs(
    geodesic: np.ndarray, far: np.ndarray, pivots: np.ndarray, n_jobs: int | None = None
) -> np.ndarray:
    """Lengthen the `far` pairs, between which little heat passes, to their shortest chain through the pivots.

    `geodesic` is square, or holds the pivots' rows alone. Pairs that no chain joins get the largest length.
    """
    square = geodesic.shape[0] == geodesic.shape[1]
    rows = pivots if square else slice(None)
    legs = np.ascontiguousarray(geodesic[rows].T, np.float32)  # for the layout, which needs no more digits
    legs[far[rows].T] = np.inf
    ends = np.nonzero(np.isfinite(legs[pivots]))
    hops = sparse.csr_array((legs[pivots][ends], ends), (len(pivots),) * 2)
    chained = np.ascontiguousarray(
        min_plus(legs, shortest_paths(hops, n_jobs=n_jobs).astype(np.float32), n_jobs).T
    )
    longest = chained.max(initial=0, where=np.isfinite(chained))
    if square:
        chained = min_plus(legs, chained, n_jobs)
    run_rows(_keep_near_pairs, len(chained), n_jobs, geodesic, far, longest, chained)
    return chained


def triplet_denoise(geodesic: np.ndarray, denoise: float, nodes: np.ndarray | None = None) -> np.ndarray:
    """(1 − ρ) d_ij + ρ ‖d_i· − d_j·‖₂. Given only the rows `nodes`, the norm is estimated from them."""
    if denoise == 0:
        return geodesic
    if nodes is None:
        profile = row_distances(geodesic)
    else:
        from sklearn.metrics import euclidean_distances

        profile = euclidean_distances(geodesic.T[nodes], geodesic.T)
        profile *= np.sqrt(geodesic.shape[1] / len(nodes))
    profile *= denoise
    profile += (1 - denoise) * geodesic
    return profile


def heat_phate(heat: np.ndarray) -> np.ndarray:
    """PHATE's potential distance, with the heat kernel in place of the random walk."""
    return row_distances(np.log(heat + FLOOR))
