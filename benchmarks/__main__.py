"""Run the contests, each entrant in a process of its own, and write results/reference/speed.csv."""

import argparse
import os
import statistics
import time
import warnings
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import Any

from threadpoolctl import threadpool_limits

from benchmarks.contests import RATIOS, SCALE
from benchmarks.usage import peak_bytes
from metrifold._files import write_text
from metrifold.bench.records.provenance import machine
from metrifold.bench.records.rows import csv_text, read_rows
from metrifold.datasets.fetch import NoData

COLUMNS = (
    "contest",
    "n",
    "threads",
    "entrant",
    "seconds",
    "peak_mb",
    "measure",
    "quality",
    "gain_over_one_thread",
    "recall",
    "global",
    "cpu_seconds",
    "machine",
)
_REPEAT_SECONDS = 1.5
_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "NUMBA_NUM_THREADS", "RAYON_NUM_THREADS")


def _time(run: Callable[[int], Any], threads: int) -> tuple[float, float, Any]:
    """The seconds that passed, those that the CPU spent, and the result."""
    with threadpool_limits(threads):
        started, spent = time.perf_counter(), time.process_time()
        result = run(threads)
        return time.perf_counter() - started, time.process_time() - spent, result


def _measure(name: str, n: int, threads: int, entrant: str) -> tuple[list[Any], list[str]]:
    """One row, and who else is in the contest. A small run first pays for imports and compilation."""
    warnings.simplefilter("ignore")
    build = {**RATIOS, **SCALE}[name][0]
    is_small = entrant != "ours" and name != "neighbours"
    build(600 if is_small else min(n, 5000 if name == "neighbours" else 3000)).entrants[entrant](threads)
    contest, times, cpu_times, gains = build(n), [], [], []  # type: ignore[var-annotated]
    # Short runs are repeated, so that the median leaves out a kernel that only this size compiles.
    while sum(times) < _REPEAT_SECONDS or (len(times) < 3 and min(times) < 3 * _REPEAT_SECONDS):
        result = None  # or two results would count towards the peak
        # Timed in turn, since a shared machine's speed drifts.
        alone = _time(contest.entrants[entrant], 1)[0] if threads > 1 and name in RATIOS else None
        seconds, cpu_seconds, result = _time(contest.entrants[entrant], threads)
        times.append(seconds)
        cpu_times.append(cpu_seconds)
        gains += [] if alone is None else [alone / seconds]
    peak = peak_bytes() // 2**20
    scores = contest.judge(result)
    measure, quality = next(iter(scores.items()))
    row = [name, n, threads, entrant, statistics.median(times), peak, measure, float(quality)]
    gain = statistics.median(gains) if gains else None
    row += [gain, scores.get("recall"), scores.get("global"), statistics.median(cpu_times), machine()]
    return row, list(contest.entrants)


def _is_brief(rows: dict[tuple[str, ...], list[Any]], name: str, n: int) -> bool:
    """Whether ours ends within half a second, where a second thread is of no interest."""
    row = rows.get((name, str(n), "1", "ours"))
    return row is None or float(row[4]) < 0.5


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("contests", nargs="*", help=f"default: all of {', '.join([*RATIOS, *SCALE])}")
    parser.add_argument(
        "--threads", type=int, help="default: 1 against peers, then ours again on 2; 2 for scale"
    )
    parser.add_argument("--ours", action="store_true", help="leave out the peers")
    parser.add_argument("--output", type=Path, default=Path("results/reference/speed.csv"))
    arguments = parser.parse_args()
    stored = read_rows(arguments.output)
    rows = {tuple(row.values())[:4]: [row.get(key) for key in COLUMNS] for row in stored}
    for name in arguments.contests or [*RATIOS, *SCALE]:
        counts = [arguments.threads] if arguments.threads else [1, 2] if name in RATIOS else [2]
        for n in {**RATIOS, **SCALE}[name][1]:
            for threads in counts:
                os.environ.update(dict.fromkeys(_THREAD_LIMITS, str(threads)))
                if threads > 1 and not arguments.threads and name in RATIOS and _is_brief(rows, name, n):
                    continue
                entrants = ["ours"]
                for entrant in entrants:
                    try:
                        with ProcessPoolExecutor(1, get_context("spawn")) as process:
                            row, everyone = process.submit(_measure, name, n, threads, entrant).result()
                    except NoData as error:
                        print(error)
                        break
                    if entrant == "ours" and threads == counts[0] and not arguments.ours:
                        entrants += everyone[1:]
                    print(csv_text(row, []), end="", flush=True)
                    rows[tuple(map(str, row[:4]))] = row
                    write_text(arguments.output, csv_text(COLUMNS, rows.values()))


if __name__ == "__main__":
    from benchmarks.__main__ import main as importable_main  # a spawned process can't import "__main__"

    importable_main()
