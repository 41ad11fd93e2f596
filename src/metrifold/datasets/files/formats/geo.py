"""GEO's series matrix: lines of metadata that begin with "!", around a table of probes × samples."""

import csv
import re
from dataclasses import replace

import numpy as np

from metrifold.datasets.files.grid import find_table
from metrifold.datasets.files.interpret import interpret
from metrifold.datasets.files.matrices import with_aside
from metrifold.datasets.files.model import Content, InputError, ReadOptions
from metrifold.datasets.files.text import split_rows

_BEGIN = re.compile(r"(?im)^\W*!series_matrix_table_begin.*$")
_END = re.compile(r"(?im)^\W*!series_matrix_table_end")


def _sample_details(metadata: str, delimiter: str, samples: list[str]) -> dict[str, dict[str, str]]:
    """Each line !Sample_title as the column `title`, and each characteristic "tissue: liver" as `tissue`."""
    details: dict[str, dict[str, str]] = {}
    for line in metadata.split("\n"):
        key, *cells = [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter))] or [""]
        if key.startswith("!Sample_"):
            for sample, cell in zip(samples, cells, strict=False):
                name, colon, value = cell.partition(": ")
                if not (colon and "characteristics" in key):
                    name, value = key.removeprefix("!Sample_"), cell
                details.setdefault(name, {})[sample] = value
    return details


def read_series_matrix(text: str, options: ReadOptions, notes: list[str]) -> Content | None:
    if "!series_matrix_table_begin" not in text or (begin := _BEGIN.search(text)) is None:
        return None
    if (end := _END.search(text, begin.end())) is None:
        raise InputError("It is a GEO series matrix that is cut short: !series_matrix_table_end is missing.")
    metadata = text[: begin.end()]
    body = text[begin.end() : end.start()]
    if body.strip().count("\n") < 1:
        raise InputError(
            "It is a GEO series matrix without values, as those of sequencing studies are. "
            "Download the counts among the series' supplementary files."
        )
    notes.append("It is a GEO series matrix.")
    transpose = options.transpose is not False
    options = replace(options, header=True, transpose=transpose, kind=options.kind or "points")
    rows, delimiter = split_rows("\n" * metadata.count("\n") + body, options, notes)
    samples = next(cells for _, cells in rows if any(cells))[1:]
    table = find_table(rows, options, delimiter, notes)
    details = _sample_details(metadata, delimiter, samples)
    options = replace(
        options,
        id_column=options.id_column or "1",
        ignore=[name for name in options.ignore if name not in details],
    )
    content = interpret(table, options)
    columns = [
        (name, np.array([cells.get(sample, "") for sample in content.names], object))
        for name, cells in details.items()
    ]
    return with_aside(content, columns) if transpose else content
