"""An output's distances against the true geodesics, whose ranks `geodesics` keeps from one call to the next."""

import numpy as np

from metrifold.scores.geodesic import TrueDistances


def pearson(distances: np.ndarray, geodesics: TrueDistances) -> float:
    return geodesics.pearson(distances)


def spearman(distances: np.ndarray, geodesics: TrueDistances) -> float:
    return geodesics.spearman(distances)


def frobenius_norm(distances: np.ndarray, geodesics: TrueDistances) -> float:
    return geodesics.frobenius_norm(distances)


def maximum_norm(distances: np.ndarray, geodesics: TrueDistances) -> float:
    return geodesics.maximum_norm(distances)
