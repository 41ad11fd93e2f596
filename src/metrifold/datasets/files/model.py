"""What reading a user's file takes and gives."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np


class InputError(ValueError):
    """A file can't be read as asked. The message names the cause, and the flag that settles it."""


@dataclass(frozen=True)
class ReadOptions:
    """The flags of `metrifold embed`; None means "work it out"."""

    kind: str | None = None  # "points", "distances", "similarities" or "edges"
    likely_kind: str | None = None  # what the method wants, to settle a file that could be either
    columns: Sequence[str] | None = None
    ignore: Sequence[str] = ()
    id_column: str | None = None
    header: bool | None = None
    delimiter: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    key: str | None = None
    transpose: bool | None = None  # whether the samples are the columns of the file, as it is stored
    weights: str | None = None  # "length" or "similarity"
    weight_column: str | None = None  # or "none"
    likely_weights: str | None = None  # what the method makes of weights: "length", "similarity" or "none"
    annotations: Sequence[str] = ()  # wanted in `Content.aside`; unlike a table's column, a gene stays data
    velocity: str | None = None
    drop_missing: bool = False
    counts: bool = False
    arcsinh: float | None = None
    standardise: bool = False
    metric: str | None = None


@dataclass
class Table:
    """Named columns, each of floats or of text, and for each row its place in the file."""

    columns: list[tuple[str, np.ndarray]]
    places: Sequence[str]
    has_header: bool
    notes: list[str] = field(default_factory=list)
    decimal_comma: bool = False


@dataclass
class Content:
    """What a file holds, with the rows' names.

    `values` is n×p or n×m×m for "points", dense n×n for "distances" and "similarities", and sparse n×n
    for "edges". A note that begins with "Warning:" says why the result may mislead.
    """

    kind: str
    values: Any
    names: list[str]
    notes: list[str]
    aside: Table | None = None
    features: list[str] | None = None  # the names of the points' columns
    sense: str | None = None  # of the edges' weights: "length" or "similarity"; None if nothing settles it
    directed: bool | None = None  # of the edges; None if the file doesn't say
    velocity: Any = None  # n×p, in the points' coordinates
    transitions: Any = None  # n×n, from row to column
    metric: str = "euclidean"  # by which the points are to be compared
    kept: np.ndarray | None = None  # if rows were dropped: for each row read, whether it is still here

    @property
    def is_moving(self) -> bool:
        return self.velocity is not None or self.transitions is not None

    def column(self, name: str) -> np.ndarray:
        """One of the columns that were set aside."""
        found = dict(self.aside.columns) if self.aside else {}
        if name not in found:
            features = f"its {len(self.features)} features, or among " if self.features else ""
            raise InputError(
                f"There is no column {name!r} among {features}those set aside: {', '.join(found) or 'none'}."
            )
        return found[name]
