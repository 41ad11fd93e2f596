"""Rie-SNE's Figures 1 to 4: digits on a sphere and covariance matrices, beside t-SNE and tangent PCA."""

import warnings
from collections.abc import Iterator
from functools import partial

import numpy as np

from metrifold.bench.contracts import Context, Findings, Settings
from metrifold.bench.methods import packages
from metrifold.bench.metrics import manifolds
from metrifold.bench.tasks.paper_data import covariance_windows, sphere_clusters, spherical_digits
from metrifold.dissimilarities.euclidean import row_distances
from metrifold.estimators.riesne import RieSNE
from metrifold.estimators.tangent_pca import TangentPCA

_TITLES = {
    "riesne_plane": "Rie-SNE, plane",
    "riesne_sphere": "Rie-SNE, sphere",
    "tsne": "t-SNE",
    "tangent_pca_2d": "Tangent PCA, 2-D",
    "tangent_pca_3d": "Tangent PCA, 3-D",
}
Embeddings = Iterator[tuple[str, np.ndarray, np.ndarray]]


def _embeddings(
    points: np.ndarray, manifold: str, geodesics: np.ndarray, seed: int, settings: Settings
) -> Embeddings:
    """Each method's name, its points, and their distances in its own space."""
    fit = partial(
        RieSNE, manifold="precomputed", neighbors="all", max_iter=settings["steps"], random_state=seed
    )
    models = {
        "riesne_plane": fit(),
        "riesne_sphere": fit(target="sphere"),
        "riesne_sphere_half": fit(target="sphere", kappa=0.5),
    }
    if settings["brownian"]:
        models["riesne_hyperboloid"] = fit(target="hyperboloid", max_iter=settings["brownian"])
    for name, model in models.items():
        embedding = model.fit_transform(geodesics)
        yield name, embedding, model.space_.pairwise(embedding)
    tangent = TangentPCA(3, manifold=manifold).fit_transform(points)
    flat = {"tangent_pca_2d": tangent[:, :2], "tangent_pca_3d": tangent}
    if settings["tsne"]:
        inputs = {"points": points.reshape(len(points), -1), "n_components": np.array(2)}
        flat["tsne"] = next(packages.tsne(inputs, [{"perplexity": 30}], seed)).values
    flat["random"] = np.random.default_rng([seed, 1]).standard_normal((len(points), 2))
    yield from ((name, each, row_distances(each)) for name, each in flat.items())


def _failed_share(points: np.ndarray, manifold: str) -> float:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # the failures are what this measures
        model = RieSNE(manifold=manifold, volume_ratio=True, neighbors="all", max_iter=1).fit(points)
    return len(model.failed_searches_) / len(points)


def run_digits(context: Context) -> Findings:
    findings = Findings()
    settings = context.settings
    ((name, data),) = context.data.items()
    for seed in settings["seeds"]:
        sample = spherical_digits(seed, settings["size"], data)
        points = np.asarray(sample.points)
        labels = np.asarray(sample.labels)
        geodesics = manifolds.sphere_geodesics(points)
        for method, embedding, distances in _embeddings(points, "sphere", geodesics, seed, settings):
            scores = {
                "accuracy": manifolds.accuracy(distances, labels),
                "trustworthiness": manifolds.trustworthiness(distances, geodesics),
            }
            findings.measure("digits", name, "", method, **scores)
            if method in _TITLES and embedding.shape[1] == 2:
                findings.panel("riesne_fig2", "", _TITLES[method], embedding, labels)
            elif method in _TITLES:
                findings.panel("riesne_fig3", method, _TITLES[method], embedding, labels, show_row=False)

    def lead(first: str, second: str, metric: str) -> float:
        return findings.mean("digits", name, "", first, metric) - findings.mean(
            "digits", name, "", second, metric
        )

    claim = findings.claim
    claim(
        f"In the plane, Rie-SNE separates digits that tangent PCA mixes ({name})",
        "lead in neighbour accuracy",
        lead("riesne_plane", "tangent_pca_2d", "accuracy"),
        above=0.02,
    )
    claim(
        f"On the sphere, Rie-SNE separates digits that tangent PCA mixes ({name})",
        "lead in neighbour accuracy over 3-D PCA",
        lead("riesne_sphere", "tangent_pca_3d", "accuracy"),
        above=0.02,
    )
    claim(
        f"A spherical target suits spherical data ({name})",
        "the sphere's lead in trustworthiness over the plane",
        lead("riesne_sphere", "riesne_plane", "trustworthiness"),
        above=0,
    )
    if settings["tsne"]:
        claim(
            f"Geodesics improve on plain t-SNE for digits ({name})",
            "lead in trustworthiness",
            lead("riesne_plane", "tsne", "trustworthiness"),
            above=0.01,
        )
    claim(
        f"The volume ratio of Eq. 15 is usable on the sphere ({name})",
        "share of failed perplexity searches",
        _failed_share(points, "sphere"),
        below=0.01,
    )
    return findings


def run_covariances(context: Context) -> Findings:
    findings = Findings()
    settings = context.settings
    prices = context.data["crypto"]
    n_coins = np.asarray(prices.points).shape[1]
    matrices = {}
    for name in ("crypto", "white_noise"):
        windows = covariance_windows(0, settings["days"], name == "white_noise", prices)
        days = np.asarray(windows.times)
        matrices[name] = np.asarray(windows.points).reshape(-1, n_coins, n_coins)
        geodesics = manifolds.covariance_geodesics(np.asarray(windows.points))
        for seed in settings["seeds"]:
            for method, embedding, distances in _embeddings(matrices[name], "spd", geodesics, seed, settings):
                scores = {
                    "locality": manifolds.locality(distances, days),
                    "trustworthiness": manifolds.trustworthiness(distances, geodesics),
                }
                findings.measure("covariances", name, "", method, **scores)
                if method in _TITLES:
                    findings.panel("riesne_fig4", name.replace("_", " "), _TITLES[method], embedding, days)

    def lead(dataset: str, method: str, metric: str) -> float:
        return findings.mean("covariances", "crypto", "", "riesne_plane", metric) - findings.mean(
            "covariances", dataset, "", method, metric
        )

    claim = findings.claim
    claim(
        "Rie-SNE recovers the time curve of the coins' covariances",
        "lead in locality over 2-D tangent PCA",
        lead("crypto", "tangent_pca_2d", "locality"),
        above=0.05,
    )
    claim(
        "The time curve shows structure in the market",
        "lead in locality over windows of white noise",
        lead("white_noise", "riesne_plane", "locality"),
        above=0.02,
    )
    if settings["tsne"]:
        claim(
            "Geodesics improve on plain t-SNE for covariances",
            "lead in trustworthiness",
            lead("crypto", "tsne", "trustworthiness"),
            above=0.01,
        )
    share = _failed_share(matrices["crypto"], "spd")
    claim(
        "The volume ratio of Eq. 15 is usable on covariances",
        "share of failed perplexity searches",
        share,
        below=0.01,
    )
    return findings


def run_overview(context: Context) -> Findings:
    """Six clusters on the ordinary sphere, embedded on a sphere and in the plane."""
    findings = Findings()
    for seed in context.settings["seeds"]:
        sample = sphere_clusters(seed, context.settings["size"])
        points = np.asarray(sample.points)
        labels = np.asarray(sample.labels)
        findings.panel("riesne_fig1", "", "Data", points, labels)
        for target in ("sphere", "plane"):
            model = RieSNE(manifold="sphere", target=target, random_state=seed).fit(points)
            distances = model.space_.pairwise(model.embedding_)
            scores = {
                "accuracy": manifolds.accuracy(distances, labels),
                "trustworthiness": manifolds.sphere_trustworthiness(distances, points),
            }
            findings.measure("digits", "sphere_clusters", "", f"riesne_{target}", **scores)
            findings.panel("riesne_fig1", "", _TITLES[f"riesne_{target}"], model.embedding_, labels)
    worst = min(
        findings.mean("digits", "sphere_clusters", "", f"riesne_{target}", "accuracy")
        for target in ("sphere", "plane")
    )
    findings.claim(
        "Clusters on a sphere survive in either target", "worse neighbour accuracy", worst, above=0.95
    )
    return findings
