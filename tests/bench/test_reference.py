from dataclasses import replace

import pytest

from metrifold._files import write_text
from metrifold.bench.contracts import Cell
from metrifold.bench.judging.reference import Origins, accept
from metrifold.bench.planning.requests import Requests, Site
from metrifold.bench.records.cells import read_cells, write_cells
from metrifold.bench.records.claims import ClaimRow, read_claims, write_claims
from metrifold.bench.records.costs import Cost, read_costs, write_costs
from metrifold.bench.records.outputs import OutputIndex, Skip
from metrifold.bench.records.provenance import Provenance
from metrifold.bench.records.samples import SampleIndex
from metrifold.bench.records.store import read_record, write_record
from metrifold.bench.records.trials import Trials

FIRST, SECOND = (Cell("toy", table, "roll", "", "ours", "pearson", mean=0.5, n=1) for table in "12")


@pytest.fixture
def reference(tmp_path):
    write_cells(tmp_path / "reference/scores.csv", [FIRST, SECOND])
    write_costs(tmp_path / "reference/costs.csv", {"table/toy_2": Cost(7.0, 70.0)})
    return tmp_path / "reference"


def run_with(cell, folder):
    write_cells(folder / "tables/toy_1.csv", [cell])
    write_record(folder / "tables/toy_1.json", Provenance("abc", {}))
    write_text(folder / "benchmarks/table/toy_1.tsv", "s\tmax_rss\tmean_load\n20\t300\t50\n")
    return folder


def test_a_partial_run_replaces_its_own_tables_and_costs(reference, tmp_path):
    moved = replace(FIRST, mean=0.9)
    assert accept(run_with(moved, tmp_path / "run"), reference, with_pages=False) == ["toy_1"]
    assert read_cells(reference / "scores.csv") == [moved, SECOND]
    assert read_costs(reference / "costs.csv") == {"table/toy_1": Cost(20, 300), "table/toy_2": Cost(7, 70)}


def test_a_whole_run_drops_the_costs_of_jobs_that_are_gone(reference, tmp_path):
    write_text(tmp_path / "run/summaries/all.txt", "")
    accept(run_with(FIRST, tmp_path / "run"), reference, with_pages=False)
    assert list(read_costs(reference / "costs.csv")) == ["table/toy_1"]


@pytest.mark.parametrize(
    "fault",
    [{"verdict": "failed"}, {"verdict": "no data", "mean": None}, {"reused": True}],
)
def test_a_run_that_would_lose_a_score_is_refused(reference, tmp_path, fault):
    with pytest.raises(ValueError, match="Nothing was accepted"):
        accept(run_with(replace(FIRST, **fault), tmp_path / "run"), reference, with_pages=False)
    assert read_cells(reference / "scores.csv") == [FIRST, SECOND]


def test_a_run_under_only_is_accepted_on_request_and_names_both_commits(reference, tmp_path):
    accept(run_with(FIRST, tmp_path / "run"), reference, with_pages=False)
    run_with(replace(FIRST, reused=True), tmp_path / "run")
    write_record(tmp_path / "run/tables/toy_1.json", Provenance("def", {}))
    accept(tmp_path / "run", reference, with_pages=False, keep_reused=True)
    assert read_cells(reference / "scores.csv") == [FIRST, SECOND]
    assert read_record(reference / "provenance.json", Origins).tables["toy_1"].commit == "abc, def"


def test_a_job_that_was_spared_work_sets_no_request(reference, tmp_path):
    run, winners = run_with(FIRST, tmp_path / "run"), {"a": {}, "b": {}}
    write_record(run / "work/samples/lacking/index.json", SampleIndex({"a": "supply it"}))
    write_record(run / "work/samples/s/index.json", SampleIndex({}))
    for method, skipped, searched in (("heavy", "a", "b"), ("stored", "", "a"), ("whole", "", "ab")):
        skips = dict.fromkeys(skipped, Skip("not run", ""))
        write_record(run / f"work/links/s/{method}/index.json", OutputIndex(winners, skips, [], ""))
        write_record(run / f"work/trials/s/{method}/trials.json", Trials(dict.fromkeys(searched, ())))
    write_claims(run / "claims/idle.csv", [ClaimRow("toy", "text", "m", None, "no data")])
    write_record(run / "work/experiments/idle.json", Provenance("abc", {}))
    spared = {"links/s/heavy", "trials/s/stored", "samples/lacking", "trials/lacking/m", "experiment/idle"}
    whole = {"links/s/stored", "links/s/whole", "trials/s/whole", "samples/s"}
    for job in spared | whole:
        write_text(run / f"benchmarks/{job}.tsv", "s\tmax_rss\tmean_load\n2\t300\t50\n")
    accept(run, reference, with_pages=False)
    requests = Requests(read_costs(reference / "costs.csv"), Site())
    assert {job for job in spared | whole if requests.minutes(job, 1) >= 240} == spared
    assert all(requests.costs[job].seconds == 2 for job in spared)  # which still counts in a forecast


def test_a_claim_that_moves_to_another_experiment_stands_once(reference, tmp_path):
    def accept_claims(experiment, *texts):
        run = tmp_path / f"{experiment}{len(texts)}"
        write_claims(
            run / f"claims/{experiment}.csv", [ClaimRow("toy", each, "m", 1, "yes") for each in texts]
        )
        write_record(run / f"work/experiments/{experiment}.json", Provenance("abc", {}))
        accept(run, reference, with_pages=False)
        return sorted(claim.claim for claim in read_claims(reference / "claims.csv"))

    assert (
        accept_claims("old", "a", "b") == accept_claims("new", "b") == accept_claims("old", "a") == ["a", "b"]
    )
