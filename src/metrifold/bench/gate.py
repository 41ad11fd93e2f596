"""The regression gate: a run against the accepted reference."""

import math
from pathlib import Path

from metrifold.bench.cells import Cell, read_cells, read_rows
from metrifold.bench.metrics import allowance, metric
from metrifold.bench.plan import FULL_SIZE


def run_cells(results: Path) -> list[Cell]:
    return [cell for path in sorted((results / "tables").glob("[!.]*.csv")) for cell in read_cells(path)]


def run_claims(results: Path) -> list[dict[str, str]]:
    return [claim for path in sorted((results / "claims").glob("[!.]*.csv")) for claim in read_rows(path)]


def compare_cells(reference: list[Cell], run: list[Cell], with_seed_noise: bool) -> list[str]:
    """A line for each cell that moved, vanished, failed or became NaN."""
    ours, problems = {cell.key: cell for cell in run}, []
    for old in reference:
        new, name = ours.get(old.key), " | ".join(filter(None, old.key))
        if new is None:
            problems.append(f"vanished: {name}")
        elif old.mean is None:
            continue
        elif new.mean is None or not math.isfinite(new.mean):
            problems.append(f"became NaN: {name} was {old.mean:g} ({new.verdict}: {new.note})")
        else:
            allowed = allowance(metric(old.metric).drift, old.mean)
            if with_seed_noise:
                allowed += 2 * (old.std or 0) / math.sqrt(old.n)
            if abs(new.mean - old.mean) > allowed:
                problems.append(f"moved: {name} from {old.mean:g} to {new.mean:g} (allowed {allowed:.2g})")
    scored = {cell.key for cell in reference if cell.mean is not None}
    failed = (cell for cell in run if cell.verdict == "failed" and cell.key not in scored)
    return problems + [f"failed: {' | '.join(filter(None, cell.key))} ({cell.note})" for cell in failed]


def compare_claims(reference: list[dict[str, str]], run: list[dict[str, str]]) -> list[str]:
    ours = {(claim["paper"], claim["claim"]): claim["holds"] for claim in run}
    return [
        f"claim changed: {old['paper']} | {old['claim']} from {old['holds']} to {now}"
        for old in reference
        if old["holds"] != "no data"
        and (now := ours.get((old["paper"], old["claim"]), "vanished")) != old["holds"]
    ]


def check(results: Path, reference: Path, budget: str, finished_only: bool = False) -> tuple[list[str], int]:
    """The problems, and how many cells were compared."""
    accepted, claims = read_cells(reference / "scores.csv"), read_rows(reference / "claims.csv")
    cells, new_claims = run_cells(results), run_claims(results)
    if not accepted:
        raise ValueError(f"There is no reference in {reference}. Accept a run with --update.")
    if not cells:
        raise ValueError(
            f"There are no tables in {results}. Run the workflow with --config budget={budget} first."
        )
    if finished_only:
        tables, made = {cell.key[:2] for cell in cells}, {claim["claim"] for claim in new_claims}
        accepted = [cell for cell in accepted if cell.key[:2] in tables]
        claims = [claim for claim in claims if claim["claim"] in made]
    # Larger budgets hold t-SNE and UMAP, for which another CPU is as good as another seed.
    problems = compare_cells(accepted, cells, with_seed_noise=budget in (*FULL_SIZE, "quick"))
    return problems + compare_claims(claims, new_claims), len(accepted)
