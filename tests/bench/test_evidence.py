"""How much a compared cell shows, and who wins a column."""

from dataclasses import replace
from pathlib import Path

import pytest

from metrifold.bench.contracts import Cell, Measurement
from metrifold.bench.judging.evidence import agreeing, orderings, same_winners
from metrifold.bench.judging.tables import Rules, build_cells
from metrifold.bench.model.metric import Standard, Tolerance
from metrifold.bench.records.cells import read_cells, write_cells
from metrifold.bench.records.findings import Orderings

STANDARDS = {"score": Standard(True, Tolerance(0.01)), "error": Standard(False, Tolerance(0.01))}


def published(method, mean, std=None, table="1", metric="score"):
    return Cell("p", table, "d", "", method, metric, mean, std)


def table(ours, theirs, number="1", metric="score", reusable=(), **rules):
    measured = [Measurement("", "d", "", method, metric, values) for method, values in ours.items()]
    return build_cells(Rules("p", number, "paper", STANDARDS, **rules), measured, theirs, reusable)


def test_each_grade():
    ours = {"a": [0.8204], "b": [0.705], "c": [0.5, 0.6], "d": [0.104], "e": [0.3], "random": [0.1]}
    theirs = {"a": (0.82,), "b": (0.701,), "c": (0.6, 0.1), "d": (0.104,), "e": (0.4,), "f": (0.9,)}
    cells = table(ours, [published(method, *values) for method, values in theirs.items()])
    expected = ["exact", "close", "consistent", "uninformative", "differs", "", ""]
    assert [cell.evidence for cell in cells] == expected
    assert agreeing(cells) == "3 of 4"


def test_a_trailing_zero_is_a_printed_digit():
    cells = table({"a": [0.823], "b": [0.701]}, [published("a", 0.82), published("b", 0.701)])
    assert [cell.evidence for cell in cells] == ["close", "exact"]


def test_our_own_spread_buys_no_pass():
    (cell,) = table({"a": [0.98, 0.98, 0.98, 0.98, 0.04]}, [published("a", 0.98, 0.003)])
    assert (cell.verdict, cell.evidence) == ("worse", "differs")


def test_a_value_that_an_earlier_table_prints_is_a_repeat():
    theirs = [
        published(method, mean, table=number) for number in "12" for method, mean in (("a", 0.9), ("b", 0.5))
    ]
    first, second = (table({"a": [0.9], "b": [0.1]}, theirs, number) for number in "12")
    assert [cell.evidence for cell in first + second] == ["exact", "differs", "repeat", "repeat"]
    assert agreeing(first + second) == "1 of 2"
    counts = [orderings(cells, STANDARDS) for cells in (first, second)]
    assert counts == [Orderings(1, 1, 1, 1), Orderings(1, 1, 0, 0)] and same_winners(counts) == "1 of 1"


@pytest.mark.parametrize(("metric", "same"), [("score", 1), ("error", 0)])
def test_the_winner_follows_the_metric_among_the_published_methods(metric, same):
    theirs = [
        published(method, mean, metric=metric) for method, mean in zip("abc", (0.9, 0.5, 0.3), strict=True)
    ]
    cells = table({"a": [0.7], "b": [0.2], "c": [0.4], "unpublished": [1.0]}, theirs, metric=metric)
    assert orderings(cells, STANDARDS) == Orderings(same, 1, same, 1)


def test_a_column_that_chance_would_win_is_not_counted():
    cells = table({"a": [0.5], "b": [0.2], "random": [0.5]}, [published("a", 0.5), published("b", 0.2)])
    assert orderings(cells, STANDARDS).columns == 0


def test_an_unknown_protocol_leaves_only_the_order():
    cells = table({"a": [0.9], "b": [0.1]}, [published("a", 0.9), published("b", 0.5)], protocol_unknown=True)
    assert {(cell.verdict, cell.evidence) for cell in cells} == {("not comparable", "")}
    assert orderings(cells, STANDARDS, all_count=True) == Orderings(1, 1, 1, 1)


def test_a_reused_cell_is_judged_by_todays_rules():
    old = replace(published("a", 0.5), n=5, published=0.9, verdict="worse", note="an old remark")
    (cell,) = table({}, [published("a", 0.5)], reusable=[old])
    assert (cell.reused, cell.verdict, cell.evidence, cell.note) == (True, "reproduced", "exact", "")


def test_both_formats_open_and_the_second_is_written_back(tmp_path):
    samples = Path(__file__).parents[1] / "samples"
    assert {cell.evidence for cell in read_cells(samples / "format1/scores.csv")} == {""}
    cells = read_cells(samples / "format2/scores.csv")
    assert [cell.evidence for cell in cells] == ["exact", "differs", ""]
    write_cells(tmp_path / "scores.csv", cells)
    assert (tmp_path / "scores.csv").read_text() == (samples / "format2/scores.csv").read_text()
