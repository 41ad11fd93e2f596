"""The cases that a job leaves out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from metrifold.bench.records.outputs import Skip
from metrifold.bench.records.samples import missing_cases
from metrifold.bench.running.devices import Device


@dataclass(frozen=True)
class Heavy:
    """The cases too costly for a CPU, each with the `gigabytes` that it needs on a card.

    `on_offer` names the GPUs within the run's reach. It is here so that a new one reruns the job.
    """

    gigabytes: Mapping[str, float] = field(default_factory=dict)
    on_offer: str = ""


def skipped_cases(samples: Path, heavy: Heavy, device: Device | None) -> dict[str, Skip]:
    """Those without data, and the `heavy` ones unless the device is a card that holds them."""
    skipped = {case: Skip("no data", reason) for case, reason in missing_cases(samples).items()}
    for case, needed in heavy.gigabytes.items():
        if device is None or device.gigabytes is None:
            reason = "too costly without a GPU"
        elif device.gigabytes < needed:
            reason = (
                f"it needs {needed:g} GB on the GPU, and the {device.name} has {device.gigabytes:.1f} free"
            )
        else:
            continue
        skipped.setdefault(case, Skip("not run", f"{reason}; `--config force_heavy=true` runs it anyway"))
    return skipped
