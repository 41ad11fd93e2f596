"""A verbose fit's progress bar, and a second one beneath it for whichever long stage is running."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from tqdm import tqdm

_verbose = ContextVar("verbose", default=False)


@contextmanager
def fit_bar(name: str, total: int, verbose: bool) -> Iterator[tqdm]:
    token = _verbose.set(verbose)
    try:
        with tqdm(total=total, desc=name, disable=not verbose, file=sys.stderr, leave=False) as bar:
            yield bar
    finally:
        _verbose.reset(token)


@contextmanager
def counter(label: str, total: int | None) -> Iterator[Callable[[], object]]:
    """A function to call after each of a stage's `total` pieces. A stage with no label shows nothing."""
    if label and _verbose.get():
        with tqdm(total=total, desc=label, file=sys.stderr, leave=False, delay=0.5, mininterval=0.5) as bar:
            yield bar.update
    else:
        yield lambda: None
