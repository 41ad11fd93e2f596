"""Where a table's cells fall in its plot of published against our values."""

from collections.abc import Sequence
from typing import NamedTuple

from metrifold.bench.contracts import Cell
from metrifold.bench.records.cells import INFORMATIVE


class Scatter(NamedTuple):
    """Both axes show the same range, so equal values lie on the diagonal. Places run from 0 to 100."""

    points: list[tuple[float, float, Cell]]
    ticks: list[tuple[float, str]]


def scatter(cells: Sequence[Cell]) -> Scatter | None:
    """Of the informative cells; None if there are none. Those that differ come last, and so lie on top."""
    from matplotlib.ticker import MaxNLocator

    shown = [
        (cell.published, cell.mean, cell)
        for cell in sorted(cells, key=lambda cell: cell.evidence == "differs")
        if cell.evidence in INFORMATIVE and cell.published is not None and cell.mean is not None
    ]
    if not shown:
        return None
    values = [value for published, ours, _ in shown for value in (published, ours)]
    margin = (max(values) - min(values)) / 20 or abs(values[0]) / 10 or 1
    low, high = min(values) - margin, max(values) + margin

    def place(value: float) -> float:
        return round(100 * (value - low) / (high - low), 1)

    ticks = MaxNLocator(4, steps=[1, 2, 5, 10]).tick_values(low, high)
    return Scatter(
        [(place(published), place(ours), cell) for published, ours, cell in shown],
        [(place(tick), f"{tick:.6g}") for tick in ticks if low <= tick <= high],
    )
