"""What a quick run confirms of the accepted one."""

from dataclasses import replace

import pytest

from metrifold.bench.contracts import Cell
from metrifold.bench.model.metric import Tolerance
from metrifold.bench.records.findings import TableInfo
from metrifold.bench.report.findings import confirmations
from metrifold.bench.report.sections import Section, ShownTable

ACCEPTED = Cell("p", "1", "d", "", "m", "emd", mean=10.0, std=2.0, n=16, published=10.0, verdict="reproduced")


def sections(cell):
    info = TableInfo("p", "1", "Table 1", "quick", ["metric"], {}, [], "abc", {})
    return [Section("p", "Paper", [], [ShownTable("p_1", info, [cell])], [])]


# Two standard errors are 1 with sixteen seeds, and 2 with four.
@pytest.mark.parametrize(("mean", "n", "matches"), [(10.9, 16, 1), (11.5, 16, 0), (11.5, 4, 1), (12.1, 4, 0)])
def test_a_mean_over_fewer_seeds_is_allowed_their_noise(mean, n, matches):
    run = sections(replace(ACCEPTED, mean=mean, n=n))
    (found,) = confirmations(run, sections(ACCEPTED), {"emd": Tolerance(0.0)})
    assert (found.n_matching, found.n_seeds, found.n_accepted_seeds) == (matches, n, 16)
