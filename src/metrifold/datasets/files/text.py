"""Delimited text, however it was saved, as rows of cells."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Callable
from itertools import islice, pairwise

from metrifold.datasets.files.headings import OTU_NAME
from metrifold.datasets.files.model import InputError, ReadOptions
from metrifold.datasets.files.numbers import SPREADSHEET_ERROR, is_number

Rows = list[tuple[str, list[str]]]  # each row's place in the file, and its cells
_DELIMITERS = ("\t", ";", "|", ",", " ")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_COMMENT = re.compile(rf"\s*(?!{SPREADSHEET_ERROR.pattern})(#|%|//)")


def decode(raw: bytes, encoding: str | None, notes: list[str]) -> str:
    head = raw[:2000]
    encoding = encoding or next((name for mark, name in _MARKS.items() if raw.startswith(mark)), None)
    if encoding is None and head.count(0) > len(head) / 4:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        text = raw.decode(encoding or "utf-8")
    except (UnicodeError, LookupError) as error:
        if encoding:
            raise InputError(
                f"It can't be read as {encoding} ({error}). Pass the right --encoding."
            ) from error
        text = raw.decode("utf-8", errors="replace")
        mostly_utf8 = sum(letter > "\x7f" for letter in text) > 2 * text.count("\ufffd")
        text = text if mostly_utf8 else raw.decode("cp1252", errors="replace")
        reading = "UTF-8 with its stray bytes replaced" if mostly_utf8 else "Windows-1252"
        notes.append(
            f"It is not valid UTF-8, and was read as {reading}. If names look wrong, pass --encoding."
        )
    if "\0" in (text := text.rstrip("\0\x1a")):
        raise InputError("It is neither text nor one of the known binary formats.")
    return re.sub(r"\r+\n?", "\n", text.replace("\ufeff", ""))


def _split(text: str, delimiter: str) -> Rows:
    if delimiter == " ":
        text = re.sub(r"(?m)^ +| +$", "", text.replace("\t", " "))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        return [(f"Line {reader.line_num}", [cell.strip() for cell in row]) for row in reader]
    except csv.Error as error:
        raise InputError(f"Line {reader.line_num}: {error}. Is a quotation mark left open?") from error


def _guess_delimiter(text: str) -> str:
    """The first of `_DELIMITERS` that cuts most lines alike and leaves some numbers, or else that cuts them alike."""
    lines = [line for line in text[:1_000_000].split("\n") if line.strip() and not _COMMENT.match(line)]
    if not lines:
        raise InputError("It holds no data.")
    sample, shares = "\n".join(lines[:60]), {}
    for delimiter in _DELIMITERS:
        rows = [cells for _, cells in _split(sample, delimiter)]
        width, count = Counter(map(len, reversed(rows))).most_common(1)[0]
        steps = Counter(len(below) - len(above) for above, below in pairwise(rows))
        triangular = max(steps[1], steps[-1]) >= max(2, 0.6 * len(rows))
        if triangular or (width > 1 and count >= len(rows) / 2):
            cells = [cell for row in rows if triangular or len(row) == width for cell in row[:50] if cell]
            shares[delimiter] = sum(map(is_number, cells)) / max(1, len(cells))
    if shares.get(" ", 0) > shares.get(",", 1) and re.search(r"\d,\d+ +-?\d+,\d", sample):
        del shares[","]  # decimal commas between spaces
    if " " in shares and len(shares) > 1 and not any(shares[each] for each in shares if each != " "):
        del shares[" "]  # names with spaces in them, such as "node 1"
    fallback = next(iter(shares), max(_DELIMITERS[:-1], key=sample.count))
    return next((delimiter for delimiter, share in shares.items() if share), fallback)


def _refuse_swallowed_rows(rows: Rows, delimiter: str) -> None:
    """A stray quotation mark turns the lines after it into one cell."""
    for place, cells in rows:
        for cell in (cell for cell in cells if "\n" in cell):
            lines = cell.split("\n")
            parts = [line.split(None if delimiter == " " else delimiter) for line in lines]
            if any(len(row) > 1 and all(is_number(part.strip()) for part in row[1:]) for row in parts[:-1]):
                start = int(place.removeprefix("Line ")) - len(lines) + 1
                raise InputError(
                    f"A quotation mark on or before line {start} is left open, "
                    f"and makes one cell of {len(lines)} lines. Close it or remove it."
                )


def read_rows(raw: bytes, options: ReadOptions, notes: list[str]) -> tuple[Rows, str]:
    """The rows that are no comments, and the delimiter."""
    return split_rows(decode(raw, options.encoding, notes), options, notes)


def split_rows(text: str, options: ReadOptions, notes: list[str]) -> tuple[Rows, str]:
    """The same from decoded text."""
    delimiter = options.delimiter
    if hint := re.match(r'"?sep=(.)"?\n', text):
        text, delimiter = "\n" + text[hint.end() :], delimiter or hint[1]
    delimiter = {"tab": "\t", "\\t": "\t", "space": " "}.get(delimiter or "", delimiter) or _guess_delimiter(
        text
    )
    if len(delimiter) != 1:
        raise InputError(f"--delimiter is one character, 'tab' or 'space'; got {delimiter!r}.")
    lines = text.split("\n")
    marked = [index for index, line in enumerate(lines) if _COMMENT.match(line)]
    if marked:
        body = [index for index, line in enumerate(lines) if line.strip() and not _COMMENT.match(line)]
        if not body:
            raise InputError("It holds nothing but comments.")
        first, last = (_split(lines[index], delimiter)[0][1] for index in (body[0], body[-1]))
        skipped = 0
        for index in marked:
            bare = lines[index].lstrip("#%/ \t")
            cells = _split(bare, delimiter)[0][1] if bare else []
            pattern, expected = (list(map(is_number, row)) for row in (cells, last))
            # A name may begin with "#", and NumPy and SNAP write their header as a comment.
            is_row = (
                len(cells) > 1
                and not expected[0]
                and pattern[1:] == expected[1:]
                and any(pattern[1:])
                and lines[index][1] != " "
            )
            fits = len(cells) == len(last) > 1 and not any(pattern) and any(map(is_number, first))
            if not is_row and not (cells and OTU_NAME.fullmatch(f"#{cells[0]}") and len(cells) > 1):
                is_header = index == body[0] - 1 and fits
                lines[index], skipped = (bare if is_header else ""), skipped + (not is_header)
        if skipped:
            notes.append(f"Skipped {skipped} comment lines.")
    rows = _split("\n".join(lines), delimiter)
    if '"' in text:
        _refuse_swallowed_rows(rows, delimiter)
    return rows, delimiter


def header_position(rows: Rows, matches: Callable[[list[str]], bool], notes: list[str]) -> int | None:
    """Where a format's own header stands among the first rows. What lies above it is reported as skipped."""
    filled = (position for position, (_, cells) in enumerate(rows) if any(cells))
    above: list[int] = []
    for position in islice(filled, 10):
        if matches(rows[position][1]):
            notes.extend(
                f"{rows[each][0]} was skipped as a title: {rows[each][1][0][:60]!r}." for each in above
            )
            return position
        above.append(position)
    return None
