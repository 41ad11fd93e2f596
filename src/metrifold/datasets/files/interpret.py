"""Deciding what a table is (points, distances or edges) and which of its columns are data."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy import sparse

from metrifold.datasets.files.grid import EDGE_NAMES, ID_NAME
from metrifold.datasets.files.model import Content, InputError, ReadOptions, Table
from metrifold.datasets.files.numbers import is_numeric, numbers

_LABEL_NAME = re.compile(r"(?i)(.*[ _.])?(labels?|class|cluster|target|group|batch)([ _.]?id)?")
_TARGET_NAME = re.compile(r"(?i)target|dst|dest|to|head|cited")
_WEIGHT_NAME = re.compile(r"(?i)weights?|w|length|distance|dist|cost|value")


def as_text(column: np.ndarray) -> list[str]:
    return [f"{cell:.17g}" if isinstance(cell, float) else cell for cell in column.tolist()]


def listed(names: Sequence[str]) -> str:
    shown = [name or "(unnamed)" for name in names]
    return ", ".join(shown if len(shown) <= 12 else [*shown[:10], f"… and {len(shown) - 10} more"])


def _find(table: Table, name: str) -> int:
    names = [each for each, _ in table.columns]
    if name in names:
        return names.index(name)
    if name.isdigit() and 1 <= int(name) <= len(names):
        return int(name) - 1
    raise InputError(f"There is no column {name!r}. The columns are {listed(names)}.")


def _is_whole(column: np.ndarray) -> bool:
    return all(cell.isdigit() for cell in as_text(column))


def _looks_like_edges(table: Table, options: ReadOptions) -> bool:
    names = [name for name, _ in table.columns]
    if (
        table.has_header
        and sum(bool(EDGE_NAMES.fullmatch(name)) for name in names) == 2
        and not {"u", "v"} & set(names)
    ):
        return True
    if len(names) not in (2, 3):
        return False
    first, second = (column for _, column in table.columns[:2])
    shared = set(as_text(first)) & set(as_text(second))
    if not is_numeric(first) and not is_numeric(second):
        return bool(shared) or len(names) == 2
    if not (shared and _is_whole(first) and _is_whole(second)) or len(first) == len(names):
        return False
    if options.likely_kind == "edges":
        return True
    if len(names) == 3 and _is_whole(table.columns[2][1]) and table.has_header:
        return False
    raise InputError(
        "Its first two columns are whole numbers: node ids, or coordinates? Pass --kind edges or --kind points."
    )


def _edges(table: Table, options: ReadOptions) -> Content:
    names, ignored = [name for name, _ in table.columns], {_find(table, name) for name in options.ignore}
    usable = [i for i, name in enumerate(names) if i not in ignored and name]
    if options.columns:
        chosen = [_find(table, name) for name in options.columns]
    else:
        ends = [i for i in usable if EDGE_NAMES.fullmatch(names[i])]
        chosen = (
            sorted(ends, key=lambda i: bool(_TARGET_NAME.match(names[i]))) if len(ends) == 2 else usable[:2]
        )
        rest = [
            i
            for i in usable
            if i not in chosen and is_numeric(table.columns[i][1]) and not ID_NAME.fullmatch(names[i])
        ]
        chosen += [i for i in rest if _WEIGHT_NAME.fullmatch(names[i])][:1] or (
            rest if len(usable) == 3 else []
        )
    if len(chosen) not in (2, 3):
        raise InputError(
            "An edge list needs a source, a target and at most one weight. Name them with --columns."
        )
    pairs = np.array([as_text(table.columns[i][1]) for i in chosen[:2]], object).T
    if (blank := (pairs == "").any(axis=1)).any():
        raise InputError(f"{table.places[int(blank.argmax())]}: an edge lacks one of its nodes.")
    codes, nodes = pd.factorize(pairs.ravel())
    weights = numbers(table, *table.columns[chosen[2]]) if len(chosen) == 3 else np.ones(len(pairs))
    edges = pd.DataFrame({"source": codes[::2], "target": codes[1::2], "weight": weights}).drop_duplicates()
    if (repeated := edges.duplicated(["source", "target"])).any():
        raise InputError(
            f"{table.places[repeated.idxmax()]} repeats an edge with another weight. Merge the two."
        )
    graph = sparse.csr_array((edges["weight"], (edges["source"], edges["target"])), (len(nodes),) * 2)
    weight = f", weighted by {names[chosen[2]]}" if len(chosen) == 3 else ""
    notes = [
        *table.notes,
        f"Read {len(edges)} edges from column {names[chosen[0]]} to column {names[chosen[1]]}{weight}.",
    ]
    if others := [name for i, name in enumerate(names) if i not in chosen]:
        notes.append(f"Set aside: {listed(others)}.")
    return Content("edges", graph, list(nodes), notes)


def _id_column(table: Table, options: ReadOptions, free: list[int], notes: list[str]) -> int | None:
    """The rows' names, among the columns that no flag has claimed."""
    if options.id_column is not None:
        return None if options.id_column == "none" else _find(table, options.id_column)
    for i in free:
        name, column = table.columns[i]
        distinct = len(set(as_text(column))) == len(column)
        if not is_numeric(column):
            if distinct or (i == 0 and table.has_header and ID_NAME.fullmatch(name)):
                return i
        elif distinct and _is_whole(column) and table.has_header and ID_NAME.fullmatch(name):
            notes.append(
                f"The numbers in column {name or 1} were taken as row names; --id-column none makes them data."
            )
            return i
    if free and free[0] == 0 and not options.columns and _is_whole(first := table.columns[0][1]):
        steps = np.diff(first.astype(float))
        if len(first) > 4 and len(table.columns) > 1 and (steps == 1).all() and options.kind != "distances":
            name = table.columns[0][0]
            raise InputError(
                f"Column {name!r} counts the rows: is it an id? "
                f"Pass --id-column {name}, or --id-column none to use it as data."
            )
    return None


def square_kind(values: np.ndarray, options: ReadOptions, notes: list[str]) -> str:
    """Whether a dense matrix holds points or distances."""
    square = values.ndim == 2 and values.shape[0] == values.shape[1]
    if options.kind == "distances" and not square:
        raise InputError(f"A distance matrix is square, but this one has shape {values.shape}.")
    if options.kind or not square:
        return options.kind or "points"
    if (
        np.abs(values.diagonal()).max() <= 1e-6
        and values.min() >= -1e-6
        and not np.isin(values, (0, 1)).all()
    ):
        notes.append(
            "It is square with a zero diagonal, so it was read as distances; --kind points overrides that."
        )
        return "distances"
    raise InputError(
        "The table is square: are its rows points, distances or an adjacency? Pass --kind points, distances or edges."
    )


def interpret(table: Table, options: ReadOptions) -> Content:
    matrix_shaped = len(table.columns) > 3 and len(table.columns) - len(table.places) in (0, 1)
    if (options.kind == "edges" and not matrix_shaped) or (
        options.kind is None and _looks_like_edges(table, options)
    ):
        return _edges(table, options)
    notes, names = list(table.notes), [name for name, _ in table.columns]
    ignored = {_find(table, name) for name in options.ignore}
    asked = [_find(table, name) for name in options.columns or []]
    free = [i for i in range(len(names)) if i not in ignored and i not in asked]
    id_column = _id_column(table, options, free, notes)
    used = asked or [i for i in free if i != id_column and is_numeric(table.columns[i][1])]
    if not asked and len(used) != len(table.places) and options.id_column != "none":
        spare = [
            i
            for i in used
            if (_LABEL_NAME.fullmatch(names[i]) or ID_NAME.fullmatch(names[i]))
            and _is_whole(table.columns[i][1])
        ]
        if spare:
            notes.append(
                f"By its name, {listed([names[i] for i in spare])} holds labels or ids; --columns can include it."
            )
            used = [i for i in used if i not in spare]
    if not used:
        raise InputError(
            f"None of its columns ({listed(names)}) holds numbers. Check --delimiter and --decimal."
        )
    may_be_distances = len(used) == len(table.places) and options.kind != "points"
    values = np.column_stack([numbers(table, *table.columns[i], may_be_distances) for i in used])
    rows = [str(i) for i in range(len(values))] if id_column is None else as_text(table.columns[id_column][1])
    headings = [names[i] for i in used]
    if may_be_distances and id_column is not None and sorted(headings) == sorted(rows) and headings != rows:
        values = values[:, [headings.index(name) for name in rows]]
        notes.append("Its columns were put in the order of its rows.")
    kind = square_kind(values, options, notes)
    if kind != "points" and id_column is None and table.has_header:
        rows = headings
    notes.append(f"Used {len(used)} columns: {listed(headings)}.")
    if id_column is not None:
        notes.append(f"Row names: column {names[id_column] or id_column + 1}.")
    aside = [column for i, column in enumerate(table.columns) if i not in used and i != id_column]
    if aside:
        notes.append(f"Set aside: {listed([name for name, _ in aside])}.")
    return Content(
        kind,
        sparse.csr_array(values) if kind == "edges" else values,
        rows,
        notes,
        replace(table, columns=aside),
    )
