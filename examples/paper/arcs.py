"""The data, the metric and the experiment that config/arcs.yaml names."""

import numpy as np

from metrifold.bench.contracts import Context, Findings
from metrifold.datasets.dataset import Dataset


def arc(seed: int, n: int = 300, turns: float = 0.5) -> Dataset:
    """Uniform points on a part of the unit circle. Distances between their `latent` angles are the true ones."""
    angles = np.random.default_rng(seed).uniform(0, 2 * np.pi * turns, n)
    return Dataset(np.column_stack([np.cos(angles), np.sin(angles)]), latent=angles[:, None])


def shortfall(distances: np.ndarray, true_distances: np.ndarray) -> float:
    """The mean relative error over the pairs of distinct points."""
    pairs = true_distances > 0
    return np.mean(np.abs(1 - distances[pairs] / true_distances[pairs]))


def picture(context: Context) -> Findings:
    findings = Findings()
    for turns in context.settings["turns"]:
        data = arc(0, turns=turns)
        findings.panel("arcs_fig1", "", f"{turns} turns", data.points, data.latent[:, 0])
    return findings
