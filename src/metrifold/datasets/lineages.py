"""Cells with velocities: a reader and two generators."""

from pathlib import Path

import numpy as np

from metrifold.datasets.dataset import Dataset

_WIDTH = 20
_SCATTER = 0.2  # of the positions, in each coordinate
_STAGES = ("Ductal", "Ngn3 low EP", "Ngn3 high EP", "Pre-endocrine")  # the endocrine types all come next


def pancreas(path: Path) -> Dataset:
    """`times` is the known stage of each cell's type, and `pseudotime` is scVelo's."""
    import anndata

    cells = anndata.read_h5ad(path)
    types = cells.obs["clusters"].to_numpy(str)
    return Dataset(
        points=np.asarray(cells.obsm["X_pca"], float),
        labels=types,
        times=np.array([_STAGES.index(name) if name in _STAGES else len(_STAGES) for name in types], float),
        velocity=np.asarray(cells.obsm["velocity_pca"], float),
        pseudotime=cells.obs["velocity_pseudotime"].to_numpy(float),
    )


def branching_cells(seed: int, n: int = 1000, noise: float = 1.0) -> Dataset:
    """A stem (label 0) that forks into two fates at time 0.4. `noise` is a velocity's error over its length."""
    generator = np.random.default_rng(seed)
    times = generator.random(n)
    fates = np.where(times > 0.4, generator.integers(1, 3, n), 0)
    headings = np.array([[1, 0], [0.6, 0.8], [0.6, -0.8]])[fates]
    places = 10 * (times[:, None] - 0.4) * headings
    points, velocity = _observed(places, headings, noise, generator)
    return Dataset(points=points, labels=fates, times=times, velocity=velocity)


def cycling_cells(seed: int, n: int = 1000, noise: float = 1.0) -> Dataset:
    """Cells that go round a ring; `times` is their phase, from 0 to 1."""
    generator = np.random.default_rng(seed)
    times = generator.random(n)
    cosines, sines = np.cos(2 * np.pi * times), np.sin(2 * np.pi * times)
    places = 3 * np.column_stack([cosines, sines])
    points, velocity = _observed(places, np.column_stack([-sines, cosines]), noise, generator)
    return Dataset(points=points, times=times, velocity=velocity)


def _observed(
    places: np.ndarray, headings: np.ndarray, noise: float, generator: np.random.Generator
) -> tuple[np.ndarray, np.ndarray]:
    """Noisy positions and velocities, from those in a plane that lies askew in more dimensions."""
    plane = np.linalg.qr(generator.standard_normal((_WIDTH, 2)))[0].T
    errors = generator.standard_normal((2, len(places), _WIDTH))
    return places @ plane + _SCATTER * errors[0], headings @ plane + noise / np.sqrt(_WIDTH) * errors[1]
