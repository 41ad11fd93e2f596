"""Columns of a function of a sparse symmetric matrix, 32 at a time, so that a block stays in cache."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from metrifold._kernels import kernel, run_rows

WIDTH = 32
Rows = tuple[np.ndarray, np.ndarray, np.ndarray]


def _generate_combine(
    typing: Any, out: Any, row: Any, own: Any, source: Any, indices: Any, data: Any, start: Any, stop: Any
) -> Any:
    """out[row] = own · out[row] + Σ data[e] · source[indices[e]] over e in [start, stop).

    Written in LLVM's vector type because a numba loop would send the sum to memory after every term.
    """

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vector, integer = ir.VectorType(ir.DoubleType(), WIDTH), ir.IntType(64)

        def element(argument: int, at: Any) -> Any:
            array = context.make_array(signature.args[argument])(context, builder, values[argument])
            return builder.gep(array.data, [at])

        def block_row(argument: int, at: Any) -> Any:
            return builder.bitcast(element(argument, builder.mul(at, integer(WIDTH))), vector.as_pointer())

        def times(scalar: Any, pointer: Any) -> Any:
            lane = builder.insert_element(vector(None), scalar, ir.IntType(32)(0))
            lanes = builder.shuffle_vector(lane, lane, ir.VectorType(ir.IntType(32), WIDTH)(None))
            return builder.fmul(lanes, builder.load(pointer, align=8), flags=["contract"])

        target = block_row(0, values[1])
        total = cgutils.alloca_once_value(builder, times(values[2], target))
        with cgutils.for_range(builder, values[7], start=values[6]) as loop:
            column = builder.sext(builder.load(element(4, loop.index)), integer)
            term = times(builder.load(element(5, loop.index)), block_row(3, column))
            builder.store(builder.fadd(builder.load(total), term, flags=["contract"]), total)
        builder.store(builder.load(total), target, align=8)
        return context.get_dummy_value()

    return types.void(
        out, types.int64, types.float64, source, indices, data, types.int64, types.int64
    ), generate


_combine: Any = intrinsic(_generate_combine)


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
def _moment_step(older: np.ndarray, newer: np.ndarray, own: float, matrix: Rows) -> tuple[float, float]:
    """Overwrite `older` with the next term. Returns the sums of newer², and of newer times that term."""
    indptr, indices, data = matrix
    square = cross = 0.0
    for i in range(len(older)):
        _combine(older, i, own, newer, indices, data, indptr[i], indptr[i + 1])
        for column in range(WIDTH):
            square += newer[i, column] * newer[i, column]
            cross += newer[i, column] * older[i, column]
    return square, cross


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


def _rows(matrix: sparse.sparray) -> Rows:
    matrix = sparse.csr_array(matrix).sorted_indices()
    return matrix.indptr.astype(np.int64), matrix.indices.astype(np.int32), matrix.data.astype(np.float64)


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


def chebyshev_moments(banded: sparse.csr_array, probes: np.ndarray) -> Iterator[float]:
    """Σ pᵀ T_j(A) p over the `probes` (n, 32), for j = 0, 1, 2 and on."""
    older, newer, twice = _new_block(len(probes)), _new_block(len(probes)), _rows(2 * banded)
    newer[:] = probes
    first = _moment_step(older, newer, 0.0, _rows(banded))
    yield from first
    while True:
        older, newer = newer, older
        # T_2k = 2 T_k² − T_0 and T_2k+1 = 2 T_k T_k+1 − T_1, so one product gives two moments.
        square, cross = _moment_step(older, newer, -1.0, twice)
        yield from (2 * square - first[0], 2 * cross - first[1])


def factorise(matrix: sparse.sparray) -> SuperLU:
    """The factors of a sparse positive definite matrix, in minimum-degree order."""
    return splu(sparse.csc_array(matrix), "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True})


def _triangles(matrix: sparse.sparray) -> tuple[np.ndarray, Rows, Rows, np.ndarray]:
    """Each node's place in the factors, and the factors as `_solve_in_place` takes them."""
    factors = factorise(matrix)
    scales = 1 / factors.U.diagonal()
    lower = _rows(-sparse.tril(factors.L, -1))
    upper = _rows(-sparse.diags_array(scales) @ sparse.triu(factors.U, 1))
    return factors.perm_c.astype(np.int64), lower, upper, scales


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
