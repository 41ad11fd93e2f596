"""IsUMap's four test shapes. Each gives its points and a colour: an angle, a position or a class."""

import numpy as np
from sklearn.datasets import make_moons, make_swiss_roll


def holed_roll(seed: int, n: int) -> tuple[np.ndarray, np.ndarray]:
    return make_swiss_roll(n, hole=True, random_state=seed)


def torus(seed: int, n: int) -> tuple[np.ndarray, np.ndarray]:
    tube, ring = np.random.default_rng(seed).uniform(0, 2 * np.pi, (2, n))
    radius = 2 + np.cos(tube)
    return np.column_stack([radius * np.cos(ring), radius * np.sin(ring), np.sin(tube)]), ring


def moons(seed: int, n: int) -> tuple[np.ndarray, np.ndarray]:
    return make_moons(n, noise=0.1, random_state=42 + seed)


def moebius(seed: int, n: int) -> tuple[np.ndarray, np.ndarray]:
    generator = np.random.default_rng(seed)
    ring, across = generator.uniform(0, 2 * np.pi, n), 2 * generator.beta(1, 2, n) - 1
    radius = 1 + across * np.cos(ring / 2)
    return np.column_stack([radius * np.cos(ring), radius * np.sin(ring), across * np.sin(ring / 2)]), ring
