"""The tests that every equation gets. Each generated class supplies one equation."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, TypeAlias

import numpy as np
import pint
import pytest

Quantity: TypeAlias = Any

# The stock registry, which shares nothing with the one that the build checks with.
registry: Any = pint.UnitRegistry()


@dataclass(frozen=True)
class Argument:
    units: Sequence[str]
    """One, or one for water and one for soil."""
    other_units: Sequence[str]
    impossible: float
    series: str | None = None


@dataclass(frozen=True)
class Example:
    inputs: Mapping[str, Any]
    gives: float


@dataclass(frozen=True)
class Case:
    function: Callable[..., Any]
    units: Sequence[str]
    arguments: Mapping[str, Argument]
    defaults: Mapping[str, Any]
    examples: Sequence[Example]
    nearby: Mapping[str, Any]
    """Other possible values for the inputs of the first example."""


class WithPint:
    """The helpers that formulas call, written again on pint quantities."""

    greater = staticmethod(max)
    lesser = staticmethod(min)
    count = staticmethod(len)

    @staticmethod
    def sqrt(value: Quantity) -> Quantity:
        return value**0.5

    @staticmethod
    def if_below(value: Quantity, limit: Quantity, then: int, other: Quantity) -> Any:
        return then * other if value < limit else other

    @staticmethod
    def total(values: Quantity) -> Quantity:
        return values.sum()

    @staticmethod
    def mean(values: Quantity) -> Quantity:
        return values.mean()

    @staticmethod
    def product(steps: Quantity) -> float:
        return math.prod(steps.m_as(""))


def close_to(expected: Any) -> Any:
    return pytest.approx(expected, rel=2e-9, abs=0)


class EquationChecks:
    case: ClassVar[Case]
    declared: ClassVar[Callable[..., Quantity]]
    """The declaration with every conversion taken out, for pint to supply."""

    def test_worked_examples(self) -> None:
        for example in self.case.examples:
            result = self.case.function(**example.inputs)
            assert type(result) is float
            assert result == close_to(example.gives)

    def test_agrees_with_pint(self) -> None:
        for example in self.case.examples:
            for alternative, unit in enumerate(self.case.units):
                inputs = {**self.case.defaults, **example.inputs}
                expected = type(self).declared(**self.quantities(inputs, alternative))
                expected = registry.Quantity(expected).m_as(unit)
                assert self.case.function(**example.inputs) == close_to(expected)

    def test_other_units_give_the_same_answer(self) -> None:
        example = self.case.examples[0]
        for alternative, unit in enumerate(self.case.units):
            converted = {
                name: quantity.to(
                    pick(self.case.arguments[name].other_units, alternative)
                )
                for name, quantity in self.quantities(
                    example.inputs, alternative
                ).items()
            }
            assert self.case.function(**converted).m_as(unit) == close_to(example.gives)

    def test_arrays_agree_with_scalars(self) -> None:
        inputs = self.case.examples[0].inputs
        rows = [inputs, {**inputs, **self.case.nearby}]
        columns = {name: np.array([row[name] for row in rows]) for name in inputs}
        expected = [self.case.function(**row) for row in rows]
        result = self.case.function(**columns)
        assert result.dtype == np.float64
        assert result.tolist() == close_to(expected)

    def test_a_missing_value_gives_nan(self) -> None:
        inputs = self.case.examples[0].inputs
        for name, value in inputs.items():
            missing = np.full(np.shape(value), np.nan).tolist()
            steps = [n for n in inputs if self.case.arguments[n].series == "steps"]
            if missing != [] and steps != [name]:  # a wholly missing step is absent
                assert math.isnan(self.case.function(**{**inputs, name: missing}))

    def test_an_impossible_value_is_refused(self) -> None:
        inputs = self.case.examples[0].inputs
        for name, argument in self.case.arguments.items():
            shape = np.shape(inputs.get(name, 0))
            if argument.series and not (name in inputs and all(shape)):
                continue
            for impossible in (argument.impossible, math.inf):
                value = np.full(shape, impossible).tolist()
                with pytest.raises(ValueError, match=name):
                    self.case.function(**{**inputs, name: value})

    def quantities(self, inputs: Mapping[str, Any], alternative: int) -> dict[str, Any]:
        return {
            name: registry.Quantity(
                np.array(value, dtype=float)[()],
                pick(self.case.arguments[name].units, alternative),
            )
            for name, value in inputs.items()
        }


def pick(units: Sequence[str], alternative: int) -> str:
    return units[min(alternative, len(units) - 1)]
