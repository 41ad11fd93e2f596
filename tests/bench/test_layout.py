import numpy as np
from scipy.spatial.distance import cdist

from metrifold.bench.contracts import Output
from metrifold.bench.methods.layout import lay_out


def test_asymmetry_in_any_row_is_averaged(rng):
    points = rng.normal(size=(12, 2))
    distances = cdist(points, points)
    distances[3, 7] += 5
    ours, averaged = (
        lay_out(Output(each), 2, 0).values for each in (distances, (distances + distances.T) / 2)
    )
    np.testing.assert_array_equal(ours, averaged)
