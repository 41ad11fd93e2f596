"""What one job makes for another's method: shared dissimilarities, and the files of a user's rule."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass

from metrifold.bench.model.grids import Setting
from metrifold.bench.records.samples import file_stem


def call_name(case: str, role: str, seed: int, setting: Setting, code: str = "") -> str:
    """A file's stem for one setting on one sample. Maker and reader both derive it, so they need no index."""
    digest = hashlib.sha256(json.dumps([setting, code], sort_keys=True).encode()).hexdigest()
    return f"{file_stem(case, role, seed)}-{digest[:12]}"


@dataclass(frozen=True)
class SharedMatrix:
    """How long a matrix took, which counts for each method that lays it out; or why there is none."""

    seconds: float
    error: str


@dataclass(frozen=True)
class SharedIndex:
    matrices: Mapping[str, SharedMatrix]  # by `call_name`


@dataclass(frozen=True)
class CallInputs:
    """For each sample's `file_stem`, the columns of its rows in a table of calls."""

    samples: Mapping[str, Mapping[str, str]]
