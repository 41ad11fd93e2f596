"""A user's program as a method: files in, a file out, under a time limit."""

import contextlib
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import psutil

from metrifold.bench.contracts import Arrays, Output, Settings
from metrifold.bench.runner import WrongOutput


def _write(path: Path, rows: np.ndarray, columns: list[str], with_ids: bool) -> Path:
    if path.suffix == ".npy":
        np.save(path, rows)
    else:
        pd.DataFrame(rows, columns=columns).to_csv(path, index=with_ids, index_label="id")
    return path


def _write_inputs(inputs: Arrays, folder: Path, format: str) -> dict[str, Any]:
    """The values of the command's placeholders that come from the sample."""
    values: dict[str, Any] = {
        name: int(inputs[name]) for name in ("n_components", "n_nodes") if name in inputs
    }
    if "points" in inputs:
        columns = [f"x{index + 1}" for index in range(inputs["points"].shape[1])]
        return values | {"input": _write(folder / f"points.{format}", inputs["points"], columns, True)}
    values["input"] = _write(folder / f"arcs.{format}", inputs["arcs"], ["source", "target"], False)
    if "queries" in inputs:
        columns, labelled = (
            ["source", "target", "task"],
            np.column_stack([inputs["validation_queries"], inputs["validation_labels"]]),
        )
        values["queries"] = _write(folder / f"queries.{format}", inputs["queries"], columns, True)
        values["validation"] = _write(folder / f"validation.{format}", labelled, [*columns, "label"], True)
    return values


def _read_output(path: Path, yields: str) -> np.ndarray:
    if not path.is_file() or not path.stat().st_size:
        raise WrongOutput("it wrote nothing to {output}")
    try:
        table = np.load(path) if path.suffix == ".npy" else pd.read_csv(path, index_col=0)
        values = np.asarray(table, float)
    except ValueError as error:
        raise WrongOutput(f"its output is no table of numbers ({error})") from error
    if path.suffix == ".csv" and (wrong := np.flatnonzero(table.index != np.arange(len(table)))).size:
        raise WrongOutput(
            f"its rows are out of order: row {wrong[0]} has the id {table.index[wrong[0]]}. Write a header, "
            "then each input row's id and values, in input order"
        )
    return values[:, 0] if yields == "links" and values.shape[1:] == (1,) else values


def _run(command: str, timeout: float, errors: Path) -> None:
    with errors.open("w") as stream:
        process = subprocess.Popen(
            ["bash", "-o", "pipefail", "-ec", command], stdin=subprocess.DEVNULL, stderr=stream
        )
    try:
        process.wait(timeout)
    except subprocess.TimeoutExpired:
        for each in [*psutil.Process(process.pid).children(recursive=True), process]:
            with contextlib.suppress(psutil.NoSuchProcess):
                each.kill()
        process.wait()
        raise TimeoutError(f"it ran past the timeout of {timeout:g} s") from None
    finally:
        said = errors.read_text(errors="replace")
        sys.stderr.write(said)
    if process.returncode:
        raise WrongOutput(f"it exited with status {process.returncode}: {said.strip()[-200:]}")


def run_command(
    inputs: Arrays,
    grid: Sequence[Settings],
    seed: int,
    command: str,
    files: list[str],
    yields: str,
    format: str,
    timeout: float,
) -> Iterator[Output]:
    with tempfile.TemporaryDirectory(prefix="metrifold-") as name:
        folder = Path(name)
        output = folder / f"output.{format}"
        values = _write_inputs(inputs, folder, format) | {
            "output": output,
            "seed": seed,
            "python": sys.executable,
        }
        for setting in grid:
            quoted = {key: shlex.quote(str(value)) for key, value in {**values, **setting}.items()}
            output.unlink(missing_ok=True)
            _run(command.format(**quoted, files=shlex.join(files)), timeout, folder / "errors.txt")
            yield Output(_read_output(output, yields))
