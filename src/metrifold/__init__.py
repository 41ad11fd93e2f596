"""Embeddings that preserve geometry."""

from importlib import import_module

from metrifold import _released

__version__ = "0.3.0"

_released.install()

# Loaded on first use, so that the command line starts at once and torch stays optional.
_ESTIMATORS = {
    "DigraphEmbedding": "digraph_embedding",
    "FinslerMDS": "finsler_mds",
    "HeatGeo": "heatgeo",
    "HeatPHATE": "_heat_phate",
    "IsUMap": "isumap",
    "NearFar": "_near_far",
    "RieSNE": "riesne",
    "SpaceMDS": "space_mds",
    "TangentPCA": "tangent_pca",
}
_HOMES = {name: f"estimators.{module}" for name, module in _ESTIMATORS.items()} | {
    "assess": "_maps.assessment",
    "explore": "_maps.exploring",
    "load_map": "_maps.saving",
    "save_map": "_maps.saving",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'metrifold' has no attribute {name!r}")
    return getattr(import_module(f"metrifold.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted([*globals(), *__all__])
