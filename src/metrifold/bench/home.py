"""Where the Snakefile, the configuration and the reference are."""

from pathlib import Path


def workflow_home() -> Path:
    """A folder inside an installed wheel, or the root of a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / "home" if (package / "home").is_dir() else package.parents[1]
