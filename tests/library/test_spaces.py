import numpy as np
import pytest
import torch
from hypothesis import given
from hypothesis import strategies as st

from metrifold.spaces import SPACES, SPD, Aitchison, Funk, Hilbert, SmoothHilbert

seeds = st.integers(0, 10**6)
every_space = pytest.mark.parametrize("name", SPACES)


def draw(space, seed, count):
    free = 0.8 * np.random.default_rng(seed).normal(size=(count, 8, space.n_free(6)))
    return free, space.from_free(free)


def spd_distance(x, y):
    a, b = (torch.matrix_exp((each.view(-1, 3, 3) + each.view(-1, 3, 3).mT) / 2) for each in (x, y))
    return torch.linalg.eigvals(torch.linalg.solve(a, b)).real.log().norm(dim=-1)


def spd_logarithm(free):
    rows, columns = np.triu_indices(3)
    matrix = torch.zeros(len(free), 3, 3, dtype=free.dtype)
    matrix[:, rows, columns] = free * torch.tensor(np.where(rows == columns, 1, 2**0.5))
    return matrix


def hyperboloid_distance(x, y):
    r, s = x.norm(dim=-1), y.norm(dim=-1)
    return torch.acosh(r.cosh() * s.cosh() - r.sinh() * s.sinh() * (x * y).sum(-1) / r / s)


# Each distance from the free coordinates, written apart from the library.
TEXTBOOK = {
    "euclidean": lambda x, y: (x - y).norm(dim=-1),
    "l1": lambda x, y: (x - y).abs().sum(-1),
    "randers": lambda x, y: (x - y).norm(dim=-1) + 0.5 * (y - x)[:, -1],
    "sphere": lambda x, y: torch.cosine_similarity(x, y).acos(),
    "hyperboloid": hyperboloid_distance,
    "spd": lambda x, y: spd_distance(spd_logarithm(x), spd_logarithm(y)),
    "hilbert": lambda x, y: (
        (x.softmax(-1) / y.softmax(-1)).amax(-1) * (y.softmax(-1) / x.softmax(-1)).amax(-1)
    ).log(),
    "smooth_hilbert": lambda x, y: ((5 * (x - y)).exp().sum(-1) * (5 * (y - x)).exp().sum(-1)).log() / 5,
    "funk": lambda x, y: (x.softmax(-1) / y.softmax(-1)).amax(-1).log(),
    "aitchison": lambda x, y: (x - x.mean(-1, keepdim=True) - y + y.mean(-1, keepdim=True)).norm(dim=-1),
}


@every_space
@given(seeds)
def test_distance_and_gradient_match_autograd(name, seed):
    space = SPACES[name]()
    free, points = draw(space, seed, 2)
    tensor = torch.tensor(free, requires_grad=True)
    expected = TEXTBOOK[name](*tensor)
    expected.sum().backward()
    np.testing.assert_allclose(space.distance(*points), expected.detach(), rtol=1e-8)
    np.testing.assert_allclose(
        space.pull_back(free, np.array(space.gradient(*points))), tensor.grad, atol=1e-7
    )


@every_space
@given(seeds)
def test_metric_axioms(name, seed):
    space = SPACES[name]()
    x, y, z = draw(space, seed, 3)[1]
    assert (space.distance(x, y) > 0).all()
    assert (space.distance(x, z) <= space.distance(x, y) + space.distance(y, z) + 1e-10).all()
    assert np.allclose(space.distance(x, y), space.distance(y, x)) == space.symmetric
    np.testing.assert_allclose(
        space.distance(x, x), 0.4 * np.log(7) if name == "smooth_hilbert" else 0, atol=1e-12
    )
    np.testing.assert_allclose(space.pairwise(x, y), space.distance(x[:, None], y), atol=1e-12)


@every_space
def test_gradients_are_finite_at_coincident_points(name):
    space = SPACES[name]()
    for points in (
        draw(space, 0, 1)[1][0],
        space.from_free(np.eye(space.n_free(6))[:1] * (name == "sphere")),
    ):
        assert np.isfinite(space.gradient(points, points)).all()


@every_space
@given(seeds)
def test_exp_inverts_log_along_a_geodesic(name, seed):
    space = SPACES[name]()
    x, y = draw(space, seed, 2)[1]
    np.testing.assert_allclose(space.exp(x, space.log(x, y)), y, atol=1e-7)
    middle = space.exp(x, space.log(x, y) / 2)
    if name != "smooth_hilbert":
        np.testing.assert_allclose(
            space.distance(x, middle) + space.distance(middle, y), space.distance(x, y), rtol=1e-7
        )


@given(seeds, st.sampled_from([2, 3, 10, 50]))
def test_hilberts_distance_is_the_log_cross_ratio_and_monotone(seed, size):
    p, q = np.random.default_rng(seed).dirichlet(np.ones(size), 2)
    exits = p / (p - q)  # where the line from p to q leaves each facet
    before, after = exits[exits < 0].max(), exits[exits > 1].min()
    distance = Hilbert().distance(np.log(p), np.log(q))
    assert distance == pytest.approx(np.log((1 - before) * after / (-before * (after - 1))))
    assert distance == pytest.approx(
        Funk().distance(np.log(p), np.log(q)) + Funk().distance(np.log(q), np.log(p))
    )
    merged = [np.log(np.r_[each[:2].sum(), each[2:]]) for each in (p, q)]
    assert Hilbert().distance(*merged) <= distance + 1e-12
    assert Hilbert().distance(np.log(p) - np.log(p).mean(), np.log(q) + 3) == pytest.approx(distance)


@given(seeds, st.sampled_from([2, 3, 10, 50]), st.sampled_from([1, 5]))
def test_smoothing_bounds(seed, size, sharpness):
    x, y = np.random.default_rng(seed).normal(size=(2, 50, size))
    exact = Hilbert().distance(x, y)
    excess, tail = (
        sharpness / 2 * (SmoothHilbert(sharpness).distance(x, y) - exact),
        np.exp(-sharpness * exact),
    )
    assert (np.log1p((size - 1) * tail) <= excess + 1e-10).all()
    assert (excess <= np.log(size - 1 + tail) + 1e-10).all()


def test_invariances(rng):
    x, y = draw(SPD(), 0, 2)[1]
    change = rng.normal(size=(3, 3))
    moved = [(change @ each.reshape(-1, 3, 3) @ change.T).reshape(-1, 9) for each in (x, y)]
    np.testing.assert_allclose(SPD().distance(*moved), SPD().distance(x, y))
    np.testing.assert_allclose(Aitchison().distance(x + 2, y), Aitchison().distance(x, y))
