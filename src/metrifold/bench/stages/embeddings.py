"""Compute a method's embeddings on the test seeds, at its winning settings."""

from pathlib import Path

from metrifold.bench.running.outputs import Job, write_outputs
from metrifold.bench.running.runner import Runner


def run(
    job: Job, samples: Path, winners: Path, shared: Path | None, answers: Path | None, output: Path
) -> None:
    runner = Runner(job.procedure, "test", shared=shared, answers=answers)
    write_outputs(job, runner, samples, winners, output, "float64")
