"""The data stage: one file per case, role and seed of a study, the same for every method."""

import zlib
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from metrifold._symbols import resolve
from metrifold.bench.contracts import Sample
from metrifold.bench.store import read_json, write_json

if TYPE_CHECKING:
    from metrifold.datasets.dataset import Dataset


def file_stem(case_key: str, role: str, seed: int) -> str:
    readable = "".join(letter if letter.isascii() and letter.isalnum() else "_" for letter in case_key)
    return f"{readable}-{zlib.crc32(case_key.encode()):08x}-{role}-{seed}"


def read_sample(folder: Path, case_key: str, role: str, seed: int) -> Sample:
    with np.load(folder / f"{file_stem(case_key, role, seed)}.npz") as archive:
        parts = [
            {name.removeprefix(prefix): archive[name] for name in archive if name.startswith(prefix)}
            for prefix in ("inputs.", "truth.")
        ]
    return Sample(*parts)


def missing_cases(folder: Path) -> dict[str, str]:
    """The cases that have no data, each with the way to supply it."""
    return read_json(folder / "index.json")["missing"]


def subsample(data: "Dataset", size: int | None, seed: int, half: str | None = None) -> "Dataset":
    """At most `size` random rows, from the validation or test `half` of one fixed split, or from all."""
    if data.points is None:
        return data
    rows = np.arange(len(data.points))
    if half is not None:
        from sklearn.model_selection import train_test_split

        rows = train_test_split(rows, test_size=0.5, random_state=42)[half == "test"]
    return data.take(np.random.default_rng(seed).permutation(rows)[:size])


def write_samples(spec: dict[str, Any], inputs: list[Path], folder: Path) -> None:
    from metrifold.datasets.catalogue import GENERATORS, generate, load

    own_files = {Path(entry["path"]) for entry in spec["datasets"].values()}
    statuses = [read_json(path) for path in inputs if path not in own_files]
    absent = {status["dataset"]: status["reason"] for status in statuses if status["reason"]}
    own = {name: resolve(spec["reader"])(name, entry) for name, entry in spec["datasets"].items()}
    prepare, missing = resolve(spec["prepare"]), {}
    folder.mkdir(parents=True, exist_ok=True)
    for case in spec["cases"]:
        name, size = case["dataset"], case["size"]
        if name in absent:
            missing[case["key"]] = absent[name]
            continue
        for role, seeds in spec["seeds"].items():
            for seed in seeds:
                if name in GENERATORS:
                    data = generate(name, seed, **case["options"], **({"n": size} if size else {}))
                else:
                    whole = own[name] if name in own else load(name)
                    data = subsample(whole, size, seed, role if case["halves"] else None)
                sample = prepare(data, case["options"], seed, role)
                arrays = {
                    f"{part}.{key}": array
                    for part, held in vars(sample).items()
                    for key, array in held.items()
                }
                np.savez(folder / file_stem(case["key"], role, seed), **arrays)
    write_json(folder / "index.json", {"missing": missing})
