"""The method stage: run the selected settings on the test seeds, and keep each output as a file."""

from pathlib import Path
from typing import Any

import numpy as np

from metrifold.bench.provenance import commit
from metrifold.bench.runner import attempts, skipped_cases
from metrifold.bench.samples import file_stem, missing_cases, read_sample
from metrifold.bench.store import read_json, write_json


def write_outputs(spec: dict[str, Any], inputs: list[Path], folder: Path) -> None:
    samples, winners = inputs[0], read_json(inputs[1])["winners"]
    skipped = skipped_cases(spec, missing_cases(samples))
    folder.mkdir(parents=True, exist_ok=True)
    runs = []
    for key in (case["key"] for case in spec["cases"] if case["key"] not in skipped):
        chosen = [winner["setting"] for winner in winners[key].values() if "setting" in winner]
        # Sorted, so that settings which share a graph come together.
        grid = sorted((each for i, each in enumerate(chosen) if each not in chosen[:i]), key=str)
        for seed in spec["seeds"]:
            results = attempts(spec["method"], read_sample(samples, key, "test", seed).inputs, grid, seed)
            for index, (setting, attempt) in enumerate(zip(grid, results, strict=True)):
                run = {
                    "case": key,
                    "seed": seed,
                    "setting": setting,
                    "seconds": attempt.seconds,
                    "error": attempt.error,
                }
                if (output := attempt.output) is not None:
                    name = f"{file_stem(key, 'test', seed)}-{index}.npy"
                    np.save(folder / name, output.values.astype(spec["dtype"], copy=False))
                    run |= {"file": name, "space": output.space, "space_options": dict(output.space_options)}
                runs.append(run)
            if any(run["error"] for run in runs[len(runs) - len(grid) :]) and len(grid) == 1:
                break  # the cell has failed already, and a hang is slow to repeat
    write_json(
        folder / "index.json", {"winners": winners, "skipped": skipped, "runs": runs, "commit": commit()}
    )
