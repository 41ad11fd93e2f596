"""What made a result."""

import platform
import subprocess
from pathlib import Path
from typing import Any

from metrifold import __version__
from metrifold.bench.fingerprint import version

_PACKAGES = ("numpy", "scipy", "sklearn", "numba", "torch", "phate", "umap", "openTSNE", "ot", "snakemake")


def commit() -> str:
    """The checkout's commit, marked if the source differs from it; or the version of an installed copy."""
    root = Path(__file__).resolve().parents[3]
    if not (root / ".git").exists():
        return f"version {__version__}"

    def git(*arguments: str) -> str:
        return subprocess.run(["git", "-C", root, *arguments], capture_output=True, text=True).stdout.strip()

    return git("rev-parse", "--short=12", "HEAD") + ("+edits" if git("status", "--porcelain", "src") else "")


def provenance() -> dict[str, Any]:
    versions = {"python": platform.python_version(), **{package: version(package) for package in _PACKAGES}}
    return {"commit": commit(), "versions": versions}
