"""Classical MDS from the distances to a few pivots (Brandes and Pich, 2006): the solvers' start."""

import numpy as np

from metrifold._kernels import serial_blas

N_PIVOTS = 64


def draw_pivots(n: int, n_components: int, generator: np.random.Generator) -> np.ndarray:
    return np.sort(generator.choice(n, min(n, max(N_PIVOTS, 3 * n_components)), replace=False))


def off_saddles(start: np.ndarray, generator: np.random.Generator) -> np.ndarray:
    """Jitter a start of unit scale. Descent alone would never part coincident points or fill an empty axis."""
    return start + 1e-6 * generator.standard_normal(start.shape)


@serial_blas()
def classical_mds(squared: np.ndarray, pivots: np.ndarray, n_components: int) -> np.ndarray:
    """Coordinates (n × n_components) from the squared distances (pivots × n); exact with every pivot.

    Axes that the distances don't fill are zero.
    """
    gram = squared - squared.mean(axis=1, keepdims=True, dtype=np.float64)
    gram -= gram.mean(axis=0)
    gram *= -0.5
    energies, left = np.linalg.eigh(gram @ gram.T)
    # Singular values hide the sign of an eigenvalue, and a negative one is no direction in space.
    positive = np.einsum("pk,pk->k", left, gram[:, pivots] @ left) > 0
    kept = np.flatnonzero(positive & (energies > 1e-14 * energies[-1]))[::-1][:n_components]
    singular = np.sqrt(energies[kept])
    n_pivots, n = gram.shape
    axes = gram.T @ left[:, kept] / singular * np.sqrt(singular * np.sqrt(n / n_pivots))
    axes *= np.sign(axes[np.abs(axes).argmax(axis=0), np.arange(len(kept))])
    return np.pad(axes, ((0, 0), (0, n_components - len(kept))))
