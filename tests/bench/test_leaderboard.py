import numpy as np
from scipy.stats import rankdata

from metrifold.bench.contracts import Cell, Context
from metrifold.bench.experiments import leaderboard


def test_ranks_follow_each_metrics_direction_and_put_failures_last():
    scores = {
        ("one", "pearson_2d"): [0.9, 0.5, 0.1],
        ("two", "pearson_2d"): [0.2, 0.8, None],
        ("one", "time_detour"): [1.9, 1.5, 1.0],
        ("one", "seconds"): [1.0, 2.0, 3.0],
    }
    cells = [
        Cell("", "", dataset, "", method, metric, value, verdict="failed" if value is None else "new")
        for (dataset, metric), values in scores.items()
        for method, value in zip("abc", values, strict=True)
    ]
    cells += [Cell("", "", "three", "", "a", "pearson_2d", 1.0)]  # only one method ran here
    directions = {"pearson_2d": True, "time_detour": False}
    arrays = leaderboard.run(Context({"papers": [], "crossed": []}, {}, cells, directions)).arrays
    assert list(arrays["tasks"]) == ["overall", "geodesics", "time courses"]
    mean, low, high = arrays["ranks"].transpose(1, 0, 2)
    np.testing.assert_allclose(mean, [[2.25, 1.75, 2], [1.5, 1.5, 3], [3, 2, 1]])
    np.testing.assert_allclose([low[1], high[1]], [[1.025, 1.025, 3], [1.975, 1.975, 3]], atol=0.02)


def test_ranks_are_the_usual_ones_but_for_near_ties(rng):
    scores = rng.permutation(40).reshape(4, 10) / 100
    scores[0, :2] = np.inf
    np.testing.assert_allclose(leaderboard.steady_ranks(scores), rankdata(scores, axis=1))
    for nudge in (-1e-6, 1e-6):
        np.testing.assert_allclose(
            leaderboard.steady_ranks(np.array([[0.5, 0.5 + nudge]])), [[1.5, 1.5]], atol=1e-3
        )


def test_crossings_do_not_crowd_the_distinct_methods():
    scores = {"heatgeo": 0.9, "heat_l1": 0.8, "heat_funk": 0.7, "twin": 0.6, "tsne": 0.5}
    cells = [Cell("", "", "d", "", method, "pearson_2d", value) for method, value in scores.items()]
    settings = {"papers": ["heatgeo"], "crossed": ["heat"], "twins": ["twin"]}
    findings = leaderboard.run(Context(settings, {}, cells, {"pearson_2d": True}))
    overall = [
        each for each in findings.measurements if (each.setting, each.metric) == ("overall", "mean_rank")
    ]
    assert [(each.table, each.method, *each.values) for each in overall] == [
        ("ranks", "heatgeo", 1),
        ("ranks", "tsne", 2),
        *(("crossings", name, rank) for rank, name in enumerate(list(scores)[:4], 1)),
    ]
    assert [(claim.value, claim.holds) for claim in findings.claims] == [(-1, False)]
