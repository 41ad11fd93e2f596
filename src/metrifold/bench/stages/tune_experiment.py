"""Run an experiment's search, and store its choices in `config/tuned/`."""

from dataclasses import dataclass
from pathlib import Path

from metrifold._files import write_text
from metrifold.bench.contracts import Settings
from metrifold.bench.model.symbol import Symbol
from metrifold.bench.records.provenance import commit
from metrifold.bench.records.winners import write_choices


@dataclass(frozen=True)
class Job:
    search: Symbol
    settings: Settings
    file: str


def run(job: Job, output: Path) -> None:
    write_choices(Path(job.file), job.settings, job.search.load()(job.settings), commit())
    write_text(output, job.file + "\n")
