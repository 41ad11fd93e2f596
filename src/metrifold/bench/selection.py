"""The selection stage: for each case and metric, the setting with the best validation mean."""

import json
import math
from collections import defaultdict
from pathlib import Path
from typing import Any

from metrifold.bench.metrics import metric
from metrifold.bench.store import read_json, write_json


def best_setting(trials: list[dict[str, Any]], target: str) -> dict[str, Any]:
    """A setting that failed on any seed can't win. Ties go to the earlier setting."""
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
    return {"setting": json.loads(winner), "score": float(f"{means[winner]:.6g}")}


def write_selection(spec: dict[str, Any], inputs: list[Path], output: Path) -> None:
    """Join the winners known beforehand with those of this run's search, if there was one."""
    winners = dict(spec["known"])
    for folder in inputs:
        for key, trials in read_json(folder / "trials.json")["cases"].items():
            winners[key] = {target: best_setting(trials, target) for target in spec["targets"][key]}
    write_json(output, {"winners": winners})
