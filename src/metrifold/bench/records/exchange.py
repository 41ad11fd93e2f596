"""The files that a user's command or rule reads and writes. docs/extending.md describes them."""

from pathlib import Path

import numpy as np
import pandas as pd

from metrifold.bench.contracts import Arrays, WrongOutput


def _write(path: Path, rows: np.ndarray, columns: list[str], with_ids: bool) -> Path:
    if path.suffix == ".npy":
        np.save(path, rows)
    else:
        pd.DataFrame(rows, columns=columns).to_csv(path, index=with_ids, index_label="id")
    return path


def write_inputs(inputs: Arrays, stem: Path, format: str) -> dict[str, Path | int]:
    """Write a sample to files that begin with `stem`. Returns them, and its sizes, by their placeholders."""

    def file(part: str) -> Path:
        return stem.with_name(f"{stem.name}-{part}.{format}")

    values: dict[str, Path | int] = {
        name: int(inputs[name]) for name in ("n_components", "n_nodes") if name in inputs
    }
    if "points" in inputs:
        columns = [f"x{index + 1}" for index in range(inputs["points"].shape[1])]
        return values | {"input": _write(file("points"), inputs["points"], columns, with_ids=True)}
    values["input"] = _write(file("arcs"), inputs["arcs"], ["source", "target"], with_ids=False)
    if "queries" in inputs:
        columns = ["source", "target", "task"]
        labelled = np.column_stack([inputs["validation_queries"], inputs["validation_labels"]])
        values["queries"] = _write(file("queries"), inputs["queries"], columns, with_ids=True)
        values["validation"] = _write(file("validation"), labelled, [*columns, "label"], with_ids=True)
    return values


def read_answer(path: Path, yields: str, called: str) -> np.ndarray:
    """The numbers in an output file. `called` is how a complaint names the file."""
    if not path.is_file() or not path.stat().st_size:
        raise WrongOutput(f"it wrote nothing to {called}")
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
