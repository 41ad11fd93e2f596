"""Landscapes of points that move."""

import numpy as np
import pandas as pd
import pytest
from scipy import sparse
from scipy.spatial import KDTree, procrustes
from scipy.stats import spearmanr

from metrifold import FinslerMDS
from metrifold.datasets.catalogue import load
from metrifold.datasets.lineages import branching_cells, cycling_cells

pytestmark = pytest.mark.filterwarnings("error:No height exists")


def landscape(points, width=2, n_landmarks="auto", **motion):
    return FinslerMDS(width, input="points", n_landmarks=n_landmarks).fit_transform(points, **motion)


def time_correlation(embedding, times):
    return spearmanr(-embedding[:, -1], times)[0]


def transitions_of(cells):
    """A softmax, over each cell's neighbours, of the cosine between the step and the velocity."""
    n = len(cells.points)
    neighbours = KDTree(cells.points).query(cells.points, 21)[1][:, 1:]
    steps = cells.points[neighbours] - cells.points[:, None]
    cosines = np.einsum("nkp,np->nk", steps, cells.velocity) / np.linalg.norm(steps, axis=2)
    odds = np.exp(5 * cosines / np.linalg.norm(cells.velocity, axis=1, keepdims=True))
    shares = odds / odds.sum(axis=1, keepdims=True)
    return sparse.csr_array((shares.ravel(), neighbours.ravel(), 20 * np.arange(n + 1)), (n, n))


@pytest.fixture(scope="module")
def cells():
    return branching_cells(0, 400)


@pytest.mark.parametrize("width", [2, 3])
@pytest.mark.parametrize("n_landmarks", [None, 100])
@pytest.mark.parametrize("noise", [0, 3])
def test_height_is_time_and_the_branches_part(width, n_landmarks, noise):
    cells = branching_cells(1, 600, noise=noise)
    embedding = landscape(cells.points, width, n_landmarks, velocity=cells.velocity)
    assert time_correlation(embedding, cells.times) > 0.95
    first, second = (embedding[(cells.labels == fate) & (cells.times > 0.7), :-1] for fate in (1, 2))
    assert np.linalg.norm(first.mean(axis=0) - second.mean(axis=0)) > 4 * first.std(axis=0).max()


@pytest.mark.parametrize("n_landmarks", [None, 100])
@pytest.mark.parametrize("noise", [0, 3])
def test_a_cycle_has_no_height_and_stays_a_ring(n_landmarks, noise):
    cells = cycling_cells(0, 600, noise=noise)
    with pytest.warns(UserWarning, match="No height exists.*cycle"):
        embedding = landscape(cells.points, 2, n_landmarks, velocity=cells.velocity)
    angles = 2 * np.pi * cells.times
    assert procrustes(np.column_stack([np.cos(angles), np.sin(angles)]), embedding)[2] < 0.15


def test_units_change_nothing(cells, rng):
    expected = landscape(cells.points, velocity=cells.velocity)
    speeds = 10.0 ** rng.uniform(-200, 200, (400, 1))
    rescaled = landscape(1e-100 * (cells.points + 1e3), velocity=speeds * cells.velocity)
    np.testing.assert_allclose(1e100 * rescaled, expected, atol=0.01 * expected.std())


def test_zero_and_nan_rows_and_nan_columns(cells):
    velocity = cells.velocity.copy()
    velocity[::3], velocity[1::3], velocity[:, 0] = 0, np.nan, np.nan
    assert time_correlation(landscape(cells.points, velocity=velocity), cells.times) > 0.95
    assert np.isnan(velocity[1]).all()


def test_duplicates_share_a_place(cells):
    rows = np.r_[np.arange(400), np.zeros(30, int)]
    embedding = landscape(cells.points[rows], velocity=cells.velocity[rows])
    assert (embedding[400:] == embedding[0]).all()
    assert time_correlation(embedding, cells.times[rows]) > 0.95


def test_time_runs_on_across_a_gap():
    cells = branching_cells(0, 800)
    cells = cells.take(np.flatnonzero(np.abs(cells.times - 0.4) > 0.2))
    assert time_correlation(landscape(cells.points, velocity=cells.velocity), cells.times) > 0.9


def test_transitions_give_time_too_dense_or_sparse(cells):
    transitions = transitions_of(cells)
    embedding = landscape(cells.points, transitions=transitions)
    assert time_correlation(embedding, cells.times) > 0.95
    np.testing.assert_allclose(
        landscape(cells.points, transitions=transitions.toarray()), embedding, atol=0.01
    )


def test_frames_are_aligned_by_their_labels(cells):
    names = [f"cell{index}" for index in range(400)]
    points = pd.DataFrame(cells.points, names)
    velocity = pd.DataFrame(cells.velocity, names).iloc[::-1, ::-1]
    expected = landscape(cells.points, velocity=cells.velocity)
    np.testing.assert_allclose(landscape(points, velocity=velocity), expected, atol=0.01)
    transitions = pd.DataFrame(transitions_of(cells).toarray(), names, names).iloc[::-1].sort_index(axis=1)
    assert time_correlation(landscape(points, transitions=transitions), cells.times) > 0.95


@pytest.mark.parametrize("kind", ["distances", "similarities", "points"])
def test_a_transition_matrix_without_points_is_refused_with_the_remedy(cells, kind):
    transitions = transitions_of(cells)
    for X, motion in (
        (transitions, {}),
        (transitions.toarray(), {}),
        (transitions, {"transitions": transitions}),
        (None, {"transitions": transitions}),
    ):
        with pytest.raises(ValueError, match=r"input='points'\)\.fit\(X, transitions=T\)"):
            FinslerMDS(input=kind).fit(X, **motion)


def test_lengths_whose_rows_happen_to_sum_to_one_are_taken():
    ring = np.abs((np.arange(8)[:, None] - np.arange(8) + 4) % 8 - 4) / 16
    assert FinslerMDS(alpha=0).fit(ring).stress_ < 0.05
    halves = sparse.csr_array((np.full(6, 0.5), ([0, 0, 1, 1, 2, 2], range(1, 7))), (7, 7))
    assert FinslerMDS().fit(halves).downhill_share_ == 1


def test_bad_motion_is_refused(cells):
    infinite = cells.velocity.copy()
    infinite[7, 2] = np.inf
    for motion, message in (
        ({}, "either velocities or"),
        ({"velocity": cells.velocity, "transitions": np.eye(400)}, "either velocities or"),
        ({"velocity": cells.velocity[:, :2]}, "same coordinates"),
        ({"velocity": infinite}, r"infinity, first at \(7, 2\)"),
        ({"velocity": np.nan * cells.velocity}, "Every velocity is zero"),
        ({"transitions": np.eye(5)}, "each of the 400 points"),
    ):
        with pytest.raises(ValueError, match=message):
            landscape(cells.points, **motion)


@pytest.mark.parametrize("width", [2, 3])
def test_the_pancreas_develops_downhill(real_data, width):
    cells = load("pancreas")
    assert time_correlation(landscape(cells.points, width, velocity=cells.velocity), cells.times) > 0.93
