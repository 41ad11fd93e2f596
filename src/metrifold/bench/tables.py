"""The table stage: measurements become cells with verdicts, as CSV, Markdown and LaTeX."""

import statistics
from dataclasses import replace
from pathlib import Path
from typing import Any

from metrifold._files import write_text
from metrifold.bench.cells import Cell, read_cells, write_cells
from metrifold.bench.provenance import provenance
from metrifold.bench.render import latex, markdown
from metrifold.bench.store import read_json, write_json
from metrifold.bench.verdicts import apply_remarks, flag_controls, matches, verdict


def _cell(spec: dict[str, Any], measurement: dict[str, Any]) -> Cell:
    keys = (measurement[key] for key in ("dataset", "setting", "method", "metric"))
    cell = replace(Cell(spec["paper"], spec["table"], *keys), note=measurement.get("note", ""))
    values = measurement["values"]
    if (status := measurement.get("status", "ok")) != "ok":
        return replace(cell, verdict=status)
    if not values or not all(abs(value) < float("inf") for value in values):
        return replace(cell, verdict="failed", note="the score is not finite")
    std = statistics.stdev(values) if len(values) > 1 else None
    return replace(cell, mean=statistics.fmean(values), std=std, n=len(values))


def _of_table(spec: dict[str, Any], path: str | None) -> dict[tuple[str, ...], Cell]:
    cells = read_cells(Path(path)) if path else []
    return {cell.key: cell for cell in cells if cell.key[:2] == (spec["paper"], spec["table"])}


def _with_ratios(cells: dict[tuple[str, ...], Cell], method: str) -> dict[tuple[str, ...], Cell]:
    """Add each time as a multiple of one method's, which compares across machines."""
    ratios = []
    for cell in cells.values():
        unit = cells.get((*cell.key[:4], method, cell.metric))
        if cell.method != method and cell.mean is not None and unit and unit.mean:
            std = None if cell.std is None else cell.std / unit.mean
            ratios.append(replace(cell, metric="time_ratio", mean=cell.mean / unit.mean, std=std))
    return cells | {cell.key: cell for cell in ratios}


def build_cells(spec: dict[str, Any], measurements: list[dict[str, Any]]) -> list[Cell]:
    own = (_cell(spec, each) for each in measurements if each.get("table", spec["table"]) == spec["table"])
    cells = {cell.key: cell for cell in own if matches(cell, spec["where"])}
    published = _of_table(spec, spec["published"])
    if spec["relative_to"]:
        cells, published = (_with_ratios(each, spec["relative_to"]) for each in (cells, published))
    for key, theirs in published.items():
        if key not in cells and spec["budget"] == "ci":
            continue
        cell = cells.get(key) or replace(theirs, mean=None, std=None, verdict="not run")
        cell.published, cell.published_std = theirs.mean, theirs.std
        if cell.mean is not None:
            cell.verdict = verdict(cell)
        cells[key] = cell
    for cell in cells.values():
        if spec["full_size"] or cell.published is None or cell.mean is None:
            apply_remarks(cell, spec["remarks"])
        else:
            cell.verdict, cell.note = (
                "not comparable",
                f"the {spec['budget']} budget is smaller than the paper's",
            )
        if cell.verdict == "not run" and not cell.note:
            cell.note = "this run has no such cell"
    for key, cell in _of_table(spec, spec["reuse"]).items():
        if cell.method not in spec["fresh"] and (key not in cells or cells[key].verdict == "not run"):
            kept = [note for note in cell.note.split("; ") if note and not note.startswith("this control")]
            cells[key] = replace(cell, note="; ".join(["reused from the reference", *kept]))
    places = {place: index for index, place in enumerate(dict.fromkeys(key[2:4] for key in cells))}
    return sorted(cells.values(), key=lambda cell: places[cell.key[2:4]])


def write_table(spec: dict[str, Any], inputs: list[Path], output: Path) -> None:
    sources = [read_json(path) for path in inputs if path.suffix == ".json"]
    cells = build_cells(spec, spec["given"] + [each for source in sources for each in source["measurements"]])
    # The commits at which the methods ran, which a later rebuild of the table must not replace.
    commits = ", ".join(sorted({source["commit"] for source in sources}))
    notes = [*spec["notes"], *flag_controls(cells, spec["controls"])]
    table = {key: spec[key] for key in ("paper", "table", "title", "budget", "columns", "labels")} | {
        "notes": notes
    }
    write_text(output.with_suffix(".md"), markdown(table, cells))
    write_text(output.with_suffix(".tex"), latex(table, cells))
    write_json(output.with_suffix(".json"), table | provenance() | ({"commit": commits} if commits else {}))
    write_cells(output, cells)
