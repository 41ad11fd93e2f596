"""Tangent PCA, the baseline of Rie-SNE."""

from typing import Any, Self

import numpy as np
from sklearn.decomposition import PCA
from sklearn.utils.validation import validate_data

from metrifold._validation import check_choice
from metrifold.dissimilarities.manifolds import spd_matrices, tangent_coordinates, unit_vectors
from metrifold.estimators.base import Embedder


def flatten_matrices(X: Any) -> Any:
    """An (n, m, m) stack as the (n, m²) table that scikit-learn's checks understand; anything else as it is."""
    if isinstance(X, list | tuple | np.ndarray) and np.ndim(X) == 3:
        shape = np.shape(X)
        if shape[1] != shape[2]:
            raise ValueError(f"A stack of SPD matrices has shape (n, m, m); got {shape}.")
        return np.reshape(X, (shape[0], -1))
    return X


def on_manifold(manifold: str, rows: np.ndarray) -> np.ndarray:
    return unit_vectors(rows) if manifold == "sphere" else spd_matrices(rows) if manifold == "spd" else rows


class TangentPCA(Embedder):
    """PCA of the points' logarithms at their intrinsic mean, on the "sphere", "spd" or "euclidean" `manifold`."""

    def __init__(self, n_components: int = 2, *, manifold: str = "sphere") -> None:
        self.n_components = n_components
        self.manifold = manifold

    def fit(self, X: Any, y: Any = None) -> Self:
        check_choice("manifold", self.manifold, ("sphere", "spd", "euclidean"))
        X = validate_data(
            self, flatten_matrices(X) if self.manifold == "spd" else X, dtype=np.float64, ensure_min_samples=2
        )
        tangents = tangent_coordinates(self.manifold, on_manifold(self.manifold, X))
        self.embedding_ = PCA(self.n_components, random_state=0).fit_transform(tangents)
        return self
