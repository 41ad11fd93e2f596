"""An order of a large graph's nodes in which a sparse product finds most neighbours in the cache."""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components


def clustered_order(matrix: sparse.csr_array) -> np.ndarray:
    """The rows of a symmetric matrix, by nested clusters of its entries' sizes. The diagonal is ignored.

    In each round, as in Borůvka's algorithm, every cluster joins the one to which its mean tie is strongest.
    A band does as well on a sheet, but in many dimensions it is too wide for the cache.
    """
    labels = merged = np.arange(matrix.shape[0])
    levels, ties = [labels], abs(matrix).tocoo()
    while (between := merged[ties.row] != merged[ties.col]).any():
        n = merged.max() + 1
        ends = (merged[ties.row[between]], merged[ties.col[between]])
        ties = sparse.csr_array((ties.data[between], ends), (n, n)).tocoo()
        strengths, strongest, partners = ties.data / np.bincount(labels)[ties.col], np.zeros(n), np.arange(n)
        np.maximum.at(strongest, ties.row, strengths)
        is_best = strengths == strongest[ties.row]
        partners[ties.row[is_best]] = ties.col[is_best]
        joins = sparse.csr_array((np.ones(n), partners, np.arange(n + 1)), (n, n))
        merged = connected_components(joins, directed=False)[1]
        labels = merged[labels]
        levels.append(labels)
    return np.lexsort(levels)
