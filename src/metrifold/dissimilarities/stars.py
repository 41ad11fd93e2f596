"""IsUMap's graph: a star around each point, in that point's own unit of length, merged by an m-scheme."""

import numpy as np
from scipy import sparse

from metrifold.dissimilarities.m_schemes import Scheme
from metrifold.graphs.clouds import Cloud, as_cloud


def star_radii(distances: np.ndarray, shift: bool) -> np.ndarray:
    """Neighbour distances scaled so that the last is 1, after subtracting the first if `shift`."""
    if shift:
        distances = distances - distances[:, :1]
    span = distances[:, -1:]
    return np.divide(distances, span, out=np.zeros_like(distances), where=span > 0)


def merge_stars(
    radii: np.ndarray, indices: np.ndarray, merge: Scheme, neighbor_factor: float | None
) -> sparse.csr_array:
    """The symmetric graph of merged lengths, zeros included.

    Star i offers r_ij to {i, j} and, unless `neighbor_factor` a is None, a(r_ij + r_il) to {j, l}.
    """
    n, count = indices.shape
    indices = indices.astype(np.int64)
    pairs, offers = _pair_keys(np.arange(n)[:, None], indices, n), radii.ravel()
    if neighbor_factor is not None:
        first, second = np.triu_indices(count, 1)
        pairs = np.concatenate([pairs, _pair_keys(indices[:, first], indices[:, second], n)])
        offers = np.concatenate([offers, neighbor_factor * (radii[:, first] + radii[:, second]).ravel()])
    order = np.argsort(pairs)
    pairs, offers = pairs[order], offers[order]
    starts = np.flatnonzero(np.diff(pairs, prepend=-1))
    n_offers, lengths = np.diff(starts, append=len(pairs)), offers[starts]
    unmerged = np.arange(len(starts))
    for turn in range(1, n_offers.max()):
        unmerged = unmerged[n_offers[unmerged] > turn]
        lengths[unmerged] = merge(lengths[unmerged], offers[starts[unmerged] + turn])
    edges = np.isfinite(lengths)
    low, high = np.divmod(pairs[starts[edges]], n)
    # Built from coordinates, since adding the transpose would drop the edges of length zero.
    return sparse.csr_array((np.tile(lengths[edges], 2), (np.r_[low, high], np.r_[high, low])), (n, n))


def star_graph(
    points: np.ndarray | Cloud,
    n_neighbors: int,
    merge: Scheme = np.minimum,
    neighbor_factor: float | None = 1.0,
    shift: bool = False,
    n_jobs: int | None = None,
) -> sparse.csr_array:
    """The (n, n) lengths of `points` (n, d) or of a `Cloud`. Their shortest paths are IsUMap's dissimilarity."""
    distances, indices = as_cloud(points).neighbours(n_neighbors, n_jobs)
    return merge_stars(star_radii(distances, shift), indices, merge, neighbor_factor)


def _pair_keys(first: np.ndarray, second: np.ndarray, n: int) -> np.ndarray:
    return (np.minimum(first, second) * n + np.maximum(first, second)).ravel()
