"""The values that a variable can physically take."""

from dataclasses import dataclass, fields

from clpgen.diagnostics import DeclarationError, require
from clpgen.language.expressions import decimal


@dataclass(frozen=True, kw_only=True)
class Range:
    """Finite numbers within the bounds given."""

    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None

    def __post_init__(self) -> None:
        bounds = self.bounds
        for bound in bounds.values():
            require(bound, (int, float), "a bound", "Range(above=0, at_most=1)")
        if {"above", "at_least"} <= set(bounds) or {"below", "at_most"} <= set(bounds):
            raise DeclarationError(
                "a range has two bounds on the same side", "keep one of them"
            )

    @property
    def bounds(self) -> dict[str, float]:
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return {name: value for name, value in values.items() if value is not None}

    def __contains__(self, value: float) -> bool:
        return (
            abs(value) < float("inf")
            and (self.above is None or value > self.above)
            and (self.at_least is None or value >= self.at_least)
            and (self.below is None or value < self.below)
            and (self.at_most is None or value <= self.at_most)
        )

    def __str__(self) -> str:
        limits = [
            f"{name.replace('_', ' ')} {decimal(value)}"
            for name, value in self.bounds.items()
        ]
        return " and ".join(limits) or "any finite number"


ANY_NUMBER = Range()
POSITIVE = Range(above=0)
NON_NEGATIVE = Range(at_least=0)
FRACTION = Range(above=0, at_most=1)
