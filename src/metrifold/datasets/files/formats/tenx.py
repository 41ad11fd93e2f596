"""Cell Ranger's counts: a folder of three files, or one .h5, in the layouts of versions 2 and 3."""

import csv
from dataclasses import replace
from pathlib import Path
from typing import IO, Any

import numpy as np
from scipy import sparse

from metrifold.datasets.files.columns import listed, numbered
from metrifold.datasets.files.detection import opened
from metrifold.datasets.files.formats.hdf5 import strings
from metrifold.datasets.files.formats.matrix_market import read_mtx
from metrifold.datasets.files.matrices import sample_content
from metrifold.datasets.files.model import Content, InputError, ReadOptions
from metrifold.datasets.files.text import decode

_GENES = "Gene Expression"


def matrix_in(folder: Path) -> Path:
    """The one matrix file in a folder, or in the folders just below it."""
    if any((folder / name).exists() for name in (".zgroup", "zarr.json")):
        raise InputError("It is a Zarr store. Convert it with anndata.read_zarr(…).write_h5ad(…).")
    for depth in ("", "*/", "*/*/"):
        plain = sorted(folder.glob(f"{depth}*matrix.mtx"))
        zipped = [
            path
            for path in sorted(folder.glob(f"{depth}*matrix.mtx.gz"))
            if path.with_suffix("") not in plain
        ]
        if len(found := plain + zipped) == 1:
            return found[0]
        if found:
            names = [str(path.relative_to(folder)) for path in found]
            raise InputError(f"It holds several matrices ({listed(names)}). Pass one of them.")
    raise InputError(
        "It is a folder without a matrix.mtx. Pass a file, or the folder that Cell Ranger wrote."
    )


def _beside(matrix: Path, *stems: str) -> list[list[str]] | None:
    """The rows of the list that goes with a matrix: GSM1_barcodes.tsv.gz for GSM1_matrix.mtx.gz."""
    prefix, found, _ = matrix.name.rpartition("matrix.mtx")
    paths = [matrix.with_name(f"{prefix}{stem}.tsv{end}") for stem in stems for end in ("", ".gz")]
    if not found or (path := next(filter(Path.is_file, paths), None)) is None:
        return None
    with opened(path) as stream:
        lines = decode(stream.read(), None, []).split("\n")
    return [row for row in csv.reader(lines, delimiter="\t") if any(row)]


def _cells(
    counts: Any, barcodes: list[str], features: list[list[str]], options: ReadOptions, notes: list[str]
) -> Content:
    """`counts` is cells × features. Each feature has its id, and then maybe a name and a type."""
    types = [row[2] if len(row) > 2 else _GENES for row in features]
    present = list(dict.fromkeys(types))
    wanted = options.key or (_GENES if _GENES in present else present[0])
    if wanted not in present:
        raise InputError(
            f"It has no features of type {wanted!r}. Choose one of {listed(present)} with --key."
        )
    asked = {*options.annotations, *options.ignore, *(options.columns or ())}
    names = [row[1] if len(row) > 1 and row[0] not in asked else row[0] for row in features]
    if len(present) > 1:
        others = [each for each in present if each != wanted]
        notes.append(f"Used the features of type {wanted}. --key can choose {listed(others)} instead.")
        used = np.flatnonzero(np.array(types) == wanted)
        counts = sparse.csr_array(counts)[:, used]
        names = [names[i] for i in used]
    notes.append(f"It holds 10x counts of {len(barcodes)} cells and {len(names)} features.")
    return sample_content(counts, barcodes, names, options, notes, stored_as_columns=True)


def read_matrix(stream: IO[bytes], path: Path, options: ReadOptions) -> Content | None:
    """The cells of a Matrix Market file, or None if neither its header nor a list beside it says 10x."""
    barcodes = _beside(path, "barcodes")
    features = _beside(path, "features", "genes")
    by_cell_ranger = b"%metadata_json" in stream.read(200)
    stream.seek(0)
    if barcodes is None and features is None and not by_cell_ranger:
        return None
    counts = read_mtx(stream).T
    notes = []

    def fits(shape: tuple[int, int]) -> bool:
        return all(
            rows is None or len(rows) == n for rows, n in zip((barcodes, features), shape, strict=True)
        )

    if not fits(counts.shape):
        if not fits(counts.shape[::-1]):
            raise InputError(
                f"Its matrix is {counts.shape[1]} by {counts.shape[0]}, but beside it are {len(barcodes or ())} "
                f"barcodes and {len(features or ())} features. The lists must be its own, with no header."
            )
        counts = counts.T
        notes.append("By the lists beside it, its rows are the cells.")
        if options.transpose is not None:
            options = replace(options, transpose=not options.transpose)
    if barcodes is None:
        notes.append("Warning: There is no barcodes.tsv beside it, so the cells are numbered.")
    cells = numbered(counts.shape[0]) if barcodes is None else [row[0] for row in barcodes]
    features = features or [[name] for name in numbered(counts.shape[1], 1)]
    counts = sparse.csr_array(counts)
    return _cells(counts, cells, features, options, notes)


def read_h5(stream: IO[bytes], options: ReadOptions) -> Content:
    import h5py

    with h5py.File(stream) as file:
        if "matrix" in file:
            group = file["matrix"]
            lists = [
                group["features"][name]
                for name in ("id", "name", "feature_type")
                if name in group["features"]
            ]
        else:  # version 2 has a group for each genome
            genomes = list(file)
            if (genome := options.key or genomes[0]) not in genomes or (len(genomes) > 1 and not options.key):
                raise InputError(f"Its genomes are {listed(genomes)}. Choose one with --key.")
            options = replace(options, key=None)
            group = file[genome]
            lists = [group["genes"], group["gene_names"]]
        index_type = np.int32 if len(group["data"]) < 2**31 else np.int64
        parts = [
            group["data"].astype(float)[()],
            *(group[name].astype(index_type)[()] for name in ("indices", "indptr")),
        ]
        # Stored by columns, genes × cells is cells × genes by rows.
        counts = sparse.csr_array(tuple(parts), tuple(group["shape"][()][::-1]))
        counts.check_format()
        features = [list(row) for row in zip(*map(strings, lists), strict=True)]
        return _cells(counts, strings(group["barcodes"]), features, options, [])
