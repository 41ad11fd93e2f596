"""Which real data sets are at hand, as files that the rules can depend on."""

import json
from pathlib import Path
from typing import Any

from metrifold.bench.store import read_json, write_json
from metrifold.datasets.catalogue import local_files, locate
from metrifold.datasets.fetch import NoData


def _signature(name: str) -> str:
    paths = local_files(name)
    return json.dumps(paths and [(path.name, path.stat().st_size, path.stat().st_mtime_ns) for path in paths])


def rerun_token(name: str, status_file: Path) -> str:
    """Changes when the set's files appear or change, but not through the rule's own download."""
    signature = _signature(name)
    if status_file.exists() and (status := read_json(status_file))["signature"] == signature:
        return status["token"]
    return signature + (f" after {status_file.stat().st_mtime_ns}" if status_file.exists() else "")


def write_status(spec: dict[str, Any], inputs: list[Path], output: Path) -> None:
    reason = ""
    try:
        locate(spec["dataset"])
    except NoData as error:
        reason = str(error)
    write_json(output, {**spec, "reason": reason, "signature": _signature(spec["dataset"])})
