import numpy as np

from metrifold.bench.methods.heat import heat_phate
from metrifold.bench.methods.layout import lay_out


def test_heat_phate_draws_a_spot_and_not_rounding_errors_once_heat_is_even():
    inputs = {"points": np.random.default_rng(0).standard_normal((80, 20))}
    early, late = heat_phate(inputs, [{"t": 0.1}, {"t": 1000}], 0)
    assert early.values[0, 1:].min() > 1
    assert not late.values.any()
    assert not np.ptp(lay_out(late, 2, 0).values, axis=0).any()
