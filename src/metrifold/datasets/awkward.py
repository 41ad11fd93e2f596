"""Small tables on which an embedding easily goes wrong. Along a curve or a sheet, the labels are five bands."""

from collections.abc import Callable

import numpy as np

from metrifold.datasets.dataset import Dataset


def _banded(points: np.ndarray, position: np.ndarray) -> Dataset:
    return Dataset(points, labels=5 * np.argsort(np.argsort(position)) // len(position))


def iris(generator: np.random.Generator) -> Dataset:
    """Fisher's irises, as scikit-learn ships them."""
    from sklearn.datasets import load_iris

    points, labels = load_iris(return_X_y=True)
    return Dataset(points, labels=labels)


def wine(generator: np.random.Generator) -> Dataset:
    """The UCI wines, as scikit-learn ships them, with each column standardised."""
    from sklearn.datasets import load_wine

    points, labels = load_wine(return_X_y=True)
    return Dataset((points - points.mean(axis=0)) / points.std(axis=0), labels=labels)


def few_points(generator: np.random.Generator) -> Dataset:
    """Forty points in a square."""
    points = generator.random((40, 2))
    return _banded(points, points[:, 0])


def far_clusters(generator: np.random.Generator) -> Dataset:
    """Four Gaussians of 400 to 12 points in ten dimensions, 30 to 120 standard deviations from the origin."""
    labels = np.repeat(np.arange(4), [400, 200, 60, 12])
    centres = 30 * np.eye(4, 10) * np.arange(1, 5)[:, None]
    return Dataset(centres[labels] + generator.normal(size=(len(labels), 10)), labels=labels)


def thin_curve(generator: np.random.Generator) -> Dataset:
    """Two turns of a helix, sampled at random, so that its neighbour graph has gaps."""
    times = generator.random(1200)
    helix = np.column_stack([np.cos(12 * times), np.sin(12 * times), 3 * times])
    return _banded(helix + 0.002 * generator.normal(size=helix.shape), times)


def ring(generator: np.random.Generator) -> Dataset:
    """A circle, sampled at random."""
    angles = generator.uniform(0, 2 * np.pi, 500)
    circle = np.column_stack([np.cos(angles), np.sin(angles)])
    return _banded(circle + 0.005 * generator.normal(size=circle.shape), angles)


def binary_rows(generator: np.random.Generator) -> Dataset:
    """Four classes that each favour some of 40 yes-or-no answers, so that most distances tie."""
    labels = np.repeat(np.arange(4), 150)
    chances = np.where(generator.random((4, 40)) < 0.3, 0.7, 0.1)
    return Dataset((generator.random((600, 40)) < chances[labels]).astype(float), labels=labels)


def heavy_outliers(generator: np.random.Generator) -> Dataset:
    """Three touching Gaussians in five dimensions, and a fourth class of 20 points scattered 100 times wider."""
    labels = np.repeat(np.arange(4), [200, 200, 200, 20])
    noise = generator.normal(size=(len(labels), 5))
    return Dataset(np.where(labels[:, None] < 3, 4 * np.eye(5)[labels] + noise, 100 * noise), labels=labels)


AWKWARD: dict[str, Callable[[np.random.Generator], Dataset]] = {
    each.__name__: each
    for each in (iris, wine, few_points, far_clusters, thin_curve, ring, binary_rows, heavy_outliers)
}
