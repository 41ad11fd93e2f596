"""CSV files that are safe to open in a spreadsheet."""

import csv
import io
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "'")


def _field(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.6g}"
    text = "" if value is None else str(value)
    # A leading apostrophe keeps a spreadsheet from running a user's name as a formula.
    return f"'{text}" if isinstance(value, str) and text.startswith(_FORMULA_STARTS) else text


def csv_text(header: Sequence[str], rows: Iterable[Iterable[Any]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header, *(map(_field, row) for row in rows)])
    return text.getvalue()


def read_rows(path: Path) -> list[dict[str, str]]:
    """A CSV file's rows; none if it doesn't exist."""
    if not path.is_file():
        return []
    with path.open(encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.DictReader(stream, restval=""))
    if long := next((number for number, row in enumerate(rows, 2) if None in row), None):
        raise ValueError(f"{path}: row {long} has more fields than the header.")
    return [{key: value.removeprefix("'") for key, value in row.items()} for row in rows]
