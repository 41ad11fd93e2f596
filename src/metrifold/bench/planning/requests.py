"""What each job asks a cluster for: memory and time from the accepted run's costs, and perhaps a GPU."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from metrifold.bench.records.costs import Cost, Costs, read_costs

_UNMEASURED = Cost(seconds=4700, megabytes=10_000)  # which asks for four hours and 16 GB

Resources = dict[str, Callable[..., Any]]


@dataclass(frozen=True)
class Site:
    """The configuration's `slurm:`, which workflow/profiles/slurm/site.yaml explains."""

    gpu_model: str | None = None
    gpu_partition: str | None = None
    partition: str | None = None
    gpus: bool = True
    gres: str | None = None
    account: str | int | None = None
    qos: str | None = None
    gpu_qos: str | None = None
    constraint: str | None = None
    gpu_constraint: str | None = None

    def __post_init__(self) -> None:
        if "-" in (request := self.gres or self.gpu_model or ""):
            raise ValueError(
                f"Snakemake's Slurm plugin refuses the '-' in {request!r}. Under `slurm:`, set `gres: gpu:1`, "
                "and choose the card by `gpu_constraint` or `gpu_partition`."
            )

    @property
    def gpu_request(self) -> str:
        """What a job that wants a GPU asks for, in words; empty if the cluster has none."""
        return (
            f"{self.gres or self.gpu_model} {self.gpu_partition} {self.gpu_constraint}" if self.gpus else ""
        )

    def resources(self, with_gpu: bool) -> dict[str, object]:
        """By the names of Snakemake's Slurm plugin, which takes either `gres` or `gpu`, and never both."""
        with_gpu = with_gpu and self.gpus
        by_model = with_gpu and not self.gres

        def either(for_gpus: str | None, for_all: str | None) -> str | None:
            return for_gpus if with_gpu and for_gpus else for_all

        return {
            "gpu": 1 if by_model else None,
            "gpu_model": self.gpu_model if by_model else None,
            "gres": either(self.gres, None),
            "slurm_account": None if self.account is None else str(self.account),
            "slurm_partition": either(self.gpu_partition, self.partition),
            "qos": either(self.gpu_qos, self.qos),
            "constraint": either(self.gpu_constraint, self.constraint),
        }


@dataclass(frozen=True)
class Requests:
    costs: Costs
    site: Site

    def _cost(self, job: str) -> Cost:
        cost = self.costs.get(job, _UNMEASURED)
        return _UNMEASURED if cost.is_partial else cost

    def megabytes(self, job: str, attempt: int) -> int:
        # Memory was sampled, and a sample can miss a peak.
        return int((1000 + 1.5 * self._cost(job).megabytes) * attempt)

    def minutes(self, job: str, attempt: int) -> int:
        return int((5 + 3 * self._cost(job).seconds / 60) * 2 ** (attempt - 1))

    def measured(self, job: str) -> Resources:
        """A rule's `resources`. `job` is the name of its benchmark file, with wildcards."""
        return self.of_method(job, lambda wildcards: False)

    def of_method(self, job: str, wants_gpu: Callable[[Any], bool]) -> Resources:
        """As `measured`, with one GPU for the jobs whose wildcards want it."""

        def of_site(name: str) -> Callable[[Any], object]:
            return lambda wildcards: self.site.resources(wants_gpu(wildcards))[name]

        return {
            "mem_mb": lambda wildcards, attempt: self.megabytes(job.format(**wildcards), attempt),
            "runtime": lambda wildcards, attempt: self.minutes(job.format(**wildcards), attempt),
            **{name: of_site(name) for name in self.site.resources(False)},
        }


def read_requests(config: Mapping[str, Any], home: Path) -> Requests:
    """From the shipped reference of the configuration's budget."""
    return Requests(
        read_costs(home / "results/reference" / config["budget"] / "costs.csv"), Site(**config["slurm"])
    )
