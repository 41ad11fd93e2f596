"""All that the workflow needs of Snakemake beyond its public interface.

It is known to hold for the versions that pyproject.toml allows. If one of these internals has changed, its
function warns and does nothing, and the run goes on without that convenience.
"""

import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial, wraps
from pathlib import Path
from typing import Any

from metrifold.bench._confinement.rules import run_watched
from metrifold.bench.model.settings import Overrides

_DEFAULT_RATE_LIMIT = (100, 1)  # jobs, seconds


@contextmanager
def _or_do_without(convenience: str) -> Iterator[None]:
    try:
        yield
    except (AttributeError, TypeError) as error:
        warnings.warn(f"With this version of Snakemake, {convenience} ({error}).", stacklevel=1)


def given_settings(workflow: Any, config: Mapping[str, Any]) -> Overrides:
    """The command line's settings, or those that a workflow gave its module. `config` has them merged already."""
    with _or_do_without("`metrifold check` can't see an edit to a --configfile"):
        if workflow.modifier.parent_modifier is None:
            given = workflow.config_settings
            return Overrides(tuple(map(str, given.configfiles)), dict(given.config))
    return Overrides(values=dict(config))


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


def ration_cards(workflow: Any, count: int) -> None:
    """Snakemake shares out a resource only if it knows the total. The user's `--resources gpu=N` goes first."""
    with _or_do_without("local jobs may crowd one GPU, unless you pass --resources gpu=1"):
        if count and not on_cluster(workflow) and "gpu" not in workflow.global_resources:
            workflow.global_resources["gpu"] = count


def lift_default_rate_limit(workflow: Any) -> None:
    """Under a limit, each finished job leaves a timer that wakes the scheduler every second until the run ends.

    A few hundred of them take a third of a core. Local jobs need no limit, and no flag lifts the default one.
    """
    with _or_do_without("the scheduler may take more CPU time"):
        limiter = workflow.scheduler.job_rate_limiter
        if workflow.local_exec and limiter and (limiter.max_jobs, limiter.timespan) == _DEFAULT_RATE_LIMIT:
            workflow.scheduler.job_rate_limiter = None


def _watched(workflow: Any, action: Callable[..., Any], place: int, timeout: float) -> Callable[..., Any]:
    @wraps(action)
    def run(input: Any, output: Any, *others: Any, **named: Any) -> None:
        is_alone = getattr(workflow, "subprocess_exec", False)  # as a `run:` rule is
        run_watched(partial(action, input, output, *others, **named), Path(output[place]), timeout, is_alone)

    return run


def watch_users_rules(workflow: Any, parent: str, timeout: float) -> None:
    """Hold to the `timeout` each rule with an output under `parent`, and make that folder, as Snakemake doesn't."""
    with _or_do_without("a method's rule must make its output folder itself, and has no timeout"):
        for rule in workflow.rules:
            for place, output in enumerate(rule.output):
                if output.startswith(parent):
                    rule.run_func = _watched(workflow, rule.run_func, place, timeout)
