"""The digraph methods that are trained, all for the same number of steps."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from metrifold.bench.contracts import Arrays, Method, Output, one_at_a_time
from metrifold.bench.methods.digraphs import training_graph
from metrifold.estimators.digraph_embedding import DigraphEmbedding
from metrifold.links.baselines.digae import digae as train_digae
from metrifold.links.baselines.digcn import digcn as train_digcn
from metrifold.links.baselines.duplex import duplex as train_duplex
from metrifold.links.baselines.magnet import magnet as train_magnet
from metrifold.links.baselines.nerd import nerd as train_nerd
from metrifold.links.baselines.odin import odin as train_odin
from metrifold.links.evaluation import Answer, answer_at_best, from_arc_scores
from metrifold.links.operations import isolated, pick_device
from metrifold.links.splits import Queries

# The studies' settings and stored winners build on these, whatever the estimator's own defaults.
STUDY_DEFAULTS: dict[str, Any] = {"alpha": 0.5, "n_negatives": 2, "negative_weight": 1.0}


def _link_method(train: Callable[..., Iterator[Answer]]) -> Method:
    def fit(inputs: Arrays, seed: int, **setting: Any) -> Output:
        generator, device = np.random.default_rng([seed, 3]), pick_device()
        validation = Queries(inputs["validation_queries"], inputs["validation_labels"])
        with isolated(generator, device):
            model = train(training_graph(inputs), generator, device, int(inputs["n_steps"]), **setting)
            return Output(answer_at_best(model, validation, inputs["queries"]))

    return one_at_a_time(fit)


def _train_embedding(
    graph: Any, generator: Any, device: Any, n_steps: int, **setting: Any
) -> Iterator[Answer]:
    model = DigraphEmbedding(max_iter=n_steps, random_state=generator, **setting)
    return (from_arc_scores(stage.decision_function) for stage in model.fit_in_stages(graph))


embedding_links = _link_method(partial(_train_embedding, **STUDY_DEFAULTS))
default_links = _link_method(_train_embedding)
nerd = _link_method(train_nerd)
digcn = _link_method(train_digcn)
magnet = _link_method(train_magnet)
digae = _link_method(train_digae)
odin = _link_method(train_odin)
duplex = _link_method(train_duplex)


@one_at_a_time
def embedding(inputs: Arrays, seed: int, recipe: dict[str, Any] | None = None, **setting: Any) -> Output:
    """A `recipe` is a group of settings that only make sense together."""
    width, n_steps = int(inputs["n_components"]), int(inputs["n_steps"])
    model = DigraphEmbedding(
        width, max_iter=n_steps, random_state=seed, **STUDY_DEFAULTS | setting | (recipe or {})
    )
    points = model.fit_transform(training_graph(inputs))
    return Output(points, "randers", {"alpha": model.alpha}) if model.space == "randers" else Output(points)
