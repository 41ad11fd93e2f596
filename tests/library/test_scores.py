import numpy as np
import pytest
from scipy import sparse, stats
from scipy.sparse.csgraph import dijkstra
from scipy.spatial.distance import cdist
from scipy.special import comb
from sklearn import manifold, metrics

from metrifold.scores import interpolation
from metrifold.scores.clusters import kmeans_scores, kmedoids_scores
from metrifold.scores.geodesic import TrueDistances, row_pearson, row_ranks, row_spearman
from metrifold.scores.neighbourhoods import continuity, neighbour_accuracy, neighbour_lists, trustworthiness
from metrifold.scores.reconstruction import distortion, mean_average_precision


def distances(points):
    return cdist(points, points)


def test_distance_scores_match_scipy_and_numpy(rng):
    truth, estimate = distances(rng.normal(size=(70, 2))), rng.integers(1, 9, (70, 70)).astype(float)
    zeroed, scorer = estimate * (1 - np.eye(70)), TrueDistances(truth)
    assert scorer.pearson(estimate) == pytest.approx(stats.pearsonr(zeroed, truth, axis=1)[0].mean())
    assert scorer.spearman(estimate) == pytest.approx(
        np.mean([stats.spearmanr(a, b)[0] for a, b in zip(zeroed, truth, strict=True)])
    )
    assert scorer.frobenius_norm(estimate) == pytest.approx(np.linalg.norm(zeroed - truth) / 4900)
    assert scorer.maximum_norm(estimate) == pytest.approx(np.linalg.norm(zeroed - truth, np.inf) / 4900)
    assert estimate.diagonal().all()


def test_perfect_and_random_embeddings(rng):
    labels = np.arange(400) % 4
    points, noise = (
        rng.normal(size=(400, 2)) + 30 * np.array([[0, 0], [0, 1], [1, 0], [1, 1]])[labels],
        rng.normal(size=(400, 2)),
    )
    truth = distances(points)
    graph = sparse.csr_array(truth <= np.sort(truth)[:, [5]])

    def scores(embedding):
        fitted = distances(embedding)
        clusters = [*kmeans_scores(embedding, labels).values(), kmedoids_scores(fitted, labels)["ami"]]
        neighbours = [2 * each(truth, fitted) - 1 for each in (trustworthiness, continuity)]
        accuracy = (neighbour_accuracy(neighbour_lists(fitted, 10), labels) - 0.25) / 0.75
        return [
            row_pearson(fitted, truth),
            row_spearman(fitted, truth),
            mean_average_precision(fitted, graph),
            *clusters,
            *neighbours,
            accuracy,
        ]

    np.testing.assert_allclose(scores(points), 1)
    np.testing.assert_allclose(scores(noise), 0, atol=0.08)
    scorer = TrueDistances(truth)
    assert (
        scorer.frobenius_norm(truth)
        == scorer.maximum_norm(truth)
        == 0
        < scorer.maximum_norm(distances(noise))
    )
    assert (
        distortion(3 * truth, truth, fit_scale=True)
        < 1e-12
        < 1
        < distortion(distances(noise), truth, fit_scale=True)
    )


def test_cluster_scores_match_their_definitions(rng):
    found, labels = np.repeat([0, 1], 6), np.array([0] * 5 + [1] * 5 + [0] * 2)
    scores = kmeans_scores(10.0 * found[:, None] + rng.normal(size=(12, 1)) / 10, labels)
    counts, entropy = np.array([[5, 1], [2, 4]]), stats.entropy

    def information(same):
        return entropy([7, 5]) - (entropy([same, 6 - same]) + entropy([7 - same, same - 1])) / 2

    chance = sum(stats.hypergeom(12, 7, 6).pmf(same) * information(same) for same in range(1, 7))
    rows, columns = comb(counts.sum(1), 2).sum(), comb(counts.sum(0), 2).sum()
    expected = rows * columns / comb(12, 2)
    assert scores["homogeneity"] == pytest.approx(information(5) / entropy([7, 5]))
    assert scores["ari"] == pytest.approx(
        (comb(counts, 2).sum() - expected) / ((rows + columns) / 2 - expected)
    )
    assert scores["ami"] == pytest.approx(
        (information(5) - chance) / ((entropy([7, 5]) + np.log(2)) / 2 - chance)
    )


def test_reconstruction_scores_match_loops(rng):
    graph = sparse.csr_array((rng.random((50, 50)) < 0.04) & ~np.eye(50, dtype=bool))
    fitted, truth, dense = rng.integers(1, 12, (50, 50)).astype(float), dijkstra(graph), graph.toarray()
    precisions = [
        metrics.average_precision_score(np.delete(dense[i], i), -np.delete(fitted[i], i))
        for i in range(50)
        if dense[i].any()
    ]
    assert mean_average_precision(fitted, graph) == pytest.approx(np.mean(precisions))
    terms = [(d - t) ** 2 / t for d, t in zip(fitted.flat, truth.flat, strict=True) if 0 < t < np.inf]
    assert distortion(fitted, truth) == pytest.approx(np.mean(terms))


def test_trustworthiness_matches_scikit_learn_and_is_not_fooled_by_a_collapse(rng):
    points = np.sort(rng.normal(size=(150, 5)), axis=0) + rng.normal(size=(150, 5)) / 20
    flat = points[:, :2]
    assert trustworthiness(distances(points), distances(flat), 7) == pytest.approx(
        manifold.trustworthiness(points, flat, n_neighbors=7)
    )
    assert continuity(distances(points), distances(flat), 7) == pytest.approx(
        manifold.trustworthiness(flat, points, n_neighbors=7)
    )
    assert trustworthiness(distances(points), np.zeros((150, 150))) < 0.6


def test_noise_wins_the_published_emd_and_loses_the_normalised_ones(rng):
    times = np.arange(600) % 3
    bent = np.array([[0, 0], [5, 2], [10, 0]])[times] + rng.normal(size=(600, 2)) / 2
    noise = rng.normal(size=(600, 2))
    signal, control = (interpolation.interpolation_scores(each, times) for each in (bent, noise))
    assert control["emd"] < signal["emd"]
    assert signal["emd_ratio"] < control["emd_ratio"]
    assert (
        interpolation.time_detour(distances(bent), times)
        < 1.15
        < 1.4
        < interpolation.time_detour(distances(noise), times)
    )


def test_exact_interpolation_of_a_translation_errs_only_by_sampling(rng):
    cloud, times = rng.normal(size=(200, 1)), np.repeat([0, 1, 2], 200)
    assert (
        interpolation.interpolation_scores(np.vstack([cloud, cloud + 5, cloud + 10]), times)["emd_ratio"]
        < 0.02
    )
    assert interpolation.wasserstein(cdist(cloud, cloud**2)) == pytest.approx(
        stats.wasserstein_distance(cloud[:, 0], cloud[:, 0] ** 2)
    )


@pytest.mark.filterwarnings("ignore")
def test_an_unfinished_transport_solve_is_an_error(rng):
    cost = cdist(rng.normal(size=(60, 2)), rng.normal(size=(60, 2)) + 3, "sqeuclidean")
    for solve in (
        lambda: interpolation.exact_plan(cost, 5),
        lambda: interpolation.sinkhorn_plan(cost, 1e-6),
        lambda: interpolation.sinkhorn_plan(cost, 0.005, 2),
    ):
        with pytest.raises(interpolation.TransportError):
            solve()


def test_ranks_tell_apart_values_that_differ_in_their_last_bit():
    generator = np.random.default_rng(0)
    close = 1 + np.finfo(float).eps * generator.integers(0, 40, (3, 100))
    rows = np.vstack([close, -close, generator.choice([-0.0, 0.0, -1.5, 2.0], (3, 100))])
    np.testing.assert_array_equal(row_ranks(rows), stats.rankdata(rows, axis=1))
