"""The Hilbert paper's embedding losses against dimension (Figures 8 to 11)."""

import time
from collections import defaultdict

import numpy as np

from metrifold.bench.contracts import Context, Findings, Settings
from metrifold.bench.experiments.comparisons import VALIDATION_SEED
from metrifold.bench.metrics.losses import Targets, graph_targets, point_targets
from metrifold.bench.tasks.paper_data import hilbert_sample
from metrifold.solvers.gradient import LOSSES, adam, loss_value
from metrifold.spaces import get_space

_GEOMETRIES = ("euclidean", "l1", "hyperboloid", "hilbert", "funk", "aitchison")
_FIGURES = {
    "points": (8, 9),
    "er_0.2": (8, 9),
    "ba_2": (8, 9),
    "er_0.05": (10, 10),
    "er_0.5": (10, 10),
    "ba_1": (11, 11),
    "ba_3": (11, 11),
}


def draw_targets(dataset: str, seed: int, n_nodes: int) -> Targets:
    data = hilbert_sample(seed, n_nodes, dataset)
    return graph_targets(data.graph) if data.points is None else point_targets(data.points)


def _fit(
    geometry: str, dimension: int, loss: str, targets: np.ndarray, rate: float, seed: int, epochs: int
) -> tuple[float, float]:
    """The final loss, and the seconds that the descent took."""
    space, generator = get_space(geometry), np.random.default_rng([seed, 1])
    width = space.n_free(dimension)
    start, started = generator.standard_normal((len(targets), width)) / np.sqrt(width), time.process_time()
    free = adam(space, targets, loss, start, rate, epochs, 16, generator)
    seconds = time.process_time() - started
    with np.errstate(all="ignore"):
        value = loss_value(space.pairwise(space.from_free(free)), targets, loss)
    return (value if np.isfinite(value) else np.inf), seconds


def _claims(findings: Findings, settings: Settings, seconds: dict[str, list[float]]) -> None:
    graphs = [name for name in settings["datasets"] if name != "points"]
    rivals, dimensions = ["euclidean", "l1", "hyperboloid"], settings["dimensions"]

    def best(dataset: str, dimension: int, loss: str, geometries: list[str]) -> float:
        return min(
            findings.mean("losses", dataset, f"dim={dimension}", geometry, loss) for geometry in geometries
        )

    def ratios(
        datasets: list[str], at: list[int], loss: str, ours: list[str], theirs: list[str]
    ) -> list[float]:
        return [best(name, d, loss, ours) / best(name, d, loss, theirs) for name in datasets for d in at]

    claim, everything = findings.claim, settings["datasets"]
    for d in sorted({2, 10, 30} & set(dimensions)):
        worst = max(ratios(graphs, [d], "kl", ["hilbert"], rivals))
        claim(
            f"Hilbert has a lower KL on graphs than Euclidean, L1 and hyperboloid (d = {d})",
            "worst ratio to the best of the three",
            worst,
            below=1,
        )
        worst = max(
            ratios(everything, [d], "stress", ["hilbert", "hyperboloid"], ["euclidean", "l1", "funk"])
        )
        claim(
            f"Hilbert or the hyperboloid has the lowest stress (d = {d})",
            "worst ratio to the best other geometry",
            worst,
            below=1,
        )
    claim(
        "Funk's stress is above Hilbert's",
        "least ratio over data sets and d",
        min(ratios(everything, dimensions, "stress", ["funk"], ["hilbert"])),
        above=1,
    )
    dense = [name for name in graphs if name in ("er_0.2", "er_0.5")]
    claim(
        "Funk has a good KL on dense random graphs",
        "worst ratio to the best of Euclidean, L1 and hyperboloid at d = 10",
        max(ratios(dense, [10], "kl", ["funk"], rivals)),
        below=1,
    )
    rise = best("points", dimensions[-1], "kl", ["l1"]) / best("points", 2, "kl", ["l1"])
    claim("L1's KL on random points rises with d", "KL at the largest d over KL at d = 2", rise, above=1)
    twins = np.median(ratios(everything, dimensions, "stress", ["aitchison"], ["euclidean"]))
    claim(
        "Aitchison's geometry is Euclidean",
        "median ratio of their stresses",
        float(twins),
        above=0.95,
        below=1.05,
    )
    if settings["timed"]:
        claim(
            "Hilbert is fast",
            "time of an epoch over Euclidean's (median)",
            float(np.median(np.divide(seconds["hilbert"], seconds["euclidean"]))),
            below=2,
        )


def run(context: Context) -> Findings:
    findings, settings, seconds = Findings(), context.settings, defaultdict(list)
    dimensions, epochs = settings["dimensions"], settings["epochs"]
    for dataset in settings["datasets"]:
        search, *draws = (
            draw_targets(dataset, seed, settings["n_nodes"])
            for seed in (VALIDATION_SEED, *range(settings["draws"]))
        )
        for loss, figure in zip(LOSSES, _FIGURES[dataset], strict=True):
            for geometry in _GEOMETRIES:
                values = np.empty((len(draws), len(dimensions)))
                for column, d in enumerate(dimensions):
                    tried = [
                        _fit(geometry, d, loss, search[loss], rate, VALIDATION_SEED, epochs)[0]
                        for rate in settings["rates"]
                    ]
                    for seed, targets in enumerate(draws):
                        values[seed, column], took = _fit(
                            geometry,
                            d,
                            loss,
                            targets[loss],
                            settings["rates"][np.argmin(tried)],
                            seed,
                            epochs,
                        )
                        findings.measure(
                            "losses", dataset, f"dim={d}", geometry, **{loss: values[seed, column]}
                        )
                        seconds[geometry].append(took)
                name = dataset.replace("er_", "Erdős–Rényi, p = ").replace("ba_", "Barabási–Albert, m = ")
                for row in values:
                    findings.curve(
                        f"hilbert_fig{figure}", name, geometry, dimensions, row, loss.replace("kl", "KL")
                    )
    _claims(findings, settings, seconds)
    return findings
