"""Dissimilarities made from a heat kernel H (Huguet et al., 2023)."""

import numpy as np
from scipy import sparse

from metrifold._kernels import run_rows
from metrifold.dissimilarities.euclidean import row_distances
from metrifold.graphs.min_plus import min_plus
from metrifold.graphs.paths import shortest_paths

FLOOR = 1e-16
WEIGHT_FLOOR = 1e-5  # added to H where it weights the stress, so that no pair is free


def heat_geodesic(
    heat: np.ndarray, t: float, harnack: float, nodes: np.ndarray | None = None, n_jobs: int | None = None
) -> np.ndarray:
    """d_ij = √max(0, 4t[σ log((H_ii + H_jj)/2 + ε) − log(H_ij + ε)]), with σ = `harnack` and ε = 1e-16.

    If `heat` holds only the rows `nodes`, each other H_jj is the heat-weighted mean of theirs.
    """
    if nodes is None:
        own = diagonal = heat.diagonal() / 2
    else:
        own = heat[np.arange(len(nodes)), nodes] / 2
        diagonal = (np.einsum("i,ij->j", own, heat) + FLOOR * own.mean()) / (heat.sum(axis=0) + FLOOR)
        diagonal[nodes] = own
    out = np.empty_like(heat)

    def fill(start: int, stop: int) -> None:
        rows = out[start:stop]
        np.log(np.add(heat[start:stop], FLOOR, out=rows), out=rows)
        if harnack:
            rows -= harnack * np.log(own[start:stop, None] + diagonal + FLOOR)
        np.sqrt(np.maximum(np.multiply(rows, -4 * t, out=rows), 0, out=rows), out=rows)

    run_rows(fill, len(heat), n_jobs, block=max(1, 40_000 // heat.shape[1]))
    return out


def chain_far_pairs(
    geodesic: np.ndarray, far: np.ndarray, pivots: np.ndarray, n_jobs: int | None = None
) -> np.ndarray:
    """Lengthen the `far` pairs, whose heat has underflowed, to their shortest chain through the pivots.

    `geodesic` is square, or holds the pivots' rows alone. Pairs that no chain joins get the largest length.
    """
    square = geodesic.shape[0] == geodesic.shape[1]
    rows = pivots if square else slice(None)
    legs = np.where(far[rows], np.inf, geodesic[rows])
    sources, targets = np.nonzero(np.isfinite(legs[:, pivots]))
    hops = sparse.csr_array((legs[sources, pivots[targets]], (sources, targets)), (len(pivots),) * 2)
    legs = np.ascontiguousarray(legs.T)
    chained = min_plus(legs, shortest_paths(hops, n_jobs=n_jobs), n_jobs).T
    longest = chained.max(initial=0, where=np.isfinite(chained))
    if square:
        chained = min_plus(legs, chained, n_jobs)
    out = chained if square else legs.reshape(geodesic.shape)  # reuse the memory

    def fill(start: int, stop: int) -> None:
        own, chain = geodesic[start:stop], chained[start:stop]
        chain = np.maximum(own, np.where(chain < np.inf, chain, longest))
        out[start:stop] = np.where(far[start:stop], chain, own)

    run_rows(fill, len(out), n_jobs, block=max(1, 40_000 // out.shape[1]))
    return out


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
