"""The inputs and the job of the rules that fetch data and draw samples."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from metrifold.bench.model.benchmark import Benchmark
from metrifold.bench.model.study import OwnData
from metrifold.bench.model.symbol import Symbol
from metrifold.bench.model.tasks import TASKS
from metrifold.bench.planning.jobs import as_inputs, encode, readers_of
from metrifold.bench.planning.paths import Paths
from metrifold.bench.records.data_status import DataStatus, file_signature
from metrifold.bench.records.installed import file_digest
from metrifold.bench.records.store import read_record
from metrifold.bench.stages import fetch, samples
from metrifold.datasets.catalogue import catalogue, sources
from metrifold.datasets.fetch import forget_unreachable_hosts

_OWN_READER = Symbol("metrifold.bench.tasks.own_data", "read_own_data")


_forget_once = cache(forget_unreachable_hosts)


def _rerun_token(dataset: str, status_file: Path) -> str:
    """Changes when the set's files appear or change, unless the rule's own download brought them.

    A failed download is left to `metrifold fetch`, so that planning never waits for a host.
    """
    signature = file_signature(dataset)
    if not status_file.exists():
        _forget_once()
        return signature
    status = read_record(status_file, DataStatus)
    if status.signature != signature:
        return f"{signature} after {status_file.stat().st_mtime_ns}"
    return status.token


def pinned_checksums(dataset: str) -> tuple[str | None, ...]:
    return tuple(file.sha256 or file.git_blob for _, files in sources(dataset) for file in files)


@dataclass(frozen=True)
class DataJobs:
    benchmark: Benchmark
    paths: Paths

    def fetch(self, dataset: str) -> str:
        token = _rerun_token(dataset, Path(self.paths.status(dataset)))
        return encode("fetch", fetch.Job(dataset, token, pinned_checksums(dataset)))

    def _used(self, study: str, among: Mapping[str, object]) -> list[str]:
        read = (case.draw.dataset for case in self.benchmark.studies[study].cases)
        return list(dict.fromkeys(name for name in read if name and name in among))

    def _own_data(self, study: str) -> tuple[OwnData, ...]:
        return tuple(self.benchmark.own_data[name] for name in self._used(study, self.benchmark.own_data))

    def real_data(self, study: str) -> list[str]:
        return self._used(study, catalogue())

    def statuses(self, study: str) -> list[str]:
        return [self.paths.status(name) for name in self.real_data(study)]

    def own_files(self, study: str) -> list[str]:
        return as_inputs(self._own_files(study))

    def _own_files(self, study: str) -> list[str]:
        """A folder counts by its files, since an edit to one leaves the folder's own date as it was."""
        paths = [Path(file) for data in self._own_data(study) for file in data.files]
        found = (each for path in paths for each in (path, *sorted(path.rglob("*"))))
        return [str(path) for path in found if path.is_file()]

    def samples(self, study: str) -> str:
        entry = self.benchmark.studies[study]
        own_data = self._own_data(study)
        job = samples.Job(
            draws={case.key: case.draw for case in entry.cases},
            seeds=entry.seeds,
            prepare=TASKS[entry.task].prepare,
            readers=readers_of(self.real_data(study)),
            own_data=own_data,
            own_reader=_OWN_READER if own_data else None,
            own_digests=tuple(file_digest(Path(file)) for file in self._own_files(study)),
        )
        return encode("samples", job)
