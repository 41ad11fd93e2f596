"""Hilbert's geometry of the simplex (Nielsen and Sun, 2023)."""

import numpy as np
from scipy.special import logsumexp, softmax

from metrifold._validation import check_number
from metrifold.spaces.base import share_of_maximum
from metrifold.spaces.simplex import SimplexSpace


class Hilbert(SimplexSpace):
    """max u − min u of u = x − y."""

    scale_free = True

    def distance(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return np.ptp(x - y, axis=-1)

    def gradient(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        by_x = share_of_maximum(x - y) - share_of_maximum(y - x)
        return by_x, -by_x


class SmoothHilbert(SimplexSpace):
    """(LSE(Tu) + LSE(−Tu)) / T, which falls to Hilbert's distance as T = `sharpness` grows.

    It is no metric: with k coordinates, a point is (2/T) log k from itself.
    """

    def __init__(self, sharpness: float = 5.0) -> None:
        check_number("sharpness", sharpness, 0, ends="()")
        self.sharpness = sharpness

    def distance(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        scaled = self.sharpness * (x - y)
        return (logsumexp(scaled, axis=-1) + logsumexp(-scaled, axis=-1)) / self.sharpness

    def gradient(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        scaled = self.sharpness * (x - y)
        by_x = softmax(scaled, axis=-1) - softmax(-scaled, axis=-1)
        return by_x, -by_x
