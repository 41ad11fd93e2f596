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
            ranks[name] = table.rank(axis=1)
    tasks = dict.fromkeys(TASKS[name] for name in ranks)
    return {
        task: pd.concat(ranks[name] for name in ranks if TASKS[name] == task).groupby(level=[0, 1]).mean()
        for task in tasks
    }


def run(context: Context) -> Findings:
    findings, generator = Findings(), np.random.default_rng(0)
    cells = pd.DataFrame(map(vars, context.cells))
    ranks = task_ranks(cells, context.higher_is_better)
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
    summary = np.array([[each[0], *np.quantile(each[1:], [0.025, 0.975], axis=0)] for each in draws.values()])
    times = cells[(cells["metric"] == "seconds") & cells["mean"].notna()]
    seconds = (
        np.exp(np.log(times["mean"].astype(float) + 1e-4).groupby(times["method"]).mean())
        .reindex(methods)
        .to_numpy()
    )
    for index in np.argsort(summary[0, 0], kind="stable"):
        for task, (mean, low, high) in zip(draws, summary[:, :, index], strict=True):
            findings.measure(
                "ranks", "all", task, methods[index], mean_rank=mean, rank_low=low, rank_high=high
            )
        if np.isfinite(seconds[index]):
            findings.measure("ranks", "all", "overall", methods[index], seconds=seconds[index])
    findings.arrays = {
        "ranks": summary,
        "tasks": np.array(list(draws)),
        "methods": np.array(methods),
        "seconds": seconds,
    }
    overall = dict(zip(methods, summary[0, 0], strict=True))
    papers = [name for name in context.settings["papers"] if name in overall]
    crosses = [
        name
        for name in methods
        if name.split("_")[0] in context.settings["crossed"]
        and "_" in name
        and name not in [*papers, "heat_phate"]
    ]
    if papers and crosses:
        best = min(crosses, key=overall.__getitem__)
        resampled = dict(zip(methods, draws["overall"].T, strict=True))
        leads = np.min([resampled[name] for name in papers], axis=0) - resampled[best]
        findings.claim(
            "A crossing of the parts beats all five papers' methods",
            f"lead of {best} in overall mean rank",
            Estimate(float(leads[0]), *map(float, np.quantile(leads[1:], [0.025, 0.975]))),
            above=0,
            origin="ours",
        )
    return findings
