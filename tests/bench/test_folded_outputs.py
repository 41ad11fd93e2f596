import numpy as np
import pytest

from metrifold.bench.records.outputs import fold, unfold


@pytest.mark.parametrize("n", [1, 2, 3, 50])
def test_a_symmetric_matrix_comes_back_whole_from_half_the_space(n):
    matrix = np.random.default_rng(n).random((n, n), np.float32)
    matrix = matrix + matrix.T
    assert fold(matrix).nbytes == 4 * n * (n + 1) // 2
    np.testing.assert_array_equal(unfold(fold(matrix)), matrix, strict=True)
