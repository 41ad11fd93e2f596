"""Differentiable operations on pairs of nodes and on sparse matrices.

On a CPU, fused kernels stand in for torch's gathers, which spend their time on pairs×width temporaries.
"""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
import torch
from scipy import sparse

from metrifold._kernels import kernel, thread_count
from metrifold._lanes import prefetch_row
from metrifold._warnings import warn
from metrifold.links._cards import emptiest_card, fault_of, why_no_card

_CACHED_ENTRIES = 1_500_000  # the rows of a larger table are fetched ahead
_AHEAD = 12  # pairs


def pick_device(device: str = "auto") -> torch.device:
    """The named device. "auto" is `METRIFOLD_DEVICE` if that is set, a card that works, and else the CPU."""
    if device == "auto":
        device = os.environ.get("METRIFOLD_DEVICE") or device
    if device == "auto":
        card = emptiest_card()
        if card is None and (torch.cuda.is_available() or shutil.which("nvidia-smi")):
            warn(f"Training on the CPU: {why_no_card()}. device='cpu' takes it without this warning.")
        return card or torch.device("cpu")
    named = torch.device(device)
    if named.type == "cuda":
        fault = fault_of(named.index or 0) if torch.cuda.is_available() else why_no_card()
        if fault:
            raise ValueError(f"device={device!r} was asked for, but {fault}. Use 'auto' or 'cpu'.")
    return named


@contextmanager
def isolated(
    generator: np.random.Generator, device: torch.device, n_jobs: int | None = None
) -> Iterator[None]:
    """Seed torch and set its threads, and put both back afterwards."""
    threads, seed = torch.get_num_threads(), int(generator.integers(2**62))
    with torch.random.fork_rng([device] if device.type == "cuda" else []):
        torch.default_generator.manual_seed(seed)
        if device.type == "cuda":
            with torch.cuda.device(device):
                torch.cuda.manual_seed(seed)
        torch.set_num_threads(thread_count(n_jobs))
        try:
            yield
        finally:
            torch.set_num_threads(threads)


@kernel
def _reduce(left: np.ndarray, right: np.ndarray, pairs: np.ndarray, gaps: bool) -> np.ndarray:
    out = np.empty(len(pairs), np.float32)
    for pair in range(len(pairs)):
        if left.size > _CACHED_ENTRIES and pair + _AHEAD < len(pairs):
            prefetch_row(left, pairs[pair + _AHEAD, 0])
            prefetch_row(right, pairs[pair + _AHEAD, 1])
        a, b, total = left[pairs[pair, 0]], right[pairs[pair, 1]], np.float32(0)
        for k in range(len(a)):
            total += (a[k] - b[k]) * (a[k] - b[k]) if gaps else a[k] * b[k]
        out[pair] = total
    return out


@kernel
def _spread(values: np.ndarray, pairs: np.ndarray, weights: np.ndarray, into: int, out: np.ndarray) -> None:
    """out[pair[into]] += weight · values[the pair's other end]."""
    for pair in range(len(pairs)):
        if out.size > _CACHED_ENTRIES and pair + _AHEAD < len(pairs):
            prefetch_row(out, pairs[pair + _AHEAD, into])
            prefetch_row(values, pairs[pair + _AHEAD, 1 - into])
        target, source, weight = out[pairs[pair, into]], values[pairs[pair, 1 - into]], weights[pair]
        for k in range(len(target)):
            target[k] += weight * source[k]


@kernel
def _randers_backward(
    points: np.ndarray, pairs: np.ndarray, lengths: np.ndarray, alpha: np.float32, upstream: np.ndarray
) -> np.ndarray:
    out = np.zeros_like(points)
    for pair in range(len(pairs)):
        if points.size > _CACHED_ENTRIES and pair + _AHEAD < len(pairs):
            for end in range(2):
                prefetch_row(points, pairs[pair + _AHEAD, end])
                prefetch_row(out, pairs[pair + _AHEAD, end])
        a, b, into_a, into_b = (
            points[pairs[pair, 0]],
            points[pairs[pair, 1]],
            out[pairs[pair, 0]],
            out[pairs[pair, 1]],
        )
        pull = upstream[pair] / lengths[pair]
        for k in range(len(a)):
            into_b[k] += pull * (b[k] - a[k])
        for k in range(len(a)):
            into_a[k] -= pull * (b[k] - a[k])
        into_b[-1] += alpha * upstream[pair]
        into_a[-1] -= alpha * upstream[pair]
    return out


def as_array(tensor: torch.Tensor) -> np.ndarray:
    return tensor.detach().contiguous().numpy()


def _spread_new(values: np.ndarray, pairs: np.ndarray, weights: np.ndarray, into: int) -> torch.Tensor:
    out = np.zeros_like(values)
    _spread(values, pairs, weights, into, out)
    return torch.from_numpy(out)


class _Randers(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, points: torch.Tensor, pairs: np.ndarray, alpha: float) -> torch.Tensor:
        array = as_array(points)
        lengths = np.sqrt(_reduce(array, array, pairs, True) + np.float32(1e-20))
        context.held = array, pairs, lengths, np.float32(alpha)
        heights = np.ascontiguousarray(array[:, -1]).take(pairs)
        return torch.from_numpy(lengths + np.float32(alpha) * (heights[:, 1] - heights[:, 0]))

    @staticmethod
    def backward(context: Any, upstream: torch.Tensor) -> Any:
        return torch.from_numpy(_randers_backward(*context.held, as_array(upstream))), None, None


class _Dot(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, left: torch.Tensor, right: torch.Tensor, pairs: np.ndarray) -> torch.Tensor:
        context.held = as_array(left), as_array(right), pairs
        return torch.from_numpy(_reduce(*context.held, False))

    @staticmethod
    def backward(context: Any, upstream: torch.Tensor) -> Any:
        (left, right, pairs), weights = context.held, as_array(upstream)
        return _spread_new(right, pairs, weights, 0), _spread_new(left, pairs, weights, 1), None


class _Aggregate(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, values: torch.Tensor, weights: torch.Tensor, pairs: np.ndarray) -> torch.Tensor:
        context.held = as_array(values), pairs, as_array(weights)
        return _spread_new(as_array(values), pairs, as_array(weights), 0)

    @staticmethod
    def backward(context: Any, upstream: torch.Tensor) -> Any:
        (values, pairs, weights), flow = context.held, as_array(upstream)
        by_values = _spread_new(flow, pairs, weights, 1) if context.needs_input_grad[0] else None
        by_weights = (
            torch.from_numpy(_reduce(flow, values, pairs, False)) if context.needs_input_grad[1] else None
        )
        return by_values, by_weights, None


def is_fused(tensor: torch.Tensor) -> bool:
    return tensor.device.type == "cpu" and tensor.dtype == torch.float32


def ends(pairs: np.ndarray, device: torch.device) -> torch.Tensor:
    return torch.as_tensor(np.ascontiguousarray(pairs.T, np.int64), device=device)


def pair_distances(points: torch.Tensor, pairs: np.ndarray, alpha: float) -> torch.Tensor:
    """The Randers distance from each pair's first node to its second."""
    if is_fused(points):
        return _Randers.apply(points, np.ascontiguousarray(pairs, np.int64), alpha)
    first, second = ends(pairs, points.device)
    steps = points[second] - points[first]
    return (steps.square().sum(dim=1) + 1e-20).sqrt() + alpha * steps[:, -1]


def pair_dots(
    left: torch.Tensor, right: torch.Tensor, pairs: np.ndarray, index: torch.Tensor | None = None
) -> torch.Tensor:
    """`index` is the `ends` of pairs that never change, kept on the device so that no step uploads them again."""
    if is_fused(left):
        return _Dot.apply(left, right, np.ascontiguousarray(pairs, np.int64))
    first, second = ends(pairs, left.device) if index is None else index
    return (left[first] * right[second]).sum(dim=1)


def aggregate(
    values: torch.Tensor, weights: torch.Tensor, pairs: np.ndarray, index: torch.Tensor | None = None
) -> torch.Tensor:
    """The product of the square sparse matrix that holds `weights` at `pairs`, and `values`. `index` is as above."""
    if is_fused(values):
        return _Aggregate.apply(values, weights, np.ascontiguousarray(pairs, np.int64))
    rows, columns = ends(pairs, values.device) if index is None else index
    return torch.zeros_like(values).index_add(0, rows, weights[:, None] * values[columns])


class Propagation(torch.nn.Module):
    """Multiplication by a fixed square sparse matrix."""

    weights: torch.Tensor
    index: torch.Tensor

    def __init__(self, matrix: sparse.sparray) -> None:
        super().__init__()
        entries = sparse.coo_array(sparse.csr_array(matrix))
        self.pairs = np.column_stack(entries.coords).astype(np.int64)
        self.register_buffer("weights", torch.tensor(entries.data, dtype=torch.float32))
        self.register_buffer("index", torch.from_numpy(self.pairs).T, persistent=False)

    def forward(self, values: torch.Tensor) -> torch.Tensor:
        return aggregate(values, self.weights, self.pairs, self.index)


def dropout(values: torch.Tensor, rate: float, training: bool) -> torch.Tensor:
    """Like torch's, whose Bernoulli sampler takes longer on a CPU than the layer that it follows."""
    if not training or rate == 0:
        return values
    words = torch.empty((values.numel() + 7) // 8, dtype=torch.int64, device=values.device).random_(
        -(2**63), None
    )
    cut = round(256 * rate)
    draws, scale = words.view(torch.uint8)[: values.numel()].view(values.shape), 256 / (256 - cut)
    if is_fused(values):  # NumPy makes the mask six times as fast
        return values * torch.from_numpy((draws.numpy() >= cut) * np.float32(scale))
    return values * ((draws >= cut) * scale)


def descend(optimiser: torch.optim.Optimizer, loss: torch.Tensor) -> None:
    """One step of any of torch's optimisers. Our own models use `links.adam`, which starts sooner."""
    optimiser.zero_grad()
    loss.backward()
    optimiser.step()


def some_rows(rows: np.ndarray, limit: int, generator: np.random.Generator) -> np.ndarray:
    """All the rows, or `limit` random ones in their old order, which is kinder to the cache."""
    if len(rows) <= limit:
        return rows
    return rows.take(np.sort(generator.integers(len(rows), size=limit, dtype=np.int32)), axis=0)
