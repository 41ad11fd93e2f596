"""Sixteen float32 numbers as one value in a kernel, for loops that the compiler would not keep in registers.

Lanes take + − * / with each other and with scalars. LLVM maps them to whatever vectors the CPU has.
An array's position `at` counts float32 entries from its start, so arrays must be contiguous.
Numba's cache does not watch this file: after editing it, delete the `__pycache__` folders.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

LANES = 16
_intrinsic: Any = intrinsic  # whose own annotations count the typing context as an argument
_VECTOR = ir.VectorType(ir.FloatType(), LANES)
_INDEX = ir.IntType(32)
_LICENCES = ("contract", "arcp", "nsz")


class _LanesType(types.Type):
    def __init__(self) -> None:
        super().__init__("Lanes")


_TYPE = _LanesType()


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, own_type: Any) -> None:
        super().__init__(manager, own_type, _VECTOR)


def _shuffle(builder: Any, vector: Any, picks: Any) -> Any:
    picks = list(picks)
    return builder.shuffle_vector(vector, vector, ir.Constant(ir.VectorType(_INDEX, len(picks)), picks))


def _widen(context: Any, builder: Any, value: Any, own_type: Any) -> Any:
    if own_type == _TYPE:
        return value
    scalar = context.cast(builder, value, own_type, types.float32)
    return _shuffle(builder, builder.insert_element(_VECTOR(None), scalar, _INDEX(0)), [0] * LANES)


def _entry(context: Any, builder: Any, array_type: Any, array: Any, at: Any) -> Any:
    return builder.gep(context.make_array(array_type)(context, builder, array).data, [at])


def _is_single(array: Any) -> bool:
    return bool(array.dtype == types.float32 and array.layout == "C")


@_intrinsic
def spread(typing: Any, value: Any) -> Any:
    """`value` in every lane."""
    return _TYPE(value), lambda context, builder, _, values: _widen(context, builder, values[0], value)


@_intrinsic
def load(typing: Any, array: Any, at: Any) -> Any:
    def generate(context: Any, builder: Any, _: Any, values: Any) -> Any:
        address = _entry(context, builder, array, *values)
        return builder.load(builder.bitcast(address, _VECTOR.as_pointer()), align=4)

    return (_TYPE(array, types.int64), generate) if _is_single(array) else None


@_intrinsic
def store(typing: Any, array: Any, at: Any, lanes: Any) -> Any:
    def generate(context: Any, builder: Any, _: Any, values: Any) -> Any:
        address = _entry(context, builder, array, values[0], values[1])
        builder.store(values[2], builder.bitcast(address, _VECTOR.as_pointer()), align=4)
        return context.get_dummy_value()

    return (types.void(array, types.int64, _TYPE), generate) if _is_single(array) else None


@_intrinsic
def prefetch_row(typing: Any, table: Any, row: Any) -> Any:
    """Ask for a row of `table` (n, width) ahead of its use."""

    def generate(context: Any, builder: Any, _: Any, values: Any) -> Any:
        address = ir.IntType(8).as_pointer()
        shape = ir.FunctionType(ir.VoidType(), [address, _INDEX, _INDEX, _INDEX])
        hint = cgutils.get_or_insert_function(builder.module, shape, "llvm.prefetch.p0")
        width = builder.extract_value(context.make_array(table)(context, builder, values[0]).shape, 1)
        first = builder.mul(values[1], width)
        end = builder.add(builder.add(first, width), width.type(LANES - 1))  # a row may straddle a line
        with cgutils.for_range_slice(builder, first, end, width.type(LANES)) as (at, _):
            entry = builder.bitcast(_entry(context, builder, table, values[0], at), address)
            builder.call(hint, [entry, _INDEX(0), _INDEX(3), _INDEX(1)])
        return context.get_dummy_value()

    return (types.void(table, types.int64), generate) if _is_single(table) else None


@_intrinsic
def gather_pairs(typing: Any, pairs: Any, rows: Any, at: Any) -> Any:
    """Both columns of `pairs` (n, 2) at the sixteen uint32 `rows` from `at` on. One load fetches a pair."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        word, long = ir.DoubleType(), ir.IntType(64)
        words = builder.bitcast(_entry(context, builder, pairs, values[0], long(0)), word.as_pointer())
        fetched = ir.VectorType(word, LANES)(None)
        for lane in range(LANES):
            row = builder.load(_entry(context, builder, rows, values[1], builder.add(values[2], long(lane))))
            pair = builder.load(builder.gep(words, [builder.zext(row, long)]), align=4)
            fetched = builder.insert_element(fetched, pair, _INDEX(lane))
        mixed = builder.bitcast(fetched, ir.VectorType(ir.FloatType(), 2 * LANES))
        columns = [_shuffle(builder, mixed, range(first, 2 * LANES, 2)) for first in (0, 1)]
        return context.make_tuple(builder, signature.return_type, columns)

    fits = _is_single(pairs) and rows.dtype == types.uint32
    return (types.UniTuple(_TYPE, 2)(pairs, rows, types.int64), generate) if fits else None


@_intrinsic
def total(typing: Any, lanes: Any) -> Any:
    def generate(context: Any, builder: Any, _: Any, values: Any) -> Any:
        vector = values[0]
        while (half := vector.type.count // 2) >= 1:
            halves = (_shuffle(builder, vector, range(first, first + half)) for first in (0, half))
            vector = builder.fadd(*halves)
        return builder.extract_element(vector, _INDEX(0))

    return types.float32(_TYPE), generate


@_intrinsic
def root(typing: Any, lanes: Any) -> Any:
    def generate(context: Any, builder: Any, _: Any, values: Any) -> Any:
        shape = ir.FunctionType(_VECTOR, [_VECTOR])
        return builder.call(
            cgutils.get_or_insert_function(builder.module, shape, f"llvm.sqrt.v{LANES}f32"), values
        )

    return _TYPE(_TYPE), generate


@_intrinsic
def lesser(typing: Any, first: Any, second: Any) -> Any:
    def generate(context: Any, builder: Any, _: Any, values: Any) -> Any:
        return builder.select(builder.fcmp_ordered("<", *values), *values)

    return _TYPE(_TYPE, _TYPE), generate


def _give_meaning(symbol: Callable[..., Any], instruction: str) -> None:
    @type_callable(symbol)
    def result_type(context: Any) -> Any:
        return lambda first, second: _TYPE if _TYPE in (first, second) else None

    @lower_builtin(symbol, _TYPE, _TYPE)
    @lower_builtin(symbol, _TYPE, types.Number)
    @lower_builtin(symbol, types.Number, _TYPE)
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        operands = (_widen(context, builder, *each) for each in zip(values, signature.args, strict=True))
        return getattr(builder, instruction)(*operands, flags=_LICENCES)


for _name, _instruction in {"add": "fadd", "sub": "fsub", "mul": "fmul", "truediv": "fdiv"}.items():
    _give_meaning(getattr(operator, _name), _instruction)
    _give_meaning(getattr(operator, f"i{_name}"), _instruction)
