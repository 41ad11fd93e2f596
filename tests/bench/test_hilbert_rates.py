import numpy as np
import pytest

from metrifold.bench.experiments.hilbert_rates import steady_rate

RATES = [0.01, 0.1, 1]


@pytest.mark.parametrize(
    ("losses", "rate"),
    [([3, 1, 2], 0.1), ([1, 2, np.inf], 0.01), ([1, 1e-3, 0], 1), ([1, 1, 5], 0.001**0.5)],
)
def test_a_clear_winner_is_taken_and_a_tie_is_split(losses, rate):
    assert steady_rate(RATES, losses) == pytest.approx(rate, rel=1e-4)


def test_the_rate_does_not_jump_where_the_winner_changes():
    before, after = (steady_rate(RATES, [2, 1, 1 + nudge]) for nudge in (-1e-6, 1e-6))
    assert after == pytest.approx(before, rel=1e-4)
