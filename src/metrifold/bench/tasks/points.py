"""The tasks on points: recover true distances, keep neighbourhoods, separate clusters, order time."""

import os
from collections.abc import Sequence
from functools import cache
from importlib import import_module

import numpy as np

from metrifold.bench.contracts import Output, Sample, Scorer, Settings
from metrifold.datasets.dataset import Dataset
from metrifold.dissimilarities.euclidean import row_distances
from metrifold.graphs.neighbours import length_graph
from metrifold.graphs.paths import shortest_paths
from metrifold.scores.geodesic import TrueDistances
from metrifold.scores.neighbourhoods import continuity, trustworthiness


def prepare(data: Dataset, options: Settings, seed: int, role: str) -> Sample:
    inputs = {"points": np.asarray(data.points), "n_components": np.array(options.get("n_components", 2))}
    known = {name: getattr(data, name) for name in ("labels", "times", "latent", "latent_neighbors")}
    return Sample(inputs, {name: np.asarray(value) for name, value in known.items() if value is not None})


def true_geodesics(latent: np.ndarray, n_neighbors: int) -> np.ndarray:
    """Straight lines, or paths on the k-NN graph, whose k grows if a small sample leaves it disconnected."""
    if not n_neighbors:
        return row_distances(latent)
    paths = shortest_paths(length_graph(latent, n_neighbors))
    return paths if np.isfinite(paths[0]).all() else true_geodesics(latent, n_neighbors + 1)


def output_distances(output: Output) -> np.ndarray:
    """An embedding's distances in its own space."""
    if output.space == "euclidean":
        return row_distances(output.values)
    from metrifold.spaces import get_space

    return get_space(output.space, **output.space_options).pairwise(output.values)


def _import_pot() -> None:
    """Without its torch backend, which takes seconds to load. A user's programs must not inherit the switch."""
    if (switch := "POT_BACKEND_DISABLE_PYTORCH") not in os.environ:
        os.environ[switch] = "1"
        try:
            import_module("ot")
        finally:
            del os.environ[switch]


def scorer(sample: Sample, metrics: Sequence[str], seed: int) -> Scorer:
    truth, wanted = sample.truth, set(metrics)
    geodesics = cache(lambda: TrueDistances(true_geodesics(truth["latent"], int(truth["latent_neighbors"]))))
    ambient = cache(lambda: row_distances(sample.inputs["points"]))

    def score(output: Output) -> dict[str, float]:
        square = output.values.shape[0] == output.values.shape[1]
        distances = cache(lambda: output.values if square else output_distances(output))
        single = {
            "pearson": lambda: geodesics().pearson(distances()),
            "spearman": lambda: geodesics().spearman(distances()),
            "norm_fro_n2": lambda: geodesics().frobenius_norm(distances()),
            "norm_inf_n2": lambda: geodesics().maximum_norm(distances()),
            "trustworthiness": lambda: trustworthiness(ambient(), distances()),
            "continuity": lambda: continuity(ambient(), distances()),
        }
        scores = {name: single[plain]() for name in metrics if (plain := name.removesuffix("_2d")) in single}
        if wanted & {"homogeneity", "ari", "ami", "medoid_ami"}:
            from metrifold.scores.clusters import kmeans_scores, kmedoids_scores

            if "medoid_ami" in wanted:
                scores["medoid_ami"] = kmedoids_scores(distances(), truth["labels"], seed)["ami"]
            if wanted & {"homogeneity", "ari", "ami"}:
                scores |= kmeans_scores(output.values, truth["labels"], seed)
        if wanted & {"emd", "emd_exact", "emd_ratio", "time_detour"}:
            from metrifold.scores.interpolation import interpolation_scores, time_detour

            _import_pot()
            if "time_detour" in wanted:
                scores["time_detour"] = time_detour(distances(), truth["times"])
            if wanted & {"emd", "emd_exact", "emd_ratio"}:
                scores |= interpolation_scores(output.values, truth["times"], seed)
        return scores

    return score
