"""How well an output keeps each point's ten nearest neighbours."""

import numpy as np

from metrifold.scores import neighbourhoods


def trustworthiness(point_distances: np.ndarray, distances: np.ndarray) -> float:
    return neighbourhoods.trustworthiness(point_distances, distances)


def continuity(point_distances: np.ndarray, distances: np.ndarray) -> float:
    return neighbourhoods.continuity(point_distances, distances)
