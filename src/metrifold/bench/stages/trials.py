"""Score a method's grid on the validation seeds. A killed search resumes where it was."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from metrifold.bench.contracts import Arguments, Arrays, Output
from metrifold.bench.model.grids import Grid, Setting
from metrifold.bench.model.metric import SECONDS, Scoring, Target
from metrifold.bench.model.symbol import Symbol
from metrifold.bench.records.samples import INDEX_FILE, read_sample
from metrifold.bench.records.store import write_record
from metrifold.bench.records.trials import TRIALS_FILE, Trial, Trials
from metrifold.bench.running.attempts import Attempt, Procedure
from metrifold.bench.running.devices import claim_device
from metrifold.bench.running.runner import Runner
from metrifold.bench.running.scoring import score
from metrifold.bench.running.search import Journal, sample_grid
from metrifold.bench.running.skipping import Heavy, skipped_cases


@dataclass(frozen=True)
class SearchedCase:
    """`metrics` are those that choose winners. A sampled search follows the `target` alone."""

    key: str
    metrics: tuple[Scoring, ...]
    target: Target


@dataclass(frozen=True)
class Job:
    """Either all `settings` are tried, or there are none, and `limit` settings of the `grid` are sampled.

    `code` is the fingerprint of the rest, which keeps a journal from serving other code.
    """

    procedure: Procedure
    arguments: Symbol
    cases: tuple[SearchedCase, ...]
    heavy: Heavy
    seeds: tuple[int, ...]
    settings: tuple[Setting, ...]
    grid: Grid
    limit: int | None
    code: str = ""


def _search(job: Job, case: SearchedCase, runner: Runner, samples: Path, journal: Journal) -> list[Trial]:
    @cache
    def prepared(seed: int) -> tuple[Arrays, Callable[[Output], Arguments]]:
        sample = read_sample(samples, case.key, "validation", seed)
        return sample.inputs, job.arguments.load()(sample, seed)

    def scored(setting: Setting, seed: int, attempt: Attempt) -> Trial:
        if attempt.output is None:
            return Trial(setting, seed, error=attempt.error)
        scores = score(case.metrics, prepared(seed)[1](attempt.output), job.procedure.name)
        timed = {} if attempt.seconds is None else {SECONDS: attempt.seconds}
        error = next(iter(scores.errors.values()), "")
        return Trial(setting, seed, scores.values | timed, error, tuple(scores.undefined))

    def try_on(grid: Sequence[Setting], seed: int) -> list[Trial]:
        results = runner.attempts(case.key, seed, prepared(seed)[0], grid)
        return [scored(setting, seed, attempt) for setting, attempt in zip(grid, results, strict=True)]

    def evaluate(grid: Sequence[Setting]) -> list[Trial]:
        trials = []
        for seed in job.seeds:
            trials += journal.recall([case.key, seed, grid], partial(try_on, grid, seed))
            if len(grid) > 1:
                prepared.cache_clear()  # only a sampled search comes back to a seed
        return trials

    if job.settings:
        return evaluate(job.settings)
    assert job.limit is not None
    return sample_grid(job.grid, job.limit, case.target, evaluate)


def run(job: Job, samples: Path, shared: Path | None, answers: Path | None, output: Path) -> None:
    runner = Runner(job.procedure, "validation", shared, answers)
    made = [samples / INDEX_FILE, *filter(None, [shared, answers])]
    journal = Journal(output, [job, [path.stat().st_mtime_ns for path in made]])
    skipped = skipped_cases(samples, job.heavy, claim_device(job.procedure.device))
    cases = {
        case.key: _search(job, case, runner, samples, journal)
        for case in job.cases
        if case.key not in skipped
    }
    write_record(output / TRIALS_FILE, Trials(cases))
    journal.path.unlink(missing_ok=True)
