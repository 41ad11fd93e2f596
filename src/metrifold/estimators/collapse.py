"""Noticing a picture in which most points lie on a few spots."""

import numpy as np

from metrifold._warnings import warn

FAR_ROWS = "A few rows are probably far from all the others: drop them, or take logarithms."
_SAMPLE = 1_000
_PIXELS = 2_000  # along the picture's longest side; a line still gives most of the sample a pixel each
_LEAST_SHARE = 0.2


def warn_if_collapsed(embedding: np.ndarray, remedy: str) -> None:
    """Warn if the rows of `embedding` (n, d), which stand for distinct inputs, could not be told apart in a plot."""
    sample = embedding[np.random.default_rng(0).permutation(len(embedding))[:_SAMPLE]]
    pixel = np.ptp(embedding, axis=0).max() / _PIXELS or 1.0
    n_spots = len(np.unique(np.rint((sample - sample[0]) / pixel) + 0.0, axis=0))
    if n_spots < _LEAST_SHARE * len(sample):
        sampled = " sampled" if len(sample) < len(embedding) else ""
        spots = "1 spot" if n_spots == 1 else f"{n_spots} spots"
        warn(f"The picture has collapsed: {len(sample):,}{sampled} points lie on {spots}. {remedy}")
