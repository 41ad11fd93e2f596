"""Everything that a run at one budget makes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from metrifold.bench.model.method import Method
from metrifold.bench.model.metric import Metric, Target
from metrifold.bench.model.paper import Experiment, Table
from metrifold.bench.model.study import Case, OwnData, Study

FULL_SIZE = ("paper", "search")  # the budgets that keep the papers' sizes


@dataclass(frozen=True)
class Benchmark:
    """The configuration, read and checked. `papers` holds titles; `only` the names of the methods to run."""

    budget: str
    only: tuple[str, ...]
    force_heavy: bool
    papers: Mapping[str, str]
    methods: Mapping[str, Method]
    metrics: Mapping[str, Metric]
    own_data: Mapping[str, OwnData]
    studies: Mapping[str, Study]
    experiments: Mapping[str, Experiment]
    tables: Mapping[str, Table]
    device: Literal["auto", "cpu", "cuda"] = "auto"

    def running(self, study: Study) -> list[Method]:
        """The study's methods that this run computes."""
        methods = [self.methods[key] for key in study.methods]
        return [method for method in methods if not self.only or method.name in self.only]

    def runs(self, experiment: str) -> bool:
        """Under `only`, just the experiments that read tables run. The reference stands in for the others."""
        return not self.only or bool(self.experiments[experiment].tables)

    def targets(self, study: Study, case: Case) -> tuple[Target, ...]:
        """The metrics that each get a winner. The others are reported at the first one's."""
        names = [study.select_by] if study.select_by else case.metrics
        directions = {name: self.metrics[name].standard.higher_is_better for name in names}
        return tuple(Target(name, higher) for name, higher in directions.items() if higher is not None)
