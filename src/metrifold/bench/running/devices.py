"""Where a method that can use a GPU runs. One that was granted is used, or the job fails."""

import os
from dataclasses import dataclass
from importlib import import_module
from typing import Literal

Wish = Literal["auto", "cpu", "cuda"]
_GRANTS = ("SLURM_JOB_GPUS", "SLURM_STEP_GPUS", "SLURM_GPUS_ON_NODE")


@dataclass(frozen=True)
class Device:
    """`gigabytes` is a card's free memory, and None for the CPU."""

    name: str = "cpu"
    gigabytes: float | None = None


def _demand(wish: Wish) -> str:
    """Why the job may not fall back on the CPU, or nothing if it may."""
    if wish == "cuda":
        return "The configuration says `device: cuda`"
    if any(os.environ.get(name) for name in _GRANTS) and os.environ.get("SLURM_GPUS_ON_NODE") != "0":
        return "Slurm granted this job a GPU"
    return ""


def claim_device(wish: Wish | None) -> Device | None:
    """Choose the device, and have every model of this process and of its children take it.

    A method that never uses a GPU has no `wish`, and gets None.
    """
    if wish is None:
        return None
    wish = "cpu" if wish == "auto" and os.environ.get("METRIFOLD_DEVICE") == "cpu" else wish
    device, chosen = Device(), "cpu"
    if wish != "cpu":
        # Imported by name, or torch's version would count for every job.
        cards = import_module("metrifold.links._cards")
        if (demand := _demand(wish)) and cards.emptiest_card() is None:
            raise RuntimeError(
                f"{demand}, but {cards.why_no_card()}. "
                "Install a torch that suits this machine, or use the CPU with `--config device=cpu`."
            )
        card = import_module("metrifold.links.operations").pick_device()
        if card.type == "cuda":
            cuda = import_module("torch").cuda
            device, chosen = Device(cuda.get_device_name(card), cuda.mem_get_info(card)[0] / 1e9), str(card)
    os.environ["METRIFOLD_DEVICE"] = chosen
    return device
