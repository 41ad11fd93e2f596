"""Store a study's winners in `config/tuned/`, where the other budgets find them."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from metrifold._files import write_text
from metrifold.bench.records.provenance import commit
from metrifold.bench.records.store import read_record
from metrifold.bench.records.winners import Search, Selection, Tuned, read_tuned, write_tuned


@dataclass(frozen=True)
class Job:
    """`searches` are by method, in the order of the selections. `file` starts as a copy of `shipped`."""

    searches: Mapping[str, Search]
    file: str
    shipped: str


def run(job: Job, selections: list[Path], output: Path) -> None:
    """A case that had no data this time keeps the winner that it has from the same search."""
    methods = read_tuned(Path(job.file)) or read_tuned(Path(job.shipped))
    failures = []
    for (key, search), path in zip(job.searches.items(), selections, strict=True):
        winners = dict(methods[key].winners) if key in methods and methods[key].search == search else {}
        for case, found in read_record(path, Selection).winners.items():
            if errors := [winner.error for winner in found.values() if winner.error]:
                failures.append(errors[0])
            else:
                winners[case] = found
        methods[key] = Tuned(search.grid, search.trials, search.select_by, search.seeds, commit(), winners)
    write_tuned(Path(job.file), methods)
    if failures:
        raise RuntimeError("The search failed for:\n" + "\n".join(failures))
    write_text(output, job.file + "\n")
