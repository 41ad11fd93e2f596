"""Whether a real data set is at hand, as a file that rules can depend on."""

import hashlib
import json
from dataclasses import dataclass

from metrifold.bench.records.installed import file_digest
from metrifold.datasets.catalogue import local_files, sources
from metrifold.datasets.fetch import find_local


@dataclass(frozen=True)
class DataStatus:
    """`reason` says how to supply a missing set. `token` is the job's, and `signature` that of the files."""

    dataset: str
    token: str
    reason: str
    signature: str


def file_signature(dataset: str) -> str:
    """Changes when the set's files appear, vanish or change."""
    paths = local_files(dataset)
    return json.dumps(paths and [(path.name, path.stat().st_size, path.stat().st_mtime_ns) for path in paths])


def data_checksum(dataset: str) -> str:
    """Stands for the data that `load` gives here, or would give after a download.

    Pinned sources with one reader hold the same data, packed or not, and so all go by the last one's pins.
    """
    known = sources(dataset)
    reader, files = next((each for each in known if all(map(find_local, each[1]))), known[-1])
    if not all(file.sha256 or file.git_blob for file in files):
        return " ".join(map(file_digest, local_files(dataset) or []))
    pins = [file.sha256 or file.git_blob or "" for file in dict(known)[reader]]
    return pins[0] if len(pins) == 1 else hashlib.sha256(" ".join(pins).encode()).hexdigest()
