"""NumPy's .npy and .npz, and SciPy's sparse .npz. Nothing is unpickled."""

from typing import IO, Any

import numpy as np
from scipy import sparse

from metrifold.datasets.files.model import InputError


def read_npy(stream: IO[bytes]) -> np.ndarray:
    try:
        return np.load(stream, allow_pickle=False)
    except ValueError as error:
        if "pickle" not in str(error).lower():
            raise
        raise InputError(
            "It holds Python objects as a pickle, which could run code. Save a numeric array."
        ) from error


def npz_arrays(stream: IO[bytes], notes: list[str]) -> dict[str, Any]:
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
