"""The rows of claims.csv."""

from collections.abc import Iterable
from dataclasses import astuple, dataclass, fields
from pathlib import Path

from metrifold._files import write_text
from metrifold.bench.records.rows import csv_text, read_rows


@dataclass(frozen=True)
class ClaimRow:
    """`holds` is "yes", "no" or "no data"."""

    paper: str
    claim: str
    measure: str
    value: float | None
    holds: str


def write_claims(path: Path, claims: Iterable[ClaimRow]) -> None:
    write_text(path, csv_text([field.name for field in fields(ClaimRow)], map(astuple, claims)))


def read_claims(path: Path) -> list[ClaimRow]:
    """A file's claims; none if it doesn't exist."""
    return [
        ClaimRow(
            row["paper"],
            row["claim"],
            row["measure"],
            float(row["value"]) if row["value"] else None,
            row["holds"],
        )
        for row in read_rows(path)
    ]
