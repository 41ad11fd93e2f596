"""Matrix Market text."""

from typing import IO, Any

from scipy import io


def read_mtx(stream: IO[bytes]) -> Any:
    matrix = io.mmread(stream)
    if hasattr(matrix, "nnz") and matrix.dtype.kind in "iu":
        matrix.data = matrix.data.astype(float)  # now, while this is the only copy
    return matrix
