"""A user's scikit-learn-style estimator as a method, in a process that a crash or a hang can't take the job from."""

import inspect
import multiprocessing
import traceback
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import numpy as np

from metrifold.bench.contracts import Arrays, Output, Settings, WrongOutput
from metrifold.bench.model.symbol import Symbol


def _serve(connection: Any) -> None:
    while True:
        estimator, points, offered, setting = connection.recv()
        try:
            build = Symbol(*estimator.split(":")).load()
            taken = {
                key: value for key, value in offered.items() if key in inspect.signature(build).parameters
            }
            connection.send(np.asarray(build(**{**taken, **setting}).fit_transform(points), float))
        except Exception as error:
            traceback.print_exc()
            connection.send(f"{type(error).__name__}: {error}")


@cache
def _worker() -> tuple[Any, Any]:
    """One process for the whole job, so that the estimator's imports are paid for once."""
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_serve, args=(theirs,), daemon=True)
    process.start()
    theirs.close()
    return process, ours


def run_estimator(
    inputs: Arrays, grid: Sequence[Settings], seed: int, estimator: str, timeout: float
) -> Iterator[Output]:
    """Build the class `estimator` ("module:name") with each setting, and call its `fit_transform`."""
    for setting in grid:
        process, connection = _worker()
        offered = {"n_components": int(inputs["n_components"]), "random_state": seed}
        try:
            connection.send((estimator, inputs["points"], offered, dict(setting)))
            if not connection.poll(timeout):
                raise TimeoutError(f"it ran past the timeout of {timeout:g} s")
            answer = connection.recv()
        except (TimeoutError, EOFError, ConnectionError) as error:
            process.kill()
            process.join()
            _worker.cache_clear()
            if isinstance(error, TimeoutError):
                raise
            raise WrongOutput(f"its process died with status {process.exitcode}") from error
        if isinstance(answer, str):
            raise WrongOutput(answer)
        yield Output(answer)
