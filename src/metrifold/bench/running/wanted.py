"""The calls that a method's job will make, for the jobs that must prepare them beforehand."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from metrifold.bench.model.grids import Setting
from metrifold.bench.model.study import Role
from metrifold.bench.records.samples import missing_cases
from metrifold.bench.records.store import read_record
from metrifold.bench.records.winners import Selection


@dataclass(frozen=True)
class Wanted:
    """A role's seeds, and for each case the settings to search. The test role adds the winners to those."""

    role: Role
    seeds: tuple[int, ...]
    searched: Mapping[str, Sequence[Setting]]

    def calls(self, samples: Path, winners: Sequence[Path]) -> Iterator[tuple[str, int, list[Setting]]]:
        """(case, seed, settings) for each sample that exists."""
        selections = [read_record(path, Selection) for path in winners]
        missing = missing_cases(samples)
        for case, searched in self.searched.items():
            settings = [*searched, *(each for selection in selections for each in selection.settings(case))]
            if case not in missing:
                yield from ((case, seed, settings) for seed in self.seeds)
