"""Build the report: one page and the files that it links to, in a folder that works offline."""

import shutil
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from metrifold._files import write_text
from metrifold.bench.records.cells import read_cells
from metrifold.bench.records.claims import read_claims
from metrifold.bench.records.findings import FigureIndex, TableInfo
from metrifold.bench.records.store import read_record
from metrifold.bench.report.page import Section, ShownTable, html


@dataclass(frozen=True)
class Job:
    budget: str
    titles: Mapping[str, str]


def run(job: Job, scores: Path, claims: Path, tables: list[Path], figures: list[Path], output: Path) -> None:
    shown = [
        ShownTable(path.stem, read_record(path.with_suffix(".json"), TableInfo), read_cells(path))
        for path in tables
    ]
    indexes = {folder: read_record(folder / "index.json", FigureIndex) for folder in figures}
    rows = read_claims(claims)
    sections = [
        Section(
            paper=paper,
            title=title,
            claims=[claim for claim in rows if claim.paper == paper],
            tables=[table for table in shown if table.info.paper == paper],
            figures=[
                figure for index in indexes.values() if index.paper == paper for figure in index.figures
            ],
        )
        for paper, title in job.titles.items()
    ]

    linked = [scores, claims, *tables, *(path.with_suffix(".tex") for path in tables)]
    for folder, index in indexes.items():
        linked += [
            folder / f"{figure.name}.{suffix}" for figure in index.figures for suffix in ("png", "pdf")
        ]
    downloads = output.with_name("files")
    shutil.rmtree(downloads, ignore_errors=True)
    downloads.mkdir(parents=True)
    for path in linked:
        shutil.copyfile(path, downloads / path.name)
    write_text(output, html(job.budget, sections))
