"""Tables whose samples are the columns, as genomics writes them."""

import re
from collections.abc import Sequence

import numpy as np

from metrifold.datasets.files.columns import as_text, find_column, listed, numbered
from metrifold.datasets.files.grid import ID_NAME
from metrifold.datasets.files.headings import FEATURE_NAME
from metrifold.datasets.files.missing import refuse_gaps, report_dropped
from metrifold.datasets.files.model import Content, InputError, ReadOptions, Table
from metrifold.datasets.files.numbers import is_numeric, numbers

_BARCODE = re.compile(r"(.*[^A-Za-z])?[ACGT]{12,24}([^A-Za-z].*)?")
_SAMPLE_ACCESSION = re.compile(r"(GSM|[SED]RR)\d{4,}.*")
_FEATURE_ACCESSION = re.compile(
    r"ENS[A-Z]*[GT]\d{11}(\.\d+)?|\d+(_[a-z])?_at|ILMN_\d+|(?i:z?otu|asv|gene)[_ -]?\d+"
)
# Genes that nearly every table of human or mouse expression holds.
_COMMON_GENE = re.compile(r"(?i)ACTB|GAPDH|B2M|MALAT1|EEF1A1|TMSB4X|RP[LS]\d{1,2}A?|MT-(CO|ND)\d")
# What featureCounts and its like say about each gene, beside the counts.
_GENE_DETAIL = re.compile(r"(?i)chr(om(osome)?)?|start|end|length|entrez.*|.*gene[ _.]?id")


def _mostly(pattern: re.Pattern[str], names: Sequence[str]) -> bool:
    shown = names[:200]
    return len(shown) > 1 and sum(bool(pattern.fullmatch(name)) for name in shown) >= 0.8 * len(shown)


def samples_are_columns(table: Table, options: ReadOptions, notes: list[str]) -> bool:
    """As the flag or the headings say. Stops where they only raise the doubt."""
    if options.transpose is not None or not table.has_header or len(table.columns) < 4:
        return bool(options.transpose)
    corner, first = table.columns[0]
    headings = [name for name, _ in table.columns[1:]]
    rows = as_text(first[:200])
    if options.kind not in (None, "points") or set(rows[:3]) <= set(headings):
        return False  # a matrix of pairs has the same names both ways
    distinct = len(set(rows)) >= 0.9 * len(rows)
    symbols = sum(bool(_COMMON_GENE.fullmatch(name)) for name in as_text(first)) >= 3
    features = distinct and (
        symbols or bool(FEATURE_NAME.fullmatch(corner)) or _mostly(_FEATURE_ACCESSION, rows)
    )
    barcodes = _mostly(_BARCODE, headings)
    if _mostly(_SAMPLE_ACCESSION, headings) or (barcodes and FEATURE_NAME.fullmatch(corner)):
        notes.append("Its headings name cells or samples; --no-transpose embeds its rows instead.")
        return True
    if barcodes or (features and not options.columns):
        doubt = "Its headings look like cell barcodes" if barcodes else "Its rows look like genes or taxa"
        raise InputError(
            f"{doubt}: are the samples its columns? Pass --transpose to embed the columns, "
            "or --no-transpose to embed the rows."
        )
    return False


def _feature_column(table: Table, options: ReadOptions) -> int | None:
    if options.id_column is not None:
        return None if options.id_column == "none" else find_column(table, options.id_column)
    corner, first = table.columns[0]
    headed = table.has_header and (ID_NAME.fullmatch(corner) or FEATURE_NAME.fullmatch(corner))
    return 0 if headed or not is_numeric(first) else None


def transposed_content(table: Table, options: ReadOptions) -> Content:
    """A point for each column. --columns, --ignore and --drop-missing speak of the file as it is written."""
    names = [name for name, _ in table.columns]
    notes = list(table.notes)
    id_column = _feature_column(table, options)
    ignored = {id_column, *(find_column(table, name) for name in options.ignore)}
    used = [find_column(table, name) for name in options.columns or []] or [
        i
        for i, (name, column) in enumerate(table.columns)
        if i not in ignored and is_numeric(column) and not _GENE_DETAIL.fullmatch(name)
    ]
    if not used:
        raise InputError(
            f"None of its columns ({listed(names)}) holds numbers. Check --delimiter and --decimal."
        )
    samples = [names[i] for i in used]
    if table.has_header and not samples[-1]:
        raise InputError(
            "Its last column has no heading, so the samples' names may be shifted by one, as when a table "
            "of R's passes through a spreadsheet. Mend the header."
        )
    values = np.array([numbers(table, *table.columns[i], missing=True) for i in used])
    features = numbered(values.shape[1], 1) if id_column is None else as_text(table.columns[id_column][1])
    if not options.drop_missing:
        refuse_gaps(np.isnan(values.T), table.places, samples)
    if (gaps := np.isnan(values).any(axis=0)).any():
        notes.append(report_dropped(gaps, features, "rows (features) that lack a value"))
        values = values[:, ~gaps]
        features = [features[row] for row in np.flatnonzero(~gaps)]
    notes.append(
        f"Its {len(used)} columns are the samples ({listed(samples)}), with {len(features)} features."
    )
    if others := [name for i, name in enumerate(names) if i not in {*used, id_column}]:
        notes.append(f"Set aside as no samples: {listed(others)}.")
    rows = samples if table.has_header else numbered(len(used))
    return Content("points", values, rows, notes, features=features)
