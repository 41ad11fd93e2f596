"""Naming, finding and converting the columns of a table."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from metrifold.datasets.files.model import InputError, Table


def as_text(column: np.ndarray) -> list[str]:
    return [f"{cell:.17g}" if isinstance(cell, float) else cell for cell in column.tolist()]


def listed(names: Sequence[str], most: int = 12) -> str:
    shown = [name or "(unnamed)" for name in names]
    if len(shown) > most:
        shown = [*shown[: most - 2], f"… and {len(shown) - most + 2} more"]
    return ", ".join(shown)


def numbered(count: int, start: int = 0) -> list[str]:
    return [str(number) for number in range(start, start + count)]


def find_column(table: Table, name: str) -> int:
    """The position of a column given by name, or by number from 1."""
    names = [each for each, _ in table.columns]
    if name in names:
        return names.index(name)
    if name.isdecimal() and 1 <= int(name) <= len(names):
        return int(name) - 1
    raise InputError(f"There is no column {name!r}. The columns are {listed(names)}.")


def is_whole(column: np.ndarray) -> bool:
    return all(cell.isdigit() for cell in as_text(column))


def frame_table(frame: pd.DataFrame) -> Table:
    def column(series: pd.Series) -> np.ndarray:
        # Whole numbers go as text, since ids can be too long for a float.
        if pd.api.types.is_float_dtype(series):
            return series.to_numpy(float, na_value=np.nan)
        return np.array(["" if pd.isna(cell) is True else str(cell) for cell in series], object)

    columns = [(str(name), column(series)) for name, series in frame.items()]
    return Table(columns, [f"Row {number + 1}" for number in range(len(frame))], True)
