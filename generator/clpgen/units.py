"""The laboratory's units, with exact factors.

The pint registry starts empty: the stock one reads `ML` as megalitres and `ppt` as
picopints, and its factors are floats. A *measure* is what the checker computes with:
a sympy product of an exact scale and dimensions, such as `mass / (1000000 * volume)`.
"""

import itertools
import re
from fractions import Fraction
from functools import cache
from typing import Any, TypeAlias

import pint
import sympy

from clpgen.diagnostics import suggest
from clpgen.language.expressions import decimal

Measure: TypeAlias = sympy.Expr

ANY = "any"

# name: (definition, other spellings)
_UNITS = {
    "g": ("[mass]", "gram grams"),
    "kg": ("1000 * g", "kilogram kilograms"),
    "mg": ("g / 1000", "milligram milligrams"),
    "ug": ("mg / 1000", "microgram micrograms"),
    "ng": ("ug / 1000", "nanogram nanograms"),
    "pg": ("ng / 1000", "picogram picograms"),
    "L": ("[volume]", "liter liters litre litres"),
    "mL": ("L / 1000", "milliliter milliliters millilitre millilitres"),
    "uL": ("mL / 1000", "microliter microliters microlitre microlitres"),
    "nL": ("uL / 1000", "nanoliter nanoliters nanolitre nanolitres"),
    "s": ("[time]", "sec second seconds"),
    "min": ("60 * s", "minute minutes"),
    "h": ("60 * min", "hr hour hours"),
    "day": ("24 * h", "days"),
    "response": ("[response]", ""),
    "%": ("1 / 100", "percent"),
}


class UnknownUnitError(ValueError):
    def __init__(self, unit: str) -> None:
        super().__init__(unit)
        known = f"use 1, any, {', '.join(_UNITS)}, or a ratio of two of them"
        self.remedy = suggest(unit, names(), known)


@cache
def registry() -> "pint.UnitRegistry[Any]":
    units: pint.UnitRegistry[Any] = pint.UnitRegistry(None, non_int_type=Fraction)
    for name, (definition, _) in _UNITS.items():
        units.define(f"{name.replace('%', 'percent')} = {definition}")
    return units


@cache
def factors() -> dict[str, tuple[Fraction, str]]:
    """For every spelling of a unit, its size in base units and its dimension."""
    table = {}
    for name, (_, spellings) in _UNITS.items():
        base = registry().Quantity(Fraction(1), name).to_root_units()
        dimension = "".join(base.dimensionality).strip("[]")
        for spelling in (name, *spellings.split()):
            table[spelling] = (Fraction(base.magnitude), dimension)
    return table


@cache
def measure(unit: str) -> Measure:
    """The scale and dimension of a unit such as "ug/L"."""
    if unit == ANY:
        return sympy.Symbol(ANY, positive=True)
    parts = unit.split("/")
    if len(parts) > 2 or not all(part == "1" or part in _UNITS for part in parts):
        raise UnknownUnitError(unit)
    if len(parts) == 2:
        return measure(parts[0]) / measure(parts[1])
    scale, dimension = factors().get(unit, (1, ""))
    size = sympy.Rational(scale)
    return size * sympy.Symbol(dimension, positive=True) if dimension else size


def alternatives(unit: str) -> list[str]:
    """The units of "mL or g", or the one of any other declaration."""
    return unit.split(" or ")


@cache
def names() -> tuple[str, ...]:
    """Every unit that can be declared, simple ones first."""
    simple = [name for name in _UNITS if name != "%"]
    ratios = [
        f"{a}/{b}" for a, b in itertools.product([*simple, "1"], simple) if a != b
    ]
    return ("1", "%", *simple, *ratios, ANY)


def same_sort(unit: str) -> list[str]:
    """The units that differ from this one in one prefix; for a pure number, percent."""
    if unit in ("1", "%"):
        return ["%" if unit == "1" else "1"]
    parts = unit.split("/")
    return [
        "/".join([*parts[:index], other, *parts[index + 1 :]])
        for index, part in enumerate(parts)
        for other in _UNITS
        if part in _UNITS
        and other != part
        and factors()[other][1] == factors()[part][1]
    ]


def display(unit: str) -> str:
    """A declared unit as it is printed: "µg/L"."""
    return re.sub(r"\bu(?=[gL]\b)", "µ", unit)


def describe(found: Measure, like: str = "1") -> str:
    """A name for a measure, as close as can be to the unit `like`."""
    candidates = [name for name in names() if measure(name) == found]
    for name in [like, *same_sort(like)]:
        if name in candidates:
            return display(name)
    scale, dimensions = found.as_coeff_Mul()
    # Any ratio of two masses is a number too, but naming it so would mislead.
    if candidates and (dimensions != 1 or "/" not in candidates[0]):
        return display(min(candidates, key=_unfamiliarity))
    if dimensions == 1:
        return f"units of {decimal(scale)}"
    return _compound_name(scale, dimensions)


def _unfamiliarity(unit: str) -> tuple[bool, bool]:
    return "/" in unit, not unit.endswith(("/L", "/kg"))


def _compound_name(scale: sympy.Expr, dimensions: sympy.Expr) -> str:
    powers = sorted((str(d), p) for d, p in dimensions.as_powers_dict().items())
    choices = [
        [name for name in _UNITS if factors()[name][1] == dimension] or [dimension]
        for dimension, _ in powers
    ]
    spellings = [
        list(zip(chosen, (power for _, power in powers), strict=True))
        for chosen in itertools.product(*choices)
    ]

    def size(spelling: list[tuple[str, Any]]) -> sympy.Expr:
        return sympy.Mul(
            *(sympy.S(factors().get(n, (1,))[0]) ** p for n, p in spelling)
        )

    best = next((s for s in reversed(spellings) if size(s) == scale), spellings[0])
    text = "·".join(name if p == 1 else f"{name}^{p}" for name, p in best)
    rest = scale / size(best)
    return display(text if rest == 1 else f"{decimal(rest)} {text}")
