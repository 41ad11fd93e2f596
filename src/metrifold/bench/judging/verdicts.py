"""Comparing our cells with the published ones, and our controls with the methods."""

import math
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from metrifold.bench.contracts import Cell
from metrifold.bench.model.grids import candidates
from metrifold.bench.model.metric import Standard, merit
from metrifold.bench.model.paper import Remark, Where

COMPARED = ("reproduced", "better", "worse")


def verdict(cell: Cell, standard: Standard | None) -> str:
    """A gap within the metric's tolerance, or within two standard errors, counts as reproduced.

    Our spread counts only up to the published one, or an erratic method would reproduce anything.
    """
    assert cell.mean is not None and cell.published is not None
    if standard is None or standard.higher_is_better is None:
        return "not comparable"
    gap = cell.mean - cell.published
    theirs = cell.published_std or 0
    error = math.hypot(min(cell.std or 0, theirs), theirs) / math.sqrt(cell.n)
    if abs(gap) <= max(standard.agreement.around(cell.published), 2 * error):
        return "reproduced"
    return "better" if (gap > 0) == standard.higher_is_better else "worse"


def matches(cell: Cell, where: Where) -> bool:
    """Whether each named column has the given value, or one of the listed ones."""
    return all(getattr(cell, key) in values for key, values in candidates(where).items())


def with_remarks(cell: Cell, remarks: Sequence[Remark]) -> Cell:
    """Give a measured cell the configured reasons for its verdict."""
    for remark in remarks:
        if not matches(cell, remark.where) or cell.verdict in ("no data", "failed"):
            continue
        if remark.note not in cell.note:
            cell = replace(cell, note=f"{cell.note}; {remark.note}" if cell.note else remark.note)
        if not remark.comparable and cell.verdict in COMPARED:
            cell = replace(cell, verdict="not comparable")
    return cell


def flag_controls(
    cells: Sequence[Cell], controls: Collection[str], standards: Mapping[str, Standard]
) -> list[Cell]:
    """The cells, with `beats` set on each control that beats at least half of the real methods."""
    contests = defaultdict(list)
    for cell in cells:
        if (
            cell.method not in controls
            and (value := merit(cell.mean, standards.get(cell.metric))) is not None
        ):
            contests[cell.dataset, cell.setting, cell.metric].append(value)

    def flagged(cell: Cell) -> Cell:
        if cell.method not in controls or (own := merit(cell.mean, standards.get(cell.metric))) is None:
            return cell
        rivals = contests[cell.dataset, cell.setting, cell.metric]
        beaten = sum(own > rival for rival in rivals)
        return replace(cell, beats=(beaten, len(rivals))) if beaten and 2 * beaten >= len(rivals) else cell

    return [flagged(cell) for cell in cells]


def control_warnings(cells: Sequence[Cell]) -> list[str]:
    """A note for each control and metric that has flagged cells."""
    flagged = defaultdict(set)
    for cell in cells:
        if cell.beats:
            flagged[cell.method, cell.metric].add(cell.dataset)
    return [
        f"Flag: the control {method} beats half of the methods or more on {name} ({', '.join(sorted(datasets))})."
        for (method, name), datasets in flagged.items()
    ]
