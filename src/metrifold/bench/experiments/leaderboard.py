"""Mean ranks of every method on four tasks, with bootstrap intervals over the data sets."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from metrifold.bench.contracts import Context, Estimate, Findings
from metrifold.bench.model.metric import AT_DEFAULTS, SECONDS

TASKS = {
    "pearson_2d": "geodesics",
    "trustworthiness": "neighbourhoods",
    "continuity": "neighbourhoods",
    "medoid_ami": "clusters",
    "time_detour": "time courses",
}
_RESAMPLES = 2000
_NEAR = 0.002  # of a score: closer methods share a part of their ranks


def steady_ranks(scores: np.ndarray) -> np.ndarray:
    """Ranks within each row, lowest first. They move little when a score does, so a near tie can't flip them."""
    capped = np.minimum(scores, np.finfo(np.float32).max)  # two failures tie
    leads = (capped[:, :, None] - capped[:, None]) / _NEAR
    return 0.5 + ((1 + leads.clip(-1, 1)) / 2).sum(axis=2)


def task_ranks(cells: pd.DataFrame, higher_is_better: Mapping[str, bool | None]) -> dict[str, pd.DataFrame]:
    """Per task, a data set × method table of ranks. A failed cell ranks last.

    A data set counts only if every method ran on it, so that all ranks have the same range.
    """
    methods, ranks = list(dict.fromkeys(cells["method"])), {}
    for name in TASKS:
        own = cells[(cells["metric"] == name) & (cells["mean"].notna() | (cells["verdict"] == "failed"))]
        signed = (own["mean"].astype(float) * (-1 if higher_is_better.get(name) else 1)).fillna(np.inf)
        table = own.assign(score=signed).pivot(index=["dataset", "setting"], columns="method", values="score")
        if len(table := table.reindex(columns=methods).dropna()):
            ranks[name] = pd.DataFrame(steady_ranks(table.to_numpy()), table.index, methods)
    tasks = dict.fromkeys(TASKS[name] for name in ranks)
    return {
        task: pd.concat(ranks[name] for name in ranks if TASKS[name] == task).groupby(level=[0, 1]).mean()
        for task in tasks
    }


def _resampled_ranks(
    cells: pd.DataFrame, higher_is_better: Mapping[str, bool | None]
) -> dict[str, pd.DataFrame]:
    """For "overall" and each task, a column per method: its mean rank, and below that its bootstrap draws."""
    generator, ranks = np.random.default_rng(0), task_ranks(cells, higher_is_better)
    methods = list(dict.fromkeys(cells["method"]))
    cases = pd.concat(ranks.values()).index.unique()
    # One weight per data set serves all tasks, since they share data sets (the Bayesian bootstrap).
    weights = pd.DataFrame(
        np.c_[np.ones(len(cases)), generator.standard_exponential((len(cases), _RESAMPLES))], cases
    )
    draws = {
        task: (weights.loc[table.index] / weights.loc[table.index].sum()).to_numpy().T @ table.to_numpy()
        for task, table in ranks.items()
    }
    draws = {"overall": np.mean(list(draws.values()), axis=0), **draws}
    return {task: pd.DataFrame(each, columns=methods) for task, each in draws.items()}


def _summary(draws: Mapping[str, pd.DataFrame]) -> np.ndarray:
    """Task × (mean, low, high) × method."""
    tables = (each.to_numpy() for each in draws.values())
    return np.array([[each[0], *np.quantile(each[1:], [0.025, 0.975], axis=0)] for each in tables])


def _measure(findings: Findings, table: str, draws: Mapping[str, pd.DataFrame], seconds: pd.Series) -> None:
    summary, methods = _summary(draws), draws["overall"].columns
    for index in np.argsort(summary[0, 0], kind="stable"):
        method = methods[index]
        for task, (mean, low, high) in zip(draws, summary[:, :, index], strict=True):
            findings.measure(table, "all", task, method, mean_rank=mean, rank_low=low, rank_high=high)
        if method in seconds:
            findings.measure(table, "all", "overall", method, seconds=seconds[method])


def _seconds(cells: pd.DataFrame) -> pd.Series:
    """Each method's geometric mean over the data sets."""
    times = cells[(cells["metric"] == SECONDS) & cells["mean"].notna()]
    return np.exp(np.log(times["mean"].astype(float) + 1e-4).groupby(times["method"]).mean())


def run(context: Context) -> Findings:
    """The tuned methods' ranks, and those of the same methods at their defaults."""
    findings = Findings()
    cells = pd.DataFrame(map(vars, context.cells))
    untuned = cells["setting"].str.startswith(AT_DEFAULTS)
    methods = list(dict.fromkeys(cells["method"]))
    findings.arrays = {"methods": np.array([context.labels.get(name, name) for name in methods])}
    for table, own in (("ranks", cells[~untuned]), ("defaults", cells[untuned])):
        if own.empty:
            continue
        draws, seconds = _resampled_ranks(own, context.higher_is_better), _seconds(own)
        _measure(findings, table, draws, seconds)
        findings.arrays |= {
            table: _summary({task: each.reindex(columns=methods) for task, each in draws.items()}),
            f"{table}_tasks": np.array(list(draws)),
            f"{table}_seconds": seconds.reindex(methods).to_numpy(),
        }
    return findings


def run_crossings(context: Context) -> Findings:
    """Near-twins are ranked apart, so that a crowd of them can't push a distinct method down."""
    findings = Findings()
    cells = pd.DataFrame(map(vars, context.cells))
    draws = _resampled_ranks(cells, context.higher_is_better)
    _measure(findings, "crossings", draws, _seconds(cells))
    overall = draws["overall"]
    papers = [name for name in overall if name in context.settings["papers"]]
    crosses = [name for name in overall if name not in (*papers, *context.settings["twins"])]
    if papers and crosses:
        best = overall.loc[0, crosses].idxmin()
        leads = (overall[papers].min(axis=1) - overall[best]).to_numpy()
        findings.claim(
            "A crossing of the parts beats all five papers' methods",
            f"lead of {best} in overall mean rank",
            Estimate(float(leads[0]), *map(float, np.quantile(leads[1:], [0.025, 0.975]))),
            above=0,
            origin="ours",
        )
    return findings
