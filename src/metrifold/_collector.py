"""Python's garbage collector, for a process that is Metrifold's own: a command, or a job of the workflow."""

import atexit
import gc


def collect_seldom() -> None:
    """Imports make some hundred thousand objects that live to the end. Sweeping them is a quarter of a short job."""
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
