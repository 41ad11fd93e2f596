"""The configuration, resolved for one budget: which studies, experiments and tables there are."""

from collections.abc import Mapping
from itertools import product
from typing import Any, NamedTuple

from metrifold.datasets.catalogue import GENERATORS, catalogue


class Task(NamedTuple):
    """What a task hands a method, the outputs that it takes, and its module under `bench.tasks`.

    It scores the first kind of output. Any other is turned into that one.
    """

    gives: str
    takes: tuple[str, ...]
    module: str


FULL_SIZE = ("paper", "search")
TASKS = {
    "distances": Task("points", ("dissimilarity",), "points"),
    "embeddings": Task("points", ("embedding", "dissimilarity"), "points"),
    "reconstruction": Task("graph", ("embedding",), "reconstruction"),
    "links": Task("graph", ("links",), "links"),
}
_NOT_SETTINGS = ("dataset", "name", "size", "halves", "metrics", "needs_gpu", "options")


def candidates(grid: Mapping[str, Any]) -> dict[str, list[Any]]:
    """The values that each key may take: those of its list, or its one fixed value."""
    return {key: value if isinstance(value, list) else [value] for key, value in grid.items()}


def expand(grid: Mapping[str, Any]) -> list[dict[str, Any]]:
    """Every combination of a grid's candidates."""
    return [dict(zip(grid, values, strict=True)) for values in product(*candidates(grid).values())]


class Plan:
    """Everything that a run at `config["budget"]` makes."""

    def __init__(self, config: Mapping[str, Any]) -> None:
        self.config, self.budget = config, config["budget"]
        only = config["only"] or []
        self.only = only.split(",") if isinstance(only, str) else only
        self.limits = config["budgets"].get(self.budget, {})
        self.methods = {name: dict(method) for name, method in config["methods"].items()}
        self.studies: dict[str, dict[str, Any]] = {}
        self.experiments: dict[str, dict[str, Any]] = {}
        self.tables: dict[str, dict[str, Any]] = {}
        for paper, content in config["papers"].items():
            for name, study in content.get("studies", {}).items():
                if (study := self._at_budget(study)) is not None and study["cases"]:
                    self.add_study(name, {"paper": paper, **study})
            for name, experiment in content.get("experiments", {}).items():
                if (experiment := self._at_budget(experiment)) is not None:
                    self.experiments[name] = {
                        "paper": paper,
                        "settings": {},
                        "data": [],
                        "tables": [],
                        **experiment,
                    }
        for paper, content in config["papers"].items():
            for key, table in content.get("tables", {}).items():
                studies = [name for name in table.get("studies", []) if name in self.studies]
                experiments = [name for name in table.get("experiments", []) if name in self.experiments]
                grids = [name for name in table.get("grids", []) if name in self.studies]
                if studies or experiments or grids:
                    made = {"paper": paper, "table": str(key), "studies": studies, "experiments": experiments}
                    self.tables[f"{paper}_{key}"] = {**table, **made, "grids": grids}

    def _at_budget(self, entry: Mapping[str, Any]) -> dict[str, Any] | None:
        """An entry with its overrides applied. `ci` runs only what names it, and shrinks like `quick`."""
        overrides = entry.get("budgets", {})
        if self.budget == "ci" and "ci" not in overrides:
            return None
        resolved = {key: value for key, value in entry.items() if key != "budgets"}
        for budget in ("quick", "ci") if self.budget == "ci" else (self.budget,):
            for key, value in overrides.get(budget, {}).items():
                resolved[key] = (
                    {**resolved.get(key, {}), **value} if key in ("settings", "options") else value
                )
        return resolved

    def add_study(self, name: str, study: Mapping[str, Any]) -> None:
        if name in self.studies:
            raise ValueError(f"Two studies are called {name!r}.")
        kept = [method for method in study["methods"] if method not in study.get("without", [])]
        if unknown := [method for method in kept if method not in self.methods]:
            raise ValueError(f"Study {name!r} names the unknown method {unknown[0]!r}.")
        self.studies[name] = {
            **study,
            "cases": [case for entry in study["cases"] for case in self._cases(entry, study)],
            "methods": {method: study["methods"][method] or {} for method in kept},
            "seeds": {
                role: study[f"{role}_seeds"][: self.limits.get(f"{role}_seeds")]
                for role in ("validation", "test")
            },
        }

    def _cases(self, entry: Mapping[str, Any], study: Mapping[str, Any]) -> list[dict[str, Any]]:
        dataset = entry["dataset"]
        if (
            dataset not in GENERATORS
            and dataset not in catalogue()
            and dataset not in self.config["datasets"]
        ):
            raise ValueError(f"There is no data set {dataset!r}; `metrifold list` shows them.")
        sizes = [size for size in (entry.get("size", study.get("size")), self.limits.get("size")) if size]
        cases = []
        for values in expand({key: value for key, value in entry.items() if key not in _NOT_SETTINGS}):
            setting = ";".join(f"{key}={value}" for key, value in values.items())
            name = entry.get("name", dataset)
            cases.append(
                {
                    "key": f"{name} {setting}".strip(),
                    "name": name,
                    "dataset": dataset,
                    "setting": setting,
                    "size": min(sizes, default=None),
                    "halves": entry.get("halves", False),
                    "metrics": entry.get("metrics", study["metrics"]),
                    "needs_gpu": entry.get("needs_gpu", []),
                    "options": {**study.get("options", {}), **entry.get("options", {}), **values},
                }
            )
        return cases

    def task(self, study: str) -> Task:
        return TASKS[self.studies[study]["task"]]

    def output_kind(self, study: str, method: str) -> str | None:
        """What the method yields in this study, or None if it doesn't suit it."""
        task, offered = self.task(study), self.methods[method]
        if offered.get("takes", "points") != task.gives:
            return None
        return next((kind for kind in task.takes if kind in offered), None)

    def running(self, study: str) -> list[str]:
        """The study's methods that this run computes."""
        return [
            method
            for method in self.studies[study]["methods"]
            if not self.only or self.name(method) in self.only
        ]

    def name(self, method: str) -> str:
        """The name in the tables; a user's may not be fit for a path."""
        return self.methods[method].get("name", method)

    def real_data(self, study: str) -> list[str]:
        datasets = dict.fromkeys(case["dataset"] for case in self.studies[study]["cases"])
        return [name for name in datasets if name in catalogue()]
