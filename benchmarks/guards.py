"""What the memory guards ask for, beside what a fit takes: `python -m benchmarks.guards`."""

import warnings
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from multiprocessing import get_context
from pathlib import Path
from typing import Any
from unittest.mock import Mock, patch

import numpy as np
import psutil
from scipy.spatial.distance import cdist

import metrifold
from benchmarks.real_data import shifted_mnist
from benchmarks.usage import peak_bytes
from metrifold._files import write_text
from metrifold.bench.records.rows import csv_text
from metrifold.datasets.currents import drifting_roll
from metrifold.dissimilarities._directed.randers import randers_graph

_GUARDED = (
    "solvers._stress.landmarks",
    "estimators.riesne",
    "estimators._near_far",
    "estimators.space_mds",
)
_OUTPUT = Path("results/reference/guards.csv")
_EXACT = {"n_landmarks": None}
# The estimator, its settings, its input and n. Few steps, since memory does not grow with them.
_FITS: list[tuple[str, dict[str, Any], str, int]] = [
    ("HeatGeo", {}, "points", 40_000),
    ("HeatGeo", {"t": 2, "n_landmarks": 384}, "points", 40_000),
    ("HeatGeo", _EXACT, "points", 4_000),
    ("HeatGeo", {"weighted": True}, "points", 4_000),
    ("HeatGeo", {"denoise": 0.5}, "points", 4_000),
    ("IsUMap", {}, "points", 40_000),
    ("IsUMap", _EXACT, "points", 4_000),
    ("RieSNE", {}, "points", 40_000),
    ("RieSNE", {"neighbors": "all"}, "points", 2_500),
    ("NearFar", {}, "points", 40_000),
    ("NearFar", {"far": "geodesic"}, "points", 40_000),
    ("NearFar", {"far": "heat"}, "points", 40_000),
    ("FinslerMDS", {}, "digraph", 40_000),
    ("FinslerMDS", {}, "digraph", 4_000),
    ("FinslerMDS", {}, "distances", 4_000),
    ("SpaceMDS", {}, "distances", 3_000),
]


def _input(kind: str, n: int) -> Any:
    if kind == "digraph":
        roll = drifting_roll(0, n)
        return randers_graph(roll.points, 0.3 * roll.tangents)
    points = np.array(shifted_mnist(40_000)[0][:n])
    return points if kind == "points" else cdist(points, points)


def _measure(name: str, setting: dict[str, Any], kind: str, n: int) -> list[Any]:
    warnings.simplefilter("ignore")
    model = getattr(metrifold, name)(max_iter=4, **setting)
    model.fit(_input(kind, 500))
    given, guard = _input(kind, n), Mock()
    before = psutil.Process().memory_info().rss
    with ExitStack() as patches:
        for module in _GUARDED:
            patches.enter_context(patch(f"metrifold.{module}.require_memory", guard))
        model.fit(given)
    taken = peak_bytes() - before
    asked = max(call.args[0] for call in guard.call_args_list)
    arguments = ", ".join(f"{key}={value!r}" for key, value in setting.items())
    return [f"{name}({arguments})", kind, n, round(asked / 1e6), round(taken / 1e6)]


def main() -> None:
    rows = []
    shifted_mnist(40_000)
    for fit in _FITS:
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            rows.append(process.submit(_measure, *fit).result())
        print(*rows[-1], flush=True)
    write_text(_OUTPUT, csv_text(("fit", "input", "n", "asked_mb", "taken_mb"), rows))


if __name__ == "__main__":
    from benchmarks.guards import main as importable_main  # a spawned process can't import "__main__"

    importable_main()
