"""Euclidean distances between the rows of a matrix, narrow or wide."""

import numpy as np
from scipy.spatial.distance import cdist


def gram_distances(gram: np.ndarray) -> np.ndarray:
    """Turn a matrix of inner products into distances, in place."""
    norms = gram.diagonal().copy()
    gram *= -2
    gram += np.add.outer(norms, norms)
    return np.sqrt(np.maximum(gram, 0, out=gram), out=gram)


def row_distances(rows: np.ndarray) -> np.ndarray:
    """All pairwise distances. Wide rows go through their Gram matrix, which is many times faster."""
    if rows.shape[1] <= 16:
        return cdist(rows, rows)
    centred = rows - rows.mean(axis=0, dtype=np.float64)
    return gram_distances(centred @ centred.T)
