"""Numbers as people type them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from metrifold.datasets.files.model import InputError, Table

MISSING = {"", "na", "n/a", "nan", "null", "none", "-", "--", "–", "—", ".", "?", "#n/a", "<na>"}
SPREADSHEET_ERROR = re.compile(r"#(?:DIV/0!|N/A\b|REF!|VALUE!|NAME\?|NUM!|NULL!)")
_DECORATION = re.compile(r"[\s'’$€£¥%]")
_NUMBER = re.compile(r"[+-]?(\d[\d.,]*|[.,]\d+)([eE][+-]?\d+)?|[+-]?inf(inity)?", re.IGNORECASE | re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_SWAP = str.maketrans(".,", ",.")


def _bare(text: str) -> str:
    text = text if text.isascii() or "²" in text else unicodedata.normalize("NFKC", text)
    text = _DECORATION.sub("", text) if not re.search(r"\d\s+\d{1,2}(\D|$)", text) else text
    text = text.replace("−", "-").replace("–", "-")
    return (
        f"-{text[1:-1]}"
        if text.startswith("(") and text.endswith(")")
        else f"-{text[:-1]}"
        if text.endswith("-")
        else text
    )


def to_number(text: str, decimal_comma: bool) -> float | None:
    bare = _bare(text)
    if not _NUMBER.fullmatch(bare):
        return None
    bare = bare.translate(_SWAP) if decimal_comma else bare
    try:
        return float(bare.replace(",", "") if _GROUPED.fullmatch(bare) else bare)
    except ValueError:
        return None


@lru_cache(maxsize=4096)  # a table of counts repeats a few values
def is_number(text: str) -> bool:
    return to_number(text, False) is not None or to_number(text, True) is not None


def is_missing(text: str) -> bool:
    return text.lower() in MISSING


def uses_decimal_comma(cells: Iterable[str], delimiter: str) -> bool:
    """Decided by the cells that can be read one way only. "1,234" alone is settled by semicolons, or refused."""
    comma_votes = point_votes = 0
    doubtful = None
    for cell in cells:
        if "," in cell or "." in cell:
            as_point, as_comma = to_number(cell, False), to_number(cell, True)
            comma_votes += as_point is None and as_comma is not None
            point_votes += as_comma is None and as_point is not None
            doubtful = cell if "," in cell and as_point is not None and as_comma is not None else doubtful
    if comma_votes or point_votes or doubtful is None:
        return comma_votes > point_votes
    if delimiter == ";":
        return True
    raise InputError(
        f"{doubtful!r} may have a decimal comma or a thousands separator. Pass --decimal , or --decimal ."
    )


def is_numeric(column: np.ndarray) -> bool:
    """Whether a column is meant as numbers, even if a few cells spoil it."""
    if column.dtype.kind == "f":
        return True
    filled = [cell for cell in column[:: max(1, len(column) // 200)].tolist() if not is_missing(cell)]
    return bool(filled) and sum(map(is_number, filled)) > 0.6 * len(filled)


def numbers(
    table: Table, name: str, column: np.ndarray, infinite: bool = False, missing: bool = False
) -> np.ndarray:
    """A column as floats, refusing the first cell that is no number. With `missing`, a gap becomes NaN."""
    try:
        if table.decimal_comma and column.dtype.kind != "f":
            raise ValueError
        values = column.astype(float)
    except ValueError:
        values = np.array([to_number(cell, table.decimal_comma) for cell in column.tolist()], float)
    bad = np.isnan(values) if infinite else ~np.isfinite(values)
    if missing:
        bad[bad] = [not is_missing(str(cell)) for cell in column[bad]]
    if bad.any():
        cell = str(column[bad.argmax()])
        fault = "has no value" if is_missing(cell) else f"holds {cell!r}, which is no finite number"
        raise InputError(
            f"{table.places[int(bad.argmax())]}: column {name!r} {fault}. "
            "Mend it, or leave the column out with --ignore."
        )
    return values
