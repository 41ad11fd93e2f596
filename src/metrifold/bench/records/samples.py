"""A study's samples: a file for each case, role and seed, the same for every method."""

import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from metrifold.bench.contracts import Sample
from metrifold.bench.records.store import read_record

INDEX_FILE = "index.json"


@dataclass(frozen=True)
class SampleIndex:
    """`missing` holds the cases that have no data, each with the way to supply it."""

    missing: Mapping[str, str]


def file_stem(case: str, role: str, seed: int) -> str:
    """A readable file name that is safe, and differs, for any case's key."""
    readable = "".join(letter if letter.isascii() and letter.isalnum() else "_" for letter in case)
    return f"{readable}-{zlib.crc32(case.encode()):08x}-{role}-{seed}"


def write_sample(folder: Path, case: str, role: str, seed: int, sample: Sample) -> None:
    arrays = {f"inputs.{name}": array for name, array in sample.inputs.items()}
    arrays |= {f"truth.{name}": array for name, array in sample.truth.items()}
    np.savez(folder / f"{file_stem(case, role, seed)}.npz", **arrays)  # type: ignore[arg-type]


def read_sample(folder: Path, case: str, role: str, seed: int) -> Sample:
    with np.load(folder / f"{file_stem(case, role, seed)}.npz") as archive:
        inputs, truth = (
            {name.removeprefix(prefix): archive[name] for name in archive if name.startswith(prefix)}
            for prefix in ("inputs.", "truth.")
        )
    return Sample(inputs, truth)


def missing_cases(folder: Path) -> Mapping[str, str]:
    """The cases that have no data, each with the way to supply it."""
    return read_record(folder / INDEX_FILE, SampleIndex).missing
