"""Numbers as people type them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from metrifold.datasets._reading.model import Ambiguous, InputError, Table

MISSING = {"", "na", "n/a", "nan", "null", "none", "-", "--", "–", "—", ".", "?", "#n/a", "<na>"}
SPREADSHEET_ERROR = re.compile(r"#(?:DIV/0!|N/A\b|REF!|VALUE!|NAME\?|NUM!|NULL!)")
_DECORATION = re.compile(r"[\s'’$€£¥%]")
_NUMBER = re.compile(r"[+-]?(\d[\d.,]*|[.,]\d+)([eE][+-]?\d+)?|[+-]?inf(inity)?", re.IGNORECASE | re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_PLAIN = re.compile(r"-?\d+(\.\d*)?([eE][+-]?\d+)?", re.ASCII)
LOGICAL = dict.fromkeys(("true", "t", "yes", "y", "present"), 1.0) | dict.fromkeys(
    ("false", "f", "no", "n", "absent"), 0.0
)
# As JSON, NumPy, Python, R and PostgreSQL print a list, or four fractions or more with nothing around them.
_LIST = re.compile(r"(?:array\(|tensor\(|c)?[\[({]+([-+.,;\deEnaN\s]+)[\])}]+(?:, *dtype=\w+\))?")
_BARE_LIST = re.compile(r"((?:-?\d+\.\d+(?:[eE][+-]?\d+)?(?:[\s,;|]+|$)){4,})")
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
    if not decimal_comma and _PLAIN.fullmatch(text):
        return float(text)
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
    return len(text) < 400 and (to_number(text, False) is not None or to_number(text, True) is not None)


def is_missing(text: str) -> bool:
    return text.lower() in MISSING


def to_vector(text: str) -> np.ndarray | None:
    """The numbers of a cell that holds a list of them. Those that NumPy left out as "..." are one infinity."""
    if len(text) < 5 or is_number(text):
        return None
    text = re.sub(r"np\.\w+\(([^)]*)\)", r"\1", text) if "np." in text else text
    if (found := _LIST.fullmatch(text) or _BARE_LIST.fullmatch(text)) is None:
        return None
    try:
        vector = np.array(re.findall(r"[^\s,;|]+", found[1].replace("...", "inf")), float)
    except ValueError:
        return None
    return vector if len(vector) > 1 else None


def is_value(text: str) -> bool:
    return is_number(text) or to_vector(text) is not None


def uses_decimal_comma(cells: Iterable[str], delimiter: str) -> bool:
    """Decided by the cells that can be read one way only. "1,234" alone is settled by semicolons, or refused."""
    cells = list(cells)
    if all(map(_PLAIN.fullmatch, cells)):
        return False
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
    raise Ambiguous(
        f"{doubtful!r} may have a decimal comma or a thousands separator. Pass `decimal=','` or `decimal='.'`",
        "decimal",
        ",.",
    )


def _sample(column: np.ndarray) -> list[str]:
    return [cell for cell in column[:: max(1, len(column) // 200)].tolist() if not is_missing(cell)]


def is_logical(column: np.ndarray) -> bool:
    words = set() if column.dtype.kind == "f" else set(map(str.lower, _sample(column)))
    return bool(words) and words <= set(LOGICAL)


def holds_vectors(column: np.ndarray) -> bool:
    filled = _sample(column)[:9]
    return sum(to_vector(cell) is not None for cell in filled) > 0.6 * len(filled)


def is_numeric(column: np.ndarray) -> bool:
    """Whether a column is meant as numbers, even if a few cells spoil it."""
    if column.dtype.kind == "f":
        return True
    filled = _sample(column)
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
        words = LOGICAL if is_logical(column) else {}
        values = np.array(
            [words.get(cell.lower(), to_number(cell, table.decimal_comma)) for cell in column], float
        )
    bad = np.isnan(values) if infinite else ~np.isfinite(values)
    if missing:
        bad[bad] = [not is_missing(str(cell)) for cell in column[bad]]
    if bad.any():
        cell = str(column[bad.argmax()])
        fault = "has no value" if is_missing(cell) else f"holds {cell!r}, which is no finite number"
        raise InputError(
            f"{table.places[int(bad.argmax())]}: column {name!r} {fault}. "
            "Mend it, or leave the column out with `ignore`."
        )
    return values
