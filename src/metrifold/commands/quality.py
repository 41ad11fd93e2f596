"""A few lines on how far an embedding can be trusted."""

from typing import Any

import numpy as np
from scipy import sparse

from metrifold.datasets.files import Content
from metrifold.dissimilarities.euclidean import row_distances
from metrifold.scores.neighbourhoods import trustworthiness
from metrifold.scores.reconstruction import average_precisions
from metrifold.spaces import Euclidean, Randers

_SAMPLE = 1000
_FITTED = {
    "stress_": "stress {:.4g} (0 is a perfect fit)",
    "kl_divergence_": "KL divergence {:.4g}",
    "loss_": "loss {:.4g}",
    "asymmetry_share_": "{:.0%} of the asymmetry fits the heights",
    "t_": "diffusion time {:.4g}",
}


def describe_quality(estimator: Any, content: Content) -> str:
    points, n = estimator.embedding_, len(estimator.embedding_)
    parts = [
        text.format(getattr(estimator, name)) for name, text in _FITTED.items() if hasattr(estimator, name)
    ]
    directed = hasattr(estimator, "alpha") and getattr(estimator, "space", "randers") == "randers"
    space = getattr(estimator, "space_", Randers(estimator.alpha) if directed else Euclidean())
    rows = np.sort(np.random.default_rng(0).permutation(n)[:_SAMPLE])
    if content.kind == "edges":
        rows = rows[:: max(1, len(rows) * n // 20_000_000)]
        precisions = average_precisions(
            space.pairwise(points[rows], points), sparse.csr_array(content.values), rows
        )
        if np.isfinite(precisions).any():
            parts.append(f"mean average precision of the edges {np.nanmean(precisions):.3f} (1 is best)")
    elif n > 10 and getattr(estimator, "manifold", "euclidean") in ("euclidean", "precomputed"):
        chosen = content.values[rows]
        chosen = chosen.toarray() if sparse.issparse(chosen) else chosen
        original = chosen[:, rows] if content.kind == "distances" else row_distances(chosen)
        score = trustworthiness(original, space.pairwise(points[rows]), 5)
        parts.append(
            f"trustworthiness {score:.3f}{f' on {_SAMPLE} rows' if n > _SAMPLE else ''} (1 is best, 0.5 is chance)"
        )
    return f"Embedded {n} rows in {points.shape[1]} coordinates" + (
        f": {'; '.join(parts)}." if parts else "."
    )
