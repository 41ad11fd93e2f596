import numpy as np
import pytest
from scipy.spatial.distance import pdist, squareform
from sklearn.datasets import load_digits
from sklearn.manifold import TSNE
from sklearn.manifold._t_sne import _joint_probabilities, _kl_divergence

from metrifold.bench.methods.exact_tsne import AllPairs, exact_tsne, pair_affinities

DIGITS = load_digits().data[:101]
AFFINITIES = _joint_probabilities(squareform(pdist(DIGITS, "sqeuclidean")), 10, 0)


def divergence_and_gradient(points, affinities=AFFINITIES):
    n, width = points.shape
    return _kl_divergence(points.ravel(), affinities, max(width - 1, 1), n, width)


def test_the_affinities_are_scikit_learns():
    np.testing.assert_allclose(pair_affinities(DIGITS, 10), AFFINITIES, rtol=2e-3, atol=1e-12)


@pytest.mark.parametrize("width", [1, 2, 3, 4, 5])
def test_the_gradient_is_scikit_learns(width):
    points = 3 * np.random.default_rng(0).standard_normal((len(DIGITS), width))
    expected = divergence_and_gradient(points, 12 * AFFINITIES)[1].reshape(points.shape)
    np.testing.assert_allclose(AllPairs(AFFINITIES).gradient(points.T, 12).T, expected, atol=1e-6)


@pytest.mark.parametrize("width", [2, 5])
def test_a_fit_is_as_good_as_scikit_learns(width):
    theirs = TSNE(width, perplexity=10, method="exact", random_state=0).fit_transform(DIGITS)
    ours = exact_tsne(DIGITS, width, 10, 0)
    assert divergence_and_gradient(ours)[0] < 1.15 * divergence_and_gradient(theirs)[0]
