"""The inputs and the specification of each job of a study."""

import json
from pathlib import Path
from typing import Any

from metrifold.bench.availability import rerun_token
from metrifold.bench.fingerprint import fingerprint
from metrifold.bench.metrics import metric
from metrifold.bench.plan import Plan, expand
from metrifold.bench.tuned import read_tuned
from metrifold.datasets.catalogue import GENERATORS, catalogue, sources

STAGES = {"dissimilarity": "dissimilarities", "embedding": "embeddings", "links": "links"}
_LAYOUT = "metrifold.bench.methods.layout:lay_out"
_OWN_DATA = "metrifold.bench.own_data:read_own_data"


def job(call: str, *code: str, **spec: Any) -> str:
    """A job's specification. `code` lists what it runs besides `call`, which it finds only by name."""
    call = f"metrifold.bench.{call}"
    return json.dumps({"call": call, "code": fingerprint(call, *code), **spec})


def data_code(name: str) -> list[str]:
    return [GENERATORS[name]] if name in GENERATORS else [reader for reader, _ in sources(name)]


class StudyJobs:
    """`home` is the folder that holds the shipped `config/`."""

    def __init__(self, plan: Plan, home: Path) -> None:
        self.plan, self.home = plan, home
        self.work = f"results/{plan.budget}/work"

    def _task(self, study: str, function: str) -> str:
        return f"metrifold.bench.tasks.{self.plan.task(study).module}:{function}"

    def status_files(self, datasets: list[str]) -> list[str]:
        return [f"{self.work}/data/{name}.json" for name in datasets]

    def fetch(self, dataset: str) -> str:
        token = rerun_token(dataset, Path(self.status_files([dataset])[0]))
        files = [file.sha256 for _, files in sources(dataset) for file in files]
        return job("availability:write_status", dataset=dataset, token=token, files=files)

    def own_datasets(self, study: str) -> dict[str, Any]:
        used = {case["dataset"] for case in self.plan.studies[study]["cases"]}
        return {name: entry for name, entry in self.plan.config["datasets"].items() if name in used}

    def samples(self, study: str) -> str:
        entry, own = self.plan.studies[study], self.own_datasets(study)
        kept = ("key", "dataset", "size", "halves", "options")
        cases = [{key: case[key] for key in kept} for case in entry["cases"]]
        names = {case["dataset"] for case in cases} & {*GENERATORS, *catalogue()}
        code = [symbol for name in sorted(names) for symbol in data_code(name)] + ([_OWN_DATA] if own else [])
        prepare = self._task(study, "prepare")
        return job(
            "samples:write_samples",
            prepare,
            *code,
            prepare=prepare,
            cases=cases,
            seeds=entry["seeds"],
            datasets=own,
            reader=_OWN_DATA,
        )

    def search_space(self, study: str, method: str) -> dict[str, Any]:
        entry = self.plan.studies[study]
        return {
            "grid": entry["methods"][method],
            "trials": entry.get("trials"),
            "select_by": entry.get("select_by"),
        }

    def _targets(self, study: str, case: dict[str, Any]) -> list[str]:
        """The metrics that each get a winner. The others are reported at the first one's."""
        select_by = self.plan.studies[study].get("select_by")
        ranked = [name for name in case["metrics"] if metric(name).higher_is_better is not None]
        return [select_by] if select_by else ranked

    def _tuned_file(self, study: str) -> Path:
        own = Path("config", "tuned", f"{study}.yaml")
        return own if own.exists() else self.home / own

    def known_winners(self, study: str, method: str) -> dict[str, Any]:
        """Winners that need no search: a grid's only setting, or those stored for this very grid."""
        space, cases = self.search_space(study, method), self.plan.studies[study]["cases"]
        if len(grid := expand(space["grid"])) == 1:
            return {case["key"]: {self._targets(study, case)[0]: {"setting": grid[0]}} for case in cases}
        stored = read_tuned(self._tuned_file(study)).get(method, {})
        if self.plan.budget == "search" or any(stored.get(key) != value for key, value in space.items()):
            return {}
        found = {
            case["key"]: (stored["winners"].get(case["key"], {}), self._targets(study, case))
            for case in cases
        }
        return {
            key: {target: {"setting": winners[target]["setting"]} for target in targets}
            for key, (winners, targets) in found.items()
            if all(target in winners for target in targets)
        }

    def _unsearched(self, study: str, method: str) -> list[dict[str, Any]]:
        known = self.known_winners(study, method)
        return [case for case in self.plan.studies[study]["cases"] if case["key"] not in known]

    def stage(self, study: str) -> str:
        return STAGES[self.plan.task(study).takes[0]]

    def _method(self, study: str, name: str) -> tuple[dict[str, Any], list[str]]:
        method, kind = self.plan.methods[name], self.plan.output_kind(study, name)
        if kind is None:
            raise ValueError(f"Method {name!r} yields nothing that study {study!r} can score.")
        layout = _LAYOUT if STAGES[kind] != self.stage(study) else None
        function = f"metrifold.bench.methods.{method[kind]}"
        spec = {"name": self.plan.name(name), "function": function, "arguments": method.get("arguments", {})}
        return {**spec, "yields": kind, "layout": layout}, [function, *filter(None, [layout])]

    def _cases(self, cases: list[dict[str, Any]], method: str, *keys: str) -> list[dict[str, Any]]:
        spared = not self.plan.config["force_heavy"]
        return [
            {**{key: case[key] for key in keys}, "heavy": spared and method in case["needs_gpu"]}
            for case in cases
        ]

    def method_inputs(self, stage: str, study: str, method: str) -> list[str]:
        selection = [] if stage == "trials" else [f"{self.work}/selected/{study}/{method}.json"]
        return [f"{self.work}/samples/{study}", *selection, *self.plan.methods[method].get("files", [])]

    def method(self, stage: str, study: str, name: str) -> str:
        entry = self.plan.studies[study]
        method, code = self._method(study, name)
        if stage == "trials":
            scorer = self._task(study, "scorer")
            return job(
                "search:write_trials",
                scorer,
                *code,
                method=method,
                scorer=scorer,
                cases=self._cases(self._unsearched(study, name), name, "key", "metrics"),
                seeds=entry["seeds"]["validation"],
                **self.search_space(study, name),
            )
        return job(
            "outputs:write_outputs",
            *code,
            method=method,
            cases=self._cases(entry["cases"], name, "key"),
            seeds=entry["seeds"]["test"],
            dtype="float32" if stage == "dissimilarities" else "float64",
        )

    def selection_inputs(self, study: str, method: str) -> list[str]:
        return [f"{self.work}/trials/{study}/{method}"] if self._unsearched(study, method) else []

    def selection(self, study: str, method: str) -> str:
        targets = {case["key"]: self._targets(study, case) for case in self._unsearched(study, method)}
        return job("selection:write_selection", known=self.known_winners(study, method), targets=targets)

    def score_inputs(self, study: str, method: str) -> list[str]:
        return [f"{self.work}/samples/{study}", f"{self.work}/{self.stage(study)}/{study}/{method}"]

    def scores(self, study: str, method: str) -> str:
        scorer = self._task(study, "scorer")
        cases = [
            {key: case[key] for key in ("key", "name", "setting", "metrics")}
            for case in self.plan.studies[study]["cases"]
        ]
        return job("scoring:write_scores", scorer, scorer=scorer, method=self.plan.name(method), cases=cases)

    def searched_methods(self, study: str) -> list[str]:
        return [method for method in self.plan.running(study) if self._unsearched(study, method)]

    def tuning_inputs(self, study: str) -> list[str]:
        return [f"{self.work}/selected/{study}/{method}.json" for method in self.searched_methods(study)]

    def tuning(self, study: str) -> str:
        seeds = self.plan.studies[study]["seeds"]["validation"]
        searches = {
            name: {**self.search_space(study, name), "seeds": seeds} for name in self.searched_methods(study)
        }
        target = f"config/tuned/{study}.yaml"
        return job("tuned:write_tuned", searches=searches, target=target, shipped=str(self.home / target))
