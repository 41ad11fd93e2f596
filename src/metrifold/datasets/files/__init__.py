"""Reading users' files. docs/files.md says what is understood."""

import gzip
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from typing import IO

from metrifold.datasets.files import binary
from metrifold.datasets.files.grid import find_table
from metrifold.datasets.files.interpret import interpret
from metrifold.datasets.files.model import Content, InputError, ReadOptions, Table
from metrifold.datasets.files.text import read_rows

__all__ = ["Content", "InputError", "ReadOptions", "format_of", "opened", "read_input"]
_SIGNATURES = {
    b"\x93NUMPY": ".npy",
    b"PAR1": ".parquet",
    b"%%MatrixMarket": ".mtx",
    b"MATLAB": ".mat",
    b"\x89HDF": ".h5ad",
}


@contextmanager
def opened(path: Path) -> Iterator[IO[bytes]]:
    """The file's bytes, unzipped if they are gzipped, whatever its name."""
    with path.open("rb") as stream:
        zipped = stream.read(2) == b"\x1f\x8b"
        stream.seek(0)
        yield BytesIO(gzip.decompress(stream.read())) if zipped else stream


def format_of(stream: IO[bytes], path: Path) -> str:
    """The usual suffix of what the stream holds, or "" for text."""
    head = stream.read(16)
    stream.seek(0)
    suffix = Path(path.name.lower().removesuffix(".gz")).suffix
    if head.startswith(b"\xd0\xcf\x11\xe0") or suffix == ".ods":
        raise InputError("It is an .xls or .ods workbook. Save it as .xlsx or CSV.")
    if suffix in (".pkl", ".pickle") or head[:2] in (b"\x80\x02", b"\x80\x03", b"\x80\x04", b"\x80\x05"):
        raise InputError("It is a pickle, which could run code. Save the data in another format.")
    if head.startswith(b"PK\x03\x04"):
        return ".npz" if suffix == ".npz" else ".xlsx"
    return next(
        (known for mark, known in _SIGNATURES.items() if head.startswith(mark)),
        ".mat" if suffix == ".mat" else "",
    )


def _read(stream: IO[bytes], kind: str, options: ReadOptions) -> Content:
    notes: list[str] = []
    found: Content | Table
    if kind == ".h5ad":
        found = binary.read_anndata(stream, options)
    elif kind == ".parquet":
        found, options = binary.read_parquet(stream, options)
    elif kind == ".xlsx":
        found = find_table(binary.excel_rows(stream, options, notes), options, ";", notes)
    elif kind:
        found = binary.read_array(stream, kind, options)
    else:
        rows, delimiter = read_rows(stream.read(), options, notes)
        found = find_table(rows, options, delimiter, notes)
    return interpret(found, options) if isinstance(found, Table) else found


def read_input(path: str | Path, options: ReadOptions | None = None) -> Content:
    """Points, distances or edges from a file. `notes` of the result tell every choice that was made."""
    path = Path(path)
    try:
        with opened(path) as stream:
            return _read(stream, format_of(stream, path), options or ReadOptions())
    except InputError as error:
        raise InputError(f"{path}: {error}") from error
    except (FileNotFoundError, IsADirectoryError, PermissionError) as error:
        raise InputError(f"{path}: {error.strerror}.") from error
    except (*binary.DAMAGE, zlib.error) as error:
        raise InputError(f"{path}: It is damaged or cut short ({type(error).__name__}: {error}).") from error
