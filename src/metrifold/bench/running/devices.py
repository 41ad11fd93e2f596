"""Where a method that can use a GPU runs. One that was granted is used, or the job fails."""

import os
from dataclasses import dataclass
from importlib import import_module
from typing import Literal

Wish = Literal["auto", "cpu", "cuda"]
_GRANTS = ("SLURM_JOB_GPUS", "SLURM_STEP_GPUS", "SLURM_GPUS_ON_NODE")


@dataclass(frozen=True)
class Device:
    """`gigabytes` is a card's memory, and None for the CPU."""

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
        torch = import_module("torch")
        if torch.cuda.is_available():
            card = import_module("metrifold.links.operations").pick_device()
            properties = torch.cuda.get_device_properties(card)
            device, chosen = Device(properties.name, properties.total_memory / 1e9), str(card)
        elif demand := _demand(wish):
            cause = (
                f"It was built for CUDA {torch.version.cuda}, which needs a recent driver: see `nvidia-smi`"
                if torch.version.cuda
                else "It was built without CUDA"
            )
            raise RuntimeError(
                f"{demand}, but torch {torch.__version__} can use none. {cause}. "
                "Install a torch that suits this machine, or use the CPU with `--config device=cpu`."
            )
    os.environ["METRIFOLD_DEVICE"] = chosen
    return device
