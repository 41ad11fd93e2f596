"""Warnings that point at the user's own line."""

import sys
import warnings
from types import FrameType

_LIBRARIES = ("metrifold.", "sklearn.", "contextlib")


def warn(message: str, category: type[Warning] = UserWarning) -> None:
    """Warn from the first frame outside Metrifold and scikit-learn, however deep the call is."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_globals.get("__name__", "").startswith(_LIBRARIES):
        frame = frame.f_back
        level += 1
    warnings.warn(message, category, stacklevel=level)
