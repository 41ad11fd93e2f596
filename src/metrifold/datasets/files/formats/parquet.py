"""Parquet tables."""

from dataclasses import replace
from typing import IO

import pandas as pd

from metrifold.datasets.files.columns import frame_table
from metrifold.datasets.files.model import ReadOptions, Table


def read_parquet(stream: IO[bytes], options: ReadOptions) -> tuple[Table, ReadOptions]:
    frame = pd.read_parquet(stream)
    if frame.index.equals(pd.RangeIndex(len(frame))) and frame.index.name is None:
        return frame_table(frame), options
    frame = frame.reset_index(allow_duplicates=True)
    return frame_table(frame), replace(options, id_column=options.id_column or str(frame.columns[0]))
