# clpgen wrote clpeq/_runtime/calls.py; do not edit.
"""The general course of a call: read, convert, line up, compute, and wrap again."""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from .arguments import Argument, Array, Result, Values
from .blocks import compute
from .inputs import Input, read
from .quantities import to_declared_units
from .ranges import range_error
from .shapes import line_up
from .terms import Term, as_term


class Calculation:
    """A formula with the declarations of its arguments, callable on any input."""

    def __init__(
        self, formula: Callable[..., Any], unit: str, arguments: Mapping[str, Argument]
    ) -> None:
        self.unit = unit
        self.arguments = arguments
        self.defaults = formula.__kwdefaults__ or {}
        placeholders = {
            name: Term("argument", text=name, is_series=argument.series is not None)
            for name, argument in arguments.items()
        }
        self.term = as_term(formula(**placeholders))

    def __call__(self, *values: Values) -> Result:
        """Compute the formula for a value of each argument, in their order."""
        inputs = {
            name: read(name, value)
            for name, value in zip(self.arguments, values, strict=True)
        }
        unit = None
        if any(item.unit is not None for item in inputs.values()):
            inputs, unit = to_declared_units(
                inputs, self.arguments, self.defaults, self.unit
            )
        arrays, shape, index = line_up(inputs, self.arguments)
        numbers = compute(self.term, self.arguments, arrays, shape)
        if numbers is None:
            raise range_error(inputs, self.arguments)
        if unit is None:
            return wrap(numbers, index, self._mask(inputs, numbers))
        # pint cannot hold a Series, and the unit matters more than the index.
        return type(unit)(wrap(numbers, None, self._mask(inputs, numbers)), unit.units)

    def _mask(self, inputs: Mapping[str, Input], numbers: Array) -> Array | None:
        mask = None
        for name, item in inputs.items():
            if item.mask is None:
                continue
            if mask is None:
                mask = np.zeros(numbers.shape, dtype=bool)
            if self.arguments[name].series and item.mask.ndim:
                # A series skips masked items; they matter only if no result is left.
                mask |= item.mask.any(axis=-1) & np.isnan(numbers)
            else:
                mask |= item.mask
        return mask


def wrap(numbers: Array, index: Any, mask: Array | None) -> Result:
    """Put results in the kind of container that the inputs came in."""
    if not numbers.ndim:
        return float("nan") if mask else float(numbers)
    if mask is not None:
        numbers[mask] = np.nan
    if index is not None:
        return sys.modules["pandas"].Series(numbers, index=index, copy=False)
    return numbers if mask is None else np.ma.MaskedArray(numbers, mask=mask)
