# clpgen wrote clpeq/_runtime/rounding.py; do not edit.
"""Round to significant figures, as a chemist would on paper."""

from __future__ import annotations

import operator

import numpy as np

from .arguments import Array, Result, Values
from .calls import wrap
from .decimals import round_array, round_number
from .inputs import read

_MOST_FIGURES = 17  # no float shows more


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
        return round_number(x, figures)
    item = read("x", x)
    if item.labels is not None and item.numbers.ndim == 2:
        return x.apply(round_significant, figures=figures)
    numbers = round_array(_as_printed(item.numbers.ravel()), figures)
    numbers = numbers.reshape(item.numbers.shape)
    if item.unit is not None:
        return type(item.unit)(wrap(numbers, None, item.mask), item.unit.units)
    if item.labels is None:
        return wrap(numbers, None, item.mask)
    return wrap(numbers, item.labels, None).rename(x.name)


def _as_printed(numbers: Array) -> Array:
    """Widen to float64 by way of the digits: a float32 2.45 is not 2.450000047."""
    if numbers.dtype.kind == "f" and numbers.dtype.itemsize < 8:
        numbers = numbers.astype(str)
    return numbers.astype(np.float64, copy=False)
