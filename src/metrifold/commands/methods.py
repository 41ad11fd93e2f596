"""The methods of `metrifold embed`."""

from typing import Any, NamedTuple


class Choice(NamedTuple):
    """`kinds` maps each kind of input that the estimator takes to the arguments that this needs."""

    estimator: str
    summary: str
    kinds: dict[str, dict[str, Any]]


METHODS = {
    "heatgeo": Choice(
        "HeatGeo", "geodesics from heat diffusion", {"points": {}, "edges": {"affinity": "precomputed"}}
    ),
    "isumap": Choice("IsUMap", "geodesics in each point's own unit of length", {"points": {}}),
    "riesne": Choice(
        "RieSNE",
        "t-SNE, also for spheres and covariances",
        {"points": {}, "distances": {"manifold": "precomputed"}},
    ),
    "finsler": Choice(
        "FinslerMDS", "asymmetric distances, with direction as height", {"edges": {}, "distances": {}}
    ),
    "spacemds": Choice("SpaceMDS", "MDS in any geometry (--set space=…)", {"distances": {}, "points": {}}),
    "hilbert": Choice(
        "SpaceMDS",
        "MDS in Hilbert's simplex",
        {kind: {"space": "hilbert"} for kind in ("distances", "points")},
    ),
    "digraph": Choice("DigraphEmbedding", "a digraph's arcs, learned (needs torch)", {"edges": {}}),
}
