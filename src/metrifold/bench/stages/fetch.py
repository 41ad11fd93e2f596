"""Find or download a real data set, or record how to supply it."""

from dataclasses import dataclass
from pathlib import Path

from metrifold.bench.records.data_status import DataStatus, file_signature
from metrifold.bench.records.store import write_record
from metrifold.datasets.catalogue import locate
from metrifold.datasets.fetch import NoData


@dataclass(frozen=True)
class Job:
    """`token` and `checksums` are here to rerun the job when the files at hand, or those pinned, change."""

    dataset: str
    token: str
    checksums: tuple[str | None, ...]


def run(job: Job, output: Path) -> None:
    reason = ""
    try:
        locate(job.dataset)
    except NoData as error:
        reason = str(error)
    write_record(output, DataStatus(job.dataset, job.token, reason, file_signature(job.dataset)))
