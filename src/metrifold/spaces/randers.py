"""The canonical Randers space of Finsler MDS."""

import numpy as np
from scipy.spatial.distance import cdist

from metrifold._validation import check_number
from metrifold.spaces.base import Space, direction, length


class Randers(Space):
    """‖y − x‖ + α(y_last − x_last): going up is further than going down."""

    symmetric = False
    scale_free = True

    def __init__(self, alpha: float = 0.5) -> None:
        check_number("alpha", alpha, 0, 1)
        self.alpha = alpha

    def distance(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return length(y - x)[..., 0] + self.alpha * (y[..., -1] - x[..., -1])

    def gradient(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        onward = direction(y - x)
        onward[..., -1] += self.alpha
        return -onward, onward

    def pairwise(self, points: np.ndarray, others: np.ndarray | None = None) -> np.ndarray:
        others = points if others is None else others
        return cdist(points, others) + self.alpha * (others[:, -1] - points[:, -1:])
