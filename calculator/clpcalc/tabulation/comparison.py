"""Holding results against the laboratory's own figures."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from clpcalc.agreement import rounding_interval
from clpcalc.calculation.digits import Array, with_unit
from clpcalc.calculation.evaluate import Worked
from clpcalc.errors import UnitError
from clpcalc.tables import NumberColumn, Numbers
from clpcalc.tabulation.ledger import Ledger
from clpcalc.units import Unit, Units, alternatives, basis_of, spoken


class Comparison:
    """The compared column of one chunk."""

    def __init__(
        self, column: NumberColumn, lab: Numbers, units: Units, ledger: Ledger
    ) -> None:
        self._title, self._is_outcome = str(column.header), column.is_outcome
        self._lab, self._units, self._ledger = lab, units, ledger

    def check(self, rows: NDArray[np.intp], worked: Worked) -> None:
        """Compare the results of ``rows``, whose figures are all in one unit."""
        unit = self._lab.units[self._lab.unit_codes[rows[0]]]
        computed = ~np.isnan(worked.values)
        rows = rows[computed]
        try:
            ours = worked.values[computed] * self._factor(worked, unit)
        except UnitError as error:
            for row in rows.tolist():
                self._fail(row, str(error))
            return
        measured = ~np.isnan(self._lab.values[rows])
        self._check_numbers(rows[measured].tolist(), ours[measured], unit)
        others = zip(rows[~measured].tolist(), ours[~measured].tolist(), strict=True)
        for row, value in others:
            self._check_other(row, value, unit)

    def _factor(self, worked: Worked, unit: Unit | None) -> float:
        if unit is None:
            return 1.0
        result = worked.step.form.result
        about = f"{result['name']} {result['description']}"
        if {unit.basis, basis_of(about)} == {"dry", "wet"}:
            raise UnitError(f"is by {unit.basis} weight, but the result is not")
        if worked.unit:
            ours: Sequence[Unit] = [worked.unit]
        elif len(alternatives(result["unit"])) > 1:
            ours = list(map(self._units.parse, alternatives(result["unit"])))
        else:
            raise UnitError(f"is in {unit}, but the arguments have no unit; give one")
        for own in ours:
            if factor := own.factor_to(unit):
                return float(factor)
        names = " or ".join(map(spoken, ours))
        raise UnitError(f"is in {spoken(unit)}, but the result is in {names}")

    def _check_numbers(self, rows: list[int], ours: Array, unit: Unit | None) -> None:
        if not rows:
            return
        figures = list(map(self._lab.digits.__getitem__, rows))
        self._ledger.compared[rows] = True
        close = np.abs(ours - self._lab.values[rows]) < _least_rounding(figures)
        for index in np.flatnonzero(~close).tolist():
            low, high = _interval(figures[index])
            if not low <= ours[index] <= high:
                self._disagree(rows[index], figures[index].strip(), ours[index], unit)

    def _check_other(self, row: int, ours: float, unit: Unit | None) -> None:
        lab, ledger = self._lab, self._ledger
        if row in lab.problems:
            self._fail(row, lab.problems[row])
        elif row not in lab.nondetects:
            ledger.note(row, f"{self._title}: empty, so not compared")
        elif (limit := lab.digits[row].strip()) and float(limit) > 0:
            ledger.compared[row] = True
            low, high = _interval(limit)
            # A result may be anywhere below the limit; a limit must be that very one.
            if ours > high or (ours < low and not self._is_outcome):
                self._disagree(row, f"a non-detect below {limit}", ours, unit)
        else:
            ledger.note(row, f"{self._title}: a non-detect with no limit, not compared")

    def _disagree(self, row: int, theirs: str, ours: float, unit: Unit | None) -> None:
        self._ledger.disagreeing[row] = True
        calculated = with_unit(f"{float(f'{ours:.6g}'):.12g}", str(unit or ""))
        self._ledger.note(
            row,
            f"disagrees with {self._title}: {theirs} reported, {calculated} calculated",
        )

    def _fail(self, row: int, problem: str) -> None:
        self._ledger.note(row, f"{self._title}: {problem}")
        self._ledger.bad[row] = True


def _least_rounding(figures: list[str]) -> Array:
    """Return half a unit of each last decimal: enough to pass most rows in bulk."""
    texts = np.array([figure[:40] for figure in figures])
    point = np.strings.find(texts, ".")
    decimals = np.where(point < 0, 0, np.strings.str_len(texts) - point - 1)
    is_plain = np.strings.strip(texts, "0123456789.+- ") == ""
    return np.where(is_plain, 0.5 * 10.0**-decimals, 0.0)


def _interval(figure: str) -> tuple[float, float]:
    try:
        return rounding_interval(figure)
    except ValueError:  # an exponent beyond all reason, as in 1e-9999
        return float(figure), float(figure)
