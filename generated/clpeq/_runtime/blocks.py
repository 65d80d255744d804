# clpgen wrote clpeq/_runtime/blocks.py; do not edit.
"""Compute a formula over arrays."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from .arguments import Argument, Array
from .terms import Term

_UFUNCS: dict[str, Any] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    "abs": np.absolute,
    "sqrt": np.sqrt,
    "greater": np.maximum,
    "lesser": np.minimum,
}


def compute(
    term: Term,
    arguments: Mapping[str, Argument],
    arrays: Mapping[str, Array],
    shape: tuple[int, ...],
) -> Array | None:
    """Return the results, or None if a value is out of range."""
    if not all(arguments[name].admits(array) for name, array in arrays.items()):
        return None
    leaves = {
        name: (array if arguments[name].series else array[..., None]).astype(np.float64)
        for name, array in arrays.items()
    }
    with np.errstate(all="ignore"):
        result = np.broadcast_to(_evaluate(term, leaves), (*shape, 1))[..., 0]
    return np.where(np.isinf(result), np.nan, result)


def _evaluate(term: Term, leaves: Mapping[str, Array]) -> Any:
    if not term.operands:
        return leaves[term.text] if term.operation == "argument" else float(term.text)
    operands = [_evaluate(operand, leaves) for operand in term.operands]
    if term.operation in _UFUNCS:
        return _UFUNCS[term.operation](*operands)
    if term.operation == "if_below":
        x, limit, then, otherwise = operands
        return np.where(x < limit, then, np.where(x >= limit, otherwise, np.nan))
    if term.operation == "product":
        series = term.operands[0].series_arguments()
        missing = np.broadcast_arrays(*(np.isnan(leaves[s.text]) for s in series))
        return np.where(np.all(missing, 0), 1, operands[0]).prod(-1, keepdims=True)
    count = np.sum(~np.isnan(operands[0]), -1, keepdims=True, dtype=np.float64)
    if term.operation == "count":
        return count
    return np.where(count > 0, np.nansum(operands[0], -1, keepdims=True), np.nan)
