"""Deciding what a table is (points, a matrix of pairs, or edges) and which of its columns are data."""

import re
from dataclasses import replace

import numpy as np

from metrifold.datasets.files.columns import as_text, find_column, is_whole, listed, numbered
from metrifold.datasets.files.edges import edge_content, holds_edges
from metrifold.datasets.files.grid import EDGE_NAMES, ID_NAME
from metrifold.datasets.files.headings import TOTAL_NAME
from metrifold.datasets.files.missing import drop_rows, refuse_gaps
from metrifold.datasets.files.model import Content, InputError, ReadOptions, Table
from metrifold.datasets.files.numbers import is_numeric, numbers
from metrifold.datasets.files.orientation import samples_are_columns, transposed_content
from metrifold.datasets.files.squares import square_content, square_kind

__all__ = ["EDGE_NAMES", "as_text", "interpret", "listed", "square_kind"]
_LABEL_NAME = re.compile(r"(?i)(.*[ _.])?(labels?|class|cluster|target|group|batch)([ _.]?id)?")


def _id_column(table: Table, options: ReadOptions, free: list[int], notes: list[str]) -> int | None:
    """The rows' names, among the columns that no flag has claimed."""
    if options.id_column is not None:
        return None if options.id_column == "none" else find_column(table, options.id_column)
    if table.has_header and free[:1] == [0] and _names_its_columns(table):
        return 0
    for i in free:
        name, column = table.columns[i]
        distinct = len(set(as_text(column))) == len(column)
        if not is_numeric(column):
            if distinct or (i == 0 and table.has_header and ID_NAME.fullmatch(name)):
                return i
        elif distinct and is_whole(column) and table.has_header and ID_NAME.fullmatch(name):
            notes.append(
                f"The numbers in column {name or 1} were taken as row names; --id-column none makes them data."
            )
            return i
    if free and free[0] == 0 and not options.columns and is_whole(first := table.columns[0][1]):
        steps = np.diff(first.astype(float))
        if len(first) > 4 and len(table.columns) > 1 and (steps == 1).all() and options.kind != "distances":
            raise _is_it_an_id(table.columns[0][0], "counts the rows")
    return None


def _names_its_columns(table: Table) -> bool:
    headings = [name for name, _ in table.columns[1:]]
    return len(headings) == len(table.places) and sorted(as_text(table.columns[0][1])) == sorted(headings)


def _is_it_an_id(name: str, evidence: str) -> InputError:
    return InputError(
        f"Column {name!r} {evidence}: is it an id? Pass --id-column {name}, or --id-column none to use it as data."
    )


def _leads_with_serial_numbers(values: np.ndarray) -> bool:
    first = values[:, 0]
    if values.shape[1] < 2 or len(first) < 10 or np.median(first) < 100_000 or (first % 1).any():
        return False
    if (first % 10 == 0).mean() > 0.5:
        return False  # prices and salaries are round
    variances = values.var(axis=0)
    return len(set(first)) >= 0.9 * len(first) and variances[0] > 0.9999 * variances.sum()


def _data_columns(table: Table, options: ReadOptions, free: list[int], notes: list[str]) -> list[int]:
    """The numeric columns among `free`, but for labels and ids."""
    names = [name for name, _ in table.columns]
    used = [i for i in free if is_numeric(table.columns[i][1])]
    if len(used) != len(table.places) and options.id_column != "none":
        spare = [
            i
            for i in used
            if (_LABEL_NAME.fullmatch(names[i]) or ID_NAME.fullmatch(names[i]))
            and is_whole(table.columns[i][1])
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
    return used


def _row_content(table: Table, options: ReadOptions) -> Content:
    """A point for each row, or a square matrix."""
    notes = list(table.notes)
    names = [name for name, _ in table.columns]
    wanted_aside = {find_column(table, name): name for name in [*options.ignore, *options.annotations]}
    asked = [find_column(table, name) for name in options.columns or []]
    free = [i for i in range(len(names)) if i not in wanted_aside and i not in asked]
    id_column = _id_column(table, options, free, notes)
    free = [i for i in free if i != id_column]
    # A column of a triangle may be empty, and still counts.
    same_names = id_column == 0 and _names_its_columns(table) and options.kind != "points"
    used = asked or (free if same_names else _data_columns(table, options, free, notes))
    headings = [names[i] for i in used]
    square = len(used) == len(table.places) and options.kind != "points"
    if options.kind == "edges" and not square:
        return edge_content(table, options)
    values = np.column_stack([numbers(table, *table.columns[i], square, missing=True) for i in used])
    rows = numbered(len(values)) if id_column is None else as_text(table.columns[id_column][1])
    notes.append(f"Used {len(used)} columns: {listed(headings)}.")
    if id_column is not None:
        notes.append(f"Row names: column {names[id_column] or id_column + 1}.")
    unused = sorted(set(range(len(names))) - {*used, id_column})
    if unused:
        notes.append(f"Set aside: {listed([names[i] for i in unused])}.")
    # A column that was asked for by its number is found under that number.
    aside = [(wanted_aside.get(i, names[i]), table.columns[i][1]) for i in unused]
    content = Content("points", values, rows, notes, replace(table, columns=aside))
    if square:
        if id_column is None and table.has_header:
            content = replace(content, names=headings)
        elif id_column is not None and sorted(headings) == sorted(rows) and headings != rows:
            values = values[:, [headings.index(name) for name in rows]]
            notes.append("Its columns were put in the order of its rows.")
        content = replace(content, values=values.T if options.transpose else values)
        alike = sorted(map(str.casefold, headings)) == sorted(map(str.casefold, rows))
        return square_content(content, options, alike and id_column is not None)
    square_kind(values, options, notes)
    if not options.drop_missing:
        refuse_gaps(np.isnan(values), table.places, headings)
    content = drop_rows(content, np.isnan(values).any(axis=1), table.places, "rows that lack a value")
    unsettled = not (table.has_header or asked or options.id_column) and used[0] == 0
    if unsettled and _leads_with_serial_numbers(content.values):
        raise _is_it_an_id(names[0], "holds large whole numbers that would decide the picture")
    return replace(content, features=headings)


def interpret(table: Table, options: ReadOptions) -> Content:
    if not table.columns or not table.places:
        raise InputError("It holds no data.")
    without_last = replace(table, columns=table.columns[:-1])
    if (
        TOTAL_NAME.fullmatch(table.columns[-1][0])
        and options.kind != "points"
        and _names_its_columns(without_last)
    ):
        table = replace(without_last, notes=[*table.notes, "Its last column was skipped as a total."])
    matrix_of_pairs = table.has_header and _names_its_columns(table) and options.kind != "points"
    if not matrix_of_pairs and holds_edges(table, options):
        return edge_content(table, options)
    notes = list(table.notes)
    of_pairs = matrix_of_pairs or options.kind not in (None, "points")
    if not of_pairs and samples_are_columns(table, options, notes):
        return transposed_content(replace(table, notes=notes), options)
    return _row_content(table, options)
