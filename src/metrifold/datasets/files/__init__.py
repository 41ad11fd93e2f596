"""Reading users' files. docs/files.md says what is understood."""

from dataclasses import replace
from pathlib import Path
from typing import IO

from metrifold.datasets.files import binary
from metrifold.datasets.files.advice import advice
from metrifold.datasets.files.detection import format_of, opened, suffix_of
from metrifold.datasets.files.edges import pivoted
from metrifold.datasets.files.formats import (
    biom,
    fcs,
    geo,
    gml,
    graphml,
    h5ad,
    hdf5,
    loom,
    matlab,
    mothur,
    numpy_arrays,
    pajek,
    phylip,
    qiime,
    tenx,
    vectors,
)
from metrifold.datasets.files.grid import find_table
from metrifold.datasets.files.interpret import interpret
from metrifold.datasets.files.matrices import archive_content, feature_columns, with_aside
from metrifold.datasets.files.model import Content, InputError, ReadOptions, Table
from metrifold.datasets.files.preparation import prepare
from metrifold.datasets.files.text import Rows, decode, read_rows, split_rows
from metrifold.datasets.files.triangles import find_triangle
from metrifold.datasets.files.unread import explain_failure, refuse_text

__all__ = ["Content", "InputError", "ReadOptions", "format_of", "opened", "read_input", "read_rows"]
_SAMPLE_READERS = {
    ".h5ad": h5ad.read_anndata,
    ".h5": tenx.read_h5,
    ".loom": loom.read_loom,
    ".biom": biom.read_hdf5,
    ".fcs": fcs.read_fcs,
}
# Each gives None for text of another format.
_TEXT_READERS = (
    geo.read_series_matrix,
    biom.read_json,
    graphml.read_graphml,
    gml.read_gml,
    pajek.read_pajek,
    phylip.read_phylip,
    vectors.read_vectors,
)
_ROW_READERS = (qiime.read_feature_table, mothur.read_shared)


def _from_rows(rows: Rows, delimiter: str, options: ReadOptions, notes: list[str]) -> Content:
    for reader in _ROW_READERS:
        if content := reader(rows, delimiter, options, notes):
            return content
    table = find_triangle(rows, options, delimiter, notes) or find_table(rows, options, delimiter, notes)
    return interpret(table, options)


def _from_text(raw: bytes, suffix: str, options: ReadOptions) -> Content:
    notes: list[str] = []
    text = decode(raw, options.encoding, notes)
    for reader in _TEXT_READERS:
        if content := reader(text, options, notes):
            return content
    refuse_text(text)
    try:
        content = _from_rows(*split_rows(text, options, notes), options, notes)
    except InputError:
        explain_failure(text)
        raise
    return mothur.with_lengths(content) if suffix == ".dist" else content


def _from_stream(stream: IO[bytes], path: Path, options: ReadOptions) -> Content:
    kind = format_of(stream, path)
    notes: list[str] = []
    if kind in _SAMPLE_READERS:
        return _SAMPLE_READERS[kind](stream, options)
    if kind == ".npz":
        return archive_content(numpy_arrays.npz_arrays(stream, notes), options, notes)
    if kind == ".mat":
        return archive_content(matlab.mat_arrays(stream, options), options, notes)
    if kind == ".hdf5":
        return archive_content(hdf5.plain_arrays(stream), options, notes)
    if kind == ".xlsx":
        return _from_rows(binary.excel_rows(stream, options, notes), ";", options, notes)
    if kind == ".parquet":
        return interpret(*binary.read_parquet(stream, options))
    if kind == ".mtx" and (cells := tenx.read_matrix(stream, path, options)):
        return cells
    if kind:
        found = binary.read_array(stream, kind, options)
        return interpret(found, options) if isinstance(found, Table) else found
    return _from_text(stream.read(), suffix_of(path), options)


def _as_asked(content: Content, options: ReadOptions) -> Content:
    """Apply the options that every format shares, and refuse those that this file can't follow."""
    if content.kind == "edges" and options.kind in ("distances", "similarities"):
        similar = "similarities" in options.kind or options.weights == "similarity"
        if content.sense == "similarity" and not similar:
            raise InputError(
                "By their heading its weights are similarities, not distances. "
                "Pass --weights similarity, or --weights length to overrule the heading."
            )
        content = pivoted(content, "similarities" if similar else "distances")
    if content.kind == "points" and (options.weights or options.weight_column):
        raise InputError(
            "--weights and --weight-column are for edges and square matrices, but it was read as points. "
            "Leave them out, or pass --kind edges."
        )
    if options.velocity and not content.is_moving:
        raise InputError(
            "--velocity names an array of an .h5ad, .loom, .npz, .mat or HDF5 file. Save it as one."
        )
    absent = [name for name in options.annotations if name not in dict(getattr(content.aside, "columns", []))]
    if content.features and absent:
        columns = feature_columns(content.values, content.features, absent)
        content = replace(with_aside(replace(content, kept=None), columns), kept=content.kept)
    warnings = advice(content, options)
    content = prepare(content, options)
    return replace(content, notes=[*content.notes, *warnings])


def read_input(path: str | Path, options: ReadOptions | None = None) -> Content:
    """Points, distances, similarities or edges from a file or a 10x folder, prepared as `options` ask.

    `notes` of the result tell every choice that was made. Raises InputError, which names the cause.
    """
    path = Path(path)
    options = options or ReadOptions()
    if options.metric == "precomputed":
        options = replace(options, metric=None, kind=options.kind or "distances")
    try:
        file = tenx.matrix_in(path) if path.is_dir() else path
        with opened(file) as stream:
            content = _from_stream(stream, file, options)
        return _as_asked(content, options)
    except InputError as error:
        raise InputError(f"{path}: {error}") from error
    except (FileNotFoundError, NotADirectoryError, PermissionError) as error:
        raise InputError(f"{path}: {error.strerror}.") from error
    except (MemoryError, ImportError):
        raise
    except Exception as error:  # the formats' libraries answer a damaged file with errors of any class
        raise InputError(f"{path}: It is damaged or cut short ({type(error).__name__}: {error}).") from error
