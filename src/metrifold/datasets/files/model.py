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

    kind: str | None = None  # "points", "distances" or "edges"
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
    """Points (n×p, or n×m×m matrices), distances (n×n) or a sparse matrix of edges, with the rows' names."""

    kind: str
    values: Any
    names: list[str]
    notes: list[str]
    aside: Table | None = None

    def column(self, name: str) -> np.ndarray:
        """One of the columns that were set aside."""
        found = dict(self.aside.columns) if self.aside else {}
        if name not in found:
            raise InputError(
                f"There is no column {name!r} among those set aside: {', '.join(found) or 'none'}."
            )
        return found[name]
