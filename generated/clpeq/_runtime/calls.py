# clpgen wrote clpeq/_runtime/calls.py; do not edit.
"""The general course of a call: read, convert, line up, compute, and wrap again."""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from .arguments import Argument, Array, Result, Values
from .blocks import Evaluator
from .inputs import Input, read
from .quantities import to_declared_units
from .ranges import check_ranges
from .shapes import line_up
from .terms import Term, finite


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
        self.term = finite(formula(**placeholders))
        self._evaluator = Evaluator(self.term, arguments)

    def compute(self, *values: Values) -> Result:
        """Compute the formula for a value of each argument, in their order."""
        numbers = self._evaluator.short_columns(values)
        return self._compute_any(values) if numbers is None else numbers

    def _compute_any(self, values: tuple[Values, ...]) -> Result:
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
        numbers = np.empty(shape)
        # With no rows to compute, no value has been looked at yet.
        if not numbers.size or not self._evaluator.fill(numbers, [*arrays.values()]):
            check_ranges(inputs, self.arguments)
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
