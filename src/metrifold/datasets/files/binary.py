"""Spreadsheets, Parquet, and files of arrays. Nothing here unpickles."""

import warnings
import zipfile
from collections.abc import Mapping
from dataclasses import replace
from typing import IO, Any

import numpy as np
import pandas as pd
from scipy import io, sparse

from metrifold.datasets.files.interpret import listed, square_kind
from metrifold.datasets.files.model import Content, InputError, ReadOptions, Table
from metrifold.datasets.files.text import Rows


def excel_rows(stream: IO[bytes], options: ReadOptions, notes: list[str]) -> Rows:
    import openpyxl

    book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
    if options.sheet is not None and options.sheet not in book.sheetnames:
        raise InputError(f"There is no sheet {options.sheet!r}. The sheets are {listed(book.sheetnames)}.")
    sheets = {}
    for sheet in [book[options.sheet]] if options.sheet else book.worksheets:
        sheet.reset_dimensions()  # some writers record them wrongly
        rows = [
            ["" if cell is None else str(cell).strip() for cell in row]
            for row in sheet.iter_rows(values_only=True)
        ]
        if (
            sum(len(row) - row.count("") > 1 for row in rows) > 1
            or len(book.worksheets) == 1
            or options.sheet
        ):
            sheets[sheet.title] = rows
    if len(sheets) != 1:
        raise InputError(
            f"{len(sheets)} of its sheets ({listed(book.sheetnames)}) hold a table. Choose one with --sheet."
        )
    ((title, rows),) = sheets.items()
    notes.append(f"Read the sheet {title!r}.")
    width = max(map(len, rows), default=0)
    margin = min((next(i for i, cell in enumerate(row) if cell) for row in rows if any(row)), default=0)
    return [(f"Row {number}", (row + [""] * width)[margin:width]) for number, row in enumerate(rows, 1)]


def frame_table(frame: pd.DataFrame) -> Table:
    def column(series: pd.Series) -> np.ndarray:
        # Whole numbers go as text, since ids can be too long for a float.
        if pd.api.types.is_float_dtype(series):
            return series.to_numpy(float, na_value=np.nan)
        return np.array(["" if pd.isna(cell) is True else str(cell) for cell in series], object)

    columns = [(str(name), column(series)) for name, series in frame.items()]
    return Table(columns, [f"Row {number + 1}" for number in range(len(frame))], True)


def read_parquet(stream: IO[bytes], options: ReadOptions) -> tuple[Table, ReadOptions]:
    frame = pd.read_parquet(stream)
    if frame.index.equals(pd.RangeIndex(len(frame))) and frame.index.name is None:
        return frame_table(frame), options
    frame = frame.reset_index(allow_duplicates=True)
    return frame_table(frame), replace(options, id_column=options.id_column or str(frame.columns[0]))


def _choose(arrays: Mapping[str, Any], options: ReadOptions, notes: list[str]) -> Any:
    if options.key is not None:
        if options.key not in arrays:
            raise InputError(f"There is no array {options.key!r}. The arrays are {listed(list(arrays))}.")
        return arrays[options.key]
    matrices = [
        name
        for name, each in arrays.items()
        if each.ndim >= 2 and min(each.shape) > 1 and each.dtype.kind in "biuf"
    ]
    if len(matrices) != 1:
        raise InputError(
            f"{len(matrices)} of its arrays ({listed(list(arrays))}) are numeric matrices. Choose one with --key."
        )
    others = [name for name in arrays if name != matrices[0]]
    notes.append(f"Used the array {matrices[0]!r}." + (f" Set aside: {listed(others)}." if others else ""))
    return arrays[matrices[0]]


def _npz_arrays(stream: IO[bytes], notes: list[str]) -> dict[str, Any]:
    with np.load(stream, allow_pickle=False) as archive:
        if {"format", "shape", "data"} <= set(archive):
            stream.seek(0)
            return {"matrix": sparse.load_npz(stream)}
        arrays = {}
        for name in archive:
            try:
                arrays[name] = archive[name]
            except ValueError:
                notes.append(f"The array {name!r} is a pickle, which could run code, and was not read.")
        return arrays


def _mat_arrays(stream: IO[bytes]) -> dict[str, Any]:
    try:
        return {name: each for name, each in io.loadmat(stream).items() if not name.startswith("__")}
    except NotImplementedError:  # version 7.3 is HDF5, with the axes reversed
        import h5py

        with h5py.File(stream) as file:
            return {name: each[()].T for name, each in file.items() if isinstance(each, h5py.Dataset)}


def read_array(stream: IO[bytes], suffix: str, options: ReadOptions) -> Content | Table:
    notes: list[str] = []
    if suffix == ".npy":
        try:
            matrix = np.load(stream, allow_pickle=False)
        except ValueError as error:
            if "pickle" not in str(error).lower():
                raise
            raise InputError(
                "It holds Python objects as a pickle, which could run code. Save a numeric array."
            ) from error
    elif suffix == ".mtx":
        matrix = io.mmread(stream)
    else:
        matrix = _choose(
            _npz_arrays(stream, notes) if suffix == ".npz" else _mat_arrays(stream), options, notes
        )
    if matrix.dtype.names:
        return frame_table(pd.DataFrame(matrix))
    if not sparse.issparse(matrix) and matrix.ndim == 2 and matrix.dtype.kind in "iuf":
        edge_list = (
            matrix.shape[1] in (2, 3)
            and len(matrix) > 3
            and "edges" in (options.kind, options.kind or options.likely_kind)
        )
        if edge_list or options.columns or options.ignore or options.id_column:
            frame = pd.DataFrame(matrix, columns=range(1, matrix.shape[1] + 1))
            return replace(frame_table(frame), has_header=False, notes=notes)
    return matrix_content(matrix, None, options, notes)


def matrix_content(matrix: Any, names: list[str] | None, options: ReadOptions, notes: list[str]) -> Content:
    if matrix.dtype.kind not in "biuf" or matrix.ndim not in (2, 3):
        raise InputError(
            f"It holds {matrix.dtype} values of shape {matrix.shape}, not a matrix of real numbers."
        )
    square = matrix.ndim == 2 and matrix.shape[0] == matrix.shape[1]
    if options.kind == "edges" and not square:
        raise InputError(f"An adjacency is square, but this matrix has shape {matrix.shape}.")
    if sparse.issparse(matrix) and square and options.kind is None:
        notes.append("It is square and sparse, so it was read as a graph; --kind overrides that.")
        options = replace(options, kind="edges")
    if sparse.issparse(matrix) and options.kind == "distances":
        matrix = matrix.toarray()
    kind = square_kind(matrix, options, notes)
    values = (
        sparse.csr_array(matrix, dtype=float)
        if kind == "edges" or sparse.issparse(matrix)
        else matrix.astype(float)
    )
    notes.append(f"Used all of a matrix of shape {matrix.shape}.")
    return Content(kind, values, names or [str(i) for i in range(matrix.shape[0])], notes)


def read_cells(stream: IO[bytes]) -> Any:
    import anndata
    import h5py

    with warnings.catch_warnings(), h5py.File(stream) as file:
        warnings.simplefilter("ignore")  # about old layouts and repeated names
        if "encoding-type" in file.attrs:
            return anndata.io.read_elem(file)
        stream.seek(0)
        return anndata.read_h5ad(stream)


def read_anndata(stream: IO[bytes], options: ReadOptions) -> Content:
    """X, or with `key` an entry of obsm, layers or obsp. The columns of obs are set aside."""
    cells = read_cells(stream)
    matrices = {**cells.obsp, **cells.layers, **cells.obsm, **({} if cells.X is None else {"X": cells.X})}
    key = options.key or "X"
    if key not in matrices:
        raise InputError(f"It has no {key!r}. Choose one of {listed(list(matrices))} with --key.")
    others = [name for name in matrices if name != key]
    notes = [f"Used {key}." + (f" --key can choose {listed(others)} instead." if others else "")]
    matrix = matrices[key] if sparse.issparse(matrices[key]) else np.asarray(matrices[key])
    genes = list(map(str, cells.var_names)) if key == "X" or key in cells.layers else []
    if unknown := [
        name
        for name in [*(options.columns or []), *options.ignore]
        if name not in genes and name not in cells.obs
    ]:
        raise InputError(f"{key} has no column {unknown[0]!r}.")
    if genes and (options.columns or options.ignore):
        wanted = set(options.columns or genes) - set(options.ignore)
        matrix = matrix[:, [name in wanted for name in genes]]
    options = options if key in cells.obsp else replace(options, kind=options.kind or "points")
    return replace(
        matrix_content(matrix, list(map(str, cells.obs_names)), options, notes), aside=frame_table(cells.obs)
    )


DAMAGE = (OSError, EOFError, ValueError, KeyError, zipfile.BadZipFile, io.matlab.MatReadError)
