"""How a rule hands a job to its stage."""

import json
import shlex
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from metrifold.bench.model.symbol import Symbol
from metrifold.bench.records.fingerprints import fingerprint
from metrifold.bench.records.store import plain
from metrifold.datasets.catalogue import sources

_STAGES = "metrifold.bench.stages"
# Snakemake holds OpenMP and BLAS to a rule's threads, but neither numba nor Rust's Rayon.
_THREADS = "NUMBA_NUM_THREADS={threads} RAYON_NUM_THREADS={threads}"
_PROGRAM = f"{_THREADS} {shlex.quote(sys.executable)} -m {_STAGES}"
_TO_LOG = "> {log:q} 2>&1"

# The shell command of a user's rule for a `command=`. Its `params.spec` lists the stage, the job and the inputs.
# It begins with a program, so that `nice` or `timeout` can be put before it.
JOB = f"env {_PROGRAM} {{params.spec:q}} --output {{output:q}} {_TO_LOG}"


def run_stage(stage: str, *flags: str) -> str:
    """The shell command that calls `bench.stages.<stage>.run` with `params.job` and these files."""
    return " ".join([_PROGRAM, stage, "--job {params.job:q}", *flags, _TO_LOG])


def by_wildcards(function: Callable[..., Any], **fixed: str) -> Callable[[Any], Any]:
    """A function for a rule's directive, which calls `function` with the job's wildcards by name."""
    return lambda wildcards: function(**fixed, **dict(wildcards.items()))


def as_inputs(files: Iterable[str]) -> list[str]:
    """A user's files, but for those in whose name Snakemake would see a wildcard. Jobs hold the digests of all."""
    return [file for file in files if "{" not in file]


def _symbols(value: Any) -> Iterator[Symbol]:
    if isinstance(value, Symbol):
        yield value
    elif is_dataclass(value):
        for field in fields(value):
            yield from _symbols(getattr(value, field.name))
    elif isinstance(value, Mapping | list | tuple):
        for each in value.values() if isinstance(value, Mapping) else value:
            yield from _symbols(each)


def code_of(stage: str, job: Any) -> str:
    """The fingerprint of a stage, and of every function that its job names."""
    return fingerprint(frozenset([Symbol(f"{_STAGES}.{stage}", "run"), *_symbols(job)]))


def encode(stage: str, job: Any = None) -> str:
    """A job as its rule's parameter. Snakemake reruns it when this text changes, and so when its code does."""
    return json.dumps({"code": code_of(stage, job), "job": plain(job)})


def readers_of(datasets: list[str] | tuple[str, ...]) -> tuple[Symbol, ...]:
    """The functions that may read these real data sets."""
    return tuple(Symbol(*reader.split(":")) for name in datasets for reader, _ in sources(name))
