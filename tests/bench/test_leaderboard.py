import inspect
import pkgutil

import numpy as np
import pytest
from scipy.stats import rankdata

from metrifold.bench.contracts import Cell, Context
from metrifold.bench.experiments import leaderboard
from metrifold.bench.figures.leaderboard import draw
from metrifold.bench.model.grids import expand
from metrifold.bench.model.home import workflow_home
from metrifold.bench.model.paper import FigureOptions
from metrifold.bench.model.settings import read_settings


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
    arrays = leaderboard.run(Context({}, {}, cells, directions)).arrays
    assert list(arrays["ranks_tasks"]) == ["overall", "geodesics", "time courses"]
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


def overall_ranks(findings):
    return [
        (each.table, each.method, *each.values)
        for each in findings.measurements
        if (each.setting, each.metric) == ("overall", "mean_rank")
    ]


def test_tuned_and_untuned_scores_are_ranked_apart():
    scores = {"": {"a": 0.9, "b": 0.8, "users": 0.85}, "at_defaults;dim=3": {"a": 0.1, "b": 0.7}}
    cells = [
        Cell("", "", "d", setting, method, "pearson_2d", value)
        for setting, values in scores.items()
        for method, value in values.items()
    ]
    findings = leaderboard.run(Context({}, {}, cells, {"pearson_2d": True}, {"a": "The first"}))
    assert overall_ranks(findings) == [
        ("ranks", "a", 1),
        ("ranks", "users", 2),
        ("ranks", "b", 3),
        ("defaults", "b", 1),
        ("defaults", "a", 2),
    ]
    assert list(findings.arrays["methods"]) == ["The first", "b", "users"]
    np.testing.assert_array_equal(findings.arrays["defaults"][0, 0], [2, 1, np.nan])


def test_a_task_that_only_the_defaults_have_gets_its_panel():
    scores = [("", "a", "pearson_2d"), ("", "users", "pearson_2d"), ("", "a", "time_detour")]
    scores += [("at_defaults", "a", metric) for metric in ("pearson_2d", "time_detour")]
    cells = [Cell("", "", "d", setting, method, metric, 0.5) for setting, method, metric in scores]
    findings = leaderboard.run(Context({}, {}, cells, {}))
    drawing = next(draw(findings, {"leaderboard_ranks": FigureOptions("Ranks")}))
    panels = {axis.get_title(): len(axis.lines) for axis in drawing.figure.axes}
    assert panels == {"overall": 2, "geodesics": 2, "time courses": 1}


def test_the_best_crossing_meets_the_best_of_the_papers():
    scores = {"twin": 0.95, "heatgeo": 0.9, "heat_l1": 0.8, "heat_funk": 0.7}
    cells = [Cell("", "", "d", "", method, "pearson_2d", value) for method, value in scores.items()]
    settings = {"papers": ["heatgeo"], "twins": ["twin"]}
    findings = leaderboard.run_crossings(Context(settings, {}, cells, {"pearson_2d": True}))
    assert overall_ranks(findings) == [("crossings", name, rank) for rank, name in enumerate(scores, 1)]
    assert [(claim.value, claim.holds) for claim in findings.claims] == [(-1, False)]


@pytest.mark.parametrize(
    ("method", "estimator"),
    [
        ("heatgeo_estimator", "metrifold:HeatGeo"),
        ("isumap", "metrifold:IsUMap"),
        ("riesne", "metrifold:RieSNE"),
        ("phate", "phate:PHATE"),
        ("umap", "umap:UMAP"),
        ("tsne", "manifolds_rs:TSNE"),
        ("pacmap", "pacmap:PaCMAP"),
        ("isomap", "sklearn.manifold:Isomap"),
    ],
)
def test_a_grid_starts_at_its_packages_defaults(method, estimator):
    grid = read_settings(workflow_home())["papers"]["leaderboard"]["studies"]["leaderboard"]["methods"][
        method
    ]
    parameters = inspect.signature(pkgutil.resolve_name(estimator)).parameters
    assert expand(grid)[0] == {key: parameters[key].default for key in grid}
