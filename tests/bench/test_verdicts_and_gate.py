import math
from dataclasses import replace

import pytest

from metrifold.bench import gate, render
from metrifold.bench.cells import Cell, read_cells, write_cells
from metrifold.bench.costs import megabytes, minutes
from metrifold.bench.selection import best_setting, best_settings
from metrifold.bench.tables import build_cells
from metrifold.bench.verdicts import flag_controls, verdict

CELL = Cell("paper", "1", "roll", "", "ours", "pearson", 0.7, 0.0, 5, 0.7, 0.0)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"mean": 0.709}, "reproduced"),
        ({"mean": 0.72}, "better"),
        ({"mean": 0.68}, "worse"),
        ({"mean": 0.68, "metric": "emd"}, "better"),
        ({"mean": 0.62, "std": 0.1}, "reproduced"),
        ({"mean": 0.60, "std": 0.1}, "worse"),
        ({"metric": "time_s"}, "not comparable"),
    ],
)
def test_the_verdict_rule(changes, expected):
    assert verdict(replace(CELL, **changes)) == expected


def test_every_published_cell_gets_a_row_and_small_budgets_claim_nothing(tmp_path):
    (tmp_path / "published.csv").write_text(
        "paper,table,dataset,setting,method,metric,mean,std\np,1,d,,a,pearson,0.5,\np,1,d,,b,pearson,0.4,\n"
    )
    spec = {
        "paper": "p",
        "table": "1",
        "published": tmp_path / "published.csv",
        "where": {},
        "remarks": [],
        "reuse": None,
        "relative_to": None,
    }
    measured = [
        {"dataset": "d", "setting": "", "method": name, "metric": "pearson", "values": values}
        for name, values in (("a", [0.4, 0.6]), ("c", [0.1]), ("d", [math.nan]))
    ]
    for budget, first in (("paper", "reproduced"), ("quick", "not comparable")):
        cells = {
            cell.method: cell
            for cell in build_cells(spec | {"budget": budget, "full_size": budget == "paper"}, measured)
        }
        assert [cells[name].verdict for name in "abcd"] == [first, "not run", "new", "failed"]
        assert (cells["a"].mean, cells["a"].std, cells["b"].mean, cells["b"].published) == (
            0.5,
            pytest.approx(0.02**0.5),
            None,
            0.4,
        )


def test_a_control_that_ranks_well_is_flagged():
    cells = [
        replace(CELL, method=name, mean=mean)
        for name, mean in (("a", 0.9), ("b", 0.5), ("pca", 0.6), ("random", 0.0))
    ]
    assert len(flag_controls(cells, ["pca", "random"])) == 1
    assert [cell.method for cell in cells if cell.note] == ["pca"]


def test_the_gate_names_what_moved_vanished_or_became_nan():
    reference = [replace(CELL, method=name) for name in "abcde"]
    run = [
        replace(reference[0], mean=0.701),
        replace(reference[1], mean=0.71),
        replace(reference[3], mean=math.nan),
        replace(reference[4], mean=None),
    ]
    problems = gate.compare_cells(reference, [*run, replace(CELL, mean=None, verdict="failed")], False)
    assert [(line.split(":")[0], line.split(" | ")[3]) for line in problems] == [
        ("moved", "b"),
        ("vanished", "c"),
        ("became NaN", "d"),
        ("became NaN", "e"),
        ("failed", "ours"),
    ]
    claim = {"paper": "p", "claim": "c", "holds": "yes"}
    assert [len(gate.compare_claims([claim], run)) for run in ([claim], [claim | {"holds": "no"}], [])] == [
        0,
        1,
        1,
    ]


def test_a_gate_with_nothing_to_compare_does_not_pass(tmp_path):
    with pytest.raises(ValueError, match="no reference"):
        gate.check(tmp_path, tmp_path, "ci")
    write_cells(tmp_path / "scores.csv", [CELL])
    with pytest.raises(ValueError, match="no tables"):
        gate.check(tmp_path, tmp_path, "ci", finished_only=True)


def test_selection_follows_the_metric_and_distrusts_failures():
    def trials(name):
        values = {1: [0.2, 0.4], 2: [0.5, 0.7], 3: [0.99, None]}
        return [
            {"setting": {"k": k}, "scores": {name: value} if value else {}, "error": ""}
            for k in values
            for value in values[k]
        ]

    assert best_setting(trials("pearson"), "pearson") == {"setting": {"k": 2}, "score": 0.6}
    assert best_setting(trials("emd"), "emd")["setting"] == {"k": 1}


def test_names_stay_text_in_every_format(tmp_path):
    cell = replace(CELL, method=r"=1+1 <i>|\input{x}%", mean=-0.5)
    write_cells(tmp_path / "cells.csv", [cell])
    assert ",'=1+1" in (tmp_path / "cells.csv").read_text()
    assert read_cells(tmp_path / "cells.csv") == [cell]
    table = {"title": "T", "columns": ["metric"], "labels": {}, "notes": [], "budget": "ci"}
    assert r"=1+1 $<$i$>$$|$\textbackslash{}input\{x\}\%" in render.latex(table, [cell])
    assert r"=1+1 \<i\>\|\\input{x}%" in render.markdown(table, [cell])


def test_cluster_requests_exceed_the_measurement_and_grow_on_retry():
    costs = {"job": (600.0, 2000.0)}
    assert 2000 < megabytes(costs, "job", 1) < megabytes(costs, "job", 2)
    assert 10 < minutes(costs, "job", 1) < minutes(costs, "job", 2)


@pytest.mark.parametrize(("norm", "winner"), [(0.99999, 1), (0.99, 2)])
def test_an_earlier_metrics_winner_takes_a_tie_but_not_a_visible_gap(norm, winner):
    scores = {1: {"pearson": 0.9, "norm_fro_n2": 1.0}, 2: {"pearson": 0.5, "norm_fro_n2": norm}}
    trials = [{"setting": {"k": k}, "scores": each, "error": ""} for k, each in scores.items()]
    winners = best_settings(trials, ["pearson", "norm_fro_n2"])
    assert [each["setting"]["k"] for each in winners.values()] == [1, winner]
