"""All that the workflow needs of Snakemake beyond its public interface.

It is known to hold for the versions that pyproject.toml allows. If one of these internals has changed, its
function warns and does nothing, and the run goes on without that convenience.
"""

import os
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import wraps
from typing import Any

_DEFAULT_RATE_LIMIT = (100, 1)  # jobs, seconds


@contextmanager
def _or_do_without(convenience: str) -> Iterator[None]:
    try:
        yield
    except (AttributeError, TypeError) as error:
        warnings.warn(f"With this version of Snakemake, {convenience} ({error}).", stacklevel=1)


@dataclass(frozen=True)
class PendingJob:
    """A job's input and output `files`, and its benchmark file."""

    files: tuple[str, ...]
    benchmark: str | None


def pending_jobs(workflow: Any) -> list[PendingJob]:
    """The jobs that this run is about to start. `onstart` is told nothing of them."""
    with _or_do_without("a run can't estimate its length"):
        return [
            PendingJob(
                tuple(map(str, [*job.input, *job.output])), str(job.benchmark) if job.benchmark else None
            )
            for job in workflow.dag.needrun_jobs()
        ]
    return []


def core_count(workflow: Any) -> int:
    """The public `workflow.cores` raises an error on a cluster, where there is no such number."""
    with _or_do_without("the estimate of a run's length is for one core"):
        return workflow.resource_settings.cores or 1
    return 1


def on_cluster(workflow: Any) -> bool:
    """Whether the jobs are submitted to other machines, or this process is such a job."""
    with _or_do_without("cells skipped for want of a GPU need --forcerun to run on a cluster"):
        return workflow.remote_exec or workflow.non_local_exec
    return False


def lift_default_rate_limit(workflow: Any) -> None:
    """Under a limit, each finished job leaves a timer that wakes the scheduler every second until the run ends.

    A few hundred of them take a third of a core. Local jobs need no limit, and no flag lifts the default one.
    """
    with _or_do_without("the scheduler may take more CPU time"):
        limiter = workflow.scheduler.job_rate_limiter
        if workflow.local_exec and limiter and (limiter.max_jobs, limiter.timespan) == _DEFAULT_RATE_LIMIT:
            workflow.scheduler.job_rate_limiter = None


def _making_folders(action: Callable[..., Any], places: list[int]) -> Callable[..., Any]:
    @wraps(action)
    def run(input: Any, output: Any, *others: Any, **named: Any) -> Any:
        for place in places:
            os.makedirs(output[place], exist_ok=True)
        return action(input, output, *others, **named)

    return run


def make_output_folders(workflow: Any, parent: str) -> None:
    """Have the outputs under `parent` exist, as folders, when their rules start. Snakemake doesn't make them."""
    with _or_do_without("a method's rule must make its output folder itself"):
        for rule in workflow.rules:
            if places := [place for place, output in enumerate(rule.output) if output.startswith(parent)]:
                rule.run_func = _making_folders(rule.run_func, places)
