"""Adding a user's methods and data sets to a plan. See docs/extending.md."""

import importlib.util
import re
import string
import zlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from metrifold.bench.plan import Plan
from metrifold.datasets.catalogue import GENERATORS, catalogue

_PLACEHOLDERS = {
    "input",
    "output",
    "seed",
    "n_components",
    "n_nodes",
    "queries",
    "validation",
    "files",
    "python",
}
_METRICS_OF_COLUMN = {"truth": ["pearson_2d"], "labels": ["medoid_ami"], "time": ["time_detour"]}


def slug(name: str) -> str:
    """A name that is safe in paths and wildcards, whatever the user wrote."""
    if re.fullmatch(r"[A-Za-z0-9][\w-]*", name, re.ASCII):
        return name
    return f"x{re.sub(r'[^A-Za-z0-9]+', '_', name)[:30]}-{zlib.crc32(name.encode()):08x}"


def _add_method(plan: Plan, name: str, yields: str, grid: Mapping[str, Any], **entry: Any) -> str:
    key = slug(name)
    if key in plan.methods:
        raise ValueError(f"There is already a method called {name!r}.")
    plan.methods[key] = {"name": name, "label": name, "user": True, yields: entry.pop("function"), **entry}
    for study in plan.studies:
        if plan.output_kind(study, key) and plan.studies[study].get("open", True):
            plan.studies[study]["methods"][key] = dict(grid)
    return key


def add_command(
    plan: Plan,
    name: str,
    *,
    yields: str,
    command: str,
    grid: Mapping[str, Any],
    takes: str | None,
    files: Sequence[Path],
    format: str,
    gpu: bool,
) -> str:
    """Add a program to every study that it suits, and return its key."""
    takes = takes or ("graph" if yields == "links" else "points")
    allowed = {"points": ("dissimilarity", "embedding"), "graph": ("embedding", "links")}
    if yields not in allowed.get(takes, ()):
        raise ValueError(
            f"Method {name!r}: what takes {takes!r} can't yield {yields!r}. Possible: {allowed}."
        )
    if format not in ("csv", "npy"):
        raise ValueError(f"Method {name!r}: format must be 'csv' or 'npy'; got {format!r}.")
    used = {field for _, field, _, _ in string.Formatter().parse(command) if field is not None}
    if unknown := used - _PLACEHOLDERS - set(grid):
        raise ValueError(
            f"Method {name!r}: its command has the unknown placeholder {{{min(unknown)}}}. Double a literal brace."
        )
    paths = [str(path) for path in files]
    arguments = {
        "command": command,
        "files": paths,
        "yields": yields,
        "format": format,
        "timeout": plan.config["timeout"],
    }
    return _add_method(
        plan,
        name,
        yields,
        grid,
        function="commands:run_command",
        takes=takes,
        files=paths,
        gpu=gpu,
        arguments=arguments,
    )


def add_estimators(plan: Plan) -> None:
    for name, entry in plan.config["estimators"].items():
        arguments = {"estimator": entry["class"], "timeout": plan.config["timeout"]}
        # A module of the user's own is an input, so that editing it reruns its jobs.
        module = entry["class"].replace(":", ".").rpartition(".")[0]
        source = Path(*module.split(".")).with_suffix(".py")
        if (
            not source.is_file()
            and not Path(module.split(".")[0]).is_dir()
            and not importlib.util.find_spec(module.split(".")[0])
        ):
            raise ValueError(
                f"Estimator {name!r}: there is no module {module!r} here or among the installed packages."
            )
        files = [str(source)] if source.is_file() else []
        grid = entry.get("grid", {})
        _add_method(
            plan,
            name,
            "embedding",
            grid,
            function="estimators:run_estimator",
            files=files,
            gpu=entry.get("gpu", False),
            arguments=arguments,
        )


def add_datasets(plan: Plan) -> None:
    """Each data set gets a copy of the leaderboard's study, or of link prediction's for an edge list."""
    for name, entry in plan.config["datasets"].items():
        if name in GENERATORS or name in catalogue():
            raise ValueError(f"There is already a data set called {name!r}.")
        if not Path(entry["path"]).is_file():
            raise ValueError(f"Data set {name!r}: there is no file {entry['path']}.")
        case: dict[str, Any] = {"dataset": name}
        if entry.get("kind") == "edges":
            paper, template, table = "finsler", "links", "finsler_2"
        else:
            paper, template, table = "leaderboard", "leaderboard", "leaderboard_scores"
            optional = [
                metric
                for column, metrics in _METRICS_OF_COLUMN.items()
                if column in entry
                for metric in metrics
            ]
            case |= {
                "metrics": ["trustworthiness", "continuity", *optional, "seconds"],
                "size": entry.get("size", 2000),
            }
        if template in plan.studies:
            study = f"own-{slug(name)}"
            plan.add_study(study, {**plan.studies[template], "paper": paper, "cases": [case]})
            plan.tables[table]["studies"].append(study)


def check_only(plan: Plan) -> None:
    known = {plan.name(method) for method in plan.methods}
    if unknown := [name for name in plan.only if name not in known]:
        raise ValueError(f"only={unknown[0]!r} names no method. Known: {', '.join(sorted(known))}.")
