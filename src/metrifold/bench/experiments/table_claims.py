"""Claims that the papers draw from their tables, computed from our cells of those tables."""

import zlib
from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from metrifold.bench.contracts import Cell, Context, Estimate, Findings
from metrifold.bench.judging.verdicts import matches

_RESAMPLES = 2000


def _means(cell: Cell) -> np.ndarray:
    """The cell's mean, then its means over resampled seeds. Cells with as many seeds draw the same ones.

    A reused cell has its spread but not its seeds' values, so its means are drawn from a normal distribution.
    """
    if not cell.values:
        error = (cell.std or 0) / np.sqrt(max(cell.n, 1))
        generator = np.random.default_rng(zlib.crc32(repr(cell.key).encode()))
        return np.r_[cell.mean, cell.mean + error * generator.standard_normal(_RESAMPLES)]
    count = len(cell.values)
    drawn = np.random.default_rng(0).integers(count, size=(_RESAMPLES, count))
    return np.r_[cell.mean, np.array(cell.values)[drawn].mean(axis=1)]


def win_share(
    cells: list[Cell],
    method: str,
    rivals: list[str],
    higher_is_better: Mapping[str, bool | None],
    margin: float = 0.0,
    relative_margin: float = 0.0,
) -> Estimate | None:
    """The share of (data set, setting, metric) contests in which `method` beats every rival that ran.

    It may fall behind by the margins, or must lead by a negative one. The interval is a bootstrap over the seeds.
    """
    contests: dict[tuple[str, ...], dict[str, np.ndarray]] = defaultdict(dict)
    entrants = [cell for cell in cells if cell.mean is not None and cell.method in (method, *rivals)]
    for cell in entrants:
        sign = 1 if higher_is_better.get(cell.metric) else -1
        contests[cell.dataset, cell.setting, cell.metric][cell.method] = sign * _means(cell)
    wins = []
    for scores in contests.values():
        if method in scores and (others := [scores[rival] for rival in rivals if rival in scores]):
            best = np.max(others, axis=0)
            wins.append(scores[method] > best - margin - relative_margin * abs(best))
    if not wins:
        return None
    shares = np.mean(wins, axis=0)
    if all(max(cell.n, len(cell.values)) < 2 for cell in entrants):
        return Estimate(float(shares[0]))
    low, high = np.quantile(shares[1:], [0.025, 0.975], method="nearest")
    return Estimate(float(shares[0]), float(min(low, shares[0])), float(max(high, shares[0])))


def _contest(margin: float, relative_margin: float) -> str:
    if relative_margin:
        return f"is at most {relative_margin:.0%} behind"
    if margin:
        return f"is at most {margin:g} behind" if margin > 0 else f"is at least {-margin:g} ahead of"
    return "beats"


def run(context: Context) -> Findings:
    findings = Findings()
    for entry in context.settings["claims"]:
        cells = [cell for cell in context.cells if matches(cell, entry["where"])]
        margins = entry.get("margin", 0), entry.get("relative_margin", 0)
        share = win_share(cells, entry["method"], entry["rivals"], context.higher_is_better, *margins)
        if share is not None:
            findings.claim(
                entry["claim"],
                f"share of contests in which {entry['method']} {_contest(*margins)} {', '.join(entry['rivals'])}",
                share,
                above=entry.get("above", 0.5),
                origin=entry.get("origin", ""),
                source=entry.get("source", ""),
            )
    return findings
