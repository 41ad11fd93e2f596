"""Time whole commands against importing pandas and scikit-learn, and write results/reference/start_up.csv."""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

from benchmarks.real_data import real_points
from metrifold._files import write_text
from metrifold.bench.records.provenance import machine
from metrifold.bench.records.rows import csv_text

_OUTPUT = Path("results/reference/start_up.csv")
_ROUNDS = 7
_EMBED = ("-m", "metrifold", "embed", "cells.csv", "--output", "out.csv")
_COMMANDS = {
    "import pandas, sklearn": ("-c", "import pandas, sklearn"),
    "metrifold --help": ("-m", "metrifold", "--help"),
    "metrifold embed": _EMBED,
}


def _seconds(words: tuple[str, ...], folder: str) -> float:
    environment = os.environ | {"NUMBA_CACHE_DIR": folder, "OMP_NUM_THREADS": "1"}
    started = time.perf_counter()
    subprocess.run([sys.executable, *words], cwd=folder, env=environment, capture_output=True, check=True)
    return time.perf_counter() - started


def main() -> None:
    with TemporaryDirectory() as folder:
        pd.DataFrame(real_points("pbmc", 500)[0]).add_prefix("pc").to_csv(f"{folder}/cells.csv", index=False)
        first = _seconds(_EMBED, folder)
        # In turn, since a shared machine's speed drifts.
        rounds = [[_seconds(words, folder) for words in _COMMANDS.values()] for _ in range(_ROUNDS)]
    times = dict(zip(_COMMANDS, map(statistics.median, zip(*rounds, strict=True)), strict=True))
    times["metrifold embed, on first use"] = first
    text = csv_text(("command", "seconds", "machine"), ((*each, machine()) for each in times.items()))
    print(text, end="")
    write_text(_OUTPUT, text)


if __name__ == "__main__":
    main()
