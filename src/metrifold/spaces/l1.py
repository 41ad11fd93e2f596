"""The taxicab geometry."""

import numpy as np

from metrifold.spaces.base import Space


class L1(Space):
    """‖x − y‖₁."""

    scale_free = True

    def distance(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return np.abs(x - y).sum(axis=-1)

    def gradient(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        signs = np.sign(x - y)
        return signs, -signs
