"""The cases that a job leaves out."""

from collections.abc import Collection
from importlib import import_module
from pathlib import Path

from metrifold.bench.records.outputs import Skip
from metrifold.bench.records.samples import missing_cases


def skipped_cases(samples: Path, heavy: Collection[str]) -> dict[str, Skip]:
    """Those without data, and the `heavy` ones if there is no GPU."""
    skipped = {case: Skip("no data", reason) for case, reason in missing_cases(samples).items()}
    heavy = [case for case in heavy if case not in skipped]
    # Imported by name, or torch's version would count for every job.
    if heavy and not import_module("torch.cuda").is_available():
        note = "too costly without a GPU; `--config force_heavy=true` runs it anyway"
        skipped |= dict.fromkeys(heavy, Skip("not run", note))
    return skipped
