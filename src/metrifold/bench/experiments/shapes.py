"""Measures of an embedding's shape that several experiments use."""

import numpy as np
from scipy.spatial import procrustes


def disparity(truth: np.ndarray, embedding: np.ndarray) -> float:
    """Procrustes disparity: 0 for the same shape, 1 for none of it or for a single point."""
    return float(procrustes(truth, embedding)[2]) if np.ptp(embedding, axis=0).any() else 1.0


def principal_axes(embedding: np.ndarray) -> np.ndarray:
    """The same shape, turned so that its longest axis comes first."""
    centred = embedding - embedding.mean(axis=0)
    return centred @ np.linalg.svd(centred, full_matrices=False)[2].T
