"""Answer the link queries of the test seeds, at a method's winning settings."""

from pathlib import Path

from metrifold.bench.running.outputs import Job, write_outputs
from metrifold.bench.running.runner import Runner


def run(job: Job, samples: Path, winners: Path, answers: Path | None, output: Path) -> None:
    runner = Runner(job.procedure, "test", answers=answers)
    write_outputs(job, runner, samples, winners, output, "float64")
