"""Link prediction: a method gets the training arcs, labelled validation queries, and queries to answer."""

from collections.abc import Sequence

import numpy as np

from metrifold.bench.contracts import Output, Sample, Scorer, Settings
from metrifold.datasets.dataset import Dataset
from metrifold.graphs.arcs import arc_list
from metrifold.links.splits import DIRECTION, EXISTENCE, EXISTENCE_FLIPPED, Queries, split_links

_NAMES = {EXISTENCE: "existence", EXISTENCE_FLIPPED: "existence;negatives=flipped", DIRECTION: "direction"}


def prepare(data: Dataset, options: Settings, seed: int, role: str) -> Sample:
    split = split_links(data.graph, seed, options.get("forest") != "unprotected")
    asked = split.test if role == "test" else split.validation
    inputs = {
        "n_nodes": np.array(split.train.shape[0]),
        "arcs": arc_list(split.train).astype(np.int32),
        "validation_queries": split.validation.rows,
        "validation_labels": split.validation.labels,
        "queries": asked.rows,
        "n_steps": np.array(options["n_steps"]),
    }
    return Sample(inputs, {"labels": asked.labels})


def scorer(sample: Sample, metrics: Sequence[str], seed: int) -> Scorer:
    queries = Queries(sample.inputs["queries"], sample.truth["labels"])

    def score(output: Output) -> dict[str, float]:
        aucs = {
            f"{name}/auc_percent": 100 * queries.auc(output.values, task) for task, name in _NAMES.items()
        }
        aucs = {name: value for name, value in aucs.items() if np.isfinite(value)}
        return aucs | {"mean/auc_percent": float(np.mean(list(aucs.values())))}

    return score
