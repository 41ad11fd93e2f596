"""HeatGeo's Figures 1 and 3 to 8, which show embeddings, and Table 12, which times them."""

import time
from collections.abc import Iterator

import numpy as np
from scipy import sparse

from metrifold.bench.contracts import Context, Findings, Method, Settings
from metrifold.bench.methods import heat, packages, walks
from metrifold.bench.methods.layout import lay_out
from metrifold.bench.tasks.points import true_geodesics
from metrifold.bench.tasks.sampling import subsample
from metrifold.datasets.toys import gaussian_blobs, swiss_roll, tree
from metrifold.dissimilarities.euclidean import row_distances
from metrifold.dissimilarities.heat import heat_geodesic
from metrifold.dissimilarities.heat_kernel import KERNELS, HeatKernel
from metrifold.graphs.laplacians import graph_laplacian
from metrifold.scores.clusters import kmeans_scores
from metrifold.scores.geodesic import row_pearson
from metrifold.scores.interpolation import time_detour

_RIVALS: dict[str, tuple[Method, Settings]] = {
    "phate": (packages.phate, {"knn": 10, "t": "auto"}),
    "umap": (packages.umap, {}),
    "tsne": (packages.tsne, {"perplexity": 30}),
    "isomap": (packages.isomap, {"n_neighbors": 10}),
    "diffusion_full": (walks.diffusion_map, {"n_neighbors": 10, "t": 10}),
}


def _embed(
    points: np.ndarray | None, method: Method, grid: list[Settings], seed: int
) -> Iterator[np.ndarray]:
    for output in method({"points": np.asarray(points), "n_components": np.array(2)}, grid, seed):
        yield (lay_out(output, 2, seed) if method is heat.heatgeo else output).values


def _all_methods(points: np.ndarray | None, setting: Settings, seed: int) -> dict[str, np.ndarray]:
    methods = {"heatgeo": (heat.heatgeo, setting), **_RIVALS}
    return {name: next(_embed(points, method, [each], seed)) for name, (method, each) in methods.items()}


def _weighting(findings: Findings, figure: str, points: np.ndarray | None, labels: np.ndarray) -> float:
    """Draw Figure 5's row, and return what the heat weights add to the aMI."""
    grid: list[Settings] = [{"laplacian": "normalized", "weighted": each} for each in (False, True)]
    layouts = [
        *_embed(points, packages.tsne, [{"perplexity": 30}], 0),
        *_embed(points, heat.heatgeo, grid, 0),
    ]
    scores = [kmeans_scores(layout, labels)["ami"] for layout in layouts]
    for title, layout in zip(("t-SNE", "HeatGeo", "HeatGeo, weighted"), layouts, strict=True):
        findings.panel(figure, "", title, layout, labels)
    return scores[2] - scores[1]


def _line(findings: Findings) -> None:
    kernels, saturated = (
        HeatKernel(graph_laplacian(sparse.diags_array([np.ones(50)] * 2, offsets=[-1, 1]))),
        {},
    )
    for t in (1, 10, 50):
        for kind in KERNELS:
            squared = heat_geodesic(kernels.matrix(t, kind, 20), t, 1)[25] ** 2
            findings.curve("heatgeo_fig6", f"t = {t}", kind, list(range(51)), squared)
            saturated[kind] = float(np.mean(squared > 0.99 * squared.max()))
        findings.curve("heatgeo_fig6", f"t = {t}", "Euclidean", list(range(51)), (np.arange(51) - 25.0) ** 2)
    excess = saturated["chebyshev"] - saturated["euler"]
    findings.claim(
        "Chebyshev truncates distances and Euler doesn't (Fig. 6)",
        "extra share of nodes at the largest distance, t = 50",
        excess,
        above=0.05,
    )


def run_toys(context: Context) -> Findings:
    findings, size, lead = Findings(), context.settings["size"], {}
    for name, data in (
        ("roll", swiss_roll(47, size, noise=0.5)),
        ("tree", tree(47, size * 5 // 4, noise=1.0)),
    ):
        truth = true_geodesics(np.asarray(data.latent), data.latent_neighbors)
        layouts = _all_methods(data.points, {"t": 50}, 47)
        for method, layout in layouts.items():
            findings.panel("heatgeo_fig1", name, method, layout, truth[truth[0].argmax()])
        scores = {method: row_pearson(row_distances(layout), truth) for method, layout in layouts.items()}
        lead[name] = scores["heatgeo"] - max(scores["umap"], scores["tsne"])
    findings.claim(
        "HeatGeo keeps the geometry that t-SNE and UMAP break up (Fig. 1)",
        "least lead in Pearson over the better of the two",
        min(lead.values()),
        above=0,
    )
    blobs = gaussian_blobs(0, size // 2)
    _weighting(findings, "heatgeo_fig5_gaussians", blobs.points, np.asarray(blobs.labels))
    _line(findings)
    return findings


def run_pbmc(context: Context) -> Findings:
    findings, data = Findings(), subsample(context.data["pbmc"], context.settings["size"], 0)
    findings.arrays["class_names"], labels = np.unique(np.asarray(data.labels), return_inverse=True)
    points, scores = heat.principal_components(np.asarray(data.points), 40), {}
    sweeps: list[tuple[str, str, list[float], Settings]] = [
        ("heatgeo_fig4", "denoise", [0, 0.01, 0.1, 0.5, 1], {"laplacian": "normalized"}),
        ("heatgeo_fig7", "order", [5, 10, 20, 30, 50], {"kernel": "chebyshev", "laplacian": "normalized"}),
    ]
    for figure, key, values, fixed in sweeps:
        for value, layout in zip(
            values, _embed(points, heat.heatgeo, [{**fixed, key: each} for each in values], 0), strict=True
        ):
            findings.panel(figure, "", f"{key} {value}", layout, labels)
            scores[key, value] = kmeans_scores(layout, labels)["ami"]
    findings.claim(
        "The triplet distance denoises PBMC (Fig. 4)",
        "gain in aMI from ρ = 0 to 0.5",
        scores["denoise", 0.5] - scores["denoise", 0],
        above=0.01,
    )
    gain = _weighting(findings, "heatgeo_fig5_pbmc", points, labels)
    findings.claim(
        "Heat weights promote clusters on PBMC (Fig. 5)",
        "gain in aMI over unweighted HeatGeo",
        gain,
        above=0.01,
    )
    return findings


def run_embryoid(context: Context) -> Findings:
    findings, data, detours = Findings(), subsample(context.data["eb"], context.settings["size"], 0), {}
    times = np.asarray(data.times)
    for method, layout in _all_methods(data.points, {"laplacian": "normalized"}, 0).items():
        findings.panel("heatgeo_fig3", "", method, layout, times)
        detours[method] = time_detour(row_distances(layout), times)
    lead = min(detours["umap"], detours["tsne"]) - detours["heatgeo"]
    findings.claim(
        "HeatGeo shows EB's time course better than UMAP and t-SNE (Fig. 3)",
        "lead in time detour over the better of the two",
        lead,
        above=0,
    )
    sweeps: list[tuple[str, list[float], str]] = [
        ("harnack", [0, 0.25, 0.5, 1], "euler"),
        ("t", [1, 5, 10, 50], "euler"),
        ("n_neighbors", [5, 10, 15, 25], "euler"),
        ("order", [5, 10, 30, 50], "euler"),
        ("order", [5, 10, 30, 50], "chebyshev"),
    ]
    for key, values, kind in sweeps:
        grid: list[Settings] = [
            {"laplacian": "normalized", "kernel": kind, "t": 20, key: value} for value in values
        ]
        for value, layout in zip(values, _embed(data.points, heat.heatgeo, grid, 0), strict=True):
            findings.panel(
                "heatgeo_fig8", f"{key} {kind}", f"{kind}, {key} {value}", layout, times, show_row=False
            )
    return findings


def run_timing(context: Context) -> Findings:
    """CPU seconds on one thread, after a small run that pays for compilation."""
    findings, size = Findings(), context.settings["size"]
    methods = {
        **_RIVALS,
        **{f"heatgeo_{kind}": (heat.heatgeo, {"kernel": kind, "t": 10}) for kind in ("euler", "chebyshev")},
    }
    methods["diffusion_maps"] = walks.authors_diffusion_map, methods.pop("diffusion_full")[1]
    for seed in (None, *context.settings["seeds"]):
        points = swiss_roll(seed or 0, 150 if seed is None else size, noise=0.1).points
        for name, (method, setting) in methods.items():
            started = time.process_time()
            next(_embed(points, method, [setting], seed or 0))
            if seed is not None:
                findings.measure(
                    "12", "swiss_roll", f"dim=3;n={size}", name, time_s=time.process_time() - started
                )
    seconds = {name: findings.mean("12", "swiss_roll", f"dim=3;n={size}", name, "time_s") for name in methods}
    findings.claim(
        "HeatGeo is faster than PHATE (Table 12)",
        "time with Euler's kernel over PHATE's",
        seconds["heatgeo_euler"] / seconds["phate"],
        below=1,
    )
    return findings
