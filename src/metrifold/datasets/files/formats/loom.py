"""Loom: an HDF5 matrix of genes × cells. Read with h5py, a block at a time, so that it arrives sparse."""

from typing import IO, Any

import pandas as pd
from scipy import sparse

from metrifold.datasets.files.columns import listed, numbered
from metrifold.datasets.files.formats.hdf5 import strings
from metrifold.datasets.files.matrices import named_array, sample_content, with_velocity
from metrifold.datasets.files.model import Content, ReadOptions

_BLOCK_CELLS = 1024


def _by_cell(matrix: Any) -> sparse.csr_array:
    starts = range(0, matrix.shape[1], _BLOCK_CELLS)
    blocks = [sparse.csr_array(matrix[:, start : start + _BLOCK_CELLS].T, dtype="f8") for start in starts]
    return sparse.vstack(blocks, format="csr")


def _names(attributes: Any, candidates: tuple[str, ...]) -> list[str] | None:
    return next((strings(attributes[name]) for name in candidates if name in attributes), None)


def read_loom(stream: IO[bytes], options: ReadOptions) -> Content:
    """The main matrix, or with `key` a layer. The cells' attributes are set aside."""
    import h5py

    with h5py.File(stream) as file:
        layers = {"matrix": file["matrix"], **file.get("layers", {})}
        key = options.key or "matrix"
        counts = _by_cell(named_array(layers, key))
        cells = _names(file["col_attrs"], ("CellID", "obs_names", "cell_names", "Barcode", "cell_id"))
        genes = _names(file.get("row_attrs", {}), ("Gene", "var_names", "gene_names", "Accession"))
        details = {
            name: each[()] if each.dtype.kind in "biuf" else strings(each)
            for name, each in file["col_attrs"].items()
            if each.shape == counts.shape[:1] and not each.dtype.names
        }
        velocity = _by_cell(named_array(layers, options.velocity)) if options.velocity else None
    notes = [f"It is a loom file of {counts.shape[0]} cells and {counts.shape[1]} genes."]
    if others := [name for name in layers if name != key]:
        notes.append(f"Used {key}. --key can choose {listed(others)} instead.")
    if cells is None:
        notes.append("It has no CellID, so the cells are numbered.")
    content = sample_content(
        counts,
        cells or numbered(counts.shape[0]),
        genes or numbered(counts.shape[1], 1),
        options,
        notes,
        stored_as_columns=True,
        details=pd.DataFrame(details),
    )
    return content if velocity is None else with_velocity(content, velocity, str(options.velocity))
