"""BIOM tables of observations × samples: version 1 is JSON, and version 2 is HDF5."""

import json
from typing import IO, Any

import pandas as pd

from metrifold.datasets.files.matrices import sample_content
from metrifold.datasets.files.model import Content, ReadOptions
from metrifold.datasets.files.unread import library


def _samples(table: Any, options: ReadOptions, notes: list[str]) -> Content:
    samples = list(map(str, table.ids("sample")))
    features = list(map(str, table.ids("observation")))
    metadata = table.metadata(axis="sample")
    details = None if metadata is None else pd.DataFrame([dict(each or {}) for each in metadata])
    notes.append(f"It is a BIOM table of {len(samples)} samples and {len(features)} features.")
    return sample_content(
        table.matrix_data.T, samples, features, options, notes, stored_as_columns=True, details=details
    )


def read_hdf5(stream: IO[bytes], options: ReadOptions) -> Content:
    import h5py

    with h5py.File(stream) as file:
        return _samples(library("biom", "BIOM").Table.from_hdf5(file), options, [])


def read_json(text: str, options: ReadOptions, notes: list[str]) -> Content | None:
    if not text[:1000].lstrip().startswith("{") or '"matrix_type"' not in text:
        return None
    return _samples(library("biom", "BIOM").Table.from_json(json.loads(text)), options, notes)
