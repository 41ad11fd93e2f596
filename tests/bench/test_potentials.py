import numpy as np
import pytest
from phate import PHATE
from sklearn.datasets import make_swiss_roll

from metrifold.bench.methods.potentials import potential


@pytest.mark.parametrize(
    "setting",
    [{"t": "auto"}, {"t": 1}, {"t": 3}, {"t": 200}, {"knn": 40}, {"gamma": 0}, {"n_landmark": 50}],
    ids=str,
)
def test_the_potential_is_the_packages(setting):
    points = make_swiss_roll(250, noise=0.5, random_state=0)[0]
    ours, theirs = (PHATE(random_state=0, verbose=0, **setting).fit(points) for _ in range(2))
    np.testing.assert_allclose(potential(ours), theirs.diff_potential, atol=1e-9)
