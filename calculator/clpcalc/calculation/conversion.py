"""Bringing the arguments of one equation to the units that it is declared in."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from clpcalc.calculation.catalog import Argument, Form
from clpcalc.calculation.digits import Array
from clpcalc.errors import UnitError
from clpcalc.units import ANY, Unit, Units, alternatives, basis_of, spoken


@dataclass(frozen=True)
class Amount:
    """A number for each row, all in one unit. A series is several amounts."""

    label: str
    """What messages call it: an argument's name or a column's header."""
    values: Array
    unit: Unit | None = None
    derived: bool = False


Amounts = Mapping[str, Sequence[Amount]]


class Conversion:
    """Settles the units that the equation leaves open: ``any``, and ``mL or g``."""

    def __init__(self, form: Form, amounts: Amounts, units: Units) -> None:
        self._form, self._amounts, self._units = form, amounts, units
        self.shared = self._shared_unit()
        """The amount that gives the ``any`` arguments their unit."""
        self._choice = self._chosen_alternative()

    def unit_for(self, declared: str) -> Unit | None:
        """Return the unit that a declaration stands for, or None if that is open."""
        if declared == ANY:
            unit = self.shared.unit if self.shared else None
            # The equation may itself turn wet weight into dry.
            return unit and replace(unit, basis="")
        options = alternatives(declared)
        if len(options) == 1:
            return self._units.parse(declared)
        return (
            None if self._choice is None else self._units.parse(options[self._choice])
        )

    def converted(self, argument: Argument, amount: Amount) -> Array:
        """Return the amount's values in the argument's unit."""
        given, wanted = amount.unit, self.unit_for(argument.unit)
        if given is None or (given.name, argument.unit) == ("1", "response"):
            return amount.values
        factor = given.factor_to(wanted) if wanted else None
        if factor is None:
            needed = f"{argument.name} takes {spoken(argument.unit)}"
            if argument.unit == ANY and self.shared:
                needed = f"{self.shared.label} is in {wanted}"
            raise UnitError(
                f"{amount.label}: cannot convert from {spoken(given)}; {needed}"
            )
        if basis_of(argument.name) not in ("", given.basis) and given.basis:
            raise UnitError(f"{amount.label}: is {given.basis}, not {argument.name}")
        return rescaled(amount.values, factor)

    def _open(self, is_any: bool) -> Iterator[tuple[Argument, Amount, Unit]]:
        for argument in self._form.arguments:
            if argument.unit == ANY if is_any else len(alternatives(argument.unit)) > 1:
                for amount in self._amounts.get(argument.name, ()):
                    if amount.unit:
                        yield argument, amount, amount.unit

    def _shared_unit(self) -> Amount | None:
        stated = [(amount, unit) for _, amount, unit in self._open(is_any=True)]
        bases = {unit.basis: amount.label for amount, unit in stated}
        if {"dry", "wet"} <= set(bases):
            raise UnitError(
                f"{bases['wet']}: is by wet weight, but {bases['dry']} is by dry weight"
            )
        # ppm can be per litre or per kilogram, so any other unit says more.
        stated.sort(key=lambda pair: (bool(pair[1].readings), pair[0].derived))
        return stated[0][0] if stated else None

    def _chosen_alternative(self) -> int | None:
        for argument, _, unit in self._open(is_any=False):
            options = map(self._units.parse, alternatives(argument.unit))
            fitting = [i for i, option in enumerate(options) if unit.factor_to(option)]
            if len(fitting) == 1:
                return fitting[0]
        return None


def rescaled(values: Array, factor: Fraction) -> Array:
    """Multiply, and drop the binary noise that would put 1.1 mg/L above 1100 ug/L."""
    if factor == 1:
        return values
    with np.errstate(all="ignore"):
        product = values * factor.numerator / factor.denominator
        # Fifteen digits survive a float, and powers of ten are exact up to 1e22.
        shift = 14 - np.floor(np.log10(np.abs(product)))
        power = 10.0**shift
        exact = np.rint(product * power) / power
    return np.where((shift >= 0) & (shift <= 22), exact, product)
