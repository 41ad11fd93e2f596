"""The report's page, from its template."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from metrifold.bench.contracts import Cell
from metrifold.bench.judging.evidence import agreeing, same_winners
from metrifold.bench.records.cells import full_note
from metrifold.bench.records.claims import HEADINGS, ClaimRow, by_origin, tally
from metrifold.bench.records.findings import FigureInfo, TableInfo
from metrifold.bench.records.provenance import commit, versions
from metrifold.bench.report import render

TEMPLATES = Path(__file__).parent


@dataclass(frozen=True)
class ShownTable:
    """A table on the page. `name` is that of its files."""

    name: str
    info: TableInfo
    cells: Sequence[Cell]

    @property
    def pivot(self) -> render.Pivot:
        return render.pivot(self.info, self.cells)

    @property
    def notes(self) -> list[str]:
        return render.footnotes(self.info, self.cells)


@dataclass(frozen=True)
class Section:
    """One paper's part of the page."""

    paper: str
    title: str
    claims: Sequence[ClaimRow]
    tables: Sequence[ShownTable]
    figures: Sequence[FigureInfo]

    @property
    def claims_by_origin(self) -> dict[str, list[ClaimRow]]:
        return by_origin(self.claims)

    @property
    def counts(self) -> Counter[str]:
        return Counter(cell.verdict for table in self.tables for cell in table.cells)

    @property
    def evidence(self) -> Counter[str]:
        return Counter(cell.evidence for table in self.tables for cell in table.cells)

    @property
    def agreeing(self) -> str:
        return agreeing(cell for table in self.tables for cell in table.cells)

    @property
    def same_winners(self) -> str:
        return same_winners(table.info.orderings for table in self.tables)


def html(budget: str, sections: Sequence[Section]) -> str:
    """The whole page, with its style and script inside it."""
    from jinja2 import Environment, FileSystemLoader

    templates = Environment(
        loader=FileSystemLoader(TEMPLATES), autoescape=True, trim_blocks=True, lstrip_blocks=True
    )
    templates.globals |= {
        "number": render.number,
        "full_note": full_note,
        "judgement": render.judgement,
        "tally": tally,
        "interval": render.interval,
    }
    templates.filters["compact"] = lambda value: json.dumps(value, separators=(",", ":"))
    template = templates.get_template("report.html")
    origins = [each for each in HEADINGS.values() if any(paper.claims_by_origin[each] for paper in sections)]
    return template.render(
        budget=budget, papers=sections, origins=origins, commit=commit(), versions=versions()
    )
