"""PHYLIP's distance matrix, which mothur writes too: a count, then each name with its row or part of it."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from metrifold.datasets.files.model import Content, InputError, ReadOptions
from metrifold.datasets.files.numbers import is_missing, is_number, to_number
from metrifold.datasets.files.squares import square_content

_COUNT = re.compile(r'(?:\s*(?:#.*)?\n)*[ \t]*"?(\d{1,7})"?[ \t,;]*\n')
# In the strict format, a name of ten characters touches its first value.
_FULL_NAME = re.compile(r"^(\S.{8}\S)(?=\d+\.\d+(\s|$))")


def _cells(line: str, delimiter: str | None) -> list[str]:
    cells = [cell.strip().strip('"') for cell in line.split(delimiter)]
    return [cell for cell in cells if cell]


def _records(lines: list[str], n: int, delimiter: str | None) -> list[list[str]]:
    """The cells of each name. A long row goes on in lines that hold numbers alone."""
    records: list[list[str]] = []
    indented = any(line[0].isspace() for line in lines) and not lines[0][0].isspace()
    for line in lines:
        cells = _cells(line, delimiter)
        goes_on = len(lines) > n and all(map(is_number, cells)) and (line[0].isspace() or not indented)
        if goes_on and records:
            records[-1] += cells
        else:
            records.append(cells)
    return records


def _layouts(n: int) -> Iterator[list[range]]:
    """For each way to write the matrix, the columns of each row."""
    yield [range(n)] * n
    yield [range(row + 1) for row in range(n)]
    yield [range(row, n) for row in range(n)]
    yield [range(row) for row in range(n)]
    yield [range(row + 1, n) for row in range(n)]


def _fit(records: list[list[str]], layout: list[range], spaced: bool) -> tuple[list[str], np.ndarray] | None:
    """The names and the matrix, if the records have this layout. With `spaced`, a name may be several cells."""
    names = []
    matrix = np.full((len(records),) * 2, np.nan)
    for row, (cells, columns) in enumerate(zip(records, layout, strict=True)):
        n_words = len(cells) - len(columns)
        words, entries = cells[:n_words], cells[n_words:]
        if n_words < 1 or (n_words > 1 and (not spaced or re.fullmatch(r"\d*[.,]\d+", words[-1]))):
            return None
        try:
            matrix[row, columns] = np.array(entries, float)
        except ValueError:
            values = [np.nan if is_missing(cell) else to_number(cell, "," in cell) for cell in entries]
            if None in values:
                return None
            matrix[row, columns] = values
        names.append(" ".join(words))
    # The 1 of "mouse 1" can pass for a value, but then the diagonal is not that of distances or similarities.
    return (names, matrix) if set(np.nan_to_num(matrix.diagonal()).round(4)) in ({0}, {1}, {100}) else None


def _matrix(lines: list[str], n: int, delimiter: str | None) -> tuple[list[str], np.ndarray] | None:
    records = _records(lines, n, delimiter)
    fits = (_fit(records, layout, delimiter is None) for layout in _layouts(n) if len(records) == n)
    return next(filter(None, fits), None)


def read_phylip(text: str, options: ReadOptions, notes: list[str]) -> Content | None:
    if options.kind == "points" or (count := _COUNT.match(text[:5000])) is None:
        return None
    n = int(count[1])
    lines = [line for line in text[count.end() :].split("\n") if line.strip(" \t,;")]
    if n < 2 or len(lines) < 2:
        return None
    middle = lines[len(lines) // 2]
    delimiter = next((mark for mark in "\t;," if mark in middle.strip()), None)
    if delimiter == "," and re.search(r"\d,\d+ +\d+,\d", middle):
        delimiter = None
    if all(len(_cells(line, delimiter)) == 1 for line in lines):
        return None
    found = _matrix(lines, n, delimiter) or _matrix(lines, n, None)
    if delimiter is None and (found is None or any(map(_FULL_NAME.match, found[0]))):
        found = _matrix([_FULL_NAME.sub(r"\1 ", line) for line in lines], n, None) or found
    if found:
        names, matrix = found
        notes.append(f"It is a PHYLIP matrix of {n} names.")
        content = Content("distances", matrix.T if options.transpose else matrix, names, notes)
        return square_content(content, replace(options, kind=options.kind or "distances"))
    records = _records(lines, n, delimiter)
    widths = {len(cells) for cells in records}
    if max(widths) < min(n - 1, len(lines)) or not any(map(is_number, records[len(records) // 2][1:])):
        return None
    fault = f"{len(records)} follow" if len(records) != n else "its rows make neither a square nor a triangle"
    raise InputError(
        f"It begins like a PHYLIP matrix of {n} names, but {fault}. Is it cut short, or is a value spoilt? "
        "If it is no such matrix, delete its first line."
    )
