"""The order of a run's jobs: the cheapest table first, and within a table the longest job first."""

from collections import defaultdict

from metrifold.bench.costs import Costs, part_of
from metrifold.bench.plan import Plan


class Ordering:
    """Snakemake priorities from the accepted run's costs. All are negative, so a user's rules go first."""

    def __init__(self, plan: Plan, costs: Costs) -> None:
        self.costs = costs
        own: dict[str, float] = defaultdict(float)
        for job, (seconds, _) in costs.items():
            own[part_of(job)] += seconds
        totals = defaultdict(list)
        for table in plan.tables.values():
            parts = [*table["studies"], *table["experiments"]]
            for part in parts:
                totals[part].append(sum(own[each] for each in parts))
        # A study that serves several tables is as urgent as the cheapest of them.
        self.waits = {**own, **{part: min(each) for part, each in totals.items()}}

    def priority(self, job: str) -> float:
        """`job` is a benchmark file's name, such as "embeddings/clusters/umap"."""
        seconds = self.costs.get(job, (0.0, 0.0))[0]
        # Long jobs go first, or one core would idle at the end. The fraction only breaks ties.
        return -round(self.waits.get(part_of(job), 0.0)) - 1 / (2 + seconds)
