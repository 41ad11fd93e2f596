"""A folder of outputs: a `.npy` file for each run, and an index of the runs."""

import math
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


def fold(matrix: np.ndarray) -> np.ndarray:
    """A symmetric matrix in half the space: its diagonal, and then its upper triangle by rows."""
    from scipy.spatial.distance import squareform

    return np.concatenate([matrix.diagonal(), squareform(matrix, checks=False)])


def unfold(entries: np.ndarray) -> np.ndarray:
    from scipy.spatial.distance import squareform

    n = math.isqrt(2 * len(entries))
    matrix = squareform(entries[n:], checks=False)
    np.fill_diagonal(matrix, entries[:n])
    return matrix


@dataclass(frozen=True)
class Run:
    """One setting on one sample: its `file`, or else its `error`. `seconds` is None for a user's rule.

    A file that `is_folded` holds a symmetric matrix as `fold` leaves it.
    """

    case: str
    seed: int
    setting: Setting
    seconds: float | None
    error: str
    file: str = ""
    space: str = "euclidean"
    space_options: Mapping[str, Any] = field(default_factory=dict)
    is_folded: bool = False

    def load(self, folder: Path) -> Output:
        values = np.load(folder / self.file)
        return Output(unfold(values) if self.is_folded else values, self.space, self.space_options)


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
