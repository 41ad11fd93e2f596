"""Finsler MDS's test cases: surfaces with a drift or a current, and a hierarchy."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from metrifold.datasets.toys import spiral_length


class DriftingRoll(NamedTuple):
    points: np.ndarray
    tangents: np.ndarray  # unit vectors along the roll
    arc_length: np.ndarray
    in_hole: np.ndarray


class CurrentMap(NamedTuple):
    points: np.ndarray
    current: np.ndarray
    potential: np.ndarray  # the current is minus its gradient, plus a curl


def drifting_roll(seed: int, n: int) -> DriftingRoll:
    u, v = np.random.default_rng(seed).random((2, n))
    t = 1.5 * np.pi + 3 * np.pi * u
    points = np.column_stack([t * np.cos(t), 20 * v, t * np.sin(t)])
    tangents = (
        np.column_stack([np.cos(t) - t * np.sin(t), 0 * t, np.sin(t) + t * np.cos(t)])
        / np.hypot(1, t)[:, None]
    )
    return DriftingRoll(points, tangents, spiral_length(t), (np.abs(u - 0.5) < 0.4) & (np.abs(v - 0.5) < 0.1))


def sea(seed: int, n: int) -> CurrentMap:
    points = np.random.default_rng(seed).uniform(0, 10, (n, 2))
    x, y = 2 * points.T
    current = np.column_stack([np.sin(x) + np.cos(y), np.cos(x) - np.sin(y)])
    scale = 0.5 / np.linalg.norm(current, axis=1).max()
    return CurrentMap(points, scale * current, scale * (np.cos(x) - np.cos(y)) / 2)


def river(seed: int, n: int) -> CurrentMap:
    points = np.random.default_rng(seed).random((n, 2)) * [10, 1]
    speed = 1 - np.abs(2 * points[:, 1] - 1)
    speed *= 0.2 / speed.max()
    return CurrentMap(points, np.column_stack([speed, 0 * speed]), -speed.mean() * points[:, 0])


def hierarchy(height: int) -> tuple[sparse.csr_array, np.ndarray]:
    """A binary tree's arc lengths (0.5 down, 1.5 up, 0.1 within a level), and each node's depth."""
    children = np.arange(1, 2 ** (height + 1) - 1)
    depths = np.r_[0, np.floor(np.log2(children + 1))]
    lengths = 0.1 * (depths[:, None] == depths) * (1 - np.eye(len(depths)))
    lengths[(children - 1) // 2, children], lengths[children, (children - 1) // 2] = 0.5, 1.5
    return sparse.csr_array(lengths), depths
