"""Claims that the papers draw from their tables, computed from our cells of those tables."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from metrifold.bench.contracts import Cell, Context, Findings
from metrifold.bench.judging.verdicts import matches


def win_share(
    cells: list[Cell], method: str, rivals: list[str], higher_is_better: Mapping[str, bool | None]
) -> float | None:
    """The share of (data set, setting, metric) contests in which `method` beats every rival that ran."""
    contests: dict[tuple[str, ...], dict[str, float]] = defaultdict(dict)
    for cell in cells:
        if cell.mean is not None:
            sign = 1 if higher_is_better.get(cell.metric) else -1
            contests[cell.dataset, cell.setting, cell.metric][cell.method] = sign * cell.mean
    wins = [
        scores[method] > max(others)
        for scores in contests.values()
        if method in scores and (others := [scores[rival] for rival in rivals if rival in scores])
    ]
    return float(np.mean(wins)) if wins else None


def run(context: Context) -> Findings:
    findings = Findings()
    for entry in context.settings["claims"]:
        cells = [cell for cell in context.cells if matches(cell, entry["where"])]
        share = win_share(cells, entry["method"], entry["rivals"], context.higher_is_better)
        if share is not None:
            measure = f"share of contests in which {entry['method']} beats {', '.join(entry['rivals'])}"
            findings.claim(
                entry["claim"],
                measure,
                share,
                above=entry.get("above", 0.5),
                origin=entry.get("origin", ""),
                source=entry.get("source", ""),
            )
    return findings
