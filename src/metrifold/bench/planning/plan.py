"""The planners of all the rules, for one configuration."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from metrifold.bench.model.method import Method
from metrifold.bench.model.reading import read_benchmark
from metrifold.bench.planning.data_jobs import DataJobs
from metrifold.bench.planning.method_jobs import MethodJobs
from metrifold.bench.planning.paper_jobs import PaperJobs
from metrifold.bench.planning.paths import Paths
from metrifold.bench.planning.score_jobs import ScoreJobs
from metrifold.bench.planning.searches import Searches
from metrifold.bench.planning.table_jobs import TableJobs


class Plan:
    """A planner's method gives one input of a rule, or its job, from the rule's wildcards."""

    def __init__(self, config: Mapping[str, Any], home: Path, from_rules: Sequence[Method] = ()) -> None:
        self.benchmark = read_benchmark(config, from_rules)
        paths = Paths(self.benchmark.budget)
        searches = Searches(self.benchmark, home)
        self.data = DataJobs(self.benchmark, paths)
        self.methods = MethodJobs(self.benchmark, paths, searches)
        self.scores = ScoreJobs(self.benchmark, paths, searches, home)
        self.tables = TableJobs(self.benchmark, paths, searches, home)
        self.papers = PaperJobs(self.benchmark, paths, searches, self.tables)
