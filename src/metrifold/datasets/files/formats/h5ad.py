"""AnnData's .h5ad."""

import warnings
from dataclasses import replace
from typing import IO, Any

import numpy as np
from scipy import sparse

from metrifold.datasets.files.columns import frame_table, listed, numbered
from metrifold.datasets.files.matrices import (
    feature_columns,
    matrix_content,
    named_array,
    sample_content,
    with_aside,
    with_velocity,
)
from metrifold.datasets.files.model import Content, InputError, ReadOptions


def read_cells(stream: IO[bytes]) -> Any:
    import anndata
    import h5py

    with warnings.catch_warnings(), h5py.File(stream) as file:
        warnings.simplefilter("ignore")  # about old layouts and repeated names
        if "encoding-type" in file.attrs:
            return anndata.io.read_elem(file)
        stream.seek(0)
        return anndata.read_h5ad(stream)


def _genes(cells: Any, wanted: list[str]) -> list[tuple[str, np.ndarray]]:
    """The expression of those genes that are in X, or else in raw."""
    found: dict[str, np.ndarray] = {}
    for source in (cells.raw, cells):
        if wanted and source is not None and source.X is not None:
            found |= feature_columns(source.X, list(map(str, source.var_names)), wanted)
    return list(found.items())


def read_anndata(stream: IO[bytes], options: ReadOptions) -> Content:
    """X, or with `key` an entry of obsm, layers or obsp. The columns of obs are set aside."""
    cells = read_cells(stream)
    matrices = {**cells.obsp, **cells.layers, **cells.obsm}
    if cells.X is not None and cells.n_vars:
        matrices["X"] = cells.X
    key = options.key or "X"
    if key not in matrices:
        raise InputError(f"It has no {key!r}. Choose one of {listed(list(matrices))} with --key.")
    others = [name for name in matrices if name != key]
    notes = [f"Used {key}." + (f" --key can choose {listed(others)} instead." if others else "")]
    matrix = matrices[key] if sparse.issparse(matrices[key]) else np.asarray(matrices[key])
    names = list(map(str, cells.obs_names))
    if key == "X" or (key in cells.layers and key not in cells.obsm):
        genes = list(map(str, cells.var_names))
        content = sample_content(matrix, names, genes, options, notes, details=cells.obs)
    elif key in cells.obsm and matrix.ndim == 2:
        of_axes = replace(options, ignore=[name for name in options.ignore if name not in cells.var_names])
        content = sample_content(
            matrix, names, numbered(matrix.shape[1], 1), of_axes, notes, details=cells.obs
        )
    else:
        if options.weights is None and key.endswith("distances"):
            options = replace(options, weights="length")
            notes.append(f"By its name, {key} holds lengths; --weights overrides that.")
        content = with_aside(matrix_content(matrix, names, options, notes), frame_table(cells.obs).columns)
    if not options.transpose:
        present = dict(content.aside.columns) if content.aside else {}
        wanted = [name for name in [*options.annotations, *options.ignore] if name not in present]
        content = with_aside(content, _genes(cells, wanted))
    if options.velocity:
        content = with_velocity(content, named_array(matrices, options.velocity), options.velocity)
    return content
