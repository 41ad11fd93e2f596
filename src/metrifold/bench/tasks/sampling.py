"""Drawing rows from a set of points."""

import numpy as np

from metrifold.datasets.dataset import Dataset


def subsample(data: Dataset, size: int | None, seed: int, half: str | None = None) -> Dataset:
    """At most `size` random rows, from the validation or test `half` of one fixed split, or from all."""
    if data.points is None:
        return data
    rows = np.arange(len(data.points))
    if half is not None:
        from sklearn.model_selection import train_test_split

        rows = train_test_split(rows, test_size=0.5, random_state=42)[half == "test"]
    return data.take(np.random.default_rng(seed).permutation(rows)[:size])
