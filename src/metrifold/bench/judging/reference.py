"""Accepting a run's finished tables, claims and figures into `results/reference/`."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from metrifold.bench.contracts import Cell
from metrifold.bench.judging._partial_jobs import with_partial_marked
from metrifold.bench.judging.gate import finished_files, run_cells
from metrifold.bench.model._comparison import STUDY
from metrifold.bench.model.metric import SECONDS
from metrifold.bench.model.words import require_known
from metrifold.bench.records._accepted import (
    accepted_cells,
    read_protocols,
    with_seeds,
    write_accepted_cells,
    write_protocols,
    write_seeds,
)
from metrifold.bench.records._pictures import accept_pictures
from metrifold.bench.records._protocols import TableProtocol
from metrifold.bench.records.cells import read_cells, reason
from metrifold.bench.records.claims import ClaimRow, read_claims, write_claims
from metrifold.bench.records.costs import measured_costs, read_costs, write_costs
from metrifold.bench.records.findings import FigureIndex, Orderings, TableInfo, read_table
from metrifold.bench.records.provenance import Provenance
from metrifold.bench.records.store import read_record, write_record


@dataclass(frozen=True)
class ExperimentOrigin:
    """`claims` names the experiment's claims, so that its next run can replace them."""

    commit: str
    versions: Mapping[str, str]
    claims: Sequence[str]


@dataclass(frozen=True)
class TableOrigin:
    """The part of a table's `.json` that the reference keeps."""

    commit: str
    versions: Mapping[str, str]
    devices: Sequence[str] = ()
    orderings: Orderings = field(default_factory=Orderings)
    machine: str = ""


@dataclass(frozen=True)
class Origins:
    """A reference's provenance.json: what made each of its tables and experiments."""

    tables: dict[str, TableOrigin] = field(default_factory=dict)
    experiments: dict[str, ExperimentOrigin] = field(default_factory=dict)


@dataclass(frozen=True)
class _Measured:
    protocol: TableProtocol = field(default_factory=TableProtocol)


def _refuse_losses(cells: Sequence[Cell], accepted: Sequence[Cell]) -> None:
    if bad := next((cell for cell in cells if cell.verdict == "failed" or cell.reused), None):
        raise ValueError(
            f"Nothing was accepted: table {bad.paper} {bad.table} has a cell that reads {reason(bad)!r}."
        )
    scored = {cell.key for cell in accepted if cell.mean is not None}
    if lost := next((cell for cell in cells if cell.verdict == "no data" and cell.key in scored), None):
        raise ValueError(
            f"Nothing was accepted: it would erase the scores of {lost.dataset}, which this run lacks."
        )


def _of_one_method(cells: Sequence[Cell], accepted: Sequence[Cell], method: str) -> list[Cell]:
    """The tables that hold the method, with the other methods as they were accepted, if they were.

    Their times are this run's too, since only those of one run can be compared.
    """
    own = [cell for cell in cells if not cell.reused]
    require_known(method, {cell.method for cell in own}, "This run has no cell of the method")
    tables = {cell.key[:2] for cell in own if cell.method == method}
    kept = {cell.key: cell for cell in accepted if cell.key[:2] in tables and cell.method != method}
    for cell in (cell for cell in cells if cell.key[:2] in tables):
        is_new = cell.key not in kept and cell.verdict != "failed"
        if cell.method == method or is_new or (cell.metric == SECONDS and cell.mean and not cell.reused):
            kept[cell.key] = replace(cell, reused=False)
    return list(kept.values())


def _finished_claims(files: Sequence[Path], origins: Origins) -> dict[str, list[ClaimRow]]:
    """By experiment. One that had no data doesn't replace claims that were computed."""
    found = {}
    for path in files:
        claims = read_claims(path)
        earlier = origins.experiments.get(path.stem)
        if not (earlier and earlier.claims and any(claim.holds == "no data" for claim in claims)):
            found[path.stem] = claims
    return found


def _table_origin(table: Path, earlier: TableOrigin | None) -> TableOrigin:
    """A table with reused cells comes from the earlier commits too."""
    origin = read_record(table.with_suffix(".json"), TableOrigin)
    if earlier is None or not any(cell.reused for cell in read_cells(table)):
        return origin
    commits = dict.fromkeys(f"{earlier.commit}, {origin.commit}".split(", "))
    return replace(origin, commit=", ".join(commits))


def _without(protocol: TableProtocol, method: str) -> TableProtocol:
    studies = {
        name: replace(
            study, methods={key: each for key, each in study.methods.items() if each.name != method}
        )
        for name, study in protocol.studies.items()
    }
    return replace(protocol, studies=studies)


def _accept_protocols(
    reference: Path, tables: Sequence[Path], cells: Sequence[Cell], method: str | None
) -> None:
    """Keep how each table was measured, and its studies' value at each seed. `cells` are all that are accepted."""
    protocols = read_protocols(reference)
    for path in tables:
        new = read_record(path.with_suffix(".json"), _Measured).protocol
        old, protocols[path.stem] = protocols.get(path.stem, new), new
        if method and _without(old, method) != _without(new, method):
            del protocols[path.stem]  # the other methods keep cells that were measured in another way
        if new.studies:
            run = {cell.key: cell for cell in read_table(path)[1]}
            own = with_seeds(reference, path.stem, (cell for cell in cells if cell.key in run))
            write_seeds(
                reference,
                path.stem,
                (run[each.key] if each.mean == run[each.key].mean else each for each in own),
            )
    write_protocols(reference, protocols)


def _accept_pages(results: Path, reference: Path, tables: Sequence[Path], origins: Origins) -> None:
    from PIL import Image

    (reference / "tables").mkdir(exist_ok=True)
    for path in tables:
        info = read_record(path.with_suffix(".json"), TableInfo)
        for method in info.protocol.studies[STUDY].methods if STUDY in info.protocol.studies else ():
            if (outputs := results / "work/embeddings" / STUDY / method).is_dir():
                accept_pictures(reference, outputs)
        description = replace(
            info,
            values=(),
            recipe={},
            winners=(),
            protocol=TableProtocol(),
            commit=origins.tables[path.stem].commit,
        )
        write_record(reference / "tables" / f"{path.stem}.json", description)
    for index in results.glob("figures/*/index.json"):
        for figure in read_record(index, FigureIndex).figures:
            (reference / "figures").mkdir(exist_ok=True)
            with Image.open(index.with_name(f"{figure.name}.png")) as image:
                # A palette takes a quarter of the bytes.
                small = image.convert("RGB").quantize(128, Image.Quantize.FASTOCTREE)
                small.save(reference / "figures" / f"{figure.name}.png", optimize=True)


def accept(
    results: Path,
    reference: Path,
    with_pages: bool,
    keep_reused: bool = False,
    method: str | None = None,
    obsolete: Collection[Path] = (),
) -> list[str]:
    """Replace what the run has finished, keep the rest, and return the names accepted.

    `with_pages` also keeps the tables' descriptions and the figures. `keep_reused` accepts a run under
    `only`, and so vouches that the other methods have not changed. With a `method`, only its cells are replaced.
    The `obsolete` files are left out, and what they once gave the reference is dropped.
    """
    cells, old_cells = run_cells(results, obsolete), accepted_cells(reference)
    if method:
        cells = _of_one_method(cells, old_cells, method)
    if keep_reused:
        cells = [replace(cell, reused=False) for cell in cells]
    _refuse_losses(cells, old_cells)
    record = reference / "provenance.json"
    origins = read_record(record, Origins) if record.is_file() else Origins()
    names = {f"{cell.paper}_{cell.table}" for cell in cells}
    tables = [
        path for path in finished_files(results, "tables", obsolete) if path.stem in names or not method
    ]
    experiments = _finished_claims([] if method else finished_files(results, "claims", obsolete), origins)
    if not tables and not experiments:
        raise ValueError(f"There is nothing finished in {results}.")

    claims = read_claims(reference / "claims.csv")
    for path in obsolete:
        if path.parent.name == "tables":
            origins.tables.pop(path.stem, None)
            old_cells = [cell for cell in old_cells if f"{cell.paper}_{cell.table}" != path.stem]
        elif gone := origins.experiments.pop(path.stem, None):
            claims = [claim for claim in claims if claim.claim not in gone.claims]
    for name, new in experiments.items():
        old = origins.experiments[name].claims if name in origins.experiments else ()
        # A claim may have moved here from another experiment.
        keys = {(claim.paper, claim.claim) for claim in new}
        moved = {claim.claim for claim in claims if (claim.paper, claim.claim) in keys}
        claims = [claim for claim in claims if claim.claim not in {*old, *moved}] + new
        for other, origin in origins.experiments.items():
            origins.experiments[other] = replace(
                origin, claims=[each for each in origin.claims if each not in moved]
            )
        made = read_record(results / "work" / "experiments" / f"{name}.json", Provenance)
        origins.experiments[name] = ExperimentOrigin(
            made.commit, made.versions, [claim.claim for claim in new]
        )
    origins.tables.update({path.stem: _table_origin(path, origins.tables.get(path.stem)) for path in tables})
    finished = {(cell.paper, cell.table) for cell in cells}
    cells += [cell for cell in old_cells if (cell.paper, cell.table) not in finished]
    # A whole run has every job that exists, so any other in the reference is out of date.
    is_whole = (results / "summaries" / "all.txt").is_file() and not (keep_reused or method)
    costs = {} if is_whole else read_costs(reference / "costs.csv")
    costs |= with_partial_marked(measured_costs(results / "benchmarks"), results)

    cells.sort(key=lambda cell: (cell.paper, cell.table.zfill(2)))
    write_accepted_cells(reference, cells, untuned_apart=with_pages)
    _accept_protocols(reference, tables, cells, method)
    write_claims(reference / "claims.csv", sorted(claims, key=lambda claim: claim.paper))
    write_costs(reference / "costs.csv", costs)
    write_record(record, origins)
    if with_pages:
        _accept_pages(results, reference, tables, origins)
    return [*(path.stem for path in tables), *experiments]
