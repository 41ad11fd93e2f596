"""The order of a run's jobs: the cheapest table first, and within a table the longest job first."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any

from metrifold.bench.model.paper import Table
from metrifold.bench.records.costs import Costs, part_of


class Ordering:
    """Snakemake priorities from the accepted run's costs. All are negative, so a user's rules go first."""

    def __init__(self, tables: Iterable[Table], costs: Costs) -> None:
        self.costs = costs
        own: dict[str, float] = defaultdict(float)
        for job, cost in costs.items():
            own[part_of(job)] += cost.seconds
        totals = defaultdict(list)
        for table in tables:
            parts = [*table.studies, *table.experiments]
            for part in parts:
                totals[part].append(sum(own[each] for each in parts))
        # A study that serves several tables is as urgent as the cheapest of them.
        self.waits = {**own, **{part: min(each) for part, each in totals.items()}}

    def priority(self, job: str) -> float:
        """`job` is a benchmark file's name, such as "embeddings/clusters/umap"."""
        seconds = self.costs[job].seconds if job in self.costs else 0.0
        # Long jobs go first, or one core would idle at the end. The fraction only breaks ties.
        return -round(self.waits.get(part_of(job), 0.0)) - 1 / (2 + seconds)

    def by_cost(self, job: str) -> Callable[[Any], float]:
        """A rule's `priority`, for a `job` with wildcards."""
        return lambda wildcards: self.priority(job.format(**wildcards))

    def last_of_study(self, wildcards: Any) -> float:
        """A `priority` below the study's other jobs, for one whose large files should wait until they are needed."""
        return -round(self.waits.get(wildcards.study, 0.0)) - 0.75
