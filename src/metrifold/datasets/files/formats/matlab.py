"""MATLAB's .mat files, of every version. A struct's fields are named as in MATLAB: data.X."""

from collections.abc import Iterator
from typing import IO, Any

import numpy as np
from scipy import io, sparse

from metrifold.datasets.files.matrices import is_matrix
from metrifold.datasets.files.model import ReadOptions

_Named = Iterator[tuple[str, Any]]


def _fields(name: str, value: Any) -> _Named:
    if isinstance(value, np.ndarray) and value.dtype.names and value.size == 1:
        for field in value.dtype.names:
            yield from _fields(f"{name}.{field}", value[field].item())
    elif isinstance(value, np.ndarray) and value.dtype == object and all(map(_is_word, value.flat)):
        yield name, np.array(["".join(cell.tolist()) for cell in value.flat])
    elif hasattr(value, "dtype"):
        yield name, value


def _is_word(cell: Any) -> bool:
    return isinstance(cell, np.ndarray) and cell.dtype.kind == "U" and cell.size <= 1


def _hdf5_fields(group: Any, prefix: str) -> _Named:
    """Version 7.3 is HDF5, with the axes reversed."""
    import h5py

    def word(codes: np.ndarray) -> str:
        return "".join(map(chr, codes.ravel().tolist())).rstrip("\0 ")

    for key, entry in group.items():
        name = prefix + key
        if key.startswith("#"):
            continue
        if "MATLAB_sparse" in entry.attrs:
            shape = (int(entry.attrs["MATLAB_sparse"]), len(entry["jc"]) - 1)
            parts: list[Any] = [entry[part][()] if part in entry else [] for part in ("data", "ir", "jc")]
            yield name, sparse.csc_array(tuple(parts), shape)
        elif isinstance(entry, h5py.Group):
            yield from _hdf5_fields(entry, f"{name}.")
        elif entry.attrs.get("MATLAB_class") == b"char":
            yield name, np.array([word(row) for row in np.atleast_2d(entry[()].T)])
        elif entry.attrs.get("MATLAB_class") == b"cell" and not entry.attrs.get("MATLAB_empty"):
            cells = [group.file[reference] for reference in entry[()].flat]
            if all(cell.attrs.get("MATLAB_class") == b"char" for cell in cells):
                yield name, np.array([word(cell[()]) for cell in cells])
        else:
            yield name, np.asarray(entry[()]).T


def _all_arrays(stream: IO[bytes]) -> dict[str, Any]:
    import h5py

    is_hdf5 = any(stream.seek(start) >= 0 and stream.read(4) == b"\x89HDF" for start in (0, 512))
    stream.seek(0)
    if is_hdf5:
        with h5py.File(stream) as file:
            return dict(_hdf5_fields(file, ""))
    variables = io.loadmat(stream).items()
    return dict(
        each for name, value in variables if not name.startswith("__") for each in _fields(name, value)
    )


def mat_arrays(stream: IO[bytes], options: ReadOptions) -> dict[str, Any]:
    """Where a matrix is a variable of its own, those within structs count only if a flag names one."""
    arrays = _all_arrays(stream)
    matrices = [name for name, array in arrays.items() if is_matrix(array)]
    if options.key or options.velocity or all("." in name for name in matrices):
        return arrays
    return {name: array for name, array in arrays.items() if "." not in name or name not in matrices}
