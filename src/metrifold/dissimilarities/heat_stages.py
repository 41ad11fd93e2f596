"""HeatGeo from a Laplacian to what its layout needs. The estimator and the studies both go through here.

kernels = HeatKernel(graph_laplacian(affinity_graph(points, 7)))
t, _ = choose_time(kernels, "auto")
lengths = heat_dissimilarity(diffuse(kernels, t))
"""

from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import connected_components

from metrifold.dissimilarities.heat import WEIGHT_FLOOR, heat_geodesic, triplet_denoise
from metrifold.dissimilarities.heat_diagonal import nystrom_diagonal
from metrifold.dissimilarities.heat_kernel import HeatKernel
from metrifold.dissimilarities.heat_time import suitable_time

TIME_RULES = ("auto", "knee")
CHEBYSHEV_ERROR = 1e-3  # the most that a truncated kernel may be off by
_FAINTEST_HEAT = 1e-11  # below this, a kernel entry is mostly rounding
_NEAR_SHARE = 1e-4  # of √(H_ii H_jj); beyond it the dissimilarity grows more slowly than the distance
_N_PROBES = 32


@dataclass(frozen=True)
class Heat:
    """The kernel at time `t`: all (n, n) `values`, or their rows `landmarks`, and the whole `diagonal`."""

    t: float
    values: np.ndarray
    diagonal: np.ndarray
    landmarks: np.ndarray | None = None


def choose_time(
    kernels: HeatKernel, t: float | str, kernel: str = "euler", order: int = 30
) -> tuple[float, str]:
    """The time that `t` stands for, and its source: "given", "trace" (for "auto"), "knee" or "fallback"."""
    if t == "knee":
        knee = kernels.automatic_time(order)
        return knee.t, "knee" if knee.knee_found else "fallback"
    if t != "auto":
        return float(t), "given"
    time = suitable_time(kernels.laplacian)
    while kernel == "chebyshev" and kernels.truncation_error(time, order) > _FAINTEST_HEAT:
        time *= 0.9
    return time, "trace"


def diffuse(
    kernels: HeatKernel, t: float, kernel: str = "euler", order: int = 30, landmarks: np.ndarray | None = None
) -> Heat:
    """The heat kernel at time `t`, or its rows `landmarks`."""
    if landmarks is None:
        values = kernels.matrix(t, kernel, order)
        return Heat(t, values, values.diagonal().copy())
    values = kernels.rows(landmarks, t, kernel, order)
    probes = np.random.default_rng(0).standard_normal((_N_PROBES, kernels.n))
    diagonal = nystrom_diagonal(values, landmarks, (probes, kernels.apply(probes, t, kernel, order)))
    return Heat(t, values, diagonal, landmarks)


def heat_weights(heat: Heat) -> np.ndarray:
    """The stress weights that favour clusters."""
    return heat.values + WEIGHT_FLOOR


def faintness(heat: Heat) -> np.ndarray:
    """For each pair, as uint8: 0 if it is near, 1 if little heat passes, and 2 if that is lost in rounding."""
    roots = np.sqrt(_NEAR_SHARE * np.maximum(heat.diagonal, 0))
    own_roots = roots if heat.landmarks is None else roots[heat.landmarks]
    levels = np.empty(heat.values.shape, np.uint8)
    for start in range(0, len(levels), 32):
        part = slice(start, start + 32)
        levels[part] = heat.values[part] < own_roots[part, None] * roots
        levels[part][heat.values[part] < _FAINTEST_HEAT] = 2
    return levels


def heat_dissimilarity(
    heat: Heat,
    harnack: float = 1.0,
    denoise: float = 0.0,
    *,
    squared: bool = False,
    overwrite: bool = False,
    n_jobs: int | None = None,
) -> np.ndarray:
    """The paper's dissimilarity, in the shape of `heat.values`, which `overwrite` lets it destroy.

    `squared` takes d² in place of d, as the authors' clustering runs on real data do.
    """
    geodesic = heat_geodesic(heat.values, heat.t, harnack, heat.landmarks, n_jobs, overwrite, heat.diagonal)
    return triplet_denoise(geodesic**2 if squared else geodesic, denoise, heat.landmarks)


def longest_leg(levels: np.ndarray, pivots: np.ndarray) -> int | None:
    """The least `faintness`, 0 or 1, of legs through `pivots` that join every point; None if neither does.

    Short legs are the truer, so long ones serve only where those leave a gap.
    """
    rows = levels[pivots] if levels.shape[0] == levels.shape[1] else levels
    for level in (0, 1):
        near = rows <= level
        if near.any(axis=0).all() and connected_components(near[:, pivots], directed=False)[0] == 1:
            return level
    return None
