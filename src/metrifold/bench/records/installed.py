"""What stands for an installed package in a fingerprint: its version, and those of all that it requires."""

import hashlib
import os
import re
from collections.abc import Iterable, Iterator
from functools import cache
from importlib import metadata
from pathlib import Path

from metrifold.bench.model.sources import Location
from metrifold.bench.records.provenance import DISTRIBUTIONS

_LARGE = 10_000_000  # bytes, above which a file counts by its size and date


@cache
def _distribution(name: str) -> metadata.Distribution | None:
    try:
        return metadata.distribution(name)
    except metadata.PackageNotFoundError:
        return None


@cache
def _version_and_needs(name: str) -> tuple[str, tuple[str, ...]]:
    if (distribution := _distribution(name)) is None:
        return "", ()
    fields = distribution.metadata
    needs = (line for line in fields.get_all("Requires-Dist") or [] if not re.search(r"\bextra\s*==", line))
    return fields["Version"], tuple(re.split(r"[^\w.-]", line)[0].lower() for line in needs)


@cache
def _packages_distributions() -> dict[str, list[str]]:
    return dict(metadata.packages_distributions())


def is_in_site_packages(location: Location) -> bool:
    """Whether an installer put the module where it is."""
    places = [location.file] if location.file else map(Path, location.folders)
    return all({"site-packages", "dist-packages"} & set(place.parts) for place in places)


def distributions_of(package: str, location: Location) -> list[str]:
    """The distributions that provide a top-level package. Searching them all is slow, and so comes last."""
    name = DISTRIBUTIONS.get(package, package)
    if _distribution(name):
        return [name]
    return _packages_distributions().get(package, []) if is_in_site_packages(location) else []


def versions_of(distributions: Iterable[str]) -> set[str]:
    """A line for each distribution, and for each that it needs, directly or not."""
    reached = {name.lower() for name in distributions}
    waiting = list(reached)
    while waiting:
        new = set(_version_and_needs(waiting.pop())[1]) - reached
        reached |= new
        waiting += new
    return {f"{name} {_version_and_needs(name)[0]}" for name in reached}


def is_from_an_index(distribution: str) -> bool:
    """False for one installed from a folder, a file or a repository, whose code may change under one version."""
    found = _distribution(distribution)
    return found is not None and found.read_text("direct_url.json") is None


def files_of(location: Location) -> Iterator[Path]:
    """A module's file, or every file of a package but for caches."""
    if not location.folders and location.file:
        yield location.file
    for root in location.folders:
        for folder, subfolders, names in os.walk(root):
            subfolders[:] = sorted(name for name in subfolders if name != "__pycache__" and name[0] != ".")
            paths = (Path(folder, name) for name in sorted(names) if name[0] != ".")
            yield from (path for path in paths if path.is_file())


def file_stamp(path: Path) -> str:
    """A file by its name, size and date."""
    status = path.stat()
    return f"{path.name} {status.st_size} {status.st_mtime_ns}"


def file_digest(path: Path) -> str:
    """A file, or a folder's files, by name and content."""
    if path.is_dir():
        return " ".join(map(file_digest, files_of(Location(None, (str(path),)))))
    if path.stat().st_size > _LARGE:
        return file_stamp(path)
    return f"{path.name} {hashlib.sha256(path.read_bytes()).hexdigest()}"
