"""The readers of spreadsheets, Parquet and arrays, under one name. Nothing here unpickles."""

import zipfile
from typing import IO

from scipy import io

from metrifold.datasets.files.columns import frame_table, listed
from metrifold.datasets.files.formats.excel import excel_rows
from metrifold.datasets.files.formats.h5ad import read_anndata, read_cells
from metrifold.datasets.files.formats.matlab import mat_arrays
from metrifold.datasets.files.formats.matrix_market import read_mtx
from metrifold.datasets.files.formats.numpy_arrays import npz_arrays, read_npy
from metrifold.datasets.files.formats.parquet import read_parquet
from metrifold.datasets.files.matrices import array_content, choose_array, matrix_content
from metrifold.datasets.files.model import Content, InputError, ReadOptions, Table
from metrifold.datasets.files.squares import square_kind
from metrifold.datasets.files.text import Rows

__all__ = [
    "DAMAGE",
    "InputError",
    "Rows",
    "excel_rows",
    "frame_table",
    "listed",
    "matrix_content",
    "read_anndata",
    "read_array",
    "read_cells",
    "read_parquet",
    "square_kind",
]
DAMAGE = (OSError, EOFError, ValueError, KeyError, zipfile.BadZipFile, io.matlab.MatReadError)


def read_array(stream: IO[bytes], suffix: str, options: ReadOptions) -> Content | Table:
    """The one matrix of an .npy, .mtx, .npz or .mat file."""
    notes: list[str] = []
    if suffix in (".npy", ".mtx"):
        matrix = read_npy(stream) if suffix == ".npy" else read_mtx(stream)
    else:
        arrays = npz_arrays(stream, notes) if suffix == ".npz" else mat_arrays(stream, options)
        matrix = choose_array(arrays, options, notes)
    return array_content(matrix, options, notes)
