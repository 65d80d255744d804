"""Read whatever a caller passes as an array of numbers, and note what it came in."""

from __future__ import annotations

import math
import numbers
import sys
from collections.abc import Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from . import units
from .arguments import Array, Values

_PLAIN = frozenset({float, int, np.float64, np.int64, type(None)})


class Input(NamedTuple):
    """An argument's numbers, with NaN for each missing one, and their wrapping."""

    numbers: Array
    labels: Any = None  # the index of a Series or DataFrame
    mask: Array | None = None
    unit: Any = None  # a pint quantity of magnitude 1


def read(name: str, value: Values) -> Input:
    """Read one argument; raise TypeError for anything but numbers."""
    if type(value) is np.ndarray:
        return _read_array(name, value)
    if isinstance(value, list | tuple):
        return _read_list(name, value)
    if type(value) in _PLAIN:
        return Input(np.array(_to_float(name, value)))
    if isinstance(value, np.floating):
        return _read_array(name, np.asarray(value))
    if units.is_quantity(value):
        return read(name, value.magnitude)._replace(unit=units.unit_of(value))
    pandas = sys.modules.get("pandas")
    if pandas and isinstance(value, pandas.Series):
        return _read_column(name, value)._replace(labels=value.index)
    if pandas and isinstance(value, pandas.DataFrame):
        return _read_table(name, value)._replace(labels=value.index)
    if "numpy.ma" in sys.modules and isinstance(value, np.ma.MaskedArray):
        return _read_masked(name, value)
    inside = getattr(value, "data", None)  # where xarray keeps a quantity
    if hasattr(value, "unit") or hasattr(value, "units") or units.is_quantity(inside):
        raise TypeError(
            f"{name} is a {type(value).__name__}, whose unit cannot be read; "
            "pass a pint quantity or plain numbers"
        )
    if isinstance(value, Sequence) and not isinstance(value, str | bytes | bytearray):
        return _read_list(name, list(value))
    if hasattr(value, "__array__") and np.ndim(value):
        return _read_array(name, np.asarray(value))
    return Input(np.array(_to_float(name, value)))


def _to_float(name: str, value: object) -> float:
    if value is None or value is getattr(sys.modules.get("pandas"), "NA", None):
        return math.nan
    decimal = getattr(sys.modules.get("decimal"), "Decimal", float)
    number: Any = value
    if isinstance(value, bool | np.timedelta64) or not (
        isinstance(value, numbers.Real | decimal)
    ):
        shown = repr(value)
        shown = shown if len(shown) <= 40 else shown[:37] + "..."
        raise TypeError(
            f"{name} must be a number, not {shown} ({type(value).__name__}); "
            "use NaN for a missing value"
        )
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def _read_array(name: str, array: Array) -> Input:
    if array.dtype.kind in "fiu":
        if array.dtype.itemsize <= 8:
            return Input(array)
        with np.errstate(all="ignore"):
            return Input(array.astype(np.float64))
    if array.dtype.kind not in "OUSTb":
        raise TypeError(f"{name} must hold numbers, not {array.dtype}")
    items = read(name, array.tolist())
    if array.size and items.numbers.shape != array.shape:
        raise TypeError(f"{name} must hold one number in each place, not a list")
    return items._replace(numbers=items.numbers.reshape(array.shape))


def _read_list(name: str, items: Sequence[Any]) -> Input:
    types = set(map(type, items))
    if types <= {list, tuple}:
        types = set(map(type, chain.from_iterable(items)))
    if types <= _PLAIN:
        try:
            return Input(np.array(items, dtype=np.float64))
        except (OverflowError, ValueError):
            pass  # a huge integer or rows of unequal length, which are explained below
    return _stack(name, [read(f"{name}[{i}]", item) for i, item in enumerate(items)])


def _stack(name: str, parts: list[Input]) -> Input:
    """Join the items of a list, which may have units and masks of their own."""
    if len({part.numbers.shape for part in parts}) > 1:
        raise ValueError(
            f"the rows of {name} differ in length; fill the short ones with NaN"
        )
    if any(part.labels is not None for part in parts):
        raise TypeError(
            f"{name} is a list of pandas objects, whose rows would be read as columns; "
            "join them in one DataFrame"
        )
    unit = next((part.unit for part in parts if part.unit is not None), None)
    rows = [
        part.numbers if unit is None else _in_unit(f"{name}[{i}]", part, unit)
        for i, part in enumerate(parts)
    ]
    mask = None
    if any(part.mask is not None for part in parts):
        clear = np.zeros(rows[0].shape, dtype=bool)
        mask = np.array([clear if part.mask is None else part.mask for part in parts])
    return Input(np.array(rows), mask=mask, unit=unit)


def _in_unit(name: str, part: Input, unit: Any) -> Array:
    if part.unit is not None:
        return units.convert(name, part.numbers, part.unit, unit)
    if np.isnan(part.numbers).all():
        return part.numbers
    raise TypeError(f"{name} has no unit, but other items have; give all of them one")


def _read_masked(name: str, array: Any) -> Input:
    mask = np.ma.getmaskarray(array).copy()
    data = array.data if array.dtype.kind == "O" else read(name, array.data).numbers
    return _read_array(name, np.where(mask, math.nan, data))._replace(mask=mask)


def _read_column(name: str, column: Any) -> Input:
    if isinstance(column.dtype, np.dtype):
        return _read_array(name, column.to_numpy())
    if hasattr(column.array, "quantity"):  # pint-pandas
        return read(name, column.array.quantity)
    if column.dtype.kind in "fiu":
        dtype = np.float32 if column.dtype.type is np.float32 else np.float64
        return Input(column.to_numpy(dtype=dtype, na_value=math.nan))
    return _read_array(name, column.to_numpy(dtype=object))


def _read_table(name: str, table: Any) -> Input:
    if all(isinstance(kind, np.dtype) and kind.kind in "fiu" for kind in table.dtypes):
        return Input(table.to_numpy(dtype=np.float64))
    columns = [_read_column(f"{name}[{key!r}]", data) for key, data in table.items()]
    stacked = _stack(name, columns)
    return Input(stacked.numbers.T, unit=stacked.unit)
