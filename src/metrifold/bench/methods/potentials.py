"""PHATE's potential on the package's own graph, without its dense powers and its singular vectors.

The package takes about five times as long for the same values, and the studies need several hundred potentials.
"""

from typing import Any

import numpy as np
from scipy import sparse

from metrifold.dissimilarities.sparse_filters import matrix_power

_FLOOR = 1e-7
_TIMES = np.arange(100)
_SPARSE_STEPS = 0.8  # sparse multiply-adds a column, over n², that cost as much as a dense power


def _automatic_time(kernel: sparse.csr_array) -> int:
    """The knee of the von Neumann entropy. As in the package, time t is judged by the power t + 1."""
    from phate.vne import find_knee_point

    walk = sparse.diags_array(1 / kernel.sum(axis=1)) @ kernel
    singular_values = np.sqrt(np.maximum(np.linalg.eigvalsh((walk.T @ walk).toarray()), 0))
    powers = singular_values ** (_TIMES[:, None] + 1)
    shares = powers / powers.sum(axis=1, keepdims=True) + np.finfo(float).eps
    return int(find_knee_point(-(shares * np.log(shares)).sum(axis=1), _TIMES))


def potential(operator: Any) -> np.ndarray:
    """The `diff_potential` of a fitted PHATE. With landmarks or another gamma, the package computes it."""
    graph = operator.graph
    if hasattr(type(graph), "landmark_op") or operator.gamma != 1:
        return operator.diff_potential
    kernel = sparse.csr_array(graph.kernel)
    t = _automatic_time(kernel) if operator.t == "auto" else operator.t
    roots = np.sqrt(kernel.sum(axis=1))
    symmetric = sparse.diags_array(1 / roots) @ kernel @ sparse.diags_array(1 / roots)
    if t * kernel.nnz < _SPARSE_STEPS * len(roots) ** 2 * np.log2(t + 1):
        power = matrix_power(symmetric, t, 1)
    else:
        power = np.linalg.matrix_power(symmetric.toarray(), t)
    return -np.log(power * roots / roots[:, None] + _FLOOR)
