"""What DigraphEmbedding makes of its input, and the links that it proposes."""

import numpy as np
import pandas as pd
import pytest
from scipy import sparse

from metrifold import DigraphEmbedding
from metrifold.datasets.digraphs import ranked_digraph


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
