"""What a long search needs: a journal to resume from, and a sampler for a grid too large to try whole."""

import hashlib
import json
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from metrifold.bench.model.grids import Grid, Setting, candidates
from metrifold.bench.model.metric import Target
from metrifold.bench.records.store import plain, read_record, write_record
from metrifold.bench.records.trials import Trial


@dataclass(frozen=True)
class _Pages:
    identity: str
    done: dict[str, list[Trial]]


class Journal:
    """Finished trials, kept beside the job's output, which Snakemake deletes when the job dies.

    They are recalled only by a job with the same `identity`.
    """

    def __init__(self, output: Path, identity: Any) -> None:
        self.path = output.with_name(f"{output.name}.journal.json")
        self._pages = _Pages(hashlib.sha256(json.dumps(plain(identity)).encode()).hexdigest(), {})
        if self.path.exists() and (stored := read_record(self.path, _Pages)).identity == self._pages.identity:
            self._pages = stored

    def recall(self, key: Any, compute: Callable[[], list[Trial]]) -> list[Trial]:
        text = json.dumps(key, sort_keys=True)
        if text not in self._pages.done:
            self._pages.done[text] = compute()
            write_record(self.path, self._pages)
        return self._pages.done[text]


def sample_grid(
    grid: Grid, limit: int, target: Target, evaluate: Callable[[Sequence[Setting]], list[Trial]]
) -> list[Trial]:
    """Optuna's tree-structured Parzen search over `limit` of a grid's settings, from its first one."""
    import optuna

    choices = candidates(grid)
    sampler = optuna.samplers.TPESampler(seed=0, n_startup_trials=max(2, limit // 2))
    study = optuna.create_study(
        sampler=sampler, direction="maximize" if target.higher_is_better else "minimize"
    )
    study.enqueue_trial(dict.fromkeys(choices, 0))
    tried: dict[str, list[Trial]] = {}

    def objective(proposal: Any) -> float:
        setting = {
            key: values[proposal.suggest_categorical(key, range(len(values)))]
            for key, values in choices.items()
        }
        trials = evaluate([setting])
        tried[json.dumps(setting)] = trials
        if len(tried) == limit:
            study.stop()
        return sum(each.scores.get(target.name, math.nan) for each in trials) / len(trials)

    study.optimize(objective, n_trials=10 * limit)  # repeats come from the journal and don't count
    return [trial for trials in tried.values() for trial in trials]
