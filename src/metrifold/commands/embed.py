"""`metrifold embed`."""

import ast
import sys
import warnings
from argparse import Namespace
from dataclasses import fields
from typing import Any

import metrifold
from metrifold._validation import require_memory
from metrifold.commands.methods import METHODS
from metrifold.commands.quality import describe_quality
from metrifold.commands.writers import check_destinations, write_coordinates, write_plot
from metrifold.datasets.files import Content, ReadOptions, read_input
from metrifold.dissimilarities.euclidean import row_distances


def _say(text: object) -> None:
    print(text, file=sys.stderr)


def _setting(text: str) -> tuple[str, Any]:
    name, equals, value = text.partition("=")
    if not equals:
        raise ValueError(f"--set takes NAME=VALUE; got {text!r}.")
    try:
        return name.replace("-", "_"), ast.literal_eval(
            value.title() if value in ("true", "false", "none") else value
        )
    except (ValueError, SyntaxError):
        return name.replace("-", "_"), value


def _estimator(arguments: Namespace, content: Content) -> Any:
    choice = METHODS[arguments.method]
    if content.kind not in choice.kinds:
        suitable = ", ".join(name for name, other in METHODS.items() if content.kind in other.kinds)
        raise ValueError(
            f"{arguments.file} holds {content.kind}, but {arguments.method} takes {' or '.join(choice.kinds)}. "
            f"Use --method with one of {suitable}, or correct the reading with --kind."
        )
    settings = {
        "random_state": arguments.seed,
        "n_jobs": arguments.n_jobs,
        "verbose": sys.stderr.isatty(),
        **choice.kinds[content.kind],
    }
    if arguments.n_components is not None:
        settings["n_components"] = arguments.n_components
    if content.values.ndim == 3:
        if arguments.method != "riesne":
            raise ValueError(f"{arguments.file} holds a stack of matrices, which only --method riesne takes.")
        settings["manifold"] = "spd"
    estimator = getattr(metrifold, choice.estimator)(**settings)
    for name, value in map(_setting, arguments.set):
        if name not in estimator.get_params():
            raise ValueError(
                f"{choice.estimator} has no argument {name!r}. It has {', '.join(estimator.get_params())}."
            )
        estimator.set_params(**{name: value})
    return estimator


def _matrix(method: str, content: Content) -> Any:
    values = content.values
    if content.kind == "points" and METHODS[method].estimator == "SpaceMDS":
        require_memory(
            64.0 * values.shape[0] ** 2, f"Fitting {values.shape[0]:,} points", "Use heatgeo or isumap."
        )
        return row_distances(values.toarray() if hasattr(values, "toarray") else values)
    if content.kind == "edges" and method == "heatgeo":
        _say("The edges were taken as undirected, and their weights as affinities.")
        return values.maximum(values.T)
    if content.kind == "edges" and method == "finsler":
        _say("The edges were taken as directed, and their weights as lengths.")
    return values


def embed(arguments: Namespace) -> int:
    check_destinations(arguments.file, arguments.output, arguments.plot)
    given = {
        field.name: getattr(arguments, field.name) for field in fields(ReadOptions) if field.name in arguments
    }
    given["ignore"] = [*arguments.ignore, *filter(None, [arguments.colour])]
    content = read_input(
        arguments.file, ReadOptions(**given, likely_kind=next(iter(METHODS[arguments.method].kinds)))
    )
    _say("\n".join(content.notes))
    colour = content.column(arguments.colour) if arguments.colour else None
    estimator = _estimator(arguments, content)
    with warnings.catch_warnings():
        warnings.showwarning = lambda message, *_, **__: _say(f"Warning: {message}")  # type: ignore[assignment]
        embedding = estimator.fit_transform(_matrix(arguments.method, content))
    write_coordinates(arguments.output, arguments.file, arguments.method, content.names, embedding)
    if arguments.plot:
        write_plot(arguments.plot, arguments.method, embedding, colour, arguments.colour)
    _say(describe_quality(estimator, content))
    return 0
