"""Reading a study's `cases:`, where a list of values stands for one case each."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

from metrifold.bench.model.entries import Entry
from metrifold.bench.model.grids import Setting, expand
from metrifold.bench.model.resolver import Signature, symbol
from metrifold.bench.model.study import Case, Draw
from metrifold.bench.model.symbol import Symbol
from metrifold.bench.model.tasks import TASKS
from metrifold.bench.model.words import require_known
from metrifold.datasets.catalogue import GENERATORS

_KEYS = ("dataset", "generator", "name", "size", "halves", "metrics", "needs_gpu", "gpu_gigabytes", "options")
_GIVEN_BY_US = ("n", "data")  # and the first parameter, which is the seed


def generator_of(entry: Entry) -> Symbol | None:
    """The case's own generator, or the built-in one of its data set's name."""
    text = entry.get("generator", GENERATORS.get(entry["dataset"]))
    return symbol(text, "metrifold.datasets") if text else None


@dataclass(frozen=True)
class CaseReader:
    """Reads the cases of the study `name`. `readable` are the data sets that come from files."""

    name: str
    study: Entry
    largest: int | None
    readable: Collection[str]
    signatures: Mapping[Symbol, Signature]

    def read(self) -> tuple[Case, ...]:
        cases = tuple(case for entry in self.study["cases"] for case in self._cases(entry))
        keys = [case.key for case in cases]
        if repeated := next((key for key in keys if keys.count(key) > 1), None):
            raise ValueError(f"Study {self.name!r} has the case {repeated!r} twice. Give one another `name`.")
        for key in self.study.get("options", {}):
            taken = {each for entry in self.study["cases"] for each in self._taken(entry, [key])}
            require_known(key, taken, f"Study {self.name!r}: none of its data sets takes the option")
        return cases

    def _generator_takes(self, entry: Entry, offered: Collection[str]) -> list[str]:
        if (generator := generator_of(entry)) is None:
            return []
        signature = self.signatures[generator]
        names = [*signature.names[1:], *(offered if signature.takes_any else ())]
        return [name for name in names if name not in _GIVEN_BY_US]

    def _taken(self, entry: Entry, offered: Collection[str]) -> list[str]:
        return [*self._generator_takes(entry, offered), *TASKS[self.study["task"]].options]

    def _cases(self, entry: Entry) -> Iterator[Case]:
        dataset = entry["dataset"]
        if generator_of(entry) is None:
            known = [*GENERATORS, *self.readable]
            require_known(dataset, known, f"Study {self.name!r} names the unknown data set")
        varied = {key: value for key, value in entry.items() if key not in _KEYS}
        own = [*varied, *entry.get("options", {})]
        for key in own:
            complaint = f"Study {self.name!r}: the data set {dataset!r} takes no parameter"
            require_known(key, [*self._taken(entry, own), *(_KEYS if key in varied else ())], complaint)
        for values in expand(varied):
            yield Case(
                name=entry.get("name", dataset),
                setting=";".join(f"{key}={value}" for key, value in values.items()),
                draw=self._draw(
                    entry, {**self.study.get("options", {}), **entry.get("options", {}), **values}
                ),
                metrics=tuple(entry.get("metrics", self.study["metrics"])),
                needs_gpu=tuple(entry.get("needs_gpu", ())),
                gpu_gigabytes=entry.get("gpu_gigabytes", 0),
            )

    def _draw(self, entry: Entry, values: Setting) -> Draw:
        allowed = TASKS[self.study["task"]].options
        options = {key: value for key, value in values.items() if key in allowed}
        for key, value in options.items():
            if choices := allowed[key]:
                require_known(str(value), choices, f"Study {self.name!r}: {key} can't be")
        size = min(filter(None, [entry.get("size", self.study.get("size")), self.largest]), default=None)
        dataset = entry["dataset"] if entry["dataset"] in self.readable else None
        generator = generator_of(entry)
        if generator is None:
            return Draw(dataset, size=size, halves=entry.get("halves", False), options=options)
        taken = self._generator_takes(entry, [key for key in values if key not in options])
        parameters = {key: value for key, value in values.items() if key in taken}
        if size and "n" in self.signatures[generator].names:
            return Draw(dataset, generator, parameters | {"n": size}, options=options)
        return Draw(dataset, generator, parameters, size, options=options)
