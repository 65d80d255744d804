# clpgen wrote clpeq/_runtime/blocks.py; do not edit.
"""Run a formula's kernels over arrays, in blocks that fit the processor's cache."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np

from .arguments import Argument, Array, Values
from .kernels import (
    CAREFUL,
    COLUMN,
    EMPTY,
    EXACT,
    NUMBER,
    SCREENED,
    SERIES,
    Kernel,
    compile_kernel,
)
from .operations import SHORT_SERIES
from .terms import Term

BLOCK_SIZE = 131072
"""The most rows in a block, and the most numbers that are copied for one."""

_SHORT_COLUMN = 32768  # up to here, screening saves less than setting it up costs
_FLOAT64 = np.dtype(np.float64)
_BOOL = np.dtype(bool)

_Index: TypeAlias = tuple[int | slice, ...]


def _call(kernel: Kernel, values: Sequence[Any], rows: int, *buffers: Any) -> Any:
    flag_bytes = bytearray(rows)
    try:
        return kernel(*values, np.frombuffer(flag_bytes, _BOOL), flag_bytes, *buffers)
    except FloatingPointError:
        return None


_call_watched = np.errstate(all="ignore", divide="raise", over="raise")(_call)
_call_quietly = np.errstate(all="ignore")(_call)

# WebAssembly has no floating-point flags, so there numpy cannot report an infinity.
_HAS_FLAGS = _call_watched(lambda *_: (np.ones(1) / 0,), (), 1) is None


class Evaluator:
    """Computes one formula, with kernels for each layout that it has met."""

    def __init__(self, term: Term, arguments: Mapping[str, Argument]) -> None:
        self._is_series = [bool(argument.series) for argument in arguments.values()]
        self._kernel = functools.cache(
            functools.partial(compile_kernel, term, arguments)
        )

    def short_columns(self, values: Sequence[Values]) -> Array | None:
        """Compute the commonest call, short columns of floats, with no more ado.

        Return None for any other call, and for anything that needs a second look.
        """
        layout, rows = "", None
        for value in values:
            kind = type(value)
            if self._is_series[len(layout)]:
                if kind is tuple and not value:
                    layout += EMPTY
                    continue
                if kind is not np.ndarray or value.ndim != 2:
                    return None
                layout += SERIES
            elif kind is np.ndarray and value.ndim == 1:
                layout += COLUMN
            elif kind is float or kind is int:
                layout += NUMBER
                continue
            else:
                return None
            if rows is None:
                rows = len(value)
            if len(value) != rows or value.dtype is not _FLOAT64:
                return None
        if not rows or rows > _SHORT_COLUMN or not _HAS_FLAGS:
            return None
        if SERIES in layout and not (values := _turn_series(values, layout, rows)):
            return None
        outcome = _call_watched(self._kernel(layout, EXACT), values, rows)
        return outcome[0] if outcome else None

    def fill(self, result: Array, arrays: Sequence[Array]) -> bool:
        """Compute all rows into `result`; return False if a value is out of range."""
        result = np.atleast_1d(result)
        sources = [
            _Source(array, is_series, result.shape)
            for array, is_series in zip(arrays, self._is_series, strict=True)
        ]
        layout = "".join(source.form for source in sources)
        copied = sum(source.copied_per_row for source in sources)
        level = _first_level(result.size, arrays)
        buffers: tuple[Any, ...] = ()
        rows = 0
        for where in _blocks(result.shape, max(1, BLOCK_SIZE // max(1, copied))):
            out = result[where].reshape(-1)
            if len(out) != rows:
                buffers, rows = (), len(out)
            values = [source.cut(where) for source in sources]
            while True:
                call = _call_quietly if level == CAREFUL else _call_watched
                outcome = call(self._kernel(layout, level), values, rows, out, *buffers)
                if outcome:
                    break
                if level == CAREFUL:
                    return False
                level, buffers = level + 1, ()  # for good: later blocks will be alike
            if outcome[0] is not out:
                out[:] = outcome[0]
            buffers = outcome[2:]
        return True


def _first_level(rows: int, arrays: Sequence[Array]) -> int:
    """Start with the screen only if a first look finds nothing missing."""
    if not _HAS_FLAGS:
        return CAREFUL
    if rows <= _SHORT_COLUMN or any(np.isnan(a.flat[:512]).any() for a in arrays):
        return EXACT
    return SCREENED


class _Source:
    """An argument, from which blocks are cut in the form that kernels take."""

    def __init__(self, array: Array, is_series: bool, shape: tuple[int, ...]) -> None:
        if is_series:
            self.form = SERIES if array.shape[-1] else EMPTY
            self.copied_per_row = array.shape[-1]
            shape += array.shape[-1:]
        elif array.size == 1:
            self.form, self.copied_per_row = NUMBER, 0
        else:
            ready = array.dtype == _FLOAT64 and array.flags.c_contiguous
            self.form = COLUMN
            self.copied_per_row = 0 if ready and array.shape == shape else 1
        if self.form != NUMBER and array.shape != shape:
            array = np.broadcast_to(array, shape)
        self._array = array

    def cut(self, where: _Index) -> Array | float | None:
        if self.form == COLUMN:
            return np.ascontiguousarray(self._array[where], _FLOAT64).reshape(-1)
        if self.form == SERIES:
            return _items_first(self._array[where].reshape(-1, self.copied_per_row))
        return float(self._array.item()) if self.form == NUMBER else None


def _turn_series(values: Sequence[Values], layout: str, rows: int) -> list[Values]:
    """Put short series in the kernels' form; return nothing unless they are alike."""
    pairs = [*zip(values, layout, strict=True)]
    items, *others = {value.shape[1] for value, form in pairs if form == SERIES}
    if others or EMPTY in layout or not 0 < items * rows <= _SHORT_COLUMN:
        return []
    return [_items_first(value) if form == SERIES else value for value, form in pairs]


def _items_first(series: Array) -> Array:
    # numpy is quick only along the contiguous axis, so make that the long one.
    is_short = series.shape[1] <= SHORT_SERIES
    return np.asarray(series.T, _FLOAT64, "C" if is_short else "F")


def _blocks(shape: tuple[int, ...], most_rows: int) -> Iterator[_Index]:
    """Yield the indexes that cut an array into consecutive pieces."""
    inner = math.prod(shape[1:])
    if inner <= most_rows:
        step = most_rows // inner
        for start in range(0, shape[0], step):
            yield (slice(start, start + step),)
    else:
        for i in range(shape[0]):
            for rest in _blocks(shape[1:], most_rows):
                yield (i, *rest)
