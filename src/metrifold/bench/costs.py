"""What each job cost in the accepted runs, for cluster requests and for the estimate of a run's length."""

from collections.abc import Iterable
from pathlib import Path

from metrifold._files import write_text
from metrifold.bench.cells import csv_text, read_rows

Costs = dict[str, tuple[float, float]]  # a benchmark file's name under benchmarks/ -> (seconds, MB)
_UNMEASURED = (1800.0, 3000.0)


def part_of(job: str) -> str:
    """The study or experiment that a job belongs to."""
    return job.partition("/")[2].partition("/")[0]


def read_costs(path: Path) -> Costs:
    return {row["job"]: (float(row["seconds"]), float(row["megabytes"])) for row in read_rows(path)}


def write_costs(path: Path, costs: Costs) -> None:
    write_text(path, csv_text(("job", "seconds", "megabytes"), ((job, *costs[job]) for job in sorted(costs))))


def measured_costs(folder: Path) -> Costs:
    """From Snakemake's benchmark files. A job uses one core, so CPU time is its length on an idle machine."""
    costs = {}
    for path in folder.rglob("*.tsv"):
        row = dict(zip(*(line.split("\t") for line in path.read_text().splitlines()[:2]), strict=True))
        wall, load, memory = (
            float(row[key]) if row[key][0].isdigit() else 0.0 for key in ("s", "mean_load", "max_rss")
        )
        # CPU time is sampled only now and then; the mean load extends it to the whole job.
        seconds = wall * min(1, load / 100) if wall > 5 and load else wall
        costs[path.relative_to(folder).with_suffix("").as_posix()] = (round(seconds, 1), float(round(memory)))
    return costs


def megabytes(costs: Costs, job: str, attempt: int) -> int:
    # Memory is sampled too, and can miss a peak.
    return int((1000 + 1.5 * costs.get(job, _UNMEASURED)[1]) * attempt)


def minutes(costs: Costs, job: str, attempt: int) -> int:
    return int((5 + 3 * costs.get(job, _UNMEASURED)[0] / 60) * 2 ** (attempt - 1))


def forecast(costs: Costs, jobs: Iterable[str], cores: int) -> str:
    seconds = [costs[job][0] if job in costs else None for job in jobs]
    known = [each for each in seconds if each is not None]
    total = max(sum(known) / cores, max(known, default=0))
    unknown = f", plus {len(seconds) - len(known)} jobs never measured" if len(known) < len(seconds) else ""
    return f"{len(seconds)} jobs to run: about {max(1, round(total / 60))} min on {cores} cores{unknown}."
