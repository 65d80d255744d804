"""A pytest module for each method, with a class of tests for each equation."""

from collections.abc import Iterator
from typing import Any

from clpgen import algebra, describe, rendering, units
from clpgen.language import expressions as nodes
from clpgen.language.calculations import Erratum, Value
from clpgen.language.documents import Catalog, Equation
from clpgen.language.expressions import Bare, Number, Term
from clpgen.language.ranges import Range
from clpgen.language.variables import Variable
from clpgen.printers.python import PythonPrinter

# What stands for our own units in a stock pint registry.
_STOCK_UNITS = {"any": "mg/L", "%": "percent", "response": "1"}


class WithoutConversions(PythonPrinter):
    """Leaves out each bare number, which only claims to convert a unit."""

    def number(self, number: Number) -> str:
        return "1" if _converts(number) else str(number)

    def operation(self, term: Term) -> str:
        if isinstance(term, nodes.Power):
            return f"({self(term.args[0])}) ** {term.args[1]}"
        return super().operation(term)


def emit(catalog: Catalog, package: str) -> Iterator[tuple[str, str]]:
    yield from rendering.copy("test_support", "tests")
    yield "tests/conftest.py", rendering.render("tests/conftest.py.j2", package=package)
    for method in catalog.methods:
        if method.equations:
            cases = [_case(equation) for equation in method.equations]
            source = rendering.render(
                "tests/method.py.j2", package=package, method=method, cases=cases
            )
            yield f"tests/test_{method.module.replace('.', '_')}.py", source


def _case(equation: Equation) -> dict[str, Any]:
    examples = [describe.example(example, equation) for example in equation.examples]
    first = examples[0]["inputs"]
    variables = equation.variables
    declared = WithoutConversions(lambda v: v.name)(_simplified(equation.formula))
    return {
        "equation": equation,
        "units": _stock_units(equation.result.unit),
        "arguments": {v.name: _argument(v, index) for index, v in enumerate(variables)},
        "defaults": {v.name: v.default for v in variables if v.default is not None},
        "examples": examples,
        "nearby": {
            v.name: _nearby(first[v.name], v.valid, 0.99 - index / 100)
            for index, v in enumerate(variables)
            if v.name in first
        },
        "declared": declared,
        "printed": equation.erratum and _printed(equation.erratum, first),
    }


def _converts(term: Term) -> bool:
    return isinstance(term, Bare) and term.value != 0


def _simplified(term: Term) -> Term:
    """Without `* 100` and `/ 1000`; a conversion that must stay is printed as 1."""
    if not term.args:
        return term
    args = [_simplified(arg) for arg in term.args]
    if isinstance(term, nodes.Times | nodes.Over) and _converts(args[1]):
        return args[0]
    if isinstance(term, nodes.Times) and _converts(args[0]):
        return args[1]
    return type(term)(*args)


def _stock_units(unit: str) -> list[str]:
    return [
        "/".join(_STOCK_UNITS.get(part, part) for part in each.split("/"))
        for each in units.alternatives(unit)
    ]


def _argument(variable: Variable, position: int) -> dict[str, Any]:
    if variable.unit == units.ANY:  # each in another, so that they must be reconciled
        others = [("ug/L", "g/L", "ng/mL")[position % 3]]
    else:
        others = [
            _stock_units((units.same_sort(unit) or [unit])[0])[0]
            for unit in units.alternatives(variable.unit)
        ]
    return {
        "units": _stock_units(variable.unit),
        "other_units": others,
        "impossible": _impossible(variable.valid),
        "series": variable.series,
    }


def _impossible(valid: Range) -> str:
    """The source of a value on or just past a bound."""
    bounds = valid.bounds.values()
    for value in (*bounds, *(bound + step for bound in bounds for step in (-1, 1))):
        if value not in valid:
            return repr(value)
    return 'float("-inf")'


def _nearby(value: Value, valid: Range, factor: float) -> Value:
    def moved(number: float) -> float:
        candidate = float(f"{number * factor:.6g}")
        return candidate if candidate in valid else number

    return moved(value) if isinstance(value, int | float) else [*map(moved, value)]


def _printed(erratum: Erratum, example: dict[str, Any]) -> dict[str, Any]:
    """A call of the printed form, and what sympy makes of it."""

    def value_of(variable: Variable) -> Value:
        if variable.name in example:
            given: Value = example[variable.name]
            return given
        if variable.default is not None:
            return variable.default
        candidates = (4, 0.25, *variable.valid.bounds.values())
        number = next((n for n in candidates if n in variable.valid), 1)
        return [number, number] if variable.series else number

    inputs = {variable.name: value_of(variable) for variable in erratum.variables}
    return {"inputs": inputs, "gives": algebra.compute(erratum.printed, inputs)}
