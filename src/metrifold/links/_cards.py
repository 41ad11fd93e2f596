"""Which CUDA cards torch can really use. `torch.cuda.is_available()` only counts them."""

import warnings
from functools import cache

import torch


@cache
def fault_of(card: int) -> str:
    """Why torch can't compute on the card, such as that its build has no code for one so old; or nothing."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of the same fault, at length
            torch.ones(1, device=f"cuda:{card}").add(1).item()
    except RuntimeError as error:
        cause = str(error).strip().partition("\n")[0]
        return f"torch {torch.__version__} can't compute on cuda:{card} ({cause})"
    return ""


def emptiest_card() -> torch.device | None:
    """The usable card with the most free memory, so that jobs that run side by side spread out."""
    cards = range(torch.cuda.device_count() if torch.cuda.is_available() else 0)
    usable = [card for card in cards if not fault_of(card)]
    if not usable:
        return None
    return torch.device("cuda", max(usable, key=lambda card: torch.cuda.mem_get_info(card)[0]))


def why_no_card() -> str:
    """For when `emptiest_card` finds none."""
    if torch.cuda.is_available():
        return fault_of(0)
    if torch.version.cuda:
        return (
            f"torch {torch.__version__} sees no CUDA device. It was built for CUDA {torch.version.cuda}, "
            "which needs a recent driver: see `nvidia-smi`"
        )
    return f"torch {torch.__version__} sees no CUDA device, since it was built without CUDA"
