"""Euclidean distances between the rows of a matrix, narrow or wide."""

import numpy as np
from scipy.spatial.distance import cdist

_BLOCK = 16  # rows that stay in the cache from one pass to the next


def gram_distances(gram: np.ndarray) -> np.ndarray:
    """Turn a matrix of inner products into distances, in place."""
    norms = gram.diagonal().copy()
    for start in range(0, len(gram), _BLOCK):
        rows = gram[start : start + _BLOCK]
        rows *= -2
        rows += np.add.outer(norms[start : start + _BLOCK], norms)
        np.sqrt(np.maximum(rows, 0, out=rows), out=rows)
    return gram


def row_distances(rows: np.ndarray) -> np.ndarray:
    """All pairwise distances. Wide rows go through their Gram matrix, which is many times faster."""
    if rows.shape[1] <= 16:
        return cdist(rows, rows)
    centred = rows - rows.mean(axis=0, dtype=np.float64)
    return gram_distances(centred @ centred.T)
