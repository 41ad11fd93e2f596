"""Recall in the link tables."""

import numpy as np
import pytest

from metrifold.bench.contracts import Output, Undefined
from metrifold.bench.methods.digraphs import path_counts, training_graph
from metrifold.bench.metrics.links import recall_at_10
from metrifold.bench.tasks import links
from metrifold.datasets.digraphs import ranked_digraph
from metrifold.links.ranking import best_new_targets
from metrifold.links.splits import DIRECTION, EXISTENCE


@pytest.fixture
def sample():
    return links.prepare(ranked_digraph(0, 200), {"n_steps": 1}, 0, "test")


def recall(sample, answers):
    offered = links.arguments(sample, 0)(Output(answers))
    return recall_at_10(
        *(offered[name]() for name in ("candidate_answers", "candidates", "queries", "labels"))
    )


def test_recall_is_that_of_the_ten_best_new_targets(sample, rng):
    table, queries, labels = rng.random((200, 200)), sample.inputs["queries"], sample.truth["labels"]
    asked = queries[sample.truth["scored"]]
    sources, targets, _ = asked[labels & (asked[:, 2] == EXISTENCE)].T
    table[sources[::2], targets[::2]] += 0.5
    best = best_new_targets(lambda rows: table[rows], training_graph(sample.inputs), sources, 10)
    expected = 100 * (best == targets[:, None]).any(axis=1).mean()
    assert 20 < expected < 50
    assert recall(sample, table[queries[:, 0], queries[:, 1]]) == pytest.approx(expected)


def test_a_graph_too_large_to_rank_has_no_recall(monkeypatch):
    monkeypatch.setattr(links, "_MOST_CANDIDATES", 1000)
    sample = links.prepare(ranked_digraph(0, 200), {"n_steps": 1}, 0, "test")
    with pytest.raises(Undefined, match="too large"):
        recall(sample, np.zeros(len(sample.inputs["queries"])))


def test_a_control_answers_direction_by_the_lead_over_the_reverse(sample):
    arcs, (sources, targets, tasks) = training_graph(sample.inputs).toarray(), sample.inputs["queries"].T
    counts = arcs @ arcs.T @ arcs
    expected = counts[sources, targets] - (tasks == DIRECTION) * counts[targets, sources]
    np.testing.assert_allclose(next(path_counts(sample.inputs, [{"power": 0}], 0)).values, expected)
