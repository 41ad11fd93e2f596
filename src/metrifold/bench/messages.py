"""What a run says when it starts and when it ends."""

from pathlib import Path
from typing import Any

from metrifold.bench.costs import Costs, forecast
from metrifold.bench.job import STOPPED
from metrifold.datasets.catalogue import catalogue, local_files, sources


def opening(jobs: list[Any], costs: Costs, cores: int | None) -> str:
    """The real data that Snakemake's `jobs` lack, and how long they should take."""
    used = {
        Path(file).stem
        for job in jobs
        for file in [*job.input, *job.output]
        if Path(file).parent.name == "data"
    }
    missing = [name for name in catalogue() if name in used and local_files(name) is None]
    groups = {
        "Data not on this machine, downloaded if possible": [
            name for name in missing if sources(name)[-1][1][0].url
        ],
        "Data that you must supply (docs/data.md)": [
            name for name in missing if not sources(name)[-1][1][0].url
        ],
    }
    lines = [f"{title}: {', '.join(names)}." for title, names in groups.items() if names]
    keys = [
        str(job.benchmark).rpartition("/benchmarks/")[2].removesuffix(".tsv") for job in jobs if job.benchmark
    ]
    return "\n".join([*lines, forecast(costs, keys, cores or 1)])


def closing(results: Path, started: float) -> str:
    """This run's verdict counts, and the last word of each job that raised an error."""
    lines = []
    for log in sorted(results.glob("logs/**/*.log")):
        if log.stat().st_mtime < started:
            continue
        text = log.read_text(errors="replace").strip()
        if log.parent.name == "summary":
            lines.append(text)
        elif STOPPED in text:
            lines.append(f"{log}: {text.rpartition(STOPPED)[2]}")
    return "\n".join(lines)
