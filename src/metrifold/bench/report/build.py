"""The report stage: one page and the files that it links to, in a folder that works offline."""

import json
import shutil
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader

from metrifold._files import write_text
from metrifold.bench import render
from metrifold.bench.cells import VERDICTS, read_cells, read_rows
from metrifold.bench.provenance import provenance
from metrifold.bench.store import read_json
from metrifold.bench.summary import verdict_counts


def write_report(spec: dict[str, Any], inputs: list[Path], page: Path) -> None:
    downloads = page.with_name("files")
    shutil.rmtree(downloads, ignore_errors=True)
    downloads.mkdir(parents=True)
    scores, claims = inputs[0], inputs[0].with_name("claims.csv")
    copies, counts = [scores, claims], verdict_counts(read_cells(scores))
    papers = {
        paper: {
            "title": title,
            "counts": counts.get(paper, dict.fromkeys(VERDICTS, 0)),
            "claims": [claim for claim in read_rows(claims) if claim["paper"] == paper],
            "tables": [],
            "figures": [],
        }
        for paper, title in spec["titles"].items()
    }
    for path in inputs:
        if path.parent.name == "tables":
            table, cells = read_json(path.with_suffix(".json")), read_cells(path)
            shown = {"name": path.stem, "pivot": render.pivot(table, cells), "size": len(cells)}
            papers[table["paper"]]["tables"].append(table | shown | {"notes": render.footnotes(table, cells)})
            copies += [path, path.with_suffix(".tex")]
        elif path.parent.name == "figures":
            index = read_json(path / "index.json")
            papers[index["paper"]]["figures"] += index["figures"]
            copies += [
                path / f"{figure['name']}.{suffix}"
                for figure in index["figures"]
                for suffix in ("png", "pdf")
            ]
    for path in copies:
        shutil.copyfile(path, downloads / path.name)
    templates = Environment(
        loader=FileSystemLoader(Path(__file__).parent), autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
    templates.globals["number"] = render.number
    templates.filters["compact"] = lambda value: json.dumps(value, separators=(",", ":"))
    write_text(
        page,
        templates.get_template("report.html").render(budget=spec["budget"], papers=papers, **provenance()),
    )
