"""Calling metrics' functions with the arguments that they name."""

import inspect
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from metrifold.bench.contracts import Arguments, Undefined
from metrifold.bench.model.metric import Scoring
from metrifold.bench.model.symbol import Symbol
from metrifold.bench.running.attempts import describe

_UNDEFINED = "undefined on this data"


@dataclass(frozen=True)
class Scores:
    """One output's scores. Each metric has a value, a reason why it is undefined, or an error."""

    values: dict[str, float] = field(default_factory=dict)
    undefined: dict[str, str] = field(default_factory=dict)
    errors: dict[str, str] = field(default_factory=dict)


def _call(symbol: Symbol, arguments: Arguments) -> Any:
    function = symbol.load()
    given = {}
    for name, parameter in inspect.signature(function).parameters.items():
        try:
            if name in arguments:
                given[name] = arguments[name]()
        except Undefined:
            if parameter.default is parameter.empty:
                raise
    if not symbol.is_built_in:  # it might write to an array that the next metric gets too
        given = {name: each.copy() if isinstance(each, np.ndarray) else each for name, each in given.items()}
    return function(**given)


def score(metrics: Iterable[Scoring], arguments: Arguments, method: str) -> Scores:
    """Metrics that name one function share one call, and each takes its own key of the mapping returned."""
    sharing = defaultdict(list)
    for metric in metrics:
        if metric.function:
            sharing[metric.function].append(metric.name)
    scores = Scores()
    for function, names in sharing.items():
        try:
            result = _call(function, arguments)
            found = result if isinstance(result, Mapping) else dict.fromkeys(names, result)
            scores.values.update({name: float(found[name]) for name in names if name in found})
            scores.undefined.update({name: _UNDEFINED for name in names if name not in found})
        except Undefined as reason:
            scores.undefined.update(dict.fromkeys(names, str(reason) or _UNDEFINED))
        except Exception as error:
            scores.errors.update(dict.fromkeys(names, describe(error, f"{method}, scored by {function}")))
    return scores
