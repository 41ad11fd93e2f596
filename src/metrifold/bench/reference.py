"""Accepting a run's finished tables, claims and figures into `results/reference/`."""

import shutil
from pathlib import Path
from typing import Any

from metrifold.bench.cells import read_cells, read_rows, write_cells, write_claims
from metrifold.bench.costs import measured_costs, read_costs, write_costs
from metrifold.bench.gate import run_cells
from metrifold.bench.store import read_json, write_json


def _made_by(path: Path) -> dict[str, Any]:
    return {key: read_json(path)[key] for key in ("commit", "versions")}


def _accept_figures(results: Path, reference: Path) -> None:
    from PIL import Image

    for index in results.glob("figures/*/index.json"):
        for figure in read_json(index)["figures"]:
            (reference / "figures").mkdir(exist_ok=True)
            with Image.open(index.with_name(f"{figure['name']}.png")) as image:
                small = image.convert("RGB").quantize(
                    128, Image.Quantize.FASTOCTREE
                )  # a quarter of the bytes
                small.save(reference / "figures" / f"{figure['name']}.png", optimize=True)


def accept(results: Path, reference: Path, with_pages: bool) -> list[str]:
    """Replace what the run has finished, keep the rest, and return the names accepted.

    `with_pages` also copies the Markdown and LaTeX tables and the figures.
    """
    cells, old_cells = run_cells(results), read_cells(reference / "scores.csv")
    if bad := next(
        (cell for cell in cells if cell.verdict == "failed" or cell.note.startswith("reused")), None
    ):
        raise ValueError(
            f"Nothing was accepted: table {bad.paper} {bad.table} has a cell that reads {bad.note!r}."
        )
    scored = {cell.key for cell in old_cells if cell.mean is not None}
    if lost := next((cell for cell in cells if cell.verdict == "no data" and cell.key in scored), None):
        raise ValueError(
            f"Nothing was accepted: it would erase the scores of {lost.dataset}, which this run lacks."
        )
    record = reference / "provenance.json"
    made = read_json(record) if record.is_file() else {"tables": {}, "experiments": {}}
    tables = sorted(results.glob("tables/[!.]*.csv"))
    claims, accepted = read_rows(reference / "claims.csv"), [path.stem for path in tables]
    for path in sorted(results.glob("claims/[!.]*.csv")):
        new, old = read_rows(path), made["experiments"].get(path.stem, {}).get("claims", [])
        if old and any(claim["holds"] == "no data" for claim in new):
            continue
        claims = [claim for claim in claims if claim["claim"] not in old] + new
        origin = _made_by(results / "work" / "experiments" / f"{path.stem}.json")
        made["experiments"][path.stem] = {**origin, "claims": [claim["claim"] for claim in new]}
        accepted.append(path.stem)
    if not accepted:
        raise ValueError(f"There is nothing finished in {results}.")
    made["tables"] |= {path.stem: _made_by(path.with_suffix(".json")) for path in tables}
    finished = {cell.key[:2] for cell in cells}
    cells += [cell for cell in old_cells if cell.key[:2] not in finished]
    write_cells(reference / "scores.csv", sorted(cells, key=lambda cell: (cell.paper, cell.table.zfill(2))))
    write_claims(reference / "claims.csv", sorted(claims, key=lambda claim: claim["paper"]))
    # A whole run has every job that exists, so any other in the reference is out of date.
    kept = {} if (results / "summaries" / "all.txt").is_file() else read_costs(reference / "costs.csv")
    write_costs(reference / "costs.csv", kept | measured_costs(results / "benchmarks"))
    write_json(record, made)
    if with_pages:
        (reference / "tables").mkdir(exist_ok=True)
        for page in (path.with_suffix(suffix) for path in tables for suffix in (".md", ".tex")):
            shutil.copyfile(page, reference / "tables" / page.name)
        _accept_figures(results, reference)
    return accepted
