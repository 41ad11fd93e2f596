"""Count the verdicts. A failed cell fails this job, and so the run, after all else is built."""

from dataclasses import dataclass
from pathlib import Path

from metrifold._files import write_text
from metrifold.bench.judging.evidence import agreeing
from metrifold.bench.records.cells import read_cells, verdict_counts

_MOST_FAILURES = 20


@dataclass(frozen=True)
class Job:
    closing: str


def run(job: Job, tables: list[Path], output: Path) -> None:
    cells = [cell for path in tables for cell in read_cells(path)]
    lines = []
    for paper, counts in verdict_counts(cells).items():
        line = f"{paper}: " + ", ".join(f"{count} {verdict}" for verdict, count in counts.items() if count)
        if graded := [cell for cell in cells if cell.paper == paper and cell.evidence]:
            line += f"; of the distinct, informative cells, {agreeing(graded)} agree"
        lines.append(line)
    failures = list(dict.fromkeys(f"FAILED {cell.note}" for cell in cells if cell.verdict == "failed"))
    text = "\n".join([*lines, *failures[:_MOST_FAILURES], job.closing])
    print(text)
    if failures:
        raise SystemExit(1)
    write_text(output, text + "\n")
