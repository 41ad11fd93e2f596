"""The score stage: a method's test outputs become cells, each with a value per seed."""

import statistics
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from metrifold._symbols import resolve
from metrifold.bench.contracts import Output
from metrifold.bench.runner import describe
from metrifold.bench.samples import read_sample
from metrifold.bench.store import read_json, write_json


def _score_runs(
    spec: dict[str, Any], case: dict[str, Any], runs: list[dict[str, Any]], inputs: list[Path]
) -> None:
    for seed in dict.fromkeys(run["seed"] for run in runs):
        score = resolve(spec["scorer"])(
            read_sample(inputs[0], case["key"], "test", seed), case["metrics"], seed
        )
        for run in (run for run in runs if run["seed"] == seed and not run["error"]):
            try:
                run["scores"] = score(
                    Output(np.load(inputs[1] / run["file"]), run["space"], run["space_options"])
                )
                run["scores"]["seconds"] = run["seconds"]
            except Exception as error:
                run["error"] = describe(error, spec["method"])


def _cells(
    spec: dict[str, Any], case: dict[str, Any], index: dict[str, Any], inputs: list[Path]
) -> Iterator[dict]:
    runs = [run for run in index["runs"] if run["case"] == case["key"]]
    _score_runs(spec, case, runs, inputs)
    for name in case["metrics"]:
        prefix, _, measure = name.rpartition("/")
        setting = ";".join(filter(None, [prefix, case["setting"]]))
        cell = {
            "dataset": case["name"],
            "setting": setting,
            "method": spec["method"],
            "metric": measure,
            "values": [],
        }
        if case["key"] in index["skipped"]:
            yield cell | index["skipped"][case["key"]]
            continue
        winners = index["winners"][case["key"]]
        winner = winners.get(name) or next(iter(winners.values()))
        own = [run for run in runs if run["setting"] == winner.get("setting")]
        if error := winner.get("error") or next((run["error"] for run in own if run["error"]), ""):
            yield cell | {"status": "failed", "note": error}
        elif not all(name in run["scores"] for run in own):
            yield cell | {
                "status": "not run",
                "note": "undefined on this data",
            }
        else:
            values = [run["scores"][name] for run in own]
            # The median leaves out the first run's compilation.
            yield cell | {"values": [statistics.median_low(values)] if name == "seconds" else values}


def write_scores(spec: dict[str, Any], inputs: list[Path], output: Path) -> None:
    index = read_json(inputs[1] / "index.json")
    cells = [cell for case in spec["cases"] for cell in _cells(spec, case, index, inputs)]
    write_json(output, {"measurements": cells, "commit": index["commit"]})
