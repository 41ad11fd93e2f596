"""The workflow's JSON files. Each carries the version of its format; docs/formats.md describes them."""

import json
from pathlib import Path
from typing import Any

from metrifold._files import write_text

FORMAT = 1


def check_format(found: Any, path: Path | str) -> None:
    if found != FORMAT:
        raise ValueError(
            f"{path} has format {found!r}, and this Metrifold reads format {FORMAT}. Upgrade it."
        )


def write_json(path: Path | str, content: dict[str, Any]) -> None:
    write_text(path, json.dumps({"format": FORMAT, **content}, indent=1, ensure_ascii=False) + "\n")


def read_json(path: Path | str) -> dict[str, Any]:
    content = json.loads(Path(path).read_text(encoding="utf-8"))
    check_format(content.pop("format", None), path)
    return content
