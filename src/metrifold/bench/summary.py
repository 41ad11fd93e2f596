"""The last stage: scores.csv, claims.csv, and the count of verdicts."""

from collections import Counter
from pathlib import Path
from typing import Any

from metrifold._files import write_text
from metrifold.bench.cells import VERDICTS, Cell, read_cells, read_rows, write_cells, write_claims


def verdict_counts(cells: list[Cell]) -> dict[str, dict[str, int]]:
    counts = Counter((cell.paper, cell.verdict) for cell in cells)
    papers = dict.fromkeys(cell.paper for cell in cells)
    return {paper: {verdict: counts[paper, verdict] for verdict in VERDICTS} for paper in papers}


def collect(spec: dict[str, Any], inputs: list[Path], output: Path) -> None:
    claims = [claim for path in inputs if path.parent.name == "claims" for claim in read_rows(path)]
    write_claims(output.with_name("claims.csv"), claims)
    write_cells(
        output, [cell for path in inputs if path.parent.name == "tables" for cell in read_cells(path)]
    )


def summarise(spec: dict[str, Any], inputs: list[Path], output: Path) -> None:
    """Print the verdicts. A failed cell fails this job, and so the run, after all else is built."""
    cells = [
        cell
        for path in inputs
        if path.parent.name == "tables" and path.suffix == ".csv"
        for cell in read_cells(path)
    ]
    lines = [
        f"{paper}: " + ", ".join(f"{count} {verdict}" for verdict, count in counts.items() if count)
        for paper, counts in verdict_counts(cells).items()
    ]
    failures = list(dict.fromkeys(f"FAILED {cell.note}" for cell in cells if cell.verdict == "failed"))
    text = "\n".join([*lines, *failures[:20], spec["closing"]])
    print(text)
    if failures:
        raise SystemExit(1)
    write_text(output, text + "\n")
