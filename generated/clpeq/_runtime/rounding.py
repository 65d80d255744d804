# clpgen wrote clpeq/_runtime/rounding.py; do not edit.
"""Round to significant figures, as a chemist would on paper."""

from __future__ import annotations

import math
import operator
import sys

import numpy as np

from .arguments import Array, Result, Values
from .calls import wrap
from .inputs import read

_EXACT_POWERS = np.array([float(10**n) for n in range(23)])
_MOST_FIGURES = 17  # no float shows more
_MOST_FIGURES_IN_BINARY = 14  # a half-way point has one more, and floats keep 15 apart


def round_significant(x: Values, figures: int) -> Result:
    """Round to a number of significant figures, halves to even.

    It rounds the decimal number that Python prints, not the binary fraction behind
    it: 2.45 is stored as 2.4500000000000002, and is still a half.

    Parameters
    ----------
    x : number, list, array, Series, DataFrame or quantity
        NaN and infinity stay as they are.
    figures : int
        How many significant figures to keep; at least 1.

    Returns
    -------
    float or array
        With the index, mask or unit of `x`.

    Examples
    --------
    >>> round_significant([2.45, 0.135, 9.96, 4342], 2).tolist()
    [2.4, 0.14, 10.0, 4300.0]
    """
    if isinstance(figures, bool) or not hasattr(figures, "__index__"):
        raise TypeError(f"figures must be a whole number, not {figures!r}")
    figures = min(operator.index(figures), _MOST_FIGURES)
    if figures < 1:
        raise ValueError(f"figures must be at least 1, but is {figures}")
    if type(x) is float:
        return _round_decimal(x, figures)
    item = read("x", x)
    with np.errstate(all="ignore"):
        numbers = _round_array(_as_printed(item.numbers.ravel()), figures)
    numbers = numbers.reshape(item.numbers.shape)
    if item.unit is not None:
        return type(item.unit)(wrap(numbers, None, item.mask), item.unit.units)
    if item.labels is None:
        return wrap(numbers, None, item.mask)
    if numbers.ndim == 2:
        return sys.modules["pandas"].DataFrame(numbers, x.index, x.columns)
    return wrap(numbers, item.labels, None).rename(x.name)


def _as_printed(numbers: Array) -> Array:
    """Widen to float64 by way of the digits: a float32 2.45 is not 2.450000047."""
    if numbers.dtype.kind == "f" and numbers.dtype.itemsize < 8:
        numbers = numbers.astype(str)
    return numbers.astype(np.float64, copy=False)


def _round_decimal(x: float, figures: int) -> float:
    import decimal  # here, since it would double the time to import the library

    if not math.isfinite(x):
        return x
    context = decimal.Context(figures, decimal.ROUND_HALF_EVEN, -999, 999, traps=[])
    return float(context.create_decimal(repr(x)))


def _round_array(x: Array, figures: int) -> Array:
    size = np.abs(x)
    ordinary = np.isfinite(x) & (x != 0)
    shift = figures - 1 - np.floor(np.log10(np.where(ordinary, size, 1))).astype(int)
    power = _EXACT_POWERS.take(np.abs(shift), mode="clip")
    up, down = np.where(shift > 0, power, 1), np.where(shift > 0, 1, power)

    # Whole numbers and these powers of ten are exact, so `half` is the very float
    # that prints as the half-way point, and comparing with it compares the decimals.
    digits = np.floor(size * up / down)
    half = (digits + 0.5) * down / up
    rounded = digits + ((size > half) | ((size == half) & (digits % 2 == 1)))
    result = np.where(ordinary, np.copysign(rounded * down / up, x), x)

    exact = (np.abs(shift) < len(_EXACT_POWERS)) & (figures <= _MOST_FIGURES_IN_BINARY)
    exact &= (rounded >= 10.0 ** (figures - 1)) & (digits < 10.0**figures)
    if figures > 12:  # log10 of 0.99999999999999 may round up to the next decade
        exact &= size >= 10.0 ** (figures - 1) * down / up
    rest = np.flatnonzero(ordinary & ~exact)
    result[rest] = [_round_decimal(value, figures) for value in x[rest].tolist()]
    return result
