"""Baselines from their authors' own packages."""

from collections.abc import Iterator, Sequence
from typing import Any

from metrifold.bench.contracts import Arrays, Output, Settings, one_at_a_time
from metrifold.dissimilarities.euclidean import row_distances


def _phate_operators(inputs: Arrays, grid: Sequence[Settings], seed: int) -> Iterator[Any]:
    """A fitted PHATE per setting. Settings that differ only in t share the graph and its landmarks."""
    from phate import PHATE

    operator = None
    fitted_for = None
    for setting in grid:
        graph_setting = {key: value for key, value in setting.items() if key != "t"}
        if operator is None or graph_setting != fitted_for:
            operator = PHATE(int(inputs["n_components"]), random_state=seed, verbose=0, **graph_setting)
            operator.fit(inputs["points"])
            fitted_for = graph_setting
        yield operator.set_params(t=setting["t"])


def phate(inputs: Arrays, grid: Sequence[Settings], seed: int) -> Iterator[Output]:
    return (Output(operator.transform()) for operator in _phate_operators(inputs, grid, seed))


def phate_potential(inputs: Arrays, grid: Sequence[Settings], seed: int) -> Iterator[Output]:
    """The distances that PHATE lays out."""
    return (
        Output(row_distances(operator.diff_potential)) for operator in _phate_operators(inputs, grid, seed)
    )


@one_at_a_time
def umap(inputs: Arrays, seed: int, **setting: Any) -> Output:
    from umap import UMAP

    model = UMAP(n_components=int(inputs["n_components"]), random_state=seed, n_jobs=1, **setting)
    return Output(model.fit_transform(inputs["points"]))


@one_at_a_time
def tsne(inputs: Arrays, seed: int, perplexity: float) -> Output:
    """Barnes-Hut t-SNE: scikit-learn's, or openTSNE's above the three dimensions that it allows."""
    points = inputs["points"]
    width = int(inputs["n_components"])
    perplexity = min(perplexity, (len(points) - 1) / 3)
    if width <= 3:
        from sklearn.manifold import TSNE

        return Output(TSNE(width, perplexity=perplexity, random_state=seed).fit_transform(points))
    import openTSNE

    start = "pca" if points.shape[1] >= width else "random"
    options = {"initialization": start, "neighbors": "exact", "negative_gradient_method": "bh"}
    return Output(openTSNE.TSNE(width, perplexity=perplexity, random_state=seed, **options).fit(points)[:])


@one_at_a_time
def isomap(inputs: Arrays, seed: int, n_neighbors: int) -> Output:
    from sklearn.manifold import Isomap

    model = Isomap(n_neighbors=n_neighbors, n_components=int(inputs["n_components"]))
    return Output(model.fit_transform(inputs["points"]))
