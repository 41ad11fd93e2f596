"""What each job asks a cluster for: memory and time from the accepted run's costs, and perhaps a GPU."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from metrifold.bench.records.costs import Cost, Costs, read_costs

_UNMEASURED = Cost(seconds=1800, megabytes=3000)

Resources = dict[str, Callable[..., Any]]


@dataclass(frozen=True)
class Site:
    """The configuration's `slurm:`. None leaves the choice to Slurm."""

    gpu_model: str | None = None
    gpu_partition: str | None = None
    partition: str | None = None


@dataclass(frozen=True)
class Requests:
    costs: Costs
    site: Site

    def megabytes(self, job: str, attempt: int) -> int:
        # Memory was sampled, and a sample can miss a peak.
        return int((1000 + 1.5 * self.costs.get(job, _UNMEASURED).megabytes) * attempt)

    def minutes(self, job: str, attempt: int) -> int:
        return int((5 + 3 * self.costs.get(job, _UNMEASURED).seconds / 60) * 2 ** (attempt - 1))

    def measured(self, job: str) -> Resources:
        """A rule's `resources`. `job` is the name of its benchmark file, with wildcards."""
        return {
            "mem_mb": lambda wildcards, attempt: self.megabytes(job.format(**wildcards), attempt),
            "runtime": lambda wildcards, attempt: self.minutes(job.format(**wildcards), attempt),
        }

    def of_method(self, job: str, wants_gpu: Callable[[Any], bool]) -> Resources:
        """As `measured`, with one GPU for the jobs whose wildcards want it."""

        def choose(with_gpu: object, without: object = None) -> Callable[[Any], object]:
            return lambda wildcards: with_gpu if wants_gpu(wildcards) else without

        return {
            **self.measured(job),
            "gpu": choose(1),
            "gpu_model": choose(self.site.gpu_model),
            "slurm_partition": choose(self.site.gpu_partition or self.site.partition, self.site.partition),
        }


def read_requests(config: Mapping[str, Any], home: Path) -> Requests:
    """From the shipped reference of the configuration's budget."""
    return Requests(
        read_costs(home / "results/reference" / config["budget"] / "costs.csv"), Site(**config["slurm"])
    )
