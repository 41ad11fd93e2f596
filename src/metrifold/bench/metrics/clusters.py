"""How well the clusters of an output match the labels."""

import numpy as np

from metrifold.scores.clusters import kmeans_scores, kmedoids_scores


def kmeans(embedding: np.ndarray, labels: np.ndarray, seed: int) -> dict[str, float]:
    """The metrics homogeneity, ari and ami, from one clustering."""
    return kmeans_scores(embedding, labels, seed)


def medoid_ami(distances: np.ndarray, labels: np.ndarray, seed: int) -> float:
    """The adjusted mutual information of k-medoids, which suits any space."""
    return kmedoids_scores(distances, labels, seed)["ami"]
