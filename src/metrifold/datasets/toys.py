"""HeatGeo's synthetic data. The draws come in the authors' order, so a seed gives their very sample."""

import numpy as np
from scipy.stats import special_ortho_group

from metrifold.datasets.dataset import Dataset


def spiral_length(angle: np.ndarray) -> np.ndarray:
    """Arc length of the spiral (u cos u, u sin u) from its centre."""
    return (angle * np.sqrt(1 + angle**2) + np.arcsinh(angle)) / 2


def _roll(
    angle: np.ndarray, dim: int, noise: float, state: np.random.RandomState
) -> tuple[np.ndarray, np.ndarray]:
    height = 5 * state.rand(len(angle))
    points = np.column_stack([angle * np.cos(angle), height, angle * np.sin(angle)])
    if dim > 3:
        points = points @ special_ortho_group.rvs(dim, random_state=state)[:3]
    return points + noise * state.randn(*points.shape), np.column_stack([spiral_length(angle), height])


def swiss_roll(seed: int, n: int = 2000, dim: int = 3, noise: float = 0.0) -> Dataset:
    """A roll of width 5, rotated into `dim` dimensions."""
    state = np.random.RandomState(seed)
    points, latent = _roll(1.5 * np.pi * (1 + 2 * state.rand(n)), dim, noise, state)
    return Dataset(points, latent=latent)


def swiss_roll_clustered(
    seed: int, n: int = 2000, dim: int = 3, noise: float = 0.0, bands: bool = True
) -> Dataset:
    """Two Gaussians along the roll. The labels are the two components or, as the authors score them, `bands`.

    The bands cut the angle at five equally spaced edges, which leaves the last point a class of its own.
    """
    state = np.random.RandomState(seed)
    angle = np.r_[state.normal(7, 1, n // 2), state.normal(12, 1, n - n // 2)]
    points, latent = _roll(angle, dim, noise, state)
    labels = np.digitize(angle, np.linspace(angle.min(), angle.max(), 5)) if bands else np.arange(n) >= n // 2
    return Dataset(points, labels=labels.astype(int), latent=latent)


def swiss_roll_two_clusters(seed: int, n: int = 2000, dim: int = 3, noise: float = 0.0) -> Dataset:
    """The clustered roll with the labels that the paper describes."""
    return swiss_roll_clustered(seed, n, dim, noise, bands=False)


def tree(seed: int, n: int = 2500, dim: int = 10, noise: float = 0.0) -> Dataset:
    """Five random walks with uniform steps; four of them start on the first."""
    state, length = np.random.RandomState(seed), n // 5
    branches = [np.cumsum(2 * state.rand(length, dim) - 1, axis=0)]
    for _ in range(4):
        fork = branches[0][state.randint(length)]
        branches.append(fork + np.cumsum(2 * state.rand(length, dim) - 1, axis=0))
    clean = np.vstack(branches)
    state.randn(*clean.shape)  # the authors draw this and discard it
    points = clean + noise * state.randn(*clean.shape)
    return Dataset(points, labels=np.repeat(np.arange(5), length), latent=clean, latent_neighbors=10)


def wide_roll(seed: int, n: int = 2000) -> Dataset:
    """The roll of the paper's Figure 1: scikit-learn's, made three times as wide."""
    from sklearn.datasets import make_swiss_roll

    points, angle = make_swiss_roll(n, random_state=seed)
    points[:, 1] *= 3
    return Dataset(points, latent=np.column_stack([spiral_length(angle), points[:, 1]]))


def gaussian_blobs(seed: int, n: int = 1000, dim: int = 10) -> Dataset:
    """Four unit Gaussians whose centres lie 5 out along four axes."""
    labels = np.arange(n) % 4
    return Dataset(
        np.random.default_rng(seed).standard_normal((n, dim)) + 5 * np.eye(dim)[labels], labels=labels
    )


def drifting_cloud(seed: int, n: int = 1000, dim: int = 10) -> Dataset:
    """A time course: a cloud that moves along an arc and splits in two, seen at five times."""
    generator = np.random.default_rng(seed)
    times = np.arange(n) % 5
    age = times + 0.4 * generator.standard_normal(n)
    points = 0.4 * generator.standard_normal((n, dim))
    fate = generator.choice([-1, 1], n) * np.maximum(age - 2, 0)
    points[:, :3] += np.column_stack([4 * np.cos(age / 1.5), 4 * np.sin(age / 1.5), fate])
    return Dataset(points, times=times)
