"""What the system says that a process used."""

import resource
import sys


def peak_bytes(usage: resource.struct_rusage | None = None) -> int:
    """The most memory that it held; by default this process. macOS counts in bytes, and Linux in kilobytes."""
    usage = usage or resource.getrusage(resource.RUSAGE_SELF)
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
