"""Calling one method on one sample, with every fault turned into a recorded failure."""

import time
import traceback
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from metrifold._symbols import resolve
from metrifold.bench.contracts import Arrays, Output, Settings


class WrongOutput(ValueError):
    """A method's answer breaks the documented format."""


@dataclass(frozen=True)
class Attempt:
    output: Output | None
    seconds: float
    error: str = ""


def check_output(output: Output, kind: str, inputs: Arrays) -> None:
    values = output.values
    n = len(inputs["points"]) if "points" in inputs else int(inputs["n_nodes"])
    if kind == "links":
        fits, expected = values.shape == (len(inputs["queries"]),), f"({len(inputs['queries'])},)"
    elif kind == "dissimilarity":
        fits, expected = values.shape == (n, n), f"({n}, {n})"
    else:
        width = int(inputs["n_components"])
        # A sphere or a simplex of dimension m has m + 1 coordinates.
        widths = (width,) if output.space == "euclidean" else (width, width + 1)
        fits, expected = values.shape in [(n, each) for each in widths], f"({n}, {width})"
    if not fits:
        raise WrongOutput(f"its {kind} output has shape {values.shape}, not {expected}")
    if not np.isfinite(values).all():
        row = np.argwhere(~np.isfinite(values))[0, 0]
        raise WrongOutput(f"its {kind} output holds NaN or infinity, first in row {row}")
    if kind == "dissimilarity" and values.min() < -1e-6 * values.max():
        raise WrongOutput(f"its dissimilarity has the negative entry {values.min():g}")


def describe(error: Exception, method: str) -> str:
    traceback.print_exception(error)
    cause = (
        str(error) if isinstance(error, WrongOutput | TimeoutError) else f"{type(error).__name__}: {error}"
    )
    return f"{method}: {' '.join(cause.split())[:400]}"


def attempts(
    method: dict[str, Any], inputs: Arrays, grid: Sequence[Settings], seed: int
) -> Iterator[Attempt]:
    """One attempt per setting. After a crash the rest of the grid goes on; after a time-out it doesn't."""
    # CPU time doesn't depend on what else the machine runs, but it can't see into a user's processes.
    clock = time.perf_counter if "timeout" in method["arguments"] else time.process_time
    outputs, hung = None, ""
    for index in range(len(grid)):
        if hung:
            yield Attempt(None, 0.0, hung)
            continue
        started = clock()
        try:
            if outputs is None:
                function = partial(resolve(method["function"]), **method["arguments"])
                outputs = function(inputs, grid[index:], seed)
            output = next(outputs)
            check_output(output, method["yields"], inputs)
            if method["layout"]:
                output = resolve(method["layout"])(output, int(inputs["n_components"]), seed)
            attempt = Attempt(output, clock() - started)
        except Exception as error:
            attempt, outputs = Attempt(None, 0.0, describe(error, method["name"])), None
            hung = attempt.error if isinstance(error, TimeoutError) else ""
        yield attempt


def skipped_cases(spec: dict[str, Any], missing: dict[str, str]) -> dict[str, dict[str, str]]:
    """The status and reason of each case that this job leaves out."""
    skipped = {key: {"status": "no data", "note": reason} for key, reason in missing.items()}
    heavy = [case["key"] for case in spec["cases"] if case["heavy"] and case["key"] not in missing]
    if heavy and not resolve("torch.cuda:is_available")():
        note = "too costly without a GPU; `--config force_heavy=true` runs it anyway"
        skipped.update({key: {"status": "not run", "note": note} for key in heavy})
    return skipped
