"""An output's distances against the true geodesics, whose ranks `geodesics` keeps from one call to the next."""

import numpy as np

from metrifold.scores.geodesic import TrueDistances


def pearson(distances: np.ndarray, geodesics: TrueDistances) -> float:
    """The mean over the points of the correlation of their rows."""
    return geodesics.pearson(distances)


def spearman(distances: np.ndarray, geodesics: TrueDistances) -> float:
    """The same for the rows' ranks."""
    return geodesics.spearman(distances)


def frobenius_norm(distances: np.ndarray, geodesics: TrueDistances) -> float:
    """The error's Frobenius norm over n², without rescaling."""
    return geodesics.frobenius_norm(distances)


def maximum_norm(distances: np.ndarray, geodesics: TrueDistances) -> float:
    """The error's largest absolute row sum over n², without rescaling."""
    return geodesics.maximum_norm(distances)
