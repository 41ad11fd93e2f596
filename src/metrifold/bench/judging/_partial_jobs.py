"""The jobs of a run that were spared some of their work. Their costs would be too low a request for a cluster."""

from collections.abc import Iterator
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path

from metrifold.bench.records.claims import read_claims
from metrifold.bench.records.costs import Cost, Costs
from metrifold.bench.records.outputs import read_index
from metrifold.bench.records.samples import INDEX_FILE, missing_cases
from metrifold.bench.records.store import read_record
from metrifold.bench.records.trials import TRIALS_FILE, Trials


def _without_data(results: Path) -> Iterator[str]:
    for index in results.glob(f"work/samples/*/{INDEX_FILE}"):
        if missing_cases(index.parent):
            yield from (f"samples/{index.parent.name}", f"*/{index.parent.name}/*")
    for claims in results.glob("claims/*.csv"):
        if any(claim.holds == "no data" for claim in read_claims(claims)):
            yield f"experiment/{claims.stem}"


def _with_cases_left_out(results: Path) -> Iterator[str]:
    """Skipped as too costly, or not searched because their winners were stored."""
    for stage in ("dissimilarities", "embeddings", "links"):
        for path in results.glob(f"work/{stage}/*/*/{INDEX_FILE}"):
            index, (study, method) = read_index(path.parent), path.parts[-3:-1]
            if index.skipped:
                yield f"*/{study}/{method}"
            trials = results / "work/trials" / study / method / TRIALS_FILE
            if trials.is_file() and set(index.winners) - set(read_record(trials, Trials).cases):
                yield from (f"trials/{study}/{method}", f"shared_dissimilarities/{study}/*/validation")


def with_partial_marked(costs: Costs, results: Path) -> dict[str, Cost]:
    """The `costs` of the run in `results`."""
    patterns = {*_without_data(results), *_with_cases_left_out(results)}
    return {
        job: replace(cost, is_partial=any(fnmatchcase(job, pattern) for pattern in patterns))
        for job, cost in costs.items()
    }
