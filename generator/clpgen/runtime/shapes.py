"""Decide how a call's arguments line up in rows, and refuse what is ambiguous."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from .arguments import Argument, Array
from .inputs import Input


def line_up(
    inputs: Mapping[str, Input], arguments: Mapping[str, Argument]
) -> tuple[dict[str, Array], tuple[int, ...], Any]:
    """Return the arrays, the shape of the result, and its pandas index if it has one.

    Each series has its items along the last axis of its array.
    """
    arrays, rows = {}, {}
    for name, item in inputs.items():
        _check_pandas(name, item, arguments[name])
        if arguments[name].series:
            arrays[name] = np.atleast_1d(item.numbers)  # a number is a series of one
            rows[name] = arrays[name].shape[:-1]
        else:
            arrays[name] = item.numbers
            rows[name] = item.numbers.shape
    shape = _broadcast(rows)
    for kind in ("values", "steps"):
        series = {n: arrays[n] for n in inputs if arguments[n].series == kind}
        _check_lengths(kind, series)
    for name, item in inputs.items():
        is_flat = item.numbers.ndim == 1 and item.numbers.size > 0
        if shape and is_flat and arguments[name].series == "steps":
            raise ValueError(
                f"{name} could mean steps or rows, because other arguments have rows; "
                "make it two-dimensional: [[a, b]] is two steps for every row, "
                "[[a], [b]] is one step for each of two rows"
            )
    return arrays, shape, _common_index(inputs, rows, shape)


def _check_pandas(name: str, item: Input, argument: Argument) -> None:
    if item.labels is None:
        return
    if argument.series == "steps" and item.numbers.ndim == 1:
        raise ValueError(
            f"{name} is a Series, whose rows must not be multiplied up as steps; pass "
            "a DataFrame with a column for each step, such as series.to_frame()"
        )
    if not argument.series and item.numbers.ndim == 2:
        raise ValueError(f"{name} is a DataFrame; pass one of its columns")


def _broadcast(rows: Mapping[str, tuple[int, ...]]) -> tuple[int, ...]:
    shapes = set(rows.values()) - {()}
    if len(shapes) <= 1:
        return shapes.pop() if shapes else ()
    try:
        return np.broadcast_shapes(*shapes)
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in rows.items() if shape)
        raise ValueError(f"the arguments' rows do not match: {listed}") from None


def _check_lengths(kind: str, series: Mapping[str, Array]) -> None:
    if len({array.shape[-1] for array in series.values()}) > 1:
        listed = ", ".join(f"{name} has {a.shape[-1]}" for name, a in series.items())
        raise ValueError(f"each series needs the same number of {kind}, but {listed}")


def _common_index(
    inputs: Mapping[str, Input],
    rows: Mapping[str, tuple[int, ...]],
    shape: tuple[int, ...],
) -> Any:
    # The labels of a Series of values name the values, not the rows of the result.
    labelled = [name for name, item in inputs.items() if item.labels is not None]
    by_row = [name for name in labelled if rows[name]]
    for names in (by_row, [name for name in labelled if not rows[name]]):
        for name in names[1:]:
            if not inputs[name].labels.equals(inputs[names[0]].labels):
                raise ValueError(
                    f"{names[0]} and {name} have different indexes; align them, "
                    "or pass .to_numpy() to pair them by position"
                )
    if not by_row:
        return None
    if rows[by_row[0]] != shape:
        raise ValueError(
            f"the result has shape {shape}, which does not fit the index of "
            f"{by_row[0]}; pass {by_row[0]}.to_numpy() to broadcast it"
        )
    return inputs[by_row[0]].labels
