"""QIIME's feature table, as `biom convert --to-tsv` writes it: a row for each OTU, under "#OTU ID"."""

from dataclasses import replace

from metrifold.datasets.files.grid import find_table
from metrifold.datasets.files.headings import OTU_NAME
from metrifold.datasets.files.interpret import interpret
from metrifold.datasets.files.model import Content, ReadOptions
from metrifold.datasets.files.text import Rows, header_position


def read_feature_table(rows: Rows, delimiter: str, options: ReadOptions, notes: list[str]) -> Content | None:
    start = header_position(rows, lambda cells: any(map(OTU_NAME.fullmatch, cells)), notes)
    if start is None:
        return None
    heading = next(filter(OTU_NAME.fullmatch, rows[start][1]))
    transpose = options.transpose is not False
    if transpose:
        notes.append(f"By the heading {heading!r} it is a QIIME table; --no-transpose embeds its rows.")
    options = replace(
        options,
        header=True,
        transpose=transpose,
        kind=options.kind or "points",
        id_column=options.id_column or heading,
    )
    return interpret(find_table(rows[start:], options, delimiter, notes), options)
