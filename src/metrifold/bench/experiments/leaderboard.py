"""Mean ranks of every method on four tasks, with bootstrap intervals over the data sets."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from metrifold.bench.contracts import Context, Estimate, Findings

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


def run(context: Context) -> Findings:
    """Distinct methods are ranked among themselves, so that a crowd of near-twins can't push one of them down."""
    findings, settings = Findings(), context.settings
    cells = pd.DataFrame(map(vars, context.cells))
    methods = list(dict.fromkeys(cells["method"]))
    papers = [name for name in settings["papers"] if name in methods]
    crosses = [
        name
        for name in methods
        if name.split("_")[0] in settings["crossed"] and "_" in name and name not in [*papers, "heat_phate"]
    ]
    variants = [*crosses, *settings.get("twins", ())]
    times = cells[(cells["metric"] == "seconds") & cells["mean"].notna()]
    seconds = np.exp(np.log(times["mean"].astype(float) + 1e-4).groupby(times["method"]).mean())

    distinct = _resampled_ranks(cells[~cells["method"].isin(variants)], context.higher_is_better)
    _measure(findings, "ranks", distinct, seconds)
    ranked = list(distinct["overall"].columns)
    findings.arrays = {
        "ranks": _summary(distinct),
        "tasks": np.array(list(distinct)),
        "methods": np.array(ranked),
        "seconds": seconds.reindex(ranked).to_numpy(),
    }
    if papers and crosses:
        crossed = _resampled_ranks(
            cells[cells["method"].isin([*papers, *variants])], context.higher_is_better
        )
        _measure(findings, "crossings", crossed, seconds)
        overall = crossed["overall"]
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
