"""What each job cost in the accepted runs. A job is named as its benchmark file is, "scores/clusters/umap"."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from metrifold._files import write_text
from metrifold.bench.records.rows import csv_text, read_rows


@dataclass(frozen=True)
class Cost:
    """A job `is_partial` if it was spared some of its work, and so may cost far more on another machine."""

    seconds: float
    megabytes: float
    is_partial: bool = False


Costs = Mapping[str, Cost]


def part_of(job: str) -> str:
    """The study or experiment that a job belongs to."""
    return job.partition("/")[2].partition("/")[0]


def read_costs(path: Path) -> dict[str, Cost]:
    return {
        row["job"]: Cost(float(row["seconds"]), float(row["megabytes"]), bool(row.get("partial")))
        for row in read_rows(path)
    }


def write_costs(path: Path, costs: Costs) -> None:
    rows = (
        (job, each.seconds, each.megabytes, "yes" * each.is_partial) for job, each in sorted(costs.items())
    )
    write_text(path, csv_text(("job", "seconds", "megabytes", "partial"), rows))


def _measured(path: Path) -> Cost:
    header, values = (line.split("\t") for line in path.read_text().splitlines()[:2])
    row = dict(zip(header, values, strict=True))
    # Snakemake samples CPU time only every 30 seconds, so its `cpu_time` and `mean_load` would be too low.
    seconds, memory = (float(row[key]) if row[key][0].isdigit() else 0.0 for key in ("s", "max_rss"))
    return Cost(round(seconds, 1), float(round(memory)))


def measured_costs(folder: Path) -> dict[str, Cost]:
    """From Snakemake's benchmark files. A job uses one core, and its seconds are those of the wall clock."""
    files = folder.rglob("*.tsv")
    return {path.relative_to(folder).with_suffix("").as_posix(): _measured(path) for path in files}
