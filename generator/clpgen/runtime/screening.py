"""Write the conditions under which a kernel gives up on a block of rows.

Each pass over a column costs about a twentieth of a short formula. An exact check
takes two. If nothing is missing, one will mostly do, for two reasons:

- Read as unsigned integers, negative numbers, infinity and NaN are all greater than
  any valid positive float, so one maximum looks at both ends, but for zero.
- An infinite factor or a zero divisor leaves a result that is not finite, and one
  pass over the results finds that for all the arguments at once.

Such a screen passes no bad value. If it stops a block, the exact checks decide.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Callable, Iterator

import numpy as np

from .arguments import Argument
from .terms import Term

_LARGEST = sys.float_info.max
_KEEP_INFINITY = frozenset({"+", "-", "*", "abs", "sqrt", "square", "finite"})

NAMES = {
    "above": np.greater,
    "below": np.less,
    "count_nonzero": np.count_nonzero,
    "isfinite": np.isfinite,
    "isinf": np.isinf,
    "highest": np.maximum.reduce,
    "lowest": np.minimum.reduce,
    "uint64": np.uint64,
}
"""What the conditions refer to."""


def exact(x: str, argument: Argument, constant: Callable[[float], str]) -> list[str]:
    """Begin the ufunc calls that mark impossible values; the caller closes them."""
    if -argument.lowest == argument.highest == _LARGEST:
        return [f"isinf({x}"]
    return [
        f"below({x}, {constant(argument.lowest)}",
        f"above({x}, {constant(argument.highest)}",
    ]


def screen(x: str, name: str, argument: Argument, formula: Term) -> list[str]:
    """List conditions that, with a check for finite results, miss no bad value."""
    low, high = argument.lowest, argument.highest
    exposed = list(_exposed(formula))
    too_low = [f"not lowest({x}, None) >= {low!r}"]
    if high == _LARGEST and any(_is(term, name) for term in exposed):
        return [] if low == -_LARGEST else too_low
    if low < 0:
        return [*too_low, f"not highest({x}, None) <= {high!r}"]
    bits = int(np.float64(high).view(np.uint64))
    too_high = [f"highest({x}.view(uint64), None) > {bits}"]
    divisors = (term.operands[1] for term in exposed if term.operation == "/")
    divides = any(_is(term, name) for each in divisors for term in _factors(each))
    if low == 0 or (divides and low == math.ulp(0)):
        return too_high
    return too_low + too_high


def _is(term: Term, name: str) -> bool:
    return term.operation == "argument" and term.text == name


def _exposed(term: Term) -> Iterator[Term]:
    """Yield the terms that must be finite if this one is."""
    yield term
    if term.operation in _KEEP_INFINITY:
        for operand in term.operands:
            yield from _exposed(operand)
    elif term.operation == "/":
        yield from _exposed(term.operands[0])


def _factors(term: Term) -> Iterator[Term]:
    """Yield the terms that, when zero, make this one zero or NaN."""
    yield term
    if term.operation == "*":
        for operand in term.operands:
            yield from _factors(operand)
