"""Telling a file's format by its content."""

import gzip
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from typing import IO, cast

from metrifold.datasets.files.formats.hdf5 import layout_of
from metrifold.datasets.files.model import InputError
from metrifold.datasets.files.unread import refuse_archive, refuse_binary

_MATRIX_MARKET = b"%%MatrixMarket"
_SIGNATURES = {b"\x93NUMPY": ".npy", b"PAR1": ".parquet", _MATRIX_MARKET: ".mtx", b"MATLAB": ".mat"}
_SIGNATURES |= {f"FCS{version}    ".encode(): ".fcs" for version in ("2.0", "3.0", "3.1", "3.2")}


def suffix_of(path: Path) -> str:
    return Path(path.name.lower().removesuffix(".gz")).suffix


@contextmanager
def opened(path: Path) -> Iterator[IO[bytes]]:
    """The file's bytes, unzipped if they are gzipped, whatever its name."""
    with path.open("rb") as stream:
        zipped = stream.read(2) == b"\x1f\x8b"
        stream.seek(0)
        if not zipped:
            yield stream
            return
        with gzip.open(stream) as unzipped:
            # Matrix Market text is large and is read once through. The other readers jump about.
            in_one_pass = unzipped.read(len(_MATRIX_MARKET)) == _MATRIX_MARKET
            unzipped.seek(0)
            yield cast(IO[bytes], unzipped) if in_one_pass else BytesIO(unzipped.read())


def format_of(stream: IO[bytes], path: Path) -> str:
    """The usual suffix of what the stream holds, or "" for text."""
    head = stream.read(512)
    stream.seek(0)
    suffix = suffix_of(path)
    if head.startswith(b"\xd0\xcf\x11\xe0") or suffix == ".ods":
        raise InputError("It is an .xls or .ods workbook. Save it as .xlsx or CSV.")
    if suffix in (".pkl", ".pickle") or head[:2] in (b"\x80\x02", b"\x80\x03", b"\x80\x04", b"\x80\x05"):
        raise InputError("It is a pickle, which could run code. Save the data in another format.")
    if head.startswith(b"PK\x03\x04"):
        return _zipped_format(stream)
    if head.startswith(b"\x89HDF"):
        return ".mat" if suffix == ".mat" else layout_of(stream)
    if head.startswith(b"PAR1") and not re.search(rb"[\0-\x08]", head):
        return ""  # a table whose first column is the gene PAR1
    if found := next((known for mark, known in _SIGNATURES.items() if head.startswith(mark)), None):
        return found
    if suffix == ".mat" and b"\0" in head:
        return ".mat"
    refuse_binary(head, suffix)
    return ""


def _zipped_format(stream: IO[bytes]) -> str:
    with zipfile.ZipFile(stream) as archive:
        members = archive.namelist()
    stream.seek(0)
    if all(name.endswith(".npy") for name in members):
        return ".npz"
    if not any(name.startswith("xl/") and name.endswith(".xml") for name in members):
        refuse_archive(members)
    return ".xlsx"


def is_anndata(path: Path) -> bool:
    if path.is_dir():
        return False
    with opened(path) as stream:
        return format_of(stream, path) == ".h5ad"
