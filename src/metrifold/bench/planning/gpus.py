"""The GPUs within a run's reach, found without loading torch."""

import os
import subprocess
from functools import cache


@cache
def local_cards() -> str:
    """A line for each of this machine's cards, with its driver and memory; empty if there is none."""
    visible = os.environ.get("CUDA_VISIBLE_DEVICES")
    if visible in ("", "-1"):
        return ""
    query = ["nvidia-smi", "--query-gpu=name,driver_version,memory.total", "--format=csv,noheader"]
    try:
        cards = subprocess.run(query, capture_output=True, text=True, timeout=30, check=True).stdout.strip()
    except (OSError, subprocess.SubprocessError):
        return ""
    return f"{cards}\nvisible: {visible}" if cards and visible else cards


def local_card_count() -> int:
    """How many of them a job may take."""
    cards, _, visible = local_cards().partition("\nvisible: ")
    return len(visible.split(",") if visible else cards.splitlines())
