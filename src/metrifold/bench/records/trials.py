"""The validation scores of a search."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from metrifold.bench.model.grids import Setting

TRIALS_FILE = "trials.json"


@dataclass(frozen=True)
class Trial:
    """One setting on one seed. `undefined` lists the metrics that have no value on this data."""

    setting: Setting
    seed: int
    scores: Mapping[str, float] = field(default_factory=dict)
    error: str = ""
    undefined: tuple[str, ...] = ()


@dataclass(frozen=True)
class Trials:
    """One method's search in one study, by case."""

    cases: Mapping[str, Sequence[Trial]]
