"""HDF5, which holds several formats: which of them a file is, and plain arrays if it is none."""

from typing import IO, Any

import numpy as np

from metrifold.datasets.files.model import InputError


def strings(dataset: Any) -> list[str]:
    return [
        cell.decode(errors="replace") if isinstance(cell, bytes) else str(cell)
        for cell in np.ravel(dataset[()]).tolist()
    ]


def layout_of(stream: IO[bytes]) -> str:
    """The usual suffix: ".h5ad", ".loom", ".biom", ".h5" for 10x, or ".hdf5" for plain arrays."""
    import h5py

    with h5py.File(stream) as file:
        names = set(file)
        groups = [each for each in file.values() if isinstance(each, h5py.Group)]
        of_10x = any("barcodes" in group and "indptr" in group for group in groups)
        of_pandas = any("pandas_type" in group.attrs for group in groups)
    stream.seek(0)
    if "mod" in names:
        raise InputError(
            "It is a MuData file. Save one modality with mudata.read_h5mu(…)['rna'].write_h5ad(…)."
        )
    if {"assays", "cell.names"} <= names:
        raise InputError("It is an h5Seurat file. In R, run SeuratDisk::Convert(…, dest = 'h5ad').")
    if of_pandas:
        raise InputError("It is a pandas HDF store. Convert it with pandas.read_hdf(…).to_parquet(…).")
    if {"barcode_idx", "umi"} <= names:
        raise InputError("It is 10x's table of molecules. Pass filtered_feature_bc_matrix.h5 instead.")
    if {"obs", "var"} <= names:
        return ".h5ad"
    if {"matrix", "col_attrs"} <= names:
        return ".loom"
    if {"observation", "sample"} <= names:
        return ".biom"
    return ".h5" if of_10x else ".hdf5"


def plain_arrays(stream: IO[bytes]) -> dict[str, np.ndarray]:
    """Every array, under its path in the file."""
    import h5py

    arrays = {}

    def keep(name: str, entry: Any) -> None:
        if isinstance(entry, h5py.Dataset):
            is_text = h5py.check_string_dtype(entry.dtype)
            arrays[name] = np.array(strings(entry)) if is_text else np.asarray(entry[()])

    with h5py.File(stream) as file:
        file.visititems(keep)
    return arrays
