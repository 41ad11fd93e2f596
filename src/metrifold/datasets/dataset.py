"""The one shape in which generators and readers return data."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from scipy import sparse


@dataclass(frozen=True)
class Dataset:
    """Points or a digraph, and whatever is known about each row.

    `latent` are noise-free coordinates that give the true geodesics: their straight-line distances, or
    if `latent_neighbors` is set, the shortest paths on their k-NN graph. `velocity` has the shape of `points`,
    and `pseudotime` is an ordering that another tool estimated, where `times` is the known one.
    """

    points: np.ndarray | None = None
    graph: sparse.csr_array | None = None
    labels: np.ndarray | None = None
    times: np.ndarray | None = None
    latent: np.ndarray | None = None
    latent_neighbors: int = 0
    velocity: np.ndarray | None = None
    pseudotime: np.ndarray | None = None

    def take(self, rows: np.ndarray) -> Self:
        """The given rows of a set of points."""
        per_row = {name: value[rows] for name, value in vars(self).items() if isinstance(value, np.ndarray)}
        return replace(self, **per_row)  # type: ignore[arg-type]
