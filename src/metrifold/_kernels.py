"""Compiling numba kernels and running them on threads.

Kernels are serial functions of a range that release the GIL. The work is cut into the same pieces
whatever the thread count, so one thread and many give the same bits.
"""

import atexit
import os
import shutil
import sys
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import cache
from typing import Any

import numba
import numpy as np
from numba.core import event
from threadpoolctl import ThreadpoolController

from metrifold._progress import counter

# Every fast-math licence but those that assume finite values: infinity means "unreachable" here.
_FAST_MATH = {"nsz", "arcp", "contract", "afn", "reassoc"}


def kernel(function: Callable[..., Any]) -> Any:
    """Compile `function` on first use, with vectorised reductions, and cache it on disk.

    The cache watches only the function's own file, so a kernel calls kernels of its own file alone.
    Update an array's running extremes with `np.fmax` or `np.fmin`: `max` and `min` compile to masked stores,
    which are several times slower on AMD's Zen 3.
    """
    # Without inlining, a fresh kernel and a cached one call differently optimised copies of their helpers,
    # which round differently.
    options: dict[str, Any] = {
        "nogil": True,
        "fastmath": _FAST_MATH,
        "error_model": "numpy",
        "forceinline": True,
    }
    return numba.njit(cache=_can_cache(), **options)(function)


@cache
def _can_cache() -> bool:
    """Where none of numba's folders is writable, as in many containers, lend it one until the process ends."""
    try:
        numba.njit(cache=True)(thread_count)
    except RuntimeError:
        try:
            folder = tempfile.mkdtemp(prefix="metrifold-")
        except OSError:
            return False
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        vars(numba.config)["CACHE_DIR"] = folder
        print(
            "metrifold: set NUMBA_CACHE_DIR to a writable folder to keep compiled kernels.", file=sys.stderr
        )
    return True


def aligned_block(n: int, width: int, value: np.floating) -> np.ndarray:
    """An (n, width) array of `value` that starts on a cache line. Unlike numba, NumPy asks for huge pages."""
    storage = np.full(n * width + 64, value)
    skip = -storage.ctypes.data % 64 // value.itemsize
    return storage[skip : skip + n * width].reshape(n, width)


def thread_count(n_jobs: int | None) -> int:
    """Threads to use. None means `OMP_NUM_THREADS` if set, else all cores; -1 all; -2 all but one."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if n_jobs is None:
        limit = os.environ.get("OMP_NUM_THREADS", "")
        return max(1, min(cores, int(limit))) if limit.isdigit() else cores
    if n_jobs == 0:
        raise ValueError("n_jobs must not be 0: use a thread count, or -1 for all cores.")
    return n_jobs if n_jobs > 0 else max(1, cores + 1 + n_jobs)


@cache
def _pool(threads: int) -> ThreadPoolExecutor:
    return ThreadPoolExecutor(threads, thread_name_prefix="metrifold")


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_pool.cache_clear)


_running = threading.local()


def stop_if_cancelled() -> None:
    """For long pieces of `run_each` to call between kernels. Only the main thread hears Ctrl-C by itself."""
    if (cancelled := getattr(_running, "cancelled", None)) is not None and cancelled.is_set():
        raise CancelledError


def run_each(work: Callable[[Any], Any], pieces: Iterable[Any], n_jobs: int | None, label: str = "") -> None:
    """Call `work` on every piece. The calling thread takes part; `work` must not start threads itself.

    After an error or Ctrl-C no further piece starts, and no thread is left working. A verbose fit shows the
    progress of work that has a `label`.
    """
    queue = list(pieces)
    remaining = iter(queue)
    cancelled = threading.Event()

    def drain() -> None:
        for piece in remaining:
            if cancelled.is_set():
                return
            work(piece)
            count()

    def help_out() -> None:
        _running.cancelled = cancelled
        drain()

    threads = thread_count(n_jobs)
    with counter(label, len(queue)) as count:
        helpers = [_pool(threads - 1).submit(help_out) for _ in range(min(threads, len(queue)) - 1)]
        try:
            drain()
            for helper in helpers:
                helper.result()
        except BaseException:
            cancelled.set()
            wait(helpers)
            raise


def run_rows(
    work: Callable[..., Any],
    n_rows: int,
    n_jobs: int | None,
    *arguments: Any,
    block: int = 128,
    label: str = "",
) -> None:
    """Call `work(start, stop, *arguments)` on consecutive blocks of rows."""
    starts = range(0, n_rows, block)
    run_each(lambda start: work(start, min(start + block, n_rows), *arguments), starts, n_jobs, label)


@cache
def _blas() -> ThreadpoolController:
    return ThreadpoolController().select(user_api="blas")


@contextmanager
def serial_blas() -> Iterator[None]:
    """For small products. Once woken, BLAS's threads spin for a while on the cores that our kernels need."""
    with _blas().limit(limits=1):
        yield


class _FirstUseNotice(event.Listener):
    """Explain the pause when a kernel is compiled rather than loaded from the cache."""

    shown = False

    def on_start(self, compilation: event.Event) -> None:
        if not self.shown and compilation.data["dispatcher"].py_func.__module__.startswith("metrifold."):
            self.shown = True
            print("metrifold: compiling kernels for this machine (first use only)...", file=sys.stderr)

    def on_end(self, compilation: event.Event) -> None:
        pass


event.register("numba:compile", _FirstUseNotice())
