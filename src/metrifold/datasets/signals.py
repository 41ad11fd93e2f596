"""Covariance matrices of muscle signals."""

from pathlib import Path

import numpy as np
import pandas as pd

from metrifold.datasets.dataset import Dataset


def emg_covariances(covariances: Path, labels: Path) -> Dataset:
    """A flattened matrix for each window, in the order of recording, and the hand sign that was held."""
    matrices, signs = np.load(covariances), pd.read_csv(labels)["sign"]
    if matrices.ndim != 3 or len(matrices) != len(signs):
        raise ValueError(
            f"{covariances} has shape {matrices.shape}, and not a matrix for each of {len(signs)} signs."
        )
    return Dataset(matrices.reshape(len(matrices), -1), labels=pd.factorize(signs, sort=True)[0])
