"""HeatGeo's Figures 2 and 9 to 13: the correlation on the Swiss roll against each hyper-parameter."""

from typing import Any

import numpy as np

from metrifold.bench.contracts import Context, Findings, Method
from metrifold.bench.methods import heat, packages, plain, walks
from metrifold.datasets.toys import swiss_roll
from metrifold.dissimilarities.euclidean import row_distances
from metrifold.dissimilarities.heat_kernel import CANDIDATE_TIMES, HeatKernel
from metrifold.graphs.affinities import AFFINITIES, affinity_graph
from metrifold.graphs.laplacians import graph_laplacian
from metrifold.scores.geodesic import TrueDistances

_TIMES = [1, 5, 10, 20, 50]
_CHEBYSHEV = {"kernel": "chebyshev", "t": 10}
# figure -> (the setting swept, its values, {label: (method, fixed settings)})
_SWEEPS: dict[str, tuple[str, list[Any], dict[str, tuple[Method, dict[str, Any]]]]] = {
    "heatgeo_fig9": (
        "t",
        _TIMES,
        {
            "HeatGeo": (heat.heatgeo, {}),
            "Heat-PHATE": (heat.heat_phate, {}),
            "Rand-Geo": (walks.rand_geo, {"n_neighbors": 10}),
            "Diffusion distance": (walks.diffusion_distance, {"n_neighbors": 10}),
            "PHATE": (packages.phate_potential, {"knn": 10}),
        },
    ),
    "heatgeo_fig10": (
        "order",
        [10, 20, 30, 50, 80],
        {"HeatGeo": (heat.heatgeo, _CHEBYSHEV), "Heat-PHATE": (heat.heat_phate, _CHEBYSHEV)},
    ),
    "heatgeo_fig11": (
        "n_neighbors",
        [5, 10, 15, 25],
        {
            "HeatGeo": (heat.heatgeo, {"t": 50}),
            "Heat-PHATE": (heat.heat_phate, {"t": 50}),
            "Rand-Geo": (walks.rand_geo, {"t": 50}),
            "Diffusion distance": (walks.diffusion_distance, {"t": 20}),
            "Shortest path": (plain.shortest_path, {}),
        },
    ),
    "heatgeo_fig12": (
        "harnack",
        [0, 0.25, 0.5, 0.75, 1, 1.5],
        {f"t = {t}": (heat.heatgeo, {"t": t}) for t in (10, 50)},
    ),
    "heatgeo_fig13": ("t", [1, 10, 50], {graph: (heat.heatgeo, {"affinity": graph}) for graph in AFFINITIES}),
}


def _diffusion_time(findings: Findings, seed: int, size: int) -> float:
    """Figure 2. Returns how far the correlation at the knee is below the best one."""
    data = swiss_roll(seed, size, noise=0.5)
    points, truth, times = (
        np.asarray(data.points),
        TrueDistances(row_distances(np.asarray(data.latent))),
        CANDIDATE_TIMES.tolist(),
    )
    automatic = HeatKernel(graph_laplacian(affinity_graph(points, 10))).automatic_time()
    outputs = heat.heatgeo({"points": points}, [{"t": t} for t in times], seed)
    pearson, norm = zip(
        *((truth.pearson(each.values), truth.frobenius_norm(each.values)) for each in outputs), strict=True
    )
    knee = times.index(automatic.t)
    plots: dict[str, Any] = {
        "entropy": automatic.entropies,
        "Pearson correlation": pearson,
        "Frobenius error / n²": norm,
    }
    is_first_seed = not findings.curves
    for ylabel, values in plots.items():
        findings.curve("heatgeo_fig2", "", "HeatGeo", times, list(values), ylabel)
        if is_first_seed:
            findings.curve("heatgeo_fig2", "", "knee, first seed", [automatic.t], [values[knee]], ylabel)
    return max(pearson) - pearson[knee]


def run(context: Context) -> Findings:
    findings, size, seeds = Findings(), context.settings["size"], context.settings["seeds"]
    shortfall = np.mean([_diffusion_time(findings, seed, size) for seed in seeds])
    findings.claim(
        "The entropy's knee gives a good diffusion time (Fig. 2)",
        "Pearson below the best of the ten times",
        float(shortfall),
        below=0.05,
    )
    for figure, (key, values, methods) in _SWEEPS.items():
        for seed in seeds:
            data = swiss_roll(seed, size, dim=10 if figure == "heatgeo_fig13" else 3, noise=0.5)
            truth = TrueDistances(row_distances(np.asarray(data.latent)))
            inputs = {"points": np.asarray(data.points), "n_components": np.array(2)}
            for label, (method, fixed) in methods.items():
                outputs = method(inputs, [{**fixed, key: value} for value in values], seed)
                findings.curve(
                    figure,
                    "Swiss roll, noise 0.5",
                    label,
                    values,
                    [truth.pearson(each.values) for each in outputs],
                )
    best = [curve.y.mean(axis=0).max() for curve in findings.curves if curve.figure == "heatgeo_fig13"]
    findings.claim(
        "The graph's construction matters little (Fig. 13)",
        "range of the four graphs' best Pearson",
        float(np.ptp(best)),
        below=0.05,
    )
    return findings
