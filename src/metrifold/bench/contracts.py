"""What tasks, methods and experiments hand to the workflow. See docs/architecture.md."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

Settings = Mapping[str, Any]
Arrays = Mapping[str, np.ndarray]


@dataclass(frozen=True)
class Sample:
    """One data set at one seed. A method gets `inputs`; only the scorer gets `truth`."""

    inputs: Arrays
    truth: Arrays


@dataclass(frozen=True)
class Output:
    """A method's answer: an n×n dissimilarity, an n×m embedding in `space`, or scores of queried pairs.

    A dissimilarity may bring `weights` for the stress of its layout.
    """

    values: np.ndarray
    space: str = "euclidean"
    space_options: Settings = field(default_factory=dict)
    weights: np.ndarray | None = None


# (inputs, grid, seed) -> one output per setting of the grid, in order, so that they can share work.
Method = Callable[[Arrays, Sequence[Settings], int], Iterator[Output]]
# Built once per sample, then called on each output.
Scorer = Callable[[Output], dict[str, float]]


def one_at_a_time(fit: Callable[..., Output]) -> Method:
    """Turn `fit(inputs, seed, **setting)` into a method that shares nothing across its grid."""
    return lambda inputs, grid, seed: (fit(inputs, seed, **setting) for setting in grid)


@dataclass(frozen=True)
class Measurement:
    """One cell of a table, with a value per seed."""

    table: str
    dataset: str
    setting: str
    method: str
    metric: str
    values: Sequence[float]
    note: str = ""
    status: str = "ok"  # or why there are no values: "no data", "not run", "failed"


@dataclass(frozen=True)
class Claim:
    """Something a paper says, how we measure it (with the threshold), and the computed outcome."""

    claim: str
    measure: str
    value: float
    holds: bool


@dataclass
class Findings:
    """An experiment's result. `arrays` are what its figures are drawn from."""

    measurements: list[Measurement] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)
    arrays: dict[str, np.ndarray] = field(default_factory=dict)
    _values: dict[tuple[str, ...], list[float]] = field(default_factory=dict)

    def measure(self, table: str, dataset: str, setting: str, method: str, **metrics: float) -> None:
        """Add one seed's value to each metric's cell."""
        for metric, value in metrics.items():
            key = (table, dataset, setting, method, metric)
            if key not in self._values:
                self.measurements.append(Measurement(*key, self._values.setdefault(key, [])))
            self._values[key].append(float(value))

    def mean(self, table: str, dataset: str, setting: str, method: str, metric: str) -> float:
        return float(np.mean(self._values[table, dataset, setting, method, metric]))

    def claim(
        self, claim: str, measure: str, value: float, *, above: float = -np.inf, below: float = np.inf
    ) -> None:
        """A claim that holds if `value` lies strictly between the bounds, which its measure then states."""
        bounds = [
            f"{word} {bound:g}" for word, bound in (("above", above), ("below", below)) if np.isfinite(bound)
        ]
        self.claims.append(
            Claim(claim, f"{measure}; holds if {' and '.join(bounds)}", value, bool(above < value < below))
        )

    def panel(self, figure: str, row: str, title: str, points: np.ndarray, colour: np.ndarray) -> None:
        """A scatter plot for `figures.panels`. The first seed's is the one shown."""
        self.arrays.setdefault(f"panel|{figure}|{row}|{title}", np.column_stack([points, colour]))

    def curve(self, figure: str, title: str, label: str, x: ArrayLike, y: ArrayLike) -> None:
        """One seed's curve for `figures.panels`, which draws the mean and spread."""
        key = f"curve|{figure}|{title}|{label}"
        self.arrays[key] = np.vstack([self.arrays.get(key, x), y]).astype(float)
