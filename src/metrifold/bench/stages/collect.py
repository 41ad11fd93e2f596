"""Join all tables into scores.csv, and all claims into claims.csv."""

from pathlib import Path

from metrifold.bench.records.cells import read_cells, write_cells
from metrifold.bench.records.claims import read_claims, write_claims


def run(tables: list[Path], claims: list[Path], all_scores: Path, all_claims: Path) -> None:
    write_claims(all_claims, [claim for path in claims for claim in read_claims(path)])
    write_cells(all_scores, [cell for path in tables for cell in read_cells(path)])
