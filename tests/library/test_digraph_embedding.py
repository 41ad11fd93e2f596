"""What DigraphEmbedding makes of its input, and the links that it proposes."""

import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import sparse

from metrifold import DigraphEmbedding
from metrifold.datasets.catalogue import load
from metrifold.datasets.digraphs import ranked_digraph
from metrifold.links import ranking
from metrifold.links.splits import EXISTENCE, split_links
from metrifold.links.walk_scores import page_rank, path_counts


@pytest.fixture(scope="module")
def graph():
    return ranked_digraph(0, 80).graph


def brief(**options):
    return DigraphEmbedding(4, max_iter=10, **options)


def test_a_labelled_adjacency_is_aligned(graph):
    names = [f"node{index}" for index in range(80)]
    frame = pd.DataFrame(graph.toarray(), names, names)
    model = brief().fit(frame.sort_index(axis=1))
    np.testing.assert_array_equal(model.embedding_, brief().fit_transform(graph))
    assert list(model.feature_names_in_) == names


def test_unequal_weights_draw_a_warning_and_equal_ones_none(graph, rng, recwarn):
    brief().fit(7 * graph + sparse.eye_array(80))
    assert not [each for each in recwarn if "weights" in str(each.message)]
    with pytest.warns(UserWarning, match="weights.*are not used"):
        brief().fit(graph.toarray() * rng.uniform(1, 2, (80, 80)))


@pytest.mark.parametrize("form", [np.array, sparse.csr_array])
@pytest.mark.parametrize("value", [np.nan, np.inf, -1])
def test_a_wrong_entry_is_named(graph, form, value):
    matrix = graph.toarray()
    matrix[13, 37] = value
    with pytest.raises(ValueError, match=r"\(13, 37\)"):
        brief().fit(form(matrix))


def test_a_failed_refit_leaves_the_model_as_it_was(graph):
    model, other = brief().fit(graph), ranked_digraph(1, 30).graph
    before = dict(vars(model))
    with pytest.raises(ValueError, match="no node 70"):
        model.fit(other, validation=(np.array([[0, 70], [1, 2]]), [True, False]))
    model.fit_in_stages(other).close()
    assert vars(model).keys() == before.keys()
    assert all(vars(model)[name] is value for name, value in before.items())


def test_the_returned_points_are_a_copy(graph):
    model = brief()
    assert not np.shares_memory(model.fit_transform(graph), model.embedding_)


def test_top_links_are_the_likeliest_pairs_that_are_no_arcs(graph, monkeypatch, tmp_path):
    monkeypatch.setattr(ranking, "_BLOCK", 1000)
    model = brief().fit(graph)
    odds = model.decision_function(np.argwhere(np.ones((80, 80)))).reshape(80, 80)
    odds[(graph.toarray() + np.eye(80)) > 0] = -np.inf
    expected = np.argsort(-odds, axis=1)[:, :5]
    np.testing.assert_array_equal(model.top_links(5), expected)
    np.testing.assert_array_equal(model.top_links(5, sources=[9, 2]), expected[[9, 2]])
    model.save(tmp_path / "model.npz")
    np.testing.assert_array_equal(DigraphEmbedding.load(tmp_path / "model.npz").top_links(5), expected)
    np.testing.assert_array_equal((model.top_links(100) >= 0).sum(axis=1), 79 - graph.sum(axis=1))
    with pytest.raises(ValueError, match="no node 80"):
        model.top_links(sources=[80])


def test_a_model_saved_without_its_graph_asks_for_it():
    model = DigraphEmbedding.load(Path(__file__).parents[1] / "samples/format1/digraph.npz")
    with pytest.raises(ValueError, match="known="):
        model.top_links()
    assert (
        model.top_links(1, known=np.ones((30, 30)) - np.eye(30, k=1)).ravel() == [*range(1, 30), -1]
    ).all()


@pytest.mark.filterwarnings("ignore:Trying to unpickle")
def test_the_first_releases_pickles_still_work():
    samples = Path(__file__).parents[1] / "samples/first_release"
    mds, learned = pickle.loads((samples / "digraph_models.pickle").read_bytes())
    graph = ranked_digraph(0, 30).graph
    assert repr(mds) == "FinslerMDS(n_components=3)"
    assert mds.fit(graph).downhill_share_ > 0.85
    np.testing.assert_allclose(learned.predict_proba([[0, 1]]), 1.43398511e-09, rtol=1e-6)
    before = learned.embedding_
    np.testing.assert_allclose(learned.fit(graph).embedding_, before, atol=1e-3)
    assert learned.top_links(2).shape == (30, 2)


def test_the_defaults_propose_citations(real_data):
    split = split_links(load("cora").graph, 0)
    held = split.test.rows[(split.test.rows[:, 2] == EXISTENCE) & split.test.labels]
    proposed = DigraphEmbedding().fit(split.train).top_links(10, held[:, 0])
    assert (proposed == held[:, 1:2]).any(axis=1).mean() > 0.5


def test_recall_counts_a_tie_as_a_chance():
    sources = np.array([0, 1, 0, 1, 0, 1, 1])
    scores = np.array([3.0, 5, 2, 1, 1, 1, 1])
    is_true = np.array([1, 0, 0, 1, 1, 0, 0], bool)
    assert ranking.recall_at(2, sources, scores, is_true) == pytest.approx((1 + 0 + 1 / 3) / 3)


def test_walk_scores_are_their_matrix_formulas(graph, rng, monkeypatch):
    monkeypatch.setattr(ranking, "_BLOCK", 1000)
    arcs, pairs = graph.toarray(), rng.integers(80, size=(300, 2))
    counted = ranking.pair_scores(path_counts(graph, power=0), pairs, 80)
    np.testing.assert_allclose(counted, (arcs @ arcs.T @ arcs)[tuple(pairs.T)])
    linked = np.maximum(arcs, arcs.T)
    step = 0.5 * linked / linked.sum(axis=1, keepdims=True)
    sending = (arcs.sum(axis=1) + 0.5) / (linked.sum(axis=1) + 1)
    expected = (step + step @ step) * np.outer(sending, 1 - sending)
    np.testing.assert_allclose(page_rank(graph, 0.5, 2)(np.arange(80)), expected, rtol=1e-5)
