"""Locally linear embedding, for each row of the table of calls."""

import pandas as pd
from sklearn.manifold import LocallyLinearEmbedding

for call in pd.read_csv(snakemake.input.calls, sep="\t").itertuples():  # noqa: F821 (Snakemake defines it)
    points = pd.read_csv(call.input, index_col="id")
    model = LocallyLinearEmbedding(
        n_neighbors=call.n_neighbors, n_components=call.n_components, eigen_solver="dense"
    )
    pd.DataFrame(model.fit_transform(points), points.index).to_csv(call.output)
