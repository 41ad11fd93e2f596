"""Write a role's samples as the files that users' rules read. They hold no truth."""

import zlib
from dataclasses import dataclass
from pathlib import Path

from metrifold.bench.model.method import Format
from metrifold.bench.model.study import Role
from metrifold.bench.records.exchange import write_inputs
from metrifold.bench.records.handover import CallInputs
from metrifold.bench.records.samples import INDEX_FILE, file_stem, missing_cases, read_sample
from metrifold.bench.records.store import write_record


@dataclass(frozen=True)
class Job:
    cases: tuple[str, ...]
    role: Role
    seeds: tuple[int, ...]
    format: Format


def _named_by_content(path: Path) -> Path:
    """Snakemake judges a table of calls by its content, which must therefore change when a sample does."""
    return path.rename(path.with_stem(f"{path.stem}-{zlib.crc32(path.read_bytes()):08x}"))


def run(job: Job, samples: Path, output: Path) -> None:
    missing = missing_cases(samples)
    output.mkdir(parents=True, exist_ok=True)
    written = {}
    for case in (case for case in job.cases if case not in missing):
        for seed in job.seeds:
            stem = file_stem(case, job.role, seed)
            values = write_inputs(
                read_sample(samples, case, job.role, seed).inputs, output / stem, job.format
            )
            written[stem] = {
                column: str(_named_by_content(value) if isinstance(value, Path) else value)
                for column, value in values.items()
            }
    write_record(output / INDEX_FILE, CallInputs(written))
