"""How well an output keeps each point's ten nearest neighbours."""

import numpy as np

from metrifold.scores import neighbourhoods


def trustworthiness(point_distances: np.ndarray, distances: np.ndarray) -> float:
    """1 when every neighbour in the output is a true one; about ½ for noise."""
    return neighbourhoods.trustworthiness(point_distances, distances)


def continuity(point_distances: np.ndarray, distances: np.ndarray) -> float:
    """1 when every true neighbour stays one in the output."""
    return neighbourhoods.continuity(point_distances, distances)
