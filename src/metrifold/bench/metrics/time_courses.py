"""How well an output places each time point between its neighbours."""

import os
from importlib import import_module

import numpy as np

from metrifold.scores.interpolation import interpolation_scores, time_detour


def _import_pot() -> None:
    """Without its torch backend, which takes seconds to load. A user's programs must not inherit the switch."""
    if (switch := "POT_BACKEND_DISABLE_PYTORCH") not in os.environ:
        os.environ[switch] = "1"
        try:
            import_module("ot")
        finally:
            del os.environ[switch]


def interpolation(embedding: np.ndarray, times: np.ndarray, seed: int) -> dict[str, float]:
    """The metrics emd, emd_exact and emd_ratio, which share their transport plans."""
    _import_pot()
    return interpolation_scores(embedding, times, seed)


def detour(distances: np.ndarray, times: np.ndarray) -> float:
    """1 when each time point lies on the way between its neighbours; about 2 for noise."""
    _import_pot()
    return time_detour(distances, times)
