"""The selection stage: for each case and metric, the setting with the best validation mean."""

import json
import math
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from metrifold.bench.metrics import metric
from metrifold.bench.store import read_json, write_json

_TIE = 5e-4  # of a score, and so below the last digit that a table prints


def best_setting(trials: list[dict[str, Any]], target: str, favoured: Sequence[Any] = ()) -> dict[str, Any]:
    """A setting that failed on any seed can't win. Ties go to a `favoured` setting, or else the earlier one."""
    scores = defaultdict(list)
    for trial in trials:
        scores[json.dumps(trial["setting"])].append(trial["scores"].get(target, math.nan))
    means = {setting: sum(values) / len(values) for setting, values in scores.items()}
    means = {setting: mean for setting, mean in means.items() if math.isfinite(mean)}
    if not means:
        return {
            "error": next(
                (trial["error"] for trial in trials if trial["error"]), f"no setting has a {target}"
            )
        }
    winner = (max if metric(target).higher_is_better else min)(means, key=means.__getitem__)
    tied = [each for each in means if math.isclose(means[each], means[winner], rel_tol=_TIE)]
    winner = next((each for each in tied if json.loads(each) in favoured), winner)
    return {"setting": json.loads(winner), "score": float(f"{means[winner]:.6g}")}


def best_settings(trials: list[dict[str, Any]], targets: Sequence[str]) -> dict[str, dict[str, Any]]:
    """Each target's winner. An earlier target's winner takes a tie, which spares a test run."""
    winners: dict[str, dict[str, Any]] = {}
    for target in targets:
        winners[target] = best_setting(trials, target, [each.get("setting") for each in winners.values()])
    return winners


def write_selection(spec: dict[str, Any], inputs: list[Path], output: Path) -> None:
    """Join the winners known beforehand with those of this run's search, if there was one."""
    winners = dict(spec["known"])
    for folder in inputs:
        for key, trials in read_json(folder / "trials.json")["cases"].items():
            winners[key] = best_settings(trials, spec["targets"][key])
    write_json(output, {"winners": winners})
