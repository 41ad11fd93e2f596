"""Whether a real data set is at hand, as a file that rules can depend on."""

import json
from dataclasses import dataclass

from metrifold.datasets.catalogue import local_files


@dataclass(frozen=True)
class DataStatus:
    """`reason` says how to supply a missing set. `token` is the job's, and `signature` that of the files.

    A download is `hopeless` if it delivered the wrong file.
    """

    dataset: str
    token: str
    reason: str
    signature: str
    hopeless: bool = False


def file_signature(dataset: str) -> str:
    """Changes when the set's files appear, vanish or change."""
    paths = local_files(dataset)
    return json.dumps(paths and [(path.name, path.stat().st_size, path.stat().st_mtime_ns) for path in paths])
