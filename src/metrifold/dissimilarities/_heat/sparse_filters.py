"""Columns of a function of a sparse symmetric matrix, 32 at a time, so that a block stays in cache."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from metrifold._kernels import aligned_block, kernel, run_each, run_rows, stop_if_cancelled
from metrifold._progress import counter

WIDTH = 32
SINGLE_WIDTH = WIDTH
_BACKGROUND = 1e-24  # in float32 blocks; without it, heat would fade into subnormal numbers, which are slow
_STEP_ROWS = 4_096
_CACHED_ROWS = 200_000  # for a smaller block, fetching ahead costs more than it saves
_AHEAD = 3  # rows
Rows = tuple[np.ndarray, np.ndarray, np.ndarray]


def _generate_combine(
    typing: Any, out: Any, row: Any, own: Any, source: Any, indices: Any, data: Any, start: Any, stop: Any
) -> Any:
    """out[row] = own · out[row] + Σ data[e] · source[indices[e]] over e in [start, stop).

    Written in LLVM's vector type because a numba loop would send the sum to memory after every term.
    """

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        width, integer = WIDTH, ir.IntType(64)
        vector = ir.VectorType(context.get_value_type(out.dtype), width)

        def element(argument: int, at: Any) -> Any:
            array = context.make_array(signature.args[argument])(context, builder, values[argument])
            return builder.gep(array.data, [at])

        def block_row(argument: int, at: Any) -> Any:
            return builder.bitcast(element(argument, builder.mul(at, integer(width))), vector.as_pointer())

        def times(scalar: Any, pointer: Any) -> Any:
            lane = builder.insert_element(vector(None), scalar, ir.IntType(32)(0))
            lanes = builder.shuffle_vector(lane, lane, ir.VectorType(ir.IntType(32), width)(None))
            return builder.fmul(lanes, builder.load(pointer, align=4), flags=["contract"])

        target = block_row(0, values[1])
        total = cgutils.alloca_once_value(builder, times(values[2], target))
        with cgutils.for_range(builder, values[7], start=values[6]) as loop:
            column = builder.sext(builder.load(element(4, loop.index)), integer)
            term = times(builder.load(element(5, loop.index)), block_row(3, column))
            builder.store(builder.fadd(builder.load(total), term, flags=["contract"]), total)
        builder.store(builder.load(total), target, align=4)
        return context.get_dummy_value()

    return types.void(out, types.int64, out.dtype, source, indices, data, types.int64, types.int64), generate


def _generate_prefetch(typing: Any, block: Any, row: Any) -> Any:
    """Ask for a block's row ahead of its use."""
    row_bytes = WIDTH * block.dtype.bitwidth // 8

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        integer, word, address = ir.IntType(64), ir.IntType(32), ir.IntType(8).as_pointer()
        first = builder.bitcast(context.make_array(block)(context, builder, values[0]).data, address)
        shape = ir.FunctionType(ir.VoidType(), [address, word, word, word])
        prefetch = cgutils.get_or_insert_function(builder.module, shape, "llvm.prefetch.p0")
        for line in range(0, row_bytes, 64):
            offset = builder.add(builder.mul(values[1], integer(row_bytes)), integer(line))
            builder.call(prefetch, [builder.gep(first, [offset]), word(0), word(2), word(1)])
        return context.get_dummy_value()

    return types.void(block, types.int64), generate


_combine: Any = intrinsic(_generate_combine)
_prefetch: Any = intrinsic(_generate_prefetch)


@kernel
def _new_block(n: int) -> np.ndarray:
    """Zeros whose rows start on cache lines."""
    storage = np.zeros(n * WIDTH + 8)
    skip = (64 - np.int64(storage.ctypes.data) % 64) % 64 // 8
    return storage[skip : skip + n * WIDTH].reshape(n, WIDTH)


@kernel
def _store(block: np.ndarray, rows: np.ndarray, place: np.ndarray, out: np.ndarray) -> None:
    for first in range(0, len(place), 64):
        for column in range(len(rows)):
            target, part = out[rows[column], first : first + 64], place[first : first + 64]
            for i in range(len(part)):
                target[i] = block[np.uint64(part[i]), column]


@kernel
def _clenshaw(
    start: int,
    stop: int,
    rows: np.ndarray,
    nodes: np.ndarray,
    place: np.ndarray,
    twice: Rows,
    coefficients: np.ndarray,
    out: np.ndarray,
) -> None:
    indptr, indices, data = twice
    rows = rows[start:stop]
    seeds = place[nodes[rows]]
    newer, older = _new_block(len(place)), _new_block(len(place))
    low, high = seeds.min(), seeds.max() + 1
    next_low, next_high = low, high
    for degree in range(len(coefficients) - 1, -1, -1):
        # Heat spreads one edge a step, so rows outside [low, high) are still zero.
        for i in range(low, high):
            _combine(older, i, -2.0 if degree == 0 else -1.0, newer, indices, data, indptr[i], indptr[i + 1])
            if indptr[i] < indptr[i + 1]:
                next_low = min(next_low, indices[indptr[i]])
                next_high = max(next_high, indices[indptr[i + 1] - 1] + 1)
        for column in range(len(seeds)):
            older[seeds[column], column] += coefficients[degree]
        newer, older, low, high = older, newer, next_low, next_high
    _store(newer, rows, place, out)


@kernel
def _clenshaw_step(
    older: np.ndarray, newer: np.ndarray, own: float, twice: Rows, scale: float, vectors: np.ndarray
) -> None:
    indptr, indices, data = twice
    for i in range(len(older)):
        _combine(older, i, own, newer, indices, data, indptr[i], indptr[i + 1])
        for column in range(WIDTH):
            older[i, column] += scale * vectors[i, column]


@kernel
def _plain_step(older: np.ndarray, newer: np.ndarray, own: float, matrix: Rows) -> None:
    indptr, indices, data = matrix
    for i in range(len(older)):
        if len(older) > _CACHED_ROWS:
            for edge in range(indptr[min(i + _AHEAD, len(older))], indptr[min(i + _AHEAD + 1, len(older))]):
                _prefetch(newer, indices[edge])
        _combine(older, i, own, newer, indices, data, indptr[i], indptr[i + 1])


@kernel
def _add_rows(block: np.ndarray, places: np.ndarray, scale: np.float32, values: np.ndarray) -> None:
    for i in range(len(places)):
        row, added = block[places[i]], values[i]
        for column in range(len(added)):
            row[column] += scale * added[column]


@kernel
def _moment_step(
    start: int, stop: int, older: np.ndarray, newer: np.ndarray, own: float, matrix: Rows, sums: np.ndarray
) -> None:
    """Overwrite these rows of `older` with the next term. Their `sums` are of newer², and of newer times that term."""
    indptr, indices, data = matrix
    square = cross = 0.0
    for i in range(start, stop):
        _combine(older, i, own, newer, indices, data, indptr[i], indptr[i + 1])
        row = np.uint64(i)
        for column in range(WIDTH):
            square += newer[row, column] * newer[row, column]
            cross += newer[row, column] * older[row, column]
    sums[start // _STEP_ROWS, 0], sums[start // _STEP_ROWS, 1] = square, cross


@kernel
def _solve_in_place(block: np.ndarray, lower: Rows, upper: Rows, scales: np.ndarray, power: int) -> None:
    for _ in range(power):
        for i in range(len(block)):
            _combine(block, i, 1.0, block, lower[1], lower[2], lower[0][i], lower[0][i + 1])
        for i in range(len(block) - 1, -1, -1):
            _combine(block, i, scales[i], block, upper[1], upper[2], upper[0][i], upper[0][i + 1])


@kernel
def _substitute(
    start: int,
    stop: int,
    nodes: np.ndarray,
    place: np.ndarray,
    lower: Rows,
    upper: Rows,
    scales: np.ndarray,
    power: int,
    out: np.ndarray,
) -> None:
    block = _new_block(len(place))
    for column in range(stop - start):
        block[place[nodes[start + column]], column] = 1
    _solve_in_place(block, lower, upper, scales, power)
    _store(block, np.arange(start, stop), place, out)


@kernel
def _multiply(start: int, stop: int, matrix: Rows, power: int, out: np.ndarray) -> None:
    indptr, indices, data = matrix
    newer, older = _new_block(len(out)), _new_block(len(out))
    for column in range(stop - start):
        newer[start + column, column] = 1
    for _ in range(power):
        for i in range(len(out)):
            _combine(older, i, 0.0, newer, indices, data, indptr[i], indptr[i + 1])
        newer, older = older, newer
    _store(newer, np.arange(start, stop), np.arange(len(out)), out)


def _rows(matrix: sparse.sparray, dtype: Any = np.float64) -> Rows:
    matrix = sparse.csr_array(matrix).sorted_indices()
    return matrix.indptr.astype(np.int64), matrix.indices.astype(np.int32), matrix.data.astype(dtype)


def chebyshev_columns(
    banded: sparse.csr_array,
    place: np.ndarray,
    coefficients: np.ndarray,
    nodes: np.ndarray,
    n_jobs: int | None,
) -> np.ndarray:
    """Rows `nodes` of c₀/2 + Σ c_j T_j(A), where node i is row `place[i]` of the reordered A, `banded`."""
    out = np.empty((len(nodes), len(place)))
    rows = np.argsort(place[nodes])  # neighbouring columns share their support
    arguments = (rows, nodes, place, _rows(2 * banded), coefficients / 2, out)
    run_rows(_clenshaw, len(nodes), n_jobs, *arguments, block=WIDTH)
    return out


def chebyshev_product(banded: sparse.csr_array, coefficients: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """The same polynomial of `banded` times `vectors` (n, k)."""
    twice, out = _rows(2 * banded), np.empty(vectors.shape)
    for first in range(0, vectors.shape[1], WIDTH):
        part = vectors[:, first : first + WIDTH]
        block, newer, older = (_new_block(len(vectors)) for _ in range(3))
        block[:, : part.shape[1]] = part
        for degree in range(len(coefficients) - 1, -1, -1):
            _clenshaw_step(
                older, newer, -2.0 if degree == 0 else -1.0, twice, coefficients[degree] / 2, block
            )
            newer, older = older, newer
        out[:, first : first + WIDTH] = newer[:, : part.shape[1]]
    return out


def chebyshev_moments(
    banded: sparse.csr_array, probes: np.ndarray, n_jobs: int | None = 1
) -> Iterator[float]:
    """Σ pᵀ T_j(A) p over the `probes` (n, 32), for j = 0, 1, 2 and on."""
    older, newer = (aligned_block(len(probes), WIDTH, np.float64(0)) for _ in range(2))
    twice = _rows(2 * banded)
    newer[:] = probes
    sums = np.empty((-(-len(probes) // _STEP_ROWS), 2))

    def step(own: float) -> np.ndarray:
        run_rows(_moment_step, len(probes), n_jobs, older, newer, own, twice, sums, block=_STEP_ROWS)
        return sums.sum(axis=0)

    first = step(0.0) * [1, 0.5]
    older /= 2
    yield from first
    while True:
        older, newer = newer, older
        # T_2k = 2 T_k² − T_0 and T_2k+1 = 2 T_k T_k+1 − T_1, so one product gives two moments.
        yield from 2 * step(-1.0) - first


def factorise(matrix: sparse.sparray) -> SuperLU:
    """The factors of a sparse positive definite matrix, in minimum-degree order."""
    return splu(sparse.csc_array(matrix), "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True})


def _triangles(matrix: sparse.sparray, dtype: Any = np.float64) -> tuple[np.ndarray, Rows, Rows, np.ndarray]:
    """Each node's place in the factors, and the factors as `_solve_in_place` takes them."""
    factors = factorise(matrix)
    scales = 1 / factors.U.diagonal()
    lower = _rows(-sparse.tril(factors.L, -1), dtype)
    upper = _rows(-sparse.diags_array(scales) @ sparse.triu(factors.U, 1), dtype)
    return factors.perm_c.astype(np.int64), lower, upper, scales.astype(dtype)


def inverse_product(matrix: sparse.sparray, power: int, vectors: np.ndarray) -> np.ndarray:
    """M^(−power) of a positive definite M, times `vectors` (n, k)."""
    place, lower, upper, scales = _triangles(matrix)
    out = np.empty(vectors.shape)
    for first in range(0, vectors.shape[1], WIDTH):
        part, block = vectors[:, first : first + WIDTH], _new_block(len(vectors))
        block[place, : part.shape[1]] = part
        _solve_in_place(block, lower, upper, scales, power)
        out[:, first : first + WIDTH] = block[place, : part.shape[1]]
    return out


def inverse_power(
    matrix: sparse.sparray, power: int, n_jobs: int | None, nodes: np.ndarray | None = None
) -> np.ndarray:
    """M^(−power) of a positive definite M, or its rows `nodes`.

    For an M-matrix no term cancels, so tiny entries keep their digits.
    """
    place, lower, upper, scales = _triangles(matrix)
    nodes = np.arange(len(scales)) if nodes is None else np.asarray(nodes, np.int64)
    out = np.empty((len(nodes), len(scales)))
    arguments = (nodes, place, lower, upper, scales, power, out)
    run_rows(_substitute, len(out), n_jobs, *arguments, block=WIDTH)
    return out


def matrix_power(matrix: sparse.sparray, power: int, n_jobs: int | None) -> np.ndarray:
    """A dense power of a sparse symmetric matrix."""
    out = np.empty(matrix.shape)
    run_rows(_multiply, len(out), n_jobs, _rows(matrix), power, out, block=WIDTH)
    return (out + out.T) / 2


def _single_block(n: int) -> np.ndarray:
    return aligned_block(n, WIDTH, np.float32(_BACKGROUND))


def _single_columns(
    heat_block: Callable[[np.ndarray, np.ndarray, Callable[[], object]], np.ndarray],
    n_steps: int,
    place: np.ndarray,
    nodes: np.ndarray,
    probes: np.ndarray,
    n_jobs: int | None,
) -> np.ndarray:
    """`heat_block(places, values, tick)` filters the block that has those values in those rows, and else zeros."""
    out = np.empty((len(nodes) + len(probes), len(place)), np.float32)
    spans = ((len(nodes), len(out)), (0, len(nodes)))
    groups = [np.arange(at, min(at + WIDTH, end)) for start, end in spans for at in range(start, end, WIDTH)]

    def fill(rows: np.ndarray) -> None:
        is_probe = rows[0] >= len(nodes)
        places = np.arange(len(place)) if is_probe else place[nodes[rows]]
        values = (
            probes[rows - len(nodes)].T[np.argsort(place)]
            if is_probe
            else np.eye(len(rows), dtype=np.float32)
        )
        _store(heat_block(places, values, tick), rows, place, out)

    with counter("heat", len(groups) * n_steps) as count:

        def tick() -> None:
            stop_if_cancelled()
            count()

        run_each(fill, groups, n_jobs)
    return out


def single_chebyshev(
    banded: sparse.csr_array,
    place: np.ndarray,
    coefficients: np.ndarray,
    nodes: np.ndarray,
    probes: np.ndarray,
    n_jobs: int | None,
) -> np.ndarray:
    """`chebyshev_columns` in float32, with the products of the `probes` (k, n) as further rows."""
    twice = _rows(2 * banded, np.float32)

    def clenshaw(places: np.ndarray, values: np.ndarray, tick: Callable[[], object]) -> np.ndarray:
        newer, older = _single_block(len(place)), _single_block(len(place))
        for degree in range(len(coefficients) - 1, -1, -1):
            if degree < len(coefficients) - 1:
                _plain_step(older, newer, -2.0 if degree == 0 else -1.0, twice)
            _add_rows(older, places, np.float32(coefficients[degree] / 2), values)
            newer, older = older, newer
            tick()
        return newer

    return _single_columns(clenshaw, len(coefficients), place, nodes, probes, n_jobs)


def single_inverse_power(
    matrix: sparse.sparray, power: int, nodes: np.ndarray, probes: np.ndarray, n_jobs: int | None
) -> np.ndarray:
    """`inverse_power` in the same way."""
    place, lower, upper, scales = _triangles(matrix, np.float32)

    def solve(places: np.ndarray, values: np.ndarray, tick: Callable[[], object]) -> np.ndarray:
        block = _single_block(len(place))
        _add_rows(block, places, np.float32(1), values)
        for _ in range(power):
            _solve_in_place(block, lower, upper, scales, 1)
            tick()
        return block

    return _single_columns(solve, power, place, nodes, probes, n_jobs)
