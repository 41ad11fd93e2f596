"""Geometries that points live in or are embedded into. See docs/spaces.md."""

from typing import Any

from metrifold._validation import check_choice
from metrifold.spaces.aitchison import Aitchison
from metrifold.spaces.base import Space
from metrifold.spaces.euclidean import Euclidean
from metrifold.spaces.funk import Funk
from metrifold.spaces.hilbert import Hilbert, SmoothHilbert
from metrifold.spaces.hyperboloid import Hyperboloid
from metrifold.spaces.l1 import L1
from metrifold.spaces.randers import Randers
from metrifold.spaces.spd import SPD
from metrifold.spaces.sphere import Sphere

SPACES: dict[str, type[Space]] = {
    "euclidean": Euclidean,
    "l1": L1,
    "randers": Randers,
    "sphere": Sphere,
    "hyperboloid": Hyperboloid,
    "spd": SPD,
    "hilbert": Hilbert,
    "smooth_hilbert": SmoothHilbert,
    "funk": Funk,
    "aitchison": Aitchison,
}


def get_space(space: str | Space, **options: Any) -> Space:
    """A space by name, or the one given."""
    if isinstance(space, Space):
        return space
    check_choice("space, unless a metrifold.spaces.Space,", space, SPACES)
    return SPACES[space](**options)
