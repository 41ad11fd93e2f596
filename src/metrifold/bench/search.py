"""The search stage: score a method's grid on the validation seeds. A killed search resumes where it was."""

import hashlib
import json
import math
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from metrifold._symbols import resolve
from metrifold.bench.contracts import Sample, Scorer, Settings
from metrifold.bench.metrics import metric
from metrifold.bench.plan import candidates, expand
from metrifold.bench.runner import attempts, describe, skipped_cases
from metrifold.bench.samples import missing_cases, read_sample
from metrifold.bench.store import read_json, write_json

Trial = dict[str, Any]


class _Journal:
    """Finished trials, kept beside the job's output, which Snakemake deletes when the job dies."""

    def __init__(self, output: Path, identity: str) -> None:
        self.path = output.with_name(f"{output.name}.journal.json")
        self.identity = hashlib.sha256(identity.encode()).hexdigest()
        stored = read_json(self.path) if self.path.exists() else {}
        self.done: dict[str, list[Trial]] = stored["done"] if stored.get("identity") == self.identity else {}

    def recall(self, key: Any, compute: Callable[[], list[Trial]]) -> list[Trial]:
        text = json.dumps(key, sort_keys=True)
        if text not in self.done:
            self.done[text] = compute()
            write_json(self.path, {"identity": self.identity, "done": self.done})
        return self.done[text]


def _search_case(spec: dict[str, Any], case: dict[str, Any], samples: Path, journal: _Journal) -> list[Trial]:
    method = spec["method"]

    @cache
    def prepared(seed: int) -> tuple[Sample, Scorer]:
        sample = read_sample(samples, case["key"], "validation", seed)
        return sample, resolve(spec["scorer"])(
            sample, [spec["select_by"]] if spec["select_by"] else case["metrics"], seed
        )

    def run(grid: Sequence[Settings], seed: int) -> list[Trial]:
        sample, score = prepared(seed)
        trials = []
        for setting, attempt in zip(grid, attempts(method, sample.inputs, grid, seed), strict=True):
            trial = {"setting": setting, "seed": seed, "scores": {}, "error": attempt.error}
            try:
                if attempt.output is not None:
                    trial["scores"] = score(attempt.output)
            except Exception as error:
                trial["error"] = describe(error, method["name"])
            trials.append(trial)
        return trials

    def evaluate(grid: Sequence[Settings]) -> list[Trial]:
        trials = []
        for seed in spec["seeds"]:
            trials += journal.recall([case["key"], seed, grid], lambda seed=seed: run(grid, seed))  # type: ignore[misc]
            if len(grid) > 1:
                prepared.cache_clear()
        return trials

    grid = expand(spec["grid"])
    if spec["trials"] is None or spec["trials"] >= len(grid):
        return evaluate(grid)
    return _sample_grid(spec, spec["select_by"] or case["metrics"][0], evaluate)


def _sample_grid(
    spec: dict[str, Any], target: str, evaluate: Callable[[Sequence[Settings]], list[Trial]]
) -> list[Trial]:
    """Optuna's tree-structured Parzen search over the grid's candidate sets, from the grid's first setting."""
    import optuna

    choices = candidates(spec["grid"])
    sampler = optuna.samplers.TPESampler(seed=0, n_startup_trials=max(2, spec["trials"] // 2))
    study = optuna.create_study(
        sampler=sampler, direction="maximize" if metric(target).higher_is_better else "minimize"
    )
    study.enqueue_trial(dict.fromkeys(choices, 0))
    tried: dict[str, list[Trial]] = {}

    def objective(trial: Any) -> float:
        setting = {
            key: values[trial.suggest_categorical(key, range(len(values)))] for key, values in choices.items()
        }
        trials = tried[json.dumps(setting)] = evaluate([setting])
        if len(tried) == spec["trials"]:
            study.stop()
        return sum(each["scores"].get(target, math.nan) for each in trials) / len(trials)

    study.optimize(objective, n_trials=10 * spec["trials"])  # repeats come from the journal and don't count
    return [trial for trials in tried.values() for trial in trials]


def write_trials(spec: dict[str, Any], inputs: list[Path], folder: Path) -> None:
    samples = inputs[0]
    stamps = [(path / "index.json" if path.is_dir() else path).stat().st_mtime_ns for path in inputs]
    journal = _Journal(folder, json.dumps([spec, stamps]))
    skipped = skipped_cases(spec, missing_cases(samples))
    cases = {
        case["key"]: _search_case(spec, case, samples, journal)
        for case in spec["cases"]
        if case["key"] not in skipped
    }
    write_json(folder / "trials.json", {"cases": cases})
    journal.path.unlink(missing_ok=True)
