"""The winners of a search: a run's own under `work/selected/`, and the stored ones in `config/tuned/`."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import msgspec

from metrifold._files import write_text
from metrifold.bench.model.grids import Grid, Setting, distinct
from metrifold.bench.model.settings import read_yaml
from metrifold.bench.records.store import FORMAT, check_format, plain


class Winner(msgspec.Struct, frozen=True, omit_defaults=True):
    """The best setting for one metric and its validation mean, or the `error` that left none."""

    setting: Setting | None = None
    score: float | None = None
    error: str = ""


Winners = Mapping[str, Mapping[str, Winner]]  # by case, then by metric


@dataclass(frozen=True)
class Selection:
    """One method's winners in one study."""

    winners: Winners

    def settings(self, case: str) -> list[Setting]:
        """What runs on a case's test seeds. Sorted, so that settings which share a graph come together."""
        winners = self.winners.get(case, {}).values()
        return sorted(distinct([each.setting for each in winners if each.setting is not None]), key=str)


@dataclass(frozen=True)
class Search:
    """Everything that must be the same for stored winners to serve."""

    grid: Grid
    trials: int | None
    select_by: str | None
    seeds: tuple[int, ...]


@dataclass(frozen=True)
class Tuned:
    """One method's entry in a study's file."""

    grid: Grid
    trials: int | None
    select_by: str | None
    seeds: tuple[int, ...]
    commit: str
    winners: Winners

    @property
    def search(self) -> Search:
        return Search(self.grid, self.trials, self.select_by, self.seeds)


def read_tuned(path: Path) -> dict[str, Tuned]:
    """A study's entries by method; none if it was never searched."""
    if not path.is_file():
        return {}
    content = read_yaml(path)
    check_format(content.get("format"), path)
    try:
        return msgspec.convert(content["methods"], dict[str, Tuned])
    except msgspec.ValidationError as error:
        raise ValueError(f"{path} is no file of stored winners: {error}") from error


def _write(path: Path, content: Mapping[str, Any], remark: str = "") -> None:
    import yaml

    text = yaml.safe_dump({"format": FORMAT, **content}, sort_keys=False, default_flow_style=None, width=200)
    write_text(path, f"# Written by `--config budget=search`.{remark}\n{text}")


def write_tuned(path: Path, methods: Mapping[str, Tuned]) -> None:
    _write(path, {"methods": plain(methods)}, " Scores are validation means.")


def read_choices(path: Path, settings: Mapping[str, Any]) -> Mapping[str, Any]:
    """What an experiment's search stored, if it had these very settings."""
    if not path.is_file():
        return {}
    content = read_yaml(path)
    check_format(content.get("format"), path)
    return content["choices"] if content.get("settings") == plain(settings) else {}


def write_choices(path: Path, settings: Mapping[str, Any], choices: Mapping[str, Any], commit: str) -> None:
    _write(path, plain({"commit": commit, "settings": settings, "choices": choices}))
