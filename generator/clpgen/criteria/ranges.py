"""Short ways to write the ranges that limits and rules use most."""

from clpgen.diagnostics import require
from clpgen.language.ranges import Range
from clpgen.library._criteria.bounds import Bounds


def above(limit: float) -> Range:
    return Range(above=limit)


def at_least(limit: float) -> Range:
    return Range(at_least=limit)


def below(limit: float) -> Range:
    return Range(below=limit)


def at_most(limit: float) -> Range:
    return Range(at_most=limit)


def between(low: float, high: float) -> Range:
    """Both ends are included."""
    return Range(at_least=low, at_most=high)


def exactly(value: float) -> Range:
    return between(value, value)


def within(half_width: float) -> Range:
    """Plus or minus so much, ends included."""
    require(half_width, (int, float), "a half width", "within(25)")
    return between(-half_width, half_width)


def bounds(declared: Range) -> Bounds:
    """A range as the library holds it."""
    return Bounds(
        low=declared.above if declared.at_least is None else declared.at_least,
        high=declared.below if declared.at_most is None else declared.at_most,
        low_included=declared.at_least is not None,
        high_included=declared.at_most is not None,
    )
