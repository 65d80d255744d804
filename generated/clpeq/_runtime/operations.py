# clpgen wrote clpeq/_runtime/operations.py; do not edit.
"""The operations on arrays that are more than one numpy function.

A series comes with its items along the first axis and its rows along the second.
"""

from __future__ import annotations

import numpy as np

from .arguments import Array

SHORT_SERIES = 16
"""Up to this length a sum goes from left to right; beyond it, pairwise."""


def finite(x: Array) -> Array:
    """Replace infinities with NaN."""
    return np.where(np.isinf(x), np.nan, x)


def power(base: Array, exponent: Array) -> Array:
    """Raise to a power; unlike in numpy, NaN to the power of 0 is NaN."""
    with np.errstate(all="ignore"):
        # numpy has shortcuts for a lone exponent, which differ in the last digit.
        base, exponent = map(np.array, np.broadcast_arrays(base, exponent))
        result = np.power(base.ravel(), exponent.ravel()).reshape(base.shape)
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, finite(result))


def if_below(x: Array, limit: Array, then: Array, otherwise: Array) -> Array:
    """Choose by x < limit; NaN if either is missing."""
    return np.where(x < limit, then, np.where(x >= limit, otherwise, np.nan))


def at_least(x: Array, limit: Array) -> Array:
    """Mark where x is not below the limit."""
    return np.asarray(x >= limit)


def count(series: Array) -> Array:
    """Count the items that are not missing."""
    counter = np.uint8 if len(series) <= SHORT_SERIES else np.intp
    is_present = np.equal(series, series)  # one pass, where ~isnan takes two
    present: Array = np.add.reduce(is_present.view(np.uint8), 0, counter)
    return present.astype(np.float64)


def total(series: Array) -> Array:
    """Add the items that are not missing; NaN if there are none."""
    missing = np.isnan(series)
    if not np.count_nonzero(missing):
        return _add(series)
    result = _add(np.where(missing, 0.0, series))
    result[missing.all(axis=0)] = np.nan
    return result


def _add(series: Array) -> Array:
    # numpy's own order of addition depends on the layout; results must not.
    if len(series) > SHORT_SERIES:
        return np.asarray(np.ascontiguousarray(series.T).sum(axis=1))
    result: Array = series[0] + 0.0
    for item in series[1:]:
        result += item
    return result


def product(factors: Array, *arguments: Array) -> Array:
    """Multiply the factors, but for steps at which all the arguments are missing."""
    absent = np.isnan(arguments[0])
    if np.count_nonzero(absent):
        for argument in arguments[1:]:
            absent &= np.isnan(argument)
    if np.count_nonzero(absent):
        factors = np.where(absent, 1.0, factors)
    return np.asarray(np.multiply.reduce(factors, axis=0))
