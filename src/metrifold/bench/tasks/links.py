"""Link prediction: a method gets the training arcs, labelled validation queries, and queries to answer."""

from collections.abc import Callable

import numpy as np

from metrifold.bench.contracts import Arguments, Output, Sample, Settings
from metrifold.datasets.dataset import Dataset
from metrifold.graphs.arcs import arc_list
from metrifold.links.splits import split_links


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


def arguments(sample: Sample, seed: int) -> Callable[[Output], Arguments]:
    return lambda output: {
        "answers": lambda: output.values,
        "queries": lambda: sample.inputs["queries"],
        "labels": lambda: sample.truth["labels"],
        "seed": lambda: seed,
    }
