"""Comparing our cells with the published ones. This is the only use of published values."""

import math
from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import Any

from metrifold.bench.cells import Cell
from metrifold.bench.metrics import allowance, metric
from metrifold.bench.plan import candidates


def verdict(cell: Cell) -> str:
    """A gap within the metric's tolerance, or within two standard errors, counts as reproduced."""
    assert cell.mean is not None and cell.published is not None
    rules, gap = metric(cell.metric), cell.mean - cell.published
    if rules.higher_is_better is None:
        return "not comparable"
    error = math.hypot(cell.std or 0, cell.published_std or 0) / math.sqrt(cell.n)
    if abs(gap) <= max(allowance(rules.agreement, cell.published), 2 * error):
        return "reproduced"
    return "better" if (gap > 0) == rules.higher_is_better else "worse"


def matches(cell: Cell, where: Mapping[str, Any]) -> bool:
    """Whether each named column has the given value, or one of the listed ones."""
    return all(getattr(cell, key) in values for key, values in candidates(where).items())


def apply_remarks(cell: Cell, remarks: list[dict[str, Any]]) -> None:
    """Give a measured cell the configured reason for its verdict."""
    for remark in remarks:
        if matches(cell, remark["where"]) and cell.verdict not in ("no data", "failed"):
            cell.add_note(remark["note"])
            if remark.get("comparable") is False and cell.verdict in ("reproduced", "better", "worse"):
                cell.verdict = "not comparable"


def flag_controls(cells: list[Cell], controls: Collection[str]) -> list[str]:
    """Note each control that beats at least half of the real methods, and say on which metrics."""
    contests, flagged = defaultdict(list), defaultdict(set)
    for cell in cells:
        if cell.mean is not None and metric(cell.metric).higher_is_better is not None:
            contests[cell.dataset, cell.setting, cell.metric].append(cell)
    for contest in contests.values():
        sign = 1 if metric(contest[0].metric).higher_is_better else -1
        rivals = [sign * cell.mean for cell in contest if cell.method not in controls]  # type: ignore[operator]
        for cell in contest:
            beaten = sum(sign * cell.mean > rival for rival in rivals)  # type: ignore[operator]
            if cell.method in controls and beaten and 2 * beaten >= len(rivals):
                cell.add_note(f"this control beats {beaten} of {len(rivals)} methods")
                flagged[cell.method, cell.metric].add(cell.dataset)
    return [
        f"Flag: the control {method} beats half of the methods or more on {name} ({', '.join(sorted(datasets))})."
        for (method, name), datasets in flagged.items()
    ]
