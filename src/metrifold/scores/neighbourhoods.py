"""How well an embedding keeps neighbourhoods. Given distances or neighbour lists, any space will do."""

import numpy as np

from metrifold._kernels import kernel


def neighbour_lists(distances: np.ndarray, count: int) -> np.ndarray:
    """Each row's `count` nearest other points, in no order. Ties break in a fixed shuffled order."""
    n = len(distances)
    # Row order often follows the labels, and must not help a collapsed embedding.
    shuffle = np.random.default_rng(0).permutation(n)
    place = np.argsort(shuffle)
    lists = np.empty((n, count), np.int64)
    for start in range(0, n, 256):
        rows = distances[start : start + 256].take(shuffle, axis=1)
        rows[np.arange(len(rows)), place[start : start + 256]] = np.inf
        lists[start : start + 256] = shuffle[np.argpartition(rows, count - 1, axis=1)[:, :count]]
    return lists


@kernel
def _rank_excess(distances: np.ndarray, lists: np.ndarray) -> float:
    """Σ max(0, rank − k) of the listed points under `distances`; ties share their mean rank."""
    total = 0.0
    for i in range(len(lists)):
        row = distances[i]
        for other in lists[i]:
            limit, twice = row[other], np.int64(0)
            for j in range(len(row)):
                twice += np.int64(row[j] < limit) + np.int64(row[j] <= limit)
            twice -= np.int64(row[i] < limit) + np.int64(row[i] <= limit)
            total += max(0.0, (twice + 1) / 2 - lists.shape[1])
    return total


def trustworthiness(original: np.ndarray, embedded: np.ndarray, n_neighbors: int = 10) -> float:
    """1 when every neighbour in the embedding is a true one; about ½ for a random embedding."""
    if not 0 < n_neighbors < len(original) / 2:
        raise ValueError(
            f"n_neighbors must be between 1 and half the {len(original)} points; got {n_neighbors}."
        )
    return trustworthiness_of_lists(original, neighbour_lists(embedded, n_neighbors))


def trustworthiness_of_lists(original: np.ndarray, lists: np.ndarray) -> float:
    """The same from each point's neighbours in the embedding, which a tree finds without n×n distances."""
    n, k = lists.shape
    excess = _rank_excess(np.ascontiguousarray(original), lists)
    return float(1 - 2 * excess / (n * k * (2 * n - 3 * k - 1)))


def continuity(original: np.ndarray, embedded: np.ndarray, n_neighbors: int = 10) -> float:
    """1 when every true neighbour stays one in the embedding."""
    return trustworthiness(embedded, original, n_neighbors)


def neighbour_accuracy(lists: np.ndarray, labels: np.ndarray) -> float:
    """The share of points whose listed neighbours' majority vote is their own label."""
    classes, codes = np.unique(labels, return_inverse=True)
    votes = codes[lists][:, :, None] == np.arange(len(classes))
    return float(np.mean(votes.sum(axis=1).argmax(axis=1) == codes))
