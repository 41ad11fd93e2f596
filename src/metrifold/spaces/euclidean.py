"""Euclidean space."""

import numpy as np
from scipy.spatial.distance import cdist

from metrifold.spaces.base import Space, direction, length


class Euclidean(Space):
    """‖x − y‖₂."""

    scale_free = True

    def distance(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return length(x - y)[..., 0]

    def gradient(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        away = direction(x - y)
        return away, -away

    def pairwise(self, points: np.ndarray, others: np.ndarray | None = None) -> np.ndarray:
        if type(self).distance is not Euclidean.distance:
            return super().pairwise(points, others)
        return cdist(points, points if others is None else others)
