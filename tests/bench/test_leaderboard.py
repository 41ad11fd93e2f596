import numpy as np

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
