"""Finding the table in rows of cells: under a title, with or without a header, above a footer."""

import re
from collections import Counter

import numpy as np

from metrifold.datasets.files.columns import listed
from metrifold.datasets.files.headings import FEATURE_NAME, TOTAL_NAME, paired_ends
from metrifold.datasets.files.model import InputError, ReadOptions, Table
from metrifold.datasets.files.numbers import is_missing, is_number, is_numeric, uses_decimal_comma
from metrifold.datasets.files.text import Rows

ID_NAME = re.compile(
    r"(?i:|unnamed: 0|#|no\.?|index|row ?names?|name|barcode|sample|cell|(.*[ _.-])?id)|.*[a-z]I[Dd]"
)
EDGE_NAMES = re.compile(
    r"(?i)(source|src|from|tail|citing|node_?1|u|target|dst|dest|to|head|cited|node_?2|v)[ _]?(node)?[ _]?(id)?"
)
_DASHES = set("-–—")


def _filled(cells: list[str]) -> int:
    return len(cells) - cells.count("")


def _is_header(row: list[str], body: list[list[str]], numeric: list[bool]) -> bool:
    above_numbers = [cell for cell, wanted in zip(row, numeric, strict=True) if wanted]
    words = sum(not is_number(cell) and not is_missing(cell) for cell in above_numbers)
    if 2 * words > len(above_numbers) or (not row[0] and all(row[1:]) and all(each[0] for each in body)):
        return True
    if not is_number(row[0]) and (ID_NAME.fullmatch(row[0]) or FEATURE_NAME.fullmatch(row[0])):
        return True
    if row[:2] == ["level_0", "level_1"]:
        return True  # a matrix that pandas stacked
    if len(row) > 1 and not numeric[0] and row[1:] == [each[0] for each in body]:
        return True  # a distance matrix's names
    if not any(numeric):
        return all(map(EDGE_NAMES.fullmatch, row[:2])) or bool(paired_ends(row[:2]))
    # pandas names the columns 0, 1, 2, …
    counting = above_numbers in ([str(start + i) for i in range(len(above_numbers))] for start in (0, 1))
    fractions = all(
        any(not each[i].lstrip("-").isdigit() for each in body[:50])
        for i, wanted in enumerate(numeric)
        if wanted
    )
    return counting and fractions and len(above_numbers) > 1


def _is_units(row: list[str], numeric: list[bool]) -> bool:
    """Whether a row of words under the header describes the numeric columns, rather than being spoilt data."""
    cells = list(zip(row, numeric, strict=False))
    units = sum(wanted and not is_missing(cell) for cell, wanted in cells)
    nameless = not any(cell for cell, wanted in cells if not wanted)
    # A dash says "no unit" where the row has no name, and a rule of dashes may underline the header.
    marks = set(row[0]).union(*(cell for cell, wanted in cells if wanted))
    dashes = bool(marks) and marks <= _DASHES
    return units > 1 or (units == 1 and nameless) or dashes


def find_table(rows: Rows, options: ReadOptions, delimiter: str, notes: list[str]) -> Table:
    rows = [(place, cells) for place, cells in rows if any(cells)]
    if len(rows) < 2:
        raise InputError("It holds fewer than two rows.")
    usual = Counter(_filled(cells) for _, cells in reversed(rows)).most_common(1)[0][0]

    def is_prose(cells: list[str]) -> bool:
        """A title or a footnote: much emptier than a row of data, and beginning with words."""
        short = _filled(cells) < usual - 1 or _filled(cells) == 1 < usual
        return short and _filled(cells) <= 2 and bool(cells[0]) and not is_number(cells[0])

    def skip(index: int, what: str) -> None:
        place, cells = rows.pop(index)
        notes.append(f"{place} was skipped as {what}: {' '.join(filter(None, cells))[:60]!r}.")

    while len(rows) > 2 and not any(map(is_number, rows[-1][1][1:])) and is_prose(rows[-1][1]):
        skip(-1, "a footnote")
    if len(rows) > 2 and TOTAL_NAME.fullmatch(next(filter(None, rows[-1][1]))):
        skip(-1, "a total")
    width = Counter(len(cells) for _, cells in reversed(rows)).most_common(1)[0][0]
    middle = [(cells + [""] * width)[:width] for _, cells in rows[len(rows) // 2 :][:200]]
    numeric = [is_numeric(np.array(column)) for column in zip(*middle, strict=True)]

    def is_words(cells: list[str]) -> bool:
        return any(numeric) and not any(map(is_number, cells))

    def is_title() -> bool:
        first, second = rows[0][1], rows[1][1]
        above_header = is_words(second) and _filled(second) >= usual - 1 and _filled(second) > 1
        if any(map(is_number, first[1:])) and is_prose(first):
            return above_header or any(
                is_words(cells) and _filled(cells) >= usual - 1 for _, cells in rows[2:10]
            )
        return is_prose(first) or (
            above_header and not is_number(first[0]) and _filled(first) != _filled(second) != usual - 1
        )

    while len(rows) > 2 and is_title():
        skip(0, "a title")
    header = rows[0][1]
    if len(header) == width - 1 and (not header[-1] or any(cells[-1] for cells in middle)):
        header = ["", *header]  # R's write.table gives the row names no heading
    header = (header + [""] * width)[: max(width, len(header))]
    body = [(cells + [""] * width)[:width] for _, cells in rows[1:]]
    has_header = _is_header(header[:width], body, numeric) if options.header is None else options.header
    if has_header:
        written = rows.pop(0)[1]
        if len(rows) > 2 and is_words(rows[0][1]) and _is_units(rows[0][1], numeric):
            skip(0, "a second header")
        rows = [(place, cells) for place, cells in rows if cells != written or not is_words(written)]
    for place, cells in rows:
        if any(cells[width:]):
            raise InputError(
                f"{place} has {len(cells)} cells, but most lines have {width}. Check it, or pass --delimiter."
            )
    columns = [
        np.array(column, object)
        for column in zip(*((cells + [""] * width)[:width] for _, cells in rows), strict=True)
    ]
    names = header if has_header else [str(number + 1) for number in range(width)]
    named = [(name, column) for name, column in zip(names, columns, strict=False) if column.any()]
    empty = [name for name, column in zip(names, columns, strict=False) if name and not column.any()]
    if has_header and empty:
        notes.append(f"Left out as empty: column {listed(empty)}.")
    sample = (
        cell for _, column in named if is_numeric(column) for cell in column[:: max(1, len(column) // 300)]
    )
    comma = options.decimal == "," if options.decimal else uses_decimal_comma(sample, delimiter)
    return Table(named, [place for place, _ in rows], has_header, notes, comma)
