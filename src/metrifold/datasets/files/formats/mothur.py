"""mothur's shared file, of samples × OTUs, and its distances in three columns. For its matrices see phylip."""

import re
from dataclasses import replace

import numpy as np

from metrifold.datasets.files.columns import as_text, find_column, listed
from metrifold.datasets.files.grid import find_table
from metrifold.datasets.files.interpret import interpret
from metrifold.datasets.files.missing import report_dropped, table_rows
from metrifold.datasets.files.model import Content, InputError, ReadOptions
from metrifold.datasets.files.text import Rows, header_position

_HEADINGS = [re.compile(name, re.IGNORECASE) for name in ("label", "group", "num[ _.]?(otu|asv)s")]


def _own_headings(cells: list[str]) -> list[str]:
    """The headings label, Group and numOtus as they are spelt here, or nothing unless all are here."""
    found = [next((cell for cell in cells if name.fullmatch(cell)), "") for name in _HEADINGS]
    return found if all(found) else []


def read_shared(rows: Rows, delimiter: str, options: ReadOptions, notes: list[str]) -> Content | None:
    """A point for each Group. A file of several labels (clustering thresholds) needs one of them as `key`."""
    if (start := header_position(rows, lambda cells: bool(_own_headings(cells)), notes)) is None:
        return None
    label, group, size = _own_headings(rows[start][1])
    notes.append(f"It is a mothur shared file, in which {label} and {size} are no counts.")
    table = find_table(rows[start:], replace(options, header=True), delimiter, notes)
    labels = np.array(as_text(table.columns[find_column(table, label)][1]))
    present = list(dict.fromkeys(labels.tolist()))
    if len(present) > 1:
        if options.key not in present:
            raise InputError(
                f"It lists its samples under the labels {listed(present)}. Choose one with --key."
            )
        notes.append(report_dropped(labels != options.key, table.places, "rows, which have other labels"))
        table = table_rows(table, labels == options.key)
        table.columns = [(name, column) for name, column in table.columns if column.any()]
    options = replace(
        options,
        kind=options.kind or "points",
        id_column=options.id_column or group,
        ignore=[*options.ignore, label, size],
        transpose=bool(options.transpose),
    )
    return interpret(table, options)


def with_lengths(content: Content) -> Content:
    """The pairs of a .dist file are distances, though it has no heading to say so."""
    if content.kind != "edges" or content.sense is not None:
        return content
    notes = [*content.notes, "By the name .dist, its weights are lengths; --weights overrides that."]
    return replace(content, sense="length", notes=notes)
