"""The rows of scores.csv and claims.csv, and their files."""

import csv
import io
from collections.abc import Iterable, Sequence
from dataclasses import astuple, dataclass, fields
from pathlib import Path
from typing import Any

from metrifold._files import write_text

VERDICTS = ("reproduced", "better", "worse", "not comparable", "no data", "not run", "failed", "new")
CLAIM_COLUMNS = ("paper", "claim", "measure", "value", "holds")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "'")


@dataclass
class Cell:
    paper: str
    table: str
    dataset: str
    setting: str
    method: str
    metric: str
    mean: float | None = None
    std: float | None = None
    n: int = 0
    published: float | None = None
    published_std: float | None = None
    verdict: str = "new"
    note: str = ""

    @property
    def key(self) -> tuple[str, ...]:
        return self.paper, self.table, self.dataset, self.setting, self.method, self.metric

    def add_note(self, note: str) -> None:
        if note not in self.note:
            self.note = f"{self.note}; {note}" if self.note else note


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
        return [
            {key: value.removeprefix("'") for key, value in row.items()} for row in csv.DictReader(stream)
        ]


def write_cells(path: Path, cells: Iterable[Cell]) -> None:
    write_text(path, csv_text([field.name for field in fields(Cell)], map(astuple, cells)))


def read_cells(path: Path) -> list[Cell]:
    """Read scores.csv, a table's CSV, or a file of published values."""
    cells = []
    for row in read_rows(path):
        values: dict[str, Any] = dict(row, n=int(row.get("n") or 0))
        for name in ("mean", "std", "published", "published_std"):
            values[name] = float(row[name]) if row.get(name) else None
        cells.append(Cell(**values))
    return cells


def write_claims(path: Path, claims: Iterable[dict[str, Any]]) -> None:
    rows = (
        [float(c[k]) if k == "value" and c[k] not in ("", None) else c[k] for k in CLAIM_COLUMNS]
        for c in claims
    )
    write_text(path, csv_text(CLAIM_COLUMNS, rows))
