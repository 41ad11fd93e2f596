"""Link prediction: a method gets the training arcs, labelled validation queries, and queries to answer."""

from collections.abc import Callable

import numpy as np
from scipy import sparse

from metrifold.bench.contracts import Arguments, Output, Sample, Settings
from metrifold.datasets.dataset import Dataset
from metrifold.graphs.arcs import arc_list
from metrifold.links.splits import EXISTENCE, Queries, split_links

_MOST_CANDIDATES = 250_000
_FEWEST_SOURCES = 30


def prepare(data: Dataset, options: Settings, seed: int, role: str) -> Sample:
    split = split_links(data.graph, seed, options.get("forest") != "unprotected")
    asked = split.test if role == "test" else split.validation
    candidates = _candidates(split.train, asked, seed)
    inputs = {
        "n_nodes": np.array(split.train.shape[0]),
        "arcs": arc_list(split.train).astype(np.int32),
        "validation_queries": split.validation.rows,
        "validation_labels": split.validation.labels,
        "queries": np.vstack([asked.rows, candidates]),
        "n_steps": np.array(options["n_steps"]),
    }
    return Sample(inputs, {"labels": asked.labels})


def _candidates(train: sparse.csr_array, asked: Queries, seed: int) -> np.ndarray:
    """Existence queries from a sample of sources to every node that they have no training arc to.

    The sources come from true and false queries alike, so that their choice gives no label away.
    """
    n = train.shape[0]
    count = _MOST_CANDIDATES // n
    if count < _FEWEST_SOURCES:
        return np.empty((0, 3), int)
    sources = np.unique(asked.rows[asked.rows[:, 2] == EXISTENCE, 0])
    sources = np.sort(np.random.default_rng([seed, 4]).permutation(sources)[:count])
    rows, targets = np.nonzero((train[sources].toarray() == 0) & (sources[:, None] != np.arange(n)))
    return np.column_stack([sources[rows], targets, np.full(len(rows), EXISTENCE)])


def arguments(sample: Sample, seed: int) -> Callable[[Output], Arguments]:
    n_labelled = len(sample.truth["labels"])
    return lambda output: {
        "answers": lambda: output.values[:n_labelled],
        "queries": lambda: sample.inputs["queries"][:n_labelled],
        "candidate_answers": lambda: output.values[n_labelled:],
        "candidates": lambda: sample.inputs["queries"][n_labelled:, :2],
        "labels": lambda: sample.truth["labels"],
        "seed": lambda: seed,
    }
