"""What the generated tests ask of every limit, table, tune and rule."""

import importlib
import math
import operator
from collections.abc import Iterator, Mapping, Sequence
from types import ModuleType
from typing import Any

Trials = Sequence[tuple[Any, ...]]

_STEP = 1e-6
_COMPARISONS = {
    "above": operator.gt,
    "at_least": operator.ge,
    "below": operator.lt,
    "at_most": operator.le,
}


def limit(package: ModuleType, id: str, trials: Trials) -> None:
    for analyte, matrix, bounds in trials:
        found = _module(package, "limits").limit(id, analyte, matrix)
        for value, passes in _around(bounds):
            assert found.allows(value) is passes, (analyte, matrix, value)
        assert not found.allows(math.nan)


def table(package: ModuleType, id: str, trials: Trials) -> None:
    limits = _module(package, "limits")
    columns = [column["name"] for column in limits.describe(id)["columns"]]
    for analyte, *cells in trials:
        row = limits.lookup(id, analyte)
        assert [row[column] for column in columns] == cells, analyte
    assert len([row for row in limits.table(id) if row["analyte"]]) == len(trials)


def tune(package: ModuleType, id: str, trials: Trials) -> None:
    for mass, base, bounds in trials:
        for percent, passes in _around(bounds) if mass != base else ():
            spectrum = {ion: 700.0 for ion, _, _ in trials} | {
                mass: 7 * max(percent, 0)
            }
            failures = _module(package, "limits").tune_failures(id, spectrum)
            failed = any(text.startswith(f"m/z {mass} ") for text in failures)
            assert percent < 0 or failed is not passes, (mass, percent)


def rule(package: ModuleType, id: str, trials: Trials) -> None:
    review = _module(package, "review")
    document, fraction, _ = id.split("/")

    def outcome(arguments: Mapping[str, Any]) -> str:
        found = review.qualify(document=document, fraction=fraction, **arguments)
        check = next((check for check in found.checks if check.rule == id), None)
        return "" if check is None else "decide" if check.undecided else check.flag

    for *values, detect, nondetect in trials[1:]:
        arguments = dict(zip(trials[0], values, strict=True))
        assert outcome(arguments) == detect, arguments
        assert outcome(arguments | {"result": "ND"}) == nondetect, arguments


def _around(bounds: Mapping[str, float]) -> Iterator[tuple[float, bool]]:
    """Values near each bound, and whether they pass. One float away is still on it."""

    def passes(value: float) -> bool:
        return all(_COMPARISONS[side](value, end) for side, end in bounds.items())

    for bound in bounds.values():
        step = _STEP * (abs(bound) or 1)
        for value in (bound - step, bound, bound + step):
            yield value, passes(value)
        for direction in (-math.inf, math.inf):
            yield math.nextafter(bound, direction), passes(bound)


def _module(package: ModuleType, name: str) -> Any:
    return importlib.import_module(f"{package.__name__}.{name}")
