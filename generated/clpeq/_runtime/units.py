# clpgen wrote clpeq/_runtime/units.py; do not edit.
"""Convert between pint units of any registry, without importing pint.

A unit is handled as a quantity of magnitude 1, which knows its own registry.
"""

from __future__ import annotations

import sys
from typing import Any

import numpy as np

from .arguments import Array

_PINT_SPELLING = {"1": "dimensionless", "%": "percent"}
_PARTS_PER = frozenset({"ppm", "ppb"})


def is_quantity(value: object) -> bool:
    """Tell whether a value is a pint quantity."""
    pint = sys.modules.get("pint")
    return pint is not None and isinstance(value, pint.facets.plain.PlainQuantity)


def unit_of(quantity: Any) -> Any:
    """The unit of a quantity."""
    return type(quantity)(1, quantity.units)


def parse(declared: str, like: Any) -> Any:
    """A declared unit, in the registry of another unit.

    `response` is a pure number, unless the caller has defined it and uses it.
    """
    if "response" not in dict(like.unit_items()):
        declared = declared.replace("response", "1")
    return type(like)(1, _PINT_SPELLING.get(declared, declared))


def _kind(unit: Any) -> object:
    """Say what a unit measures.

    To pint, mg/kg, µL/L and % are all pure numbers. To a chemist they are not alike.
    """
    if unit.dimensionality:
        return dict(unit.dimensionality)
    names = [name for name, _ in unit.unit_items()]
    parts = {part for name in names for part in type(unit)(1, name).dimensionality}
    return {"[mass]"} if "[mass]" in parts or _PARTS_PER & set(names) else parts


def are_alike(one: Any, other: Any) -> bool:
    """Tell whether two units measure the same thing."""
    return _kind(one) == _kind(other)


def convert(name: str, numbers: Array, source: Any, target: Any) -> Array:
    """Convert numbers from one unit to another, or raise TypeError."""
    if dict(source.unit_items()) == dict(target.unit_items()):
        return numbers
    # By name, since the two may belong to different registries.
    wanted = f"{target.units:D}"
    zero = type(source)(0, source.units)  # stays zero, except on scales such as °C
    if not are_alike(source, target) or zero.m_as(wanted) != 0:
        message = (
            f"{name} is in {source.units:D}, which cannot be converted to {wanted}"
        )
        if not source.dimensionality and not target.dimensionality:
            message += f"; if they do measure the same thing, pass it .to({wanted!r})"
        raise TypeError(message)
    return _scale(numbers, float(source.m_as(wanted)))


def _scale(numbers: Array, factor: float) -> Array:
    # pint's factors carry rounding: ng/mL to µg/L comes out as 1.0000000000000002.
    # 0.001 is not exact in binary either, so divide by 1000 instead.
    multiplier, divisor = float(f"{factor:.14g}"), float(f"{1 / factor:.14g}")
    with np.errstate(all="ignore"):
        if divisor.is_integer():
            return np.asarray(np.divide(numbers, divisor, dtype=np.float64))
        return np.asarray(np.multiply(numbers, multiplier, dtype=np.float64))
