"""Embedding a whole digraph: how well distances give back its arcs and its directed hop counts."""

from collections.abc import Sequence

import numpy as np

from metrifold.bench.contracts import Output, Sample, Scorer, Settings
from metrifold.datasets.dataset import Dataset
from metrifold.graphs.arcs import adjacency, arc_list
from metrifold.graphs.hops import hop_counts
from metrifold.scores.reconstruction import DistortionSums, average_precisions, distortion_sums
from metrifold.spaces import get_space


def prepare(data: Dataset, options: Settings, seed: int, role: str) -> Sample:
    """`options["sources"]` caps the number of source nodes that are scored, per role."""
    assert data.graph is not None
    n = data.graph.shape[0]
    inputs = {
        "n_nodes": n,
        "arcs": arc_list(data.graph),
        "n_components": options["dim"],
        "n_steps": options.get("n_steps", 0),
    }
    sources = np.random.default_rng([seed, 2]).permutation(n)[: options.get("sources", {}).get(role)]
    return Sample({name: np.asarray(value) for name, value in inputs.items()}, {"sources": np.sort(sources)})


def scorer(sample: Sample, metrics: Sequence[str], seed: int) -> Scorer:
    n, sources = int(sample.inputs["n_nodes"]), sample.truth["sources"]
    graph = adjacency(sample.inputs["arcs"], n)
    blocks = np.array_split(sources, max(1, len(sources) * n // 2_000_000))
    hops = [hop_counts(graph, block) for block in blocks]

    def score(output: Output) -> dict[str, float]:
        space, points = get_space(output.space, **output.space_options), output.values
        parts, precisions = [], []
        for block, truth in zip(blocks, hops, strict=True):
            distances = space.pairwise(points[block], points)
            parts.append(distortion_sums(distances, truth))
            precisions.append(average_precisions(distances, graph, block))
        sums, precision = DistortionSums(*np.hstack(parts)), np.hstack(precisions)
        precision = precision[np.isfinite(precision)]
        errors, share = sums.errors(sums.best_scale()), len(sources) / n
        distortion = errors.sum() / sums.pairs.sum()
        # Standard errors of a mean and of a ratio, over sources drawn without replacement.
        spread = np.sqrt((1 - share) * ((errors - distortion * sums.pairs) ** 2).sum()) / sums.pairs.sum()
        scores = {
            "distortion": distortion,
            "distortion_all_pairs": errors.sum() / share / (n * (n - 1) / 2),
            "map": precision.mean(),
            "reachable_pairs": sums.pairs.sum() / share,
            "distortion_standard_error": spread,
            "map_standard_error": precision.std() * np.sqrt((1 - share) / len(precision)),
        }
        if "stress" in metrics:
            pairs = (
                (space.pairwise(points[block], points), truth)
                for block, truth in zip(blocks, hops, strict=True)
            )
            terms = [
                (((d - D)[np.inf > D] ** 2).sum(), (D[np.inf > D].astype(float) ** 2).sum()) for d, D in pairs
            ]
            scores["stress"] = np.divide(*np.sum(terms, axis=0))
        return {name: float(value) for name, value in scores.items()}

    return score
