"""From the arrays of a binary file to points, a matrix of pairs, or edges."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from scipy import sparse

from metrifold._validation import require_memory
from metrifold.datasets.files.columns import frame_table, listed, numbered
from metrifold.datasets.files.interpret import interpret
from metrifold.datasets.files.model import Content, InputError, ReadOptions, Table
from metrifold.datasets.files.squares import square_content, square_kind


def dense(matrix: Any) -> np.ndarray:
    if not sparse.issparse(matrix):
        return np.asarray(matrix)
    remedy = "For counts pass --counts, which reduces them as they are."
    require_memory(
        24.0 * matrix.shape[0] * matrix.shape[1], f"A dense copy of the {matrix.shape} matrix", remedy
    )
    return matrix.toarray()


def matrix_content(matrix: Any, names: list[str] | None, options: ReadOptions, notes: list[str]) -> Content:
    if matrix.dtype.kind not in "biuf" or matrix.ndim not in (2, 3) or 0 in matrix.shape:
        raise InputError(
            f"It holds {matrix.dtype} values of shape {matrix.shape}, not a matrix of real numbers."
        )
    if options.transpose:
        matrix = np.moveaxis(matrix, -1, 0) if matrix.ndim == 3 else matrix.T
        notes.append("It was transposed.")
    square = matrix.ndim == 2 and matrix.shape[0] == matrix.shape[1]
    if options.kind == "edges" and not square:
        raise InputError(f"An adjacency is square, but this matrix has shape {matrix.shape}.")
    if sparse.issparse(matrix) and square and options.kind is None:
        notes.append("It is square and sparse, so it was read as a graph; --kind overrides that.")
        options = replace(options, kind="edges")
    if square and options.kind in ("distances", "similarities"):
        matrix = dense(matrix)
    notes.append(f"Used all of a matrix of shape {matrix.shape}.")
    names = names or numbered(matrix.shape[0])
    if sparse.issparse(matrix):
        kind = square_kind(matrix, replace(options, weights=None), notes)
        sense = options.weights if kind == "edges" else None
        return Content(kind, sparse.csr_array(matrix, dtype=float), names, notes, sense=sense)
    content = Content("points", matrix.astype(float), names, notes)
    if square:
        return square_content(content, options)
    return replace(content, kind=square_kind(matrix, options, notes))


def with_aside(content: Content, columns: Sequence[tuple[str, np.ndarray]]) -> Content:
    """The content with more columns set aside, each of which has a cell for every row that was read."""
    if not columns:
        return content
    kept = slice(None) if content.kept is None else content.kept
    aside = content.aside or Table([], [f"Row {row + 1}" for row in range(len(content.names))], True)
    added = [(name, column[kept]) for name, column in columns]
    return replace(content, aside=replace(aside, columns=[*aside.columns, *added]))


def feature_columns(
    matrix: Any, features: Sequence[str], wanted: Sequence[str]
) -> list[tuple[str, np.ndarray]]:
    """Those of the features `wanted` that the matrix has, each with its values."""
    return [
        (name, dense(matrix[:, [features.index(name)]]).ravel().astype(float))
        for name in wanted
        if name in features
    ]


def sample_content(
    matrix: Any,
    samples: list[str],
    features: list[str],
    options: ReadOptions,
    notes: list[str],
    *,
    stored_as_columns: bool = False,
    details: pd.DataFrame | None = None,
) -> Content:
    """Points from a samples × features matrix, of a format that says which is which.

    `stored_as_columns` tells how the file has the samples, which is what --transpose speaks of.
    `details` has a row for each sample, and is set aside.
    """
    if matrix.shape != (len(samples), len(features)):
        raise InputError(
            f"It names {len(samples)} samples and {len(features)} features, but its matrix is {matrix.shape}."
        )
    if options.transpose not in (None, stored_as_columns):
        notes.append("As asked, its features are embedded rather than its samples.")
        matrix = matrix.T
        samples, features = features, samples
        details = None
    aside = [] if details is None else frame_table(details).columns
    known = {*features, *(name for name, _ in aside)}
    if unknown := [name for name in [*(options.columns or []), *options.ignore] if name not in known]:
        raise InputError(f"It has no column {unknown[0]!r}. Its features are {listed(features)}.")
    matrix = sparse.csr_array(matrix) if sparse.issparse(matrix) else matrix
    wanted = [name for name in [*options.ignore, *options.annotations] if name not in dict(aside)]
    aside += feature_columns(matrix, features, wanted)
    used = set(options.columns or features) - set(options.ignore)
    if not used.issuperset(features):
        matrix = matrix[:, [name in used for name in features]]
        features = [name for name in features if name in used]
    options = replace(options, kind=options.kind or "points", transpose=None)
    content = with_aside(matrix_content(matrix, samples, options, notes), aside)
    return replace(content, features=features) if content.kind == "points" else content


def named_array(arrays: Mapping[str, Any], name: str) -> Any:
    if name not in arrays:
        raise InputError(f"There is no array {name!r}. The arrays are {listed(list(arrays))}.")
    return arrays[name]


def with_velocity(content: Content, velocity: Any, name: str) -> Content:
    """Points with their velocities, or with the transitions among them."""
    n = len(content.names)
    if content.kind == "points" and velocity.shape == content.values.shape:
        notes = [*content.notes, f"Velocities: {name}."]
        return replace(content, velocity=dense(velocity).astype(float), notes=notes)
    if content.kind == "points" and velocity.shape == (n, n):
        notes = [*content.notes, f"Transitions from row to column: {name}."]
        return replace(content, transitions=sparse.csr_array(velocity, dtype=float), notes=notes)
    raise InputError(
        f"The velocities {name!r} have shape {velocity.shape}, but the {content.kind} have {content.values.shape}. "
        "Choose the positions that they belong to with --key, as in --key X_pca --velocity velocity_pca."
    )


def is_matrix(array: Any) -> bool:
    return array.ndim >= 2 and min(array.shape) > 1 and array.dtype.kind in "biuf"


def _vectors(arrays: Mapping[str, Any], length: int) -> list[tuple[str, np.ndarray]]:
    """The arrays that have one number or word for each row."""
    found = {
        name: array.ravel().astype(str) if array.dtype.kind == "S" else array.ravel()
        for name, array in arrays.items()
        if not sparse.issparse(array) and array.dtype.kind in "biufUS" and array.size == length in array.shape
    }
    return frame_table(pd.DataFrame(found)).columns


def array_content(matrix: Any, options: ReadOptions, notes: list[str]) -> Content | Table:
    """One array, which is read as a table where the flags speak of its columns."""
    if matrix.dtype.names:
        return frame_table(pd.DataFrame(matrix))
    if not sparse.issparse(matrix) and matrix.ndim == 2 and matrix.dtype.kind in "iuf":
        edge_list = (
            matrix.shape[1] in (2, 3) and len(matrix) > 3 and (options.kind or options.likely_kind) == "edges"
        )
        by_column = options.columns or options.ignore or options.id_column or options.weight_column
        if edge_list or by_column or any(map(str.isdecimal, options.annotations)):
            frame = pd.DataFrame(matrix, columns=range(1, matrix.shape[1] + 1))
            return replace(frame_table(frame), has_header=False, notes=notes)
    return matrix_content(matrix, None, options, notes)


def choose_array(arrays: Mapping[str, Any], options: ReadOptions, notes: list[str]) -> Any:
    """The array that --key names, or the only numeric matrix."""
    if options.key is not None:
        return named_array(arrays, options.key)
    matrices = [name for name, each in arrays.items() if is_matrix(each) and name != options.velocity]
    if not matrices:
        raise InputError(
            f"None of its arrays ({listed(list(arrays))}) is a numeric matrix. Save the data as one."
        )
    if len(matrices) > 1:
        raise InputError(
            f"{len(matrices)} of its arrays ({listed(list(arrays))}) are numeric matrices. Choose one with --key."
        )
    others = [name for name in arrays if name != matrices[0]]
    notes.append(f"Used the array {matrices[0]!r}." + (f" Set aside: {listed(others)}." if others else ""))
    return arrays[matrices[0]]


def archive_content(arrays: Mapping[str, Any], options: ReadOptions, notes: list[str]) -> Content:
    """The chosen matrix of a file of named arrays. Vectors with a cell for each row are set aside."""
    of_matrix = replace(
        options,
        ignore=[name for name in options.ignore if name not in arrays],
        annotations=[name for name in options.annotations if name not in arrays],
        kind=options.kind or ("points" if options.velocity else None),
    )
    content = array_content(choose_array(arrays, options, notes), of_matrix, notes)
    if isinstance(content, Table):
        content = interpret(content, of_matrix)
    if options.velocity:
        velocity = named_array(arrays, options.velocity)
        content = with_velocity(content, velocity.T if options.transpose else velocity, options.velocity)
    n_read = len(content.names) if content.kept is None else len(content.kept)
    return with_aside(content, _vectors(arrays, n_read))
