"""Word vectors as text: word2vec's and fastText's, under a line of counts, and GloVe's, without.

A token may be anything, a quotation mark or "#" too, so none of a table's conventions applies.
"""

import re

import numpy as np

from metrifold.datasets.files.columns import numbered
from metrifold.datasets.files.grid import ID_NAME
from metrifold.datasets.files.headings import TOTAL_NAME
from metrifold.datasets.files.matrices import sample_content
from metrifold.datasets.files.model import Content, InputError, ReadOptions
from metrifold.datasets.files.numbers import is_missing, is_number

_COUNTS = re.compile(r"[ \t]*(\d+)[ \t]+(\d+)[ \t]*")
_FLOAT = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|nan", re.ASCII)
_SAMPLED_LINES = 200


def _cells(line: str) -> list[str]:
    """Cut at spaces and tabs only: a no-break space can be a token."""
    return [cell for cell in line.replace("\t", " ").split(" ") if cell]


def _trailing_numbers(cells: list[str]) -> int:
    return next(
        (count for count, cell in enumerate(cells[:0:-1]) if not _FLOAT.fullmatch(cell)), len(cells) - 1
    )


def _glove_width(lines: list[str]) -> int | None:
    """The vectors' length, unless the lines are a table: one with a header, labels, quoted names or a total."""
    rows = [_cells(line) for line in lines[:_SAMPLED_LINES]]
    width = _trailing_numbers(rows[0])
    tokens = [cells[0] for cells in rows]
    if width < 2 or len(rows[0]) != width + 1 or width == len(lines):
        return None
    if np.mean([len(cells) == width + 1 == _trailing_numbers(cells) + 1 for cells in rows]) < 0.75:
        return None
    if sum(map(is_number, tokens)) > len(tokens) / 2 or len(set(tokens)) < 0.9 * len(tokens):
        return None
    quoted = sum(len(token) > 2 and token[0] == token[-1] == '"' for token in tokens) > len(tokens) / 2
    first = np.array(rows[0][1:], float)
    header = not (first % 1).any() or (ID_NAME.fullmatch(tokens[0]) and (np.diff(first) > 0).all())
    last = _cells(lines[-1])
    total = TOTAL_NAME.fullmatch(last[0]) and not last[0].islower()
    footnote = not any(map(_FLOAT.fullmatch, last[1:]))
    comments = any(cells[0] in ("#", "%", "//") and len(cells) != width + 1 for cells in rows)
    # Between tabs a name may hold spaces, and the table's reader takes any token but a stray quotation mark.
    tabs = "\t" in lines[0] and not any(line.startswith('"') for line in lines)
    return None if quoted or header or total or footnote or comments or tabs else width


def read_vectors(text: str, options: ReadOptions, notes: list[str]) -> Content | None:
    head = [line for line in text[:100_000].split("\n", 20)[:20] if line.strip(" \t")]
    as_table = options.header or options.id_column or options.delimiter or options.decimal == ","
    if (
        len(head) < 2
        or as_table
        or options.kind not in (None, "points")
        or _trailing_numbers(_cells(head[1])) < 2
    ):
        return None
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip(" \t")]
    counts = _COUNTS.fullmatch(head[0])
    if counts and len(_cells(head[1])) == int(counts[2]) + 1:
        width: int | None = int(counts[2])
        lines = lines[1:]
        notes.append(f"It is word2vec text: {len(lines)} tokens, each with {width} numbers.")
        if len(lines) != int(counts[1]):
            notes.append(
                f"Warning: Its first line counts {counts[1]} tokens, but {len(lines)} follow. Is it cut short?"
            )
    else:
        by_column = options.columns or options.ignore or options.annotations or options.transpose
        width = None if by_column else _glove_width([line for _, line in lines])
        if width is not None:
            notes.append(
                f"Each of its {len(lines)} lines was read as a name and {width} numbers, as in GloVe."
            )
    if width is None:
        return None
    tokens = []
    values = np.empty((len(lines), width))
    for row, (number, line) in enumerate(lines):
        cells = _cells(line)
        try:
            if len(cells) <= width or (
                len(cells) > width + 1 and re.fullmatch(r"-?\d*\.\d+", cells[-width - 1])
            ):
                raise ValueError(f"it has {len(cells) - 1} after the token")
            values[row] = [np.nan if is_missing(cell) else float(cell) for cell in cells[-width:]]
        except ValueError as error:
            if not counts and len(cells) > width:
                return None  # a table may spell its numbers in other ways
            raise InputError(
                f"Line {number} is not a token and {width} numbers: {error}. Mend or delete it."
            ) from error
        tokens.append(" ".join(cells[:-width]))
    return sample_content(values, tokens, numbered(width, 1), options, notes)
