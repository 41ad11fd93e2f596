"""The experiment and figure stages."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from metrifold._symbols import resolve
from metrifold.bench.cells import Cell, read_cells, write_claims
from metrifold.bench.contracts import Findings, Measurement, Settings
from metrifold.bench.provenance import provenance
from metrifold.bench.store import read_json, write_json

if TYPE_CHECKING:
    from metrifold.datasets.dataset import Dataset


@dataclass(frozen=True)
class Context:
    """What an experiment gets: its settings, its real data, and our cells of the tables that it asked for."""

    settings: Settings
    data: dict[str, "Dataset"]
    cells: list[Cell]


def write_findings(spec: dict[str, Any], inputs: list[Path], output: Path) -> None:
    from metrifold.datasets.catalogue import load

    statuses = [read_json(path) for path in inputs if path.suffix == ".json"]
    reason = "; ".join(status["reason"] for status in statuses if status["reason"])
    if reason:
        names = ", ".join(status["dataset"] for status in statuses)
        findings = Findings(
            [Measurement(table, names, "", "all", "all", [], reason, "no data") for table in spec["fills"]]
        )
        claims = [{"claim": spec["title"], "measure": reason, "value": None, "holds": "no data"}]
    else:
        cells = [cell for path in inputs if path.suffix == ".csv" for cell in read_cells(path)]
        for cell in cells:
            cell.published = cell.published_std = None  # published values are for the verdicts alone
        data = {status["dataset"]: load(status["dataset"]) for status in statuses}
        findings = resolve(spec["run"])(Context(spec["settings"], data, cells))
        claims = [
            asdict(claim) | {"value": float(claim.value), "holds": "yes" if claim.holds else "no"}
            for claim in findings.claims
        ]
    measurements = [
        asdict(each) | {"values": [float(value) for value in each.values]} for each in findings.measurements
    ]
    output.parent.mkdir(parents=True, exist_ok=True)
    np.savez(output.with_suffix(".npz"), **findings.arrays)  # type: ignore[arg-type]
    write_claims(Path(spec["claims"]), [{"paper": spec["paper"], **claim} for claim in claims])
    write_json(output, {"measurements": measurements, **provenance()})


def write_figures(spec: dict[str, Any], inputs: list[Path], folder: Path) -> None:
    import matplotlib as mpl

    from metrifold.bench.figures.style import STYLE

    with np.load(inputs[0]) as archive:
        arrays = dict(archive)
    folder.mkdir(parents=True, exist_ok=True)
    figures = []
    with mpl.rc_context(STYLE):
        for drawing in resolve(spec["draw"])(arrays, spec["figures"]) if arrays else []:
            drawing.figure.savefig(folder / f"{drawing.name}.png")
            drawing.figure.set_layout_engine("none")  # keep the layout just found
            drawing.figure.savefig(folder / f"{drawing.name}.pdf", dpi=250, metadata={"CreationDate": None})
            clouds = {title: _thinned(*cloud) for title, cloud in drawing.clouds.items()}
            figures.append({"name": drawing.name, "caption": drawing.caption, "clouds": clouds})
    write_json(folder / "index.json", {"paper": spec["paper"], "figures": figures})


def _thinned(points: np.ndarray, colour: np.ndarray) -> list[list[int]]:
    """At most 1500 rows of whole numbers for the report: x, y, z within ±500 and a colour in 0..255."""
    rows = np.random.default_rng(0).permutation(len(points))[:1500]
    centred = points[rows] - (points.min(axis=0) + points.max(axis=0)) / 2
    shades = (colour[rows] - colour.min()) / (np.ptp(colour) or 1)
    scaled = 500 * centred / (np.linalg.norm(centred, axis=1).max() or 1)
    return np.column_stack([scaled, 255 * shades]).round().astype(int).tolist()
