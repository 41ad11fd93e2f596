"""The Hilbert paper's embedding losses against dimension (Figures 8 to 11)."""

import time
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from metrifold.bench.contracts import Context, Findings, Settings
from metrifold.bench.experiments.comparisons import VALIDATION_SEED
from metrifold.bench.experiments.hilbert_claims import judge_losses, judge_speed
from metrifold.bench.metrics.losses import Targets, graph_targets, point_targets
from metrifold.bench.tasks.paper_data import hilbert_sample
from metrifold.solvers.gradient import LOSSES, adam, loss_value
from metrifold.spaces import Hilbert, SmoothHilbert, get_space

_GEOMETRIES = {
    "euclidean": "Euclidean",
    "l1": "L1",
    "hyperboloid": "Hyperboloid",
    "hilbert": "Hilbert, exact",
    "smooth_hilbert": "Hilbert, smooth",
    "funk": "Funk",
    "aitchison": "Aitchison",
}
_FIGURES = {
    "points": {"stress": 8, "kl": 9},
    "er_0.2": {"stress": 8, "kl": 9},
    "ba_2": {"stress": 8, "kl": 9},
    "er_0.05": {"stress": 10, "kl": 10},
    "er_0.5": {"stress": 10, "kl": 10},
    "ba_1": {"stress": 11, "kl": 11},
    "ba_3": {"stress": 11, "kl": 11},
}
_BATCH_SIZE = 16
_PREFERENCE = 20  # a loss 3.5% above the lowest gets half its weight


def draw_targets(dataset: str, seed: int, n_nodes: int) -> Targets:
    data = hilbert_sample(seed, n_nodes, dataset)
    return graph_targets(data.graph) if data.points is None else point_targets(data.points)


def steady_rate(rates: Sequence[float], losses: Sequence[float]) -> float:
    """The best rate, or a geometric mean of those that nearly tie, so that rounding can't make the choice jump."""
    bounded = np.clip(losses, np.finfo(np.float32).tiny, np.finfo(np.float32).max)
    weights = (bounded.min() / bounded) ** _PREFERENCE
    return float(np.exp(np.average(np.log(rates), weights=weights)))


@dataclass(frozen=True)
class _Problem:
    geometry: str
    dimension: int
    loss: str
    settings: Settings

    def fit(self, targets: Targets, rate: float, seed: int) -> tuple[float, float]:
        """The final loss, and the seconds that the descent took."""
        smooth = self.geometry == "smooth_hilbert"
        space = SmoothHilbert(self.settings["sharpness"]) if smooth else get_space(self.geometry)
        wanted = targets[self.loss]
        generator = np.random.default_rng([seed, 1])
        width = space.n_free(self.dimension)
        start = generator.standard_normal((len(wanted), width)) / np.sqrt(width)
        started = time.process_time()
        free = adam(space, wanted, self.loss, start, rate, self.settings["epochs"], _BATCH_SIZE, generator)
        seconds = time.process_time() - started
        # The smooth distance is no metric. It only trains: the paper's losses are those of the geometry.
        judge = Hilbert() if smooth else space
        with np.errstate(all="ignore"):
            value = loss_value(judge.pairwise(space.from_free(free)), wanted, self.loss)
        return (value if np.isfinite(value) else np.inf), seconds

    def search(self, targets: Targets) -> tuple[float, float]:
        """The lowest loss over the learning rates, and the rate to use."""
        rates = self.settings["rates"]
        losses = [self.fit(targets, rate, VALIDATION_SEED)[0] for rate in rates]
        return min(losses), steady_rate(rates, losses)


def _title(dataset: str) -> str:
    if dataset == "points":
        return "Random points"
    return dataset.replace("er_", "Erdős–Rényi, p = ").replace("ba_", "Barabási–Albert, m = ")


def run(context: Context) -> Findings:
    findings = Findings()
    settings = context.settings
    dimensions = settings["dimensions"]
    shape = (settings["draws"], len(dimensions))
    losses: dict[tuple[str, str, str], np.ndarray] = {}
    seconds: dict[str, np.ndarray] = defaultdict(lambda: np.zeros(settings["draws"]))
    for dataset in settings["datasets"]:
        validation = draw_targets(dataset, VALIDATION_SEED, settings["n_nodes"])
        draws = [draw_targets(dataset, seed, settings["n_nodes"]) for seed in range(settings["draws"])]
        for loss in LOSSES:
            validated = {geometry: np.empty(len(dimensions)) for geometry in _GEOMETRIES}
            values = {geometry: np.empty(shape) for geometry in _GEOMETRIES}
            for geometry, (column, d) in product(_GEOMETRIES, enumerate(dimensions)):
                problem = _Problem(geometry, d, loss, settings)
                validated[geometry][column], rate = problem.search(validation)
                for seed, targets in enumerate(draws):
                    value, took = problem.fit(targets, rate, seed)
                    findings.measure("losses", dataset, f"dim={d}", geometry, **{loss: value})
                    values[geometry][seed, column] = value
                    seconds[geometry][seed] += took
            figure = f"hilbert_fig{_FIGURES[dataset][loss]}"
            ylabel = "KL divergence" if loss == "kl" else loss
            for geometry, label in _GEOMETRIES.items():
                findings.curve(figure, _title(dataset), label, dimensions, values[geometry], ylabel)
            smooth_wins = validated["smooth_hilbert"] < validated["hilbert"]
            values["either_hilbert"] = np.where(smooth_wins, values["smooth_hilbert"], values["hilbert"])
            losses |= {(dataset, loss, geometry): each for geometry, each in values.items()}
    judge_losses(findings, losses)
    if settings["timed"]:
        judge_speed(findings, seconds)
    return findings
