"""`config/tuned/`: the winners of the `search` budget, which the other budgets reuse."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

from metrifold._files import write_text
from metrifold.bench.provenance import commit
from metrifold.bench.store import FORMAT, check_format, read_json


@cache
def read_tuned(path: Path) -> dict[str, Any]:
    """Each method's grid, trials, seeds, commit and winners; empty if the study was never searched."""
    if not path.is_file():
        return {}
    content = yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    check_format(content.get("format"), path)
    return content["methods"]


def write_tuned(spec: dict[str, Any], inputs: list[Path], marker: Path) -> None:
    """Update the study's file. A case that had no data this time keeps its winner under the same search."""
    methods, failures = dict(read_tuned(Path(spec["target"])) or read_tuned(Path(spec["shipped"]))), []
    for (name, search), selection in zip(spec["searches"].items(), inputs, strict=True):
        earlier = methods.get(name, {})
        winners = dict(earlier["winners"]) if all(earlier.get(key) == search[key] for key in search) else {}
        for key, found in read_json(selection)["winners"].items():
            errors = [winner["error"] for winner in found.values() if "error" in winner]
            failures += errors[:1]
            if not errors:
                winners[key] = found
        methods[name] = {**search, "commit": commit(), "winners": winners}
    text = yaml.safe_dump(
        {"format": FORMAT, "methods": methods}, sort_keys=False, default_flow_style=None, width=200
    )
    write_text(spec["target"], "# Written by `--config budget=search`. Scores are validation means.\n" + text)
    if failures:
        raise RuntimeError("The search failed for:\n" + "\n".join(failures))
    write_text(marker, spec["target"] + "\n")
