"""A grid maps each key to a list of candidates, or to one fixed value. A setting picks one value a key."""

from collections.abc import Mapping
from itertools import product
from typing import Any

Grid = Mapping[str, Any]
Setting = Mapping[str, Any]


def candidates(grid: Grid) -> dict[str, list[Any]]:
    """The values that each key may take."""
    return {key: value if isinstance(value, list) else [value] for key, value in grid.items()}


def expand(grid: Grid) -> list[Setting]:
    """Every combination of a grid's candidates."""
    return [dict(zip(grid, values, strict=True)) for values in product(*candidates(grid).values())]


def distinct(settings: list[Setting]) -> list[Setting]:
    """Each setting once, in its first place."""
    return [setting for index, setting in enumerate(settings) if setting not in settings[:index]]
