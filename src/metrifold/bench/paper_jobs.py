"""The inputs and the specification of each experiment, figure, table and summary."""

from pathlib import Path
from typing import Any

from metrifold.bench.plan import FULL_SIZE, candidates, expand
from metrifold.bench.study_jobs import StudyJobs, data_code, job


class PaperJobs:
    def __init__(self, studies: StudyJobs) -> None:
        self.studies, self.plan, self.home = studies, studies.plan, studies.home
        self.results, self.work = f"results/{self.plan.budget}", studies.work
        self.only = bool(self.plan.config["only"])

    def _runs(self, experiment: str) -> bool:
        """With `only`, just the experiments that rank methods run; the rest have no place for a new one."""
        return not self.only or bool(self.plan.experiments[experiment]["tables"])

    def experiment_inputs(self, name: str) -> list[str]:
        entry = self.plan.experiments[name]
        tables = [
            f"{self.results}/tables/{table}.csv" for table in entry["tables"] if table in self.plan.tables
        ]
        return [*self.studies.status_files(entry["data"]), *tables]

    def experiment(self, name: str) -> str:
        entry = self.plan.experiments[name]
        run = f"metrifold.bench.experiments.{entry['run']}"
        return job(
            "findings:write_findings",
            run,
            *(symbol for dataset in entry["data"] for symbol in data_code(dataset)),
            run=run,
            claims=f"{self.results}/claims/{name}.csv",
            fills=[table["table"] for table in self.plan.tables.values() if name in table["experiments"]],
            **{key: entry[key] for key in ("paper", "title", "settings")},
        )

    def figures(self, name: str) -> str:
        entry = self.plan.experiments[name]
        draw = f"metrifold.bench.figures.{entry.get('draw', 'panels:draw')}"
        return job("findings:write_figures", draw, draw=draw, paper=entry["paper"], figures=entry["figures"])

    def _comparisons(self, name: str) -> dict[str, str | None]:
        """The table's published values, and the reference that supplies what `only` leaves out."""
        table = self.plan.tables[name]
        published = self.home / "config" / "published" / f"{table['paper']}.csv"
        reference = self.home / "results" / "reference" / self.plan.budget / "scores.csv"
        reused = self.only and not any(map(self._runs, table["experiments"]))
        if reused and not reference.is_file():
            raise ValueError(f"`only` needs {reference}, the reference to take the other methods from.")
        return {
            "published": str(published) if published.is_file() else None,
            "reuse": str(reference) if reused else None,
        }

    def table_inputs(self, name: str) -> list[str]:
        table = self.plan.tables[name]
        scores = [
            f"{self.work}/scores/{study}/{method}.json"
            for study in table["studies"]
            for method in self.plan.running(study)
        ]
        findings = [
            f"{self.work}/experiments/{each}.json" for each in table["experiments"] if self._runs(each)
        ]
        return [*scores, *findings, *filter(None, self._comparisons(name).values())]

    def _grid_rows(self, studies: list[str]) -> list[dict[str, Any]]:
        """A table of hyper-parameters: how many settings each method may try, and which."""
        return [
            {
                "dataset": study,
                "setting": "; ".join(
                    f"{key} {', '.join(map(str, values))}" for key, values in candidates(grid).items()
                ),
                "method": self.plan.name(method),
                "metric": "settings",
                "values": [len(expand(grid))],
            }
            for study in studies
            for method, grid in self.plan.studies[study]["methods"].items()
            if grid and "user" not in self.plan.methods[method]
        ]

    def _protocol(self, study: str) -> str:
        entry = self.plan.studies[study]
        seeds = {role: ", ".join(map(str, values)) for role, values in entry["seeds"].items()}
        parts = [f"test seeds {seeds['test']}"]
        if any(len(expand(grid)) > 1 for grid in entry["methods"].values()):
            parts += [f"validation seeds {', '.join(map(str, entry['validation_seeds']))}"]
            parts += [f"settings chosen by {entry.get('select_by', 'each metric separately')}"]
        parts += [f"at most {entry['trials']} settings a method"] if "trials" in entry else []
        parts += (
            [f"{steps} training steps a fit"] if (steps := entry.get("options", {}).get("n_steps")) else []
        )
        return f"Study {study}: {'; '.join(parts)}."

    def table(self, name: str) -> str:
        table, plan = self.plan.tables[name], self.plan
        present = list(
            dict.fromkeys(method for study in table["studies"] for method in plan.studies[study]["methods"])
        )
        shown = present if table["studies"] else list(plan.methods)
        return job(
            "tables:write_table",
            **{key: table[key] for key in ("paper", "table", "title")},
            **self._comparisons(name),
            budget=plan.budget,
            full_size=plan.budget in FULL_SIZE,
            relative_to=table.get("relative_to"),
            where=table.get("where", {}),
            columns=table.get("columns", ["metric"]),
            remarks=table.get("remarks", []),
            notes=[*table.get("notes", []), *map(self._protocol, table["studies"])],
            given=self._grid_rows(table["grids"]),
            labels={plan.name(method): plan.methods[method]["label"] for method in shown},
            controls=[plan.name(method) for method in shown if plan.methods[method].get("control")],
            fresh=sorted({plan.name(method) for study in table["studies"] for method in plan.running(study)}),
        )

    def files(self, paper: str | None, kind: str) -> list[str]:
        """One paper's (or every paper's) "tables", "claims" or "figures"."""
        entries = self.plan.tables if kind == "tables" else self.plan.experiments
        names = [name for name, entry in entries.items() if paper in (None, entry["paper"])]
        if kind == "figures":
            return [
                f"{self.results}/figures/{name}"
                for name in names
                if self._runs(name) and "figures" in entries[name]
            ]
        return [f"{self.results}/{kind}/{name}.csv" for name in names if kind == "tables" or self._runs(name)]

    def summary_inputs(self, scope: str) -> list[str]:
        paper = None if scope == "all" else scope
        whole = [f"{self.results}/scores.csv", self.report_file] if paper is None else []
        return [
            *(file for kind in ("tables", "claims", "figures") for file in self.files(paper, kind)),
            *whole,
        ]

    @property
    def report_file(self) -> str:
        return f"{self.results}/report/index.html"

    def summary(self, scope: str) -> str:
        closing = f"Report: {self.report_file}" if scope == "all" else f"Tables and figures: {self.results}/"
        return job("summary:summarise", closing=closing)

    def report(self) -> str:
        titles = {paper: content["title"] for paper, content in self.plan.config["papers"].items()}
        return job("report.build:write_report", budget=self.plan.budget, titles=titles)

    def report_inputs(self) -> list[str]:
        assets = sorted(str(path) for path in (Path(__file__).parent / "report").glob("report.*"))
        return [
            f"{self.results}/scores.csv",
            *self.files(None, "tables"),
            *self.files(None, "figures"),
            *assets,
        ]

    def target(self, scope: str) -> list[str]:
        """What `all` or a paper's name asks for."""
        if self.plan.budget != "search":
            return [f"{self.results}/summaries/{scope}.txt"]
        studies = [name for name, study in self.plan.studies.items() if scope in ("all", study["paper"])]
        return [f"{self.results}/tuned/{name}.txt" for name in studies if self.studies.searched_methods(name)]
