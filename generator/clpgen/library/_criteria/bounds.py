"""Ranges of numbers, compared so that rounding error never crosses a limit."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

# Arithmetic on floats is off by about 1e-16, and no laboratory reports 12 figures.
_NOISE = 1e-12


@dataclass(frozen=True)
class Bounds:
    """A range whose ends are each included, excluded or absent."""

    low: float | None = None
    high: float | None = None
    low_included: bool = False
    high_included: bool = False

    @staticmethod
    def from_data(data: Mapping[str, Any]) -> Bounds:
        return Bounds(
            data["low"], data["high"], data["low_included"], data["high_included"]
        )

    def too_low(self, value: Any) -> Any:
        if self.low is None:
            return False
        noise = _noise(self.low)
        if self.low_included:
            return value < self.low - noise
        return value <= self.low + noise

    def too_high(self, value: Any) -> Any:
        if self.high is None:
            return False
        noise = _noise(self.high)
        if self.high_included:
            return value > self.high + noise
        return value >= self.high - noise

    def __contains__(self, value: float) -> bool:
        return not (self.too_low(value) or self.too_high(value))

    @property
    def is_point(self) -> bool:
        return self.low is not None and self.low == self.high

    def text(self, unit: str = "1") -> str:
        """In words: "88 to 110 %", "above 7 and at most 20 days"."""
        low, high = self.low, self.high
        if low is None and high is None:
            return "any"
        if low is None or high is None or not self.low_included & self.high_included:
            ends = [
                ("at least" if self.low_included else "above", low),
                ("at most" if self.high_included else "below", high),
            ]
            words = (f"{word} {digits(end)}" for word, end in ends if end is not None)
            return with_unit(" and ".join(words), unit)
        if low == high:
            return with_unit(f"exactly {digits(low)}", unit)
        if low == -high:
            return with_unit(f"within ±{digits(high)}", unit)
        return with_unit(f"{digits(low)} to {digits(high)}", unit)


def digits(value: float) -> str:
    """A number with every figure that can matter to a comparison, and no noise."""
    return f"{value:.13g}"


def with_unit(text: str, unit: str) -> str:
    if unit == "1":
        return text
    shown = "days" if unit == "day" else unit.replace("ug", "µg").replace("uL", "µL")
    return f"{text} {shown}"


def _noise(limit: float) -> float:
    return _NOISE * (abs(limit) or 1)
