"""A folder of outputs: a `.npy` file for each run, and an index of the runs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from metrifold.bench.contracts import Output
from metrifold.bench.model.grids import Setting
from metrifold.bench.records.samples import INDEX_FILE
from metrifold.bench.records.store import read_record
from metrifold.bench.records.winners import Winners


@dataclass(frozen=True)
class Run:
    """One setting on one sample: its `file`, or else its `error`. `seconds` is None for a user's rule."""

    case: str
    seed: int
    setting: Setting
    seconds: float | None
    error: str
    file: str = ""
    space: str = "euclidean"
    space_options: Mapping[str, Any] = field(default_factory=dict)

    def load(self, folder: Path) -> Output:
        return Output(np.load(folder / self.file), self.space, self.space_options)


@dataclass(frozen=True)
class Skip:
    """Why a case was left out. `status` is "no data" or "not run"."""

    status: str
    note: str


@dataclass(frozen=True)
class OutputIndex:
    """`skipped` is by case. `commit` is the one at which the method ran, and `device` where, if it can use a GPU."""

    winners: Winners
    skipped: Mapping[str, Skip]
    runs: Sequence[Run]
    commit: str
    device: str = ""


def read_index(folder: Path) -> OutputIndex:
    return read_record(folder / INDEX_FILE, OutputIndex)
