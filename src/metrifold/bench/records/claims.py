"""The rows of claims.csv."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import astuple, dataclass, fields, replace
from pathlib import Path

from metrifold._files import write_text
from metrifold.bench.contracts import Claim
from metrifold.bench.records.rows import csv_text, read_rows

# What reports call the rows of each origin. Format 1 recorded none.
HEADINGS = {"paper": "the paper's claims", "ours": "our questions", "": "claims of unstated origin"}
OUTCOMES = ("yes", "no", "undecided")


@dataclass(frozen=True)
class ClaimRow:
    """`holds` is one of `OUTCOMES`, "preview" or "no data". The fields after it are empty in format 1."""

    paper: str
    claim: str
    measure: str
    value: float | None
    holds: str
    origin: str = ""
    source: str = ""
    low: float | None = None
    high: float | None = None


def claim_row(paper: str, claim: Claim) -> ClaimRow:
    holds = "undecided" if claim.holds is None else "yes" if claim.holds else "no"
    return ClaimRow(
        paper,
        claim.claim,
        claim.measure,
        float(claim.value),
        holds,
        claim.origin,
        claim.source,
        claim.low,
        claim.high,
    )


def as_previews(claims: Iterable[ClaimRow]) -> list[ClaimRow]:
    """The rows without their outcomes, which a reduced size can't support."""
    return [replace(claim, holds="preview") if claim.holds in OUTCOMES else claim for claim in claims]


def by_origin(claims: Iterable[ClaimRow]) -> dict[str, list[ClaimRow]]:
    """The rows under each heading, in the order of `HEADINGS`. A heading may have none."""
    groups: dict[str, list[ClaimRow]] = {heading: [] for heading in HEADINGS.values()}
    for claim in claims:
        groups[HEADINGS[claim.origin]].append(claim)
    return groups


def tally(claims: Iterable[ClaimRow]) -> str:
    """How many hold, such as "3 of 5, 1 undecided". Those without an outcome are left out."""
    counts = Counter(claim.holds for claim in claims if claim.holds in OUTCOMES)
    if not counts:
        return "–"
    undecided = f", {counts['undecided']} undecided" if counts["undecided"] else ""
    return f"{counts['yes']} of {counts.total()}{undecided}"


def write_claims(path: Path, claims: Iterable[ClaimRow]) -> None:
    write_text(path, csv_text([field.name for field in fields(ClaimRow)], map(astuple, claims)))


def _number(text: str | None) -> float | None:
    return float(text) if text else None


def read_claims(path: Path) -> list[ClaimRow]:
    """A file's claims, of either format; none if it doesn't exist."""
    claims = [
        ClaimRow(
            row["paper"],
            row["claim"],
            row["measure"],
            _number(row["value"]),
            row["holds"],
            row.get("origin", ""),
            row.get("source", ""),
            _number(row.get("low")),
            _number(row.get("high")),
        )
        for row in read_rows(path)
    ]
    if odd := next((claim for claim in claims if claim.origin not in HEADINGS), None):
        raise ValueError(f"{path}: the origin of {odd.claim!r} is {odd.origin!r}, and not 'paper' or 'ours'.")
    return claims
