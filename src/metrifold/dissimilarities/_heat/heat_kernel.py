"""The heat kernel exp(−tL) of a graph, its two approximations, and the choice of t."""

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse, special
from scipy.fft import dct

from metrifold._kernels import kernel, run_rows
from metrifold._validation import check_choice
from metrifold.dissimilarities._heat.heat_time import suitable_time
from metrifold.dissimilarities._heat.powers import SQUARE_COST, plan_inverse_power
from metrifold.dissimilarities._heat.sparse_filters import (
    chebyshev_columns,
    chebyshev_product,
    inverse_power,
    inverse_product,
    single_chebyshev,
    single_inverse_power,
)
from metrifold.graphs._affinities.laplacians import Shifted, shifted_laplacian
from metrifold.graphs._affinities.locality import clustered_order

KERNELS = ("exact", "chebyshev", "euler")
CANDIDATE_TIMES = np.linspace(0.05, 200, 10)
_BANDED_SIZE = 200_000  # up to here, finding a better order takes about as long as it saves
Filter = Callable[[np.ndarray], np.ndarray]


class AutomaticTime(NamedTuple):
    t: float
    knee_found: bool
    entropies: np.ndarray


@kernel
def _symmetrise(start: int, stop: int, matrix: np.ndarray) -> None:
    """Copy the lower triangle to the upper one, in tiles, clipping negative entries."""
    for first in range(0, stop, 32):
        for j in range(first, min(first + 32, stop)):
            for i in range(max(start, j), stop):
                matrix[j, i] = matrix[i, j] = max(matrix[i, j], 0.0)


def _filter(t: float, kind: str, order: int) -> Filter:
    if kind == "exact":
        return lambda eigenvalues: np.exp(-t * eigenvalues)
    return lambda eigenvalues: np.exp(-order * np.log1p(t * eigenvalues / order))


class HeatKernel:
    """Heat kernels of one sparse (n, n) Laplacian, clipped at zero. `n_uses` tells how many will share its spectrum."""

    def __init__(self, laplacian: sparse.csr_array, n_jobs: int | None = None, n_uses: int = 1) -> None:
        self.laplacian, self.n_jobs, self.n_uses = laplacian, n_jobs, n_uses
        self.n = laplacian.shape[0]
        self._banded, self._place, self._half_width = shifted_laplacian(laplacian)

    @cached_property
    def _spectrum(self) -> tuple[np.ndarray, np.ndarray]:
        eigenvalues, vectors = np.linalg.eigh(self.laplacian.toarray())
        return np.maximum(eigenvalues, 0), vectors

    @cached_property
    def _for_products(self) -> Shifted:
        """The shifted Laplacian, in the quickest order for products over all its rows."""
        if self.n <= _BANDED_SIZE:
            return Shifted(self._banded, self._place, self._half_width)
        order = clustered_order(self._banded)
        return Shifted(self._banded[order][:, order], np.argsort(order)[self._place], self._half_width)

    def _expansion(self, t: float, kind: str, order: int, tolerance: float) -> np.ndarray:
        """Chebyshev coefficients: the paper's truncation, or as many as another kernel needs."""
        check_choice("kernel", kind, KERNELS)
        if kind == "chebyshev":
            degrees = np.arange(order + 1)
            return 2 * (-1.0) ** degrees * special.ive(degrees, t * self._half_width)
        count = int(100 + 60 * np.sqrt(t * self._half_width))
        # 1 + cos θ, written so that small eigenvalues keep their digits
        eigenvalues = 2 * self._half_width * np.cos(np.pi * (np.arange(count) + 0.5) / count / 2) ** 2
        coefficients = dct(_filter(t, kind, order)(eigenvalues)) / count
        return coefficients[: np.flatnonzero(np.abs(coefficients) > tolerance)[-1] + 1]

    def truncation_error(self, t: float, order: int) -> float:
        """The largest error of the Chebyshev kernel on an eigenvalue."""
        return float(1 - special.ive(np.arange(-order, order + 1), t * self._half_width).sum())

    @cached_property
    def _envelope(self) -> float:
        """The entries within the band's envelope. The two minimum-degree factors together hold about as many."""
        banded = self._banded.sorted_indices()
        first_columns = banded.indices[banded.indptr[:-1].clip(max=banded.nnz - 1)]
        return float(np.maximum(np.arange(self.n) - first_columns, 0).sum())

    def _euler_step(self, t: float, order: int) -> sparse.csr_array:
        return sparse.eye_array(self.n) + t / order * self.laplacian

    def _solving_wins(self, kind: str, order: int, n_terms: int) -> bool:
        """For a few rows. It takes a thin graph, since the factorisation is not shared among many."""
        is_sheet = (
            self._envelope < 2 * self.n**1.5
        )  # whose factors grow as n log n, more slowly than its band
        entries = min(2 * self._envelope, 4 * self.n * np.log2(self.n) if is_sheet else np.inf)
        return kind == "euler" and order * (entries + 2 * self.n) < n_terms * self._banded.nnz

    def rows(
        self, nodes: np.ndarray, t: float, kind: str, order: int = 30, tolerance: float = 1e-13
    ) -> np.ndarray:
        """Some rows of the kernel, with no n×n array. Exact and Euler entries are good to `tolerance`."""
        coefficients = self._expansion(t, kind, order, tolerance)
        if self._solving_wins(kind, order, len(coefficients)):
            return inverse_power(self._euler_step(t, order), order, self.n_jobs, nodes)
        rows = chebyshev_columns(self._banded, self._place, coefficients, nodes, self.n_jobs)
        return np.maximum(rows, 0, out=rows)

    def apply(self, vectors: np.ndarray, t: float, kind: str, order: int = 30) -> np.ndarray:
        """The rows of `vectors` (k, n) times the kernel."""
        coefficients = self._expansion(t, kind, order, 1e-13)
        if not self._solving_wins(kind, order, len(coefficients)):
            return chebyshev_product(self._banded, coefficients, vectors.T[np.argsort(self._place)])[
                self._place
            ].T
        return inverse_product(self._euler_step(t, order), order, vectors.T).T

    def allows_single(self, t: float) -> bool:
        """Whether rounding the Laplacian to float32 leaves the kernel at `t` its first digits."""
        return t * self._half_width < 1e5

    def single_rows(
        self, nodes: np.ndarray, probes: np.ndarray, t: float, kind: str, order: int
    ) -> np.ndarray:
        """`rows` and then `apply` to the `probes`, in float32. Unclipped, and good to about 1e-7 / √n."""
        coefficients = self._expansion(t, kind, order, 3e-8)
        if self._solving_wins(kind, order, len(coefficients)):
            return single_inverse_power(self._euler_step(t, order), order, nodes, probes, self.n_jobs)
        matrix, place, _ = self._for_products
        return single_chebyshev(matrix, place, coefficients, nodes, probes, self.n_jobs)

    def suitable_time(self) -> float:
        """The time of `t="auto"`."""
        return suitable_time(self.laplacian, self._for_products, self.n_jobs)

    def matrix(self, t: float, kind: str, order: int = 30) -> np.ndarray:
        """The whole kernel, by whichever of three routes takes the fewest operations."""
        coefficients = self._expansion(t, kind, order, 1e-16)
        costs = {"polynomial": len(coefficients) * self._banded.nnz}
        if kind != "chebyshev":
            # Dense work in units of sparse multiply-adds per column: a product, and an eigendecomposition.
            product = SQUARE_COST * self.n**2
            costs["spectrum"] = product * (1 if "_spectrum" in vars(self) else 1 + 20 / self.n_uses)
        if kind == "euler":
            costs["solves"], solve = plan_inverse_power(self._euler_step(t, order), order, self._envelope)
        route = min(costs, key=costs.__getitem__)
        if route == "polynomial":
            heat = chebyshev_columns(self._banded, self._place, coefficients, np.arange(self.n), self.n_jobs)
        elif route == "solves":
            heat = solve(self.n_jobs)
        else:
            eigenvalues, vectors = self._spectrum
            root = vectors * np.sqrt(_filter(t, kind, order)(eigenvalues))
            heat = root @ root.T
        run_rows(_symmetrise, self.n, self.n_jobs, heat)
        return heat

    def automatic_time(self, order: int = 30) -> AutomaticTime:
        """The paper's rule: the Kneedle knee of the entropy −Σ H log H of the Chebyshev kernel over ten times.

        Without a knee, the time at which the curve lies furthest above its chord.
        Above 512 nodes the sum is estimated from evenly spread rows.
        """
        from kneed import KneeLocator

        count = self.n if self.n <= 512 else 128
        nodes = np.argsort(self._place)[((np.arange(count) + 0.5) * self.n / count).astype(int)]
        entropies = np.empty(len(CANDIDATE_TIMES))
        for index, t in enumerate(CANDIDATE_TIMES):
            heat = self.rows(nodes, t, "chebyshev", order)
            heat = heat[heat > 0]
            entropies[index] = -(heat * np.log(heat + 1e-10)).sum() * self.n / count
        if np.ptp(entropies) > 0:
            knee = KneeLocator(
                CANDIDATE_TIMES, entropies, S=0.5, curve="concave", direction="increasing"
            ).knee
            if knee is not None and knee > CANDIDATE_TIMES[0]:
                return AutomaticTime(float(knee), True, entropies)
        above_chord = entropies - np.linspace(entropies[0], entropies[-1], len(entropies))
        return AutomaticTime(float(CANDIDATE_TIMES[1 + above_chord[1:-1].argmax()]), False, entropies)
