"""Finding a data file: in the cache, in the folder `METRIFOLD_DATA`, or upstream. Always checked."""

import hashlib
import os
import time
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, urlsplit

from metrifold._files import atomic_path

_CONNECT_SECONDS, _READ_SECONDS = 3, 30
_RETRY_AFTER_SECONDS = 120


class NoData(Exception):
    """A data set can't be had; the message says how to supply it."""


class CorruptFile(ValueError):
    """A file does not have the checksum of the catalogue."""


@dataclass(frozen=True)
class DataFile:
    """`path` is relative to the data folder. A file whose checksum is unknown is never downloaded."""

    path: str
    sha256: str | None
    url: str | None = None


def cache_folder() -> Path:
    default = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "metrifold"
    return Path(os.environ.get("METRIFOLD_CACHE") or default)


def find_local(file: DataFile) -> Path | None:
    folders: list[Path | str] = [cache_folder(), *filter(None, [os.environ.get("METRIFOLD_DATA")])]
    paths = (Path(folder).expanduser() / file.path for folder in folders)
    return next((path for path in paths if path.is_file()), None)


def _matches(path: Path, sha256: str | None) -> bool:
    with path.open("rb") as stream:
        return sha256 in (None, hashlib.file_digest(stream, "sha256").hexdigest())


def fetch(file: DataFile) -> Path:
    """The path of a verified copy."""
    path = find_local(file)
    if path is None:
        return _download(file)
    if not _matches(path, file.sha256):
        raise CorruptFile(f"{path} is corrupt: its sha256 is not {file.sha256}. Delete or replace it.")
    return path


def forget_unreachable_hosts() -> None:
    for marker in cache_folder().glob(".unreachable-*"):
        marker.unlink()


def _download(file: DataFile) -> Path:
    if file.url is None or file.sha256 is None:
        raise NoData("it has no pinned download")
    if os.environ.get("METRIFOLD_OFFLINE", "0") not in ("", "0"):
        raise NoData("METRIFOLD_OFFLINE is set")
    import pooch
    import requests

    host = urlsplit(file.url).netloc
    # On disk, because each data set is fetched by a process of its own.
    marker = cache_folder() / f".unreachable-{quote(host, safe='')}"
    if marker.exists() and time.time() - marker.stat().st_mtime < _RETRY_AFTER_SECONDS:
        raise NoData(f"{host} can't be reached")
    target = cache_folder() / file.path
    with atomic_path(target) as scratch:
        try:
            pooch.HTTPDownloader(timeout=(_CONNECT_SECONDS, _READ_SECONDS))(file.url, str(scratch), None)
        except (requests.ConnectionError, requests.Timeout) as error:
            marker.touch()
            raise NoData(f"{host} can't be reached") from error
        except requests.RequestException as error:
            raise NoData(f"the download failed ({error})") from error
        if not _matches(scratch, file.sha256):
            raise NoData(f"{file.url} was refused: it is truncated or has the wrong checksum")
    return target
