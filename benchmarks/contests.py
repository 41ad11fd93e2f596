"""Each contest: an input, our way, the peers' ways, and the same scores for all."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from scipy.spatial import procrustes
from scipy.spatial.distance import cdist, pdist, squareform

import metrifold
from benchmarks.peers import PEERS, SEARCHES
from benchmarks.real_data import SETS, picture_scores, real_points, shifted_mnist
from metrifold.datasets import catalogue
from metrifold.datasets.currents import drifting_roll
from metrifold.datasets.lineages import branching_cells
from metrifold.dissimilarities._directed.randers import randers_geodesics, randers_graph
from metrifold.graphs._neighbours.cell_search import cell_candidates
from metrifold.graphs._neighbours.neighbours import length_graph, query
from metrifold.graphs._paths.paths import shortest_paths
from metrifold.graphs._paths.swept_paths import symmetric_paths
from metrifold.scores.geodesic import row_spearman
from metrifold.solvers._stress.smacof import smacof
from metrifold.spaces import Randers


@dataclass(frozen=True)
class Contest:
    """`entrants` maps a name to a function of the thread count; "ours" is one of them. `judge` scores its result."""

    entrants: dict[str, Callable[[int], Any]]
    judge: Callable[[Any], dict[str, float]]


def _distances(source: str, n: int) -> np.ndarray:
    if source == "roll":
        return shortest_paths(length_graph(drifting_roll(0, n).points, 10))
    return squareform(pdist(real_points(source, n)[0]))


def _sklearn_mds(distances: np.ndarray, width: int, threads: int) -> np.ndarray:
    from sklearn.manifold import MDS

    return MDS(width, metric="precomputed", init="classical_mds", n_jobs=threads).fit_transform(distances)


def mds(n: int, source: str = "roll", weighted: bool = False) -> Contest:
    import s_gd2

    distances = _distances(source, n)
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
        entrants, lambda y: {"stress": flat_weights @ (pdist(y) - flat) ** 2 / (flat_weights @ flat**2)}
    )


def finsler(n: int, source: str = "roll") -> Contest:
    """Travel against a drift: along the roll, or of 0.3 along a real set's first column."""
    if source == "roll":
        roll = drifting_roll(0, n)
        distances = randers_geodesics(roll.points, 0.3 * roll.tangents)
    else:
        along = real_points(source, n)[0][:, 0]
        distances = _distances(source, n) + 0.3 * (along - along[:, None])
    symmetric = (distances + distances.T) / 2
    entrants = {
        "ours": lambda threads: (metrifold.FinslerMDS(3, n_jobs=threads).fit_transform(distances), 0.5),
        "scikit-learn": lambda threads: (_sklearn_mds(symmetric, 3, threads), 0.0),
    }
    return Contest(
        entrants,
        lambda fit: {
            "stress": ((Randers(fit[1]).pairwise(fit[0]) - distances) ** 2).sum() / (distances**2).sum()
        },
    )


def _ours(method: str, points: np.ndarray, threads: int) -> np.ndarray:
    return getattr(metrifold, method)(n_jobs=threads).fit_transform(points)


def picture(n: int, method: str, source: str) -> Contest:
    """One of our estimators at its defaults, against those of its peers that can take so many points."""
    points, labels = shifted_mnist(n) if source == "shifted" else real_points(source, n)
    peers = PEERS[method]
    if source == "shifted":
        peers = {name: each for name, each in peers.items() if "landmarks" in name and n <= 100_000}
    entrants = {"ours": partial(_ours, method), **peers}
    return Contest(
        {name: partial(each, points) for name, each in entrants.items()}, picture_scores(points, labels)
    )


def neighbours(n: int) -> Contest:
    """Approximate lists of the length that Rie-SNE needs."""
    points, count = shifted_mnist(n)[0], 91
    entrants = {"ours": lambda threads: cell_candidates(points, count, threads)[1]}
    entrants |= {name: partial(each, points.astype(np.float32), count) for name, each in SEARCHES.items()}
    truth = query(points, points[:500], count)[1]
    return Contest(
        entrants, lambda found: {"found": (truth[:, :, None] == found[:500, None]).any(axis=2).mean()}
    )


def paths(n: int) -> Contest:
    from scipy.sparse.csgraph import dijkstra

    graph = length_graph(drifting_roll(0, n).points, 10)
    return Contest(
        {
            "ours": lambda threads: symmetric_paths(graph, n_jobs=threads),
            "SciPy": lambda threads: dijkstra(graph),
        },
        lambda distances: {"mean distance": distances.mean()},
    )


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
    return Contest(entrants, lambda value: {"correlation": value})


def large_roll(n: int, method: str) -> Contest:
    roll = drifting_roll(0, n)
    if method != "FinslerMDS":
        flat = np.column_stack([roll.arc_length, roll.points[:, 1]])
        return Contest(
            {"ours": partial(_ours, method, roll.points)}, lambda y: {"Procrustes": procrustes(flat, y)[2]}
        )
    graph = randers_graph(roll.points, 0.3 * roll.tangents)
    return Contest(
        {"ours": lambda threads: metrifold.FinslerMDS(3, n_jobs=threads).fit(graph)},
        lambda model: {"stress": model.stress_},
    )


def large_velocity(n: int) -> Contest:
    from scipy.stats import spearmanr

    cells = branching_cells(0, n)
    noise = 0.1 * np.random.default_rng(0).standard_normal((2, n, 30))  # to the usual 50 components
    points = np.hstack([cells.points, noise[0]])
    velocity = np.hstack([cells.velocity, noise[1]])

    def fit(threads: int) -> np.ndarray:
        return metrifold.FinslerMDS(input="points", n_jobs=threads).fit_transform(points, velocity=velocity)

    return Contest(
        {"ours": fit}, lambda out: {"correlation with time": spearmanr(-out[:, -1], cells.times)[0]}
    )


def arxiv(n: int) -> Contest:
    from metrifold.links.splits import EXISTENCE, split_links

    split = split_links(catalogue.load("arxiv-year").graph[:n, :n], 0, protect_forest=n > 100_000)  # type: ignore[index]
    entrants = {"ours": lambda threads: metrifold.DigraphEmbedding(10, n_jobs=threads).fit(split.train)}
    return Contest(
        entrants,
        lambda model: {
            "existence AUC": split.test.auc(model.decision_function(split.test.rows[:, :2]), EXISTENCE)
        },
    )


def graph_network(n: int, name: str) -> Contest:
    """Ten training steps on a random digraph with 20 arcs a node, and twice as many queries as arcs."""
    import torch
    from torch_geometric_signed_directed import nn, utils

    from metrifold.graphs._digraphs.arcs import adjacency, arc_list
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
    return Contest(entrants, lambda count: {"queries": count})


Entry = tuple[Callable[[int], Contest], tuple[int, ...]]  # a contest, and its sizes
_MATRIX_SIZE = 2_000  # scikit-learn's MDS would take minutes on all of MNIST or the flow cells

REAL: dict[str, Entry] = {
    **{
        f"{method}-{name}": (partial(picture, method=method, source=name), (size,))
        for method in ("HeatGeo", "RieSNE", "NearFar", "IsUMap")
        for name, (_, size) in SETS.items()
        if method != "IsUMap" or size < 5_000  # Isomap needs all pairs
    },
    **{f"mds-{name}": (partial(mds, source=name), (_MATRIX_SIZE,)) for name in SETS},
    **{f"finsler-{name}": (partial(finsler, source=name), (_MATRIX_SIZE,)) for name in SETS},
}
PARTS: dict[str, Entry] = {
    "mds": (mds, (_MATRIX_SIZE,)),
    "mds-weighted": (partial(mds, weighted=True), (_MATRIX_SIZE,)),
    "finsler": (finsler, (_MATRIX_SIZE,)),
    "paths": (paths, (_MATRIX_SIZE,)),
    "spearman": (spearman, (_MATRIX_SIZE,)),
    "neighbours": (neighbours, (60_000,)),
    "magnet": (partial(graph_network, name="magnet"), (5000,)),
    "digcn": (partial(graph_network, name="digcn"), (5000,)),
}
RATIOS = REAL | PARTS
SCALE: dict[str, Entry] = {
    **{
        f"{method}-shifted": (partial(picture, method=method, source="shifted"), sizes)
        for method, sizes in (
            ("HeatGeo", (100_000, 1_000_000)),
            ("RieSNE", (100_000, 1_000_000)),
            ("NearFar", (1_000_000,)),
            ("IsUMap", (100_000,)),
        )
    },
    **{
        f"{name}-roll": (partial(large_roll, method=name), (100_000,))
        for name in ("HeatGeo", "IsUMap", "FinslerMDS")
    },
    "FinslerMDS-velocity": (large_velocity, (100_000,)),
    "arxiv": (arxiv, (169_343,)),
}
