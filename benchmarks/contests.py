"""Each contest: an input, our way, the peers' ways, and one quality figure for all."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from scipy.spatial import procrustes
from scipy.spatial.distance import cdist, pdist, squareform

import metrifold
from metrifold.datasets import catalogue
from metrifold.datasets.currents import drifting_roll
from metrifold.datasets.lineages import branching_cells
from metrifold.dissimilarities.randers import randers_geodesics, randers_graph
from metrifold.graphs.neighbours import length_graph
from metrifold.graphs.paths import shortest_paths
from metrifold.scores.geodesic import row_spearman
from metrifold.scores.neighbourhoods import trustworthiness
from metrifold.solvers.smacof import smacof
from metrifold.spaces import Randers


@dataclass(frozen=True)
class Contest:
    """`entrants` maps a name to a function of the thread count; "ours" is one of them."""

    entrants: dict[str, Callable[[int], Any]]
    measure: str
    quality: Callable[[Any], float]


def _digits_like(n: int) -> np.ndarray:
    """Ten curved clusters in 50 dimensions."""
    generator = np.random.default_rng(0)
    latent = generator.standard_normal((n, 5)) + 2 * generator.standard_normal((10, 5))[np.arange(n) % 10]
    return np.tanh(latent @ generator.standard_normal((5, 50)) / 4) + 0.05 * generator.standard_normal(
        (n, 50)
    )


def _sklearn_mds(distances: np.ndarray, width: int, threads: int) -> np.ndarray:
    from sklearn.manifold import MDS

    return MDS(width, metric="precomputed", init="classical_mds", n_jobs=threads).fit_transform(distances)


def mds(n: int, weighted: bool = False, clusters: bool = False) -> Contest:
    import s_gd2

    if clusters:
        distances = squareform(pdist(_digits_like(n)))
    else:
        distances = shortest_paths(length_graph(drifting_roll(0, n).points, 10))
    flat = squareform(distances, checks=False)
    flat_weights = flat**-2 if weighted else np.ones_like(flat)
    weights = squareform(flat_weights) if weighted else None
    entrants = {
        "ours": lambda threads: smacof(distances, weights=weights, n_jobs=threads).embedding,
        "s_gd2": lambda threads: s_gd2.mds_direct(n, flat, flat_weights, random_seed=0),
    }
    if not weighted:
        entrants["scikit-learn"] = partial(_sklearn_mds, distances, 2)
    return Contest(
        entrants, "stress", lambda y: flat_weights @ (pdist(y) - flat) ** 2 / (flat_weights @ flat**2)
    )


def finsler(n: int) -> Contest:
    roll = drifting_roll(0, n)
    distances = randers_geodesics(roll.points, 0.3 * roll.tangents)
    symmetric = (distances + distances.T) / 2
    entrants = {
        "ours": lambda threads: (metrifold.FinslerMDS(3, n_jobs=threads).fit_transform(distances), 0.5),
        "scikit-learn": lambda threads: (_sklearn_mds(symmetric, 3, threads), 0.0),
    }
    return Contest(
        entrants,
        "stress",
        lambda fit: ((Randers(fit[1]).pairwise(fit[0]) - distances) ** 2).sum() / (distances**2).sum(),
    )


def _on_roll(n: int, entrants: dict[str, Callable[[np.ndarray, int], np.ndarray]]) -> Contest:
    roll = drifting_roll(0, n)
    flat = np.column_stack([roll.arc_length, roll.points[:, 1]])
    return Contest(
        {name: partial(each, roll.points) for name, each in entrants.items()},
        "Procrustes",
        lambda y: procrustes(flat, y)[2],
    )


def _phate(points: np.ndarray, threads: int) -> np.ndarray:
    from phate import PHATE

    return PHATE(n_jobs=threads, random_state=0, verbose=0).fit_transform(points)


def heatgeo(n: int, **setting: Any) -> Contest:
    return _on_roll(
        n,
        {
            "ours": lambda x, threads: metrifold.HeatGeo(n_jobs=threads, **setting).fit_transform(x),
            "PHATE": _phate,
        },
    )


def isumap(n: int) -> Contest:
    from sklearn.manifold import Isomap

    entrants = {
        "ours": lambda x, threads: metrifold.IsUMap(n_jobs=threads).fit_transform(x),
        "Isomap": lambda x, threads: Isomap(n_neighbors=14, n_jobs=threads).fit_transform(x),
    }
    return _on_roll(n, entrants)


def paths(n: int) -> Contest:
    from scipy.sparse.csgraph import dijkstra

    graph = length_graph(drifting_roll(0, n).points, 10)
    return Contest(
        {
            "ours": lambda threads: shortest_paths(graph, n_jobs=threads),
            "SciPy": lambda threads: dijkstra(graph),
        },
        "mean distance",
        np.mean,
    )


def _neighbourhoods(points: np.ndarray, entrants: dict[str, Callable[[int], Any]]) -> Contest:
    rows = slice(None, None, max(1, len(points) // 2000))
    return Contest(
        entrants,
        "trustworthiness",
        lambda y: trustworthiness(cdist(points[rows], points[rows]), cdist(y[rows], y[rows])),
    )


def riesne(n: int) -> Contest:
    points = _digits_like(n)

    def open_tsne(threads: int) -> np.ndarray:
        from openTSNE import TSNE

        return np.asarray(TSNE(n_jobs=threads, random_state=0).fit(points))

    def sklearn_tsne(threads: int) -> np.ndarray:
        from sklearn.manifold import TSNE

        return TSNE(n_jobs=threads, random_state=0).fit_transform(points)

    entrants = {
        "ours": lambda threads: metrifold.RieSNE(n_jobs=threads).fit_transform(points),
        "openTSNE": open_tsne,
    }
    # Above 10,000 points openTSNE switches to its linear-time method, which Barnes-Hut can't follow.
    return _neighbourhoods(points, entrants | ({"scikit-learn": sklearn_tsne} if n <= 10_000 else {}))


def spearman(n: int) -> Contest:
    from scipy.stats import pearsonr, rankdata

    points = drifting_roll(0, n).points
    first, second = cdist(points, points), cdist(points[:, :2], points[:, :2])
    entrants = {
        "ours": lambda threads: row_spearman(first, second, threads),
        "SciPy": lambda threads: pearsonr(rankdata(first, axis=1), rankdata(second, axis=1), axis=1)[
            0
        ].mean(),
    }
    return Contest(entrants, "correlation", float)


def large_roll(n: int, method: str) -> Contest:
    if method != "FinslerMDS":
        return _on_roll(
            n, {"ours": lambda x, threads: getattr(metrifold, method)(n_jobs=threads).fit_transform(x)}
        )
    roll = drifting_roll(0, n)
    graph = randers_graph(roll.points, 0.3 * roll.tangents)
    return Contest(
        {"ours": lambda threads: metrifold.FinslerMDS(3, n_jobs=threads).fit(graph).stress_}, "stress", float
    )


def large_velocity(n: int) -> Contest:
    from scipy.stats import spearmanr

    cells = branching_cells(0, n)
    noise = 0.1 * np.random.default_rng(0).standard_normal((2, n, 30))  # to the usual 50 components
    points = np.hstack([cells.points, noise[0]])
    velocity = np.hstack([cells.velocity, noise[1]])

    def fit(threads: int) -> np.ndarray:
        return metrifold.FinslerMDS(input="points", n_jobs=threads).fit_transform(points, velocity=velocity)

    return Contest({"ours": fit}, "correlation with time", lambda out: spearmanr(-out[:, -1], cells.times)[0])


def large_cells(n: int, method: str, real: bool = True) -> Contest:
    points = np.asarray(catalogue.load("hesc_blood_flow").points) if real else _digits_like(n)
    points = points[np.random.default_rng(0).permutation(len(points))[:n]]
    return _neighbourhoods(
        points, {"ours": lambda threads: getattr(metrifold, method)(n_jobs=threads).fit_transform(points)}
    )


def arxiv(n: int) -> Contest:
    from metrifold.links.splits import EXISTENCE, split_links

    split = split_links(catalogue.load("arxiv-year").graph[:n, :n], 0, protect_forest=n > 100_000)  # type: ignore[index]
    entrants = {"ours": lambda threads: metrifold.DigraphEmbedding(10, n_jobs=threads).fit(split.train)}
    return Contest(
        entrants,
        "existence AUC",
        lambda model: split.test.auc(model.decision_function(split.test.rows[:, :2]), EXISTENCE),
    )


def graph_network(n: int, name: str) -> Contest:
    """Ten training steps on a random digraph with 20 arcs a node, and twice as many queries as arcs."""
    import torch
    from torch_geometric_signed_directed import nn, utils

    from metrifold.graphs.arcs import adjacency, arc_list
    from metrifold.links.baselines import classifier, digcn, magnet

    generator = np.random.default_rng(0)
    graph, queries = (
        adjacency(generator.integers(n, size=(20 * n, 2)), n),
        generator.integers(n, size=(40 * n, 2)),
    )
    features, arcs, asked = (
        classifier.degree_features(graph, True),
        torch.tensor(arc_list(graph).T),
        torch.tensor(queries),
    )
    if name == "magnet":
        ours, theirs = (
            magnet.MagNet(magnet.magnetic_operator(graph, 0.1), 16),
            nn.MagNet_link_prediction(2, 16, q=0.1, cached=True),
        )
        arguments = (features, features, arcs, asked)
    else:
        ours, theirs = (
            digcn.DiGCN(digcn.pagerank_operator(graph, 0.1), 16),
            nn.DiGCN_link_prediction(2, 16, 2),
        )
        index, weights = utils.cal_fast_appr(0.1, arcs, n, torch.float32)
        arguments = (features, index, asked, weights)

    def steps(forward: Callable[[], torch.Tensor], threads: int) -> int:
        torch.set_num_threads(threads)
        for _ in range(10):
            (logits := forward()).mean().backward()
        return len(logits)

    entrants = {
        "ours": partial(steps, lambda: classifier.pair_logits(ours(features), queries)),
        "PyGSD": partial(steps, lambda: theirs(*arguments)),
    }
    return Contest(entrants, "queries", float)


_BOTH, _LARGE = (2000, 5000), (10_000, 100_000)
# name -> (contest, sizes). The first group has peers; the second measures scale.
RATIOS: dict[str, tuple[Callable[[int], Contest], tuple[int, ...]]] = {
    "mds": (mds, _BOTH),
    "mds-clusters": (partial(mds, clusters=True), (2000,)),
    "mds-weighted": (partial(mds, weighted=True), _BOTH),
    "finsler": (finsler, _BOTH),
    "heatgeo-chebyshev": (partial(heatgeo, kernel="chebyshev", t=10), _BOTH),
    "heatgeo": (heatgeo, _BOTH),
    "isumap": (isumap, _BOTH),
    "paths": (paths, _BOTH),
    "riesne": (riesne, (2000, 20_000)),
    "spearman": (spearman, _BOTH),
    "magnet": (partial(graph_network, name="magnet"), (5000,)),
    "digcn": (partial(graph_network, name="digcn"), (5000,)),
}
SCALE: dict[str, tuple[Callable[[int], Contest], tuple[int, ...]]] = {
    **{
        f"{name}-roll": (partial(large_roll, method=name), _LARGE)
        for name in ("HeatGeo", "IsUMap", "FinslerMDS")
    },
    **{
        f"{name}-cells": (partial(large_cells, method=name), (50_674,))
        for name in ("HeatGeo", "IsUMap", "RieSNE")
    },
    "IsUMap-wide": (partial(large_cells, method="IsUMap", real=False), (100_000,)),
    "FinslerMDS-velocity": (large_velocity, (100_000,)),
    "arxiv": (arxiv, (169_343,)),
}
