# clpgen wrote clpeq/_runtime/arguments.py; do not edit.
"""What a function declares about each of its arguments."""

from __future__ import annotations

import math
from typing import Any, Literal, TypeAlias

import numpy as np

# Both are Any: a formula does arithmetic on them, which the type of a list forbids,
# and naming a Series or a quantity would make every caller install pandas and pint.
Values: TypeAlias = Any
"""A number, list, array, masked array, pandas Series or pint quantity."""

Result: TypeAlias = Any
"""A float for numbers; otherwise the kind of container that was passed in."""

Array: TypeAlias = np.ndarray[Any, np.dtype[Any]]


class Argument:
    """The unit and valid range of an argument, and whether it is a series.

    Infinity is never valid. NaN always is: it means that the value is missing.
    """

    __slots__ = ("_bounds", "highest", "lowest", "series", "unit")

    def __init__(
        self,
        unit: str,
        *,
        above: float | None = None,
        at_least: float | None = None,
        below: float | None = None,
        at_most: float | None = None,
        series: Literal["values", "steps"] | None = None,
    ) -> None:
        self.unit = unit
        self.series = series
        self._bounds = (above, at_least, below, at_most)
        # The outermost valid floats, so that every check is lowest <= x <= highest.
        self.lowest = math.nextafter(-math.inf if above is None else above, math.inf)
        self.highest = math.nextafter(math.inf if below is None else below, -math.inf)
        if at_least is not None:
            self.lowest = max(self.lowest, float(at_least))
        if at_most is not None:
            self.highest = min(self.highest, float(at_most))

    def describe_range(self) -> str:
        """Say what is valid, such as "above 0 and at most 1"."""
        words = ("above", "at least", "below", "at most")
        limits = [
            f"{word} {bound:.15g}"
            for word, bound in zip(words, self._bounds, strict=True)
            if bound is not None
        ]
        return " and ".join(limits if len(limits) > 1 else ["finite", *limits])

    def rejects(self, values: Array) -> Array:
        """Mark the float64 values that are neither valid nor missing."""
        return np.asarray((values < self.lowest) | (values > self.highest))
