"""The library's estimators on points, and each dissimilarity in each space."""

import numpy as np

from metrifold.bench.contracts import Arrays, Output, one_at_a_time
from metrifold.bench.methods.plain import bridge_components, graph_geodesics
from metrifold.dissimilarities.diffusion import diffusion_distance
from metrifold.dissimilarities.euclidean import row_distances
from metrifold.estimators.finsler_mds import FinslerMDS
from metrifold.estimators.heatgeo import HeatGeo
from metrifold.estimators.isumap import IsUMap
from metrifold.estimators.riesne import RieSNE
from metrifold.estimators.space_mds import SpaceMDS
from metrifold.graphs.affinities import affinity_graph

# A curved space has a length of its own; this is the mean dissimilarity that each is given.
_MEAN_LENGTHS = {"sphere": 1.0, "hyperboloid": 4.0, "funk": 1.0}
_LONGEST_HYPERBOLIC = 30.0  # an outlier much further out would overflow float32


def _dissimilarity(points: np.ndarray, kind: str, n_neighbors: int) -> np.ndarray:
    if kind == "geodesic":
        return graph_geodesics(points, n_neighbors)
    if kind == "walk":
        return diffusion_distance(affinity_graph(points, n_neighbors), 10)
    # The estimators know their own defaults and duplicate rows. At tol=1 their layout stops at once.
    if kind == "heat":
        return HeatGeo(n_neighbors=n_neighbors, tol=1).fit(points).dissimilarity_
    stars = IsUMap(n_neighbors=n_neighbors, tol=1).fit(points).dissimilarity_
    return bridge_components(stars, lambda: (straight := row_distances(points)) / straight.mean())


@one_at_a_time
def in_space(inputs: Arrays, seed: int, dissimilarity: str, space: str, n_neighbors: int) -> Output:
    distances = _dissimilarity(inputs["points"], dissimilarity, n_neighbors)
    model = SpaceMDS(
        int(inputs["n_components"]), space=space, learning_rate=0.1, max_iter=80, random_state=seed
    )
    scale = _MEAN_LENGTHS.get(space, 1) / distances.mean()
    if space == "hyperboloid":
        scale = min(scale, _LONGEST_HYPERBOLIC / distances.max())
    return Output(model.fit_transform(scale * distances), space)


@one_at_a_time
def isumap(inputs: Arrays, seed: int, n_neighbors: int) -> Output:
    return Output(
        IsUMap(int(inputs["n_components"]), n_neighbors=n_neighbors, random_state=seed).fit_transform(
            inputs["points"]
        )
    )


@one_at_a_time
def finsler(inputs: Arrays, seed: int, n_neighbors: int) -> Output:
    model = FinslerMDS(int(inputs["n_components"]), random_state=seed)
    return Output(
        model.fit_transform(graph_geodesics(inputs["points"], n_neighbors)), "randers", {"alpha": model.alpha}
    )


@one_at_a_time
def riesne(inputs: Arrays, seed: int, perplexity: float) -> Output:
    model = RieSNE(int(inputs["n_components"]), perplexity=perplexity, neighbors="sparse", random_state=seed)
    return Output(model.fit_transform(inputs["points"]))
