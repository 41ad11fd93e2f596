"""The order of a large graph's nodes changes where they are stored, and no result."""

import numpy as np
import pytest
from scipy import linalg, sparse

from metrifold.dissimilarities._heat import heat_kernel
from metrifold.graphs._affinities.affinities import affinity_graph
from metrifold.graphs._affinities.laplacians import graph_laplacian
from metrifold.graphs._affinities.locality import clustered_order


def test_strong_ties_end_up_near_each_other(rng):
    labels = rng.permutation(np.repeat(np.arange(12), 20))
    noise = rng.uniform(1, 1.1, (240, 240))
    ties = np.where(labels[:, None] == labels, 1, 1e-3) * (noise + noise.T)  # so that no band is narrow
    order = clustered_order(sparse.csr_array(ties))
    assert sorted(order) == list(range(240))
    assert np.mean(np.diff(labels[order]) == 0) > 0.85  # at best 0.95, and by chance 0.08


@pytest.mark.parametrize("banded_size", [0, 10**6])
def test_single_rows_are_the_exponential_in_either_order(rng, monkeypatch, banded_size):
    laplacian = graph_laplacian(affinity_graph(rng.normal(size=(600, 6)), 7))
    time = heat_kernel.HeatKernel(laplacian).suitable_time()
    monkeypatch.setattr(heat_kernel, "_BANDED_SIZE", banded_size)
    kernels = heat_kernel.HeatKernel(laplacian)
    nodes, probes = rng.permutation(600)[:70], rng.normal(size=(40, 600)).astype(np.float32)
    heat = linalg.expm(-time * laplacian.toarray())
    found = kernels.single_rows(nodes, probes, time, "exact", 30)
    np.testing.assert_allclose(found[:70], heat[nodes], atol=1e-6)
    np.testing.assert_allclose(found[70:], probes @ heat, atol=1e-5)
    assert kernels.suitable_time() == pytest.approx(time)
