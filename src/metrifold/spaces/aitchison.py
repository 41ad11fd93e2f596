"""Aitchison's geometry of the simplex, which is Euclidean space in other coordinates."""

import numpy as np

from metrifold.spaces.base import direction, length
from metrifold.spaces.simplex import SimplexSpace


class Aitchison(SimplexSpace):
    """‖u − mean u‖₂ of u = x − y."""

    scale_free = True

    def distance(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return length(_centred(x - y))[..., 0]

    def gradient(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        away = direction(_centred(x - y))
        return away, -away


def _centred(vectors: np.ndarray) -> np.ndarray:
    return vectors - vectors.mean(axis=-1, keepdims=True)
