"""How well a digraph's embedding gives back its hop counts and its arcs, over the scored sources."""

import numpy as np
from scipy import sparse

from metrifold.scores.reconstruction import DistortionSums, average_precisions, distortion_sums
from metrifold.spaces import Space

HopBlocks = list[tuple[np.ndarray, np.ndarray]]  # sources (k), and their hop counts to all nodes (k×n)


def distortion_and_map(
    embedding: np.ndarray, space: Space, graph: sparse.csr_array, hop_blocks: HopBlocks
) -> dict[str, float]:
    """The distortion, the mean average precision and their relatives, from one pass over the distances."""
    parts = []
    precisions = []
    for sources, hops in hop_blocks:
        distances = space.pairwise(embedding[sources], embedding)
        parts.append(distortion_sums(distances, hops))
        precisions.append(average_precisions(distances, graph, sources))
    sums = DistortionSums(*np.hstack(parts))
    precision = np.hstack(precisions)
    precision = precision[np.isfinite(precision)]

    n = len(embedding)
    share = sum(len(sources) for sources, _ in hop_blocks) / n
    errors = sums.errors(sums.best_scale())
    distortion = errors.sum() / sums.pairs.sum()
    # Standard errors of a ratio and of a mean, over sources drawn without replacement.
    spread = np.sqrt((1 - share) * ((errors - distortion * sums.pairs) ** 2).sum()) / sums.pairs.sum()
    return {
        "distortion": distortion,
        "distortion_all_pairs": errors.sum() / share / (n * (n - 1) / 2),
        "map": precision.mean(),
        "reachable_pairs": sums.pairs.sum() / share,
        "distortion_standard_error": spread,
        "map_standard_error": precision.std() * np.sqrt((1 - share) / len(precision)),
    }


def stress(embedding: np.ndarray, space: Space, hop_blocks: HopBlocks) -> float:
    """Σ (d − D)² / Σ D² over the reachable pairs, without rescaling."""
    terms = []
    for sources, hops in hop_blocks:
        reachable = hops < np.inf
        errors = (space.pairwise(embedding[sources], embedding) - hops)[reachable]
        terms.append([(errors**2).sum(), (hops[reachable].astype(float) ** 2).sum()])
    return float(np.divide(*np.sum(terms, axis=0)))
