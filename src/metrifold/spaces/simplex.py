"""What the geometries of the probability simplex share."""

import numpy as np
from scipy.special import softmax

from metrifold.spaces.base import Space


class SimplexSpace(Space):
    """A point is log p, up to an added constant. A simplex of dimension m has m + 1 coordinates."""

    def n_free(self, dimension: int) -> int:
        return dimension + 1

    @staticmethod
    def probabilities(points: np.ndarray) -> np.ndarray:
        return softmax(points, axis=-1)
