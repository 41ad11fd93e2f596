"""Writing an embedding and its plot: whole or not at all, and never over the input."""

import csv
import io
import os
import sys
from pathlib import Path
from typing import Any

import numpy as np

from metrifold._files import atomic_path, write_text
from metrifold.datasets.files import binary, format_of, opened
from metrifold.datasets.files.numbers import is_missing, is_numeric, to_number

_TABLES = {".csv": ",", ".tsv": "\t", ".txt": "\t"}


def check_destinations(source: Path, output: Path | None, plot: Path | None) -> None:
    """Refuse before the work what could not be written after it."""
    for path, flag, suffixes in (
        (output, "--output", [*_TABLES, ".h5ad"]),
        (plot, "--plot", [".png", ".pdf", ".svg"]),
    ):
        if path is None:
            continue
        if path.exists() and source.exists() and path.samefile(source):
            raise ValueError(f"{flag} is the input file, which is never overwritten. Choose another name.")
        if path.suffix.lower() not in suffixes or path.is_dir():
            raise ValueError(f"{flag} must be a file ending in {', '.join(suffixes)}; got {path}.")
        folder = next(parent for parent in path.resolve().parents if parent.exists())
        if not folder.is_dir() or not os.access(folder, os.W_OK):
            raise ValueError(f"{flag} can't be written: {folder} is no writable folder.")


def write_coordinates(
    output: Path | None, source: Path | None, method: str, names: list[str], embedding: np.ndarray
) -> None:
    """An .h5ad output is a copy of an .h5ad `source` with the embedding added, and otherwise a new file."""
    suffix = ".csv" if output is None else output.suffix.lower()
    if output is not None and suffix == ".h5ad":
        import anndata
        import pandas as pd

        cells = anndata.AnnData(obs=pd.DataFrame(index=names))
        if source is not None:
            with opened(source) as stream:
                if format_of(stream, source) == ".h5ad":
                    cells = binary.read_cells(stream)
        cells.obsm[f"X_{method}"] = embedding
        with atomic_path(output) as scratch, anndata.settings.override(allow_write_nullable_strings=True):
            cells.write_h5ad(scratch)
        return
    text = io.StringIO()
    writer = csv.writer(text, delimiter=_TABLES[suffix], lineterminator="\n")
    writer.writerow(["name", *(f"{method}_{axis + 1}" for axis in range(embedding.shape[1]))])
    writer.writerows([name, *row] for name, row in zip(names, embedding.tolist(), strict=True))
    if output is None:
        sys.stdout.write(text.getvalue())
    else:
        write_text(output, text.getvalue())


def write_plot(
    path: Path,
    method: str,
    embedding: np.ndarray,
    colour: np.ndarray | None,
    label: str | None,
    *,
    model: Any = None,
    **extras: Any,
) -> None:
    """`extras` are `plot_embedding`'s names, arcs, points, velocity and transitions."""
    from metrifold.plots import plot_embedding

    shown = embedding if model is None else model
    figure = plot_embedding(shown, colour=_colour_values(colour), colour_label=label, title=method, **extras)
    with atomic_path(path) as scratch:
        figure.savefig(scratch)


def _colour_values(column: np.ndarray | None) -> Any:
    """A file's column as numbers where it is meant so, and without its marks for missing cells."""
    if column is None or column.dtype.kind == "f":
        return column
    cells = column.astype(str)
    numbers = np.array([to_number(cell, "," in cell) for cell in cells.tolist()], float)
    texts = np.array([None if is_missing(cell) else cell for cell in cells.tolist()], object)
    is_spoilt = np.isnan(numbers) & texts.astype(bool)
    # Among a few classes such as 1, 2 and X, the odd one is a class too.
    return numbers if is_numeric(cells) and (not is_spoilt.any() or len(set(cells)) > 30) else texts
